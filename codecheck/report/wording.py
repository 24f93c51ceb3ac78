"""A report's language and display units."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache

from markupsafe import Markup, escape

from ..core.library import shipped
from ..core.text import Language, Text
from ..core.yamlfile import read_yaml
from ..engine.rows import Labels, listed
from ..formula.numbers import significant, unit_label
from ..formula.typesetting import number_html
from ..units.symbols import Unit, parse_unit

# Tonnes stay as they are in both: ships are rated in them everywhere.
_SYMBOLS = {
    "us": {"m": "ft", "mm": "in", "cm": "in", "km": "mile", "N": "lbf", "kN": "kip", "MN": "kip", "GN": "kip"}
    | {"Pa": "psf", "kPa": "ksf", "MPa": "ksi", "GPa": "ksi", "kg": "lb"},
    "si": {
        "ft": "m",
        "in": "mm",
        "mile": "km",
        "lbf": "N",
        "kip": "kN",
        "psi": "kPa",
        "ksi": "MPa",
        "lb": "kg",
    },
}
_ENERGIES = ("J", "kJ", "MJ", "GJ")
DASH = Markup("–")


@cache
def labels() -> dict[str, Text]:
    """Give the report's fixed phrases in both languages, by their keys in labels.yaml."""
    entries = read_yaml((shipped("templates") / "labels.yaml").read_bytes(), "labels.yaml")
    return {str(key): Text(str(words["en"]), str(words["ko"])) for key, words in entries.items()}


@lru_cache(maxsize=1024)
def _displayed(unit: Unit, system: str, currency: str | None) -> Unit:
    if system == "us" and unit.text in _ENERGIES:
        return parse_unit("kip*ft")
    text = re.sub(r"[A-Za-z_]+", lambda symbol: _SYMBOLS[system].get(symbol[0], symbol[0]), unit.text)
    try:
        return parse_unit(text).in_currency(currency)
    except ValueError:  # a fractional power
        return unit


@dataclass(frozen=True)
class Wording:
    language: Language = "en"
    units: str = "si"
    currency: str | None = None
    words: Mapping[str, Text] = field(default_factory=dict)

    def say(self, text: Text | str | None) -> str:
        """Give a Text in the report's language. A plain string is kept, and None gives ""."""
        return text(self.language) if isinstance(text, Text) else text or ""

    def label(self, key: str, **fields: object) -> str:
        """Give a fixed phrase of labels.yaml in the report's language, with its fields filled in."""
        return self.say(labels()[key].format(**fields) if fields else labels()[key])

    def word(self, text: str) -> str:
        """Translate an axis, a row's label or a text value. One with no translation is kept."""
        return self.say(self.words.get(text) or (labels()[text] if text in ("yes", "no") else text))

    def place(self, at: Labels) -> str:
        """Name a row by each axis and its label, as in "pier W1, lane Inbound"."""
        return ", ".join(f"{self.word(axis)} {self.word(label)}" for axis, label in listed(at).items())

    def rows(self, at: Labels) -> str:
        """Name a row by its labels alone, as in "W1, Inbound"."""
        return ", ".join(map(self.word, listed(at).values()))

    def unit(self, unit: Unit) -> Unit:
        """Give the unit that is shown in place of `unit`, in the report's system and currency."""
        return _displayed(unit, self.units, self.currency)

    def unit_label(self, unit: Unit) -> str:
        """Write the label of the unit that is shown in place of `unit`."""
        return unit_label(self.unit(unit))

    def number(self, value: object, unit: Unit | None) -> Markup:
        """Write an SI value in its display unit but without the label, for a table whose heading has it.

        Text and yes or no are translated, and None is a dash.
        """
        if value is None:
            return DASH
        if isinstance(value, bool | str):
            return escape(self.word(value if isinstance(value, str) else "yes" if value else "no"))
        if not isinstance(value, float | int):
            return escape(self.label("data") if type(value).__str__ is object.__str__ else str(value))
        return Markup(number_html(significant(value / (self.unit(unit).factor if unit else 1))))

    def quantity(self, value: object, unit: Unit | None) -> Markup:
        """Write an SI value in its display unit, followed by that unit's label."""
        label = self.unit_label(unit) if unit and value is not None else ""
        return self.number(value, unit) + (label if label in ("", "°") else f"\u00a0{label}")
