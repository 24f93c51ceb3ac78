"""How the functions of the language treat dimensions and axes. Each function names one of these."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Generic, TypeAlias, TypeVar

from ...units.dimensions import ANGLE, PLAIN
from ..signatures import (
    NUMBER,
    TEXT,
    TRUTH,
    Signature,
    alike,
    alike_numbers,
    column_signature,
    over_all,
    require,
    without_axes,
)
from ..syntax import Call, FormulaError
from ..tables import Table

T = TypeVar("T")


@dataclass(frozen=True)
class Operands(Generic[T]):
    """What a call is given: signatures while it is proved, and fields while it is evaluated."""

    call: Call
    terms: list[T]
    options: dict[str, T] = field(default_factory=dict)
    column: tuple[Table, str] | None = None
    """The column that a function of a table reads. `terms` are then its keys."""


DimensionRule: TypeAlias = Callable[[Operands[Signature]], Signature]


def _counted(given: Operands[Signature], count: int) -> list[Signature]:
    if len(given.terms) != count:
        raise FormulaError(f"{given.call.function}() takes {count} argument{'s' * (count > 1)}")
    return given.terms


def _one_number(given: Operands[Signature]) -> Signature:
    term = alike_numbers(f"take {given.call.function}() of", *_counted(given, 1))
    return replace(term, dimension=term.dimension or PLAIN)


def plain_to_plain(given: Operands[Signature]) -> Signature:
    """Take a plain number, and give one."""
    return require(_one_number(given), NUMBER, f"{given.call.function}()")


def plain_to_angle(given: Operands[Signature]) -> Signature:
    """Take a plain number, and give an angle."""
    return replace(plain_to_plain(given), dimension=ANGLE)


def angle_to_plain(given: Operands[Signature]) -> Signature:
    """Take an angle or a number of radians, and give a plain number."""
    angle = _one_number(given)
    return replace(angle, dimension=PLAIN) if angle.dimension == ANGLE else plain_to_plain(given)


def to_the_power(exponent: Fraction | int) -> DimensionRule:
    """Make the rule of a function that takes any quantity, and raises its dimension to a power."""

    def rule(given: Operands[Signature]) -> Signature:
        term = _one_number(given)
        return replace(term, dimension=(term.dimension or PLAIN) ** exponent)

    return rule


def two_alike_to_angle(given: Operands[Signature]) -> Signature:
    """Take two quantities of one dimension, and give an angle."""
    return replace(alike_numbers("compare", *_counted(given, 2)), dimension=ANGLE)


def anything_to_truth(given: Operands[Signature]) -> Signature:
    """Take a value of any sort, and give a condition."""
    return over_all(TRUTH, *_counted(given, 1))


def one_of_several(given: Operands[Signature]) -> Signature:
    """Take two or more values of one sort, and give one of them."""
    if len(given.terms) < 2:
        raise FormulaError(f"{given.call.function}() takes two or more values")
    return alike("choose between", *given.terms)


def extreme(given: Operands[Signature]) -> Signature:
    """Take several quantities, or one over an axis, and give one of them."""
    if given.call.over:
        return quantity_over_rows(given)
    if len(given.terms) < 2 or given.options:
        raise FormulaError(f"{given.call.function}() takes two or more values, or one with over=axis")
    return alike_numbers("compare", *given.terms)


def quantity_over_rows(given: Operands[Signature]) -> Signature:
    """Take a quantity over some axes, and give one of its dimension."""
    _one_number(given)
    return _over_rows(given)


def plain_over_rows(given: Operands[Signature]) -> Signature:
    """Take a plain number over some axes, and give one."""
    plain_to_plain(given)
    return _over_rows(given)


def truth_over_rows(given: Operands[Signature]) -> Signature:
    """Take a condition over some axes, or over all if none is named, and give one."""
    require(_counted(given, 1)[0], TRUTH, f"{given.call.function}()")
    return _over_rows(given, over_every_axis=not given.call.over)


def ranked_over_rows(given: Operands[Signature]) -> Signature:
    """Take any value and a quantity that ranks its rows, and give that value."""
    alike_numbers(f"take {given.call.function}() of", _counted(given, 2)[1])
    return _over_rows(given)


def _over_rows(given: Operands[Signature], over_every_axis: bool = False) -> Signature:
    options = given.options
    rows = over_all(*given.terms)
    if "where" in options:
        rows = over_all(rows, require(options["where"], TRUTH, "where="))
    if given.call.before:
        if options.keys() - {"where"}:
            raise FormulaError("before= takes no by= or empty=; with no row above, the sum is zero")
        return replace(rows, axes=rows.axes | set(given.call.over))
    result = replace(rows, axes=frozenset()) if over_every_axis else without_axes(given.call, rows)
    if "empty" in options:
        result = alike("choose between", result, options["empty"])
    if "by" in options:
        result = over_all(result, rows, require(options["by"], TEXT, "by="))
    return result


def point_on_curve(given: Operands[Signature]) -> Signature:
    """Take an abscissa and the two lists of a curve's points, and give an ordinate."""
    x, xs, ys = _counted(given, 3)
    alike_numbers("compare", x, xs)
    points = over_all(alike_numbers("interpolate", ys), xs)
    return over_all(without_axes(given.call, points, x), x)


def cell_of_table(given: Operands[Signature]) -> Signature:
    """Take keys that match a table's first columns, and give a cell of another."""
    assert given.column is not None
    (table, column), keys = given.column, given.terms
    if len(keys) > list(table.units).index(column):
        raise FormulaError(f"too many keys: they match the columns before {column}, in order")
    for key, heading in zip(keys, table.units, strict=False):
        require(key, column_signature(table, heading), f"the column {heading}")
    if len({row[: len(keys)] for row in table.rows}) < len(table.rows):
        raise FormulaError(f"these keys match several rows of {table.name}; give more keys")
    return over_all(column_signature(table, column), *keys)


def between_cells_of_table(given: Operands[Signature]) -> Signature:
    """Take a table's keys, of which the last is a number, and give a number."""
    result = cell_of_table(given)
    alike_numbers("interpolate", given.terms[-1])
    return alike_numbers("interpolate", result)
