"""Physical dimensions. Angle and money count as dimensions, so neither passes for a plain number.

A temperature and a temperature difference are two dimensions, so that neither is taken for the other.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = ("kg", "m", "s", "rad", "money", "K", "degC")


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Fraction | int, ...] = (0,) * len(BASE_UNITS)

    @classmethod
    def of(cls, **powers: int) -> Dimension:
        """Make a dimension from the powers of its base units. Those that are not named are 0."""
        return cls(tuple(powers.get(base, 0) for base in BASE_UNITS))

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        if exponent.denominator == 1:
            return Dimension(tuple(power * exponent.numerator for power in self.powers))
        # Whole powers stay integers, which are many times faster than fractions.
        raised = (power and power * exponent for power in self.powers)
        return Dimension(tuple(power.numerator if power.denominator == 1 else power for power in raised))

    @property
    def base_unit(self) -> str:
        """Write its unit in base units alone, such as `m/s`. That of a plain number is ""."""
        pairs = list(zip(BASE_UNITS, self.powers, strict=True))
        above = "*".join(_raised(base, power) for base, power in pairs if power > 0)
        below = "".join("/" + _raised(base, -power) for base, power in pairs if power < 0)
        return (above or ("1" if below else "")) + below

    @property
    def usual_unit(self) -> str:
        """Give the unit in which engineers usually write it, or its base units if it has none."""
        return _KINDS[self][1] if self in _KINDS else self.base_unit

    def __str__(self) -> str:
        return _KINDS[self][0] if self in _KINDS else f"a quantity in {self.base_unit}"


def _raised(base: str, power: Fraction | int) -> str:
    return base if power == 1 else f"{base}^{float(power):g}"


PLAIN = Dimension()
ANGLE = Dimension.of(rad=1)
MONEY = Dimension.of(money=1)
TEMPERATURE = Dimension.of(degC=1)
TEMPERATURE_DIFFERENCE = Dimension.of(K=1)

_KINDS = {
    PLAIN: ("a plain number", ""),
    ANGLE: ("an angle", "deg"),
    MONEY: ("an amount of money", "money"),
    TEMPERATURE: ("a temperature", "degC"),
    TEMPERATURE_DIFFERENCE: ("a temperature difference", "K"),
    Dimension.of(K=-1): ("a coefficient of expansion", "1/K"),
    Dimension.of(m=1): ("a length", "m"),
    Dimension.of(m=2): ("an area", "m^2"),
    Dimension.of(m=3): ("a volume", "m^3"),
    Dimension.of(kg=1): ("a mass", "t"),
    Dimension.of(s=1): ("a time", "s"),
    Dimension.of(s=-1): ("a frequency", "1/year"),
    Dimension.of(m=1, s=-1): ("a speed", "m/s"),
    Dimension.of(m=1, s=-2): ("an acceleration", "m/s^2"),
    Dimension.of(kg=1, m=-3): ("a density", "kg/m^3"),
    Dimension.of(kg=1, m=1, s=-2): ("a force", "kN"),
    Dimension.of(kg=1, s=-2): ("a force per length", "kN/m"),
    Dimension.of(kg=1, m=2, s=-2): ("a moment or energy", "kN*m"),
    Dimension.of(kg=1, m=-1, s=-2): ("a stress or pressure", "kPa"),
    Dimension.of(kg=1, m=-2, s=-2): ("a unit weight", "kN/m^3"),
    Dimension.of(kg=1, m=3, s=-2): ("a bending stiffness", "kN*m^2"),
}
