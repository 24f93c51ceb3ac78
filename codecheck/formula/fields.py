"""Arrays of SI numbers in which any cell may have a reason for holding no value."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..inputs import limits
from ..inputs.errors import InputError
from ..inputs.text import Text

Array: TypeAlias = NDArray[Any]


class State(IntEnum):
    """Where two meet in a formula, the later one prevails."""

    KNOWN = 0
    MISSING = 1
    ERROR = 2
    INAPPLICABLE = 3
    ABSENT = 4
    """The row does not exist: one pier has a load case that another has not."""


class Field(NamedTuple):
    data: Array
    fault: Array | None = None
    """A code for each cell, 0 where it is known; None where all are. It broadcasts against `data`."""


@dataclass(frozen=True)
class Axis:
    position: int
    """Counted from the end, as NumPy broadcasts. Position -1 is a study's variants."""
    labels: tuple[str, ...]

    def spread(self, values: Any) -> Array:
        """Values along this axis, shaped to broadcast."""
        return np.asarray(values).reshape((-1,) + (1,) * (-self.position - 1))


UNLISTED = ""
"""The label of the row that stands in for a list that was not given, so that its checks say so."""

_MOST_CELLS = 3 * limits.CELLS
_SHIFT = 24
_reasons: list[frozenset[Text]] = [frozenset()]
_numbers: dict[frozenset[Text], int] = {frozenset(): 0}
_lock = threading.Lock()


def fault_code(state: State, *reasons: Text) -> int:
    key = frozenset(reasons)
    with _lock:
        if key not in _numbers:
            _numbers[key] = len(_reasons)
            _reasons.append(key)
    return state << _SHIFT | _numbers[key]


def state_of(code: int) -> State:
    return State(code >> _SHIFT)


def reasons_of(code: int) -> list[Text]:
    return sorted(_reasons[code & (1 << _SHIFT) - 1])


def states(fault: Array | None) -> Array:
    return np.zeros((), np.int32) if fault is None else np.asarray(fault >> _SHIFT)


ABSENT = fault_code(State.ABSENT)
NOT_A_NUMBER = fault_code(
    State.ERROR,
    Text("a division by zero, or a function outside its domain", "0으로 나누었거나 함수의 정의역을 벗어남"),
)
NOTHING = np.asarray(np.nan)


def faulty(code: int) -> Field:
    return Field(NOTHING, np.asarray(code, np.int32))


def require_room(*shapes: tuple[int, ...]) -> None:
    """Axes multiply, so a short formula over a few long lists could fill the memory."""
    if (
        math.prod(map(math.prod, shapes)) > _MOST_CELLS
        and math.prod(np.broadcast_shapes(*shapes)) > _MOST_CELLS
    ):
        message = f"a formula ranges over more than {_MOST_CELLS:,} combinations of rows; split the model"
        raise InputError.at(None, message)


def flagged(mask: Array, code: int) -> Array | None:
    return np.where(mask, np.int32(code), np.int32(0)) if mask.any() else None


def merge(first: Array | None, second: Array | None) -> Array | None:
    """The graver fault of each cell. Where both miss inputs, the result misses them all."""
    if first is None or second is None or first is second:
        return second if first is None else first
    require_room(first.shape, second.shape)
    merged = np.array(np.maximum(first, second))
    lesser = np.minimum(first, second)
    if not lesser.any() or (lesser == merged).all():
        return merged
    both = (merged >> _SHIFT == State.MISSING) & (lesser != 0) & (lesser != merged)
    if both.any():
        pairs = merged.astype(np.int64) << 32 | lesser
        for pair in np.unique(pairs[both]).tolist():
            keys = reasons_of(pair >> 32) + reasons_of(pair & 0xFFFFFFFF)
            merged[pairs == pair] = fault_code(State.MISSING, *keys)
    return merged


def with_fault(field: Field, mask: Array, code: int) -> Field:
    """Mark the cells of `mask` that were known."""
    if field.fault is not None and mask.any():
        mask = mask & (field.fault == 0)
    if not mask.any():
        return field
    return Field(
        field.data, np.where(mask, np.int32(code), np.int32(0) if field.fault is None else field.fault)
    )


def all_finite(data: Array) -> bool:
    return math.isfinite(data) if data.ndim == 0 else bool(np.isfinite(data).all())


def finite(field: Field, code: int = NOT_A_NUMBER) -> Field:
    if field.data.dtype.kind != "f" or (field.fault is not None and field.fault.all()):
        return field
    return field if all_finite(field.data) else with_fault(field, ~np.isfinite(field.data), code)


def absences(field: Field) -> Array | None:
    return None if field.fault is None else flagged(field.fault == ABSENT, ABSENT)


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
    fault = np.where(mask, *(np.int32(0) if side.fault is None else side.fault for side in (then, otherwise)))
    return Field(data, fault if fault.any() else None)


def _beyond(field: Field, fault: Array) -> Field:
    """Without the faults that `fault` will cover anyway, so that they are not spread over every variant."""
    covered = (
        field.fault is not None
        and field.data is not NOTHING
        and not ((field.fault != 0) & (fault == 0)).any()
    )
    return Field(field.data) if covered else field


def choose(condition: Field, then: Field, otherwise: Field) -> Field:
    """A fault in the branch not taken does not count, but a row absent from either stays absent."""
    sides = (
        (then, otherwise)
        if condition.fault is None
        else (_beyond(then, condition.fault), _beyond(otherwise, condition.fault))
    )
    data, fault = select(np.asarray(condition.data, bool), *sides)
    if condition.fault is not None:
        fault = np.where(condition.fault != 0, condition.fault, np.int32(0) if fault is None else fault)
    return Field(data, merge(fault, merge(absences(then), absences(otherwise))))


def lacking_both(guarded: Field, inner: Field) -> Field:
    """Where a guard lacks one input and what it guards lacks another, both are named."""
    lacking = states(guarded.fault) == State.MISSING
    return choose(Field(lacking), Field(guarded.data, merge(guarded.fault, inner.fault)), guarded)


def first_given(preferred: Field, fallback: Field, axes: list[Axis]) -> Field:
    """Each cell of `preferred`, or of `fallback` where that has none. The rows of both are kept."""
    own, other = states(preferred.fault), states(fallback.fault)
    supplied = (own == State.KNOWN) | (own == State.ERROR)
    better = (other == State.KNOWN) | (other == State.ERROR) | (other < own)
    data, fault = select(np.asarray(supplied | ~better), preferred, fallback)
    fault = merge(fault, merge(_still_absent(preferred, fallback), _still_absent(fallback, preferred)))
    for axis in axes:
        if fault is not None and _spans(fault, axis.position) and UNLISTED in axis.labels:
            stand_in = axis.spread([label == UNLISTED for label in axis.labels])
            has_rows = ((states(fault) < State.INAPPLICABLE) & ~stand_in).any(
                axis=axis.position, keepdims=True
            )
            fault = np.where(stand_in & has_rows & (states(fault) == State.MISSING), np.int32(ABSENT), fault)
    return Field(data, fault)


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


def _still_absent(listed: Field, other: Field) -> Array | None:
    """Only another list can add rows to a list. One value for all rows cannot bring absent ones to life."""
    absent = absences(listed)
    if absent is None:
        return None
    varying = (p for p in range(-2, -absent.ndim - 1, -1) if (absent != absent.take([0], axis=p)).any())
    innermost = next(varying, None)
    return None if innermost is None or any(_spans(array, innermost) for array in other) else absent
