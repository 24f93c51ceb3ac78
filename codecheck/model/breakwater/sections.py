"""A caisson breakwater's sections. Levels are above chart datum; arms run from the harbour-side heel."""

from __future__ import annotations

from typing import Annotated, ClassVar, Literal

from pydantic import Field, model_validator

from ...core import limits
from ...core.errors import quoted
from ...core.records import FieldError, Record
from ...mechanics.polygons import overfilled
from ...units.kinds import Distance, Kind, Length, Mass, Name, Position, PositiveNumber, Ratio
from ...units.quantities import Quantity, si
from .caisson_parts import Part, UnitWeight, Weight, filled_share, total_among

Density = Annotated[Quantity, Kind("kg/m^3", "positive")]


_SLACK = 1e-3
"""Metres: dimensions on a drawing are rounded to the millimetre."""
_MOST_FILLED = 0.6
"""Of a chamber's lower half. Its slit wall, cross walls and haunches take up far less."""
_CLOSED = 0.99
"""A wall that takes up this share of its face has no slits."""
_OF_A_CHAMBER = (
    "solid_height",
    "chamber_depth",
    "chamber_width",
    "effective_width",
    "opening_ratio",
    "slit_bottom_level",
)


class Soil(Record):
    unit_weight: UnitWeight
    """Saturated."""
    cohesion: Annotated[Quantity, Kind("kPa", "not_negative")]
    friction_angle: Annotated[Quantity, Kind("deg", "not_negative", most="60 deg")]


class Mound(Soil):
    slope: Annotated[float, Kind("", "positive", most="1")]
    harbour_berm_width: Distance


class Layer(Soil):
    AXES: ClassVar = {"layer": "name"}

    name: Name
    top_level: Position


