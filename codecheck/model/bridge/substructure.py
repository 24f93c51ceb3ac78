"""A pier as a structure: its column, its foundation and their forces."""

from __future__ import annotations

from typing import Annotated, Literal

from ...core.records import Record
from ...units.kinds import Distance, Kind, Length, Position
from ...units.quantities import Quantity
from .column import Column
from .forces import DesignForces, LoadCase, LoadFactors, Weight
from .foundation import Foundation


class SingleMode(Record):
    """The weight that sways with the pier in each direction."""

    weight_y: Weight
    weight_z: Weight


class Seat(Record):
    """Where a girder ends on the pier."""

    length: Length
    deck_length: Length
    mean_height: Distance
    skew: Annotated[Quantity, Kind("deg", "not_negative", most="80 deg")]
    displacement: Distance | None = None


class Seismic(Record):
    form: Literal["single_column", "multi_column", "wall"] | None = None
    height: Length | None = None
    """From the column's foot to where the inertia force acts."""
    single_mode: SingleMode | None = None
    seat: Seat | None = None


class ShipImpact(Record):
    height: Position
    """Above the column's foot. At zero or below, the ship strikes the foundation."""
    dead_load: Weight | None = None
    """On the column, for its lateral strength."""


class Substructure(Record):
    column: Column | None = None
    foundation: Foundation | None = None
    design_forces: list[DesignForces] | None = None
    load_cases: list[LoadCase] | None = None
    net_tension: bool | None = None
    """Confirms that permanent load really pulls on the column, so its negative axial forces are meant."""
    axes_confirmed: bool | None = None
    """Confirms the axes of the forces, where braking acts along z or the moments look exchanged."""
    load_factors: LoadFactors | None = None
    seismic: Seismic | None = None
    ship_impact: ShipImpact | None = None
