"""What a model may say about a table of forces. docs/tables.md explains each key."""

from __future__ import annotations

from typing import Literal, TypeAlias

from pydantic import Field

from ...tables.source import OptionsOf, TableSource
from ...units.kinds import Name

ANALYSIS_KEYS = ("element", "end", "station", "end_confirmed", "loads", "envelopes")
"""The keys that only an analysis program's own table takes."""


class ForceSource(TableSource):
    """A table of forces, and how to read it."""

    axial: Literal["compression_positive", "tension_positive"] | None = None
    element: Name | None = Field(default=None, description="The MIDAS element or CSiBridge frame.")
    end: Name | None = Field(default=None, description="I or J, or a MIDAS part such as 2/4.")
    station: str | None = Field(default=None, description="A CSiBridge station, such as 4.5 m.")
    end_confirmed: bool = Field(
        default=False, description="Confirms the place, where another looks more like the column's foot."
    )
    loads: dict[str, Name | dict[str, Name]] = Field(
        default={}, description="For each load of the analysis: its type, or its keys, or skip."
    )
    envelopes: Literal["refuse", "as_concurrent"] = "refuse"
    swap_axes: bool = False


ForceOptions: TypeAlias = OptionsOf[ForceSource]
