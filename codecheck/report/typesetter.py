"""One report's symbols, formulas and citations, linked to where each is defined."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from ..engine.calculation import Key
from ..engine.ruleset import RuleSet
from ..engine.schema import CaseSpec, Cited
from ..engine.trace import Tracer
from ..engine.usage import Usage
from ..formula.syntax import Node
from ..formula.typesetting import as_html, symbol_html
from .references import Bibliography
from .wording import Wording


@dataclass
class Typesetter:
    tracer: Tracer
    wording: Wording
    usages: Mapping[str, Usage]
    bibliography: Bibliography
    defined: set[Key] = field(default_factory=set)

    def anchor(self, key: Key) -> str:
        return f"s{list(self.usages).index(key[0])}-{key[1]}"

    def define(self, key: Key) -> str:
        """The anchor for a symbol's definition, the first time only."""
        first = key not in self.defined
        self.defined.add(key)
        return self.anchor(key) if first else ""

    def symbol(self, rule_set: str, name: str, linked: bool = True) -> Markup:
        rule = self.tracer.calculation.rules.get((rule_set, name))
        symbol = rule.spec.symbol or name if rule else name
        is_phrase = (
            rule and rule.unit is None and not rule.spec.symbol and name.islower() and name[1:2] != "_"
        )
        html = (
            Markup("<i>{}</i>").format(name.replace("_", "\u00a0"))
            if is_phrase
            else Markup(symbol_html(symbol))
        )
        if linked and name in self.usages[rule_set].rules:
            return Markup('<a href="#{}">{}</a>').format(self.anchor((rule_set, name)), html)
        return html

    def formula(self, rule_set: str, node: Node) -> Markup:
        return Markup(as_html(node, lambda name: self.symbol(rule_set, name), self.wording.word))

    def citation(self, rule_set: RuleSet, cited: Cited, case: CaseSpec | None = None) -> str:
        clause = self.wording.say((case and case.clause) or cited.clause)
        standing = [(case and case.basis) or cited.basis, *([cited.tier] if cited.tier else [])]
        if clause == "-" and standing[0] == "derived":
            return self.wording.label("derived")
        source = f"[{self.bibliography.number(rule_set.source_of(cited))}]"
        return " · ".join(
            [source if clause == "-" else f"{source} {clause}", *map(self.wording.label, standing)]
        )
