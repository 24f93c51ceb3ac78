"""A rule set's tables: look-up by their first columns, and linear interpolation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ..core.text import Text
from ..units.symbols import Unit
from .faults import ABSENT, Array, State, fault_code, flagged, merge
from .fields import Axis, Field, faulty, select, with_fault

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Table:
    name: str
    units: dict[str, Unit | None]
    """By column; None marks text."""
    rows: tuple[tuple[Any, ...], ...]
    """Text, or numbers in SI."""
    axes: tuple[str, ...] = ()
    """The axes that the first columns label."""
    holds_ends: bool = False

    def cells(self, column: str) -> list[Any]:
        """List the cells of one column, from the top down."""
        index = list(self.units).index(column)
        return [row[index] for row in self.rows]

    def over_axes(self, column: str, axes: Mapping[str, Axis]) -> Field:
        """Spread a column over the table's axes. A row of the model that it never names is missing."""
        found = self._find(column, [axes[name].spread(axes[name].labels) for name in self.axes], ABSENT)
        for number, name in enumerate(self.axes):
            named, required = {row[number] for row in self.rows}, axes[name].required
            # A table that names none of them is a list of its own, to be joined by `first`.
            for label in required - named if required & named else ():
                lacking = fault_code(State.MISSING, Text(f'the row "{label}" of the table {self.name}'))
                found = select(axes[name].spread(axes[name].labels) == label, faulty(lacking), found)
        return found

    def look_up(self, column: str, keys: Sequence[Field]) -> Field:
        """Give a column's cell in the row whose first columns match the keys, or a fault if none does."""
        return _after(keys, self._find(column, [key.data for key in keys], self._outside()))

    def interpolate(self, column: str, keys: Sequence[Field]) -> Field:
        """Interpolate a column linearly on the last key, among the rows that match the other keys.

        A key beyond the ends is a fault, unless the table holds its end values.
        """
        *exact, x = (key.data for key in keys)
        curves: dict[tuple[Any, ...], list[tuple[float, float]]] = {}
        for row, cell in zip(self.rows, self.cells(column), strict=True):
            curves.setdefault(row[: len(exact)], []).append((row[len(exact)], cell))
        data, found = np.asarray(np.nan), np.asarray(False)
        for labels, points in curves.items():
            xs, ys = zip(*sorted(points), strict=True)
            here = _matches(exact, labels) & (np.asarray(self.holds_ends) | within(x, xs[0], xs[-1]))
            data, found = np.where(here, np.interp(x, xs, ys), data), found | here
        return _after(keys, Field(data, flagged(~found, self._outside())))

    def _find(self, column: str, keys: Sequence[Array], otherwise: int) -> Field:
        index = np.asarray(-1)
        for number, row in enumerate(self.rows):
            index = np.where((index < 0) & _matches(keys, row), number, index)
        return with_fault(Field(np.asarray(np.asarray(self.cells(column))[index])), index < 0, otherwise)

    def _outside(self) -> int:
        reason = Text("outside the table {name}", "표 {name}의 범위를 벗어남")
        return fault_code(State.ERROR, reason.format(name=self.name))


def within(x: Array, low: Any, high: Any) -> Array:
    """Tell which values lie between two bounds, allowing for rounding at each end."""
    slack = _ROUNDING * np.maximum(np.abs(low), np.abs(high))
    return np.asarray((x >= low - slack) & (x <= high + slack))


def _matches(keys: Sequence[Array], row: tuple[Any, ...]) -> Array:
    mask = np.asarray(True)
    for key, cell in zip(keys, row, strict=False):
        mask = mask & (key == cell if isinstance(cell, str) else within(key, cell, cell))
    return mask


def _after(keys: Sequence[Field], found: Field) -> Field:
    """A key that is itself missing is the reason, rather than the row that it fails to find."""
    fault = reduce(merge, (key.fault for key in keys), None)
    if fault is None:
        return found
    return Field(found.data, fault if found.fault is None else np.where(fault != 0, fault, found.fault))
