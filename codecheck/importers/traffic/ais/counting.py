"""AIS position reports to a traffic table."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....core.errors import InputError, Location, quoted
from ....core.text import Text
from ..classes import Counts, Passages, Sorting, tabulate
from ..coverage import DAY, beyond_records, found_coverage, given_coverage
from ..notes import figure, note
from ..options import Options, number_in
from ..register import Register, read_register
from ..results import Direction, Traffic
from ..ships import LARGEST, Ship, identity_of, names_tow
from .gate import Gate, lettered
from .reports import Progress, Tally, read_reports
from .tracks import FASTEST, UNDER_WAY, Counting, Table

MAX_GAP = "60 min"
CLEARANCE = "250 m"
_TOWING = re.compile(r"(?:31|32|52|1023|1025)(?:[.,]0+)?")
"""AIS ship types, and NOAA's older four-digit codes for them."""
_LONGEST_TUG = 60.0
_SPEED_STEPS = 64
_DAMAGED = 0.01


def from_ais(
    files: Iterable[str | os.PathLike[str]],
    gate: str,
    options: Options | None = None,
    *,
    station: str | None = None,
    lanes: str | None = None,
    max_gap: str = MAX_GAP,
    clearance: str = CLEARANCE,
    progress: Progress = lambda task, done: None,
) -> Traffic:
    """Count crossings of the gate. Arguments are as on the command line. Raises InputError."""
    options = options or Options()
    line, sorting, register = Gate.parse(gate), Sorting.of(options), read_register(options)
    counting = Counting(
        line.length / 2,
        number_in("s", "--max-gap", max_gap, most="24 h"),
        number_in("m", "--clearance", clearance, most="5 km"),
    )
    first = -counting.half_length if station is None else number_in("m", "--station", station, signed=True)
    names = dict(zip((leftward for _, leftward in line.directions), _lane_names(lanes), strict=True))
    given = None if options.period is None else given_coverage(options.period)
    keys = ("LOA", "beam", "type") + (("IMO", "call_sign") if register.source else ())

    tally = read_reports([Path(file) for file in files], line, counting, keys, options.columns, progress)
    found = found_coverage(tally.spans, lull=3600, outage=DAY) if tally.spans else None
    coverage = given or found
    method = _method(line, counting, first, len(tally.crossings))
    method += [] if lanes else [note("both_directions")]
    damaged = (tally.rows["malformed"] + tally.rows["unreadable"]) / max(tally.rows.total(), 1)
    warnings = [note("damaged", share=figure(100 * damaged, 2))] if damaged > _DAMAGED else []
    warnings += beyond_records(given, found) if given and found else []
    warnings += _speed_warnings(tally.crossings)
    rows_aside = {why: count for why, count in tally.rows.items() if why != "used"}
    passages, unconfirmed = (
        _passages(crossings, tally, register, names) for crossings in (tally.crossings, tally.unconfirmed)
    )
    counts = Counts(
        passages, coverage, tally.sources, register.source, method, warnings, rows_aside, tally.transits_aside
    )
    traffic, kept = tabulate(replace(counts, unconfirmed=unconfirmed), sorting)

    tabulated = np.isin(tally.crossings["mmsi"], [int(each.label) for each in kept])
    directions = tuple(
        _direction(
            name, tally.crossings, tally.crossings["leftward"] == leftward, tabulated, first + line.length / 2
        )
        for name, leftward in line.directions
    )
    caution = (note("spread"),) if any(direction.track_spread for direction in directions) else ()
    return replace(traffic, directions=directions, warnings=traffic.warnings + caution)


def _lane_names(lanes: str | None) -> Sequence[str | None]:
    if lanes is None:
        return None, None
    names = [name.strip() for name in lanes.split(",")]
    # A lane's name must match the model's, so it cannot be altered to keep it from being a formula.
    if len(names) != 2 or not all(re.fullmatch(r"\w[\w ./()-]{0,59}", name) for name in names):
        message = (
            f"{quoted(lanes)} is not two lane names, north- or eastbound first, such as Inbound,Outbound; "
            "start each with a letter or digit, and use only those, spaces and . / ( ) -"
        )
        raise InputError.at(Location("--lanes"), message)
    return names


