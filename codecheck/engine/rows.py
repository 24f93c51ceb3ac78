"""From arrays over axes to labelled rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..formula.faults import ABSENT, Array, State, states
from ..formula.fields import UNLISTED, Axis, Field

Labels = Mapping[str, str]


def gridded(array: Array | None, names: Sequence[str], axes: Mapping[str, Axis]) -> Array:
    """Reshape an array to one full dimension for each of `names`, and a last one for the variants.

    `names` are in layout order. None, which is a field's lack of faults, gives zeros.
    """
    array = np.zeros((), np.int32) if array is None else array
    sizes = [array.shape[axes[name].position] if array.ndim >= -axes[name].position else 1 for name in names]
    variants = array.shape[-1] if array.ndim else 1
    return np.broadcast_to(
        array.reshape(*sizes, variants), (*(len(axes[name].labels) for name in names), variants)
    )


def rows_of(
    field: Field, names: Sequence[str], axes: Mapping[str, Axis]
) -> Iterator[tuple[dict[str, str], Any, int]]:
    """Yield the labels, value and fault code of each row that exists."""
    data, fault = (gridded(array, names, axes)[..., 0] for array in field)
    present = fault != ABSENT
    labels = [axes[name].labels for name in names]
    indices = np.argwhere(present).tolist() if names else [[]] * int(present)
    for index, value, code in zip(indices, data[present].tolist(), fault[present].tolist(), strict=True):
        yield (
            {name: each[number] for name, each, number in zip(names, labels, index, strict=True)},
            value,
            code,
        )


def cell_of(field: Field, at: Labels, axes: Mapping[str, Axis]) -> tuple[Any, int]:
    """Give a field's value and fault code at `at`, which names every axis that the field varies over."""

    def pick(array: Array) -> Any:
        index = [0] * array.ndim
        for name, label in at.items():
            axis = axes.get(name)
            if axis and array.ndim >= -axis.position and array.shape[axis.position] > 1:
                index[axis.position] = axis.labels.index(label)
        return array.item(tuple(index))

    return pick(field.data), 0 if field.fault is None else pick(field.fault)


def listed(at: Labels) -> dict[str, str]:
    """Give a row's labels, less the stand-ins for lists that were not given."""
    return {name: label for name, label in at.items() if label != UNLISTED}


def known_rows(field: Field) -> Array:
    """Find the rows that have a value."""
    return np.asarray(states(field.fault) == State.KNOWN)


def holds(condition: Field) -> Array:
    """Find the rows where a condition is known to hold."""
    return np.asarray(np.asarray(condition.data, bool) & known_rows(condition))


def any_row(mask: Array, over: Iterable[Axis]) -> Array:
    """Reduce a mask over some axes, to where any of their rows is set."""
    positions = tuple(axis.position for axis in over if mask.ndim >= -axis.position)
    return np.asarray(mask.any(axis=positions, keepdims=True))
