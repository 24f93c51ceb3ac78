"""A reinforced concrete column. Its y axis runs along the bridge and its z axis across."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import AfterValidator, model_validator

from ...core.records import FieldError, Record
from ...units.kinds import Kind, Length, Name, PositiveNumber, Share, Stress
from ...units.quantities import Quantity, si


def _whole(number: float) -> float:
    if number % 1:
        raise ValueError("write a whole number")
    return number


Count = Annotated[float, Kind("", "positive", most="2000"), AfterValidator(_whole)]
Density = Annotated[Quantity, Kind("kg/m^3", "positive")]

_SIZES = {
    "circle": ("diameter",),
    "hollow_circle": ("diameter", "wall"),
    "rectangle": ("width_y", "width_z"),
    "hollow_rectangle": ("width_y", "width_z", "wall"),
    "track": ("width_y", "width_z"),
}


class Ring(Record):
    count: Count
    size: Name
    edge_distance: Length
    """From the face to the centre of the bars."""

    def require_fit(self, key: str, room: float, is_circle: bool) -> None:
        """Refuse a count of bars that makes no ring, or an edge distance of `room` metres or more."""
        if self.count < 4 or (self.count % 2 and not is_circle):
            raise FieldError((key, "count"), "give at least 4 bars, and an even number unless in a circle")
        if si(self.edge_distance) >= room:
            raise FieldError((key, "edge_distance"), "this puts the bars outside the concrete; reduce it")


class Bars(Ring):
    yield_strength: Stress


class Ties(Record):
    size: Name
    spacing: Length
    yield_strength: Stress
    form: Literal["hoop", "spiral"] | None = None
    legs_y: Count | None = None
    """The legs that run along y in one set, cross-ties included."""
    legs_z: Count | None = None


class Column(Record):
    shape: Literal["circle", "rectangle", "hollow_circle", "hollow_rectangle", "track"]
    diameter: Length | None = None
    width_y: Length | None = None
    width_z: Length | None = None
    wall: Length | None = None
    concrete_strength: Stress | None = None
    concrete_density: Density | None = None
    aggregate_size: Length | None = None
    """The greatest size of the coarse aggregate."""
    bars: Bars | None = None
    inner_bars: Ring | None = None
    """A second ring. In a hollow section, its edge distance is from the inner face."""
    ties: Ties | None = None
    exposure: Name | None = None
    height: Length | None = None
    length_factor_y: PositiveNumber | None = None
    """The effective length factor for sway along y."""
    length_factor_z: PositiveNumber | None = None
    braced: bool | None = None
    end_moment_ratio: Annotated[float, Kind("", most="1")] | None = None
    sustained_share: Share | None = None
    second_order: bool | None = None
    """Whether the forces come from an analysis with P-delta effects."""
    strut_cotangent: PositiveNumber | None = None

    @model_validator(mode="after")
    def _can_be_built(self) -> Column:
        needed = _SIZES[self.shape]
        for key in ("diameter", "width_y", "width_z", "wall"):
            if (getattr(self, key) is None) == (key in needed):
                remedy = f'add "{key}"' if key in needed else "remove this"
                raise FieldError(key, f"a {self.shape} is sized by {' and '.join(needed)}; {remedy}")
        half = min(si(getattr(self, key)) for key in needed if key != "wall") / 2
        if self.wall is not None and si(self.wall) >= half:
            raise FieldError("wall", "walls this thick leave no void; reduce this, or use a solid shape")
        room = half if self.wall is None else si(self.wall)
        for key, ring in (("bars", self.bars), ("inner_bars", self.inner_bars)):
            if ring is not None:
                ring.require_fit(key, room, self.diameter is not None)
        if self.bars and self.inner_bars:
            inner = si(self.inner_bars.edge_distance)
            if (inner if self.wall is None else room - inner) <= si(self.bars.edge_distance):
                raise FieldError(("inner_bars", "edge_distance"), "this ring must lie inside the outer one")
        return self
