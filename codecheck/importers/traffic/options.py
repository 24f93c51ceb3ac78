"""What the user may choose, as typed on the command line."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ...core.errors import InputError, Location
from ...units.kinds import Kind
from ...units.symbols import parse_unit

Dimensions = Literal["data", "regression", "published"]


@dataclass(frozen=True)
class Options:
    """The choices that port calls and AIS share. Quantities are text with units, such as "2 yr"."""

    classes: str = "aashto"
    """`aashto`, one width in tonnes, or a list of bounds."""
    dimensions: Dimensions = "data"
    period: str | None = None
    min_dwt: str | None = None
    register: str | os.PathLike[str] | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    """The heading of each key whose heading is not one of the usual ones."""
    sheet: str | None = None
    decimal: Literal["point", "comma"] | None = None
    ignore: Sequence[str] = ()
    """Headings of columns in a list of calls that are not to be read."""


def number_in(unit: str, option: str, text: str, *, signed: bool = False, most: str | None = None) -> float:
    """Read an option's quantity as a number of `unit`. Raises InputError.

    Tonnes may be typed without their unit, since that is what DWT means.
    """
    typed = f"{text} t" if unit == "t" and text.strip()[-1:].isdigit() else text
    try:
        return Kind(unit, "any" if signed else "positive", most).amount(typed).si / parse_unit(unit).factor
    except ValueError as error:
        raise InputError.at(Location(option), str(error)) from None
