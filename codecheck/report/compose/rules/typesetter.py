"""One report's symbols, formulas and citations, linked to where each is defined."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from ....engine.calculation import Key
from ....engine.remarks.usage import Usage
from ....engine.trace import Tracer
from .statements import Statements


@dataclass
class Typesetter(Statements):
    """Prints the rules of one calculation."""

    tracer: Tracer
    usages: Mapping[str, Usage]
    defined: set[Key] = field(default_factory=set)

    def anchor(self, key: Key) -> str:
        """Give the HTML id of the place where a symbol is defined."""
        return f"s{list(self.usages).index(key[0])}-{key[1]}"

    def define(self, key: Key) -> str:
        """Mark a symbol as defined, and give the anchor for its definition the first time only."""
        first = key not in self.defined
        self.defined.add(key)
        return self.anchor(key) if first else ""

    def symbol(self, rule_set: str, name: str, linked: bool = True) -> Markup:
        """Print a name as its symbol, linked to its definition if the report has that."""
        html = super().symbol(rule_set, name)
        if linked and name in self.usages[rule_set].rules:
            return Markup('<a href="#{}">{}</a>').format(self.anchor((rule_set, name)), html)
        return html
