"""Unit text to a unit. Only listed symbols reach pint, which would read `kNm` as a yarn count."""

from __future__ import annotations

import itertools
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import pint

from ..core.errors import quoted, suggestion
from .dimensions import ANGLE, MONEY, PLAIN, TEMPERATURE, TEMPERATURE_DIFFERENCE, Dimension

CURRENCIES = ("KRW", "USD", "EUR", "JPY", "GBP", "CNY", "AUD", "CAD", "SGD", "CHF", "NOK", "DKK", "INR")

# Symbols that pint reads as an engineer does.
_SYMBOLS = frozenset(
    """m mm cm km ft in mile nmi kg t lb s min hour day year N kN MN GN kgf tf lbf kip Pa kPa MPa GPa psi ksi
    J kJ MJ GJ knot mph deg rad Hz % g0 short_ton long_ton money
    um dm yd ha liter Mg ms week month bar kW MW watt mrad permille ppm K degC delta_degF""".split()  # noqa: SIM905
).union(CURRENCIES)

_ALIASES = {
    alias: meaning
    for meaning, aliases in {
        "m": "metre metres meter meters 미터",
        "ft": "foot feet Ft",
        "in": "inch inches",
        "mile": "mi miles",
        "t": "tonne tonnes 톤",  # the Korean word means the metric tonne alone
        "lb": "lbs",
        "s": "sec secs second seconds 초",
        "min": "minute minutes 분",
        "hour": "h hr hours 시간",
        "day": "d days 일",
        "year": "yr y years yrs annum 년 연",
        "kN": "KN",
        "MPa": "Mpa MPA",
        "kPa": "KPa kpa",
        "tf": "tonf Tonf TONF tonnef",
        "kgf": "Kgf KGF",
        "kg": "Kg KG",
        "km": "Km KM",
        "GPa": "Gpa",
        "ksi": "Ksi KSI",
        "psi": "PSI",
        "%": "percent pct",
        "rad": "radian radians",
        "1": "ships vessels transits trips 척 회",
        "kip*ft": "kipft",
        "tf*m": "tfm tonfm",
        "cm/s^2": "gal Gal",
        "kip": "kips Kip Kips KIP KIPS",
        "knot": "knots kn kt kts 노트",
        "deg": "° degree degrees 도",
        "g0": "g",
        "km/hour": "kph",
        "ft/s": "fps",
        "kN*m": "kNm KNm",
        "MN*m": "MNm",
        "N*m": "Nm",
        "N*mm": "Nmm",
        "lbf/ft^3": "pcf",
        "kip/ft^3": "kcf",
        "lbf/ft^2": "psf",
        "kip/ft^2": "ksf",
        "kip/ft": "klf",
        "KRW": "won 원",
        "um": "μm micron microns",
        "yd": "yard yards",
        "liter": "litre litres liters",
        "week": "weeks 주",
        "month": "months 개월",
        "permille": "‰",
        "ppm": "microstrain με",
        "lbf/ft": "plf",
        "lbf/in^3": "pci",
        "K": "kelvin delta_degC",
        "degC": "°C",
    }.items()
    for alias in aliases.split()
}

_TON = 'is ambiguous; write "t" (1000 kg), "short_ton", "long_ton", or "tonf" for a force'
_FAHRENHEIT = 'can only follow one number in a model; write "degC", or "delta_degF" for a difference'
_PER_DEGREE = {"°C": "K", "degC": "K", "°F": "delta_degF", "degF": "delta_degF"}
_SLIPS = {
    "ton": _TON,
    "tons": _TON,
    "Ton": _TON,
    "MT": _TON,
    "DWT": 'names no unit; write "t", or "long_ton" for an older American ship',
    "dwt": 'names no unit; write "t", or "long_ton" for an older American ship',
    "GT": 'measures volume, not mass; "codecheck traffic" converts it to deadweight',
    "mt": _TON,
    "mN": 'means millinewtons; write "MN" for meganewtons',
    "mpa": 'may be milli or mega; write "MPa" for megapascals',
    "mn": 'may be milli or mega; write "MN" for meganewtons',
    "Kn": 'is ambiguous; write "kN" for kilonewtons or "knot" for a speed',
    "Lb": 'is ambiguous; write "lbf" for a force or "lb" for a mass',
    "degF": _FAHRENHEIT,
    "°F": _FAHRENHEIT,
    "M": 'is a prefix; write "m" for metres',
    "mPa": 'means millipascals; write "MPa" for megapascals',
    "nm": 'means nanometres; write "nmi" for nautical miles or "N*m" for a moment',
    "NM": 'is ambiguous; write "nmi" for nautical miles or "N*m" for a moment',
}

