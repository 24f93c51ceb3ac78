"""Everything that a calculation found."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..core.errors import InputError, suggestion
from ..core.text import Text
from ..formula.faults import state_of
from ..units.quantities import Amount, Quantity
from ..units.symbols import ONE, Unit
from .remarks.code_changes import Change, changes_of, without_changes
from .remarks.notices import warnings_of
from .remarks.usage import due_notices
from .rows import listed, rows_of
from .ruletests import passes_its_tests
from .run import Run
from .verdicts.checks import FAULT_STATUS, CheckResult, Verdict, explain_fault, verdict_of
from .verdicts.coverage import NotCovered, idle_references, not_covered
from .verdicts.given_values import GivenValue, given_values
from .verdicts.judging import Judged, judge

FORMAT = 1
_TESTS_FAIL = Text(
    '{id} fails some of its own test cases; "codecheck rules test" shows them.',
    '{id}의 검증 예제 중 일부가 일치하지 않는다. "codecheck rules test"로 확인할 수 있다.',
)


@dataclass(frozen=True)
class ValueRow:
    rule_set: str
    name: str
    at: dict[str, str]
    value: float
    """In SI units."""
    unit: Unit = ONE

    def to_json(self) -> dict[str, Any]:
        """Give the row as `check --json` prints it, with the value in its own unit rather than in SI."""
        row = {"rule_set": self.rule_set, "name": self.name, "at": listed(self.at)}
        return {**row, "value": self.value / self.unit.factor, "unit": self.unit.text}


@dataclass(frozen=True)
class StudyResult:
    """Each of its rows has `at["study"]`."""

    name: str
    title: Text
    found: object
    """Everything that this kind of study found, for its chapter of the report."""
    values: Iterable[ValueRow] = ()
    checks: Sequence[CheckResult] = ()
    warnings: Sequence[Text] = ()
    headlines: Sequence[tuple[Text, ValueRow]] = ()
    """For the summary page."""
    files: Sequence[tuple[str, bytes]] = ()
    """What the study offers to write, such as points to analyse or a rule overlay."""
    assumptions: Sequence[Text] = ()


class Results:
    """The verdict, the checks and the values of one model."""

    def __init__(
        self,
        run: Run,
        studies: Sequence[StudyResult] = (),
        study_again: Callable[[Run], Sequence[StudyResult]] | None = None,
    ) -> None:
        """`study_again` runs the same studies on the model without its changes to the code."""
        self.run = run
        self.studies = tuple(studies)
        self._study_again = study_again

    @cached_property
    def _judged(self) -> Judged:
        return judge(self.run)

    @cached_property
    def not_covered(self) -> tuple[NotCovered, ...]:
        """List the requirements of the standards that no rule set of the model checks."""
        return tuple(not_covered(self.run, self._judged.rows))

    @cached_property
    def given_values(self) -> tuple[GivenValue, ...]:
        """List each given value beside its formula or limit, the furthest on the unsafe side first."""
        return tuple(given_values(self.run))

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        """List the departures, what overlays change in the built-in rules, and the settings."""
        return tuple(changes_of(self.run.calculation))

    @cached_property
    def verdict_without_changes(self) -> Verdict:
        """Give the verdict of the built-in rules, with no departure or overlay."""
        if all(change.kind == "set" for change in self.changes):
            return self.verdict
        try:
            calculation = without_changes(self.run.calculation)
        except InputError:  # the model cannot be checked without its overlay
            calculation = None
        if calculation is None:
            return "incomplete"
        run, studies = Run(calculation), self.studies
        if any(study.checks for study in studies):
            try:
                studies = tuple(self._study_again(run)) if self._study_again else ()
            except InputError:
                studies = ()
        verdict = Results(run, studies).verdict
        return "incomplete" if verdict == "pass" and len(studies) < len(self.studies) else verdict

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        """List every row of the checks, of the requirements not covered and of the studies, worst first."""
        rows = [*self._judged.rows, *(row for entry in self.not_covered for row in entry.rows)]
        rows += [row for study in self.studies for row in study.checks]
        return tuple(sorted(rows, key=lambda row: row.severity))

    @cached_property
    def verdict(self) -> Verdict:
        """Give the verdict on the whole model: "pass", "fail" or "incomplete"."""
        return verdict_of(
            (row.status for row in self.checks), any(any(study.values) for study in self.studies)
        )

    @cached_property
    def warnings(self) -> tuple[Text, ...]:
        """List what the engine, the readers and the studies found that the verdict's reader should know."""
        found = warnings_of(self.run, self._judged.rows, self.given_values, self.studies)
        return tuple(
            dict.fromkeys([*found, *self._judged.notices, *idle_references(self.run, self.not_covered)])
        )

    @cached_property
    def notices(self) -> tuple[Text, ...]:
        """List the warnings, and then what the rule sets say of this model beside their checks.

        A user's rule set that fails its own tests is named first.
        """
        rule_sets = self.run.calculation.rule_sets.values()
        due = (notice.text for rule_set in rule_sets for notice in due_notices(self.run, rule_set))
        tested = (each for each in rule_sets if each.ancestry.is_users)
        files = self.run.calculation.model.files
        failing = (_TESTS_FAIL.format(id=each.id) for each in tested if not passes_its_tests(each, files))
        return tuple(dict.fromkeys([*failing, *self.warnings, *due]))

    def rows(self, name: str | None = None) -> Iterator[ValueRow]:
        """Yield each row that has a number, of the rule sets and then the studies, for one name or all."""
        calculation = self.run.calculation
        for key, rule in calculation.rules.items():
            if rule.unit is not None and name in (None, rule.name):
                unit = rule.unit.in_currency(calculation.model.currency)
                axes = calculation.ordered(rule.signature.axes)
                for at, value, code in rows_of(self.run.field(key), axes, calculation.axes):
                    if not code:
                        yield ValueRow(*key, at, value, unit)
        yield from (row for study in self.studies for row in study.values if name in (None, row.name))

    def value(self, name: str, rule_set: str | None = None, **at: str) -> Quantity:
        """Give one value as a pint quantity: `results.value("H_required", pier="W1")`.

        Raises KeyError, with the reason, if there is no such value or several differ.
        """
        axes = self.run.calculation.axes
        rule_set = rule_set or (None if "study" in at else self._origin(name, at))

        def selected(row: ValueRow) -> bool:
            # A value that does not vary over an axis holds for each of its rows.
            agrees = (
                row.at[k] == v if k in row.at else k in axes and v in axes[k].labels for k, v in at.items()
            )
            return rule_set in (None, row.rule_set) and all(agrees)

        rows = [row for row in self.rows(name) if selected(row)]
        rows = [row for row in rows if "study" not in row.at] or rows
        faults = [] if "study" in at else self._faults(name, rule_set, at)
        if faults or not rows:
            raise KeyError(f"{name} has no value at {at}: {faults[0] if faults else self._why_no_row(name)}")
        if len({row.value for row in rows}) > 1:
            differing = sorted({k for row in rows for k in row.at if row.at[k] != rows[0].at.get(k)})
            choices = ", ".join(f"{key}=" for key in differing or ["rule_set"])
            raise KeyError(f"{name} has {len(rows)} values; choose one with {choices}")
        return Amount(rows[0].value / rows[0].unit.factor, rows[0].unit).quantity()

    def _origin(self, name: str, at: dict[str, str]) -> str | None:
        """Where one rule set takes a name over from another: the first that has the axes asked for."""
        calculation = self.run.calculation
        owners = [
            key
            for key, rule in calculation.rules.items()
            if key[1] == name and at.keys() <= rule.signature.axes
        ]
        for key in owners:
            borrowers = {used_by for used_by, _ in calculation.downstream([key], {})}
            if all(other in borrowers for other, _ in owners):
                return key[0]
        return None

    def _why_no_row(self, name: str) -> str:
        names = {key[1] for key in self.run.calculation.rules}
        names |= {row.name for study in self.studies for row in study.values}
        return "no row matches" if name in names else f"it is not defined{suggestion(name, names)}"

    def _faults(self, name: str, rule_set: str | None, at: dict[str, str]) -> list[str]:
        calculation = self.run.calculation
        return [
            str(explain_fault(code))
            for key, rule in calculation.rules.items()
            if key[1] == name and rule_set in (None, key[0])
            for labels, _, code in rows_of(
                self.run.field(key), calculation.ordered(rule.signature.axes), calculation.axes
            )
            if code and FAULT_STATUS[state_of(code)] != "not_applicable"
            if all(labels.get(axis, label) == label for axis, label in at.items())
        ]

    def to_json(self) -> dict[str, Any]:
        """Give the results as `codecheck check --json` prints them."""
        checks, values = [row.to_json() for row in self.checks], [row.to_json() for row in self.rows()]
        notices = [notice.en for notice in self.notices]
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "checks": checks,
            "values": values,
            "notices": notices,
            "not_covered": [entry.to_json() for entry in self.not_covered],
            "changes": [change.to_json() for change in self.changes],
            "verdict_without_changes": self.verdict_without_changes,
        }
