"""The tonnage intervals of the classes."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ...core.errors import InputError, Location, quoted
from ...core.text import Text
from .notes import figure, note
from .options import number_in
from .published import published, tonnes


@dataclass(frozen=True)
class Intervals:
    steps: tuple[tuple[float, float], ...]
    """From each tonnage upwards, the width of the classes."""
    method: Text

    @classmethod
    def parse(cls, text: str) -> Intervals:
        """Read `--classes`: `aashto`, one width, or rising bounds with commas between them."""
        if text.strip().lower() == "aashto":
            data = published().classes
            steps = tuple((tonnes(step.from_DWT), tonnes(step.width)) for step in data.intervals)
            return cls(steps, note("classes_published", source=data.source))
        parts = [part.strip() for part in text.split(",")]
        if not all(re.fullmatch(r"[1-9][0-9]{0,6}(?: ?t)?", part) for part in parts):
            message = (
                f"{quoted(text)} is not aashto, a width such as 10000, or bounds such as 1000,5000,20000; "
                "write whole tonnes with no thousands separators"
            )
            raise InputError.at(Location("--classes"), message)
        bounds = [number_in("t", "--classes", part) for part in parts]
        if bounds != sorted(set(bounds)):
            raise InputError.at(Location("--classes"), "the bounds must rise; put them in order")
        method = note("classes_given", classes=" / ".join(map(figure, bounds)) + " t")
        if len(bounds) == 1:
            return cls(((0.0, bounds[0]),), method)
        pairs = zip([0.0, *bounds], [*bounds, math.inf], strict=True)
        return cls(tuple((low, high - low) for low, high in pairs), method)

    def around(self, deadweight: float) -> tuple[float, float]:
        """Give the bounds of the class that a deadweight falls in. A class includes its lower bound."""
        start, width = next(step for step in reversed(self.steps) if deadweight >= step[0])
        low = start if math.isinf(width) else start + (deadweight - start) // width * width
        return low, low + width


def class_name(low: float, high: float) -> str:
    """Name a class in thousands of tonnes, as `20k-40k`, which no spreadsheet takes for a date or number."""
    if math.isinf(high):
        return f"over {figure(low / 1000, 7)}k"
    return (
        f"{figure(low / 1000, 7)}k-{figure(high / 1000, 7)}k" if low else f"under {figure(high / 1000, 7)}k"
    )
