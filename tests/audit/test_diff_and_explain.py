import io
import json

import pytest
from pypdf import PdfReader
from support import INCHEON, run

import codecheck
from codecheck.audit.outcomes import Value, changes
from codecheck.audit.reviewing.explanation import explain


def variant(project, model=("", ""), rules=("", "")):
    folder = project.parent / "variant"
    folder.mkdir()
    for name, change in (("project.yaml", model), ("office.yaml", rules)):
        (folder / name).write_text((project.parent / name).read_text("utf-8").replace(*change), "utf-8")
    return folder / "project.yaml"


def test_a_report_does_not_differ_from_its_model(saved, signed, project):
    done = run("diff", saved(signed["approved"]), project)
    assert done.status == 0 and "No input, rule or result differs" in done.out


def test_changed_inputs_rules_values_and_verdicts(saved, unsigned, project):
    other = variant(project, ("2 m/s", "3 m/s"), ("1.2e5", "1.0e5 * 1.1"))
    found = json.loads(run("diff", saved(unsigned), other, "--json").out)
    assert found["verdict"] == {"before": "pass", "after": "fail"}
    assert found["inputs"] == [{"path": "parameters.V", "before": "2 m/s", "after": "3 m/s"}]
    assert [edit["path"] for edit in found["rules"]] == ["office-impact: values.P.formula"]
    assert {row["after"]["name"]: row["after"]["value"] for row in found["values"]} == pytest.approx(
        {"V": 3, "P": 33}
    )
    lines = [" ".join(line.split()) for line in run("diff", project, other).out.splitlines()]
    assert {"impact Pass 0.800 Fail 1.100", "P 24 MN 33 MN +37.5 %", "Verdict: Pass → Fail"} <= set(lines)


def test_a_rule_set_is_compared_with_the_one_that_replaced_it(project):
    found = json.loads(
        run("diff", project, variant(project, rules=("office-impact", "new-edition")), "--json").out
    )
    assert [edit["path"] for edit in found["rules"]] == ["new-edition: id"] and not found["values"]


def test_a_changed_picture_is_a_changed_input(project):
    project.write_text(project.read_text("utf-8") + "report: {logo: logo.png}\n", "utf-8")
    other = variant(project)
    for model in (project, other):
        model.with_name("logo.png").write_text(str(model))
    assert "SHA-256 logo.png" in run("diff", project, other).out


def test_a_comparison_as_a_pdf_never_replaces_a_report(saved, unsigned, signed, project, tmp_path):
    other, output = variant(project, ("30 MN", "20 MN")), tmp_path / "diff.pdf"
    assert run("diff", project, other, "-o", output, "--language", "ko").status == 0
    text = "".join(PdfReader(io.BytesIO(output.read_bytes())).pages[0].extract_text().split())
    assert "parameters.H30MN20MN" in text and "변경전" in text and "N.G1.200" in text
    assert run("diff", file := saved(unsigned), other, "-o", file).status == 2
    assert run("diff", project, other, "-o", saved(signed["prepared"])).status == 2


def rows(*numbers, same_place=False):
    places = [{"pier": "P" if same_place else str(n)} for n in range(len(numbers))]
    return [
        Value(rule_set="r", name="x", at=a, value=n, unit="") for a, n in zip(places, numbers, strict=True)
    ]


def test_rounding_is_no_change_and_nothing_hides_behind_it():
    assert not list(changes(rows(1.0, 1e-17), rows(1.0 + 1e-12, 0.0)))
    assert len(list(changes(rows(1e30, 2.0), rows(1.0, 1.0)))) == 2
    assert len(list(changes(rows(1e-20), rows(2e-20)))) == 1
    assert list(changes(rows(9.0, 1.0, same_place=True), rows(1.0, same_place=True)))


def test_a_check_is_explained_down_to_its_lines(project):
    project.write_text(project.read_text("utf-8").replace("30 MN", "= 3 * H_0") + "  H_0: 10 MN\n", "utf-8")
    text = run("explain", project, "impact", "--set", "parameters.V=1 m/s").out
    for line in (
        "impact: pass, utilisation 0.400",
        "P = 12 MN  (Head-on ship force; Office standard 12, 4.1, primary)",
        "= 1.2e5 × 1 × sqrt(10,000)",
        "rule at office.yaml:10",
        "project.yaml:5: parameters.DWT: 10000 t",
        "--set: parameters.V: 1 m/s",
        "project.yaml:7: parameters.H: = 3 * H_0",
        "project.yaml:8: parameters.H_0: 10 MN",
    ):
        assert line in text


@pytest.fixture(scope="module")
def incheon():
    return codecheck.check(INCHEON)


def test_a_row_is_explained_down_to_table_cells_departures_and_assumptions(incheon):
    text = "\n".join(explain(incheon, "AF[E1, Inbound, 200k-250k]"))
    assert "incheon-traffic.csv:" in text and "waterway.traffic[200k-250k].DWT" in text
    assert "departure at project.yaml:" in text and "assumed 0°" in text and "piers[W1].width" not in text


def test_a_solved_value_is_explained_at_its_solution(incheon):
    lines = explain(incheon, "H_required[W1]", 1)
    assert lines[0].startswith("H_required[W1] = 215.3 MN")
    assert any(line.startswith("  AF_pier[W1] = 3.25") for line in lines)
    assert not any(line.startswith("    ") for line in lines)


def test_every_name_can_be_explained(incheon):
    for _, name in incheon.run.calculation.rules:
        assert any(line.startswith(name) for line in explain(incheon, name, 1))


@pytest.mark.parametrize(("name", "message"), [("AF_peir", '"AF_pier"'), ("AF[W9]", 'no row "W9"')])
def test_a_wrong_name_gets_a_suggestion(incheon, name, message):
    with pytest.raises(codecheck.InputError, match=message):
        explain(incheon, name)
