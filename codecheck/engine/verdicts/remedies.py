"""A remedy is offered only after it was applied and passed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...formula.faults import State, state_of
from ...formula.fields import Field, select
from ...formula.syntax import Name, Node
from ...rulesets.ruleset import Check, Rule, Solve
from ...units.symbols import ONE, Unit
from ..binding.arrays import mask_at
from ..calculation import Key
from ..rows import cell_of
from ..run import Run
from .checks import STOPPED, CheckResult, explain_fault
from .judging import judge

_FIGURES = 4


@dataclass(frozen=True)
class Remedy:
    """A value that makes a failing check pass, in SI units; or the reason why there is none."""

    key: Key
    at: dict[str, str]
    value: float | None
    reason: Text | None = None


def remedies_for(
    row: CheckResult, run: Run, before: Sequence[CheckResult], shown_in: Callable[[Unit], Unit]
) -> Iterator[Remedy]:
    """Try each remedy of a failing row, rounded as it is printed. `before` are the model's own results."""
    calculation = run.calculation
    rule_set = calculation.rule_sets.get(row.rule_set)
    check = rule_set.checks.get(row.id) if rule_set and "study" not in row.at else None
    for name in check.spec.remedies if check else ():
        assert check is not None
        key, rule = (row.rule_set, name), calculation.rules[row.rule_set, name]
        axes = calculation.ordered(rule.signature.axes)
        at = {axis: row.at.get(axis, calculation.axes[axis].labels[0]) for axis in axes}
        value, fault = cell_of(run.field(key), at, calculation.axes)
        if state_of(fault) == State.ERROR:
            yield Remedy(key, at, None, explain_fault(fault))
        elif not fault and rule.unit is not None and (replacing := _replacing(rule, check)):
            if isinstance(rule.definition, Solve):
                upward = rule.definition.spec.find == "least"
            else:
                present = run.field((row.rule_set, next(iter(replacing))))
                upward = value >= cell_of(present, row.at, calculation.axes)[0]
            remedy = Remedy(key, at, _rounded(value, shown_in(rule.unit or ONE), upward))
            if _cures(remedy, replacing, run, before):
                yield remedy


def _replacing(remedy: Rule, check: Check) -> dict[str, Node]:
    """What a remedy takes the place of. One that is its check's demand is a better choice of the capacity."""
    if isinstance(remedy.definition, Solve):
        return remedy.replacing
    target = getattr(remedy.spec, "replaces", None)
    if target is None and check.demand == Name(remedy.name) and isinstance(check.capacity, Name):
        target = check.capacity.name
    return {} if target is None else {target: Name(remedy.name)}


def _rounded(value: float, unit: Unit, upward: bool) -> float:
    if value == 0:
        return value
    quantum = unit.factor * 10.0 ** (math.floor(math.log10(abs(value) / unit.factor)) - _FIGURES + 1)
    return quantum * (math.ceil if upward else math.floor)(value / quantum)


def _cures(remedy: Remedy, replacing: dict[str, Node], run: Run, before: Sequence[CheckResult]) -> bool:
    """Every check that offers the remedy must pass at its place, and no row that passed may stop."""
    owner, name = remedy.key

    def applied(base: Run) -> Run:
        rows, local = mask_at(remedy.at, base.calculation.axes), {name: Field(np.asarray(remedy.value))}
        fields = {
            target: select(rows, base.evaluate(owner, formula, local), base.field((owner, target)))
            for target, formula in replacing.items()
        }
        return base.replacing(owner, fields)

    rule_sets, changed = run.calculation.rule_sets, applied(run)
    reached = [
        (s.id, check.id)
        for s in rule_sets.values()
        for check in s.checks.values()
        if changed.reaches(s.id, check)
    ]
    after = judge(changed, reached, applied).rows
    stopped = {(row.rule_set, row.id, *row.at.items()) for row in before if row.status in STOPPED}
    cured = False
    for row in after:
        offers_it = row.rule_set == owner and name in rule_sets[owner].checks[row.id].spec.remedies
        is_meant = offers_it and all(row.at.get(axis, label) == label for axis, label in remedy.at.items())
        if row.status in STOPPED and (is_meant or (row.rule_set, row.id, *row.at.items()) not in stopped):
            return False
        cured = cured or is_meant
    return cured
