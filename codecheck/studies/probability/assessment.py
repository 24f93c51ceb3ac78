"""FORM and sampling together: each one checks the other."""

from __future__ import annotations

from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Literal

import numpy as np

from ...formula.faults import Array
from ...formula.functions import normal_cdf
from .form import DesignPoints, explored, form, restarted
from .sampling import Estimate, importance_sampling, monte_carlo
from .search import LimitState

_DISAGREEMENT = 0.2
"""How far FORM's probability may lie outside the sampled interval before the report warns."""
_THOROUGH_PROBES = 200
_WEIGHTED_SAMPLES = 10_000
_UNDERFLOW = 1e-150
"""Below this, the squares of the sampling weights are lost."""


@dataclass(frozen=True)
class Assessment:
    """Its properties are arrays over the cases."""

    found: DesignPoints
    estimate: Estimate
    weighted: Estimate | None = None
    """Importance sampling beside plain Monte Carlo, which may have too few failures to refute FORM."""

    @property
    def beta(self) -> Array:
        """Give FORM's reliability index, which is NaN where FORM has no answer."""
        return self.found.beta

    @property
    def pf_form(self) -> Array:
        """Give FORM's probability of failure, Φ(−β)."""
        return normal_cdf(-self.beta)

    @property
    def pf_sampled(self) -> Array:
        """Give the probability of failure that sampling found."""
        return self._failure(self.estimate.tail)

    @property
    def interval(self) -> tuple[Array, Array]:
        """Give the lower and upper ends of the 95 % interval of the sampled probability of failure."""
        ends = self._failure(self.estimate.low), self._failure(self.estimate.high)
        return np.minimum(*ends), np.maximum(*ends)

    @property
    def disagrees(self) -> Array:
        """Mark the cases in which FORM's probability lies well outside the sampled interval."""
        tail, allowed = normal_cdf(-np.abs(self.beta)), 1 + _DISAGREEMENT
        outside = (tail * allowed < self.estimate.low) | (tail > self.estimate.high * allowed)
        return np.asarray(outside & (np.maximum(tail, self.estimate.tail) > _UNDERFLOW))

    @property
    def unconfirmed(self) -> Array:
        """Mark the cases whose sampled interval is too wide to say anything of FORM's probability."""
        tail = normal_cdf(-np.abs(self.beta))
        return np.asarray((self.estimate.high - self.estimate.low > tail) & ~self.disagrees)

    @property
    def governing_beta(self) -> Array:
        """Give the β to design by.

        It is FORM's, unless the whole sampled interval says that failure is more likely than that.
        """
        beta = self._refuted_by(self.estimate)
        if self.weighted is None:
            return beta
        return np.where(beta < self.beta, beta, self._refuted_by(self.weighted))

    def _refuted_by(self, estimate: Estimate) -> Array:
        side, tail = self.found.side, normal_cdf(-np.abs(self.beta))
        unsafe = np.where(side > 0, tail < estimate.low, tail > estimate.high)
        tails = np.clip(np.nan_to_num(estimate.tail), 1e-300, 1 - 1e-16).tolist()
        sampled = -side * np.array([NormalDist().inv_cdf(each) for each in tails])
        return np.where(unsafe, np.minimum(sampled, self.beta), self.beta)

    def _failure(self, tail: Array) -> Array:
        return np.where(self.found.side < 0, 1 - tail, tail)


def assess(
    limit_state: LimitState,
    variables: int,
    cases: int,
    samples: int,
    seed: int = 0,
    method: Literal["importance", "monte_carlo"] = "importance",
) -> Assessment:
    """Solve each case by FORM and by sampling, and search again from any sample that FORM missed."""

    def sampled(found: DesignPoints) -> Estimate:
        if method == "monte_carlo":
            return monte_carlo(limit_state, variables, found.side, samples, seed)
        return importance_sampling(limit_state, found, samples, seed)

    found = explored(limit_state, form(limit_state, variables, cases), _THOROUGH_PROBES)
    estimate = sampled(found)
    for _ in range(2):
        # A sample across the limit state that is nearer than the design point proves the searches wrong.
        missed = np.isfinite(estimate.distance) & ~(estimate.distance > np.abs(found.betas[0]) - 1e-3)
        if not missed.any():
            break
        before = found.betas
        found = restarted(limit_state, found, np.where(missed, estimate.closest, np.nan))
        if np.array_equal(before, found.betas, equal_nan=True):
            break
        found = explored(limit_state, found, _THOROUGH_PROBES)
        estimate = sampled(found)
    found = replace(found, nearest=np.fmin(found.nearest, estimate.distance))
    if method == "monte_carlo" and (estimate.high - estimate.low > _DISAGREEMENT * estimate.tail).any():
        return Assessment(found, estimate, importance_sampling(limit_state, found, _WEIGHTED_SAMPLES, seed))
    return Assessment(found, estimate)
