"""The rule files that ship with the program, found by id and edition."""

from __future__ import annotations

import hashlib
import json
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .errors import InputError, Location

PARTS = ("chapter", "tests")
"""Beside pier.yaml may lie pier.chapter.yaml and pier.tests.yaml, which are read as part of it."""
_ID = re.compile(rb"^id: *(\S+)", re.MULTILINE)


def shipped(folder: str) -> Path:
    """Find `rules` or `templates`: inside an installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data" / folder
    return installed if installed.is_dir() else package.parent / folder


def parts_beside(name: str) -> list[str]:
    """Name the files that may hold the rest of a rule file."""
    stem, _, suffix = name.rpartition(".")
    return [f"{stem}.{part}.{suffix}" for part in PARTS] if stem else []


@dataclass(frozen=True)
class BuiltIn:
    """One shipped rule file, with the parts beside it."""

    id: str
    """The first edition to ship has the bare id for ever, and each later one has id@edition."""
    path: Path

    @property
    def family(self) -> str:
        """Give the id that all its editions share."""
        return self.id.partition("@")[0]

    @property
    def edition(self) -> str | None:
        """Give the year that its folder is named after. A common part has none."""
        return self.path.parent.name if self.path.parent.name[:4].isdigit() else None

    def read_bytes(self) -> bytes:
        """Join it and its parts into the one document that a report carries."""
        parts = (self.path.with_name(name) for name in parts_beside(self.path.name))
        return b"".join(path.read_bytes() for path in (self.path, *parts) if path.is_file())


def built_in_rule_files() -> dict[str, BuiltIn]:
    """Give every shipped rule file by its id."""
    return _library(shipped("rules"))


@cache
def _library(folder: Path) -> dict[str, BuiltIn]:
    found: dict[str, BuiltIn] = {}
    claimed: dict[str, Path] = {}
    for path in sorted(folder.rglob("*.yaml")):
        if path.stem.rpartition(".")[2] in PARTS:
            continue
        stated = _ID.search(path.read_bytes())
        if stated is None:
            raise InputError.at(Location(str(path), 1), '"id" is missing; add it')
        file = BuiltIn(stated[1].decode(), path)
        in_full = f"{file.family}@{file.edition}" if file.edition else file.family
        if file.id not in (file.family, in_full):
            raise InputError.at(Location(str(path)), f'in this folder its id must be "{in_full}"; correct it')
        for name in (file.id, in_full):
            if claimed.setdefault(name, path) != path:
                message = f'{claimed[name]} has the id "{name}" too; write a further edition as id@year'
                raise InputError.at(Location(str(path)), message)
        found[file.id] = file
    return found


def own_id(reference: str) -> str:
    """Give the id of the file that a reference means: id@2021 is the bare id, if that is of 2021."""
    family, _, edition = reference.partition("@")
    first = built_in_rule_files().get(family)
    return family if first and first.edition == edition else reference


def editions_of(identifier: str) -> list[BuiltIn]:
    """List the shipped editions of a rule set, the newest last."""
    family = identifier.partition("@")[0]
    files = (file for file in built_in_rule_files().values() if file.family == family and file.edition)
    return sorted(files, key=lambda file: file.edition or "")


def is_built_in(identifier: str, data: bytes) -> bool:
    """Tell whether a rule file is the built-in one of its id, as it is now or as it was released."""
    data, ours = data.replace(b"\r\n", b"\n"), built_in_rule_files().get(identifier)
    if ours is not None and data == ours.read_bytes().replace(b"\r\n", b"\n"):
        return True
    return earlier_release(identifier, data) is not None


def earlier_release(identifier: str, data: bytes) -> str | None:
    """Find the release that shipped exactly this rule file, whichever line endings a checkout gave it."""
    digest = hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()
    releases: dict[str, dict[str, str]] = json.loads((shipped("rules") / "released.json").read_bytes())
    return next((name for name, digests in releases.items() if digests.get(identifier) == digest), None)
