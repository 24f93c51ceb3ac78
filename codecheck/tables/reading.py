"""A table in a file, to the rows that the same list would have in YAML."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic

from ..core import limits, tree
from ..core.errors import InputError, Location, quoted
from ..core.files import Files
from ..core.text import Text
from ..core.tree import Mapping, location_of
from .cells import mark_of, records
from .columns import Layout, Matcher, find_layout, missing_keys, settled
from .formats.grids import read_grids
from .formats.workbooks import is_workbook
from .grid import Grid, Row
from .keys import Key
from .rows import hidden, listed, selected, titles, without_notes, without_totals
from .source import Doubts, OptionsOf, Source
from .unread_columns import unread_columns

_OTHER_LINES = 2_000
_FILLED_LINE = re.compile(rb"[^\s,;\0][^\r\n]*")
_CODE_PAGE = Text("The text is read in the code page {name}.", "문자는 {name} 인코딩으로 읽었다.")
_SHEET = Text(
    'Sheet "{sheet}" is read, and not {others}.', '"{sheet}" 시트를 읽었다. 읽지 않은 시트: {others}.'
)

_recent_grids = lru_cache(maxsize=4)(read_grids)  # many lists may name the same file


@dataclass(frozen=True)
class Match:
    """A sheet's heading, as one of the forms that the table may have."""

    form: str
    """Empty for the plain form, whose columns are the list's own keys."""
    matcher: Matcher
    layout: Layout

    @property
    def is_whole(self) -> bool:
        """Tell whether the heading has every column that this form needs."""
        return bool(self.layout.columns) and not missing_keys(self.layout, self.matcher)

    def rank(self) -> tuple[bool, bool, int]:
        """Put a whole special form first, then the plain form, and then the one with most columns."""
        return self.is_whole, self.is_whole == bool(self.form), len(self.layout.columns)


class TableReader(Generic[Source]):
    """Reads one table. An importer changes the steps after `read`, for a table that needs more."""

    directed: tuple[str, ...] = ()
    """The keys whose heading may say that it counts one direction."""

    def __init__(self, options: OptionsOf[Source], keys: tuple[Key, ...]) -> None:
        self.options, self.keys = options, keys
        self.remarks: list[Text] = []
        self.doubts = Doubts()

    def read(self, files: Files) -> tree.Sequence:
        """Give the table's rows, as mappings of its keys to text with units. Raises InputError."""
        place = location_of(self.options.tree["file"])
        name = files.name(self.options.given.file, place)
        data = files.read(name, place)
        if not (self.chooses_rows() or is_workbook(data)):
            # Counting filled lines refuses a whole export at once. Some lines are titles and totals.
            lines = itertools.islice(_FILLED_LINE.finditer(data), 2 * limits.TABLE_ROWS)
            _require_few(sum(1 for _ in lines) - _OTHER_LINES, name)
        grids = self.grids(data, name)
        match = self._best_match(grids)
        self.accept(match)
        layout = settled(match.layout, match.matcher, self.options)
        for column in layout.columns:
            if column.each_way and column.key.name not in self.directed:
                message = f"{column.key.name} has no direction; give the whole, and correct the heading"
                raise InputError.at(layout.heading.place(column.index), message)
        self._remark_on(layout, grids)
        rows = without_notes(layout, self.remarks)
        marks = self.marking_columns(layout)
        self.remarks += unread_columns(
            layout, rows, match.matcher, self.options, marks, guarded=not match.form
        )
        if not rows:
            message = "this table has no rows under its heading; fill it in"
            raise InputError.at(layout.heading.location, message)
        made = self.records(match.form, layout, rows)

        read = {record.location for record in made}
        table = tree.Sequence.at(made, layout.heading.location)
        table.source_name = name
        table.remarks = (*self.remarks, *hidden([row for row in rows if row.hidden and row.location in read]))
        table.guesses, table.warnings = tuple(self.doubts.guesses), tuple(self.doubts.warnings)
        table.cells_read = len(rows) + len(made) * len(layout.columns)
        return table

    def chooses_rows(self) -> bool:
        """Tell whether the options pick some rows, so that a long file may still be read."""
        return bool(self.options.given.where)

    def grids(self, data: bytes, name: str) -> list[Grid]:
        """Give the file's sheets as grids of text."""
        return _recent_grids(data, name, self.options.given.sheet, self.options.given.encoding)

    def forms(self) -> dict[str, Sequence[Key]]:
        """Give the columns of each form that the table may have."""
        return {"": self.keys}

    def accept(self, match: Match) -> None:
        """Refuse a table whose heading shows it to be the wrong one. A plain table has no such signs."""

    def comments(self, layout: Layout) -> list[Text]:
        """Give the remarks that the file's own `#` lines make."""
        return [Text(line) for line in layout.grid.comments]

    def marking_columns(self, layout: Layout) -> list[int]:
        """List the columns that give no key, and are read all the same."""
        return []

    def counted(self, layout: Layout, rows: list[Row]) -> list[Row]:
        """Choose the rows that become records."""
        return rows

    def records(self, form: str, layout: Layout, rows: list[Row]) -> list[Mapping]:
        """Make a record of each row that is no total and that the options keep."""
        mark = mark_of(layout, rows, self.options)
        rows = without_totals(layout, rows, mark, self.remarks)
        rows = self.counted(layout, selected(layout, rows, self.options, self.remarks))
        _require_few(len(rows), layout.grid.name)
        return records(self.keyed(layout), rows, mark, self.remarks)

    def keyed(self, layout: Layout) -> Layout:
        """Give the layout in which each column has the key that it finally fills."""
        return layout

    def _best_match(self, grids: list[Grid]) -> Match:
        matchers = {form: Matcher(keys, self.options) for form, keys in self.forms().items()}
        best = [
            max((Match(form, m, find_layout(grid, m)) for form, m in matchers.items()), key=Match.rank)
            for grid in grids
        ]
        if len(whole := [match for match in best if match.is_whole]) > 1:
            names = listed([quoted(match.layout.grid.sheet) for match in whole])
            message = f'the sheets {names} all have these headings; write "{{file: ..., sheet: NAME}}"'
            raise self.options.problem(("file",), message)
        return max(best, key=Match.rank)

    def _remark_on(self, layout: Layout, grids: list[Grid]) -> None:
        self.remarks += self.comments(layout)
        if layout.grid.encoding.startswith("cp"):
            self.remarks.append(_CODE_PAGE.format(name=layout.grid.encoding.upper()))
        if others := [quoted(grid.sheet) for grid in grids if grid is not layout.grid]:
            self.remarks.append(_SHEET.format(sheet=layout.grid.sheet, others=listed(others)))
        self.remarks += [*titles(layout), *layout.remarks]
        self.doubts.warnings += layout.warnings


def _require_few(rows: int, name: str) -> None:
    if rows > limits.TABLE_ROWS:
        message = (
            f'a model may take {limits.TABLE_ROWS:,} rows of a table; group them, or choose some with "where"'
        )
        raise InputError.at(Location(name), message)
