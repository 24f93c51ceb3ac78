"""A quantity as an engineer types it, to one finite number and a unit."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

import pint

from ..core.errors import quoted
from .dimensions import PLAIN, TEMPERATURE, TEMPERATURE_DIFFERENCE, Dimension
from .symbols import MULTIPLE, MULTIPLES, ONE, Unit, parse_unit, registry

if TYPE_CHECKING:
    Quantity: TypeAlias = pint.Quantity[float]
else:
    Quantity = pint.Quantity

# A word processor's minus signs, and the full-width forms of a Korean keyboard.
_TYPED = str.maketrans("−–－＋０１２３４５６７８９．：", "---+0123456789.:")
_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_NUMBER = re.compile(
    rf"([+-]?(?:[1-9][0-9]{{0,2}}(?:,[0-9]{{3}})+(?:\.[0-9]*)?|{_DECIMAL})(?:[eE][+-]?[0-9]{{1,3}})?)(.*)"
)
_FEET_INCHES = re.compile(rf"([+-]?)([0-9]+) ?(?:ft|['′’])[ -]?({_DECIMAL}) ?(?:in|[\"″”])")
_DEGREES = re.compile(rf"([+-]?)([0-9]+) ?° ?({_DECIMAL}) ?['′’](?: ?({_DECIMAL}) ?[\"″”])?")
_SLOPE = re.compile(rf"({_DECIMAL}) ?: ?({_DECIMAL})")

_GRAVITY = Dimension.of(m=1, s=-2)

_units_by_pint: dict[Any, Unit] = {}
_pint_by_text: dict[str, Any] = {}


@dataclass(frozen=True)
class Amount:
    magnitude: float
    unit: Unit = ONE

    @property
    def si(self) -> float:
        """Give the amount as a number in SI units."""
        return self.magnitude * self.unit.factor

    def quantity(self) -> Quantity:
        """Make a pint quantity in the same unit, and remember that unit for `unit_of`."""
        if self.unit.text not in _pint_by_text:
            _pint_by_text[self.unit.text] = registry().Unit(self.unit.text)
            _units_by_pint.setdefault(_pint_by_text[self.unit.text], self.unit)
        made: Quantity = registry().Quantity(self.magnitude, _pint_by_text[self.unit.text])
        return made


def unit_of(quantity: Quantity) -> Unit:
    """Give the unit of a quantity that a model holds."""
    return _units_by_pint[quantity.units]


def si(value: Quantity | float) -> float:
    """Give a model's quantity as a number in SI units. A plain number is kept as it is."""
    return float(value) if isinstance(value, float | int) else float(value.magnitude * unit_of(value).factor)


def parse_amount(text: str, wanted: Unit | None = None) -> Amount:
    """Read `94.08 MN`, `21°`, `5 ft 6 in` or `1:100`. Raises ValueError with a remedy."""
    amount = _amount(" ".join(text.translate(_TYPED).split()))
    if not math.isfinite(amount.si):
        raise ValueError(f"{quoted(text)} is too large")
    if wanted is not None:
        require_dimension(text, amount.unit.dimension, wanted, f"{amount.magnitude:.10g}")
    return amount


def require_dimension(text: str, found: Dimension, wanted: Unit, number: str) -> None:
    """Refuse a value that lacks the dimension of `wanted`, with a hint on what to write instead.

    `text` is the value as typed, and `number` is put in the hint's example.
    """
    if found != wanted.dimension:
        example = f"{number} {wanted.in_currency('KRW').text}".strip()
        has = "has no unit" if found == PLAIN else f"is {found}"
        if {found, wanted.dimension} == {TEMPERATURE, TEMPERATURE_DIFFERENCE}:
            units = '"°C" or "°F"' if wanted.dimension == TEMPERATURE else '"K" or "delta_degF"'
            raise ValueError(f"{quoted(text)} {has}; {wanted.dimension} is needed, in {units}")
        if found != PLAIN and found.powers[0] == 1 and wanted.dimension / found == _GRAVITY:
            # Putting the wanted unit after the same number would be a wrong hint: 5 t is not 5 kN.
            remedy = 'write a weight in "tonf", "kgf" or "lbf"'
            raise ValueError(f"{quoted(text)} {has}; {wanted.dimension} is needed, so {remedy}")
        raise ValueError(f'{quoted(text)} {has}; {wanted.dimension} is needed, such as "{example}"')


def _amount(text: str) -> Amount:
    if len(text) > 100:
        raise ValueError(f"{quoted(text)} is too long to be a quantity")
    if match := _DEGREES.fullmatch(text):
        minutes, seconds = float(match[3]), float(match[4] or 0)
        if max(minutes, seconds) >= 60:
            raise ValueError(f"{quoted(text)} has 60 or more minutes or seconds; write decimal degrees")
        degrees = int(match[2]) + minutes / 60 + seconds / 3600
        return Amount(-degrees if match[1] == "-" else degrees, parse_unit("deg"))
    if match := _FEET_INCHES.fullmatch(text):
        feet = int(match[2]) + float(match[3]) / 12
        return Amount(-feet if match[1] == "-" else feet, parse_unit("ft"))
    if (match := _SLOPE.fullmatch(text)) and float(match[2]) > 0:
        return Amount(float(match[1]) / float(match[2]))
    match = _NUMBER.fullmatch(text)
    if not match:
        raise ValueError(f'{quoted(text)} does not start with a number; write it like "12.5 m"')
    number, rest = match[1], match[2].strip()
    if re.match(r",[0-9]", rest):
        raise ValueError(f"{quoted(text)} has a decimal comma; write a decimal point")
    if re.match(r"[-+.:^*×x]|[0-9²³]", rest) and not match[2].startswith(" 1/"):
        raise ValueError(f'{quoted(text)} is not one number; write one number and its unit, or "= formula"')
    if re.match(r"1?/ ?[0-9]", rest):
        raise ValueError(f'{quoted(text)} has a fraction; write a decimal number, or a slope as "1:100"')
    multiple = MULTIPLE.match(rest)
    magnitude = float(number.replace(",", "")) * (MULTIPLES[multiple[1]] if multiple else 1)
    if rest in ("°F", "℉", "ºF", "degF"):
        return Amount((magnitude - 32) / 1.8, parse_unit("degC"))
    return Amount(magnitude, parse_unit(MULTIPLE.sub("", rest)))
