"""Formula text to its tree.

The syntax is a whitelisted part of Python's, read with `ast` and never run: rule sets arrive inside
other people's PDFs.
"""

from __future__ import annotations

import ast
import math
import re
import warnings
from functools import lru_cache

from ...core import limits
from ...core.errors import quoted
from ...units.symbols import parse_unit
from ..syntax import (
    COMPARISONS,
    PI,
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
    is_name,
)
from . import slips

_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or"},
    **dict(zip((ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq), COMPARISONS, strict=True)),
}
_TEXT_OR_NUMBER = re.compile(
    r"""("[^"]*"|'[^']*')|(?<![\w.])((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[([^\]"'\\]*)\])?"""
)
_NUMBER_CALL = "_number"
_OPTIONS = ("where", "by", "empty")


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Read a formula, or raise FormulaError with what to write instead."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(
            f"a formula may have {limits.FORMULA_CHARACTERS} characters; name some of its parts"
        )
    plain = slips.in_plain_signs(text)
    # Numbers pass through `ast` as text, so that they print as they were written.
    marked = _TEXT_OR_NUMBER.sub(lambda m: m[1] or f'{_NUMBER_CALL}("{m[2]}", "{m[3] or ""}")', plain)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(marked, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{quoted(text)} is not a formula; {slips.remedy_for(plain)}") from None
    try:
        node = _node(tree.body, 0)
    except _OutsideTheLanguageError:
        raise FormulaError(f"{quoted(text)} is not a formula; {slips.remedy_for(plain)}") from None
    slips.refuse_decimal_comma(plain, node)
    return node


class _OutsideTheLanguageError(Exception):
    """The text is Python, but not of the part that a formula may hold."""


def _node(source: ast.AST, depth: int) -> Node:
    if depth > limits.FORMULA_DEPTH:
        raise FormulaError(
            f"the formula is nested more than {limits.FORMULA_DEPTH} deep; name some of its parts"
        )
    depth += 1
    match source:
        case ast.UnaryOp(ast.USub() | ast.Not() as operator, operand):
            return Unary("-" if isinstance(operator, ast.USub) else "not", _node(operand, depth))
        case ast.BinOp(left, binary, right) if type(binary) in _OPERATORS:
            return Binary(_OPERATORS[type(binary)], _node(left, depth), _node(right, depth))
        case ast.BoolOp(logic, values):
            return _joined(_OPERATORS[type(logic)], [_node(value, depth) for value in values])
        case ast.Compare():
            return _comparison(source, depth)
        case ast.IfExp(test, body, otherwise):
            return Choice(_node(test, depth), _node(body, depth), _node(otherwise, depth))
        case ast.Call(ast.Name(function)) if function not in (_NUMBER_CALL, "label"):
            return _call(function, source, depth)
    return _leaf(source)


def _leaf(source: ast.AST) -> Node:
    match source:
        case ast.Call(ast.Name("_number"), [ast.Constant(str(text)), ast.Constant(str(unit))], []):
            return _number(text, unit)
        case ast.Call(ast.Name("label"), [ast.Name(axis)], []):
            return Label(axis)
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
    raise _OutsideTheLanguageError


def _comparison(source: ast.Compare, depth: int) -> Node:
    match source:
        case ast.Compare(left, [ast.In()], [ast.Tuple(options) | ast.List(options)]) if options:
            subject = _node(left, depth)
            return _joined("or", [Binary("==", subject, _node(option, depth)) for option in options])
        case ast.Compare(ast.Constant(str(word)), [ast.In()], [several]):
            return Binary("in", Word(word), _node(several, depth))
        case ast.Compare(left, operators, rest) if all(type(each) in _OPERATORS for each in operators):
            terms = [_node(term, depth) for term in (left, *rest)]
            pairs = zip(operators, terms, terms[1:], strict=False)
            return _joined("and", [Binary(_OPERATORS[type(each)], a, b) for each, a, b in pairs])
    raise _OutsideTheLanguageError


def _call(function: str, source: ast.Call, depth: int) -> Call:
    named = {each.arg: each.value for each in source.keywords if each.arg}
    if len(named) < len(source.keywords):
        raise _OutsideTheLanguageError
    before = "before" in named
    if before and ("over" in named or not isinstance(named["before"], ast.Name)):
        raise FormulaError("before= takes one axis, in place of over=")
    axes = named.pop("before" if before else "over", None)
    where, by, empty = (_node(named.pop(key), depth) if key in named else None for key in _OPTIONS)
    arguments = tuple(_node(argument, depth) for argument in (*source.args, *named.values()))
    return Call(function, arguments, _axes(axes) if axes else (), where, by, empty, before, tuple(named))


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
