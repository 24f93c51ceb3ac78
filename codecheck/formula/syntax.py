"""Formula text to the one tree that is proved, evaluated and printed.

The syntax is a whitelisted part of Python's, read with `ast` and never run: rule sets arrive inside
other people's PDFs.
"""

from __future__ import annotations

import ast
import keyword
import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from ..inputs import limits
from ..inputs.errors import quoted
from ..inputs.units import ONE, Unit, parse_unit


class FormulaError(ValueError):
    """A fault in a formula. Its reader adds the file and line."""


@dataclass(frozen=True)
class Number:
    text: str
    magnitude: float
    unit: Unit = ONE


@dataclass(frozen=True)
class Word:
    text: str


@dataclass(frozen=True)
class Truth:
    holds: bool


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Column:
    table: str
    column: str


@dataclass(frozen=True)
class Unary:
    operator: str
    operand: Node


@dataclass(frozen=True)
class Binary:
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Choice:
    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Node, ...]
    over: tuple[str, ...] = ()
    where: Node | None = None
    by: Node | None = None
    empty: Node | None = None


@dataclass(frozen=True)
class Label:
    """`label(axis)`: each row's name, as text."""

    axis: str


Node: TypeAlias = Number | Word | Truth | Name | Column | Unary | Binary | Choice | Call | Label

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PI = Number("π", math.pi)

_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or"},
    **dict(zip((ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq), COMPARISONS, strict=True)),
}
_NUMBER = re.compile(
    r"""("[^"]*"|'[^']*')|(?<![\w.])((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[([^\]"'\\]*)\])?"""
)
_NUMBER_CALL = "_number"
_DIGITS_AROUND_COMMA = re.compile(r"(?<![\w.])([0-9]+),([0-9]+)(?![0-9.])")


