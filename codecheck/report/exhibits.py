"""What rule sets and studies hand to a report: words, equations, tables and charts, in SI units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ..core.text import Text
from ..formula.syntax import Node
from ..units.symbols import ONE, Unit

Draw = Literal["line", "area", "points", "bars", "range", "circle", "arrow", "text"]
Style = Literal["series", "dashed", "limit", "accent", "outline", "solid", "fill", "water", "ground", "load"]


@dataclass(frozen=True)
class Measure:
    value: float
    unit: Unit = ONE


@dataclass(frozen=True)
class Symbol:
    name: str
    place: str = ""


Entry: TypeAlias = Text | str | Symbol | Measure | float | int | None
"""A float is in SI, and is shown in its column's unit."""


@dataclass(frozen=True)
class Heading:
    title: Text | Symbol | str
    unit: Unit = ONE


@dataclass(frozen=True)
class Listing:
    title: Text
    columns: Sequence[Heading]
    rows: Sequence[Sequence[Entry]]
    marked: int | None = None
    """The governing row."""


@dataclass(frozen=True)
class Paragraph:
    text: Text
    warning: bool = False
    """A warning is repeated on the summary page."""


@dataclass(frozen=True)
class Equation:
    title: Text
    name: str
    formula: Node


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


Exhibit: TypeAlias = Paragraph | Equation | Listing | Chart
