"""What a caisson is made of: weights as given, or shapes to be weighed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated, ClassVar, Literal

import numpy as np
from pydantic import Field, model_validator

from ...core import limits
from ...core.records import FieldError, Record
from ...mechanics.polygons import Outline, area_within, is_simple
from ...units.kinds import Distance, Kind, Length, Name, Position
from ...units.quantities import Quantity, si

_TOTAL = re.compile(r"\b(?:(?:sub)?totals?|sum|all|계)\b|[합총소누] ?계|총 ?[합중]|전 ?체", re.IGNORECASE)

Material = Literal["plain_concrete", "reinforced_concrete", "fill", "other"]
UnitWeight = Annotated[Quantity, Kind("kN/m^3", "positive")]


class Weight(Record):
    """In air. Weights and parts are rows of one axis, so that they share the table of moments."""

    AXES: ClassVar = {"part": "name"}

    name: Name
    material: Material
    weight: Annotated[Quantity, Kind("kN/m", "not_negative")] | None = None
    weight_per_caisson: Annotated[Quantity, Kind("kN", "not_negative")] | None = None
    arm: Distance

    def per_metre(self, caisson_length: float) -> float:
        """Give the weight of one metre of breakwater, in SI units."""
        if self.weight_per_caisson is not None:
            return si(self.weight_per_caisson) / caisson_length
        return 0.0 if self.weight is None else si(self.weight)

    @model_validator(mode="after")
    def _has_one_weight(self) -> Weight:
        if (self.weight is None) == (self.weight_per_caisson is None):
            raise ValueError('give either "weight", per metre, or "weight_per_caisson"')
        return self


class Corner(Record):
    AXES: ClassVar = {"corner": ""}

    x: Position
    level: Position


class Part(Record):
    """A rectangle or a polygon of one material. `x` runs seaward from the harbour-side heel."""

    AXES: ClassVar = {"part": "name"}

    name: Name
    material: Material
    unit_weight: UnitWeight | None = None
    share: Annotated[float, Kind("", "positive", most="100 %")] | None = None
    """Of the caisson's length: less than all for cross walls, the fill between them and slit walls."""
    x: Position | None = None
    width: Length | None = None
    bottom: Position | None = None
    top: Position | None = None
    corners: list[Corner] | None = Field(default=None, min_length=3, max_length=limits.PART_CORNERS)

    def outline(self) -> Outline:
        """List the corners of the polygon or the rectangle, each as (x, level) in metres."""
        if self.corners:
            return [(si(corner.x), si(corner.level)) for corner in self.corners]
        x, width, bottom, top = (si(side) for side in self._rectangle() if side is not None)
        return [(x, bottom), (x + width, bottom), (x + width, top), (x, top)]

    def _rectangle(self) -> tuple[Quantity | None, ...]:
        return self.x, self.width, self.bottom, self.top

    @model_validator(mode="after")
    def _has_a_shape(self) -> Part:
        if sum(side is not None for side in self._rectangle()) != (0 if self.corners else 4):
            raise ValueError('give either "x", "width", "bottom" and "top" for a rectangle, or "corners"')
        if self.top is not None and self.bottom is not None and si(self.top) <= si(self.bottom):
            raise FieldError("top", "the top must be above the bottom; both are levels")
        if self.corners and not is_simple(self.outline()):
            message = "this outline crosses itself or has no area; list the corners in order around it"
            raise FieldError("corners", message)
        if self.unit_weight is None and self.material in ("fill", "other"):
            raise ValueError('"unit_weight" is missing; only concrete has a standard one')
        return self


def filled_share(parts: Sequence[Part], left: float, right: float, bottom: float, top: float) -> float:
    """Return the share of a box, over the caisson's whole length, that these parts take up."""
    box = [np.array([side]) for side in (left, right, bottom, top)]
    corners = [np.array(part.outline()).T[:, None] for part in parts]
    areas = [area_within(x, z, *box).item() for x, z in corners]
    filled = sum(area * (part.share or 1) for area, part in zip(areas, parts, strict=True))
    return float(filled / ((right - left) * (top - bottom)))


def total_among(weights: Sequence[Weight], caisson_length: float) -> int | None:
    """Find a row that is named as a total and adds up the rows next to it, or all the others."""
    sizes = [row.per_metre(caisson_length) for row in weights]
    for number, row in enumerate(weights):
        if sizes[number] and _TOTAL.search(row.name):
            above, below = sizes[:number][::-1], sizes[number + 1 :]
            sums = [*list(accumulate(above))[1:], *list(accumulate(below))[1:], sum(above) + sum(below)]
            if any(abs(each - sizes[number]) <= 0.005 * sizes[number] for each in sums):
                return number
    return None