def _method(gate: Gate, counting: Counting, first: float, count: int) -> list[Text]:
    ends = {"start": lettered(gate.start), "end": lettered(gate.end)}
    stations = {"first": f"{first:.1f}", "last": f"{first + gate.length:.1f}"}
    limits = {"gap": counting.longest_gap / 60, "clearance": counting.clearance}
    limits |= {"fastest": FASTEST, "under_way": UNDER_WAY}
    return [
        note("gate", count=count, length=f"{gate.length:.1f}", **ends, **stations),
        note("crossing", **{key: figure(value) for key, value in limits.items()}),
        note("speeds"),
    ]


def _speed_warnings(crossings: Table) -> list[Text]:
    """A bend makes one vessel seem slow, so high reported speeds are doubted only where most are."""
    low, high = (int((crossings["disagrees"] == side).sum()) for side in (1, -1))
    warnings = [note("speed_low", count=low)] if low else []
    return warnings + ([note("speed_high", count=high)] if 2 * high > len(crossings) else [])


def _passages(
    crossings: Table, tally: Tally, register: Register, lanes: dict[bool, str | None]
) -> list[Passages]:
    """Group the crossings by vessel, direction and whole knots, so that a mean hides no fast passage."""
    knots = np.clip(crossings["speed"], 0, _SPEED_STEPS - 1).astype(np.int64)
    voyages = crossings["mmsi"].astype(np.int64) * 2 + crossings["leftward"]
    keys, group = np.unique(voyages * _SPEED_STEPS + knots, return_inverse=True)
    counts, speeds = np.bincount(group).tolist(), np.bincount(group, crossings["speed"]).tolist()
    passages, vessels = [], dict[int, tuple[Ship, bool, bool]]()
    for key, count, speed in zip(keys.tolist(), counts, speeds, strict=True):
        mmsi, leftward = divmod(key // _SPEED_STEPS, 2)
        if mmsi not in vessels:
            ship, is_tug = _reported(mmsi, tally.particulars[mmsi])
            is_tow = is_tug and (ship.LOA or 0) > _LONGEST_TUG
            entry = register.find(ship)
            known = replace(entry, identity=ship.identity).filled_from(ship)
            vessels[mmsi] = known, is_tow, is_tug or entry.is_tug
        ship, is_tow, is_tug = vessels[mmsi]
        passages.append(
            Passages(ship, count, str(mmsi), lanes[bool(leftward)], speed / count, is_tow, is_tug)
        )
    return passages


def _reported(mmsi: int, particulars: Counter[tuple[str, str, float]]) -> tuple[Ship, bool]:
    """What the vessel says of itself most often, and whether it is a tug."""
    texts, sizes, is_towing = {"MMSI": str(mmsi)}, dict[str, float](), False
    for (key, text, factor), _ in sorted(particulars.items(), key=lambda item: (item[1], item[0])):
        if key in ("LOA", "beam"):
            number = re.fullmatch(r"[0-9]{1,4}(?:[.,][0-9]*)?", text.strip())
            if number and 1 <= (size := float(number[0].replace(",", ".")) * factor) <= LARGEST[key]:
                sizes[key] = size
        elif key == "type":
            if text.strip().lower() not in ("", "0", "0.0", "undefined"):
                is_towing = _TOWING.fullmatch(text.strip()) is not None or names_tow(text)
        elif identity_of({key: text}):
            texts[key] = text
    ship = Ship(identity_of(texts), LOA=sizes.get("LOA"), beam=sizes.get("beam"))
    return ship, is_towing


def _direction(name: str, crossings: Table, heading: Table, tabulated: Table, middle: float) -> Direction:
    chosen = crossings[heading & tabulated]
    if not len(chosen):
        return Direction(name, int(heading.sum()), 0)
    return Direction(
        name,
        crossings=int(heading.sum()),
        tabulated=len(chosen),
        traffic_share=len(chosen) / int(tabulated.sum()),
        track_station=middle + float(chosen["along"].mean()),
        track_spread=float(chosen["along"].std(ddof=1)) if len(chosen) > 1 else None,
        speed=float(chosen["speed"].mean()),
        speed_95=float(np.percentile(chosen["speed"], 95)),
    )
