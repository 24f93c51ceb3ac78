"""The probability of failure by seeded sampling, with its 95 % confidence interval."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...formula.faults import Array
from .form import DesignPoints
from .search import LimitState, dot

_Z95 = 1.959964
_BROAD_SHARE = 0.15
_PLAIN_BELOW = 1.0
"""A case with a smaller beta, or with none, gains nothing from weights and is sampled plainly."""
_AT_ONCE = 32_768
"""Samples times cases in one batch, which then stays in the processor's cache."""


@dataclass(frozen=True)
class Estimate:
    """Arrays over the cases. The tail is the side that the origin is not on, which keeps its figures."""

    tail: Array
    low: Array
    high: Array
    undefined: Array
    """The probability that the limit state has no value. That counts as failure."""
    closest: Array
    """Over (variables, 1, cases): the sample nearest to the origin across the limit state, or NaN."""
    samples: int

    @property
    def distance(self) -> Array:
        """Give the distance from the origin to the nearest sample across the limit state, or NaN."""
        return np.asarray(np.sqrt(dot(self.closest, self.closest))[0])


def monte_carlo(limit_state: LimitState, variables: int, side: Array, samples: int, seed: int) -> Estimate:
    """Estimate each case's tail probability by plain sampling, with the same samples for all cases.

    `side` is the sign of each case's limit state at the origin.
    """
    random, cases = _generator(seed), len(side)
    hits, undefined, closest = np.zeros(cases), np.zeros(cases), np.full((variables, 1, cases), np.nan)
    with np.errstate(all="ignore"):
        for size in _batches(samples, cases):
            u = np.broadcast_to(random.standard_normal((variables, size, 1)), (variables, size, cases))
            values = limit_state(u)
            # Most samples lie on the origin's side, and need no second look.
            notable = np.flatnonzero(~(side * values > 0).all(axis=1))
            across, unknown = _sorted_out(values[notable], side)
            hits += across.sum(axis=0)
            undefined += unknown.sum(axis=0)
            closest = _closer(closest, u[:, notable], across & ~unknown)
    return Estimate(hits / samples, *_wilson(hits, samples), undefined / samples, closest, samples)


def importance_sampling(limit_state: LimitState, found: DesignPoints, samples: int, seed: int) -> Estimate:
    """Estimate each case's tail probability by weighted sampling about every design point.

    Some samples come from a broad density, which covers what the searches missed.
    """
    random = _generator(seed)
    variables, _, cases = found.alphas.shape
    centres, squares = np.nan_to_num(found.points), np.nan_to_num(found.betas**2)
    weighted = np.abs(found.betas[0]) > _PLAIN_BELOW
    shares = _shares(found.betas) * weighted
    bounds = np.cumsum(shares, axis=0)
    breadth = np.sqrt(1 + weighted * np.minimum(squares[0], 100) / variables)
    total, total_squares, undefined = np.zeros((3, cases))
    closest = np.full((variables, 1, cases), np.nan)
    with np.errstate(all="ignore"):
        log_shares, log_broad = np.log(shares), np.log(1 - bounds[-1]) - variables * np.log(breadth)
        for size in _batches(samples, cases):
            z, pick = random.standard_normal((variables, size, 1)), random.random((size, 1))
            u = z * breadth
            for point in reversed(range(len(shares))):
                u = np.where(pick < bounds[point], z + centres[:, point, None], u)
            # The sampling density over the true one.
            ratio = np.exp(log_broad + dot(u, u) * (1 - breadth**-2) / 2)
            for point in range(len(shares)):
                ratio += np.exp(log_shares[point] + dot(u, centres[:, point, None]) - squares[point] / 2)
            across, unknown = _sorted_out(limit_state(u), found.side)
            weights = np.where(across, 1 / ratio, 0.0)
            total += weights.sum(axis=0)
            total_squares += (weights**2).sum(axis=0)
            undefined += np.where(unknown, 1 / ratio, 0.0).sum(axis=0)
            closest = _closer(closest, u, across & ~unknown)
    tail = total / samples
    half = _Z95 * np.sqrt(np.maximum(total_squares / samples - tail**2, 0) / (samples - 1))
    ends = np.where(weighted, (tail - half, tail + half), _wilson(np.minimum(total, samples), samples))
    tail, low, high = (np.clip(each, 0, 1) for each in (tail, *ends))
    return Estimate(tail, low, high, undefined / samples, closest, samples)


def _generator(seed: int) -> np.random.Generator:
    """Named, since NumPy's default may change and a report must be recomputed; and the quickest of them."""
    return np.random.Generator(np.random.SFC64(seed))


def _wilson(hits: Array, samples: int) -> tuple[Array, Array]:
    """Wilson's interval, which still says something when no sample fails."""
    centre = (hits + _Z95**2 / 2) / (samples + _Z95**2)
    half = _Z95 * np.sqrt(hits * (1 - hits / samples) + _Z95**2 / 4) / (samples + _Z95**2)
    return np.where(hits > 0, centre - half, 0.0), np.where(hits < samples, centre + half, 1.0)


def _shares(betas: Array) -> Array:
    """Half by each point's probability and half equally."""
    known = ~np.isnan(betas)
    likely = np.where(known, np.exp((np.fmin.reduce(betas**2) - betas**2) / 2), 0.0)
    halves = (each / np.maximum(each.sum(axis=0), 1) for each in (likely, known))
    return np.asarray((1 - _BROAD_SHARE) / 2 * sum(halves))


def _batches(samples: int, cases: int) -> Iterator[int]:
    size = max(_AT_ONCE // cases, 16)
    return (min(size, samples - start) for start in range(0, samples, size))


def _sorted_out(values: Array, side: Array) -> tuple[Array, Array]:
    return (values >= 0) == (side < 0), np.isnan(values)


def _closer(closest: Array, u: Array, across: Array) -> Array:
    some = np.flatnonzero(across.any(axis=1))
    points = np.concatenate([closest, np.where(across[some], u[:, some], np.nan)], axis=1)
    squares = dot(points, points)
    best = np.where(np.isnan(squares), np.inf, squares).argmin(axis=0)
    return np.take_along_axis(points, best[None, None], 1)
