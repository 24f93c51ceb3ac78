"""A rule set in the order of its code's clauses, for an engineer to tick against the code book."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from ...core.files import Files
from ...core.text import Language
from ...engine.ruletests import run_tests
from ...formula.syntax import Binary, Name, Node
from ...rulesets.ruleset import Cases, Check, Comparison, Given, Rule, RuleSet
from ...rulesets.schema import Cited, InputSpec, OmissionSpec, RangedCheck, RangedValue, Source
from ..blocks import Block, Cell, Grid, Prose, Section, Working
from ..render.html import page_html
from ..wording import Wording
from .appendices import reference_blocks, test_grid
from .rules.references import Bibliography
from .rules.statements import Statements
from .rules.tabulation import rule_table


@dataclass(frozen=True)
class _Item:
    cited: Cited | OmissionSpec
    blocks: list[Block]


def review_sheet(rule_set: RuleSet, files: Files, language: Language = "en") -> str:
    """Write a rule set's review sheet as HTML."""
    wording = Wording(language, words=rule_set.spec.words)
    sheet = _Sheet({rule_set.id: rule_set}, wording, Bibliography())
    title = wording.label("review_sheet", title=rule_set.spec.title)
    return page_html(title, list(sheet.blocks(rule_set, files)), wording)


def clause_order(clause: str) -> list[int]:
    """Give the key that sorts 4.2 before 4.10, a table with its clause, and a rule with no clause last."""
    numbers = re.search(r"\d+(?:[.-]\d+)*(?:\(\d+\))?", clause)
    return [int(each) for each in re.findall(r"\d+", numbers[0])] if numbers else [10**9]


