"""`report`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal

import typer

from .. import api
from .checking import ModelFile, Settings, checked, print_verdict
from .terminal import say, working

app = typer.Typer()


@app.command()
def report(
    model: ModelFile,
    output: Annotated[Path, typer.Option("--output", "-o", help="Ends in .pdf, .html or .xlsx.")],
    language: Literal["en", "ko"] | None = None,
    units: Literal["si", "us"] | None = None,
    paper: Literal["A4", "Letter"] | None = None,
    detail: Annotated[
        Literal["governing", "all"] | None, typer.Option(help="Which rows to work in full.")
    ] = None,
    settings: Settings = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace OUTPUT even if it is signed.")
    ] = False,
) -> None:
    """Write a model's calculation report, whatever its verdict."""
    results = checked(model, settings)
    with working("Writing the report"):
        api.write_report(
            results, output, language=language, units=units, paper=paper, detail=detail, overwrite=overwrite
        )
    say(f"Wrote {output}")
    print_verdict(results)
