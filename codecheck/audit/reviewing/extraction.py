"""Give back the project that a report was made from."""

from __future__ import annotations

import os
import posixpath
import re
import secrets
import shutil
import sys
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...core import limits
from ...core.errors import InputError, Location, quoted
from ...core.files import Files
from ...core.writing import write_file
from ...core.yamlfile import read_yaml
from ...engine.calculation import load_rule_sets
from ...model.loading import Model
from ...rulesets.projects import load_project
from ..built_ins import changed_rule_files, own_rule_files
from ..manifest import MANIFEST, RESULTS, ReportError, unused_name
from ..stored import StoredReport, as_input, open_report, read_pdf
from .rewriting import dumped, plain, redirected, with_heirs, with_settings

_UNSAFE = re.compile(r"^\.|^$|[\x00-\x1f\\]")
_UNSAFE_ON_WINDOWS = re.compile(
    r'[<>:"|?*]|[. ]$|^(con|prn|aux|nul|(com|lpt)[0-9¹²³]|conin\$|conout\$) *(\.|$)', re.I
)
_CHAPTERS_OF_INPUT = ("basis", "inputs")


@dataclass(frozen=True)
class Extracted:
    model: Path
    remarks: tuple[str, ...]
    """Each way in which the project is not simply the attached files."""


@dataclass(frozen=True)
class _Project:
    files: dict[str, bytes]
    model: str
    remarks: list[str]


def extract(
    pdf: str | os.PathLike[str], folder: str | os.PathLike[str], *, inputs_only: bool = False
) -> Extracted:
    """Write a report's project into a new or empty folder. It is not verified. Raises InputError."""
    source, target = Path(pdf), Path(folder)
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise InputError.at(Location(str(target)), "this exists and is not an empty folder; choose another")
    with as_input(source):
        project = _project(open_report(read_pdf(source)), inputs_only)
        _require_safe(project.files)
    _write_all(project.files, target)
    return Extracted(target / project.model, tuple(project.remarks))


def _project(report: StoredReport, inputs_only: bool) -> _Project:
    places = _places(report.inputs, report.manifest.model)
    home = places[report.manifest.model]
    attached = {places[name]: data for name, data in report.inputs.items()}
    tops = {name.partition("/")[0] for name in attached}
    shelf, originals = (unused_name(name, tops) for name in ("built-in-rules", "as-attached"))
    copies = {name: f"{shelf}/{name}.yaml" for name in report.rule_files}
    attached |= {copies[name]: data for name, data in report.rule_files.items()}
    _require_safe(attached)
    files, remarks = dict(attached), list[str]()
    try:
        model = report.model()
        changed = changed_rule_files(report.rule_files)
        own = own_rule_files(load_rule_sets(model)) if changed else []
    except InputError as error:
        if inputs_only:  # results among the engineer's notes could not be taken out
            raise
        remarks.append(f"The files are as attached, but this release cannot run them: {error.problems[0]}")
    else:
        pinned = {name: copies[name] for name in with_heirs(changed, report.rule_files)}
        if pinned:
            remarks.append(
                f"These are not this release's built-in rules, so copies are used: {', '.join(changed)}"
            )
        for file in [*pinned.values(), *(places[name] for name in own)]:
            tree = read_yaml(files[file], file)
            if (edited := redirected(tree, "extends", file, pinned)) is not tree:
                files[file] = dumped(edited, remarks)
        typed = read_yaml(files[home], model.name)
        edited = _settled(model, typed, report, remarks)
        if inputs_only:
            edited = _without_notes(edited, remarks)
            for name in _pictures_lost(model, edited, report):
                del files[places[name]]
        if (edited := redirected(edited, "rules", home, pinned)) is not typed:
            files[home] = dumped(edited, remarks)
    if not inputs_only:
        files |= {f"{originals}/{name}": data for name, data in attached.items() if files[name] != data}
        files[unused_name(MANIFEST, tops)] = report.attachments[MANIFEST]
        files[unused_name(RESULTS, tops)] = report.attachments[report.manifest.results.attachment]
    return _Project(files, home, remarks)


def _places(names: Collection[str], model: str) -> dict[str, str]:
    """Where each input goes. The model sinks far enough for every "../" to stay inside the project."""
    if model not in names:
        raise ReportError("the model is not among the attachments")
    for name in names:
        if name != posixpath.normpath(name) or name.startswith("/") or name.count("/") > limits.FOLDER_DEPTH:
            raise ReportError(f"{quoted(name)} is not a safe name for a file")
    parts = [name.split("/") for name in names]
    home = (unused_name("model", {part for each in parts for part in each}) + "/") * max(
        each.count("..") for each in parts
    )
    return {name: posixpath.normpath(home + name) for name in names}


def _settled(model: Model, typed: Any, report: StoredReport, remarks: list[str]) -> Any:
    """The model with its `--set` values written in, so that nobody has to remember them."""
    if not model.settings:
        return typed
    remarks += [f"Written into the model: --set {path}={value}" for path, value in model.settings.items()]
    edited = with_settings(typed, model.tree)
    if plain(_loaded(edited, report).tree) != plain(model.tree):
        raise ReportError("its --set values cannot be written into the model")
    return edited


def _loaded(tree: Any, report: StoredReport) -> Model:
    name = report.manifest.model
    return load_project(name, Files(None, {**report.inputs, name: dumped(tree, [])}))


def _without_notes(tree: Any, remarks: list[str]) -> Any:
    """A note at the head of a chapter of results is likely to speak of them."""
    notes = (tree.get("report") or {}).get("notes") or []
    kept = [
        note
        for note in notes
        if isinstance(note, dict) and note.get("chapter", "basis") in _CHAPTERS_OF_INPUT
    ]
    if len(kept) == len(notes):
        return tree
    remarks.append("The engineer's notes on the summary and the calculation are left out.")
    return {**tree, "report": {**tree["report"], "notes": kept if isinstance(notes, list) else []}}


def _pictures_lost(model: Model, edited: Any, report: StoredReport) -> set[str]:
    """The files that only the notes left out had read."""
    if not model.description.report.notes:
        return set()
    return report.model().files.read_inputs.keys() - _loaded(edited, report).files.read_inputs.keys()


def _require_safe(names: Collection[str]) -> None:
    """Hidden files are refused too: other programs take orders from .git/config and its like."""
    folded = {name.casefold() for name in names}
    for name in names:
        parts = name.split("/")
        if any(
            _UNSAFE.search(p) or (sys.platform == "win32" and _UNSAFE_ON_WINDOWS.search(p)) for p in parts
        ):
            raise ReportError(f"{quoted(name)} is not a safe name for a file")
        if any("/".join(parts[:end]).casefold() in folded for end in range(1, len(parts))):
            raise ReportError(f"{quoted(name)} lies inside another file")


def _write_all(files: dict[str, bytes], target: Path) -> None:
    """All or nothing."""
    staging = target.resolve().parent / f".codecheck-{secrets.token_hex(6)}.tmp"
    try:
        for name, data in files.items():
            if (staging / name).exists() and (staging / name).read_bytes() != data:
                message = f"this disk cannot tell {quoted(name)} from another of the files; use another disk"
                raise InputError.at(Location(str(target)), message)
            write_file(staging / name, data)
        target.mkdir(exist_ok=True)
        for each in staging.iterdir():
            shutil.move(each, target / each.name)
    except OSError as error:
        raise InputError.at(
            Location(str(target)), f"cannot write ({error.strerror}); choose another path"
        ) from None
    finally:
        shutil.rmtree(staging, ignore_errors=True)
