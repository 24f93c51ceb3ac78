"""What `codecheck traffic` writes beside its classes: warnings, parts of classes and unconfirmed transits."""

from __future__ import annotations

import re
from typing import Literal

from pydantic import Field

from ...core.errors import InputError, quoted
from ...core.text import Text
from ...core.tree import Mapping, Scalar, TableGuess
from ...tables.brackets import one_of
from ...tables.columns import Layout, readings
from ...tables.grid import Row
from ...tables.headings import folded
from ...tables.reading import Match, TableReader
from ...tables.rows import listed
from ...tables.source import Doubts, OptionsOf, TableSource
from ...units.symbols import parse_unit
from ..vocabulary import other_names

UNCONFIRMED = "unconfirmed"
"""The heading of the column that marks such rows."""
REASONS = ("gap", "size", "unlisted")
PART_OF = "part_of"
"""The heading of the column in which a row names the class that it is a part of."""
CLASSES = "classes"

_WARNING = re.compile(r"(?:Warning|주의): *(.+)")
_ONE_WAY = re.compile(
    r"transits with 1 counted for each call|(?: 0 arrivals and \S+|arrivals and 0) departures with 1 counted"
    r"|입항 1건을 통항 1회로|(?:입항 0건과 출항 \S+|출항 0)건을 각각 통항 1회로"
)
"""The line of the method, in either language, by which a table says that it counts one direction."""
_COUNT = re.compile(
    r"(?i)(?<![a-z])(?:transits|trips|calls|passages|sailings)(?![a-z])|(?:통항|운항) ?(?:량|횟수)"
)
_IN_PARTS = Text(
    "Classes are counted in their parts, by tonnage and speed.",
    "등급을 톤수와 속도에 따라 세분하여 계산하였다.",
)
_WHOLE = Text(
    "At the model's request each class stands at its mean, and its larger or faster vessels are not tried.",
    "모델의 지정에 따라 각 등급을 평균값으로만 계산하였으며 그보다 크거나 빠른 선박은 검토하지 않았다.",
)
_PARTS_TRIED = Text(
    "The results take each class at its mean, but a check passes only if it passes with their parts too.",
    "계산 결과는 등급별 평균값에 의한 것이나, 등급을 세분하여도 만족하는 검토만 만족으로 판정하였다.",
)
_IF_IN_PARTS = Text(
    "the larger and faster vessels of each class are counted apart from its mean",
    "각 등급에서 평균보다 크거나 빠른 선박을 따로 계산",
)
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
    "the transits left unconfirmed by a gap in the records or an unknown size are counted",
    "기록 공백이나 규모 미상으로 확인되지 않은 통항을 포함",
)


class TrafficSource(TableSource):
    """A table of traffic, and how to read it."""

    unconfirmed: Literal["count", "omit"] | None = Field(
        default=None, description="What to do with the transits that a traffic table marks as unconfirmed."
    )
    classes: Literal["whole", "parts"] | None = Field(
        default=None, description="Whether a traffic table's classes stand at their means, or in their parts."
    )


class TrafficReader(TableReader[TrafficSource]):
    """Reads vessel classes, with whatever `codecheck traffic` wrote beside them."""

    directed = ("transits",)

    def accept(self, match: Match) -> None:
        """Refuse a second column of transits."""
        _refuse_more_transits(match)

    def comments(self, layout: Layout) -> list[Text]:
        """Give the `#` lines as remarks, less the warnings, which go to stand beside the verdict."""
        return _comments_of(layout, self.doubts)

    def marking_columns(self, layout: Layout) -> list[int]:
        """List the columns that mark the parts of classes and the unconfirmed transits."""
        return _mark_columns(layout)

    def counted(self, layout: Layout, rows: list[Row]) -> list[Row]:
        """Choose between classes and their parts, and whether unconfirmed transits count.

        A column that is not read but calls a class barges is refused.
        """
        _refuse_unread_barges(layout, rows, self.options)
        rows = _whole_or_parts(layout, rows, self.options, self.remarks, self.doubts)
        return _counted_rows(layout, rows, self.options, self.remarks, self.doubts)

    def records(self, form: str, layout: Layout, rows: list[Row]) -> list[Mapping]:
        """Make the usual records, and mark them as one-way if the table counts one direction."""
        classes = super().records(form, layout, rows)
        _mark_one_way(layout, classes)
        return classes


