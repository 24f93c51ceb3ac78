"""Which column of an AIS file is which, told from its heading and never from its name or year."""

from __future__ import annotations

import contextlib
import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass

from ....core import limits
from ....core.encodings import decode
from ....core.errors import InputError, Location, quoted
from ....tables.brackets import meaning_of, name_and_brackets, one_of, qualifiers
from ....tables.columns import readings
from ....tables.headings import find_heading, folded
from ....units.symbols import parse_unit, recased
from ..headings import AIS, AIS_NEEDS, columns_of, one_each, require_own, with_own
from .streams import LINE_BYTES
from .tracks import KNOT

# The oldest Danish files have no heading, but the same order of columns.
_DANISH_ROW = re.compile(rb"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d([;,])(?:Class [AB]|Base Station|AtoN)\1")
_DANISH = {
    "time": 0, "transmitter": 1, "MMSI": 2, "latitude": 3, "longitude": 4, "speed": 7,
    "IMO": 10, "call_sign": 11, "type": 13, "beam": 15, "LOA": 16,
}  # fmt: skip
_UNITS = {"speed": ("knot", KNOT), "LOA": ("m", 1.0), "beam": ("m", 1.0)}
_DEGREES = r"°|deg|degrees?|decimal degrees|dd|wgs ?-?84|도"
_PLAIN = {
    "latitude": (rf"(?:{_DEGREES})(?: ?n)?|n", "degrees north"),
    "longitude": (rf"(?:{_DEGREES})(?: ?e)?|e", "degrees east"),
    "time": (
        r"(?:utc|gmt)(?: ?[+-][\d:]+)?|kst|lt|local(?: time)?|iso(?: ?8601)?|yyyy\W?mm\W?dd[ thms:]*",
        "dates",
    ),
}
"""What may stand in the brackets of a column that is read in one way only, and what that way is."""


@dataclass(frozen=True)
class Layout:
    delimiter: str
    width: int
    columns: Mapping[str, int]
    factors: Mapping[str, float]
    """To knots and metres, where a heading gives another unit."""
    heading_lines: int

    @property
    def is_day_first(self) -> bool:
        """Tell whether the file's dates put the day first.

        Only the Danish layout is known to do so; 01/02 is ambiguous in any other.
        """
        return "transmitter" in self.columns


def layout_of(piece: bytes, name: str, own: Mapping[str, str]) -> Layout:
    """Find an AIS file's delimiter, columns and units from its first lines. Raises InputError.

    `own` has the headings that the user named. A Danish file may have no heading.
    """
    top = piece[:LINE_BYTES].removeprefix(b"\xef\xbb\xbf").split(b"\n")[: limits.HEADING_ROWS]
    if match := _DANISH_ROW.match(top[0]):
        delimiter = match[1].decode()
        width = len(cells_of(top[0], delimiter))
        if width > max(_DANISH.values()):
            return Layout(delimiter, width, _DANISH, {}, 0)
    names = with_own(AIS, own)
    delimiters = [_delimiter_of(line) for line in top]
    rows = [cells_of(line, delimiter) for line, delimiter in zip(top, delimiters, strict=True)]
    index = find_heading(rows, lambda cells: columns_of(cells, names))
    cells, found, place = rows[index], columns_of(rows[index], names), Location(name, index + 1)
    if missing := [key for key in AIS_NEEDS if key not in found]:
        message = (
            f'no column gives the {missing[0]}; name it with --column "{missing[0]}=HEADING", '
            "or leave out --gate if these are port calls"
        )
        raise InputError.at(place, message)
    require_own(own, found, cells, place)
    columns = one_each(found, place)
    return Layout(delimiters[index], len(cells), columns, _factors(cells, columns, place), index + 1)


def _delimiter_of(line: bytes) -> str:
    return max(",;\t|", key=lambda mark: line.count(mark.encode()))


def cells_of(line: bytes, delimiter: str) -> list[str]:
    """Split one line into trimmed cells. A line that cannot be read has none."""
    try:
        cells = next(csv.reader([decode(line, "")], delimiter=delimiter, skipinitialspace=True), [])
    except (InputError, csv.Error):
        return []
    return [cell.strip() for cell in cells]


def _factors(cells: list[str], columns: Mapping[str, int], place: Location) -> dict[str, float]:
    """Give the factor of each unit in a heading, and refuse whatever else in it could change a number."""
    factors = {}
    for key, column in columns.items():
        name, brackets = name_and_brackets(cells[column])
        texts = [text for text in brackets if folded(text) not in map(folded, AIS[key])]
        if key in _PLAIN and not all(re.fullmatch(_PLAIN[key][0], text, re.IGNORECASE) for text in texts):
            remedy = f"give {_PLAIN[key][1]}, and take the brackets out of the heading"
            raise InputError.at(place, f"{quoted(cells[column])} is not understood; {remedy}")
        if key in _UNITS:
            after = [] if brackets else [unit for _, unit in readings(name) if unit][:1]
            if texts := [*qualifiers(name, is_count=False)[1], *texts, *after]:
                factors[key] = _factor(texts, *_UNITS[key], cells[column], place)
    return factors


def _factor(texts: list[str], wanted: str, size: float, heading: str, place: Location) -> float:
    dimension = parse_unit(wanted).dimension
    with contextlib.suppress(ValueError):
        meaning = meaning_of(texts, lambda text: recased(text, dimension))
        one = one_of(meaning.unit)
        if one and one.unit.dimension == dimension and not meaning.power:
            return one.si / size
    raise InputError.at(place, f'{quoted(heading)} has no usable unit; write just one, such as "[{wanted}]"')
