"""The wording of a table's record, from notes.yaml."""

from __future__ import annotations

from functools import cache

from pydantic import TypeAdapter

from ...core.text import Text
from .published import data_file


@cache
def _notes() -> dict[str, Text]:
    return TypeAdapter(dict[str, Text]).validate_python(data_file("notes.yaml"))


def note(key: str, /, **fields: object) -> Text:
    """Give the wording of one note in both languages, with its fields filled in."""
    return _notes()[key].format(**fields)


def figure(value: float, digits: int = 6) -> str:
    """Write a number to so many significant digits, with every whole digit and no exponent or grouping."""
    whole = len(f"{abs(value):.0f}")
    return f"{float(f'{value:.{max(digits, whole)}g}') + 0.0:.10f}".rstrip("0").rstrip(".")
