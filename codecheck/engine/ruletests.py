"""Run the test cases that a rule set carries."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce

from ..core.errors import InputError, quoted, suggestion
from ..core.files import Files
from ..core.text import Text
from ..core.tree import locate, location_of
from ..formula.faults import state_of
from ..formula.fields import UNLISTED, Field
from ..formula.numbers import significant, unit_label
from ..model.declarations import Declarations
from ..model.loading import load_model
from ..rulesets.compiling import load_rule_set
from ..rulesets.proving.parsing import At
from ..rulesets.ruleset import RuleSet
from ..rulesets.schema import TestSpec
from ..units.quantities import parse_amount
from .binding.departures import replacement
from .calculation import Calculation
from .changes import named_keys, rows_named, split_rows
from .rows import rows_of
from .run import Run
from .verdicts.checks import FAULT_STATUS, CheckResult, explain_fault
from .verdicts.coverage import not_covered
from .verdicts.judging import judge

_MODEL = "test model"
_LOOSEST_TOLERANCE = 0.25


@dataclass(frozen=True)
class Comparison:
    subject: str
    expected: str
    computed: str
    agrees: bool


@dataclass(frozen=True)
class TestResult:
    name: Text
    source: Text
    tolerance: float
    comparisons: tuple[Comparison, ...]

    @property
    def passed(self) -> bool:
        """Tell whether every result of the test case agrees with what was expected."""
        return all(comparison.agrees for comparison in self.comparisons)


def run_tests(rule_set: RuleSet, files: Files) -> Iterator[TestResult]:
    """Run each test case of a rule set in turn. Raises InputError at one that cannot be run."""
    companions: dict[str, RuleSet] = {}
    for number, test in enumerate(rule_set.spec.tests):
        try:
            comparisons = tuple(_compare_all(test, rule_set, files, companions))
        except (ValueError, InputError) as error:
            location, written = locate(rule_set.tree, ("tests", number, *getattr(error, "path", ())))
            raise InputError.at(location, str(error), written) from None
        yield TestResult(test.name, test.source, test.tolerance, comparisons)


def passes_its_tests(rule_set: RuleSet, files: Files) -> bool:
    """Tell whether every test case of a rule set can be run, and agrees."""
    try:
        return all(result.passed for result in run_tests(rule_set, files))
    except InputError:
        return False


def _compare_all(
    test: TestSpec, rule_set: RuleSet, files: Files, companions: dict[str, RuleSet]
) -> Iterator[Comparison]:
    text = json.dumps({"format": 1, "project": {"title": "test"}, **test.model}, ensure_ascii=False)
    references = test.model.get("rules")
    references = [str(each) for each in references] if isinstance(references, list) else []
    for reference in references:
        if reference not in companions and reference not in rule_set.lineage:
            companions[reference] = load_rule_set(reference, files, location_of(test.model))
    others = [companions[reference] for reference in references if reference in companions]
    declared = reduce(Declarations.joined, (each.declared for each in others), rule_set.declared)
    model = load_model(_MODEL, Files(None, {_MODEL: text.encode()}), declare=lambda *_: declared)
    run = Run(Calculation(model, [*others, rule_set]))
    given: dict[str, Field] = {}
    for name, written in test.given.items():
        with At("given", name):
            if name not in rule_set.rules:
                raise ValueError(f"{quoted(name)} is not defined{suggestion(name, rule_set.rules)}")
            given[name] = run.evaluate(rule_set.id, replacement(written, rule_set.rules[name], rule_set, {}))

    def prepare(bound: Run) -> Run:
        return bound.replacing(rule_set.id, given)

    run = prepare(run)
    if test.tolerance >= _LOOSEST_TOLERANCE:
        # It would accept a wrong result. "tolerance: 1" is usually meant as 1 %.
        remedy = f'under {_LOOSEST_TOLERANCE:.0%}, with its sign as in "1 %"'
        yield Comparison("tolerance", remedy, f"{test.tolerance:.0%}", False)
    for subject, expected in test.expect.items():
        with At("expect", subject):
            found = list(_found(subject, expected, test.tolerance, rule_set, run, prepare))
        wrong = [computed for computed, agrees in found if not agrees]
        yield Comparison(
            subject, expected, (wrong or [found[0][0] if found else "no row"])[0], bool(found) and not wrong
        )


def _needed_rows(name: str, run: Run) -> list[CheckResult]:
    rule_sets = run.calculation.rule_sets.values()
    covering = [(s.id, c.id) for s in rule_sets for c in s.checks.values() if name in (c.id, *c.spec.covers)]
    entries = not_covered(run, judge(run, covering).rows)
    return [row for entry in entries if entry.id == name for row in entry.rows]


def _found(
    subject: str, expected: str, tolerance: float, rule_set: RuleSet, run: Run, prepare: Callable[[Run], Run]
) -> Iterator[tuple[str, bool]]:
    """What each selected row came to, and whether that is what was expected."""
    calculation = run.calculation
    name, labels = split_rows(subject)
    check = rule_set.checks.get(name.removesuffix(".utilisation"))
    if check is not None and (name not in rule_set.rules or expected in ("pass", "fail")):
        at = rows_named(labels, check.axes, calculation)
        for row in judge(run, [(rule_set.id, check.id)], prepare).rows:
            if at.items() <= row.at.items():
                if name == check.id or row.utilisation is None:
                    yield row.status, row.status == expected
                else:
                    yield _number(row.utilisation, expected, tolerance)
        return
    if name in rule_set.omissions and (name not in rule_set.rules or expected in FAULT_STATUS.values()):
        at = rows_named(labels, rule_set.omissions[name].axes, calculation)
        statuses = [row.status for row in _needed_rows(name, run) if at.items() <= row.at.items()]
        yield from ((status, status == expected) for status in statuses or ["not_applicable"])
        return
    yield from _found_value(name, labels, expected, tolerance, rule_set, run)


def _found_value(
    name: str, labels: list[str], expected: str, tolerance: float, rule_set: RuleSet, run: Run
) -> Iterator[tuple[str, bool]]:
    calculation = run.calculation
    keys = named_keys(name if "." in name else f"{rule_set.id}.{name}", calculation)
    if not keys:
        raise ValueError(
            f"{quoted(name)} is not defined{suggestion(name, [*rule_set.rules, *rule_set.checks])}"
        )
    rule = calculation.rules[keys[0]]
    at = rows_named(labels, rule.signature.axes, calculation)
    axes = calculation.ordered(rule.signature.axes)
    rows = [
        row for row in rows_of(run.field(keys[0]), axes, calculation.axes) if at.items() <= row[0].items()
    ]
    for _, value, code in [row for row in rows if UNLISTED not in row[0].values()] or rows:
        if code:
            status = FAULT_STATUS[state_of(code)]
            yield (
                status if status == expected else f"{status} ({explain_fault(code) or 'no value'})",
                status == expected,
            )
        elif rule.unit is None or expected in FAULT_STATUS.values():
            yield (
                (written := str(value).lower() if isinstance(value, bool) else str(value)),
                written == expected,
            )
        else:
            parse_amount(expected, rule.unit)
            yield _number(value, expected, tolerance)


def _number(value: float, expected: str, tolerance: float) -> tuple[str, bool]:
    amount = parse_amount(expected)
    allowed = tolerance * abs(amount.si) or 1e-12 * amount.unit.factor
    computed = f"{significant(value / amount.unit.factor, 5)} {unit_label(amount.unit)}".strip()
    return computed, abs(value - amount.si) <= allowed
