"""The form of a numerical method that formulas call by name, and how its rows are handed to it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ..core.text import Text
from .faults import Array, State, fault_code, merge, require_room
from .fields import NOTHING, Axis, Field, finite, with_fault
from .reductions import fault_over, flattened, stretched
from .tables import within


@dataclass(frozen=True)
class Method:
    """A numerical method that formulas call like a function.

    `function` takes one array for each argument, in SI units, with one entry for each cell whose
    arguments are all known. It returns one number for each cell, NaN where it has no answer
    (or, if its result is "data", an object or None).
    The arguments named in `along` are lists: the call says `over=axis`, and they arrive with a second
    dimension, NaN (or "" or None) where a row is absent.
    """

    function: Callable[..., Array]
    arguments: dict[str, str]
    """Each argument's unit (any of its dimension), or "text", "truth" or "data"."""
    result: str
    description: Text
    """How the method works; the report prints it."""
    failure: Text
    """Why it may have no answer."""
    along: tuple[str, ...] = ()


def call_method(method: Method, terms: Sequence[Field], over: Sequence[Axis]) -> Field:
    """Run a method on the cells whose arguments are all known. `terms` are in the method's order."""
    positions = tuple(axis.position for axis in over)
    is_list = [name in method.along for name in method.arguments]
    terms = [finite(term) for term in terms]
    listed_fault = reduce(merge, (t.fault for t, listed in zip(terms, is_list, strict=True) if listed), None)
    fault = reduce(merge, (t.fault for t, listed in zip(terms, is_list, strict=True) if not listed), None)
    if listed_fault is not None:
        fault = merge(fault, fault_over(listed_fault, over))
    if fault is not None and fault.all():
        return Field(NOTHING, fault)
    arrays = []
    for term, listed in zip(terms, is_list, strict=True):
        data = term.data
        if listed and listed_fault is not None:
            blank: Any = {"U": "", "O": None, "b": False}.get(data.dtype.kind, np.nan)
            data = np.where(listed_fault != 0, blank, data)
        arrays.append(flattened(stretched(data, over), positions) if listed else data[..., None])
    shape = np.broadcast_shapes(*(array.shape[:-1] for array in arrays), () if fault is None else fault.shape)
    require_room((*shape, max(array.shape[-1] for array in arrays)))
    known = np.broadcast_to(np.asarray(True) if fault is None else fault == 0, shape)
    cells = [np.broadcast_to(array, shape + array.shape[-1:])[known] for array in arrays]
    result = np.full(shape, None, object) if method.result == "data" else np.full(shape, np.nan)
    result[known] = method.function(
        *(c if listed else c[:, 0] for c, listed in zip(cells, is_list, strict=True))
    )
    unanswered = (
        np.vectorize(lambda cell: cell is None, otypes=[bool])(result)
        if method.result == "data"
        else ~np.isfinite(result)
    )
    return with_fault(Field(result, fault), np.asarray(unanswered), fault_code(State.ERROR, method.failure))


def _curve(x: Array, xs: Array, ys: Array) -> Array:
    order = np.argsort(xs, axis=1)  # absent points, NaN, go last
    xs, ys = np.take_along_axis(xs, order, 1), np.take_along_axis(ys, order, 1)
    rows, last = np.arange(len(x)), np.isfinite(xs).sum(axis=1) - 1
    upper = np.clip((xs < x[:, None]).sum(axis=1), np.minimum(1, last), last)
    lower = np.maximum(upper - 1, 0)
    x0, x1, y0, y1 = xs[rows, lower], xs[rows, upper], ys[rows, lower], ys[rows, upper]
    y = np.where(upper == lower, y0, y0 + (y1 - y0) * (x - x0) / (x1 - x0))
    return np.where(within(x, xs[:, 0], xs[rows, last]), y, math.nan)


CURVE = Method(
    _curve,
    {"x": "", "xs": "", "ys": ""},
    "",
    Text("Linear interpolation between the listed points.", "주어진 점 사이를 선형보간한다."),
    Text("outside the listed points", "주어진 점의 범위를 벗어남"),
    along=("xs", "ys"),
)
