"""Editions of the built-in rule sets, the parts of a rule file, and the review sheet."""

import re
import shutil

import pytest
from support import EXAMPLES, ROOT, check, run

from codecheck import InputError
from codecheck.core import library
from codecheck.core.files import Files
from codecheck.report.compose.review_sheet import clause_order
from codecheck.rulesets.compiling import load_rule_set

NEWER = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "recipes.md").read_text(encoding="utf-8"), re.S)[1]


@pytest.fixture
def shipped_rules(tmp_path, monkeypatch):
    """A copy of the built-in rules, to which a test may add."""
    folder = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    (folder / "kds" / "24-12-21" / "2031").mkdir()
    usual = library.shipped
    monkeypatch.setattr(library, "shipped", lambda name: folder if name == "rules" else usual(name))
    return folder


def collision(reference):
    return check(EXAMPLES / "port-calls" / "project.yaml", rules=f"[{reference}]")


def test_an_id_with_its_edition_is_the_same_rule_set():
    assert (
        collision("kds-vessel-collision@2021").to_json()["checks"]
        == (collision("kds-vessel-collision").to_json()["checks"])
    )
    with pytest.raises(InputError, match="2021"):
        collision("kds-vessel-collision@2016")


def test_a_bare_id_keeps_its_edition_and_names_the_newer_one(shipped_rules):
    (shipped_rules / "kds" / "24-12-21" / "2031" / "vessel-collision.yaml").write_text(NEWER, "utf-8")
    bare, pinned, newer = (collision(f"kds-vessel-collision{end}") for end in ("", "@2021", "@2031"))
    least = [
        {row.demand for row in each.checks if row.id == "minimum_impact"} for each in (bare, pinned, newer)
    ]
    assert least[0] == least[1] != least[2] == {7e6}
    told = [any("kds-vessel-collision@2031" in text.en for text in each.warnings) for each in (bare, pinned)]
    assert told == [True, False]
    assert [change.kind for change in newer.changes] == ["set"]


def test_two_files_that_claim_one_id_are_an_error(shipped_rules):
    (shipped_rules / "kds" / "24-12-21" / "2031" / "copy.yaml").write_text(
        NEWER.replace("@2031", ""), "utf-8"
    )
    with pytest.raises(InputError, match=r"has the id .kds-vessel-collision. too"):
        collision("kds-vessel-collision")


@pytest.mark.parametrize("file", library.built_in_rule_files().values(), ids=lambda file: file.id)
def test_a_built_in_file_has_its_tests_and_figures_beside_it_and_its_edition_in_its_path(file):
    assert not re.search(r"^(tests|figures):", file.path.read_text(encoding="utf-8"), re.MULTILINE)
    if stated := re.search(
        r"^source:\n.*\n  edition: (.*)", file.path.read_text(encoding="utf-8"), re.MULTILINE
    ):
        assert file.edition in stated[1] if file.edition else "common" in file.path.parts


def test_a_fault_in_a_part_is_reported_in_that_part(tmp_path):
    folder = shutil.copytree(EXAMPLES / "quay-wall", tmp_path / "wall")
    part = folder / "wall-rules.chapter.yaml"
    part.write_text(part.read_text(encoding="utf-8").replace("p_3", "p_4"), encoding="utf-8")
    with pytest.raises(InputError, match=r"wall-rules\.chapter\.yaml:13"):
        check(folder / "project.yaml")


def test_the_review_sheet_is_in_clause_order_with_every_check_and_test(tmp_path):
    assert run("rules", "show", "kds-vessel-collision", "-o", tmp_path / "sheet.html").status == 0
    html = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    rule_set = load_rule_set("kds-vessel-collision", Files(None))
    checks = sorted(rule_set.checks.values(), key=lambda each: clause_order(each.spec.clause.en))
    first, last = (html.index(each.spec.title.en) for each in (checks[0], checks[-1]))
    assert first < last
    assert rule_set.digest in html
    assert all(test.name.en.split("'")[0] in html for test in rule_set.spec.tests)
    assert sorted(["4.10", "Table 4.2-1", "-", "4.2(3)"], key=clause_order)[2:] == ["4.10", "-"]


def test_a_report_names_a_review_until_the_rules_change(tmp_path):
    folder = shutil.copytree(EXAMPLES / "quay-wall", tmp_path / "wall")
    model, rules = folder / "project.yaml", folder / "wall-rules.yaml"
    digest = re.search(r"rules is (\w+)", run("rules", "show", rules, "-o", tmp_path / "sheet.html").out)[1]
    with model.open("a") as file:
        file.write(
            f"reviews: [{{rule_set: example-quay-wall, digest: '{digest}', by: Checker, date: 2026-12-21}}]"
        )

    def report():
        assert run("report", model, "-o", tmp_path / "report.html").status == 0
        return (tmp_path / "report.html").read_text(encoding="utf-8")

    assert "Checker" in report() and "no longer counts" not in report()
    rules.write_text(rules.read_text(encoding="utf-8").replace("1.5 * P_a", "1.2 * P_a"), encoding="utf-8")
    assert "The review of example-quay-wall by Checker no longer counts" in report()


def test_a_new_code_is_only_its_files(shipped_rules):
    folder = shipped_rules / "office" / "7" / "2026"
    shutil.copytree(EXAMPLES / "quay-wall", folder, ignore=shutil.ignore_patterns("project.yaml"))
    results = check(EXAMPLES / "quay-wall" / "project.yaml", rules="[example-quay-wall@2026]")
    assert results.verdict == "pass"
    assert "example-quay-wall" in run("rules", "list").out