def _comments_of(layout: Layout, doubts: Doubts) -> list[Text]:
    """Return a table's `#` lines as remarks, less its warnings, which go to stand beside the verdict."""
    remarks = []
    for comment in layout.grid.comments:
        if warning := _WARNING.fullmatch(comment):
            doubts.warnings.append(Text(warning[1]))
        else:
            remarks.append(Text(comment))
    return remarks


def _mark_columns(layout: Layout) -> list[int]:
    """Find the columns that mark parts and unconfirmed transits. Only a table of traffic has them."""
    return _marks(layout, UNCONFIRMED) + _marks(layout, PART_OF)


def _marks(layout: Layout, heading: str) -> list[int]:
    return layout.headed(heading) if layout.column("transits") else []


def _mark_one_way(layout: Layout, classes: list[Mapping]) -> None:
    """Tell the rules that a table counts one direction, where its heading or its method says so."""
    transits = layout.column("transits")
    if transits and (transits.each_way or any(map(_ONE_WAY.search, layout.grid.comments))):
        place = layout.heading.location
        for each in classes:
            each.setdefault(Scalar.at("one_way", place), Scalar.at("true", place))


def _refuse_more_transits(match: Match) -> None:
    """Refuse a second column of transits, such as those of the return, which would otherwise be lost."""
    layout = match.layout
    if not layout.column("transits"):
        return
    for index, cell in enumerate(layout.heading.cells):
        if match.matcher.match(cell) or match.matcher.is_ignored(cell) or not _counts_transits(cell):
            continue
        if any(re.match(r"[.,]?\d", row.raw(index)) for row in layout.body):
            message = (
                f'{quoted(cell)} is not read, so its transits would be lost; add them to "transits", '
                'give them rows of their own, or list the column under the table\'s "ignore"'
            )
            raise InputError.at(layout.heading.place(index), message)


def _counts_transits(heading: str) -> bool:
    amounts = (one_of(unit) for _, unit in readings(heading))
    is_rate = any(each and each.unit.dimension == parse_unit("1/year").dimension for each in amounts)
    return "%" not in heading and (is_rate or _COUNT.search(heading) is not None)


def _refuse_unread_barges(layout: Layout, rows: list[Row], options: OptionsOf[TrafficSource]) -> None:
    """Refuse a column that is not read but calls a class barges, which would otherwise count as ships."""
    if not layout.column("transits") or layout.column("type"):
        return
    words = {
        folded(word) for word in ("barge", "barges", "barge tow", "tow", *other_names()["words"]["barge"])
    }
    known = {column.index for column in layout.columns} | set(_mark_columns(layout))
    known |= {index for heading in options.given.ignore for index in layout.headed(heading)}
    for row in rows:
        for index, cell in enumerate(row.cells):
            if index not in known and folded(cell) in words:
                message = (
                    f'this column is not read, so {quoted(cell)} would count as a ship; head it "type", '
                    'or list it under the table\'s "ignore"'
                )
                raise InputError.at(row.place(index), message)


def _whole_or_parts(
    layout: Layout, rows: list[Row], options: OptionsOf[TrafficSource], remarks: list[Text], doubts: Doubts
) -> list[Row]:
    """Choose between classes and their parts. Unless the model says, the parts are the other reading."""
    marks, name = _marks(layout, PART_OF), layout.column("class")
    if not marks or name is None:
        return rows
    # A part whose class has been removed or renamed counts as a class, so that no transit is lost.
    divided = {row.raw(marks[0]) for row in rows} & {
        row.raw(name.index) for row in rows if not row.raw(marks[0])
    }
    divided -= {""}
    if not divided:
        return rows
    if options.given.classes == "parts":
        remarks.append(_IN_PARTS)
        return [row for row in rows if row.raw(marks[0]) or row.raw(name.index) not in divided]
    if options.given.classes == "whole":
        doubts.warnings.append(_WHOLE)
    else:
        remarks.append(_PARTS_TRIED)
        doubts.guesses.append(TableGuess(CLASSES, _IF_IN_PARTS, {CLASSES: "parts"}))
    return [row for row in rows if row.raw(marks[0]) not in divided]


def _counted_rows(
    layout: Layout, rows: list[Row], options: OptionsOf[TrafficSource], remarks: list[Text], doubts: Doubts
) -> list[Row]:
    """Choose the rows to count. Unless the model says, the unconfirmed ones are the other reading."""
    marks, name = _marks(layout, UNCONFIRMED), layout.column("class")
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
