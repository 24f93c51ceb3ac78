"""Demand against capacity, to one of five statuses."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

import numpy as np

from ...core.text import Text
from ...formula.faults import ABSENT, State, flagged, merge, reasons_of, state_of, states
from ...formula.fields import FALSE, TRUE, Field, absences, apply, choose, name_all_missing
from ...formula.numbers import ROUNDING_SLACK
from ...rulesets.ruleset import Check, RuleSet
from ...units.symbols import ONE, Unit
from ..calculation import Calculation
from ..rows import gridded, listed, rows_of
from ..run import INAPPLICABLE, Run
from .signs import is_difference

Status = Literal["fail", "error", "not_checked", "pass", "not_applicable"]
Verdict = Literal["pass", "fail", "incomplete"]

WORST_FIRST: tuple[Status, ...] = ("fail", "error", "not_checked", "pass", "not_applicable")
STOPPED: tuple[Status, ...] = ("fail", "error", "not_checked")
"""The statuses with which a model cannot pass."""
FAULT_STATUS: dict[State, Status] = {
    State.MISSING: "not_checked",
    State.ERROR: "error",
    State.INAPPLICABLE: "not_applicable",
}
_NO_CAPACITY = Text("the capacity is zero or less", "저항값이 0 이하임")
_NO_ROWS = Text("the model has no row to check here", "검토할 행이 모델에 없음")
_NEGATIVE = Text(
    "the demand is negative and its size is over the capacity; take abs() of it in the rule, "
    'or add "signed: true" to the check if that sign is safe',
    "작용값이 음수이고 그 크기가 저항값보다 큼. 규칙에서 abs()를 취하거나, "
    '음의 값이 안전측이면 "signed: true"를 지정할 것',
)
_LACKS = Text("missing: {keys}", "미입력: {keys}")


@dataclass(frozen=True)
class CheckResult:
    rule_set: str
    id: str
    title: Text
    clause: Text
    at: dict[str, str]
    status: Status
    demand: float | None = None
    """In SI units, as is the capacity."""
    capacity: float | None = None
    unit: Unit = ONE
    reason: Text | None = None
    missing: tuple[str, ...] = ()
    elsewhere: Text | None = None
    """The document in which the engineer has checked it."""

    @property
    def is_far_negative(self) -> bool:
        """Tell whether it passes only by the sign of its demand, which is larger than the capacity."""
        return self.status == "pass" and (self.utilisation or 0) < -1 - ROUNDING_SLACK

    @property
    def utilisation(self) -> float | None:
        """Give demand over capacity, or None unless both are known and the capacity is positive."""
        if self.demand is None or self.capacity is None or self.capacity <= 0:
            return None
        return ratio if math.isfinite(ratio := self.demand / self.capacity) else None

    @property
    def severity(self) -> tuple[int, float, float]:
        """Give the key that sorts the worst first. Rows with no meaningful ratio go by their demand."""
        rank = WORST_FIRST.index(self.status)
        if self.utilisation is None or self.reason is not None:
            return rank, -math.inf, -(self.demand or 0) if self.status == "fail" else 0
        return rank, -self.utilisation, 0

    def to_json(self) -> dict[str, Any]:
        """Give the row as `check --json` prints it, with demand and capacity in the check's unit."""
        demand, capacity = (
            None if side is None else side / self.unit.factor for side in (self.demand, self.capacity)
        )
        row = {"rule_set": self.rule_set, "id": self.id, "clause": self.clause.en, "at": listed(self.at)}
        row |= {"status": self.status}
        numbers = {
            "demand": demand,
            "capacity": capacity,
            "unit": self.unit.text,
            "utilisation": self.utilisation,
        }
        reason = {"message": self.reason.en} if self.reason else {}
        missing = {"missing": list(self.missing)} if self.missing else {}
        elsewhere = {"elsewhere": self.elsewhere.en} if self.elsewhere else {}
        return {**row, **numbers, **reason, **missing, **elsewhere}


@dataclass(frozen=True)
class Outcome:
    """A check over all its rows and variants."""

    demand: Field
    capacity: Field
    passes: Field
    requirements: tuple[Field, ...]


def outcome(run: Run, rule_set: str, check: Check) -> Outcome:
    """Work a check's demand, capacity and requirements, and find where it passes, for all rows at once."""
    # The demand may be a costly search, which every reading and every sample would repeat.
    if _applies_nowhere(run, rule_set, check):
        return Outcome(INAPPLICABLE, INAPPLICABLE, INAPPLICABLE, (TRUE,) * len(check.requires))
    demand, capacity = run.evaluate(rule_set, check.demand), run.evaluate(rule_set, check.capacity)
    passes = apply(lambda d, c: (c > 0) & (d <= c * (1 + ROUNDING_SLACK)), demand, capacity)
    stated = (run.evaluate(rule_set, condition.formula) for condition in check.requires)
    # A requirement that does not apply is met; it must not take the whole check with it.
    requirements = tuple(
        choose(Field(states(each.fault) == State.INAPPLICABLE), TRUE, each) for each in stated
    )
    for met in reversed(requirements):
        passes = name_all_missing(choose(met, passes, FALSE), passes)
    if check.applies is not None:
        passes = choose(run.evaluate(rule_set, check.applies), passes, INAPPLICABLE)
    return Outcome(demand, capacity, passes, requirements)


