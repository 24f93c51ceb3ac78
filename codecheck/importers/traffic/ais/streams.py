"""Large text files, plain or compressed, as pieces of UTF-8 that end with a line."""

from __future__ import annotations

import bz2
import codecs
import gzip
import hashlib
import importlib
import lzma
import sys
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from ....core.errors import InputError, Location
from ....core.files import read_file

PIECE_BYTES = 30_000_000
LINE_BYTES = 100_000
INSTALL = 'in the checkout, run: pip install ".[ais]"'


class Download:
    """One file. Its format is told from its first bytes, whatever its name."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            read_file(path)  # raises, with the nearest name
        self.path = path
        self.size = path.stat().st_size
        self.position = 0
        self.sha256 = ""
        """Known once every piece has been taken."""

    def pieces(self) -> Iterator[tuple[str, bool, bytes]]:
        """Yield each piece, after the name of its text and whether it is the first piece of that text."""
        with self._opened() as raw:
            for name, stream in _texts(raw, str(self.path)):
                is_first = True
                for piece in _whole_lines(_as_utf8(stream), name):
                    self.position = raw.tell()
                    yield name, is_first, piece
                    is_first = False
                if is_first:
                    raise InputError.at(Location(name), "this file is empty; download it again")
            raw.seek(0)
            self.sha256 = hashlib.file_digest(raw, "sha256").hexdigest()

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        try:
            with self.path.open("rb") as stream:
                yield stream
        except Exception as error:
            damage = (
                OSError,
                EOFError,
                RuntimeError,
                UnicodeError,
                zlib.error,
                lzma.LZMAError,
                zipfile.BadZipFile,
            )
            if not isinstance(error, damage) and type(error).__name__ != "ZstdError":
                raise
            message = (
                f"cannot read this file ({error}); check its permissions, or download or unpack it again"
            )
            raise InputError.at(Location(str(self.path)), message) from None


def _texts(raw: IO[bytes], name: str) -> Iterator[tuple[str, Any]]:
    magic = raw.read(6)
    raw.seek(0)
    if magic.startswith(b"PK"):
        archive = zipfile.ZipFile(raw)
        names = [n for n in archive.namelist() if not n.startswith("__MACOSX/")]
        tables = [n for n in names if n.lower().endswith((".csv", ".tsv"))]
        tables = tables or [n for n in names if n.lower().endswith(".txt")]
        if not tables:
            raise InputError.at(
                Location(name), "there is no CSV file in this archive or workbook; save it as CSV"
            )
        for member in sorted(tables):
            yield f"{name}[{member}]", archive.open(member)
    elif magic.startswith((b"Rar!", b"7z\xbc\xaf", b"PAR1", b"\xd0\xcf\x11\xe0")):
        raise InputError.at(
            Location(name), "RAR, 7z, Parquet and xls are not read; unpack or save this as CSV"
        )
    elif magic.startswith(b"\x28\xb5\x2f\xfd"):
        yield name, _zstd(name).open(raw)
    else:
        openers: dict[bytes, Any] = {b"\x1f\x8b": gzip, b"BZh": bz2, b"\xfd7zXZ": lzma}
        yield name, next((m.open(raw) for mark, m in openers.items() if magic.startswith(mark)), raw)


def _zstd(name: str) -> Any:
    # DuckDB has its own, but takes a file that is cut short for a whole one.
    try:
        return importlib.import_module(
            "compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd"
        )
    except ImportError:
        raise InputError.at(Location(name), f"reading .zst needs backports.zstd; {INSTALL}") from None


def _as_utf8(stream: IO[bytes]) -> Iterator[bytes]:
    """Other 8-bit encodings pass unchanged: they differ only in names, which are not read."""
    block = stream.read(max(PIECE_BYTES, 200))
    encoding = None
    if block.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif block[:200].count(0) > 20:
        encoding = "utf-16-le" if block[1:200:2].count(0) > block[:200:2].count(0) else "utf-16-be"
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    while block:
        yield decoder.decode(block).encode() if decoder else block
        block = stream.read(PIECE_BYTES)


def _whole_lines(blocks: Iterator[bytes], name: str) -> Iterator[bytes]:
    rest = b""
    for block in blocks:
        # A carriage return at the very end may have its line feed in the next block.
        end = max(block.rfind(b"\n"), block.rfind(b"\r", max(len(block) - LINE_BYTES, 0), -1)) + 1
        text, rest = (rest + memoryview(block)[:end], block[end:]) if end else (b"", rest + block)
        if len(rest) > LINE_BYTES:
            raise InputError.at(Location(name), "this is not a table of AIS reports: a line is over 100 kB")
        if text:
            yield _with_line_feeds(text)
    if rest.strip():
        yield _with_line_feeds(rest + b"\n")


def _with_line_feeds(text: bytes) -> bytes:
    if b"\r" not in text:
        return text
    return (
        text.replace(b"\r", b"")
        if text.find(b"\n", 0, -1) >= 0
        else text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    )
