"""Lay a rule file over those that it extends, so that no overlay undoes another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..core import tree as trees
from ..core.errors import InputError, Location, quoted, suggestion
from ..core.tree import Mapping, Scalar, location_of

CITED_SECTIONS = ("tables", "values", "checks", "comparisons", "not_covered", "ranges")
_AMENDED_SECTIONS = (*CITED_SECTIONS, "inputs", "guesses", "lists", "keys", "formulas")
_MERGED_SECTIONS = (*_AMENDED_SECTIONS, "notices", "figures", "words", "references")
_SUBSTANCE = {"formula", "cases", "solve", "integral", "peak", "rows", "demand", "capacity", "limit"}
_DEFINITION = {"formula", "cases", "solve", "integral", "peak", "limit", "empirical", "with", "note"}
_CITATION = {"clause", "basis", "source", "tier"}
_PRESENTATION = {*_CITATION, "title", "symbol", "unit", "note", "tabulate", "headline", "remedies"}


class Entry(NamedTuple):
    """Inputs are listed among the values, since an overlay may turn one into the other."""

    section: str
    name: str


_COMBINATIONS = Entry("combinations", "")


def is_path(reference: str) -> bool:
    """Tell a user's file from a built-in id."""
    return reference.lower().endswith((".yaml", ".yml")) or "/" in reference or "\\" in reference


@dataclass
class Layers:
    """A rule file merged with all beneath it."""

    tree: Mapping
    setters: dict[Entry, tuple[str, ...]] = field(default_factory=dict)
    """The files that set or removed each entry, the last one last."""
    removed_checks: dict[str, Mapping] = field(default_factory=dict)
    written_by_user: dict[Entry, Location | None] = field(default_factory=dict)

    @classmethod
    def of(cls, tree: Mapping, file: str, bases: Sequence[Layers]) -> Layers:
        """Merge the bases with each other, and lay the file's own entries over them."""
        layers = cls(Mapping.at((), tree.location))
        restated = {entry for entry, _, _ in _entries(tree)}
        for base in bases:
            if is_path(file):
                layers._refuse_conflicts(base, restated, tree)
            layers._join(base)
        if is_path(file) and "source" in layers.tree and "source" not in tree and layers._has_built_ins():
            # The overlay's rules must not pass under the name of the code beneath it.
            tree["source"] = Mapping.at({"document": file, "edition": "-"}.items(), tree.location)
        layers._take_rest(tree)
        for entry, section, change in _entries(tree):
            layers._amend(entry, section, change, file, tree)
        layers.removed_checks = {
            n: c for n, c in layers.removed_checks.items() if not layers.has(Entry("checks", n))
        }
        return layers

    def has(self, entry: Entry) -> bool:
        """Tell whether an entry is still there."""
        return self._find(entry)[1] is not None

    def _has_built_ins(self) -> bool:
        return not all(is_path(file) for files in self.setters.values() for file in files)

    def _find(self, entry: Entry) -> tuple[str, Any]:
        if entry == _COMBINATIONS:
            return entry.section, self.tree.get(entry.section)
        section = (
            "inputs"
            if entry.section == "values" and entry.name in self.tree.get("inputs", ())
            else entry.section
        )
        return section, self.tree.get(section, {}).get(entry.name)

    def _put(self, entry: Entry, section: str, content: Any) -> None:
        """Put an entry in its section, or remove it where the content is None."""
        holder, key = self.tree, section
        if entry != _COMBINATIONS:
            holder, key = self.tree.setdefault(section, Mapping.at((), location_of(content))), entry.name
        if content is None:
            holder.pop(key, None)
        else:
            holder[key] = content

    def _take_rest(self, tree: Mapping) -> None:
        for key, value in tree.items():
            if key == "tests" and isinstance(value, list) and isinstance(self.tree.get(key), list):
                self.tree[key] = trees.Sequence.at([*self.tree[key], *value], location_of(value))
            elif key in _MERGED_SECTIONS:
                self.tree.setdefault(key, Mapping.at((), location_of(value)))
            elif key != _COMBINATIONS.section:
                self.tree[key] = value

    def _join(self, base: Layers) -> None:
        inherited = Layers(_inherited(base.tree))
        self._take_rest(inherited.tree)
        for name, source in inherited.tree.get("references", {}).items():
            self._put(Entry("references", name), "references", source)
        for entry, theirs in base.setters.items():
            ours = self.setters.get(entry, ())
            # What the base merely inherited does not undo a change that another base made to it.
            if not set(theirs) < set(ours):
                section, content = inherited._find(entry)
                if section != self._find(entry)[0]:
                    self._put(entry, self._find(entry)[0], None)
                self._put(entry, section, content)
                self.setters[entry] = (*(file for file in ours if file not in theirs), *theirs)
        self.removed_checks |= base.removed_checks
        self.written_by_user |= base.written_by_user

    def _refuse_conflicts(self, base: Layers, restated: set[Entry], tree: Mapping) -> None:
        for entry, theirs in base.setters.items():
            ours = self.setters.get(entry, ())
            if set(ours) <= set(theirs) or set(theirs) <= set(ours) or entry in restated:
                continue
            # A file of the user's own values, listed after a code, is an overlay of that code.
            overlays_it = is_path(theirs[0]) and not is_path(ours[-1])
            matters = entry.section in (*_AMENDED_SECTIONS, _COMBINATIONS.section)
            if (
                matters
                and not overlays_it
                and _substance(self._find(entry)[1]) != _substance(base._find(entry)[1])
            ):
                name = quoted(entry.name or entry.section)
                message = (
                    f"{ours[-1]} and {theirs[-1]} set {name} differently; state it in this file, or keep one"
                )
                raise InputError.at(location_of(tree["extends"]), message, "extends")

    def _amend(self, entry: Entry, section: str, change: Any, file: str, tree: Mapping) -> None:
        held_in, before = self._find(entry)
        if is_path(file):
            self.written_by_user[entry] = location_of(entry.name) or location_of(change)
        if change is None:
            if before is None and entry != _COMBINATIONS:
                options = self.tree.get(section, ())
                message = f"there is no {quoted(entry.name)} to remove{suggestion(entry.name, options)}"
                raise InputError.at(location_of(entry.name), message, section)
            if section == "checks" and is_path(file) and isinstance(before, Mapping):
                self.removed_checks[entry.name] = before
        elif section in _AMENDED_SECTIONS and held_in == section:
            change = _amended(before, change, section, file)
        if held_in != section and entry.name not in (tree.get(held_in) or ()):
            self._put(entry, held_in, None)
        self._put(entry, section, change)
        self.setters[entry] = (*(each for each in self.setters.get(entry, ()) if each != file), file)


