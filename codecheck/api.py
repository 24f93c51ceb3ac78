"""Load a model, check it, and write its report."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Literal

from .core.errors import InputError, Location
from .core.files import Files
from .core.records import validate
from .core.writing import require_replaceable, write_file
from .engine.calculation import Calculation, load_rule_sets
from .engine.results import Results
from .engine.run import Run
from .model.front_matter import ReportOptions
from .model.loading import Model
from .rulesets.projects import load_project
from .studies import run_studies


def load(path: str | os.PathLike[str], settings: Mapping[str, str] | None = None) -> Model:
    """Read a model file. `settings` change it as `--set` does. Raises InputError."""
    file = Path(path)
    return load_project(file.name, Files(file.parent), settings)


def check(model: Model | str | os.PathLike[str]) -> Results:
    """Run a model's rule sets and studies. Raises InputError."""
    loaded = model if isinstance(model, Model) else load(model)
    run = Run(Calculation(loaded, load_rule_sets(loaded)))
    return Results(run, run_studies(run), run_studies)


def write_report(
    results: Results,
    path: str | os.PathLike[str],
    *,
    language: Literal["en", "ko"] | None = None,
    units: Literal["si", "us"] | None = None,
    paper: Literal["A4", "Letter"] | None = None,
    detail: Literal["governing", "all"] | None = None,
    overwrite: bool = False,
) -> Path:
    """Write a .pdf, .html or .xlsx report. An option left as None is the model's own.

    A signed PDF is replaced only with `overwrite`, and an input never. Raises InputError.
    """
    from .audit.package import attachments, this_maker
    from .report.formats import FORMATS, Report

    model, file = results.run.calculation.model, Path(path)
    chosen = {"language": language, "units": units, "paper": paper, "detail": detail}
    given = {key: value for key, value in chosen.items() if value is not None}
    validate(ReportOptions, given)
    if file.suffix.lower() not in FORMATS:
        *others, last = FORMATS
        raise InputError.at(Location(str(file)), f"a report's name must end in {', '.join(others)} or {last}")
    require_replaceable(file, model.files.input_paths(), overwrite)
    options, maker = model.description.report.model_copy(update=given), this_maker(results)
    report = Report(results, options, maker, partial(attachments, results, options, maker))
    write_file(file, FORMATS[file.suffix.lower()](report))
    return file
