"""Verify a report: its signatures, its attachments, its results and its pages."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from ...core.errors import InputError, Location, quoted, suggestion
from ...model.front_matter import ROLES
from .. import limits
from ..manifest import NewerFormatError, ReportError
from ..signing.keys import read_certificates
from ..stored import StoredReport, open_report, read_pdf
from .findings import SUBJECTS, Finding, Signature, Verification

if TYPE_CHECKING:
    from ..signing.signatures import Examined

Event: TypeAlias = Finding | Signature | str
"""Text is the recomputed verdict."""
Paths: TypeAlias = Iterable[str | os.PathLike[str]] | str | os.PathLike[str]


@dataclass(frozen=True)
class Request:
    data: bytes
    roots: list[bytes]
    time_roots: list[bytes]
    required: Sequence[str] | None


def verify(
    pdf: str | os.PathLike[str],
    trust: Paths = (),
    require: Sequence[str] | None = None,
    *,
    trust_time: Paths = (),
    time_limit: float | None = limits.VERIFY_SECONDS,
) -> Verification:
    """Verify a report, offline, against the certificates in the files `trust`.

    `require` takes the place of the roles that the report declares. `trust_time` is trusted for time stamps
    only. The work is done in another process, with limited time and memory; a `time_limit` of None does it in
    this one, with no limits. Raises InputError for bad arguments, and not for a bad report.
    """
    from .worker import bounded

    for role in () if require is None else require or [""]:
        if role not in ROLES:
            raise InputError.at(
                Location("--require"), f"there is no role {quoted(role)}{suggestion(role, ROLES)}"
            )
    if time_limit is not None and not 0 < time_limit <= 10**6:
        raise InputError.at(Location("--time-limit"), "give a number of seconds, above 0 and up to 1,000,000")
    request = Request(read_pdf(Path(pdf)), _certificates(trust), _certificates(trust_time), require)
    found, stopped = (list(events(request)), None) if time_limit is None else bounded(request, time_limit)
    findings = [each for each in found if isinstance(each, Finding)]
    reached = {finding.id for finding in findings if finding.status != "note"}
    findings += [
        Finding(subject, "unproved", f"not checked: {stopped or 'it depends on a finding above'}")
        for subject in SUBJECTS
        if subject not in reached
    ]
    order = [*SUBJECTS[:2], "time_stamps", *SUBJECTS[2:]]
    return Verification(
        tuple(sorted(findings, key=lambda finding: order.index(finding.id))),
        tuple(each for each in found if isinstance(each, Signature)),
        next((each for each in found if isinstance(each, str)), None),
    )


def _certificates(paths: Paths) -> list[bytes]:
    return read_certificates(map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths))


def events(request: Request) -> Iterator[Event]:
    """The quick findings come first, so that they are kept if time runs out."""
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
