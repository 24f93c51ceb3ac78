import json
import subprocess
import sys

import pint
from pytest import approx
from support import INCHEON, run, write_model, write_rules


def test_check_prints_the_worst_first_and_exits_by_the_verdict():
    failing = run("check", INCHEON)
    assert failing.status == 1
    assert failing.out.splitlines()[1].split()[:3] == ["fail", "pier_risk", "W1"]
    assert "Note: Only the nearest lane is counted" in failing.out
    passing = run(
        "check",
        INCHEON,
        "--set",
        "bridge.piers[W1].resistance=216 MN",
        "--set",
        "bridge.piers.E1.resistance=216MN",
    )
    assert (passing.status, passing.out.splitlines()[-1]) == (0, "Verdict: pass")


def test_json_rows_have_the_fixed_form():
    document = json.loads(run("check", INCHEON, "--json").out)
    assert (document["format"], document["verdict"]) == (1, "fail")
    assert document["checks"][0] == {
        "rule_set": "aashto-vessel-collision-si",
        "id": "pier_risk",
        "clause": "3.14.5",
        "at": {"pier": "W1"},
        "status": "fail",
        "demand": approx(6.885e-4, rel=1e-3),
        "capacity": approx(3.25e-5),
        "unit": "1/year",
        "utilisation": approx(21.19, rel=1e-3),
    }
    row = {"rule_set": "aashto-vessel-collision-si", "name": "H_required", "at": {"pier": "W1"}, "unit": "MN"}
    assert row | {"value": approx(215.28, rel=1e-4)} in document["values"]
    fresh = pint.UnitRegistry()
    assert all(fresh.Quantity(1, unit).magnitude == 1 for unit in {row["unit"] for row in document["values"]})


def test_bad_input_exits_with_2_and_writes_nothing(tmp_path):
    model = write_model(tmp_path, "bridge: {piers: [{name: A, width: 3 kN}]}")
    outcome = run("report", model, "-o", tmp_path / "out.html")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith("project.yaml:3: bridge.piers[A].width:")
    assert [path.name for path in tmp_path.iterdir()] == ["project.yaml"]
    assert run("check", tmp_path / "none.yaml").status == 2
    assert run("check", INCHEON, "--set", "nonsense").status == 2
    assert run("report", INCHEON, "-o", tmp_path / "out.docx").status == 2


def test_control_characters_do_not_reach_the_terminal(tmp_path):
    outcome = run("check", write_model(tmp_path, 'bridge: {"\\e[2Jwipe": 1}'))
    assert "wipe" in outcome.err
    assert "\x1b" not in outcome.err


def test_rules_are_listed_shown_and_tested(tmp_path):
    assert "kds-cable-vessel-collision" in run("rules", "list").out
    assert "1.2e5 * V * sqrt(DWT)" in run("rules", "show", "aashto-vessel-collision-si").out
    body = "values: {x: {CITED, formula: 2 * 3}}\n"
    body += "tests: [{name: Six, source: Arithmetic, expect: {x: EXPECTED}}]"
    assert run("rules", "test", write_rules(tmp_path, body.replace("EXPECTED", "6"))).status == 0
    wrong = run("rules", "test", write_rules(tmp_path, body.replace("EXPECTED", "6.01")))
    assert wrong.status == 1
    assert "x is 6, expected 6.01" in wrong.out
    assert run("rules", "test", write_rules(tmp_path, "")).status == 1


def test_check_loads_no_heavy_library():
    script = (
        "import sys, codecheck.cli; codecheck.check(sys.argv[1]);"
        "print({'weasyprint', 'pyhanko', 'duckdb', 'openpyxl', 'scipy.special'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script, INCHEON], text=True).strip() == "set()"
