"""What the calibration of one failure mode found."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...formula.faults import Array
from ...model.studies.reliability import Mode
from ..probability.assessment import Assessment
from .designs import Designs, Factors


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
