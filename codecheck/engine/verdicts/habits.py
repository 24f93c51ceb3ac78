"""Numbers that a spreadsheet would read otherwise: a unit converted in the formula, or a bare percentage.

Here every value carries its unit, so `A_s * f / 1000` is a thousandth of the force, and `rho > 2` compares
with 200 %. Either may be meant, so the rules are also worked as a spreadsheet would take them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TypeGuard

from ...core.text import Text
from ...formula.reading.source import as_source
from ...formula.syntax import COMPARISONS, Binary, Call, Choice, Name, Node, Number, Unary, with_children
from ...rulesets.ruleset import Branch, Cases, Check, Condition, Rule, RuleSet
from ...units.symbols import Unit, parse_unit

AS_IN_A_SPREADSHEET = Text(
    "this is meant as in a spreadsheet: {places}", "다음을 스프레드시트의 식처럼 읽음: {places}"
)
WRITE_THE_UNITS = Text(
    "units are converted for you, so remove the factor, or write the number with its unit, as in 2[%]",
    "단위는 자동으로 환산되므로 환산계수를 지우거나 2[%]와 같이 수에 단위를 붙일 것",
)
_KEEPS_UNIT = ("abs", "max", "min", "sum", "mean", "first", "at_max")


def as_in_a_spreadsheet(rule_set: RuleSet) -> tuple[RuleSet, list[str]]:
    """Give a rule set with its user's formulas read that way, and the parts of them that change."""
    if not rule_set.ancestry.is_users:
        return rule_set, []
    reader, is_own = _Reader(rule_set), rule_set.ancestry.is_users_entry
    rules = {name: reader.rule(each) if is_own(name) else each for name, each in rule_set.rules.items()}
    checks = {name: reader.check(each) if is_own(name) else each for name, each in rule_set.checks.items()}
    omissions = {
        name: replace(each, needed=reader.optional(each.needed)) if is_own(name) else each
        for name, each in rule_set.omissions.items()
    }
    return replace(rule_set, rules=rules, checks=checks, omissions=omissions), reader.changed


class _Reader:
    def __init__(self, rule_set: RuleSet) -> None:
        self.units = {name: rule.unit for name, rule in rule_set.rules.items()}
        self.changed: list[str] = []

    def rule(self, rule: Rule) -> Rule:
        definition = rule.definition
        if isinstance(definition, Cases):
            unit = rule.unit if rule.spec.unit else None
            definition = Cases(tuple(self._branch(branch, unit) for branch in definition.branches))
        valid = self._conditions(rule.valid)
        return replace(rule, definition=definition, applies=self.optional(rule.applies), valid=valid)

    def check(self, check: Check) -> Check:
        demand, capacity = (self._unconverted(side, check.unit) for side in (check.demand, check.capacity))
        both = self._percentages(Binary("<=", demand, capacity))
        assert isinstance(both, Binary)
        applies, requires = self.optional(check.applies), self._conditions(check.requires)
        return replace(check, demand=both.left, capacity=both.right, applies=applies, requires=requires)

    def optional(self, formula: Node | None) -> Node | None:
        return None if formula is None else self._percentages(formula)

    def _conditions(self, conditions: tuple[Condition, ...]) -> tuple[Condition, ...]:
        return tuple(replace(each, formula=self._percentages(each.formula)) for each in conditions)

    def _branch(self, branch: Branch, unit: Unit | None) -> Branch:
        branch = replace(branch, when=self.optional(branch.when))
        if branch.fitted_units:
            return branch
        return replace(branch, formula=self._percentages(self._unconverted(branch.formula, unit)))

    def _percentages(self, node: Node) -> Node:
        """Read a bare number beside a percentage as one, and drop a percentage's division by 100."""
        node = with_children(node, self._percentages)
        match node:
            case Binary("/", left, Number(magnitude=100) as right) if self._is_percentage(left):
                other = node if right.unit.text else left
            case Binary(operator, left, right) if operator in (*COMPARISONS, "+", "-"):
                other = Binary(operator, *self._side_by_side((left, right)))
            case Call("max" | "min", arguments):
                other = replace(node, arguments=self._side_by_side(arguments))
            case _:
                other = node
        if other != node:
            self.changed.append(as_source(node))
        return other

    def _side_by_side(self, terms: tuple[Node, ...]) -> tuple[Node, ...]:
        if not any(map(self._is_percentage, terms)):
            return terms
        return tuple(
            replace(term, unit=parse_unit("%")) if _is_bare(term) and term.magnitude > 1 else term
            for term in terms
        )

    def _is_percentage(self, node: Node) -> bool:
        unit = self.units.get(node.name) if isinstance(node, Name) else None
        return unit is not None and unit.text == "%"

    def _unconverted(self, formula: Node, unit: Unit | None) -> Node:
        """Undo a power of ten that is just what turns the terms' own units into that of the result."""
        size = self._size_of_unit(formula)
        if unit is None or size is None or math.isclose(size, unit.factor):
            return formula
        factors = list(_powers_of_ten(formula))
        needed = size / unit.factor
        if not any(math.isclose(each, needed) for each in (*factors, math.prod(factors))):
            return formula
        self.changed.append(as_source(formula))
        return Binary("/", formula, Number(f"{needed:g}", needed))

    def _size_of_unit(self, node: Node) -> float | None:
        """Give the size, in SI units, of the unit that a formula has when each name keeps its own."""
        match node:
            case Name(name):
                unit = self.units.get(name)
                return unit.factor if unit else None
            case Number():
                return node.unit.factor
            case Binary("*" | "/" as operator, left, right):
                return self._product((left, 1), (right, 1 if operator == "*" else -1))
            case Binary("**", base, Number(magnitude=power)) if abs(power) < 10:
                return self._product((base, power))
            case Call("sqrt", (radicand,)):
                return self._product((radicand, 0.5))
            case Binary("+" | "-", first, _) | Unary("-", first) | Choice(_, first, _):
                return self._size_of_unit(first)
            case Call(function, arguments) if function in _KEEPS_UNIT:
                return self._size_of_unit(arguments[0])
        return 1.0 if isinstance(node, Call) and not node.over else None

    def _product(self, *terms: tuple[Node, float]) -> float | None:
        product = 1.0
        for node, power in terms:
            size = self._size_of_unit(node)
            if size is None or not 1e-30 < size < 1e30:
                return None
            product *= size**power
        return product


def _is_bare(node: Node) -> TypeGuard[Number]:
    return isinstance(node, Number) and not node.unit.text


def _powers_of_ten(node: Node) -> Iterator[float]:
    """Yield the bare powers of ten by which a whole formula is multiplied."""
    match node:
        case Binary("*", left, right):
            yield from (*_powers_of_ten(left), *_powers_of_ten(right))
        case Binary("/", left, right):
            yield from (*_powers_of_ten(left), *(1 / each for each in _powers_of_ten(right)))
        case Binary("**", Number(magnitude=10), Number(magnitude=power)) if abs(power) < 30:
            yield 10.0**power
        case Number(magnitude=number) if _is_bare(node) and number > 0 and math.log10(number) % 1 == 0:
            yield number
