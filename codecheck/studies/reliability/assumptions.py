"""What a probabilistic study rests on without a source, for the report's list of assumptions."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...core.text import Text
from ...model.studies.reliability import Calibration, Fragility, Reliability
from .responses import Responses

_ASSUMED = re.compile(r"\bassum|\bmade[ -]up|illustrat|fictitious|hypothetical|가정|가상|예시", re.IGNORECASE)
"""The words by which a description, a source or a table's comment owns that its figures are not real."""

_OF_STUDY = Text("{study}: {text}")
_VARIABLE = Text("the distribution of {name}", "확률변수 {name}의 분포")
_RESPONSES = Text("the responses {name}", "응답 {name}")
_POINTS = Text("the probabilities of the points", "자료점의 파괴확률")
_NO_SOURCE = Text("no source is given for {what}.", "{what}의 출처가 제시되지 않았다.")
_MARKED = Text("the model marks {what} as assumed ({words}).", "{what}: 모델에 가정값으로 표시됨({words}).")
_DESCRIBED = Text(
    "its description says that some of its inputs are assumed or made up.",
    "해석의 설명에 일부 입력값이 가정값 또는 가상의 값이라고 명시되어 있다.",
)
_INDEPENDENT = Text("the random variables are taken as independent.", "확률변수는 서로 독립으로 본다.")
_SHIP_SPEED = Text(
    "the intensity is taken to be a ship's speed, and is checked at the waterway's highest transit speed.",
    "하중강도를 선박의 속도로 보고 항로의 최대 운항속도에서 검토한다.",
)
_OUTLIERS = Text(
    "designs whose R/S is over {ratio:g} times the median are left out of the calibration.",
    "R/S가 중앙값의 {ratio:g}배를 넘는 설계사례는 보정에서 제외한다.",
)
_WEIGHTS = Text(
    "misses of β and of the designs' own factors have equal weight in the optimum.",
    "최적화에서 β의 차와 개별 계수의 차에 같은 가중치를 둔다.",
)


def assumptions_of(
    study: Reliability | Fragility | Calibration, responses: Responses | None = None, ship_speed: bool = False
) -> list[Text]:
    """List what the study states as assumed, what it gives no source for, and the defaults that it took."""
    found = [*study.assumptions, *_unsourced(study, responses), *_defaults(study)]
    if not study.assumptions and _is_marked(study.description):
        found.insert(0, _DESCRIBED)
    if ship_speed:
        found.append(_SHIP_SPEED)
    return [_OF_STUDY.format(study=study.name, text=text) for text in found]


def _unsourced(study: Reliability | Fragility | Calibration, responses: Responses | None) -> Iterator[Text]:
    sources = [(_VARIABLE.format(name=name), v.source or study.source) for name, v in study.random.items()]
    if isinstance(study, Fragility) and study.points:
        sources.append((_POINTS, study.source))
    if not isinstance(study, Calibration) and study.response and responses:
        # A table that calls itself made up is so, whatever source the model names.
        marked = [Text(comment) for comment in responses.comments if _ASSUMED.search(comment)]
        source = marked[0] if marked else study.response.source
        sources.append((_RESPONSES.format(name=study.response.name), source))
    for what, source in sources:
        if source is None:
            yield _NO_SOURCE.format(what=what)
        elif _is_marked(source):
            yield _MARKED.format(what=what, words=Text(source.en.rstrip("."), source.ko.rstrip(".")))


def _defaults(study: Reliability | Fragility | Calibration) -> Iterator[Text]:
    """List the defaults that bear on the result. Those that only set a method's accuracy do not."""
    stated = study.model_fields_set
    if len(study.random) > 1 and "correlation" not in stated:
        yield _INDEPENDENT
    if isinstance(study, Calibration):
        if study.outliers == "excluded" and not {"outliers", "outlier_ratio"} & stated:
            yield _OUTLIERS.format(ratio=study.outlier_ratio)
        if not {"beta_weight", "factor_weight"} & stated:
            yield _WEIGHTS


def _is_marked(text: Text | None) -> bool:
    return text is not None and bool(_ASSUMED.search(f"{text.en} {text.ko}"))
