"""From each start to a point of the limit state whose normal passes through the origin.

The step is that of Hasofer, Lind, Rackwitz and Fiessler. Its part along the surface is scaled by the
curvature that the last step met, and it is halved until an augmented Lagrangian falls. All starts and
cases advance together, on one evaluation a pass.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from ...formula.faults import Array

LimitState: TypeAlias = Callable[[Array], Array]
"""From (variables, points, cases) to (points, cases). Below zero is failure, and NaN is undefined."""

PASSES = 100
_DIFFERENCE = 1e-5
_TOLERANCE = 1e-4
_STALLED_TOLERANCE = 5e-3
"""Along the surface, for a search that noise has stopped. Its effect on beta is of the second order."""
_LONGEST_STEP = 8.0
_LEAST_FRACTION = 1e-5
_PENALTY = 2.0
_MERIT_NOISE = 1e-8


class Ends(NamedTuple):
    """Where the searches stopped, over (starts, cases)."""

    beta: Array
    """Signed; NaN unless the search converged."""
    alpha: Array
    """The unit gradient, for each variable. The design point is -beta * alpha."""
    reach: Array
    """How far out the search touched the limit state, converged or not; infinite if it did not."""
    history: Array
    """The estimate of beta after each pass."""
    at_start: Array
    """The limit state's value where the search began."""


def search(limit_state: LimitState, starts: Array) -> Ends:
    """Search from each start, in standard normal space, for a design point of the limit state.

    A start of NaN is left alone. The caller silences NumPy's warnings.
    """
    count, shape = len(starts), starts.shape[1:]
    offsets = _DIFFERENCE * np.eye(count, count + 1, 1)[:, :, None, None]

    def linearised(u: Array) -> tuple[Array, Array, Array]:
        points = (u[:, None] + offsets).reshape(count, -1, shape[1])
        values = limit_state(points).reshape(count + 1, *shape)
        rises = values[1:] - values[0]
        rise = np.sqrt(dot(rises, rises))
        return values[0], rise / _DIFFERENCE, rises / rise

    wanted = ~np.isnan(starts[0])
    u = np.where(wanted, starts, 0.0)
    value, slope, alpha = linearised(u)
    at_start, along = value, dot(u, alpha)
    aside = u - along * alpha
    stride, fraction, history = np.ones(shape), wanted.astype(float), []
    for remaining in range(PASSES, -1, -1):
        gap, offset = value / slope, dot(aside, aside)
        beta, error = gap - along, gap * gap + offset
        history.append(beta)
        moving = (error > _TOLERANCE**2) & (error < np.inf) & (fraction > _LEAST_FRACTION)
        if not remaining or not moving.any():
            break
        length = np.sqrt(gap * gap + stride * stride * offset)
        share = fraction * np.minimum(1, _LONGEST_STEP / length)
        trial = np.where(moving, u - share * gap * alpha - share * stride * aside, u)
        new_value, new_slope, new_alpha = linearised(trial)
        new_along = dot(trial, new_alpha)
        new_aside = trial - new_along * new_alpha
        new_gap = new_value / slope
        merit = dot(trial - u, trial + u) / 2 + (new_gap - gap) * (beta + _PENALTY * (new_gap + gap))
        better = moving & (merit < _MERIT_NOISE) & np.isfinite(new_along)
        # Off the surface, what changed along it says nothing of the curvature.
        curvature = (offset - dot(aside, new_aside)) / (share * stride * offset)
        learned = np.where(gap * gap < offset, 1 / np.maximum(curvature, 0.1), np.minimum(stride, 1))
        stride = np.where(better, learned, stride)
        fraction = np.where(better, 1.0, np.where(moving, fraction / 2, fraction))
        old, new = (
            (u, value, slope, alpha, along, aside),
            (trial, new_value, new_slope, new_alpha, new_along, new_aside),
        )
        if (better != moving).any():
            u, value, slope, alpha, along, aside = (
                np.where(better, n, o) for n, o in zip(new, old, strict=True)
            )
        else:
            u, value, slope, alpha, along, aside = new
    gap = np.where(wanted, np.abs(gap), np.nan)
    converged = (gap <= _TOLERANCE) & (offset <= _STALLED_TOLERANCE**2)
    reach = np.where(gap < _STALLED_TOLERANCE, np.sqrt(dot(u, u)) + gap, np.inf)
    return Ends(np.where(converged, beta, np.nan), alpha, reach, np.array(history), at_start)


def dot(first: Array, second: Array) -> Array:
    """Give the scalar product over the variables, which are the first dimension."""
    return np.asarray(np.einsum("i...,i...->...", first, second))
