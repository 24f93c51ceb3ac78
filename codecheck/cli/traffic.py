"""`traffic`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from ..core.errors import InputError, Location, quoted
from ..core.text import Language
from ..core.writing import is_among, write_file
from .terminal import print_json, print_table, say

if TYPE_CHECKING:
    from ..traffic import Traffic

app = typer.Typer()


def _text(metavar: str, purpose: str) -> Any:
    return typer.Option(metavar=metavar, help=purpose, show_default=False)


@app.command()
def traffic(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Port calls, or AIS with --gate.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The table to write, as .csv.")
    ] = None,
    gate: Annotated[str | None, _text("LAT,LON,LAT,LON", "Count AIS crossings of this line.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the summary as JSON.")] = False,
    register: Annotated[Path | None, _text("FILE", "A ship register with DWT or GT.")] = None,
    classes: Annotated[
        str, _text("TONNES", "aashto (the default), a width, or a list of bounds.")
    ] = "aashto",
    min_dwt: Annotated[str | None, _text("TONNES", "Leave out smaller vessels.")] = None,
    period: Annotated[
        str | None, _text("TIME", 'The time covered, such as "2 yr"; else by the dates.')
    ] = None,
    dimensions: Annotated[
        Literal["data", "regression", "published"], typer.Option(help="Where LOA and beam come from.")
    ] = "data",
    plot: Annotated[Path | None, _text("FILE.svg", "Plot LOA and beam against DWT.")] = None,
    column: Annotated[list[str] | None, _text("KEY=HEADING", "A column with another heading.")] = None,
    language: Annotated[Literal["en", "ko"], typer.Option(help="Of the record and the plot.")] = "en",
    decimal: Annotated[Literal["point", "comma"] | None, typer.Option(help="A list's decimal mark.")] = None,
    sheet: Annotated[str | None, _text("NAME", "Port calls: the workbook's sheet.")] = None,
    ignore: Annotated[list[str] | None, _text("HEADING", "Port calls: a column not to read.")] = None,
    transits_per_call: Annotated[int | None, _text("1|2", "Port calls: 2 counts in and out (1).")] = None,
    station: Annotated[str | None, _text("LENGTH", "AIS: station of the gate's first end.")] = None,
    lanes: Annotated[str | None, _text("NAME,NAME", "AIS: rows by lane, north- or eastbound first.")] = None,
    max_gap: Annotated[str | None, _text("TIME", "AIS: longest gap across the line (60 min).")] = None,
    clearance: Annotated[str | None, _text("LENGTH", "AIS: room to swing at anchor (250 m).")] = None,
) -> None:
    """Turn port calls or AIS reports into a traffic table."""
    from ..traffic import Options, from_ais, from_port_calls

    paths = [path for file in files for path in _expanded(file)]
    for option, path, suffix in (("-o", output, ".csv"), ("--plot", plot, ".svg")):
        _check_output(option, path, suffix, [*paths, *filter(None, [register])])
    headings = _headings(column)
    options = Options(classes, dimensions, period, min_dwt, register, headings, sheet, decimal, ignore or ())
    for_ais = {"station": station, "lanes": lanes, "max_gap": max_gap, "clearance": clearance}
    if gate is None:
        _refuse(for_ais, "is for AIS reports; give --gate too, or leave it out")
        result = from_port_calls(
            paths, options, transits_per_call=1 if transits_per_call is None else transits_per_call
        )
    else:
        for_calls = {"sheet": sheet, "ignore": ignore or None, "transits_per_call": transits_per_call}
        _refuse(for_calls, "is for port calls; leave it out")
        with _progress_bar() as progress:
            given = {key: value for key, value in for_ais.items() if value is not None}
            result = from_ais(paths, gate, options, progress=progress, **given)
    if plot is not None:
        write_file(plot, _plotted(result, language))
    if output is not None:
        write_file(output, result.to_csv(language))
    if as_json:
        print_json(result.to_json())
        return
    for line in result.record()[1:]:
        say(line(language))
    heading, *rows = result.cells()
    print_table(heading, rows)
    say(f"Wrote {output}" if output else "Nothing was written; give -o traffic.csv to write this table.")


def _expanded(file: Path) -> list[Path]:
    """A Windows shell leaves `*.csv` as it is."""
    is_pattern = "*" in file.name and "**" not in file.name and not file.exists()
    return (sorted(file.parent.glob(file.name)) if is_pattern else []) or [file]


def _check_output(option: str, path: Path | None, suffix: str, inputs: list[Path]) -> None:
    if path is None:
        return
    if path.suffix.lower() != suffix or path.is_dir():
        raise InputError.at(Location(option), f"{quoted(str(path))} is not a {suffix} file; give such a name")
    if is_among(path, inputs):
        raise InputError.at(Location(option), f"{quoted(str(path))} is also an input; choose another name")


def _headings(columns: list[str] | None) -> dict[str, str]:
    headings = {}
    for column in columns or ():
        key, _, heading = column.partition("=")
        if not heading.strip():
            raise InputError.at(
                Location("--column"), f'{quoted(column)} is not KEY=HEADING, such as "GT=Tons"'
            )
        headings[key.strip()] = heading.strip()
    return headings


def _refuse(options: dict[str, Any], reason: str) -> None:
    for key, value in options.items():
        if value is not None:
            raise InputError.at(Location(f"--{key.replace('_', '-')}"), f"this {reason}")


@contextmanager
def _progress_bar() -> Iterator[Callable[[str, float], None]]:
    if not sys.stderr.isatty():
        yield lambda task, done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        line = bar.add_task("Reading", total=1)
        yield lambda task, done: bar.update(line, description=task, completed=done)


def _plotted(result: Traffic, language: Language) -> bytes:
    from ..report.drawing.charts import chart_svg
    from ..report.wording import Wording

    if result.chart is None:
        raise InputError.at(
            Location("--plot"), "no vessel has a size, so there is nothing to plot; leave it out"
        )
    return chart_svg(result.chart, Wording(language)).encode()
