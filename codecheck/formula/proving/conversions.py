"""Refuse a spreadsheet's habits with angles: converting one that has its unit, and forgetting to."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ...units.dimensions import ANGLE, PLAIN
from ...units.symbols import Unit
from ..evaluation import Scope, evaluate
from ..fields import Field
from ..functions import FUNCTIONS
from ..syntax import PI, Binary, Call, FormulaError, Name, Node, Number, Unary, children, names_in, walk
from .dimension_rules import angle_to_plain
from .proof import Vocabulary, prove

_DEGREE = math.pi / 180
_MOST_RADIANS_PER_DEGREE = 0.1
"""A formula that converts has 0.017 for each degree, or a small multiple; any other has 0.25 or more."""


def require_sound_angles(formula: Node, known: Vocabulary, fitted: Mapping[str, Unit] | None = None) -> None:
    """Check a proved formula. `fitted` are the units in which an empirical one takes its names."""
    for factors in _products(formula):
        if _converts_an_angle(factors, known):
            raise FormulaError("this angle carries its unit, so it needs no converting; remove pi and 180")
    for part in walk(formula):
        function = FUNCTIONS.get(part.function) if isinstance(part, Call) else None
        if function and function.dimensions is angle_to_plain:
            assert isinstance(part, Call)
            if _is_count_of_degrees(part.arguments[0], known, fitted or {}):
                raise FormulaError(
                    f"{part.function}() would take this number of degrees as radians; give it the angle with "
                    'its unit, and write 45[deg]. An angle need not be listed under "empirical"'
                )


def _products(node: Node) -> Iterator[list[tuple[Node, int]]]:
    """Yield each whole product in a formula, as its factors with their powers."""
    factors = list(_factors(node, 1))
    if len(factors) > 1:
        yield factors
    for inner in [factor for factor, _ in factors] if len(factors) > 1 else children(node):
        yield from _products(inner)


def _factors(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Binary) and node.operator in ("*", "/"):
        yield from _factors(node.left, power)
        yield from _factors(node.right, power if node.operator == "*" else -power)
    else:
        yield node, power


def _converts_an_angle(factors: list[tuple[Node, int]], known: Vocabulary) -> bool:
    numbers = [(node, power) for node, power in factors if isinstance(node, Number)]
    sizes = {round(node.magnitude**power, 4) for node, power in numbers if node.magnitude}
    has_pi = any(node == PI or round(node.magnitude, 2) == 3.14 for node, _ in numbers)
    converts = (has_pi and sizes & {180, 360, 0.0056, 0.0028}) or any(
        math.isclose(size, each, rel_tol=5e-3) for size in sizes for each in (_DEGREE, 1 / _DEGREE)
    )
    if not converts or any(node.unit.dimension == ANGLE for node, _ in numbers):
        return False
    angles = [power for node, power in factors if prove(node, known).dimension == ANGLE]
    return sum(angles) == 1


def _is_count_of_degrees(argument: Node, known: Vocabulary, fitted: Mapping[str, Unit]) -> bool:
    """Turn an angle by one degree, and see whether the argument moves by about one or by 0.017."""
    names = names_in(argument)
    is_arithmetic = all(isinstance(part, Name | Number | Unary | Binary) for part in walk(argument))
    in_degrees = [name for name in names if name in fitted and fitted[name].text == "deg"]
    angles = [name for name in names if name in in_degrees or known.names[name].dimension == ANGLE]
    if not is_arithmetic or not names or list(names) != angles or prove(argument, known).dimension != PLAIN:
        return False

    def at(first: float) -> float:
        def value(name: str) -> Field:
            degrees = first if name == names[0] else 30.0
            return Field(np.asarray(degrees if name in in_degrees else degrees * _DEGREE))

        return float(evaluate(argument, Scope(value)).data)

    return abs(at(31.0) - at(30.0)) > _MOST_RADIANS_PER_DEGREE and PI not in walk(argument)
