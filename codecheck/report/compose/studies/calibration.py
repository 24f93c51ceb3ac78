"""A calibration study's chapter of the report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.text import Text
from ....formula.functions import normal_cdf
from ....model.studies.reliability import Calibration
from ....studies.calibration.calibrated import Calibrated, CalibratedModes, Proof, on_outliers
from ....studies.reliability.remarks import BETA, on_sampling, place_of, placed
from ....units.charts import Chart, Scale, Series
from ...exhibits import Entry, Equation, Exhibit, Heading, Listing, Paragraph, Symbol
from .assessment import CASE, MOST_LISTED, method, target_line
from .variables import LIMIT_STATE, inputs, opening, paragraphs

_DESIGN = Heading(Text("Design", "설계사례"))
_BEFORE, _AFTER = Text("As designed", "기존 설계"), Text("Redesigned", "재설계")
_METHOD = Text(
    "The procedure is that of Kim (2020), on the resistance R less the load S, with no code factor added. "
    "FORM gives each case its sensitivities α, and from them its partial factors at the target (Eq. 8). "
    "Its own γR and γS are R and S with those partial factors, over R and S without them (Eqs. 9 and 10). "
    "The common γR is their mean, to two decimals. For a trial γS, each design's {names} is scaled until "
    "γR·R = γS·S in its worst case (Eqs. 13 and 14). γS minimises the squared misses of β from the target "
    "(weight {beta:g}) and of the designs' own factors from the common ones (weight {factor:g}), with no β "
    "below the target (Eq. 11). The adopted γS is rounded up to two decimals, and raised until every "
    "redesign reaches the target by its governing β.",
    "보정은 김동현(2020)의 절차를 따르며, 안전여유는 설계기준의 계수를 적용하지 않은 저항 R과 하중 S의 "
    "차이다. 각 경우의 민감도계수 α를 FORM으로 구하여 목표신뢰성지수에 대한 부분안전계수를 산정하고(식 8), "
    "부분안전계수를 적용한 R, S를 적용하지 않은 값으로 나누어 개별 γR, γS를 구한다(식 9, 10). 공통 γR은 그 "
    "평균을 소수 둘째 자리로 반올림한 값으로 한다. 가정한 γS에 대하여 가장 불리한 경우에 γR·R = γS·S가 "
    "되도록 각 설계사례의 {names} 값을 조정한다(식 13, 14). γS는 모든 β가 목표값 이상인 조건에서 β와 "
    "목표값의 차(가중치 {beta:g}) 및 개별 계수와 공통 계수의 차(가중치 {factor:g})의 제곱합이 최소가 "
    "되도록 정한다(식 11). 채택 γS는 소수 둘째 자리로 올림하고, 재설계한 모든 사례의 적용 β가 목표값 "
    "이상이 될 때까지 증가시킨 값이다.",
)
_NEGATIVE = Text(
    "A scale below zero means that the design meets the factored check with no {names} at all. Such a "
    "redesign is only a calculation and cannot be built.",
    "조정비가 음수인 사례는 {names} 없이도 계수를 적용한 검토를 만족한다. 이 재설계는 계산상의 것이며 "
    "실제로 시공할 수는 없다.",
)
_ADOPTED = Text(
    "Adopted for a target of {target:g}: γR = {resistance:.2f} and γS = {load:.2f}.",
    "목표신뢰성지수 {target:g}에 대하여 γR = {resistance:.2f}, γS = {load:.2f}의 값을 채택한다.",
)


def chapter(whole: CalibratedModes) -> Iterator[Exhibit]:
    """Set out the method and the variables, and then each mode's cases, factors and redesign."""
    study, modes = whole.study, whole.modes
    yield from opening(study)
    yield Paragraph(
        _METHOD.format(names=", ".join(study.redesign), beta=study.beta_weight, factor=study.factor_weight)
    )
    yield from inputs(study, whole.joint)
    if modes:
        yield from paragraphs(whole.on_idle_variables)
        yield method(study.sampling, modes[0].before)
    for found in modes:
        yield Equation(
            placed(LIMIT_STATE, found.mode.label), "g", found.designs.problem.margin.subject.formula
        )
        yield from _cases(study, found)
        yield from _optima(study, found)
        if found.proof:
            yield from _redesign(study, found, found.proof)


