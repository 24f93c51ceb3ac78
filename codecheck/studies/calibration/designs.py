"""One failure mode of a set of designs: their factors, their redesign, and the best common pair of factors.

The equations are those of Kim (2020). R and S are recomputed by the rule set, whatever they are.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...formula.faults import Array
from ...formula.syntax import Binary, Node, Number
from ..probability.form import DesignPoints
from ..reliability.margin import Margin
from ..reliability.problem import Problem, constant

DECIMALS = 2
"""Of a factor as a code prints it."""

_NEWTON_STEPS, _SECANT_STEPS = 30, 20
_WIDEST_STEP = 1.5
_BETA_TOLERANCE = 0.01
"""The last secant step is taken unchecked from this near. The adopted factors are then proved in full."""
_RATIO_TOLERANCE = 1e-4


class NoRedesign(ArithmeticError):
    """A design could not be resized, or its beta could not be found."""


@dataclass(frozen=True)
class Factors:
    resistance: float
    load: float

    @property
    def ratio(self) -> float:
        """Give the load factor over the resistance factor, which is the least R / S that passes."""
        return self.load / self.resistance


@dataclass(frozen=True)
class Designs:
    problem: Problem
    """Its limit state is R - S, its variables are factors, and its last lever scales what is redesigned."""
    axis: str
    _betas: dict[float, Array] = field(default_factory=dict)

    @cached_property
    def names(self) -> list[str]:
        """List the designs' labels once each, in the order of their rows."""
        return list(dict.fromkeys(row[self.axis] for row in self.problem.rows))

    @cached_property
    def design_of(self) -> Array:
        """Give, for each row, the number of its design."""
        return np.array([self.names.index(row[self.axis]) for row in self.problem.rows])

    @cached_property
    def characteristic(self) -> tuple[Array, Array]:
        """Give R and S of each row, as the model has them."""
        return self._sides(np.ones((self.problem.variables, 1)))

    def least(self, of_rows: Array) -> Array:
        """Give, for each design, the least value among its rows. It is NaN if any of them is."""
        return np.array([of_rows[self.design_of == number].min() for number in range(len(self.names))])

    def partial_factors(self, found: DesignPoints, target: float) -> Array:
        """Give each variable's factor at the target's distance, over (variables, rows).

        This is Eq. 8, for any distribution.
        """
        return np.array(self.problem.joint.physical(-target * found.alpha))

    def own_factors(self, found: DesignPoints, target: float) -> tuple[Array, Array]:
        """Give the resistance and load factor that each row's partial factors amount to (Eqs. 9 and 10)."""
        resistance, load = self._sides(self.partial_factors(found, target))
        return resistance / self.characteristic[0], load / self.characteristic[1]

    def scales(self, ratio: float) -> Array:
        """Find each design's least scale at which every row has R >= ratio * S (Eqs. 13 and 14).

        It is NaN where the iteration does not settle.
        """
        ones, scale = np.ones((self.problem.variables, 1, 1)), np.ones(len(self.problem.rows))
        resistance, load = self._formulas
        margin = self._of(Binary("-", resistance, Binary("*", Number(str(ratio), ratio), load)))
        with np.errstate(all="ignore"):
            for _ in range(_NEWTON_STEPS):
                here, ahead = margin([*ones, scale + np.array([[0], [1e-5]])])
                change = np.where(ahead > here, 1e-5 * here / (here - ahead), np.nan)
                scale = scale + np.nan_to_num(change)
                if not (np.abs(change) > 1e-7).any():
                    break
        return -self.least(np.where(np.abs(change) <= 1e-7, -scale, np.nan))

    def redesigned(self, scales: Array) -> Problem:
        """Give the problem in which each design is resized by its own scale."""
        return replace(self.problem, settings=(constant(scales[self.design_of]),))

    def betas(self, ratio: float, kept: Array) -> Array:
        """Give the least β of each kept design, once it is redesigned to `ratio`.

        That is the ratio of the load factor to the resistance factor. Raises NoRedesign if one has no β.
        """
        if ratio not in self._betas:
            self._betas[ratio] = self.least(self.redesigned(self.scales(ratio)).form().beta)
        if np.isnan(betas := self._betas[ratio][kept]).any():
            raise NoRedesign
        return betas

    def optimum(
        self, found: DesignPoints, target: float, kept: Array, weights: tuple[float, float]
    ) -> Factors:
        """Find the pair of factors that best suits the kept designs, with none below the target β.

        This is Eq. 11, with the resistance factor held at its rounded mean as in the paper's section 4.5.
        Raises NoRedesign.
        """
        resistances, loads = self.own_factors(found, target)
        resistance = round(float(resistances[kept[self.design_of]].mean()), DECIMALS)
        own_loads = (np.bincount(self.design_of, loads) / np.bincount(self.design_of))[kept]
        if not resistance > 0 or not (own_loads > 0).all():
            raise NoRedesign

        def cost(ratio: float) -> float:
            # The resistance factor's own term is constant, and is left out.
            misses = (self.betas(ratio, kept) - target, ratio * resistance - own_loads)
            return float(sum(weight * (miss**2).sum() for weight, miss in zip(weights, misses, strict=True)))

        ratio = self._least_ratio(target, kept, float(own_loads.mean()) / resistance)
        # Past the constraint, only the pull of the designs' own load factors can lower the cost.
        highest = float(own_loads.mean()) / resistance
        if highest > ratio:
            from scipy.optimize import minimize_scalar

            best = minimize_scalar(cost, bounds=(ratio, highest), options={"xatol": _RATIO_TOLERANCE})
            ratio = min(ratio, float(best.x), key=cost)
        return Factors(resistance, ratio * resistance)

    def _least_ratio(self, target: float, kept: Array, guess: float) -> float:
        """Eq. 11b, by secants through the nearest ratios tried so far, for any target or set of designs."""
        ratio = guess
        for _ in range(_SECANT_STEPS):
            if len(tried := self._surpluses(target, kept)) > 1:
                (near, at_near), (far, at_far) = tried[:2]
                slope = (at_far - at_near) / (far - near)
                if not slope > 0:
                    break
                ratio = min(max(near - at_near / slope, near / _WIDEST_STEP), near * _WIDEST_STEP)
                if abs(at_near) < _BETA_TOLERANCE:
                    return ratio
            elif tried:
                ratio = tried[0][0] * (1.1 if tried[0][1] < 0 else 0.9)
            self.betas(ratio, kept)
        raise NoRedesign

    def _surpluses(self, target: float, kept: Array) -> list[tuple[float, float]]:
        """Each ratio tried, and by how much its least beta exceeds the target; the nearest first."""
        tried = ((ratio, float(betas[kept].min()) - target) for ratio, betas in self._betas.items())
        return sorted((each for each in tried if not math.isnan(each[1])), key=lambda each: abs(each[1]))

    def _sides(self, factors: Array) -> tuple[Array, Array]:
        """R and S of each row as designed, from each variable's factor over (variables, rows)."""
        values = [*factors[:, None], np.ones((1, 1))]
        resistance, load = (self._of(side)(values)[0] for side in self._formulas)
        return resistance, load

    @property
    def _formulas(self) -> tuple[Node, Node]:
        difference = self.problem.margin.subject.formula
        assert isinstance(difference, Binary)
        return difference.left, difference.right

    def _of(self, formula: Node) -> Margin:
        return replace(self.problem.margin, subject=replace(self.problem.margin.subject, formula=formula))
