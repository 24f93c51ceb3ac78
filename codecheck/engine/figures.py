"""A rule set's figures, drawn from its own formulas."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np

from ..core.text import Text
from ..formula.faults import Array, merge
from ..formula.fields import TRUE, Field
from ..formula.reading.parsing import parse
from ..rulesets.proving.entries import layer_axes
from ..rulesets.ruleset import RuleSet
from ..rulesets.schema import FigureSpec, LayerSpec, ScaleSpec
from ..units.charts import Chart, Scale, Series
from ..units.symbols import parse_unit
from .rows import Labels, cell_of, gridded
from .run import Run
from .searching.searches import spread_between


def draw_figure(run: Run, rule_set: RuleSet, figure: FigureSpec, at: Labels) -> Chart | None:
    """Make a figure's chart for one row of its `each` axes, or give None if it has nothing to show."""
    if figure.when is not None:
        shown, fault = cell_of(run.evaluate(rule_set.id, parse(figure.when)), at, run.calculation.axes)
        if fault or not shown:
            return None
    series = [shape for layer in figure.layers for shape in _layer(run, rule_set, figure, layer, at)]
    return (
        Chart(figure.title, _scale(figure.x), _scale(figure.y), series, figure.to_scale) if series else None
    )


def _scale(spec: ScaleSpec) -> Scale:
    return Scale(spec.title, parse_unit(spec.unit), spec.log)


def _layer(run: Run, rule_set: RuleSet, figure: FigureSpec, layer: LayerSpec, at: Labels) -> Iterator[Series]:
    calculation = run.calculation
    names = calculation.ordered(layer_axes(figure, layer, rule_set.vocabulary))
    texts = [*layer.x, *layer.y, layer.radius or "0", layer.text or '""']
    position, inner, local = run.spare_position, run, None
    if layer.sample:
        bounds = [run.evaluate(rule_set.id, parse(bound)) for bound in layer.sample.between]
        with np.errstate(all="ignore"):
            points, _ = spread_between(bounds, np.linspace(0, 1, layer.sample.points), position)
        inner = run.replacing(rule_set.id, {layer.sample.over: points})
        local = None if layer.sample.over in rule_set.rules else {layer.sample.over: points}
    fields = [inner.evaluate(rule_set.id, parse(text), local) for text in texts]
    when = TRUE if layer.when is None else inner.evaluate(rule_set.id, parse(layer.when), local)
    fault = reduce(merge, (field.fault for field in fields), when.fault)
    drawn = np.asarray(when.data, bool) & (True if fault is None else fault == 0)
    count = layer.sample.points if layer.sample else 1

    def shapes(array: Array) -> Array:
        """One row for each shape, with its points along the second dimension."""
        padded = array.reshape((1,) * (-position - array.ndim) + array.shape)
        sampled = np.stack([gridded(part, names, calculation.axes) for part in padded], axis=-1)[..., 0, :]
        grid = np.broadcast_to(sampled, (*sampled.shape[:-1], count))
        grid = grid[tuple(_rows(calculation.axes[name].labels, at.get(name)) for name in names)]
        if layer.along is None:
            return grid.reshape(-1, count)
        grid = np.moveaxis(grid, names.index(layer.along), -2)
        return grid.reshape(-1, grid.shape[-2] * count)

    columns = [shapes(field.data) for field in (*fields, Field(drawn))]
    yield from _series(layer, columns, rule_set)


def _rows(labels: tuple[str, ...], chosen: str | None) -> slice:
    return slice(None) if chosen is None else slice(labels.index(chosen), labels.index(chosen) + 1)


def _series(layer: LayerSpec, columns: list[Array], rule_set: RuleSet) -> Iterator[Series]:
    *coordinates, radius, text, drawn = columns
    xs, ys = np.stack(coordinates[: len(layer.x)], axis=-1), np.stack(coordinates[len(layer.x) :], axis=-1)
    joined = layer.draw in ("line", "area", "arrow")
    groups: list[Any] = [(row, drawn[row]) for row in range(len(drawn))] if joined else [drawn]
    for rows in groups:
        x, y = xs[rows].ravel().tolist(), ys[rows].ravel().tolist()
        if not x:
            continue
        names = np.repeat(text[rows], len(layer.x)).tolist() if layer.text else []
        if layer.draw == "bars":
            yield Series("bars", (), y, layer.label, layer.style, x)
        elif layer.draw == "line" and names and layer.label is None:
            yield Series("line", x, y, rule_set.spec.words.get(names[0], Text(names[0])), layer.style)
        else:
            radii = np.repeat(radius[rows], len(layer.x)).tolist() if layer.radius else []
            yield Series(layer.draw, x, y, layer.label, layer.style, names, radii)
