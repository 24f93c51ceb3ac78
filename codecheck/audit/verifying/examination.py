"""Examine a report, and yield each finding as it is made."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

from ..manifest import NewerFormatError, ReportError
from ..stored import StoredReport, open_report
from .findings import Finding, Signature

if TYPE_CHECKING:
    from ..signing.signatures import Examined

Event: TypeAlias = Finding | Signature | str
"""Text is the recomputed verdict."""


@dataclass(frozen=True)
class Request:
    data: bytes
    roots: list[bytes]
    time_roots: list[bytes]
    required: Sequence[str] | None


def events(request: Request) -> Iterator[Event]:
    """Examine a report, and yield its findings, its signatures and its recomputed verdict.

    The quick findings come first, so that they are kept if time runs out.
    """
    from ..signing.signatures import examine, role_findings, signer_findings
    from .recomputation import content_findings

    report, signatures = None, []
    try:
        report = open_report(request.data)
        count = len(report.manifest.entries)
        yield Finding("hashes", "ok", f"the {count} attached files have the SHA-256 that the manifest gives")
    except ReportError as error:
        yield Finding("hashes", "unproved" if isinstance(error, NewerFormatError) else "fail", str(error))
    try:
        examined = examine(request.data, request.roots, request.time_roots)
        signatures = [each.signature for each in examined]
        yield from signatures
        declared = report.manifest.roles if report else ()
        if required := request.required or declared:
            yield from role_findings(signatures, required)
        if signatures and (
            waived := [r for r in declared if r not in {*required, *(s.role for s in signatures)}]
        ):
            yield Finding("roles", "note", f"the report is still to be signed as {', '.join(waived)}")
        yield from signer_findings(examined)
        yield from _unchanged(request.data, examined, report)
    except ReportError as error:
        yield Finding("unchanged", "fail", str(error))
    if report:
        yield from content_findings(request.data, report, signatures)


def _unchanged(data: bytes, examined: Sequence[Examined], report: StoredReport | None) -> Iterator[Finding]:
    from ..signing.signatures import damage

    if not examined:
        yield Finding("unchanged", "unproved", "without a signature, a change cannot be seen")
    elif found := damage(data, examined, report):
        yield Finding("unchanged", "fail", found)
    elif report:
        yield Finding("unchanged", "ok", "nothing but signatures was added after the first signature")
