"""Tables of checks and values: the rows that are not worked in full."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup, escape

from ....engine.rows import Labels, listed, rows_of
from ....engine.verdicts.checks import CheckResult
from ....formula.fields import UNLISTED
from ....formula.numbers import rounded_up
from ....rulesets.ruleset import Given, Rule, RuleSet
from ...blocks import Block, Cell, Grid, Prose
from ...wording import DASH, Wording
from .statements import Statements
from .typesetter import Typesetter

_MOST_ROWS = 40
_MOST_ASKED_ROWS = 400
_MOST_CHECK_ROWS = 12
_TRANSPOSED = 4
_FEW = 3


def heading(title: str, unit: str) -> Markup:
    """Write a column's heading in HTML, with its unit on a second line if it has one."""
    return Markup('{}<br><span class="u">{}</span>').format(title, unit) if unit else escape(title)


def status_cell(row: CheckResult, wording: Wording) -> Cell:
    """Make the cell that names a row's status, and is styled by it."""
    return Cell(wording.label(row.status), f"status {row.status}")


def why(row: CheckResult, wording: Wording) -> str:
    """Give a row's reason, with the missing keys of one part of the model named together."""
    reason, by_parent = wording.say(row.reason), dict[str, list[str]]()
    for key in row.missing:
        parent, _, name = key.rpartition(".")
        by_parent.setdefault(parent, []).append(name)
    for parent, names in by_parent.items():
        if len(names) > 2:
            each = ", ".join(f"{parent}.{name}" for name in names)
            reason = reason.replace(each, f"{parent} ({', '.join(names)})")
    return reason


def check_grid(
    caption: str, rows: Sequence[CheckResult], wording: Wording, marked: frozenset[int] = frozenset()
) -> Grid:
    """Make a table of check rows, each with its place, clause, demand, capacity, utilisation and status."""

    def cells(row: CheckResult) -> list[Cell]:
        reason = Markup('<br><span class="why">{}</span>').format(why(row, wording)) if row.reason else ""
        utilisation = (
            DASH if row.utilisation is None or row.reason else rounded_up(row.utilisation).replace("-", "−")
        )
        return [
            Cell(escape(wording.say(row.title)) + reason),
            Cell(wording.rows(row.at)),
            Cell(wording.say(row.clause)),
            *(Cell(wording.quantity(side, row.unit), "n") for side in (row.demand, row.capacity)),
            Cell(utilisation, "n"),
            status_cell(row, wording),
        ]

    headings = [wording.label(key) for key in ("check", "where", "clause", "demand", "capacity")]
    ratio = heading(wording.label("utilisation"), wording.label("utilisation_direction"))
    return Grid(caption, [*headings, ratio, wording.label("status")], [cells(row) for row in rows], marked)


def check_tables(
    rule_set: RuleSet, rows: Sequence[CheckResult], wording: Wording, everything: bool
) -> Iterator[Block]:
    """Yield the table of a rule set's check rows, and say so if only the worst are shown."""
    shown: list[CheckResult] = []
    marked = set()
    for identifier in dict.fromkeys([*rule_set.checks, *(row.id for row in rows)]):
        own = [row for row in rows if row.id == identifier]
        if len(own) > 1 and own[0].status in ("pass", "fail"):
            marked.add(len(shown))
        # One line says as much as many where all lack the same thing.
        distinct = {
            (row.status, row.reason): row for row in reversed(own) if row.status not in ("pass", "fail")
        }
        decided = [row for row in own if row.status in ("pass", "fail")]
        shown += (
            own
            if everything
            else sorted([*decided[:_MOST_CHECK_ROWS], *distinct.values()], key=lambda r: r.severity)
        )
    if shown:
        yield check_grid(wording.label("all_checks"), shown, wording, frozenset(marked))
    if len(shown) < len(rows):
        yield Prose(wording.label("worst_rows_only", shown=len(shown), count=f"{len(rows):,}"), "small")


