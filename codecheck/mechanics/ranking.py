"""A row's place in its list, so that a choice among rows can be followed as a number."""

from __future__ import annotations

import numpy as np

from ..core.text import Text
from ..formula.methods import Method

METHODS = {
    "row_number": Method(
        lambda holds: np.where(holds.any(axis=1), holds.argmax(axis=1) + 1.0, np.nan),
        {"condition": "truth"},
        "",
        Text(
            "The place of the first row that meets the condition, from 1.",
            "조건을 만족하는 첫 행의 순번(1부터)이다.",
        ),
        Text("no row meets the condition", "조건을 만족하는 행이 없음"),
        along=("condition",),
    )
}
