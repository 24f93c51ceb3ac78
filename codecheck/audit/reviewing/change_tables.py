"""A comparison as tables, for the terminal and for a PDF."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.text import Language, Text
from ...formula.numbers import rounded_up, significant
from ...report.exhibits import Exhibit, Heading, Listing, Paragraph
from ...report.wording import Wording
from ..outcomes import Change, Checked, Value
from .comparison import Comparison, Edit

_TITLE = Text("Comparison of two calculations", "계산서 비교")
_SIDES = Text("Before: {before}. After: {after}.", "변경 전: {before}. 변경 후: {after}.")
_VERDICTS = Text("Verdict: {before} → {after}", "판정: {before} → {after}")
_SAME = Text("No input, rule or result differs.", "입력, 규칙, 결과에 차이가 없다.")
_MORE = Text("{count:,} more rows differ; --all shows them.", "나머지 {count:,}행은 --all로 볼 수 있다.")
_INPUTS, _RULES = Text("Inputs", "입력"), Text("Rules", "규칙")
_CHECKS, _VALUES = (
    Text("Checks, with demand / capacity", "검토 결과 (작용값/저항값)"),
    Text("Values", "계산값"),
)
_ITEM, _BEFORE, _AFTER = Text("Item", "항목"), Text("Before", "변경 전"), Text("After", "변경 후")
_CHANGE = Text("Change", "증감률")
_ABSENT = "-"


@dataclass(frozen=True)
class Table:
    title: str
    headings: list[str]
    rows: list[list[str]]
    remark: str


def tables(comparison: Comparison, language: Language, most_rows: int | None) -> Iterator[Table]:
    """Yield a table each for the inputs, rules, checks and values, if any of them changed.

    A table that is cut to `most_rows` says how many rows are left out.
    """
    wording = Wording(language)
    changed: list[Change[Any]] = [*comparison.checks, *comparison.values]
    several = len({change.row.rule_set for change in changed}) > 1

    def label(change: Change[Any]) -> str:
        return f"{change.row.rule_set}.{change.label}" if several else change.label

    def edited(edit: Edit) -> list[str]:
        return [edit.path, *(_ABSENT if text is None else text for text in (edit.before, edit.after))]

    parts: list[tuple[Text, Sequence[Any], Callable[[Any], list[str]]]] = [
        (_INPUTS, comparison.inputs, edited),
        (_RULES, comparison.rules, edited),
        (_CHECKS, comparison.checks, lambda change: [label(change), *_check_cells(change, wording)]),
        (_VALUES, comparison.values, lambda change: [label(change), *_value_cells(change)]),
    ]
    for title, entries, cells in parts:
        if rows := [cells(entry) for entry in entries[:most_rows]]:
            headings = [each(language) for each in (_ITEM, _BEFORE, _AFTER, _CHANGE)][: len(rows[0])]
            remark = (
                _MORE.format(count=len(entries) - len(rows))(language) if len(rows) < len(entries) else ""
            )
            yield Table(title(language), headings, rows, remark)


def _check_cells(change: Change[Checked], wording: Wording) -> list[str]:
    def brief(row: Checked) -> str:
        return wording.label(row.status) + (
            "" if row.utilisation is None else f" {rounded_up(row.utilisation)}"
        )

    rows = (change.before, change.after)
    cells = [brief(row) if row else _ABSENT for row in rows]
    if cells[0] == cells[1]:
        return [row.describe(change.figures) if row else _ABSENT for row in rows]
    return cells


def _value_cells(change: Change[Value]) -> list[str]:
    a, b = change.before, change.after
    growth = 100 * (b.value - a.value) / abs(a.value) if a and b and a.value and a.unit == b.unit else None
    percent = "" if growth is None else f"{'+' if growth > 0 else ''}{significant(growth, 3)} %"
    return [*(row.describe(change.figures) if row else _ABSENT for row in (a, b)), percent]


def conclusion(comparison: Comparison, language: Language) -> Iterator[str]:
    """Yield the line that gives both verdicts, after one that says so if nothing changed."""
    if comparison.is_empty:
        yield _SAME(language)
    before, after = (Wording(language).label(f"verdict_{verdict}") for verdict in comparison.verdicts)
    yield _VERDICTS.format(before=before, after=after)(language)


def comparison_pdf(
    comparison: Comparison, names: tuple[str, str], language: Language, most_rows: int | None
) -> bytes:
    """Write a comparison's verdicts and tables as a PDF. `names` are those of its two sides."""
    from ...report.render.html import plain_html
    from ...report.render.pdf import render_pdf

    exhibits: list[Exhibit] = [Paragraph(_SIDES.format(before=names[0], after=names[1]))]
    exhibits += [Paragraph(Text(line)) for line in conclusion(comparison, language)]
    for table in tables(comparison, language, most_rows):
        exhibits.append(Listing(Text(table.title), [Heading(each) for each in table.headings], table.rows))
        exhibits += [Paragraph(Text(table.remark))] if table.remark else []
    return render_pdf(plain_html(_TITLE(language), exhibits, Wording(language))).data
