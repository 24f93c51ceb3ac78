"""How long the records watched the waterway."""

from __future__ import annotations

import calendar
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from statistics import median_low

from ...core.text import Text
from .notes import figure, note
from .options import number_in

DAY = 86_400
_YEAR_DAYS = 365.25
_SHORT = 0.9
"""Years. A list for one calendar year may lack its first and last few days."""


@dataclass(frozen=True)
class Coverage:
    years: float
    method: Text
    warnings: tuple[Text, ...] = ()


def given_coverage(period: str) -> Coverage:
    """Take the period from `--period`, with a warning if it is short."""
    years = number_in("year", "--period", period, most="200 year")
    return Coverage(years, note("period_given", years=figure(years)), _if_short(years, years * _YEAR_DAYS))


def found_coverage(spans: Iterable[tuple[int, int]], lull: int, outage: int) -> Coverage:
    """Find the period watched, from the spans of seconds since 1970 that have records.

    A break of `outage` or more is not counted, and a shorter one over `lull` is warned of. Leaving a break
    out raises the yearly counts, and keeps one wrong date from stretching the period.
    """
    (first, last), *others = sorted(spans)
    runs, quiet = [[first, last]], 0
    for start, end in others:
        pause = start - runs[-1][1]
        if pause >= outage:
            runs.append([start, end])
        else:
            runs[-1][1] = max(runs[-1][1], end)
            quiet += pause if pause > lull else 0
    last = runs[-1][1] - 1
    days = sum(end - start for start, end in runs) / DAY
    years = sum(_in_years(end) - _in_years(start) for start, end in runs)
    warnings = _if_short(years, days)
    if len(runs) > 1:
        warnings += (note("outages", count=len(runs) - 1, days=figure((last + 1 - first) / DAY - days, 4)),)
    if quiet:
        warnings += (note("lulls", days=figure(quiet / DAY, 3)),)
    dates = {
        key: f"{datetime.fromtimestamp(at, UTC):%Y-%m-%d}" for key, at in (("first", first), ("last", last))
    }
    return Coverage(
        years, note("period_found", **dates, days=figure(days, 5), years=figure(years, 5)), warnings
    )


def shortfalls(lists: Sequence[Sequence[int]], outage: int) -> list[tuple[float, float]]:
    """Give the days that each list covers, and the further days of the period on which it is lacking.

    A list is the day of each of its calls. Lists that follow one another make one record, so a list is
    lacking only on the days that have fewer lists than its own days do.
    """
    dates = sorted({day for days in lists for day in days})
    watched = set(dates).union(*(range(a, b) for a, b in pairwise(dates) if b - a <= outage))
    ranges = [range(min(days), max(days) + 1) if days else range(0) for days in lists]
    depth = {day: sum(day in each for each in ranges) for day in watched}
    found = []
    for days, own in zip(lists, ranges, strict=True):
        inside = [count for day, count in depth.items() if day in own]
        usual = median_low(inside or [0])
        lacking = sum(count < usual for day, count in depth.items() if day not in own)
        # A list begins before its first call and ends after its last. A single call shows no period.
        ends = min(lacking, 2 * len(inside) / (len(days) - 1)) if len(days) > 1 else lacking
        covered, lacking_days = len(inside) + ends, lacking - ends
        found.append((covered, lacking_days if covered < _SHORT * (covered + lacking_days) else 0))
    return found


def beyond_records(given: Coverage, found: Coverage) -> list[Text]:
    """Warn of a given period that the records do not fill, since it thins the traffic."""
    days, covered = given.years * _YEAR_DAYS, found.years * _YEAR_DAYS
    is_longer = _SHORT * days > covered + 1
    return [note("long_period", days=figure(days, 3), covered=figure(covered, 3))] if is_longer else []


def _in_years(seconds: int) -> float:
    """By the calendar, so that a whole year of records is exactly one year, leap or not."""
    year = datetime.fromtimestamp(seconds, UTC).year
    start = calendar.timegm((year, 1, 1, 0, 0, 0))
    return year - 2000 + (seconds - start) / ((365 + calendar.isleap(year)) * DAY)


def _if_short(years: float, days: float) -> tuple[Text, ...]:
    return (note("short_period", days=figure(days, 3)),) if years < _SHORT else ()
