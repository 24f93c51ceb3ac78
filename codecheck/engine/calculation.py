"""Rule sets bound to one model: the graph that every run evaluates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from ..core import limits
from ..core.errors import InputError, Location, Problem, quoted
from ..core.ordering import CircularReferenceError, in_order
from ..core.text import Text
from ..core.tree import location_of, node_at
from ..formula.faults import Array, State, fault_code
from ..formula.fields import Field, faulty
from ..formula.syntax import Node, names_in
from ..model.loading import Model
from ..model.parameters import formula_in, parameter_field, parameter_signature
from ..model.paths import FieldPath
from ..rulesets.compiling import load_rule_set
from ..rulesets.ruleset import Borrowed, Given, Parameter, Rule, RuleSet
from .binding.accounts import require_known_accounts
from .binding.arrays import bind, lay_out, shape_of
from .binding.departures import Departed, prove_departures
from .binding.words import require_known_words
from .searching.plans import measure_searches, plan_search

Key: TypeAlias = tuple[str, str]
"""A rule set's id and a name in it. Parameters belong to PARAMETERS."""

PARAMETERS = ""


def load_rule_sets(model: Model) -> list[RuleSet]:
    """Load the rule sets that a model lists, and report the faults of them all together."""
    rule_sets: list[RuleSet] = []
    problems: list[Problem] = []
    for number, reference in enumerate(model.description.rules):
        try:
            rule_set = load_rule_set(
                reference, model.files, location_of(node_at(model.tree, ("rules", number)))
            )
            if any(other.id == rule_set.id for other in rule_sets):
                raise model.problem(
                    ("rules", number), f"the id {quoted(rule_set.id)} is listed twice; keep one"
                )
            rule_sets.append(rule_set)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return rule_sets


