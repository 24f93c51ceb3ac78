"""The rows that a `combinations` block generates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

from pydantic import create_model

from ..core.records import Record


class Case(Record):
    """A load case of the model, or one that the rule set computes."""

    name: str
    type: str
    computed: bool
    acts_on: str
    envelope: bool
    """Its forces are peaks without signs, as a response spectrum gives."""
    permanent: bool


class Term(Record):
    """How one case enters one combination."""

    name: str
    cell: str
    """As the table of factors has it: a number, or a symbol for the rule set to resolve."""
    number: float | None
    factor: float | None
    """That number, with the sign in which the case acts."""
    bound: str
    sign: float
    leading: bool
    """False for the directions that accompany the main one."""


class Combination(Record):
    """Cases that act together."""

    AXES: ClassVar = {"combination": "name"}

    name: str
    row: str
    makeup: str
    """What acts, in symbols that need no translation."""
    sign_x: float
    sign_y: float
    sign_z: float
    """Of an envelope's axial force, and of its shear and moment for sway along y and along z."""
    terms: list[Term]


@dataclass(frozen=True)
class Classes:
    """The classes of the generated rows, on the axes of one rule set's members and cases."""

    root: Any
    """What a rule set's inputs read as `from: combinations.…`."""
    member: Any
    case: Any
    combination: Any
    term: Any


@cache
def classes_on(member_axis: str | None, case_axis: str) -> Classes:
    """Make the classes for these axes. The members are "members", and also go by their axis: "piers"."""
    case: Any = type("Case", (Case,), {"AXES": {case_axis: "name"}, "__module__": __name__})
    term: Any = type("Term", (Term,), {"AXES": {case_axis: "name"}, "__module__": __name__})
    combination: Any = create_model("Combination", __base__=Combination, terms=(list[term], ...))
    rows: dict[str, Any] = {"load_cases": (list[case], ...), "rows": (list[combination], ...)}
    member: Any = create_model("Member", __base__=Record, name=(str, ...), **rows)
    member.AXES = {member_axis: "name"} if member_axis else {}
    keys: dict[str, Any] = (
        dict.fromkeys(("members", f"{member_axis}s"), (list[member], ...)) if member_axis else {}
    )
    root = create_model("Combined", __base__=Record, **keys) if keys else member
    return Classes(root, member, case, combination, term)
