"""Port calls, from PORT-MIS or any list of ships, to a traffic table."""

from __future__ import annotations

import calendar
import os
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import InputError, Location
from ...tables.grid import Row
from ...tables.headings import folded
from ...tables.numerals import is_blank
from .classes import Counts, Passages, Sorting, tabulate
from .coverage import DAY, Coverage, found_coverage, given_coverage
from .dates import read_dates
from .headings import CALL
from .notes import figure, note
from .options import Options
from .register import read_register
from .results import Source, Traffic
from .ships import Ship, ShipList, read_list

_PROVISIONAL = ("최초", "변경", "취소", "first", "initial", "amended", "cancelled")
_ARRIVING = ("입항", "입", "in", "inbound", "arrival")
_LEAVING = ("출항", "출", "out", "outbound", "departure")


@dataclass(frozen=True)
class _Call:
    row: Row
    ship: Ship
    count: float
    movement: str
    date_column: int | None

    @property
    def when(self) -> str:
        return "" if self.date_column is None else self.row.raw(self.date_column)


def from_port_calls(
    files: Iterable[str | os.PathLike[str]], options: Options | None = None, *, transits_per_call: int = 1
) -> Traffic:
    """Sort listed vessels into classes. Arguments are as on the command line. Raises InputError."""
    options = options or Options()
    if not 1 <= transits_per_call <= 2:
        raise InputError.at(Location("--transits-per-call"), "a call is 1 transit or 2; give one of those")
    sorting, register = Sorting.of(options), read_register(options)
    coverage = None if options.period is None else given_coverage(options.period)
    sources, lists, aside = list[Source](), list[list[_Call]](), Counter[str]()
    for file in files:
        listed = read_list(Path(file), CALL, options)
        if any(source.sha256 == listed.source.sha256 for source in sources):
            raise InputError.at(Location(str(file)), "this is the same as an earlier file; give it once")
        sources.append(listed.source)
        lists.append(_calls(listed, register.source is not None))
        aside.update(total=listed.totals, not_final=len(listed.rows) - len(lists[-1]))
    calls = _distinct([call for each in lists for call in each])
    aside["duplicate"] = sum(map(len, lists)) - len(calls)

    entries = {ship: register.find(ship) for ship in dict.fromkeys(call.ship for call in calls)}
    ships = {ship: ship.filled_from(entry) for ship, entry in entries.items()}
    passages = [
        Passages(ships[call.ship], call.count * transits_per_call, str(call.row.location))
        for call in calls
        if call.count
    ]
    arrivals, departures = (sum(c.count for c in calls if c.movement in way) for way in (_ARRIVING, _LEAVING))
    counting = note(
        "movements" if arrivals or departures else "calls",
        count=figure(sum(each.count for each in passages)),
        each=transits_per_call,
        arrivals=figure(arrivals),
        departures=figure(departures),
    )
    warnings = [note("not_final_share")] if aside["not_final"] > len(calls) else []
    method = [counting, note("all_pass")]
    coverage = coverage or _coverage(lists)
    traffic, _ = tabulate(
        Counts(passages, coverage, sources, register.source, method, warnings, aside, {}), sorting
    )
    if not traffic.classes:
        message = "no listed vessel has a usable size; check the tonnages, --register and --min-dwt"
        raise InputError.at(Location(calls[0].row.source) if calls else None, message)
    return traffic


def _calls(listed: ShipList, has_register: bool) -> list[_Call]:
    if not has_register and not {"DWT", "GT", "LOA"} & listed.columns.keys():
        message = 'no column gives GT, DWT or LOA; name one with --column "GT=HEADING", or give a --register'
        raise InputError.at(listed.heading.location, message)
    rows = [
        row for row in listed.rows if not folded(listed.text(row, "declaration")).startswith(_PROVISIONAL)
    ]
    if not rows:
        message = "there are no calls, or no final declarations, under this heading; export the list again"
        raise InputError.at(listed.heading.location, message)
    calls = []
    for row, ship in zip(rows, listed.ships(rows), strict=True):
        count = listed.number(row, "count") if "count" in listed.columns else 1.0
        if count is None:
            raise InputError.at(
                row.place(listed.columns["count"]), "the number of calls is blank; fill it in"
            )
        movement = folded(listed.text(row, "movement"))
        keys = ("departure", "arrival") if movement in _LEAVING else ("arrival", "departure")
        columns = [listed.columns[key] for key in keys if key in listed.columns]
        date_column = next((column for column in columns if not is_blank(row.raw(column))), None)
        calls.append(_Call(row, ship, count, movement, date_column))
    return calls


def _distinct(calls: list[_Call]) -> list[_Call]:
    """Only a named vessel at a time of day can be a repeat: a ferry calls several times on one date."""
    seen: dict[object, _Call] = {}
    for number, call in enumerate(calls):
        is_timed = re.search(r"\d:\d\d|\d{12}", call.when) and not re.search(r"[ T]0?0:00(:00)?$", call.when)
        seen.setdefault(
            (call.ship, call.movement, call.when) if call.ship.identity and is_timed else number, call
        )
    return list(seen.values())


def _coverage(lists: list[list[_Call]]) -> Coverage:
    spans = set()
    for calls in lists:
        dated = [(call.row, call.date_column) for call in calls if call.date_column is not None]
        # A row that counts several calls stands for a month or a year, not for its one date.
        if len(dated) < len(calls) / 2 or any(call.count > 1 for call in calls):
            message = (
                'the calls are not dated one by one; give the time they cover with --period, such as "1 yr"'
            )
            raise InputError.at(Location(calls[0].row.source), message)
        days = {calendar.timegm(date.date().timetuple()) for date in set(read_dates(dated)) if date}
        spans |= {(day, day + DAY) for day in days}
    return found_coverage(spans, lull=14 * DAY, outage=28 * DAY)
