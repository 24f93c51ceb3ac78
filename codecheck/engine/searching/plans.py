"""How each `with`, solve, integral and peak must be worked, from what its trial reaches."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...core import limits
from ...core.errors import InputError
from ...core.ordering import in_order
from ...core.tree import location_of, node_at
from ...formula.proving.proof import prove
from ...formula.syntax import Call, Node, names_in, walk
from ...rulesets.ruleset import OverRange, Rule, Solve

if TYPE_CHECKING:
    from ..calculation import Calculation, Key


@dataclass(frozen=True)
class SearchPlan:
    row_by_row: tuple[str, ...]
    """The axes whose rows are worked one at a time.

    A depth that runs through each layer in turn must not be taken apart by a sum over the layers.
    """
    holds_right: bool | None = False
    """Whether the right side of a solve's condition keeps the value that it has in the model.

    It is None where the rule does not say, and either may be meant.
    """
    has_effect: bool = True


def plan_search(key: Key, rule: Rule, calculation: Calculation) -> SearchPlan:
    """Plan a rule that gives other values to some names."""
    varied = {
        same for each in calculation.keys(key[0], rule.varies()) for same in calculation.same_inputs(each)
    }
    moving = calculation.downstream(varied, {})
    carried = _carried_axes(key, rule, calculation) & rule.signature.axes
    reduced: set[str] = set()
    if carried:
        between = (moving - varied) & _upstream([key], calculation)
        for owner, name in {key, *between}:
            names = {*rule.varies(), *(each for rule_set, each in moving if rule_set == owner)}
            reduced |= _reduced_axes(calculation.rules[owner, name], names)
    row_by_row = calculation.ordered(carried & reduced)
    if not isinstance(rule.definition, Solve):
        return SearchPlan(row_by_row)
    left, right = (
        set(calculation.keys(key[0], names_in(side))) & moving
        for side in (rule.definition.left, rule.definition.right)
    )
    # A target that is worked out from the left side, such as half its present value, is a fixed one.
    is_target = not right or bool((left - varied) & _upstream(list(right), calculation))
    holds_right = rule.definition.spec.hold
    if holds_right is None and (is_target or not left):
        holds_right = is_target
    return SearchPlan(row_by_row, holds_right, bool(left or (right and not holds_right)))


def _upstream(keys: list[Key], calculation: Calculation) -> set[Key]:
    return set(in_order(keys, calculation.uses.__getitem__))


def _carried_axes(key: Key, rule: Rule, calculation: Calculation) -> set[str]:
    """The axes that the new values bring to names that do not otherwise vary over them."""
    rule_set = calculation.rule_sets[key[0]]
    given: list[tuple[str, Node]] = list(rule.replacing.items())
    if isinstance(rule.definition, OverRange):
        given += [(rule.definition.spec.over, bound) for bound in rule.definition.between]
    carried: set[str] = set()
    for name, formula in given:
        target = rule_set.rules.get(name)
        natural = target.signature.axes - target.added_axes if target else frozenset()
        carried |= prove(formula, rule_set.vocabulary).axes - natural
    return carried


def _reduced_axes(rule: Rule, moving: set[str]) -> set[str]:
    parts = (part for formula in rule.formulas() if formula is not None for part in walk(formula))
    calls = (part for part in parts if isinstance(part, Call) and moving.intersection(names_in(part)))
    return {axis for call in calls for axis in call.over}


def measure_searches(order: list[Key], calculation: Calculation) -> dict[Key, int]:
    """Count the points that each solve, integral or `with` holds at once for each row.

    A search repeats whatever lies between its trial and its criterion, other searches included, so their
    points multiply. Raises InputError where searches nest too deeply.
    """
    depths: dict[Key, int] = {}
    points: dict[Key, int] = {}
    searches_used: dict[Key, set[Key]] = {}
    for key in order:
        rule, used = calculation.rules.get(key), calculation.uses[key]
        if rule and rule.replacing:  # what a `with` puts in is worked once, outside the search
            inside = calculation.keys(key[0], names_in(*rule.own_formulas()))
            used = tuple(each for each in used if not inside or each in inside)
        searches_used[key] = {
            found for each in used for found in (*searches_used[each], each) if found in depths
        }
        if rule is None or not rule.varies():
            continue
        varied = calculation.keys(key[0], rule.varies())
        repeated = calculation.downstream(
            (same for each in varied for same in calculation.same_inputs(each)), {}
        )
        inner = searches_used[key] & repeated
        depths[key] = 1 + max((depths[each] for each in inner), default=0)
        points[key] = _own_points(rule) * max((points[each] for each in inner), default=1)
        if depths[key] > limits.NESTED_SEARCHES:
            location = location_of(node_at(calculation.rule_sets[key[0]].tree, ("values", key[1])))
            message = f"solve, integral and with may nest {limits.NESTED_SEARCHES} deep; simplify this"
            raise InputError.at(location, message, f"values.{key[1]}")
    return points


def _own_points(rule: Rule) -> int:
    if not isinstance(rule.definition, OverRange):
        return 1
    return 2 * rule.definition.spec.points * (len(rule.definition.spec.between) - 1)
