"""The rows that a factor on an input passes by, because they give the quantity another way or by default."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....engine.calculation import Key
from ....engine.changes import Place, Target
from ....engine.rows import known_rows
from ....engine.run import Patch, Run
from ....formula.faults import Array, State, states
from ....rulesets.ruleset import Given
from ...targets import NUDGE, differs, without_copies


@dataclass(frozen=True, kw_only=True)
class Skipped(Patch):
    """A patch that changes nothing itself, and tells the factor on `target` to scale these rows too."""

    target: str
    rows: Array


def skipped_rows(target: Target, run: Run, nudged: Run, others: Sequence[Run]) -> list[Skipped]:
    """Find where the rows that lack an input get their value instead.

    `nudged` is the run with the target scaled a little, and `others` are those of all the study's variables.
    """
    calculation, marks = run.calculation, []
    for place in target.places:
        rule = calculation.rules.get(place.key)
        if rule is None or not isinstance(rule.definition, Given):
            continue
        given = calculation.fields[place.key[0], place.origin] if place.origin else run.field(place.key)
        lacking = place.rows & (states(given.fault) == State.MISSING)
        if not lacking.any():
            continue
        for key in _in_proportion(place.key, place.rows & known_rows(given), run, nudged):
            field = run.field(key)
            rows = lacking & known_rows(field) & (field.data != 0)
            lacking = lacking & ~known_rows(field)
            for other in others:
                rows = rows & ~differs(field, other.field(key))
            if rows.any():
                marks.append(Skipped(key, lambda same, _: same, target=target.text, rows=rows))
            if not lacking.any():
                break
    return marks


def _in_proportion(start: Key, given: Array, run: Run, nudged: Run) -> Iterator[Key]:
    """Yield an input and then, nearest first, the values that are proportional to it where it is given."""
    calculation, keys = run.calculation, [start]
    for key in keys:
        signature = calculation.rules[key].signature
        if signature.sort != "number" or not signature.axes >= calculation.rules[start].signature.axes:
            continue
        before, after = run.field(key), nudged.field(key)
        rows = given & known_rows(before)
        if rows.any() and (~rows | np.isclose(after.data, NUDGE * before.data, rtol=1e-9, atol=0)).all():
            yield key
            keys += [user for user in calculation.rules if key in calculation.uses[user] and user not in keys]


def with_skipped_rows(target: Target, run: Run) -> Target:
    """Extend a factor's target to the rows that this reading marks for it."""
    marks = [patch for patch in run.patches if isinstance(patch, Skipped) and patch.target == target.text]
    if not marks:
        return target
    places = (*target.places, *(Place(mark.key, mark.rows) for mark in marks))
    return without_copies(replace(target, places=places), run)
