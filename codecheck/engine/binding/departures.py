"""A model's departures, proved against the values that they replace."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import InputError, Problem, quoted, suggestion
from ...formula.fields import Axis
from ...formula.proving.proof import prove
from ...formula.signatures import Signature, require
from ...formula.syntax import Node, Word
from ...model.list_rows import no_such_row
from ...model.loading import Model
from ...model.root import Departure
from ...rulesets.proving.parsing import At, quantity_or_formula
from ...rulesets.ruleset import Rule, RuleSet


@dataclass(frozen=True)
class Departed:
    number: int
    spec: Departure
    rule_set: str
    formula: Node


def replacement(text: str, rule: Rule, rule_set: RuleSet, parameters: Mapping[str, Signature]) -> Node:
    """Parse and prove a quantity or a formula that is to stand for `rule`.

    It may use the model's parameters. Raises ValueError if it does not fit.
    """
    known = replace(rule_set.vocabulary, names={**parameters, **rule_set.vocabulary.names})
    choices = rule.signature.choices
    if rule.signature.sort == "text" and text not in known.names and '"' not in text:
        if choices and text not in choices:
            raise ValueError(f"{quoted(text)} is not allowed{suggestion(text, sorted(choices))}")
        return Word(text)
    if text.strip() == rule.name and rule.name in parameters:
        raise ValueError(f"{rule.name} here is the rule's own value; give the parameter another name")
    formula = quantity_or_formula({"true": "True", "false": "False"}.get(text, text), known.names)
    found = require(prove(formula, known), rule.signature, rule.name)
    if extra := found.axes - rule.signature.axes:
        axis = min(extra)
        raise ValueError(
            f"{rule.name} has one value for every {axis}; reduce this, as in max(..., over={axis})"
        )
    return formula


def require_rows(at: Mapping[str, str], rule: Rule, axes: Mapping[str, Axis]) -> None:
    """Refuse an `at` that names an axis which the rule lacks, or a row which does not exist."""
    for axis, label in at.items():
        if axis not in rule.signature.axes:
            raise ValueError(
                f"{rule.name} does not vary over {quoted(axis)}{suggestion(axis, rule.signature.axes)}"
            )
        if label not in axes[axis].labels:
            raise ValueError(no_such_row(axis, label, axes[axis].labels))


def prove_departures(
    model: Model, rule_sets: Sequence[RuleSet], parameters: Mapping[str, Signature], axes: Mapping[str, Axis]
) -> list[Departed]:
    """Prove each departure in every rule set that it applies to. Raises InputError with all the faults."""
    departed: list[Departed] = []
    problems: list[Problem] = []
    for number, spec in enumerate(model.description.departures):
        try:
            for rule_set in _owners(spec, rule_sets):
                rule = rule_set.rules[spec.value]
                with At("at"):
                    require_rows(spec.at, rule, axes)
                with At("use"):
                    formula = replacement(spec.use, rule, rule_set, parameters)
                if any(
                    (d.rule_set, d.spec.value, d.spec.at) == (rule_set.id, spec.value, spec.at)
                    for d in departed
                ):
                    raise ValueError(f"{spec.value} is already replaced above; keep one departure")
                departed.append(Departed(number + 1, spec, rule_set.id, formula))
        except ValueError as error:
            problems += model.problem(
                ("departures", number, *getattr(error, "path", ())), str(error)
            ).problems
    if problems:
        raise InputError(problems)
    return departed


def _owners(spec: Departure, rule_sets: Sequence[RuleSet]) -> list[RuleSet]:
    with At("rule_set"):
        named = [rule_set for rule_set in rule_sets if spec.rule_set in (None, rule_set.id)]
        if spec.rule_set and not named:
            raise ValueError(
                f"the model does not use this{suggestion(spec.rule_set, [r.id for r in rule_sets])}"
            )
    with At("value"):
        owners = [rule_set for rule_set in named if spec.value in rule_set.rules]
        if not owners:
            hint = suggestion(spec.value, [name for rule_set in named for name in rule_set.rules])
            raise ValueError(f"no rule set here has a value {quoted(spec.value)}{hint}")
        if len({owner.rules[spec.value].title.en for owner in owners}) > 1:
            ids = ", ".join(owner.id for owner in owners)
            raise ValueError(f'{spec.value} means different things in {ids}; add "rule_set"')
    return owners
