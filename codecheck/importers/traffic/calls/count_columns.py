"""How many calls a row stands for, where its list gives a rate or may hide a count."""

from __future__ import annotations

import re

from ....core.errors import InputError, quoted
from ....tables.brackets import name_and_brackets, one_of, qualifiers
from ....tables.headings import folded
from ....tables.numerals import is_blank
from ....units.dimensions import PLAIN
from ..dates import read_dates
from ..ships import LARGEST, ShipList

_COUNT = re.compile(
    r"(?i)(?<![a-z])(?:(?:call|transit|trip|sailing|voyage|visit|passage|crossing|movement|arrival|departure"
    r"|ship|vessel|time|run)s|count|freq(?:uency)?|qty)(?![a-z])|횟수|회수|척수|건수|편수|빈도|통[항행]량"
)
_NO_COUNT = re.compile(
    r"(?i)(?<![a-z])(?:draft|draught|depth|height|speed|length|beam|breadth|tonnage|[dgn]r?w?t|teu|cargo|crew"
    r"|passengers?|berth|built|year|month|id|code|imo|mmsi)(?![a-z])"
    r"|흘수|깊이|높이|속[도력]|길이|너비|톤수|화물|선원|승객|여객|선석|[연년]도|번호|코드"
)
_SERIAL = "입항횟수"
"""PORT-MIS numbers each call of a vessel under this heading."""
_PERIODS = ("year", "month", "week", "quarter", "연도", "년도", "연월", "년월", "월", "분기")


def refuse_unread_counts(listed: ShipList) -> None:
    """Refuse a column that is not read but may count calls, since each row would then be one call."""
    if "count" in listed.columns:
        return
    suspects = [column for column in listed.unread if _may_be_counts(listed, column)]
    is_dated = bool(suspects) and _is_dated(listed)
    for column in suspects:
        heading = listed.heading.raw(column)
        _, words = qualifiers(heading, is_count=True)
        is_named = bool(words or _COUNT.search(heading))
        if is_named and not (is_dated and folded(heading) == _SERIAL):
            raise _unread_count(listed, column)
        if not is_dated and not _NO_COUNT.search(heading):
            raise _unread_count(listed, column)


def _unread_count(listed: ShipList, column: int) -> InputError:
    heading = " ".join(listed.heading.raw(column).split())[:60]
    message = (
        f"{quoted(heading)} is not read, so each row would be one call; if it counts calls, give "
        f'--column "count={heading}", and otherwise --ignore "{heading}"'
    )
    return InputError.at(listed.heading.place(column), message)


def _may_be_counts(listed: ShipList, column: int) -> bool:
    """Numbers with a unit of size count nothing, nor do those that number the rows."""
    amounts = map(one_of, name_and_brackets(listed.heading.raw(column))[1])
    units = [amount.unit for amount in amounts if amount]
    if any(unit.dimension != PLAIN and not unit.text.startswith("1/") for unit in units):
        return False
    cells = [row.raw(column) for row in listed.rows if not is_blank(row.raw(column))]
    found = (re.match(r"(\d[\d,.' ]*+)(?![-:]|/\d)", cell[:30]) for cell in cells)
    numbers = [int(re.sub(r"[.,]\d\d?$|[.,]\d{4,}$|\D", "", match[1].strip())) for match in found if match]
    is_serial = len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
    is_serial &= not _COUNT.search(listed.heading.raw(column))
    return (
        2 * len(numbers) > len(cells) and any(1 != n <= LARGEST["count"] for n in numbers) and not is_serial
    )


def _is_dated(listed: ShipList) -> bool:
    """A list whose dates all open or close a month may hold monthly totals."""
    columns = [listed.columns[key] for key in ("arrival", "departure") if key in listed.columns]
    try:
        dates = read_dates([(row, column) for row in listed.rows for column in columns])
    except InputError:
        return False
    return any(date and (1 < date.day < 28 or date.hour) for date in dates)


def refuse_dated_rates(listed: ShipList) -> None:
    """Refuse a rate over rows of several dates, which may be standing services or each period's total."""
    columns = [listed.columns[key] for key in ("arrival", "departure") if key in listed.columns]
    dates = [{row.raw(c) for row in listed.rows if re.search(r"\d{4}", row.raw(c))} for c in columns]
    columns = [column for column in listed.unread if folded(listed.heading.raw(column)) in _PERIODS]
    dates += [{row.raw(column) for row in listed.rows} - {""} for column in columns]
    if any(len(each) > 1 for each in dates):
        column = listed.columns["count"]
        message = (
            f"{quoted(listed.heading.raw(column))} is a rate, but the rows are of several dates; if each is "
            'the total for its date, head it "calls" and give --period, and otherwise remove the dates'
        )
        raise InputError.at(listed.heading.place(column), message)
