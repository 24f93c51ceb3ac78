"""The `codecheck` command. Exit status: 0 all is well, 1 a check or verification fails, 2 bad input."""

from __future__ import annotations

import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from .. import __version__
from ..core.errors import InputError
from .terminal import printable

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
for _found in pkgutil.iter_modules(__path__):
    _commands = getattr(importlib.import_module(f"{__name__}.{_found.name}"), "app", None)
    if _commands is not None:
        app.add_typer(_commands)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"codecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check a structure against design codes, and write, sign and verify its calculation report."""


def main() -> None:
    """Run the command given. Bad input or a lack of memory ends in a message and exit status 2."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows console may lack a character
    try:
        app(prog_name="codecheck")
    except InputError as error:
        for problem in error.problems:
            print(printable(str(problem)), file=sys.stderr)
        sys.exit(2)
    except MemoryError:
        print("there is not enough memory for this model; split it", file=sys.stderr)
        sys.exit(2)
