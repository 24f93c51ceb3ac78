"""`extract`, `diff` and `explain`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from ..core.errors import InputError, Location
from ..core.files import read_file
from ..core.writing import is_among, is_signed, write_file
from .checking import ModelFile, Settings, checked
from .signing import Report
from .terminal import print_json, print_table, say, working

if TYPE_CHECKING:
    from ..audit.reviewing.comparison import Snapshot

app = typer.Typer()

_MOST_ROWS, _MOST_PDF_ROWS, _WIDEST_CELL = 40, 200, 70


@app.command()
def extract(
    pdf: Report,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="A new or empty folder.")],
    inputs_only: Annotated[
        bool, typer.Option("--inputs-only", help="Leave out the results, for an independent checker.")
    ] = False,
) -> None:
    """Give back the project that a report was made from."""
    from ..audit.reviewing import extraction

    extracted = extraction.extract(pdf, output, inputs_only=inputs_only)
    for remark in extracted.remarks:
        say(remark)
    say(f"Wrote {extracted.model}")


@app.command()
def diff(
    before: Annotated[Path, typer.Argument(metavar="A", help="A report or a model.")],
    after: Annotated[Path, typer.Argument(metavar="B", help="A report or a model.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write a PDF instead.")] = None,
    language: Literal["en", "ko"] = "en",
    as_json: Annotated[bool, typer.Option("--json", help="Print every change as JSON.")] = False,
    every_row: Annotated[bool, typer.Option("--all", help="Show every row in full, however many.")] = False,
) -> None:
    """Show the inputs, rules, checks and values that differ between two reports or models."""
    from ..audit.reviewing.change_tables import comparison_pdf, conclusion, tables
    from ..audit.reviewing.comparison import compare

    if output:
        _require_replaceable(output, before, after)
    comparison = compare(_snapshot(before), _snapshot(after))
    if output:
        with working("Writing the comparison"):
            names = (before.name, after.name) if before.name != after.name else (str(before), str(after))
            write_file(
                output, comparison_pdf(comparison, names, language, None if every_row else _MOST_PDF_ROWS)
            )
    if as_json:
        print_json(comparison.to_json())
        return
    for table in () if output else tables(comparison, language, None if every_row else _MOST_ROWS):
        say(table.title)
        print_table(table.headings, (row if every_row else list(map(_shortened, row)) for row in table.rows))
        for line in (table.remark, "") if table.remark else ("",):
            say(line)
    for line in (*([f"Wrote {output}"] if output else []), *conclusion(comparison, language)):
        say(line)


def _shortened(text: str) -> str:
    return text if len(text) <= _WIDEST_CELL else f"{text[:20]}...{text[23 - _WIDEST_CELL :]}"


def _is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def _require_replaceable(output: Path, *sources: Path) -> None:
    place = Location(str(output))
    if not _is_pdf(output):
        raise InputError.at(place, "a comparison's name must end in .pdf")
    if output.is_file():
        if is_among(output, sources):
            raise InputError.at(place, "this is one of the two being compared; choose another name")
        if is_signed(read_file(output, limit=2**40)):
            raise InputError.at(place, "this PDF is signed; choose another name")


def _snapshot(path: Path) -> Snapshot:
    from ..audit.reviewing.comparison import snapshot_of_report, snapshot_of_results
    from ..audit.stored import as_input, open_report, read_pdf

    if not _is_pdf(path):
        return snapshot_of_results(checked(path, None))
    with as_input(path):
        return snapshot_of_report(open_report(read_pdf(path)))


@app.command()
def explain(
    model: ModelFile,
    name: Annotated[
        str, typer.Argument(metavar="NAME", help='A value or a check, and its row: "AF_pier[W1]".')
    ],
    settings: Settings = None,
    depth: Annotated[int | None, typer.Option(min=0, help="How many steps to follow; all if absent.")] = None,
) -> None:
    """Print a value's derivation down to its inputs, with their files and lines."""
    from ..audit.reviewing import explanation

    if _is_pdf(model):
        raise InputError.at(
            Location(str(model)), 'this is a report; "codecheck extract" gives back its model'
        )
    for line in explanation.explain(checked(model, settings), name, depth):
        say(line)
