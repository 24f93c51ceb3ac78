import http.server
import io
import re
import subprocess
import sys
import threading
from statistics import NormalDist

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader
from pytest import approx
from readback import value_of_html
from support import EXAMPLES, INCHEON, check, run, write_model, write_rules

from codecheck import InputError, write_report
from codecheck.engine.trace import Tracer
from codecheck.formula.syntax import names_in
from codecheck.formula.typesetting import as_html
from codecheck.report.wording import labels
from codecheck.units.symbols import ONE

RULES = """
inputs:
  DWT: {from: parameters.DWT, unit: t, title: Deadweight}
  V: {from: parameters.V, unit: m/s, default: 5 m/s, assumption: Ships travel at 5 m/s.}
  H: {from: bridge.piers.resistance, title: Resistance}
values:
  P: {CITED, formula: 1.2e5 * V * sqrt(DWT), empirical: {V: m/s, DWT: t, result: N}, unit: MN}
  k: {title: A guess, clause: "2", basis: unconfirmed, formula: 1.0}
  H_least: {CITED, with: {H: H_least}, unit: MN,
            solve: {find: least, so_that: H >= P * 1.00001, between: [0, 2 * P]}}
checks:
  impact: {CITED, demand: k * P, capacity: H, remedies: H_least}
tests: [{name: A ship, source: Model-calculated, given: {DWT: 100 t}, expect: {P: 6 MN}}]
"""
MODEL = """
rules: [office.yaml]
parameters: {DWT: 10000 t}
bridge: {piers: [{name: NAME, resistance: 59.976 MN}, {name: B, resistance: 90 MN}]}
"""


def small(folder, name="A", more=""):
    write_rules(folder, RULES)
    return write_model(folder, MODEL.replace("NAME", name) + more)


def html_of(model, **options):
    return write_report(check(model), model.with_name("out.html"), **options).read_text(encoding="utf-8")


def before_the_manifest(text, language="en"):
    """The manifest holds hashes and library versions, which change."""
    return text[: text.rindex(labels()["manifest"](language))]


@pytest.mark.parametrize("language", ["en", "ko"])
def test_html_is_as_before(tmp_path, language, snapshot):
    html = html_of(small(tmp_path), language=language)
    assert before_the_manifest(html[html.index("<body>") :], language) == snapshot


def test_pdf_text_is_as_before_and_the_same_inputs_give_the_same_file(tmp_path, snapshot):
    model = small(tmp_path)
    first = write_report(check(model), tmp_path / "a.pdf").read_bytes()
    subprocess.run([sys.executable, "-m", "codecheck", "report", model, "-o", tmp_path / "b.pdf"], check=True)
    assert first == (tmp_path / "b.pdf").read_bytes()
    reader = PdfReader(io.BytesIO(first))
    pages = [re.sub(r"[\s.]+", "", page.extract_text()) for page in reader.pages]
    assert all(f"Page{number}of{len(pages)}" in text for number, text in enumerate(pages, start=1))
    assert reader.outline[1].title == "1. Summary"
    assert b'pdfaid:part="3"' in reader.xmp_metadata.stream.get_data()
    assert reader.attachments["project.yaml"][0] == model.read_bytes()
    assert before_the_manifest("\n".join(pages)) == snapshot


def test_the_summary_tells_an_approver_what_to_act_on(tmp_path):
    html = html_of(small(tmp_path))
    summary = html[html.index('id="c0"') : html.index('id="c1"')]
    assert ">1.001<" in summary  # 60 / 59.976 is 1.0004
    assert "60.01\u00a0MN" in summary  # 60.0006 MN is needed
    assert "unconfirmed: no source" in summary
    assert "Ships travel at 5 m/s." in html


def test_us_units_change_the_display_but_not_an_empirical_formula(tmp_path):
    html = html_of(small(tmp_path), units="us")
    assert "13,489\u00a0kip" in html
    assert "6×10<sup>7</sup>\u00a0N" in html


def test_each_printed_substitution_recomputes_to_its_result():
    results = check(INCHEON)
    tracer = Tracer(results.run, display=lambda unit: ONE)
    root = tracer.row_key(("aashto-vessel-collision-si", "AF_bridge"), {})
    worked = 0
    for step in tracer.derivation([root]):
        if step.formula and isinstance(step.value, float):
            fitted = step.branch.fitted_units if step.branch and not step.departure else {}
            numbers = tracer.substituted(step.rule_set, step.formula, step.at, fitted)
            html = as_html(numbers).replace("°", " * π / 180").replace("Φ", "Phi")
            if "lookup" not in html and not names_in(numbers):
                found = value_of_html(html, {"Phi": NormalDist().cdf}) * (
                    fitted["result"].factor if fitted else 1
                )
                assert found == approx(step.value, rel=3e-3, abs=0), step.rule.name
                worked += 1
    assert worked > 20


