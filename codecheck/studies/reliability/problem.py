"""A limit state with its random variables, ready to solve."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core import limits
from ...core.records import FieldError
from ...engine.run import Run
from ...formula.faults import Array
from ...formula.signatures import Signature
from ...formula.syntax import names_in
from ...model.studies.reliability import LimitStateStudy
from ...model.studies.uncertainty import Sampling, Uncertain
from ...rulesets.proving.parsing import At
from ...units.symbols import parse_unit
from ..probability.assessment import Assessment, assess
from ..probability.form import DesignPoints, form
from ..probability.nataf import Joint
from .margin import Lever, Margin
from .subject import Subject, check_subject, formula_subject
from .variables import joint_of, levers_of, own_names

_USUAL_SAMPLED_CELLS = 20_000_000
_FEWEST_SAMPLES, _USUAL_SAMPLES = 10_000, 100_000

Setting = Callable[[Sequence[Array]], Array]
"""Gives a lever that is not random its values, from those of the random variables."""


@dataclass(frozen=True)
class Problem:
    margin: Margin
    """Its levers are the random variables, and then those of `settings`."""
    joint: Joint
    unsolved: tuple[tuple[dict[str, str], int], ...]
    """The rows that have no margin even at the medians, each with its fault code."""
    settings: tuple[Setting, ...] = ()

    @property
    def rows(self) -> tuple[dict[str, str], ...]:
        """Give the labels of the rows that are being solved, one for each case."""
        return self.margin.rows

    @property
    def variables(self) -> int:
        """Count the random variables."""
        return len(self.joint.marginals)

    def limit_state(self, u: Array) -> Array:
        """Give the margin at points of standard normal space, over (points, cases)."""
        values = self.joint.physical(u)
        return self.margin([*values, *(setting(values) for setting in self.settings)])

    def form(self) -> DesignPoints:
        """Find each case's design points by FORM alone, with no sampling."""
        return form(self.limit_state, self.variables, len(self.rows))

    def assess(self, sampling: Sampling) -> Assessment:
        """Solve each case by FORM and by sampling. Raises FieldError if that needs too much work.

        Unless the study gives the number of samples, a costlier limit state has fewer.
        """
        cost = self.margin.cost + self.variables * len(self.rows)
        usual = min(max(_USUAL_SAMPLED_CELLS // cost // 1000 * 1000, _FEWEST_SAMPLES), _USUAL_SAMPLES)
        samples = sampling.samples or usual
        if samples * cost > limits.SAMPLED_CELLS:
            most = limits.SAMPLED_CELLS // cost
            message = f'this limit state allows {most:,} samples; ask for fewer, or choose rows with "at"'
            raise FieldError(("sampling", "samples"), message)
        return assess(
            self.limit_state, self.variables, len(self.rows), samples, sampling.seed, sampling.method
        )

    def design_point(self, found: DesignPoints) -> Array:
        """Give the variables' own values at the design point, over (variables, cases).

        They are NaN where FORM has no answer.
        """
        with np.errstate(all="ignore"):
            return np.array(self.joint.physical(-found.beta * found.alpha))

    def sensitivities(self, found: DesignPoints) -> Array:
        """Give each variable's sensitivity α, over (variables, cases), or NaN where FORM has no answer."""
        return np.where(np.isnan(found.beta), np.nan, self.joint.sensitivities(found.alpha))

    def idle_variables(self) -> list[int]:
        """List the numbers of the variables that change nothing.

        Each is tried about two unremarkable points and about the design points.
        """
        with np.errstate(all="ignore"):
            centres = np.nan_to_num(self.form().points[:, :1]) + np.array([[0.0], [0.37], [-0.61]])
            free = replace(self, joint=Joint(self.joint.marginals))
            base = free.limit_state(centres)
            moved = (free.limit_state(centres + step[:, None, None]) for step in 1.5 * np.eye(self.variables))
            return [n for n, each in enumerate(moved) if np.array_equal(each, base, equal_nan=True)]


def constant(value: float | Array) -> Setting:
    """Make a setting that does not depend on the variables: one value, or one for each case."""
    return lambda _: np.reshape(value, (1, -1))


def subject_of(study: LimitStateStudy, run: Run, further: Mapping[str, Signature] | None = None) -> Subject:
    """Find the check, or prove the formula, that a study takes as its limit state.

    `further` has any names that the formula may use besides the study's variables and its response.
    """
    if study.check is not None:
        return check_subject(study.check, study.rule_set, run.calculation)
    own = own_names(study.random) | dict(further or {})
    if study.response:
        with At("response", "unit"):
            own[study.response.name] = Signature("number", parse_unit(study.response.unit).dimension)
    subject = formula_subject(study.limit_state or "", own, study.rule_set, run.calculation)
    if study.response and study.response.name not in names_in(subject.formula):
        raise FieldError(("response", "name"), "the limit state does not use this; write it there")
    return subject


def pose(study: Uncertain, subject: Subject, run: Run, fixed: Sequence[tuple[Lever, float]] = ()) -> Problem:
    """Join a subject to a study's random variables, and choose the rows that can be solved.

    `fixed` holds the levers that are not random, with their first values. Raises ValueError.
    """
    joint = joint_of(study.random, study.correlation)
    margin = Margin(run, subject, (*levers_of(study.random, subject, run), *(lever for lever, _ in fixed)))
    medians = [float(marginal.at(np.zeros(()))) for marginal in joint.marginals]
    rows = margin.listing([*medians, *(value for _, value in fixed)], study.at)
    margin = replace(margin, rows=tuple(row for row, code in rows if not code))
    if len(rows) > limits.STUDY_ROWS or (
        margin.rows and margin.cost * (len(medians) + 1) > limits.GRADIENT_CELLS
    ):
        raise ValueError(
            f'this is too large to solve ({len(rows):,} rows); choose rows with "at", or split the model'
        )
    unsolved = tuple((row, code) for row, code in rows if code)
    return Problem(margin, joint, unsolved, tuple(constant(value) for _, value in fixed))
