"""What a workbook cell's number format says that its number means."""

from __future__ import annotations

import re
from functools import lru_cache

from ...units.symbols import parse_unit

_LITERALS = r'"([^"]*)"|\\(.)'
# A workbook gives only the number of a built-in format. These are the East Asian and Thai ones.
_LOCAL_DATES = frozenset((*range(27, 37), *range(50, 59), *range(71, 82)))
_THAI_PERCENTAGES = (67, 68)


def format_code(number: int, code: str | None) -> str:
    """Give a format's code, or one of the same meaning for a built-in format that depends on the locale."""
    if code and code != "General":
        return code
    return "yyyy-mm-dd" if number in _LOCAL_DATES else "0%" if number in _THAI_PERCENTAGES else ""


def _pattern(section: str) -> str:
    return re.sub(rf"{_LITERALS}|\[[^\]]*\]|[_*].", "", section)


@lru_cache(maxsize=512)
def shows_date(code: str) -> bool:
    """Tell whether a format shows a date or a time, if only an era's year, a weekday or elapsed hours."""
    section = code[:300].split(";")[0].lower()
    if re.search(r"\[(?:h+|m+|s+|\$-f[48]00|\$-x-sys\w+)\]", re.sub(_LITERALS, "", section)):
        return True
    pattern = re.sub(r"general|standard|g/\w+|(?<=s)[.,]0+", "", _pattern(section))
    return not re.search("[0#?@]", pattern) and bool(re.search("[ymdhsegbวดปชนท]|aaa", pattern))


@lru_cache(maxsize=512)
def shown_unit(code: str) -> str | None:
    """Give the `%` or the unit that a format prints after the number, or "" if it prints neither.

    Give None if the format rescales the number.
    """
    section = code[:300].split(";")[0]
    pattern = _pattern(section)
    if re.search(r"[0#],+(?![0#?,])", pattern):
        return None
    if "%" in pattern:
        return "%"
    shown = "".join(text or character for text, character in re.findall(_LITERALS, section)).strip()
    try:
        return f" {shown}" if parse_unit(shown).text else ""
    except ValueError:
        return ""
