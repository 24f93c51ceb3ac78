"""A lognormal fragility curve by least squares: Eqs. 8 and 9 of Cho, Kim and Oh (2010)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ...formula.faults import Array
from ...formula.functions import normal_cdf

_NEARLY_CERTAIN = 1e-15
_WIDEST = 20.0
"""A greater log-standard deviation is a level line, not a curve."""


@dataclass(frozen=True)
class Curve:
    median: float
    log_std: float

    def probability(self, intensity: Array) -> Array:
        """Give the curve's probability of failure at each intensity."""
        return normal_cdf(np.log(intensity / self.median) / self.log_std)

    def intensity(self, probability: float) -> float:
        """Give the intensity at which the curve reaches a probability of failure."""
        return self.median * math.exp(self.log_std * NormalDist().inv_cdf(probability))


def fit_curve(intensities: Array, probabilities: Array) -> Curve | None:
    """Fit a lognormal curve by least squares, or give None where the points do not fix a rising one."""
    from scipy.optimize import least_squares

    logs, inner = np.log(intensities), (probabilities > 0) & (probabilities < 1)
    if len(set(logs[inner].tolist())) < 2:
        return None
    middle, span = logs[inner].mean(), np.ptp(logs[inner])
    x = (logs - middle) / span
    # The fit is of the probit line a + b x. Its sum of squares has plateaus, so it starts from several.
    probits = _probits(probabilities[inner])
    weights = (np.exp(-(probits**2) / 2) + 1e-6, np.ones(len(probits)))
    starts = [np.polynomial.polynomial.polyfit(x[inner], probits, 1, w=w) for w in weights] + [
        np.array([0.0, 2.0])
    ]
    fits = [
        least_squares(
            lambda line: (normal_cdf(line[0] + line[1] * x) - probabilities) / probabilities.max(),
            start,
            method="lm",
            xtol=1e-12,
            ftol=1e-12,
        )
        for start in starts
    ]
    best = min(fits, key=lambda fit: fit.cost)
    a, b = best.x
    if not best.success or b * _WIDEST <= span or abs(a * span / b) > 100:
        return None
    return Curve(math.exp(middle - a * span / b), float(span / b))


def first_reached(intensities: Array, probabilities: Array, probability: float) -> float | None:
    """Find the intensity at which the points themselves first pass a probability, or None if they never do.

    They are joined straight in beta against intensity.
    """
    x = np.unique(intensities)
    worst = np.array([probabilities[intensities == each].max() for each in x])
    above = np.flatnonzero(worst > probability)
    if not len(above):
        return None
    pair = slice(max(above[0] - 1, 0), above[0] + 1)
    if worst[pair][0] == 0:  # it has no beta, and may only mean that no trial failed
        return float(np.interp(probability, worst[pair], x[pair]))
    return float(np.interp(NormalDist().inv_cdf(probability), _probits(worst[pair]), x[pair]))


def _probits(probabilities: Array) -> Array:
    held = np.clip(probabilities, _NEARLY_CERTAIN, 1 - _NEARLY_CERTAIN)
    return np.array([NormalDist().inv_cdf(each) for each in held.tolist()])
