"""Solving a problem, by way of a response surface where its limit state uses the user's own analysis.

The rounds are replayed from the start on every run, so the table of responses is the only state.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.run import Run
from ...formula.faults import Array
from ...formula.syntax import names_in
from ...model.studies.reliability import LimitStateStudy, Response
from ...units.symbols import parse_unit
from ..probability.assessment import Assessment
from ..probability.form import DesignPoints
from ..probability.quadratic import WITHIN, Quadratic, fit_quadratic, saturated_design
from .margin import Lever
from .problem import Problem, pose
from .reach import unreached
from .responses import Analysis, Responses
from .subject import Subject
from .surface_fit import Doubt, Fitted, doubts_of

MOST_ROUNDS = 12
_LONGEST_MOVE = 3.0
"""Of the centre in one round, in standard deviations: a far design point is itself an extrapolation."""
_AT_CENTRE = 0.05
"""In steps. So near to an analysed point, the surface is as good as the analysis."""


@dataclass(frozen=True)
class Round:
    surface: Quadratic
    analysed: Array
    """Each point and its response."""
    beta: float
    reach: float
    """From the centre to the design point, in steps. Both are NaN where FORM found none."""

    @property
    def extrapolates(self) -> bool:
        """Tell whether the design point lies outside the region that was analysed."""
        return self.reach > WITHIN


@dataclass(frozen=True)
class Solution:
    problem: Problem
    assessment: Assessment | None
    """None where no row can be solved, or the surface has not settled."""
    rounds: Sequence[Round] = ()
    waiting: bool = False
    """For responses that the table lacks."""
    extrapolated: bool = False
    doubts: Sequence[Doubt] = ()
    misnamed: Sequence[str] = ()
    """The random variables that stand for nothing, though they may have been meant for a fixed value."""

    @cached_property
    def unreached(self) -> list[list[str]]:
        """Name, for each row, the model's values that were made random to no effect."""
        if self.assessment is None:
            return [[] for _ in self.problem.rows]
        return unreached(self.problem, self.assessment.found)


def responses_of(study: LimitStateStudy, analysis: Analysis | None) -> Responses | None:
    """Gather the responses from a study's table and function, or give None if it has no `response`."""
    if study.response is None:
        return None
    columns = {name: study.random[name].unit for name in study.response.of or study.random}
    return Responses(
        {**columns, study.response.name: parse_unit(study.response.unit)}, study.response.table, analysis
    )


def solve(
    study: LimitStateStudy,
    subject: Subject,
    run: Run,
    responses: Responses | None,
    fixed: Sequence[tuple[Lever, float]] = (),
    one_row: bool = False,
) -> Solution:
    """Pose a study's problem and assess it, by way of a response surface if it has a response.

    With a response or with `one_row`, a limit state of several rows raises ValueError.
    """
    response = study.response
    problem = pose(study, subject, run, [*fixed, *([(Lever(response.name), 1.0)] if response else [])])
    if (one_row or response) and len(problem.rows) + len(problem.unsolved) > 1:
        choice = ", ".join(f"{axis}: ..." for axis in problem.margin.axes)
        raise ValueError(f'this study is of one row, and the limit state has several; add "at: {{{choice}}}"')
    if not problem.rows:
        return Solution(problem, None)
    if response is None or responses is None:
        return Solution(problem, problem.assess(study.sampling), misnamed=_misnamed(study, problem))
    return replace(_by_surface(study, response, problem, responses), misnamed=_misnamed(study, problem))


def _misnamed(study: LimitStateStudy, problem: Problem) -> list[str]:
    subject = problem.margin.subject
    used = set(names_in(*subject.formulas()))
    if used <= subject.own_names:  # nothing is fixed, so a spare variable can have been meant for nothing
        return []
    if study.response:
        used.update(study.response.of or study.random)
    levers = problem.margin.levers[: problem.variables]
    return [lever.name for lever in levers if not lever.targets and lever.name not in used]


