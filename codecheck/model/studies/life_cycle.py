"""Designs to compare, the earthquakes that they face, and what their damage costs."""

from __future__ import annotations

from typing import Annotated, ClassVar

from pydantic import Field, model_validator

from ...core.errors import quoted, suggestion
from ...core.records import FieldError, Record
from ...units.kinds import Kind, Length, Money, Name, PositiveNumber, Ratio, Share
from ...units.quantities import Quantity, si
from .seismic_damage import Analysis, Design, Intensity

Years = Annotated[Quantity, Kind("year", "positive")]
RoadSpeed = Annotated[Quantity, Kind("km/h", "positive")]
HourlyCost = Annotated[Quantity, Kind("money/hour", "not_negative")]
DistanceCost = Annotated[Quantity, Kind("money/km", "not_negative")]


class HazardPoint(Record):
    AXES: ClassVar = {"hazard_point": ""}

    return_period: Years
    intensity: Intensity


class VehicleType(Record):
    AXES: ClassVar = {"vehicle_type": "name"}

    name: Name
    share: Share
    occupants: PositiveNumber
    paid_driver: bool | None = None
    """A paid driver's time is part of the fixed cost, so it is no delay cost."""
    time_value: HourlyCost | None = None
    fixed_cost: HourlyCost | None = None
    fuel_cost: DistanceCost | None = None
    detour_fuel_cost: DistanceCost | None = None

    @model_validator(mode="after")
    def _has_a_driver(self) -> VehicleType:
        if self.occupants < 1:
            raise FieldError("occupants", "this is less than one; count the driver too")
        return self


class RoadTraffic(Record):
    volume: Annotated[Quantity, Kind("1/day", "not_negative")] | None = None
    bridge_length: Length | None = None
    lanes: int | None = Field(default=None, ge=1, le=100)
    jam_density: Annotated[Quantity, Kind("1/km", "positive")] | None = None
    speed: RoadSpeed | None = None
    free_speed: RoadSpeed | None = None
    route_length: Length | None = None
    detour_length: Length | None = None
    detour_delay: Annotated[Quantity, Kind("min", "not_negative")] | None = None
    vehicles: list[VehicleType] | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> RoadTraffic:
        if self.speed is not None and self.free_speed is not None and si(self.speed) >= si(self.free_speed):
            raise FieldError("speed", "this must be below the free speed, at which the road is empty")
        total = sum(vehicle.share for vehicle in self.vehicles or ())
        if self.vehicles and abs(total - 1) > 0.005:
            raise FieldError("vehicles", f"the shares total {100 * total:g} %; make them total 100 %")
        return self


class Losses(Record):
    value_of_life: Money | None = None
    injury_cost: Money | None = None
    injury_threshold: PositiveNumber | None = None
    """The damage index from which there are fewer injuries for each death."""
    regional_ratio: Ratio | None = None


class Upgrade(Record):
    existing: Name
    """The design that stands for doing nothing."""
    construction_cost: Money
    """Of the bridge as it stands, at today's prices."""


class LifeCycle(Record):
    life: Years | None = None
    discount_rate: Annotated[float, Kind("", "not_negative", most="30 %")] | None = None
    fatality_limit: Annotated[Quantity, Kind("1/year", "positive", most="0.1 /year")] | None = None
    hazard: list[HazardPoint] | None = None
    cutoff: Annotated[Quantity, Kind("year", "positive", most="1e8 year")] | None = None
    traffic: RoadTraffic | None = None
    losses: Losses | None = None
    analysis: Analysis | None = None
    upgrade: Upgrade | None = None
    adopted: Name | None = None
    designs: list[Design] | None = Field(default=None, max_length=50)

    @model_validator(mode="after")
    def _hazard_rises(self) -> LifeCycle:
        points = self.hazard or []
        if self.hazard is not None and len(points) < 2:
            raise FieldError("hazard", "list at least two points, or remove this to use the seismic zone")
        for number in range(1, len(points)):
            for key in ("return_period", "intensity"):
                if si(getattr(points[number], key)) <= si(getattr(points[number - 1], key)):
                    message = "this must be more than in the row before; list the weakest earthquake first"
                    raise FieldError(("hazard", number, key), message)
        return self

    @model_validator(mode="after")
    def _names_its_designs(self) -> LifeCycle:
        names = [design.name for design in self.designs or ()]
        existing = self.upgrade.existing if self.upgrade else None
        for path, name in ((("adopted",), self.adopted), (("upgrade", "existing"), existing)):
            if name is not None and name not in names:
                raise FieldError(path, f"there is no design {quoted(name)}{suggestion(name, names)}")
        for number, design in enumerate(self.designs or ()):
            if (
                design.name == existing
                and design.construction_cost is not None
                and si(design.construction_cost)
            ):
                message = (
                    'doing nothing costs nothing; write zero, and give the bridge\'s cost under "upgrade"'
                )
                raise FieldError(("designs", number, "construction_cost"), message)
        return self
