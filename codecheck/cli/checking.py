"""`check`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from .. import api
from ..core.errors import InputError, Location, quoted
from ..engine.results import Results
from ..engine.rows import listed
from ..engine.verdicts.checks import CheckResult
from ..engine.verdicts.coverage import NotCovered
from ..formula.numbers import rounded_up, with_unit
from ..report.wording import Wording
from .terminal import print_json, print_table, printable, say, working

app = typer.Typer()

ModelFile = Annotated[Path, typer.Argument(metavar="MODEL", help="The model's YAML file.")]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="PATH=VALUE", help='Change an input: "bridge.piers[W1].resistance=220 MN".'
    ),
]
_MOST_ROWS, _MOST_NAMES = 40, 8


def checked(model: Path, settings: list[str] | None) -> Results:
    """Load a model with its `--set PATH=VALUE` settings, and check it. Raises InputError."""
    changes = {}
    for setting in settings or ():
        path, equals, value = setting.partition("=")
        if not equals or not value.strip():
            raise InputError.at(
                Location("--set"), f"{quoted(setting)} is not PATH=VALUE; quote it if it has spaces"
            )
        changes[path.strip()] = value.strip()
    with working("Checking"):
        return api.check(api.load(model, changes))


@app.command()
def check(
    model: ModelFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print every check and value as JSON.")] = False,
    settings: Settings = None,
    every_row: Annotated[bool, typer.Option("--all", help="Print every row, however many.")] = False,
) -> None:
    """Check a model, and print the verdicts worst first."""
    results = checked(model, settings)
    loaded = results.run.calculation.model
    for file, remark in loaded.table_remarks():
        print(printable(f"{file}: {remark}"), file=sys.stderr)
    if as_json:
        print_json(results.to_json())
    else:
        wording = Wording(units=loaded.description.report.units)
        _print_checks(results, every_row, wording)
        for study in results.studies:
            say(
                f"Study {study.name}:"
                + ("" if study.headlines else " its results are in the report and in --json")
            )
            for title, row in study.headlines:
                say(f"  {title} = {with_unit(row.value, wording.unit(row.unit))}")
        for notice in results.notices:
            say(f"Note: {notice}")
        print_verdict(results, every_row)
    raise typer.Exit(0 if results.verdict == "pass" else 1)


def print_verdict(results: Results, lists_scope: bool = False) -> None:
    """Print the verdict, after the changes to the code and what it leaves out."""
    for change in results.changes:
        if change.kind == "overlay":
            say(f"Change: {change.name} is {change.how} by {change.detail}")
        else:
            origin = "--set" if change.kind == "set" else "a departure"
            say(f"Change: {change.name} = {change.detail}, by {origin}")
    _print_scope(results.not_covered, lists_scope)
    if any(change.kind != "set" for change in results.changes):
        say(f"Without departures and overlays: {results.verdict_without_changes}")
    say(f"Verdict: {results.verdict}")


def _print_scope(entries: Sequence[NotCovered], in_full: bool) -> None:
    if in_full and entries:
        rows = ([each.id, each.spec.clause.en, each.spec.title.en, each.documents] for each in entries)
        print_table(("not covered", "clause", "requirement", "checked elsewhere"), rows)
    elif len(entries) > _MOST_NAMES:
        cited = sum(bool(entry.elsewhere) for entry in entries)
        accounted = f", {cited} of them checked elsewhere" if cited else ""
        say(f'Not covered: {len(entries)} requirements{accounted}. The report and "check --all" list them.')
    elif entries:
        names = [entry.id + (" (elsewhere)" if entry.elsewhere else "") for entry in entries]
        say(f"Not covered ({len(names)}): {', '.join(names)}")


def _print_checks(results: Results, every_row: bool, wording: Wording) -> None:
    rows = list(results.checks)
    if len(rows) > _MOST_ROWS and not every_row:
        worst: dict[tuple[str, str, str], CheckResult] = {}
        made = {(row.rule_set, row.id) for row in rows if row.status != "not_applicable"}
        for row in rows:
            if row.status != "not_applicable" or row.elsewhere or (row.rule_set, row.id) not in made:
                worst.setdefault((row.rule_set, row.id, row.status), row)
        rows = list(worst.values())
    if rows:
        headings = ("status", "check", "at", "clause", "demand", "capacity", "utilisation", "")
        print_table(headings, (_cells(row, wording) for row in rows))
    if len(rows) < len(results.checks):
        say(f"The worst row of each check and status is shown; --all prints all {len(results.checks):,}.")


def _cells(row: CheckResult, wording: Wording) -> list[str]:
    unit = wording.unit(row.unit)
    sides = ["" if side is None else with_unit(side, unit) for side in (row.demand, row.capacity)]
    utilisation = "" if row.utilisation is None or row.reason else rounded_up(row.utilisation)
    at = ", ".join(listed(row.at).values())
    return [
        row.status.replace("_", " "),
        row.id,
        at,
        row.clause.en,
        *sides,
        utilisation,
        str(row.reason or ""),
    ]
