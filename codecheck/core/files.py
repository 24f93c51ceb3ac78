"""Every file that a calculation reads, remembered so that the report can carry it."""

from __future__ import annotations

import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from . import limits
from .errors import InputError, Location, quoted, suggestion
from .library import built_in_rule_files, editions_of, own_id


@dataclass
class Files:
    """Reads from `folder`, or, when that is None, only from what a report stored.

    Names are relative to the model's folder, with forward slashes.
    """

    folder: Path | None
    stored: Mapping[str, bytes] = field(default_factory=dict)
    stored_rules: Mapping[str, bytes] = field(default_factory=dict)
    """Built-in rule files by id, used in place of this program's own."""
    read_inputs: dict[str, bytes] = field(default_factory=dict)
    read_rules: dict[str, bytes] = field(default_factory=dict)

    def name(self, reference: str, location: Location | None, beside: str = "") -> str:
        """Give the name of a file that the file `beside` refers to. An absolute path is refused."""
        if PureWindowsPath(reference).anchor or "\0" in reference:
            message = f"{quoted(reference)} would not be found on a checker's computer; use a relative path"
            raise InputError.at(location, message)
        return posixpath.normpath(posixpath.join(posixpath.dirname(beside), reference.replace("\\", "/")))

    def read(self, reference: str, location: Location | None = None) -> bytes:
        """Read an input from those stored or else from the folder, and remember it for the report."""
        name = self.name(reference, location)
        if name not in self.read_inputs:
            if name in self.stored:
                self.read_inputs[name] = self.stored[name]
            elif self.folder is None:
                raise InputError.at(location, f"{quoted(name)} is not among the report's attachments")
            else:
                self.read_inputs[name] = read_file(self.folder / name, location)
        return self.read_inputs[name]

    def has(self, name: str) -> bool:
        """Tell whether a file that is not needed is there."""
        return name in self.stored or (self.folder is not None and (self.folder / name).is_file())

    def input_paths(self) -> list[Path]:
        """List the paths on disk of the inputs read so far. Without a folder there are none."""
        return [self.folder / name for name in self.read_inputs] if self.folder else []

    def read_rule(self, identifier: str, location: Location | None) -> bytes:
        """Read a built-in rule file by its id, with or without its edition."""
        identifier = own_id(identifier)
        if identifier not in self.read_rules:
            built_in = built_in_rule_files()
            if identifier in self.stored_rules:
                self.read_rules[identifier] = self.stored_rules[identifier]
            elif identifier in built_in:
                self.read_rules[identifier] = built_in[identifier].read_bytes()
            else:
                editions = ", ".join(f"{each.family}@{each.edition}" for each in editions_of(identifier))
                hint = f"; use one of: {editions}" if editions else suggestion(identifier, built_in)
                hint = hint or '; "codecheck rules list" shows them'
                raise InputError.at(location, f"no built-in rule set is named {quoted(identifier)}{hint}")
        return self.read_rules[identifier]


def read_file(path: Path, location: Location | None = None, limit: int = limits.FILE_BYTES) -> bytes:
    """Read a file of at most `limit` bytes, or raise InputError with what to do about it."""
    try:
        if not path.is_file():
            beside = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
            hint = suggestion(path.name, beside)
            raise InputError.at(
                location, f'there is no file "{path}"{hint if "mean" in hint else "; check the path"}'
            )
        if path.stat().st_size > limit:
            raise InputError.at(location, f'"{path}" is over {limit // 10**6} MB; split it or trim it')
        return path.read_bytes()
    except OSError as error:
        message = (
            f'cannot read "{path}" ({error.strerror}); close it in other programs and check its permissions'
        )
        raise InputError.at(location, message) from None
