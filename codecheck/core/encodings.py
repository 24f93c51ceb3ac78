"""Bytes to text, for the encodings that Windows and Excel save in."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections import Counter

from .errors import InputError, Location

_LINE_END = re.compile(r"\r\r?\n|\r")


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Turn a file's bytes into text, in `encoding` if that is given. Raises InputError.

    Otherwise it is UTF-8 or UTF-16, else CP949 where that gives common Hangul, else Windows-1252.
    """
    return decoded(data, name, encoding)[0]


def decoded(data: bytes, name: str, encoding: str | None = None) -> tuple[str, str]:
    """Give a file's text, with plain line ends, and the encoding that gave it. Raises InputError."""
    for candidate in (encoding,) if encoding else _candidates(data):
        try:
            text = data.decode(candidate)
        except UnicodeError as error:
            if candidate == "utf-8" and isinstance(error, UnicodeDecodeError) and _is_mostly_utf8(data):
                place = Location(name, data.count(b"\n", 0, error.start) + 1)
                message = "this line has a character in another encoding than the file's UTF-8; retype it"
                raise InputError.at(place, message) from None
            continue
        if "\0" not in text and (encoding or _is_plausible(text, candidate)):
            # DOS tools end a file with Ctrl-Z, and macOS parts Hangul syllables into their letters.
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            text = _LINE_END.sub("\n", text) if "\r" in text else text
            return unicodedata.normalize("NFC", text), candidate
    kind = f"{encoding} text" if encoding else "a text file in a known encoding"
    raise InputError.at(Location(name), f"this is not {kind}; save it as UTF-8")


def _candidates(data: bytes) -> tuple[str, ...]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if b"\0" in data[:200]:
        return ("utf-16-le",) if data[1:200:2].count(0) > data[:200:2].count(0) else ("utf-16-be",)
    return ("utf-8",) if data.startswith(codecs.BOM_UTF8) else ("utf-8", "cp949", "cp1252")


def _is_mostly_utf8(data: bytes) -> bool:
    wide = _beyond_ascii(data.decode("utf-8", "replace"))
    return wide.total() > 3 * wide["\ufffd"]


def _is_plausible(text: str, encoding: str) -> bool:
    """Nearly any bytes decode in a code page, so the text must also look like that page's languages."""
    if encoding == "cp1252":
        # Japanese lead bytes come out as ƒ and ‚ before a letter, and other scripts as runs of accents.
        return re.search(r"[^\x00-\x7f\xa0\u2013\u2014]{4}|[ƒ‚].[ƒ‚]", text) is None
    if encoding != "cp949":
        return True
    # An accented Latin letter and its neighbour also decode as CP949, but to a rare syllable
    # that EUC-KR spells out in eight bytes. Other scripts decode to Hanja.
    wide = _beyond_ascii(text)
    rare = sum(count for letter, count in wide.items() if len(letter.encode("euc-kr", "replace")) != 2)
    hanja = sum(count for letter, count in wide.items() if unicodedata.name(letter, "").startswith("CJK"))
    return rare <= wide.total() / 10 and hanja <= wide.total() / 2


def _beyond_ascii(text: str) -> Counter[str]:
    return Counter(re.sub(r"[\x00-\x7f]+", "", text))
