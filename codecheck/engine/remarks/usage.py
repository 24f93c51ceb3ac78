"""Which rules, cases, tables and assumptions a calculation really relied on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...formula.faults import Array, State, states
from ...formula.reading.parsing import parse
from ...formula.syntax import Binary, Call, Column, Node, Truth, names_in, walk
from ...rulesets.ruleset import Branch, Cases, Given, OverRange, Rule, RuleSet, Solve
from ...rulesets.schema import Cited, InputSpec, NoticeSpec
from ..binding.arrays import mask_at
from ..calculation import Key
from ..rows import holds, known_rows
from ..run import Run

_WEAKEST_FIRST = ("unconfirmed", "secondary", "derived", "primary")


@dataclass(frozen=True)
class Usage:
    rules: dict[str, tuple[Branch, ...]]
    """Each rule that has a value somewhere or that a search evaluates, with the cases taken."""
    tables: tuple[str, ...]
    methods: tuple[str, ...]
    assumptions: tuple[Text, ...]
    notices: tuple[NoticeSpec, ...]
    cited: tuple[Cited, ...]
    """The checks, values and tables used, each with the weakest basis among the cases taken."""

    @property
    def unconfirmed(self) -> tuple[Cited, ...]:
        """List the rules used for which no source was seen."""
        return tuple(each for each in self.cited if each.basis == "unconfirmed")


def usage_of(run: Run, rule_set: RuleSet, checked: set[str]) -> Usage:
    """Find the rules, cases, tables, methods and assumptions of a rule set that a run relied on.

    `checked` names the checks that passed or failed in some row.
    """
    searched = _inside_searches(run, rule_set)
    rules: dict[str, tuple[Branch, ...]] = {}
    assumptions: list[Text | None] = []
    formulas: list[Node | None] = [
        node for name in checked for node in (rule_set.checks[name].demand, rule_set.checks[name].capacity)
    ]
    cited: list[Cited] = [check.spec for name, check in rule_set.checks.items() if name in checked]
    for name, rule in rule_set.rules.items():
        key = (rule_set.id, name)
        rows = known_rows(run.field(key))
        if not rows.any() and key not in searched:
            continue
        kept = np.asarray(True)
        for departed in run.calculation.departures.get(key, ()):
            kept = kept & ~mask_at(departed.spec.at, run.calculation.axes)
        rows = rows & kept
        taken = rules[name] = _taken(run, key, rule, rows, set())
        if key in searched:
            applicable = states(run.field(key).fault) < State.INAPPLICABLE
            rules[name] = _taken(run, key, rule, applicable & kept, searched)
        if isinstance(rule.definition, Given) and isinstance(rule.spec, InputSpec):
            lacking = states(run.supplied(rule_set.id, rule.definition, key).fault) == State.MISSING
            assumptions.append(rule.spec.assumption if (lacking & rows).any() else None)
        elif isinstance(rule.spec, Cited):
            relied = taken or rules[name]
            assumptions += [branch.spec.assumption for branch in taken]
            formulas += (
                [branch.formula for branch in relied]
                if isinstance(rule.definition, Cases)
                else rule.formulas()
            )
            bases = {branch.spec.basis or rule.spec.basis for branch in relied}
            if relied or not isinstance(rule.definition, Cases):
                weakest = next((basis for basis in _WEAKEST_FIRST if basis in bases), rule.spec.basis)
                cited.append(rule.spec.model_copy(update={"basis": weakest}))
    parts = [part for formula in formulas if formula is not None for part in walk(formula)]
    read = {part.table for part in parts if isinstance(part, Column)}
    if rule_set.spec.combinations:
        read |= {rule_set.spec.combinations.factors, rule_set.spec.combinations.loads}
    tables = tuple(name for name in rule_set.tables if name in read)
    called = dict.fromkeys(part.function for part in parts if isinstance(part, Call))
    cited += [rule_set.spec.tables[name] for name in tables]
    return Usage(
        rules,
        tables,
        tuple(name for name in called if name in rule_set.vocabulary.methods()),
        tuple(dict.fromkeys(filter(None, assumptions))),
        due_notices(run, rule_set),
        tuple(cited),
    )


def due_notices(run: Run, rule_set: RuleSet) -> tuple[NoticeSpec, ...]:
    """List a rule set's notices that have no condition, or whose condition holds in some row."""
    return tuple(
        notice
        for notice in rule_set.spec.notices.values()
        if notice.when is None or holds(run.evaluate(rule_set.id, parse(notice.when))).any()
    )


def _taken(run: Run, key: Key, rule: Rule, rows: Array, varying: set[Key]) -> tuple[Branch, ...]:
    """A condition on something in `varying` may go either way."""
    if not isinstance(rule.definition, Cases):
        return ()
    inner, taken = run.within(key[0], rule), []
    for branch in rule.definition.branches:
        may, must = _outcomes(inner, key[0], branch.when or Truth(True), varying)
        if (rows & may).any():
            taken.append(branch)
        rows = rows & ~must
    return tuple(taken)


def _outcomes(run: Run, rule_set: str, condition: Node, varying: set[Key]) -> tuple[Array, Array]:
    """The rows where a condition may hold, and those where it must."""
    if not varying.intersection(run.calculation.keys(rule_set, names_in(condition))):
        here = holds(run.evaluate(rule_set, condition))
        return here, here
    if isinstance(condition, Binary) and condition.operator in ("and", "or"):
        join = np.logical_and if condition.operator == "and" else np.logical_or
        left, right = (_outcomes(run, rule_set, side, varying) for side in (condition.left, condition.right))
        return join(left[0], right[0]), join(left[1], right[1])
    return np.asarray(True), np.asarray(False)


def _inside_searches(run: Run, rule_set: RuleSet) -> set[Key]:
    """The rules that a solve or an integral re-evaluates, perhaps down other cases than the model's own."""
    calculation, inside = run.calculation, set()
    for name, rule in rule_set.rules.items():
        if (
            isinstance(rule.definition, Solve | OverRange)
            and known_rows(run.field((rule_set.id, name))).any()
        ):
            changed = calculation.downstream(calculation.keys(rule_set.id, rule.varies()), {})
            frontier = list(calculation.keys(rule_set.id, names_in(*rule.formulas())))
            seen = {(rule_set.id, name)}
            while frontier:
                key = frontier.pop()
                state = states(run.field(key).fault)
                if key in changed and key not in seen and (state < State.INAPPLICABLE).any():
                    seen.add(key)
                    frontier += calculation.uses[key]
            inside |= seen
    return inside
