"""Rules as they are stated, without a model's numbers: their symbols, formulas and citations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from markupsafe import Markup, escape

from ....formula.numbers import unit_label
from ....formula.syntax import Binary, Name, Node, names_in
from ....formula.typesetting import as_html, symbol_html
from ....rulesets.ruleset import Branch, Cases, OverRange, Rule, RuleSet, Solve
from ....rulesets.schema import CaseSpec, Cited, PeakSpec
from ...wording import Wording
from .references import Bibliography

EQUALS = Markup("= ")


@dataclass
class Statements:
    """Prints the rules of some rule sets, in one language."""

    rule_sets: Mapping[str, RuleSet]
    wording: Wording
    bibliography: Bibliography

    def symbol(self, rule_set: str, name: str, linked: bool = True) -> Markup:
        """Print a name as its symbol. There is nothing here to link it to."""
        rule = self.rule_sets[rule_set].rules.get(name)
        if rule is None:
            return Markup(symbol_html(name))
        if rule.unit is None and not rule.spec.symbol and name.islower() and name[1:2] != "_":
            return Markup("<i>{}</i>").format(name.replace("_", "\u00a0"))
        return Markup(symbol_html(rule.spec.symbol or name))

    def formula(self, rule_set: str, node: Node) -> Markup:
        """Typeset a formula."""
        return Markup(as_html(node, lambda name: self.symbol(rule_set, name), self.wording.word))

    def citation(self, rule_set: RuleSet, cited: Cited, case: CaseSpec | None = None) -> str:
        """Cite a rule's document, clause and basis, or those of one of its cases."""
        clause = self.wording.say((case and case.clause) or cited.clause)
        standing = [(case and case.basis) or cited.basis, *([cited.tier] if cited.tier else [])]
        if clause == "-" and standing[0] == "derived":
            return self.wording.label("derived")
        source = f"[{self.bibliography.number(rule_set.source_of(cited))}]"
        return " · ".join(
            [source if clause == "-" else f"{source} {clause}", *map(self.wording.label, standing)]
        )

    def statement(self, rule_set: str, rule: Rule, branches: Iterable[Branch]) -> list[list[Markup]]:
        """State a rule: its search, or a line for each of the given cases."""
        subject = self.symbol(rule_set, rule.name, linked=False)
        if isinstance(rule.definition, OverRange):
            return [[subject, EQUALS + self.over_range(rule_set, rule.definition)]]
        if isinstance(rule.definition, Solve):
            return [[subject + ": " + self.criterion(rule_set, rule.definition)]]
        return [[subject, *self.case(rule_set, rule, branch)] for branch in branches]

    def fitted_units(self, rule_set: str, branch: Branch) -> Iterator[Markup]:
        """Say in which units an empirical formula was fitted."""
        used = [
            (name, unit) for name, unit in branch.fitted_units.items() if name in names_in(branch.formula)
        ]
        units = [self.symbol(rule_set, name) + f" [{unit_label(unit)}]" for name, unit in used]
        if branch.fitted_units:
            gives = unit_label(branch.fitted_units["result"])
            yield Markup("{} {}").format(self.wording.label("empirical"), Markup(", ").join(units)) + (
                f" → [{gives}]" if gives else ""
            )

    def case(self, rule_set: str, rule: Rule, branch: Branch) -> list[Markup]:
        """State one case of a rule, with its condition."""
        assert isinstance(rule.definition, Cases)
        terms = [EQUALS + self.formula(rule_set, branch.formula)]
        if branch.when is not None:
            terms.append(
                Markup("({} {})").format(self.wording.label("when"), self.formula(rule_set, branch.when))
            )
        elif len(rule.definition.branches) > 1:
            terms.append(Markup("({})").format(self.wording.label("otherwise")))
        return terms + [Markup("({})").format(units) for units in self.fitted_units(rule_set, branch)]

    def replacements(self, rule_set: str, rule: Rule) -> Iterator[Markup]:
        """Say what a rule's `with` replaces."""
        if rule.replacing:
            pairs = (
                self.formula(rule_set, Binary("==", Name(name), node))
                for name, node in rule.replacing.items()
            )
            yield Markup("{} {}").format(self.wording.label("recomputed_with"), Markup(", ").join(pairs))

    def criterion(self, rule_set: str, solve: Solve) -> Markup:
        """State what a solve looks for."""
        low, high = (self.formula(rule_set, bound) for bound in solve.between)
        condition = self.formula(rule_set, Binary(solve.operator, solve.left, solve.right))
        template = self.wording.label(f"solve_{solve.spec.find}", condition="{0}", low="{1}", high="{2}")
        return escape(template).format(condition, low, high)

    def over_range(self, rule_set: str, ranged: OverRange) -> Markup:
        """State an integral, or the search for a peak."""
        low, high = (self.formula(rule_set, ranged.between[end]) for end in (0, -1))
        template = (
            escape(self.wording.label("peak", low="{0}", high="{1}", of="{2}", over="{3}"))
            if isinstance(ranged.spec, PeakSpec)
            else Markup('<span class="int">∫</span><sub>{}</sub><sup>{}</sup> ({}) d{}')
        )
        return template.format(
            low, high, self.formula(rule_set, ranged.of), self.symbol(rule_set, ranged.spec.over)
        )
