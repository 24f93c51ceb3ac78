"""A fragility study's chapter of the report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....core.text import Text
from ....formula.faults import Array
from ....formula.numbers import significant, with_unit
from ....formula.reading.parsing import parse
from ....model.studies.reliability import Fragility
from ....studies.probability.lognormal_curve import Curve
from ....studies.reliability.responses import Responses
from ....studies.reliability.surface import Solution
from ....units.quantities import si, unit_of
from ....units.symbols import parse_unit
from ...exhibits import (
    Chart,
    Entry,
    Equation,
    Exhibit,
    Heading,
    Listing,
    Measure,
    Paragraph,
    Scale,
    Series,
    Symbol,
)
from . import assessment as result_exhibits
from . import surface as surface_exhibits
from .variables import idle_warning, inputs, limit_state

MEDIAN = Text("Median of the fragility curve", "취약도 곡선의 중앙값")
LOG_STD = Text("Log-standard deviation", "대수표준편차")
ALLOWED = Text("Allowed intensity", "허용 하중강도")
_INTENSITY = Text("Intensity", "하중강도")
_PROBABILITY = Text("Failure probability", "파괴확률")
_CURVE = Text("Fragility curve", "취약도 곡선")
_FITTED = Text("Fitted curve", "적합 곡선")
_NOTABLY_LOWER = 0.95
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
_LOWER = Text(
    "The points themselves, joined straight in β, pass the allowed probability at {points}, below the "
    "curve's {curve}. An intensity between the two does not pass.",
    "자료점을 β에 대하여 직선보간하면 {points}에서 허용 파괴확률을 넘으며, 이는 곡선의 값 {curve}보다 작다. "
    "두 값 사이의 하중강도는 만족으로 판정하지 않는다.",
)
_BEYOND = Text(
    "The allowed intensity lies outside the range of the points, so it extrapolates the curve. Add points "
    "near it.",
    "허용 하중강도가 자료점의 범위 밖에 있어 곡선을 외삽한 값이다. 그 부근의 자료점을 추가하여야 한다.",
)
_OF_WATERWAY = Text(
    "The intensity checked is the highest transit speed of the waterway's traffic.",
    "검토 하중강도는 항로 통항선박의 운항속도 중 최댓값이다.",
)
_OF_VESSEL = Text(
    "The intensity checked is the transit speed of {name}.", "검토 하중강도는 {name}의 운항속도이다."
)
_UNCHECKED = Text(
    "The model gives no waterway speed or demand, so nothing is checked against the allowed intensity.",
    "모델에 항로의 운항속도나 검토 하중강도가 없으므로 허용 하중강도에 대한 검토는 하지 않는다.",
)
_AT_DEMAND = Text(
    "Solved without the curve, the limit state has a failure probability of no more than {found} % at the "
    "intensity checked.",
    "곡선을 쓰지 않고 한계상태함수로 구한 검토 하중강도의 파괴확률은 {found} % 이하이다.",
)
_AT_ALLOWED = Text(
    "At the curve's allowed intensity, the limit state itself has a failure probability of {found} %, "
    "against {allowed:g} % allowed. Do not use that intensity as a limit without checking it as the demand.",
    "곡선의 허용 하중강도에서 한계상태함수로 직접 구한 파괴확률은 {found} %로 허용값 {allowed:g} %를 넘는다. "
    "이 값을 한계로 쓰려면 검토 하중강도로 지정하여 확인하여야 한다.",
)
_NOTABLY_LIKELIER = 1.05


def at_demand(probability: float) -> Paragraph:
    """State what the limit state gives at the demand, or at a higher intensity that bounds it."""
    return Paragraph(_AT_DEMAND.format(found=significant(100 * probability, 3)))


def at_allowed(probability: float, allowed: float) -> Iterator[Paragraph]:
    """Warn where the curve's allowed intensity is not allowed by the limit state."""
    if probability > _NOTABLY_LIKELIER * allowed:
        text = _AT_ALLOWED.format(found=significant(100 * probability, 3), allowed=100 * allowed)
        yield Paragraph(text, warning=True)


