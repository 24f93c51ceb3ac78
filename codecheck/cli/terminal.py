"""Printing, with users' text kept as text."""

from __future__ import annotations

import json
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

_COLOURS = {"pass": "green", "ok": "green", "fail": "bold red", "error": "red", "not checked": "yellow"}


def printable(text: str) -> str:
    """Spell out the control characters in some text, since they could repaint a terminal."""
    return "".join(ascii(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cf", "Cs") else c for c in text)


def say(text: str = "") -> None:
    """Print a line, with its control characters spelt out."""
    print(printable(text))


@contextmanager
def working(task: str) -> Iterator[None]:
    """Show on a terminal that long work is going on, and for how long."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TimeElapsedColumn

    with Progress(
        SpinnerColumn(), task, TimeElapsedColumn(), console=Console(stderr=True), transient=True
    ) as progress:
        progress.add_task(task, total=None)
        yield


def print_json(document: object) -> None:
    """Print a document as one line of strict JSON, which has no NaN or infinity."""
    print(json.dumps(document, allow_nan=False))


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print rows in aligned columns. They never wrap, so that the output can be searched.

    On a terminal, a row that starts with a status is coloured.
    """
    lines = [[printable(cell) for cell in row] for row in (headings, *rows)]
    widths = [max(map(_width, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        text = "  ".join(
            cell + " " * (width - _width(cell)) for cell, width in zip(line, widths, strict=True)
        ).rstrip()
        if sys.stdout.isatty() and line[0] in _COLOURS:
            import rich

            rich.get_console().out(text, style=_COLOURS[line[0]], highlight=False)
        else:
            print(text)


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
