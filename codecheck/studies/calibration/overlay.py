"""Calibrated factors as a rule file that extends the rule set they were calibrated on."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

from ruamel.yaml import YAML

from ...core.errors import quoted, suggestion
from ...core.records import FieldError
from ...core.text import Text
from ...engine.calculation import Calculation
from ...formula.signatures import NUMBER
from ...model.studies.reliability import Calibration
from ..reliability.verdicts import file_stem
from .calibrated import Calibrated

_TITLE = Text("{title}, with calibrated factors", "{title}(보정한 계수 적용)")
_DOCUMENT = Text('Calibration study "{study}" ({project})', '{project}, 계수 보정 "{study}"')
_STANDING = Text(
    "Factors calibrated for a target reliability index of {target}; not a design code",
    "목표신뢰성지수 {target}에 대하여 보정한 계수이며 설계기준이 아님",
)
_NOTE = Text(
    "Calibrated on {count} designs. Redesigned with these factors, the least reliable has a reliability "
    "index of {beta:.3f}.",
    "설계사례 {count}개로 보정하였다. 이 계수로 재설계한 사례의 최소 신뢰성지수는 {beta:.3f}이다.",
)
_LEFT_OUT = Text(
    "The calibration of {mode} left out {names} as over-designed. Redesigned with these factors, it has a "
    "reliability index of {beta:.2f}, under the target. Do not use them for designs like it.",
    "{mode}의 보정에서 과다설계 사례({names})를 제외하였다. 이 계수로 재설계하면 그 신뢰성지수는 "
    "{beta:.2f}로 목표값보다 작으므로, 이와 같은 설계에는 적용할 수 없다.",
)
_OTHER_TARGET = Text(
    "the factors were calibrated for a target reliability index of {target}, and no higher",
    "계수는 목표신뢰성지수 {target}에 대하여 보정되었으며 더 높은 목표에는 쓸 수 없음",
)


def require_factors(study: Calibration, number: int, rule_set: str, calculation: Calculation) -> None:
    """Refuse a name for a mode's factor, or for the target, that is no plain number of the rule set."""
    mode = study.modes[number]
    plain = [
        name
        for (owner, name), rule in calculation.rules.items()
        if owner == rule_set and NUMBER.accepts(rule.signature)
    ]
    for path, name in (
        (("modes", number, "resistance_factor"), mode.resistance_factor),
        (("modes", number, "load_factor"), mode.load_factor),
        (("target_name",), study.target_name),
    ):
        if name is not None and name not in plain:
            raise FieldError(path, f"{rule_set} has no plain number {quoted(name)}{suggestion(name, plain)}")


def overlay(study: Calibration, modes: Sequence[Calibrated], calculation: Calculation) -> bytes:
    """Write the YAML of a rule file that puts the calibrated factors in place of the rule set's own.

    Raises FieldError if the modes belong to several rule sets.
    """
    written = [found for found in modes if found.mode.load_factor]
    owners = {found.designs.problem.margin.subject.rule_set for found in written}
    if len(owners) > 1:
        raise FieldError("modes", "one overlay extends one rule set; give each rule set its own study")
    base, description = calculation.rule_sets[owners.pop()], calculation.model.description
    target = f"{study.target_beta:g}"
    values: dict[str, Any] = {}
    for found in written:
        mode, proof = found.mode, found.proof
        assert proof is not None
        note = _NOTE.format(count=int(found.kept.sum()), beta=proof.betas[found.kept].min())
        for name, factor in (
            (mode.resistance_factor, proof.factors.resistance),
            (mode.load_factor, proof.factors.load),
        ):
            rule = base.rules[name or ""]
            entry: dict[str, Any] = {"title": _words(rule.title), "clause": "-", "basis": "primary"}
            entry |= {"formula": f"{factor:.2f}", "note": _words(note)}
            if rule.signature.axes:
                entry["axes"] = sorted(rule.signature.axes)
            if study.target_name:
                otherwise = _words(_OTHER_TARGET.format(target=target))
                entry["valid"] = [{"that": f"{study.target_name} <= {target}", "otherwise": otherwise}]
            values[str(rule.name)] = entry
    source = {
        "document": _words(_DOCUMENT.format(study=study.name, project=description.project.title)),
        "edition": str(description.project.revision or "-"),
        "standing": _words(_STANDING.format(target=target)),
    }
    document = {
        "format": 1,
        "id": f"{base.id[:50]}-{file_stem(study.name)}",
        "extends": str(description.rules[list(calculation.rule_sets).index(base.id)]),
        "title": _words(_TITLE.format(title=base.spec.title)),
        "source": source,
        "values": values,
    }
    if left_out := [text for found in written for text in _missed_by_outliers(study, found)]:
        document["notices"] = {f"left_out_{n}": {"text": _words(text)} for n, text in enumerate(left_out, 1)}
    yaml, stream = YAML(), io.BytesIO()
    yaml.width = 1000
    yaml.dump(document, stream)
    return stream.getvalue()


def _missed_by_outliers(study: Calibration, found: Calibrated) -> Iterator[Text]:
    """Tell whoever uses the overlay of the designs for which its factors are known to fall short."""
    assert found.proof is not None
    if (short := ~found.kept & (found.proof.betas < study.target_beta)).any():
        names = ", ".join(name for name, misses in zip(found.designs.names, short, strict=True) if misses)
        yield _LEFT_OUT.format(mode=found.mode.label, names=names, beta=found.proof.betas[short].min())


def _words(text: Text) -> dict[str, str]:
    return {"en": text("en"), "ko": text("ko")}
