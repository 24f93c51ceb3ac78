"""Every example, laid out in both languages."""

import re
from dataclasses import replace
from functools import cache

import pytest
from support import EXAMPLES, check

from codecheck.core.text import Text
from codecheck.report.compose.document import compose
from codecheck.report.provenance import Provenance
from codecheck.report.render.fonts import require_glyphs
from codecheck.report.render.html import document_html
from codecheck.report.render.pdf import lay_out

MODELS = sorted(
    path.relative_to(EXAMPLES).as_posix()
    for path in EXAMPLES.rglob("*.yaml")
    if re.search(r"^project:", path.read_text(encoding="utf-8"), re.MULTILINE)
)
# Layout is slow. Unless every page is asked for, these are laid out whole, and of the others the summary.
IN_FULL = {
    "incheon-bridge/project.yaml": "en",
    "pier-section/project.yaml": "ko",
    "perforated-caisson/project.yaml": "en",
    "collision-fragility/project.yaml": "ko",
}
ENGLISH_WORDS = re.compile(r"(?<![\w.\[])([a-z]{3,} [a-z]{2,}|[A-Z][a-z]{3,} [a-z0-9])")


@cache
def results_of(name):
    return check(EXAMPLES / name)


def document_of(name, language):
    results = results_of(name)
    options = results.run.calculation.model.description.report.model_copy(update={"language": language})
    return compose(results, options, Provenance())


def plain(markup):
    return " ".join(re.sub(r"<[^>]+>", "", markup.replace("<br>", " ").replace("<sup>", "^")).split())


def outside_the_page(page):
    """WeasyPrint has no public view of its boxes."""
    box = page._page_box
    right, bottom = box.content_box_x() + box.width + 2, box.content_box_y() + box.height + 8
    body = box.children[0].descendants()
    leaves = [each for each in body if hasattr(each, "text") or hasattr(each, "replacement")]
    return [
        getattr(each, "text", "a picture")
        for each in leaves
        if each.position_x + each.width > right or each.position_y + each.height > bottom
    ]


def untranslated_in(name, monkeypatch):
    """Collects the English that is said in place of Korean, apart from the user's own words."""
    files = results_of(name).run.calculation.model.files.read_inputs
    users_own = " ".join(" ".join(data.decode("utf-8", "replace").split()) for data in files.values())
    found, spoken = set(), Text.__call__

    def listening(text, language):
        said = spoken(text, language)
        is_english = language == "ko" and not re.search("[가-힣]", said) and ENGLISH_WORDS.search(said)
        if is_english and not all(part in users_own for part in re.split(r"[\[\],=] ?", said)):
            found.add(said)
        return said

    monkeypatch.setattr(Text, "__call__", listening)
    return found


def outline_and_summary(html):
    outline = re.findall(r"<(?:h[12]|figcaption)[^>]*>(.*?)</(?:h[12]|figcaption)>", html)
    summary = re.sub("</t[dh]>", " | ", html[html.index('id="c0"') : html.index('<h1 id="c1"')])
    return "\n".join([*map(plain, outline), "", *filter(None, map(plain, summary.splitlines()[1:]))])


@pytest.mark.parametrize("name", MODELS)
def test_report_is_whole_in_both_languages_and_fits_its_pages(name, snapshot, monkeypatch, request):
    untranslated, wording = untranslated_in(name, monkeypatch), {}
    for language in ("en", "ko"):
        document = document_of(name, language)
        html = document_html(document)
        require_glyphs(html)
        assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))
        wording[language] = outline_and_summary(html)
        if not request.config.getoption("--all-pages") and IN_FULL.get(name) != language:
            html = document_html(replace(document, chapters=document.chapters[:1]))
        pages = lay_out(html).pages
        assert {n + 1: found for n, page in enumerate(pages) if (found := outside_the_page(page))} == {}
        starts = {anchor: n for n, page in reversed(list(enumerate(pages))) for anchor in page.anchors}
        assert starts.get("c1", len(pages)) == starts["c0"] + 1, "the summary is one page"
    assert untranslated == set()
    assert wording == snapshot


def test_an_untranslated_label_is_noticed(monkeypatch):
    found = untranslated_in(MODELS[0], monkeypatch)
    Text("Only in English")("ko")
    assert found == {"Only in English"}


def test_content_outside_the_page_is_noticed():
    page = lay_out('<p style="white-space: nowrap">' + "wide " * 200).pages[0]
    assert outside_the_page(page)
