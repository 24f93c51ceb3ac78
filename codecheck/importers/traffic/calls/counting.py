"""Port calls, from PORT-MIS or any list of ships, to a traffic table."""

from __future__ import annotations

import calendar
import os
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from ....core.errors import InputError, Location, quoted, suggestion
from ....core.text import Text
from ....tables.brackets import name_and_brackets
from ....tables.columns import is_headed
from ....tables.grid import Row
from ....tables.headings import folded
from ....tables.numerals import is_blank
from ..classes import Counts, Passages, Sorting, tabulate
from ..coverage import DAY, Coverage, found_coverage, given_coverage, shortfalls
from ..dates import read_dates
from ..headings import CALL
from ..notes import figure, note
from ..options import Options
from ..register import read_register
from ..results import Source, Traffic
from ..ships import LARGEST, Ship, ShipList, read_list
from .count_columns import refuse_dated_rates, refuse_unread_counts

_PROVISIONAL = ("최초", "변경", "취소", "first", "initial", "amended", "cancelled")
_ARRIVING = ("입항", "입", "in", "inbound", "arrival")
_LEAVING = ("출항", "출", "out", "outbound", "departure")
_OUTAGE = 28
"""Days with no call that are taken as a break in the records."""
_UNMATCHED = 0.1
"""The share by which arrivals and departures may differ, for the ships in port at each end of the period."""


@dataclass(frozen=True)
class _Call:
    row: Row
    ship: Ship
    count: float
    movement: str
    date_column: int | None
    is_tug: bool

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
    read = list[ShipList]()
    for file in files:
        listed = read_list(Path(file), CALL, options)
        if any(each.source.sha256 == listed.source.sha256 for each in read):
            raise InputError.at(Location(str(file)), "this is the same as an earlier file; give it once")
        read.append(listed)
    cells = [cell for listed in read for cell in listed.heading.cells]
    for ignored in options.ignore:
        if not any(is_headed(cell, ignored) for cell in cells):
            hint = suggestion(ignored, cells) or "; correct it"
            raise InputError.at(Location("--ignore"), f"no column is headed {quoted(ignored)}{hint}")
    sources, lists, aside = [listed.source for listed in read], list[list[_Call]](), Counter[str]()
    coverage = _rated(read) if options.period is None else given_coverage(options.period)
    for listed in read:
        years = coverage.years if coverage and listed.is_rate else 1.0
        lists.append(_calls(listed, register.source is not None, years))
        aside.update(total=listed.totals, not_final=len(listed.rows) - len(lists[-1]))
    distinct = _distinct(lists)
    calls = [call for each in distinct for call in each]
    aside["duplicate"] = sum(map(len, lists)) - len(calls)
    warnings = [note("not_final_share")] if aside["not_final"] > len(calls) else []

    arrivals, departures = _moving(calls, _ARRIVING), _moving(calls, _LEAVING)
    # The lanes share a table that has both directions, so there a call must bring its own return.
    adds_returns = bool(arrivals and departures) and transits_per_call == 1
    returns = _unmatched(distinct) if adds_returns else [0.0] * len(distinct)
    if any(returns):
        warnings.append(note("unmatched", count=figure(abs(arrivals - departures))))
    continued = [0.0] * len(distinct)
    if coverage is None:
        days = [_days(each) for each in lists]
        spans = {(day * DAY, (day + 1) * DAY) for each in days for day in each.values()}
        coverage = found_coverage(spans, lull=14 * DAY, outage=_OUTAGE * DAY)
        continued = _continued(distinct, days, sources, warnings)

    entries = {ship: register.find(ship) for ship in dict.fromkeys(call.ship for call in calls)}
    ships = {ship: ship.filled_from(entry) for ship, entry in entries.items()}
    passages, unlisted = list[Passages](), list[Passages]()
    commoner = _ARRIVING if arrivals > departures else _LEAVING
    for each, back, further in zip(distinct, returns, continued, strict=True):
        for call in (call for call in each if call.count):
            count = call.count * (2 if adds_returns and not call.movement else transits_per_call)
            is_tug = call.is_tug or entries[call.ship].is_tug
            passages.append(Passages(ships[call.ship], count, str(call.row.location), is_tug=is_tug))
            if more := (1 + back * (call.movement in commoner)) * (1 + further) - 1:
                unlisted.append(replace(passages[-1], count=count * more))
    counting = note(
        "movements" if arrivals or departures else "calls",
        count=figure(sum(each.count for each in passages)),
        each=transits_per_call,
        arrivals=figure(arrivals),
        departures=figure(departures),
    )
    twice = _moving(calls, ("",)) if adds_returns else 0
    method = [
        counting,
        *([note("calls_twice", count=figure(twice))] if twice else []),
        note("all_pass"),
        *(text for listed in read for text in (*_heading_notes(listed), *_unread_columns(listed))),
    ]
    counts = Counts(
        passages, coverage, sources, register.source, method, warnings, aside, {}, unlisted, "unlisted"
    )
    traffic, _ = tabulate(counts, sorting)
    if not traffic.classes:
        message = "no listed vessel has a usable size; check the tonnages, --register and --min-dwt"
        raise InputError.at(Location(calls[0].row.source) if calls else None, message)
    return traffic


def _rated(read: list[ShipList]) -> Coverage | None:
    """Lists that all give rates need no period, and stand for one year."""
    rates = [listed for listed in read if listed.is_rate]
    if rates and len(rates) < len(read):
        message = (
            'this list gives a rate and others do not; give the time they cover with --period, as "1 yr"'
        )
        raise InputError.at(rates[0].heading.location, message)
    return Coverage(1.0, note("period_of_rates")) if rates else None


