"""How one row's value came about: the case taken, the numbers put in, and the rows that they came from."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from ..core.ordering import in_order
from ..formula.faults import Array, State, state_of
from ..formula.fields import Field
from ..formula.functions import FUNCTIONS
from ..formula.numbers import significant
from ..formula.proving.proof import prove
from ..formula.syntax import (
    Binary,
    Call,
    Choice,
    Column,
    Label,
    Name,
    Node,
    Number,
    Truth,
    Unary,
    Word,
    children,
)
from ..model.parameters import parameter_unit
from ..rulesets.proving.entries import extended
from ..rulesets.ruleset import Borrowed, Branch, Cases, Given, OverRange, Rule, Solve
from ..units.dimensions import PLAIN
from ..units.symbols import ONE, Unit, usual_unit
from .binding.departures import Departed
from .calculation import PARAMETERS, Key
from .rows import Labels, cell_of, holds, known_rows
from .run import Run

RowKey: TypeAlias = tuple[Key, tuple[tuple[str, str], ...]]
"""Names one row of one value: its key, and its label on each axis."""

_LONGEST_SUM = 12


@dataclass(frozen=True)
class Step:
    """One row of one value, with the case or the departure that gave it."""

    row: RowKey
    rule: Rule
    value: Any
    fault: int
    branch: Branch | None
    departure: Departed | None

    @property
    def rule_set(self) -> str:
        """Give the id of the rule set that has the value."""
        return self.row[0][0]

    @property
    def at(self) -> dict[str, str]:
        """Give the row's label on each axis."""
        return dict(self.row[1])

    @property
    def formula(self) -> Node | None:
        """Give the formula that was worked, unless the value is an input or a search."""
        return self.departure.formula if self.departure else self.branch.formula if self.branch else None


