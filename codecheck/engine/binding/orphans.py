"""A row of a rule set's table joins the row that it names, or is refused."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...core.errors import InputError, Problem, quoted, suggestion
from ...core.tree import locate
from ...formula.fields import UNLISTED
from ...formula.tables import Table
from ...rulesets.ruleset import RuleSet


def refuse_orphans(rule_set: RuleSet, known: Mapping[str, Sequence[str]]) -> None:
    """Refuse the rows that would drop out of every formula. `known` has the labels of the model's lists."""
    problems = []
    for table in rule_set.tables.values():
        for number, message in _orphans(table, rule_set, known):
            location, written = locate(rule_set.tree, ("tables", table.name, "rows", number))
            problems.append(Problem(location, message, written))
    if problems:
        raise InputError(problems)


def _orphans(
    table: Table, rule_set: RuleSet, known: Mapping[str, Sequence[str]]
) -> Iterator[tuple[int, str]]:
    for column, axis in enumerate(table.axes):
        lists = [other for other in rule_set.tables.values() if other.axes == (axis,)]
        listed = [row[0] for other in lists for row in other.rows]
        parents = [label for label in dict.fromkeys((*known.get(axis, ()), *listed)) if label != UNLISTED]
        # Only the first axis names a parent. The others may share their labels with any table.
        is_child = bool(listed) and column == 0 and len(table.axes) > 1
        spellings: dict[str, str] = {}
        for label in parents:
            spellings.setdefault(_folded(label), label)
        for number, row in enumerate(table.rows):
            label = row[column]
            usual = spellings.setdefault(_folded(label), label)
            if is_child and label not in parents:
                yield number, f"there is no {axis} {quoted(label)}{suggestion(label, parents)}"
            elif usual != label and not is_child and all(other[column] != usual for other in table.rows):
                yield number, f"the {axis} {quoted(label)} is {quoted(usual)} elsewhere; spell both alike"


def _folded(label: str) -> str:
    return "".join(label.split()).casefold()
