"""From Python, a function may take the place of a study's table of responses."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..core.errors import quoted, suggestion
from ..engine.calculation import Calculation, load_rule_sets
from ..engine.results import Results
from ..engine.run import Run
from ..model.loading import Model
from . import run_studies


def check_with(model: Model, analyses: Mapping[str, Callable[..., Any]]) -> Results:
    """Check a model as `check` does, with a function for the response of each study named.

    A function takes the study's variables by name, as pint quantities, and returns the response as one. It is
    called only at points that the study's table lacks. Raises InputError.
    """
    studies = [study.name for study in model.description.studies if getattr(study, "response", None)]
    for name in set(analyses) - set(studies):
        message = f'no study named {quoted(name)} has a "response"{suggestion(name, studies)}'
        raise model.problem(("studies",), message)
    run = Run(Calculation(model, load_rule_sets(model)))
    return Results(run, run_studies(run, analyses), lambda unchanged: run_studies(unchanged, analyses))
