"""Solving for a value, integrating over one, and finding a peak, for all rows at once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from ...core.text import Text
from ...formula.faults import Array, State, fault_code, merge
from ...formula.fields import NOTHING, Axis, Field, finite, select, with_fault
from ...formula.reductions import reduce_over
from ...rulesets.ruleset import Solve
from ...rulesets.schema import IntegralSpec, PeakSpec
from ..rows import known_rows

_HALVINGS = 40
_LOOSEST_TOLERANCE = 0.01
"""Of an integral. "tolerance: 1" is 100 %, and would accept any result."""
_NO_SOLUTION = Text(
    "no {name} in the searched range meets the condition", "탐색 범위에서 조건을 만족하는 {name} 값이 없음"
)
_REVERSED = fault_code(State.ERROR, Text("the bounds are not in rising order", "범위가 오름차순이 아님"))
_UNSETTLED = fault_code(State.ERROR, Text("the integral did not converge", "적분이 수렴하지 않음"))
_SAME_SOLUTION = 1e-9
_TWO_ANSWERS = fault_code(
    State.ERROR,
    Text(
        'both sides of so_that change with the trial; add "hold: false" to recompute both, '
        'or "hold: true" to keep the right side as it is in the model',
        'so_that의 양변이 모두 탐색값에 따라 변함. 양변을 다시 계산하려면 "hold: false", '
        '우변을 모델의 값으로 고정하려면 "hold: true"를 지정할 것',
    ),
)


def solve(condition: Callable[[Field], Field], low: Field, high: Field, rule: Solve, name: str) -> Field:
    """Find in each row the least or greatest value between two bounds that meets a condition.

    It uses bisection, which steps over a formula's jumps, and ends on the side that meets the condition. A
    row with no such value is an error.
    """
    best, safe = (low, high) if rule.spec.find == "least" else (high, low)
    fault = merge(low.fault, high.fault)

    def meets(value: Array) -> Field:
        return condition(Field(value, fault))

    def holds(answer: Field) -> Array:
        # A trial outside a formula's range does not meet the condition.
        met = np.asarray(answer.data, bool)
        return met if answer.fault is None else met & (answer.fault == 0)

    at_safe = meets(safe.data)
    if at_safe.fault is not None and at_safe.fault.all():
        return Field(NOTHING, at_safe.fault)
    good, bad = np.where(holds(meets(best.data)), best.data, safe.data), best.data
    for _ in range(_HALVINGS):
        middle = np.asarray((good + bad) / 2)
        met = holds(meets(middle))
        good, bad = np.where(met, middle, good), np.where(met, bad, middle)
    # Checked again as a whole, in case the rows affect each other.
    final = meets(good)
    result = with_fault(Field(good, merge(fault, final.fault)), np.asarray(low.data > high.data), _REVERSED)
    return with_fault(
        result, ~holds(final), fault_code(State.ERROR, rule.spec.otherwise or _NO_SOLUTION.format(name=name))
    )


def either_solution(held: Field, moving: Field, low: Field, high: Field, rule: Solve) -> tuple[Field, Field]:
    """Choose between a solve with its right side held and one with it recomputed; also say where it is held.

    A search that stops where it starts has found nothing, so the other was meant.
    To choose between two real answers would be a guess.
    """
    start = (low if rule.spec.find == "least" else high).data
    is_held = known_rows(held) & (held.data != start)
    agrees = np.abs(held.data - moving.data) <= _SAME_SOLUTION * (high.data - low.data)
    is_settled = known_rows(moving) & ((moving.data == start) | agrees)
    chosen = select(np.asarray(is_held), held, moving)
    return with_fault(chosen, np.asarray(is_held & ~is_settled), _TWO_ANSWERS), Field(np.asarray(is_held))


def spread_between(bounds: Sequence[Field], fractions: Array, position: int) -> tuple[Field, Array]:
    """Give points at `fractions` of each interval, along a spare dimension, and their intervals' widths."""
    shape = np.broadcast_shapes(*(bound.data.shape for bound in bounds), (1,) * -position)
    ends = [np.broadcast_to(bound.data, shape) for bound in bounds]
    steps = fractions.reshape((-1,) + (1,) * (-position - 1))
    intervals = list(zip(ends, ends[1:], strict=False))  # noqa: RUF007
    points = np.concatenate([a + (b - a) * steps for a, b in intervals], axis=position)
    widths = np.concatenate([(b - a) * np.ones_like(steps) for a, b in intervals], axis=position)
    return Field(points, reduce(merge, (bound.fault for bound in bounds), None)), widths


