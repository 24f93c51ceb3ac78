"""The sign of axial force and the axes of a table of forces.

Each is settled by the table's options or by its own forces. Otherwise the other reading is tried too.
"""

from __future__ import annotations

import re

from ...core.errors import quoted
from ...core.text import Text
from ...core.tree import Mapping, TableGuess
from ...tables.columns import Layout
from ...tables.rows import listed
from ...tables.source import Doubts
from ...units.kinds import Kind
from ..vocabulary import force_names
from .source import ForceOptions

FORCES = ("axial", "shear_y", "shear_z", "torsion", "moment_y", "moment_z")
SWAPPED = {"shear_y": "shear_z", "shear_z": "shear_y", "moment_y": "moment_z", "moment_z": "moment_y"}
PROGRAM_HEADING = re.compile(
    r"(?:shear|moment|전단|모멘트)-[yz]|(?:elem|part|frame|outputcase|요소)$", re.IGNORECASE
)

_ALONG = ({"y": "shear_y", "z": "shear_z"}, {"y": "moment_z", "z": "moment_y"})
"""The shear, and the moment, that a push along each axis causes."""
_CLEARLY = 3.0
"""A load lies along one axis if its force there is this many times that along the other."""
_SIDE_EFFECT = 0.05
"""Under this share of the table's greatest force a load shows nothing, as braking on a sliding bearing."""

_OTHER_SIGN = {
    "tension_positive": Text("the table's positive axial force is tension", "표의 양(+)의 축력이 인장"),
    "compression_positive": Text(
        "the table's positive axial force is compression", "표의 양(+)의 축력이 압축"
    ),
}
_OTHER_AXES = Text("the table's y and z axes are exchanged", "표의 y축과 z축이 서로 바뀜")
_WEIGHT_PULLS = Text(
    'As it is read, the pier is in tension under its weight ({names}). Check the table\'s "axial".',
    "읽은 대로라면 교각이 자중({names})에 의해 인장을 받는다. 표의 axial 항목을 확인해야 한다.",
)
_WRONG_WAY = Text(
    "As it is read, {names} acts at right angles to its usual direction, so the axes may be exchanged. "
    'Check the table\'s "swap_axes": y is along the bridge.',
    "읽은 대로라면 {names} 하중이 통상의 방향과 직각으로 작용하므로 축이 바뀌었을 수 있다. "
    "표의 swap_axes 항목을 확인해야 한다(y축이 교축방향).",
)


def add_doubts(
    cases: list[Mapping], layout: Layout, options: ForceOptions, is_export: bool, doubts: Doubts
) -> None:
    """Add what is not settled about forces that have been read with the table's options.

    `is_export` says that the table has the whole layout of a known analysis program.
    """
    is_foreign = (
        is_export
        or options.given.axial == "tension_positive"
        or not options.given.columns.keys().isdisjoint(FORCES)
        or any(PROGRAM_HEADING.match(cell) for cell in layout.heading.cells)
    )
    weights = weights_among(cases)
    if weights and all(_force(case, "axial") < 0 for case in weights):
        is_foreign = True
        doubts.warnings.append(_WEIGHT_PULLS.format(names=_names(weights)))
    if options.given.axial is None and not _shows_its_sign(cases, weights, is_export, is_foreign):
        other = "compression_positive" if is_export else "tension_positive"
        doubts.guesses.append(TableGuess("axial", _OTHER_SIGN[other], {"axial": other}))

    by_shear, by_moment = (_directed(cases, keys) for keys in _ALONG)
    right, wrong = by_shear[0] or by_moment[0], by_shear[1] or by_moment[1]
    if wrong:
        doubts.warnings.append(_WRONG_WAY.format(names=_names(wrong)))
    is_open = wrong or (is_foreign and not right)
    is_pushed = any(key in case for case in cases for key in SWAPPED)
    if is_open and is_pushed and "swap_axes" not in options.given.model_fields_set:
        doubts.guesses.append(TableGuess("swap_axes", _OTHER_AXES, {"swap_axes": "true"}))


def weights_among(cases: list[Mapping]) -> list[Mapping]:
    """Find the rows whose axial force is mostly weight.

    They are the greatest dead load, or else the mildest combinations.
    """
    loaded = [case for case in cases if _force(case, "axial")]
    if dead := [case for case in loaded if _symbol(case) in force_names()["weights"]]:
        return [max(dead, key=lambda case: (abs(_force(case, "axial")), -_force(case, "axial")))]
    service, strength = (
        [case for case in loaded if case.get("limit_state") == state] for state in ("service", "strength")
    )
    return service or strength


def _shows_its_sign(cases: list[Mapping], weights: list[Mapping], is_export: bool, is_foreign: bool) -> bool:
    """A pier's weight compresses it. Without a weight, a program's sign is known, and so is our own."""
    if weights:
        return all(_force(case, "axial") > 0 for case in weights)
    return is_export or not any(
        _force(case, "axial") < 0 or (is_foreign and "axial" in case) for case in cases
    )


def _directed(cases: list[Mapping], keys: dict[str, str]) -> tuple[list[Mapping], list[Mapping]]:
    """The loads that lie along the axis that their type has, and those that lie across it."""
    right, wrong = [], []
    least = _SIDE_EFFECT * max((abs(_force(c, key)) for key in keys.values() for c in cases), default=0.0)
    for case in cases:
        by_type = force_names()["directions"].get(_symbol(case))
        if (axis := by_type or case.get("direction")) not in keys:
            continue
        along, across = (abs(_force(case, key)) for key in (keys[axis], SWAPPED[keys[axis]]))
        if across > max(_CLEARLY * along, least):
            wrong.append(case)
        # An earthquake's direction may have been copied from the program's own axes, and proves nothing.
        elif by_type and along > max(_CLEARLY * across, least):
            right.append(case)
    return right, wrong


def _force(case: Mapping, key: str) -> float:
    """Zero where it is absent, a formula or unreadable. The model's own check reports the last."""
    try:
        return Kind(None).amount(case[key]).si if key in case else 0.0
    except ValueError:
        return 0.0


def _symbol(case: Mapping) -> str:
    return str(case.get("type", "")).upper().partition("_")[0]


def _names(cases: list[Mapping]) -> str:
    return listed([quoted(case["name"]) for case in cases], 4)
