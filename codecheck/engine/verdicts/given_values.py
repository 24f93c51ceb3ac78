"""A given value beside the formula that it replaces, or beside the code's limit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...formula.faults import ABSENT, flagged
from ...formula.fields import TRUE, Field
from ...formula.numbers import ROUNDING_SLACK, with_unit
from ...rulesets.ruleset import Comparison
from ...units.symbols import ONE, Unit
from ..binding.accounts import is_reason_for
from ..binding.arrays import mask_at
from ..calculation import Key
from ..rows import any_row, cell_of, holds, known_rows, listed, rows_of
from ..run import Patch, Run
from .readings import Reading, substitution

ALLOWANCE = 0.1
"""How far on the unsafe side of its formula a given value may lie without a reason."""

_BESIDE_FORMULA = Text(
    "{title}{place} is given as {given}, where the formula gives {reference}{clause}",
    "{title}{place} 입력값 {given}, 산정식에 의한 값 {reference}{clause}",
)
_BESIDE_LIMIT = Text(
    "{title}{place} is given as {given}, against a limit of {reference}{clause}",
    "{title}{place} 입력값 {given}, 한계값 {reference}{clause}",
)
_IN_ITS_PLACE = Text(
    "{key} is {reference}{clause} and not the {given} given",
    "{key} 값으로 입력한 {given} 대신 {reference}{clause} 적용",
)
_GIVE_A_REASON = Text(
    'correct it, or add "reasons: [{{given: {name}, reason: ...}}]"',
    '값을 고치거나 "reasons: [{{given: {name}, reason: ...}}]"로 사유를 밝힐 것',
)


@dataclass(frozen=True)
class GivenValue:
    """One row of a comparison. Its numbers are in SI units."""

    rule_set: str
    name: str
    comparison: Comparison
    at: dict[str, str]
    given: float
    reference: float
    unit: Unit
    is_unsafe: bool
    reason: Text | None

    def words(self) -> dict[str, object]:
        """Give the parts of a sentence about it."""
        spec, place = self.comparison.spec, ", ".join(listed(self.at).values())
        return {
            "title": spec.title,
            "key": self.comparison.key,
            "place": f" ({place})" if place else "",
            "given": with_unit(self.given, self.unit),
            "reference": with_unit(self.reference, self.unit),
            "clause": "" if spec.clause.en == "-" else Text(" [{clause}]").format(clause=spec.clause),
        }

    def sentence(self) -> Text:
        """Say what was given, and what the code has."""
        return (_BESIDE_FORMULA if self.comparison.spec.formula else _BESIDE_LIMIT).format(**self.words())


def given_values(run: Run) -> list[GivenValue]:
    """Compare every given value that has a formula or a limit, the furthest on the unsafe side first."""
    rows = [
        row
        for rule_set in run.calculation.rule_sets.values()
        for name, comparison in rule_set.comparisons.items()
        for row in _compared(run, rule_set.id, name, comparison)
    ]
    return sorted(
        rows, key=lambda row: (not row.is_unsafe, -_excess(row.given, row.reference, row.comparison))
    )


def _excess(given: float, reference: float, comparison: Comparison) -> float:
    """How far a value is on the unsafe side, as a share of its reference."""
    beyond = given - reference if comparison.spec.unsafe == "above" else reference - given
    return beyond / abs(reference) if reference else np.sign(beyond)


def _compared(run: Run, rule_set: str, name: str, comparison: Comparison) -> Iterator[GivenValue]:
    calculation, key = run.calculation, (rule_set, comparison.spec.given)
    asked = holds(TRUE if comparison.when is None else run.evaluate(rule_set, comparison.when))
    asked = any_row(asked, [axis for label, axis in calculation.axes.items() if label not in comparison.axes])
    for departed in calculation.departures.get(key, ()):
        asked = asked & ~mask_at(departed.spec.at, calculation.axes)
    given = run.field(key)
    if not (asked & known_rows(given)).any():
        return
    reference = run.evaluate(rule_set, comparison.reference)
    compared = Field(given.data, flagged(~(asked & known_rows(given) & known_rows(reference)), ABSENT))
    reasons = [
        each for each in calculation.model.description.reasons if is_reason_for(each, name, comparison)
    ]
    unit = (calculation.rules[key].unit or ONE).in_currency(calculation.model.currency)
    allowed = (ALLOWANCE if comparison.spec.formula else 0) + ROUNDING_SLACK
    for at, value, _ in rows_of(compared, calculation.ordered(comparison.axes), calculation.axes):
        limit = cell_of(reference, at, calculation.axes)[0]
        reason = next((each.reason for each in reasons if each.at.items() <= at.items()), None)
        is_unsafe = _excess(value, limit, comparison) > allowed
        yield GivenValue(rule_set, name, comparison, at, value, limit, unit, is_unsafe, reason)


def compared_readings(run: Run) -> Iterator[Reading]:
    """Yield a reading with the code's own value, for each given one that is unsafe and has no reason."""
    doubted: dict[tuple[str, str], dict[str, list[GivenValue]]] = {}
    for row in given_values(run):
        if row.is_unsafe and row.reason is None:
            doubted.setdefault((row.name, row.comparison.key), {}).setdefault(row.rule_set, []).append(row)
    for (name, key), by_rule_set in doubted.items():
        patches: dict[Key, Patch] = {}
        for rule_set, rows in by_rule_set.items():
            comparison, chosen = rows[0].comparison, np.asarray(False)
            for row in rows:
                chosen = chosen | mask_at(row.at, run.calculation.axes)
            made = substitution(run, (rule_set, comparison.spec.given), comparison.reference, chosen)
            patches |= {patch.key: patch for patch in made if patch.key not in patches}
        worst = next(iter(by_rule_set.values()))[0]
        text, remedy = _IN_ITS_PLACE.format(**worst.words()), _GIVE_A_REASON.format(name=name)
        yield Reading((key,), text, remedy, tuple(patches.values()), is_safer=True)
