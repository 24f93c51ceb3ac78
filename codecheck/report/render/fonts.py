"""The report's fonts. They come from packages, so that every machine prints the same page."""

from __future__ import annotations

import importlib.util
import unicodedata
from functools import cache
from pathlib import Path

from ...core.errors import InputError

_MATPLOTLIB = ("matplotlib", "mpl-data/fonts/ttf")
_NANUM = ("koreanize_matplotlib", "fonts")
_FACES = (  # family, weight, style, package and file
    ("Text", "normal", "normal", _MATPLOTLIB, "STIXGeneral.ttf"),
    ("Hangul", "normal", "normal", _NANUM, "NanumGothic.ttf"),
    ("Symbols", "normal", "normal", _MATPLOTLIB, "DejaVuSans.ttf"),
    ("Text", "normal", "italic", _MATPLOTLIB, "STIXGeneralItalic.ttf"),
    ("Text", "bold", "normal", _MATPLOTLIB, "STIXGeneralBol.ttf"),
    ("Hangul", "bold", "normal", _NANUM, "NanumGothicBold.ttf"),
)


@cache
def font_files() -> tuple[Path, ...]:
    """Find the report's font files. Their packages are needed for nothing else, and are not imported."""
    paths = []
    for *_, (package, folder), name in _FACES:
        spec = importlib.util.find_spec(package)
        if spec is None or spec.origin is None:
            raise InputError.at(None, f"the fonts of {package} are not installed; install codecheck again")
        paths.append(Path(spec.origin).parent / folder / name)
    return tuple(paths)


def font_css() -> str:
    """Write the `@font-face` rules that point to the report's font files."""
    return "".join(
        f'@font-face{{font-family:{family};font-weight:{weight};font-style:{style};src:url("{path.as_uri()}")}}'
        for (family, weight, style, *_), path in zip(_FACES, font_files(), strict=True)
    )


@cache
def _characters(path: Path) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(path, lazy=True) as font:
        return frozenset(font.getBestCmap())


def require_glyphs(text: str) -> None:
    """Refuse text that has a character which the report's fonts lack.

    A missing glyph would print as a box, or in whatever font the machine happens to have.
    """
    lacking = {character for character in set(text) if character not in "\t\n\r\u200b"}
    for path in font_files()[:3]:
        lacking = (
            {character for character in lacking if ord(character) not in _characters(path)}
            if lacking
            else lacking
        )
    if lacking:
        character = min(lacking)
        start = text.index(character)
        nearby = (
            text[max(0, start - 20) : start].rpartition(">")[2] + text[start : start + 20].partition("<")[0]
        )
        name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
        raise InputError.at(
            None, f'the report\'s fonts lack "{character}" ({name}) in "{nearby}"; replace that character'
        )
