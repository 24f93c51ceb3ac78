"""`study`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from ..core.errors import InputError, Location
from ..core.writing import is_among, write_file
from ..engine.results import Results
from .checking import ModelFile, Settings, checked
from .terminal import say

app = typer.Typer()


@app.command()
def study(
    model: ModelFile,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write into.")],
    settings: Settings = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace files, but never an input.")
    ] = False,
) -> None:
    """Write what a model's studies offer: the points to analyse next, or calibrated factors."""
    results = checked(model, settings)
    files = _offered(results, output)
    inputs = results.run.calculation.model.files.input_paths()
    for path in (path for path in files if path.exists()):
        if is_among(path, inputs):
            raise InputError.at(
                Location(str(path)), "this is one of the model's inputs; choose another folder"
            )
        if not overwrite:
            raise InputError.at(Location(str(path)), "this exists; choose another folder, or add --overwrite")
    for path, data in files.items():
        write_file(path, data)
        say(f"Wrote {path}")
    for each in results.studies:
        unfinished = (row for row in each.checks if row.status in ("not_checked", "error"))
        for reason in dict.fromkeys(str(row.reason) for row in unfinished):
            say(f"Study {each.name}: {reason}")
    if not files:
        say(
            'Nothing to write: that takes a study with a "response", or a proved calibration that names '
            "its factors."
        )
    raise typer.Exit(0 if files else 1)


def _offered(results: Results, folder: Path) -> dict[Path, bytes]:
    files: dict[Path, bytes] = {}
    for name, data in (file for each in results.studies for file in each.files):
        path = folder / name
        while path in files:  # two studies' names may differ only in what a file's name cannot hold
            path = path.with_stem(f"{path.stem}-{len(files) + 1}")
        files[path] = data
    return files
