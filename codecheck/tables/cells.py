"""A row's cells to the text that the same record would have in YAML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from ..core import tree
from ..core.errors import InputError, Problem, quoted
from ..core.text import Text
from ..core.tree import Mapping, Scalar
from .columns import Column, Layout
from .grid import Dated, Merged, Row
from .headings import folded
from .numerals import Mark, decimal_mark, is_blank, with_point
from .rows import listed
from .source import Options

_MOST_PROBLEMS = 20
_BARE = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_DASHES = Text(
    "Cells with a dash or n/a are read as not given, not as zero: {cells}.",
    "줄표나 n/a가 적힌 셀은 0이 아니라 값이 없는 것으로 읽었다: {cells}.",
)
COMMA = Text("Numbers are read with a decimal comma.", "숫자의 쉼표를 소수점으로 읽었다.")


def mark_of(layout: Layout, rows: Iterable[Row], options: Options) -> Mark | None:
    """Give the decimal mark that the options state, or else the one that the numbers show, if any."""
    if options.given.decimal is not None:
        return "," if options.given.decimal == "comma" else "."
    return decimal_mark(layout.grid, rows, [c.index for c in layout.numeric if not c.key.is_list])


def records(layout: Layout, rows: Sequence[Row], mark: Mark | None, remarks: list[Text]) -> list[Mapping]:
    """Turn each row into a mapping of its keys to text, with units, and leave out its blank cells.

    Decimal commas and dashes for blanks are noted in `remarks`. Raises InputError with the faulty cells.
    """
    made: list[Mapping] = []
    problems: list[Problem] = []
    for row in rows:
        made.append(Mapping.at((), row.location))
        for column in layout.columns:
            try:
                _put(made[-1], column.key.name, value_at(layout, row, column, mark), row, column)
            except InputError as error:
                problems += error.problems
        if len(set(problems)) >= _MOST_PROBLEMS:
            break
        problems = list(dict.fromkeys(problems))
    if problems:
        raise InputError(problems)
    dashes = [
        r.place(c.index).cell
        for r in rows
        for c in layout.numeric
        if r.raw(c.index) and is_blank(r.raw(c.index))
    ]
    remarks += [COMMA] * (mark == ",") + [_DASHES.format(cells=listed(dashes))] * bool(dashes)
    return made


def _put(record: Mapping, name: str, value: Any, row: Row, column: Column) -> None:
    if value is not None:
        *outer, last = (Scalar.at(step, row.place(column.index)) for step in name.split("."))
        for step in outer:
            record = record.setdefault(step, Mapping.at((), row.location))
        record[last] = value


def value_at(layout: Layout, row: Row, column: Column, mark: Mark | None) -> Any:
    """Read one cell as its key needs: a Scalar, a Sequence of them, or None for a blank."""
    key, raw, place = column.key, row.raw(column.index), row.place(column.index)
    text = str(row.cell(column.index))
    if isinstance(raw, Merged) and not raw and _merged_with_a_value(row, column.index):
        raise InputError.at(place, "this is merged with the cell to its left; unmerge them and fill in each")
    if is_blank(text) if key.kind or key.choices else text in ("", "-"):
        if key.required:
            raise InputError.at(place, f"{quoted(key.name)} is empty; fill it in, or remove the row")
        return None
    if key.is_list:
        items = [item.strip() for item in re.split(";" if key.kind else "[;,]", text) if item.strip()]
        texts = [_with_unit(item, row, column) if key.kind else _word(item, key.choices) for item in items]
        return tree.Sequence.at((Scalar.at(item, place) for item in texts), place)
    if key.kind is not None:
        return Scalar.at(_quantity(layout, row, column, mark), place)
    if isinstance(raw, Dated) and not key.is_date:
        message = f"Excel has made the date or time {text} of this; format the cell as text and retype it"
        raise InputError.at(place, message)
    # Exporters write ="010" to keep Excel from making a number of it.
    text = match[1] if (match := re.fullmatch(r'="([^"]*)"', text)) else text
    return Scalar.at(_word(" ".join(text.split()), key.choices), place)


def _merged_with_a_value(row: Row, index: int) -> bool:
    return bool(next((cell for cell in row.cells[index::-1] if cell or not isinstance(cell, Merged)), ""))


def _quantity(layout: Layout, row: Row, column: Column, mark: Mark | None) -> str:
    text = with_point(layout.grid, row, column.index, mark)
    if text.startswith("=") and column.unit == "%":
        message = "a formula gives its own unit, so it cannot stand under [%]; move the % into the cells"
        raise InputError.at(row.place(column.index), message)
    wanted = column.key.kind.unit if column.key.kind else None
    if wanted and not column.unit and _BARE.fullmatch(text):
        heading = " ".join(layout.heading.raw(column.index).split())
        example = "KRW" if wanted == "money" else wanted
        message = (
            f'{quoted(heading)} has no unit; head it like "{heading[:60]} [{example}]", '
            f'or give the table "units: {{{column.key.name}: {example}}}"'
        )
        raise InputError.at(layout.heading.place(column.index), message)
    return _with_unit(text, row, column)


def _with_unit(text: str, row: Row, column: Column) -> str:
    """A unit in the cell itself stands, unless the heading gives a multiple that it may or may not share."""
    if column.power:
        if not _BARE.fullmatch(text) or len(text.lower().partition("e")[2]) > 4:
            message = f"the heading gives a multiple, so {quoted(text)} must be a plain number; correct it"
            raise InputError.at(row.place(column.index), message)
        text = str(Decimal(text) * 10**column.power)
    return f"{text} {column.unit}".strip() if _BARE.fullmatch(text) else text


def _word(text: str, choices: tuple[tuple[str, ...], ...]) -> str:
    """The choice that a cell means. Anything else is left for the model's own check to refuse."""
    meant = [spellings[0] for spellings in choices if folded(text) and folded(text) in map(folded, spellings)]
    return meant[0] if len(meant) == 1 and not re.match(r"[-+−]", text) else text
