"""The channel and the vessels that use it."""

from __future__ import annotations

import re
from typing import Annotated, ClassVar, Literal

from pydantic import Field, model_validator

from ...core.errors import quoted, suggestion
from ...core.records import FieldError, Record
from ...units.kinds import Frequency, Kind, Length, Mass, Name, Number, Position, PositiveNumber, Share, Speed
from ...units.quantities import Quantity, si

TransitSpeed = Annotated[Quantity, Kind("knot", "positive")]
Growth = Annotated[float, Kind("", "not_negative", most="50 %")]
_TOW_NAME = re.compile(r"(?i)(?<![a-z])(?:barges?|tows?|convoys?|[ai]tbs?)(?![a-z])|바지|부선|선단")
_TUG_NAME = re.compile(r"(?i)(?<![a-z])(?:tug|towboat|towing|pusher|push ?boat)|예인|예선|압항")


class Lane(Record):
    AXES: ClassVar = {"lane": "name"}

    name: Name
    station: Position
    width: Length
    traffic_share: Share | None = None
    track_station: Position | None = None
    """The measured mean of the tracks, where it is not the lane's centre."""
    track_spread: Length | None = None


class VesselClass(Record):
    AXES: ClassVar = {"vessel": "name"}

    name: Name = Field(alias="class")
    type: Literal["ship", "barge"] | None = None
    may_be_tow: bool | None = None
    """Has a class with no type also tried as barges. A name such as "Barge tow" sets it."""
    towing: bool | None = None
    """Some of these vessels are tugs, and the class does not describe their tows."""
    one_way: bool | None = None
    """The transits are counted in one direction only, as calls at a port are."""
    loading: Literal["loaded", "ballasted"] | None = None
    lane: Name | None = None
    """The one lane that all these transits use."""
    DWT: Mass | None = None
    transits: Frequency
    LOA: Length | None = None
    beam: Length | None = None
    barge_width: Length | None = None
    """Of one barge, where the beam is that of a tow with several abreast."""
    draft: Length | None = None
    ballast_draft: Length | None = None
    """The least draft at which these vessels pass, where no other class stands for them in ballast."""
    displacement: Mass | None = None
    speed: TransitSpeed | None = None
    growth: Growth | None = None
    bow_depth: Length | None = None
    bow_height: Length | None = None
    deckhouse_height: Length | None = None
    mast_height: Length | None = None

    @model_validator(mode="after")
    def _name_may_mean_a_tow(self) -> VesselClass:
        if self.type is not None:
            object.__setattr__(self, "may_be_tow", None)
        elif self.may_be_tow is None and _TOW_NAME.search(self.name):
            object.__setattr__(self, "may_be_tow", True)
        if self.towing is None and self.type != "barge" and _TUG_NAME.search(self.name):
            object.__setattr__(self, "towing", True)
        return self

    @model_validator(mode="after")
    def _parts_fit(self) -> VesselClass:
        if self.barge_width is not None and self.type != "barge":
            raise FieldError("barge_width", 'only barges have this; give the class "type: barge"')
        for part, whole in (("barge_width", "beam"), ("ballast_draft", "draft")):
            sizes = getattr(self, part), getattr(self, whole)
            if all(size is not None for size in sizes) and si(sizes[0]) > 1.001 * si(sizes[1]):
                raise FieldError(part, f"this is more than the {whole}; check both")
        return self


class AccidentRecord(Record):
    accidents: PositiveNumber
    transits: PositiveNumber

    @model_validator(mode="after")
    def _is_a_rate(self) -> AccidentRecord:
        if self.accidents > self.transits:
            raise FieldError("accidents", "there are more accidents than transits; check both")
        return self


class Waterway(Record):
    region: Literal["straight", "transition", "bend"] | None = None
    bend_angle: Annotated[Quantity, Kind("deg", "not_negative", most="180 deg")] | None = None
    current: Speed | None = None
    cross_current: Speed | None = None
    traffic_density: Literal["low", "average", "high"] | None = None
    accident_record: AccidentRecord | None = None
    transit_speed: TransitSpeed | None = None
    minimum_speed: Speed | None = None
    exposure: Literal["all_lanes", "nearest_lane"] = "all_lanes"
    channel_width: Length | None = None
    channel_station: Position | None = None
    """Of the channel's centreline, where that is not the middle of its lanes."""
    design_vessel_length: Length | None = None
    own_lengths: bool | None = None
    """True states that each class's own length is meant, in place of a design vessel's."""
    traffic_year: Number | None = None
    design_year: Number | None = None
    traffic_growth: Growth | None = None
    lanes: list[Lane] | None = None
    traffic: list[VesselClass] | None = None

    @model_validator(mode="after")
    def _has_one_reading(self) -> Waterway:
        if self.own_lengths and self.design_vessel_length is not None:
            raise FieldError("own_lengths", "design_vessel_length says otherwise; keep one of the two")
        if self.channel_station is not None and self.channel_width is None:
            raise FieldError("channel_station", "this needs channel_width; give it too")
        return self

    @model_validator(mode="after")
    def _is_consistent(self) -> Waterway:
        speeds = self.minimum_speed, self.transit_speed
        if speeds[0] is not None and speeds[1] is not None and si(speeds[0]) > si(speeds[1]):
            raise FieldError("minimum_speed", "this is above the transit speed; check both")
        if self.design_year is not None and self.design_year < (self.traffic_year or 0):
            raise FieldError("design_year", "this is before the traffic's year; check both")
        lanes = [lane.name for lane in self.lanes or ()]
        for number, vessel in enumerate(self.traffic or ()):
            if vessel.lane is not None and vessel.lane not in lanes:
                message = f"there is no lane {quoted(vessel.lane)}{suggestion(vessel.lane, lanes)}"
                raise FieldError(("traffic", number, "lane"), message)
        shares = [lane.traffic_share for lane in self.lanes or () if lane.traffic_share is not None]
        if lanes and len(shares) == len(lanes) and sum(shares) < 0.999:
            message = (
                f"the traffic shares total {100 * sum(shares):g} %, so some transits use no lane; raise them"
            )
            raise FieldError("lanes", message)
        return self
