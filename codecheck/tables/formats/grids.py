"""Any table's file to a grid of text."""

from __future__ import annotations

import re
from dataclasses import replace

from ...core.encodings import decoded
from ...core.errors import InputError, Location, quoted, suggestion
from ..grid import Grid, Row, require_size
from .delimited import read_delimited
from .workbooks import Sheet, is_workbook, sheets_of


def read_grid(data: bytes, name: str, sheet: str | None = None, encoding: str | None = None) -> Grid:
    """Read one table from CSV, TSV, xlsx or xls, which are told apart by their content.

    A workbook with several filled sheets needs `sheet`.
    """
    grids = read_grids(data, name, sheet, encoding)
    if len(grids) > 1:
        names = ", ".join(quoted(grid.sheet) for grid in grids)
        raise InputError.at(Location(name), f"this workbook has the sheets {names}; name the sheet to read")
    return grids[0]


def read_grids(data: bytes, name: str, sheet: str | None = None, encoding: str | None = None) -> list[Grid]:
    """Read the sheet named, or else every visible sheet that is not empty.

    There is at least one, since an empty file raises InputError. A text file is one sheet.
    """
    grids = []
    if is_workbook(data):
        cells = 0
        for one in _chosen(sheets_of(data, name), sheet, name):
            rows = one.rows(f"{name}[{one.name}]")
            cells += sum(len(row.cells) for row in rows)
            require_size(name, cells=cells)
            grids.append(_grid(f"{name}[{one.name}]", rows, "", one.name))
    else:
        text, encoding = decoded(data, name, encoding)
        if re.match(r"\s*<(\?xml|!doctype|html|table|meta|head)", text, re.IGNORECASE):
            message = "this is a web page or XML, not a table; open it in Excel and save it as .xlsx or .csv"
            raise InputError.at(Location(name), message)
        grids.append(replace(_grid(name, *read_delimited(text, name)), encoding=encoding))
    if not any(grid.rows for grid in grids):
        raise InputError.at(Location(name), "this table is empty; give it a heading row and rows below it")
    return [grid for grid in grids if grid.rows]


def _chosen(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    if wanted is None:
        return [sheet for sheet in sheets if sheet.visible]
    named = [sheet for sheet in sheets if sheet.name.strip().casefold() == wanted.strip().casefold()]
    if not named:
        hint = suggestion(wanted, [sheet.name for sheet in sheets])
        raise InputError.at(Location(name), f"there is no sheet {quoted(wanted)}{hint}")
    return named[:1]


def _grid(name: str, rows: list[Row], delimiter: str, sheet: str = "") -> Grid:
    count = next((n for n, row in enumerate(rows) if not row.raw(0).startswith("#")), len(rows))
    if 0 < count < len(rows) and _heads(rows[count - 1], rows[count]):
        count -= 1
        first, *others = rows[count].cells
        rows[count] = replace(rows[count], cells=(first.lstrip("# ") or "#", *others))
    comments = (_comment(row, delimiter) for row in rows[:count])
    return Grid(name, tuple(rows[count:]), tuple(filter(None, comments)), delimiter, sheet)


def _comment(row: Row, delimiter: str) -> str:
    """A spreadsheet splits a comment at its commas, those of `12,345` too."""
    text = ""
    for cell in filter(None, row.cells):
        grouped = text[-1:].isdigit() and re.match(r"[0-9]{3}(?![0-9])", cell) and delimiter in ("", ",")
        text += ("," if grouped else "; " if delimiter == ";" else ", ") * bool(text) + cell
    return " ".join(text.lstrip("#").split())


def _heads(comment: Row, below: Row) -> bool:
    """Whether a last `#` line is really the heading: it is as wide as the numbers under it."""
    has_numbers = any(re.fullmatch(r"[-+]?[0-9][0-9.,]*", cell) for cell in below.cells)
    return has_numbers and sum(map(bool, comment.cells)) >= max(sum(map(bool, below.cells)), 2)
