"""Whether a check's author meant a negative demand to be safe, or merely forgot its sign."""

from __future__ import annotations

from ...formula.proving.proof import prove
from ...formula.signatures import NUMBER
from ...formula.syntax import Binary, Call, Choice, Name, Node, Unary, walk
from ...rulesets.ruleset import Cases, RuleSet


def is_difference(node: Node, rule_set: RuleSet) -> bool:
    """Tell whether a formula's sign comes from a subtraction written in it, as in uplift less weight."""
    frontier, seen = [node], {node}
    while frontier:
        part = frontier.pop()
        if isinstance(part, Binary) and part.operator == "-":
            return True
        # -N turns a compression into an uplift, but -w L² / 8 is a hogging moment.
        if isinstance(part, Unary) and part.operator == "-" and not _is_worked_out(part.operand, rule_set):
            return True
        fresh = [each for each in _signed_parts(part, rule_set) if each not in seen]
        frontier += fresh
        seen.update(fresh)
    return False


def _is_worked_out(node: Node, rule_set: RuleSet) -> bool:
    """Tell whether a formula multiplies two quantities, as a force by its arm."""
    products = (part for part in walk(node) if isinstance(part, Binary) and part.operator == "*")
    return any(len(_with_units(each.left, each.right, rule_set)) == 2 for each in products)


def _with_units(left: Node, right: Node, rule_set: RuleSet) -> list[Node]:
    return [side for side in (left, right) if not NUMBER.accepts(prove(side, rule_set.vocabulary))]


def _signed_parts(node: Node, rule_set: RuleSet) -> list[Node]:
    match node:
        case Name(name) if isinstance(definition := rule_set.rules[name].definition, Cases):
            return [branch.formula for branch in definition.branches]
        case Binary("+", left, right) | Choice(_, left, right):
            return [left, right]
        case Binary("/", left, _):
            return [left]
        case Binary("*", left, right):
            # A plain factor such as (1 - k) scales a force, and does not give it its sign.
            with_units = _with_units(left, right, rule_set)
            if len(with_units) == 2:
                return [side.operand if isinstance(side, Unary) else side for side in with_units]
            return with_units or [left, right]
        case Call("sum" | "mean" | "max" | "min" | "first" | "at_max", arguments):
            return list(arguments)
    return []
