"""What fails: a rule set's check, or a formula that falls below zero."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace

from ... import mechanics
from ...core.errors import quoted, suggestion
from ...engine.calculation import PARAMETERS, Calculation
from ...formula.proving.proof import Vocabulary, prove
from ...formula.reading.parsing import parse
from ...formula.signatures import Signature
from ...formula.syntax import Binary, Call, Label, Node, names_in, walk
from ...rulesets.proving.parsing import At
from ...rulesets.ruleset import Check


@dataclass(frozen=True)
class Subject:
    rule_set: str
    formula: Node
    signature: Signature
    own_names: frozenset[str] = frozenset()
    """Those that the study gives, which hide the model's."""
    check: Check | None = None

    def formulas(self) -> list[Node]:
        """List the margin's formula, and for a check also those of its `applies` and its requirements."""
        if self.check is None:
            return [self.formula]
        conditions = (self.check.applies, *(condition.formula for condition in self.check.requires))
        return [self.formula, *(each for each in conditions if each is not None)]


def check_subject(name: str, rule_set: str | None, calculation: Calculation) -> Subject:
    """Find a check by its name, and take its capacity less its demand as the margin.

    Raises FieldError if no rule set has it, or if several do and none is named.
    """
    owners = _rule_sets(rule_set, calculation)
    with At("check"):
        checks = {
            (owner, check.id): check
            for owner in owners
            for check in calculation.rule_sets[owner].checks.values()
        }
        found = [key for key in checks if name in (key[1], ".".join(key))]
        if not found:
            hint = suggestion(name, [key[1] for key in checks]) or '; list its rule set under "rules"'
            raise ValueError(f"there is no check {quoted(name)}{hint}")
        check = checks[_only([key[0] for key in found]), found[0][1]]
    margin = Binary("-", check.capacity, check.demand)
    return Subject(found[0][0], margin, Signature("number", check.unit.dimension, check.axes), check=check)


def formula_subject(
    text: str,
    own: Mapping[str, Signature],
    rule_set: str | None,
    calculation: Calculation,
    key: str = "limit_state",
) -> Subject:
    """Parse and prove a formula that is below zero at failure, in the rule set whose values it uses.

    `own` has the names that the study gives, which hide the model's. A fault is placed at `key`.
    """
    owners = _rule_sets(rule_set, calculation)
    with At(key):
        formula = parse(text)
        owner = rule_set or _owner(formula, {*own, *calculation.parameters}, owners, calculation)
        known = (
            Vocabulary({}, {}, mechanics.methods)
            if owner == PARAMETERS
            else calculation.rule_sets[owner].vocabulary
        )
        values = {
            name: rule.signature for (holder, name), rule in calculation.rules.items() if holder == owner
        }
        for node in walk(formula):
            for axis in (
                node.over if isinstance(node, Call) else [node.axis] if isinstance(node, Label) else []
            ):
                if axis not in calculation.axes:
                    raise ValueError(f"there is no axis {quoted(axis)}{suggestion(axis, calculation.axes)}")
        signature = prove(formula, replace(known, names={**calculation.parameters, **values, **own}))
        if signature.sort != "number":
            raise ValueError('write a number that is below zero at failure, such as "R - S"')
    return Subject(owner, formula, signature, frozenset(own))


def _rule_sets(named: str | None, calculation: Calculation) -> list[str]:
    if named is not None and named not in calculation.rule_sets:
        with At("rule_set"):
            raise ValueError(
                f"the model has no rule set {quoted(named)}{suggestion(named, calculation.rule_sets)}"
            )
    return [named] if named else list(calculation.rule_sets)


def _owner(formula: Node, known: Container[str], owners: list[str], calculation: Calculation) -> str:
    wanted = [name for name in names_in(formula) if name not in known]
    if not wanted or not owners:
        return PARAMETERS
    counts = {owner: sum((owner, name) in calculation.rules for name in wanted) for owner in owners}
    best = [owner for owner in owners if counts[owner] == max(counts.values())]
    # Where none has every name, proving the formula in the nearest one says which is missing.
    return _only(best) if counts[best[0]] == len(wanted) else best[0]


def _only(owners: list[str]) -> str:
    if len(owners) > 1:
        raise ValueError(f'{" and ".join(owners)} each have this; say which under "rule_set"')
    return owners[0]
