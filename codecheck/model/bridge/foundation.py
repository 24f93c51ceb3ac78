"""What a pier stands on: a spread footing, or a rigid cap on a grid of vertical piles."""

from __future__ import annotations

from typing import Annotated, ClassVar, Literal

from pydantic import model_validator

from ...core.records import FieldError, Record
from ...units.kinds import Distance, Kind, Length, Name, PositiveNumber, Share, Stress
from ...units.quantities import Quantity, si
from .column import Bars, Count, Density, Ties
from .forces import DesignForces, Weight

UnitResistance = Annotated[Quantity, Kind("kPa", "not_negative")]
ShearSigns = Literal["as_entered", "y_reversed", "z_reversed", "both_reversed"]


class Layer(Record):
    AXES: ClassVar = {"stratum": "name"}

    name: Name
    thickness: Length
    """Of the part that the pile passes through."""
    method: Name
    side_resistance: UnitResistance


class Piles(Record):
    type: Literal["drilled", "steel_pipe"]
    diameter: Length
    count_y: Count
    count_z: Count
    spacing_y: Length | None = None
    spacing_z: Length | None = None
    free_length: Distance | None = None
    """From the underside of the cap to the scoured bed."""
    embedded_length: Length | None = None
    concrete_strength: Stress | None = None
    concrete_density: Density | None = None
    bars: Bars | None = None
    ties: Ties | None = None
    head_tie_spacing: Length | None = None
    """Within one diameter of the cap, where it is closer than elsewhere."""
    exposure: Name | None = None
    sustained_share: Share | None = None
    bed_soil: Literal["clay", "loose_sand", "medium_sand", "dense_sand"] | None = None
    """The ground that fixes a free-standing shaft against buckling."""
    wall: Length | None = None
    yield_strength: Stress | None = None
    elastic_modulus: Stress | None = None
    steel_factor: Share | None = None
    subgrade_modulus: Annotated[Quantity, Kind("kN/m^3", "positive")] | None = None
    blow_count: PositiveNumber | None = None
    axial_stiffness: Annotated[Quantity, Kind("kN/m", "positive")] | None = None
    weight: Weight | None = None
    layers: list[Layer] | None = None
    tip_method: Name | None = None
    tip_resistance: UnitResistance | None = None

    @model_validator(mode="after")
    def _can_be_built(self) -> Piles:
        radius = si(self.diameter) / 2
        steel = ("wall", "yield_strength", "steel_factor")
        concrete = ("concrete_strength", "bars", "ties", "head_tie_spacing", "exposure", "sustained_share")
        for key in steel if self.type == "drilled" else (*concrete, "bed_soil"):
            if getattr(self, key) is not None:
                raise FieldError(key, f"a {self.type} pile does not use this; remove it")
        if self.bars is not None:
            self.bars.require_fit("bars", radius, is_circle=True)
        if self.wall is not None and si(self.wall) >= radius:
            raise FieldError("wall", "this is more than the radius; reduce it")
        if self.subgrade_modulus is not None and self.blow_count is not None:
            raise FieldError("blow_count", "the subgrade modulus is already given; keep one of the two")
        if self.layers and self.embedded_length is not None:
            total = sum(si(layer.thickness) for layer in self.layers)
            if total > si(self.embedded_length) * 1.001:
                raise FieldError("layers", f"these total {total:g} m, past the pile's tip; shorten them")
        return self


class Footing(Record):
    ground: Literal["rock", "sand", "clay"]
    precast: bool | None = None
    friction_angle: Annotated[Quantity, Kind("deg", "positive", most="60 deg")] | None = None
    undrained_strength: UnitResistance | None = None
    depth: Distance | None = None
    unit_weight: Annotated[Quantity, Kind("kN/m^3", "positive")] | None = None
    bearing_resistance: UnitResistance | None = None
    bearing_method: Literal["clay", "sand_cpt", "sand_spt", "empirical", "rock", "plate_test"] | None = None
    concrete_strength: Stress | None = None


class SignsOfShears(Record):
    """Which shears of each list are written against the moments that they cause."""

    load_cases: ShearSigns | None = None
    design_forces: ShearSigns | None = None
    foundation: ShearSigns | None = None
    reversed: Literal["shears", "moments", "all_moments"] | None = None
    """Which of a load case's opposed pair has the other sign. `all_moments` includes the foundation's."""


class Foundation(Record):
    width_y: Length | None = None
    width_z: Length | None = None
    thickness: Length | None = None
    weight: Weight | None = None
    footing: Footing | None = None
    piles: Piles | None = None
    design_forces: list[DesignForces] | None = None
    """At the underside, with the foundation's own weight."""
    shear_signs: SignsOfShears | None = None
    columns: Count | None = None
    """How many columns stand on it."""

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Foundation:
        if (self.footing is None) == (self.piles is None):
            raise ValueError('give either "footing" or "piles"')
        return self
