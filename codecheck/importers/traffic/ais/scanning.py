"""One piece of an AIS file to arrays, by DuckDB, which is shut in a scratch folder."""

from __future__ import annotations

import calendar
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ....core.errors import InputError, Location
from .gate import Gate
from .layouts import Layout
from .streams import INSTALL
from .tracks import FASTEST, REPORT, Table

_TYPES = {
    "MMSI": "INTEGER",
    "time": "TIMESTAMP",
    "latitude": "DOUBLE",
    "longitude": "DOUBLE",
    "speed": "FLOAT",
}
_DAY_FIRST = "%d/%m/%Y %H:%M"
_EARLIEST, _LATEST = (calendar.timegm((year, 1, 1, 0, 0, 0)) * 10**6 for year in (1990, 2100))

# Only column numbers and fixed names are written into the SQL. Paths and the user's values are parameters.
_READ = """
CREATE OR REPLACE TEMP TABLE piece AS SELECT {selection}
FROM read_csv($path, columns = {columns}, delim = $delimiter, quote = '"', escape = '"', header = false,
    auto_detect = false, hive_partitioning = false, ignore_errors = true{formats})
"""
_NUMBERS = """
SELECT coalesce(MMSI, 0) AS mmsi, coalesce(time, TIMESTAMP '1970-01-01') AS time,
    coalesce(latitude, 91) AS latitude, coalesce(longitude, 181) AS longitude, coalesce(speed, -1) AS speed,
    is_vessel
FROM piece
"""
_PARTICULARS = "SELECT MMSI, {keys}, count(*) FROM piece WHERE {near} GROUP BY ALL"
_NEAR = "latitude BETWEEN $south AND $north AND abs(longitude - $longitude) NOT BETWEEN $east AND 360 - $east"


@dataclass(frozen=True)
class Piece:
    text: bytes
    layout: Layout
    name: str
    is_first: bool


@dataclass(frozen=True)
class Scanned:
    rows: Counter[str]
    """How many lines were used, and how many were set aside for each reason."""
    reports: Table
    particulars: list[tuple[Any, ...]]
    """The MMSI, the text of each of the keys asked for, and the number of reports that say so."""


@contextmanager
def database(scratch: Path) -> Iterator[Any]:
    """Open a DuckDB connection that can load no extension and open nothing outside `scratch`."""
    try:
        import duckdb
    except ImportError:
        raise InputError.at(Location("--gate"), f"reading AIS needs DuckDB; {INSTALL}") from None
    settings: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "autoload_known_extensions": False,
        "memory_limit": "1GB",
        "threads": 1,  # each piece has a thread of its own, which keeps the cores busier
        "temp_directory": str(scratch / "spill"),
    }
    with duckdb.connect(config=settings) as connection:
        connection.execute("SET allowed_directories = $folders", {"folders": [str(scratch)]})
        connection.execute("SET enable_external_access = false")
        yield connection


