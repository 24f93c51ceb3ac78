import asyncio
import datetime
import http.server
import shutil
import subprocess
import threading
from pathlib import Path

import pytest
from asn1crypto import keys, tsp, x509
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.sign.timestamps import DummyTimeStamper
from support import run

from codecheck.audit.verifying.verification import verify
from codecheck.report.render.stamp import Stamp, stamp_pdf

FIRST = ["prepared"]
SOFTHSM = next(Path("/usr/lib").glob("softhsm/libsofthsm2.so"), None)


def needs(*tools):
    return pytest.mark.skipif(not all(map(shutil.which, tools)), reason=f"needs {' and '.join(tools)}")


def output_of(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", check=True).stdout


def private_der(holder):
    return holder.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())


def test_each_signature_leaves_the_file_before_it_untouched(unsigned, signed):
    stages = [unsigned, *signed.values()]
    assert all(stages[n + 1].startswith(stages[n]) and stages[n + 1] != stages[n] for n in range(3))


def test_signing_works_inside_a_notebooks_event_loop(signed, signing):
    async def cell():
        return signing(signed["prepared"], "checked")

    assert asyncio.run(cell()).count(b"/ByteRange") == 2


@needs("pdfsig", "certutil")
def test_poppler_confirms_the_signatures(saved, signed, root, tmp_path):
    store = f"sql:{tmp_path}"
    output_of("certutil", "-N", "-d", store, "--empty-password")
    output_of("certutil", "-A", "-d", store, "-n", "root", "-t", "CT,C,C", "-i", root.pem)
    text = output_of("pdfsig", "-nssdir", store, saved(signed["approved"]))
    assert text.count("Signature is Valid") == text.count("Certificate is Trusted") == 3
    assert (
        text.count("ETSI.CAdES.detached") == 3 and "- Total document signed" in text.split("Signature #3")[1]
    )


@needs("pdftotext", "pdffonts")
def test_stamps_show_a_korean_name_in_embedded_fonts(saved, signed):
    file = saved(signed["approved"])
    cover = output_of("pdftotext", "-l", "1", file, "-")
    assert cover.count("signed digitally") == 3 and "Test approver" in cover
    assert cover.count("김하늘") == 3  # the title block, the box's heading and the stamp
    assert all(line.split()[-5] == "yes" for line in output_of("pdffonts", file).splitlines()[2:])


@needs("pdftotext")
def test_a_stamp_keeps_a_name_as_text_and_survives_a_rare_character(saved):
    stamp = Stamp("checked", "<b>김</b>\U00020000", datetime.datetime.now(datetime.UTC), "incomplete", True)
    text = "".join(output_of("pdftotext", saved(stamp_pdf(stamp, "ko", 153, 73)), "-").split())
    assert "<b>김</b>[U+20000]" in text and "검토" in text and "미완료" in text and "시험용" in text


@needs("pdftotext")
def test_a_failing_report_with_one_role_is_signed_with_a_trial_key_and_says_both(project, tmp_path):
    project.write_text(
        project.read_text("utf-8").replace("prepared_by: 김하늘", "roles: [approved]"), "utf-8"
    )
    file, key = tmp_path / "fails.pdf", tmp_path / "trial.p12"
    assert run("report", project, "-o", file, "--set", "parameters.H=20 MN", "--language", "ko").status == 0
    assert run("trial-key", "-o", key).status == 0
    assert run("trial-key", "-o", key).status == 2
    assert "has no role" in run("sign", file, "--role", "prepared", "--key", key).err
    assert "verdict is fail" in run("sign", file, "--role", "approved", "--key", key).out
    cover = output_of("pdftotext", "-l", "1", file, "-")
    assert "TRIAL KEY" in cover and "판정: N.G" in cover
    done = run("verify", file, "--trust", tmp_path / "trial.pem")
    assert done.status == 0 and "with a trial key" in done.out and "verdict: fail" in done.out, done.out


def test_refusals_leave_the_file_alone(saved, unsigned, signed, signers, issue, root, repacked, monkeypatch):
    key = signers["prepared"].p12
    swapped = repacked(unsigned, lambda files, manifest: files.update({"office.yaml": b""}), rehash=False)
    cases = [
        (unsigned, "checked", key, "must be signed as prepared before"),
        (signed["prepared"], "prepared", key, "김하늘 has already signed"),
        (signed["prepared"] + b"\n", "checked", key, "added after the last signature"),
        (swapped, "prepared", key, "SHA-256"),
        (unsigned, "prepared", root.pem, "not a PKCS#12 file"),
        (unsigned, "prepared", issue("Expired", root, days=(-9, -2)).p12, "valid only from"),
        (unsigned, "prepared", issue("Web server", root, signs=False).p12, "nonRepudiation"),
        (b"%PDF-1.7\n", "prepared", key, "damaged"),
    ]
    for data, role, chosen, message in cases:
        done = run("sign", file := saved(data), "--role", role, "--key", chosen)
        assert (done.status, file.read_bytes()) == (2, data) and message in done.err, done.err
    monkeypatch.setenv("CODECHECK_KEY_PASSWORD", "wrong")
    assert "password is wrong" in run("sign", saved(unsigned), "--role", "prepared", "--key", key).err
    assert "give either" in run("sign", saved(unsigned), "--role", "prepared").err


