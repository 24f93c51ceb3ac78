"""What FORM and sampling found, for a study's chapter of the report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....core.text import Text
from ....model.studies.uncertainty import Sampling, Uncertain
from ....studies.probability.assessment import Assessment
from ....studies.reliability.problem import Problem
from ....studies.reliability.remarks import BETA, governing_case, on_sampling, place_of, placed
from ....units.charts import Chart, Scale, Series
from ...exhibits import Entry, Exhibit, Heading, Listing, Measure, Paragraph, Symbol
from .variables import VARIABLE, filled, paragraphs, symbol

CASE = Heading(Text("Case", "경우"))
RESULT_COLUMNS = [
    Heading(Text("β by FORM", "β(FORM)")),
    Heading(Text("Pf by FORM", "파괴확률(FORM)")),
    Heading(Text("Pf sampled", "파괴확률(표본추출)")),
    Heading(Text("95 % interval, from", "95 % 신뢰구간 하한")),
    Heading(Text("to", "상한")),
    Heading(Text("Governing β", "적용 β")),
]
MOST_LISTED = 60
_MOST_BARS = 20
_METHOD = Text(
    "β is the distance from the medians to the nearest point of the limit state in standard normal space "
    "(FORM), and is negative where the medians already fail. The search uses a line search, and starts "
    "again wherever probes or samples show failure that the known design points do not explain. It is "
    "cross-checked by {method} ({samples} samples, seed {seed}). The governing β is FORM's, or the sampled "
    "one where the whole 95 % interval shows FORM to be unsafe.",
    "β는 표준정규공간에서 중앙값으로부터 한계상태면까지의 최단거리(FORM)이며, 중앙값에서 이미 파괴이면 "
    "음수이다. 파괴점은 선탐색으로 구하고, 이미 찾은 파괴점으로 설명되지 않는 파괴영역이 탐색점이나 "
    "표본에서 나타나면 그 위치에서 다시 탐색한다. 결과는 {method}(표본 {samples}개, 난수 시드 {seed})으로 "
    "교차 검증한다. 적용 β는 FORM의 값이며, 95 % 신뢰구간 전체가 FORM보다 위험측이면 표본추출의 값을 쓴다.",
)
_ALSO_WEIGHTED = Text(
    "{method} Few samples failed, so importance sampling was made too, and lowers the governing β likewise.",
    "{method} 파괴 표본이 적어 중요도 추출법도 수행하였으며, 그 결과도 같은 방법으로 적용 β에 반영한다.",
)
_METHODS = {
    "importance": Text(
        "importance sampling about every design point", "모든 파괴점을 중심으로 한 중요도 추출법"
    ),
    "monte_carlo": Text("plain Monte Carlo sampling", "몬테카를로 추출법"),
}
_SIGNS = Text(
    "α is positive for a variable that resists and negative for one that loads; α² is its share of the "
    "uncertainty.",
    "민감도계수 α는 저항측 변수에서 양, 하중측 변수에서 음이며, α²은 그 변수가 불확실성에서 차지하는 "
    "비율이다.",
)
_WORST = Text(
    "The table shows the {shown} least reliable of {count} cases. The attached results hold them all.",
    "표에는 {count}개 경우 중 신뢰성이 낮은 {shown}개를 실었다. 전체는 첨부한 결과에 있다.",
)


def result_cells(assessment: Assessment) -> list[list[Entry]]:
    """Give, for each case, its entries under RESULT_COLUMNS."""
    columns = (assessment.beta, assessment.pf_form, assessment.pf_sampled, *assessment.interval)
    cells: list[list[Entry]] = np.column_stack([*columns, assessment.governing_beta]).tolist()
    return cells


def method(sampling: Sampling, assessment: Assessment) -> Paragraph:
    """Make the paragraph that names the method, with its number of samples and its seed."""
    samples = f"{assessment.estimate.samples:,}"
    text = _METHOD.format(method=_METHODS[sampling.method], samples=samples, seed=sampling.seed)
    return Paragraph(_ALSO_WEIGHTED.format(method=text) if assessment.weighted else text)


def results(
    study: Uncertain, problem: Problem, assessment: Assessment, target: float | None
) -> Iterator[Exhibit]:
    """Set out the least reliable cases, and then the design point and convergence of the governing one."""
    places, cells, worst = (
        list(map(place_of, problem.rows)),
        result_cells(assessment),
        governing_case(assessment),
    )
    ranked = np.argsort(np.nan_to_num(assessment.governing_beta, nan=-np.inf), kind="stable").tolist()
    shown = sorted(ranked[:MOST_LISTED])
    yield method(study.sampling, assessment)
    rows = [[places[case], *cells[case]] for case in shown]
    marked = shown.index(worst) if len(shown) > 1 and worst in shown else None
    yield filled(Listing(Text("Reliability", "신뢰성해석 결과"), [CASE, *RESULT_COLUMNS], rows, marked))
    if len(shown) < len(places):
        yield Paragraph(_WORST.format(shown=len(shown), count=f"{len(places):,}"))
    yield from paragraphs(on_sampling((assessment, places)))
    betas = assessment.governing_beta
    if len(barred := [case for case in ranked if np.isfinite(betas[case])][:_MOST_BARS]) > 1:
        bars = Series("bars", (), betas[barred].tolist(), names=[places[case] for case in barred])
        title = Text("The least reliable cases", "신뢰성이 낮은 경우")
        yield Chart(title, Scale(), Scale(BETA), [bars, *([target_line(target)] if target else [])])
    if np.isfinite(betas[worst]):
        yield from design_point(study, problem, assessment, worst, places[worst])
    history = assessment.found.history[:, worst]
    history = history[np.isfinite(history) & (np.diff(history, prepend=np.inf) != 0)]
    if len(history) > 1:
        title = placed(Text("Convergence of FORM", "FORM의 수렴 과정"), places[worst])
        yield convergence(title, Text("Iteration", "반복 횟수"), history.tolist())


def design_point(
    study: Uncertain, problem: Problem, assessment: Assessment, case: int, place: str
) -> Iterator[Exhibit]:
    """Set out one case's design point and sensitivities, and all its design points if it has several."""
    found, names = assessment.found, list(study.random)
    units = [variable.unit for variable in study.random.values()]
    alphas, point = problem.sensitivities(found)[:, case].round(6) + 0.0, problem.design_point(found)[:, case]
    columns = [VARIABLE, Heading(Text("Design point", "파괴점")), Heading(Symbol("alpha")), Heading("α²")]
    rows: list[list[Entry]] = [
        [symbol(name), Measure(value, unit), alpha, round(alpha**2, 6)]
        for name, value, unit, alpha in zip(names, point.tolist(), units, alphas.tolist(), strict=True)
    ]
    yield Listing(placed(Text("Design point and sensitivities", "파괴점과 민감도계수"), place), columns, rows)
    yield Paragraph(_SIGNS)
    if len(names) > 1:
        order = np.argsort(-np.abs(alphas), kind="stable")[:_MOST_BARS].tolist()
        bars = Series("bars", (), alphas[order].tolist(), names=[names[number] for number in order])
        yield Chart(placed(Text("Sensitivities", "민감도계수"), place), Scale(), Scale(Text("α")), [bars])
    if (known := ~np.isnan(found.betas[:, case])).sum() > 1:
        points = np.array(problem.joint.physical(found.points[:, known, case]))
        headings = [
            Heading(Symbol("beta")),
            *(Heading(symbol(n), u) for n, u in zip(names, units, strict=True)),
        ]
        every = np.column_stack([found.betas[known, case], points.T]).tolist()
        yield Listing(
            placed(Text("All design points found", "탐색된 모든 파괴점"), place), headings, every, 0
        )


def convergence(title: Text, counted: Text, betas: Sequence[float]) -> Chart:
    """Chart β against the number of the iteration or round. `counted` is the title of that axis."""
    steps = list(range(1, len(betas) + 1))
    series = [Series("line", steps, betas), Series("points", steps, betas, style="outline")]
    return Chart(title, Scale(counted), Scale(BETA), series)


def target_line(target: float) -> Series:
    """Make the line that marks the target β on a chart."""
    return Series("line", (), (target,), Text("Target", "목표신뢰성지수"), "limit")
