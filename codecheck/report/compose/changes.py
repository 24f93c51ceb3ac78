"""Changes to the code: departures, overlays, and inputs set on the command line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from markupsafe import Markup

from ...engine.remarks.code_changes import Change
from ...engine.results import Results
from ...formula.syntax import Binary, Name
from ...rulesets.ruleset import Cases
from ...rulesets.schema import Cited
from ..blocks import Block, Bullets, Cell, Grid, Prose, Section
from ..wording import Wording
from .rules.typesetter import Typesetter


def change_lines(results: Results, wording: Wording) -> list[Cell]:
    """Count the changes by kind, and give the verdict without them, for the cover and the summary."""
    counts = Counter(change.kind for change in results.changes)
    lines = [Cell(wording.label(f"{kind}_count", count=count)) for kind, count in counts.items()]
    if counts.keys() - {"set"}:
        verdict = results.verdict_without_changes
        sentence = wording.label("verdict_without_changes", verdict=wording.label(f"verdict_{verdict}"))
        lines.append(Cell(sentence, verdict))
    return lines


def change_blocks(results: Results, setter: Typesetter) -> Iterator[Block]:
    """List every change in full."""
    calculation, wording = results.run.calculation, setter.wording
    if calculation.departures:
        yield Section(wording.label("departures"))
        yield _departures(setter)
    if amended := [change for change in results.changes if change.kind == "overlay"]:
        yield Section(wording.label("overlays"))
        headings = [wording.label(key) for key in ("rule", "key", "change", "file")]
        yield Grid("", headings, [_overlay_row(change, wording) for change in amended])
    if calculation.departures or amended:
        yield Prose(change_lines(results, wording)[-1].content + ".", "note")
    if calculation.model.settings:
        yield Section(wording.label("settings"))
        yield Bullets([f"{path} = {value}" for path, value in calculation.model.settings.items()])


def _overlay_row(change: Change, wording: Wording) -> list[Cell]:
    words = (wording.say(change.title) or "–", change.name, wording.label(change.how), change.detail)
    return [Cell(each) for each in words]


def _departures(setter: Typesetter) -> Grid:
    calculation, wording, rows = setter.tracer.calculation, setter.wording, []
    departures = {
        each.number: each for departed in calculation.departures.values() for each in reversed(departed)
    }
    for number, departed in sorted(departures.items()):
        rule = calculation.rules[departed.rule_set, departed.spec.value]
        branches = rule.definition.branches if isinstance(rule.definition, Cases) else ()
        original = setter.formula(departed.rule_set, branches[0].formula) if len(branches) == 1 else ""
        if isinstance(rule.spec, Cited):
            original += Markup('<br><span class="why">{}</span>').format(
                setter.citation(calculation.rule_sets[departed.rule_set], rule.spec)
            )
        place = wording.place(departed.spec.at)
        rows.append(
            [
                Cell(str(number), "n"),
                Cell(wording.say(rule.title) + (f" ({place})" if place else "")),
                Cell(original),
                Cell(setter.formula(departed.rule_set, Binary("==", Name(rule.name), departed.formula))),
                Cell(wording.say(departed.spec.reason)),
            ]
        )
    return Grid(
        "", [wording.label(key) for key in ("number", "value", "in_the_rules", "used_here", "reason")], rows
    )
