"""Who and what a report is for, and how it is laid out."""

from __future__ import annotations

import datetime
from typing import Literal

from pydantic import Field, field_validator

from ..core.records import Record
from ..core.text import Language, Text
from ..units.kinds import Attached, Name

Role = Literal["prepared", "checked", "approved"]
ROLES: tuple[Role, ...] = ("prepared", "checked", "approved")


class Revision(Record):
    revision: Name
    date: datetime.date
    description: Text
    by: Name | None = None


class Project(Record):
    title: Text
    number: Name | None = None
    revision: Name | None = None
    date: datetime.date | None = None
    client: Text | None = None
    company: Text | None = None
    prepared_by: Name | None = None
    checked_by: Name | None = None
    approved_by: Name | None = None
    roles: list[Role] = Field(default=list(ROLES), min_length=1)
    """Who must sign."""
    history: list[Revision] = Field(default=[])

    @field_validator("roles")
    @classmethod
    def _in_signing_order(cls, roles: list[Role]) -> list[Role]:
        return [role for role in ROLES if role in roles]


class Note(Record):
    """The engineer's own words, with a picture if wanted, at the head of a chapter."""

    chapter: Name = "basis"
    """summary, basis or inputs; or a rule set's id; or a study's name."""
    text: Text
    picture: Attached | None = None


class ReportOptions(Record):
    language: Language = "en"
    units: Literal["si", "us"] = "si"
    paper: Literal["A4", "Letter"] = "A4"
    detail: Literal["governing", "all"] = "governing"
    logo: Attached | None = None
    templates: list[Attached] = Field(default=[])
    """Each takes the place of the built-in template with the same file name."""
    notes: list[Note] = Field(default=[])
