"""Readings in which what a study leaves fixed moves with its random variables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.text import Text
from ....engine.binding.arrays import mask_at
from ....engine.calculation import Key
from ....engine.changes import Target, varied
from ....engine.rows import known_rows
from ....engine.run import Patch, Run
from ....engine.verdicts.given_values import given_values
from ....formula.faults import Array, State, states
from ....formula.fields import Field, apply, select
from ....formula.syntax import Node, names_in
from ....model.paths import FieldPath
from ....rulesets.ruleset import Borrowed, Comparison, Given
from ...targets import NUDGE, differs
from ..margin import Margin
from .skipped_rows import skipped_rows

_LEFT_FIXED = Text(
    "it does not pass if {keys} follows the random variables, as the formula that it replaces does; "
    'make it random too, or list it under a variable\'s "scales"',
    "다음 경우에는 만족하지 않음: {keys} 입력값이 산정식과 같은 비율로 확률변수를 따라 변동. "
    "이 값도 확률변수로 지정하거나 확률변수의 scales에 넣을 것",
)
_SKIPPED = Text(
    "it does not pass if {key} also varies in the rows that give it another way or by default; "
    "make {name} random instead, or name the rows that are meant",
    "다음 경우에는 만족하지 않음: {key} 값을 다른 방법이나 기본값으로 정한 행도 함께 변동. "
    "대신 {name}을(를) 확률변수로 지정하거나 변동시킬 행을 명시할 것",
)


@dataclass(frozen=True)
class Following:
    """A run in which further values follow the random variables."""

    run: Run
    reason: Text
    """Why a pass that stops in this run is withheld."""


def following(run: Run, margins: Sequence[Margin]) -> list[Following]:
    """List the readings: all such values together, and then each alone, since one may offset another."""
    levers = [lever for margin in margins for lever in margin.levers]
    targets = {target.text: target for lever in levers for target in lever.targets}
    if not targets:
        return []
    read = {key for margin in margins for key in margin.read}
    nudged = [(each, varied(run, each.scaled_by(np.asarray(NUDGE)))) for each in targets.values()]
    fixed: dict[str, list[Patch]] = {}
    for key, patch in _left_fixed(run, nudged, read):
        fixed.setdefault(key, []).append(patch)
    parts = [(patches, _LEFT_FIXED.format(keys=key)) for key, patches in fixed.items()]
    reasons = [_LEFT_FIXED.format(keys=", ".join(fixed))] if fixed else []
    scaled = {target.text for lever in levers if lever.scales for target in lever.targets}
    for target, other in nudged:
        if target.text in scaled and (marks := skipped_rows(target, run, other, [r for _, r in nudged])):
            reasons.append(_SKIPPED.format(key=target.text, name=marks[0].key[1]))
            parts.append(([*marks], reasons[-1]))
    if len(parts) > 1:
        reason = Text(*(". ".join(each(language) for each in reasons) for language in ("en", "ko")))
        parts.insert(0, ([patch for patches, _ in parts for patch in patches], reason))
    return [
        Following(Run(run.calculation, run.parent or run, patches=[*run.patches, *patches]), reason)
        for patches, reason in parts
    ]


def _left_fixed(
    run: Run, nudged: Sequence[tuple[Target, Run]], read: set[Key]
) -> Iterator[tuple[str, Patch]]:
    """Yield the model's key of each given value that stays fixed while its formula moves, with its patch."""
    calculation = run.calculation
    moving = calculation.downstream([place.key for target, _ in nudged for place in target.places], {})
    taken: dict[Key, Array] = {}
    for rule_set, comparison, listed in _compared(run):
        key, reference = (rule_set, comparison.spec.given), comparison.reference
        uses = calculation.keys(rule_set, names_in(reference))
        reached = calculation.downstream([key], {})
        if moving.isdisjoint(uses) or reached.isdisjoint(read) or not reached.isdisjoint(uses):
            continue
        before, own = run.evaluate(rule_set, reference), _given_rows(run, key)
        formula_moves, given_moves = np.asarray(False), taken.get(key, np.asarray(False))
        for target, other in nudged:
            formula_moves = formula_moves | differs(before, other.evaluate(rule_set, reference))
            moved = differs(run.field(key), other.field(key))
            # A factor on computed and given rows alike comes on top of the formula's scatter.
            is_on_top = any(place.key == key and place.origin is None for place in target.places)
            if not (is_on_top and own.any() and (moved & ~own).any()):
                given_moves = given_moves | moved
        if (fixed := listed & formula_moves & ~given_moves & (before.data != 0)).any():
            taken[key] = taken.get(key, np.asarray(False)) | fixed
            yield comparison.key, _in_proportion(key, reference, before, fixed, uses)


def _compared(run: Run) -> Iterator[tuple[str, Comparison, Array]]:
    """Yield each comparison with its rows. A value that is within its limit does not stand in for that limit.

    A given row that the lending rule set lacks, such as a further phase of a wave, counts though uncompared.
    """
    calculation, compared = run.calculation, given_values(run)
    for rule_set in calculation.rule_sets.values():
        for name, comparison in rule_set.comparisons.items():
            key = rule_set.id, comparison.spec.given
            listed = _given_rows(run, key) & _unlent_rows(run, key) & bool(comparison.spec.formula)
            for row in compared:
                if (row.rule_set, row.name) == (rule_set.id, name) and (
                    comparison.spec.formula or row.is_unsafe
                ):
                    listed = listed | mask_at(row.at, calculation.axes)
            if listed.any():
                yield rule_set.id, comparison, listed


def _origins(run: Run, key: Key) -> Sequence[object]:
    definition = run.calculation.rules[key].definition
    return definition.origins if isinstance(definition, Given) else ()


def _given_rows(run: Run, key: Key) -> Array:
    """Mark the rows of an input that the model itself gives."""
    rows = np.asarray(False)
    for origin in _origins(run, key):
        if isinstance(origin, FieldPath):
            rows = rows | known_rows(run.calculation.fields[key[0], str(origin)])
    return rows


def _unlent_rows(run: Run, key: Key) -> Array:
    """Mark the rows that an input's lending rule set does not have."""
    rows = np.asarray(False)
    for origin in _origins(run, key):
        if isinstance(origin, Borrowed):
            source = run.calculation.source_of(key[0], origin)
            if not isinstance(source, Field):
                rows = rows | (states(run.field(source).fault) == State.ABSENT)
    return rows


def _in_proportion(key: Key, reference: Node, before: Field, rows: Array, uses: tuple[Key, ...]) -> Patch:
    divisor = Field(np.where(rows, before.data, 1.0))

    def change(given: Field, inner: Run) -> Field:
        ratio = apply(np.divide, inner.evaluate(key[0], reference), divisor)
        return select(rows, apply(np.multiply, given, ratio), given)

    return Patch(key, change, uses)
