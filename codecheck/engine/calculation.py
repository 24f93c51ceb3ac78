"""Rule sets bound to one model: the graph that every run evaluates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from ..core import limits
from ..core.errors import InputError, Location, Problem, quoted
from ..core.ordering import CircleError, in_order
from ..core.text import Text
from ..core.tree import location_of, node_at
from ..formula.faults import Array, State, fault_code
from ..formula.fields import Field, faulty
from ..formula.syntax import Node, names_in
from ..model.loading import Model
from ..model.parameters import formula_in, parameter_field, parameter_signature
from ..model.paths import FieldPath
from ..rulesets.compiling import load_rule_set
from ..rulesets.ruleset import Borrowed, Given, OverRange, Parameter, Rule, RuleSet
from .binding.accounts import require_known_accounts
from .binding.arrays import bind, lay_out, shape_of
from .binding.departures import Departed, prove_departures
from .binding.words import require_known_words
from .searching.plans import plan_search

Key: TypeAlias = tuple[str, str]
"""A rule set's id and a name in it. Parameters belong to PARAMETERS."""

PARAMETERS = ""


def load_rule_sets(model: Model) -> list[RuleSet]:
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
    def __init__(self, model: Model, rule_sets: Sequence[RuleSet], parts_add_up: bool = False) -> None:
        """With `parts_add_up`, load cases that may be parts of one load are combined as such."""
        self.model = model
        self._twins: dict[Key, list[Key]] = {}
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
        self.search_points = self._measure_searches(self._order())
        self.searches = {
            key: plan_search(key, rule, self) for key, rule in self.rules.items() if rule.varies()
        }
        require_known_words(self)
        require_known_accounts(model, rule_sets, self.axes)

    def keys(self, rule_set: str, names: Iterable[str]) -> tuple[Key, ...]:
        """A rule set's own names come before the model's parameters. Running variables have no key."""
        found = ((rule_set, n) if (rule_set, n) in self.rules else (PARAMETERS, n) for n in names)
        return tuple(key for key in found if key[0] != PARAMETERS or key[1] in self.parameters)

    def ordered(self, axes: Iterable[str]) -> tuple[str, ...]:
        return tuple(sorted(axes, key=lambda name: self.axes[name].position))

    def parameter_formula(self, name: str) -> Node | None:
        text = self.model.formulas.get(("parameters", name))
        return None if text is None else formula_in(text)

    def parameter(self, name: str) -> Field:
        return parameter_field(self.model.description.parameters[name])

    def formula_cells(self, rule_set: str, path: FieldPath) -> list[tuple[Node, Array]]:
        """The `= formula` values of a model field, each with the rows that have it."""
        bound, formulas = self.bound[rule_set, str(path)], self.model.formulas
        texts = dict.fromkeys(formulas[cell.path] for cell in bound.cells if cell.path in formulas)
        return [
            (
                formula_in(text),
                bound.mask((c for c in bound.cells if formulas.get(c.path) == text), self.axes),
            )
            for text in texts
        ]

    def lender(self, rule_set: str, origin: Parameter | Borrowed) -> Key | Field:
        """Where an input's value is, or the fault of its being nowhere."""
        if isinstance(origin, Parameter):
            found = (PARAMETERS, origin.name) if origin.name in self.parameters else None
            return found or faulty(fault_code(State.MISSING, Text(f"parameters.{origin.name}")))
        others = [s for s in self.rule_sets.values() if s.id != rule_set and origin.name in s.rules]
        lenders = [s.id for s in others if origin.rule_set in s.lineage]
        if len(lenders) > 1:
            message = (
                f"{rule_set} needs {origin.name}, and {' and '.join(lenders)} each give it; keep one of them"
            )
            raise self.model.problem(("rules",), message)
        return (
            (lenders[0], origin.name)
            if lenders
            else faulty(fault_code(State.MISSING, Text(f"rules: {origin.rule_set}")))
        )

    def twins(self, key: Key) -> list[Key]:
        """The inputs of all rule sets that read the same place in the model, so that they change together."""
        rule = self.rules.get(key)
        if rule is None or not isinstance(rule.definition, Given):
            return [key]
        if key not in self._twins:
            origins = rule.definition.origins
            self._twins[key] = [
                k
                for k, r in self.rules.items()
                if isinstance(r.definition, Given) and r.definition.origins == origins
            ]
        return self._twins[key]

    def downstream(self, keys: Iterable[Key], extra_uses: Mapping[Key, Iterable[Key]]) -> set[Key]:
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
        """Those of the lists that lie inside no other list. A user's table of beams is such a list."""
        firsts = (
            next((step.axes for step in bound.path.steps if step.axes), ()) for bound in self.bound.values()
        )
        inner = {axis for bound in self.bound.values() for axis in bound.path.signature.axes}
        own = (s for s in self.rule_sets.values() if s.own_files and not s.ancestry.built_in_bases)
        tabled = {table.axes[0] for s in own for table in s.tables.values() if len(table.axes) == 1}
        return {axes[0] for axes in firsts if len(axes) == 1} | (tabled - inner)

    @cached_property
    def _users(self) -> dict[Key, list[Key]]:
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
        departed = [n for d in self.departures.get(key, ()) for n in names_in(d.formula) if n != rule.name]
        uses = list(self.keys(key[0], (*rule.uses, *departed)))
        for origin in rule.definition.origins if isinstance(rule.definition, Given) else ():
            if isinstance(origin, FieldPath):
                uses += self.keys(
                    PARAMETERS, names_in(*(node for node, _ in self.formula_cells(key[0], origin)))
                )
            elif not isinstance(lender := self.lender(key[0], origin), Field):
                self._require_fit(key, lender)
                uses.append(lender)
        return tuple(dict.fromkeys(uses))

    def _require_fit(self, key: Key, lender: Key) -> None:
        rule = self.rules[key]
        if lender[0] == PARAMETERS:
            if not rule.signature.accepts(found := self.parameters[lender[1]]):
                typed = quoted(self.model.tree["parameters"][lender[1]])
                example = f', such as "1 {rule.unit.text}"' if rule.unit and rule.unit.text else ""
                raise self.model.problem(
                    ("parameters", lender[1]), f"{typed} is {found}; {rule.signature} is needed{example}"
                )
            return
        found = self.rules[lender].signature
        if not rule.signature.accepts(found) or not found.axes <= rule.signature.axes:
            location = location_of(node_at(self.rule_sets[key[0]].tree, ("inputs", key[1])))
            message = f"{lender[1]} of {lender[0]} is {found} over [{', '.join(sorted(found.axes))}]"
            raise InputError.at(location, f'{message}; make "unit" and "axes" agree', f"inputs.{key[1]}")

    def _order(self) -> list[Key]:
        try:
            return in_order(self.uses, self.uses.__getitem__)
        except CircleError as error:
            numbers = [d.number - 1 for key in error.args[0] for d in self.departures.get(key, ())]
            circle = " -> ".join(name for _, name in error.args[0])
            path = ("departures", numbers[0], "use") if numbers else ("rules",)
            raise self.model.problem(
                path, f"these depend on each other: {circle}; break the circle"
            ) from None

    def _refuse_excess(self) -> None:
        sizes = {key: math.prod(shape_of(rule.signature.axes, self.axes)) for key, rule in self.rules.items()}
        if sum(sizes.values()) > limits.CELLS:
            largest = max(sizes, key=sizes.__getitem__)
            message = (
                f"{largest[1]} alone has {sizes[largest]:,} rows, and all results may have {limits.CELLS:,}"
            )
            raise InputError.at(Location(self.model.name), f"{message}; split the model")

    def _measure_searches(self, order: list[Key]) -> dict[Key, int]:
        """How many points each solve, integral or `with` holds at once for each row.

        A search repeats whatever lies between its trial and its criterion, other searches included.
        """
        depths: dict[Key, int] = {}
        points: dict[Key, int] = {}
        upstream: dict[Key, set[Key]] = {}
        for key in order:
            rule = self.rules.get(key)
            # What a `with` puts in is worked once, outside the search.
            inside = self.keys(key[0], names_in(*rule.own_formulas())) if rule and rule.replacing else ()
            used_keys = [used for used in self.uses[key] if not inside or used in inside]
            upstream[key] = {k for used in used_keys for k in (*upstream[used], used) if k in depths}
            integral = rule.definition.spec if rule and isinstance(rule.definition, OverRange) else None
            if rule and (names := rule.varies()):
                repeated = self.downstream(
                    (twin for k in self.keys(key[0], names) for twin in self.twins(k)), {}
                )
                inner = upstream[key] & repeated
                depths[key] = 1 + max((depths[each] for each in inner), default=0)
                own = 2 * integral.points * (len(integral.between) - 1) if integral else 1
                points[key] = own * max((points[each] for each in inner), default=1)
                if depths[key] > limits.NESTED_SEARCHES:
                    location = location_of(node_at(self.rule_sets[key[0]].tree, ("values", key[1])))
                    message = (
                        f"solve, integral and with may nest {limits.NESTED_SEARCHES} deep; simplify this"
                    )
                    raise InputError.at(location, message, f"values.{key[1]}")
        return points
