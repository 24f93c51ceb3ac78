"""A whole model file."""

from __future__ import annotations

import datetime

from pydantic import Field, model_validator

from ..core.errors import quoted
from ..core.records import FieldError, Record
from ..core.text import Text
from ..formula.syntax import is_name
from ..units.kinds import Format, Name
from .breakwater.sea import Sea, check_references
from .breakwater.sections import Breakwater
from .bridge.earthquake import Earthquake
from .bridge.members import Bridge
from .bridge.waterway import Waterway
from .front_matter import Project, ReportOptions
from .parameters import ParameterValue
from .studies.kinds import Study
from .studies.life_cycle import LifeCycle

NOT_INPUTS = (
    "format",
    "project",
    "rules",
    "parameters",
    "departures",
    "elsewhere",
    "reasons",
    "reviews",
    "studies",
    "report",
)
"""The keys of a model that do not describe the structure."""


class Departure(Record):
    """Replaces a rule set's named value with a number or a formula."""

    value: Name
    use: str
    reason: Text
    rule_set: Name | None = None
    at: dict[str, Name] = Field(default={})


class Elsewhere(Record):
    """Accounts for a requirement that the rule sets do not cover."""

    requirement: Name
    document: Text
    rule_set: Name | None = None
    at: dict[str, Name] = Field(default={})


class Reason(Record):
    """Justifies a given value that is on the unsafe side of the code's own."""

    given: Name
    reason: Text
    at: dict[str, Name] = Field(default={})


class Review(Record):
    """Records that an engineer has checked a rule set against its code."""

    rule_set: Name
    digest: Name
    """As the review sheet prints it."""
    by: Name
    date: datetime.date
    document: Text | None = None

    def is_of(self, digest: str) -> bool:
        """Tell whether the rules that were reviewed are those with this digest."""
        return self.digest.lower() == digest


class Description(Record):
    format: Format
    project: Project
    rules: list[Name] = Field(default=[])
    parameters: dict[str, ParameterValue] = Field(default={})
    bridge: Bridge | None = None
    waterway: Waterway | None = None
    breakwater: Breakwater | None = None
    sea: Sea | None = None
    earthquake: Earthquake | None = None
    life_cycle: LifeCycle | None = None
    departures: list[Departure] = Field(default=[])
    elsewhere: list[Elsewhere] = Field(default=[])
    reasons: list[Reason] = Field(default=[])
    reviews: list[Review] = Field(default=[])
    studies: list[Study] = Field(default=[])
    report: ReportOptions = Field(default_factory=ReportOptions)

    @model_validator(mode="after")
    def _references_exist(self) -> Description:
        check_references(self.breakwater, self.sea)
        return self

    @model_validator(mode="after")
    def _names_are_usable(self) -> Description:
        for name in self.parameters:
            if not is_name(name):
                raise FieldError(
                    ("parameters", name), "a formula cannot use this name; use letters, digits and _"
                )
        names = [study.name for study in self.studies]
        for number, name in enumerate(names):
            if name in names[:number]:
                raise FieldError(("studies", number, "name"), f"{quoted(name)} is listed twice; rename one")
        return self
