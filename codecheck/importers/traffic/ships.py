"""A vessel's particulars, from a list of calls or from the user's ship register."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from ...core.errors import InputError, Location, quoted
from ...core.files import read_file
from ...tables.brackets import Meaning, meaning_of, name_and_brackets, qualifiers
from ...tables.columns import is_headed, readings
from ...tables.formats.grids import read_grid
from ...tables.grid import Grid, Row
from ...tables.headings import find_heading, folded
from ...tables.numerals import Mark, decimal_mark, is_blank, with_point
from ...tables.rows import is_total, refuse_multiple_in_title
from ...units.dimensions import PLAIN
from ...units.quantities import parse_amount
from ...units.symbols import parse_unit, recased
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
_GROSS_TONS = re.compile(r"(?i)t|tons?|tonnes?|톤")
_TOW = re.compile(
    r"(?i)(?<![a-z])(?:tug|tow(?!er|n|el)|push(?:er|ed|ing|[ -]?(?:boat|tow))|barge|convoy"
    r"|(?:[ai][./]?t[./]?b|lighter|scow|pontoon)s?(?![a-z]))"
    r"|예인|예선|예항|압항|압선|부선|바지|선단|터그|푸셔"
)
_MARK_REMEDY = "give --decimal point or --decimal comma"


@dataclass(frozen=True)
class Ship:
    """In tonnes and metres. `identity` holds pairs of an identifier's key and its value."""

    identity: tuple[tuple[str, str], ...] = ()
    DWT: float | None = None
    GT: float | None = None
    LOA: float | None = None
    beam: float | None = None
    is_tug: bool = field(default=False, compare=False)
    """Whether a register calls it a tug or a barge."""

    def filled_from(self, other: Ship) -> Ship:
        """Copy this ship, taking from another each size that it lacks."""
        return replace(self, **{key: getattr(self, key) or getattr(other, key) for key in SIZES})


@lru_cache(maxsize=4096)
def names_tow(text: str) -> bool:
    """Tell whether a vessel's type is a tug, a pusher, a barge or a unit of these."""
    return _TOW.search(text[:200]) is not None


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
    meanings: Mapping[str, Meaning]
    """For each column of numbers, what its heading says of them."""
    rows: tuple[Row, ...]
    totals: int
    """How many rows of totals and repeated headings are not among `rows`."""
    mark: Mark | None
    unread: tuple[int, ...]
    """The headed columns that give no key, less those that the user said to ignore."""

    @property
    def is_rate(self) -> bool:
        """Tell whether the list counts calls in a day, a week or the like. `number` gives those a year."""
        return "count" in self.meanings and bool(self.meanings["count"].unit)

    def is_tug(self, row: Row) -> bool:
        """Tell whether a row's type is a tug or a barge. With no column of types, any unread cell may say."""
        columns = [self.columns["type"]] if "type" in self.columns else self.unread
        return any(names_tow(row.raw(column)) for column in columns)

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
                deadweight, gross, length, beam = (self.number(row, key) or None for key in SIZES)
                seen[cells] = Ship(identity, deadweight, gross, length, beam)
            ships.append(seen[cells])
        return ships

    def number(self, row: Row, key: str) -> float | None:
        """Read a row's number for a key, or None if it is blank. Raises InputError.

        A size is given in tonnes or metres, and is read so unless the cell or its heading has another unit.
        """
        if is_blank(self.text(row, key)):
            return None
        column, meaning = self.columns[key], self.meanings[key]
        wanted = parse_unit(_UNITS.get(key, "1/year" if meaning.unit else ""))
        text = _TONNAGE_WORDS.sub("", with_point(self.grid, row, column, self.mark, _MARK_REMEDY))
        if key == "GT":
            text = re.sub(r" ?(?:t|tons?)$", "", text)
        try:
            if text[-1:] in "0123456789.":
                text = f"{text} {meaning.unit or wanted.text}"
            elif meaning.power:
                raise ValueError(f"the heading gives a multiple, so {quoted(text)} must be a plain number")
            value = parse_amount(text.strip(), wanted).si * 10**meaning.power / wanted.factor
        except ValueError as error:
            raise InputError.at(row.place(column), f"{key}: {error}") from None
        if not 0 <= value <= LARGEST[key] or 0 < value < 1e-3:
            most = f"{LARGEST[key]:,.0f} {wanted.text}".strip()
            message = f"{key} {quoted(row.raw(column))} is not between 0 and {most}; correct it or its unit"
            raise InputError.at(row.place(column), message)
        return float(value)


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
    cells = ["" if any(is_headed(c, each) for each in options.ignore) else c for c in heading.cells]
    found = columns_of(cells, names)
    if usual is not SHIP and set(AIS_NEEDS) <= columns_of(heading.cells, AIS).keys():
        message = "these are AIS reports; give the bridge line with --gate=LAT,LON,LAT,LON"
        raise InputError.at(heading.location, message)
    require_own(options.columns, found, list(heading.cells), heading.location)
    columns = one_each(found, heading.location)
    below, body = _row_of_units(body, columns)
    meanings = {
        key: _meaning(heading, columns[key], key, below.get(key, ""), usual[key], names[key][0])
        for key in LARGEST
        if key in columns
    }
    if not any(meaning.power for meaning in meanings.values()):
        refuse_multiple_in_title(grid.rows[:index])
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
    unread = tuple(column for column, cell in enumerate(cells) if cell and column not in columns.values())
    return ShipList(source, grid, heading, columns, meanings, rows, len(body) - len(rows), mark, unread)


