"""Signing keys: in a PKCS#12 file, on a token, or made for a trial."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...core.errors import InputError, Location
from ...core.files import read_file
from ...core.writing import write_file

TRIAL = "TRIAL KEY"
_TRIAL_DAYS = 90
_KEY_BYTES = 1_000_000


@dataclass(frozen=True)
class Token:
    """A key on a PKCS#11 device."""

    module: Path
    """The vendor's library."""
    key_label: str
    """Of the key, and of its certificate."""
    token_label: str | None = None
    """Needed when several tokens are plugged in."""


def name_of(name: Any) -> str:
    """Give a certificate's subject or issuer as a person would say it."""
    common = name.native.get("common_name") or name.human_friendly
    return " ".join(common) if isinstance(common, list) else str(common)


def is_trial(certificate: Any) -> bool:
    """Tell whether a certificate's subject or issuer bears the mark of a trial key."""
    return any(TRIAL in name.human_friendly for name in (certificate.subject, certificate.issuer))


def unfitness(certificate: Any, moment: datetime.datetime) -> str | None:
    """Say why a certificate cannot sign at that moment, whoever issued it, or give None if it can."""
    start, end = certificate.not_valid_before, certificate.not_valid_after
    if not start <= moment <= end:
        return f"the certificate is valid only from {start:%Y-%m-%d} to {end:%Y-%m-%d}"
    usage = certificate.key_usage_value
    if usage is None or "non_repudiation" not in usage.native:
        return "the certificate is not meant for signing documents (it lacks the nonRepudiation usage)"
    return None


def read_certificates(paths: Iterable[Path]) -> list[bytes]:
    """Read every certificate in some PEM or DER files, and give each as DER. Raises InputError."""
    from cryptography import x509
    from cryptography.hazmat.primitives.serialization import Encoding

    found = []
    for path in paths:
        data = read_file(path, limit=_KEY_BYTES)
        try:
            is_pem = b"-----BEGIN" in data
            found += (
                x509.load_pem_x509_certificates(data) if is_pem else [x509.load_der_x509_certificate(data)]
            )
        except ValueError:
            message = "this is not a certificate; give the signer's or the authority's, as PEM or DER"
            raise InputError.at(Location(str(path)), message) from None
    return [certificate.public_bytes(Encoding.DER) for certificate in found]


@contextmanager
def opened(key: Path | Token, password: str) -> Iterator[Any]:
    """Open a PKCS#12 file or a token, and give pyHanko's signer for its key. Raises InputError."""
    if isinstance(key, Token):
        with _on_token(key, password) as signer:
            yield signer
        return
    from pyhanko.sign.signers import SimpleSigner

    data = read_file(key, limit=_KEY_BYTES)
    try:
        signer = SimpleSigner.load_pkcs12_data(data, (), password.encode() or None)
    except (ValueError, TypeError, AttributeError):
        message = "the password is wrong, or this is not a PKCS#12 file with a key and its certificate"
        raise InputError.at(Location(str(key)), message) from None
    yield signer


@contextmanager
def _on_token(token: Token, pin: str) -> Iterator[Any]:
    try:
        from pkcs11 import PKCS11Error
        from pyhanko.config.pkcs11 import TokenCriteria
        from pyhanko.sign.pkcs11 import PKCS11Signer, open_pkcs11_session
    except ImportError:
        message = "a token needs python-pkcs11; in codecheck's checkout, run pip install '.[token]'"
        raise InputError.at(None, message) from None
    criteria = TokenCriteria(label=token.token_label) if token.token_label else None
    try:
        with open_pkcs11_session(str(token.module), token_criteria=criteria, user_pin=pin) as session:
            signer = PKCS11Signer(session, cert_label=token.key_label, other_certs_to_pull=None)
            certificate: Any = signer.signing_cert
            # Many tokens can sign a digest with ECDSA, and cannot compute the digest.
            signer.use_raw_mechanism = certificate.public_key.algorithm == "ec"
            yield signer
    except PKCS11Error as error:
        message = (
            f"the token cannot sign ({str(error) or type(error).__name__}); check the PIN and the labels"
        )
        raise InputError.at(Location(str(token.module)), message) from None


def write_trial_key(path: Path, password: str, name: str = "") -> Path:
    """Write a self-signed key that says it is for trials, and return the path of its certificate."""
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import rsa
    from cryptography.hazmat.primitives.serialization import pkcs12

    if path.suffix.lower() not in (".p12", ".pfx"):
        raise InputError.at(Location(str(path)), "a key file's name must end in .p12 or .pfx")
    public = path.with_suffix(".pem")
    for file in (path, public):
        if file.exists():
            raise InputError.at(Location(str(file)), "this file exists; remove it, or choose another name")
    try:
        common = x509.NameAttribute(x509.NameOID.COMMON_NAME, f"{name} ({TRIAL})" if name else TRIAL)
    except ValueError:
        raise InputError.at(
            Location("--name"), "this name is too long for a certificate; shorten it"
        ) from None
    subject = x509.Name([x509.NameAttribute(x509.NameOID.ORGANIZATION_NAME, "Not for real reports"), common])
    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.UTC)
    start, end = now - datetime.timedelta(hours=1), now + datetime.timedelta(days=_TRIAL_DAYS)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number(), start, end)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(True, True, *[False] * 7), critical=True)  # signature, non-repudiation
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    lock = (
        serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    )
    write_file(path, pkcs12.serialize_key_and_certificates(TRIAL.encode(), key, certificate, None, lock))
    path.chmod(0o600)
    write_file(public, certificate.public_bytes(serialization.Encoding.PEM))
    return public
