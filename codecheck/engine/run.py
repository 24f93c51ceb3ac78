"""One evaluation of a calculation: the model as it stands, or with some values changed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from .. import mechanics
from ..core.ordering import in_order
from ..core.text import Text
from ..formula.evaluation import Scope, compare, evaluate
from ..formula.faults import State, fault_code, is_partly_given, merge, states
from ..formula.fields import (
    TRUE,
    Field,
    absences,
    apply,
    choose,
    faulty,
    finite,
    first_of,
    is_inapplicable,
    name_all_missing,
    one_row,
    select,
)
from ..formula.syntax import Node, names_in
from ..model.paths import FieldPath
from ..rulesets.ruleset import Branch, Cases, Check, Given, OverRange, Rule, Solve
from ..rulesets.schema import PeakSpec, RangedValue
from .binding.arrays import mask_at
from .calculation import PARAMETERS, Calculation, Key
from .rows import Labels, holds
from .searching import searches

INAPPLICABLE = faulty(fault_code(State.INAPPLICABLE))
_NO_CASE = Text("none of the cases of {name} applies", "{name}의 어느 경우에도 해당하지 않음")
_NO_EFFECT = Text(
    'neither side of so_that depends on what {name} replaces under "with"',
    "so_that의 어느 변도 {name}의 with 항목에 의존하지 않음",
)


@dataclass(frozen=True)
class Patch:
    """A change to one value, by a study or another reading.

    With `origin`, it changes what the model gives at that path.
    """

    key: Key
    change: Callable[[Field, Run], Field]
    uses: tuple[Key, ...] = ()
    origin: str | None = None


class Run:
    """Computes each value when first asked. A varied run recomputes only what its changes reach."""

    def __init__(
        self,
        calculation: Calculation,
        parent: Run | None = None,
        replaced: Mapping[Key, Field] | None = None,
        patches: Sequence[Patch] = (),
        skips_inapplicable: bool = False,
    ) -> None:
        """Start from `parent`, with some values `replaced` outright and others changed by `patches`.

        With `skips_inapplicable`, a user's formula leaves out a term that does not apply, as a spreadsheet
        leaves out a blank. That is only ever another reading, and never the result.
        """
        self.skips_inapplicable: bool = parent.skips_inapplicable if parent else skips_inapplicable
        self.calculation = calculation
        self.parent = parent
        self.depth: int = parent.depth + 1 if parent else 0
        self.replaced: dict[Key, Field] = {**(parent.replaced if parent else {}), **(replaced or {})}
        inherited = (
            patch for patch in (parent.patches if parent else ()) if patch.key not in (replaced or {})
        )
        self.patches: tuple[Patch, ...] = (*inherited, *patches)
        self.patch_uses: dict[Key, tuple[Key, ...]] = {}
        for patch in self.patches:
            self.patch_uses[patch.key] = (*self.patch_uses.get(patch.key, ()), *patch.uses)
        self.stale = calculation.downstream(
            [*(replaced or {}), *(patch.key for patch in patches)], self.patch_uses
        )
        self.known: dict[Key, Field] = {}
        self._points: dict[object, Run] = {}

    def replacing(self, rule_set: str, fields: Mapping[str, Field]) -> Run:
        """Make the run in which some of a rule set's names have other values."""
        calculation = self.calculation
        replaced = {
            same: field
            for name, field in fields.items()
            if (rule_set, name) in calculation.rules
            for same in calculation.same_inputs((rule_set, name))
        }
        return Run(calculation, self, replaced)

    def field(self, key: Key) -> Field:
        """Give a value for all of its rows, working out first whatever it uses."""
        if key in self.known:
            return self.known[key]
        if self.parent is not None and key not in self.stale:
            self.known[key] = self.parent.field(key)
            return self.known[key]
        with np.errstate(all="ignore"):
            for needed in in_order([key], self._changed_uses, self.known):
                self.known[needed] = self._compute(needed)
        return self.known[key]

    def reaches(self, rule_set: str, check: Check) -> bool:
        """Tell whether this run's changes can alter a check."""
        return not self.stale.isdisjoint(self.calculation.keys(rule_set, names_in(*check.formulas())))

    def scope(self, rule_set: str, local: Mapping[str, Field] | None = None) -> Scope:
        """Give the names, tables and methods that a rule set's formulas can use. `local` names come first."""
        calculation = self.calculation

        def value(name: str) -> Field:
            if local and name in local:
                return local[name]
            return self.field(
                (rule_set, name) if (rule_set, name) in calculation.rules else (PARAMETERS, name)
            )

        if rule_set == PARAMETERS:
            return Scope(value, calculation.axes, {}, mechanics.methods)
        owner = calculation.rule_sets[rule_set]
        skips = self.skips_inapplicable and not owner.ancestry.has_built_in_rules
        return Scope(value, calculation.axes, owner.tables, mechanics.methods, owner.typed_numbers, skips)

    def evaluate(self, rule_set: str, formula: Node, local: Mapping[str, Field] | None = None) -> Field:
        """Work a formula of a rule set. A result that is not a finite number becomes an error."""
        return finite(evaluate(formula, self.scope(rule_set, local)))

    def within(
        self, rule_set: str, rule: Rule, local: Mapping[str, Field] | None = None, at: Labels | None = None
    ) -> Run:
        """Make the run that a rule's `with` describes. `at` names the row, if rows are worked singly."""
        if not rule.replacing:
            return self
        fields = {name: self.evaluate(rule_set, formula, local) for name, formula in rule.replacing.items()}
        fields = {name: self._held((rule_set, rule.name), field, at) for name, field in fields.items()}
        return (self._at_point if isinstance(rule.spec, RangedValue) else self.replacing)(rule_set, fields)

    def _at_point(self, rule_set: str, fields: Mapping[str, Field]) -> Run:
        """Make the run at a point of a searched range. The checks that come to the same point share it."""
        arrays = (each for field in fields.values() for each in (field.data, field.fault) if each is not None)
        point = (rule_set, *fields, *((each.shape, each.tobytes()) for each in arrays))
        if point not in self._points:
            inner = self._points[point] = self.replacing(rule_set, fields)
            departures = self.calculation.departures
            for name, field in fields.items():
                # A departure from an input in another rule set alone still holds there.
                for same in self.calculation.same_inputs((rule_set, name)):
                    if same in departures and (rule_set, name) not in departures:
                        inner.replaced[same] = self._departed(same, field)
        return self._points[point]

    def _held(self, key: Key, field: Field, at: Labels | None) -> Field:
        """Keep one row of a field, on the axes along which a search works its rows one at a time."""
        for name in self.calculation.searches[key].row_by_row:
            if at and name in at:
                axis = self.calculation.axes[name]
                field = one_row(field, axis, axis.labels.index(at[name]))
        return field

    def supplied(self, rule_set: str, given: Given, key: Key) -> Field:
        """Give what the model and the other rule sets have for an input, before any default."""
        fields, unavailable = [], []
        for origin in given.origins:
            if isinstance(origin, FieldPath):
                fields.append(self._patched(key, self._from_model(rule_set, origin), str(origin)))
            elif isinstance(source := self.calculation.source_of(rule_set, origin), Field):
                unavailable.append(source)
            else:
                fields.append(self.field(source))
        return first_of(fields or unavailable, self.calculation.axes)

    def _changed_uses(self, key: Key) -> Iterable[Key]:
        """List what a value uses, apart from what this run can take from its parent."""
        used = (*self.calculation.uses[key], *self.patch_uses.get(key, ()))
        return used if self.parent is None else [each for each in used if each in self.stale]

    def _from_model(self, rule_set: str, path: FieldPath) -> Field:
        """Read a key of the model. In a changed run, its `= formula` values are worked again."""
        field = self.calculation.fields[rule_set, str(path)]
        if self.parent is not None and self.calculation.model.formulas:
            for formula, rows in self.calculation.formula_cells(rule_set, path):
                field = choose(Field(rows), self.evaluate(PARAMETERS, formula), field)
        return field

    def _patched(self, key: Key, field: Field, origin: str | None = None) -> Field:
        """Apply this run's changes to a value, or to the place in the model that `origin` names."""
        for patch in self.patches:
            if patch.key == key and patch.origin == origin:
                field = finite(patch.change(field, self))
        return field

    def _compute(self, key: Key) -> Field:
        """Work one value, once all that it uses is known."""
        rule_set, name = key
        if rule_set == PARAMETERS:
            formula = self.calculation.parameter_formula(name)
            return self._patched(
                key, self.evaluate(PARAMETERS, formula) if formula else self.calculation.parameter(name)
            )
        rule = self.calculation.rules[key]
        if isinstance(rule.spec, RangedValue) and rule.applies is not None and key not in self.replaced:
            applies = self.evaluate(rule_set, rule.applies)
            if not holds(applies).any():  # there is nothing to search
                return choose(applies, INAPPLICABLE, INAPPLICABLE)
        if key in self.replaced:
            return self._replacement(key, rule)
        if isinstance(rule.definition, Given):
            # An input must lie in its range whoever gives it, so the range is tested last.
            field = self._departed(key, self._input(key, rule.definition))
            field = self._valid(key, self._patched(key, field))
        else:
            # A formula's range limits the formula, and not a departure that takes its place.
            field = self._valid(key, self._value(rule_set, rule))
            field = self._patched(key, self._departed(key, field))
        return self._applicable(key, field)

    def _replacement(self, key: Key, rule: Rule) -> Field:
        """Give the value that a `with` or a search has put in. It brings no absent row into being."""
        assert self.parent is not None
        fault = merge(self.replaced[key].fault, absences(self.parent.field(key)))
        field = self._patched(key, Field(self.replaced[key].data, fault))
        return self._applicable(key, self._valid(key, field)) if isinstance(rule.definition, Given) else field

    def _input(self, key: Key, given: Given) -> Field:
        """Give an input, with its default in the rows that miss it. A row in error keeps its error."""
        field = self.supplied(key[0], given, key)
        if given.default is None or field.fault is None:
            return field
        is_left_out = (states(field.fault) == State.MISSING) & ~is_partly_given(field.fault)
        return choose(Field(is_left_out), self.evaluate(key[0], given.default), field)

    def _value(self, rule_set: str, rule: Rule) -> Field:
        """Work a rule's own definition, one row at a time where its search needs that."""
        search, axes = self.calculation.searches.get((rule_set, rule.name)), self.calculation.axes
        names = search.row_by_row if search else ()
        field = INAPPLICABLE
        for labels in product(*(axes[name].labels for name in names)):
            at = dict(zip(names, labels, strict=True))
            field = select(mask_at(at, axes), self._value_at(rule_set, rule, at), field)
        return field

    def _value_at(self, rule_set: str, rule: Rule, at: Labels) -> Field:
        """Work a rule's cases, solve, integral or peak. Where no case holds, the row is an error."""
        match rule.definition:
            case Cases(branches):
                inner = self.within(rule_set, rule, at=at)
                field = faulty(fault_code(State.ERROR, _NO_CASE.format(name=rule.name)))
                for branch in reversed(branches):
                    result = inner._branch(rule_set, branch)
                    if branch.when is None:
                        field = result
                    else:
                        field = choose(inner.evaluate(rule_set, branch.when), result, field)
                return field
            case Solve():
                return self.solved(rule_set, rule, rule.definition, at)[0]
            case OverRange(expression, between, spec):
                inner, key = self.within(rule_set, rule, at=at), (rule_set, rule.name)
                bounds = [self._held(key, inner.evaluate(rule_set, bound), at) for bound in between]
                sampler = inner.sampler(rule_set, spec.over, expression)
                if isinstance(spec, PeakSpec) and isinstance(rule.spec, RangedValue):
                    return searches.find_peak(
                        lambda at: inner._at_point(rule_set, {spec.over: at}).evaluate(rule_set, expression),
                        bounds,
                        inner.spare_position,
                        spec,
                        trusts_ends=True,
                    )
                if isinstance(spec, PeakSpec):
                    return searches.find_peak(sampler, bounds, inner.spare_position, spec)
                return searches.integrate(sampler, bounds, inner.spare_position, spec)
        raise AssertionError(rule)

    def solved(self, rule_set: str, rule: Rule, solve: Solve, at: Labels) -> tuple[Field, Field]:
        """Give a solve's result, and the rows in which its right side kept the model's value."""
        search = self.calculation.searches[rule_set, rule.name]
        low, high = (self.evaluate(rule_set, bound) for bound in solve.between)

        def solution(holds_right: bool) -> Field:
            held = self.evaluate(rule_set, solve.right) if holds_right else None

            def condition(trial: Field) -> Field:
                inner = self.within(rule_set, rule, {rule.name: trial}, at)
                right = inner.evaluate(rule_set, solve.right) if held is None else held
                return compare(solve.operator, inner.evaluate(rule_set, solve.left), right)

            return searches.solve(condition, low, high, solve, rule.name)

        if search.holds_right is None:
            return searches.either_solution(solution(True), solution(False), low, high, solve)
        if search.has_effect:
            return solution(search.holds_right), Field(np.asarray(search.holds_right))
        # A side that is missing says more than that the search cannot move it.
        sides = (self.evaluate(rule_set, side) for side in (solve.left, solve.right))
        idle = faulty(fault_code(State.ERROR, _NO_EFFECT.format(name=rule.name)))
        return choose(compare(solve.operator, *sides), idle, idle), TRUE

    @property
    def spare_position(self) -> int:
        """Give an array dimension that no axis and no enclosing search is using."""
        return -len(self.calculation.axes) - 2 - self.depth

    def sampler(self, rule_set: str, variable: str, formula: Node) -> Callable[[Field], Field]:
        """Make the function that works a formula at given points of a variable."""
        return lambda points: self.replacing(rule_set, {variable: points}).evaluate(
            rule_set, formula, None if (rule_set, variable) in self.calculation.rules else {variable: points}
        )

    def _branch(self, rule_set: str, branch: Branch) -> Field:
        """Work one case. An empirical formula takes bare numbers in the units that it was fitted in."""
        units = branch.fitted_units
        if not units:
            return self.evaluate(rule_set, branch.formula)
        scope = self.scope(rule_set)

        def bare(name: str) -> Field:
            field = scope.value(name)
            return _scaled(field, 1 / units[name].factor) if name in units else field

        result = evaluate(branch.formula, replace(scope, value=bare))
        return finite(_scaled(result, units["result"].factor))

    def _departed(self, key: Key, original: Field) -> Field:
        """Put the model's departures in place of a value, each in its own rows."""
        field = original
        # A departure for one row prevails over one for all rows.
        for departed in sorted(self.calculation.departures.get(key, ()), key=lambda d: len(d.spec.at)):
            rows = Field(mask_at(departed.spec.at, self.calculation.axes))
            field = choose(rows, self.evaluate(key[0], departed.formula, {key[1]: original}), field)
        return field

    def _valid(self, key: Key, field: Field) -> Field:
        """Turn into an error each row that lies outside the rule's range, so that it cannot pass."""
        for condition in reversed(self.calculation.rules[key].valid):
            met = self.evaluate(key[0], condition.formula, {key[1]: field})
            # A range that does not apply is met; it must not take the value with it.
            met = select(is_inapplicable(met), TRUE, met)
            checked = choose(met, field, faulty(fault_code(State.ERROR, condition.otherwise)))
            field = name_all_missing(checked, field)
        return field

    def _applicable(self, key: Key, field: Field) -> Field:
        """Mark the rows to which a rule does not apply. Where that cannot be told, the row is not known."""
        applies = self.calculation.rules[key].applies
        return field if applies is None else choose(self.evaluate(key[0], applies), field, INAPPLICABLE)


def _scaled(field: Field, factor: float) -> Field:
    return field if factor == 1 else apply(lambda data: data * factor, field)
