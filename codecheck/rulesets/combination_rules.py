"""A rule file's `combinations` block, and the two tables that it names."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import Field, model_validator

from ..core.errors import quoted, suggestion
from ..core.records import FieldError, Record
from ..formula.tables import Table
from ..model.bridge.forces import USUAL_CASES
from ..model.list_rows import lists_by_axis
from ..model.paths import field_path
from ..units.kinds import Name

CASE_KEYS = {"type": "text", "group": "text", "reversible": "truth", "direction": "text", "acts_on": "text"}
"""The columns that say how a case combines. Only its type is needed."""
_ACTS = ("permanent", "steady", "variable", "event", "directional")
_LOAD_COLUMNS = ("type", "column", "acts", "set", "signs")
_IDLE = "-"


class ComputedCase(Record):
    """A load case whose forces the rule set's own formulas give."""

    type: Name
    when: list[str] = Field(default=[])
    """The keys that a member must have."""
    direction: Literal["x", "y", "z"] | None = None
    acts_on: Name | None = None


class CombinationRules(Record):
    """Which list holds the load cases, and which tables say how they combine."""

    cases: str = ""
    """The path of the list. The rows of its parent list, if it has one, are the members."""
    main_part: Name | None = None
    """The part of a member on which a case acts, unless it says otherwise."""
    forces: list[list[Name]] = Field(default=[])
    """The columns of force, those of one kind together."""
    axial: Name | None = None
    """The column of a force that other loads bring with them, so that it shows a push only if it is alone."""
    beside: list[str] = Field(default=[])
    """A member's lists of combinations that the model gives itself."""
    factors: Name
    """A table with a row for each combination of the code, and a column for each kind of load."""
    loads: Name
    """A table of the load types."""
    computed: dict[Name, ComputedCase] = Field(default={})
    may_add: list[Name] = Field(default=[])
    """The types whose cases may be parts of one load, where the model puts them in no group."""

    @model_validator(mode="before")
    @classmethod
    def _with_usual_cases(cls, raw: Any) -> Any:
        return {**USUAL_CASES, **raw} if isinstance(raw, dict) and "cases" not in raw else raw


@dataclass(frozen=True)
class Load:
    type: str
    column: str
    acts: str
    set: str
    """Types of one set are chosen as one: bounded together if permanent, and otherwise alternatives."""
    reversible: bool

    @property
    def is_event(self) -> bool:
        """Tell whether the load acts as an event, be it a directional one or not."""
        return self.acts in ("event", "directional")


@dataclass(frozen=True)
class Scheme:
    loads: dict[str, Load]
    rows: dict[str, dict[str, str]]
    """The cells of the loads that act in each row."""

    def needs_event(self, row: str) -> bool:
        """Tell whether a row of the table of factors has an event among the loads that act in it."""
        return any(load.is_event and load.column in self.rows[row] for load in self.loads.values())


def number_in(cell: str) -> float | None:
    """Read a cell as a finite number, or give None if it holds anything else."""
    try:
        return number if math.isfinite(number := float(cell)) else None
    except ValueError:
        return None


def read_scheme(rules: CombinationRules, tables: Mapping[str, Table]) -> Scheme:
    """Read and check the table of factors and the table of load types. Raises ValueError."""
    for name in (rules.factors, rules.loads):
        if name not in tables:
            raise ValueError(f"there is no table {quoted(name)}{suggestion(name, tables)}")
        if any(tables[name].units.values()):
            raise ValueError(f"declare every column of {quoted(name)} as text")
    factors, types = tables[rules.factors], tables[rules.loads]
    if tuple(types.units) != _LOAD_COLUMNS:
        raise ValueError(f"give {quoted(rules.loads)} the columns {', '.join(_LOAD_COLUMNS)}")
    loads: dict[str, Load] = {}
    for kind, column, acts, chosen_with, signs in types.rows:
        if column not in factors.units:
            raise ValueError(
                f"{quoted(rules.factors)} has no column {quoted(column)} for the load {kind}; add it"
            )
        for word, options in ((acts, _ACTS), (signs, ("one", "both"))):
            if word not in options:
                raise ValueError(
                    f"{quoted(word)} is not allowed for {quoted(kind)}{suggestion(word, options)}"
                )
        if any(load.set == chosen_with and load.acts != acts for load in loads.values()):
            raise ValueError(f"the loads of the set {quoted(chosen_with)} must act in the same way")
        loads[kind] = Load(kind, column, acts, chosen_with, signs == "both")
    for kind in (*(case.type for case in rules.computed.values()), *rules.may_add):
        if kind not in loads:
            raise ValueError(f"there is no load type {quoted(kind)}{suggestion(kind, loads)}")
    rows = {
        row[0]: {column: cell for column, cell in zip(factors.units, row, strict=True) if cell != _IDLE}
        for row in factors.rows
    }
    if len(rows) < len(factors.rows) or len(loads) < len(types.rows):
        raise ValueError("two rows of a table have the same name; rename one")
    return Scheme(loads, rows)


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
        for key in filter(None, (*needed, rules.axial)):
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


def _has_key(root: type[Record], path: str) -> bool:
    try:
        field_path(root, path)
    except ValueError:
        return False
    return True
