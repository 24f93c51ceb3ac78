"""A subject's safety margin, recomputed by the model's own rules for many points of each of its rows."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.errors import quoted, suggestion
from ...core.ordering import in_order
from ...core.records import FieldError
from ...engine.binding.arrays import shape_of
from ...engine.calculation import Key
from ...engine.changes import Target, varied
from ...engine.rows import gridded, rows_of
from ...engine.run import Run
from ...engine.verdicts.checks import outcome
from ...formula.faults import Array, State, states
from ...formula.fields import Field
from ...formula.syntax import Call, names_in, walk
from ...rulesets.ruleset import OverRange, Solve
from .readings.doubted_means import held_to_code
from .subject import Subject

_CELLS_AT_ONCE = 400_000
_SEARCH_COST = 40
"""About how often a solve or an integral repeats what it depends on."""


@dataclass(frozen=True)
class Lever:
    """One number that a study moves: it replaces or scales its targets, or is only a formula's name."""

    name: str
    targets: tuple[Target, ...] = ()
    scales: bool = False
    mean: float | None = None
    """Of a random variable that replaces its targets."""


@dataclass(frozen=True)
class Margin:
    run: Run
    subject: Subject
    levers: tuple[Lever, ...]
    rows: tuple[dict[str, str], ...] = ()
    """The cases: the rows that are being solved."""

    def __call__(self, values: Sequence[Array]) -> Array:
        """Give the margin at each lever's values, over (points, cases). It is NaN where there is none."""
        points = max(len(each) for each in values)
        batch = max(1, _CELLS_AT_ONCE // self._largest)
        if points <= batch:
            return self._evaluate(values, points)
        return np.concatenate(
            [
                self._evaluate(
                    [v[n : n + batch] if len(v) > 1 else v for v in values], min(batch, points - n)
                )
                for n in range(0, points, batch)
            ]
        )

    def field(self, values: Sequence[Array]) -> Field:
        """Work the margin with each lever at its values, which broadcast against the model's layout.

        It is below zero at failure.
        """
        subject, run = self.subject, self.run
        pairs = list(zip(self.levers, values, strict=True))
        if self._stale:
            changes = [
                (t.scaled_by if lever.scales else t.set_to)(v) for lever, v in pairs for t in lever.targets
            ]
            changes += [target.scaled_by(factors) for target, factors in self._held_to_code.values()]
            run = varied(run, [patch for patches in changes for patch in patches])
        if subject.check is None:
            own = {
                lever.name: self._own_value(lever.name, v)
                for lever, v in pairs
                if lever.name in subject.own_names
            }
            return run.evaluate(subject.rule_set, subject.formula, own)
        found = outcome(run, subject.rule_set, subject.check)
        with np.errstate(all="ignore"):
            size = np.abs(found.capacity.data - found.demand.data)
        # The sign is the check's own verdict, which also fails on an unmet requirement.
        signed = np.where(found.passes.data, size, -np.fmax(size, np.finfo(float).tiny))
        return Field(signed, found.passes.fault)

    def listing(
        self, values: Sequence[float], at: Mapping[str, Sequence[str]]
    ) -> list[tuple[dict[str, str], int]]:
        """List the rows that `at` selects, each with its fault code at `values`. Raises FieldError."""
        axes = self.run.calculation.axes
        for axis, labels in at.items():
            if axis not in self.axes:
                hint = suggestion(axis, self.axes) or '; remove "at"'
                raise FieldError(("at", axis), f"the limit state does not vary over {quoted(axis)}{hint}")
            for label in set(labels) - set(axes[axis].labels):
                hint = suggestion(label, axes[axis].labels)
                raise FieldError(("at", axis), f"there is no row {quoted(label)}{hint}")
        rows = rows_of(self.field([np.asarray(value) for value in values]), self.axes, axes)
        chosen = [(row, code) for row, _, code in rows if all(row[axis] in at[axis] for axis in at)]
        if not chosen:
            raise FieldError("at", "the limit state has no such row in this model; choose others")
        return chosen

    @cached_property
    def axes(self) -> tuple[str, ...]:
        """Give the axes that the margin varies over, in the order of the layout."""
        return self.run.calculation.ordered(self.subject.signature.axes)

    @cached_property
    def cost(self) -> int:
        """Estimate how many cells are computed for one point of every case."""
        rules = self.run.calculation.rules
        searches = sum(
            isinstance(rules[key].definition, Solve | OverRange) for key in self._stale if key in rules
        )
        return self._largest * (1 + len(self._stale)) * (1 + _SEARCH_COST * searches)

    @property
    def read(self) -> tuple[Key, ...]:
        """Return the model's values that the subject names."""
        names = set(names_in(*self.subject.formulas())) - self.subject.own_names
        return tuple(self.run.calculation.keys(self.subject.rule_set, names))

    @property
    def named(self) -> list[Key]:
        """Return the model's values that the subject names by way of a variable that replaces them."""
        return [key for key in self.moved if key[1] in self.subject.own_names]

    @property
    def moved(self) -> list[Key]:
        """Return the model's values that the levers replace or scale."""
        return [place.key for lever in self.levers for target in lever.targets for place in target.places]

    @cached_property
    def _held_to_code(self) -> dict[str, tuple[Target, Array]]:
        """The variables whose means this run's reading changes, each with its target and factors."""
        held = {
            lever.name: (target, held_to_code(target, lever.mean, self.run))
            for lever in self.levers
            for target in lever.targets
            if lever.mean
        }
        return {name: pair for name, pair in held.items() if (pair[1] != 1).any()}

    def _own_value(self, name: str, value: Array) -> Field:
        """A formula that lacks the rows of the doubted value takes the one that is changed most."""
        if name not in self._held_to_code:
            return Field(value)
        target, factors = self._held_to_code[name]
        if target.signature.axes <= self.subject.signature.axes:
            return Field(value * factors)
        return Field(value * factors.flat[np.abs(factors - 1).argmax()])

    @cached_property
    def _upstream(self) -> list[Key]:
        uses, patch_uses = self.run.calculation.uses, self.run.patch_uses
        return in_order(self.read, lambda key: (*uses[key], *patch_uses.get(key, ())))

    @cached_property
    def _stale(self) -> list[Key]:
        """What lies between the levers and the subject."""
        reached = self.run.calculation.downstream(self.moved, self.run.patch_uses)
        return [key for key in self._upstream if key in reached]

    @cached_property
    def _rows_interact(self) -> bool:
        """A sum over piers would mix their points, so each case then needs its own variants."""
        calculation, subject = self.run.calculation, self.subject
        rules = {key: calculation.rules[key] for key in self._stale if key in calculation.rules}
        # Another reading's formula is not among the rules, and may be such a sum.
        if any(set(self._stale).intersection(self.run.patch_uses.get(key, ())) for key in rules):
            return len(self.rows) > 1
        # Under `with`, a solve or an integral, any value upstream may be recomputed from a moving one.
        indirect = any(r.replacing or isinstance(r.definition, Solve | OverRange) for r in rules.values())
        if indirect:
            rules = {key: calculation.rules[key] for key in self._upstream if key in calculation.rules}
        formulas = [f for rule in rules.values() for f in rule.formulas() if f is not None]
        formulas += [d.formula for key in rules for d in calculation.departures.get(key, ())]
        formulas += subject.formulas()
        moving = subject.own_names.union(name for _, name in self._stale)
        sums = (n for f in formulas for n in walk(f) if isinstance(n, Call) and set(n.over) & set(self.axes))
        return len(self.rows) > 1 and any(indirect or moving.intersection(names_in(node)) for node in sums)

    @cached_property
    def _largest(self) -> int:
        calculation = self.run.calculation
        own = self.subject.signature.axes
        spans = [
            own,
            *(calculation.rules[key].signature.axes for key in self._stale if key in calculation.rules),
        ]
        if self._rows_interact or len(self.rows) == 1:
            return len(self.rows) * max(math.prod(shape_of(span, calculation.axes)) for span in spans)
        return max(math.prod(shape_of(span | own, calculation.axes)) for span in spans)

    @cached_property
    def _index(self) -> tuple[Array, ...]:
        axes = self.run.calculation.axes
        return tuple(
            np.array([axes[name].labels.index(row[name]) for row in self.rows]) for name in self.axes
        )

    def _evaluate(self, values: Sequence[Array], points: int) -> Array:
        cases, axes = len(self.rows), self.run.calculation.axes
        data, fault = self.field([self._laid_out(each, points) for each in values])
        if fault is not None:
            spared = (states(fault) == State.INAPPLICABLE) & (self.subject.check is not None)
            data = np.where(fault == 0, data, np.where(spared, np.inf, np.nan))
        if not self.axes and data.shape == (points,):
            return data[:, None]
        picked = gridded(data, self.axes, axes)[self._index].reshape(cases, -1)
        if self._rows_interact:
            each = np.broadcast_to(picked, (cases, points * cases)).reshape(cases, points, cases)
            return each.diagonal(axis1=0, axis2=2)
        return np.broadcast_to(picked, (cases, points)).T

    def _laid_out(self, values: Array, points: int) -> Array:
        cases, axes = len(self.rows), self.run.calculation.axes
        if self._rows_interact:
            return np.broadcast_to(values, (points, cases)).ravel()
        if values.shape[1] == 1:
            return values[:, 0]
        # Rows that are not being solved take the first case's points, so that they stay sound.
        grid = np.empty((*(len(axes[name].labels) for name in self.axes), len(values)))
        grid[...] = values[:, 0]
        grid[self._index] = values.T
        return grid.reshape(*shape_of(self.axes, axes)[:-1], len(values))
