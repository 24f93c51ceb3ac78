"""What a report was made from, as it prints it."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..core.files import Files


@dataclass(frozen=True)
class Fingerprint:
    kind: Literal["input", "rule_set", "template"]
    name: str
    sha256: str


@dataclass(frozen=True)
class Provenance:
    files: Sequence[Fingerprint] = ()
    versions: Mapping[str, str] = field(default_factory=dict)
    altered_rule_sets: Sequence[str] = ()
    """Ids of built-in rule sets whose name a different rule set uses here."""


@dataclass(frozen=True)
class Maker:
    """What a report prints about the program that made it. A rebuilt report repeats the original's."""

    versions: Mapping[str, str]
    templates: Mapping[str, str]
    altered_rule_sets: list[str]


def provenance_of(files: Files, maker: Maker) -> Provenance:
    """Fingerprint every file that has been read so far."""
    read: list[tuple[Literal["input", "rule_set"], str, bytes]] = [
        ("input", name, data) for name, data in sorted(files.read_inputs.items())
    ]
    read += [("rule_set", f"{name}.yaml", data) for name, data in sorted(files.read_rules.items())]
    prints = [Fingerprint(kind, name, hashlib.sha256(data).hexdigest()) for kind, name, data in read]
    prints += [Fingerprint("template", name, digest) for name, digest in maker.templates.items()]
    return Provenance(prints, maker.versions, maker.altered_rule_sets)
