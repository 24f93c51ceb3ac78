"""Pages edited before signing: the signatures are sound, and only the rebuilt pages can tell."""

import io

import pytest
from fontTools.ttLib import TTFont
from hypothesis import given
from hypothesis import strategies as st
from pypdf.annotations import FreeText
from pypdf.generic import ArrayObject, FloatObject, NameObject, NumberObject

import codecheck
from codecheck.audit.stored import open_report
from codecheck.audit.verifying.drawing import same_drawing
from codecheck.audit.verifying.pages import first_difference
from codecheck.report.render.pdf import render_pdf


def redraw(change):
    def edit(writer):
        contents = writer.pages[0]["/Contents"]
        contents.set_data(change(contents.get_data()))

    return edit


def swap_glyphs(writer):
    for font in writer.pages[0]["/Resources"]["/Font"].values():
        file = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
        face, stream = TTFont(io.BytesIO(file.get_data())), io.BytesIO()
        glyphs = face["glyf"]
        a, b, *_ = (name for name in face.getGlyphOrder()[1:] if glyphs[name].numberOfContours > 0)
        glyphs[a], glyphs[b] = glyphs[b], glyphs[a]
        face.save(stream)
        file.set_data(stream.getvalue())
        return


def swap_pages(writer):
    kids = writer.root_object["/Pages"]["/Kids"]
    kids[0], kids[-1] = kids[-1], kids[0]


def crop(writer):
    writer.pages[0][NameObject("/CropBox")] = ArrayObject(map(NumberObject, (0, 0, 300, 300)))


def make_transparent(writer):
    for state in writer.pages[0]["/Resources"]["/ExtGState"].values():
        state[NameObject("/ca")] = FloatObject(0)


WHITE_BOX = redraw(lambda data: data + b"\n1 g 0 300 600 99 re f")
EDITS = {
    "white box": (WHITE_BOX, "page 1 has the expected text, but is drawn differently"),
    "other letters": (redraw(lambda data: data.replace(b"<0044>", b"<0045>")), "page 1 reads"),
    "note": (lambda w: w.add_annotation(0, FreeText(text="Pass", rect=(0, 0, 99, 99))), "other annotations"),
    "redrawn glyphs": (swap_glyphs, "fonts or pictures"),
    "transparent ink": (make_transparent, "fonts or pictures"),
    "cropped": (crop, "/CropBox"),
    "reordered": (swap_pages, "page 1 reads"),
    "action on opening": (
        lambda writer: writer.root_object.update({NameObject("/OpenAction"): ArrayObject()}),
        "/OpenAction",
    ),
    "bookmark": (lambda writer: writer.add_outline_item(title="All is well", page_number=0), "/Outlines"),
}


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_is_found(unsigned, edited, name):
    edit, message = EDITS[name]
    assert message in first_difference(edited(unsigned, edit), unsigned, {})


def test_saving_again_is_no_edit(unsigned, edited):
    again = edited(unsigned, lambda writer: None)
    assert again != unsigned and first_difference(again, unsigned, {}) is None


def test_pages_edited_before_signing_fail_and_nothing_else_does(faults, unsigned, edited, signing):
    assert list(faults(signing(edited(unsigned, WHITE_BOX)), ["prepared"])) == ["pages"]


def test_a_stamp_cannot_be_laid_over_the_verdict(faults, unsigned, repacked, signing):
    def move(files, manifest):
        manifest["signature_boxes"]["prepared"]["corners"] = [100.0, 300.0, 500.0, 500.0]

    found = faults(signing(repacked(unsigned, move)), ["prepared"])
    assert list(found) == ["pages"] and "outside the signature boxes" in found["pages"]


def test_the_other_font_subsetter_gives_the_same_pages(monkeypatch):
    fonts = pytest.importorskip("weasyprint.pdf.fonts")
    if not fonts.harfbuzz_subset:
        pytest.skip("libharfbuzz-subset is not installed, so there is one subsetter")
    html = '<title>T</title><p style="font-family: Text, Hangul, Symbols">Pass 1.25 é 구조 ☑ <i>φ</i>'
    usual = render_pdf(html).data
    monkeypatch.setattr(fonts, "harfbuzz_subset", None)
    other = render_pdf(html).data
    assert usual != other and first_difference(other, usual, {}) is None


def test_the_same_inputs_give_the_same_file(unsigned, project):
    assert (
        codecheck.write_report(codecheck.check(project), project.with_suffix(".pdf")).read_bytes() == unsigned
    )
    assert sorted(open_report(unsigned).attachments) == [
        "manifest.json",
        "office.yaml",
        "project.yaml",
        "results.json",
    ]


@pytest.mark.parametrize(
    ("found", "same"),
    [
        (b"1 0 0 1 10.05 20 Tm /A 9 Tf [<0014>-7<0011>] TJ", True),
        (b"1 0 0 1 11 20 Tm /A 9 Tf [<0014>-8<0011>] TJ", False),
        (b"1.05 0 0 1 10 20 Tm /A 9 Tf [<0014>-8<0011>] TJ", False),
        (b"1 0 0 1 10 20 Tm /A 9 Tf [<0015>-8<0011>] TJ", False),
        (b"1 0 0 1 10 20 Tm /A 9 Tf [<0014>500<0011>] TJ", False),
        (b"1 0 0 1 10 20 Tm /A 9 Tf %[<0014>-8<0011>] TJ", False),
        (b"1 0 0 1 nan 20 Tm /A 9 Tf [<0014>-8<0011>] TJ", False),
    ],
)
def test_only_positions_may_differ_and_only_by_rounding(found, same):
    assert same_drawing(found, b"1 0 0 1 10 20 Tm /A 9 Tf [<0014>-8<0011>] TJ") == same


@given(st.binary(max_size=60), st.binary(max_size=60))
def test_any_bytes_can_be_compared(a, b):
    assert (
        same_drawing(a, a) and not same_drawing(a + b" f", a + b" S") and same_drawing(a, b) in (True, False)
    )
