"""Verify a report: its signatures, its attachments, its results and its pages."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeAlias

from ...core import limits
from ...core.errors import InputError, Location, quoted, suggestion
from ...model.front_matter import ROLES
from ..signing.keys import read_certificates
from ..stored import read_pdf
from .examination import Request, events
from .findings import SUBJECTS, Finding, Signature, Verification
from .worker import bounded

Paths: TypeAlias = Iterable[str | os.PathLike[str]] | str | os.PathLike[str]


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