class Tracer:
    """Follows a run's values back to their inputs.

    `display` turns a rule's unit into the one that the reader is shown.
    """

    def __init__(self, run: Run, display: Callable[[Unit], Unit] = lambda unit: unit) -> None:
        self.run = run
        self.calculation = run.calculation
        self.display = display
        self._in_hand: dict[str, str] = {}
        self._steps: dict[RowKey, Step] = {}
        self._fields: dict[tuple[str, Node], Field] = {}

    def row_key(self, key: Key, at: Labels) -> RowKey:
        """Name the row of a value at some labels, taking the first on any axis that they leave open."""
        axes = self.calculation.ordered(self.calculation.rules[key].signature.axes)
        return key, tuple((axis, at.get(axis, self.calculation.axes[axis].labels[0])) for axis in axes)

    def nearest_known(self, key: Key, wanted: Labels) -> RowKey | None:
        """Find the row that has a value and shares the most labels with `wanted`."""
        axes = self.calculation.ordered(self.calculation.rules[key].signature.axes)
        known = self._along(known_rows(self.run.field(key)), {}, axes)
        score = known.astype(float)
        for rank, axis in enumerate(axes):
            each = self.calculation.axes[axis]
            matches = self._along(each.spread(each.labels) == wanted.get(axis), {}, axes)
            score = score + known * matches / 2**rank
        return self.row_key(key, self._labels(int(score.argmax()), axes)) if known.any() else None

    def step(self, row: RowKey) -> Step:
        """Tell how one row came about."""
        if row not in self._steps:
            self._steps[row] = self._step(row)
        return self._steps[row]

    def _step(self, row: RowKey) -> Step:
        key, at = row[0], dict(row[1])
        rule = self.calculation.rules[key]
        value, fault = cell_of(self.run.field(key), at, self.calculation.axes)
        departures = [d for d in self.calculation.departures.get(key, ()) if d.spec.at.items() <= at.items()]
        departure = max(reversed(departures), key=lambda d: len(d.spec.at), default=None)
        branch = None
        if isinstance(rule.definition, Cases):
            inner = self.inside(key[0], rule, at)
            for candidate in rule.definition.branches:
                met, undecided = (True, 0) if candidate.when is None else inner.at(key[0], candidate.when, at)
                if undecided or met:
                    branch = None if undecided else candidate
                    break
        return Step(row, rule, value, fault, branch, departure)

    def inside(self, rule_set: str, rule: Rule, at: Labels) -> Tracer:
        """Give the tracer that has the numbers of a rule's `with`; for a solve, those at its solution."""
        if not rule.replacing:
            return self
        local = (
            {rule.name: self.run.field((rule_set, rule.name))} if isinstance(rule.definition, Solve) else None
        )
        return Tracer(self.run.within(rule_set, rule, local, at), self.display)

    def right_side(self, step: Step) -> Tracer:
        """Give the tracer that has the numbers of the right side of a solve's condition."""
        held = self.calculation.searches[step.row[0]].holds_right
        if held is None and isinstance(solve := step.rule.definition, Solve):
            rows = self.run.solved(step.rule_set, step.rule, solve, step.at)[1]
            held = cell_of(rows, step.at, self.calculation.axes)[0]
        return self if held else self.inside(step.rule_set, step.rule, step.at)

    def derivation(
        self, roots: Iterable[RowKey], done: Iterable[RowKey] = (), familiar: Container[Key] = ()
    ) -> list[Step]:
        """List each step after those that it uses. No row of a `familiar` rule is followed."""

        def sources(row: RowKey) -> list[RowKey]:
            return [source for source in self.sources(self.step(row)) if source[0] not in familiar]

        return [self.step(row) for row in in_order(roots, sources, set(done))]

    def sources(self, step: Step) -> list[RowKey]:
        """List the rows that a step reads directly."""
        rule, formulas = step.rule, list[Node | None]()
        if step.departure:
            formulas = [step.departure.formula]
        elif isinstance(rule.definition, Given):
            suppliers = (
                self.calculation.source_of(step.rule_set, o)
                for o in rule.definition.origins
                if isinstance(o, Borrowed)
            )
            row_keys = [self.row_key(key, step.at) for key in suppliers if not isinstance(key, Field)]
            return [row for row in row_keys if self.step(row).fault == 0][:1]
        elif isinstance(rule.definition, Solve):
            formulas = [rule.definition.right, *rule.definition.between, *rule.replacing.values()]
        elif isinstance(rule.definition, OverRange):
            formulas = [*rule.definition.between, *rule.replacing.values()]
        elif step.branch:
            formulas = [step.branch.when, *(rule.replacing.values() or [step.branch.formula])]
        used = (
            row for node in formulas if node is not None for row in self.used(step.rule_set, node, step.at)
        )
        return [row for row in dict.fromkeys(used) if row[0] != step.row[0]]

    def used(self, rule_set: str, node: Node, at: Labels) -> Iterator[RowKey]:
        """Yield the rows that a formula reads; of those that it sums or compares, the governing one."""
        if isinstance(node, Name):
            if (rule_set, node.name) in self.calculation.rules:
                yield self.row_key((rule_set, node.name), at)
        elif isinstance(node, Choice) and not (decision := self.at(rule_set, node.condition, at))[1]:
            for part in (node.condition, node.then if decision[0] else node.otherwise):
                yield from self.used(rule_set, part, at)
        else:
            if isinstance(node, Call) and node.over:
                at = {**at, **self._governing(rule_set, node, at)}
            for child in children(node):
                yield from self.used(rule_set, child, at)

    def at(self, rule_set: str, node: Node, at: Labels) -> tuple[Any, int]:
        """Give a formula's value in one row, and its fault code, which is 0 if it is known."""
        return cell_of(self._field(rule_set, node), at, self.calculation.axes)

    def substituted(
        self, rule_set: str, node: Node, at: Labels, fitted: Mapping[str, Unit] | None = None
    ) -> Node:
        """Put numbers for a formula's names. In an empirical formula they are bare, in its own units."""

        def put(part: Node) -> Node:
            return self.substituted(rule_set, part, at, fitted)

        match node:
            case Name(name) if fitted and name in fitted:
                value, fault = self.at(rule_set, node, at)
                return node if fault else literal(value / fitted[name].factor, ONE)
            case Name() | Column() | Label() | Call("given" | "first"):
                return self._result(rule_set, node, at)
            case Unary():
                return replace(node, operand=put(node.operand))
            case Binary():
                return replace(node, left=put(node.left), right=put(node.right))
            case Choice() if not fitted:
                met, undecided = self.at(rule_set, node.condition, at)
                return node if undecided else put(node.then if met else node.otherwise)
            case Choice():
                return Choice(put(node.condition), put(node.then), put(node.otherwise))
            case Call("lookup" | "interpolate", (column, *keys)):
                return replace(node, arguments=(column, *map(put, keys)))
            case Call() if node.over:
                return node if fitted else self._reduced(rule_set, node, at)
            case Call():
                return replace(node, arguments=tuple(map(put, node.arguments)))
        return node

    def with_arguments(self, rule_set: str, call: Call, at: Labels) -> Node:
        """Put numbers for a numerical method's arguments. A list of several rows keeps its name."""

        def put(argument: Node) -> Node:
            field = self._field(rule_set, argument)
            rows = np.flatnonzero(self._along(known_rows(field), at, call.over))
            values = self._along(field.data, at, call.over)[rows].tolist()
            if not values or not isinstance(values[0], float | str) or len(set(values)) > 1:
                return argument
            return self._result(rule_set, argument, {**at, **self._labels(int(rows[0]), call.over)})

        return replace(call, arguments=tuple(map(put, call.arguments)))

    def unit_of(self, rule_set: str, node: Node) -> Unit:
        """Choose the unit in which to show a part of a formula: that of a name in it, where one fits."""
        if isinstance(node, Name):
            rule = self.calculation.rules.get((rule_set, node.name))
            return self.display(
                rule.unit or ONE
                if rule
                else parameter_unit(self.calculation.model.description.parameters[node.name])
            )
        known = self.calculation.rule_sets[rule_set].vocabulary
        if isinstance(node, Column):
            return self.display(known.tables[node.table].units[node.column] or ONE)
        if isinstance(node, Binary) and node.operator == "**" and isinstance(node.right, Number):
            base, power = self.unit_of(rule_set, node.left), node.right.magnitude
            if base.dimension != PLAIN and power.is_integer():
                text = base.text if base.text.isalpha() else f"({base.text})"
                return Unit(f"{text}^{power:g}", base.factor**power, base.dimension ** int(power))
        parameters = {k: v for k, v in self.calculation.parameters.items() if k not in known.names}
        dimension = prove(node, extended(known, parameters)).dimension or PLAIN
        parts = [part for part in children(node) if isinstance(part, Name | Binary | Call)]
        inner = (self.unit_of(rule_set, part) for part in parts if dimension != PLAIN or len(parts) == 1)
        return next(
            (unit for unit in inner if unit.dimension == dimension), self.display(usual_unit(dimension))
        )

    def _field(self, rule_set: str, node: Node) -> Field:
        if isinstance(node, Name):
            return self.run.field(
                (rule_set if (rule_set, node.name) in self.calculation.rules else PARAMETERS, node.name)
            )
        if (rule_set, node) not in self._fields:
            self._fields[rule_set, node] = self.run.evaluate(rule_set, node)
        return self._fields[rule_set, node]

    def _result(self, rule_set: str, node: Node, at: Labels) -> Node:
        """Put a part's value in its place, if it has one."""
        value, fault = self.at(rule_set, node, at)
        if fault or not isinstance(value, float | int | str):
            return node
        return literal(value, ONE if isinstance(value, bool | str) else self.unit_of(rule_set, node))

    def _reduced(self, rule_set: str, node: Call, at: Labels) -> Node:
        """Write out a short sum or extreme term by term, and give a long one as its result."""
        if node.function in ("sum", "max", "min") and node.by is None:
            term = node.arguments[0]
            counted = self._counted(rule_set, node, at)
            values = self._along(self._field(rule_set, term).data, at, node.over)[counted].tolist()
            if 1 < len(values) <= _LONGEST_SUM and state_of(self.at(rule_set, node, at)[1]) == State.KNOWN:
                terms = [literal(value, self.unit_of(rule_set, term)) for value in values]
                if node.function == "sum":
                    return reduce(lambda total, each: Binary("+", total, each), terms)
                return Call(node.function, tuple(terms))
        return self._result(rule_set, node, at)

    def _counted(self, rule_set: str, node: Call, at: Labels) -> Array:
        """Mark the rows that a sum or an extreme takes in."""
        rows = reduce(np.logical_and, (known_rows(self._field(rule_set, part)) for part in node.arguments))
        if node.where is not None:
            rows = rows & holds(self._field(rule_set, node.where))
        if node.by is not None:
            rows = rows & (self._field(rule_set, node.by).data == self.at(rule_set, node.by, at)[0])
        if node.before:
            axis = self.calculation.axes[node.over[0]]
            here = axis.labels.index(at.get(node.over[0], axis.labels[0]))
            rows = rows & (axis.spread(range(len(axis.labels))) < here)
        return self._along(np.asarray(rows), at, node.over)

    def _governing(self, rule_set: str, node: Call, at: Labels) -> dict[str, str]:
        """Find the row that decides an extreme, or that gives most to a sum."""
        counted = self._counted(rule_set, node, at)
        rank = np.zeros(counted.shape)
        if node.function in FUNCTIONS and node.function != "curve":
            values = self._along(self._field(rule_set, node.arguments[-1]).data, at, node.over).astype(float)
            rank = {"min": -values, "all": -values, "sum": np.abs(values)}.get(node.function, values)
        rank = np.where(counted, rank, -np.inf)
        # Among equals, stay with the row already in hand.
        candidates = [
            self._labels(index, node.over) for index in np.flatnonzero(rank >= rank.max())[:1000].tolist()
        ]
        in_hand = {**self._in_hand, **at}.items()
        chosen = max(
            candidates or [self._labels(0, node.over)], key=lambda labels: len(labels.items() & in_hand)
        )
        self._in_hand |= chosen
        return chosen

    def _along(self, array: Array, at: Labels, over: tuple[str, ...]) -> Array:
        """Flatten the cells on the axes `over`, with the other axes held at `at`."""
        axes = self.calculation.axes
        index: list[Any] = [0] * array.ndim
        grids = dict(zip(over, np.indices([len(axes[name].labels) for name in over]), strict=True))
        for name, axis in axes.items():
            if array.ndim >= -axis.position and array.shape[axis.position] > 1:
                index[axis.position] = (
                    grids[name] if name in over else axis.labels.index(at.get(name, axis.labels[0]))
                )
        return np.broadcast_to(array[tuple(index)], [len(axes[name].labels) for name in over]).ravel()

    def _labels(self, index: int, over: tuple[str, ...]) -> dict[str, str]:
        """Give the labels of one of the cells that `_along` lists."""
        axes = self.calculation.axes
        numbers = np.unravel_index(index, [len(axes[name].labels) for name in over]) if over else ()
        return {name: axes[name].labels[number] for name, number in zip(over, numbers, strict=True)}


def literal(value: float | str | bool, unit: Unit) -> Node:
    """Turn a result into a formula's node, rounded as it is printed."""
    if isinstance(value, bool | str):
        return Word(value) if isinstance(value, str) else Truth(value)
    magnitude = abs(value) / unit.factor
    number = Number(significant(magnitude), magnitude, unit)
    return Unary("-", number) if value < 0 else number