class _Sheet(Statements):
    def blocks(self, rule_set: RuleSet, files: Files) -> Iterator[Block]:
        wording = self.wording
        assert rule_set.spec.source is not None
        self.bibliography.number(rule_set.spec.source)
        yield from self._heading(rule_set)
        by_source: dict[Source | None, list[_Item]] = {rule_set.spec.source: []}
        for item in self._items(rule_set):
            is_ours = isinstance(item.cited, Cited) and not item.cited.names_a_document
            by_source.setdefault(None if is_ours else rule_set.source_of(item.cited), []).append(item)
        for source, items in sorted(by_source.items(), key=lambda pair: pair[0] is None):
            yield Section(wording.say(source.document) if source else wording.label("own_derivations"))
            for item in sorted(items, key=lambda each: clause_order(each.cited.clause.en)):
                yield from item.blocks
        yield Section(wording.label("inputs"))
        yield self._inputs(rule_set)
        yield Section(wording.label("verification"))
        results = list(run_tests(rule_set, files))
        title = wording.say(rule_set.spec.title)
        yield test_grid(title, results, wording) if results else Prose(wording.label("no_tests", title=title))
        yield Section(wording.label("references"))
        yield from reference_blocks(self.bibliography, wording)

    def _heading(self, rule_set: RuleSet) -> Iterator[Block]:
        wording, source = self.wording, rule_set.spec.source
        assert source is not None
        facts = {"rule_set": rule_set.id, "edition": source.edition, "digest": rule_set.digest}
        blank = ("reviewed_by", "date", "signature")
        cells = [*map(Cell, facts.values()), *(Cell("", "blank") for _ in blank)]
        yield Grid("", [wording.label(key) for key in (*facts, *blank)], [cells])
        yield Prose(wording.label("review_intro"))
        record = f'reviews: [{{rule_set: {rule_set.id}, digest: "{rule_set.digest}", by: ..., date: ...}}]'
        yield Prose(Markup("<code>{}</code>").format(record))
        if rule_set.spec.description:
            yield Prose(wording.say(rule_set.spec.description))

    def _items(self, rule_set: RuleSet) -> Iterator[_Item]:
        for name, table in rule_set.spec.tables.items():
            about = self._entry(rule_set, name, table, [], [])
            grids = (replace(grid, caption="") for grid in rule_table(rule_set, name, self))
            yield _Item(table, [about, *grids])
        for rule in rule_set.rules.values():
            if isinstance(rule.spec, Cited) and not isinstance(rule.spec, RangedValue):
                yield _Item(rule.spec, [self._value(rule_set, rule, rule.spec)])
        for check in rule_set.checks.values():
            if not isinstance(check.spec, RangedCheck):
                yield _Item(check.spec, [self._check(rule_set, check)])
        for name, comparison in rule_set.comparisons.items():
            yield _Item(comparison.spec, [self._comparison(rule_set, name, comparison)])
        for name, searched in rule_set.spec.ranges.items():
            low, high = searched.between[0], searched.between[-1]
            line = escape(f"{low} ≤ {searched.over} ≤ {high}")
            cited = searched.model_copy(update={"title": searched.title.format(title="…")})
            yield _Item(searched, [self._entry(rule_set, name, cited, [[line]], [])])
        for name, omission in rule_set.omissions.items():
            spec = omission.spec
            title = f"{self.wording.label('not_covered')}: {self.wording.say(spec.title)}"
            remarks = [*self._said("needed_if", rule_set, omission.needed), self.wording.say(spec.note)]
            clause = f"[{self.bibliography.number(rule_set.source_of(spec))}] {self.wording.say(spec.clause)}"
            left_out = Working(title, name, clause, [], list(filter(None, remarks)), style="tick left-out")
            yield _Item(spec, [left_out])

    def _entry(
        self, rule_set: RuleSet, name: str, cited: Cited, lines: list[list[Markup]], remarks: list[str]
    ) -> Working:
        remarks = [*remarks, *([self.wording.say(cited.note)] if cited.note else [])]
        title = self.wording.say(cited.title)
        return Working(title, name, self.citation(rule_set, cited), lines, remarks, style="tick")

    def _said(self, label: str, rule_set: RuleSet, formula: Node | None) -> list[str]:
        if formula is None:
            return []
        return [Markup("{} {}").format(self.wording.label(label), self.formula(rule_set.id, formula))]

    def _value(self, rule_set: RuleSet, rule: Rule, cited: Cited) -> Working:
        branches = rule.definition.branches if isinstance(rule.definition, Cases) else ()
        lines = self.statement(rule_set.id, rule, branches)
        for line, branch in zip(lines, branches, strict=False):
            if branch.spec.clause or branch.spec.basis:
                line.append(
                    Markup('<span class="why">{}</span>').format(self.citation(rule_set, cited, branch.spec))
                )
        remarks = [*self.replacements(rule_set.id, rule), *self._said("applies_if", rule_set, rule.applies)]
        for condition in rule.valid:
            remarks += self._said("valid_if", rule_set, condition.formula)
        return self._entry(rule_set, rule.name, cited, lines, remarks)

    def _check(self, rule_set: RuleSet, check: Check) -> Working:
        line = [self.formula(rule_set.id, Binary("<=", check.demand, check.capacity))]
        remarks = self._said("applies_if", rule_set, check.applies)
        for condition in check.requires:
            remarks += self._said("also_requires", rule_set, condition.formula)
        if check.spec.search:
            remarks.append(self.wording.label("also_searched", range=check.spec.search.range))
        return replace(self._entry(rule_set, check.id, check.spec, [line], remarks), style="tick check")

    def _comparison(self, rule_set: RuleSet, name: str, comparison: Comparison) -> Working:
        spec = comparison.spec
        safe = Binary("<=" if spec.unsafe == "above" else ">=", Name(spec.given), comparison.reference)
        remarks = [self.wording.label("compared_with_formula" if spec.formula else "compared_with_limit")]
        remarks += self._said("applies_if", rule_set, comparison.when)
        return self._entry(rule_set, name, spec, [[self.formula(rule_set.id, safe)]], remarks)

    def _inputs(self, rule_set: RuleSet) -> Grid:
        wording, rows = self.wording, []
        for rule in rule_set.rules.values():
            if isinstance(rule.spec, InputSpec) and isinstance(rule.definition, Given):
                remarks = self._said("assumed", rule_set, rule.definition.default)
                remarks += self._said("applies_if", rule_set, rule.applies)
                for condition in rule.valid:
                    remarks += self._said("valid_if", rule_set, condition.formula)
                meaning = Markup("<br>").join([wording.say(rule.title), *remarks])
                origins = Markup("<br>").join(Markup("<code>{}</code>").format(o) for o in rule.spec.origins)
                rows.append(
                    [Cell(self.symbol(rule_set.id, rule.name), "symbol"), Cell(meaning), Cell(origins)]
                )
        return Grid("", [wording.label(key) for key in ("symbol", "meaning", "key")], rows, style="dense")
