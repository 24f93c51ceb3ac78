"""Correlated variables by the Nataf model: normal variables, correlated, behind the given marginals."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...formula.faults import Array
from .distributions import Marginal

_NODES = 48


@dataclass(frozen=True)
class Joint:
    marginals: Sequence[Marginal]
    factor: Array | None = None
    """The Cholesky factor of the normal variables' correlation; None where all are independent."""

    def physical(self, u: Array) -> list[Array]:
        """Turn independent standard normal values into those of the variables, one array for each."""
        z = u if self.factor is None else np.tensordot(self.factor, u, 1)
        return [marginal.at(each) for marginal, each in zip(self.marginals, z, strict=True)]

    def sensitivities(self, alpha: Array) -> Array:
        """Give each variable's own share of `alpha`, which does not depend on the variables' order."""
        if self.factor is None:
            return alpha
        own = np.linalg.inv(self.factor.T) @ alpha
        return np.asarray(own / np.sqrt((own**2).sum(axis=0)))


def joint(marginals: Sequence[Marginal], normal_correlations: Mapping[tuple[int, int], float]) -> Joint:
    """Join distributions by the correlations of their normal variables, given for pairs of indices.

    Raises ValueError if those cannot all hold at once.
    """
    if not normal_correlations:
        return Joint(marginals)
    matrix = np.eye(len(marginals))
    for (i, j), coefficient in normal_correlations.items():
        matrix[i, j] = matrix[j, i] = coefficient
    try:
        return Joint(marginals, np.linalg.cholesky(matrix))
    except np.linalg.LinAlgError:
        raise ValueError("no variables can have all these correlations at once; weaken some") from None


def normal_correlation(first: Marginal, second: Marginal, pearson: float) -> float:
    """Find the correlation of the normal variables that gives `pearson` between the variables themselves.

    Raises ValueError if the two distributions cannot reach it.
    """
    nodes, weights = np.polynomial.hermite_e.hermegauss(_NODES)
    weights = weights / weights.sum()
    outer = weights * (first.at(nodes) - first.mean) / first.std

    def reached(rho: float) -> float:
        inner = second.at(rho * nodes[:, None] + np.sqrt(1 - rho**2) * nodes)
        return float(outer @ ((inner - second.mean) / second.std) @ weights)

    low, high = -1.0, 1.0
    if not reached(low) < pearson < reached(high):
        raise ValueError(
            f"these two distributions can only have a correlation between {reached(low):.3f} "
            f"and {reached(high):.3f}; weaken it"
        )
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if reached(middle) < pearson else (low, middle)
    return (low + high) / 2
