"""Sums and extremes over axes. Absent rows are skipped; missing ones never are."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..core.text import Text
from .faults import PARTLY_GIVEN, Array, State, fault_code, flagged, merge, require_room, states
from .fields import NOTHING, Axis, Field, absences, choose, faulty, finite

_NO_ROW = fault_code(State.ERROR, Text("no row meets the condition", "조건을 만족하는 행이 없음"))
_UNSELECTED = fault_code(State.INAPPLICABLE, Text("not selected", "선택되지 않음"))
_OPERATIONS: dict[str, tuple[np.ufunc, Any]] = {
    "sum": (np.add, 0.0),
    "mean": (np.add, 0.0),
    "product": (np.multiply, 1.0),
    "max": (np.maximum, -np.inf),
    "min": (np.minimum, np.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}


def reduce_over(
    name: str,
    terms: Sequence[Field],
    over: Sequence[Axis],
    where: Field | None = None,
    by: Field | None = None,
    empty: Field | None = None,
) -> Field:
    """Reduce the first term over some axes. For `at_max`, the second ranks its rows."""
    if by is not None:
        return _by_group(name, terms, over, where, by, empty)
    rows = Field(terms[0].data, reduce(merge, (term.fault for term in terms), None))
    if where is not None:
        rows = choose(where, rows, faulty(_UNSELECTED))
    positions = tuple(axis.position for axis in over)
    skipped = states(rows.fault) >= State.INAPPLICABLE
    if rows.data is NOTHING:
        data = NOTHING
    elif name == "at_max":
        ranks = stretched(np.where(skipped, -np.inf, terms[1].data), over, rows.data.shape)
        best = flattened(ranks, positions).argmax(axis=-1)[..., None]
        candidates = flattened(np.broadcast_to(rows.data, ranks.shape), positions)
        data = np.take_along_axis(candidates, best, axis=-1)[..., 0]
        rows = Field(rows.data, merge(rows.fault, finite(Field(terms[1].data, rows.fault)).fault))
    else:
        operation, neutral = _OPERATIONS[name]
        counted = np.where(skipped, neutral, rows.data) if skipped.any() else rows.data
        data = operation.reduce(stretched(counted, over), axis=positions, keepdims=True)
        if name == "mean":
            data = data / stretched(~skipped, over).sum(axis=positions, keepdims=True)
    if rows.fault is None:
        return Field(data)
    fault = _marking_gaps(fault_over(rows.fault, over), rows.fault, over)
    nothing_counted = states(fault) == State.INAPPLICABLE
    if empty is not None:
        return choose(Field(nothing_counted), empty, Field(data, fault))
    unselected = (stretched(rows.fault, over) == _UNSELECTED).any(axis=positions, keepdims=True)
    fault = np.where(nothing_counted & unselected, np.int32(_NO_ROW), fault)
    return Field(data, fault if fault.any() else None)


def _marking_gaps(total: Array, rows: Array, over: Sequence[Axis]) -> Array:
    """Mark a missing total that has some of its rows, so that `first(total, 0)` cannot drop those."""
    is_missing = states(total) == State.MISSING
    if not is_missing.any():
        return total
    has_some = (stretched(rows, over) == 0).any(axis=tuple(axis.position for axis in over), keepdims=True)
    return np.where(is_missing & has_some, total | np.int32(PARTLY_GIVEN), total)


def sum_before(term: Field, axis: Axis, where: Field | None = None) -> Field:
    """Give each row the sum of the rows above it. A gap in one of those is a gap in the sum."""
    rows = finite(term if where is None else choose(where, term, faulty(_UNSELECTED)))
    fault = np.zeros((), np.int32) if rows.fault is None else rows.fault

    def above(operation: np.ufunc, cells: Array) -> Array:
        cells = np.moveaxis(stretched(cells, [axis]), axis.position, 0)
        totals = np.concatenate([np.zeros_like(cells[:1]), operation.accumulate(cells[:-1], axis=0)])
        return np.moveaxis(totals.astype(cells.dtype), 0, axis.position)

    gaps = above(np.maximum, np.where(states(fault) >= State.INAPPLICABLE, np.int32(0), fault))
    has_some = above(np.logical_or, fault == 0)
    gaps = np.where((states(gaps) == State.MISSING) & has_some, gaps | np.int32(PARTLY_GIVEN), gaps)
    total = above(np.add, np.where(fault == 0, rows.data, 0.0))
    return Field(total, merge(gaps if gaps.any() else None, absences(rows)))


def _by_group(
    name: str,
    terms: Sequence[Field],
    over: Sequence[Axis],
    where: Field | None,
    by: Field,
    empty: Field | None,
) -> Field:
    """Each row gets the result over the rows that share its `by` text."""
    result = faulty(_NO_ROW)
    for group in np.unique(by.data):
        member = Field(np.asarray(by.data == group), by.fault)
        selected = member if where is None else choose(member, where, member)
        result = choose(member, reduce_over(name, terms, over, selected, None, empty), result)
    return result


def stretched(array: Array, over: Sequence[Axis], *shapes: tuple[int, ...]) -> Array:
    """Repeat an array along any of these axes that it does not vary over."""
    spans = [(len(axis.labels),) + (1,) * (-axis.position - 1) for axis in over]
    require_room(array.shape, *spans, *shapes)
    return np.broadcast_to(array, np.broadcast_shapes(array.shape, *spans, *shapes))


def flattened(array: Array, positions: tuple[int, ...]) -> Array:
    """Join some axes into one more at the end, and leave a length of 1 in their places."""
    kept = [1 if index - array.ndim in positions else size for index, size in enumerate(array.shape)]
    return np.asarray(np.moveaxis(array, positions, range(-len(positions), 0)).reshape(*kept, -1))


def fault_over(fault: Array, over: Sequence[Axis]) -> Array:
    """Find the gravest fault among the rows that count, or else why none counts."""
    positions = tuple(axis.position for axis in over)
    fault = stretched(fault, over)
    skipped = states(fault) >= State.INAPPLICABLE
    gravest = np.where(skipped, np.int32(0), fault).max(axis=positions, keepdims=True)
    for code in np.unique(fault[states(fault) == State.MISSING]).tolist():
        merged = merge(gravest, flagged((fault == code).any(axis=positions, keepdims=True), code))
        gravest = gravest if merged is None else merged
    none_counts = skipped.all(axis=positions, keepdims=True)
    return np.asarray(np.where(none_counts, fault.min(axis=positions, keepdims=True), gravest))
