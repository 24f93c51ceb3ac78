"""The appendices: symbols, references, the rule sets' own tests, and the manifest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ...engine.calculation import Key
from ...engine.ruletests import TestResult, run_tests
from ...formula.numbers import significant
from ...rulesets.ruleset import Given
from ...rulesets.schema import InputSpec
from ..blocks import Block, Bullets, Cell, Grid, Prose
from ..provenance import Provenance
from ..wording import Wording
from .rules.references import Bibliography
from .rules.typesetter import Typesetter


def symbol_blocks(setter: Typesetter) -> Iterator[Block]:
    """Yield the table of the symbols used, each with its meaning, its unit and where it is defined.

    A symbol that several rule sets share has one line.
    """
    wording, rules = setter.wording, setter.tracer.calculation.rules
    alike: dict[tuple[str, str], list[Key]] = {}
    for key in ((owner, name) for owner, usage in setter.usages.items() for name in usage.rules):
        alike.setdefault((rules[key].spec.symbol or key[1], wording.say(rules[key].title)), []).append(key)
    rows = []
    for (_, title), keys in sorted(alike.items(), key=lambda entry: entry[0][0].lower()):
        key = min(keys, key=lambda each: isinstance(rules[each].definition, Given))
        spec, unit = rules[key].spec, rules[key].unit
        anchors = Markup().join(
            Markup('<span id="{}"></span>').format(a) for a in map(setter.define, keys) if a
        )
        if isinstance(spec, InputSpec):
            where = Markup("<code>{}</code>").format(spec.origins[0])
        else:
            where = Markup('<a class="page" href="#{}"></a>').format(setter.anchor(key))
        symbol = Cell(anchors + setter.symbol(*key, linked=False), "symbol")
        rows.append(
            [symbol, Cell(title), Cell(wording.unit_label(unit) if unit else "", "symbol"), Cell(where)]
        )
    if rows:
        yield Grid(
            "",
            [wording.label(key) for key in ("symbol", "meaning", "unit", "defined_at")],
            rows,
            style="dense",
        )


def reference_blocks(bibliography: Bibliography, wording: Wording) -> Iterator[Block]:
    """Yield a numbered line for each document that the report has cited."""
    for number, source in enumerate(bibliography.sources, start=1):
        edition = "" if source.edition == "-" else f" ({source.edition})"
        yield Prose(f"[{number}] {wording.say(source.document)}{edition}", "reference")


def verification(setter: Typesetter) -> tuple[list[Block], list[str]]:
    """Run the rule sets' own tests, and compose the appendix that shows them.

    Also give a warning for each rule set that fails its tests or has none.
    """
    calculation, wording = setter.tracer.calculation, setter.wording
    blocks: list[Block] = [Prose(wording.label("verification_intro"))] if calculation.rule_sets else []
    warnings = []
    for rule_set in calculation.rule_sets.values():
        title, results = wording.say(rule_set.spec.title), list(run_tests(rule_set, calculation.model.files))
        passed = sum(result.passed for result in results)
        if passed < len(results) or not results:
            warnings.append(wording.label("tests_fail" if results else "no_tests", title=title))
            blocks.append(Prose(warnings[-1], "warning"))
        if results:
            blocks.append(test_grid(title, results, wording))
    return blocks, warnings


def test_grid(title: str, results: Sequence[TestResult], wording: Wording) -> Grid:
    """Set each test case's expected values beside the computed ones."""

    def cells(result: TestResult) -> list[Cell]:
        name, source = wording.say(result.name), wording.say(result.source)
        columns = (
            [getattr(each, key) for each in result.comparisons] for key in ("subject", "expected", "computed")
        )
        label, style = ("agrees", "pass") if result.passed else ("differs", "fail")
        return [
            Cell(Markup('{}<br><span class="why">{}</span>').format(name, source)),
            *(Cell(Markup("<br>").join(column), "lines") for column in columns),
            Cell(f"{significant(100 * result.tolerance)} %", "n"),
            Cell(wording.label(label), f"status {style}"),
        ]

    keys = ("case_and_source", "value", "expected", "computed", "tolerance", "status")
    caption = f"{title}: {sum(result.passed for result in results)}/{len(results)}"
    return Grid(caption, [*map(wording.label, keys)], [*map(cells, results)], style="dense")


def manifest_blocks(provenance: Provenance, wording: Wording) -> Iterator[Block]:
    """Yield the appendix of each file's SHA-256, the versions used, and any altered rule set."""
    yield Prose(wording.label("manifest_intro"), "intro")
    rows = [
        [Cell(wording.label(each.kind), "symbol"), Cell(each.name), Cell(each.sha256, "hash")]
        for each in provenance.files
    ]
    yield Grid("", [wording.label("kind"), wording.label("file"), "SHA-256"], rows, style="dense")
    yield Prose(", ".join(f"{name} {version}" for name, version in provenance.versions.items()), "versions")
    if provenance.altered_rule_sets:
        yield Bullets([wording.label("altered_rule_set", id=name) for name in provenance.altered_rule_sets])
