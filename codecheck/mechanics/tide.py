"""The waves at water levels between those that a model lists."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..core.text import Text
from ..formula.faults import Array
from ..formula.methods import Method


class Condition(NamedTuple):
    """A water level and its wave. A size that the model does not give is zero."""

    level: float
    direction: float
    significant: float
    highest: float
    offshore: float
    shoaling: float
    period: float


@dataclass(frozen=True)
class Stretch:
    """The part of the tide that one condition answers for, and its neighbours."""

    own: Condition
    below: Condition | None
    above: Condition | None
    low: float
    high: float
    storm_level: float
    """The lowest level at which this storm is listed."""

    def at(self, level: float, measure: str) -> float:
        """Interpolate a measure of the wave. Where no neighbour gives it, the condition's own is kept."""
        own: float = getattr(self.own, measure)
        other = self.above if level > self.own.level else self.below
        if other is None or (measure != "direction" and getattr(other, measure) == 0):
            return own
        share = (level - self.own.level) / (other.level - self.own.level)
        return own + min(share, 1) * float(getattr(other, measure) - own)

    def __str__(self) -> str:
        return f"[{self.low:.3f} m, {self.high:.3f} m]"


def _unlikeness(one: Condition, other: Condition) -> float:
    sizes = sum(abs(a - b) / (a + b) for a, b in zip(one[2:], other[2:], strict=True) if a + b > 0)
    return round(sizes + abs(one.direction - other.direction), 9)


def _most_alike(own: Condition, conditions: list[Condition], side: int) -> Condition | None:
    """On that side of its level; among equals, the nearest. The order of the list plays no part."""
    beyond = (other for other in conditions if (other.level - own.level) * side > 0)
    return min(beyond, key=lambda other: (_unlikeness(own, other), other.level * side, other), default=None)


def _end(own: Condition, other: Condition | None, conditions: list[Condition], side: int) -> float:
    if other is None:
        return own.level
    # Two that choose each other share the way between them. Otherwise nothing else would search the rest.
    is_shared = _most_alike(other, conditions, -side) == own
    return (own.level + other.level) / 2 if is_shared else other.level


def _is_same_storm(own: Condition, lower: Condition) -> bool:
    """Shallower water changes only the heights at the wall, and by no more than the depth that is lost."""
    fall = own.level - lower.level
    return (
        np.allclose((own.direction, own.period), (lower.direction, lower.period))
        and lower.offshore >= own.offshore - 1e-9
        and lower.significant >= own.significant - fall
        and lower.highest >= own.highest - fall
    )


def _stretch(own: Condition, conditions: list[Condition]) -> Stretch:
    below, above = (_most_alike(own, conditions, side) for side in (-1, 1))
    ends = _end(own, below, conditions, -1), _end(own, above, conditions, 1)
    same = (other.level for other in conditions if other.level < own.level and _is_same_storm(own, other))
    return Stretch(own, below, above, *ends, min(same, default=own.level))


def _held(stretch: Stretch, reach: float, goes_all_the_way: bool) -> Stretch:
    if goes_all_the_way and stretch.above is not None:
        stretch = replace(stretch, high=stretch.above.level)
    return replace(stretch, below=None, low=reach) if reach < stretch.own.level else stretch


@dataclass(frozen=True)
class Tide:
    conditions: list[Condition]

    def __str__(self) -> str:
        return ", ".join(f"{level:.3f} m" for level in sorted({each.level for each in self.conditions}))


def tides(*measures: Array) -> Array:
    """Gather the listed conditions, from one list for each of their measures."""
    listed = np.stack(measures, axis=-1).tolist()
    return np.array([Tide([Condition(*row) for row in rows]) for rows in listed], object)


def stretches(listed: Array, *measures: Array) -> Array:
    """Find the stretch of each condition, which is given by its measures."""
    rows = zip(listed, np.stack(measures, axis=-1).tolist(), strict=True)
    return np.array([_stretch(Condition(*own), tide.conditions) for tide, own in rows], object)


def _factor(stretch: Stretch, level: float, measure: str) -> float:
    if measure not in Condition._fields[2:]:
        return np.nan
    own: float = getattr(stretch.own, measure)
    return stretch.at(level, measure) / own if own else 1


