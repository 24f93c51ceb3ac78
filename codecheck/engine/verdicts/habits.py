"""Numbers that a spreadsheet would read otherwise: a unit converted in the formula, or a bare percentage.

Here every value carries its unit, so `A_s * f / 1000` is a thousandth of the force, and `rho > 2` compares
with 200 %. Either may be meant, so the rules are also worked as a spreadsheet would take them.
"""

from __future__ import annotations

import math
from collections.abc import Container, Iterator
from dataclasses import replace

from ...core.text import Text
from ...formula.reading.source import as_source
from ...formula.syntax import (
    COMPARISONS,
    Binary,
    Call,
    Choice,
    Column,
    Name,
    Node,
    Number,
    Unary,
    with_children,
)
from ...rulesets.ruleset import Branch, Cases, Check, Condition, Rule, RuleSet
from ...units.symbols import Unit, parse_unit, usual_unit

AS_IN_A_SPREADSHEET = Text(
    "this is meant as in a spreadsheet: {places}", "다음을 스프레드시트의 식처럼 읽음: {places}"
)
WRITE_THE_UNITS = Text(
    "units are converted for you, so remove a converting factor, and give each percentage its unit",
    "단위는 자동으로 환산되므로 환산계수는 지우고 백분율에는 단위를 붙일 것",
)
_KEEPS_UNIT = ("abs", "max", "min", "sum", "mean", "first", "at_max")
_PER_CENT = parse_unit("%")


def as_in_a_spreadsheet(rule_set: RuleSet, percentages: Container[str]) -> tuple[RuleSet, list[str]]:
    """Give a rule set with its user's formulas read that way, and the parts of them that change.

    `percentages` names the inputs that the model gives with a % sign.
    """
    reader, is_own = _Reader(rule_set, percentages), rule_set.ancestry.is_users_entry
    rules = {name: reader.rule(each) if is_own(name) else each for name, each in rule_set.rules.items()}
    checks = {name: reader.check(each) if is_own(name) else each for name, each in rule_set.checks.items()}
    omissions = {
        name: replace(each, needed=reader.optional(each.needed)) if is_own(name) else each
        for name, each in rule_set.omissions.items()
    }
    return replace(rule_set, rules=rules, checks=checks, omissions=omissions), reader.changed


