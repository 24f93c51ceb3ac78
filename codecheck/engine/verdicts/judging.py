"""Every check's rows, with no pass left that another reading of the model would undo."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import TypeAlias

from ...core import limits
from ...core.errors import InputError
from ...core.ordering import CircularReferenceError, in_order
from ...core.text import Text
from ...formula.numbers import rounded_up
from ...formula.syntax import names_in
from ...rulesets.ruleset import Borrowed, Given, Rule, RuleSet
from ...rulesets.schema import RangedCheck
from ..calculation import Calculation, Key
from ..rows import Labels
from ..run import Run
from .checks import STOPPED, CheckResult, check_results, stopped_rows
from .given_values import compared_readings
from .percentages import percentage_readings
from .readings import Reading, guessed_readings, read_again, readings_of_the_model
from .unread import cut_off_readings, misnamed_readings, misplaced_readings

_UNDONE = Text(
    "it does not pass{ratio} if {reading}; {remedy}",
    "다음 경우에는 만족하지 않음{ratio}: {reading}. {remedy}",
)
_RATIO = Text(" (utilisation {ratio})", "(검토비 {ratio})")
_UNTRIED = Text(
    "it could not be worked for the case that {reading}; {remedy}",
    "다음 경우를 계산하지 못함: {reading}. {remedy}",
)
_RELIEVED = Text(
    "{title} fails as the model is read, and would not if {reading}. If so, {remedy}.",
    "{title}은(는) 현재의 해석으로는 불만족이나 다음 경우에는 그렇지 않다: {reading}. "
    "이에 해당하면 {remedy}.",
)
_SKIPPING = Reading(
    (),
    Text("a term that does not apply is left out", "해당하지 않는 항을 빼고 계산"),
    Text(
        'write that term as first(term, 0), or give what uses it its own "applies"',
        "그 항을 first(항, 0)으로 쓰거나 그 항을 쓰는 규칙에 applies를 지정할 것",
    ),
)

Trial: TypeAlias = tuple[Reading, ...]
"""Readings that are taken together."""


@dataclass(frozen=True)
class Judged:
    rows: list[CheckResult]
    notices: list[Text]


def judge(
    run: Run, checks: Sequence[Key] | None = None, prepare: Callable[[Run], Run] = lambda run: run
) -> Judged:
    """Judge some checks, or all. `prepare` makes to a newly bound model the changes that `run` has."""
    rule_sets = run.calculation.rule_sets
    keys = [(s.id, name) for s in rule_sets.values() for name in s.checks] if checks is None else checks
    rows = {key: list(check_results(run, key[0], rule_sets[key[0]].checks[key[1]])) for key in keys}
    judged = judge_rows(run, rows, _read_by_check, _stopped_in_check, prepare)

    def is_unsearched(row: CheckResult) -> bool:
        spec = rule_sets[row.rule_set].checks[row.id].spec
        return row.status == "not_applicable" and isinstance(spec, RangedCheck)

    return replace(judged, rows=[row for row in judged.rows if not is_unsearched(row)])


def skipping_reading(run: Run) -> Iterator[tuple[Reading, Run]]:
    """Yield the run that leaves out terms which do not apply, if a user's rules have any."""
    if _with_optional_terms(run.calculation):
        yield _SKIPPING, Run(run.calculation, skips_inapplicable=True)


def _slips(run: Run) -> list[Reading]:
    return [
        *misnamed_readings(run),
        *misplaced_readings(run),
        *cut_off_readings(run),
        *percentage_readings(run),
    ]


def _with_optional_terms(calculation: Calculation) -> list[RuleSet]:
    """List the users' rule sets in which some value may not apply."""
    return [
        rule_set
        for rule_set in calculation.rule_sets.values()
        if not rule_set.ancestry.has_built_in_rules
        if any(map(_may_not_apply, rule_set.rules.values()))
    ]


def _may_not_apply(rule: Rule) -> bool:
    origins = rule.definition.origins if isinstance(rule.definition, Given) else ()
    return rule.applies is not None or any(isinstance(origin, Borrowed) for origin in origins)


