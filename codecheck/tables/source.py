"""What a model may say about a table's file. docs/tables.md explains each key."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from ..core.errors import InputError
from ..core.records import Record, validate
from ..core.tree import Mapping, Path, locate, location_of
from ..units.kinds import Name

ANALYSIS_KEYS = ("element", "end", "station", "end_confirmed", "loads", "envelopes")
FORCE_KEYS = ("axial", "swap_axes")


class TableSource(Record):
    """A table's file, and how to read it."""

    file: str = Field(description="A CSV, TSV, xlsx or xls file, relative to the model.")
    sheet: Name | None = None
    encoding: Literal["utf-8", "utf-16", "cp949", "cp1252"] | None = None
    decimal: Literal["point", "comma"] | None = None
    columns: dict[str, Name] = Field(default={}, description="For a key, the heading of its column.")
    units: dict[str, str] = Field(default={}, description="For a key, the unit of its column.")
    ignore: list[Name] = Field(default=[], description="Headings of columns that are not to be read.")
    where: dict[str, Name | list[Name]] = Field(
        default={}, max_length=20, description="For a heading, the values to keep."
    )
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
    unconfirmed: Literal["count", "omit"] | None = Field(
        default=None, description="What to do with the transits that a traffic table marks as unconfirmed."
    )
    classes: Literal["whole", "parts"] | None = Field(
        default=None, description="Whether a traffic table's classes stand at their means, or in their parts."
    )


class Options:
    """A table's checked options, able to point at the line of any of them."""

    def __init__(self, written: str | Mapping) -> None:
        self.tree = (
            Mapping.at([("file", written)], location_of(written)) if isinstance(written, str) else written
        )
        self.given = validate(TableSource, self.tree)

    def problem(self, path: Path, message: str) -> InputError:
        return InputError.at(locate(self.tree, path)[0], message)
