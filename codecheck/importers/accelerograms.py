"""A ground motion record, from a PEER AT2 file or from two columns of time and acceleration."""

from __future__ import annotations

import math
import re
import unicodedata

import numpy as np

from ..core import limits
from ..core.encodings import decode
from ..core.errors import InputError, Location, quoted
from ..mechanics.dynamics.motion import LONGEST_STEP, SHORTEST_STEP, Motion

_LONGEST_LINE = 2_000
_HEADER_LINES = 20

_UNSIGNED = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(rf"[+-]?{_UNSIGNED}")
_COUNT_AND_STEP = (
    re.compile(rf"NPTS\s*=\s*([0-9]{{1,9}})[\s,]*DT\s*=\s*({_UNSIGNED})(?![0-9.]|,[0-9])", re.IGNORECASE),
    re.compile(rf"^([0-9]{{1,9}})[\s,]+({_UNSIGNED})\s+NPTS", re.IGNORECASE),
)
_OTHER_SERIES = re.compile(r"\b(?:vel(?:ocity)?|disp(?:lacement)?)\b|(?<!가)속도|변위", re.IGNORECASE)
_COMMENT = re.compile(r"#(?!N/A|NAME\?|[A-Z/0]+!)")  # a spreadsheet's error is no comment
_ACCELERATION = re.compile(r"\bacc|가속도", re.IGNORECASE)

_Line = tuple[Location, str]


def read_accelerogram(data: bytes, name: str) -> Motion:
    """Read a record, and divide it by its own peak so that its unit of acceleration cannot be misread."""
    lines = _lines(decode(data, name), name)
    header = next((n for n, (_, text) in enumerate(lines[:_HEADER_LINES]) if _is_peer_header(text)), None)
    step, values = _two_columns(lines, name) if header is None else _peer(lines, header)
    place = Location(name)
    if not 2 <= len(values) <= limits.RECORD_POINTS:
        message = f"this has {len(values):,} points; give a record of 2 to {limits.RECORD_POINTS:,}"
        raise InputError.at(place, message)
    if not SHORTEST_STEP <= step <= LONGEST_STEP:
        message = f"the time step is {step:g} s; give seconds, in steps of {SHORTEST_STEP} to {LONGEST_STEP}"
        raise InputError.at(place, message)
    peak = max(map(abs, values))
    if peak == 0:
        raise InputError.at(place, "every acceleration is zero; check the file")
    return Motion(step, np.array(values) / peak)


def _lines(text: str, name: str) -> list[_Line]:
    lines: list[_Line] = []
    for number, line in enumerate(unicodedata.normalize("NFKC", text).split("\n"), start=1):
        if len(line) > _LONGEST_LINE or len(lines) > 2 * limits.RECORD_POINTS:
            raise InputError.at(Location(name, number), "this is too long for a record; trim or resample it")
        # Spreadsheets quote cells and pad rows with separators; old files end in Ctrl-Z.
        bare = " ".join(line.replace("−", "-").replace('"', "").replace("\t", ";").split()).rstrip(",; \x1a")
        if bare:
            lines.append((Location(name, number), bare))
    return lines


def _is_peer_header(text: str) -> bool:
    return "NPTS" in text.upper() and "DT" in text.upper()


def _require_acceleration(heading: list[_Line]) -> None:
    if not any(_ACCELERATION.search(text) for _, text in heading):
        for place, text in heading:
            if _OTHER_SERIES.search(text):
                raise InputError.at(place, "this is a velocity or a displacement; give the acceleration")


def _number(text: str, place: Location) -> float:
    value = float(text.lower().replace("d", "e")) if _NUMBER.fullmatch(text) else math.nan
    if not math.isfinite(value):
        raise InputError.at(place, f'{quoted(text)} is not a number; write it like "-0.0123"')
    return value


def _peer(lines: list[_Line], header: int) -> tuple[float, list[float]]:
    place, text = lines[header]
    match = next(filter(None, (form.search(text.replace(";", " ")) for form in _COUNT_AND_STEP)), None)
    if match is None:
        raise InputError.at(place, 'cannot read this header; write it like "NPTS= 4000, DT= .0050 SEC"')
    _require_acceleration(lines[:header])
    # Fixed-width columns leave no space before a minus sign.
    values = [
        _number(word, where)
        for where, line in lines[header + 1 :]
        for word in re.sub(r"(?<=[0-9.])-|;", lambda found: " " + found[0].strip(";"), line).split()
    ]
    count = int(match[1])
    if len(values) < count or any(values[count:]):  # zeros may pad the last line
        message = f"the header says {count:,} points and {len(values):,} follow; check that the file is whole"
        raise InputError.at(place, message)
    return _number(match[2], place), values[:count]


def _cells(text: str) -> list[str]:
    """Commas separate cells only where nothing else does; otherwise they are decimal commas."""
    if ";" in text:
        cells = [cell.strip() for cell in text.split(";") if cell.strip()]
    elif ", " in text or " ," in text or " " not in text:
        return [cell.strip() for cell in text.split(",") if cell.strip()]
    else:
        cells = text.split()
    return [cell.replace(",", ".") for cell in cells]


def _two_columns(lines: list[_Line], name: str) -> tuple[float, list[float]]:
    rows = [(place, _cells(text)) for place, text in lines if not _COMMENT.match(text)]
    numeric = (
        n for n, (_, cells) in enumerate(rows) if len(cells) > 1 and all(map(_NUMBER.fullmatch, cells))
    )
    start = next(numeric, len(rows))
    if len(rows) - start < 2:
        message = "no record was found; give a PEER AT2 file, or two columns: seconds and acceleration"
        raise InputError.at(Location(name), message)
    _require_acceleration([line for line in lines if (line[0].line or 0) < (rows[start][0].line or 0)])
    heading, rows = rows[:start], rows[start:]
    for place, cells in rows:
        if len(cells) != 2:
            message = f"expected two numbers, the time and the acceleration; this line has {len(cells)} cells"
            raise InputError.at(place, message)
    # A spoilt first row looks like a heading, except that the times after it do not start from zero.
    before = heading[-1][1] if heading else []
    if any(_NUMBER.match(cell) for cell in before) and _number(rows[0][1][0], rows[0][0]) != 0:
        message = (
            'expected two numbers, the time and the acceleration; if this is a heading, start it with "#"'
        )
        raise InputError.at(heading[-1][0], message)
    times, values = np.array([[_number(cell, place) for cell in cells] for place, cells in rows]).T
    with np.errstate(all="ignore"):
        steps = np.diff(times)
        step = (times[-1] - times[0]) / len(steps)
        # Printed times are rounded, so the steps need only be nearly equal.
        uneven = ~(np.abs(steps - np.median(steps)) < 0.4 * np.median(steps))
        uneven = (
            uneven if uneven.any() else np.abs(times - times[0] - step * np.arange(len(times)))[1:] > step / 2
        )
    if uneven.any():
        message = "the times do not rise in equal steps; put the time first, and resample or fill any gap"
        raise InputError.at(rows[int(uneven.argmax()) + 1][0], message)
    return float(f"{step:.9g}"), values.tolist()
