"""A table's cells as text, whatever kind of file held them."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import limits
from ..core.errors import InputError, Location
from ..core.tree import Scalar


class Stored(str):
    """A workbook's own number, written with a decimal point and no grouping."""

    __slots__ = ()


class Dated(str):
    """A workbook's date or time, in ISO form. Excel makes these of `1-5` and `1:30` unasked."""

    __slots__ = ()


class Merged(str):
    """A covered cell of a merged range: the range's text in its first column, and empty beside it."""

    __slots__ = ()


class Unreadable(str):
    """A cell with no usable value. The text says why, and what to do."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Row:
    source: str
    line: int
    cells: tuple[str, ...]
    """Trimmed text. Locations are made on demand, since a year of port calls has millions of cells."""
    number: int
    """The row as a spreadsheet numbers it, which differs from `line` after a cell of several lines."""
    hidden: bool = False

    @property
    def location(self) -> Location:
        """Give the file and the line of the row."""
        return Location(self.source, self.line)

    def place(self, column: int) -> Location:
        """Give the location of the cell in a column, counted from 0, with its name such as B7."""
        return Location(self.source, self.line, f"{column_name(column)}{self.number}")

    def raw(self, column: int) -> str:
        """Give the text in a column, counted from 0, unchecked. Beyond the row's end it is ""."""
        return self.cells[column] if column < len(self.cells) else ""

    def cell(self, column: int) -> Scalar:
        """Give the text in a column, counted from 0, with its location. An unreadable cell is refused."""
        text = self.raw(column)
        if isinstance(text, Unreadable):
            raise InputError.at(self.place(column), str(text))
        return Scalar.at(text, self.place(column))

    def __str__(self) -> str:
        shown = (cell for cell in self.cells if cell and not isinstance(cell, Merged | Unreadable))
        return " ".join(", ".join(shown).split())


@dataclass(frozen=True)
class Grid:
    name: str
    """The file, followed by its sheet in brackets if it is a workbook."""
    rows: tuple[Row, ...]
    """Every row that is not blank, after the comments."""
    comments: tuple[str, ...] = ()
    """The opening lines that start with `#`, without it."""
    delimiter: str = ""
    """Empty for a workbook."""
    sheet: str = ""
    encoding: str = ""


def column_name(column: int) -> str:
    """Name a column as a spreadsheet does: 0 is A and 26 is AA."""
    higher, letter = divmod(column, 26)
    return (column_name(higher - 1) if higher else "") + chr(ord("A") + letter)


def trimmed(text: str) -> str:
    """Strip spaces, and invisible marks such as a byte-order mark, from both ends of a cell."""
    return text.strip().strip("\ufeff\u200b\x1a").strip()


def require_size(name: str, lines: int = 0, columns: int = 0, cells: int = 0) -> None:
    """Refuse a table that has more lines, columns or cells than the limits allow."""
    for count, most, what in (
        (lines, limits.TABLE_LINES, "lines"),
        (columns, limits.TABLE_COLUMNS, "columns"),
        (cells, limits.TABLE_CELLS, "cells"),
    ):
        if count > most:
            raise InputError.at(Location(name), f"a table may have {most:,} {what}; split it or trim it")
