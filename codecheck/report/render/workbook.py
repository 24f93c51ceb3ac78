"""All checks and values as a workbook, at full precision."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from typing import Any

from ...core.errors import InputError
from ...engine.results import Results
from ...engine.rows import listed
from ...engine.verdicts.coverage import NotCovered
from ..compose.document import Document
from ..provenance import Provenance
from ..wording import Wording

_EXCEL_ROWS = 1_048_576


def workbook_bytes(results: Results, document: Document, provenance: Provenance) -> bytes:
    """Write an xlsx file with a sheet each for the summary, the checks and the values.

    Raises InputError if the values do not fit a worksheet.
    """
    from openpyxl import Workbook

    wording, calculation = document.wording, results.run.calculation
    project, label = calculation.model.description.project, wording.label
    values = list(results.rows())
    if len(values) >= _EXCEL_ROWS:
        raise InputError.at(
            None, f'{len(values):,} values do not fit a worksheet; use "codecheck check --json"'
        )
    book = Workbook(write_only=True)
    facts = [
        (label("project"), wording.say(project.title)),
        (label("document_number"), project.number),
        (label("revision"), project.revision),
        (label("date"), project.date),
        (label("status"), label(f"verdict_{document.verdict}")),
        *((label("changes"), line.content) for line in document.changes),
        *(
            (label("departures"), f"{d.value} = {d.use}: {wording.say(d.reason)}")
            for d in calculation.model.description.departures
        ),
        *(
            (label("overlays"), f"{each.name}: {label(each.how)} ({each.detail})")
            for each in results.changes
            if each.kind == "overlay"
        ),
        *((label("settings"), f"{path} = {value}") for path, value in calculation.model.settings.items()),
        *((label("not_covered"), _left_out(entry, wording)) for entry in results.not_covered),
        *((label("remarks"), warning) for warning in document.warnings),
        *((each.name, each.sha256) for each in provenance.files),
        *provenance.versions.items(),
    ]
    _sheet(book, label("summary"), [label("meaning"), label("value")], facts)

    axes = list(dict.fromkeys(axis for row in results.checks for axis in listed(row.at)))
    checks = (
        [
            *(
                row.rule_set,
                row.id,
                wording.say(row.title),
                wording.say(row.clause),
                *map(row.at.get, axes),
                label(row.status),
            ),
            *(
                None if side is None else side / wording.unit(row.unit).factor
                for side in (row.demand, row.capacity)
            ),
            *(wording.unit(row.unit).text, row.utilisation, wording.say(row.reason)),
        ]
        for row in results.checks
    )
    before, after = (
        ("rule_set", "key", "check", "clause"),
        ("status", "demand", "capacity", "unit", "utilisation_long", "reason"),
    )
    _sheet(book, label("checks"), [*map(label, before), *map(wording.word, axes), *map(label, after)], checks)

    axes = list(dict.fromkeys(axis for row in values for axis in listed(row.at)))
    titles = {key: wording.say(rule.title) for key, rule in calculation.rules.items()}
    units = {unit: wording.unit(unit) for unit in {row.unit for row in values}}
    numbers = (
        [
            *(row.rule_set, row.name, titles.get((row.rule_set, row.name)), *map(row.at.get, axes)),
            *(row.value / units[row.unit].factor, units[row.unit].text),
        ]
        for row in values
    )
    headings = [
        *map(label, ("rule_set", "symbol", "meaning")),
        *map(wording.word, axes),
        label("value"),
        label("unit"),
    ]
    _sheet(book, label("values"), headings, numbers)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _left_out(entry: NotCovered, wording: Wording) -> str:
    clause = wording.say(entry.spec.clause)
    documents = "; ".join(wording.say(each.document) for each in entry.elsewhere)
    title = wording.say(entry.spec.title) + ("" if clause == "-" else f" ({clause})")
    return f"{title}: {documents}" if documents else title


def _sheet(book: Any, title: str, headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A:{get_column_letter(len(headings))}"
    for number in range(1, len(headings) + 1):
        sheet.column_dimensions[get_column_letter(number)].width = 36 if number <= 3 else 14

    def text(value: str, bold: bool = False) -> Any:
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        cell.data_type = "s"  # a name that starts with "=" is not a formula
        if bold:
            cell.font = Font(bold=True)
        return cell

    sheet.append([text(each, bold=True) for each in headings])
    for row in rows:
        sheet.append([(text(each) if each else None) if isinstance(each, str) else each for each in row])
