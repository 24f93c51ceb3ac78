"""A traffic table with the record of how it was made."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from ... import __version__
from ...core.text import Language, Text
from ...units.charts import Chart
from .notes import figure, note
from .table import PART_OF, UNCONFIRMED

_HEADINGS = {
    "name": "class",
    "lane": "lane",
    "DWT": "DWT [t]",
    "transits": "transits [1/yr]",
    "LOA": "LOA [m]",
    "beam": "beam [m]",
    "speed": "speed [knot]",
    "towing": "towing",
    "unconfirmed": UNCONFIRMED,
    "part_of": PART_OF,
}
_OPTIONAL = ("lane", "speed", "towing", "unconfirmed", "part_of")
_DIGITS = {"DWT": 4, "transits": 6, "LOA": 4, "beam": 3, "speed": 3}


@dataclass(frozen=True)
class Source:
    name: str
    sha256: str
    rows: int


@dataclass(frozen=True)
class ClassRow:
    """In tonnes, transits a year, metres and knots."""

    name: str
    lane: str | None
    DWT: float
    transits: float
    LOA: float
    beam: float
    speed: float | None
    count: float
    largest_DWT: float
    unconfirmed: str = ""
    """Why these transits are not certain: `gap`, `size` or `unlisted`."""
    towing: bool = False
    """Whether some of the vessels are tugs, whose tows are unknown."""
    parts: tuple[ClassRow, ...] = ()
    """The same transits in narrow bands of impact force, where there are several."""


@dataclass(frozen=True)
class Direction:
    """`crossings` counts every vessel. The rest describe those in the table, and are None without any."""

    name: str
    crossings: int
    tabulated: int
    traffic_share: float | None = None
    track_station: float | None = None
    track_spread: float | None = None
    speed: float | None = None
    speed_95: float | None = None


@dataclass(frozen=True)
class Traffic:
    classes: tuple[ClassRow, ...]
    crossings: float
    """Every transit counted, before any is set aside for its size."""
    years: float | None
    sources: tuple[Source, ...]
    register: Source | None
    method: tuple[Text, ...]
    warnings: tuple[Text, ...]
    rows_aside: Mapping[str, int]
    transits_aside: Mapping[str, float]
    unsized: tuple[str, ...]
    """The vessels, or the rows, that were set aside for want of a tonnage."""
    chart: Chart | None
    directions: tuple[Direction, ...] = ()
    unconfirmed: tuple[ClassRow, ...] = ()
    """Further rows of the table, which a design must also withstand unless its model omits them."""

    def record(self) -> list[Text]:
        """List the lines that say how the table was made: sources, method, what was set aside, warnings."""
        lines = [note("title", version=__version__)]
        lines += [note("source", **asdict(source)) for source in self.sources]
        lines += [note("register", **asdict(self.register))] if self.register else []
        lines += [note("method", text=text) for text in self.method]
        lines += [_measured(direction) for direction in self.directions if direction.tabulated]
        for key, counts in (("rows_aside", self.rows_aside), ("transits_aside", self.transits_aside)):
            lines += [note(key, count=figure(count), reason=note(why)) for why, count in counts.items()]
        lines += [] if self.rows_aside else [note("no_rows_aside")]
        return lines + [note("warning", text=text) for text in self.warnings]

    def cells(self, *, parts: bool = False) -> list[list[str]]:
        """Give the heading, then the classes, and then their parts if those are wanted."""
        classes = (*self.classes, *self.unconfirmed)
        rows = [_cells(row) for row in classes]
        for row in classes if parts else ():
            for number, part in enumerate(row.parts, start=1):
                marks = {"name": f"{row.name} part {number}", "part_of": row.name}
                rows.append(_cells(part) | marks | {"unconfirmed": row.unconfirmed})
        keys = [key for key in _HEADINGS if key not in _OPTIONAL or any(row[key] for row in rows)]
        return [[_HEADINGS[key] for key in keys], *([row[key] for key in keys] for row in rows)]

    def to_csv(self, language: Language = "en") -> bytes:
        """Write the table as CSV, under its record as `#` lines."""
        stream = io.StringIO()
        stream.writelines(f"# {inert(line(language))}\n" for line in self.record())
        csv.writer(stream, lineterminator="\n").writerows(self.cells(parts=True))
        text = stream.getvalue()
        # Excel reads UTF-8 as such only after a byte-order mark.
        return text.encode("ascii" if text.isascii() else "utf-8-sig")

    def to_json(self) -> dict[str, Any]:
        """Give the table and its record as `codecheck traffic --json` prints them."""
        return {
            "format": 1,
            "crossings": _whole(self.crossings),
            "tabulated": _whole(sum(row.count for row in self.classes)),
            "years": self.years,
            "rows": sum(source.rows for source in self.sources),
            "rows_set_aside": dict(self.rows_aside),
            "transits_set_aside": {why: _whole(count) for why, count in self.transits_aside.items()},
            "directions": [asdict(direction) for direction in self.directions],
            "classes": [asdict(row) | {"count": _whole(row.count)} for row in self.classes],
            "unconfirmed": [asdict(row) | {"count": _whole(row.count)} for row in self.unconfirmed],
            "unsized": list(self.unsized),
            "sources": [asdict(source) for source in self.sources],
            "register": asdict(self.register) if self.register else None,
            "method": [text.en for text in self.method],
            "warnings": [text.en for text in self.warnings],
            "units": {"DWT": "t", "transits": "1/year", "length": "m", "speed": "knot"},
        }


def _cells(row: ClassRow) -> dict[str, str]:
    numbers = {key: getattr(row, key) for key in _DIGITS}
    return {key: "" if value is None else figure(value, _DIGITS[key]) for key, value in numbers.items()} | {
        "name": row.name,
        "lane": row.lane or "",
        "towing": "true" if row.towing else "",
        "unconfirmed": row.unconfirmed,
        "part_of": "",
    }


def inert(text: str) -> str:
    """Make text one line in which no cell can start a formula, whichever separator it is split at."""
    plain = "".join(" " if unicodedata.category(c)[0] in "CZ" else c for c in text).replace('"', "'")
    return re.sub(r"([,;|] *)(?=[-=+@＝＋－＠])", r"\1'", plain)


def _whole(count: float) -> float:
    return int(count) if count == int(count) else count


def _measured(direction: Direction) -> Text:
    return note(
        "direction",
        name=note(direction.name),
        count=direction.tabulated,
        share=f"{100 * (direction.traffic_share or 0):.1f}",
        station=f"{direction.track_station:.1f}",
        spread="-" if direction.track_spread is None else f"{direction.track_spread:.1f} m",
        speed=f"{direction.speed:.1f}",
    )
