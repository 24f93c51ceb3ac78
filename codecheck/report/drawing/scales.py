"""A chart's axes: their ranges and ticks."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ...formula.numbers import SUPERSCRIPTS, significant

_MOST_DECADES = 10
_LARGEST = 1e100


@dataclass(frozen=True)
class Ruler:
    """Maps values, in display units, to a stretch of the drawing."""

    low: float
    high: float
    log: bool
    start: float
    end: float
    least_step: float = 0.0

    def __call__(self, value: float) -> float:
        """Give the position of a value in the drawing."""
        if self.log:
            fraction = math.log(max(value, self.low) / self.low) / math.log(self.high / self.low)
        else:
            fraction = (value - self.low) / (self.high - self.low)
        return self.start + fraction * (self.end - self.start)

    def shows(self, value: float) -> bool:
        """Tell whether a value can be drawn: it is not NaN or huge, nor below a logarithmic scale."""
        return abs(value) < _LARGEST and (not self.log or value >= self.low)

    def ticks(self) -> list[tuple[float, str]]:
        """List the ticks with their labels, at round numbers, or at powers of ten on a logarithmic scale."""
        if self.log:
            powers = range(round(math.log10(self.low)), round(math.log10(self.high)) + 1)
            return [(10.0**power, _tick_label(10.0**power)) for power in powers]
        step = _step(self.high - self.low, max(2.0, min(7.0, abs(self.end - self.start) / 45)))
        step = max(step, self.least_step)
        numbers = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        return [(number * step, _tick_label(number * step)) for number in numbers]


def extent(values: Iterable[float], log: bool) -> tuple[float, float]:
    """Give the ends of an axis for some values: with a margin, or in whole decades if it is logarithmic."""
    drawn = [value for value in values if abs(value) < _LARGEST and (not log or value > 1e-300)] or [1.0]
    low, high = min(drawn), max(drawn)
    if log:
        top = math.floor(math.log10(high)) + 1
        return 10.0 ** max(math.floor(math.log10(low)), top - _MOST_DECADES), 10.0**top
    margin = 0.05 * (high - low if high - low > 1e-6 * abs(high) else abs(high) or 1.0)
    return low - margin * (low != 0 or high == 0), high + margin


def _step(span: float, count: float) -> float:
    decade = 10.0 ** math.floor(math.log10(span / count))
    return next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= span / count * 0.999)


def _tick_label(value: float) -> str:
    mantissa, _, exponent = significant(float(f"{value:.8g}"), 8).partition("e")
    text = f"{mantissa}×10{exponent.translate(SUPERSCRIPTS)}".removeprefix("1×") if exponent else mantissa
    return text.replace("-", "−")
