"""A rule set's named formulas. Each call is written out in full, so a report prints what is computed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...core import limits
from ..syntax import Call, FormulaError, Name, Node, walk, with_children


@dataclass(frozen=True)
class NamedFormula:
    arguments: tuple[str, ...]
    formula: Node


def calls_in(node: Node) -> list[str]:
    """List the functions that a formula calls."""
    return [part.function for part in walk(node) if isinstance(part, Call)]


def written_out(node: Node, named: Mapping[str, NamedFormula]) -> Node:
    """Put each named formula in place of its call. Those in `named` must be written out already."""
    node = with_children(node, lambda part: written_out(part, named))
    if not isinstance(node, Call) or node.function not in named:
        return node
    if node.over or node.options():
        raise FormulaError(f"{node.function}() takes only its own arguments")
    called = named[node.function]
    result = _with_arguments(called.formula, node.matched(called.arguments, node.arguments))
    # Calls inside calls multiply, so the size is bounded at each step.
    if any(number == limits.FORMULA_CHARACTERS for number, _ in enumerate(walk(result))):
        raise FormulaError(
            f"{node.function}() is too long when written out; name some of its parts as values"
        )
    return result


def _with_arguments(node: Node, arguments: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return arguments.get(node.name, node)
    return with_children(node, lambda part: _with_arguments(part, arguments))