def test_users_text_stays_text(tmp_path):
    name = "=1+1 <script>{{7*7}}</script>"
    model = small(tmp_path, f"'{name}'")
    html = html_of(model)
    assert "<script>" not in html
    assert "&lt;script&gt;{{7*7}}" in html
    book = openpyxl.load_workbook(write_report(check(model), tmp_path / "out.xlsx"))
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value == name]
    assert cells
    assert {cell.data_type for cell in cells} == {"s"}
    assert ("P", approx(60), "MN") in [(row[1], *row[-2:]) for row in book["Values"].values]


def test_labels_in_figures_stay_text(tmp_path):
    results = check(INCHEON, **{"bridge.piers[W1].name": "</text><g id=x>"})
    assert "<g id=x>" not in write_report(results, tmp_path / "out.html").read_text(encoding="utf-8")


def test_a_missing_glyph_is_named_and_nothing_is_written(tmp_path):
    outcome = run("report", small(tmp_path, "Pier \U0001f309"), "-o", tmp_path / "out.pdf")
    assert outcome.status == 2
    assert "U+1F309" in outcome.err
    assert not (tmp_path / "out.pdf").exists()


def test_logo_notes_and_own_templates_are_used_and_nothing_is_fetched(tmp_path):
    requests = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        Image.new("RGB", (40, 20), "navy").save(tmp_path / "logo.png")
        picture = f'<img src="http://127.0.0.1:{server.server_port}/x.png">'
        (tmp_path / "cover.html").write_text(f'{picture}Our own cover{{% include "built-in/cover.html" %}}')
        more = (
            "report: {paper: Letter, logo: logo.png, templates: [cover.html], notes: [{text: Seen on site.}]}"
        )
        pdf = PdfReader(write_report(check(small(tmp_path, more=more)), tmp_path / "out.pdf"))
        server.shutdown()
    text = " ".join(page.extract_text() for page in pdf.pages)
    assert requests == []
    assert all(words in text for words in ("Our own cover", "Seen on site.", "own templates"))
    assert pdf.pages[1].images
    assert pdf.pages[0].mediabox.width == 612


@pytest.mark.parametrize(
    ("file", "content", "option", "message"),
    [
        ("cover.html", "{{ label.__globals__.items() }}", "templates: [cover.html]", "cannot be used"),
        ("cover.html", "\n{% if %}", "templates: [cover.html]", "cover.html:2"),
        ("covers.html", "", "templates: [covers.html]", 'did you mean "cover.html"'),
        ("logo.png", "<svg/>", "logo: logo.png", "PNG or JPEG"),
        ("unused", "", "notes: [{chapter: sumary, text: Note}]", 'did you mean "summary"'),
    ],
)
def test_faulty_report_options_are_refused(tmp_path, file, content, option, message):
    (tmp_path / file).write_text(content)
    with pytest.raises(InputError, match=message):
        html_of(small(tmp_path, more=f"report: {{{option}}}"))


def test_a_signed_pdf_or_an_input_is_not_overwritten(tmp_path):
    (tmp_path / "cover.html").write_text("Ours")
    (tmp_path / "signed.pdf").write_bytes(b"%PDF-1.7 /ByteRange [0 1 2 3]")
    model = small(tmp_path, more="report: {templates: [cover.html]}")
    assert run("report", model, "-o", tmp_path / "signed.pdf").status == 2
    assert run("report", model, "-o", tmp_path / "cover.html", "--overwrite").status == 2
    assert (tmp_path / "cover.html").read_text() == "Ours"
    assert (tmp_path / "signed.pdf").stat().st_size < 40


def test_without_pango_html_works_and_a_pdf_says_what_to_install(tmp_path):
    model = small(tmp_path)
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    command = [sys.executable, "-m", "codecheck", "report", model, "-o"]
    html, pdf = (
        subprocess.run([*command, n], cwd=tmp_path, capture_output=True, text=True)
        for n in ("a.html", "a.pdf")
    )
    assert (html.returncode, pdf.returncode) == (0, 2)
    assert "brew install pango" in pdf.stderr


def test_a_long_list_is_cut_to_its_worst_rows_unless_everything_is_asked_for(tmp_path):
    write_rules(tmp_path, RULES)
    piers = ", ".join(f"{{name: N{number}x, resistance: {300 - number} MN}}" for number in range(100))
    model = write_model(
        tmp_path, f"rules: [office.yaml]\nparameters: {{DWT: 100 t}}\nbridge: {{piers: [{piers}]}}"
    )
    brief, full = html_of(model), html_of(model, detail="all")
    assert "A rule: pier N99x" in brief
    assert "N70x" not in brief
    assert full.count('class="step check') == 100


def test_every_label_is_in_both_languages_with_the_same_fields():
    for key, text in labels().items():
        assert text.ko, key
        assert set(re.findall(r"{\w+}", text.en)) == set(re.findall(r"{\w+}", text.ko)), key


def test_a_numerical_method_is_shown_with_the_numbers_that_it_was_given(tmp_path):
    results = check(EXAMPLES / "pier-section" / "project.yaml")
    html = write_report(results, tmp_path / "out.html").read_text(encoding="utf-8")
    assert re.search(r"moment_strength\w*\(22,000 kN, ", re.sub(r"<[^>]+>", "", html))
