"""The fragility study: the failure probability at each intensity, its curve, and the intensity allowed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import quoted, suggestion
from ...core.records import FieldError
from ...core.text import Text
from ...engine.binding.arrays import mask_at
from ...engine.results import StudyResult, ValueRow
from ...engine.rows import known_rows
from ...engine.run import Run
from ...engine.verdicts.checks import CheckResult
from ...formula.functions import normal_cdf
from ...formula.numbers import with_unit
from ...formula.signatures import Signature
from ...formula.syntax import is_name
from ...model.bridge.waterway import Waterway
from ...model.studies.reliability import Fragility
from ...rulesets.proving.parsing import At
from ...units.quantities import Amount, si, unit_of
from ...units.symbols import ONE, parse_unit
from ..probability.lognormal_curve import fit_curve
from ..reliability.assumptions import assumptions_of
from ..reliability.problem import subject_of
from ..reliability.readings.other_readings import in_every_reading
from ..reliability.remarks import warnings_among
from ..reliability.responses import Analysis, Responses
from ..reliability.study import response_files, value_rows
from ..reliability.surface import Solution, on_settled_surface, responses_of, solve
from ..reliability.variables import replacing
from ..reliability.verdicts import at_row, blank_check, shortfalls
from .at_demand import Points, confirmed, probability_of
from .curve import ALLOWED, LOG_STD, MEDIAN, FittedCurve, Fragilities

_TITLE = Text("Fragility: {name}", "취약도: {name}")
_NO_CURVE = Text(
    "no rising curve fits: the probability must rise with intensity, and lie between 0 and 1 at two or more",
    "증가하는 취약도 곡선을 적합할 수 없음(파괴확률은 하중강도에 따라 증가하고 둘 이상의 하중강도에서 0과 1 "
    "사이여야 함)",
)
_NO_SPEED = Text("missing: {key}", "미입력: {key}")
_OF_A_VESSEL = ("", "t", "N", "J")
"""Units of the intensities, other than a speed, that a waterway's vessels may have."""
_LEAST_DEMAND = 1e-3
"""Of the lowest intensity. A variable given by its COV has no distribution about a mean of zero."""


@dataclass(frozen=True)
class _LimitState:
    """The study's limit state, which can be solved at any intensity."""

    study: Fragility
    run: Run
    responses: Responses | None

    def at(self, intensity: float) -> Solution:
        study, name = self.study, self.study.intensity_of or ""
        if name in study.random:
            moved = self._with_mean(intensity)
            return solve(moved, subject_of(study, self.run), self.run, self.responses, one_row=True)
        signature = Signature("number", unit_of(study.intensities[0]).dimension)
        subject = subject_of(study, self.run, {name: signature} if is_name(name) else {})
        with At("intensity_of"):
            lever = replacing(name, signature, subject, self.run)
        return solve(study, subject, self.run, self.responses, [(lever, intensity)], one_row=True)

    def between(self, intensity: float, points: Points, solutions: Sequence[Solution]) -> Solution | None:
        """Solve at an intensity that need not be listed, asking for no response that is not needed."""
        distances = np.abs(points.intensities - intensity)
        if distances.min() <= 1e-9 * intensity:
            return solutions[int(distances.argmin())]
        intensity = max(intensity, _LEAST_DEMAND * float(points.intensities.min()))
        try:
            if self.responses is None:
                return self.at(intensity)
            moved, subject = self._with_mean(intensity), subject_of(self.study, self.run)
            for number in np.argsort(distances)[:2]:
                if found := on_settled_surface(moved, subject, self.run, self.responses, solutions[number]):
                    return found
        except ValueError:  # the variable has no distribution about this mean, so the points must decide
            return None
        if points.bound(intensity):
            return solutions[int(np.where(points.intensities > intensity, distances, np.inf).argmin())]
        return self.at(intensity)

    def _with_mean(self, intensity: float) -> Fragility:
        study, name, unit = self.study, self.study.intensity_of or "", unit_of(self.study.intensities[0])
        listed = (level for level in study.intensities if si(level) == intensity)
        mean = next(listed, Amount(intensity / unit.factor, unit).quantity())
        random = study.random | {name: study.random[name].model_copy(update={"mean": mean})}
        return study.model_copy(update={"random": random})


@dataclass
class _Found:
    """What the study has to report, as it is gathered."""

    values: list[ValueRow] = field(default_factory=list)
    checks: list[CheckResult] = field(default_factory=list)
    fitted: FittedCurve | None = None
    headlines: list[tuple[Text, ValueRow]] = field(default_factory=list)


def run_fragility(study: Fragility, run: Run, analysis: Analysis | None = None) -> StudyResult:
    """Find the probability at each intensity, fit the curve, and check the demand."""
    demand = _demand(study, run.calculation.model.description.waterway)
    limit_state = _LimitState(study, run, responses_of(study, analysis))
    solutions, found = _solved(limit_state, demand)

    def again(other: Run) -> list[CheckResult]:
        return _solved(_LimitState(study, other, responses_of(study, analysis)), demand)[1].checks

    checks = in_every_reading(found.checks, [each.problem.margin for each in solutions], again)
    responses = limit_state.responses
    whole = Fragilities(study, _labels(study), solutions, responses, found.fitted)
    from_waterway = isinstance(demand, float) and study.demand is None and not study.vessel
    ship_speed = bool(study.allowed_probability and from_waterway)
    return StudyResult(
        study.name,
        study.title or _TITLE.format(name=study.name),
        whole,
        found.values,
        checks,
        warnings_among(whole.remarks()),
        found.headlines,
        response_files(study, responses),
        assumptions_of(study, responses, ship_speed),
    )


