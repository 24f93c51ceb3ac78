"""Find a rule file and those that it extends, and record which file set each entry."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from ..core import limits
from ..core.errors import InputError, Location
from ..core.files import Files
from ..core.library import built_in_rule_files, is_built_in, own_id, parts_beside
from ..core.tree import Mapping, location_of
from ..core.yamlfile import read_yaml
from .overlays import CITED_SECTIONS, Entry, Layers, is_path


@dataclass(frozen=True)
class Amendment:
    """What a user's file does to one entry of a built-in rule set."""

    section: str
    name: str
    how: Literal["added", "changed", "removed"]
    file: str


@dataclass(frozen=True)
class Ancestry:
    lineage: tuple[str, ...]
    """Its own id, then those that it extends."""
    own_files: tuple[str, ...]
    """The user's files among them."""
    built_in_bases: tuple[str, ...]
    """The usable built-in rule sets that it is, or that its own files extend or stand in for."""
    amendments: tuple[Amendment, ...]
    removed_checks: dict[str, Mapping]
    """The checks that a user's file removed, as they were written."""
    additions: dict[Entry, str]
    """The entries that a user's file adds to one that it extends, each with that file."""
    has_built_in_rules: bool
    """Whether it is, or extends, a file that ships with the program."""
    is_users: bool
    """Whether a user wrote it. A project's exact copy of a built-in file is that file."""
    written_by_user: dict[Entry, Location | None]
    """Where the user's files set or remove each entry."""
    overwritten: dict[Entry, tuple[str, str]]
    """The entries of one user's file that another replaces, each with the earlier file and the later."""

    def is_users_entry(self, name: str) -> bool:
        """Tell whether a user wrote or changed the entry of this name."""
        if not self.has_built_in_rules:
            return True
        return self.is_users and any(entry.name == name for entry in self.written_by_user)

    def added(self, section: str) -> list[tuple[str, str]]:
        """List the names that overlays add to a section, each with its file."""
        return [(entry.name, file) for entry, file in self.additions.items() if entry.section == section]


@dataclass(frozen=True)
class Layered:
    layers: Layers
    ancestry: Ancestry

    @property
    def tree(self) -> Mapping:
        """Give the rule file's entries, laid over those of all that it extends."""
        return self.layers.tree


def usable_rule_sets() -> list[str]:
    """List the ids of the built-in rule sets, without their common parts."""
    return sorted(filter(_is_usable, built_in_rule_files()))


def _is_usable(identifier: str) -> bool:
    file = built_in_rule_files().get(identifier)
    return file is not None and not re.search(rb"^abstract:", file.path.read_bytes(), re.MULTILINE)


def read_rule_file(
    reference: str, location: Location | None, files: Files, chain: tuple[str, ...] = ()
) -> Layered:
    """Read a rule file, by a built-in id or a path, laid over all that it extends."""
    own = is_path(reference)
    reference = reference if own else own_id(reference)
    name = files.name(reference, location, chain[-1] if chain else "") if own else f"{reference}.yaml"
    identity = name if own else reference
    if identity in chain or len(chain) > limits.EXTENDS_DEPTH:
        raise InputError.at(
            location, f"rule sets extend each other without end: {' -> '.join((*chain, identity))}"
        )
    if own:
        tree, data = read_with_parts(name, location, files)
    else:
        data = files.read_rule(reference, location)
        tree = read_yaml(data, name)
    identifier = str(tree.get("id"))
    bases = [read_rule_file(each, location_of(each), files, (*chain, identity)) for each in _parents(tree)]
    # Other rule sets borrow from any edition by the id that the editions share.
    own_ids = dict.fromkeys((identifier, identifier.partition("@")[0]))
    lineage = (*own_ids, *(ancestor for base in bases for ancestor in base.ancestry.lineage))
    if len(lineage) > 2 * limits.EXTENDS_DEPTH:
        raise InputError.at(location_of(tree["extends"]), "this extends too many rule sets; merge some")
    is_shipped = not own or is_built_in(identifier, data)
    layers = Layers.of(tree, identifier if own and is_shipped else identity, [base.layers for base in bases])
    own_files = (*([name] if own else []), *(file for base in bases for file in base.ancestry.own_files))

    built_in = tuple(dict.fromkeys(each for base in bases for each in base.ancestry.built_in_bases))
    amendments = [each for base in bases for each in base.ancestry.amendments if each.section == "file"]
    if not is_shipped and identifier in built_in_rule_files():
        amendments.append(Amendment("file", name, "changed", name))
    if "abstract" not in tree and (is_shipped or _is_usable(identifier)):
        built_in = (identifier,)
    if not amendments:
        amendments = _amendments(layers, has_base=bool(built_in))
    additions = {entry: file for base in bases for entry, file in base.ancestry.additions.items()}
    if bases and not is_shipped:
        additions |= {entry: name for entry, setters in layers.setters.items() if setters == (name,)}
    additions = {entry: file for entry, file in additions.items() if layers.has(entry)}
    ancestry = Ancestry(
        lineage,
        own_files,
        built_in,
        tuple(amendments),
        layers.removed_checks,
        additions,
        has_built_in_rules=is_shipped or any(base.ancestry.has_built_in_rules for base in bases),
        is_users=not is_shipped,
        written_by_user=layers.written_by_user,
        overwritten={
            entry: (setters[-2], setters[-1])
            for entry, setters in layers.setters.items()
            if len(setters) > 1 and all(map(is_path, setters))
            if entry.section in (*CITED_SECTIONS, "formulas")
        },
    )
    return Layered(layers, ancestry)


def read_with_parts(name: str, location: Location | None, files: Files) -> tuple[Mapping, bytes]:
    """Read a user's rule file, and its chapter and tests if they lie beside it. Also give their bytes."""
    data = files.read(name, location)
    tree = read_yaml(data, name)
    for part in filter(files.has, parts_beside(name)):
        data += files.read(part, location)
        for key, content in read_yaml(files.read(part), part).items():
            if key in tree:
                raise InputError.at(location_of(key), f'{name} has "{key}" too; keep it in one file')
            tree[key] = content
    return tree, data


def _parents(tree: Mapping) -> list[str]:
    extends = tree.get("extends") or []
    parents = [extends] if isinstance(extends, str) else extends
    if not isinstance(parents, list) or len(parents) > 4 or not all(isinstance(p, str) for p in parents):
        raise InputError.at(location_of(extends), '"extends" takes up to four rule sets, by id or by file')
    return parents


def _amendments(layers: Layers, has_base: bool) -> list[Amendment]:
    """A new code built on a common part adds its own rules, and that changes no code."""
    amendments = []
    for entry, setters in layers.setters.items():
        if is_path(setters[-1]) and entry.section not in ("figures", "words", "references"):
            if not all(map(is_path, setters)):
                amendments.append(
                    _amendment(entry, "changed" if layers.has(entry) else "removed", setters[-1])
                )
            elif has_base and layers.has(entry):
                amendments.append(_amendment(entry, "added", setters[-1]))
    return amendments


def _amendment(entry: Entry, how: Literal["added", "changed", "removed"], file: str) -> Amendment:
    return Amendment(entry.section, entry.name or entry.section, how, file)
