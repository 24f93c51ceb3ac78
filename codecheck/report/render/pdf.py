"""HTML to a PDF/A-3 file, the same for the same input, fetching nothing."""

from __future__ import annotations

import contextlib
import datetime
import gc
import io
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...core.errors import InputError
from .fonts import font_css, font_files, require_glyphs

_NO_PANGO = (
    "a PDF needs the Pango library, which was not found. Debian or Ubuntu: apt install libpango-1.0-0 "
    "libpangoft2-1.0-0 libharfbuzz-subset0. macOS: brew install pango. Windows: install MSYS2, then "
    "pacman -S mingw-w64-x86_64-pango. Until then, write the report as .html"
)
_UNDATED = datetime.date(2000, 1, 1)
_SIGNATURE = "sig-"
_POINTS_PER_PIXEL = 0.75


@dataclass(frozen=True)
class SignatureBox:
    page: int
    corners: tuple[float, float, float, float]
    """Left, bottom, right and top, in PDF points."""


@dataclass(frozen=True)
class Pdf:
    data: bytes
    signature_boxes: dict[str, SignatureBox]
    """By role."""


def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice when Pango is absent
            import weasyprint
    except OSError:
        raise InputError.at(None, _NO_PANGO) from None
    return weasyprint


def lay_out(html: str) -> Any:
    """Lay `html` out as WeasyPrint's pages, in the report's fonts: Text, Hangul and Symbols.

    Nothing is loaded but those fonts and `data:` URLs.
    """
    weasyprint = _weasyprint()
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher

    require_glyphs(html)
    fonts = {path.as_uri() for path in font_files()}

    class Offline(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts and not url.startswith("data:"):
                raise ValueError(f"a report may not load {url}")
            return super().fetch(url, headers)

    configuration = FontConfiguration()
    sheet = weasyprint.CSS(string=font_css(), font_config=configuration, url_fetcher=Offline())
    page = weasyprint.HTML(string=html, url_fetcher=Offline())
    with _rare_collections():
        return page.render(font_config=configuration, stylesheets=[sheet], pdf_variant="pdf/a-3b")


def render_pdf(
    html: str,
    attachments: Mapping[str, bytes]
    | Callable[[Mapping[str, SignatureBox]], Mapping[str, bytes]]
    | None = None,
    date: datetime.date | None = None,
) -> Pdf:
    """Write HTML as a PDF/A-3 file with its attachments, and find where its signature boxes lie.

    `attachments` may be a function of the signature boxes, which are known only after layout.
    """
    document = lay_out(html)
    boxes = _signature_boxes(document)
    moment = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    files = [
        _weasyprint().Attachment(
            file_obj=io.BytesIO(data),
            name=name,
            created=moment,
            modified=moment,
            relationship="Data" if name.endswith(".json") else "Source",
        )
        for name, data in (attachments(boxes) if callable(attachments) else attachments or {}).items()
    ]
    with _fixed_font_dates():
        data = document.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
    return Pdf(data, boxes)


def _signature_boxes(document: Any) -> dict[str, SignatureBox]:
    boxes = {}
    for number, page in enumerate(document.pages):
        for anchor, (left, top, right, bottom) in page.anchors.items():
            if anchor.startswith(_SIGNATURE):
                a, b, c, d = (
                    v * _POINTS_PER_PIXEL for v in (left, page.height - bottom, right, page.height - top)
                )
                boxes[anchor.removeprefix(_SIGNATURE)] = SignatureBox(number, (a, b, c, d))
    return boxes


@contextlib.contextmanager
def _rare_collections() -> Iterator[None]:
    """Layout makes millions of long-lived boxes, on which the collector would waste time."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 30, 100)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Without HarfBuzz's subsetter, fontTools stamps each font with the time unless told otherwise."""
    was_set = "SOURCE_DATE_EPOCH" in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", "946684800")
    try:
        yield
    finally:
        if not was_set:
            del os.environ["SOURCE_DATE_EPOCH"]
