"""Prove a formula's dimensions and find its axes, once, before any number is computed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from ..inputs import limits
from ..inputs.dimensions import ANGLE, PLAIN, Dimension
from ..inputs.errors import suggestion
from ..inputs.units import parse_unit
from .functions import BUILT_IN, OF_ANGLE, OF_ONE, OF_PLAIN, REDUCTIONS, TO_ANGLE, Method
from .syntax import (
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
from .tables import Table


@dataclass(frozen=True)
class Signature:
    sort: Literal["number", "text", "truth", "data"] = "number"
    dimension: Dimension | None = PLAIN
    """None for a bare 0, which is zero in any unit."""
    axes: frozenset[str] = frozenset()
    choices: frozenset[str] = frozenset()
    """For text: all that it can be, where that is known."""

    @classmethod
    def of(cls, unit: str) -> Signature:
        """From a unit, or from "text", "truth" or "data"."""
        return _SORTS[unit] if unit in _SORTS else cls("number", parse_unit(unit).dimension)

    def __str__(self) -> str:
        names = {"text": "text", "truth": "a condition", "data": "a data series"}
        return names.get(self.sort) or str(self.dimension or PLAIN)

    def accepts(self, other: Signature) -> bool:
        either_zero = self.dimension is None or other.dimension is None
        return self.sort == other.sort and (either_zero or self.dimension == other.dimension)


NUMBER, TRUTH, TEXT = Signature(), Signature("truth"), Signature("text")
_SORTS = {"text": TEXT, "truth": TRUTH, "data": Signature("data")}


@dataclass(frozen=True)
class Vocabulary:
    """What a formula may name."""

    names: Mapping[str, Signature]
    tables: Mapping[str, Table] = field(default_factory=dict)
    methods: Callable[[], Mapping[str, Method]] = dict
    axes: frozenset[str] = frozenset()

    def require_axis(self, name: str) -> str:
        if name not in self.axes:
            raise FormulaError(f'there is no axis "{name}" here{suggestion(name, sorted(self.axes))}')
        return name


def prove(node: Node, known: Vocabulary) -> Signature:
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
            return replace(_column(table, node.column), axes=frozenset(table.axes))
        case Unary("not", operand):
            return require(prove(operand, known), TRUTH, '"not"')
        case Unary():
            return _numbers("negate", prove(node.operand, known))
        case Binary():
            return _binary(node, prove(node.left, known), prove(node.right, known))
        case Choice():
            condition = require(prove(node.condition, known), TRUTH, '"if"')
            return over_all(
                alike("choose between", prove(node.then, known), prove(node.otherwise, known)), condition
            )
        case Call():
            return _call(node, known)


def require(found: Signature, wanted: Signature, user: str) -> Signature:
    if not wanted.accepts(found):
        raise FormulaError(f"{user} needs {wanted}, not {found}")
    return found


def over_all(result: Signature, *others: Signature) -> Signature:
    axes = result.axes.union(*[other.axes for other in others])
    return result if axes == result.axes else replace(result, axes=axes)


def alike(verb: str, *terms: Signature) -> Signature:
    if len(terms) == 1:
        return terms[0]
    result = next((term for term in terms if term.dimension is not None), terms[0])
    for term in terms:
        if not result.accepts(term):
            raise FormulaError(f"cannot {verb} {result} and {term}; check the formula and its units")
    choices = frozenset().union(*(t.choices for t in terms)) if all(t.choices for t in terms) else frozenset()
    return over_all(replace(result, choices=choices), *terms)


def _numbers(verb: str, *terms: Signature) -> Signature:
    for term in terms:
        if term.sort != "number":
            raise FormulaError(f"cannot {verb} {term}; a number is needed")
    return alike(verb, *terms)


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
        return over_all(TRUTH, _numbers("compare", left, right))
    if operator in ("+", "-"):
        return _numbers("add" if operator == "+" else "subtract", left, right)
    a, b = (_numbers("multiply or divide", side).dimension or PLAIN for side in (left, right))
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


def _column(table: Table, column: str) -> Signature:
    unit = table.units[column]
    return (
        Signature("number", unit.dimension) if unit else replace(TEXT, choices=frozenset(table.cells(column)))
    )


def _count(node: Call, count: int) -> None:
    if len(node.arguments) != count:
        raise FormulaError(f"{node.function}() takes {count} argument{'s' * (count > 1)}")


def _call(node: Call, known: Vocabulary) -> Signature:
    name = node.function
    reduces = name in REDUCTIONS and bool(node.over or name not in ("max", "min"))
    if not reduces and (
        node.where or node.by or node.empty or (node.over and name in set(BUILT_IN) - {"curve"})
    ):
        raise FormulaError(f"{name}() does not take over=, where=, by= or empty= here")
    if name in ("lookup", "interpolate"):
        return _look_up(node, known)
    terms = [prove(argument, known) for argument in node.arguments]
    if reduces:
        return _reduction(node, terms, known)
    if name in ("max", "min", "first"):
        if len(terms) < 2:
            raise FormulaError(f"{name}() takes two or more values" + (", or over=axis" * (name != "first")))
        return alike("choose between", *terms) if name == "first" else _numbers("compare", *terms)
    if name == "given":
        _count(node, 1)
        return over_all(TRUTH, *terms)
    if name == "atan2":
        _count(node, 2)
        return replace(_numbers("compare", *terms), dimension=ANGLE)
    if name == "curve":
        _count(node, 3)
        _numbers("compare", terms[0], terms[1])
        return over_all(
            _along(node, over_all(_numbers("interpolate", terms[2]), terms[1]), terms[:1]), terms[0]
        )
    if name in OF_ONE:
        _count(node, 1)
        return _function(name, _numbers(f"take {name}() of", terms[0]))
    return _method(node, terms, known)


def _function(name: str, term: Signature) -> Signature:
    dimension = term.dimension or PLAIN
    if name in OF_PLAIN or name in TO_ANGLE or (name in OF_ANGLE and dimension != ANGLE):
        require(term, NUMBER, f"{name}()")
    if name in ("sqrt", "abs"):
        return replace(term, dimension=dimension ** Fraction(1, 2) if name == "sqrt" else dimension)
    return replace(term, dimension=ANGLE if name in TO_ANGLE else PLAIN)


def _along(node: Call, listed: Signature, single: Sequence[Signature] = ()) -> Signature:
    """The signature left when the axes of over= are used up."""
    if not node.over:
        raise FormulaError(f"{node.function}() needs over=axis")
    for axis in node.over:
        if axis not in listed.axes:
            raise FormulaError(f'nothing here varies over "{axis}"{suggestion(axis, sorted(listed.axes))}')
        if any(axis in term.axes for term in single):
            raise FormulaError(f'a single-valued argument of {node.function}() varies over "{axis}"')
    return replace(listed, axes=listed.axes - set(node.over))


def _reduction(node: Call, terms: list[Signature], known: Vocabulary) -> Signature:
    name = node.function
    _count(node, 2 if name == "at_max" else 1)
    if name in ("any", "all", "product"):
        require(terms[0], NUMBER if name == "product" else TRUTH, f"{name}()")
    else:
        _numbers(f"take {name}() of", terms[-1])
    whole = over_all(terms[0], *terms)
    if node.where is not None:
        whole = over_all(whole, require(prove(node.where, known), TRUTH, "where="))
    over_every_axis = name in ("any", "all") and not node.over
    result = replace(whole, axes=frozenset()) if over_every_axis else _along(node, whole)
    if node.empty is not None:
        result = alike("choose between", result, prove(node.empty, known))
    if node.by is not None:
        group = require(prove(node.by, known), TEXT, "by=")
        result = over_all(result, whole, group)
    return result


def _look_up(node: Call, known: Vocabulary) -> Signature:
    target, *keys = node.arguments or (None,)
    if not isinstance(target, Column) or not keys:
        raise FormulaError(f"write {node.function}(table.column, key, ...)")
    table = _table(target, known)
    if len(keys) > list(table.units).index(target.column):
        raise FormulaError(f"too many keys: they match the columns before {target.column}, in order")
    terms = [prove(key, known) for key in keys if key is not None]
    for term, column in zip(terms, table.units, strict=False):
        require(term, _column(table, column), f"the column {column}")
    if len({row[: len(keys)] for row in table.rows}) < len(table.rows):
        raise FormulaError(f"these keys match several rows of {table.name}; give more keys")
    result = _column(table, target.column)
    if node.function == "interpolate":
        _numbers("interpolate", terms[-1])
        _numbers("interpolate", result)
    return over_all(result, *terms)


def _method(node: Call, terms: list[Signature], known: Vocabulary) -> Signature:
    methods = known.methods()
    if node.function not in methods:
        hint = (
            '; write "ln" or "log10"'
            if node.function == "log"
            else suggestion(node.function, [*BUILT_IN, *methods])
        )
        raise FormulaError(f'there is no function "{node.function}"{hint}')
    method = methods[node.function]
    _count(node, len(method.arguments))
    named = dict(zip(method.arguments, terms, strict=True))
    for argument, unit in method.arguments.items():
        require(named[argument], Signature.of(unit), f"{argument} in {node.function}()")
    result = over_all(Signature.of(method.result), *terms)
    if not method.along and not node.over:
        return result
    return _along(node, result, [term for argument, term in named.items() if argument not in method.along])