def is_name(text: str) -> bool:
    return text.isidentifier() and not keyword.iskeyword(text) and text[0] != "_" and text != "pi"


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(
            f"a formula may have {limits.FORMULA_CHARACTERS} characters; name some of its parts"
        )
    if "#" in re.sub(r""""[^"]*"|'[^']*'""", "", text):
        raise FormulaError('"#" has no meaning in a formula; remove it')
    # Numbers pass through `ast` as text, so that they print as they were written.
    marked = _NUMBER.sub(
        lambda m: m[1] or f'{_NUMBER_CALL}("{m[2]}", "{m[3] or ""}")', " ".join(text.split())
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(marked, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(
            f"{quoted(text)} is not a formula; check the brackets, write * for times, and a unit as 45[deg]"
        ) from None
    node = _node(tree.body, 0)
    _refuse_decimal_comma(text, node)
    return node


def _refuse_decimal_comma(text: str, node: Node) -> None:
    """`max(0,5 * x, y)` would be read as the greatest of three values.

    A call of two values cannot be misread so, and nor can a formula that has no space after any comma and
    a decimal point elsewhere.
    """
    bare = re.sub(r""""[^"]*"|'[^']*'""", "", text)
    has_long_list = any(
        isinstance(part, Call) and part.function in ("min", "max", "first") and len(part.arguments) > 2
        for part in walk(node)
    )
    writes_points = bool(re.search(r"[0-9]\.[0-9]", bare)) and ", " not in bare
    for match in _DIGITS_AROUND_COMMA.finditer(bare):
        whole, fraction = match.groups()
        if (len(fraction) > 1 and fraction[0] == "0") or (has_long_list and not writes_points):
            raise FormulaError(
                f'"{match[0]}" has a comma between digits; write a decimal as {whole}.{fraction}, thousands '
                "with no separator, and a space after a comma that separates two values"
            )


def _node(source: ast.AST, depth: int) -> Node:
    if depth > limits.FORMULA_DEPTH:
        raise FormulaError(
            f"the formula is nested more than {limits.FORMULA_DEPTH} deep; name some of its parts"
        )

    def inner(child: ast.AST) -> Node:
        return _node(child, depth + 1)

    match source:
        case ast.Call(ast.Name("_number"), [ast.Constant(str(text)), ast.Constant(str(unit))], []):
            return _number(text, unit)
        case ast.Constant(str(text)):
            return Word(text)
        case ast.Constant(bool(holds)):
            return Truth(holds)
        case ast.Name("pi"):
            return PI
        case ast.Name(name) if is_name(name):
            return Name(name)
        case ast.Attribute(ast.Name(table), column):
            return Column(table, column)
        case ast.UnaryOp(ast.USub() | ast.Not() as operator, operand):
            return Unary("-" if isinstance(operator, ast.USub) else "not", inner(operand))
        case ast.BinOp(_, ast.BitXor(), _):
            raise FormulaError('write a power with "**", not "^"')
        case ast.BinOp(left, binary, right) if type(binary) in _OPERATORS:
            return Binary(_OPERATORS[type(binary)], inner(left), inner(right))
        case ast.BoolOp(logic, values):
            return _joined(_OPERATORS[type(logic)], [inner(value) for value in values])
        case ast.Compare(left, [ast.In()], [ast.Tuple(options) | ast.List(options)]) if options:
            subject = inner(left)
            return _joined("or", [Binary("==", subject, inner(option)) for option in options])
        case ast.Compare(ast.Constant(str(word)), [ast.In()], [several]):
            return Binary("in", Word(word), inner(several))
        case ast.Compare(left, operators, rest) if all(type(each) in _OPERATORS for each in operators):
            terms = [inner(term) for term in (left, *rest)]
            pairs = zip(operators, terms, terms[1:], strict=False)
            return _joined("and", [Binary(_OPERATORS[type(each)], a, b) for each, a, b in pairs])
        case ast.IfExp(test, body, otherwise):
            return Choice(inner(test), inner(body), inner(otherwise))
        case ast.Call(ast.Name("label"), [ast.Name(axis)], []):
            return Label(axis)
        case ast.Call(ast.Name(function), arguments, keywords):
            options_given = {str(option.arg): option.value for option in keywords}
            over = _axes(options_given.pop("over")) if "over" in options_given else ()
            if unknown := set(options_given) - {"where", "by", "empty"}:
                raise FormulaError(f'"{min(unknown)}=" is not known; use over=, where=, by= or empty=')
            extras = {key: inner(value) for key, value in options_given.items()}
            return Call(function, tuple(map(inner, arguments)), over, **extras)
    raise FormulaError("a formula holds only numbers, names, + - * / **, comparisons, if/else and functions")


def _number(text: str, unit: str) -> Number:
    try:
        number = Number(text, float(text), parse_unit(unit))
    except ValueError as error:
        raise FormulaError(str(error)) from None
    if not math.isfinite(number.magnitude * number.unit.factor):
        raise FormulaError(f"{quoted(text)} is too large")
    return number


def _joined(operator: str, terms: list[Node]) -> Node:
    # Halving keeps a long chain shallow.
    if len(terms) == 1:
        return terms[0]
    half = (len(terms) + 1) // 2
    return Binary(operator, _joined(operator, terms[:half]), _joined(operator, terms[half:]))


def _axes(source: ast.expr) -> tuple[str, ...]:
    items = source.elts if isinstance(source, ast.Tuple | ast.List) else [source]
    names = tuple(item.id for item in items if isinstance(item, ast.Name))
    if not names or len(set(names)) != len(items):
        raise FormulaError("over= takes an axis, or several in brackets: over=(lane, vessel)")
    return names


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Unary():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Choice():
            return (node.condition, node.then, node.otherwise)
        case Call():
            return (
                *node.arguments,
                *(extra for extra in (node.where, node.by, node.empty) if extra is not None),
            )
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(*nodes: Node | None) -> tuple[str, ...]:
    """The names that formulas use, in the order written."""
    found = (part.name for node in nodes if node is not None for part in walk(node) if isinstance(part, Name))
    return tuple(dict.fromkeys(found))
