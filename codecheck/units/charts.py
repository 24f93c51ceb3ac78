"""A chart or a drawing as quantities in SI units, for a report to draw."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..core.text import Text
from .symbols import ONE, Unit

Draw = Literal["line", "area", "points", "bars", "range", "circle", "arrow", "text"]
Style = Literal["series", "dashed", "limit", "accent", "outline", "solid", "fill", "water", "ground", "load"]


@dataclass(frozen=True)
class Scale:
    title: Text | None = None
    unit: Unit = ONE
    log: bool = False


@dataclass(frozen=True)
class Series:
    """One shape, or one set of marks.

    `bars` are drawn across: `names` are their categories and `y` their lengths.
    A `range` is a bar from `x` to `y` on the same scale, as in a tornado chart.
    Among bars, a `line` marks each of its `y` across all the categories.
    """

    draw: Draw
    x: Sequence[float]
    y: Sequence[float]
    label: Text | None = None
    style: Style = "series"
    names: Sequence[str] = ()
    radius: Sequence[float] = ()


@dataclass(frozen=True)
class Chart:
    title: Text
    x: Scale
    y: Scale
    series: Sequence[Series]
    to_scale: bool = False