def integrate(
    integrand: Callable[[Field], Field], bounds: Sequence[Field], position: int, spec: IntegralSpec
) -> Field:
    """Integrate over each interval between the bounds by Gauss-Legendre, and add the parts.

    It is repeated with twice the points to prove that it has settled. A row that has not is an error.
    """

    def estimate(count: int) -> Field:
        nodes, weights = np.polynomial.legendre.leggauss(count)
        points, widths = spread_between(bounds, (nodes + 1) / 2, position)
        values = integrand(points)
        weighted = widths * np.tile(weights / 2, len(bounds) - 1).reshape((-1,) + (1,) * (-position - 1))
        fault = merge(
            merge(values.fault, points.fault), with_fault(Field(widths), widths < 0, _REVERSED).fault
        )
        if fault is not None and fault.ndim >= -position:
            fault = _without_spare(fault.max(axis=position, keepdims=True))
        return finite(
            Field(_without_spare((values.data * weighted).sum(axis=position, keepdims=True)), fault)
        )

    coarse, fine = estimate(spec.points), estimate(2 * spec.points)
    scale = np.maximum(np.abs(fine.data), 1e-9 * np.fmax.reduce(np.abs(fine.data), axis=None, initial=1e-290))
    allowed = min(spec.tolerance, _LOOSEST_TOLERANCE) * scale
    return with_fault(fine, ~(np.abs(fine.data - coarse.data) <= allowed), _UNSETTLED)


def find_peak(
    expression: Callable[[Field], Field],
    bounds: Sequence[Field],
    position: int,
    spec: PeakSpec,
    trusts_ends: bool = False,
) -> Field:
    """Find where an expression is greatest, on a grid and then on finer grids about the best point.

    With `trusts_ends`, the first grid is fine enough to show that the greatest is at an end of the range.
    """
    low, high = bounds[0].data, bounds[-1].data
    best = height = Field(NOTHING)
    for number in range(spec.grids):
        points, widths = spread_between(bounds, np.linspace(0, 1, spec.points), position)
        points = with_fault(points, widths < 0, _REVERSED)
        heights = finite(expression(points))
        grid = [Axis(position, ("",) * widths.shape[position])]
        found = reduce_over("at_max", [points, heights], grid)
        found_height = reduce_over("max", [heights], grid)
        kept = np.asarray(number > 0) & (height.data >= found_height.data)
        best = Field(np.where(kept, best.data, found.data), merge(best.fault, found.fault))
        height = Field(np.where(kept, height.data, found_height.data))
        if (
            trusts_ends
            and (np.isclose(best.data, low) | np.isclose(best.data, high) | ~known_rows(best)).all()
        ):
            break
        step = widths.max(axis=position, keepdims=True) / (spec.points - 1)
        ends = np.maximum(best.data - step, low), np.minimum(best.data + step, high)
        bounds = [Field(np.asarray(end), best.fault) for end in ends]
    return Field(_without_spare(best.data), None if best.fault is None else _without_spare(best.fault))


def _without_spare(array: Array) -> Array:
    """Leading dimensions of length 1 mean nothing to broadcasting."""
    while array.ndim and array.shape[0] == 1:
        array = array[0, ...]
    return array
