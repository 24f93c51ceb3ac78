"""A bridge's members, and what a vessel would meet at each."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import ModelWrapValidatorHandler, model_validator

from ...core.records import FieldError, Record
from ...units.kinds import Distance, Kind, Length, Mass, Money, Name, Position, SeveralOf, Share
from ...units.quantities import Quantity, si
from .substructure import Substructure

Strength = Annotated[Quantity, Kind("MN", "not_negative")]
Energy = Annotated[Quantity, Kind("MJ", "not_negative")]
Allocation = Annotated[str, SeveralOf(("given", "equal", "replacement_cost", "predicted_risk", "pylons"))]
_PLAIN = re.compile(r"[-+.\deE ]+")


class Dolphin(Record):
    AXES: ClassVar = {"dolphin": ""}

    diameter: Length
    distance: Length
    lane: Name | None = None
    """The lane whose vessels come from this dolphin's side."""
    traffic_share: Share | None = None
    """The part of the traffic that comes from this dolphin's side; with a lane, the part of that lane's."""

    @model_validator(mode="after")
    def _meets_some_traffic(self) -> Dolphin:
        if self.lane is None and self.traffic_share is None:
            raise ValueError('say which traffic this dolphin meets: give its "lane" or its "traffic_share"')
        return self


class RatedVessel(Record):
    """The vessel that a pier's protection is designed to stop."""

    displacement: Mass
    speed: Annotated[Quantity, Kind("knot", "positive")]
    draft: Length | None = None


class Member(Record):
    name: Name
    resistance: Strength | None = None
    risk_share: Share | None = None
    replacement_cost: Money | None = None
    water_depth: Distance | None = None
    protection: Share | None = None
    may_be_PF: bool | None = None
    """Has the protection also tried as the factor PF. A plain number above 0.5 sets it."""

    @model_validator(mode="wrap")
    @classmethod
    def _plain_number_may_be_the_factor(cls, data: Any, read: ModelWrapValidatorHandler[Self]) -> Self:
        member = read(data)
        written = str(data.get("protection")) if isinstance(data, Mapping) else ""
        # Up to a half, the other reading is the safer one.
        if member.may_be_PF is None and (member.protection or 0) > 0.5 and _PLAIN.fullmatch(written):
            object.__setattr__(member, "may_be_PF", True)
        return member


class Pier(Member, Substructure):
    AXES: ClassVar = {"pier": "name"}

    station: Position | None = None
    width: Length | None = None
    length: Length | None = None
    """Across the bridge. With a skew it widens the pier; a round pier has none."""
    role: Literal["pier", "pylon"] = "pier"
    section: Name | None = None
    """Piers that name the same section are sized alike."""
    resistance_across: Strength | None = None
    """The ultimate lateral strength at right angles to the channel."""
    protection_strength: Strength | None = None
    protection_energy: Energy | None = None
    protection_vessel: RatedVessel | None = None
    dolphins: list[Dolphin] | None = None

    @model_validator(mode="after")
    def _one_protection(self) -> Pier:
        if self.dolphins and self.protection is not None:
            raise FieldError("protection", "the dolphins already give the protection; keep one of the two")
        if self.protection_energy is not None and self.protection_vessel is not None:
            raise FieldError("protection_energy", "protection_vessel already gives this; keep one of the two")
        return self

    @model_validator(mode="after")
    def _dolphins_share_the_traffic(self) -> Pier:
        totals: dict[str | None, float] = {}
        for dolphin in self.dolphins or ():
            share = 1 if dolphin.traffic_share is None else dolphin.traffic_share
            totals[dolphin.lane] = totals.get(dolphin.lane, 0) + share
        if None in totals and len(totals) > 1:
            raise FieldError("dolphins", "only some of these name their lane; name it for each")
        if max(totals.values(), default=0) > 1 + 1e-9:
            raise FieldError(
                "dolphins", "the traffic shares total more than 100 %; list one dolphin for each side"
            )
        return self


class Span(Member):
    """The part of the superstructure between two stations, taken at its lowest."""

    AXES: ClassVar = {"span": "name"}

    start: Position
    end: Position
    clearance: Distance
    depth: Length | None = None

    @model_validator(mode="after")
    def _runs_forward(self) -> Span:
        if si(self.end) <= si(self.start):
            raise FieldError("end", "the end must be a higher station than the start")
        return self


class Bridge(Record):
    importance: Literal["critical", "typical"] | None = None
    risk_allocation: Allocation | None = None
    skew: Annotated[Quantity, Kind("deg", "not_negative", most="80 deg")] | None = None
    piers: list[Pier] | None = None
    spans: list[Span] | None = None

    @model_validator(mode="after")
    def _shares_fit(self) -> Bridge:
        total = sum(member.risk_share or 0 for member in (*(self.piers or ()), *(self.spans or ())))
        if total > 1 + 1e-9:
            raise FieldError(
                "piers", f"the risk shares total {100 * total:g} %; together they may be at most 100 %"
            )
        return self
