"""The members whose load cases a rule set combines: piers, beams, or the rows of any list."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...core.records import FieldError, Record, fields_of
from ...core.tree import Path
from ...formula.fields import UNLISTED
from ...model.list_rows import lists_by_axis
from ...model.paths import Cell, cells, field_path
from ...rulesets.combination_rules import CombinationRules
from ...units.quantities import si

CASE_KEYS = {"type": "text", "group": "text", "reversible": "truth", "direction": "text", "acts_on": "text"}
"""The columns that say how a case combines. Only its type is needed."""


@dataclass(frozen=True)
class GivenCase:
    """One load case, as the model gives it."""

    name: str
    path: Path
    type: str | None
    group: str | None
    reversible: bool | None
    direction: str | None
    acts_on: str
    forces: tuple[dict[str, float], ...]
    """Those that are given, in SI units, as the rule set groups them."""


@dataclass(frozen=True)
class Member:
    """What one set of load cases acts on."""

    name: str
    record: Any
    path: Path
    """Where its load cases are in the model."""
    cases: list[GivenCase]

    def get(self, path: str) -> Any:
        """Give what the model has under one of its keys, or None."""
        node = self.record
        for key in path.split("."):
            node = _value(node, key)
        return node


def axes_of(rules: CombinationRules, root: type[Record]) -> tuple[str | None, str]:
    """Give the axis of the members, if there are several, and that of their cases. Raises FieldError."""
    try:
        axes = [axis for step in field_path(root, f"{rules.cases}.type").steps for axis in step.axes]
        if len(axes) not in (1, 2):
            raise ValueError("name a list of load cases, which lies inside one other list at most")
        for key, sort in CASE_KEYS.items():
            path = f"{rules.cases}.{key}"
            if _has_key(root, path) and field_path(root, path).signature.sort != sort:
                raise ValueError(f'declare the column "{key}" as {sort}')
        needed = [key for kind in rules.forces for key in kind] + ["group"] * bool(rules.may_add)
        for key in needed:
            field_path(root, f"{rules.cases}.{key}")
    except ValueError as error:
        raise FieldError("cases", str(error)) from None
    if rules.may_add and not rules.forces:
        raise FieldError("may_add", 'name the columns of force under "forces", which tell how a case pushes')
    member = axes[0] if axes[1:] else None
    for name, case in rules.computed.items():
        for key in case.when:
            try:
                field_path(root, f"{lists_by_axis(root)[member].path}.{key}" if member else key)
            except ValueError as error:
                raise FieldError(("computed", name, "when"), str(error)) from None
    return member, axes[-1]


def keys_read(rules: CombinationRules, root: type[Record]) -> list[str]:
    """List the keys of the model that combining reads, and that so need no input in the rule set."""
    member, _ = axes_of(rules, root)
    prefix = f"{lists_by_axis(root)[member].path}." if member else ""
    wanted = [prefix + key for case in rules.computed.values() for key in case.when]
    return [*(f"{rules.cases}.{key}" for key in CASE_KEYS), *wanted]


def members_of(rules: CombinationRules, description: Record) -> list[Member]:
    """List the members of a model, each with its load cases."""
    root = type(description)
    member_axis, case_axis = axes_of(rules, root)
    cases: dict[str, list[GivenCase]] = {}
    for row in _rows(description, rules.cases):
        owner = row.labels[member_axis] if member_axis else ""
        cases.setdefault(owner, []).append(_given_case(row, row.labels[case_axis], rules))
    if member_axis is None:
        rows = [Cell({}, (), description)]
    else:
        rows = list(_rows(description, lists_by_axis(root)[member_axis].path))
    members = []
    for row in rows:
        name = row.labels[member_axis] if member_axis else ""
        own = cases.get(name, [])
        members.append(Member(name, row.value, own[0].path[:-1] if own else row.path, own))
    return members


def _rows(description: Record, path: str) -> Iterator[Cell]:
    found = cells(description, field_path(type(description), path).steps, UNLISTED)
    return (cell for cell in found if cell.value is not None)


def _given_case(row: Cell, name: str, rules: CombinationRules) -> GivenCase:
    given = {key: _value(row.value, key) for key in CASE_KEYS}
    given["acts_on"] = given["acts_on"] or rules.main_part or ""
    forces = tuple(
        {key: si(force) for key in kind if (force := _value(row.value, key)) is not None}
        for kind in rules.forces
    )
    return GivenCase(name, row.path, forces=forces, **given)


def _value(record: Any, key: str) -> Any:
    field = fields_of(type(record)).get(key) if isinstance(record, Record) else None
    return getattr(record, field[0]) if field else None


def _has_key(root: type[Record], path: str) -> bool:
    try:
        field_path(root, path)
    except ValueError:
        return False
    return True
