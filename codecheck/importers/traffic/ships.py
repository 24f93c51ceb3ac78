"""A vessel's particulars, from a list of calls or from the user's ship register."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ...core.errors import InputError, Location, quoted
from ...core.files import read_file
from ...tables.formats.grids import read_grid
from ...tables.grid import Grid, Row
from ...tables.headings import find_heading, folded, split_heading
from ...tables.numerals import Mark, decimal_mark, is_blank, with_point
from ...tables.rows import is_total
from ...units.quantities import parse_amount
from ...units.symbols import parse_unit
from .headings import AIS, AIS_NEEDS, SHIP, Names, columns_of, one_each, require_own, with_own
from .options import Options
from .results import Source

IDENTIFIERS = ("IMO", "MMSI", "call_sign", "name")
"""The surest first."""
SIZES = ("DWT", "GT", "LOA", "beam")
LARGEST = {"DWT": 700_000.0, "GT": 500_000.0, "LOA": 500.0, "beam": 130.0, "count": 1e7}
"""Above any vessel afloat."""
_UNITS = {"DWT": "t", "LOA": "m", "beam": "m"}
_TONNAGE_WORDS = re.compile(r"(?i)\s*(?:gt|g/t|grt|dwt|mt|m/t|톤)$")
_UNIT_WORD = re.compile(r"(?i)m|met(?:re|er)s?|ft|feet|t|tonnes?|gt|dwt|톤")
_MARK_REMEDY = "give --decimal point or --decimal comma"


@dataclass(frozen=True)
class Ship:
    """In tonnes and metres. `identity` holds pairs of an identifier's key and its value."""

    identity: tuple[tuple[str, str], ...] = ()
    DWT: float | None = None
    GT: float | None = None
    LOA: float | None = None
    beam: float | None = None

    def filled_from(self, other: Ship) -> Ship:
        """Copy this ship, taking from another each size that it lacks."""
        return replace(self, **{key: getattr(self, key) or getattr(other, key) for key in SIZES})


