"""Position reports to crossings of the gate."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Table: TypeAlias = NDArray[Any]

KNOT = 1852 / 3600
REPORT = np.dtype([("mmsi", "i4"), ("time", "u4"), ("along", "f4"), ("across", "f4"), ("speed", "f4")])
"""Seconds since 1970, metres, and knots, which are NaN where not reported."""
CROSSING = np.dtype(
    [("mmsi", "i4"), ("leftward", "?"), ("along", "f8"), ("speed", "f8"), ("disagrees", "i1")]
)
"""`disagrees` is 1 where the positions show a higher speed than was reported, and -1 a far lower one."""

FASTEST = 60.0
"""Knots. A step between reports that needs more is a faulty position."""
UNDER_WAY = 1.0
"""Knots. A vessel that reports less may be moored or at anchor."""
_POSITION_ERROR = 25.0
_CLOCK_ERROR = 10.0
"""Seconds. Times are those of reception, which lags the fix."""
_LONGEST_SPIKE = 3
_LEAST_REACH = 3600.0
"""Seconds. A low limit on gaps must not hide the reports that show a longer gap."""
_SPEED_WINDOW = 120
"""Seconds each side of a crossing over which speed is measured, so that the errors above matter little."""
_FASTER, _SLOWER = 1.1, 1.4
"""How far the speeds must differ. A track that bends is longer than its chord, and never shorter."""
_SILENCE = 180.0
"""Seconds. Between closer reports than this a vessel is taken to go straight."""
_DETOUR = 1.15
"""Between two reports a vessel may have gone this much further than its speed would take it."""
_CRUISING = 20.0
"""Knots. Over a long gap the speeds at its ends say little, and a vessel may have made this."""


@dataclass(frozen=True)
class Counting:
    half_length: float
    longest_gap: float
    """Seconds between the two reports of a crossing."""
    clearance: float
    """Metres from the line within which a vessel that is not under way is on neither side."""

    @property
    def reach(self) -> float:
        """Give the metres from the gate's midpoint beyond which no report can be one end of a crossing."""
        seconds = max(self.longest_gap, _LEAST_REACH) + _CLOCK_ERROR
        return self.half_length + self.clearance + FASTEST * KNOT * seconds


@dataclass(frozen=True)
class Counted:
    crossings: Table
    unconfirmed: Table
    """Changes of side that may have gone through the gate while the vessel did not report."""
    rows_aside: Counter[str]
    transits_aside: Counter[str]


def count_crossings(reports: Table, counting: Counting) -> Counted:
    """Find where and how fast vessels cross the gate, keeping apart crossings that a gap may hide.

    `reports` holds every report of its vessels, in any order.
    """
    distinct = _in_order(reports)
    track = distinct
    for length in range(1, _LONGEST_SPIKE + 1):
        track, is_clean = _without_spikes(track, length, counting.clearance)
        if is_clean:
            break
    steps = _side_changes(track, counting.clearance)
    before, after = track[steps], track[steps + 1]
    distance, seconds = _between(before, after)
    part = before["across"].astype(float) / (before["across"].astype(float) - after["across"])

    found = np.empty(len(steps), CROSSING)
    found["mmsi"], found["leftward"] = before["mmsi"], after["across"] > 0
    found["along"] = before["along"] + part * (after["along"] - before["along"])
    reported = before["speed"] + part * (after["speed"] - before["speed"])
    # Two reports at rest either side of the line say nothing of the speed between them.
    found["speed"] = np.where(reported >= UNDER_WAY, reported, np.fmax(reported, distance / seconds / KNOT))
    found["disagrees"], measured = _speeds_by_position(track, steps)
    found["speed"] = np.where(found["disagrees"] > 0, np.fmax(found["speed"], measured), found["speed"])

    inside = np.abs(found["along"]) <= counting.half_length
    jump = inside & _is_impossible(distance, seconds)
    is_long = seconds > counting.longest_gap
    by_gate = _speed_by_gate(before, after, found["along"], counting.half_length)
    likely = np.fmax(np.fmax(before["speed"], after["speed"]), distance / seconds / KNOT)
    possible = np.fmin(_DETOUR * np.fmax(likely, np.where(is_long, _CRUISING, 0)), FASTEST)
    # The straight line between distant reports may miss a gate that the vessel passed through.
    hidden = np.where(inside, is_long, (is_long | (seconds > _SILENCE)) & (by_gate <= possible))
    gap = hidden & ~jump & (distance > counting.clearance)
    found["speed"] = np.where(gap, np.fmax(found["speed"], by_gate), found["speed"])
    return Counted(
        found[inside & ~jump & ~gap],
        found[gap],
        Counter(duplicate=len(reports) - len(distinct), position_spike=len(distinct) - len(track)),
        Counter(gap=int(gap.sum()), jump=int(jump.sum()), beyond_gate=int((~inside & ~gap).sum())),
    )


