"""A ground motion, recorded or artificial."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

SHORTEST_STEP, LONGEST_STEP = 1e-4, 0.1


@dataclass(frozen=True, eq=False)
class Motion:
    """Ground accelerations at equal steps of time, divided by a reference acceleration."""

    step: float
    shape: NDArray[np.float64]

    def __str__(self) -> str:
        return f"{len(self.shape)} × {self.step:g} s"
