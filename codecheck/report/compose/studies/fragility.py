"""A fragility study's chapter of the report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.text import Text
from ....formula.reading.parsing import parse
from ....studies.fragility.curve import ALLOWED, LOG_STD, MEDIAN, FittedCurve, Fragilities
from ....units.charts import Chart, Scale, Series
from ....units.quantities import si, unit_of
from ....units.symbols import parse_unit
from ...exhibits import Entry, Equation, Exhibit, Heading, Listing, Measure, Paragraph, Symbol
from .assessment import RESULT_COLUMNS, method, result_cells
from .surface import rounds, standing
from .variables import inputs, limit_state, opening, paragraphs

_INTENSITY = Text("Intensity", "하중강도")
_PROBABILITY = Text("Failure probability", "파괴확률")
_CURVE = Text("Fragility curve", "취약도 곡선")
_FITTED = Text("Fitted curve", "적합 곡선")
_FIT = Text(
    "The median c and the log-standard deviation ζ minimise the sum of squared differences between this "
    "curve and the failure probabilities at each intensity v (Cho, Kim and Oh 2010, Eqs. 8 and 9).",
    "중앙값 c와 대수표준편차 ζ는 각 하중강도 v의 파괴확률과 이 곡선의 차의 제곱합이 최소가 되도록 정한다"
    "(조병일·김동현·오영민 2010, 식 8, 9).",
)
_VARIED = Text(
    "{name} takes each intensity in turn, as its mean if it is random. The curve is fitted to the "
    "probability of the governing β.",
    "{name}의 값(확률변수이면 평균)을 각 하중강도로 바꾸어 해석하며, 적용 β에 해당하는 파괴확률로 곡선을 "
    "적합한다.",
)


def chapter(found: Fragilities) -> Iterator[Exhibit]:
    """Set out the analysis at each intensity, and then the curve."""
    yield from _analyses(found) if found.solutions else opening(found.study)
    if found.fitted:
        yield from _fit(found.fitted)
        yield from paragraphs(found.fitted.on_limit_state())


def _analyses(found: Fragilities) -> Iterator[Exhibit]:
    study, solutions, labels, responses = found.study, found.solutions, found.labels, found.responses
    first = solutions[0].problem
    yield from limit_state(study, first.margin.subject)
    yield from inputs(study, first.joint, study.intensity_of)
    yield Paragraph(_VARIED.format(name=study.intensity_of))
    if responses:
        yield from rounds(solutions[0], responses, labels[0])
        yield from standing(solutions, responses)
    solved = [
        (si(level), label, each.problem, each.assessment)
        for level, label, each in zip(study.intensities, labels, solutions, strict=True)
        if each.assessment
    ]
    if not solved:
        return
    yield from paragraphs(found.on_idle_variables)
    yield method(study.sampling, solved[0][3])
    heading = Heading(_INTENSITY, unit_of(study.levels[0]))
    rows = [[level, *result_cells(assessment)[0]] for level, _, _, assessment in solved]
    yield Listing(
        Text("Reliability at each intensity", "하중강도별 신뢰성해석 결과"),
        [heading, *RESULT_COLUMNS],
        rows,
    )
    alphas = [
        [level, *(problem.sensitivities(a.found)[:, 0].round(6) + 0.0).tolist()]
        for level, _, problem, a in solved
    ]
    columns = [heading, *(Heading(Symbol("alpha", name)) for name in study.random)]
    yield Listing(Text("Sensitivities at each intensity", "하중강도별 민감도계수"), columns, alphas)
    yield from paragraphs(found.on_sampling())


def _fit(fitted: FittedCurve) -> Iterator[Exhibit]:
    study, curve, demand = fitted.study, fitted.curve, fitted.demand
    levels, probabilities = fitted.levels, fitted.probabilities
    unit = unit_of(study.levels[0])
    yield Equation(_CURVE, "F", parse("Phi(ln(v / c) / zeta)"))
    yield Paragraph(_FIT)
    rows = np.column_stack([levels, probabilities, curve.probability(levels)]).tolist()
    columns = [Heading(_INTENSITY, unit), Heading(_PROBABILITY), Heading(_FITTED)]
    yield Listing(Text("Points of the curve", "취약도 곡선의 자료점"), columns, rows)
    found: list[list[Entry]] = [[MEDIAN, Measure(curve.median, unit)], [LOG_STD, Measure(curve.log_std)]]
    marks, reach = [], [float(levels.max())]
    if probability := study.allowed_probability:
        allowed = curve.intensity(probability)
        found.append(
            [Text("Allowed failure probability", "허용 파괴확률"), Measure(probability, parse_unit("%"))]
        )
        found.append([ALLOWED, Measure(allowed, unit)])
        marks.append(Series("line", (0, allowed, allowed), (probability, probability, 0), ALLOWED, "limit"))
        reach += [allowed, demand or 0]
        if demand is not None:
            marks.append(
                Series("line", (demand, demand), (0, 1), Text("Intensity checked", "검토 하중강도"), "dashed")
            )
    yield Listing(
        Text("Result of the fit", "적합 결과"),
        [Heading(Text("Quantity", "항목")), Heading(Text("Value", "값"))],
        found,
    )
    yield from paragraphs(fitted.on_fit())
    along = np.linspace(0, 1.15 * max(reach), 121)[1:]
    series = [
        Series("line", along.tolist(), curve.probability(along).tolist(), _FITTED),
        Series("points", levels.tolist(), probabilities.tolist(), _PROBABILITY, "accent"),
    ]
    yield Chart(_CURVE, Scale(_INTENSITY, unit), Scale(_PROBABILITY), [*series, *marks])
