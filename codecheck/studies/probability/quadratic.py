"""The saturated design and its quadratic: Eqs. 1 to 3 of Cho, Kim and Oh (2010)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...formula.faults import Array

WITHIN = 1.1
"""The analysed region, in steps from its centre."""


def saturated_design(variables: int) -> Array:
    """Give the coded points to analyse, one a row.

    They are the centre, a step each way on each axis, and one corner for each pair.
    """
    unit = np.eye(variables)
    axial = [sign * step for step in unit for sign in (-1, 1)]
    corners = [first + second for first, second in combinations(unit, 2)]
    return np.array([np.zeros(variables), *axial, *corners])


def terms(variables: int) -> list[tuple[int, ...]]:
    """List the variables that each term multiplies: the constant, linear terms, squares and products."""
    each = range(variables)
    return [(), *((i,) for i in each), *((i, i) for i in each), *combinations(each, 2)]


@dataclass(frozen=True)
class Quadratic:
    """A polynomial in the coded variables, (x - centre) / step, which keeps its fit well conditioned."""

    centre: Array
    step: Array
    coefficients: Array

    def __call__(self, x: Sequence[Array]) -> Array:
        """Evaluate the polynomial at the variables' own values, given as one array for each."""
        return self._at(self.coded(x))

    def continued(self, x: Sequence[Array]) -> Array:
        """Evaluate it over the analysed region, and run straight beyond that in its steepest direction.

        A parabola turns back, and would otherwise show failure near the means, where there is none.
        """
        coded, slopes = self.coded(x), self.coefficients[1 : 1 + len(self.centre)]
        if not (steepest := float(np.linalg.norm(slopes))):
            return self._at(coded)
        direction = slopes / steepest
        bend = float(self._at(list(direction))) - self.coefficients[0] - steepest
        along = sum(each * share for each, share in zip(coded, direction, strict=True))
        inner = np.clip(along, -(edge := WITHIN * np.abs(direction).sum()), edge)
        held = [each - (along - inner) * share for each, share in zip(coded, direction, strict=True)]
        return np.asarray(self._at(held) + (along - inner) * (steepest + 2 * bend * inner))

    def _at(self, coded: Sequence[Array]) -> Array:
        total = np.zeros(np.shape(coded[0]))
        for coefficient, term in zip(self.coefficients, terms(len(coded)), strict=True):
            total += coefficient * _product(coded, term)
        return total

    def coded(self, x: Sequence[Array] | Array) -> list[Array]:
        """Turn each variable's values into steps from the centre."""
        return [(each - centre) / step for each, centre, step in zip(x, self.centre, self.step, strict=True)]

    def tangent(self) -> Quadratic:
        """Give the plane that touches it at the centre, by keeping only the constant and linear terms."""
        linear = np.arange(len(self.coefficients)) <= len(self.centre)
        return Quadratic(self.centre, self.step, self.coefficients * linear)


def fit_quadratic(centre: Array, step: Array, points: Array, responses: Array) -> Quadratic:
    """Fit the quadratic that passes through the responses at a saturated design's points, one a row."""
    coded = list(((points - centre) / step).T)
    matrix = np.column_stack([_product(coded, term) * np.ones(len(points)) for term in terms(len(centre))])
    return Quadratic(centre, step, np.linalg.solve(matrix, responses))


def _product(coded: Sequence[Array], term: tuple[int, ...]) -> Array | float:
    return 1.0 if not term else coded[term[0]] if len(term) == 1 else coded[term[0]] * coded[term[1]]
