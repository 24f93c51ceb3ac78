"""A study's passes, tried again in each reading of the model that the engine has left open."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from ....core.errors import InputError
from ....engine.calculation import PARAMETERS, Key
from ....engine.rows import known_rows
from ....engine.run import Patch, Run
from ....engine.verdicts.checks import STOPPED, CheckResult
from ....engine.verdicts.judging import judge_rows
from ....formula.fields import Field, apply, select
from ..margin import Margin
from .following import following


def in_every_reading(
    checks: Sequence[CheckResult], margins: Sequence[Margin], again: Callable[[Run], Iterable[CheckResult]]
) -> list[CheckResult]:
    """Hold back each pass that rests on a guess, or on a given value that the code doubts.

    `margins` are the limit states behind `checks`, and `again` makes those checks for another run.
    """
    passed = next((row for row in checks if row.status == "pass"), None)
    if passed is None or all(margin.subject.rule_set == PARAMETERS for margin in margins):
        return list(checks)
    read = {key for margin in margins for key in margin.read}
    read |= {key for margin in margins for key in margin.named}
    moved = {key for margin in margins for key in margin.moved}

    def stopped_in(other: Run) -> list[CheckResult]:
        try:
            return [row for row in again(other) if row.status in STOPPED]
        except (ValueError, InputError):  # the study cannot be posed in that reading, so it shows nothing
            return [replace(row, status="error", demand=None) for row in checks if row.status == "pass"]

    def stopped(other: Run, _: Key) -> list[CheckResult]:
        other = _keeping_scatter(other, moved)
        also = following(other, margins) if followed and other.calculation is run.calculation else []
        return [row for each in (other, *(reading.run for reading in also)) for row in stopped_in(each)]

    run, rows = margins[0].run, list(checks)
    followed = following(run, margins)
    for reading in followed:
        places, listed = [row.at for row in stopped_in(reading.run)], [row.at for row in rows]
        rows = [
            replace(row, status="not_checked", reason=reading.reason, missing=("random",))
            if row.status == "pass" and (row.at in places or any(at not in listed for at in places))
            else row
            for row in rows
        ]
    judged = judge_rows(run, {(passed.rule_set, passed.id): rows}, lambda *_: read, stopped)
    return [replace(row, at={"study": passed.at["study"]} | row.at) for row in judged.rows]


def _keeping_scatter(other: Run, moved: set[Key]) -> Run:
    """Move a random value by the reading's ratio, where the reading would have made it a fixed number.

    A friction of 0.8 with a COV of 0.15, held to a ceiling of 0.6, must still have that COV.
    """
    calculation, parent = other.calculation, other.parent
    if parent is None:
        return other
    random = calculation.downstream(moved, {})
    fixed = [
        key
        for key, uses in other.patch_uses.items()
        if key in random and random.isdisjoint(uses) and calculation.rules[key].signature.sort == "number"
    ]
    if not fixed:
        return other
    patches = [patch for patch in other.patches if patch.key not in fixed]
    for key in fixed:
        without = Run(calculation, parent, patches=[patch for patch in other.patches if patch.key != key])
        patches.append(_by_ratio(key, without.field(key), other.field(key)))
    return Run(calculation, parent, patches=patches)


def _by_ratio(key: Key, as_read: Field, otherwise: Field) -> Patch:
    has_ratio = known_rows(as_read) & (as_read.data != 0)
    ratio = apply(np.divide, otherwise, Field(np.where(has_ratio, as_read.data, 1.0)))
    # A value that was zero, and still is, keeps whatever the study gives it.
    unchanged = known_rows(as_read) & known_rows(otherwise) & (as_read.data == otherwise.data)

    def change(before: Field, _: Run) -> Field:
        return select(unchanged, before, select(has_ratio, apply(np.multiply, before, ratio), otherwise))

    return Patch(key, change)
