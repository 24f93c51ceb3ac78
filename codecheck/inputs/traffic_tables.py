"""What `codecheck traffic` writes beside its classes: its warnings, and transits that it cannot confirm."""

from __future__ import annotations

import re

from .conventions import Doubts
from .errors import quoted
from .grid import Row
from .sheets import folded
from .table_columns import Layout
from .table_rows import listed
from .table_source import Options
from .text import Text
from .tree import TableGuess

UNCONFIRMED = "unconfirmed"
"""The heading of the column that marks such rows."""
REASONS = ("gap", "size")

_WARNING = re.compile(r"(?:Warning|주의): *(.+)")
_COUNTED = Text("Unconfirmed transits are counted: {names}.", "미확인 통항을 포함하였다: {names}.")
_OMITTED = Text(
    "Unconfirmed transits are left out at the model's request: {names}.",
    "모델의 지정에 따라 미확인 통항을 제외하였다: {names}.",
)
_TRIED = Text(
    "Unconfirmed transits are not in the results, but a check passes only if it passes with them too: "
    "{names}.",
    "미확인 통항은 계산 결과에 포함하지 않았으나, "
    "이를 포함하여도 만족하는 검토만 만족으로 판정하였다: {names}.",
)
_IF_COUNTED = Text(
    "the transits left unconfirmed by a gap in their reports or an unknown size are counted",
    "보고 공백이나 규모 미상으로 확인되지 않은 통항을 포함",
)


def comments_of(layout: Layout, doubts: Doubts) -> list[Text]:
    """Return a table's `#` lines as remarks, less its warnings, which go to stand beside the verdict."""
    remarks = []
    for comment in layout.grid.comments:
        if warning := _WARNING.fullmatch(comment):
            doubts.warnings.append(Text(warning[1]))
        else:
            remarks.append(Text(comment))
    return remarks


def mark_columns(layout: Layout) -> list[int]:
    """Find the column that marks unconfirmed transits. Only a table of traffic has one."""
    return layout.headed(UNCONFIRMED) if layout.column("transits") else []


def counted_rows(
    layout: Layout, rows: list[Row], options: Options, remarks: list[Text], doubts: Doubts
) -> list[Row]:
    """Choose the rows to count. Unless the model says, the unconfirmed ones are the other reading."""
    marks, name = mark_columns(layout), layout.column("class")
    doubted = {row.line: row for row in rows if any(folded(row.raw(mark)) in REASONS for mark in marks)}
    if not doubted or name is None:
        return rows
    names = listed([quoted(row.raw(name.index)) for row in doubted.values()])
    choice, confirmed = options.given.unconfirmed, [row for row in rows if row.line not in doubted]
    if choice == "omit" and not confirmed:
        raise options.problem(
            (UNCONFIRMED,), 'every row is unconfirmed, so none would be left; write "count"'
        )
    if choice == "count" or not confirmed:
        remarks.append(_COUNTED.format(names=names))
        return rows
    if choice == "omit":
        doubts.warnings.append(_OMITTED.format(names=names))
    else:
        remarks.append(_TRIED.format(names=names))
        doubts.guesses.append(TableGuess(UNCONFIRMED, _IF_COUNTED, {UNCONFIRMED: "count"}))
    return confirmed
