"""Calibrated factors in the rule set's own checks.

The calibration takes the check to be γR R ≥ γS S. A rule set may use the named factors otherwise: it may
divide by one, or use them for another mode. Its checks would then pass designs that miss the target.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.binding.arrays import shape_of
from ...engine.calculation import Key
from ...engine.changes import find_target, varied
from ...engine.rows import gridded
from ...engine.verdicts.checks import outcome
from ...formula.faults import ABSENT, Array, State, states
from ...formula.syntax import names_in
from ...model.studies.reliability import Mode
from ...rulesets.ruleset import Check
from .designs import Designs, Factors

_SLACK = 0.999
"""Of the ratio of the factors. A check that fails a design this much weaker is strict enough."""
_WEAKEST = 0.25
"""Of the same ratio: the weakest redesign that is tried."""
_HALVINGS = 16


@dataclass(frozen=True)
class Applied:
    """One mode's factors, put in the place of the values that the mode names."""

    mode: Mode
    designs: Designs
    factors: Factors

    @cached_property
    def checks(self) -> list[Check]:
        """Return the checks that the factors reach."""
        calculation, owner = self.designs.problem.margin.run.calculation, self._owner
        reached = calculation.downstream(self._replaced, {})
        return [
            check
            for check in calculation.rule_sets[owner].checks.values()
            if reached.intersection(calculation.keys(owner, names_in(check.demand, check.capacity)))
        ]

    @property
    def is_unread(self) -> bool:
        """Say whether the rule set has checks and the factors change none of them."""
        rule_sets = self.designs.problem.margin.run.calculation.rule_sets
        return bool(self._replaced and rule_sets[self._owner].checks and not self.checks)

    def least_scales(self, calibrated: Array) -> Array:
        """Return each design's scale: the `calibrated` one, or the least that passes where that is lower."""
        if not self._replaced or not self.checks:
            return calibrated
        passing = self.designs.scales(_SLACK * self.factors.ratio)
        looser = self._pass(passing)
        if not looser.any():
            return calibrated
        failing = self.designs.scales(_WEAKEST * self.factors.ratio)
        failing = np.where(np.isnan(failing), 0.0, failing)
        for _ in range(_HALVINGS):
            middle = (passing + failing) / 2
            passes = self._pass(middle)
            passing, failing = np.where(passes, middle, passing), np.where(passes, failing, middle)
        return np.where(looser, passing, calibrated)

    @property
    def _owner(self) -> str:
        return self.designs.problem.margin.subject.rule_set

    @property
    def _replaced(self) -> dict[Key, float]:
        named = (
            (self.mode.resistance_factor, self.factors.resistance),
            (self.mode.load_factor, self.factors.load),
        )
        return {(self._owner, name): factor for name, factor in named if name}

    def _pass(self, scales: Array) -> Array:
        """Say for each design whether, at its scale, it passes every row of those checks."""
        margin, axis = self.designs.problem.margin, self.designs.axis
        calculation = margin.run.calculation
        places = [calculation.axes[axis].labels.index(name) for name in self.designs.names]
        of_rows = np.ones(len(calculation.axes[axis].labels))
        of_rows[places] = scales
        laid_out = of_rows.reshape(shape_of([axis], calculation.axes))
        patches = [patch for target in margin.levers[-1].targets for patch in target.scaled_by(laid_out)]
        for key, factor in self._replaced.items():
            patches += find_target(".".join(key), calculation).set_to(np.asarray(factor))
        run, passes = varied(margin.run, patches), np.isfinite(scales)
        for check in self.checks:
            data, fault = outcome(run, self._owner, check).passes
            if fault is not None:
                data = np.where(fault == 0, data, (fault == ABSENT) | (states(fault) == State.INAPPLICABLE))
            names = calculation.ordered(check.axes | {axis})
            rows = np.moveaxis(gridded(data, names, calculation.axes), names.index(axis), 0)
            passes &= rows[places].reshape(len(places), -1).all(axis=1)
        return np.asarray(passes)
