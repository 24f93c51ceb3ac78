"""Arrays of SI numbers in which any cell may have a reason for holding no value.

That reason is a fault, and every operation passes it on. This is why a gap in the input never becomes a pass.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..core import limits
from .faults import ABSENT, NOT_A_NUMBER, Array, State, flagged, is_partly_given, merge, require_room, states

UNLISTED = ""
"""The label of the row that stands in for a list that was not given, so that its checks say so."""


class Field(NamedTuple):
    data: Array
    fault: Array | None = None
    """A code for each cell, 0 where it is known; None where all are. It broadcasts against `data`."""


@dataclass(frozen=True)
class Axis:
    position: int
    """Counted from the end, as NumPy broadcasts. Position -1 is a study's variants."""
    labels: tuple[str, ...]
    required: frozenset[str] = frozenset()
    """The labels for which a rule set's table on this axis must have a row: those of the model's lists."""

    def spread(self, values: Any) -> Array:
        """Shape one value for each row so that they broadcast along this axis."""
        return np.asarray(values).reshape((-1,) + (1,) * (-self.position - 1))


NOTHING = np.asarray(np.nan)
"""The data of a field in which no cell is known."""
TRUE, FALSE = Field(np.asarray(True)), Field(np.asarray(False))


def faulty(code: int) -> Field:
    """Make a field in which every cell has one fault."""
    return Field(NOTHING, np.asarray(code, np.int32))


def with_fault(field: Field, mask: Array, code: int) -> Field:
    """Give a fault to the cells of `mask`. A cell that has one already keeps its own."""
    if field.fault is not None and mask.any():
        mask = mask & (field.fault == 0)
    if not mask.any():
        return field
    return Field(field.data, np.where(mask, np.int32(code), _codes(field)))


def _codes(field: Field) -> Array | np.int32:
    return np.int32(0) if field.fault is None else field.fault


def all_finite(data: Array) -> bool:
    """Tell whether an array is free of NaN and infinity."""
    return math.isfinite(data) if data.ndim == 0 else bool(np.isfinite(data).all())


def finite(field: Field, code: int = NOT_A_NUMBER) -> Field:
    """Turn each NaN and infinity into a fault."""
    if field.data.dtype.kind != "f" or (field.fault is not None and field.fault.all()):
        return field
    return field if all_finite(field.data) else with_fault(field, ~np.isfinite(field.data), code)


def absences(field: Field) -> Array | None:
    """Keep only the faults that say that a row does not exist."""
    return None if field.fault is None else flagged(field.fault == ABSENT, ABSENT)


def is_inapplicable(field: Field) -> Array:
    """Find the cells that do not apply."""
    return np.asarray(states(field.fault) == State.INAPPLICABLE)


def apply(function: Callable[..., Any], *operands: Field) -> Field:
    """Work a function on each cell. A fault in any operand is a fault in the result."""
    fault = None
    for operand in operands:
        fault = merge(fault, operand.fault)
    if fault is not None and fault.all():
        return Field(NOTHING, fault)
    arrays = [operand.data for operand in operands]
    if len(arrays) > 2 or arrays[0].size * arrays[-1].size > limits.CELLS:
        require_room(*(array.shape for array in arrays))
    return Field(np.asarray(function(*arrays)), fault)


def select(mask: Array, then: Field, otherwise: Field) -> Field:
    """Take each cell, with its fault, from one field or the other."""
    if mask.all():
        return then
    if not mask.any():
        return otherwise
    require_room(mask.shape, then.data.shape, otherwise.data.shape)
    if then.data is NOTHING or otherwise.data is NOTHING:
        data = otherwise.data if then.data is NOTHING else then.data
    else:
        data = np.where(mask, then.data, otherwise.data)
    if then.fault is otherwise.fault:
        return Field(data, then.fault)
    fault = np.where(mask, _codes(then), _codes(otherwise))
    return Field(data, fault if fault.any() else None)


