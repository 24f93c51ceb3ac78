"""Open a report that may come from anyone, and read what it carries."""

from __future__ import annotations

import io
import logging
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..core import limits
from ..core.errors import InputError, Location, quoted
from ..core.files import Files, read_file
from ..model.loading import Model
from ..rulesets.projects import load_project
from .manifest import MANIFEST, Manifest, ReportError, attachment_names, read_manifest, sha256
from .outcomes import Outcomes, read_outcomes

for _library in ("pypdf", "pyhanko", "pyhanko_certvalidator", "fontTools"):
    # Without a handler, Python prints their tracebacks about faults that are reported here in words.
    logging.getLogger(_library).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")  # on import, whatever the key


@dataclass(frozen=True)
class StoredReport:
    manifest: Manifest
    attachments: dict[str, bytes]

    @property
    def inputs(self) -> dict[str, bytes]:
        """Give the attached input files, by the names that they had in the project."""
        return {entry.name: self.attachments[entry.attachment] for entry in self.manifest.inputs}

    @property
    def rule_files(self) -> dict[str, bytes]:
        """Give the attached built-in rule files, by their ids."""
        return {entry.name: self.attachments[entry.attachment] for entry in self.manifest.rule_sets}

    def outcomes(self) -> Outcomes:
        """Parse the results as they were attached. Raises ReportError if they are damaged."""
        return read_outcomes(self.attachments[self.manifest.results.attachment])

    def model(self) -> Model:
        """Load the model from the attachments, with the settings that the report was made with.

        Nothing is read from the disk. Raises InputError.
        """
        files = Files(None, self.inputs, self.rule_files)
        return load_project(self.manifest.model, files, self.manifest.settings)


def read_pdf(path: Path) -> bytes:
    """Read a PDF's bytes. Raises InputError if the file is missing, too large or no PDF."""
    data = read_file(path, limit=limits.PDF_BYTES)
    if not data.startswith(b"%PDF-"):
        raise InputError.at(Location(str(path)), 'this is not a PDF; give one that "codecheck report" wrote')
    return data


@contextmanager
def parsing() -> Iterator[None]:
    """Turn a parser's exception into a ReportError, since a damaged PDF can make it raise anything."""
    try:
        yield
    except (ReportError, InputError, MemoryError):
        raise
    except Exception as error:
        raise ReportError(f"the PDF is damaged ({type(error).__name__}: {str(error)[:120]})") from None


@contextmanager
def as_input(path: Path) -> Iterator[None]:
    """Raise InputError in place of ReportError, for a command to which an unsound report is bad input."""
    try:
        with parsing():
            yield
    except ReportError as error:
        raise InputError.at(Location(str(path)), f"{error}; get a sound copy of the report") from None


def open_pdf(data: bytes) -> Any:
    """Open a PDF strictly, and refuse an encrypted one.

    Nothing is repaired: each viewer repairs a faulty file in its own way, and may then show other pages.
    """
    from pypdf import PdfReader

    reader = PdfReader(io.BytesIO(data), strict=True)
    if reader.is_encrypted:
        raise ReportError("the PDF is encrypted, which a report never is")
    return reader


def open_report(data: bytes) -> StoredReport:
    """Read a report's manifest and attachments.

    Raises ReportError unless the attachments are exactly those of the manifest.
    """
    with parsing():
        attachments = _attachments(open_pdf(data).root_object)
    if MANIFEST not in attachments:
        raise ReportError(f"the PDF has no {MANIFEST}, so it is not a report as codecheck wrote it")
    manifest = read_manifest(attachments[MANIFEST])
    for entry in manifest.entries:
        if entry.attachment not in attachments:
            raise ReportError(f"the attachment {quoted(entry.attachment)} is missing")
        if sha256(attachments[entry.attachment]) != entry.sha256:
            raise ReportError(
                f"the attachment {quoted(entry.attachment)} does not have the manifest's SHA-256"
            )
    listed = [MANIFEST, *(entry.attachment for entry in manifest.entries)]
    if extra := sorted(attachments.keys() - listed):
        raise ReportError(f"the attachment {quoted(extra[0])} is not in the manifest")
    report = StoredReport(manifest, attachments)
    # Otherwise a viewer could offer, as results.json, a file that is not the one checked.
    if len(listed) != len(attachments) or listed[1:] != attachment_names(report.inputs, report.rule_files):
        raise ReportError("the attachments do not have the names of their files")
    return report


def _attachments(catalogue: Any) -> dict[str, bytes]:
    if "/Names" not in catalogue or "/EmbeddedFiles" not in catalogue["/Names"]:
        return {}
    tree = catalogue["/Names"]["/EmbeddedFiles"]
    if set(tree) != {"/Names"}:
        raise ReportError("the list of attachments has been rearranged")
    references = tree["/Names"][1::2]
    if len(references) > limits.ATTACHMENTS:
        raise ReportError(f"the PDF has more than {limits.ATTACHMENTS:,} attachments")
    if "/AF" in catalogue and not {each.idnum for each in catalogue["/AF"]} <= {
        each.idnum for each in references
    }:
        raise ReportError("the PDF carries a file that is not in its list of attachments")
    found: dict[str, bytes] = {}
    room = limits.ATTACHED_BYTES
    for reference in references:
        file = reference.get_object()
        name = str(file["/UF"])
        # Of two files under one name, a viewer might open the one that was not checked.
        if name in found or set(file["/EF"]) != {"/F"}:
            raise ReportError(f"{quoted(name)} is attached twice")
        found[name] = _inflated(file["/EF"]["/F"], min(room, limits.ATTACHMENT_BYTES), name)
        room -= len(found[name])
    return found


def _inflated(stream: Any, room: int, name: str) -> bytes:
    data: bytes = stream._data  # as stored: `get_data` would decompress it with no limit of ours
    if stream.get("/Filter") not in (None, "/FlateDecode") or stream.keys() & {"/DecodeParms", "/F"}:
        raise ReportError(f"the attachment {quoted(name)} is stored in a way that codecheck does not use")
    if "/Filter" in stream:
        data = zlib.decompressobj().decompress(data, room + 1)
    if len(data) > room:
        raise ReportError(f"the attachment {quoted(name)} is larger than a report's attachments may be")
    return data