class Section(Record):
    AXES: ClassVar = {"section": "name"}

    name: Name
    type: Literal["solid", "block_covered", "perforated"]
    width: Length
    """Between the outer faces of the walls, without the toes."""
    harbour_toe: Distance | None = None
    sea_toe: Distance | None = None
    caisson_length: Length | None = None
    crest_level: Position | None = None
    armour_level: Position | None = None
    mound_level: Position | None = None
    """The top of the seaward berm's rubble, under its armour."""
    base_level: Position | None = None
    seabed_level: Position | None = None
    seabed_slope: Annotated[float, Kind("", "not_negative", most="1")] | None = None
    berm_width: Distance | None = None
    foot_block_width: Distance | None = None
    """The part of the seaward berm, next to the base, that foot blocks cover in place of armour."""
    friction: Annotated[float, Kind("", "positive", most="1.5")] | None = None
    weights: list[Weight] | None = None
    parts: list[Part] | None = Field(default=None, max_length=limits.CAISSON_PARTS)
    footing_volume: Annotated[Quantity, Kind("m^3/m", "not_negative")] | None = None
    buoyancy_arm: Distance | None = None

    solid_height: Distance | None = None
    chamber_depth: Position | None = None
    """Of the chamber's floor, below chart datum."""
    chamber_width: Length | None = None
    effective_width: Length | None = None
    opening_ratio: Annotated[float, Kind("", "positive", most="100 %")] | None = None
    slit_bottom_level: Position | None = None

    lambda_1: PositiveNumber | None = None
    lambda_2: Ratio | None = None
    lambda_3: Ratio | None = None

    small_basin: bool | None = None
    allowable_pressure: Annotated[Quantity, Kind("kPa", "positive")] | None = None
    armour_mass: Mass | None = None
    armour_density: Density | None = None
    head: bool | None = None
    mound: Mound | None = None
    subsoil: list[Layer] | None = Field(default=None, max_length=limits.SOIL_LAYERS)

    def _metres(self, key: str) -> float | None:
        value = getattr(self, key)
        return None if value is None else si(value)

    def _base_width(self) -> float:
        return sum(self._metres(key) or 0 for key in ("harbour_toe", "width", "sea_toe"))

    @model_validator(mode="after")
    def _levels_are_in_order(self) -> Section:
        for lower, upper, may_meet in (
            ("base_level", "crest_level", False),
            ("seabed_level", "base_level", True),
            ("base_level", "armour_level", True),
            ("seabed_level", "armour_level", True),
            ("armour_level", "crest_level", False),
            ("seabed_level", "mound_level", True),
            ("mound_level", "armour_level", True),
            ("base_level", "slit_bottom_level", True),
            ("slit_bottom_level", "crest_level", False),
        ):
            low, high = self._metres(lower), self._metres(upper)
            if low is not None and high is not None and high - low < (-_SLACK if may_meet else _SLACK):
                relation = "at or below" if may_meet else "below"
                raise FieldError(lower, f"this must be {relation} {upper}; levels are above chart datum")
        above = None
        for number, layer in enumerate(self.subsoil or ()):
            top, seabed = si(layer.top_level), self._metres("seabed_level")
            if above is None and seabed is not None and abs(top - seabed) > _SLACK:
                raise FieldError(("subsoil", 0, "top_level"), "the first layer must start at seabed_level")
            if above is not None and top >= above:
                raise FieldError(("subsoil", number, "top_level"), "list the layers from the top down")
            above = top
        return self

    @model_validator(mode="after")
    def _foot_blocks_fit(self) -> Section:
        blocks, berm = self._metres("foot_block_width"), self._metres("berm_width")
        if blocks is not None and berm is not None and blocks > berm + _SLACK:
            raise FieldError(
                "foot_block_width", "this is more than berm_width, which includes it; check both"
            )
        return self

    @model_validator(mode="after")
    def _chamber_fits(self) -> Section:
        for key in _OF_A_CHAMBER:
            if self.type != "perforated" and getattr(self, key) is not None:
                raise FieldError(key, 'only a perforated caisson has this; remove it, or change "type"')
        width, chamber, effective = si(self.width), *map(self._metres, ("chamber_width", "effective_width"))
        if chamber is not None and chamber >= width:
            raise FieldError("chamber_width", "the chamber must be narrower than the caisson")
        if effective is not None and effective > width + _SLACK:
            raise FieldError("effective_width", "this is more than the caisson's width; check both")
        if effective is not None and chamber is not None and effective < width - chamber - _SLACK:
            raise FieldError("effective_width", "this is less than the body behind the chamber; check both")
        depth, base, crest, solid, slits = map(
            self._metres, ("chamber_depth", "base_level", "crest_level", "solid_height", "slit_bottom_level")
        )
        if depth is None:
            return self
        if (base is not None and -depth < base) or (crest is not None and -depth >= crest):
            message = "the chamber's floor must lie between the base and the crest; give it below chart datum"
            raise FieldError("chamber_depth", message)
        if base is not None and solid is not None and abs(base + solid + depth) > _SLACK:
            message = f"base_level and chamber_depth make this {-depth - base:g} m; correct it or remove it"
            raise FieldError("solid_height", message)
        if slits is not None and slits < -depth - _SLACK:
            raise FieldError("slit_bottom_level", "the slits cannot reach below the chamber's floor")
        return self

    @model_validator(mode="after")
    def _weights_fit(self) -> Section:
        outside = f"this is beyond the base, which is {self._base_width():g} m wide; measure from its heel"
        if (self._metres("buoyancy_arm") or 0) > self._base_width():
            raise FieldError("buoyancy_arm", outside)
        for number, weight in enumerate(self.weights or ()):
            if si(weight.arm) > self._base_width() + _SLACK:
                raise FieldError(("weights", number, "arm"), outside)
            if weight.weight_per_caisson is not None and self.caisson_length is None:
                message = 'a weight per caisson needs the section\'s "caisson_length"; add it'
                raise FieldError(("weights", number, "weight_per_caisson"), message)
            if any(part.name == weight.name for part in self.parts or ()):
                raise FieldError(("weights", number, "name"), "a part has this name too; rename one")
        if (total := total_among(self.weights or (), self._metres("caisson_length") or 1)) is not None:
            message = "this is the sum of other rows, so their weight would count twice; remove or rename it"
            raise FieldError(("weights", total), message)
        return self

    @model_validator(mode="after")
    def _parts_fit(self) -> Section:
        if not self.parts:
            return self
        base, crest = self._metres("base_level"), self._metres("crest_level")
        if base is None or crest is None:
            raise FieldError("parts", 'parts need the section\'s "base_level" and "crest_level"; add them')
        for key in ("footing_volume", "effective_width", "buoyancy_arm"):
            if getattr(self, key) is not None:
                raise FieldError(key, "the parts already give this; remove it")
        outlines = [part.outline() for part in self.parts]
        for number, outline in enumerate(outlines):
            if not all(-_SLACK <= x <= self._base_width() + _SLACK for x, _ in outline):
                message = (
                    f"this lies outside the base, x = 0 to {self._base_width():g} m; check it and the toes"
                )
                raise FieldError(("parts", number), message)
            if not all(base - _SLACK <= level <= crest + _SLACK for _, level in outline):
                raise FieldError(("parts", number), "this lies below base_level or above crest_level")
        corners = [corner for outline in outlines for corner in outline]
        if max(level for _, level in corners) < crest - _SLACK:
            raise FieldError("crest_level", "no part reaches this level; add the cap or the parapet")
        sole = [x for x, level in corners if level < base + _SLACK]
        if not sole or max(sole) - min(sole) < self._base_width() - 2 * _SLACK:
            raise FieldError(
                "parts", "the parts must span the base from end to end at base_level, toes included"
            )
        if crowd := overfilled(outlines, [part.share or 1 for part in self.parts]):
            others = " and ".join(quoted(self.parts[number].name) for number in crowd[:-1])
            message = f'this overlaps {others}; move it, or give each its "share" of the caisson\'s length'
            raise FieldError(("parts", crowd[-1]), message)
        return self

    @model_validator(mode="after")
    def _chamber_is_open(self) -> Section:
        """Refuse parts that close the chamber, since its wave force and their weight cannot both be had."""
        chamber, crest = self._metres("chamber_width"), self._metres("crest_level")
        depth, slits = self._metres("chamber_depth"), self._metres("slit_bottom_level")
        if not self.parts or chamber is None or crest is None or depth is None:
            return self
        face, floor = (self._metres("harbour_toe") or 0) + si(self.width), -depth
        lower_half = face - chamber, face, floor, (floor + crest) / 2
        for number, part in enumerate(self.parts):
            if part.material == "fill" and filled_share([part], *lower_half) > 0.02:
                message = 'this fill lies in the chamber; end it at chamber_depth, or change "type"'
                raise FieldError(("parts", number), message)
        if (filled := filled_share(self.parts, *lower_half)) > _MOST_FILLED:
            message = (
                f"the parts fill {100 * filled:.0f} % of this chamber's lower half; "
                'draw it open, or change "type"'
            )
            raise FieldError("chamber_width", message)
        bottom = floor if slits is None else slits
        edges = {max(x for x, _ in part.outline()) for part in self.parts}
        for edge in (x for x in edges if face - chamber / 2 < x <= face + _SLACK):
            wall = edge - 20 * _SLACK, edge - 10 * _SLACK, bottom
            filled = filled_share(self.parts, *wall, crest)
            if filled > _CLOSED or (
                slits is not None and filled_share(self.parts, *wall, (3 * slits + crest) / 4) > _CLOSED
            ):
                message = (
                    "the sea wall is drawn unbroken where its slits should be; "
                    'give the slit wall its "share", correct slit_bottom_level, or change "type"'
                )
                raise FieldError("parts", message)
            if self.opening_ratio and slits is not None and 1 - filled < self.opening_ratio / 2:
                message = f"the parts leave only {100 * (1 - filled):.0f} % of the slit wall open; check both"
                raise FieldError("opening_ratio", message)
        return self


class Breakwater(Record):
    target_reliability: PositiveNumber | None = None
    sections: list[Section] | None = None
