"""A formula's tree as the text that a rule file would hold, so that it can be copied into one."""

from __future__ import annotations

from ..syntax import PI, Binary, Call, Choice, Column, Label, Name, Node, Number, Truth, Unary, Word

_CHOICE, _OR, _AND, _NOT, _COMPARE, _ADD, _MULTIPLY, _NEGATE, _POWER, _ATOM = range(10)
_LEVELS = {"or": _OR, "and": _AND, "+": _ADD, "-": _ADD, "*": _MULTIPLY, "/": _MULTIPLY, "**": _POWER}


def as_source(node: Node) -> str:
    """Write a formula so that parsing it gives the same calculation."""
    match node:
        case Unary("not", operand):
            return f"not {_inside(operand, _NOT)}"
        case Unary():
            return f"-{_inside(node.operand, _POWER)}"
        case Binary("**", left, right):
            return f"{_inside(left, _ATOM)}**{_inside(right, _ATOM)}"
        case Binary(operator, left, right):
            level = _level(node)
            left_level = level + 1 if level == _COMPARE else level
            right_level = level if level < _NOT else level + 1
            return f"{_inside(left, left_level)} {operator} {_inside(right, right_level)}"
        case Choice(condition, then, otherwise):
            return f"{_inside(then, _OR)} if {_inside(condition, _OR)} else {as_source(otherwise)}"
        case Call():
            return f"{node.function}({', '.join(_arguments(node))})"
    return _leaf(node)


def _leaf(node: Number | Word | Truth | Name | Column | Label) -> str:
    match node:
        case Number():
            return "pi" if node == PI else node.text + (f"[{node.unit.text}]" if node.unit.text else "")
        case Word():
            return repr(node.text) if set(node.text) & set('"\\') else f'"{node.text}"'
        case Truth():
            return str(node.holds)
        case Name():
            return node.name
        case Column():
            return f"{node.table}.{node.column}"
        case Label():
            return f"label({node.axis})"


def _arguments(call: Call) -> list[str]:
    pairs = zip(call.argument_names(), call.arguments, strict=True)
    written = [(f"{name}=" if name else "") + as_source(argument) for name, argument in pairs]
    if call.over:
        axes = ", ".join(call.over)
        written.append(f"{'before' if call.before else 'over'}={f'({axes})' if call.over[1:] else axes}")
    return written + [f"{option}={as_source(node)}" for option, node in call.options().items()]


def _level(node: Node) -> int:
    match node:
        case Choice():
            return _CHOICE
        case Unary():
            return _NOT if node.operator == "not" else _NEGATE
        case Binary():
            return _LEVELS.get(node.operator, _COMPARE)
        case Number() if node.text.startswith("-"):
            return _NEGATE
    return _ATOM


def _inside(node: Node, least: int) -> str:
    return as_source(node) if _level(node) >= least else f"({as_source(node)})"
