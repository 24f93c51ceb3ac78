"""Whether two PDFs show the same thing.

Extracted text proves little: a white box, a note or a redrawn digit changes what a reader sees and
leaves the text alone. So the two files' objects are walked side by side, and whatever one has and the
other lacks is a difference. The exceptions are listed here: attachments, which have their own check;
what signing adds; and how a font's glyphs are packed, which depends on the machine's subsetter.
"""

from __future__ import annotations

import io
import itertools
from collections.abc import Iterator, Mapping
from typing import Any

from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, NameObject, StreamObject

from ...core.errors import quoted
from ..manifest import Box
from ..stored import open_pdf, parsing
from .drawing import same_drawing

_CHECKED_APART = {"/Pages", "/Names", "/AF", "/AcroForm", "/Metadata"}
_ADDED_BY_SIGNING = {"/Perms", "/Extensions", "/Version"}
_WIDGET_KEYS = {"/Type", "/Subtype", "/FT", "/T", "/F", "/Rect", "/P", "/AP", "/V"}
_PRINTED_AND_LOCKED = 4 | 128
_TABLES_THAT_DRAW_NOTHING = {
    *("TSI0", "TSI1", "TSI2", "TSI3", "TSI5"),
    *("GlyphOrder", "head", "hhea", "maxp", "name", "post", "OS/2", "cmap", "loca", "gasp", "kern"),
    *("GDEF", "FFTM", "MATH", "vhea", "vmtx", "hdmx", "VDMX", "LTSH", "PCLT", "DSIG", "BASE", "JSTF"),
}
_PLACE = 0.1
"""In points: how far a link or a signature's box may lie from its twin."""


def first_difference(found: bytes, expected: bytes, boxes: Mapping[str, Box]) -> str | None:
    """Say how the PDF `found` first differs from `expected`, or give None if it does not.

    Signatures may lie only in `boxes`.
    """
    with parsing():
        return next(_differences(open_pdf(found), open_pdf(expected), boxes), None)


def _differences(found: Any, expected: Any, boxes: Mapping[str, Box]) -> Iterator[str]:
    if len(found.pages) != len(expected.pages):
        yield f"there are {len(found.pages)} pages where {len(expected.pages)} are expected"
        return
    walk = _Walk(found, expected)
    pairs = list(enumerate(zip(found.pages, expected.pages, strict=True), start=1))
    for number, (ours, theirs) in pairs:
        if not walk.same(ours.get("/Contents"), theirs.get("/Contents"), "/Contents"):
            yield f"page {number} {_reading(ours, theirs)}"
    for number, (ours, theirs) in pairs:
        if not walk.same(_annotations(ours, False), _annotations(theirs, False)):
            yield f"page {number} has other annotations"
        if not all(_in_its_box(widget, number - 1, boxes) for widget in _annotations(ours, True)):
            yield f"page {number} has a form field or a stamp outside the signature boxes"
        fields = {widget["/T"]: widget for widget in _annotations(ours, True)}
        for widget in _annotations(theirs, True):
            if "/V" in widget and not walk.same(fields.get(widget["/T"]), widget):
                yield f"the {widget['/T']} signature or its stamp differs"
        if key := walk.differing_key(ours, theirs, {"/Parent", "/Contents", "/Annots"}):
            yield f"page {number} differs in its {'fonts or pictures' if key == '/Resources' else key}"
    yield from _document_differences(found, expected, walk)


def _document_differences(found: Any, expected: Any, walk: _Walk) -> Iterator[str]:
    ours, theirs = found.root_object, expected.root_object
    if _titles(found) != _titles(expected):
        yield "the document's title differs"
    form = _part(ours, "/AcroForm")
    widgets = {each.indirect_reference.idnum for page in found.pages for each in _annotations(page, True)}
    if set(form) - {"/Fields", "/SigFlags"} or (form and {each.idnum for each in form["/Fields"]} != widgets):
        yield "the document has a form besides its signatures"
    added = _ADDED_BY_SIGNING - (theirs.keys() & {"/Perms"})
    key = (
        walk.differing_key(ours, theirs, _CHECKED_APART | added)
        or walk.differing_key(ours["/Pages"], theirs["/Pages"], set())
        or walk.differing_key(_part(ours, "/Names"), _part(theirs, "/Names"), {"/EmbeddedFiles"})
    )
    if key:
        yield f"the document differs in its {key}"


def _part(holder: Any, key: str) -> Any:
    return holder.get(key, DictionaryObject()).get_object()


def _titles(reader: Any) -> tuple[Any, Any]:
    """A viewer shows either."""
    xmp, info = reader.xmp_metadata, reader.metadata
    return info and info.title, xmp and sorted(set((xmp.dc_title or {}).values()))


def _annotations(page: Any, widgets: bool) -> ArrayObject:
    every = [each.get_object() for each in page["/Annots"]] if "/Annots" in page else []
    return ArrayObject(each for each in every if (each.get("/Subtype") == "/Widget") == widgets)


