"""The seismic hazard of the site."""

from __future__ import annotations

from typing import Annotated, Literal

from ...core.records import Record
from ...units.kinds import Kind
from ...units.quantities import Quantity


class Earthquake(Record):
    zone: Literal["I", "II"] | None = None
    site_class: Literal["S1", "S2", "S3", "S4", "S5", "S6"] | None = None
    return_period: Annotated[Quantity, Kind("year", "positive")] | None = None
    grade: Literal["special", "I", "II"] | None = None
    """The bridge's seismic grade, which sets the least return period."""
    design_life: Annotated[Quantity, Kind("year", "positive")] | None = None
    """Of a cable-supported bridge, whose return periods depend on it."""
