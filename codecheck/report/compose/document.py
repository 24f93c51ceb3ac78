"""Results to the chapters of a report."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from ...core.errors import quoted, suggestion
from ...core.tree import Path
from ...engine.remarks.usage import usage_of
from ...engine.results import Results
from ...engine.trace import Tracer
from ...model.front_matter import ReportOptions
from ...model.loading import Model
from ...units.kinds import Attached
from ..blocks import Block, Cell, Chapter, Grid, Picture, Prose
from ..provenance import Provenance
from ..wording import Wording
from .appendices import manifest_blocks, reference_blocks, symbol_blocks, verification
from .basis import basis_blocks
from .changes import change_lines
from .exhibit_blocks import exhibit_blocks
from .inputs import input_blocks
from .rules.chapter import governing_labels, rule_set_blocks
from .rules.references import Bibliography
from .rules.tabulation import check_grid
from .rules.working import Workings
from .scope import scope_sentence
from .studies import study_exhibits
from .summary import shown_verdict, summary_blocks, warnings_of

_IMAGE_TYPES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


@dataclass(frozen=True)
class Document:
    model: Model
    options: ReportOptions
    wording: Wording
    verdict: str
    scope: str
    """How much the verdict leaves out."""
    changes: list[Cell]
    rule_sets: list[str]
    history: Grid | None
    logo: Markup
    warnings: list[str]
    chapters: list[Chapter]


def compose(results: Results, options: ReportOptions, provenance: Provenance) -> Document:
    """Compose a whole report: its summary, basis and inputs, its rule sets and studies, and appendices."""
    calculation = results.run.calculation
    model, rule_sets, everything = calculation.model, calculation.rule_sets, options.detail == "all"
    words = {word: text for rule_set in rule_sets.values() for word, text in rule_set.spec.words.items()}
    wording = Wording(options.language, options.units, model.currency, words)
    rows = {
        name: [row for row in results.checks if row.rule_set == name and "study" not in row.at]
        for name in rule_sets
    }
    usages = {
        name: usage_of(
            results.run, rule_set, {row.id for row in rows[name] if row.status in ("pass", "fail")}
        )
        for name, rule_set in rule_sets.items()
    }
    setter = Workings(rule_sets, wording, Bibliography(), Tracer(results.run, wording.unit), usages)
    tests, failed_tests = verification(setter)
    warnings = failed_tests + warnings_of(results, setter, provenance)

    body: dict[str, tuple[str, list[Block]]] = {
        "summary": (wording.label("summary"), list(summary_blocks(results, setter, warnings))),
        "basis": (wording.label("design_basis"), list(basis_blocks(results, setter, warnings))),
        "inputs": (wording.label("inputs"), list(input_blocks(calculation, wording, everything))),
    }
    parts, overall = list(body.items()), governing_labels(results.checks, setter.tracer)
    for name, rule_set in rule_sets.items():
        parts.append(
            (
                name,
                (
                    wording.say(rule_set.spec.title),
                    rule_set_blocks(rule_set, rows[name], overall, setter, everything),
                ),
            )
        )
    for study in results.studies:
        checks = [check_grid(wording.label("all_checks"), study.checks, wording)] if study.checks else []
        parts.append(
            (
                study.name,
                (wording.say(study.title), [*checks, *exhibit_blocks(study_exhibits(study), wording)]),
            )
        )
    _require_chapters(model, [name for name, _ in parts])
    chapters = [
        Chapter(
            title, [*_notes(model, name, wording), *blocks], new_page=name in ("summary", "basis", *rule_sets)
        )
        for name, (title, blocks) in parts
    ]
    appendices = {
        "symbols": list(symbol_blocks(setter)),
        "verification": tests,
        "references": list(reference_blocks(setter.bibliography, wording)),
        "manifest": list(manifest_blocks(provenance, wording)),
    }
    filled = [(wording.label(key), blocks) for key, blocks in appendices.items() if blocks]
    chapters += [
        Chapter(title, blocks, appendix=True, new_page=not n) for n, (title, blocks) in enumerate(filled)
    ]
    logo = _image(model, options.logo, ("report", "logo")) if options.logo else Markup()
    titles = [wording.say(rule_set.spec.title) for rule_set in rule_sets.values()]
    return Document(
        model,
        options,
        wording,
        shown_verdict(results),
        scope_sentence(results, wording),
        change_lines(results, wording),
        titles,
        _history(model, wording),
        logo,
        warnings,
        chapters,
    )


def _require_chapters(model: Model, names: list[str]) -> None:
    for number, note in enumerate(model.description.report.notes):
        if note.chapter not in names:
            message = f"there is no chapter {quoted(note.chapter)}{suggestion(note.chapter, names)}"
            raise model.problem(("report", "notes", number, "chapter"), message)


def _notes(model: Model, chapter: str, wording: Wording) -> Iterator[Block]:
    for number, note in enumerate(model.description.report.notes):
        if note.chapter == chapter:
            if note.picture:
                yield Picture(
                    wording.say(note.text),
                    _image(model, note.picture, ("report", "notes", number, "picture")),
                )
            else:
                yield Prose(
                    Markup("<b>{}</b> {}").format(wording.label("engineers_note"), wording.say(note.text)),
                    "note",
                )


def _image(model: Model, file: Attached, path: Path) -> Markup:
    from PIL import Image  # WeasyPrint would skip a damaged picture without a word

    kind = next((kind for magic, kind in _IMAGE_TYPES.items() if file.data.startswith(magic)), None)
    try:
        if kind is None:
            raise ValueError(file.name)
        Image.open(io.BytesIO(file.data)).load()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise model.problem(
            path, f"{quoted(file.name)} is not a sound PNG or JPEG picture; save it as one"
        ) from None
    return Markup('<img alt="" src="data:{};base64,{}">').format(kind, base64.b64encode(file.data).decode())


def _history(model: Model, wording: Wording) -> Grid | None:
    rows = [
        [Cell(each.revision), Cell(str(each.date)), Cell(wording.say(each.description)), Cell(each.by or "")]
        for each in model.description.project.history
    ]
    return (
        Grid("", [wording.label(key) for key in ("revision", "date", "description", "by")], rows)
        if rows
        else None
    )
