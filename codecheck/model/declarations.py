"""The inputs that rule sets declare for themselves: lists, and further keys of the built-in model."""

from __future__ import annotations

import operator
from dataclasses import dataclass, field, replace

from ..core.errors import quoted
from ..core.text import Text
from ..formula.signatures import Signature
from ..units.quantities import parse_amount

_BOUNDS = {
    "min": (operator.ge, "at least"),
    "max": (operator.le, "at most"),
    "above": (operator.gt, "more than"),
    "below": (operator.lt, "less than"),
}
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Bound:
    key: str
    """One of min, max, above and below."""
    limit: str

    def require(self, value: float) -> None:
        """Refuse a value, in SI units, that lies beyond the limit."""
        holds, words = _BOUNDS[self.key]
        limit = parse_amount(self.limit).si
        if not holds(limit if abs(value - limit) <= _ROUNDING * abs(limit) else value, limit):
            raise ValueError(f"this must be {words} {self.limit}; check the number and its unit")


@dataclass(frozen=True)
class Declared:
    """One column of a list, or one further key."""

    name: str
    unit: str
    """A unit, or "text" or "truth"."""
    title: Text | None = None
    options: tuple[str, ...] = ()
    bounds: tuple[Bound, ...] = ()
    headings: tuple[str, ...] = ()

    def joined(self, other: Declared) -> Declared:
        """Merge two rule sets' declarations of one name. A value must then suit both."""
        mine, theirs = Signature.of(self.unit), Signature.of(other.unit)
        if not mine.accepts(theirs):
            raise ValueError(f"{quoted(self.name)} is {mine} in one rule set and {theirs} in another")
        options = tuple(each for each in self.options or other.options if each in (other.options or [each]))
        if self.options and not options:
            raise ValueError(f"the rule sets have no option of {quoted(self.name)} in common")
        return replace(
            self,
            title=self.title or other.title,
            options=options,
            bounds=tuple(dict.fromkeys((*self.bounds, *other.bounds))),
            headings=(*self.headings, *other.headings),
        )


@dataclass(frozen=True)
class DeclaredList:
    name: str
    axis: str
    title: Text | None = None
    parent: str | None = None
    """The axis of the list that its rows belong to."""
    ordered: bool = False
    columns: tuple[Declared, ...] = ()
    may_be_empty: bool = False

    def joined(self, other: DeclaredList) -> DeclaredList:
        """Merge two rule sets' declarations of one list, keeping the columns of both."""
        if (self.axis, self.parent) != (other.axis, other.parent):
            raise ValueError(f'two rule sets give the list {quoted(self.name)} a different "axis" or "of"')
        return replace(
            self,
            title=self.title or other.title,
            ordered=self.ordered or other.ordered,
            columns=_joined_columns(self.columns, other.columns),
            may_be_empty=self.may_be_empty and other.may_be_empty,
        )


@dataclass(frozen=True)
class Declarations:
    lists: tuple[DeclaredList, ...] = ()
    keys: tuple[Declared, ...] = ()
    """Each is named by its whole path."""
    text_parameters: frozenset[str] = field(default=frozenset(), compare=False)
    """The parameters that some rule set reads as text, even if they look like numbers."""

    def joined(self, other: Declarations) -> Declarations:
        """Merge what two rule sets declare. Raises ValueError where they disagree."""
        lists = {each.name: each for each in self.lists}
        for each in other.lists:
            lists[each.name] = lists[each.name].joined(each) if each.name in lists else each
        return Declarations(
            tuple(lists.values()),
            _joined_columns(self.keys, other.keys),
            self.text_parameters | other.text_parameters,
        )

    def by_path(self) -> dict[str, Declared]:
        """Give every column and key under the path by which a rule reads it."""
        columns = {
            f"lists.{each.name}.{column.name}": column for each in self.lists for column in each.columns
        }
        return columns | {key.name: key for key in self.keys}


def _joined_columns(first: tuple[Declared, ...], second: tuple[Declared, ...]) -> tuple[Declared, ...]:
    columns = {each.name: each for each in first}
    for each in second:
        columns[each.name] = columns[each.name].joined(each) if each.name in columns else each
    return tuple(columns.values())
