"""A PDF's signatures: who made them, and whether anything has changed since.

pyHanko's own bottom line passes appended bytes, a changed title, a file cut back to an earlier
signature and a file with no signature, so each of these has its own test here. Its analysis of what
changed between signatures is not used: it lets metadata change, and follows every path to every
object, which for a report's many links takes longer than laying the report out.
"""

from __future__ import annotations

import datetime
import io
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from asn1crypto import cms, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from ...core import limits
from ...model.front_matter import ROLES
from ..manifest import ReportError
from ..stored import StoredReport, open_report, parsing
from ..verifying.findings import Finding, Signature
from ..verifying.pages import first_difference
from .keys import is_trial, name_of, unfitness


@dataclass(frozen=True)
class Examined:
    signature: Signature
    length: int
    """Of the file as it was signed."""
    damage: str | None
    distrust: str | None
    time_stamp: Finding | None


def examine(data: bytes, roots: Sequence[bytes] = (), time_roots: Sequence[bytes] = ()) -> list[Examined]:
    """Check each signature of a PDF for damage and for trust, in the order of signing.

    Nothing is fetched, so a revoked certificate goes unnoticed.
    """
    with parsing():
        embedded = PdfFileReader(io.BytesIO(data), strict=True).embedded_signatures
        if len(embedded) > limits.SIGNATURES:
            raise ReportError(f"the PDF has more than {limits.SIGNATURES} signatures")
        for each in embedded:
            if each.sig_object_type != "/Sig":
                raise ReportError(
                    "the PDF has a document time stamp, which codecheck neither adds nor checks"
                )
        return [_examined(each, roots, [*roots, *time_roots]) for each in embedded]


def in_own_thread(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """Call a function in a new thread, and wait for its result.

    pyHanko starts an event loop, which it cannot do in a notebook's thread.
    """
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(function, *arguments, **options).result()


def _context(roots: Sequence[bytes], moment: datetime.datetime) -> ValidationContext:
    anchors = [x509.Certificate.load(root) for root in roots]
    return ValidationContext(trust_roots=anchors, allow_fetching=False, moment=moment)


def _examined(embedded: Any, roots: Sequence[bytes], time_roots: Sequence[bytes]) -> Examined:
    role, certificate = str(embedded.field_name), embedded.signer_cert
    now = moment = datetime.datetime.now(datetime.UTC)

    def validated(moment: datetime.datetime) -> Any:
        return in_own_thread(
            validate_pdf_signature,
            embedded,
            _context(roots, moment),
            _context(time_roots, now),
            skip_diff=True,
        )

    status = validated(now)
    stamp = status.timestamp_validity
    stamped = stamp is not None and stamp.intact and stamp.valid and _is_trusted(stamp)
    if stamped:  # a proven time lets a signature outlive its certificate
        moment = stamp.timestamp
        status = validated(moment)
    distrust = unfitness(certificate, moment)
    if not (status.intact and status.valid):
        distrust = "the signature is broken"
    elif not distrust and not _is_trusted(status):
        distrust = "no certificate given with --trust vouches for this signer"
    time = moment if stamped else status.signer_reported_dt
    signature = Signature(
        role,
        name_of(certificate.subject),
        name_of(certificate.issuer),
        certificate.sha256.hex(),
        distrust is None,
        is_trial(certificate),
        time.isoformat(timespec="seconds") if time else None,
        stamped,
    )
    length = int(embedded.byte_range[-2] + embedded.byte_range[-1])
    return Examined(
        signature, length, _damage(embedded, status), distrust, stamp and _time_finding(stamp, signature)
    )


def _is_trusted(status: Any) -> bool:
    if not status.trusted:
        return False
    # Trust in one person's certificate is not trust in those that the person cares to issue.
    anchor = next(iter(status.validation_path))
    return bool(anchor.ca or anchor.dump() == status.signing_cert.dump())


def _damage(embedded: Any, status: Any) -> str | None:
    role = embedded.field_name
    if not (status.intact and status.valid):
        return f"the bytes signed as {role} have been changed"
    room = bytes(embedded.pkcs7_content)  # no signature covers the spare room in its own field
    if any(room[len(cms.ContentInfo.load(room).dump()) :]):
        return f"bytes have been put in beside the {role} signature"
    if status.coverage < SignatureCoverageLevel.ENTIRE_REVISION:
        return f"the {role} signature leaves part of the file unsigned"
    if embedded.docmdp_level == MDPPerm.NO_CHANGES and status.coverage < SignatureCoverageLevel.ENTIRE_FILE:
        return f"the {role} signature allows nothing to be added"
    return None


def _time_finding(stamp: Any, signature: Signature) -> Finding:
    authority = name_of(stamp.signing_cert.subject)
    if signature.time_stamped:
        return Finding("time_stamps", "ok", f"{signature.role}: {signature.time}, by {authority}")
    if stamp.intact and stamp.valid:
        message = f"{signature.role}: {authority} is not trusted; give its certificate with --trust-time"
        return Finding("time_stamps", "unproved", message)
    return Finding(
        "time_stamps", "fail", f"{signature.role}: the time stamp does not belong to the signature"
    )


def damage(data: bytes, examined: Sequence[Examined], report: StoredReport | None) -> str | None:
    """Say what has happened to a signed file besides further signing, or give None if nothing has.

    Without `report`, bytes alone count.
    """
    if found := next((each.damage for each in examined if each.damage), None):
        return found
    if examined and examined[-1].length != len(data):
        return f"{len(data) - examined[-1].length:,} bytes were added after the last signature"
    for each in examined[:-1]:
        then = data[: each.length]
        change = report and first_difference(data, then, report.manifest.signature_boxes)
        if change or (report and open_report(then) != report):
            return f"since it was signed as {each.signature.role}, {change or 'the attachments differ'}"
    return None


def role_findings(signatures: Sequence[Signature], required: Sequence[str]) -> Iterator[Finding]:
    """Yield whether every required role has signed, in order, and note anyone who signed in several."""
    signed = [each.role for each in signatures]
    if not signed:
        yield Finding("roles", "fail", "the report is not signed")
    elif missing := [role for role in required if role not in signed]:
        yield Finding("roles", "fail", f"not signed as {', '.join(missing)}")
    elif signed != [role for role in ROLES if role in signed]:
        yield Finding(
            "roles", "fail", f"signed as {', '.join(signed)}, which is not {', '.join(ROLES)} in order"
        )
    else:
        yield Finding("roles", "ok", f"signed as {', '.join(signed)}")
    for name in dict.fromkeys(each.name for each in signatures):
        if len(roles := [each.role for each in signatures if each.name == name]) > 1:
            yield Finding("roles", "note", f"{name} signed in more than one role: {', '.join(roles)}")


def signer_findings(examined: Sequence[Examined]) -> Iterator[Finding]:
    """Yield whether each signer is trusted, and then the findings on trial keys and time stamps."""
    if not examined:
        yield Finding("signers", "fail", "there is no signer")
    for each in examined:
        who = f"{each.signature.role}: {each.signature.name}, issued by {each.signature.issuer}"
        if each.distrust:
            yield Finding("signers", "fail", f"{who}: {each.distrust}")
        else:
            yield Finding("signers", "ok", f"{who}, is trusted")
    if trials := [each.signature.role for each in examined if each.signature.trial]:
        message = f"a trial key signed as {', '.join(trials)}; anyone can make one, in any name"
        yield Finding("signers", "note", message)
    yield from (each.time_stamp for each in examined if each.time_stamp)