def identity_of(texts: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    """Give a vessel's identifiers in a form for comparing, the surest first, less any blank or unknown."""
    pairs = []
    for key in IDENTIFIERS:
        text = texts.get(key, "")
        if key in ("IMO", "MMSI"):
            text = re.sub(r"\D", "", re.sub(r"[.,]0+$", "", text)).lstrip("0")
        if not is_blank(text) and (value := folded(text)) not in ("", "unknown", "undefined"):
            pairs.append((key, value))
    return tuple(pairs)


@dataclass(frozen=True)
class ShipList:
    source: Source
    grid: Grid
    heading: Row
    columns: Mapping[str, int]
    units: Mapping[str, str]
    rows: tuple[Row, ...]
    totals: int
    """How many rows of totals and repeated headings are not among `rows`."""
    mark: Mark | None

    def text(self, row: Row, key: str) -> str:
        """Give the text of a row's cell for a key, or "" if the list has no such column."""
        return str(row.cell(self.columns[key])) if key in self.columns else ""

    def ships(self, rows: list[Row] | tuple[Row, ...]) -> list[Ship]:
        """Give the ship of each row. A vessel that calls many times is read once."""
        columns = [self.columns[key] for key in (*IDENTIFIERS, *SIZES) if key in self.columns]
        seen: dict[tuple[tuple[type, str], ...], Ship] = {}
        ships = []
        for row in rows:
            cells = tuple((type(cell), cell) for cell in map(row.raw, columns))
            if cells not in seen:
                identity = identity_of({key: self.text(row, key) for key in IDENTIFIERS})
                seen[cells] = Ship(identity, *(self.number(row, key) or None for key in SIZES))
            ships.append(seen[cells])
        return ships

    def number(self, row: Row, key: str) -> float | None:
        """Read a row's number for a key, or None if it is blank. Raises InputError.

        A size is given in tonnes or metres, and is read so unless the cell or its heading has another unit.
        """
        if is_blank(self.text(row, key)):
            return None
        column, wanted = self.columns[key], parse_unit(_UNITS.get(key, ""))
        text = _TONNAGE_WORDS.sub("", with_point(self.grid, row, column, self.mark, _MARK_REMEDY))
        if key == "GT":
            text = re.sub(r" ?(?:t|tons?)$", "", text)
        if wanted.text and text[-1:] in "0123456789.":
            text = f"{text} {self.units[key] or wanted.text}"
        try:
            value = parse_amount(text, wanted).si / wanted.factor
        except ValueError as error:
            raise InputError.at(row.place(column), f"{key}: {error}") from None
        if not 0 <= value <= LARGEST[key] or 0 < value < 1e-3:
            most = f"{LARGEST[key]:,.0f} {wanted.text}".strip()
            message = f"{key} {quoted(row.raw(column))} is not between 0 and {most}; correct it or its unit"
            raise InputError.at(row.place(column), message)
        return value


def read_list(path: Path, usual: Names, options: Options) -> ShipList:
    """Read a list of calls or of ships: find its columns and their units, and set aside its totals.

    `usual` has the headings that each key goes by. Raises InputError.
    """
    data, names = read_file(path), with_own(usual, options.columns)
    grid = read_grid(data, str(path), options.sheet)
    if not grid.rows:
        raise InputError.at(
            Location(grid.name), "this table is empty; give it a heading row and rows below it"
        )
    index = find_heading([row.cells for row in grid.rows], lambda cells: columns_of(cells, names))
    heading, body = grid.rows[index], grid.rows[index + 1 :]
    found = columns_of(heading.cells, names)
    if usual is not SHIP and set(AIS_NEEDS) <= columns_of(heading.cells, AIS).keys():
        message = "these are AIS reports; give the bridge line with --gate=LAT,LON,LAT,LON"
        raise InputError.at(heading.location, message)
    require_own(options.columns, found, list(heading.cells), heading.location)
    columns = one_each(found, heading.location)
    units, body = _units(heading, body, columns)
    rows = tuple(row for row in body if not _is_total(row, columns) and row.cells != heading.cells)
    width = max(len(heading.cells), 1)
    for row in rows:
        if grid.delimiter and any(row.cells[width:]):
            message = f"this row has more than the heading's {width} cells; quote any cell that has a comma"
            raise InputError.at(row.location, message)
    marks: dict[str | None, Mark] = {"point": ".", "comma": ","}
    numeric = [columns[key] for key in LARGEST if key in columns]
    mark = marks.get(options.decimal) or decimal_mark(grid, rows, numeric)
    source = Source(
        path.name + f"[{grid.sheet}]" * bool(grid.sheet), hashlib.sha256(data).hexdigest(), len(body)
    )
    return ShipList(source, grid, heading, columns, units, rows, len(body) - len(rows), mark)


def _units(
    heading: Row, body: tuple[Row, ...], columns: Mapping[str, int]
) -> tuple[dict[str, str], tuple[Row, ...]]:
    """Each column's unit, from its heading or from a row of units, and the rows after that one."""
    units = {key: split_heading(heading.raw(column))[1] for key, column in columns.items()}
    below = {key: body[0].raw(column).strip("[]() ") for key, column in columns.items() if body}
    if not re.search(r"\d", "".join(below.values())) and any(
        _UNIT_WORD.fullmatch(below.get(k, "")) for k in SIZES
    ):
        units, body = {key: units[key] or below[key] for key in units}, body[1:]
    plain = {key: _TONNAGE_WORDS.sub("", "" if is_blank(unit) else unit) for key, unit in units.items()}
    return {key: unit.lower() if _UNIT_WORD.fullmatch(unit) else unit for key, unit in plain.items()}, body


def _is_total(row: Row, columns: Mapping[str, int]) -> bool:
    """A ship may be named Total, but then her call has a date or she has a number."""
    marks = (row.raw(columns[key]) for key in ("arrival", "departure", "IMO", "MMSI") if key in columns)
    return is_total(row) and not any(re.search(r"\d{4}", mark) for mark in marks)
