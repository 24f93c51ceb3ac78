"""What the analysed points say against a settled response surface.

The surface passes through the points of its last round, so those prove nothing. The other rows of the table,
and the first round's view of the whole space, can each show that its reliability index is too high.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import NormalDist

import numpy as np

from ...core.text import Text
from ...formula.faults import Array
from ...formula.functions import normal_cdf
from ..probability.assessment import Assessment
from ..probability.form import DesignPoints
from ..probability.quadratic import WITHIN, Quadratic
from .problem import Problem

_EXTRAPOLATION_ERROR = 1.0
"""In beta. A design point outside the analysed region is disregarded only if it has this much to spare."""
_NORMAL_GRID = np.linspace(-8, 8, 1601)

_FAILS_NEARER = Text(
    "an analysed point fails nearer to the medians than the response surface's design point; check the table "
    'of responses, and if it is right, study that region apart or with a smaller "step"',
    "응답면의 파괴점보다 중앙값에 가까운 해석점에서 파괴가 발생함(응답표를 확인하고, 값이 맞으면 그 영역을 "
    '따로 해석하거나 "step"을 줄일 것)',
)
_MISFITS = Text(
    "the response surface is on the unsafe side of other analysed points near its design point; check the "
    'table of responses, or use a smaller "step"',
    '응답면이 파괴점 부근의 다른 해석점보다 위험측임(응답표를 확인하거나 "step"을 줄일 것)',
)
_ELSEWHERE = Text(
    "the limit state is also reached outside the analysed points, where the response surface is a guess; "
    "study each region of failure apart",
    "해석점의 범위 밖에서도 한계상태에 도달하며 그곳의 응답면은 외삽한 값임(파괴영역별로 따로 해석할 것)",
)


@dataclass(frozen=True)
class Doubt:
    """A reason why the true beta may be as low as `beta`. It stops a pass of any higher target."""

    beta: float
    reason: Text


@dataclass(frozen=True)
class Fitted:
    """A problem whose last lever is a response, and a surface that stands for that response."""

    posed: Problem
    taken: Sequence[int]
    """The places, among the random variables, of those that the analysis takes."""
    surface: Quadratic

    def problem(self, shift: float = 0.0) -> Problem:
        """Return the problem with the surface, raised by `shift`, as its response."""

        def response(x: Sequence[Array]) -> Array:
            return self.surface.continued([x[number] for number in self.taken]) + shift

        return replace(self.posed, settings=(*self.posed.settings[:-1], response))

    def located(self, found: DesignPoints) -> Array:
        """Return the design points in the analysis's own variables, over (variables, points)."""
        with np.errstate(all="ignore"):
            return np.array(self.posed.joint.physical(found.points[..., 0]))[list(self.taken)]

    def reach(self, points: Array) -> Array:
        """Return how far each point lies from the surface's centre, in steps."""
        return np.asarray(np.abs(self.surface.coded(points)).max(axis=0))


def doubts_of(
    fitted: Fitted, assessment: Assessment, rows: Array, tolerance: float, first: DesignPoints | None = None
) -> list[Doubt]:
    """Weigh a surface against every analysed row, and against the design points of the `first` round."""
    beta = float(assessment.governing_beta[0])
    if np.isnan(beta):
        return []
    found = (
        Doubt(_nearest_failure(fitted, assessment.found, rows) + tolerance, _FAILS_NEARER),
        Doubt(beta - _loss_by_misfit(fitted, assessment.found, rows) + tolerance, _MISFITS),
        Doubt(_outside(fitted, assessment.found) - _EXTRAPOLATION_ERROR, _ELSEWHERE),
        Doubt(_with_regions_left_behind(fitted, assessment, first) + tolerance, _ELSEWHERE),
    )
    return [doubt for doubt in found if doubt.beta < beta]


def _nearest_failure(fitted: Fitted, found: DesignPoints, rows: Array) -> float:
    """Find the least distance in standard normal space at which an analysed response itself fails.

    Variables that the analysis does not take are tried from their medians to past the design point.
    """
    problem, joint = fitted.posed, fitted.posed.joint
    if not found.side[0] > 0:
        return np.inf
    factor = np.eye(problem.variables) if joint.factor is None else joint.factor
    shares = np.linspace(0, 2, 21 if len(fitted.taken) < problem.variables else 1)
    normal = np.outer(factor @ found.points[:, 0, 0], np.repeat(shares, len(rows)))
    analysed = np.tile(rows, (len(shares), 1)).T
    for number, values in zip(fitted.taken, analysed, strict=False):
        own_values = joint.marginals[number].at(_NORMAL_GRID)
        normal[number] = np.interp(values, own_values, _NORMAL_GRID)
    u = np.linalg.solve(factor, normal)
    as_analysed = replace(problem, settings=(*problem.settings[:-1], lambda _: analysed[-1][:, None]))
    with np.errstate(all="ignore"):
        fails = as_analysed.limit_state(u[..., None])[:, 0] < 0
    return float(np.linalg.norm(u, axis=0)[fails].min(initial=np.inf))


def _loss_by_misfit(fitted: Fitted, found: DesignPoints, rows: Array) -> float:
    """Find how much beta falls if the surface is out by as much as it misses a row inside its region."""
    inside = rows[fitted.reach(rows[:, :-1].T) <= WITHIN]
    misses = inside[:, -1] - fitted.surface(list(inside[:, :-1].T))
    shifted = [fitted.problem(miss).form().beta[0] for miss in (misses.min(), misses.max())]
    return float(found.beta[0] - np.nanmin([found.beta[0], *shifted]))


def _outside(fitted: Fitted, found: DesignPoints) -> float:
    """Find the least beta of the design points that lie outside the analysed region."""
    return float(found.betas[fitted.reach(fitted.located(found)) > WITHIN, 0].min(initial=np.inf))


def _with_regions_left_behind(fitted: Fitted, assessment: Assessment, first: DesignPoints | None) -> float:
    """Add the probability of the first round's other design points, which the later rounds did not follow.

    A sway that is too great to either side has two, and the last surface knows only one of them.
    """
    if first is None or not first.side[0] > 0:
        return np.inf
    left = fitted.reach(fitted.located(first))[1:] > WITHIN
    if not left.any():
        return np.inf
    correction = min(float(assessment.beta[0] - first.betas[0, 0]), 0.0)
    betas = np.append(first.betas[1:, 0][left] + correction, assessment.governing_beta[0])
    return -NormalDist().inv_cdf(float(np.clip(normal_cdf(-betas).sum(), 1e-300, 1 - 1e-16)))
