"""Results to a report's file, in the format that its name asks for."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ..engine.results import Results
from ..model.front_matter import ReportOptions
from .compose.document import Document, compose
from .provenance import Maker, Provenance, provenance_of
from .render.html import document_html
from .render.pdf import SignatureBox, render_pdf
from .render.workbook import workbook_bytes


@dataclass(frozen=True)
class Report:
    """One calculation, ready to be written in any format."""

    results: Results
    options: ReportOptions
    maker: Maker
    attachments: Callable[[Mapping[str, SignatureBox]], dict[str, bytes]] | None = None
    """Gives the files that a PDF carries, once its signature boxes have their places."""

    def provenance(self) -> Provenance:
        """List what the report is made from."""
        return provenance_of(self.results.run.calculation.model.files, self.maker)

    @cached_property
    def document(self) -> Document:
        """Compose the chapters."""
        before = self.provenance()
        document = compose(self.results, self.options, before)
        # A rule set's tests may have read further rule files, which the pages must list too.
        after = self.provenance()
        return document if after == before else compose(self.results, self.options, after)


def _pdf(report: Report) -> bytes:
    date = report.results.run.calculation.model.description.project.date
    return render_pdf(document_html(report.document), report.attachments, date).data


def _html(report: Report) -> bytes:
    return document_html(report.document).encode()


def _workbook(report: Report) -> bytes:
    return workbook_bytes(report.results, report.document, report.provenance())


FORMATS: dict[str, Callable[[Report], bytes]] = {".pdf": _pdf, ".html": _html, ".xlsx": _workbook}
"""The writer of each kind of file, by the end of its name."""