class Calculation:
    """Knows every value of a model's rule sets, what each uses, and the rows that it has.

    It computes nothing. A `Run` does that.
    """

    def __init__(self, model: Model, rule_sets: Sequence[RuleSet], parts_add_up: bool = False) -> None:
        """With `parts_add_up`, load cases that may be parts of one load are combined as such."""
        self.model = model
        self._same_inputs: dict[Key, list[Key]] = {}
        self.rule_sets = {rule_set.id: rule_set for rule_set in rule_sets}
        self.rules = {(s.id, name): rule for s in rule_sets for name, rule in s.rules.items()}
        self.parameters = {
            name: parameter_signature(value) for name, value in model.description.parameters.items()
        }
        self.bound = {
            (s.id, path): bound for s in rule_sets for path, bound in bind(s, model, parts_add_up).items()
        }
        self.axes = lay_out(rule_sets, list(self.bound.values()), model)
        self._refuse_excess()
        self.fields = {key: bound.field(self.axes) for key, bound in self.bound.items()}
        self.departures: dict[Key, list[Departed]] = {}
        for departed in prove_departures(model, rule_sets, self.parameters, self.axes):
            self._require_row(departed)
            self.departures.setdefault((departed.rule_set, departed.spec.value), []).append(departed)
        self.uses: dict[Key, tuple[Key, ...]] = {
            key: self._uses(key, rule) for key, rule in self.rules.items()
        }
        for name in self.parameters:
            self.uses[PARAMETERS, name] = self.keys(PARAMETERS, names_in(self.parameter_formula(name)))
        self.search_points = measure_searches(self._order(), self)
        self.searches = {
            key: plan_search(key, rule, self) for key, rule in self.rules.items() if rule.varies()
        }
        require_known_words(self)
        require_known_accounts(model, rule_sets, self.axes)

    def keys(self, rule_set: str, names: Iterable[str]) -> tuple[Key, ...]:
        """Find the values that some names mean in a rule set.

        Its own names come before the model's parameters. The variable of an integral has no key.
        """
        found = ((rule_set, n) if (rule_set, n) in self.rules else (PARAMETERS, n) for n in names)
        return tuple(key for key in found if key[0] != PARAMETERS or key[1] in self.parameters)

    def ordered(self, axes: Iterable[str]) -> tuple[str, ...]:
        """Put axes in the order in which arrays and results have them."""
        return tuple(sorted(axes, key=lambda name: self.axes[name].position))

    def parameter_formula(self, name: str) -> Node | None:
        """Give the formula of a parameter that is written `= formula`."""
        text = self.model.formulas.get(("parameters", name))
        return None if text is None else formula_in(text)

    def parameter(self, name: str) -> Field:
        """Give a parameter's value as it was typed."""
        return parameter_field(self.model.description.parameters[name])

    def formula_cells(self, rule_set: str, path: FieldPath) -> list[tuple[Node, Array]]:
        """List the `= formula` values of a model's key, each with the rows that have it."""
        bound, formulas = self.bound[rule_set, str(path)], self.model.formulas
        texts = dict.fromkeys(formulas[cell.path] for cell in bound.cells if cell.path in formulas)
        return [
            (
                formula_in(text),
                bound.mask((c for c in bound.cells if formulas.get(c.path) == text), self.axes),
            )
            for text in texts
        ]

    def source_of(self, rule_set: str, origin: Parameter | Borrowed) -> Key | Field:
        """Find the parameter, or the value of another rule set, that an input reads.

        If the model has no such thing, give instead a field that says what is missing.
        """
        if isinstance(origin, Parameter):
            found = (PARAMETERS, origin.name) if origin.name in self.parameters else None
            return found or faulty(fault_code(State.MISSING, Text(f"parameters.{origin.name}")))
        others = [s for s in self.rule_sets.values() if s.id != rule_set and origin.name in s.rules]
        suppliers = [s.id for s in others if origin.rule_set in s.lineage]
        if len(suppliers) > 1:
            both = " and ".join(suppliers)
            message = f"{rule_set} needs {origin.name}, and {both} each give it; keep one of them"
            raise self.model.problem(("rules",), message)
        if not suppliers:
            return faulty(fault_code(State.MISSING, Text(f"rules: {origin.rule_set}")))
        return suppliers[0], origin.name

    def same_inputs(self, key: Key) -> list[Key]:
        """List the inputs of all rule sets that read the same place in the model as this one does.

        A study that changes the wave height must change it for the pressures and for the armour alike.
        """
        rule = self.rules.get(key)
        if rule is None or not isinstance(rule.definition, Given):
            return [key]
        if key not in self._same_inputs:
            origins = rule.definition.origins
            self._same_inputs[key] = [
                other_key
                for other_key, other in self.rules.items()
                if isinstance(other.definition, Given) and other.definition.origins == origins
            ]
        return self._same_inputs[key]

    def downstream(self, keys: Iterable[Key], extra_uses: Mapping[Key, Iterable[Key]]) -> set[Key]:
        """Give these values and all that depend on them. `extra_uses` adds what a run's changes read."""
        reached = set(keys)
        frontier = list(reached)
        while frontier:
            key = frontier.pop()
            users = [*self._users.get(key, ()), *(user for user, used in extra_uses.items() if key in used)]
            frontier += [user for user in users if user not in reached]
            reached.update(users)
        return reached

    @cached_property
    def outer_axes(self) -> set[str]:
        """Give the axes of the lists that lie inside no other, such as piers or a user's table of beams."""
        outer, of_the_model = set(), set[str]()
        for bound in self.bound.values():
            of_the_model |= bound.path.signature.axes
            first_list = next((step.axes for step in bound.path.steps if step.axes), ())
            if len(first_list) == 1:
                outer.add(first_list[0])
        for rule_set in self.rule_sets.values():
            if rule_set.own_files and not rule_set.ancestry.built_in_bases:
                tabled = {table.axes[0] for table in rule_set.tables.values() if len(table.axes) == 1}
                outer |= tabled - of_the_model
        return outer

    @cached_property
    def _users(self) -> dict[Key, list[Key]]:
        """Give, for each value, those that use it directly."""
        users: dict[Key, list[Key]] = {}
        for key, used_keys in self.uses.items():
            for used in used_keys:
                users.setdefault(used, []).append(key)
        return users

    def _require_row(self, departed: Departed) -> None:
        """Refuse a departure at labels that each exist, but never together: B2 has no case "ULS 1"."""
        at = departed.spec.at
        lists = [bound for bound in self.bound.values() if at.keys() <= bound.path.signature.axes]
        rows = (cell.labels for bound in lists for cell in bound.cells)
        if len(at) > 1 and lists and not any(at.items() <= labels.items() for labels in rows):
            place = " with ".join(f"{axis} {quoted(label)}" for axis, label in at.items())
            raise self.model.problem(
                ("departures", departed.number - 1, "at"), f"there is no {place}; correct it"
            )

    def _uses(self, key: Key, rule: Rule) -> tuple[Key, ...]:
        """List what a value reads: through its formulas, its departures, or the place that supplies it."""
        departed = [n for d in self.departures.get(key, ()) for n in names_in(d.formula) if n != rule.name]
        uses = list(self.keys(key[0], (*rule.uses, *departed)))
        for origin in rule.definition.origins if isinstance(rule.definition, Given) else ():
            if isinstance(origin, FieldPath):
                uses += self.keys(
                    PARAMETERS, names_in(*(node for node, _ in self.formula_cells(key[0], origin)))
                )
            elif not isinstance(source := self.source_of(key[0], origin), Field):
                self._require_fit(key, source)
                uses.append(source)
        return tuple(dict.fromkeys(uses))

    def _require_fit(self, key: Key, source: Key) -> None:
        """Refuse a parameter or another rule set's value that has not the input's dimension and axes."""
        rule = self.rules[key]
        if source[0] == PARAMETERS:
            if not rule.signature.accepts(found := self.parameters[source[1]]):
                typed = quoted(self.model.tree["parameters"][source[1]])
                example = f', such as "1 {rule.unit.text}"' if rule.unit and rule.unit.text else ""
                raise self.model.problem(
                    ("parameters", source[1]), f"{typed} is {found}; {rule.signature} is needed{example}"
                )
            return
        found = self.rules[source].signature
        if not rule.signature.accepts(found) or not found.axes <= rule.signature.axes:
            location = location_of(node_at(self.rule_sets[key[0]].tree, ("inputs", key[1])))
            message = f"{source[1]} of {source[0]} is {found} over [{', '.join(sorted(found.axes))}]"
            raise InputError.at(location, f'{message}; make "unit" and "axes" agree', f"inputs.{key[1]}")

    def _order(self) -> list[Key]:
        """Put each value after those that it uses, and refuse a circular reference."""
        try:
            return in_order(self.uses, self.uses.__getitem__)
        except CircularReferenceError as error:
            numbers = [d.number - 1 for key in error.args[0] for d in self.departures.get(key, ())]
            circle = " -> ".join(name for _, name in error.args[0])
            path = ("departures", numbers[0], "use") if numbers else ("rules",)
            raise self.model.problem(
                path, f"these depend on each other: {circle}; break the circle"
            ) from None

    def _refuse_excess(self) -> None:
        """Refuse a model whose results would not fit in memory."""
        sizes = {key: math.prod(shape_of(rule.signature.axes, self.axes)) for key, rule in self.rules.items()}
        if sum(sizes.values()) > limits.CELLS:
            largest = max(sizes, key=sizes.__getitem__)
            message = (
                f"{largest[1]} alone has {sizes[largest]:,} rows, and all results may have {limits.CELLS:,}"
            )
            raise InputError.at(Location(self.model.name), f"{message}; split the model")
