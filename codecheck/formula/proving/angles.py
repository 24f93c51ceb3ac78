"""Catch an angle in degrees that was typed without its unit, and would be read as radians."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping

import numpy as np

from ...core.text import Text
from ...units.dimensions import PLAIN
from ..faults import State, fault_code
from ..fields import Field, with_fault
from ..syntax import PI, Binary, Call, Choice, Column, Name, Node, Number, Unary
from ..tables import Table

_DEGREES = fault_code(
    State.ERROR,
    Text(
        "an angle has no unit and looks like degrees; write 45[deg], "
        "or multiply by 1[rad] if radians are meant",
        "각도에 단위가 없으며 도(°)로 보임. 45[deg]와 같이 쓰거나 라디안이면 1[rad]를 곱할 것",
    ),
)
_SELECTING = ("min", "max", "first", "abs", "mean")


def is_typed_number(node: Node, typed: Container[str], tables: Mapping[str, Table]) -> bool:
    """Tell whether a formula is mere arithmetic on plain numbers that someone typed.

    With π, or with quantities whose units cancel as in 2πx/L, it is truly in radians.
    """
    match node:
        case Number():
            return node != PI and node.unit.dimension == PLAIN
        case Name():
            return node.name in typed
        case Column():
            unit = tables[node.table].units[node.column]
            return unit is not None and unit.dimension == PLAIN
        case Unary("-", operand):
            parts: tuple[Node, ...] = (operand,)
        case Binary("+" | "-" | "*" | "/", left, right) | Choice(_, left, right):
            parts = (left, right)
        case Call("lookup" | "interpolate", (column, *_)):
            parts = (column,)
        case Call(function, arguments) if function in _SELECTING:
            parts = arguments
        case _:
            return False
    return all(is_typed_number(part, typed, tables) for part in parts)


def without_degrees(angle: Field) -> Field:
    """Mark as errors the cells that nobody would type as radians: over a full turn, or 2, 3, 4 and so on."""
    size = np.abs(angle.data)
    return with_fault(angle, np.asarray((size > 2 * math.pi) | ((size >= 2) & (size % 0.5 == 0))), _DEGREES)
