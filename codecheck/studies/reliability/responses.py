"""The user's own analysis results: read from a table or asked of a function, and written back with gaps."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from ...core import limits
from ...core.errors import InputError, quoted
from ...formula.faults import Array
from ...tables.formats.grids import read_grid
from ...tables.grid import Grid
from ...tables.headings import find_heading, split_heading
from ...tables.numerals import read_numbers
from ...units.kinds import Attached
from ...units.quantities import Amount
from ...units.symbols import Unit, parse_unit

Analysis: TypeAlias = Callable[..., Any]
"""Takes each variable by name as a pint quantity, and returns the response as one."""

_SAME_POINT = 0.02
"""Of a step: a point that was rounded on its way through another program is still the one asked for."""


class Responses:
    """The last of `columns` is the response. All numbers are in SI units."""

    def __init__(
        self, columns: Mapping[str, Unit], table: Attached | None, analysis: Analysis | None
    ) -> None:
        self.columns, self.analysis = dict(columns), analysis
        grid = read_grid(table.data, table.name) if table else None
        self.rows = _read(grid, columns) if grid else np.empty((0, len(columns)))
        self.comments = grid.comments if grid else ()
        self.pending: list[Array] = []

    def at(self, points: Array, step: Array) -> Array | None:
        """Give the analysed row for each point, or None if some are still to be analysed.

        Those are then noted in `pending`.
        """
        rows = [self._row(point, step) for point in points]
        known = [row for row in rows if row is not None]
        return np.array(known) if len(known) == len(rows) else None

    def as_csv(self) -> bytes:
        """Write as CSV what is known, and then the points to analyse with the response left blank."""
        units = self.columns.values()
        # The comments stay, since they may say that the responses are made up.
        lines = [
            *(f"# {comment}" for comment in self.comments),
            ",".join(f"{name} [{unit.text}]" if unit.text else name for name, unit in self.columns.items()),
        ]
        for row in (*self.rows, *(np.append(point, np.nan) for point in self.pending)):
            cells = (
                "" if math.isnan(x) else f"{x / unit.factor:.12g}" for x, unit in zip(row, units, strict=True)
            )
            lines.append(",".join(cells))
        text = "\n".join(lines) + "\n"
        return text.encode("utf-8" if text.isascii() else "utf-8-sig")

    def _row(self, point: Array, step: Array) -> Array | None:
        apart = np.abs((self.rows[:, :-1] - point) / step).max(axis=1)
        if len(apart) and apart.min() <= _SAME_POINT:
            return np.asarray(self.rows[apart.argmin()])
        if self.analysis is not None:
            self.rows = np.vstack([self.rows, [*point, self._analysed(self.analysis, point)]])
            return np.asarray(self.rows[-1])
        if not any(np.abs((other - point) / step).max() <= _SAME_POINT for other in self.pending):
            self.pending.append(point)
        return None

    def _analysed(self, analysis: Analysis, point: Array) -> float:
        *inputs, (name, unit) = self.columns.items()
        given = {
            key: Amount(float(x) / u.factor, u).quantity() for (key, u), x in zip(inputs, point, strict=True)
        }
        result = analysis(**given)
        try:
            value = float(result.m_as(unit.text) if unit.text or hasattr(result, "m_as") else result)
        except (AttributeError, TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            place = ", ".join(f"{key} = {each:~}" for key, each in given.items())
            wanted = f"a pint quantity in a unit like {unit.text}" if unit.text else "a number"
            raise ValueError(
                f"at {place} the function gave {quoted(str(result))} for {name}; return {wanted}"
            )
        return value * unit.factor


def _read(grid: Grid, columns: Mapping[str, Unit]) -> Array:
    def names_in(cells: Sequence[str]) -> set[str]:
        """Names are matched exactly, since v and V may both be variables."""
        return {split_heading(cell)[0] for cell in cells} & columns.keys()

    heading, *body = grid.rows[find_heading([row.cells for row in grid.rows], names_in) :]
    if len(body) > limits.RESPONSES:
        raise InputError.at(heading.location, f"a table may have {limits.RESPONSES:,} responses; trim it")
    headed = [split_heading(cell) for cell in heading.cells]
    numbers = []
    for name, wanted in columns.items():
        places = [number for number, (label, _) in enumerate(headed) if label == name]
        example = quoted(f"{name} [{wanted.text}]" if wanted.text else name)
        if len(places) != 1:
            raise InputError.at(heading.location, f"one column must be headed {example}; correct the heading")
        try:
            unit = parse_unit(headed[places[0]][1])
        except ValueError as error:
            raise InputError.at(heading.place(places[0]), str(error)) from None
        if unit.dimension != wanted.dimension:
            raise InputError.at(
                heading.place(places[0]), f"{name} is {wanted.dimension}; head it like {example}"
            )
        mark = "." if grid.delimiter == "," else None
        cells = read_numbers(grid, body, places[0], mark, "write it without a thousands separator")  # type: ignore[arg-type]
        numbers.append([math.nan if cell is None else cell * unit.factor for cell in cells])
    rows: dict[tuple[float, ...], float] = {}
    for line, (*point, response) in zip(body, zip(*numbers, strict=True), strict=True):
        if math.isnan(response):
            continue
        if not all(map(math.isfinite, (*point, response))):
            raise InputError.at(line.location, "this response lacks a usable value of a variable; fill it in")
        if rows.setdefault(tuple(point), response) != response:
            raise InputError.at(
                line.location, "an earlier row gives another response at this point; keep one"
            )
    return np.array([[*point, response] for point, response in rows.items()]).reshape(-1, len(columns))
