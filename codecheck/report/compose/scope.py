"""What the verdict leaves out, and the given values that stand in for the code's formulas."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup, escape

from ...engine.results import Results
from ...engine.verdicts.coverage import NotCovered
from ...engine.verdicts.given_values import GivenValue
from ..blocks import Block, Cell, Grid, Prose, Section
from ..wording import Wording
from .rules.typesetter import Typesetter

_REMARK = Markup('<br><span class="why">{}</span>')


def scope_sentence(results: Results, wording: Wording) -> str:
    """Count the requirements that are left out, for the place beside the verdict."""
    entries = results.not_covered
    if not entries:
        return ""
    cited = sum(bool(entry.elsewhere) for entry in entries)
    sentence = wording.label("scope_count", count=len(entries))
    return sentence + (wording.label("scope_count_elsewhere", count=cited) if cited else "")


def scope_blocks(results: Results, setter: Typesetter) -> Iterator[Block]:
    """List every requirement that is not checked here, those that this model needs first."""
    wording = setter.wording
    undeclared = [
        wording.say(rule_set.spec.title)
        for rule_set in results.run.calculation.rule_sets.values()
        if rule_set.checks and rule_set.ancestry.is_users and not rule_set.omissions
    ]
    if results.not_covered or undeclared:
        yield Section(wording.label("scope"))
    if results.not_covered:
        entries = sorted(results.not_covered, key=lambda entry: not _unanswered(entry))
        yield Prose(wording.label("scope_intro"), "intro")
        headings = [wording.label(key) for key in ("requirement", "clause", "accounted_for")]
        yield Grid("", headings, [_scope_row(entry, setter) for entry in entries])
    yield from (Prose(wording.label("scope_not_stated", title=title)) for title in undeclared)


def _unanswered(entry: NotCovered) -> list[dict[str, str]]:
    return [row.at for row in entry.rows if row.status == "not_checked"]


def _scope_row(entry: NotCovered, setter: Typesetter) -> list[Cell]:
    wording, spec = setter.wording, entry.spec
    source = setter.tracer.calculation.rule_sets[entry.rule_set].source_of(spec)
    clause = wording.say(spec.clause)
    lines: list[str] = [
        wording.say(each.document) + (f" ({wording.place(each.at)})" if each.at else "")
        for each in entry.elsewhere
    ]
    if unanswered := _unanswered(entry):
        places = "; ".join(filter(None, map(wording.rows, unanswered)))
        needed = wording.label("needed_here") + (f" ({places})" if places else "")
        lines.append(Markup('<b class="not_checked">{}</b>').format(needed))
    # The note of an entry with `needed` says what the model shows, which is untrue where it is not needed.
    note = spec.note if spec.needed is None or entry.rows else None
    return [
        Cell(escape(wording.say(spec.title)) + (_REMARK.format(wording.say(note)) if note else "")),
        Cell("–" if clause == "-" else f"[{setter.bibliography.number(source)}] {clause}"),
        Cell(Markup("<br>").join(lines) or "–"),
    ]


def given_value_blocks(results: Results, setter: Typesetter) -> Iterator[Block]:
    """Set each given value beside the code's own: every unsafe row, or else the row nearest to that."""
    shown: dict[tuple[str, object], GivenValue] = {}
    for row in results.given_values:
        if row.is_unsafe:
            shown.setdefault((row.name, (row.given, row.reference, row.reason)), row)
        elif all(name != row.name for name, _ in shown):
            shown[row.name, None] = row
    if shown:
        wording = setter.wording
        keys = ("meaning", "where", "given_value", "formula_or_limit", "clause", "reason")
        yield Section(wording.label("given_values"))
        yield Grid("", [*map(wording.label, keys)], [_given_row(row, setter) for row in shown.values()])


def _given_row(row: GivenValue, setter: Typesetter) -> list[Cell]:
    wording, spec = setter.wording, row.comparison.spec
    sign = "" if spec.formula else "≤\u00a0" if spec.unsafe == "above" else "≥\u00a0"
    remark = wording.say(row.reason) or wording.label("no_reason" if row.is_unsafe else "no_reason_needed")
    return [
        Cell(wording.say(spec.title)),
        Cell(wording.rows(row.at)),
        Cell(wording.quantity(row.given, row.unit), "n"),
        Cell(sign + wording.quantity(row.reference, row.unit), "n"),
        Cell(setter.citation(setter.tracer.calculation.rule_sets[row.rule_set], spec)),
        Cell(remark, "not_checked" if row.is_unsafe and not row.reason else ""),
    ]
