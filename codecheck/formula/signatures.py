"""What a formula gives, before any number is known: its sort, its dimension and its axes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from ..core.errors import suggestion
from ..units.dimensions import PLAIN, Dimension
from ..units.symbols import parse_unit
from .syntax import Call, FormulaError
from .tables import Table


@dataclass(frozen=True)
class Signature:
    sort: Literal["number", "text", "truth", "data"] = "number"
    dimension: Dimension | None = PLAIN
    """None for a bare 0, which is zero in any unit."""
    axes: frozenset[str] = frozenset()
    choices: frozenset[str] = frozenset()
    """For text: all that it can be, where that is known."""

    @classmethod
    def of(cls, unit: str) -> Signature:
        """Make the signature of a unit, or of "text", "truth" or "data"."""
        return _SORTS[unit] if unit in _SORTS else cls("number", parse_unit(unit).dimension)

    def __str__(self) -> str:
        names = {"text": "text", "truth": "a condition", "data": "a data series"}
        return names.get(self.sort) or str(self.dimension or PLAIN)

    def accepts(self, other: Signature) -> bool:
        """Tell whether two values can be compared, or stand for each other."""
        either_zero = self.dimension is None or other.dimension is None
        return self.sort == other.sort and (either_zero or self.dimension == other.dimension)


NUMBER, TRUTH, TEXT = Signature(), Signature("truth"), Signature("text")
_SORTS = {"text": TEXT, "truth": TRUTH, "data": Signature("data")}


def require(found: Signature, wanted: Signature, user: str) -> Signature:
    """Refuse a value that is not what its `user` needs."""
    if not wanted.accepts(found):
        raise FormulaError(f"{user} needs {wanted}, not {found}")
    return found


def over_all(result: Signature, *others: Signature) -> Signature:
    """Give a result the axes of the other values that it depends on."""
    axes = result.axes.union(*[other.axes for other in others])
    return result if axes == result.axes else replace(result, axes=axes)


def alike(verb: str, *terms: Signature) -> Signature:
    """Find the one sort and dimension that several values must share."""
    if len(terms) == 1:
        return terms[0]
    result = next((term for term in terms if term.dimension is not None), terms[0])
    for term in terms:
        if not result.accepts(term):
            raise FormulaError(f"cannot {verb} {result} and {term}; check the formula and its units")
    choices = frozenset().union(*(t.choices for t in terms)) if all(t.choices for t in terms) else frozenset()
    return over_all(replace(result, choices=choices), *terms)


def alike_numbers(verb: str, *terms: Signature) -> Signature:
    """Find the one dimension that several numbers must share."""
    for term in terms:
        if term.sort != "number":
            raise FormulaError(f"cannot {verb} {term}; a number is needed")
    return alike(verb, *terms)


def without_axes(call: Call, listed: Signature, *single: Signature) -> Signature:
    """Take the axes of a call's `over` from its listed values. Its `single` ones must not have them."""
    if not call.over:
        raise FormulaError(f"{call.function}() needs over=axis")
    for axis in call.over:
        if axis not in listed.axes:
            raise FormulaError(f'nothing here varies over "{axis}"{suggestion(axis, sorted(listed.axes))}')
        if any(axis in term.axes for term in single):
            raise FormulaError(f'a single-valued argument of {call.function}() varies over "{axis}"')
    return replace(listed, axes=listed.axes - set(call.over))


def column_signature(table: Table, column: str) -> Signature:
    """Give the signature of one cell of a table's column."""
    unit = table.units[column]
    if unit is None:
        return replace(TEXT, choices=frozenset(table.cells(column)))
    return Signature("number", unit.dimension)