def on_settled_surface(
    study: LimitStateStudy, subject: Subject, run: Run, responses: Responses, settled: Solution
) -> Solution | None:
    """Solve with another solution's last surface, if the design point lies among its analysed points."""
    assert study.response is not None
    problem = pose(study, subject, run, [(Lever(study.response.name), 1.0)])
    if not problem.rows:
        return None
    fitted = Fitted(problem, _taken(study, responses), settled.rounds[-1].surface)
    assessment = fitted.problem().assess(study.sampling)
    if not fitted.reach(fitted.located(assessment.found))[0] <= WITHIN:
        return None
    doubts = doubts_of(fitted, assessment, responses.rows, study.response.tolerance)
    # What was held against the surface at its own intensity holds here by as much.
    assert settled.assessment is not None
    change = float(assessment.governing_beta[0] - settled.assessment.governing_beta[0])
    doubts += [replace(doubt, beta=doubt.beta + change) for doubt in settled.doubts]
    return Solution(fitted.problem(), assessment, doubts=doubts, misnamed=settled.misnamed)


def _taken(study: LimitStateStudy, responses: Responses) -> list[int]:
    return [list(study.random).index(name) for name in list(responses.columns)[:-1]]


def _in_round_figures(step: Array, responses: Responses) -> tuple[Array, Array]:
    """Return the step to three figures in each column's unit, and the size of its last figure."""
    factors = np.array([unit.factor for unit in responses.columns.values()])[:-1]
    quantum = factors * 10 ** np.floor(np.log10(step / factors) + 1e-9 - 2)
    return np.round(step / quantum) * quantum, quantum


def _by_surface(
    study: LimitStateStudy, response: Response, problem: Problem, responses: Responses
) -> Solution:
    taken = _taken(study, responses)
    marginals = [problem.joint.marginals[number] for number in taken]
    centre, std, lower, upper = np.array([(m.mean, m.std, m.lower, m.upper) for m in marginals]).T
    # Points are asked for in round figures, and inside the bounds of their variables.
    step, quantum = _in_round_figures(np.minimum(response.step * std, (upper - lower) / 2.5), responses)
    rounds: list[Round] = []
    first: DesignPoints | None = None
    for _ in range(MOST_ROUNDS):
        inside = np.clip(centre, lower + 1.05 * step, upper - 1.05 * step)
        held = np.abs(inside - centre) > _AT_CENTRE * step
        centre = np.round(inside / quantum) * quantum
        analysed = responses.at(centre + step * saturated_design(len(taken)) + 0.0, step)
        if analysed is None:
            return Solution(problem, None, rounds, True, bool(rounds) and rounds[-1].extrapolates)
        fitted = Fitted(problem, taken, fit_quadratic(centre, step, analysed[:, :-1], analysed[:, -1]))
        straight = replace(fitted, surface=fitted.surface.tangent())
        found = fitted.problem().form()
        first = first or found
        beta, point = float(found.beta[0]), fitted.located(found)[:, 0]
        rounds.append(Round(fitted.surface, analysed, beta, float(fitted.reach(point))))
        if _has_settled(rounds, response.tolerance):
            # A bound can hold the centre off the design point. Two rounds then agree because they are the
            # same round, which proves nothing of a curved response; a shorter step lets the centre follow.
            if not held.any() or abs(straight.problem().form().beta[0] - beta) <= response.tolerance:
                return _settled(study, fitted, responses, rounds, first)
            step, quantum = _in_round_figures(np.where(held, step / 2, step), responses)
        if np.isnan(beta):  # the quadratic turns back before it reaches failure, so its slope shows the way
            point = straight.located(straight.problem().form())[:, 0]
        if np.isnan(point).any():
            break
        centre = centre + (point - centre) / max(1, np.abs((point - centre) / std).max() / _LONGEST_MOVE)
    return Solution(problem, None, rounds, extrapolated=rounds[-1].extrapolates)


def _has_settled(rounds: Sequence[Round], tolerance: float) -> bool:
    agree = len(rounds) > 1 and abs(rounds[-1].beta - rounds[-2].beta) <= tolerance
    return agree and not rounds[-1].extrapolates


def _settled(
    study: LimitStateStudy, fitted: Fitted, responses: Responses, rounds: Sequence[Round], first: DesignPoints
) -> Solution:
    assert study.response is not None
    assessment = fitted.problem().assess(study.sampling)
    extrapolated = bool((fitted.reach(fitted.located(assessment.found)) > WITHIN).any())
    doubts = doubts_of(fitted, assessment, responses.rows, study.response.tolerance, first)
    return Solution(fitted.problem(), assessment, rounds, extrapolated=extrapolated, doubts=doubts)
