"""Which column of an AIS file is which, told from its heading and never from its name or year."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass

from ....core import limits
from ....core.encodings import decode
from ....core.errors import InputError, Location, quoted
from ....tables.headings import find_heading, split_heading
from ....units.symbols import parse_unit
from ..headings import AIS, AIS_NEEDS, columns_of, one_each, require_own, with_own
from .streams import LINE_BYTES
from .tracks import KNOT

# The oldest Danish files have no heading, but the same order of columns.
_DANISH_ROW = re.compile(rb"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d([;,])(?:Class [AB]|Base Station|AtoN)\1")
_DANISH = {
    "time": 0, "transmitter": 1, "MMSI": 2, "latitude": 3, "longitude": 4, "speed": 7,
    "IMO": 10, "call_sign": 11, "type": 13, "beam": 15, "LOA": 16,
}  # fmt: skip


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
    factors = {}
    for key, wanted, size in (("speed", "knot", KNOT), ("LOA", "m", 1.0), ("beam", "m", 1.0)):
        if key in columns and (written := split_heading(cells[columns[key]])[1]):
            try:
                unit = parse_unit("knot" if written == "kn" else written)
            except ValueError:
                unit = None
            if unit is None or unit.dimension != parse_unit(wanted).dimension:
                message = f'{quoted(cells[columns[key]])} has no usable unit; write one such as "[{wanted}]"'
                raise InputError.at(place, message)
            factors[key] = unit.factor / size
    return factors
