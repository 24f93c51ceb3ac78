"""What a reader must see with the verdict: the scope, the changes, the given values and the authors."""

import html
import re

import openpyxl
import pytest
from support import INCHEON, check, write_model, write_rules

from codecheck import write_report

BASE = """
author: Bridge group
inputs:
  H: {from: bridge.piers.resistance}
  f: {from: parameters.f, unit: ""}
values:
  P: {title: Force, clause: "-", basis: derived, formula: "3[MN]", unit: MN}
checks:
  sliding: {CITED, demand: P, capacity: f * H}
comparisons:
  friction: {title: Friction, clause: "7", basis: primary, given: f, limit: 0.8, unsafe: above}
not_covered:
  coping: {title: Strength of the coping, clause: "4.6"}
  torsion: {title: Torsion, clause: "4.1", needed: H > 0}
"""
MODEL = """
rules: [office.yaml]
parameters: {f: 1.2}
bridge: {piers: [{name: A, resistance: 2 MN}]}
departures: [{value: P, use: 2 MN, reason: Agreed}]
reasons: [{given: friction, reason: Shear <b>key</b>}]
"""
ELSEWHERE = "elsewhere: [{requirement: torsion, document: S-204 <i>B</i>}]"


def words(results, folder, **options):
    page = write_report(results, folder / "out.html", **options).read_text(encoding="utf-8")
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL)).split())


def checked(folder, more=""):
    write_rules(folder, BASE)
    return check(write_model(folder, MODEL + more))


@pytest.mark.parametrize(
    ("language", "contents", "expected"),
    [
        ("en", "Contents", ["Departures from the rules: 1", "unchanged: Fail", "report: 2, of which"]),
        (
            "ko",
            "목차",
            ["달리 적용한 사항 1건", "그대로 적용한 판정: N.G", "요구사항 2건, 그중 별도 검토 1건"],
        ),
    ],
)
def test_the_cover_and_the_summary_count_changes_and_scope(tmp_path, language, contents, expected):
    cover, _, rest = words(checked(tmp_path, ELSEWHERE), tmp_path, language=language).partition(contents)
    assert [line for line in expected if line not in cover or line not in rest] == []


def test_the_basis_lists_scope_given_values_and_author(tmp_path):
    text = words(checked(tmp_path, ELSEWHERE), tmp_path)
    assert "Strength of the coping [1] 4.6 – Torsion [1] 4.1 S-204 <i>B</i>" in text
    assert "Friction 1.2 ≤ 0.8 [1] 7 · primary Shear <b>key</b>" in text
    assert "office.yaml was written by Bridge group." in text
    assert "language model" not in text


def test_a_needed_requirement_leads_the_scope_and_stands_among_the_checks(tmp_path):
    text = words(checked(tmp_path), tmp_path)
    assert "Checked in Torsion [1] 4.1 Needed here, and not checked (A)" in text
    assert text.count("Torsion this model needs it") == 2


@pytest.mark.parametrize(("needed", "is_said"), [("H > 0", True), ("H < 0", False)])
def test_the_scope_says_why_a_requirement_is_needed_only_where_it_is(tmp_path, needed, is_said):
    rules = BASE.replace("needed: H > 0", f"needed: {needed}, note: The pier twists")
    write_rules(tmp_path, rules.replace('"4.6"', '"4.6", note: See the drawings'))
    text = words(check(write_model(tmp_path, MODEL)), tmp_path)
    assert ("The pier twists" in text) == is_said
    assert "Strength of the coping See the drawings" in text


def test_built_in_rules_say_who_wrote_them(tmp_path):
    assert "written by a language model, and no engineer has reviewed them" in words(check(INCHEON), tmp_path)


def test_the_workbook_says_the_same(tmp_path):
    path = write_report(checked(tmp_path, ELSEWHERE), tmp_path / "out.xlsx")
    rows = list(openpyxl.load_workbook(path)["Summary"].values)
    assert ("Changes", "With the built-in rules unchanged: Fail") in rows
    assert ("Not covered", "Torsion (4.1): S-204 <i>B</i>") in rows
