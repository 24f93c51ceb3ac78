"""Evaluate a proved formula with NumPy, on SI numbers, over all rows at once."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from .faults import NOT_A_NUMBER, Array, State, states
from .fields import FALSE, TRUE, Axis, Field, all_finite, apply, choose, is_inapplicable, select, with_fault
from .functions import FUNCTIONS
from .methods import Method, call_method
from .numbers import ROUNDING_SLACK
from .proving.angles import is_typed_number, without_degrees
from .proving.dimension_rules import Operands, angle_to_plain
from .syntax import Binary, Call, Choice, Column, Label, Name, Node, Number, Truth, Unary, Word
from .tables import Table

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
}
_LARGEST = np.finfo(float).max
_COMPARISONS: dict[str, Callable[..., Any]] = {
    "<": lambda left, right: left < right - _slack(right),
    "<=": lambda left, right: left <= right + _slack(right),
    ">": lambda left, right: left > right + _slack(right),
    ">=": lambda left, right: left >= right - _slack(right),
    "==": lambda left, right: _equal(left, right),
    "!=": lambda left, right: ~_equal(left, right),
    "in": np.vectorize(lambda word, several: word in several.split(", "), otypes=[bool]),
}


@dataclass(frozen=True)
class Scope:
    """Where a formula's names get their values."""

    value: Callable[[str], Field]
    axes: Mapping[str, Axis] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    methods: Callable[[], Mapping[str, Method]] = dict
    typed_numbers: Container[str] = ()
    skips_inapplicable: bool = False
    """Whether a sum, a maximum or a minimum leaves out a term that does not apply, and so still applies."""


def evaluate(node: Node, scope: Scope) -> Field:
    """Evaluate a formula. NaN and infinity are left in the data, for `finite` to turn into faults."""
    with np.errstate(all="ignore"):
        return _evaluate(node, scope)


def _slack(limit: Array) -> Array:
    """3 × 1.2 m is 3.6 m, though in floating point it is a hair less. That must not choose a case."""
    return np.asarray(np.minimum(np.abs(limit), _LARGEST) * ROUNDING_SLACK)


def _equal(left: Array, right: Array) -> Array:
    if right.dtype.kind != "f" or left.dtype.kind != "f":
        return np.asarray(left == right)
    return np.asarray((left == right) | (np.abs(left - right) <= _slack(right)))


def compare(symbol: str, left: Field, right: Field) -> Field:
    """Compare two fields, cell by cell."""
    result = apply(_COMPARISONS[symbol], left, right)
    # NaN compares as false, which would quietly pick another branch.
    for side in (left.data, right.data):
        if side.dtype.kind == "f" and not all_finite(side):
            result = with_fault(result, np.isnan(side), NOT_A_NUMBER)
    return result


def _evaluate(node: Node, scope: Scope) -> Field:
    match node:
        case Name():
            return scope.value(node.name)
        case Binary():
            left, right = _evaluate(node.left, scope), _evaluate(node.right, scope)
            return _binary(node.operator, left, right, scope)
        case Number():
            return Field(np.asarray(node.magnitude * node.unit.factor))
        case Word():
            return Field(np.asarray(node.text))
        case Truth():
            return TRUE if node.holds else FALSE
        case Label():
            axis = scope.axes[node.axis]
            return Field(axis.spread(axis.labels))
        case Column():
            return scope.tables[node.table].over_axes(node.column, scope.axes)
        case Unary():
            return apply(
                np.negative if node.operator == "-" else np.logical_not, _evaluate(node.operand, scope)
            )
        case Choice():
            return choose(*(_evaluate(part, scope) for part in (node.condition, node.then, node.otherwise)))
        case Call():
            return _call(node, scope)


def _binary(symbol: str, left: Field, right: Field, scope: Scope) -> Field:
    if symbol in _COMPARISONS:
        return compare(symbol, left, right)
    if symbol == "and":
        return choose(left, right, FALSE)
    if symbol == "or":
        # One half that holds is enough, even if the other does not apply.
        decides = is_inapplicable(left) & (
            np.asarray(right.data, bool) | (states(right.fault) != State.KNOWN)
        )
        return select(decides, right, choose(left, TRUE, right))
    if scope.skips_inapplicable and symbol in ("+", "-"):
        left, right = _with_stand_in([left, right], 0.0)
    return apply(_ARITHMETIC[symbol], left, right)


def _with_stand_in(terms: list[Field], neutral: float) -> list[Field]:
    """Put a neutral number for each term that does not apply, in the rows where another term does."""
    some_apply = reduce(np.logical_or, (~is_inapplicable(term) for term in terms))
    return [select(is_inapplicable(term) & some_apply, Field(np.asarray(neutral)), term) for term in terms]


def _call(node: Call, scope: Scope) -> Field:
    function = FUNCTIONS.get(node.function)
    if function is None:
        method = scope.methods()[node.function]
        arguments = node.matched(list(method.arguments), node.arguments).values()
        terms = [_evaluate(argument, scope) for argument in arguments]
        return call_method(method, terms, [scope.axes[axis] for axis in node.over])
    first, column = node.arguments[0], None
    if function.reads_table and isinstance(first, Column):
        column = scope.tables[first.table], first.column
    terms = [_evaluate(argument, scope) for argument in node.arguments[1 if column else 0 :]]
    if function.dimensions is angle_to_plain and is_typed_number(first, scope.typed_numbers, scope.tables):
        terms = [without_degrees(terms[0])]
    if scope.skips_inapplicable and node.function in ("max", "min") and not node.over:
        terms = _with_stand_in(terms, -np.inf if node.function == "max" else np.inf)
    options = {option: _evaluate(part, scope) for option, part in node.options().items()}
    return function.value(Operands(node, terms, options, column), scope.axes)
