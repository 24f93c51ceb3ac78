"""The members whose load cases a rule set combines: piers, beams, or the rows of any list."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...core.records import Record, fields_of
from ...core.tree import Path
from ...formula.fields import UNLISTED
from ...model.list_rows import lists_by_axis
from ...model.paths import Cell, cells, field_path
from ...rulesets.combination_rules import CASE_KEYS, CombinationRules, axes_of
from ...tables.rows import same_text
from ...units.quantities import si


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
    axial: dict[str, float]
    """The same for the axial force, if the rule set names one."""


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
        members.append(Member(name, row.value, own[0].path[:-1] if own else row.path, _grouped(own)))
    return members


def _grouped(cases: list[GivenCase]) -> list[GivenCase]:
    """Spell each group one way. As in a spreadsheet, letter case and spacing do not make another."""
    spellings: dict[str, str] = {}
    return [
        replace(case, group=spellings.setdefault(same_text(case.group), case.group)) if case.group else case
        for case in cases
    ]


def _rows(description: Record, path: str) -> Iterator[Cell]:
    found = cells(description, field_path(type(description), path).steps, UNLISTED)
    return (cell for cell in found if cell.value is not None)


def _given_case(row: Cell, name: str, rules: CombinationRules) -> GivenCase:
    given = {key: _value(row.value, key) for key in CASE_KEYS}
    given["acts_on"] = given["acts_on"] or rules.main_part or ""
    forces = tuple(_forces(row.value, kind) for kind in rules.forces)
    axial = _forces(row.value, [rules.axial] if rules.axial else [])
    return GivenCase(name, row.path, forces=forces, axial=axial, **given)


def _forces(record: Any, keys: list[str]) -> dict[str, float]:
    return {key: si(force) for key in keys if (force := _value(record, key)) is not None}


def _value(record: Any, key: str) -> Any:
    field = fields_of(type(record)).get(key) if isinstance(record, Record) else None
    return getattr(record, field[0]) if field else None
