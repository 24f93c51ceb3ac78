"""A fragility study's verdict, from its limit state or its points. The fitted curve alone never passes.

Least squares on probabilities hardly weighs the low tail, which is where the allowed probability lies.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from statistics import NormalDist

from ...core.text import Text
from ...engine.verdicts.checks import CheckResult
from ...formula.faults import Array
from ...formula.numbers import significant, with_unit
from ..probability.lognormal_curve import first_reached
from ..reliability.surface import Solution
from ..reliability.verdicts import shortfalls, unless_doubted

_POINTS_EXCEED = Text(
    "the points themselves exceed the allowed probability from {intensity}",
    "자료점의 파괴확률이 {intensity}부터 허용값을 넘음",
)
_LIMIT_STATE_EXCEEDS = Text(
    "the limit state itself fails with a probability of {found} % at this intensity, against {allowed} % "
    "allowed",
    "이 하중강도에서 한계상태함수로 직접 구한 파괴확률 {found} %가 허용값 {allowed} %를 넘음",
)
_NO_POINT = Text(
    "only the fitted curve, outside its points, shows this intensity to be allowed; add a point at "
    "{intensity}",
    "자료점의 범위 밖에서 적합 곡선만으로는 판정할 수 없음({intensity}의 자료점을 추가할 것)",
)


@dataclass(frozen=True)
class Points:
    """The failure probability at each listed intensity, and the probability that is allowed."""

    intensities: Array
    probabilities: Array
    allowed: float

    @property
    def reached(self) -> float | None:
        """Give the intensity at which the points first pass the allowed probability, or None."""
        return first_reached(self.intensities, self.probabilities, self.allowed)

    @property
    def target_beta(self) -> float:
        """Give the reliability index that the allowed probability amounts to."""
        return -NormalDist().inv_cdf(self.allowed)

    def exceed(self, demand: float) -> bool:
        """Say whether the points, joined, are over the allowed probability at or below the demand."""
        return self.reached is not None and demand >= self.reached and not self.bound(demand)

    def bound(self, demand: float) -> bool:
        """Say whether every point is allowed, up to and including the first at or above the demand."""
        above = self.intensities[self.intensities >= demand * (1 - 1e-9)]
        return bool(len(above)) and bool(
            (self.probabilities[self.intensities <= above.min()] <= self.allowed).all()
        )

    def surround(self, demand: float) -> bool:
        """Tell whether the demand lies within the range of the listed intensities."""
        return bool(self.intensities.min() <= demand <= self.intensities.max())


def confirmed(check: CheckResult, demand: float, points: Points, solution: Solution | None) -> CheckResult:
    """Keep a pass on the curve only if the points, and any `solution` at the demand, agree."""
    if points.exceed(demand):
        reason = _POINTS_EXCEED.format(intensity=with_unit(points.reached or 0, check.unit))
        return replace(check, status="fail", reason=reason)
    if solution is not None:
        return _by_limit_state(check, demand, points, solution)
    if points.bound(demand) or points.surround(demand):
        return check
    reason = _NO_POINT.format(intensity=with_unit(demand, check.unit))
    return replace(check, status="not_checked", reason=reason, missing=("points",))


def probability_of(solution: Solution) -> float:
    """Return the probability of the governing beta, which is NaN where there is none."""
    if solution.assessment is None:
        return math.nan
    return NormalDist().cdf(-float(solution.assessment.governing_beta[0]))


def _by_limit_state(check: CheckResult, demand: float, points: Points, solution: Solution) -> CheckResult:
    found = probability_of(solution)
    if math.isnan(found) and solution.assessment:
        # With no design point, as where failure cannot be reached, a sampled interval can still decide.
        low, high = (float(end[0]) for end in solution.assessment.interval)
        if low > points.allowed or high <= points.allowed:
            found = float(solution.assessment.pf_sampled[0])
    if found > points.allowed:
        words = {"found": significant(100 * found, 3), "allowed": f"{100 * points.allowed:g}"}
        return replace(check, status="fail", reason=_LIMIT_STATE_EXCEEDS.format(**words))
    if math.isnan(found) and not points.bound(demand):
        unsolved = replace(check, status="error", demand=None, capacity=None)
        return replace(next(shortfalls(unsolved, solution)), at=check.at)
    return unless_doubted(check, solution, points.target_beta)