def _calls(listed: ShipList, has_register: bool, years: float) -> list[_Call]:
    """Give a list's final calls. `years` turns its calls a year into those of the period."""
    if not has_register and not {"DWT", "GT", "LOA"} & listed.columns.keys():
        message = 'no column gives GT, DWT or LOA; name one with --column "GT=HEADING", or give a --register'
        raise InputError.at(listed.heading.location, message)
    rows = [
        row for row in listed.rows if not folded(listed.text(row, "declaration")).startswith(_PROVISIONAL)
    ]
    if not rows:
        message = "there are no calls, or no final declarations, under this heading; export the list again"
        raise InputError.at(listed.heading.location, message)
    refuse_unread_counts(listed)
    if listed.is_rate:
        refuse_dated_rates(listed)
    calls = []
    for row, ship in zip(rows, listed.ships(rows), strict=True):
        count = listed.number(row, "count") if "count" in listed.columns else 1.0
        if count is None:
            raise InputError.at(
                row.place(listed.columns["count"]), "the number of calls is blank; fill it in"
            )
        movement = folded(listed.text(row, "movement"))
        if movement and "count" in listed.columns and listed.meanings["count"].each_way:
            message = (
                f"{quoted(listed.heading.raw(listed.columns['count']))} implies a return, but this row names "
                'its direction; head the column "calls" if each direction has its rows, or remove this column'
            )
            raise InputError.at(row.place(listed.columns["movement"]), message)
        keys = ("departure", "arrival") if movement in _LEAVING else ("arrival", "departure")
        columns = [listed.columns[key] for key in keys if key in listed.columns]
        date_column = next((column for column in columns if not is_blank(row.raw(column))), None)
        calls.append(_Call(row, ship, count * years, movement, date_column, listed.is_tug(row)))
    return calls


def _heading_notes(listed: ShipList) -> list[Text]:
    """Say how each heading was read that states more than a name and a unit of size."""
    notes = []
    for key, column in listed.columns.items():
        heading = " ".join(listed.heading.raw(column).replace(",", " ").split())[:60]
        about = {"name": listed.source.name, "heading": heading}
        if key not in LARGEST:
            notes += [note("read_as", **about, key=key)] if name_and_brackets(heading)[1] else []
            continue
        meaning = listed.meanings[key]
        notes += [note("multiplied", **about, factor=10**meaning.power)] if meaning.power else []
        notes += [note("rate", **about, unit=meaning.unit)] if key == "count" and meaning.unit else []
        notes += [note("each_way", **about)] if meaning.each_way else []
    return notes


def _unread_columns(listed: ShipList) -> list[Text]:
    cells = enumerate(listed.heading.cells)
    headings = [cell[:40] for column, cell in cells if cell and column not in listed.columns.values()]
    return [note("unread_columns", name=listed.source.name, headings="; ".join(headings))] if headings else []


def _distinct(lists: list[list[_Call]]) -> list[list[_Call]]:
    """Only a named vessel at a time of day can be a repeat: a ferry calls several times on one date."""
    seen: set[object] = set()

    def is_new(call: _Call) -> bool:
        if re.match(r"(?:오[전후] ?)?\d\d?:\d\d", call.when):  # a timetable's hour, with no date
            return True
        is_timed = re.search(r"\d:\d\d|\d{12}", call.when) and not re.search(r"[ T]0?0:00(:00)?$", call.when)
        key = call.ship, call.movement, call.when
        is_repeat = key in seen and call.ship.identity and is_timed
        seen.add(key)
        return not is_repeat

    return [list(filter(is_new, calls)) for calls in lists]


def _moving(calls: list[_Call], way: tuple[str, ...]) -> float:
    return sum(call.count for call in calls if call.movement in way)


def _unmatched(lists: list[list[_Call]]) -> list[float]:
    """Give the share of each list's movements in the commoner direction that no other movement matches."""
    pairs = [(_moving(calls, _ARRIVING), _moving(calls, _LEAVING)) for calls in lists]
    if sum(a - b for a, b in pairs) < 0:
        pairs = [(b, a) for a, b in pairs]
    excess = sum(a - b for a, b in pairs)
    if excess <= _UNMATCHED * sum(a for a, _ in pairs):
        return [0.0] * len(lists)
    share = excess / sum(max(a - b, 0) for a, b in pairs)
    return [share * (a - b) / a if a > b else 0.0 for a, b in pairs]


def _days(calls: list[_Call]) -> dict[int, int]:
    """Give the day, counted from 1970, of each line of a list that has a date."""
    dated = [(call.row, call.date_column) for call in calls if call.date_column is not None]
    # A row that counts several calls stands for a month or a year, not for its one date.
    if len(dated) < len(calls) / 2 or any(call.count > 1 for call in calls):
        message = 'the calls are not dated one by one; give the time they cover with --period, such as "1 yr"'
        raise InputError.at(Location(calls[0].row.source), message)
    dates = zip(dated, read_dates(dated), strict=True)
    return {row.line: calendar.timegm(date.date().timetuple()) // DAY for (row, _), date in dates if date}


def _continued(
    lists: list[list[_Call]], days: list[dict[int, int]], sources: list[Source], warnings: list[Text]
) -> list[float]:
    """Give the share by which each list would grow over the days that the others cover, and warn of it."""
    kept = [
        [dated[call.row.line] for call in calls if call.row.line in dated]
        for calls, dated in zip(lists, days, strict=True)
    ]
    shares = []
    for source, (covered, lacking) in zip(sources, shortfalls(kept, _OUTAGE), strict=True):
        shares.append(lacking / covered if lacking else 0.0)
        if lacking:
            warnings.append(note("short_list", name=source.name, days=round(covered), missing=round(lacking)))
    return shares
