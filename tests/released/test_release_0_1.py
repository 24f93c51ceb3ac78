"""Files that release 0.1 read and wrote. They are never edited: every later release must still open them."""

import json
import shutil
from pathlib import Path

import pytest
from support import run

import codecheck

FOLDER = Path(__file__).parent / "0.1"
PROJECTS = sorted(path.parent.name for path in FOLDER.glob("*/results.json"))
REPORT, SIGNER = FOLDER / "signed" / "report.pdf", FOLDER / "signed" / "signer.pem"

# The errata that touch these models, undone so that all the rest can be compared.
AS_IN_0_1 = {
    "us-river-crossing": """
departures:
  - {value: x_edge, use: x_C, reason: Speed fell from the lane's edge}
  - {value: x_edge_span, use: x_C, reason: Speed fell from the lane's edge}
elsewhere: [{requirement: cross_force, document: It was not checked}]
"""
}


def keyed(rows, name):
    return {(row["rule_set"], row[name], *sorted(row["at"].items())): row for row in rows}


@pytest.fixture(scope="module", params=PROJECTS)
def then_and_now(request, tmp_path_factory):
    folder = FOLDER / request.param
    if undone := AS_IN_0_1.get(request.param):
        folder = shutil.copytree(folder, tmp_path_factory.mktemp("released") / request.param)
        with (folder / "project.yaml").open("a", encoding="utf-8") as model:
            model.write(undone)
    outcome = run("check", folder / "project.yaml", "--json")
    return json.loads((folder / "results.json").read_bytes()), json.loads(outcome.out)


def test_a_model_keeps_its_verdict_and_the_keys_of_its_json(then_and_now):
    then, now = then_and_now
    assert then.keys() <= now.keys()
    assert (now["format"], now["verdict"]) == (1, then["verdict"])
    assert all(isinstance(notice, str) for notice in now["notices"])


def test_a_model_keeps_each_check(then_and_now):
    then, now = (keyed(each["checks"], "id") for each in then_and_now)
    numbers = ("demand", "capacity", "utilisation")
    for key, row in then.items():
        assert row.keys() <= now[key].keys()
        assert (now[key]["status"], now[key]["unit"]) == (row["status"], row["unit"]), key
        assert [now[key][k] or 0 for k in numbers] == pytest.approx([row[k] or 0 for k in numbers]), key


def test_a_model_keeps_each_value(then_and_now):
    then, now = (keyed(each["values"], "name") for each in then_and_now)
    assert then
    for key, row in then.items():
        assert now[key]["unit"] == row["unit"]
        assert now[key]["value"] == pytest.approx(row["value"], rel=1e-6, abs=1e-9), key


def test_a_rule_file_passes_its_tests():
    assert run("rules", "test", FOLDER / "own-factors" / "office-factors.yaml").status == 0


@pytest.fixture(scope="module")
def verification():
    return codecheck.verify(REPORT, SIGNER)


def test_a_signed_report_verifies_up_to_its_pages(verification):
    found = {(each.id, each.status) for each in verification.findings if each.id != "pages"}
    subjects = ("roles", "signers", "unchanged", "hashes", "rule_sets", "results")
    assert {each for each in found if each[1] != "note"} == {(subject, "ok") for subject in subjects}
    assert verification.verdict == "pass"
    assert any("release 0.1" in each.message for each in verification.findings)


@pytest.mark.xfail(
    strict=True, reason="Pages are compared by laying them out again, and the layout has changed."
)
def test_a_signed_report_verifies_with_its_pages(verification):
    assert verification.verified


def test_a_signed_report_gives_back_its_project(tmp_path):
    assert run("extract", REPORT, "-o", tmp_path / "project").status == 0
    model = tmp_path / "project" / "project.yaml"
    assert model.read_bytes() == (FOLDER / "signed" / "project.yaml").read_bytes()
    assert codecheck.check(model).verdict == "pass"
