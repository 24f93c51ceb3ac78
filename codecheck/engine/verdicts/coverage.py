"""What the rule sets leave out, and which of it the model shows to be needed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.text import Text
from ...formula.faults import ABSENT, Array, State, flagged, reasons_of, states
from ...formula.fields import TRUE, Field
from ...formula.syntax import names_in
from ...model.root import Elsewhere
from ...rulesets.ruleset import Omission, RuleSet
from ...rulesets.schema import OmissionSpec
from ..calculation import Key
from ..rows import Labels, any_row, holds, listed, rows_of
from ..run import Run
from .checks import CheckResult
from .judging import judge_rows, skipping_reading
from .readings import Reading

_NEEDED = Text(
    "this model needs it, and no rule set here checks it{note}; check it apart and cite that with "
    '"elsewhere: [{{requirement: {name}, document: ...}}]"',
    '이 모델에 필요한 검토이나 규칙집에 없음{note}. 별도로 검토한 뒤 "elsewhere: '
    '[{{requirement: {name}, document: ...}}]"로 그 문서를 밝힐 것',
)
_NEEDED_IF = Text(
    "no rule set here checks it, and this model needs it if {reading}; {remedy}",
    "규칙집에 없는 검토이며 다음 경우에는 이 모델에 필요함: {reading}. {remedy}",
)
_NOTE = Text(" ({note})")
_CHECKED_ELSEWHERE = Text("checked elsewhere: {document}", "별도 검토: {document}")
_REMOVED = Text("An overlay removes this check.", "수정 규칙집에서 삭제한 검토 항목이다.")
_NO_EFFECT = Text(
    '"elsewhere" has no effect on {name}, which is checked here or does not arise.',
    "{name}은(는) 여기서 검토하거나 해당하지 않으므로 elsewhere의 지정은 효력이 없다.",
)


@dataclass(frozen=True)
class NotCovered:
    """A line of the scope table."""

    rule_set: str
    id: str
    spec: OmissionSpec
    elsewhere: tuple[Elsewhere, ...]
    rows: tuple[CheckResult, ...]
    """One for each place where the model shows that it is needed."""

    @property
    def documents(self) -> str:
        """Name the documents in which the engineer has checked it."""
        return "; ".join(dict.fromkeys(each.document.en for each in self.elsewhere))

    def to_json(self) -> dict[str, Any]:
        """Give the entry as `check --json` prints it."""
        entry = {
            "rule_set": self.rule_set,
            "id": self.id,
            "clause": self.spec.clause.en,
            "title": self.spec.title.en,
        }
        return {**entry, **({"elsewhere": self.documents} if self.elsewhere else {})}


def not_covered(run: Run, checked: Sequence[CheckResult]) -> list[NotCovered]:
    """List what no rule set of the model covers. An entry that several share is listed once."""
    made: dict[str, list[CheckResult]] = {}
    rule_sets = run.calculation.rule_sets
    for row in checked:
        if row.status != "not_applicable":
            for name in (row.id, *rule_sets[row.rule_set].checks[row.id].spec.covers):
                made.setdefault(name, []).append(row)
    found = [*_entries(run, made), *_needed_in_other_readings(run, made)]
    for reading, other in skipping_reading(run):
        found += [_needed_if(entry, reading) for entry in _entries(other, made) if entry.rows]
    entries: dict[tuple[str, Text, Text], NotCovered] = {}
    for entry in found:
        key = (entry.id, entry.spec.title, entry.spec.clause)
        shared = entries.setdefault(key, entry)
        further = [row for row in entry.rows if all(row.at != each.at for each in shared.rows)]
        entries[key] = replace(shared, rows=(*shared.rows, *further))
    return list(entries.values())


def _entries(run: Run, made: Mapping[str, Sequence[CheckResult]]) -> Iterator[NotCovered]:
    for rule_set in run.calculation.rule_sets.values():
        for name, omission in {**_removed_checks(rule_set), **rule_set.omissions}.items():
            if entry := _entry(run, rule_set, name, omission, made.get(name, [])):
                yield entry


def _needed_in_other_readings(run: Run, made: Mapping[str, Sequence[CheckResult]]) -> Iterator[NotCovered]:
    """Yield the requirements that some other reading of the model would need, as that holds back a check."""
    rule_sets = run.calculation.rule_sets

    def reads(other: Run, key: Key) -> Sequence[Key]:
        omission = other.calculation.rule_sets[key[0]].omissions[key[1]]
        return other.calculation.keys(key[0], names_in(omission.applies, omission.needed))

    def needed(other: Run, key: Key) -> list[CheckResult]:
        rule_set = other.calculation.rule_sets[key[0]]
        entry = _entry(other, rule_set, key[1], rule_set.omissions[key[1]], made.get(key[1], []))
        return [row for row in entry.rows if row.status == "not_checked"] if entry else []

    # Each starts as a check that does not apply, which is what another reading may overturn.
    rows = {
        (rule_set.id, name): [
            CheckResult(rule_set.id, name, each.spec.title, each.spec.clause, {}, "not_applicable")
        ]
        for rule_set in rule_sets.values()
        for name, each in rule_set.omissions.items()
        if each.needed is not None
    }
    for key in rows:
        rows[key] += needed(run, key)
    as_read = [row for listed in rows.values() for row in listed]
    for row in judge_rows(run, rows, reads, needed, undone=_NEEDED_IF).rows if rows else ():
        if row not in as_read:
            yield NotCovered(row.rule_set, row.id, rule_sets[row.rule_set].omissions[row.id].spec, (), (row,))


def _needed_if(entry: NotCovered, reading: Reading) -> NotCovered:
    reason = _NEEDED_IF.format(reading=reading.text, remedy=reading.remedy)
    rows = (replace(row, reason=reason) if row.status == "not_checked" else row for row in entry.rows)
    return replace(entry, rows=tuple(rows))


def idle_references(run: Run, entries: Sequence[NotCovered]) -> list[Text]:
    """Name each `elsewhere` that accounts for nothing. It never overrides a check that was made."""
    cited = [each for entry in entries for each in entry.elsewhere]
    given = run.calculation.model.description.elsewhere
    return [_NO_EFFECT.format(name=each.requirement) for each in given if each not in cited]


def _removed_checks(rule_set: RuleSet) -> dict[str, Omission]:
    omissions = {}
    for name, check in rule_set.ancestry.removed_checks.items():
        written = {key: check[key] for key in ("title", "clause", "source") if key in check}
        spec = OmissionSpec.model_validate({"title": name, "clause": "-", **written, "note": _REMOVED})
        omissions[str(name)] = Omission(spec, None, None, frozenset())
    return omissions


def _entry(
    run: Run, rule_set: RuleSet, name: str, omission: Omission, covering: Sequence[CheckResult]
) -> NotCovered | None:
    applies = TRUE if omission.applies is None else run.evaluate(rule_set.id, omission.applies)
    # Where it cannot be told whether a requirement applies or is needed, it does and it is.
    arises = _holds_or_unknown(applies)
    covered = {tuple(_outer(row.at, run).items()) for row in covering}

    def uncovered(rows: Array) -> list[dict[str, str]]:
        places = _places(rows, omission, run)
        return [at for at in places if not any(_covers(dict(each), at) for each in covered)]

    if not uncovered(arises):
        return None
    references = tuple(
        each
        for each in run.calculation.model.description.elsewhere
        if each.requirement == name and each.rule_set in (None, *rule_set.lineage)
    )
    if omission.needed is None:
        return NotCovered(rule_set.id, name, omission.spec, references, ())
    needed = run.evaluate(rule_set.id, omission.needed)
    rows = (
        _row(rule_set, name, omission.spec, at, references, _missing_keys(needed))
        for at in uncovered(arises & _holds_or_unknown(needed))
    )
    return NotCovered(rule_set.id, name, omission.spec, references, tuple(rows))


def _holds_or_unknown(condition: Field) -> Array:
    return np.asarray(holds(condition) | np.isin(states(condition.fault), (State.MISSING, State.ERROR)))


def _missing_keys(condition: Field) -> tuple[str, ...]:
    if condition.fault is None:
        return ()
    codes = np.unique(condition.fault[states(condition.fault) == State.MISSING]).tolist()
    return tuple(dict.fromkeys(key.en for code in codes for key in reasons_of(code)))


def _outer(at: Labels, run: Run) -> dict[str, str]:
    return {axis: label for axis, label in listed(at).items() if axis in run.calculation.outer_axes}


def _covers(checked_at: Labels, at: Labels) -> bool:
    """A check of piers covers nothing of a caisson's section, whatever it is called."""
    shared = checked_at.keys() & at.keys()
    return bool(shared or not checked_at or not at) and all(checked_at[axis] == at[axis] for axis in shared)


def _places(rows: Array, omission: Omission, run: Run) -> Iterator[dict[str, str]]:
    """The piers, sections and the like that have any of these rows."""
    axes = run.calculation.axes
    names = run.calculation.ordered(omission.axes & run.calculation.outer_axes)
    anywhere = any_row(rows, [axis for name, axis in axes.items() if name not in names])
    for at, _, _ in rows_of(Field(anywhere, flagged(~anywhere, ABSENT)), names, axes):
        yield listed(at)


def _row(
    rule_set: RuleSet,
    name: str,
    spec: OmissionSpec,
    at: dict[str, str],
    references: Sequence[Elsewhere],
    missing: tuple[str, ...],
) -> CheckResult:
    row = CheckResult(rule_set.id, name, spec.title, spec.clause, at, "not_checked")
    if cited := next((each for each in references if each.at.items() <= at.items()), None):
        reason = _CHECKED_ELSEWHERE.format(document=cited.document)
        return replace(row, status="not_applicable", reason=reason, elsewhere=cited.document)
    note = _NOTE.format(note=Text(spec.note.en.rstrip("."), spec.note.ko.rstrip("."))) if spec.note else ""
    return replace(row, reason=_NEEDED.format(name=name, note=note), missing=missing)
