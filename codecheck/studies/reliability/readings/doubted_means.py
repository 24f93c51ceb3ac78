"""A random variable's mean that stands in for a given value which the code doubts."""

from __future__ import annotations

import numpy as np

from ....engine.binding.arrays import mask_at
from ....engine.changes import Target
from ....engine.run import Run
from ....engine.verdicts.given_values import given_values
from ....formula.faults import Array


def held_to_code(target: Target, mean: float, run: Run) -> Array:
    """Return the factors that make a mean no better than the code's value, if `run` is that reading.

    The variable replaces the doubted value, so it would otherwise undo the reading.
    """
    keys = {place.key for place in target.places if place.origin is None and place.key in run.patch_uses}
    factors = np.asarray(1.0)
    if run.parent is None or not keys:
        return factors
    for row in given_values(run.parent):
        spec = row.comparison.spec
        is_better = mean > row.reference if spec.unsafe == "above" else mean < row.reference
        if (row.rule_set, spec.given) in keys and row.is_unsafe and row.reason is None and is_better:
            factors = np.where(mask_at(row.at, run.calculation.axes), row.reference / mean, factors)
    return factors
