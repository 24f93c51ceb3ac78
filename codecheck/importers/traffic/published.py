"""The conversion factors, class intervals and regressions of published.yaml."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from ...core.records import Record, validate
from ...core.text import Text
from ...core.tree import Mapping
from ...core.yamlfile import read_yaml
from ...units.kinds import Kind, Mass, PositiveNumber, Ratio
from ...units.quantities import Quantity, si
from ...units.symbols import parse_unit


class PowerLaw(Record):
    """A length in metres from a deadweight in tonnes."""

    coefficient: PositiveNumber
    exponent: PositiveNumber

    def at(self, deadweight: float) -> float:
        """Give the length in metres for a deadweight in tonnes."""
        return float(self.coefficient * deadweight**self.exponent)

    def inverse(self, length: float) -> float:
        """Give the deadweight in tonnes at which the law has this length in metres."""
        return float((length / self.coefficient) ** (1 / self.exponent))

    def __str__(self) -> str:
        return f"{self.coefficient:.4g} DWT^{self.exponent:.4g}"


class _Cited(Record):
    source: Text
    basis: Literal["primary", "secondary", "unconfirmed"]


class _Band(Record):
    from_GT: Ratio
    factor: PositiveNumber


class Conversion(_Cited):
    bands: list[_Band]

    def of(self, gross_tonnage: float) -> float:
        """Estimate a deadweight from a gross tonnage, by the factor of the band that it falls in."""
        return gross_tonnage * next(b.factor for b in reversed(self.bands) if gross_tonnage >= b.from_GT)


class _Interval(Record):
    from_DWT: Annotated[Quantity, Kind("t", "not_negative")]
    width: Mass


class _Intervals(_Cited):
    intervals: list[_Interval]


class _Dimensions(_Cited):
    LOA: PowerLaw
    beam: PowerLaw
    smallest: Mass
    largest: Mass


class Published(Record):
    deadweight: Conversion
    classes: _Intervals
    dimensions: _Dimensions


def data_file(name: str) -> Mapping:
    """Read a YAML file that ships beside this module."""
    return read_yaml(Path(__file__).with_name(name).read_bytes(), name)


@cache
def published() -> Published:
    """Give the contents of published.yaml, which is read and checked once."""
    return validate(Published, data_file("published.yaml"))


def tonnes(mass: Quantity) -> float:
    """Give a mass as a number of tonnes."""
    return si(mass) / parse_unit("t").factor
