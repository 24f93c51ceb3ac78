"""The first-order reliability method: every design point that matters, for many cases at once.

A search from the origin may end at a saddle, or at a design point that is not the nearest. So the space is
probed, round the origin and beside each point found, and searches start again wherever the limit state has
been crossed and the known points do not account for it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...formula.faults import Array
from .search import LimitState, dot, search

_MOST_POINTS = 8
_STARTS, _ROUNDS = 6, 4
_OBLIQUE_PROBES = 8
_SAME_POINT = 0.05
_NEGLIGIBLE = 14.0
"""A point whose squared distance is this much greater holds under a thousandth of the probability."""
_DEFAULT_RADII = (2.0, 4.0, 8.0, 16.0)


@dataclass(frozen=True)
class DesignPoints:
    """Holds arrays over (points, cases), with the nearest point first and NaN where a case has fewer."""

    betas: Array
    alphas: Array
    """With the variables first."""
    side: Array
    """For each case: 1 where the origin is safe, -1 where it fails, NaN where it is undefined."""
    nearest: Array
    """For each case, the least distance at which the limit state is known to have been reached."""
    history: Array
    """Of the search that found the nearest point, over (passes, cases)."""

    @property
    def beta(self) -> Array:
        """Give each case's reliability index.

        It is NaN where no search converged, or where the limit state lies nearer than any that did.
        """
        return np.where(self.nearest < _just_inside(np.abs(self.betas[0]), 1e-3), np.nan, self.betas[0])

    @property
    def alpha(self) -> Array:
        """Give the sensitivities at each case's nearest point."""
        return self.alphas[:, 0]

    @property
    def points(self) -> Array:
        """Give every design point in standard normal space."""
        return np.asarray(-self.betas * self.alphas)


def form(limit_state: LimitState, variables: int, cases: int = 1) -> DesignPoints:
    """Find the design points of each case, from the origin and then from wherever probes find failure."""
    with np.errstate(all="ignore"):
        ends = search(limit_state, np.zeros((variables, 1, cases)))
        side = np.where(ends.at_start[0] < 0, -1.0, np.where(ends.at_start[0] >= 0, 1.0, np.nan))
        found = DesignPoints(_facing(ends.beta, side), ends.alpha, side, ends.reach[0], ends.history[:, 0])
    return explored(limit_state, found, _OBLIQUE_PROBES)


def explored(limit_state: LimitState, found: DesignPoints, oblique_probes: int) -> DesignPoints:
    """Probe along each axis and in more directions, until that leads to no new point."""
    directions = _directions(len(found.alphas), oblique_probes)
    with np.errstate(all="ignore"):
        for attempt in range(_ROUNDS + 1):
            probes, priority, saddles = _probe(
                limit_state, found, directions, _DEFAULT_RADII[attempt % _ROUNDS]
            )
            if attempt == _ROUNDS or not (priority > -np.inf).any():
                break
            more = restarted(limit_state, found, _spread_out(probes, priority))
            settled = not np.isnan(more.betas[0]).any() and np.array_equal(more.betas, found.betas, True)
            found = more
            if settled:
                break
    if not saddles.any():
        return found
    # A saddle is no design point. If it is still the nearest, the case has no answer.
    betas = np.where(saddles | saddles[0], np.nan, found.betas)
    return DesignPoints(betas, found.alphas, found.side, found.nearest, found.history)


