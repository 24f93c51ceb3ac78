"""Input errors: where the fault is, and what to do about it."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Location:
    file: str
    line: int | None = None
    cell: str = ""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place} (cell {self.cell})" if self.cell else place


@dataclass(frozen=True)
class Problem:
    location: Location | None
    message: str
    path: str = ""

    def __str__(self) -> str:
        return ": ".join(str(part) for part in (self.location, self.path, self.message) if part)


class InputError(Exception):
    """Bad input. `problems` holds every fault found, each with its file and line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def at(cls, location: Location | None, message: str, path: str = "") -> InputError:
        """Make the error for a single fault, at a place in a file and perhaps a path in its tree."""
        return cls([Problem(location, message, path)])


def suggestion(word: str, options: Iterable[str]) -> str:
    """Give the tail of an error message: the nearest option, or the options if they are few."""
    by_lower = {option.lower(): option for option in options if option}
    nearest = difflib.get_close_matches(word.lower()[:80], by_lower, n=1)
    if nearest:
        return f'; did you mean "{by_lower[nearest[0]]}"?'
    return f"; use one of: {', '.join(by_lower.values())}" if 0 < len(by_lower) <= 20 else ""


def nearest_name(name: str, options: Iterable[str]) -> str | None:
    """Find the name that another may be a slip for, whatever its letter case and underscores."""
    folded = {option.casefold().replace("_", ""): option for option in options}
    found = difflib.get_close_matches(name.casefold().replace("_", ""), folded, n=1, cutoff=0.8)
    return folded[found[0]] if found else None


def quoted(text: str) -> str:
    """Put a user's text in quotation marks for a message, cut to 60 characters."""
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'
