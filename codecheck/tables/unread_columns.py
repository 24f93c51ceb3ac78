"""Columns that give no key. One may be a misspelt optional key, which would change the result unseen."""

from __future__ import annotations

import difflib
import re

from ..core.errors import InputError, quoted
from ..core.text import Text
from ..units.dimensions import PLAIN
from ..units.quantities import Amount, parse_amount
from ..units.symbols import parse_unit
from .brackets import one_of
from .columns import Layout, Matcher, readings, unit_cell
from .grid import Merged, Row, column_name
from .headings import folded
from .keys import Key
from .source import Options

_IGNORED = Text("Columns not read: {names}.", "읽지 않은 열: {names}.")


def unread_columns(
    layout: Layout, rows: list[Row], matcher: Matcher, options: Options, marks: list[int], guarded: bool
) -> list[Text]:
    """Give the remark that lists the columns which are not read, if there are any.

    If `guarded`, refuse one that may be meant for a key that the table lacks.
    """
    used = {column.index for column in layout.columns}
    used |= {index for heading in options.given.where for index in layout.headed(heading)}
    used |= set(marks)
    absent = [key for key in matcher.keys.values() if layout.column(key.name) is None]
    filled = {index for row in rows for index, cell in enumerate(row.cells) if cell}
    names = []
    for index in range(max(len(layout.heading.cells), max(filled, default=0) + 1)):
        heading = str(layout.heading.cell(index))
        if index in used or not (heading or index in filled):
            continue
        if not heading and isinstance(layout.heading.raw(index), Merged) and index - 1 in used:
            message = "one merged heading covers two filled columns; unmerge it and head each"
            raise InputError.at(layout.heading.place(index), message)
        excused = not guarded or matcher.is_ignored(heading)
        unit = next((u for _, u in readings(heading) if u), "")
        unit = unit or next((unit_cell(row.raw(index)) for row in layout.under), "")
        amount = one_of(unit) or _first_amount(rows, index)
        if heading and not excused and (key := _perhaps_meant(heading, amount, absent)):
            message = (
                f'{quoted(heading)} is not a known heading; did you mean "{key.name}"? Rename it, '
                f'or list it under the table\'s "ignore"'
            )
            raise InputError.at(layout.heading.place(index), message)
        names.append(" ".join(heading.split()) or column_name(index))
    return [_IGNORED.format(names=", ".join(names))] if names else []


def _first_amount(rows: list[Row], index: int) -> Amount | None:
    """Give the first filled cell of a column as an amount, since the cells may carry its unit."""
    try:
        return parse_amount(next((cell for row in rows if (cell := row.cell(index))), ""))
    except ValueError:
        return None


def _perhaps_meant(heading: str, one: Amount | None, absent: list[Key]) -> Key | None:
    """A key spelt nearly so, or named in the heading, or measured in the same kind of unit."""
    label = min((label for label, _ in readings(heading)), key=len) or heading
    spellings = {folded(name): key for key in absent for name in (*key.aliases, key.name)}
    if near := difflib.get_close_matches(folded(label), spellings, n=1, cutoff=0.72):
        return spellings[near[0]]
    words = {folded(word) for word in re.split(r"[\W_]+", heading)}
    for spelling, key in spellings.items():
        if spelling in words or (len(spelling.encode()) > 4 and spelling in folded(heading)):
            return key
    unit = one.unit if one else None
    if unit is None or (unit.dimension == PLAIN and unit.text != "%"):
        return None
    for key in absent:
        if key.kind and key.kind.unit is not None and parse_unit(key.kind.unit).dimension == unit.dimension:
            return key
    return None