def _cases(study: Calibration, found: Calibrated) -> Iterator[Exhibit]:
    designs, before, mode = found.designs, found.before, found.mode.label
    places = list(map(place_of, designs.problem.rows))
    worst = [
        int(np.where(designs.design_of == number, before.beta, np.inf).argmin())
        for number in range(len(designs.names))
    ][:MOST_LISTED]
    own = designs.own_factors(before.found, study.target_beta)
    numbers = np.column_stack(
        [np.divide(*designs.characteristic), before.beta, before.pf_form, before.pf_sampled, *own]
    )
    titles = [
        "R/S",
        Symbol("beta"),
        Text("Pf by FORM", "파괴확률(FORM)"),
        Text("Pf sampled", "파괴확률(표본추출)"),
    ]
    columns = [CASE, *map(Heading, (*titles, Symbol("gamma_R"), Symbol("gamma_S")))]  # type: ignore[arg-type]
    title = Text(
        "The least reliable case of each design, with its own factors",
        "설계사례별 최소 신뢰성 경우와 개별 계수",
    )
    yield Listing(placed(title, mode), columns, [[places[case], *numbers[case].tolist()] for case in worst])
    yield from paragraphs(on_sampling((before, places)))
    alphas, partial = (
        designs.problem.sensitivities(before.found),
        designs.partial_factors(before.found, study.target_beta),
    )
    for title, name, table in (
        (Text("Sensitivities in those cases", "위 경우의 민감도계수"), "alpha", alphas.round(3) + 0.0),
        (Text("Partial factors in those cases", "위 경우의 부분안전계수"), "gamma", partial),
    ):
        columns = [_DESIGN, *(Heading(Symbol(name, variable)) for variable in study.random)]
        rows = [
            [design, *table[:, case].tolist()] for design, case in zip(designs.names, worst, strict=False)
        ]
        yield Listing(placed(title, mode), columns, rows)


def _optima(study: Calibration, found: Calibrated) -> Iterator[Exhibit]:
    sets = {"included": Text("All designs", "전체 사례")}
    if found.outliers.any():
        sets["excluded"] = Text("Without the outliers", "과다설계 사례 제외")
    yield from paragraphs([on_outliers(study, found)])
    rows: list[list[Entry]] = []
    marked = None
    for target in sorted(study.targets):
        for label, words_for_set in sets.items():
            if target == study.target_beta and (not found.outliers.any() or label == study.outliers):
                marked = len(rows)
            best = found.optima.get((target, label))
            numbers = (best.resistance, best.load, best.ratio) if best else (None, None, None)
            rows.append([target, float(normal_cdf(np.asarray(-target))), words_for_set, *numbers])
    titles: list[Text | Symbol | str] = [
        Symbol("beta_T"),
        Text("Target Pf", "목표 파괴확률"),
        Text("Designs", "대상 사례"),
    ]
    columns = [
        *map(Heading, titles),
        Heading(Symbol("gamma_R")),
        Heading(Symbol("gamma_S")),
        Heading("γS/γR"),
    ]
    yield Listing(
        placed(Text("Optimum factors", "최적 하중저항계수"), found.mode.label), columns, rows, marked
    )


def _redesign(study: Calibration, found: Calibrated, proof: Proof) -> Iterator[Exhibit]:
    designs, factors, names = found.designs, proof.factors, ", ".join(study.redesign)
    yield Paragraph(
        _ADOPTED.format(target=study.target_beta, resistance=factors.resistance, load=factors.load)
    )
    before = designs.least(found.before.governing_beta)
    numbers = np.column_stack([before, proof.scales, designs.least(proof.after.beta), proof.betas]).tolist()
    uses = [Text("Used", "포함") if kept else Text("Left out", "제외") for kept in found.kept]
    titles = [
        Text("Governing β as designed", "기존 설계의 적용 β"),
        Text("Scale on {names}", "{names} 조정비").format(names=names),
        Text("β by FORM, redesigned", "재설계 후 β(FORM)"),
        Text("Governing β, redesigned", "재설계 후 적용 β"),
        Text("In the calibration", "보정 반영"),
    ]
    rows = [[name, *cells, use] for name, cells, use in zip(designs.names, numbers, uses, strict=True)]
    title = placed(Text("Redesign with the adopted factors", "채택 계수에 의한 재설계"), found.mode.label)
    yield Listing(title, [_DESIGN, *map(Heading, titles)], rows[:MOST_LISTED])
    if (proof.scales < 0).any():
        yield Paragraph(_NEGATIVE.format(names=names))
    yield from paragraphs(on_sampling((proof.after, list(map(place_of, designs.problem.rows)))))
    drawn = np.flatnonzero(np.isfinite(proof.betas))[:MOST_LISTED]
    labels = [designs.names[number] for number in drawn]
    series = [
        Series("bars", (), before[drawn].tolist(), _BEFORE, names=labels),
        Series("bars", (), proof.betas[drawn].tolist(), _AFTER, "accent", names=labels),
        target_line(study.target_beta),
    ]
    title = placed(Text("β before and after redesign", "재설계 전후의 신뢰성지수"), found.mode.label)
    yield Chart(title, Scale(), Scale(BETA), series)
