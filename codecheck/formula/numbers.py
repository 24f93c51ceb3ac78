"""How numbers and units are written for a reader."""

from __future__ import annotations

import math
import re
from functools import lru_cache

from ..units.symbols import Unit

ROUNDING_SLACK = 1e-12
"""Floating-point error, not a margin: 0.1 m + 0.2 m meets a limit of 300 mm."""

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_UNIT_NAMES = {
    "deg": "°",
    "degC": "°C",
    "delta_degF": "°F",
    "um": "μm",
    "liter": "L",
    "watt": "W",
    "permille": "‰",
    "g0": "g",
    "hour": "h",
    "year": "yr",
    "short_ton": "short ton",
    "long_ton": "long ton",
}


def significant(value: float, figures: int = 4) -> str:
    """Write a number to so many significant figures, with no zeros after an exact value.

    Whole digits are kept in full. From ten million up, and below 0.001, it takes an exponent.
    """
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    plain = -3 <= int(exponent) < 7
    digits = f"{value:,.{max(0, figures - 1 - int(exponent))}f}" if plain else mantissa
    if "." in digits and math.isclose(float(f"{mantissa}e{exponent}"), value, rel_tol=ROUNDING_SLACK):
        digits = digits.rstrip("0").rstrip(".")
    return digits if plain else f"{digits}e{int(exponent)}"


def rounded_up(utilisation: float) -> str:
    """Write a utilisation rounded towards failure, so that 1.0004 never reads as 1.000."""
    if not 0 < utilisation < 1e7:
        return significant(utilisation)
    decimals = max(0, 3 - max(0, math.floor(math.log10(utilisation))))
    return f"{math.ceil(utilisation / (1 + ROUNDING_SLACK) * 10**decimals) / 10**decimals:,.{decimals}f}"


@lru_cache(maxsize=1024)
def unit_label(unit: Unit) -> str:
    """Write a unit for a reader, with raised powers, and a dot for a product."""
    text = re.sub(r"\^([0-9]+)(?![.0-9])", lambda power: power[1].translate(SUPERSCRIPTS), unit.text)
    text = re.sub(r"[A-Za-z_]+0?", lambda name: _UNIT_NAMES.get(name[0], name[0]), text)
    return text.replace("*", "·").removeprefix("1")


def with_unit(value: float, unit: Unit) -> str:
    """Write an SI value in `unit`, as plain text that ends with the unit's label."""
    label = unit_label(unit)
    return significant(value / unit.factor) + (label if label in ("", "°") else f" {label}")
