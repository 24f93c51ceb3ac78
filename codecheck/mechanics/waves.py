"""The length of a small-amplitude water wave."""

from __future__ import annotations

import numpy as np

from ..core.text import Text
from ..formula.faults import Array
from ..formula.methods import Method

_NEWTON_STEPS = 6


def wavelength(period: Array, depth: Array, gravity: Array) -> Array:
    """Solve the linear dispersion relation, in SI units."""
    with np.errstate(all="ignore"):
        physical = (period > 0) & (depth > 0) & (gravity > 0)
        deep = np.where(physical, (2 * np.pi / period) ** 2 * depth / gravity, np.nan)
        kh = deep / np.sqrt(np.tanh(deep))  # Eckart's estimate, within 5 % at any depth
        for _ in range(_NEWTON_STEPS):
            tanh = np.tanh(kh)
            kh = kh - (kh * tanh - deep) / (tanh + kh * (1 - tanh**2))
        return np.where(np.abs(kh * np.tanh(kh) - deep) <= 1e-12 * deep, 2 * np.pi * depth / kh, np.nan)


METHODS = {
    "wavelength": Method(
        wavelength,
        {"T": "s", "h": "m", "g": "m/s^2"},
        "m",
        Text(
            "The root L of the dispersion relation L = (g T² / 2π) tanh(2π h / L), by Newton's method.",
            "미소진폭파의 분산관계식 L = (g T² / 2π) tanh(2π h / L)의 해 L을 Newton법으로 구한다.",
        ),
        Text(
            "a wavelength needs a depth and a period above zero",
            "파장을 구하려면 수심과 주기가 0보다 커야 함",
        ),
    )
}