class _Reader:
    def __init__(self, rule_set: RuleSet, percentages: Container[str]) -> None:
        self.percentages = percentages
        self.units_in_use = [rule.unit for rule in rule_set.rules.values()]
        self.units_in_use += [check.unit for check in rule_set.checks.values()]
        self.rules, self.tables = rule_set.rules, rule_set.vocabulary.tables
        self.changed: list[str] = []

    def rule(self, rule: Rule) -> Rule:
        definition = rule.definition
        if isinstance(definition, Cases):
            wanted = self._sizes_meant(rule)
            definition = Cases(tuple(self._branch(branch, wanted) for branch in definition.branches))
        valid = self._conditions(rule.valid)
        return replace(rule, definition=definition, applies=self.optional(rule.applies), valid=valid)

    def _sizes_meant(self, rule: Rule) -> list[float]:
        """A value that states no unit may be meant in any that the rule set has for its dimension."""
        if rule.unit is None or rule.spec.unit is not None:
            return [rule.unit.factor] if rule.unit else []
        units = (usual_unit(rule.unit.dimension), *self.units_in_use)
        return list(dict.fromkeys(u.factor for u in units if u and u.dimension == rule.unit.dimension))

    def check(self, check: Check) -> Check:
        both = self._percentages(Binary("<=", check.demand, check.capacity))
        assert isinstance(both, Binary)
        demand, capacity = (self._unconverted(side, [check.unit.factor]) for side in (both.left, both.right))
        applies, requires = self.optional(check.applies), self._conditions(check.requires)
        return replace(check, demand=demand, capacity=capacity, applies=applies, requires=requires)

    def optional(self, formula: Node | None) -> Node | None:
        return None if formula is None else self._read(formula, [])

    def _conditions(self, conditions: tuple[Condition, ...]) -> tuple[Condition, ...]:
        return tuple(replace(each, formula=self._read(each.formula, [])) for each in conditions)

    def _branch(self, branch: Branch, wanted: list[float]) -> Branch:
        branch = replace(branch, when=self.optional(branch.when))
        return branch if branch.fitted_units else replace(branch, formula=self._read(branch.formula, wanted))

    def _read(self, formula: Node, wanted: list[float]) -> Node:
        return self._unconverted(self._percentages(formula), wanted)

    # Percentages

    def _percentages(self, node: Node) -> Node:
        """Read a bare number beside a percentage as one, and cancel a percentage's division by 100."""
        written, node = node, with_children(node, self._percentages)
        whole = Number("100", 100, _PER_CENT)
        match node:
            case Binary("/", left, right) if _is_bare(right, 100) and self._has_percentage(left):
                other: Node = Binary("/", left, whole)
            case Binary("*", left, right) if _is_bare(left, 0.01) and self._has_percentage(right):
                other = Binary("/", right, whole)
            case Binary("*", left, right) if _is_bare(right, 0.01) and self._has_percentage(left):
                other = Binary("/", left, whole)
            case Binary(operator, left, right) if operator in (*COMPARISONS, "+", "-"):
                other = Binary(operator, *self._side_by_side((left, right)))
            case Call("max" | "min", arguments):
                other = replace(node, arguments=self._side_by_side(arguments))
            case Call("lookup" | "interpolate", (Column() as column, *keys)):
                other = replace(node, arguments=(column, *self._as_table_keys(column, keys)))
            case _:
                other = node
        if other != node:
            self.changed.append(as_source(written))
        return other

    def _side_by_side(self, terms: tuple[Node, ...]) -> tuple[Node, ...]:
        if not any(map(self._is_percentage, terms)):
            return terms
        one = Number("1", 1, _PER_CENT)
        return tuple(Binary("*", term, one) if self._greatest_bare(term) > 1 else term for term in terms)

    def _as_table_keys(self, column: Column, keys: list[Node]) -> Iterator[Node]:
        """A column of plain numbers that run past 1 may hold the percentages that are looked up in it."""
        table = self.tables[column.table]
        for key, heading in zip(keys, table.units, strict=False):
            is_doubtful = self._is_percentage(key) and self._greatest_bare(Column(table.name, heading)) > 1
            yield Binary("/", key, Number("1", 1, _PER_CENT)) if is_doubtful else key

    def _greatest_bare(self, node: Node) -> float:
        """Give the greatest of the typed numbers without a unit that a term stands for, or zero."""
        match node:
            case Number() if not node.unit.text:
                return node.magnitude
            case Column(table, heading) if (unit := self.tables[table].units[heading]) and not unit.text:
                return float(max(self.tables[table].cells(heading), default=0))
            case Call("lookup" | "interpolate", (column, *_)):
                return self._greatest_bare(column)
            case Choice(_, then, otherwise):
                return max(self._greatest_bare(then), self._greatest_bare(otherwise))
            case Name(name) if name in self.rules and not self.rules[name].spec.unit:
                definition = self.rules[name].definition
                branches = definition.branches if isinstance(definition, Cases) else ()
                return max((self._greatest_bare(each.formula) for each in branches), default=0)
        return 0

    def _is_percentage(self, node: Node) -> bool:
        if isinstance(node, Binary) and node.operator in ("+", "-"):
            return self._is_percentage(node.left) or self._is_percentage(node.right)
        return isinstance(node, Name) and self._unit_of(node) == _PER_CENT

    def _has_percentage(self, node: Node) -> bool:
        """Tell whether a product has a percentage among its factors."""
        if isinstance(node, Binary) and node.operator == "*":
            return self._has_percentage(node.left) or self._has_percentage(node.right)
        return self._is_percentage(node)

    # Conversions of units

    def _unconverted(self, node: Node, wanted: list[float]) -> Node:
        """Undo each power of ten that is just what turns a term's own unit into one that is wanted.

        `wanted` holds the sizes of such units, in SI units: that of the result, and that of a term to
        which this one is added or with which it is compared.
        """
        match node:
            case Binary(operator, left, right) if operator in (*COMPARISONS, "+", "-"):
                return Binary(operator, *self._in_one_unit((left, right), wanted))
            case Choice(condition, then, otherwise):
                return Choice(self._unconverted(condition, []), *self._in_one_unit((then, otherwise), wanted))
            case Unary("-", operand):
                return replace(node, operand=self._unconverted(operand, wanted))
            case Call(function, arguments) if function in _KEEPS_UNIT and function != "at_max":
                where = node.where and self._unconverted(node.where, [])
                return replace(node, arguments=self._in_one_unit(arguments, wanted), where=where)
            case Call("lookup" | "interpolate", (Column() as column, *keys)):
                units = self.tables[column.table].units.values()
                pairs = zip(keys, units, strict=False)
                read = (self._unconverted(key, [unit.factor] if unit else []) for key, unit in pairs)
                return replace(node, arguments=(column, *read))
        inner = with_children(node, lambda child: self._unconverted(child, []))
        size, factors = self._size_of_unit(node), list(_powers_of_ten(node))
        for needed in (size / each for each in wanted if size and not math.isclose(size, each)):
            if any(math.isclose(each, needed) for each in (*factors, math.prod(factors))):
                self.changed.append(as_source(node))
                return Binary("/", inner, Number(f"{needed:g}", needed))
        return inner

    def _in_one_unit(self, terms: tuple[Node, ...], wanted: list[float]) -> tuple[Node, ...]:
        if (leading := _unscaled(terms)) is not None and (size := self._size_of_unit(leading)):
            wanted = [size, *wanted]
        return tuple(self._unconverted(term, wanted) for term in terms)

    def _size_of_unit(self, node: Node) -> float | None:
        """Give the size, in SI units, of the unit that a formula has when each name keeps its own."""
        match node:
            case Name() | Number() | Column():
                unit = self._unit_of(node)
                return unit.factor if unit else None
            case Binary("*" | "/" as operator, left, right):
                return self._product((left, 1), (right, 1 if operator == "*" else -1))
            case Binary("**", base, exponent) if (power := _constant(exponent)) and abs(power) < 30:
                return self._product((base, power))
            case Call("sqrt", (radicand,)):
                return self._product((radicand, 0.5))
            case Call("lookup" | "interpolate", (column, *_)):
                return self._size_of_unit(column)
        if terms := _terms_of(node):
            return self._size_of_unit(_unscaled(terms) or terms[0])
        return 1.0 if isinstance(node, Call) and not node.over else None

    def _unit_of(self, node: Name | Number | Column) -> Unit | None:
        if isinstance(node, Name) and node.name in self.percentages:
            return _PER_CENT
        if isinstance(node, Name):
            return self.rules[node.name].unit if node.name in self.rules else None
        return node.unit if isinstance(node, Number) else self.tables[node.table].units[node.column]

    def _product(self, *terms: tuple[Node, float]) -> float | None:
        product = 1.0
        for node, power in terms:
            size = self._size_of_unit(node)
            if size is None or not 1e-30 < size < 1e30:
                return None
            product *= size**power if abs(power * math.log10(size)) < 60 else 1
        return product


