"""The reliability study."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...core.text import Text
from ...engine.results import StudyResult, ValueRow
from ...engine.run import Run
from ...engine.verdicts.checks import CheckResult
from ...model.studies.reliability import Reliability
from ...model.studies.uncertainty import Uncertain
from ...units.symbols import ONE
from ..probability.assessment import Assessment
from .assumptions import assumptions_of
from .problem import Problem, subject_of
from .readings.other_readings import in_every_reading
from .remarks import (
    BETA,
    Remark,
    governing_case,
    on_idle_variables,
    on_sampling,
    on_surface,
    place_of,
    warnings_among,
)
from .responses import Analysis, Responses
from .surface import Solution, responses_of, solve
from .verdicts import against_target, at_row, blank_check, file_stem, shortfalls, unless_doubted

_TITLE = Text("Reliability: {name}", "신뢰성해석: {name}")
_PF = Text("Failure probability by sampling", "파괴확률(표본추출)")


@dataclass(frozen=True)
class Assessed:
    """What a reliability study found."""

    study: Reliability
    solution: Solution
    responses: Responses | None

    @cached_property
    def on_idle_variables(self) -> list[Remark]:
        """Name the variables that moved nothing. Finding them takes further evaluations."""
        return list(on_idle_variables(self.study, self.solution.problem.idle_variables()))

    def remarks(self) -> Iterator[Remark]:
        """Yield everything that the study says about its results."""
        if self.responses:
            yield from on_surface([self.solution], self.responses)
        if assessment := self.solution.assessment:
            yield from self.on_idle_variables
            yield from on_sampling((assessment, list(map(place_of, self.solution.problem.rows))))


def run_reliability(study: Reliability, run: Run, analysis: Analysis | None = None) -> StudyResult:
    """Find the reliability index of each row, and check it against the target if there is one."""
    subject, responses = subject_of(study, run), responses_of(study, analysis)
    solution = solve(study, subject, run, responses)
    problem, assessment = solution.problem, solution.assessment
    blank = blank_check(study.kind, "reliability", BETA, study.name)

    def again(other: Run) -> list[CheckResult]:
        return _checks(
            study, solve(study, subject_of(study, other), other, responses_of(study, analysis)), blank
        )

    checks = in_every_reading(_checks(study, solution, blank), [problem.margin], again)
    found = Assessed(study, solution, responses)
    values, headlines = [], []
    if assessment:
        values = list(value_rows(study.kind, study, problem, assessment, blank.at))
        worst = blank.at | problem.rows[governing_case(assessment)]
        titles = {"beta": BETA, "Pf_sampled": _PF}
        headlines = [(titles[row.name], row) for row in values if row.name in titles and row.at == worst]
    return StudyResult(
        study.name,
        study.title or _TITLE.format(name=study.name),
        found,
        values,
        checks,
        warnings_among(found.remarks()),
        headlines,
        response_files(study, responses),
        assumptions_of(study, responses),
    )


def _checks(study: Reliability, solution: Solution, blank: CheckResult) -> list[CheckResult]:
    target = study.target_beta
    checks = [row for row in shortfalls(blank, solution) if target or row.status != "not_applicable"]
    if target and solution.assessment:
        checks += [
            unless_doubted(against_target(at_row(blank, row), beta, target), solution, target)
            for row, beta in zip(
                solution.problem.rows, solution.assessment.governing_beta.tolist(), strict=True
            )
            if not math.isnan(beta)
        ]
    return checks


def response_files(study: Uncertain, responses: Responses | None) -> list[tuple[str, bytes]]:
    """Give the name and the contents of a study's CSV file of responses, if it has responses."""
    return [(f"{file_stem(study.name)}-responses.csv", responses.as_csv())] if responses else []


def value_rows(
    kind: str, study: Uncertain, problem: Problem, assessment: Assessment, at: dict[str, str]
) -> Iterator[ValueRow]:
    """Yield each case's β, probabilities, sensitivities and design point as values, where finite."""
    low, high = assessment.interval
    of_cases = {
        "beta": assessment.beta,
        "Pf_form": assessment.pf_form,
        "Pf_sampled": assessment.pf_sampled,
        "Pf_sampled_low": low,
        "Pf_sampled_high": high,
        "beta_governing": assessment.governing_beta,
    }
    alphas, points = problem.sensitivities(assessment.found), problem.design_point(assessment.found)
    for case, row in enumerate(problem.rows):
        entries = [(name, dict[str, str](), each[case], ONE) for name, each in of_cases.items()]
        for number, (name, variable) in enumerate(study.random.items()):
            entries += [
                ("alpha", {"variable": name}, alphas[number, case], ONE),
                ("design_point", {"variable": name}, points[number, case], variable.unit),
            ]
        for name, more, value, unit in entries:
            if math.isfinite(value):
                yield ValueRow(kind, name, at | row | more, float(value) + 0.0, unit)
