"""Prove a formula's dimensions and find its axes, once, before any number is computed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ...core import limits
from ...core.errors import suggestion
from ...units.dimensions import PLAIN, TEMPERATURE, TEMPERATURE_DIFFERENCE
from ..functions import FUNCTIONS
from ..methods import Method
from ..reading.slips import function_hint
from ..signatures import (
    NUMBER,
    TRUTH,
    Signature,
    alike,
    alike_numbers,
    column_signature,
    over_all,
    require,
    without_axes,
)
from ..syntax import (
    COMPARISONS,
    Binary,
    Call,
    Choice,
    Column,
    FormulaError,
    Label,
    Name,
    Node,
    Number,
    Truth,
    Unary,
    Word,
)
from ..tables import Table
from .dimension_rules import Operands


@dataclass(frozen=True)
class Vocabulary:
    """What a formula may name."""

    names: Mapping[str, Signature]
    tables: Mapping[str, Table] = field(default_factory=dict)
    methods: Callable[[], Mapping[str, Method]] = dict
    axes: frozenset[str] = frozenset()
    ordered_axes: frozenset[str] = frozenset()

    def require_axis(self, name: str) -> str:
        """Refuse a name that is no axis here."""
        if name not in self.axes:
            raise FormulaError(f'there is no axis "{name}" here{suggestion(name, sorted(self.axes))}')
        return name


def prove(node: Node, known: Vocabulary) -> Signature:
    """Find what a formula gives, or raise FormulaError if its parts do not fit."""
    match node:
        case Number():
            return Signature("number", node.unit.dimension if node.magnitude or node.unit.text else None)
        case Word():
            return Signature("text", choices=frozenset([node.text]))
        case Truth():
            return TRUTH
        case Label():
            return Signature("text", axes=frozenset([known.require_axis(node.axis)]))
        case Name():
            if node.name not in known.names:
                raise FormulaError(f'"{node.name}" is not defined{suggestion(node.name, known.names)}')
            return known.names[node.name]
        case Column():
            table = _table(node, known)
            if not table.axes:
                raise FormulaError(f"{node.table} has no axes; read it with lookup() or interpolate()")
            return replace(column_signature(table, node.column), axes=frozenset(table.axes))
        case Unary("not", operand):
            return require(prove(operand, known), TRUTH, '"not"')
        case Unary():
            return alike_numbers("negate", prove(node.operand, known))
        case Binary():
            return _binary(node, prove(node.left, known), prove(node.right, known))
        case Choice():
            condition = require(prove(node.condition, known), TRUTH, '"if"')
            return over_all(
                alike("choose between", prove(node.then, known), prove(node.otherwise, known)), condition
            )
        case Call():
            return _call(node, known)


def _binary(node: Binary, left: Signature, right: Signature) -> Signature:
    operator = node.operator
    if operator in ("and", "or"):
        return over_all(require(left, TRUTH, f'"{operator}"'), require(right, TRUTH, f'"{operator}"'))
    if operator in ("==", "!=", "in") and left.sort != "data":
        alike("compare", left, right)
        for word, other in ((node.left, right), (node.right, left)):
            if isinstance(word, Word) and other.choices and word.text not in other.choices:
                raise FormulaError(
                    f'"{word.text}" can never match{suggestion(word.text, sorted(other.choices))}'
                )
        return over_all(TRUTH, left, right)
    if operator in COMPARISONS:
        return over_all(TRUTH, alike_numbers("compare", left, right))
    if operator in ("+", "-"):
        return _sum_or_difference(operator, left, right)
    a, b = (alike_numbers("multiply or divide", side).dimension or PLAIN for side in (left, right))
    if operator != "**":
        return over_all(Signature("number", a * b if operator == "*" else a / b), left, right)
    require(right, NUMBER, "an exponent")
    exponent = _constant(node.right)
    if exponent is not None and abs(exponent) > limits.POWER:
        raise FormulaError(f"a power may be at most {limits.POWER}")
    if a == PLAIN:
        return over_all(NUMBER, left, right)
    if exponent is None:
        raise FormulaError(
            f'the power of {a} must be a written number; or declare the units under "empirical"'
        )
    return over_all(Signature("number", a**exponent), left)


def _sum_or_difference(operator: str, left: Signature, right: Signature) -> Signature:
    """Two temperatures differ by a temperature difference, and one moved by a difference is a temperature."""
    pair = (left.dimension, right.dimension)
    if pair == (TEMPERATURE, TEMPERATURE) and operator == "-":
        return over_all(Signature("number", TEMPERATURE_DIFFERENCE), left, right)
    if pair == (TEMPERATURE, TEMPERATURE_DIFFERENCE) or (
        pair == (TEMPERATURE_DIFFERENCE, TEMPERATURE) and operator == "+"
    ):
        return over_all(Signature("number", TEMPERATURE), left, right)
    return alike_numbers("add" if operator == "+" else "subtract", left, right)


def _constant(node: Node) -> Fraction | None:
    match node:
        case Number():
            return Fraction(node.magnitude * node.unit.factor).limit_denominator(10**6)
        case Unary("-", operand):
            return None if (value := _constant(operand)) is None else -value
        case Binary("/", left, right):
            above, below = _constant(left), _constant(right)
            return above / below if above is not None and below else None
    return None


def _table(node: Column, known: Vocabulary) -> Table:
    if node.table not in known.tables:
        raise FormulaError(f'there is no table "{node.table}"{suggestion(node.table, known.tables)}')
    table = known.tables[node.table]
    if node.column not in table.units:
        raise FormulaError(
            f'{node.table} has no column "{node.column}"{suggestion(node.column, table.units)}'
        )
    return table


def _call(node: Call, known: Vocabulary) -> Signature:
    function = FUNCTIONS.get(node.function)
    if function is None:
        return _method(node, known)
    _require_options(node, function.options, known)
    if node.names:
        raise FormulaError(f'{node.function}() does not take "{node.names[0]}="; give its values in order')
    arguments, column = node.arguments, None
    if function.reads_table:
        if len(arguments) < 2 or not isinstance(read := arguments[0], Column):
            raise FormulaError(f"write {node.function}(table.column, key, ...)")
        arguments, column = arguments[1:], (_table(read, known), read.column)
    terms = [prove(argument, known) for argument in arguments]
    options = {option: prove(part, known) for option, part in node.options().items()}
    return function.dimensions(Operands(node, terms, options, column))


def _require_options(node: Call, allowed: Sequence[str], known: Vocabulary) -> None:
    axes = ["before"] if node.before else ["over"] if node.over else []
    for option in (*axes, *node.options()):
        if option not in allowed:
            raise FormulaError(f'{node.function}() does not take "{option}="')
    if node.before and known.require_axis(node.over[0]) not in known.ordered_axes:
        raise FormulaError(f'the rows of "{node.over[0]}" have no order; declare their list "ordered: true"')


def _method(node: Call, known: Vocabulary) -> Signature:
    methods = known.methods()
    if node.function not in methods:
        hint = function_hint(node.function, [*FUNCTIONS, *methods])
        raise FormulaError(f'there is no function "{node.function}"{hint}')
    method = methods[node.function]
    _require_options(node, ["over"], known)
    terms = node.matched(list(method.arguments), [prove(argument, known) for argument in node.arguments])
    for argument, unit in method.arguments.items():
        require(terms[argument], Signature.of(unit), f"{argument} in {node.function}()")
    result = over_all(Signature.of(method.result), *terms.values())
    if not method.along and not node.over:
        return result
    return without_axes(node, result, *(term for name, term in terms.items() if name not in method.along))