_NO_TIDE = Text("the wave between the water levels could not be found", "조위 사이의 파랑을 구할 수 없음")
_CONDITION = dict(zip(Condition._fields, ("m", "deg", "m", "m", "m", "", "s"), strict=True))

METHODS = {
    "tide_conditions": Method(
        tides,
        _CONDITION,
        "data",
        Text(
            "The listed water levels with their waves. It prints as the levels.",
            "설계조건의 조위와 파랑 목록. 조위만 표시한다.",
        ),
        _NO_TIDE,
        along=tuple(_CONDITION),
    ),
    "tide_stretch": Method(
        stretches,
        {"conditions": "data", **_CONDITION},
        "data",
        Text(
            "The water levels that a condition answers for. Among the conditions below it, and among those "
            "above, its neighbour is the one whose wave is most like its own, and then the nearest. The "
            "stretch runs halfway to a neighbour that chooses it in turn, and all the way to any other.",
            "한 설계조건이 담당하는 조위의 범위. 조위가 더 낮은 조건과 더 높은 조건 중에서 각각 파랑이 가장 "
            "비슷한 것(같으면 조위가 가장 가까운 것)을 이웃으로 한다. 서로 이웃이면 중간 조위까지, "
            "그렇지 않으면 이웃의 조위까지를 범위로 한다.",
        ),
        _NO_TIDE,
    ),
    "storm_level": Method(
        np.vectorize(lambda stretch: stretch.storm_level, otypes=[float]),
        {"stretch": "data"},
        "m",
        Text(
            "The lowest level at which a condition's storm is listed. A lower condition is of the same storm "
            "if it has the same period and direction and no less an offshore height, and its heights at the "
            "wall are lower by no more than its level is.",
            "해당 설계조건과 같은 파랑이 입력된 가장 낮은 조위. 주기와 파향이 같고 환산심해파고가 작지 "
            "않으며 제체 전면 파고의 감소량이 조위 차 이하이면 같은 파랑으로 본다.",
        ),
        _NO_TIDE,
    ),
    "held_stretch": Method(
        np.vectorize(_held, otypes=[object]),
        {"stretch": "data", "reach": "m", "goes_all_the_way": "truth"},
        "data",
        Text(
            "A stretch in which the condition's own wave is held down to a lower level. Such a condition "
            "shares no way with the one below it, so each stretch then runs all the way to the one above.",
            "설계조건의 파랑을 더 낮은 조위까지 그대로 적용한 범위. 이러한 조건은 아래쪽 이웃과 범위를 "
            "나누지 않으므로, 이때 각 범위는 위쪽 이웃의 조위까지로 한다.",
        ),
        _NO_TIDE,
    ),
    "lowest_level": Method(
        np.vectorize(lambda stretch: stretch.low, otypes=[float]),
        {"stretch": "data"},
        "m",
        Text("The lower end of a stretch of the tide.", "조위 범위의 하한."),
        _NO_TIDE,
    ),
    "highest_level": Method(
        np.vectorize(lambda stretch: stretch.high, otypes=[float]),
        {"stretch": "data"},
        "m",
        Text("The upper end of a stretch of the tide.", "조위 범위의 상한."),
        _NO_TIDE,
    ),
    "wave_factor": Method(
        np.vectorize(_factor, otypes=[float]),
        {"stretch": "data", "level": "m", "measure": "text"},
        "",
        Text(
            "A measure of the wave at a water level, over the condition's own. It is linear between the "
            "condition and its neighbour, and 1 where either does not give that measure.",
            "해당 조위의 파랑 제원을 그 설계조건의 값으로 나눈 비. 이웃 조건과의 사이를 선형보간하며, "
            "어느 한쪽에 그 제원이 없으면 1이다.",
        ),
        _NO_TIDE,
    ),
    "wave_direction": Method(
        np.vectorize(lambda stretch, level: stretch.at(level, "direction"), otypes=[float]),
        {"stretch": "data", "level": "m"},
        "deg",
        Text(
            "The wave's direction at a water level, linear between the condition and its neighbour.",
            "해당 조위의 입사각. 이웃 조건과의 사이를 선형보간한다.",
        ),
        _NO_TIDE,
    ),
}
