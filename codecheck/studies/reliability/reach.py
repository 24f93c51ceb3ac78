"""Where a random variable's scatter stops short of the limit state."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.binding.arrays import mask_at
from ...engine.calculation import Key
from ...engine.changes import Target, varied
from ...engine.rows import known_rows
from ...engine.run import Patch, Run
from ...engine.verdicts.given_values import GivenValue, given_values
from ...formula.faults import Array, State, states
from ...formula.fields import Field, apply, select
from ...formula.syntax import Node, names_in
from ..probability.form import DesignPoints
from ..probability.nataf import Joint
from ..targets import NUDGE, differs
from .margin import Margin
from .problem import Problem


def unreached(problem: Problem, found: DesignPoints) -> list[list[str]]:
    """Name, for each row, what was made random in the model and does not move the limit state.

    A value need not move every row, as an uplift does not in a trough, unless the model lacks it there.
    """
    margin, names = problem.margin, [list[str]() for _ in problem.rows]
    if margin.run.parent is not None:  # another reading may rightly leave a value unused
        return names
    free = replace(problem, joint=Joint(problem.joint.marginals))
    centres = np.nan_to_num(found.points[:, :1]) + np.array([[0.0], [0.37], [-0.61]])
    for number, lever in enumerate(margin.levers[: problem.variables]):
        moved = centres + 1.5 * np.eye(problem.variables)[number][:, None, None]
        for target in lever.targets:
            with np.errstate(all="ignore"):
                if len(lever.targets) == 1:
                    other = free.limit_state(centres)
                else:
                    other = _without(free, number, target).limit_state(moved)
                here = free.limit_state(moved)
            idle = ((here == other) | (np.isnan(here) & np.isnan(other))).all(axis=0)
            if len(lever.targets) > 1 and _is_zero(target, margin.run):
                continue
            for case in np.flatnonzero(idle):
                if idle.all() or _is_lacking(target, problem.rows[case], margin.run):
                    names[case].append(target.text)
    return names


def _without(problem: Problem, number: int, target: Target) -> Problem:
    levers = list(problem.margin.levers)
    kept = tuple(each for each in levers[number].targets if each is not target)
    levers[number] = replace(levers[number], targets=kept)
    return replace(problem, margin=replace(problem.margin, levers=tuple(levers)))


def _is_zero(target: Target, run: Run) -> bool:
    field = target.current(run)
    return bool(known_rows(field).any() and not (known_rows(field) & (field.data != 0)).any())


def _is_lacking(target: Target, row: dict[str, str], run: Run) -> bool:
    at = {axis: label for axis, label in row.items() if axis in target.signature.axes}
    field, here = target.current(run), target.places[0].rows & mask_at(at, run.calculation.axes)
    return bool(
        (here & (states(field.fault) == State.MISSING)).any() and not (here & known_rows(field)).any()
    )


@dataclass(frozen=True)
class Following:
    """A run in which given values follow the random variables, as the formulas that they replace would."""

    run: Run
    keys: tuple[str, ...]
    """Those values' keys in the model."""


def following(run: Run, margins: Sequence[Margin]) -> Following | None:
    """Find the given values that stay fixed while the study moves their formulas, if there are any."""
    calculation = run.calculation
    targets = {t.text: t for margin in margins for lever in margin.levers for t in lever.targets}
    moving = calculation.downstream([place.key for t in targets.values() for place in t.places], {})
    read = {key for margin in margins for key in margin.read}
    nudged = [varied(run, target.scaled_by(np.asarray(NUDGE))) for target in targets.values()]
    taken: dict[Key, Array] = {}
    patches, keys = [], []
    for rows in _compared(run) if targets else ():
        rule_set, comparison = rows[0].rule_set, rows[0].comparison
        key, reference = (rule_set, comparison.spec.given), comparison.reference
        uses = calculation.keys(rule_set, names_in(reference))
        reached = calculation.downstream([key], {})
        if moving.isdisjoint(uses) or reached.isdisjoint(read) or not reached.isdisjoint(uses):
            continue
        before, listed = run.evaluate(rule_set, reference), np.asarray(False)
        formula_moves, given_moves = np.asarray(False), taken.get(key, np.asarray(False))
        for row in rows:
            listed = listed | mask_at(row.at, calculation.axes)
        for other in nudged:
            formula_moves = formula_moves | differs(before, other.evaluate(rule_set, reference))
            given_moves = given_moves | differs(run.field(key), other.field(key))
        if (fixed := listed & formula_moves & ~given_moves & (before.data != 0)).any():
            taken[key] = taken.get(key, np.asarray(False)) | fixed
            patches.append(_in_proportion(key, reference, before, fixed, uses))
            keys.append(comparison.key)
    if not patches:
        return None
    other = Run(calculation, run.parent or run, patches=[*run.patches, *patches])
    return Following(other, tuple(dict.fromkeys(keys)))


def _compared(run: Run) -> Iterator[list[GivenValue]]:
    """Yield each comparison's rows. A value that is within its limit does not stand in for that limit."""
    groups: dict[Key, list[GivenValue]] = {}
    for row in given_values(run):
        if row.comparison.spec.formula or row.is_unsafe:
            groups.setdefault((row.rule_set, row.name), []).append(row)
    yield from groups.values()


def _in_proportion(key: Key, reference: Node, before: Field, rows: Array, uses: tuple[Key, ...]) -> Patch:
    divisor = Field(np.where(rows, before.data, 1.0))

    def change(given: Field, inner: Run) -> Field:
        ratio = apply(np.divide, inner.evaluate(key[0], reference), divisor)
        return select(rows, apply(np.multiply, given, ratio), given)

    return Patch(key, change, uses)
