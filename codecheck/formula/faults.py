"""Why a cell has no value, packed into one whole number so that NumPy can carry it beside the data."""

from __future__ import annotations

import math
import threading
from enum import IntEnum
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..core import limits
from ..core.errors import InputError
from ..core.text import Text

Array: TypeAlias = NDArray[Any]


class State(IntEnum):
    """Where two meet in a formula, the later one prevails."""

    KNOWN = 0
    MISSING = 1
    ERROR = 2
    INAPPLICABLE = 3
    ABSENT = 4
    """The row does not exist: one pier has a load case that another has not."""


# A code holds its state in the high bits, so that the greater of two codes is the one that prevails.
# The low bits number its set of reasons, and the highest of them is PARTLY_GIVEN.
_REASON_BITS = 24
PARTLY_GIVEN = 1 << _REASON_BITS - 1
"""Marks a total that is missing although some of its rows are given. No fallback may stand in for it."""
_MOST_CELLS = 3 * limits.CELLS
_reasons: list[frozenset[Text]] = [frozenset()]
_numbers: dict[frozenset[Text], int] = {frozenset(): 0}
_lock = threading.Lock()


def fault_code(state: State, *reasons: Text) -> int:
    """Make the code of a state with its reasons. For a missing input, those are its keys."""
    key = frozenset(reasons)
    with _lock:
        if key not in _numbers:
            _numbers[key] = len(_reasons)
            _reasons.append(key)
    return state << _REASON_BITS | _numbers[key]


def state_of(code: int) -> State:
    """Read the state from one code."""
    return State(code >> _REASON_BITS)


def reasons_of(code: int) -> list[Text]:
    """Read the reasons from one code."""
    return sorted(_reasons[code & PARTLY_GIVEN - 1])


def states(fault: Array | None) -> Array:
    """Read the state of every cell."""
    return np.zeros((), np.int32) if fault is None else np.asarray(fault >> _REASON_BITS)


def is_partly_given(fault: Array | None) -> Array:
    """Find the cells that miss only some of the rows that they are made of."""
    return np.asarray(False if fault is None else fault & PARTLY_GIVEN != 0)


ABSENT = fault_code(State.ABSENT)
NOT_A_NUMBER = fault_code(
    State.ERROR,
    Text("a division by zero, or a function outside its domain", "0으로 나누었거나 함수의 정의역을 벗어남"),
)


def flagged(mask: Array, code: int) -> Array | None:
    """Make the faults that are `code` in the cells of `mask`, and none elsewhere."""
    return np.where(mask, np.int32(code), np.int32(0)) if mask.any() else None


def merge(first: Array | None, second: Array | None) -> Array | None:
    """Take the prevailing fault of each cell. Where both miss inputs, the result misses them all."""
    if first is None or second is None or first is second:
        return second if first is None else first
    require_room(first.shape, second.shape)
    merged = np.array(np.maximum(first, second))
    lesser = np.minimum(first, second)
    if not lesser.any() or (lesser == merged).all():
        return merged
    both_missing = (states(merged) == State.MISSING) & (lesser != 0) & (lesser != merged)
    if both_missing.any():
        pairs = merged.astype(np.int64) << 32 | lesser
        for pair in np.unique(pairs[both_missing]).tolist():
            keys = reasons_of(pair >> 32) + reasons_of(pair & 0xFFFFFFFF)
            merged[pairs == pair] = fault_code(State.MISSING, *keys) | pair >> 32 & PARTLY_GIVEN
    return merged


def require_room(*shapes: tuple[int, ...]) -> None:
    """Refuse arrays that would fill the memory together, as a short formula over a few long lists can."""
    if (
        math.prod(map(math.prod, shapes)) > _MOST_CELLS
        and math.prod(np.broadcast_shapes(*shapes)) > _MOST_CELLS
    ):
        message = f"a formula ranges over more than {_MOST_CELLS:,} combinations of rows; split the model"
        raise InputError.at(None, message)
