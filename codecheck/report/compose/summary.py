"""The one page that an approver reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from markupsafe import Markup

from ...engine.results import Results
from ...engine.rows import rows_of
from ...engine.verdicts.checks import WORST_FIRST, CheckResult
from ...engine.verdicts.remedies import remedies_for
from ...formula.typesetting import symbol_html
from ..blocks import Block, Bullets, Cell, Grid, Prose
from ..provenance import Provenance
from ..wording import Wording
from .basis import assumptions_of
from .changes import change_lines
from .rules.tabulation import check_grid, why
from .rules.typesetter import Typesetter
from .scope import scope_sentence

_MOST_CHECKS, _MOST_REMEDIES, _MOST_HEADLINES, _MOST_WARNINGS = 10, 4, 6, 5
_LETTERS_PER_ROW = 200


def warnings_of(results: Results, setter: Typesetter, provenance: Provenance) -> list[str]:
    """List the report's warnings and the rule sets' notices in its language, the gravest first."""
    wording, model = setter.wording, results.run.calculation.model
    found = [wording.label("altered_rule_set", id=name) for name in provenance.altered_rule_sets]
    if model.description.report.templates:
        found.append(wording.label("own_templates"))
    if unconfirmed := [
        wording.say(cited.title) for usage in setter.usages.values() for cited in usage.unconfirmed
    ]:
        titles = list(dict.fromkeys(unconfirmed))
        found.append(
            wording.label("unconfirmed_rules", titles="; ".join(titles[:4]) + ("; …" if titles[4:] else ""))
        )
    found += map(wording.say, results.warnings)
    notices = [notice for usage in setter.usages.values() for notice in usage.notices]
    for notice in sorted(notices, key=lambda notice: notice.when is None):
        found.append(wording.say(notice.text) + (f" ({wording.say(notice.clause)})" if notice.clause else ""))
    return list(dict.fromkeys(found))


def shown_verdict(results: Results) -> str:
    """Give the verdict to print, which is "studied" in place of a pass that no check stands behind.

    A report of studies alone must not look like an approval, whatever they found.
    """
    checked = any(row.status == "pass" for row in results.checks)
    return "studied" if results.verdict == "pass" and not checked else results.verdict


def summary_blocks(results: Results, setter: Typesetter, warnings: list[str]) -> Iterator[Block]:
    """Compose the summary: the verdict, governing checks, remedies, main results, counts and warnings."""
    wording = setter.wording
    counts = Counter(row.status for row in results.checks)
    tally = ", ".join(
        f"{wording.label(status)} {counts[status]:,}" for status in WORST_FIRST if counts[status]
    )
    lines = [
        Markup("<b>{}</b>").format(wording.label(f"verdict_{shown_verdict(results)}")),
        tally or wording.label("no_checks"),
        Markup(". ").join(
            Markup('<span class="{}">{}</span>').format(line.style, line.content)
            for line in change_lines(results, wording)
        ),
        scope_sentence(results, wording),
    ]
    verdict = Markup("<br>").join(filter(None, lines))
    yield Prose(verdict, f"verdict {shown_verdict(results)}")

    governing: dict[tuple[str, str, str], CheckResult] = {}
    for row in results.checks:
        if row.status != "not_applicable":
            governing.setdefault((row.rule_set, row.id, row.at.get("study", "")), row)
    rows = list(governing.values())
    shown = _as_many_as_fit(rows, wording)
    if rows:
        yield check_grid(wording.label("governing_checks"), shown, wording)
    if len(rows) > len(shown):
        yield Prose(wording.label("more_checks", count=len(rows) - len(shown)), "small")
    if remedies := _remedies([row for row in rows if row.status == "fail"], results, setter):
        headings = [wording.label(key) for key in ("meaning", "symbol", "where", "value")]
        yield Grid(wording.label("what_would_pass"), headings, list(remedies.values()))
    if headlines := list(_headlines(results, setter, {key[:2] for key in remedies}))[:_MOST_HEADLINES]:
        yield Grid(
            wording.label("main_results"),
            [wording.label(key) for key in ("meaning", "symbol", "where", "value")],
            headlines,
        )

    unchecked = {(row.rule_set, row.id) for row in results.checks if row.status in ("not_checked", "error")}
    usages = setter.usages.values()
    numbers = {
        "changes": len(results.changes),
        "assumptions": len(assumptions_of(results, setter)),
        "not_covered": len(results.not_covered),
        "unchecked_rules": len(unchecked),
        "unconfirmed_count": sum(len(usage.unconfirmed) for usage in usages),
    }
    yield Grid(
        "", [wording.label(key) for key in numbers], [[Cell(str(n), "count") for n in numbers.values()]]
    )
    if warnings:
        more = (
            [wording.label("more_warnings", count=len(warnings) - _MOST_WARNINGS)]
            if warnings[_MOST_WARNINGS:]
            else []
        )
        yield Bullets(warnings[:_MOST_WARNINGS] + more)


def _as_many_as_fit(rows: list[CheckResult], wording: Wording) -> list[CheckResult]:
    """A row that gives a reason is taller, so fewer of those fit on the page."""
    room = float(_MOST_CHECKS)
    for count, row in enumerate(rows):
        room -= 1 + len(why(row, wording)) / _LETTERS_PER_ROW
        if room < 0:
            return rows[: max(count, 1)]
    return rows


def _remedies(
    failed: list[CheckResult], results: Results, setter: Typesetter
) -> dict[tuple[str, ...], list[Cell]]:
    wording, rules = setter.wording, results.run.calculation.rules
    found: dict[tuple[str, ...], list[Cell]] = {}
    for row in failed:
        for remedy in remedies_for(row, results.run, results.checks, wording.unit):
            rule = rules[remedy.key]
            value = (
                Cell(wording.say(remedy.reason))
                if remedy.value is None
                else Cell(wording.quantity(remedy.value, rule.unit), "n")
            )
            symbol = Cell(setter.symbol(*remedy.key), "symbol")
            cells = [Cell(wording.say(rule.title)), symbol, Cell(wording.rows(remedy.at)), value]
            found[*remedy.key, *remedy.at.values()] = cells
            if len(found) == _MOST_REMEDIES:
                return found
    return found


def _headlines(results: Results, setter: Typesetter, shown: set[tuple[str, ...]]) -> Iterator[list[Cell]]:
    wording, calculation = setter.wording, results.run.calculation
    for key, rule in calculation.rules.items():
        if getattr(rule.spec, "headline", False) and key not in shown:
            axes = calculation.ordered(rule.signature.axes)
            rows = [
                (at, value)
                for at, value, fault in rows_of(results.run.field(key), axes, calculation.axes)
                if not fault
            ]
            if rows:
                ends = [pick(rows, key=lambda row: row[1]) for pick in (min, max)]
                values = list(dict.fromkeys(wording.quantity(value, rule.unit) for _, value in ends))
                places = [wording.rows(at) for at, _ in ends]
                where = (
                    " … ".join(places)
                    if len(values) > 1
                    else wording.label("all_rows")
                    if rows[1:]
                    else places[0]
                )
                cells = [Cell(wording.say(rule.title)), Cell(setter.symbol(*key), "symbol"), Cell(where)]
                yield [*cells, Cell(Markup(" … ").join(values), "n")]
    for study in results.studies:
        for title, row in study.headlines:
            cells = [
                Cell(wording.say(title)),
                Cell(Markup(symbol_html(row.name)) if len(row.name) < 5 else "", "symbol"),
                Cell(wording.rows(row.at)),
            ]
            yield [*cells, Cell(wording.quantity(row.value, row.unit), "n")]