@dataclass
class Scanner:
    """May be called from several threads at once."""

    connection: Any
    scratch: Path
    gate: Gate
    reach: float
    keys: tuple[str, ...]
    is_typed: bool = True
    """Parsing numbers as they are read is faster, but loses a whole row for one bad cell."""

    def scan(self, piece: Piece) -> Scanned:
        """Parse one piece into its reports near the gate, its vessels' particulars and counts of lines."""
        lines = _count_lines(piece.text)
        with self.connection.cursor() as cursor:
            cursor.execute("SET enable_progress_bar = false")
            is_typed = self.is_typed and piece.layout.delimiter == ","
            if not is_typed or self._load(cursor, piece, piece.text, is_typed=True) != lines:
                self.is_typed = False
                self._load(cursor, piece, _mended(piece.text), is_typed=False)
            numbers = cursor.execute(_NUMBERS).fetchnumpy()
            query = _PARTICULARS.format(keys=", ".join(self.keys), near=_NEAR)
            particulars = cursor.execute(query, self._box()).fetchall()
        rows, reports = self._reports(numbers, piece.layout.factors.get("speed", 1.0))
        rows["malformed"] = lines - rows.total()
        return Scanned(rows, reports, particulars)

    def _load(self, cursor: Any, piece: Piece, text: bytes, is_typed: bool) -> int:
        import duckdb

        # DuckDB sees only this copy, so no file's name can be taken for a pattern or an address.
        with tempfile.NamedTemporaryFile(suffix=".csv", dir=self.scratch, delete=False) as copy:
            copy.write(text)
        try:
            given = {"path": copy.name, "delimiter": piece.layout.delimiter}
            (count,) = cursor.execute(_query(piece.layout, self.keys, is_typed), given).fetchall()[0]
        except duckdb.Error as error:
            message = f"cannot be read as CSV ({str(error).splitlines()[0][:200]}); download it again"
            raise InputError.at(Location(piece.name), message) from None
        Path(copy.name).unlink()
        return int(count)

    def _box(self) -> dict[str, float]:
        latitude, longitude = self.gate.middle
        north, east = (self.reach / metres for metres in self.gate.metres_per_degree)
        return {"south": latitude - north, "north": latitude + north, "longitude": longitude, "east": east}

    def _reports(self, numbers: Mapping[str, Table], to_knots: float) -> tuple[Counter[str], Table]:
        microseconds = np.asarray(numbers["time"]).astype("datetime64[us]", copy=False).view(np.int64)
        mmsi, latitude, longitude = (np.asarray(numbers[key]) for key in ("mmsi", "latitude", "longitude"))
        with np.errstate(all="ignore"):
            along, across = self.gate.flat(latitude, longitude)
            speed = np.asarray(numbers["speed"]) * to_knots
            sound = {
                "unreadable": (mmsi > 0) & (microseconds >= _EARLIEST) & (microseconds < _LATEST),
                "not_a_vessel": np.asarray(numbers["is_vessel"]),
                # AIS sends 91 and 181 for "not available", and a receiver with no fix may send zeros.
                "impossible_position": (np.abs(latitude) <= 90)
                & (np.abs(longitude) <= 180)
                & ((latitude != 0) | (longitude != 0)),
                "far_from_gate": along * along + across * across <= self.reach**2,
            }
        rows, used = Counter(used=len(mmsi)), np.ones(len(mmsi), bool)
        for reason, passes in sound.items():
            used &= passes
            rows[reason] = rows["used"] - int(np.count_nonzero(used))
            rows["used"] -= rows[reason]
        reports = np.empty(rows["used"], REPORT)
        reports["mmsi"], reports["time"] = mmsi[used], microseconds[used] // 10**6
        reports["along"], reports["across"] = along[used], across[used]
        # AIS sends 102.3 knots for "not available".
        reports["speed"] = np.where((speed >= 0) & (speed <= FASTEST), speed, np.nan)[used]
        return rows, reports


def _count_lines(text: bytes, step: int = 250_000) -> int:
    """Several times faster than `bytes.count`, and lets other threads run."""
    codes = np.frombuffer(text, np.uint8)
    return sum(int(np.count_nonzero(codes[at : at + step] == ord("\n"))) for at in range(0, len(text), step))


def _mended(text: bytes) -> bytes:
    """A stray quotation mark takes in the lines after it, and a stray byte spoils its own."""
    if b'"' in text:
        lines = text.split(b"\n")
        text = b"\n".join(line.replace(b'"', b"") if line.count(b'"') % 2 else line for line in lines)
    if text.isascii():
        return text
    # Other characters are replaced, never dropped: a number that lost one would be another number.
    return text.decode("utf-8", "replace").replace("−", "-").replace("\xa0", " ").encode("ascii", "replace")


def _query(layout: Layout, keys: tuple[str, ...], is_typed: bool) -> str:
    def text(key: str) -> str:
        return f"c{layout.columns[key]}" if key in layout.columns else "NULL::VARCHAR"

    def cast(key: str) -> str:
        has_commas = layout.delimiter != "," and key != "time"
        plain = f"replace({text(key)}, ',', '.')" if has_commas else text(key)
        return f"try_cast({plain} AS {_TYPES[key]})"

    selection = {key: cast(key) for key in _TYPES} | {key: text(key) for key in keys}
    selection["is_vessel"] = f"coalesce(contains(lower({text('transmitter')}), 'class'), true)"
    types, formats = dict.fromkeys(range(layout.width), "VARCHAR"), ""
    if is_typed:
        types |= {layout.columns[key]: kind for key, kind in _TYPES.items() if key in layout.columns}
        formats = f", timestampformat = '{_DAY_FIRST}:%S'" if layout.is_day_first else ""
    else:
        others = [_DAY_FIRST] * layout.is_day_first + ["%d.%m.%Y %H:%M", "%d %b %Y %H:%M"]
        spelt = f"try_strptime({text('time')}, {[form + end for form in others for end in (':%S', '')]})"
        selection["time"] = f"coalesce({selection['time']}, {spelt})"
    return _READ.format(
        selection=", ".join(f"{expression} AS {key}" for key, expression in selection.items()),
        columns="{" + ", ".join(f"'c{column}': '{kind}'" for column, kind in types.items()) + "}",
        formats=formats,
    )
