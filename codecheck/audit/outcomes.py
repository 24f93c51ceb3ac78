"""results.json, and how two sets of results differ."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, Literal, TypeAlias, TypeVar

from pydantic import ValidationError

from ..engine.results import Results
from ..engine.verdicts.checks import Status, Verdict
from ..formula.numbers import significant
from .manifest import RESULTS, Stored, damaged

TOLERANCE = 1e-6
"""Relative. Machines differ in the last digits, and a solver magnifies that; the pages print four."""
_NOISE = 1e-12
"""Of the largest number of the same name: what is left where equal terms cancel."""


class Value(Stored):
    rule_set: str
    name: str
    at: dict[str, str]
    value: float
    unit: str

    @property
    def subject(self) -> str:
        """Give the value's name, which with its rule set and row identifies it in a comparison."""
        return self.name

    @property
    def numbers(self) -> tuple[float | None, ...]:
        """Give the numbers that must agree to within rounding: here the value alone."""
        return (self.value,)

    @property
    def words(self) -> tuple[str, ...]:
        """Give the text that must agree exactly: here the unit alone."""
        return (self.unit,)

    def describe(self, figures: int) -> str:
        """Write the value to so many significant figures, with its unit."""
        return f"{significant(self.value, figures)} {self.unit}".strip()


class Checked(Stored):
    rule_set: str
    id: str
    clause: str
    at: dict[str, str]
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None

    @property
    def subject(self) -> str:
        """Give the check's id, which with its rule set and row identifies it in a comparison."""
        return self.id

    @property
    def numbers(self) -> tuple[float | None, ...]:
        """Give the numbers that must agree to within rounding: demand, capacity and utilisation."""
        return self.demand, self.capacity, self.utilisation

    @property
    def words(self) -> tuple[str, ...]:
        """Give the text that must agree exactly: the status, the unit and the clause."""
        return self.status, self.unit, self.clause

    def describe(self, figures: int) -> str:
        """Write the status and clause, and demand / capacity = utilisation to so many figures."""
        demand, capacity, ratio = ("-" if n is None else significant(n, figures) for n in self.numbers)
        return f"{self.status} under {self.clause}, {demand} / {capacity} {self.unit}".strip() + f" = {ratio}"


class Outcomes(Stored):
    format: Literal[1]
    verdict: Verdict
    checks: list[Checked]
    values: list[Value]


Row = TypeVar("Row", Value, Checked)
_Key: TypeAlias = tuple[str, str, tuple[tuple[str, str], ...]]


@dataclass(frozen=True)
class Change(Generic[Row]):
    before: Row | None
    after: Row | None

    @property
    def row(self) -> Row:
        """Give the row as it is now, or as it was if it has gone."""
        row = self.after or self.before
        assert row is not None
        return row

    @property
    def label(self) -> str:
        """Name the value or check with its row's labels, as in `AF[W1, Inbound]`."""
        return self.row.subject + (f"[{', '.join(self.row.at.values())}]" if self.row.at else "")

    @property
    def figures(self) -> int:
        """Count the significant figures that it takes to show the difference, from 4 up to 8."""
        if self.before is None or self.after is None:
            return 4
        pairs = [(a, b) for a, b in zip(self.before.numbers, self.after.numbers, strict=True) if a and b]
        apart = (n for n in range(4, 9) if any(f"{a:.{n}g}" != f"{b:.{n}g}" for a, b in pairs))
        return next(apart, 4)


def read_outcomes(data: bytes) -> Outcomes:
    """Parse the results.json of a report. Raises ReportError if it is damaged."""
    try:
        return Outcomes.model_validate_json(data)
    except ValidationError as error:
        raise damaged(RESULTS, error) from None


def outcomes_of(results: Results) -> Outcomes:
    """Put fresh results in the form in which a report stores them, so that the two can be compared."""
    return Outcomes.model_validate(results.to_json(), strict=False)


def changes(before: Sequence[Row], after: Sequence[Row]) -> Iterator[Change[Row]]:
    """Yield the rows that differ by more than rounding, or that only one side has.

    Words must agree exactly.
    """
    old, new = dict(_keyed(before)), dict(_keyed(after))
    largest: dict[tuple[str, str, int], float] = {}
    for shared in old.keys() & new.keys():
        for place, pair in enumerate(zip(old[shared].numbers, new[shared].numbers, strict=True)):
            # The lesser of the two, so that one forged row cannot widen the margin of the others.
            column = (old[shared].rule_set, old[shared].subject, place)
            largest[column] = max(largest.get(column, 0), min(abs(number or 0) for number in pair))

    def agree(a: Row, b: Row) -> bool:
        pairs = enumerate(zip(a.numbers, b.numbers, strict=True))
        return a.words == b.words and all(
            _close(x, y, largest[a.rule_set, a.subject, n]) for n, (x, y) in pairs
        )

    for key in {**new, **old}:
        if key not in old or key not in new or not agree(old[key], new[key]):
            yield Change(old.get(key), new.get(key))


def _keyed(rows: Iterable[Row]) -> Iterator[tuple[tuple[_Key, int], Row]]:
    """A repeated row keeps a key of its own, so that it cannot hide another."""
    seen: Counter[_Key] = Counter()
    for row in rows:
        key = (row.rule_set, row.subject, tuple(sorted(row.at.items())))
        seen[key] += 1
        yield (key, seen[key]), row


def _close(a: float | None, b: float | None, scale: float) -> bool:
    if a is None or b is None:
        return a is b
    return math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=_NOISE * (scale or 1))