def _row_of_units(
    body: tuple[Row, ...], columns: Mapping[str, int]
) -> tuple[dict[str, str], tuple[Row, ...]]:
    """The units in a row under the heading, if there is such a row, and the rows after that one."""
    below = {key: body[0].raw(column).strip("[]() ") for key, column in columns.items() if body}
    has_numbers = any(
        re.search(r"\d", qualifiers(text, False)[0].removeprefix("1/")) for text in below.values()
    )
    has_numbers |= any(re.fullmatch(r"[\d,.]+", text) for text in below.values())
    words = (qualifiers(below.get(key, ""), is_count=False) for key in SIZES)
    has_units = any(_UNIT_WORD.fullmatch(unit) and not re.match(r"\d", "".join(each)) for unit, each in words)
    return (below, body[1:]) if has_units and not has_numbers else ({}, body)


def _meaning(heading: Row, column: int, key: str, below: str, usual: tuple[str, ...], chosen: str) -> Meaning:
    """Read all that a heading, and any unit under it, says of its numbers. Raises InputError."""
    wanted = parse_unit(_UNITS.get(key, "1/year" if key == "count" else ""))

    def as_unit(text: str) -> str:
        if folded(text) in map(folded, usual) or (key == "GT" and _GROSS_TONS.fullmatch(text)):
            return ""
        if key == "DWT" and _TONNAGE_WORDS.fullmatch(text) and not re.match("(?i)g", text):
            return "t"
        return text.lower() if _UNIT_WORD.fullmatch(text) else recased(text, wanted.dimension)

    name, brackets = name_and_brackets(heading.raw(column))
    name, words = qualifiers(name, key == "count")
    after = [unit for _, unit in readings(name) if unit and key in _UNITS and not brackets][:1]
    texts = [*words, *brackets, *after, *([] if is_blank(below) else [below])]
    try:
        meaning = meaning_of(texts, as_unit, is_count=key == "count", chosen=chosen)
        if meaning.unit and (
            wanted.dimension == PLAIN or parse_unit(meaning.unit).dimension != wanted.dimension
        ):
            example = f'write one such as "[{wanted.text}]"' if wanted.text else "remove it"
            raise ValueError(f"{quoted(meaning.unit)} is no unit of {key}; {example}")
    except ValueError as error:
        raise InputError.at(heading.place(column), f"{quoted(heading.raw(column))}: {error}") from None
    return meaning


def _is_total(row: Row, columns: Mapping[str, int]) -> bool:
    """A ship may be named Total, but then her call has a date or she has a number."""
    marks = (row.raw(columns[key]) for key in ("arrival", "departure", "IMO", "MMSI") if key in columns)
    return is_total(row) and not any(re.search(r"\d{4}", mark) for mark in marks)