def analyses(
    study: Fragility, solutions: Sequence[Solution], labels: Sequence[str], responses: Responses | None
) -> Iterator[Exhibit]:
    first = solutions[0].problem
    yield from limit_state(study, first.margin.subject)
    yield from inputs(study, first.joint, study.intensity_of)
    yield Paragraph(_VARIED.format(name=study.intensity_of))
    if responses:
        yield from surface_exhibits.rounds(solutions[0], responses, labels[0])
        yield from surface_exhibits.standing(solutions, responses)
    solved = [
        (si(level), label, each.problem, each.assessment)
        for level, label, each in zip(study.intensities, labels, solutions, strict=True)
        if each.assessment
    ]
    if not solved:
        return
    yield from idle_warning(study, solved[0][2].idle_variables())
    yield result_exhibits.method(study.sampling, solved[0][3])
    heading = Heading(_INTENSITY, unit_of(study.levels[0]))
    rows = [[level, *result_exhibits.result_cells(assessment)[0]] for level, _, _, assessment in solved]
    yield Listing(
        Text("Reliability at each intensity", "하중강도별 신뢰성해석 결과"),
        [heading, *result_exhibits.RESULT_COLUMNS],
        rows,
    )
    alphas = [
        [level, *(problem.sensitivities(a.found)[:, 0].round(6) + 0.0).tolist()]
        for level, _, problem, a in solved
    ]
    columns = [heading, *(Heading(Symbol("alpha", name)) for name in study.random)]
    yield Listing(Text("Sensitivities at each intensity", "하중강도별 민감도계수"), columns, alphas)
    yield from result_exhibits.doubts(*((assessment, [label]) for _, label, _, assessment in solved))


def fit(
    study: Fragility,
    levels: Array,
    probabilities: Array,
    curve: Curve,
    by_points: float | None,
    demand: float | None,
) -> Iterator[Exhibit]:
    unit = unit_of(study.levels[0])
    yield Equation(_CURVE, "F", parse("Phi(ln(v / c) / zeta)"))
    yield Paragraph(_FIT)
    rows = np.column_stack([levels, probabilities, curve.probability(levels)]).tolist()
    columns = [Heading(_INTENSITY, unit), Heading(_PROBABILITY), Heading(_FITTED)]
    yield Listing(Text("Points of the curve", "취약도 곡선의 자료점"), columns, rows)
    found: list[list[Entry]] = [[MEDIAN, Measure(curve.median, unit)], [LOG_STD, Measure(curve.log_std)]]
    marks, notes, reach = [], [], [float(levels.max())]
    if probability := study.allowed_probability:
        allowed = curve.intensity(probability)
        found.append(
            [Text("Allowed failure probability", "허용 파괴확률"), Measure(probability, parse_unit("%"))]
        )
        found.append([ALLOWED, Measure(allowed, unit)])
        marks.append(Series("line", (0, allowed, allowed), (probability, probability, 0), ALLOWED, "limit"))
        reach += [allowed, demand or 0]
        if by_points is not None and by_points < allowed * (1 - 1e-4):
            text = _LOWER.format(points=with_unit(by_points, unit), curve=with_unit(allowed, unit))
            notes.append(Paragraph(text, warning=by_points < _NOTABLY_LOWER * allowed))
        if not levels.min() <= allowed <= levels.max():
            notes.append(Paragraph(_BEYOND, warning=True))
        if demand is None:
            notes.append(Paragraph(_UNCHECKED))
        else:
            marks.append(
                Series("line", (demand, demand), (0, 1), Text("Intensity checked", "검토 하중강도"), "dashed")
            )
            if study.demand is None:
                notes.append(
                    Paragraph(_OF_VESSEL.format(name=study.vessel) if study.vessel else _OF_WATERWAY)
                )
    yield Listing(
        Text("Result of the fit", "적합 결과"),
        [Heading(Text("Quantity", "항목")), Heading(Text("Value", "값"))],
        found,
    )
    yield from notes
    along = np.linspace(0, 1.15 * max(reach), 121)[1:]
    series = [
        Series("line", along.tolist(), curve.probability(along).tolist(), _FITTED),
        Series("points", levels.tolist(), probabilities.tolist(), _PROBABILITY, "accent"),
    ]
    yield Chart(_CURVE, Scale(_INTENSITY, unit), Scale(_PROBABILITY), [*series, *marks])
