"""A rule file's `combinations` block, and the two tables that it names."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from pydantic import Field, field_validator

from ..formula.tables import Table
from ..inputs.errors import quoted, suggestion
from ..inputs.kinds import Name
from ..inputs.records import Record
from ..model.bridge import Pier
from ..model.paths import field_path

_ACTS = ("permanent", "steady", "variable", "event", "directional")
_LOAD_COLUMNS = ("type", "column", "acts", "set", "signs")
_IDLE = "-"


class ComputedCase(Record):
    """A load case whose forces the rule set's own formulas give."""

    type: Name
    when: list[str] = Field(min_length=1)
    """The keys that a pier must have."""
    direction: Literal["x", "y", "z"] | None = None
    acts_on: Literal["column", "foundation"] = "column"

    @field_validator("when")
    @classmethod
    def _are_keys_of_a_pier(cls, paths: list[str]) -> list[str]:
        for path in paths:
            field_path(Pier, path)
        return paths


class CombinationRules(Record):
    factors: Name
    """A table with a row for each combination of the code, and a column for each kind of load."""
    loads: Name
    """A table of the load types."""
    computed: dict[Name, ComputedCase] = Field(default={})
    may_add: list[Name] = Field(default=[])
    """The types whose cases may be parts of one load, where the model puts them in no group."""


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
        return self.acts in ("event", "directional")


@dataclass(frozen=True)
class Scheme:
    loads: dict[str, Load]
    rows: dict[str, dict[str, str]]
    """The cells of the loads that act in each row."""

    def needs_event(self, row: str) -> bool:
        return any(load.is_event and load.column in self.rows[row] for load in self.loads.values())


def number_in(cell: str) -> float | None:
    try:
        return number if math.isfinite(number := float(cell)) else None
    except ValueError:
        return None


def read_scheme(rules: CombinationRules, tables: Mapping[str, Table]) -> Scheme:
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
        for word, options in ((column, tuple(factors.units)), (acts, _ACTS), (signs, ("one", "both"))):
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
