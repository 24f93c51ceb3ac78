"""The one registry of the language's functions. Each entry gives a function's dimensions, value and print."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any, Literal, TypeAlias

import numpy as np

from .faults import Array, require_room
from .fields import Axis, Field, apply, first_of, is_given, varies_over
from .methods import CURVE, call_method
from .numbers import ROUNDING_SLACK
from .proving import dimension_rules as rules
from .proving.dimension_rules import DimensionRule, Operands
from .reductions import reduce_over, sum_before
from .tables import Table

Evaluation: TypeAlias = Callable[[Operands[Field], Mapping[str, Axis]], Field]

_OVER_ROWS = ("over", "where", "by", "empty")


@dataclass(frozen=True)
class Function:
    dimensions: DimensionRule
    value: Evaluation
    symbol: str | None = None
    """What a report prints in place of its name."""
    notation: Literal["call", "radical", "bars"] = "call"
    options: tuple[str, ...] = ()
    reads_table: bool = False
    """Whether its first argument is a table's column."""


def normal_cdf(z: Array) -> Array:
    """Give the standard normal probability of a value below each `z`."""
    if z.size <= 2000:  # a plain check need not wait for SciPy to load
        return np.array([math.erfc(-x / math.sqrt(2)) / 2 for x in z.ravel().tolist()]).reshape(z.shape)
    from scipy.special import ndtr

    return np.asarray(ndtr(z))


def normal_quantile(probability: Array) -> Array:
    """Give the standard normal value below which each probability lies."""
    from scipy.special import ndtri

    return np.asarray(ndtri(probability))


def _nearly_whole(number: Array) -> Array:
    """2.1 m / 0.7 m is 3, though in floating point it is a hair more."""
    whole = np.round(number)
    return np.where(np.abs(number - whole) <= ROUNDING_SLACK * np.abs(whole), whole, number)


def _each_cell(function: Callable[..., Any]) -> Evaluation:
    return lambda given, _: apply(function, *given.terms)


def _over_rows(given: Operands[Field], axes: Mapping[str, Axis]) -> Field:
    call, options = given.call, given.options
    over = [axes[name] for name in call.over]
    if call.before:
        return sum_before(given.terms[0], over[0], options.get("where"))
    if not over:
        fields = [*given.terms, *(options[key] for key in ("where", "by") if key in options)]
        over = [axis for axis in axes.values() if any(varies_over(each, axis) for each in fields)]
    return reduce_over(call.function, given.terms, over, **options)


def _extreme(of_two: np.ufunc) -> Evaluation:
    of_several = _each_cell(lambda *terms: reduce(of_two, terms))
    return lambda given, axes: (_over_rows if given.call.over else of_several)(given, axes)


def _from_table(read: Callable[[Table, str, list[Field]], Field]) -> Evaluation:
    def value(given: Operands[Field], _: Mapping[str, Axis]) -> Field:
        assert given.column is not None
        require_room(*(key.data.shape for key in given.terms))
        return read(*given.column, given.terms)

    return value


def _on_curve(given: Operands[Field], axes: Mapping[str, Axis]) -> Field:
    return call_method(CURVE, given.terms, [axes[name] for name in given.call.over])


FUNCTIONS: dict[str, Function] = {
    "sqrt": Function(rules.to_the_power(Fraction(1, 2)), _each_cell(np.sqrt), notation="radical"),
    "cbrt": Function(rules.to_the_power(Fraction(1, 3)), _each_cell(np.cbrt)),
    "abs": Function(rules.to_the_power(1), _each_cell(np.abs), notation="bars"),
    "sign": Function(rules.to_the_power(0), _each_cell(np.sign)),
    "exp": Function(rules.plain_to_plain, _each_cell(np.exp)),
    "ln": Function(rules.plain_to_plain, _each_cell(np.log)),
    "log10": Function(rules.plain_to_plain, _each_cell(np.log10)),
    "floor": Function(rules.plain_to_plain, _each_cell(lambda x: np.floor(_nearly_whole(x)))),
    "ceil": Function(rules.plain_to_plain, _each_cell(lambda x: np.ceil(_nearly_whole(x)))),
    "sin": Function(rules.angle_to_plain, _each_cell(np.sin)),
    "cos": Function(rules.angle_to_plain, _each_cell(np.cos)),
    "tan": Function(rules.angle_to_plain, _each_cell(np.tan)),
    "cot": Function(rules.angle_to_plain, _each_cell(lambda angle: 1 / np.tan(angle))),
    "asin": Function(rules.plain_to_angle, _each_cell(np.arcsin)),
    "acos": Function(rules.plain_to_angle, _each_cell(np.arccos)),
    "atan": Function(rules.plain_to_angle, _each_cell(np.arctan)),
    "atan2": Function(rules.two_alike_to_angle, _each_cell(np.arctan2)),
    "sinh": Function(rules.plain_to_plain, _each_cell(np.sinh)),
    "cosh": Function(rules.plain_to_plain, _each_cell(np.cosh)),
    "tanh": Function(rules.plain_to_plain, _each_cell(np.tanh)),
    "Phi": Function(rules.plain_to_plain, _each_cell(normal_cdf), symbol="Φ"),
    "Phi_inverse": Function(rules.plain_to_plain, _each_cell(normal_quantile)),
    "min": Function(rules.extreme, _extreme(np.minimum), options=_OVER_ROWS),
    "max": Function(rules.extreme, _extreme(np.maximum), options=_OVER_ROWS),
    "sum": Function(rules.quantity_over_rows, _over_rows, symbol="Σ", options=(*_OVER_ROWS, "before")),
    "mean": Function(rules.quantity_over_rows, _over_rows, options=_OVER_ROWS),
    "product": Function(rules.plain_over_rows, _over_rows, symbol="Π", options=_OVER_ROWS),
    "any": Function(rules.truth_over_rows, _over_rows, options=_OVER_ROWS),
    "all": Function(rules.truth_over_rows, _over_rows, options=_OVER_ROWS),
    "at_max": Function(rules.ranked_over_rows, _over_rows, options=_OVER_ROWS),
    "given": Function(rules.anything_to_truth, lambda given, _: is_given(given.terms[0])),
    "first": Function(rules.one_of_several, lambda given, axes: first_of(given.terms, axes)),
    "lookup": Function(rules.cell_of_table, _from_table(Table.look_up), reads_table=True),
    "interpolate": Function(rules.between_cells_of_table, _from_table(Table.interpolate), reads_table=True),
    "curve": Function(rules.point_on_curve, _on_curve, options=("over",)),
}
