"""The calibration study: load and resistance factors that give a set of designs a target reliability."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.errors import quoted, suggestion
from ...core.records import FieldError
from ...core.text import Text
from ...engine.results import StudyResult, ValueRow
from ...engine.run import Run
from ...engine.verdicts.checks import CheckResult
from ...formula.faults import Array
from ...model.studies.reliability import Calibration, Mode
from ...rulesets.proving.parsing import At
from ..reliability.assumptions import assumptions_of
from ..reliability.problem import pose
from ..reliability.reach import unreached
from ..reliability.readings.other_readings import in_every_reading
from ..reliability.remarks import placed, warnings_among
from ..reliability.subject import formula_subject
from ..reliability.surface import Solution
from ..reliability.variables import scaling
from ..reliability.verdicts import (
    against_target,
    at_row,
    blank_check,
    file_stem,
    shortfalls,
    unless_unreached,
)
from .applied import Applied
from .calibrated import Calibrated, CalibratedModes, Proof
from .designs import DECIMALS, Designs, Factors, NoRedesign
from .overlay import overlay, require_factors

_TITLE = Text("Calibration: {name}", "계수 보정: {name}")
RESISTANCE_FACTOR = Text("Resistance factor adopted", "채택 저항계수")
LOAD_FACTOR = Text("Load factor adopted", "채택 하중계수")
_PROOF = Text("Reliability after redesign", "재설계 후 신뢰성지수")
_NOT_POSITIVE = Text(
    "the resistance and the load must both be above zero to have factors",
    "계수를 구하려면 저항과 하중이 모두 0보다 커야 함",
)
_NO_FACTORS = Text(
    "no factors were found: scaling {names} must strengthen every design, and be able to reach the target",
    "계수를 구하지 못함({names}의 증가로 모든 설계의 저항이 커지고 목표신뢰성지수에 도달할 수 있어야 함)",
)
_LOOSER = Text(
    "with these factors the rule set's own check passes a weaker design than γR·R = γS·S allows; see that "
    "the mode names the resistance, the load and the two factors as that check uses them",
    "이 계수를 적용한 규칙집의 검토는 γR·R = γS·S보다 약한 설계를 만족으로 판정함(저항, 하중 및 두 계수의 "
    "이름이 그 검토에서 쓰이는 것과 같은지 확인할 것)",
)
_UNREAD = Text(
    "no check uses {names}, so the factors would change nothing; name those of the check",
    "{names} 값을 쓰는 검토가 없어 계수가 반영되지 않음(검토에 쓰이는 계수를 지정할 것)",
)
_MOST_RAISES = 10


def run_calibration(study: Calibration, run: Run) -> StudyResult:
    """Find each mode's factors, and prove them on the designs redesigned to those factors."""
    blank = blank_check(study.kind, "redesign", _PROOF, study.name)
    posed = [_designs(study, number, run) for number in range(len(study.modes))]
    checks: list[CheckResult] = []
    modes: list[Calibrated] = []
    for number, (mode, designs) in enumerate(zip(study.modes, posed, strict=True)):
        here = at_row(blank, {"mode": mode.name})
        found = _calibrated(study, mode, designs, here)
        if isinstance(found, Calibrated):
            modes.append(found)
            again = partial(_proved_again, study, number, found, here)
            checks += in_every_reading(list(_checks(study, found, here)), [designs.problem.margin], again)
        else:
            checks += found
    if modes:
        # The modes share their variables, and friction plays no part in overturning.
        idle = [set().union(*unreached(each.designs.problem, each.before.found)) for each in modes]
        checks = [unless_unreached(check, sorted(set.intersection(*idle))) for check in checks]
    values = [row for found in modes for row in _values(study, found)]
    titles = {"gamma_R_adopted": RESISTANCE_FACTOR, "gamma_S_adopted": LOAD_FACTOR}
    labels = {mode.name: mode.label for mode in study.modes}
    headlines = [
        (placed(titles[row.name], labels[row.at["mode"]]), row) for row in values if row.name in titles
    ]
    proven = all(check.status == "pass" for check in checks) and any(mode.load_factor for mode in study.modes)
    files = (
        [(f"{file_stem(study.name)}-factors.yaml", overlay(study, modes, run.calculation))] if proven else []
    )
    whole = CalibratedModes(study, posed[0].problem.joint, modes)
    warnings = warnings_among(whole.remarks())
    title = study.title or _TITLE.format(name=study.name)
    return StudyResult(
        study.name, title, whole, values, checks, warnings, headlines, files, assumptions_of(study)
    )


def _designs(study: Calibration, number: int, run: Run) -> Designs:
    mode, calculation = study.modes[number], run.calculation
    with At("modes", number):
        for key, text in (("resistance", mode.resistance), ("load", mode.load)):
            formula_subject(text, {}, study.rule_set, calculation, key)
        subject = formula_subject(
            f"({mode.resistance}) - ({mode.load})", {}, study.rule_set, calculation, "load"
        )
    if study.designs not in subject.signature.axes:
        hint = suggestion(study.designs, sorted(subject.signature.axes))
        raise FieldError(
            "designs", f"{mode.resistance} and {mode.load} do not vary over {quoted(study.designs)}{hint}"
        )
    require_factors(study, number, subject.rule_set, calculation)
    with At("redesign"):
        lever = scaling("", study.redesign, subject, run)
    return Designs(pose(study, subject, run, [(lever, 1.0)]), study.designs)