MULTIPLES = {"thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12} | {
    "천": 1e3, "만": 1e4, "백만": 1e6, "천만": 1e7, "억": 1e8, "십억": 1e9, "조": 1e12,
}  # fmt: skip
MULTIPLE = re.compile(rf"^({'|'.join(MULTIPLES)}) ?(?=(?:{'|'.join(CURRENCIES)}|won|원)\b)")
"""Money is written in round multiples: `12 억원`, `1.2 billion KRW`."""

_TERM = re.compile(r"(°[CF]|[^\W\d]+0?|[%‰°])(?:\^?(-?[1-9]))?")


@dataclass(frozen=True)
class Unit:
    text: str
    """The spelling that pint's default registry reads; "" is a plain number."""
    factor: float
    """The size of the unit in SI."""
    dimension: Dimension

    @property
    def currency(self) -> str | None:
        """Give the code of the currency in this unit, or None if it names none."""
        return next((code for code in CURRENCIES if code in self.text), None)

    def in_currency(self, currency: str | None) -> Unit:
        """Put a currency in place of `money`. Rule sets say `money`, and a model says which money."""
        return parse_unit(self.text.replace("money", currency)) if currency and "money" in self.text else self


ONE = Unit("", 1.0, PLAIN)


@cache
def registry() -> Any:
    """Give pint's application registry, with the currencies defined in it.

    It is the application's own, so that results combine with a script's quantities.
    """
    units = pint.get_application_registry().get()  # type: ignore[no-untyped-call]
    for currency in (*CURRENCIES, "money"):
        if not units.parse_unit_name(currency):
            units.define(f"{currency} = [currency_{currency}]")
    return units


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    """Read `kN/m3`, `kN·m`, `kip-ft` or `/yr`. Raises ValueError, with a hint, for anything else."""
    terms = _terms(text)
    factor, dimension = 1.0, PLAIN
    for symbol, power in terms:
        size, kind = _measure(symbol)
        factor, dimension = factor * size**power, dimension * kind**power
    above = "*".join(s if p == 1 else f"{s}^{p}" for s, p in terms if p > 0)
    below = "".join(f"/{s}" if p == -1 else f"/{s}^{-p}" for s, p in terms if p < 0)
    if not 1e-60 < factor < 1e60 or len({symbol for symbol, _ in terms} & set(CURRENCIES)) > 1:
        raise ValueError(f"{quoted(text)} is not a usable unit")
    return Unit((above or ("1" if below else "")) + below, float(f"{factor:.15g}"), dimension)


def is_unit_like(text: str) -> bool:
    """Tell whether text is meant as a unit, be it a slip such as `ton` or a multiple such as `억원`."""
    bare = MULTIPLE.sub("", text.strip())
    words = re.findall(r"[^\W\d]+", unicodedata.normalize("NFKC", bare[:60].replace("º", "°")))
    if bare in ("°C", "°F", "℃", "℉"):
        return True
    if bare == "bar":  # in a heading such as "main bar", it is steel
        return False
    if not all(word in _SYMBOLS or word in _ALIASES or word in _SLIPS or word == "per" for word in words):
        return False
    try:
        return bool(parse_unit(bare).text) or bare in _ALIASES
    except ValueError:
        return not _SLIPS.keys().isdisjoint(words) and " " not in bare