def value_tables(
    rule_set: RuleSet, setter: Typesetter, governing: Labels, everything: bool
) -> Iterator[Block]:
    """Yield a table for each group of a rule set's values that vary over the same axes.

    A long one keeps only the rows nearest to the `governing` one, unless `everything` is set.
    """
    calculation, wording = setter.tracer.calculation, setter.wording
    for axes, members in _groups(rule_set, setter):
        table: dict[tuple[str, ...], dict[str, Any]] = {}
        for rule in sorted(members, key=lambda rule: -len(rule.signature.axes)):
            for at, value, fault in rows_of(
                setter.tracer.run.field((rule_set.id, rule.name)), axes, calculation.axes
            ):
                row = tuple(at.values())
                if not fault and (len(rule.signature.axes) == len(axes) or row in table):
                    table.setdefault(row, {})[rule.name] = value
        rules = [rule for rule in members if any(rule.name in values for values in table.values())]
        if len(table) < 2:
            continue  # its one row has been worked in full
        positions = [{label: n for n, label in enumerate(calculation.axes[axis].labels)} for axis in axes]
        rows = sorted(
            table, key=lambda row: [each[label] for each, label in zip(positions, row, strict=True)]
        )
        wanted = tuple(governing.get(axis) for axis in axes)
        most = _MOST_ASKED_ROWS if any(map(_is_asked_for, rules)) else _MOST_ROWS
        if len(rows) > most and not everything:
            nearest = set(
                sorted(rows, key=lambda row: [a != b for a, b in zip(row, wanted, strict=True)])[:most]
            )
            rows = [row for row in rows if row in nearest]
        named = [number for number in range(len(axes)) if any(row[number] != UNLISTED for row in rows)]
        caption = wording.label("values_by", axes=", ".join(wording.word(axes[number]) for number in named))
        if len(rows) <= _TRANSPOSED:
            yield _by_rule(caption, rule_set, rules, {row: table[row] for row in rows}, axes, setter)
        else:
            headings: list[str] = [wording.word(axes[number]) for number in named]
            headings += [
                heading(setter.symbol(rule_set.id, r.name), wording.unit_label(r.unit) if r.unit else "")
                for r in rules
            ]
            cells = [
                [Cell(wording.word(row[number])) for number in named]
                + [
                    Cell(wording.number(table[row].get(rule.name), rule.unit), "n" if rule.unit else "")
                    for rule in rules
                ]
                for row in rows
            ]
            marked = frozenset(number for number, row in enumerate(rows) if row == wanted)
            yield from Grid(caption, headings, cells, marked).fitted(len(named))
        if len(rows) < len(table):
            yield Prose(wording.label("some_rows_only", shown=len(rows), count=f"{len(table):,}"), "small")


def _is_asked_for(rule: Rule) -> bool:
    return rule.spec.tabulate and "tabulate" in rule.spec.model_fields_set


def _is_tabulated(rule: Rule) -> bool:
    """Inputs have a chapter of their own, and are repeated here only when the rule set asks."""
    return _is_asked_for(rule) if isinstance(rule.definition, Given) else rule.spec.tabulate


def _groups(rule_set: RuleSet, setter: Typesetter) -> list[tuple[tuple[str, ...], list[Rule]]]:
    """The values by their axes. A few over two axes or more join a finer table rather than make their own."""
    rules = [rule_set.rules[name] for name in setter.usages[rule_set.id].rules]
    rules = [rule for rule in rules if rule.signature.axes and _is_tabulated(rule)]
    counts = Counter(rule.signature.axes for rule in rules)
    groups: dict[tuple[str, ...], list[Rule]] = {}
    for rule in rules:
        axes = rule.signature.axes
        finer = [other for other, count in counts.items() if axes < other and count > _FEW]
        if len(axes) > 1 and counts[axes] <= _FEW and finer:
            axes = min(finer, key=len)
        groups.setdefault(setter.tracer.calculation.ordered(axes), []).append(rule)
    return sorted(groups.items(), key=lambda group: len(group[0]))


def _by_rule(
    caption: str,
    rule_set: RuleSet,
    rules: list[Rule],
    table: dict[tuple[str, ...], dict[str, Any]],
    axes: tuple[str, ...],
    setter: Typesetter,
) -> Grid:
    wording = setter.wording
    columns = [wording.rows(listed(dict(zip(axes, row, strict=True)))) for row in table]
    cells = [
        [
            Cell(setter.symbol(rule_set.id, rule.name), "symbol"),
            Cell(wording.say(rule.title)),
            Cell(wording.unit_label(rule.unit) if rule.unit else "", "symbol"),
            *(
                Cell(wording.number(values.get(rule.name), rule.unit), "n" if rule.unit else "right")
                for values in table.values()
            ),
        ]
        for rule in rules
    ]
    return Grid(caption, [*map(wording.label, ("symbol", "meaning", "unit")), *columns], cells)


def rule_table(rule_set: RuleSet, name: str, setter: Statements) -> Iterator[Grid]:
    """Yield a table of the code, in the code's own units, in as many parts as fit the page."""
    spec, table, wording = rule_set.spec.tables[name], rule_set.tables[name], setter.wording
    headings = [heading(column, unit.text if unit else "") for column, unit in table.units.items()]
    rows = [
        [
            Cell(text, "n") if unit else Cell(wording.word(text))
            for text, unit in zip(row, table.units.values(), strict=True)
        ]
        for row in spec.rows
    ]
    caption = f"{wording.say(spec.title)} ({name}; {setter.citation(rule_set, spec)})"
    yield from Grid(caption, headings, rows, style="narrow" if len(headings) < 5 else "").fitted()