def _solved(limit_state: _LimitState, demand: float | str | None) -> tuple[list[Solution], _Found]:
    study, found = limit_state.study, _Found()
    blank = blank_check(study.kind, "allowed_intensity", ALLOWED, study.name)
    solutions = [limit_state.at(si(each)) for each in study.intensities]
    for label, solution in zip(_labels(study), solutions, strict=False):
        here = at_row(blank, {"intensity": label})
        found.checks += shortfalls(here, solution)
        if solution.assessment:
            found.values += value_rows(study.kind, study, solution.problem, solution.assessment, here.at)
    if not found.checks:
        _fit(limit_state, solutions, demand, blank, found)
    return solutions, found


def _labels(study: Fragility) -> list[str]:
    unit, levels = unit_of(study.levels[0]), [si(level) for level in study.levels]
    labels = [with_unit(level, unit) for level in levels]
    if len(set(labels)) < len(labels):
        return [f"{level / unit.factor:.15g} {unit.text}".strip() for level in levels]
    return labels


def _fit(
    limit_state: _LimitState,
    solutions: Sequence[Solution],
    demand: float | str | None,
    blank: CheckResult,
    found: _Found,
) -> None:
    study = limit_state.study
    own = _in_model(limit_state, solutions[0]) if demand is None and solutions else None
    demand = demand if own is None else own
    unit, levels = unit_of(study.levels[0]), np.array([si(level) for level in study.levels])
    probabilities = np.array([point.probability for point in study.points])
    if solutions:
        betas = [each.assessment.governing_beta[0] for each in solutions if each.assessment]
        probabilities = normal_cdf(-np.array(betas))
    curve = fit_curve(levels, probabilities)
    if curve is None:
        found.checks.append(replace(blank, reason=_NO_CURVE))
        return
    found.headlines += [
        (MEDIAN, ValueRow(study.kind, "median", blank.at, curve.median, unit)),
        (LOG_STD, ValueRow(study.kind, "log_std", blank.at, curve.log_std, ONE)),
    ]
    points = Points(levels, probabilities, study.allowed_probability) if study.allowed_probability else None
    found.fitted = FittedCurve(
        study, levels, probabilities, curve, None if isinstance(demand, str) else demand
    )
    found.fitted.is_of_model = own is not None
    if points:
        found.fitted.allowed_by_points = points.reached
        allowed = curve.intensity(points.allowed)
        row = ValueRow(study.kind, "allowed_intensity", blank.at, allowed, unit)
        found.headlines.append((ALLOWED, row))
        if solutions and limit_state.responses is None:
            solution = limit_state.between(allowed, points, solutions)
            found.fitted.probability_at_allowed = probability_of(solution) if solution else None
        if isinstance(demand, str):
            reason = _NO_SPEED.format(key=demand)
            found.checks.append(
                replace(blank, unit=unit, status="not_checked", reason=reason, missing=(demand,))
            )
        elif demand is not None:
            check = replace(blank, unit=unit, status="fail", demand=demand, capacity=allowed)
            _judge(limit_state, solutions, points, check, found)
    found.values += [row for _, row in found.headlines]


def _in_model(limit_state: _LimitState, solution: Solution) -> float | None:
    """Return the model's own value of the intensity in the study's row, if it has one."""
    run, margin = limit_state.run, solution.problem.margin
    here, values = mask_at(margin.rows[0], run.calculation.axes), []
    levers = (lever for lever in margin.levers if lever.name == limit_state.study.intensity_of)
    for target in (target for lever in levers for target in lever.targets):
        value = target.current(run)
        data, rows = np.broadcast_arrays(value.data, here & target.places[0].rows & known_rows(value))
        values += data[rows].tolist()
    return max(values, default=None)


def _judge(
    limit_state: _LimitState, solutions: Sequence[Solution], points: Points, check: CheckResult, found: _Found
) -> None:
    """Add the check, which fails unless the curve, the points and the limit state all allow the demand."""
    assert check.demand is not None and check.capacity is not None
    if check.demand > check.capacity:
        found.checks.append(check)
        return
    # No response is asked for where the points have already decided.
    wanted = solutions and not (limit_state.responses and points.exceed(check.demand))
    solution = limit_state.between(check.demand, points, solutions) if wanted else None
    found.checks.append(confirmed(replace(check, status="pass"), check.demand, points, solution))
    if solution and found.fitted and math.isfinite(probability := probability_of(solution)):
        found.fitted.probability_at_demand = probability


def _demand(study: Fragility, waterway: Waterway | None) -> float | str | None:
    """The intensity to check; or the key that it lacks; or None where there is nothing to check."""
    if study.demand is not None:
        return si(study.demand)
    is_speed = unit_of(study.levels[0]).dimension == parse_unit("m/s").dimension
    vessels = (waterway.traffic if waterway else None) or []
    if study.vessel:
        names = [vessel.name for vessel in vessels]
        if study.vessel not in names:
            raise FieldError(
                "vessel", f"the waterway has no class {quoted(study.vessel)}{suggestion(study.vessel, names)}"
            )
        if not is_speed:
            raise FieldError("vessel", 'the intensity is not a speed; give "demand" instead')
        vessels = [vessels[names.index(study.vessel)]]
    if waterway is None:
        return None
    if not is_speed:
        # The traffic may exceed such an intensity, but only the model can say which figure is meant.
        dimensions = [parse_unit(unit).dimension for unit in _OF_A_VESSEL]
        return "studies.demand" if unit_of(study.levels[0]).dimension in dimensions else None
    speeds = [vessel.speed or waterway.transit_speed for vessel in vessels] or [waterway.transit_speed]
    known = [si(speed) for speed in speeds if speed is not None]
    return max(known) if len(known) == len(speeds) else "waterway.transit_speed"