def _entries(tree: Mapping) -> Iterator[tuple[Entry, str, Any]]:
    """Each entry that a file states, with its section as written."""
    for section, entries in tree.items():
        if section == _COMBINATIONS.section:
            yield _COMBINATIONS, section, entries
        elif section in _MERGED_SECTIONS and entries:
            if not isinstance(entries, Mapping):
                raise InputError.at(location_of(entries), "expected keys and values here", section)
            for name, content in entries.items():
                yield Entry("values" if section == "inputs" else str(section), name), section, content


def _substance(content: Any) -> Any:
    if not isinstance(content, Mapping):
        return content
    return {key: value for key, value in content.items() if key not in _PRESENTATION}


def _inherited(base: Mapping) -> Mapping:
    """A base's rules keep citing its document. Only a common part, which has none, hands down its tests."""
    left_behind = (
        "id",
        "abstract",
        "extends",
        "author",
        *(() if base.get("abstract") == "true" else ("tests",)),
    )
    kept = Mapping.at(((key, value) for key, value in base.items() if key not in left_behind), base.location)
    if base.get("source"):
        key = Scalar.at(str(base.get("id")), base.location)
        kept["references"] = Mapping.at(
            {**base.get("references", {}), key: base["source"]}.items(), base.location
        )
        for section in CITED_SECTIONS:
            for entry in base.get(section, {}).values():
                if isinstance(entry, Mapping):
                    entry.setdefault("source", key)
    return kept


def _amended(base: Any, change: Any, section: str, file: str) -> Any:
    """Merge an entry key by key. A changed rule must not pass under the old one's citation."""
    if not isinstance(base, Mapping) or not isinstance(change, Mapping):
        return change
    kept = dict(base)
    if section == "lists" and all(isinstance(each.get("columns"), Mapping) for each in (base, change)):
        columns = {**base["columns"], **change["columns"]}
        present = ((name, column) for name, column in columns.items() if column is not None)
        change["columns"] = Mapping.at(present, change["columns"].location)
    if _SUBSTANCE & change.keys():
        kept = {key: value for key, value in base.items() if key not in _CITATION | _DEFINITION}
    elif (
        is_path(file)
        and change.keys() - _PRESENTATION
        and section in ("tables", "values", "checks", "comparisons")
    ):
        kept = {key: value for key, value in base.items() if key not in _CITATION}
        kept |= {"clause": _amending(base.get("clause")), "basis": "unconfirmed"}
    elif is_path(file) and change.get("default") and "assumption" not in change:
        default, title = change["default"], base.get("title") or {"en": "it", "ko": "값"}
        kept["assumption"] = {
            "en": f"Where it is not given, {file} takes {default} for {_words(title, 'en')}.",
            "ko": f"{_words(title, 'ko')}: 입력이 없으면 {file}에 따라 {default}(으)로 본다.",
        }
    entries = {**kept, **change}
    return Mapping.at(((key, value) for key, value in entries.items() if value is not None), change.location)


def _amending(clause: Any) -> Any:
    if clause in (None, "-"):
        return "-"
    return {"en": f"amends {_words(clause, 'en')}", "ko": f"{_words(clause, 'ko')} 수정"}


def _words(text: Any, language: str) -> str:
    return str(text.get(language) or next(iter(text.values()), "") if isinstance(text, dict) else text)
