"""The seismic hazard of the site."""

from __future__ import annotations

from typing import Annotated

from ...core.records import Record
from ...units.kinds import Kind, Name
from ...units.quantities import Quantity


class Earthquake(Record):
    zone: Name | None = None
    site_class: Name | None = None
    return_period: Annotated[Quantity, Kind("year", "positive")] | None = None
    grade: Name | None = None
    """The bridge's seismic grade, which sets the least return period."""
    design_life: Annotated[Quantity, Kind("year", "positive")] | None = None
    """Of a cable-supported bridge, whose return periods depend on it."""