def restarted(limit_state: LimitState, found: DesignPoints, starts: Array) -> DesignPoints:
    """Search from `starts` as well, and keep the distinct points that matter."""
    with np.errstate(all="ignore"):
        ends = search(limit_state, starts)
        crossed = found.side * ends.at_start < 0
    reach = np.fmin(ends.reach, np.where(crossed, np.sqrt(dot(starts, starts)), np.inf))
    betas = np.concatenate([found.betas, _facing(ends.beta, found.side)])
    alphas = np.concatenate([found.alphas, ends.alpha], axis=1)
    points = betas * alphas
    for later in range(len(found.betas), len(betas)):
        apart = points[:, :later] - points[:, later, None]
        betas[later, (dot(apart, apart) < _SAME_POINT**2).any(axis=0)] = np.nan
    betas[betas**2 > np.fmin.reduce(betas**2) + _NEGLIGIBLE] = np.nan
    kept = max(1, min(_MOST_POINTS, int((~np.isnan(betas)).sum(axis=0).max())))
    # Rounded, so that the order of symmetrical points does not turn on the last bit.
    order = np.argsort(np.abs(betas).round(6), axis=0, kind="stable")[:kept]
    winner = order[0] - len(found.betas)
    passes = max(len(found.history), len(ends.history))
    old, new = (
        np.pad(history, ((0, passes - len(history)), (0, 0)), mode="edge")
        for history in (found.history, ends.history[:, np.maximum(winner, 0), np.arange(len(winner))])
    )
    return DesignPoints(
        np.take_along_axis(betas, order, 0),
        np.take_along_axis(alphas, order[None], 1),
        found.side,
        np.minimum(found.nearest, reach.min(axis=0)),
        np.where(winner < 0, old, new),
    )


def _facing(beta: Array, side: Array) -> Array:
    """Drop a point whose sign disagrees with the origin's: it lies on the far side of a failure region."""
    return np.where(beta * side > -1e-9, beta, np.nan)


def _just_inside(distance: Array, share: float) -> Array:
    return np.asarray(np.maximum(distance * (1 - share) - 1e-3, 0))


@lru_cache(maxsize=32)
def _directions(variables: int, oblique: int) -> Array:
    """Give unit vectors along each axis and in some seeded directions, each in both senses."""
    scattered = np.random.default_rng(0).standard_normal((variables, oblique // 2))
    half = np.concatenate([np.eye(variables), scattered / np.sqrt(dot(scattered, scattered))], axis=1)
    return np.concatenate([half, -half], axis=1)[:, :, None]


def _probe(
    limit_state: LimitState, found: DesignPoints, directions: Array, default_radius: float
) -> tuple[Array, Array, Array]:
    """Try the limit state far out and beside each design point.

    Give the probes, the priority of a search from each (-inf for none), and which points are saddles.
    A probe comes first if it fails beside a point, which is then no minimum. Next come far probes that
    fail although they lie short of every known tangent plane. A case with no point yet follows its
    lowest values.
    """
    variables, count, cases = len(directions), directions.shape[1], len(found.side)
    distances, outward = np.abs(found.betas), -found.side * found.alphas
    has_no_point = np.isnan(distances[0])
    radius = np.where(has_no_point, default_radius, 1.25 * distances[0] + 2)
    far = directions * radius
    beside = outward[:, :, None] + 0.3 * directions[:, None]
    beside *= _just_inside(distances, 2e-4)[:, None] / np.sqrt(dot(beside, beside))
    beside = beside.reshape(variables, -1, cases)
    probes = np.concatenate([far, np.where(np.isnan(beside), 0.0, beside)], axis=1)
    values = found.side * limit_state(probes)
    crossed = values < 0
    # How far each probe falls short of the nearest tangent plane.
    short = np.fmin.reduce(distances[:, None] - dot(outward[:, :, None], far[:, None]))
    unexplained = np.where(crossed[:count] & (short > 0.15 * radius), short, -np.inf)
    lowest = np.where(np.isfinite(values[:count]), -values[:count], -np.inf)
    priority = [np.where(has_no_point, lowest, unexplained), np.where(crossed[count:], np.inf, -np.inf)]
    saddles = np.asarray(crossed[count:].reshape(-1, count, cases).any(axis=1))
    return probes, np.concatenate(priority), saddles


def _spread_out(probes: Array, priority: Array) -> Array:
    """Choose the probes of highest priority that are not close together, with NaN where a case has fewer."""
    cases = np.arange(priority.shape[1])
    starts: list[Array] = []
    while len(starts) < _STARTS and (priority > -np.inf).any():
        best = priority.argmax(axis=0)
        start = np.where(priority[best, cases] > -np.inf, probes[:, best, cases], np.nan)
        starts.append(start)
        apart = probes - start[:, None]
        priority = np.where(dot(apart, apart) <= 0.1 * dot(start, start), -np.inf, priority)
    return np.stack(starts, axis=1)
