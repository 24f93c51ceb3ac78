"""A response surface's rounds, for a study's chapter of the report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ....core.text import Text
from ....studies.probability.quadratic import terms
from ....studies.reliability.remarks import on_surface, placed
from ....studies.reliability.responses import Responses
from ....studies.reliability.surface import Solution
from ...exhibits import Entry, Exhibit, Heading, Listing, Paragraph, Symbol
from .assessment import MOST_LISTED, convergence
from .variables import paragraphs

_ROUND = Text("Round", "회차")
_METHOD = Text(
    "{name} comes from the user's own analyses{origin}. It is replaced by a full quadratic through the "
    "{count} points of a saturated design (Cho, Kim and Oh 2010, Eqs. 1 to 3), continued straight beyond "
    "them in its steepest direction. The design moves to each new design point until β settles and that "
    "point lies among the analysed ones. Sampling uses the last quadratic, so it checks FORM and not the "
    "fit.",
    "응답 {name}의 값은 사용자의 해석 결과{origin}이며, 포화설계법의 {count}개 해석점을 지나는 2차 "
    "다항식으로 근사한다(조병일·김동현·오영민 2010, 식 1~3). 해석점의 범위 밖에서는 최급경사 방향으로 직선 "
    "연장한다. β가 수렴하고 파괴점이 해석점의 범위 안에 들 때까지 중심점을 파괴점으로 옮겨 반복한다. "
    "표본추출은 최종 응답면에서 수행하므로 FORM을 검증할 뿐 응답면의 적합도를 검증하지는 않는다.",
)


def rounds(solution: Solution, responses: Responses, place: str = "") -> Iterator[Exhibit]:
    """Set out the method, each round's centre and β, and the last round's points and quadratic."""
    *names, response = responses.columns
    origin = Text(", called from Python", "(Python 함수)") if responses.analysis else ""
    yield Paragraph(_METHOD.format(name=response, origin=origin, count=len(terms(len(names)))))
    if not solution.rounds:
        return
    columns, last = _headings(responses), solution.rounds[-1]
    reach = Heading(Text("Design point from the centre, in steps", "중심점~파괴점 거리(간격의 배수)"))
    rows: list[list[Entry]] = [
        [number, *each.surface.centre.tolist(), each.beta, round(each.reach, 3)]
        for number, each in enumerate(solution.rounds, start=1)
    ]
    title = placed(Text("Centre and β of each round", "회차별 중심점과 β"), place)
    yield Listing(title, [Heading(_ROUND), *columns[:-1], Heading(Symbol("beta")), reach], rows)
    if len(betas := [each.beta for each in solution.rounds]) > 1 and all(map(math.isfinite, betas)):
        yield convergence(
            placed(Text("Convergence of the response surface", "응답면의 수렴 과정"), place), _ROUND, betas
        )
    yield Listing(
        placed(Text("Points of the last round", "최종 회차의 해석점"), place), columns, last.analysed.tolist()
    )
    largest = abs(last.surface.coefficients).max()
    fitted: list[list[Entry]] = [
        [" × ".join(f"I({names[n]})" for n in term) or "1", value if abs(value) > 1e-12 * largest else 0.0]
        for term, value in zip(terms(len(names)), last.surface.coefficients.tolist(), strict=True)
    ]
    title = Text(
        "The last quadratic, in I(x) = (x − centre) / step", "최종 응답면의 계수, I(x) = (x − 중심점) / 간격"
    )
    headings = [Heading(Text("Term", "항")), Heading(Text("Coefficient", "계수"), columns[-1].unit)]
    yield Listing(placed(title, place), headings, fitted)


def standing(solutions: Sequence[Solution], responses: Responses) -> Iterator[Exhibit]:
    """Set out how far the surface can be trusted, and the next points to analyse."""
    yield from paragraphs(on_surface(solutions, responses))
    if responses.pending:
        points = [point.tolist() for point in responses.pending[:MOST_LISTED]]
        yield Listing(Text("Next points to analyse", "다음 해석점"), _headings(responses)[:-1], points)


def _headings(responses: Responses) -> list[Heading]:
    return [Heading(Symbol(name), unit) for name, unit in responses.columns.items()]
