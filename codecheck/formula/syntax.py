"""The one tree of a formula, which is proved, evaluated and printed."""

from __future__ import annotations

import keyword
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias, TypeVar

from ..core.errors import suggestion
from ..units.symbols import ONE, Unit

T = TypeVar("T")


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
    before: bool = False
    """Whether each row takes only the rows above it, on the one axis of `over`."""
    names: tuple[str, ...] = ()
    """The names written before the last arguments, as in `slip(x, radius=r)`."""

    def options(self) -> dict[str, Node]:
        """Give those of `where`, `by` and `empty` that are written."""
        written = {"where": self.where, "by": self.by, "empty": self.empty}
        return {option: node for option, node in written.items() if node is not None}

    def argument_names(self) -> list[str | None]:
        """Give the name written before each argument, or None."""
        return [*[None] * (len(self.arguments) - len(self.names)), *self.names]

    def matched(self, wanted: Sequence[str], arguments: Sequence[T]) -> dict[str, T]:
        """Pair what stands for each argument with its name, in the order of `wanted`."""
        found: dict[str, T] = {}
        takes = f"{self.function}() takes {', '.join(wanted) or 'no argument'}"
        if len(arguments) > len(wanted):
            raise FormulaError(f"{takes}, and is given {len(arguments)} arguments")
        for usual, written, argument in zip(wanted, self.argument_names(), arguments, strict=False):
            name = written or usual
            if name not in wanted:
                raise FormulaError(f'{self.function}() has no argument "{name}"{suggestion(name, wanted)}')
            if name in found:
                raise FormulaError(f"{self.function}() is given {name} twice; keep one")
            found[name] = argument
        if missing := [name for name in wanted if name not in found]:
            raise FormulaError(f"{takes}; add {', '.join(missing)}")
        return {name: found[name] for name in wanted}


@dataclass(frozen=True)
class Label:
    """`label(axis)`: each row's name, as text."""

    axis: str


Node: TypeAlias = Number | Word | Truth | Name | Column | Unary | Binary | Choice | Call | Label

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PI = Number("π", math.pi)


def is_name(text: str) -> bool:
    """Tell whether a formula can use some text as a name."""
    return text.isidentifier() and not keyword.iskeyword(text) and text[0] != "_" and text != "pi"


def children(node: Node) -> tuple[Node, ...]:
    """Give the parts that lie directly inside a node."""
    match node:
        case Unary():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Choice():
            return (node.condition, node.then, node.otherwise)
        case Call():
            return (*node.arguments, *node.options().values())
    return ()


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """Copy a node, with each part directly inside it changed."""
    match node:
        case Unary():
            return replace(node, operand=change(node.operand))
        case Binary():
            return replace(node, left=change(node.left), right=change(node.right))
        case Choice():
            return Choice(*map(change, children(node)))
        case Call():
            where, by, empty = (part and change(part) for part in (node.where, node.by, node.empty))
            return replace(
                node, arguments=tuple(map(change, node.arguments)), where=where, by=by, empty=empty
            )
    return node


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and everything inside it."""
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(*nodes: Node | None) -> tuple[str, ...]:
    """List the names that formulas use, in the order written."""
    found = (part.name for node in nodes if node is not None for part in walk(node) if isinstance(part, Name))
    return tuple(dict.fromkeys(found))
