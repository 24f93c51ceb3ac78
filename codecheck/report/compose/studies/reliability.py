"""A reliability study's chapter."""

from __future__ import annotations

from collections.abc import Iterator

from ....studies.reliability.study import Assessed
from ...exhibits import Exhibit
from .assessment import results
from .surface import rounds, standing
from .variables import inputs, limit_state, paragraphs


def chapter(found: Assessed) -> Iterator[Exhibit]:
    """Set out the limit state, the variables, any response surface, and the results."""
    study, solution, problem = found.study, found.solution, found.solution.problem
    yield from limit_state(study, problem.margin.subject)
    yield from inputs(study, problem.joint)
    if found.responses:
        yield from rounds(solution, found.responses)
        yield from standing([solution], found.responses)
    if solution.assessment:
        yield from paragraphs(found.on_idle_variables)
        yield from results(study, problem, solution.assessment, study.target_beta)
