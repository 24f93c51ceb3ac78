"""The visible part of a signature."""

from __future__ import annotations

import datetime
import unicodedata
from dataclasses import dataclass

from markupsafe import Markup

from ...core.errors import InputError
from ...core.text import Language, Text
from ..wording import Wording
from .fonts import require_glyphs
from .pdf import render_pdf

_SIGNED = Text("{role}: signed digitally", "{role}: 전자서명")
_TRIAL = Text("TRIAL KEY: not for real use", "시험용 키(TRIAL KEY): 실사용 불가")
_VERDICTS = {
    "fail": Text("The verdict is Fail", "판정: N.G (불만족)"),
    "incomplete": Text("The verdict is Incomplete", "판정: 미완료"),
}
_WIDTH, _HEIGHT = 153, 73
"""In points. A stamp is drawn at this size, and scaled to its box."""
_LONGEST_NAME = 64
_PAGE = Markup(
    '<html lang="{language}"><style>@page {{ size: {width}pt {height}pt; margin: 0 }}'
    "body {{ margin: 0; font: {size}pt/1.2 Text, Hangul, Symbols; color: #1f3d5c; text-align: center }}"
    "div {{ display: table-cell; vertical-align: middle; width: {width}pt; height: {inside}pt }}"
    "p {{ margin: 0 3pt; overflow-wrap: anywhere }} b {{ font-size: {name_size}em }}"
    ".warning {{ color: #b3261e }}"
    "</style><div><p>{signed}</p><p><b>{name}</b></p><p>{time}</p>{warnings}</div></html>"
)


@dataclass(frozen=True)
class Stamp:
    role: str
    name: str
    time: datetime.datetime
    verdict: str
    trial: bool


def stamp_pdf(stamp: Stamp, language: Language, width: float, height: float) -> bytes:
    """Draw a signature's role, name, time and warnings as a PDF of one page, of that size in points."""
    wording = Wording(language)
    name = "".join(map(_drawable, unicodedata.normalize("NFC", stamp.name)[:_LONGEST_NAME]))
    warnings = [text(language) for text in (_VERDICTS.get(stamp.verdict), stamp.trial and _TRIAL) if text]
    breadth = sum(1 + (unicodedata.east_asian_width(character) == "W") for character in name)
    html = _PAGE.format(
        language=language,
        width=width,
        height=height,
        inside=height - 1,
        size=7.5 * min(width / _WIDTH, height / _HEIGHT),
        name_size=1.5 if breadth <= 22 else 1 if breadth <= 60 else 0.7,
        signed=_SIGNED.format(role=wording.label(stamp.role))(language),
        name=name,
        time=f"{stamp.time:%Y-%m-%d %H:%M %z}",
        warnings=Markup().join(Markup('<p class="warning">{}</p>').format(text) for text in warnings),
    )
    return render_pdf(str(html)).data


def _drawable(character: str) -> str:
    """A signer cannot change a certificate's name, so a rare character must not stop the signing."""
    try:
        require_glyphs(character)
    except InputError:
        return f"[U+{ord(character):04X}]"
    return character if character.isprintable() else " "
