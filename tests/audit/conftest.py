"""One tiny report, laid out once, and the keys to sign it with."""

import datetime
import functools
import hashlib
import io
import json
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfWriter

import codecheck
from codecheck.audit.signing.signer import sign
from codecheck.audit.verifying import recomputation
from codecheck.audit.verifying.verification import verify
from codecheck.report import formats
from codecheck.report.render import pdf, stamp

MODEL = """\
format: 1
project: {title: Quay fender, date: 2026-01-05, prepared_by: 김하늘}
rules: [office.yaml]
parameters:
  DWT: 10000 t
  V: 2 m/s
  H: 30 MN  # assumed
"""
RULES = """\
format: 1
id: office-impact
title: Ship impact
source: {document: Office standard 12, edition: "2026"}
inputs:
  DWT: {from: parameters.DWT, unit: t}
  V: {from: parameters.V, unit: m/s}
  H: {from: parameters.H, unit: MN}
values:
  P:
    title: Head-on ship force
    clause: "4.1"
    basis: primary
    formula: 1.2e5 * V * sqrt(DWT)
    empirical: {V: m/s, DWT: t, result: N}
    unit: MN
checks:
  impact: {title: Impact strength, clause: "4.3", basis: primary, demand: P, capacity: H}
"""
PASSWORD = "pass word"
DAY = datetime.timedelta(days=1)


def write_project(folder):
    (folder / "office.yaml").write_text(RULES, encoding="utf-8")
    (folder / "project.yaml").write_text(MODEL, encoding="utf-8")
    return folder / "project.yaml"


@pytest.fixture
def project(tmp_path):
    """P = 0.12 × 2 × √10000 = 24 MN, against 30 MN."""
    return write_project(tmp_path)


@pytest.fixture(scope="session")
def remembered():
    """The same page is laid out once, however many tests need it."""
    return functools.cache(lambda html, attachments=None, date=None: pdf.render_pdf(html, attachments, date))


@pytest.fixture(autouse=True)
def quick_layout(monkeypatch, remembered):
    monkeypatch.setattr(recomputation, "render_pdf", remembered)
    monkeypatch.setattr(stamp, "render_pdf", remembered)
    monkeypatch.setenv("CODECHECK_KEY_PASSWORD", PASSWORD)


@dataclass
class Holder:
    key: object
    certificate: x509.Certificate
    p12: Path
    pem: Path


@pytest.fixture(scope="session")
def issue(tmp_path_factory):
    def issue(name, issuer=None, *, ca=False, signs=True, stamps=False, days=(-30, 30), key=None):
        key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
        subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        builder = (
            x509.CertificateBuilder(
                issuer.certificate.subject if issuer else subject,
                subject,
                key.public_key(),
                x509.random_serial_number(),
                *(now + day * DAY for day in days),
            )
            .add_extension(x509.BasicConstraints(ca, None), True)
            .add_extension(x509.KeyUsage(True, signs, False, False, False, ca, ca, False, False), True)
        )
        if stamps:
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.OID_TIME_STAMPING]), True)
        certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
        folder = tmp_path_factory.mktemp("key")
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        (folder / "key.p12").write_bytes(
            pkcs12.serialize_key_and_certificates(None, key, certificate, None, lock)
        )
        (folder / "key.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
        return Holder(key, certificate, folder / "key.p12", folder / "key.pem")

    return issue


@pytest.fixture(scope="session")
def root(issue):
    return issue("Test root", ca=True)


@pytest.fixture(scope="session")
def signers(issue, root):
    names = {"prepared": "김하늘", "checked": "Test checker", "approved": "Test approver"}
    return {role: issue(name, root) for role, name in names.items()}


@pytest.fixture(scope="session")
def unsigned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    return codecheck.write_report(codecheck.check(write_project(folder)), folder / "report.pdf").read_bytes()


@pytest.fixture(scope="session")
def signed(tmp_path_factory, unsigned, signers):
    """The report after each signature, by role."""
    file, stages = tmp_path_factory.mktemp("signed") / "report.pdf", {}
    file.write_bytes(unsigned)
    for role, holder in signers.items():
        stages[role] = sign(file, role, holder.p12, PASSWORD).read_bytes()
    return stages


@pytest.fixture
def saved(tmp_path):
    def saved(data, name="report.pdf"):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return saved


@pytest.fixture
def signing(saved, signers):
    return lambda data, role="prepared": sign(saved(data), role, signers[role].p12, PASSWORD).read_bytes()


@pytest.fixture
def faults(saved, root):
    """Verifies in this process, and gives each subject that is not in order with its status and message."""

    def faults(data, require=None, trust=(root.pem,), **options):
        found = verify(saved(data), trust, require, time_limit=None, **options)
        wrong = {f.id: f"{f.status}: {f.message}" for f in found.findings if f.status in ("fail", "unproved")}
        assert found.verified == (not wrong)
        return wrong

    return faults


@pytest.fixture
def edited():
    """A PDF saved again by another program, after `edit` has had its way."""

    def edited(data, edit):
        writer, stream = PdfWriter(clone_from=io.BytesIO(data)), io.BytesIO()
        edit(writer)
        writer.write(stream)
        return stream.getvalue()

    return edited


@pytest.fixture
def repacked(edited):
    """A report with other attachments, whose manifest is made to agree unless `rehash` is off."""

    def repacked(data, change, rehash=True):
        def edit(writer):
            specs = [
                each.get_object() for each in writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"][1::2]
            ]
            streams = {spec["/UF"]: spec["/EF"]["/F"] for spec in specs}
            files = {name: stream.get_data() for name, stream in streams.items()}
            manifest = json.loads(files["manifest.json"])
            change(files, manifest)
            for entry in (*manifest["inputs"], *manifest["rule_sets"], manifest["results"]) if rehash else ():
                entry["sha256"] = hashlib.sha256(files[entry["attachment"]]).hexdigest()
            files["manifest.json"] = json.dumps(manifest).encode()
            for name, stream in streams.items():
                stream.set_data(files[name])

        return edited(data, edit)

    return repacked


@pytest.fixture
def bare_report(tmp_path):
    """A report with its true attachments and one blank page, for tests that never look at the pages."""

    def bare_report(model, name="bare.pdf"):
        with (
            mock.patch.object(formats, "compose"),
            mock.patch.object(formats, "document_html", return_value="<title>Bare</title>"),
        ):
            return codecheck.write_report(codecheck.check(model), tmp_path / name)

    return bare_report
