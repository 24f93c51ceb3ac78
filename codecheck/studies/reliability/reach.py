"""Where a random variable's scatter stops short of the limit state."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...engine.binding.arrays import mask_at
from ...engine.changes import Target
from ...engine.rows import known_rows
from ...engine.run import Run
from ...formula.faults import Array, State, states
from ..probability.form import DesignPoints
from ..probability.nataf import Joint
from .problem import Problem


def unreached(problem: Problem, found: DesignPoints) -> list[list[str]]:
    """Name, for each row, what was made random in the model and does not move the limit state.

    A value need not move every row, as an uplift does not in a trough, unless the model lacks it there.
    It must move some row of each pier or section that has it, whatever it does to the others.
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
            for case in _unmoved(target, idle, problem):
                names[case].append(target.text)
    return names


def _unmoved(target: Target, idle: Array, problem: Problem) -> Iterator[int]:
    """Yield the idle rows that the target should have moved."""
    run = problem.margin.run
    axes = target.signature.axes & run.calculation.outer_axes
    members = [{axis: label for axis, label in row.items() if axis in axes} for row in problem.rows]
    moved = [members[case] for case in np.flatnonzero(~idle)]
    for case in np.flatnonzero(idle).tolist():
        is_left_out = members[case] not in moved and _has_value(target, members[case], run)
        if not moved or is_left_out or _is_lacking(target, problem.rows[case], run):
            yield case


def _has_value(target: Target, at: dict[str, str], run: Run) -> bool:
    field, here = target.current(run), target.places[0].rows & mask_at(at, run.calculation.axes)
    return bool((here & known_rows(field) & (field.data != 0)).any())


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
