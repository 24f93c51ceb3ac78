"""Distributions, each as the map from a standard normal variable to its own values."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...formula.faults import Array


@dataclass(frozen=True)
class Marginal:
    at: Callable[[Array], Array]
    """The value that has the same probability as a standard normal `z`."""
    mean: float
    std: float
    lower: float = -math.inf
    upper: float = math.inf


def normal(mean: float, std: float) -> Marginal:
    """Make the normal distribution that has this mean and standard deviation."""
    return Marginal(lambda z: mean + std * z, mean, std)


def lognormal(mean: float, std: float) -> Marginal:
    """Make a lognormal distribution from the variable's own mean and deviation, not its logarithm's."""
    spread = math.sqrt(math.log1p((std / mean) ** 2))
    centre = math.log(mean) - spread**2 / 2
    return Marginal(lambda z: np.exp(centre + spread * z), mean, std, 0.0)


def gumbel(mean: float, std: float) -> Marginal:
    """Make the Gumbel distribution of largest values that has this mean and standard deviation."""
    from scipy.special import log_ndtr

    scale = std * math.sqrt(6) / math.pi
    mode = mean - np.euler_gamma * scale
    return Marginal(lambda z: mode - scale * np.log(-log_ndtr(z)), mean, std)


def weibull(mean: float, std: float) -> Marginal:
    """Make the two-parameter Weibull distribution, of smallest values, with this mean and deviation."""
    from scipy.special import log_ndtr

    # The COV rises with the inverse of the shape, which is found by halving its logarithm's range.
    wanted, low, high = math.log1p((std / mean) ** 2), 1e-9, 50.0
    for _ in range(60):
        inverse = math.sqrt(low * high)
        too_narrow = math.lgamma(1 + 2 * inverse) - 2 * math.lgamma(1 + inverse) < wanted
        low, high = (inverse, high) if too_narrow else (low, inverse)
    scale = mean / math.gamma(1 + inverse)
    return Marginal(lambda z: scale * (-log_ndtr(-z)) ** inverse, mean, std, 0.0)


def uniform(lower: float, upper: float) -> Marginal:
    """Make the distribution that is spread evenly between two bounds."""
    from scipy.special import ndtr

    width = upper - lower
    return Marginal(lambda z: lower + width * ndtr(z), lower + width / 2, width / math.sqrt(12), lower, upper)


def truncated_normal(centre: float, spread: float, lower: float, upper: float) -> Marginal:
    """Make a normal distribution that is cut at two bounds.

    `centre` and `spread` are those of the normal distribution before it is cut. Raises ValueError if almost
    none of it lies between the bounds.
    """
    from scipy.special import ndtr, ndtri

    a, b = (lower - centre) / spread, (upper - centre) / spread
    mass = float(ndtr(-a) - ndtr(-b) if a > 0 else ndtr(b) - ndtr(a))
    if mass < 1e-6:
        raise ValueError("almost none of the distribution lies between the bounds; check them")

    def at(z: Array) -> Array:
        # Each half is counted from its own end, where a probability near 1 would lose its figures.
        below, above = ndtr(a) + mass * ndtr(z), ndtr(-b) + mass * ndtr(-z)
        cut = np.where(below < above, 1.0, -1.0) * ndtri(np.minimum(below, above))
        return np.asarray(centre + spread * np.clip(cut, a, b))

    heights = [math.exp(-end * end / 2) / math.sqrt(2 * math.pi) / mass for end in (a, b)]
    moments = [end * height if height else 0.0 for end, height in zip((a, b), heights, strict=True)]
    shift = heights[0] - heights[1]
    variance = max(1 + moments[0] - moments[1] - shift**2, 1e-18)
    return Marginal(at, centre + spread * shift, spread * math.sqrt(variance), lower, upper)
