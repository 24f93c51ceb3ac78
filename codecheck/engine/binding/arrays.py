"""The model's values to arrays over named axes, converted to SI once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...core import limits
from ...core.errors import InputError, Location
from ...core.text import Text
from ...core.tree import node_at
from ...formula.faults import ABSENT, Array, State, fault_code
from ...formula.fields import NOTHING, UNLISTED, Axis, Field
from ...model.declared_classes import root_class
from ...model.list_rows import lists_by_axis
from ...model.loading import Model
from ...model.paths import Cell, FieldPath, cells, field_path
from ...rulesets.ruleset import Given, RuleSet
from ...units.quantities import si
from ..combining.combinations import combine
from .orphans import refuse_orphans

Axes = Mapping[str, Axis]


@dataclass(frozen=True)
class Bound:
    """One field of the model, over all its rows."""

    path: FieldPath
    cells: list[Cell]
    has_its_list: bool = True
    """False where the model leaves out a declared list, which is not the same as giving it no rows."""

    def field(self, axes: Axes) -> Field:
        """Lay the cells out as one array in SI units, marking values not given and rows that are absent."""
        shape = shape_of(self.path.signature.axes, axes)
        sort = self.path.signature.sort
        missing = fault_code(State.MISSING, Text(str(self.path)))
        fault = np.full(shape, ABSENT, np.int32)
        blank = {"number": np.nan, "truth": False, "text": "", "data": None}[sort]
        data = np.full(shape, blank, object if sort in ("text", "data") else None)
        numbers = {
            name: {label: n for n, label in enumerate(axes[name].labels)} for name in self.path.signature.axes
        }
        for cell in self.cells:
            index: list[Any] = [0 if size == 1 else slice(None) for size in shape]
            for name, label in cell.labels.items():
                index[axes[name].position] = numbers[name][label]
            fault[tuple(index)] = missing if cell.value is None else 0
            if cell.value is not None:
                data[tuple(index)] = si(cell.value) if sort == "number" else cell.value
        for step in self.path.steps:
            if len(step.axes) > 1:  # rows that refer to others: one that none refers to is missing them
                own = axes[step.axes[-1]]
                stand_in = own.spread([label == UNLISTED for label in own.labels])
                fault[stand_in & (fault == ABSENT).all(axis=own.position, keepdims=True)] = missing
            if step.may_be_empty and self.has_its_list:
                is_stand_in = mask_at({step.axes[-1]: UNLISTED}, axes)
                fault[is_stand_in & (fault == missing)] = fault_code(State.INAPPLICABLE)
        if fault.all():
            return Field(NOTHING, fault)
        return Field(data.astype(str) if sort == "text" else data, fault if fault.any() else None)

    def mask(self, chosen: Iterable[Cell], axes: Axes) -> Array:
        """Mark the rows that some of the cells belong to."""
        mask = np.asarray(False)
        for cell in chosen:
            mask = mask | mask_at(cell.labels, axes)
        return mask


def mask_at(labels: Mapping[str, str], axes: Axes) -> Array:
    """Mark the rows that have all these labels. An axis that is not named is taken whole."""
    mask = np.asarray(True)
    for name, label in labels.items():
        mask = mask & (axes[name].spread(axes[name].labels) == label)
    return mask


def shape_of(names: Iterable[str], axes: Axes) -> tuple[int, ...]:
    """Give the shape of an array that varies over the named axes, with a length of 1 on the others."""
    sizes = {axes[name].position: len(axes[name].labels) for name in names}
    return tuple(sizes.get(position, 1) for position in range(min(sizes, default=0), 0))


def bind(rule_set: RuleSet, model: Model, parts_add_up: bool = False) -> dict[str, Bound]:
    """Gather the cells of each model path that a rule set reads, by the path's text.

    The rule set's load combinations, if it has any, are generated here.
    """
    rules = rule_set.spec.combinations
    generated = SimpleNamespace(
        combinations=None if rules is None else combine(rules, rule_set.tables, model, parts_add_up)
    )
    givens = (rule.definition for rule in rule_set.rules.values() if isinstance(rule.definition, Given))
    paths = [origin for given in givens for origin in given.origins if isinstance(origin, FieldPath)]
    bound = {}
    for path in (*_label_paths(rule_set, paths), *paths):
        root = generated if path.steps[0].key == "combinations" else model.description
        has_its_list = node_at(model.tree, tuple(step.key for step in path.steps[:2])) is not None
        bound[str(path)] = Bound(path, list(cells(root, path.steps, UNLISTED)), has_its_list)
    return bound


def _label_paths(rule_set: RuleSet, read: Sequence[FieldPath]) -> list[FieldPath]:
    """A parent list is bound though no rule reads it, so that a beam with no load is not lost."""
    root = root_class(rule_set.declared)
    children = [path.steps[1] for path in read if path.steps[0].key == "lists" and path.steps[1:]]
    parents = dict.fromkeys(axis for step in children for axis in step.axes[:-1])
    return [field_path(root, lists_by_axis(root)[axis].label_path) for axis in parents]


def _require_own_axes(bound: Sequence[Bound], model: Model) -> None:
    """Two lists on one axis would each lack the other's rows, and those rows would go unchecked."""
    lists: dict[str, str] = {}
    of_the_model = (field for field in bound if field.path.steps[0].key != "combinations")
    for field in of_the_model:
        for number, step in enumerate(field.path.steps, start=1):
            path = ".".join(each.key for each in field.path.steps[:number])
            other = lists.setdefault(step.axes[-1], path) if step.axes else path
            if other != path and any(each.startswith("lists.") for each in (path, other)):
                message = f'{other} and {path} both have the axis "{step.axes[-1]}"; rename the declared one'
                raise model.problem(("rules",), message)


def lay_out(rule_sets: Iterable[RuleSet], bound: Sequence[Bound], model: Model) -> dict[str, Axis]:
    """Give every axis its labels and its array dimension, outermost first. Raises InputError."""
    _require_own_axes(bound, model)
    labels: dict[str, dict[str, None]] = {}
    for field in bound:
        for step in field.path.steps:
            for name in step.axes:
                labels.setdefault(name, {})
        for cell in field.cells:
            for name, label in cell.labels.items():
                labels[name][label] = None
        for step in field.path.steps:
            if len(step.axes) > 1:
                labels[step.axes[-1]][UNLISTED] = None
    required = {name: set(found) - {UNLISTED} for name, found in labels.items()}
    for rule_set in rule_sets:
        refuse_orphans(rule_set, {name: list(found) for name, found in labels.items()})
        for table in rule_set.tables.values():
            for column, name in enumerate(table.axes):
                labels.setdefault(name, {}).update((row[column], None) for row in table.rows)
                if column and rule_set.ancestry.is_users:  # the loads of a beam, say, that a factor must meet
                    required.setdefault(name, set()).update(row[column] for row in table.rows)
        for name in _axes_named(rule_set):
            labels.setdefault(name, {})
    if len(labels) > limits.AXES - limits.NESTED_SEARCHES - 3:
        raise InputError.at(
            Location(model.name), "these rule sets have too many axes together; split the model"
        )
    return {
        name: Axis(number - len(labels) - 1, tuple(found or [UNLISTED]), frozenset(required.get(name, ())))
        for number, (name, found) in enumerate(labels.items())
    }


def _axes_named(rule_set: RuleSet) -> list[str]:
    return [
        name for rule in rule_set.rules.values() for name in (*rule.spec.axes, *sorted(rule.signature.axes))
    ]
