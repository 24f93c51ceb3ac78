"""What a chapter is made of, in both languages: words, equations, tables and charts, in SI units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..core.text import Text
from ..formula.syntax import Node
from ..units.charts import Chart
from ..units.symbols import ONE, Unit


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


Exhibit: TypeAlias = Paragraph | Equation | Listing | Chart
