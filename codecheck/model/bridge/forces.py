"""Section forces at the foot of a column. docs/sign-conventions.md gives their signs."""

from __future__ import annotations

from typing import Annotated, Any, ClassVar, Literal

from ...core.records import Record
from ...units.kinds import Force, Kind, Moment, Name, PositiveNumber, Ratio
from ...units.quantities import Quantity

Weight = Annotated[Quantity, Kind("kN", "not_negative")]

USUAL_CASES: dict[str, Any] = {
    "cases": "bridge.piers.load_cases",
    "main_part": "column",
    "forces": [["shear_y", "shear_z"], ["moment_y", "moment_z"]],
    "axial": "axial",
    "beside": ["design_forces", "foundation.design_forces"],
}
"""What a rule set's `combinations` combines, if it names no list of its own."""


class SectionForces(Record):
    name: Name
    axial: Force | None = None
    """Compression is positive."""
    shear_y: Force | None = None
    shear_z: Force | None = None
    torsion: Moment | None = None
    moment_y: Moment | None = None
    moment_z: Moment | None = None


class LoadCase(SectionForces):
    """Unfactored forces that act at the same time."""

    AXES: ClassVar = {"load_case": "name"}

    type: Name
    """The load's symbol in the design code, such as DC or LL."""
    group: Name | None = None
    """Transient cases of one type are alternatives, unless they name the same group and so act together."""
    reversible: bool | None = None
    """Whether it also acts with the opposite sign. The rule set says so for each type otherwise."""
    direction: Literal["x", "y", "z"] | None = None
    """Of the ground motion that an earthquake case answers."""
    acts_on: Literal["column", "foundation"] | None = None
    """A load on the foundation bypasses the column. Its forces are still stated at the column's foot."""


class DesignForces(SectionForces):
    """Forces that are already factored and combined."""

    AXES: ClassVar = {"combination": "name"}

    limit_state: Literal["strength", "extreme", "service"]
    service_combination: Name | None = None
    earthquake: bool | None = None
    dead_load_factor: PositiveNumber | None = None
    """What this row multiplies self-weight by, for the weights that the foundation adds to it."""


class LoadFactors(Record):
    """What a code leaves to the project."""

    ductility: PositiveNumber | None = None
    redundancy: PositiveNumber | None = None
    importance: PositiveNumber | None = None
    earthquake_live_load: Ratio | None = None
    settlement: Ratio | None = None
    temperature_gradient: Ratio | None = None
    restraint: Literal["segmental", "gross_section", "effective_section"] | None = None
    cable_bridge_class: Name | None = None
    weight_verified: bool | None = None