def _constant(node: Node) -> float | None:
    match node:
        case Number(magnitude=number):
            return number
        case Unary("-", Number(magnitude=number)):
            return -number
    return None


def _is_bare(node: Node, magnitude: float) -> bool:
    return isinstance(node, Number) and not node.unit.text and node.magnitude == magnitude


def _terms_of(node: Node) -> tuple[Node, ...]:
    """List the parts of a sum, a choice or an extreme, which all have the unit of the whole."""
    match node:
        case Binary("+" | "-", left, right) | Choice(_, left, right):
            return left, right
        case Unary("-", operand):
            return (operand,)
        case Call(function, arguments) if function in _KEEPS_UNIT:
            return arguments[:1] if function == "at_max" else arguments
    return ()


def _unscaled(terms: tuple[Node, ...]) -> Node | None:
    """Find the first term that has no power of ten. A bare zero has any unit, and so shows none."""
    return next((term for term in terms if not any(_powers_of_ten(term)) and not _is_bare(term, 0)), None)


def _powers_of_ten(node: Node) -> Iterator[float]:
    """Yield the bare powers of ten by which a whole formula is multiplied."""
    match node:
        case Binary("*", left, right):
            yield from (*_powers_of_ten(left), *_powers_of_ten(right))
        case Binary("/", left, right):
            yield from (*_powers_of_ten(left), *(1 / each for each in _powers_of_ten(right)))
        case Binary("**", base, exponent) if power := _constant(exponent):
            yield from _raised(base, power)
        case Call("sqrt", (radicand,)):
            yield from _raised(radicand, 0.5)
        case Number(magnitude=number) if not node.unit.text and 1e-30 < number < 1e30 and number != 1:
            if math.log10(number) % 1 == 0:
                yield number
            elif thousands := [each for each in (1e3, 1e6, 1e9, 1e12) if number % each == 0]:
                yield thousands[-1]  # 8e6 is the 8 of a formula and the million of a conversion
        case _ if (terms := _terms_of(node)) and _unscaled(terms) is None:
            yield from _powers_of_ten(next((term for term in terms if not _is_bare(term, 0)), terms[0]))


def _raised(base: Node, power: float) -> Iterator[float]:
    return (each**power for each in _powers_of_ten(base) if abs(power * math.log10(each)) < 30)