def _read_by_check(run: Run, key: Key) -> Iterable[Key]:
    check = run.calculation.rule_sets[key[0]].checks[key[1]]
    return run.calculation.keys(key[0], names_in(*check.formulas()))


def _stopped_in_check(run: Run, key: Key) -> list[CheckResult]:
    return stopped_rows(run, key[0], run.calculation.rule_sets[key[0]].checks[key[1]])


def judge_rows(
    run: Run,
    rows: dict[Key, list[CheckResult]],
    reads: Callable[[Run, Key], Iterable[Key]],
    stopped: Callable[[Run, Key], list[CheckResult]],
    prepare: Callable[[Run], Run] = lambda run: run,
    undone: Text = _UNDONE,
) -> Judged:
    """Hold back the passes among `rows`, of checks or of a study, that another reading would undo.

    For each key, `reads` names the values that its rows rest on, and `stopped` finds those that do not pass.
    `undone` is the reason given, with a place for the `reading` and for its `remedy`.
    """
    judge = _Judge(rows, reads, stopped, undone)
    judge.try_values(run, ())
    judge.try_skipping(run, prepare)
    of_the_model = readings_of_the_model(run.calculation)
    for count in range(1, len(of_the_model) + 1):
        for trial in combinations(of_the_model, count):
            judge.try_model(run.calculation, trial, prepare)
    return Judged([row for rows in judge.rows.values() for row in rows], list(dict.fromkeys(judge.notices)))


