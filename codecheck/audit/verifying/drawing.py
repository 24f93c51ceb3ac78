"""Whether two PDF content streams draw the same marks, to well within a hair's width."""

from __future__ import annotations

import re

_TOKEN = re.compile(rb"\([^()]*\)|<[0-9a-fA-F]*>|/?[^\0\t\n\f\r /<>()\[\]]+|[^\0\t\n\f\r ]")
_NUMBER = re.compile(rb"[-+]?(\d{1,12}\.?\d{0,12}|\.\d{1,12})")
_PLACE = 0.1
"""In CSS pixels, so 0.03 mm."""
_KERNING = 2
"""In thousandths of the type's size."""
_EXACT = 1e-5


def same_drawing(found: bytes, expected: bytes) -> bool:
    """Tell whether two content streams draw the same marks.

    Every operator and glyph must be the same. Only positions may differ, by rounding.
    """
    if len(found) > 2 * len(expected):
        return False
    ours, theirs = _TOKEN.findall(found), _TOKEN.findall(expected)
    if len(ours) != len(theirs):
        return False
    operator, operands_after = b"", 0
    for a, b in zip(reversed(ours), reversed(theirs), strict=True):  # an operator follows its operands
        if not _NUMBER.fullmatch(b):
            if a != b:
                return False
            if b[:1].isalpha():
                operator, operands_after = b, 0
            continue
        if a != b and not (
            _NUMBER.fullmatch(a) and abs(float(a) - float(b)) <= _margin(operator, operands_after)
        ):
            return False
        operands_after += 1
    return True


def _margin(operator: bytes, operands_after: int) -> float:
    if operator in (b"m", b"l", b"c", b"re") or (operator in (b"Tm", b"cm") and operands_after < 2):
        return _PLACE
    return _KERNING if operator == b"TJ" else _EXACT
