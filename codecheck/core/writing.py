"""Writing a file so that a failure or Ctrl-C never leaves half of one."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from .errors import InputError, Location
from .files import read_file


def is_among(path: Path, others: Iterable[Path]) -> bool:
    """Tell whether writing to `path` would replace one of `others`, under any name."""
    return path.exists() and any(other.exists() and path.samefile(other) for other in others)


def is_signed(pdf: bytes) -> bool:
    """Tell whether a PDF has the byte range that marks a signature. The signature is not checked."""
    return b"/ByteRange" in pdf


def require_replaceable(file: Path, inputs: Iterable[Path], overwrite: bool) -> None:
    """Refuse to write over an input, or over a signed PDF unless asked to."""
    if not file.is_file():
        return
    if is_among(file, inputs):
        raise InputError.at(Location(str(file)), "this is one of the model's inputs; choose another name")
    if not overwrite and is_signed(read_file(file, limit=2**40)):
        raise InputError.at(
            Location(str(file)), "this PDF is signed; choose another name, or add --overwrite"
        )


def write_file(path: Path, data: bytes) -> None:
    """Write a file whole or not at all, making its folder if need be. Raises InputError."""
    temporary = path.parent / f".codecheck-{secrets.token_hex(6)}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with temporary.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        message = f"cannot write ({error.strerror}); close the file in other programs, or choose another path"
        raise InputError.at(Location(str(path)), message) from None
