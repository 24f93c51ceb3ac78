"""The dates of port calls, as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime

from ...core.errors import InputError, quoted
from ...tables.grid import Row
from ...tables.numerals import is_blank

_CLOCK = r"(\d{1,2})[:시] ?(\d\d)분?(?::(\d\d)(?:\.\d+)?)?"
_TIME = rf"(?:[ T]*(오전|오후)? ?{_CLOCK} ?([AaPp][Mm])?(?:Z|[+-]\d\d:?\d\d)?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-./년] ?(\d\d?)[-./월] ?(\d\d?)[.일]?{_TIME}", re.ASCII)
_YEAR_LAST = re.compile(rf"(\d\d?)[-./](\d\d?)[-./](\d{{4}}){_TIME}", re.ASCII)
_NAMED = re.compile(rf"(\d\d?)[- ]([A-Za-z]{{3}})[a-z]*[- ](\d{{4}}|\d\d){_TIME}", re.ASCII)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?: ?()(\d\d)(\d\d)(\d\d)?())?", re.ASCII)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_REMEDY = 'write dates like 2010-01-31, or give the time that the list covers with --period, such as "1 yr"'


def read_dates(cells: Sequence[tuple[Row, int]]) -> list[datetime | None]:
    """Read the date in each cell, or None for a blank. Raises InputError.

    Whether 01/02/2010 has its day first must be shown by another date in the list.
    """
    texts = [" ".join(row.raw(column)[:60].split()) for row, column in cells]
    unsure = [(number, m) for number, text in enumerate(texts) if (m := _YEAR_LAST.fullmatch(text))]
    is_day_first, is_month_first = (any(int(match[part]) > 12 for _, match in unsure) for part in (1, 2))
    if unsure and is_day_first == is_month_first:
        row, column = cells[unsure[0][0]]
        message = f"{quoted(texts[unsure[0][0]])} may have its day or its month first; {_REMEDY}"
        raise InputError.at(row.place(column), message)
    dates = []
    for text, (row, column) in zip(texts, cells, strict=True):
        try:
            dates.append(None if is_blank(text) else parse_date(text, is_day_first))
        except ValueError:
            raise InputError.at(row.place(column), f"{quoted(text)} is not a date; {_REMEDY}") from None
    return dates


def parse_date(text: str, is_day_first: bool) -> datetime:
    """Read a date from 1970 to 2099, with its time of day if it has one. Raises ValueError.

    `is_day_first` settles a date such as 01/02/2010.
    """
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        year, month, day = map(int, match.groups()[:3])
    elif match := _YEAR_LAST.fullmatch(text):
        first, second, year = map(int, match.groups()[:3])
        day, month = (first, second) if is_day_first else (second, first)
    elif match := _NAMED.fullmatch(text):
        day, month = int(match[1]), _MONTHS.index(match[2].lower()) + 1
        year = int(match[3]) if len(match[3]) == 4 else datetime.strptime(match[3], "%y").year
    else:
        raise ValueError(text)
    hour, minute, second = (int(part or 0) for part in match.groups()[4:7])
    if half := (match[4] or match[8] or "").lower():
        hour = hour % 12 + 12 * (half in ("pm", "오후"))
    if not 1970 <= year < 2100:
        raise ValueError(text)
    return datetime(year, month, day, hour, minute, second)
