"""Exhibits to blocks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from markupsafe import Markup

from ...core.text import Text
from ...formula.typesetting import as_html, symbol_html
from ...units.charts import Chart
from ..blocks import Block, Cell, Grid, Picture, Prose, Working
from ..drawing.charts import chart_svg
from ..exhibits import Entry, Equation, Exhibit, Heading, Listing, Measure, Paragraph, Symbol
from ..wording import DASH, Wording
from .rules.tabulation import heading


def exhibit_blocks(exhibits: Iterable[Exhibit], wording: Wording) -> Iterator[Block]:
    """Turn paragraphs, equations, listings and charts into blocks, in the report's language and units."""
    for exhibit in exhibits:
        match exhibit:
            case Paragraph(text, warning):
                yield Prose(wording.say(text), "warning" if warning else "")
            case Equation(title, name, formula):
                line = [Markup(symbol_html(name)), Markup("= " + as_html(formula, word=wording.word))]
                yield Working(wording.say(title), "", "", [line])
            case Listing(title, columns, rows, marked):
                headings = [
                    heading(_words(column.title, wording), wording.unit_label(column.unit))
                    for column in columns
                ]
                cells = [
                    [_cell(entry, column, wording) for entry, column in zip(row, columns, strict=True)]
                    for row in rows
                ]
                yield from Grid(
                    wording.say(title), headings, cells, frozenset(() if marked is None else [marked])
                ).fitted()
            case Chart():
                yield Picture(wording.say(exhibit.title), chart_svg(exhibit, wording))


def _words(entry: Text | Symbol | str, wording: Wording) -> str:
    if isinstance(entry, Symbol):
        return Markup(symbol_html(entry.name)) + (f" [{entry.place}]" if entry.place else "")
    return wording.say(entry)


def _cell(entry: Entry, column: Heading, wording: Wording) -> Cell:
    if isinstance(entry, Text | Symbol | str):
        return Cell(_words(entry, wording))
    if isinstance(entry, Measure):
        return Cell(wording.quantity(entry.value, entry.unit), "n")
    return Cell(DASH if entry is None or math.isnan(entry) else wording.number(entry, column.unit), "n")
