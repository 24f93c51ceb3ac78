"""A rule set's chapter: its figures, its governing cases worked in full, and the other rows in tables."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from ....engine.figures import draw_figure
from ....engine.rows import Labels
from ....engine.trace import RowKey, Tracer
from ....engine.verdicts.checks import CheckResult
from ....rulesets.ruleset import Given, RuleSet
from ...blocks import Block, Picture, Prose, Section
from ...drawing.charts import chart_svg
from .tabulation import check_tables, rule_table, value_tables
from .working import Workings

_FIGURES_TRIED = 50


def governing_labels(rows: Iterable[CheckResult], tracer: Tracer) -> dict[str, str]:
    """Find the row of each axis that the worst checks turn on. `rows` are worst first."""
    worst: dict[tuple[str, str], CheckResult] = {}
    for row in rows:
        if row.status in ("pass", "fail") and "study" not in row.at:
            worst.setdefault((row.rule_set, row.id), row)
    governing: dict[str, str] = {}
    for row in worst.values():
        for at in (
            row.at,
            *(step.at for step in reversed(tracer.derivation(_sides(row, tracer))) if not step.fault),
        ):
            governing = at | governing
    return governing


def _sides(row: CheckResult, tracer: Tracer) -> list[RowKey]:
    check = tracer.calculation.rule_sets[row.rule_set].checks[row.id]
    return [
        used for side in (check.demand, check.capacity) for used in tracer.used(row.rule_set, side, row.at)
    ]


def rule_set_blocks(
    rule_set: RuleSet, rows: Sequence[CheckResult], overall: Labels, setter: Workings, everything: bool
) -> list[Block]:
    """Compose a rule set's chapter: its figures, the worked checks, further results and tables.

    `rows` are the rule set's check results, worst first. `overall` is what governs the model. With
    `everything`, each row that passes or fails is worked, and not only the worst.
    """
    wording, tracer, usage = setter.wording, setter.tracer, setter.usages[rule_set.id]
    worked: dict[RowKey, None] = {}

    def work(roots: Iterable[RowKey], afresh: bool) -> Iterator[Block]:
        # Another rule set's steps are worked in its own chapter.
        familiar = set() if afresh else set(setter.defined)
        for step in tracer.derivation((root for root in roots if root[0] not in familiar), worked, familiar):
            if step.rule_set == rule_set.id and not step.fault:
                worked[step.row] = None
                if step.departure or not isinstance(step.rule.definition, Given):
                    yield setter.step(step)

    cases: list[Block] = []
    governing = {**overall, **governing_labels(rows, tracer)}
    for identifier, check in rule_set.checks.items():
        decided = [row for row in rows if row.id == identifier and row.status in ("pass", "fail")]
        for row in decided if everything else decided[:1]:
            place = wording.place(row.at)
            cases.append(Section(wording.say(row.title) + (f": {place}" if place else "")))
            required = [
                used for each in check.requires for used in tracer.used(rule_set.id, each.formula, row.at)
            ]
            cases += [
                *work(_sides(row, tracer), afresh=True),
                *work(required, afresh=False),
                setter.check(rule_set, row),
            ]

    further: list[Block] = []
    values = [
        rule_set.rules[name] for name in usage.rules if not isinstance(rule_set.rules[name].definition, Given)
    ]
    for rule in sorted(values, key=lambda rule: not getattr(rule.spec, "headline", False)):
        key = (rule_set.id, rule.name)
        wanted = everything or rule.spec.tabulate or getattr(rule.spec, "headline", False)
        if wanted and key not in setter.defined and (nearest := tracer.nearest_known(key, governing)):
            before = len(worked)
            further += work([nearest], afresh=False)
            for _, labels in reversed(list(worked)[before:]):
                governing = dict(labels) | governing
    searched = [
        setter.unworked(rule_set, rule) for rule in values if (rule_set.id, rule.name) not in setter.defined
    ]

    methods = rule_set.vocabulary.methods()
    parts: dict[str, list[Block]] = {
        "further_results" if cases else "calculation": further,
        "searched_formulas": [*searched],
        "numerical_methods": [
            Prose(f"{name}({', '.join(methods[name].arguments)}): {wording.say(methods[name].description)}")
            for name in usage.methods
        ],
        "tables_of_results": [
            *check_tables(rule_set, rows, wording, everything),
            *value_tables(rule_set, setter, governing, everything),
        ],
        "tables_of_the_rules": [grid for name in usage.tables for grid in rule_table(rule_set, name, setter)],
    }
    blocks: list[Block] = [Prose(wording.say(rule_set.spec.description))] if rule_set.spec.description else []
    blocks += [*_figures(rule_set, setter, governing, everything), *cases]
    for title, part in parts.items():
        blocks += [Section(wording.label(title)), *part] if part else []
    return blocks


def _figures(rule_set: RuleSet, setter: Workings, governing: Labels, everything: bool) -> Iterator[Picture]:
    run, wording = setter.tracer.run, setter.wording
    for figure in rule_set.spec.figures.values():
        choices = [
            sorted(run.calculation.axes[axis].labels, key=partial(operator.ne, governing.get(axis)))
            for axis in figure.each
        ]
        for labels in itertools.islice(itertools.product(*choices), None if everything else _FIGURES_TRIED):
            at = dict(zip(figure.each, labels, strict=True))
            if chart := draw_figure(run, rule_set, figure, at):
                place = wording.place(at)
                yield Picture(
                    wording.say(chart.title) + (f": {place}" if place else ""), chart_svg(chart, wording)
                )
                if not everything:
                    break
