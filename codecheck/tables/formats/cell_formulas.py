"""Whether the values that a workbook has saved for its formulas can be believed.

Plain arithmetic is done again, but only to confirm a saved value or to refuse it. No number that is
computed here reaches a model.
"""

from __future__ import annotations

import math
import operator
import re
import struct
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from statistics import fmean

from ...core import limits

Cell = tuple[int, int]
"""The row and the column, counted from 0."""

_REFERENCE = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}"
_TOKEN = re.compile(rf"[A-Z]+\(|{_REFERENCE}(?::{_REFERENCE})?|[0-9.]+(?:E[+-]?[0-9]+)?|\S")
_LEVELS: tuple[dict[str, Callable[[float, float], float]], ...] = (
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
    {"^": math.pow},
)
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM(": math.fsum,
    "MAX(": max,
    "MIN(": min,
    "AVERAGE(": fmean,
}

# Records of an xls sheet.
_FORMULA, _END, _CALCULATION_MODE, _UNCALCULATED, _CALCULATE_ON_SAVE = 0x06, 0x0A, 0x0D, 0x5E, 0x5F


@dataclass(frozen=True)
class Formula:
    text: str
    origin: Cell
    """Where the text was written. A formula that was filled down or across is saved only there."""


@dataclass(frozen=True)
class Calculation:
    """What an xlsx workbook says of its own saved values."""

    is_pending: bool = False
    is_rounded: bool = False
    """Excel's "precision as displayed", under which a right value differs from its formula's."""

    @classmethod
    def of(cls, workbook_xml: bytes) -> Calculation:
        """Read from a workbook's XML whether it awaits calculation, and whether it rounds its values."""
        element = re.search(rb"<(?:\w+:)?calcPr\b[^>]*", workbook_xml)
        said = dict(re.findall(rb"""(\w+)\s*=\s*["'](\w*)""", element[0] if element else b""))
        off = {key for key, word in said.items() if word in (b"0", b"false")}
        is_pending = (
            said.get(b"fullCalcOnLoad") in (b"1", b"true")
            or b"calcCompleted" in off
            or (said.get(b"calcMode") == b"manual" and b"calcOnSave" in off)
        )
        return cls(is_pending, b"fullPrecision" in off)


def stale_cells(
    formulas: Mapping[Cell, Formula], saved: Mapping[Cell, float | None], calculation: Calculation
) -> set[Cell]:
    """Find the formulas whose saved values are not to be read.

    `saved` has None for a cell that is no number. Where the workbook awaits calculation, or one value proves
    wrong, only confirmed values are believed.
    """
    arithmetic, wrong, unknown = _Arithmetic(saved), set[Cell](), set[Cell]()
    readers = defaultdict[Cell, list[Cell]](list)
    for cell, formula in formulas.items():
        value, stored = arithmetic.value(formula, cell), saved.get(cell)
        if value is None or stored is None:
            unknown.add(cell)
        elif not math.isclose(value, stored, rel_tol=1e-6, abs_tol=1e-12 * arithmetic.largest):
            (unknown if calculation.is_rounded else wrong).add(cell)
        for source in arithmetic.read & formulas.keys():
            readers[source].append(cell)
    stale = wrong | unknown if wrong or calculation.is_pending else set()
    waiting = list(stale)
    while waiting:
        reached = set(readers.pop(waiting.pop(), ())) - stale
        stale |= reached
        waiting += reached
    return stale


class _Arithmetic:
    """Numbers, operators and sums over the saved values of one sheet, with Excel's precedence."""

    def __init__(self, saved: Mapping[Cell, float | None]) -> None:
        self.saved, self.steps = saved, 0
        self.tokens: list[str] = []
        self.shift: Cell = (0, 0)
        self.read: set[Cell] = set()
        self.largest = 0.0
        """Of the numbers read, since Excel rounds a difference of nearly equal ones to zero."""

    def value(self, formula: Formula, cell: Cell) -> float | None:
        """None for a formula that is more than plain arithmetic."""
        self.shift = (cell[0] - formula.origin[0], cell[1] - formula.origin[1])
        self.read, self.largest = set(), 1.0
        try:
            self._spend(len(formula.text))
            self.tokens = ["", *reversed(_TOKEN.findall(formula.text.removeprefix("=")))]
            value = self._operation(0)
        except (ValueError, ArithmeticError, IndexError, RecursionError):
            return None
        return value if self.tokens == [""] else None

    def _spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > limits.WORKBOOK_STEPS:
            raise ValueError("too much to confirm")

    def _takes(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def _operation(self, level: int) -> float:
        if level == len(_LEVELS):
            value = self._operand()
            return value / 100 if self._takes("%") else value
        value = self._operation(level + 1)
        while self.tokens[-1] in _LEVELS[level]:
            value = _LEVELS[level][self.tokens.pop()](value, self._operation(level + 1))
        return value

    def _operand(self) -> float:
        token = self.tokens.pop()
        if token in ("+", "-"):
            return self._operand() * (-1 if token == "-" else 1)
        if token == "(" or token in _FUNCTIONS:
            values = [self._operation(0)] if token == "(" else self._arguments()
            if not self._takes(")"):
                raise ValueError(token)
            return _FUNCTIONS.get(token, math.fsum)(values)
        if not re.fullmatch(_REFERENCE, token):
            return float(token)
        if self.saved.get(self._cell(token), 0.0) is None:
            raise ValueError("text may stand for a number")
        return math.fsum(self._numbers(token))

    def _arguments(self) -> list[float]:
        values: list[float] = []
        while True:
            is_range = re.match(_REFERENCE, self.tokens[-1]) and self.tokens[-2] in (",", ")")
            values += self._numbers(self.tokens.pop()) if is_range else [self._operation(0)]
            if not self._takes(","):
                return values

    def _numbers(self, reference: str) -> list[float]:
        """A range's numbers, without its text and its empty cells."""
        rows, columns = zip(*map(self._cell, reference.split(":")), strict=True)
        down, across = range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1)
        self._spend(len(down) * len(across))
        cells = [(row, column) for row in down for column in across]
        self.read.update(cells)
        numbers = [number for number in map(self.saved.get, cells) if number is not None]
        self.largest = max([self.largest, *map(abs, numbers)])
        return numbers

    def _cell(self, reference: str) -> Cell:
        ((fixed_column, letters, fixed_row, digits),) = re.findall(r"(\$?)([A-Z]+)(\$?)([0-9]+)", reference)
        column = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
        return (
            int(digits) - 1 + (0 if fixed_row else self.shift[0]),
            column - 1 + (0 if fixed_column else self.shift[1]),
        )


def stale_xls_cells(stream: bytes, position: int) -> set[Cell]:
    """Find the formulas whose saved values are not to be read, in the xls sheet at `position`.

    That is where the sheet's records start. Its formulas are not confirmed, so all are stale or none is.
    """
    formulas: dict[Cell, bytes] = {}
    settings: dict[int, bytes] = {}
    while _END not in settings and position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        record, position = stream[position + 4 : position + 4 + size], position + 4 + size
        if kind == _FORMULA:
            formulas[struct.unpack_from("<HH", record)] = record
        else:
            settings[kind] = record
    is_manual = settings.get(_CALCULATION_MODE) == settings.get(_CALCULATE_ON_SAVE) == b"\0\0"
    # A program that computes nothing saves empty text for every formula, though none of them has a "".
    is_blank = all(
        record[6] == 3 and record[12:14] == b"\xff\xff" and b"\x17\0" not in record[22:]
        for record in formulas.values()
    )
    return set(formulas) if _UNCALCULATED in settings or is_manual or is_blank else set()
