"""Steps worked in full: the clause, the formula, the same with numbers, and the result."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup, escape

from ..engine.checks import CheckResult, explain_fault
from ..engine.ruleset import Branch, Cases, OverRange, Rule, RuleSet, Solve
from ..engine.schema import Cited, PeakSpec
from ..engine.trace import Step, Tracer
from ..formula.functions import FUNCTIONS
from ..formula.numbers import rounded_up, unit_label
from ..formula.syntax import Binary, Call, Name, Node, Number, Truth, Unary, Word, names_in, walk
from .blocks import Working
from .typesetter import Typesetter
from .wording import Wording

_EQUALS = Markup("= ")


class Workings(Typesetter):
    def step(self, step: Step) -> Working:
        rule, owner = step.rule, step.rule_set
        first = step.spot[0] not in self.defined
        subject = self.symbol(owner, rule.name, linked=not first)
        result = Markup("<b>{}</b>").format(self._result(step))
        remarks, citation, lines = [], "", []
        if step.departure:
            citation = self.wording.label("departure_number", number=step.departure.number)
            remarks.append(self.wording.say(step.departure.spec.reason))
            terms = self._terms(
                self.tracer, step, step.departure.formula, None, rule.name in names_in(step.departure.formula)
            )
            lines.append([subject, *terms, _EQUALS + result])
        elif isinstance(rule.spec, Cited):
            case = step.branch.spec if step.branch else None
            citation = self.citation(self.tracer.calculation.rule_sets[owner], rule.spec, case)
            lines, remarks = self._definition(step, subject, result)
            remarks += self._other_cases(step) if first else []
            remarks += [self.wording.say(rule.spec.note)] if first and rule.spec.note else []
        title, place = self.wording.say(rule.title), self.wording.rows(step.at)
        style = "departed" if step.departure else ""
        return Working(title, place, citation, lines, remarks, self.define(step.spot[0]), style)

    def unworked(self, rule_set: RuleSet, rule: Rule) -> Working:
        """A rule without numbers: one that only a search evaluates, or mere bookkeeping."""
        assert isinstance(rule.spec, Cited)
        subject = self.symbol(rule_set.id, rule.name, linked=False)
        branches = self.usages[rule_set.id].rules[rule.name]
        lines = [[subject, *self._case(rule_set.id, rule, branch)] for branch in branches]
        if isinstance(rule.definition, OverRange):
            lines = [[subject, _EQUALS + self._over_range(rule_set.id, rule.definition)]]
        elif isinstance(rule.definition, Solve):
            lines = [[subject + ": " + self._criterion(rule_set.id, rule.definition)]]
        remarks = [
            *self._replacements(rule_set.id, rule),
            *([self.wording.say(rule.spec.note)] if rule.spec.note else []),
        ]
        anchor = self.define((rule_set.id, rule.name))
        return Working(
            self.wording.say(rule.title), "", self.citation(rule_set, rule.spec), lines, remarks, anchor
        )

    def check(self, rule_set: RuleSet, row: CheckResult) -> Working:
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
                [escape(f"{wording.label(key)}: ") + chain[0], *(_EQUALS + term for term in chain[1:])]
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
        return [_EQUALS + term for term in shown]

    def _definition(
        self, step: Step, subject: Markup, result: Markup
    ) -> tuple[list[list[Markup]], list[str]]:
        rule, owner, definition = step.rule, step.rule_set, step.rule.definition
        inner = self.tracer.inside(owner, rule, step.at)
        remarks: list[str] = list(self._replacements(owner, rule))
        if isinstance(definition, Solve):
            sides = (
                inner.substituted(owner, definition.left, step.at),
                self.tracer.right_side(step).substituted(owner, definition.right, step.at),
            )
            reached = self.formula(owner, Binary(definition.operator, *sides))
            return [
                [subject + ": " + self._criterion(owner, definition)],
                [subject, _EQUALS + result, Markup("({})").format(reached)],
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
            return [[subject, _EQUALS + self._over_range(owner, definition), _EQUALS + result]], remarks
        if step.branch is None:
            return [[subject, result]], remarks
        chain = [subject, *self._terms(inner, step, step.branch.formula, step.branch), _EQUALS + result]
        return [chain], [*self._why(inner, step), *self._fitted(owner, step.branch), *remarks]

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

    def _fitted(self, rule_set: str, branch: Branch) -> Iterator[Markup]:
        used = [
            (name, unit) for name, unit in branch.fitted_units.items() if name in names_in(branch.formula)
        ]
        units = [self.symbol(rule_set, name) + f" [{unit_label(unit)}]" for name, unit in used]
        if branch.fitted_units:
            gives = unit_label(branch.fitted_units["result"])
            yield Markup("{} {}").format(self.wording.label("empirical"), Markup(", ").join(units)) + (
                f" → [{gives}]" if gives else ""
            )

    def _case(self, rule_set: str, rule: Rule, branch: Branch) -> list[Markup]:
        assert isinstance(rule.definition, Cases)
        terms = [_EQUALS + self.formula(rule_set, branch.formula)]
        if branch.when is not None:
            terms.append(
                Markup("({} {})").format(self.wording.label("when"), self.formula(rule_set, branch.when))
            )
        elif len(rule.definition.branches) > 1:
            terms.append(Markup("({})").format(self.wording.label("otherwise")))
        return terms + [Markup("({})").format(units) for units in self._fitted(rule_set, branch)]

    def _other_cases(self, step: Step) -> Iterator[Markup]:
        others = [b for b in self.usages[step.rule_set].rules.get(step.rule.name, ()) if b is not step.branch]
        if others:
            cases = (Markup(" ").join(self._case(step.rule_set, step.rule, branch)) for branch in others)
            yield Markup("{} {}").format(self.wording.label("other_cases"), Markup("; ").join(cases))

    def _replacements(self, rule_set: str, rule: Rule) -> Iterator[Markup]:
        if rule.replacing:
            pairs = (
                self.formula(rule_set, Binary("==", Name(name), node))
                for name, node in rule.replacing.items()
            )
            yield Markup("{} {}").format(self.wording.label("recomputed_with"), Markup(", ").join(pairs))

    def _criterion(self, rule_set: str, solve: Solve) -> Markup:
        low, high = (self.formula(rule_set, bound) for bound in solve.between)
        condition = self.formula(rule_set, Binary(solve.operator, solve.left, solve.right))
        template = self.wording.label(f"solve_{solve.spec.find}", condition="{0}", low="{1}", high="{2}")
        return escape(template).format(condition, low, high)

    def _over_range(self, rule_set: str, ranged: OverRange) -> Markup:
        low, high = (self.formula(rule_set, ranged.between[end]) for end in (0, -1))
        template = (
            escape(self.wording.label("peak", low="{0}", high="{1}", of="{2}", over="{3}"))
            if isinstance(ranged.spec, PeakSpec)
            else Markup('<span class="int">∫</span><sub>{}</sub><sup>{}</sup> ({}) d{}')
        )
        return template.format(
            low, high, self.formula(rule_set, ranged.of), self.symbol(rule_set, ranged.spec.over)
        )


def _is_literal(node: Node) -> bool:
    return isinstance(node.operand if isinstance(node, Unary) else node, Number | Word | Truth)


def _has_unit(node: Node) -> bool:
    return isinstance(node, Number) and bool(node.unit.text)
