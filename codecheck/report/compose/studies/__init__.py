"""A study's chapter. The type of what it found says which."""

from __future__ import annotations

from ....engine.results import StudyResult
from ...exhibits import Exhibit


def study_exhibits(study: StudyResult) -> list[Exhibit]:
    """Set out what a study found, in both languages."""
    # A report without studies need not wait for SciPy.
    from ....studies.calibration.calibrated import CalibratedModes
    from ....studies.fragility.curve import Fragilities
    from ....studies.reliability.study import Assessed
    from ....studies.sweep.study import Swept
    from . import calibration, fragility, reliability, sweep

    match study.found:
        case Swept():
            return sweep.chapter(study.found)
        case Assessed():
            return list(reliability.chapter(study.found))
        case Fragilities():
            return list(fragility.chapter(study.found))
        case CalibratedModes():
            return list(calibration.chapter(study.found))
    raise TypeError(f"no chapter is written for {type(study.found).__name__}")
