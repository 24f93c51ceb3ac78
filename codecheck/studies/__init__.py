"""Studies re-evaluate the compiled rules with some inputs changed. None has formulas of its own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..core.errors import InputError, Problem
from ..engine.results import StudyResult
from ..engine.run import Run
from ..model.studies.kinds import Study


def run_studies(run: Run, analyses: Mapping[str, Callable[..., Any]] | None = None) -> list[StudyResult]:
    """Run each study of the model, and raise InputError with the faults of them all together.

    `analyses` has functions that give responses, by the study's name. A study reports bad input by raising
    ValueError, or FieldError with a path inside the study.
    """
    model = run.calculation.model
    results: list[StudyResult] = []
    problems: list[Problem] = []
    for number, study in enumerate(model.description.studies):
        try:
            results.append(_run_study(study, run, (analyses or {}).get(study.name)))
        except InputError as error:
            problems += error.problems
        except ValueError as error:
            problems += model.problem(("studies", number, *getattr(error, "path", ())), str(error)).problems
    if problems:
        raise InputError(problems)
    return results


def _run_study(study: Study, run: Run, analysis: Callable[..., Any] | None) -> StudyResult:
    # Each kind is loaded when a model first asks for it, so that a plain check starts quickly.
    match study.kind:
        case "sweep":
            from .sweep.study import run_sweep

            return run_sweep(study, run)
        case "reliability":
            from .reliability.study import run_reliability

            return run_reliability(study, run, analysis)
        case "fragility":
            from .fragility.study import run_fragility

            return run_fragility(study, run, analysis)
        case "calibration":
            from .calibration.study import run_calibration

            return run_calibration(study, run)