def recased(text: str, dimension: Dimension) -> str:
    """Mend a unit typed all in one letter case, such as `KN*M`, if only one reading has the dimension.

    Any other text is given back as it is.
    """
    words = re.split(r"([A-Za-z]+)", text)
    if len(words) > 9 or not (text.isupper() or (text.islower() and not _SLIPS.keys() & set(words))):
        return text
    known = sorted(_SYMBOLS | _ALIASES.keys() | {"per"})
    spellings = [[name for name in known if name.lower() == word.lower()] or [word] for word in words]
    candidates = map("".join, itertools.product(*spellings))
    readings = {parse_unit(spelling): spelling for spelling in candidates if _reads(spelling, dimension)}
    return text if len(readings) != 1 or _reads(text, dimension) else next(iter(readings.values()))


def _reads(text: str, dimension: Dimension) -> bool:
    try:
        return parse_unit(text).dimension == dimension
    except ValueError:
        return False


def usual_unit(dimension: Dimension) -> Unit:
    """Give the unit in which a dimension is shown when no other is asked for."""
    try:
        return parse_unit(dimension.usual_unit)
    except ValueError:  # a fractional power, which only a part of a formula has
        return Unit(dimension.base_unit, 1.0, dimension)


def _terms(text: str) -> list[tuple[str, int]]:
    if len(text) > 60:
        raise ValueError(f"{quoted(text)} is too long to be a unit")
    clean = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).strip()
    clean = clean.replace("**", "^").replace("−", "-").replace("∕", "/")
    clean = re.sub(r"(?:^| )per ", "/", clean)
    if clean not in _PER_DEGREE:  # in 1/°C or °C/m, a degree is a difference
        clean = re.sub(r"°[CF]|\bdeg[CF]\b", lambda degree: _PER_DEGREE[degree[0]], clean)
    above, *below = (part.strip() for part in clean.split("/"))
    terms = [] if above in ("", "1", "-") else _product(above, text)
    for part in below:
        bracketed = part.startswith("(") and part.endswith(")")
        inner = part[1:-1] if bracketed else part
        if len(_factors(inner)) > 1 and not bracketed:
            raise ValueError(f'the unit {quoted(text)} is ambiguous; put brackets after "/"')
        terms += [(symbol, -power) for symbol, power in _product(inner, text)]
    return terms


def _factors(part: str) -> list[str]:
    return re.split(r"\s*[*·⋅∙•×ㆍᆞ・.]\s*|\s+|-(?=[^\W\d])", part.strip())


def _product(part: str, whole: str) -> list[tuple[str, int]]:
    terms = []
    for factor in _factors(part):
        match = _TERM.fullmatch(factor)
        if not match:
            raise ValueError(f'{quoted(whole)} is not a unit; write it like "kN/m3" or "kN*m"')
        symbol, power = match[1], int(match[2] or 1)
        if symbol in _SLIPS:
            raise ValueError(f'"{symbol}" {_SLIPS[symbol]}')
        if symbol in _ALIASES:
            terms += [(inner, exponent * power) for inner, exponent in _terms(_ALIASES[symbol])]
        elif symbol in _SYMBOLS:
            terms.append((symbol, power))
        else:
            known = sorted(_SYMBOLS | set(_ALIASES))
            raise ValueError(f"{quoted(symbol)} is not a known unit{suggestion(symbol, known)}")
    return terms


@cache
def _measure(symbol: str) -> tuple[float, Dimension]:
    if symbol == "money" or symbol in CURRENCIES:
        return 1.0, MONEY
    if symbol == "degC":  # temperatures are held in degrees Celsius, so no unit needs an offset
        return 1.0, TEMPERATURE
    root = registry().Quantity(1.0, symbol).to_root_units()
    powers = {name: int(power) for name, power in root.unit_items()}
    mass = powers.get("gram", 0)
    dimension = Dimension.of(kg=mass, m=powers.get("meter", 0), s=powers.get("second", 0))
    dimension *= TEMPERATURE_DIFFERENCE ** powers.get("kelvin", 0)
    return root.magnitude / 1000**mass, dimension * ANGLE ** powers.get("radian", 0)
