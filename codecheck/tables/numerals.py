"""A table's numbers, whose points and commas mean what the table's other numbers show them to."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Literal, TypeAlias

from ..core.errors import InputError, quoted
from .grid import Dated, Grid, Merged, Row, Stored

Mark: TypeAlias = Literal[".", ","]

MARK_REMEDY = 'give the table "decimal: point" or "decimal: comma"'

_PLAIN = str.maketrans("０１２３４５６７８９．，＋－−–’\xa0\u202f\u2009", "0123456789.,+---'   ")
_LEADING = re.compile(r"([+-]?) ?((?:[0-9.,]|[ '](?=[0-9]{3}(?![0-9])))*[0-9]\.?)(.*)", re.DOTALL)
_BRACKETED = re.compile(r"\(([0-9][0-9.,' ]*)\)")
_DECIMAL = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_WRITTEN: dict[Mark, re.Pattern[str]] = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*)(?:\.[0-9]*)?"),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}([. '])[0-9]{3}(?:\1[0-9]{3})*)(?:,[0-9]+)?"),
}
_NOTHING = frozenset({"", "-", "–", "—", "n/a", "na", "없음", "해당없음"})


def is_blank(text: str) -> bool:
    """Tell whether a cell is empty, or has a dash or a word that stands for no value."""
    return len(text) < 5 and text.lower() in _NOTHING


def _split(text: str) -> re.Match[str] | None:
    plain = text.translate(_PLAIN)
    # Accountants' formats put a negative number in brackets.
    return _LEADING.fullmatch(f"-{match[1]}" if (match := _BRACKETED.fullmatch(plain)) else plain)


def _marks(match: re.Match[str]) -> list[Mark]:
    """The decimal marks with which a number is well formed. Nobody groups digits before an exponent."""
    marks = [mark for mark, pattern in _WRITTEN.items() if pattern.fullmatch(match[2])]
    if len(marks) == 2 and re.match(r"[eE][+-]?[0-9]", match[3]):
        return [mark for mark in marks if mark in match[2]] or marks
    return marks


def decimal_mark(grid: Grid, rows: Iterable[Row], columns: Sequence[int]) -> Mark | None:
    """Find the decimal mark that these columns show, or None where nothing tells. A mixture is refused."""
    seen: dict[Mark, tuple[Row, int]] = {}
    for row in rows:
        for column in columns:
            text = row.raw(column)
            if type(text) is str and not text.isdigit() and (match := _split(text)):
                marks = _marks(match)
                if len(marks) == 1:
                    seen.setdefault(marks[0], (row, column))
    if len(seen) == 2:
        (row, column), (later, other) = seen.values()
        message = (
            f"{quoted(later.raw(other))} and {quoted(row.raw(column))} in cell {row.place(column).cell} "
            "use different decimal marks; write both with the same one"
        )
        raise InputError.at(later.place(other), message)
    return next(iter(seen), "." if _is_korean(grid) else None)


def _is_korean(grid: Grid) -> bool:
    """Korea has no decimal comma. Semicolons or tabs may mean that the table was saved elsewhere."""
    return grid.delimiter in ("", ",") and any(re.search("[가-힣]", str(row)) for row in grid.rows[:1])


def with_point(grid: Grid, row: Row, column: int, mark: Mark | None, remedy: str = MARK_REMEDY) -> str:
    """Give a cell's text with its number ungrouped and with a decimal point. Any unit stays after it.

    Raises InputError for a date, a merged cell, or a number that is ill formed or could be read two ways.
    """
    text, raw = str(row.cell(column)), row.raw(column)
    if isinstance(raw, Dated):
        message = f"Excel has made the date or time {text} of this; format the cell as text and retype it"
        raise InputError.at(row.place(column), message)
    if isinstance(raw, Merged):
        message = "a merged number may be a total or each cell's own; unmerge it and fill in every cell"
        raise InputError.at(row.place(column), message)
    match = None if isinstance(raw, Stored) else _split(text)
    if match is None:
        return text
    sign, digits, rest = match.groups()
    marks = _marks(match)
    if mark is None and len(marks) == 2 and re.search("[.,]", digits):
        # Where commas part the cells, the file was saved with decimal points.
        if grid.delimiter != "," or "," in digits:
            small, large = digits.replace(",", "."), re.sub("[.,]", "", digits)
            raise InputError.at(row.place(column), f"{quoted(text)} may be {small} or {large}; {remedy}")
    elif not marks or (mark is not None and mark not in marks):
        written = {".": " with a decimal point", ",": " with a decimal comma", None: ""}[mark]
        raise InputError.at(row.place(column), f"{quoted(text)} is not a number{written}; correct it")
    mark = mark or marks[0]
    rest = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", rest) if mark == "," else rest
    return sign + re.sub(f"[^0-9{mark}]", "", digits).replace(",", ".") + rest


def number_at(
    grid: Grid, row: Row, column: int, mark: Mark | None, remedy: str = MARK_REMEDY
) -> float | None:
    """Read a cell's plain number, or give None if it is blank. Raises InputError for anything else."""
    if is_blank(row.raw(column)) and not isinstance(row.raw(column), Merged):
        return None
    text = with_point(grid, row, column, mark, remedy)
    if not _DECIMAL.fullmatch(text) or not math.isfinite(float(text)):
        message = (
            f"{quoted(row.raw(column))} is not a plain number; correct it, and put any unit in the heading"
        )
        raise InputError.at(row.place(column), message)
    return float(text)


def read_numbers(
    grid: Grid, rows: Sequence[Row], column: int, mark: Mark | None = None, remedy: str = MARK_REMEDY
) -> list[float | None]:
    """Read a column's plain numbers, with None for a blank.

    Without `mark`, the column shows its own decimal mark. To let several columns vouch for one another, pass
    `decimal_mark(grid, rows, columns)`. `remedy` ends the error for a number such as 1,234 that nothing
    settles.
    """
    mark = mark or decimal_mark(grid, rows, [column])
    return [number_at(grid, row, column, mark, remedy) for row in rows]