def choose(condition: Field, then: Field, otherwise: Field) -> Field:
    """Take one branch or the other, by a condition that may itself have faults.

    A fault in the branch not taken does not count, but a row absent from either branch stays absent.
    """
    branches = [then, otherwise]
    if condition.fault is not None:
        branches = [_without_faults_under(condition.fault, branch) for branch in branches]
    chosen = select(np.asarray(condition.data, bool), *branches)
    fault = chosen.fault
    if condition.fault is not None:
        fault = np.where(condition.fault != 0, condition.fault, _codes(chosen))
    return Field(chosen.data, merge(fault, merge(absences(then), absences(otherwise))))


def _without_faults_under(cover: Array, field: Field) -> Field:
    """Drop faults that `cover` will replace anyway, which saves spreading them over every variant."""
    if field.fault is None or field.data is NOTHING or ((field.fault != 0) & (cover == 0)).any():
        return field
    return Field(field.data)


def name_all_missing(guarded: Field, inner: Field) -> Field:
    """Where a condition misses one input and the value that it guards misses another, name both."""
    is_missing = states(guarded.fault) == State.MISSING
    return choose(Field(is_missing), Field(guarded.data, merge(guarded.fault, inner.fault)), guarded)


def is_given(field: Field) -> Field:
    """Tell which cells have a value. An error, an absent row and a total with a gap stay as they are."""
    if field.fault is None:
        return TRUE
    state = states(field.fault)
    stays = (state == State.ERROR) | (state == State.ABSENT) | is_partly_given(field.fault)
    fault = np.where(stays, field.fault, np.int32(0))
    return Field(np.asarray(state == State.KNOWN), fault if fault.any() else None)


def first_of(fields: Sequence[Field], axes: Mapping[str, Axis]) -> Field:
    """Take each cell from the first field that gives it, over the rows of them all."""
    return reduce(lambda preferred, fallback: _first_of_two(preferred, fallback, axes), fields)


def _first_of_two(preferred: Field, fallback: Field, axes: Mapping[str, Axis]) -> Field:
    own, other = states(preferred.fault), states(fallback.fault)
    # A value that was given and is in error, or has a gap, must not be papered over by the fallback.
    is_supplied = (own == State.KNOWN) | (own == State.ERROR) | is_partly_given(preferred.fault)
    other_says_more = (other == State.KNOWN) | (other == State.ERROR) | (other < own)
    data, fault = select(np.asarray(is_supplied | ~other_says_more), preferred, fallback)
    fault = merge(
        fault, merge(_keep_absent_rows(preferred, fallback), _keep_absent_rows(fallback, preferred))
    )
    for axis in axes.values():
        if fault is not None and _spans(fault, axis.position) and UNLISTED in axis.labels:
            fault = _without_needless_stand_in(fault, axis)
    return Field(data, fault)


def _keep_absent_rows(listed: Field, other: Field) -> Array | None:
    """Keep a row absent when the other operand is one value for all rows.

    Pier P2 has no wind case, so `first(wind, 0)` must still have no wind row for P2.
    """
    absent = absences(listed)
    if absent is None:
        return None
    for position in range(-2, -absent.ndim - 1, -1):
        if (absent != absent.take([0], axis=position)).any():
            other_is_a_list = any(_spans(array, position) for array in other)
            return None if other_is_a_list else absent
    return None


def _without_needless_stand_in(fault: Array, axis: Axis) -> Array:
    """One of two lists may be left out where the other has rows: its stand-in row then goes."""
    stand_in = axis.spread([label == UNLISTED for label in axis.labels])
    has_rows = ((states(fault) < State.INAPPLICABLE) & ~stand_in).any(axis=axis.position, keepdims=True)
    return np.where(stand_in & has_rows & (states(fault) == State.MISSING), np.int32(ABSENT), fault)


def _spans(array: Array | None, position: int) -> bool:
    return array is not None and array.ndim >= -position and array.shape[position] > 1


def varies_over(field: Field, axis: Axis) -> bool:
    """Tell whether a field has cells of its own for the rows of an axis."""
    return any(_spans(array, axis.position) for array in field)


def one_row(field: Field, axis: Axis, index: int) -> Field:
    """Take one row of an axis, as a value for all its rows."""

    def taken(array: Array) -> Array:
        return array.take([index], axis=axis.position) if _spans(array, axis.position) else array

    return Field(taken(field.data), None if field.fault is None else taken(field.fault))