class _Judge:
    def __init__(
        self,
        rows: dict[Key, list[CheckResult]],
        reads: Callable[[Run, Key], Iterable[Key]],
        stopped: Callable[[Run, Key], list[CheckResult]],
        undone: Text,
    ) -> None:
        self.rows, self.reads, self.stopped, self.undone = rows, reads, stopped, undone
        self.notices: list[Text] = []
        self.outer_axes: set[str] | None = None
        """Where the rows of the other reading are not those of the model, the axes that both share."""

    def try_model(self, calculation: Calculation, trial: Trial, prepare: Callable[[Run], Run]) -> None:
        """Try the checks on the model read again, and under the open questions that it then has."""
        self.outer_axes = calculation.outer_axes
        try:
            other = prepare(read_again(calculation, trial))
        except InputError:
            for key in self.rows:
                self._hold_back(key, {}, trial, _UNTRIED)
            return
        self._compare(other, trial, list(self.rows))
        self.try_values(other, trial)

    def try_skipping(self, run: Run, prepare: Callable[[Run], Run]) -> None:
        """Try a user's checks with the rows that fell away only because one of their terms does not apply."""
        rule_sets = {each.id: each for each in _with_optional_terms(run.calculation)}
        keys = [key for key in self.rows if key[0] in rule_sets and key[1] in rule_sets[key[0]].checks]
        if not keys:
            return
        other = prepare(Run(run.calculation, skips_inapplicable=True))
        for key in keys:
            self._undo(key, [row for row in self.stopped(other, key) if row.status == "fail"], (_SKIPPING,))

    def try_values(self, run: Run, taken: Trial) -> None:
        """Try each check under every combination of the readings that reach it, the fewest first."""
        readings = [*guessed_readings(run), *compared_readings(run), *_slips(run)]
        uses = {patch.key: patch.uses for reading in readings for patch in reading.patches}
        reached = [
            run.calculation.downstream((patch.key for patch in each.patches), uses) for each in readings
        ]
        trials: dict[tuple[int, ...], list[Key]] = {}
        for key in self.rows:
            read = set(self.reads(run, key))
            numbers = [number for number, keys in enumerate(reached) if not keys.isdisjoint(read)]
            if len(numbers) > limits.OPEN_QUESTIONS:
                self._hold_back(key, {}, (*taken, *(readings[number] for number in numbers)), _UNTRIED)
                continue
            for count in range(1, len(numbers) + 1):
                for chosen in combinations(numbers, count):
                    trials.setdefault(chosen, []).append(key)
        for chosen in sorted(trials, key=len):
            trial = tuple(readings[number] for number in chosen)
            if other := _patched(run, trial):
                self._compare(other, (*taken, *trial), trials[chosen])
            else:
                for key in trials[chosen]:
                    self._hold_back(key, {}, (*taken, *trial), _UNTRIED)

    def _compare(self, other: Run, trial: Trial, keys: list[Key]) -> None:
        for key in keys:
            failed = [row for row in self.rows[key] if row.status == "fail"]
            is_open = any(row.status in ("pass", "not_applicable") for row in self.rows[key])
            if not is_open and not (failed and len(trial) == 1):
                continue
            stopped = self.stopped(other, key)
            if failed and not stopped and len(trial) == 1 and not trial[0].is_safer:
                self.notices.append(_RELIEVED.format(title=failed[0].title, **_words(trial)))
            self._undo(key, stopped, trial)

    def _undo(self, key: Key, stopped: list[CheckResult], trial: Trial) -> None:
        rows = self.rows[key]
        places = {tuple(row.at.items()): number for number, row in enumerate(rows)}
        seen = set()
        for row in sorted(stopped, key=lambda row: row.severity):
            ratio = None if row.reason else row.utilisation
            if self.outer_axes is not None:
                at = {axis: label for axis, label in row.at.items() if axis in self.outer_axes}
                if tuple(at.items()) not in seen:
                    seen.add(tuple(at.items()))
                    self._hold_back(key, at, trial, self.undone, ratio, row)
            elif (number := places.get(tuple(row.at.items()))) is None:
                places[tuple(row.at.items())] = len(rows)
                rows.append(_in_doubt(replace(row, demand=None, capacity=None), trial, self.undone, ratio))
            elif rows[number].status not in STOPPED:
                rows[number] = _in_doubt(rows[number], trial, self.undone, ratio)

    def _hold_back(
        self,
        key: Key,
        at: Labels,
        trial: Trial,
        sentence: Text,
        ratio: float | None = None,
        other: CheckResult | None = None,
    ) -> None:
        """Put in doubt the governing row among those at a place, unless one there is stopped already."""
        rows = self.rows[key]
        here = [number for number, row in enumerate(rows) if at.items() <= row.at.items()]
        if not here and other is not None:
            rows.append(
                _in_doubt(replace(other, at=dict(at), demand=None, capacity=None), trial, sentence, ratio)
            )
        elif (
            here and rows[worst := min(here, key=lambda number: rows[number].severity)].status not in STOPPED
        ):
            rows[worst] = _in_doubt(rows[worst], trial, sentence, ratio)


def _patched(run: Run, trial: Trial) -> Run | None:
    """None where the readings depend on each other in a circle."""
    other = Run(run.calculation, run, patches=[patch for reading in trial for patch in reading.patches])
    try:
        in_order(other.patch_uses, lambda key: (*run.calculation.uses[key], *other.patch_uses.get(key, ())))
    except CircularReferenceError:
        return None
    return other


def _words(trial: Trial) -> dict[str, Text]:
    def joined(texts: Iterator[Text], english: str, korean: str) -> Text:
        distinct = list(dict.fromkeys(texts))
        return Text(
            english.join(text("en") for text in distinct), korean.join(text("ko") for text in distinct)
        )

    return {
        "reading": joined((reading.text for reading in trial), ", and ", ", 그리고 "),
        "remedy": joined((reading.remedy for reading in trial), "; ", ". "),
    }


def _in_doubt(row: CheckResult, trial: Trial, sentence: Text, ratio: float | None) -> CheckResult:
    reason = sentence.format(
        ratio="" if ratio is None else _RATIO.format(ratio=rounded_up(ratio)), **_words(trial)
    )
    keys = tuple(dict.fromkeys(key for reading in trial for key in reading.keys))
    return replace(row, status="not_checked", reason=reason, missing=keys)
