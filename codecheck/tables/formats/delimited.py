"""CSV and TSV text to rows."""

from __future__ import annotations

import csv
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from ...core.errors import InputError, Location
from ..grid import Row, require_size, trimmed

# In order of preference: a semicolon file is full of decimal commas, but not the other way round.
_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=([\t;|,])"?[\t;|, ]*', re.IGNORECASE)


def read_delimited(text: str, name: str) -> tuple[list[Row], str]:
    """Split text into its rows that are not blank, and give them with the delimiter that was found."""
    require_size(name, lines=text.count("\n"))
    lines = text.split("\n")
    declared = _DECLARED.fullmatch(lines[0])
    first = 1 if declared else 0
    body = next((n for n in range(first, len(lines)) if lines[n].strip()[:1] not in ("", "#")), len(lines))
    delimiter = declared[1] if declared else _delimiter(lines[body:])
    require_size(name, cells=text.count(delimiter))
    require_size(name, columns=max((line.count(delimiter) for line in lines[:body]), default=0))
    # Comments are split without regard to quotes, so that a stray one cannot swallow the table.
    rows = [
        Row(name, n + 1, tuple(map(trimmed, lines[n].split(delimiter))), n + 1 - first)
        for n in range(first, body)
        if lines[n].strip()
    ]
    return [*rows, *_rows(lines, body, first, delimiter, name)], delimiter


def _delimiter(lines: list[str]) -> str:
    """The one that splits the most lines into the same number of cells."""
    sample = [line[:20_000] for line in itertools.islice(filter(str.strip, lines), 200)]
    unquoted = re.sub(r'(?<![^\n\t;|, ])"(?:[^"]|"")*+"', "", "\n".join(sample)).split("\n")

    def agreement(delimiter: str) -> int:
        counts = Counter(line.count(delimiter) for line in unquoted if delimiter in line.strip(" "))
        return max(counts.values(), default=0)

    best = max(_DELIMITERS, key=agreement)
    return best if agreement(best) else ","


def _rows(lines: list[str], start: int, unnumbered: int, delimiter: str, name: str) -> Iterator[Row]:
    stream = (line + "\n" for line in itertools.islice(lines, start, None))
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = start + 1
    try:
        for number, cells in enumerate(reader, start + 1 - unnumbered):
            require_size(name, columns=len(cells))
            row = Row(name, line, tuple(map(trimmed, cells)), number)
            if start + reader.line_num > line:
                _refuse_swallowed_rows(row, cells, delimiter)
            if any(row.cells):
                yield row
            line = start + reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            message = "a cell is too long, or a quotation mark is not closed; shorten or close it"
        else:
            message = 'a quotation mark is not closed where its cell ends; close it, or write "" for one'
        raise InputError.at(Location(name, line), message) from None


def _refuse_swallowed_rows(row: Row, cells: list[str], delimiter: str) -> None:
    """Two ditto marks, one under the other, are a valid quoted cell that holds a whole row."""
    for column, cell in enumerate(cells):
        if "\n" in cell and cell.count(delimiter) >= max(len(cells) - 1, 1):
            message = "a quotation mark here takes in the rows below; remove it, and write values in full"
            raise InputError.at(row.place(column), message)
