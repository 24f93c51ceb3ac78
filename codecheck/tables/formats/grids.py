"""Any table's file to a grid of text, with the means to find its heading and read its numbers.

grid = read_grid(data, "calls.xlsx")
heading = find_heading(grid, {"GT": ["총톤수", "gross tonnage"], "LOA": ["전장"]}, required=["GT"])
tonnages = read_numbers(grid, heading.body, heading.columns["GT"])
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.encodings import decoded
from ...core.errors import InputError, Location, quoted, suggestion
from ..grid import Grid, Row, Unreadable, require_size
from ..numerals import MARK_REMEDY, Mark, decimal_mark, number_at
from .delimited import read_delimited
from .workbooks import Sheet, is_workbook, sheets_of

HEADING_SEARCH = 100
"""How many rows from the top may be the heading."""

_UNIT = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_TOTAL = re.compile(
    r"(?:(?:grand|sub) ?-?)?totals?|sum|average|mean|gesamt|summe|"
    r"(?:총 ?합? ?|합 ?|소 ?|누 ?)?계|총 ?합|평 ?균"
)


@dataclass(frozen=True)
class Heading:
    row: Row
    columns: dict[str, int]
    """For each key that was found, its column, counted from 0."""
    units: dict[str, str]
    """For each key that was found, what its heading has in brackets, or ""."""
    above: tuple[Row, ...]
    body: tuple[Row, ...]


def read_grid(data: bytes, name: str, sheet: str | None = None, encoding: str | None = None) -> Grid:
    """CSV, TSV, xlsx or xls, told apart by content. A workbook with several filled sheets needs `sheet`."""
    grids = read_grids(data, name, sheet, encoding)
    if len(grids) > 1:
        names = ", ".join(quoted(grid.sheet) for grid in grids)
        raise InputError.at(Location(name), f"this workbook has the sheets {names}; name the sheet to read")
    return grids[0]


def read_grids(data: bytes, name: str, sheet: str | None = None, encoding: str | None = None) -> list[Grid]:
    """The sheet named, or else every visible sheet that is not empty. There is at least one."""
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


def split_heading(text: str) -> tuple[str, str]:
    """`DWT [t]` and `DWT (t)` give ("DWT", "t"); a heading with no brackets gives (text, "")."""
    plain = " ".join(unicodedata.normalize("NFKC", text[:200].replace("º", "°")).split())
    match = _UNIT.fullmatch(plain)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (plain, "")


def folded(text: str) -> str:
    """A heading without its letter case, spaces and punctuation, for comparing."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text[:200]).casefold())


def is_total(row: Row) -> bool:
    """Whether a row's first word is `Total`, `합계` or the like."""
    first = next((cell for cell in row.cells if cell), "")
    return len(first) < 20 and _TOTAL.fullmatch(" ".join(first.lower().split()).rstrip(": ")) is not None


def find_heading(grid: Grid, names: Mapping[str, Iterable[str]], required: Collection[str] = ()) -> Heading:
    """The row that has the most of the keys of `names`, each under its own name or one of its others."""
    keys = {folded(name): key for key, others in names.items() for name in others}
    keys |= {folded(key): key for key in names}

    def found(row: Row) -> list[tuple[str, int, str]]:
        matches = []
        for column, cell in enumerate(row.cells):
            if folded(cell) and not isinstance(cell, Unreadable):
                label, unit = split_heading(cell)
                if folded(label) in keys:
                    matches.append((keys[folded(label)], column, unit))
                elif folded(cell) in keys:
                    matches.append((keys[folded(cell)], column, ""))
        return matches

    top = grid.rows[:HEADING_SEARCH]
    index = max(range(len(top)), key=lambda n: len({key for key, _, _ in found(top[n])}))
    row, columns, units = top[index], dict[str, int](), dict[str, str]()
    for key, column, unit in found(row):
        if key in columns:
            both = f"{quoted(row.cells[columns[key]])} and {quoted(row.cells[column])}"
            raise InputError.at(row.place(column), f"{both} both give {quoted(key)}; rename or remove one")
        columns[key], units[key] = column, unit
    missing = [key for key in required if key not in columns] or ([] if columns else list(names)[:1])
    if missing:
        hint = suggestion(missing[0], [split_heading(cell)[0] for cell in row.cells])
        message = f"no column is headed {quoted(missing[0])}{hint if 'mean' in hint else '; add the heading'}"
        raise InputError.at(row.location, message)
    return Heading(row, columns, units, grid.rows[:index], grid.rows[index + 1 :])


def read_numbers(
    grid: Grid, rows: Sequence[Row], column: int, mark: Mark | None = None, remedy: str = MARK_REMEDY
) -> list[float | None]:
    """A column's plain numbers, None for a blank. Without `mark`, the column shows its own decimal mark.

    To let several columns vouch for one another, pass `decimal_mark(grid, rows, columns)`.
    `remedy` ends the error for a number such as 1,234 that nothing settles.
    """
    mark = mark or decimal_mark(grid, rows, [column])
    return [number_at(grid, row, column, mark, remedy) for row in rows]