def _speed_by_gate(before: Table, after: Table, along: Table, half_length: float) -> Table:
    """Knots that the shortest way through the gate needs, where the straight one crosses at `along`."""
    nearest = np.clip(along, -half_length, half_length)
    first, second = (np.hypot(end["along"] - nearest, end["across"]) for end in (before, after))
    knots: Table = (first + second) / (after["time"] - before["time"]) / KNOT
    return knots


def _speeds_by_position(track: Table, steps: Table) -> tuple[Table, Table]:
    """For each step, how the reported speed disagrees with the positions about it, and their knots."""
    key = _keys(track)
    first = track[np.searchsorted(key, key[steps] - _SPEED_WINDOW)]
    last = track[np.searchsorted(key, key[steps + 1] + _SPEED_WINDOW, "right") - 1]
    distance, seconds = _between(first, last)
    speeds = [each["speed"] for each in (first, track[steps], track[steps + 1], last)]
    least = (distance - 2 * _POSITION_ERROR) / (seconds + _CLOCK_ERROR) / KNOT
    most = (distance + 2 * _POSITION_ERROR) / np.maximum(seconds - _CLOCK_ERROR, 1e-3) / KNOT
    faster, slower = least > _FASTER * np.fmax.reduce(speeds), _SLOWER * most < np.fmin.reduce(speeds)
    return faster.astype(np.int8) - slower, distance / seconds / KNOT


def _keys(reports: Table) -> Table:
    """One number for each report, in the order of vessel and then time."""
    keys: Table = reports["mmsi"].astype(np.int64) << 32 | reports["time"]
    return keys


def _in_order(reports: Table) -> Table:
    """One report for each vessel and second. Which one never depends on the order of the rows."""
    key = _keys(reports)
    order = np.argsort(key)
    key = key[order]
    repeats = np.flatnonzero(key[1:] == key[:-1])
    if len(repeats):
        rows = reports.view(f"V{REPORT.itemsize}")
        rivals = repeats[rows[order[repeats]] != rows[order[repeats + 1]]]
        disputed = np.flatnonzero(np.isin(key, key[rivals]))
        tied = reports[order[disputed]]
        order[disputed] = order[disputed][
            np.lexsort([tied[name] for name in ("speed", "along", "across")] + [key[disputed]])
        ]
        order = np.delete(order, repeats + 1)
    return rearranged(reports, order)


def rearranged(reports: Table, order: Table) -> Table:
    """Take the reports at the indices in `order`.

    They are copied as rows of plain words, which NumPy does several times faster than it copies records.
    """
    return reports.view(np.uint32).reshape(-1, REPORT.itemsize // 4).take(order, axis=0).view(REPORT)[:, 0]


def _between(before: Table, after: Table) -> tuple[Table, Table]:
    along, across = after["along"] - before["along"], after["across"] - before["across"]
    return np.sqrt(along * along + across * across), (after["time"] - before["time"]).astype(np.float32)


def _is_impossible(distance: Table, seconds: Table) -> Table:
    return distance > FASTEST * KNOT * (seconds + _CLOCK_ERROR)


def _is_suspect(before: Table, after: Table, clearance: float) -> Table:
    """A step faster than any vessel, or a long and quick one by a vessel that says it is at rest."""
    distance, seconds = _between(before, after)
    at_rest = (before["speed"] < UNDER_WAY) & (after["speed"] < UNDER_WAY)
    moved = distance > np.maximum(clearance, UNDER_WAY * KNOT * seconds)
    suspect: Table = (before["mmsi"] == after["mmsi"]) & (_is_impossible(distance, seconds) | at_rest & moved)
    return suspect


def _without_spikes(track: Table, length: int, clearance: float) -> tuple[Table, bool]:
    """Drops each run of `length` reports that leaves the track and rejoins it; says if all were sound."""
    suspect = _is_suspect(track[:-1], track[1:], clearance)
    if not suspect.any():
        return track, True
    starts = np.flatnonzero(suspect[:-length] & suspect[length:])
    before, after = track[starts], track[starts + length + 1]
    starts = starts[(before["mmsi"] == after["mmsi"]) & ~_is_suspect(before, after, clearance)]
    # A sound report between two spikes looks like a spike itself, so take them in turn.
    dropped: list[int] = []
    for start in starts.tolist():
        if not dropped or start > dropped[-1]:
            dropped += range(start + 1, start + length + 1)
    return np.delete(track, dropped), False


def _side_changes(track: Table, clearance: float) -> Table:
    """The report just before each crossing. Swinging or jittering on the line changes no side."""
    left, offset = track["across"] > 0, np.abs(track["across"])
    clear = np.flatnonzero((offset > clearance) | (offset > _POSITION_ERROR) & (track["speed"] >= UNDER_WAY))
    vessel, side = track["mmsi"][clear], left[clear]
    arrived = clear[1:][(vessel[1:] == vessel[:-1]) & (side[1:] != side[:-1])]
    flips = np.flatnonzero(left[1:] != left[:-1])
    steps: Table = flips[np.searchsorted(flips, arrived) - 1]
    return steps
