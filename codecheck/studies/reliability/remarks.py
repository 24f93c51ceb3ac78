"""What a probabilistic study says about its own results, and how it names them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...engine.rows import listed
from ...formula.numbers import significant
from ...model.studies.uncertainty import Uncertain
from ..probability.assessment import Assessment
from .responses import Responses
from .surface import Solution

BETA = Text("Reliability index", "신뢰성지수")
_UNDEFINED_SHARE = 0.01
_DISAGREE = Text(
    "FORM and sampling disagree{place}: Pf is {form} by FORM and {sampled} by sampling. The limit state "
    "is curved or has several design points, so the sampled probability is the better estimate.",
    "FORM과 표본추출의 결과가 다르다{place}. 파괴확률은 FORM으로 {form}, 표본추출로 {sampled}이다. "
    "한계상태면의 곡률이 크거나 파괴점이 여러 개이므로 표본추출의 파괴확률이 더 정확하다.",
)
_UNDEFINED = Text(
    "With a probability of {chance}{place}, the variables leave a formula's range or domain. Sampling "
    "counts that as failure, and FORM does not see it.",
    "확률변수가 {chance}의 확률로 식의 적용범위나 정의역을 벗어난다{place}. 표본추출에서는 이를 파괴로 "
    "보며 FORM에는 반영되지 않는다.",
)
_TOO_FEW = Text(
    "Too few samples fell across the limit state to confirm FORM{place}. Use importance sampling, or more "
    "samples.",
    "한계상태면을 넘는 표본이 너무 적어 FORM의 결과를 확인할 수 없다{place}. 중요도 추출법을 쓰거나 표본 "
    "수를 늘려야 한다.",
)
_AND_OTHERS = Text("{place}, and {count} more", "{place} 외 {count}개")
_IDLE = Text(
    "{names} had no effect on the limit state wherever tried. Check that the right value is named.",
    "확률변수 {names}: 조사한 모든 점에서 한계상태함수에 영향을 주지 않는다. 대상 값의 이름을 확인하여야 "
    "한다.",
)
_BY_FUNCTION = Text(
    "A Python function supplied responses. This report can be recomputed only once the model names them as "
    "its table.",
    "응답을 Python 함수로 구하였다. 그 응답표를 모델에 지정하여야 이 보고서를 재계산할 수 있다.",
)
_EXTRAPOLATED = Text(
    "A design point lies outside the analysed points, so the result extrapolates the response surface. "
    "Analyse points near it.",
    "파괴점이 해석점의 범위 밖에 있어 응답면을 외삽한 결과이다. 그 부근의 점을 추가로 해석하여야 한다.",
)
_DOUBTED = Text(
    "β may be as low as {beta:.2f}, where the surface gives {fitted:.2f}: {reason}.",
    "응답면의 β는 {fitted:.2f}이나 실제 값은 {beta:.2f}까지 낮을 수 있다: {reason}.",
)
_NOTABLE_DOUBT = 0.1
"""In beta."""
_PENDING = Text(
    "{count} points are still to be analysed. Any β of the rounds so far is provisional.",
    "해석할 점이 {count}개 남아 있다. 지금까지의 회차에서 구한 β는 잠정값이다.",
)


@dataclass(frozen=True)
class Remark:
    """A sentence of the study's chapter. A warning also stands beside the verdict."""

    text: Text
    is_warning: bool = True


def warnings_among(remarks: Iterable[Remark]) -> list[Text]:
    """List the remarks that stand beside the verdict."""
    return [remark.text for remark in remarks if remark.is_warning]


def place_of(row: dict[str, str]) -> str:
    """Name a row by its labels, as in "W1, Inbound"."""
    return ", ".join(listed(row).values())


def placed(title: Text, place: Text | str) -> Text:
    """Put a place after a title, if there is a place."""
    return Text("{title}: {place}").format(title=title, place=place) if place else title


def governing_case(assessment: Assessment) -> int:
    """Give the number of the case with the least governing β, passing over those that have none."""
    return int(np.nan_to_num(assessment.governing_beta, nan=np.inf).argmin())


def on_idle_variables(study: Uncertain, idle: Iterable[int]) -> Iterator[Remark]:
    """Warn of the random variables, given by their numbers, that moved nothing."""
    if names := [list(study.random)[number] for number in sorted(idle)]:
        yield Remark(_IDLE.format(names=", ".join(names)))


def on_sampling(*solved: tuple[Assessment, Sequence[str]]) -> Iterator[Remark]:
    """Warn where sampling does not confirm FORM, naming the least reliable of the cases concerned."""
    places = [place for _, names in solved for place in names]
    form, sampled, undefined, disagrees, unconfirmed = np.concatenate(
        [(a.pf_form, a.pf_sampled, a.estimate.undefined, a.disagrees, a.unconfirmed) for a, _ in solved],
        axis=1,
    )
    for holds, text in (
        (disagrees > 0, _DISAGREE),
        (undefined > _UNDEFINED_SHARE * sampled, _UNDEFINED),
        (unconfirmed > 0, _TOO_FEW),
    ):
        if holds.any():
            case, count = int(np.where(holds, sampled, -1).argmax()), int(holds.sum())
            place = _AND_OTHERS.format(place=places[case], count=count - 1) if count > 1 else places[case]
            words = text.format(
                place=Text(" ({place})", "({place})").format(place=place) if place else "",
                form=significant(form[case], 3),
                sampled=significant(sampled[case], 3),
                chance=significant(undefined[case], 2),
            )
            yield Remark(words)


def on_surface(solutions: Sequence[Solution], responses: Responses) -> Iterator[Remark]:
    """Say how far a response surface can be trusted, and what is still to be analysed."""
    if responses.analysis:
        yield Remark(_BY_FUNCTION)
    if any(solution.extrapolated for solution in solutions):
        yield Remark(_EXTRAPOLATED)
    doubted = [
        (float(each.assessment.governing_beta[0]), doubt)
        for each in solutions
        for doubt in each.doubts
        if each.assessment
    ]
    if doubted:
        fitted, doubt = max(doubted, key=lambda pair: pair[0] - pair[1].beta)
        text = _DOUBTED.format(beta=doubt.beta, fitted=fitted, reason=doubt.reason)
        yield Remark(text, fitted - doubt.beta > _NOTABLE_DOUBT)
    if responses.pending:
        yield Remark(_PENDING.format(count=len(responses.pending)))