def test_another_file_is_replaced_only_when_asked(saved, unsigned, signed, signers, project):
    source, other = saved(unsigned), saved(signed["approved"], "other.pdf")
    command = ("sign", source, "--role", "prepared", "--key", signers["prepared"].p12, "-o")
    assert run(*command, other).status == 2 and other.read_bytes() == signed["approved"]
    assert run(*command, project, "--overwrite").status == 2
    assert run(*command, other, "--overwrite").status == 0
    assert other.read_bytes().count(b"/ByteRange") == 1 and source.read_bytes() == unsigned


@pytest.fixture(scope="module")
def clock(issue):
    """A time-stamp authority on this machine. Its address's path says how many days ago it believes it is."""
    holder = issue("Test clock", stamps=True, key=rsa.generate_private_key(65537, 2048))
    certificate = x509.Certificate.load(holder.certificate.public_bytes(Encoding.DER))

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if not self.path[1:].isdigit():
                return self.send_error(404)
            time = datetime.datetime.now(datetime.UTC) - datetime.timedelta(days=int(self.path[1:]))
            stamper = DummyTimeStamper(
                certificate, keys.PrivateKeyInfo.load(private_der(holder)), fixed_dt=time
            )
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(stamper.request_tsa_response(request).dump())

        def log_message(self, *arguments):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", holder.pem
        server.shutdown()


def test_a_time_stamp_counts_only_from_a_trusted_authority(saved, unsigned, signers, root, clock, faults):
    address, authority = clock
    command = ("sign", file := saved(unsigned), "--role", "prepared", "--key", signers["prepared"].p12)
    refused = run(*command, "--time-stamp", f"{address}/absent")
    assert refused.status == 2 and "no time stamp" in refused.err and file.read_bytes() == unsigned
    assert run(*command, "--time-stamp", f"{address}/0").status == 0
    found = verify(file, root.pem, FIRST, trust_time=authority, time_limit=None)
    assert found.verified and found.signatures[0].time_stamped
    assert list(faults(file.read_bytes(), FIRST)) == ["time_stamps"]


def test_a_time_stamp_lets_a_signature_outlive_its_certificate(
    saved, unsigned, issue, root, clock, faults, monkeypatch
):
    address, authority = clock
    monkeypatch.setattr(
        "codecheck.audit.signing.signer.unfitness", lambda *_: None
    )  # as if it were five days ago
    key, file = issue("Expired", root, days=(-9, -2)).p12, saved(unsigned)
    assert run("sign", file, "--role", "prepared", "--key", key, "--time-stamp", f"{address}/5").status == 0
    assert faults(file.read_bytes(), FIRST, trust_time=authority) == {}
    assert "valid only from" in faults(file.read_bytes(), FIRST)["signers"]


@pytest.mark.skipif(not SOFTHSM or not shutil.which("softhsm2-util"), reason="needs SoftHSM")
@pytest.mark.parametrize("algorithm", ["ec", "rsa"])
def test_a_token_signs(algorithm, saved, unsigned, issue, root, faults, tmp_path, monkeypatch):
    pkcs11 = pytest.importorskip("pkcs11")
    from pkcs11.util.ec import decode_ec_private_key
    from pkcs11.util.rsa import decode_rsa_private_key
    from pkcs11.util.x509 import decode_x509_certificate

    (tmp_path / "tokens").mkdir()
    (tmp_path / "softhsm.conf").write_text(
        f"directories.tokendir = {tmp_path / 'tokens'}\nlog.level = ERROR\n"
    )
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "softhsm.conf"))
    output_of(
        "softhsm2-util", "--init-token", "--free", "--label", "card", "--pin", "1234", "--so-pin", "5678"
    )
    holder = issue(
        "Card holder", root, key=rsa.generate_private_key(65537, 2048) if algorithm == "rsa" else None
    )
    decode = {"ec": decode_ec_private_key, "rsa": decode_rsa_private_key}[algorithm]
    private = holder.key.private_bytes(Encoding.DER, PrivateFormat.TraditionalOpenSSL, NoEncryption())
    kept = {pkcs11.Attribute.TOKEN: True, pkcs11.Attribute.LABEL: "signing"}
    library = pkcs11.lib(str(SOFTHSM))
    library.reinitialize()  # it reads its configuration once
    with library.get_token(token_label="card").open(rw=True, user_pin="1234") as session:
        session.create_object(decode(private) | kept | {pkcs11.Attribute.SIGN: True})
        session.create_object(decode_x509_certificate(holder.certificate.public_bytes(Encoding.DER)) | kept)

    command = (
        "sign",
        file := saved(unsigned),
        "--role",
        "prepared",
        "--pkcs11",
        SOFTHSM,
        "--token-label",
        "card",
    )
    assert "PinIncorrect" in run(*command, "--key-label", "signing").err
    monkeypatch.setenv("CODECHECK_KEY_PASSWORD", "1234")
    assert run(*command, "--key-label", "absent").status == 2
    done = run(*command, "--key-label", "signing")
    assert done.status == 0, done.err
    assert faults(file.read_bytes(), FIRST) == {}
