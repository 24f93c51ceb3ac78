"""manifest.json: what a report was made from, and with what.

Stored reports must open in every later release. So keep reading format 1 as it is here, and give a
manifest that an older release would misread a higher number.
"""

from __future__ import annotations

import hashlib
import json
import posixpath
import re
from collections.abc import Collection, Iterable
from typing import Annotated, Final, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from ..model.front_matter import Role

FORMAT: Final = 1
MANIFEST, RESULTS = "manifest.json", "results.json"

# These are printed on the rebuilt pages, so they are given no room for a message.
Word = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9_.+!-]{1,80}$")]
Digest = Annotated[str, StringConstraints(pattern=r"^[0-9a-f]{64}$")]
FileName = Annotated[str, StringConstraints(min_length=1, max_length=1000)]
Points = Annotated[float, Field(ge=-14_400, le=14_400)]


class ReportError(Exception):
    """A PDF is not a sound codecheck report."""


class NewerFormatError(ReportError):
    """It may be sound, but this release cannot tell."""


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, defer_build=True, allow_inf_nan=False)


class Entry(Stored):
    name: FileName
    """An input's path from the model's folder, or a built-in rule set's id."""
    attachment: FileName
    sha256: Digest


class Box(Stored):
    page: int = Field(ge=0)
    corners: tuple[Points, Points, Points, Points]


class Options(Stored):
    language: Literal["en", "ko"]
    units: Literal["si", "us"]
    paper: Literal["A4", "Letter"]
    detail: Literal["governing", "all"]


class Manifest(Stored):
    format: Literal[1]
    model: FileName
    settings: dict[str, str]
    options: Options
    roles: list[Role] = Field(min_length=1, max_length=3)
    signature_boxes: dict[str, Box]
    inputs: list[Entry]
    rule_sets: list[Entry]
    results: Entry
    templates: dict[Word, Digest] = Field(max_length=100)
    altered_rule_sets: list[Word] = Field(max_length=100)
    versions: dict[Word, Word] = Field(max_length=20)
    """Of the program and its numerical libraries. The report prints them."""
    environment: dict[Word, Word] = Field(max_length=40)
    """Whatever else could move a last digit or a letter."""

    @property
    def entries(self) -> list[Entry]:
        """List the attached files: the results, then the inputs, and then the rule sets."""
        return [self.results, *self.inputs, *self.rule_sets]

    def to_bytes(self) -> bytes:
        """Write the manifest as the JSON file that a report carries."""
        return self.model_dump_json(indent=1).encode()


def unused_name(name: str, taken: Collection[str]) -> str:
    """Give `name`, with a number after its stem if it is among those `taken`.

    Letter case does not count, since some file systems do not tell capitals from small letters.
    """
    folded = {each.casefold() for each in taken}
    stem, suffix = posixpath.splitext(name)
    candidates = (name, *(f"{stem}-{number}{suffix}" for number in range(2, len(folded) + 2)))
    return next(each for each in candidates if each.casefold() not in folded)


def attachment_names(inputs: Iterable[str], rule_sets: Iterable[str]) -> list[str]:
    """Give each attachment a safe name of its own, in the order of `Manifest.entries`.

    A viewer saves a file under this name, so it has no folders.
    """
    names = [MANIFEST, RESULTS]
    for name in (*inputs, *(f"{each}.yaml" for each in rule_sets)):
        safe = re.sub(r'[\x00-\x1f<>:"|?*\\]', "_", posixpath.basename(name)).strip(". ")
        names.append(unused_name(safe or "input", names))
    return names[1:]


def sha256(data: bytes) -> str:
    """Give the SHA-256 of some bytes, in hexadecimal."""
    return hashlib.sha256(data).hexdigest()


def text_digest(data: bytes) -> str:
    """Give a text file's SHA-256, the same whichever line endings a checkout gave it."""
    return sha256(data.replace(b"\r\n", b"\n"))


def read_manifest(data: bytes) -> Manifest:
    """Parse manifest.json.

    Raises ReportError if it is damaged, and NewerFormatError if it is of a later format.
    """
    try:
        number = json.loads(data)["format"]
        if isinstance(number, int) and number > FORMAT:
            raise NewerFormatError(
                f"its manifest has format {number}, and this release reads up to {FORMAT}; upgrade codecheck"
            )
        return Manifest.model_validate_json(data)
    except ValidationError as error:
        raise damaged(MANIFEST, error) from None
    except (ValueError, TypeError, KeyError, RecursionError):
        raise ReportError(f"{MANIFEST} is damaged") from None


def damaged(name: str, error: ValidationError) -> ReportError:
    """Make the error that says an attached file is damaged, and names its first fault."""
    first = error.errors()[0]
    return ReportError(f"{name} is damaged ({'.'.join(map(str, first['loc']))[:80]}: {first['msg']})")
