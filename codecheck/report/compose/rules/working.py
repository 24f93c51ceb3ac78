"""Steps worked in full: the clause, the formula, the same with numbers, and the result."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup, escape

from ....engine.trace import Step, Tracer
from ....engine.verdicts.checks import CheckResult, explain_fault
from ....formula.functions import FUNCTIONS
from ....formula.numbers import rounded_up, unit_label
from ....formula.syntax import Binary, Call, Node, Number, Truth, Unary, Word, names_in, walk
from ....rulesets.ruleset import Branch, Cases, OverRange, Rule, RuleSet, Solve
from ....rulesets.schema import Cited, PeakSpec
from ...blocks import Working
from ...wording import Wording
from .statements import EQUALS
from .typesetter import Typesetter


class Workings(Typesetter):
    def step(self, step: Step) -> Working:
        """Work one row of a value in full: its citation or departure, formula, numbers and result."""
        rule, owner = step.rule, step.rule_set
        first = step.row[0] not in self.defined
        subject = self.symbol(owner, rule.name, linked=not first)
        result = Markup("<b>{}</b>").format(self._result(step))
        remarks, citation, lines = [], "", []
        if step.departure:
            citation = self.wording.label("departure_number", number=step.departure.number)
            remarks.append(self.wording.say(step.departure.spec.reason))
            terms = self._terms(
                self.tracer, step, step.departure.formula, None, rule.name in names_in(step.departure.formula)
            )
            lines.append([subject, *terms, EQUALS + result])
        elif isinstance(rule.spec, Cited):
            case = step.branch.spec if step.branch else None
            citation = self.citation(self.tracer.calculation.rule_sets[owner], rule.spec, case)
            lines, remarks = self._definition(step, subject, result)
            remarks += self._other_cases(step) if first else []
            remarks += [self.wording.say(rule.spec.note)] if first and rule.spec.note else []
        title, place = self.wording.say(rule.title), self.wording.rows(step.at)
        style = "departed" if step.departure else ""
        return Working(title, place, citation, lines, remarks, self.define(step.row[0]), style)

    def unworked(self, rule_set: RuleSet, rule: Rule) -> Working:
        """State a rule without numbers: one that only a search evaluates, or mere bookkeeping."""
        assert isinstance(rule.spec, Cited)
        lines = self.statement(rule_set.id, rule, self.usages[rule_set.id].rules[rule.name])
        remarks = [
            *self.replacements(rule_set.id, rule),
            *([self.wording.say(rule.spec.note)] if rule.spec.note else []),
        ]
        anchor = self.define((rule_set.id, rule.name))
        return Working(
            self.wording.say(rule.title), "", self.citation(rule_set, rule.spec), lines, remarks, anchor
        )

    def check(self, rule_set: RuleSet, row: CheckResult) -> Working:
        """Work one row of a check in full: its demand, capacity, utilisation and conclusion."""
        check, wording = rule_set.checks[row.id], self.wording
        lines = []
        for key, node, value in (
            ("demand", check.demand, row.demand),
            ("capacity", check.capacity, row.capacity),
        ):
            numbers = self.tracer.substituted(rule_set.id, node, row.at)
            terms = [
                self.formula(rule_set.id, part)
                for part in ((node,) if _is_literal(numbers) else (node, numbers))
            ]
            result = [Markup("<b>{}</b>").format(wording.quantity(value, row.unit))]
            chain = result if isinstance(node, Number) else terms + result
            lines.append(
                [escape(f"{wording.label(key)}: ") + chain[0], *(EQUALS + term for term in chain[1:])]
            )
        verdict = Markup('<b class="{}">{}</b>').format(row.status, wording.label(f"therefore_{row.status}"))
        if row.utilisation is not None and row.reason is None:
            sign = "≤" if row.status == "pass" else ">"
            lines.append(
                [
                    escape(f"{wording.label('utilisation_long')} = {rounded_up(row.utilisation)} {sign} 1"),
                    verdict,
                ]
            )
        else:
            lines.append([escape(wording.say(row.reason)), verdict])
        remarks: list[str] = [
            Markup("{} {}").format(
                wording.label("also_requires"), self.formula(rule_set.id, condition.formula)
            )
            for condition in check.requires
        ]
        remarks += [wording.say(check.spec.note)] if check.spec.note else []
        citation = self.citation(rule_set, check.spec)
        return Working(
            wording.say(row.title),
            wording.rows(row.at),
            citation,
            lines,
            remarks,
            style=f"check {row.status}",
        )

    def _result(self, step: Step) -> str:
        return (
            self.wording.say(explain_fault(step.fault))
            if step.fault
            else self.wording.quantity(step.value, step.rule.unit)
        )

    def _terms(
        self, tracer: Tracer, step: Step, formula: Node, branch: Branch | None, bare: bool = False
    ) -> list[Markup]:
        fitted = branch.fitted_units if branch else {}
        numbers = formula if bare else tracer.substituted(step.rule_set, formula, step.at, fitted)
        if (
            isinstance(formula, Call)
            and formula.over
            and formula.function not in FUNCTIONS
            and not (bare or fitted)
        ):
            numbers = tracer.with_arguments(step.rule_set, formula, step.at)
        elif step.rule.signature.sort == "truth" and not any(
            isinstance(part, Number) for part in walk(numbers)
        ):
            numbers = formula  # words compared with words would add nothing
        terms = [] if _is_literal(formula) and not fitted and not _has_unit(formula) else [formula]
        terms += [] if _is_literal(numbers) or numbers == formula else [numbers]
        shown = [self.formula(step.rule_set, term) for term in terms]
        if (
            fitted
            and not step.fault
            and fitted["result"].text != self.wording.unit(step.rule.unit or fitted["result"]).text
        ):
            shown.append(
                Wording().number(step.value / fitted["result"].factor, None)
                + f"\u00a0{unit_label(fitted['result'])}"
            )
        if (
            isinstance(formula, Number)
            and step.rule.unit
            and formula.unit == self.wording.unit(step.rule.unit)
        ):
            return []
        return [EQUALS + term for term in shown]

    def _definition(
        self, step: Step, subject: Markup, result: Markup
    ) -> tuple[list[list[Markup]], list[str]]:
        rule, owner, definition = step.rule, step.rule_set, step.rule.definition
        inner = self.tracer.inside(owner, rule, step.at)
        remarks: list[str] = list(self.replacements(owner, rule))
        if isinstance(definition, Solve):
            sides = (
                inner.substituted(owner, definition.left, step.at),
                self.tracer.right_side(step).substituted(owner, definition.right, step.at),
            )
            reached = self.formula(owner, Binary(definition.operator, *sides))
            return [
                [subject + ": " + self.criterion(owner, definition)],
                [subject, EQUALS + result, Markup("({})").format(reached)],
            ], remarks
        if isinstance(definition, OverRange):
            bounds = Markup(", ").join(
                self.formula(owner, inner.substituted(owner, b, step.at)) for b in definition.between
            )
            spec = definition.spec
            method = (
                self.wording.label("searched_on_grids", points=spec.points, grids=spec.grids)
                if isinstance(spec, PeakSpec)
                else self.wording.label("integrated", points=2 * spec.points)
            )
            remarks.append(Markup("{} {}").format(method, bounds))
            return [[subject, EQUALS + self.over_range(owner, definition), EQUALS + result]], remarks
        if step.branch is None:
            return [[subject, result]], remarks
        chain = [subject, *self._terms(inner, step, step.branch.formula, step.branch), EQUALS + result]
        return [chain], [*self._why(inner, step), *self.fitted_units(owner, step.branch), *remarks]

    def _why(self, tracer: Tracer, step: Step) -> Iterator[str]:
        """The assumption or the condition that chose the case; for a last case, those that did not hold."""
        assert isinstance(step.rule.definition, Cases) and step.branch is not None
        owner, branch, wording = step.rule_set, step.branch, self.wording
        if branch.spec.assumption:
            yield f"{wording.label('assumed')} {wording.say(branch.spec.assumption)}"
            return
        conditions = (
            [branch.when] if branch.when else [b.when for b in step.rule.definition.branches if b.when]
        )
        shown, absent = [], dict[str, None]()
        for condition in conditions:
            asked = [part for part in walk(condition) if isinstance(part, Call) and part.function == "given"]
            lacking = [part for part in asked if not tracer.at(owner, part, step.at)[0]]
            absent |= dict.fromkeys(names_in(*lacking))
            if lacking and (branch.when is None or isinstance(condition, Unary)):
                continue
            numbers = tracer.substituted(owner, condition, step.at)
            plain = numbers == condition or any(isinstance(part, Word | Truth) for part in walk(numbers))
            shown.append(
                self.formula(owner, condition)
                + ("" if plain else Markup(" [{}]").format(self.formula(owner, numbers)))
            )
        if shown:
            yield Markup("{} {}").format(
                wording.label("because" if branch.when else "because_not"), Markup("; ").join(shown)
            )
        elif absent:
            yield Markup("{} {}").format(
                wording.label("not_given"), Markup(", ").join(self.symbol(owner, name) for name in absent)
            )

    def _other_cases(self, step: Step) -> Iterator[Markup]:
        others = [b for b in self.usages[step.rule_set].rules.get(step.rule.name, ()) if b is not step.branch]
        if others:
            cases = (Markup(" ").join(self.case(step.rule_set, step.rule, branch)) for branch in others)
            yield Markup("{} {}").format(self.wording.label("other_cases"), Markup("; ").join(cases))


def _is_literal(node: Node) -> bool:
    return isinstance(node.operand if isinstance(node, Unary) else node, Number | Word | Truth)


def _has_unit(node: Node) -> bool:
    return isinstance(node, Number) and bool(node.unit.text)