def _calibrated(
    study: Calibration, mode: Mode, designs: Designs, check: CheckResult
) -> Calibrated | list[CheckResult]:
    """Or why it cannot be done. A design is never dropped because it could not be solved."""
    problem = designs.problem
    before = problem.assess(study.sampling) if problem.rows else None
    faults = [row for row in shortfalls(check, Solution(problem, before)) if row.status != "not_applicable"]
    if faults or before is None:
        return faults
    resistance, load = designs.characteristic
    if unusable := np.flatnonzero(~((resistance > 0) & (load > 0))).tolist():
        return [replace(at_row(check, problem.rows[case]), reason=_NOT_POSITIVE) for case in unusable]
    safety = designs.least(resistance / load)
    outliers = safety > study.outlier_ratio * np.median(safety)
    sets = {"included": np.ones_like(outliers), "excluded": ~outliers}
    optima: dict[tuple[float, str], Factors] = {}
    for target in study.targets:
        for label, kept in sets.items():
            if not outliers.any() and (target, "included") in optima:
                optima[target, label] = optima[target, "included"]
                continue
            with suppress(NoRedesign):
                optima[target, label] = designs.optimum(
                    before.found, target, kept, (study.beta_weight, study.factor_weight)
                )
    optimum = optima.get((study.target_beta, study.outliers))
    proof = _proof(study, mode, designs, optimum, sets[study.outliers]) if optimum else None
    return Calibrated(mode, designs, before, safety, outliers, sets[study.outliers], optima, proof)


def _proof(study: Calibration, mode: Mode, designs: Designs, optimum: Factors, kept: Array) -> Proof:
    """The load factor is rounded up, and then raised until sampling agrees too."""
    least = math.ceil(optimum.load * 10**DECIMALS - 1e-6)
    for load in range(least, least + _MOST_RAISES + 1):
        factors = Factors(optimum.resistance, load / 10**DECIMALS)
        scales = designs.scales(factors.ratio)
        after = designs.redesigned(scales).assess(study.sampling)
        betas = designs.least(after.governing_beta)
        if not (betas[kept] < study.target_beta).any():
            break
    applied, as_checked = Applied(mode, designs, factors), betas
    if (looser := (least_scales := applied.least_scales(scales)) < scales).any():
        weaker = designs.redesigned(least_scales).assess(study.sampling)
        as_checked = np.where(looser, designs.least(weaker.governing_beta), betas)
    return Proof(factors, scales, after, betas, as_checked, applied.is_unread)


def _checks(study: Calibration, found: Calibrated, check: CheckResult) -> Iterator[CheckResult]:
    for target in study.targets:
        if (target, study.outliers) not in found.optima:
            reason = _NO_FACTORS.format(names=", ".join(study.redesign))
            yield replace(at_row(check, {"target": f"{target:g}"}), reason=reason)
    if (proof := found.proof) is None:
        return
    if proof.unread:
        names = f"{found.mode.resistance_factor}, {found.mode.load_factor}"
        yield replace(check, reason=_UNREAD.format(names=names))
    for number in np.flatnonzero(found.kept):
        here = at_row(check, {study.designs: found.designs.names[number]})
        calibrated, as_checked = (
            against_target(here, float(betas[number]), study.target_beta)
            for betas in (proof.betas, proof.as_checked)
        )
        yield as_checked if as_checked.status == calibrated.status else replace(as_checked, reason=_LOOSER)


def _proved_again(
    study: Calibration, number: int, found: Calibrated, check: CheckResult, other: Run
) -> Iterator[CheckResult]:
    """Try the adopted factors, as they are, on the designs in another reading of the model."""
    assert found.proof is not None
    designs = _designs(study, number, other)
    if designs.names != found.designs.names or designs.problem.unsolved != found.designs.problem.unsolved:
        raise ValueError("some designs have no limit state in this reading")
    after = designs.redesigned(designs.scales(found.proof.factors.ratio)).assess(study.sampling)
    for name, beta, kept in zip(designs.names, designs.least(after.governing_beta), found.kept, strict=True):
        if kept:
            yield against_target(at_row(check, {study.designs: name}), float(beta), study.target_beta)


def _values(study: Calibration, found: Calibrated) -> Iterator[ValueRow]:
    designs, before, proof = found.designs, found.before, found.proof
    entries: list[tuple[str, dict[str, str], float]] = []
    for (target, label), factors in found.optima.items():
        at = {"target": f"{target:g}", "outliers": label}
        entries += [("gamma_R", at, factors.resistance), ("gamma_S", at, factors.load)]
    own = designs.own_factors(before.found, study.target_beta)
    of_rows = {"beta": before.beta, "Pf_form": before.pf_form, "Pf_sampled": before.pf_sampled}
    of_rows |= {"gamma_R_row": own[0], "gamma_S_row": own[1]}
    of_designs = {"safety_factor": found.safety, "outlier": found.outliers}
    if proof:
        entries += [
            ("gamma_R_adopted", {}, proof.factors.resistance),
            ("gamma_S_adopted", {}, proof.factors.load),
        ]
        of_designs |= {"redesign_scale": proof.scales, "beta_redesigned": proof.betas}
    factors_of_rows = designs.partial_factors(before.found, study.target_beta)
    for case, row in enumerate(designs.problem.rows):
        entries += [(name, row, each[case]) for name, each in of_rows.items()]
        entries += [
            ("partial_factor", row | {"variable": v}, factors_of_rows[n, case])
            for n, v in enumerate(study.random)
        ]
    for number, design in enumerate(designs.names):
        entries += [(name, {study.designs: design}, each[number]) for name, each in of_designs.items()]
    for name, at, value in entries:
        if math.isfinite(value):
            yield ValueRow(
                study.kind, name, {"study": study.name, "mode": found.mode.name, **at}, float(value)
            )
