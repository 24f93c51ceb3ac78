"""Collect a rule file's faults, each at the line that its author can mend."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ..core.errors import InputError, Problem
from ..core.records import in_file_order
from ..core.tree import locate, location_of
from .rulefiles import Layered


class Faults:
    """The faults found so far in one rule set."""

    def __init__(self, layered: Layered) -> None:
        self.tree, self.ancestry = layered.tree, layered.ancestry
        self.problems: list[Problem] = []

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Record a ValueError as a fault at this place in the rule set, and carry on."""
        try:
            yield
        except ValueError as error:
            location, written = locate(self.tree, path + getattr(error, "path", ()))
            self.problems.append(self.blamed(Problem(location, str(error), written)))

    def raise_any(self) -> None:
        """Raise InputError with all the faults, if there is one."""
        if self.problems:
            raise InputError(in_file_order(self.problems))

    def blamed(self, problem: Problem) -> Problem:
        """Move a fault that shows in a built-in file to the line of the overlay that brought it about."""
        own_files, place = self.ancestry.own_files, problem.location
        if not self.ancestry.is_users or place is None or place.file in own_files:
            return problem
        section, name = [*re.split(r"[.\[]", problem.path), ""][:2]
        entries = self.tree.get(section)
        text = repr(entries.get(name) if isinstance(entries, dict) else entries)
        written = self.ancestry.written_by_user
        # The faulty entry itself, or else one that it names.
        causes = [entry for entry in written if entry.name == name]
        if causes:
            return Problem(written[causes[0]], problem.message, problem.path)
        causes = [entry for entry in written if entry.name in re.findall(r"\w+", text)]
        message = f"{problem.path} in {place.file} no longer holds: {problem.message}"
        if causes:
            return Problem(written[causes[0]], f"with this change to {causes[0].name}, {message}")
        return Problem(location_of(self.tree.get("extends")), f"with this file's changes, {message}")
