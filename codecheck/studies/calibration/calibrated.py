"""What a calibration found for each failure mode."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...core.text import Text
from ...formula.faults import Array
from ...model.studies.reliability import Calibration, Mode
from ..probability.assessment import Assessment
from ..probability.nataf import Joint
from ..reliability.remarks import Remark, on_idle_variables, on_sampling, place_of
from .designs import Designs, Factors

_OUTLIERS = Text(
    "{mode}: {names} is over-designed, with R/S more than {ratio:g} times the designs' median. {use}",
    "{mode}: 설계사례 {names}의 R/S가 전체 중앙값의 {ratio:g}배를 넘으므로 과다설계이다. {use}",
)
_USES = {
    "excluded": Text(
        "The adopted factors leave it out, and are not proved for designs like it.",
        "채택 계수는 이를 제외하고 구하였으며, 이와 같은 설계에 대해서는 검증되지 않았다.",
    ),
    "included": Text("The adopted factors include it.", "채택 계수는 이를 포함하여 구하였다."),
}
_NO_OUTLIER = Text(
    "No design has R/S more than {ratio:g} times the designs' median.",
    "R/S가 전체 중앙값의 {ratio:g}배를 넘는 과다설계 사례는 없다.",
)


@dataclass(frozen=True)
class Proof:
    """Every design redesigned with the adopted factors."""

    factors: Factors
    scales: Array
    after: Assessment
    betas: Array
    """Each design's least governing beta."""
    as_checked: Array
    """The same for the weakest redesign that the rule set's own checks pass with these factors."""
    unread: bool
    """No check of the rule set uses the values that the factors would replace."""


@dataclass(frozen=True)
class Calibrated:
    """Its arrays are over the designs."""

    mode: Mode
    designs: Designs
    before: Assessment
    safety: Array
    """The least R / S."""
    outliers: Array
    kept: Array
    """The designs that the adopted factors are for."""
    optima: Mapping[tuple[float, str], Factors]
    """By target, and by whether the outliers are "included" or "excluded"."""
    proof: Proof | None


@dataclass(frozen=True)
class CalibratedModes:
    """What a calibration study found. A mode that could not be calibrated is not among them."""

    study: Calibration
    joint: Joint
    modes: Sequence[Calibrated]

    @cached_property
    def on_idle_variables(self) -> list[Remark]:
        """Name the variables that moved no mode."""
        idle = [set(each.designs.problem.idle_variables()) for each in self.modes]
        return list(on_idle_variables(self.study, set.intersection(*idle))) if idle else []

    def remarks(self) -> Iterator[Remark]:
        """Yield everything that the study says about its results."""
        yield from self.on_idle_variables
        for found in self.modes:
            places = list(map(place_of, found.designs.problem.rows))
            yield from on_sampling((found.before, places))
            yield on_outliers(self.study, found)
            if found.proof:
                yield from on_sampling((found.proof.after, places))


def on_outliers(study: Calibration, found: Calibrated) -> Remark:
    """Warn of a mode's over-designed cases, or say that it has none."""
    flagged = [name for name, outlier in zip(found.designs.names, found.outliers, strict=True) if outlier]
    if not flagged:
        return Remark(_NO_OUTLIER.format(ratio=study.outlier_ratio), is_warning=False)
    words = {"mode": found.mode.label, "names": ", ".join(flagged), "use": _USES[study.outliers]}
    return Remark(_OUTLIERS.format(ratio=study.outlier_ratio, **words))
