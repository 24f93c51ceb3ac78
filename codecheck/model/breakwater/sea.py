"""Water levels and waves."""

from __future__ import annotations

from typing import Annotated, ClassVar

from pydantic import model_validator

from ...core.errors import quoted, suggestion
from ...core.records import FieldError, Record
from ...units.kinds import Distance, Duration, Kind, Length, Name, Position, PositiveNumber
from ...units.quantities import Quantity, si
from .caisson_parts import UnitWeight
from .sections import Breakwater, Density

LineLoad = Annotated[Quantity, Kind("kN/m")]


class WaveForce(Record):
    """One phase's forces, from a model test or another program."""

    AXES: ClassVar = {"section": "section", "phase": "phase"}

    section: Name
    phase: Name
    horizontal: LineLoad
    """Towards the harbour; negative under a trough."""
    height: Length
    uplift: LineLoad
    uplift_arm: Distance

    @model_validator(mode="after")
    def _is_a_force(self) -> WaveForce:
        if si(self.horizontal) == 0:
            raise FieldError("horizontal", "this is zero; give the force, or remove the phase")
        # These two names replace a computed phase, so a slip of sign would leave one direction unchecked.
        if self.phase == "trough" and si(self.horizontal) > 0:
            raise FieldError("horizontal", "a trough's force is seaward; give it a minus sign")
        if self.phase == "crest" and si(self.horizontal) < 0:
            raise FieldError("horizontal", "a crest's force is towards the harbour; remove the minus sign")
        return self


class Condition(Record):
    AXES: ClassVar = {"condition": "name"}

    name: Name
    water_level: Position
    significant_height: Length | None = None
    maximum_height: Length | None = None
    offshore_height: Length | None = None
    """The equivalent deep-water height, after refraction and diffraction."""
    shoaling_coefficient: PositiveNumber | None = None
    period: Duration | None = None
    direction: Annotated[Quantity, Kind("deg", most="90 deg")] | None = None
    lowest_level: Position | None = None
    """The lowest water at which this wave acts, in place of the sea's."""
    wave_forces: list[WaveForce] | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Condition:
        highest, significant = self.maximum_height, self.significant_height
        if highest is not None and significant is not None and si(highest) < si(significant):
            raise FieldError("maximum_height", "this is less than the significant height; check both")
        if self.direction is not None and self.direction.m_as("deg") < -90 - 1e-9:
            raise FieldError("direction", "measure this from the wall's normal, between -90 and 90 deg")
        if self.lowest_level is not None and si(self.lowest_level) > si(self.water_level) + 1e-9:
            raise FieldError("lowest_level", "this is above the water level; check both")
        return self


class Sea(Record):
    water_density: Density | None = None
    water_unit_weight: UnitWeight | None = None
    conditions: list[Condition] | None = None
    lowest_level: Position | None = None
    """The lowest water at which the listed waves act. The tide is searched down to it."""
    low_tide: Position | None = None
    """The lowest still water, with or without waves. It is chart datum unless given."""

    @model_validator(mode="after")
    def _low_tide_is_lowest(self) -> Sea:
        levels = [each.water_level for each in self.conditions or ()]
        if self.low_tide is not None and any(si(level) < si(self.low_tide) - 1e-9 for level in levels):
            raise FieldError("low_tide", "this is above a condition's water level; check both")
        return self

    @model_validator(mode="after")
    def _water_is_water(self) -> Sea:
        if self.water_density is not None and self.water_unit_weight is not None:
            raise FieldError("water_unit_weight", "water_density already gives this; keep one of the two")
        # A slip of units here would shrink every wave force, and the caisson would pass.
        if self.water_density is not None and not 950 <= si(self.water_density) <= 1300:
            raise FieldError("water_density", "water is between 950 and 1300 kg/m3; check the unit")
        if self.water_unit_weight is not None and not 9300 <= si(self.water_unit_weight) <= 12800:
            raise FieldError("water_unit_weight", "water is between 9.3 and 12.8 kN/m3; check the unit")
        return self


def check_references(breakwater: Breakwater | None, sea: Sea | None) -> None:
    """Refuse a given wave force that acts on a section which does not exist.

    The FieldError's path starts at the model's root.
    """
    sections = [section.name for section in (breakwater.sections if breakwater else None) or ()]
    for number, condition in enumerate((sea.conditions if sea else None) or ()):
        for row, force in enumerate(condition.wave_forces or ()):
            if force.section not in sections:
                message = f"there is no section {quoted(force.section)}{suggestion(force.section, sections)}"
                raise FieldError(("sea", "conditions", number, "wave_forces", row, "section"), message)
