"""Sign a report: one PAdES signature for each role, each an incremental update."""

from __future__ import annotations

import datetime
import io
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...core import limits
from ...core.errors import InputError, Location, quoted, suggestion
from ...core.files import read_file
from ...core.writing import is_signed, write_file
from ..manifest import Manifest, ReportError
from ..stored import StoredReport, as_input, open_report, read_pdf
from .keys import Token, is_trial, name_of, opened, unfitness

_TIME_STAMP_SECONDS = 20


def sign(
    pdf: str | os.PathLike[str],
    role: str,
    key: str | os.PathLike[str] | Token,
    password: str = "",
    output: str | os.PathLike[str] | None = None,
    *,
    time_stamp_url: str | None = None,
    overwrite: bool = False,
) -> Path:
    """Sign a report as prepared, checked or approved, in place unless `output` is given.

    `key` is a PKCS#12 file, or a Token whose PIN is `password`. Raises InputError, with nothing written.
    """
    source = Path(pdf)
    target = source if output is None else Path(output)
    data = read_pdf(source)
    _require_replaceable(target, source, overwrite)
    if time_stamp_url is not None and not time_stamp_url.startswith(("http://", "https://")):
        raise InputError.at(Location("--time-stamp"), "give the authority's address, starting with https://")
    with as_input(source):
        report = open_report(data)
        verdict = report.outcomes().verdict
        first = _require_turn(data, report, role, source)
    with opened(key if isinstance(key, Token) else Path(key), password) as signer:
        now = datetime.datetime.now().astimezone()
        if reason := unfitness(signer.signing_cert, now):
            raise InputError.at(Location(name_of(signer.signing_cert.subject)), f"{reason}; use another key")
        with _stamp(report.manifest, role, verdict, signer.signing_cert, now) as style:
            signed = _signed(data, report.manifest, role, first, verdict, signer, style, time_stamp_url)
    write_file(target, signed)
    return target


def _require_replaceable(target: Path, source: Path, overwrite: bool) -> None:
    if not target.is_file() or target.samefile(source):
        return
    old = read_file(target, limit=limits.PDF_BYTES)
    if not old.startswith(b"%PDF-") and old:
        raise InputError.at(Location(str(target)), "this file exists and is not a PDF; choose another name")
    if is_signed(old) and not overwrite:
        raise InputError.at(
            Location(str(target)), "this PDF is signed; choose another name, or add --overwrite"
        )


def _require_turn(data: bytes, report: StoredReport, role: str, source: Path) -> bool:
    """Returns whether this is the first signature."""
    from .signatures import damage, examine

    place, manifest, examined = Location(str(source)), report.manifest, examine(data)
    if found := damage(data, examined, report):
        raise ReportError(found)
    signed = {each.signature.role: each.signature.name for each in examined}
    if role not in manifest.roles:
        raise InputError.at(
            place, f"this report has no role {quoted(role)}{suggestion(role, manifest.roles)}"
        )
    if role in signed:
        raise InputError.at(place, f"{signed[role]} has already signed this as {role}")
    if (due := next(each for each in manifest.roles if each not in signed)) != role:
        raise InputError.at(place, f"this must be signed as {due} before it is signed as {role}")
    for each in manifest.roles:
        box = manifest.signature_boxes.get(each)
        if box is None or min(box.corners[2] - box.corners[0], box.corners[3] - box.corners[1]) < 10:
            message = (
                f'the report has no box for {each}; give its template a <div id="sig-{each}"> with a size'
            )
            raise InputError.at(place, message)
    return not examined


@contextmanager
def _stamp(
    manifest: Manifest, role: str, verdict: str, certificate: Any, now: datetime.datetime
) -> Iterator[Any]:
    from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
    from pyhanko.stamp import StaticStampStyle

    from ...report.render.stamp import Stamp, stamp_pdf

    left, bottom, right, top = manifest.signature_boxes[role].corners
    stamp = Stamp(role, name_of(certificate.subject), now, verdict, is_trial(certificate))
    layout = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID, Margins(0, 0, 0, 0))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "stamp.pdf"
        file.write_bytes(stamp_pdf(stamp, manifest.options.language, right - left, top - bottom))
        yield StaticStampStyle.from_pdf_file(str(file), border_width=0, background_layout=layout)


def _signed(
    data: bytes,
    manifest: Manifest,
    role: str,
    first: bool,
    verdict: str,
    signer: Any,
    style: Any,
    time_stamp_url: str | None,
) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import fields, signers, timestamps
    from pyhanko.sign.general import SigningError

    from .signatures import in_own_thread

    metadata = signers.PdfSignatureMetadata(
        field_name=role,
        subfilter=fields.SigSeedSubFilter.PADES,
        md_algorithm="sha256",
        reason=f"{role.capitalize()}. The report's verdict is {verdict}.",
        certify=first,
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    clock = (
        timestamps.HTTPTimeStamper(time_stamp_url, timeout=_TIME_STAMP_SECONDS) if time_stamp_url else None
    )
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(data))
        for each in manifest.roles if first else ():  # a field added after certifying would count as a change
            box = manifest.signature_boxes[each]
            corners: Any = box.corners
            fields.append_signature_field(writer, fields.SigFieldSpec(each, box.page, corners))
        signing = signers.PdfSigner(metadata, signer, timestamper=clock, stamp_style=style)
        signed: bytes = in_own_thread(signing.sign_pdf, writer, existing_fields_only=True).getvalue()
    except timestamps.TimestampRequestError as error:
        message = f"no time stamp was given ({error}); check the address, or sign without one"
        raise InputError.at(Location("--time-stamp"), message) from None
    except (SigningError, PdfError, ValueError) as error:
        raise InputError.at(None, f"the report could not be signed ({error})") from None
    return signed
