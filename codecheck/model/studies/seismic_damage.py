"""A seismic design, and the three ways of saying how it is damaged."""

from __future__ import annotations

from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field, model_validator

from ...core.errors import InputError, quoted, suggestion
from ...core.records import FieldError, Record
from ...importers.accelerograms import read_accelerogram
from ...mechanics.dynamics.motion import Motion
from ...units.kinds import Attached, Kind, Length, Mass, Money, Name, PositiveNumber, Share
from ...units.quantities import Quantity, si
from ...units.symbols import parse_unit

Intensity = Annotated[Quantity, Kind("g", "positive", most="20 g")]
Fraction = Annotated[float, Kind("", "not_negative", most="50 %")]


class _AtIntensity(Record):
    intensity: Intensity

    @property
    def level(self) -> str:
        return f"{si(self.intensity) / parse_unit('g').factor:.6g} g"


class DamagePoint(_AtIntensity):
    AXES: ClassVar = {"level": "level"}

    median: PositiveNumber
    dispersion: Annotated[float, Kind("", "positive", most="2")]
    """The standard deviation of the index's logarithm."""


class PierResponse(_AtIntensity):
    """One pier in one of the user's own analyses."""

    AXES: ClassVar = {"level": "level", "record": "record", "pier_group": "pier"}

    record: Name
    pier: Name
    peak_displacement: Length
    hysteretic_energy: Annotated[Quantity, Kind("kJ", "not_negative")]


class PierGroup(Record):
    """Piers that are alike. The properties are those of one of them."""

    AXES: ClassVar = {"pier_group": "name"}

    name: Name
    count: int | None = Field(default=None, ge=1, le=10_000)
    mass: Mass | None = None
    stiffness: Annotated[Quantity, Kind("kN/m", "positive")] | None = None
    yield_strength: Annotated[Quantity, Kind("kN", "positive")]
    ultimate_displacement: Length
    energy_factor: Share | None = None

    @model_validator(mode="after")
    def _yields_before_it_fails(self) -> PierGroup:
        if self.stiffness is not None:
            at_yield = si(self.yield_strength) / si(self.stiffness)
            if si(self.ultimate_displacement) < at_yield * (1 - 1e-9):
                message = (
                    f"this is less than the yield displacement, {at_yield:.3g} m; check the stiffness too"
                )
                raise FieldError("ultimate_displacement", message)
        return self


class Design(Record):
    AXES: ClassVar = {"design": "name"}

    name: Name
    construction_cost: Money | None = None
    """For an upgrade, the cost of the works alone."""
    damage: list[DamagePoint] | None = None
    piers: list[PierGroup] | None = None
    responses: list[PierResponse] | None = None

    @model_validator(mode="after")
    def _has_one_source_of_damage(self) -> Design:
        if self.damage is None and not self.piers:
            raise ValueError('give "damage", or "piers" with or without "responses"')
        if self.damage is not None and (self.piers is not None or self.responses is not None):
            raise FieldError("damage", 'this replaces "piers" and "responses"; keep one source of damage')
        for key, rows in (("damage", self.damage), ("responses", self.responses)):
            if rows is not None and len({row.level for row in rows}) < 2:
                raise FieldError(key, "list at least two intensities, which span the hazard curve")
        if self.responses is not None:
            _require_whole_analyses(self.responses, [pier.name for pier in self.piers or ()])
        return self


def _require_whole_analyses(responses: list[PierResponse], piers: list[str]) -> None:
    """A pier left out of an analysis might be the one that governs it."""
    if not piers:
        raise FieldError("responses", 'add "piers", with the strength and ultimate displacement of each')
    levels: dict[str, dict[str, set[str]]] = {}
    for number, row in enumerate(responses):
        if row.pier not in piers:
            message = f"there is no pier {quoted(row.pier)}{suggestion(row.pier, piers)}"
            raise FieldError(("responses", number, "pier"), message)
        levels.setdefault(row.level, {}).setdefault(row.record, set()).add(row.pier)
    for number, row in enumerate(responses):
        if len(levels[row.level]) < 2:
            raise FieldError(
                ("responses", number), f"{row.level} has one record; a dispersion needs two or more"
            )
        if lacking := set(piers) - levels[row.level][row.record]:
            message = (
                f"{quoted(row.record)} at {row.level} has no row for pier {quoted(min(lacking))}; add it"
            )
            raise FieldError(("responses", number), message)


class RecordFile(Attached):
    """The file of a recorded ground motion."""

    @cached_property
    def motion(self) -> Motion:
        """Read the record. Raises InputError."""
        return read_accelerogram(self.data, self.name)


class GroundMotion(Record):
    AXES: ClassVar = {"record": "name"}

    name: Name
    file: RecordFile | None = None
    seed: int | None = Field(default=None, ge=0, le=10**9)

    @model_validator(mode="after")
    def _is_recorded_or_artificial(self) -> GroundMotion:
        if (self.file is None) == (self.seed is None):
            raise ValueError(
                'give "file" for a recorded motion or "seed" for an artificial one, and not both'
            )
        if self.file is not None:
            try:
                _ = self.file.motion
            except InputError as error:
                raise FieldError("file", str(error)) from None
        return self


class Analysis(Record):
    """What all designs share on the way from a response to a damage index."""

    energy_factor: Share | None = None
    pier_combination: Literal["worst", "energy_weighted"] | None = None
    all_analyses_listed: bool | None = None
    """Says that no analysis was left out of the responses for collapsing or failing to converge."""
    added_dispersion: Annotated[float, Kind("", "not_negative", most="2")] | None = None
    damping: Fraction | None = None
    hardening: Fraction | None = None
    unloading_exponent: Annotated[float, Kind("", "not_negative", most="1")] | None = None
    strength_cov: Fraction | None = None
    magnitude: PositiveNumber | None = None
    records: list[GroundMotion] | None = Field(default=None, max_length=100)

    @model_validator(mode="after")
    def _records_differ(self) -> Analysis:
        """A repeated record would shrink the dispersion."""
        sources = [row.file.data if row.file else row.seed for row in self.records or ()]
        for number, source in enumerate(sources):
            if source in sources[:number]:
                raise FieldError(("records", number), "this repeats an earlier record; change or remove it")
        return self
