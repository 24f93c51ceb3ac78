"""`new`: a commented project to start from."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Annotated

import typer

from ..core.errors import InputError, Location, quoted, suggestion
from ..core.library import shipped
from ..core.writing import write_file
from .terminal import print_table, say

app = typer.Typer()

_MODEL = "project.yaml"


def starters() -> dict[str, Path]:
    """Give the folder of each starter project, by its name."""
    return {model.parent.name: model.parent for model in sorted(shipped("templates").glob(f"new/*/{_MODEL}"))}


def _summary(starter: Path) -> str:
    """A starter's first line names its schema, and its second says what it is."""
    return (starter / _MODEL).read_text(encoding="utf-8").splitlines()[1].removeprefix("# ")


def _contents(starter: Path) -> dict[str, bytes]:
    """A starter's files, with the schemas that they point an editor to."""
    files = {path.name: path.read_bytes() for path in sorted(starter.iterdir()) if path.is_file()}
    for schema in sorted(shipped("templates").glob("schemas/*.json")):
        if any(f"$schema={schema.name}".encode() in data for data in files.values()):
            files[schema.name] = schema.read_bytes()
    return files


@app.command()
def new(
    kind: Annotated[str | None, typer.Argument(help="Leave it out to list the kinds.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The folder; named after the kind otherwise.")
    ] = None,
) -> None:
    """Write a commented project that runs as it is. No file is overwritten."""
    kinds = starters()
    if kind is None:
        print_table(("kind", "project"), ((name, _summary(folder)) for name, folder in kinds.items()))
        return
    # A part of a name will do, such as `vessel`, if it fits one kind.
    fitting = [kind] if kind in kinds else [name for name in kinds if kind.lower() in name.split("-")]
    if len(fitting) != 1:
        raise InputError.at(None, f"there is no kind {quoted(kind)}{suggestion(kind, kinds)}")
    folder = output or Path(fitting[0])
    if folder.suffix.lower() in (".yaml", ".yml"):
        raise InputError.at(Location(str(folder)), "a project has several files; give -o a folder")
    files = _contents(kinds[fitting[0]])
    for name in files:
        if os.path.lexists(folder / name):
            raise InputError.at(Location(str(folder / name)), "this exists; choose another folder with -o")
    for name, data in files.items():
        write_file(folder / name, data)
    say(f"Wrote {', '.join(files)} in {folder}. Every figure in it is assumed; replace each with your own.")
    model = str(folder / _MODEL)
    say("Next: codecheck check " + (f'"{model}"' if " " in model else model))