def _in_its_box(widget: Any, page: int, boxes: Mapping[str, Box]) -> bool:
    """A stamp is clipped to its rectangle, so one that keeps to its box can hide nothing."""
    box = boxes.get(widget.get("/T"))
    return (
        box is not None
        and box.page == page
        and set(widget) <= _WIDGET_KEYS
        and widget.get("/FT") == "/Sig"
        and widget.get("/F") == _PRINTED_AND_LOCKED
        and len(widget["/Rect"]) == len(box.corners)
        and all(abs(a - b) <= _PLACE for a, b in zip(widget["/Rect"], box.corners, strict=True))
    )


def _reading(found: Any, expected: Any) -> str:
    lines = (
        [" ".join(line.split()) for line in page.extract_text().splitlines()] for page in (found, expected)
    )
    for ours, theirs in itertools.zip_longest(*lines, fillvalue=""):
        if ours != theirs:
            return f"reads {quoted(ours)} where {quoted(theirs)} is expected"
    return "has the expected text, but is drawn differently"


class _Walk:
    """Follows only what the expected file has too, so a stranger's file cannot lead it far."""

    def __init__(self, found: Any, expected: Any) -> None:
        pages = zip(found.pages, expected.pages, strict=True)
        self.pages = {b.indirect_reference.idnum: a.indirect_reference.idnum for a, b in pages}
        self.seen: set[tuple[int, int, str]] = set()

    def differing_key(self, a: Any, b: Any, apart: set[str]) -> str | None:
        keys = sorted((a.keys() | b.keys()) - apart)
        return next((key for key in keys if not self.same(a.get(key), b.get(key), key)), None)

    def same(self, first: Any, second: Any, name: str = "") -> bool:
        pending = [(first, second, name)]  # not recursive: bookmarks are a linked list
        while pending:
            a, b, key = pending.pop()
            if isinstance(a, IndirectObject) and isinstance(b, IndirectObject):
                if b.idnum in self.pages:
                    if a.idnum != self.pages[b.idnum]:
                        return False
                    continue
                if (a.idnum, b.idnum, key) in self.seen:
                    continue
                self.seen.add((a.idnum, b.idnum, key))
            a, b = (each.get_object() if isinstance(each, IndirectObject) else each for each in (a, b))
            if isinstance(a, DictionaryObject) and isinstance(b, DictionaryObject):
                packing = {"/Length", "/Length1"}
                if a.keys() - packing != b.keys() - packing or not _same_stream(a, b, key):
                    return False
                pending += [(a.get(each), b.get(each), each) for each in b.keys() - packing]
            elif isinstance(a, ArrayObject) and isinstance(b, ArrayObject) and len(a) == len(b):
                pending += [(x, y, key) for x, y in zip(a, b, strict=True)]
            elif not _same_scalar(a, b, key):
                return False
        return True


def _same_scalar(a: Any, b: Any, key: str) -> bool:
    if isinstance(a, int | float) and isinstance(b, int | float):
        return abs(a - b) <= (_PLACE if key in ("/Rect", "/Dest", "/Names", "/BBox") else 1e-5)
    return isinstance(a, NameObject) == isinstance(b, NameObject) and bool(a == b)


def _same_stream(a: Any, b: Any, key: str) -> bool:
    if not isinstance(a, StreamObject) or not isinstance(b, StreamObject):
        return isinstance(a, StreamObject) == isinstance(b, StreamObject)
    if a.get("/Filter") != b.get("/Filter"):
        return False
    ours, theirs = a.get_data(), b.get_data()
    if ours == theirs:
        return True
    if key == "/FontFile2":
        return _same_glyphs(ours, theirs)
    return (key == "/Contents" or b.get("/Subtype") == "/Form") and same_drawing(ours, theirs)


def _same_glyphs(found: bytes, expected: bytes) -> bool:
    from fontTools.ttLib import TTFont

    ours, theirs = (TTFont(io.BytesIO(data), lazy=True) for data in (found, expected))
    others = {*ours.keys(), *theirs.keys()} - _TABLES_THAT_DRAW_NOTHING - {"glyf", "hmtx"}
    if ours["head"].unitsPerEm != theirs["head"].unitsPerEm or any(
        tag not in ours or tag not in theirs or ours.reader[tag] != theirs.reader[tag] for tag in others
    ):
        return False
    return _outlines(ours) == _outlines(theirs)


def _outlines(font: Any) -> dict[int, Any]:
    """Each glyph that draws something, by number, with its hints and its side bearing."""
    table, outlines = font["glyf"], {}
    for number, name in enumerate(font.getGlyphOrder()):
        glyph = table[name]
        if glyph.numberOfContours:
            points, ends, flags = glyph.getCoordinates(table)
            hints = glyph.program.getBytecode() if hasattr(glyph, "program") else b""
            on_curve = [flag & 1 for flag in flags]
            outlines[number] = (list(points), ends, on_curve, hints, glyph.xMin - font["hmtx"][name][1])
    return outlines
