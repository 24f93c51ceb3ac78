"""What a probabilistic study was given, for its chapter of the report."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ....core.text import Text
from ....formula.syntax import is_name
from ....model.studies.reliability import LimitStateStudy
from ....model.studies.uncertainty import RandomVariable, Uncertain
from ....studies.probability.distributions import Marginal
from ....studies.probability.nataf import Joint
from ....studies.reliability.remarks import Remark
from ....studies.reliability.subject import Subject
from ...exhibits import Entry, Equation, Exhibit, Heading, Listing, Measure, Paragraph, Symbol

VARIABLE = Heading(Text("Variable", "확률변수"))
LIMIT_STATE = Text("Limit state function (failure below zero)", "한계상태함수(0 미만이면 파괴)")
_DISTRIBUTIONS = {
    "normal": Text("Normal", "정규분포"),
    "lognormal": Text("Lognormal", "대수정규분포"),
    "gumbel": Text("Gumbel (largest)", "Gumbel 분포(최댓값)"),
    "weibull": Text("Weibull", "Weibull 분포"),
    "uniform": Text("Uniform", "균등분포"),
    "truncated_normal": Text("Truncated normal", "절단정규분포"),
}
_OF_A_CHECK = Text(
    'The margin is the capacity less the demand of the check "{title}" ({rule_set}). Every load, '
    "resistance or safety factor of that check stays in the margin, and an unmet requirement counts as "
    "failure. So the probability is that of not meeting the check, which is not that of physical failure.",
    '안전여유는 "{title}" 검토({rule_set})의 저항값에서 작용값을 뺀 값이다. 이 검토의 하중계수, 저항계수 '
    "및 안전율은 안전여유에 그대로 포함되며, 부가 조건을 만족하지 못하는 경우도 파괴로 본다. 따라서 산정한 "
    "확률은 이 검토를 만족하지 못할 확률이며 실제 파괴확률과는 다르다.",
)
_OF_A_FORMULA = Text(
    "The margin is the formula as written; no code factor is added to it.",
    "안전여유는 위 식 그대로이며, 설계기준의 계수를 따로 적용하지 않는다.",
)
_OF_RULE_VALUES = Text(
    "The margin is the formula as written, over values that {rule_set} recomputes at every point. No code "
    "factor is added, but one that is already inside a named value stays there.",
    "안전여유는 위 식 그대로이며, 식의 값은 각 점에서 {rule_set}의 규칙으로 다시 계산한다. 설계기준의 "
    "계수를 따로 적용하지 않으나, 식에 쓰인 값에 이미 포함된 계수는 그대로 남는다.",
)
_FACTORS = Text(
    "A factor multiplies the model's own value, so its mean is the bias. One factor moves all the rows of "
    "its values together.",
    "계수형 확률변수는 모델의 값에 곱하는 값이며 그 평균이 편중계수이다. 하나의 계수는 대상 값의 모든 행에 "
    "동시에 적용된다.",
)
_SOURCE = Text("Source of the inputs: {source}", "입력값의 출처: {source}")
_RESPONSE_SOURCE = Text("Source of {name}: {source}", "응답 {name}의 출처: {source}")
_INDEPENDENT = Text("The variables are independent.", "확률변수는 서로 독립이다.")


def symbol(name: str) -> Symbol | str:
    """Mark a variable's name to be typeset as a symbol. One that no formula could use stays as text."""
    return Symbol(name) if is_name(name) else name


def opening(study: Uncertain) -> list[Exhibit]:
    """Give the paragraphs that open a study's chapter: its description and its source, if it has them."""
    source = _SOURCE.format(source=study.source) if study.source else None
    return [Paragraph(text) for text in (study.description, source) if text]


def limit_state(study: LimitStateStudy, subject: Subject) -> Iterator[Exhibit]:
    """Set out a study's opening, its limit state as an equation, and what that is taken from."""
    yield from opening(study)
    yield Equation(LIMIT_STATE, "g", subject.formula)
    if study.response and study.response.source:
        yield Paragraph(_RESPONSE_SOURCE.format(name=study.response.name, source=study.response.source))
    if subject.check:
        yield Paragraph(_OF_A_CHECK.format(title=subject.check.spec.title, rule_set=subject.rule_set))
    else:
        yield Paragraph(
            _OF_RULE_VALUES.format(rule_set=subject.rule_set) if subject.rule_set else _OF_A_FORMULA
        )


def inputs(study: Uncertain, joint: Joint, moving: str | None = None) -> Iterator[Exhibit]:
    """Set out the random variables and their correlations.

    The mean of the variable named `moving` changes from case to case.
    """
    titles = [
        Text("Meaning", "의미"),
        Text("Distribution", "분포"),
        Text("Mean", "평균"),
        Text("Standard deviation", "표준편차"),
        Text("COV", "변동계수"),
        Text("Lower bound", "하한"),
        Text("Upper bound", "상한"),
        Text("Source", "출처"),
    ]
    pairs = zip(study.random.items(), joint.marginals, strict=True)
    rows = [_variable_row(name, variable, marginal, name == moving) for (name, variable), marginal in pairs]
    yield filled(
        Listing(Text("Random variables", "확률변수의 특성"), [VARIABLE, *map(Heading, titles)], rows)
    )
    if any(variable.is_factor for variable in study.random.values()):
        yield Paragraph(_FACTORS)
    if study.correlation:
        yield Listing(
            Text(
                "Correlations, by the Nataf model; other pairs are independent",
                "상관계수(Nataf 모형, 그 밖의 쌍은 독립)",
            ),
            [VARIABLE, VARIABLE, Heading(Text("Pearson coefficient", "Pearson 상관계수"))],
            [[*map(symbol, entry.between), entry.coefficient] for entry in study.correlation],
        )
    else:
        yield Paragraph(_INDEPENDENT)


def paragraphs(remarks: Iterable[Remark]) -> list[Exhibit]:
    """Set out a study's own remarks."""
    return [Paragraph(remark.text, remark.is_warning) for remark in remarks]


def filled(listing: Listing) -> Listing:
    """Copy a listing without the columns that are empty throughout."""
    kept = [n for n in range(len(listing.columns)) if any(row[n] not in (None, "") for row in listing.rows)]
    rows = [[row[n] for n in kept] for row in listing.rows]
    return Listing(listing.title, [listing.columns[n] for n in kept], rows, listing.marked)


def _variable_row(name: str, variable: RandomVariable, marginal: Marginal, moving: bool) -> list[Entry]:
    meaning = variable.title
    if variable.is_factor:
        factor = Text("Factor on {values}", "{values}에 곱하는 계수").format(
            values=", ".join(variable.scales or [name])
        )
        meaning = (
            Text("{title} ({factor})", "{title}({factor})").format(title=meaning, factor=factor)
            if meaning
            else factor
        )
    bounded = variable.distribution in ("uniform", "truncated_normal")
    mean, std, lower, upper = (
        Measure(value, variable.unit) if math.isfinite(value) else None
        for value in (marginal.mean, marginal.std, marginal.lower if bounded else math.inf, marginal.upper)
    )
    cov = marginal.std / abs(marginal.mean) if abs(marginal.mean) > 1e-9 * marginal.std else None
    moments: list[Entry] = [mean, std, cov]
    if moving:
        given = None if variable.cov else Measure(variable.moments[1], variable.unit)
        moments = [Text("Each intensity", "각 하중강도"), given, variable.cov]
    return [
        symbol(name),
        meaning,
        _DISTRIBUTIONS[variable.distribution],
        *moments,
        lower,
        upper,
        variable.source,
    ]
