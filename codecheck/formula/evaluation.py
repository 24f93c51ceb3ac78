"""Evaluate a proved formula with NumPy, on SI numbers, over all rows at once."""

from __future__ import annotations

import operator
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from ..inputs import limits
from . import reductions
from .angles import is_typed_number, without_degrees
from .fields import (
    NOT_A_NUMBER,
    NOTHING,
    Axis,
    Field,
    State,
    all_finite,
    choose,
    first_given,
    merge,
    require_room,
    states,
    varies_over,
    with_fault,
)
from .functions import OF_ANGLE, OF_ONE, REDUCTIONS, Method
from .syntax import Binary, Call, Choice, Column, Label, Name, Node, Number, Truth, Unary, Word
from .tables import Table

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
}
_COMPARISONS: dict[str, Callable[..., Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "in": np.vectorize(lambda word, several: word in several.split(", "), otypes=[bool]),
}
_OF_SEVERAL: dict[str, Callable[..., Any]] = {
    "max": lambda *terms: reduce(np.maximum, terms),
    "min": lambda *terms: reduce(np.minimum, terms),
    "atan2": np.arctan2,
}
TRUE, FALSE = Field(np.asarray(True)), Field(np.asarray(False))


@dataclass(frozen=True)
class Scope:
    """Where a formula's names get their values."""

    value: Callable[[str], Field]
    axes: Mapping[str, Axis] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    methods: Callable[[], Mapping[str, Method]] = dict
    typed_numbers: Container[str] = ()


def evaluate(node: Node, scope: Scope) -> Field:
    """NaN and infinity are left in the data; `fields.finite` turns them into faults."""
    with np.errstate(all="ignore"):
        return _evaluate(node, scope)


def apply(function: Callable[..., Any], *operands: Field) -> Field:
    fault = None
    for operand in operands:
        fault = merge(fault, operand.fault)
    if fault is not None and fault.all():
        return Field(NOTHING, fault)
    arrays = [operand.data for operand in operands]
    if len(arrays) > 2 or arrays[0].size * arrays[-1].size > limits.CELLS:
        require_room(*(array.shape for array in arrays))
    return Field(np.asarray(function(*arrays)), fault)


def compare(symbol: str, left: Field, right: Field) -> Field:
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
            if node.operator in _ARITHMETIC:
                return apply(_ARITHMETIC[node.operator], left, right)
            if node.operator in _COMPARISONS:
                return compare(node.operator, left, right)
            return choose(left, right, FALSE) if node.operator == "and" else choose(left, TRUE, right)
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


def _call(node: Call, scope: Scope) -> Field:
    name = node.function
    if name in ("lookup", "interpolate"):
        return _look_up(node, scope)
    terms = [_evaluate(argument, scope) for argument in node.arguments]
    over = [scope.axes[axis] for axis in node.over]
    if name in OF_ANGLE and is_typed_number(node.arguments[0], scope.typed_numbers, scope.tables):
        terms = [without_degrees(terms[0])]
    if name in OF_ONE:
        return apply(OF_ONE[name], *terms)
    if name in REDUCTIONS and (over or name in ("any", "all")):
        where, by, empty = (
            None if part is None else _evaluate(part, scope) for part in (node.where, node.by, node.empty)
        )
        if not node.over:
            fields = [each for each in (*terms, where, by) if each is not None]
            over = [axis for axis in scope.axes.values() if any(varies_over(each, axis) for each in fields)]
        return reductions.reduce_over(name, terms, over, where, by, empty)
    if name in _OF_SEVERAL:
        return apply(_OF_SEVERAL[name], *terms)
    if name == "given":
        return _given(terms[0])
    if name == "first":
        return first_of(terms, scope.axes)
    return reductions.call_method(reductions.CURVE if name == "curve" else scope.methods()[name], terms, over)


def first_of(terms: Sequence[Field], axes: Mapping[str, Axis]) -> Field:
    return reduce(lambda a, b: first_given(a, b, list(axes.values())), terms)


def _given(term: Field) -> Field:
    if term.fault is None:
        return TRUE
    state = states(term.fault)
    fault = np.where((state == State.ERROR) | (state == State.ABSENT), term.fault, np.int32(0))
    return Field(np.asarray(state == State.KNOWN), fault if fault.any() else None)


def _look_up(node: Call, scope: Scope) -> Field:
    target = node.arguments[0]
    assert isinstance(target, Column)
    table, keys = scope.tables[target.table], [_evaluate(key, scope) for key in node.arguments[1:]]
    require_room(*(key.data.shape for key in keys))
    return (table.look_up if node.function == "lookup" else table.interpolate)(target.column, keys)