def _applies_nowhere(run: Run, rule_set: str, check: Check) -> bool:
    """Rows of an inner axis may be absent, which only the demand would show, so those are always worked."""
    if check.applies is None or not set(check.axes) <= run.calculation.outer_axes:
        return False
    applies = run.evaluate(rule_set, check.applies)
    return applies.fault is None and not np.any(applies.data)


def explain_fault(code: int) -> Text | None:
    """Say why a cell has no value: by all the inputs that it lacks, or else by its first reason."""
    reasons = reasons_of(code)
    if state_of(code) == State.MISSING:
        return _LACKS.format(keys=", ".join(reason.en for reason in reasons))
    return reasons[0] if reasons else None


def check_results(run: Run, rule_set: str, check: Check) -> Iterator[CheckResult]:
    """Yield a check's rows, as the model is read. `judging.judge` also tries its other readings."""
    found = outcome(run, rule_set, check)
    yield from _signs_questioned(
        _rows(found, run, rule_set, check), run.calculation.rule_sets[rule_set], check
    )
    calculation, spec = run.calculation, check.spec
    unit = check.unit.in_currency(calculation.model.currency)
    for at in _left_out(found.passes, calculation.ordered(check.axes), calculation):
        yield CheckResult(
            rule_set, check.id, spec.title, spec.clause, at, "not_checked", unit=unit, reason=_NO_ROWS
        )


def stopped_rows(run: Run, rule_set: str, check: Check) -> list[CheckResult]:
    """List the rows that fail or cannot be checked, without the work of making all the others."""
    found = outcome(run, rule_set, check)
    state = states(found.passes.fault)
    is_clear = np.where(
        state == State.KNOWN, np.asarray(found.passes.data, bool), state >= State.INAPPLICABLE
    )
    if is_clear.all():
        return []
    stopped = Field(found.passes.data, merge(found.passes.fault, flagged(is_clear, ABSENT)))
    return list(_rows(replace(found, passes=stopped), run, rule_set, check))


def _signs_questioned(rows: Iterable[CheckResult], rule_set: RuleSet, check: Check) -> Iterator[CheckResult]:
    is_meant = cache(lambda: check.spec.signed or is_difference(check.demand, rule_set))
    for row in rows:
        yield (
            replace(row, status="not_checked", reason=_NEGATIVE)
            if row.is_far_negative and not is_meant()
            else row
        )


def _rows(found: Outcome, run: Run, rule_set: str, check: Check) -> Iterator[CheckResult]:
    calculation = run.calculation
    names = calculation.ordered(check.axes)
    unit = check.unit.in_currency(calculation.model.currency)

    def aligned(field: Field) -> Iterator[Any]:
        """The field's known values, on the rows that the check has."""
        known = np.asarray(True) if field.fault is None else field.fault == 0
        rows = rows_of(Field(np.where(known, field.data, None), found.passes.fault), names, calculation.axes)  # type: ignore[call-overload]
        return (value for _, value, _ in rows)

    columns = map(aligned, (found.demand, found.capacity, *found.requirements))
    for (at, passes, code), demand, capacity, *met in zip(
        rows_of(found.passes, names, calculation.axes), *columns, strict=True
    ):
        status: Status = FAULT_STATUS[state_of(code)] if code else "pass" if passes else "fail"
        reason = explain_fault(code) if code else None
        if status == "fail":
            unmet = (
                condition.otherwise for condition, holds in zip(check.requires, met, strict=True) if not holds
            )
            reason = next(unmet, _NO_CAPACITY if capacity is not None and capacity <= 0 else None)
        missing = tuple(key.en for key in reasons_of(code)) if status == "not_checked" else ()
        if status == "not_applicable":
            demand = capacity = None
        title, clause = check.spec.title, check.spec.clause
        yield CheckResult(
            rule_set, check.id, title, clause, at, status, demand, capacity, unit, reason, missing
        )


def _left_out(passes: Field, names: tuple[str, ...], calculation: Calculation) -> Iterator[dict[str, str]]:
    """Piers, sections and the like for which a check has no row at all. They must not just vanish."""
    if absences(passes) is None:
        return
    outer = [name for name in names if name in calculation.outer_axes]
    absent = gridded(passes.fault, names, calculation.axes)[..., 0] == ABSENT
    empty = absent.all(axis=tuple(number for number, name in enumerate(names) if name not in outer))
    for index in np.argwhere(empty).tolist():
        at = {name: calculation.axes[name].labels[number] for name, number in zip(outer, index, strict=True)}
        if at == listed(at):
            yield at


def verdict_of(statuses: Iterable[Status], studied: bool = False) -> Verdict:
    """Reduce statuses to a verdict: "fail" if any fails, else "incomplete" if any could not be checked.

    With no pass among them it is "incomplete" too, unless `studied` says that a study gave results.
    """
    found = set(statuses)
    if "fail" in found:
        return "fail"
    return "incomplete" if found & {"error", "not_checked"} or not (studied or "pass" in found) else "pass"
