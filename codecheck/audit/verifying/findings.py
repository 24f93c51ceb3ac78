"""What `verify` found."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any, Literal

Subject = Literal["roles", "signers", "unchanged", "hashes", "rule_sets", "results", "pages"]
SUBJECTS: tuple[Subject, ...] = ("roles", "signers", "unchanged", "hashes", "rule_sets", "results", "pages")
"""A report is verified only when each of these has been found in order."""


@dataclass(frozen=True)
class Finding:
    id: Subject | Literal["time_stamps"]
    status: Literal["ok", "fail", "unproved", "note"]
    """`unproved`: the comparison could not be made. A `note` is for the reader to weigh."""
    message: str


@dataclass(frozen=True)
class Signature:
    role: str
    name: str
    """As its certificate has it."""
    issuer: str
    certificate_sha256: str
    trusted: bool
    trial: bool
    time: str | None
    time_stamped: bool
    """Otherwise `time` is the signer's own claim."""


@dataclass(frozen=True)
class Verification:
    findings: tuple[Finding, ...]
    signatures: tuple[Signature, ...]
    verdict: str | None
    """The calculation's, if it was recomputed. A report of a failing design can be verified."""

    @property
    def verified(self) -> bool:
        """Tell whether every subject was found in order, with nothing failed or left unproved."""
        proved = {finding.id for finding in self.findings if finding.status == "ok"}
        return proved >= set(SUBJECTS) and all(each.status in ("ok", "note") for each in self.findings)

    @property
    def trial(self) -> bool:
        """Tell whether any signature was made with a trial key."""
        return any(signature.trial for signature in self.signatures)

    def __bool__(self) -> bool:
        return self.verified

    def to_json(self) -> dict[str, Any]:
        """Give the verification as `codecheck verify --json` prints it."""
        return {
            "format": 1,
            "verified": self.verified,
            "trial": self.trial,
            "verdict": self.verdict,
            "findings": [asdict(finding) for finding in self.findings],
            "signatures": [asdict(signature) for signature in self.signatures],
        }
