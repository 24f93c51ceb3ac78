"""What a rule file's author may write by mistake. None of it passes unseen."""

import pytest
from pytest import approx
from support import check_with, run, statuses, write_rules

from codecheck import InputError

SHEAR = """
inputs:
  R: {from: parameters.R, unit: kN}
  V: {from: parameters.V, unit: kN}
values:
  phi: {CITED, formula: 1.0}
checks:
  shear: {CITED, demand: V, capacity: phi * R}
"""


def shear(folder, parameters, demand="V"):
    rules = SHEAR.replace("demand: V", f"demand: {demand}")
    return check_with(folder, rules, f"parameters: {{R: 60 kN, {parameters}}}")


def test_a_parameter_that_nothing_reads_is_named(tmp_path):
    results = shear(tmp_path, "V: 55 kN, spare: 2 m")
    assert (results.verdict, results.notices[0].en) == ("pass", "No rule reads the parameter spare.")


@pytest.mark.parametrize(("force", "verdict"), [(55, "incomplete"), (50, "pass")])
def test_a_parameter_named_like_a_value_is_tried_in_its_place(tmp_path, force, verdict):
    """With 0.85 the capacity would be 51 kN."""
    results = shear(tmp_path, f"V: {force} kN, phi: 0.85")
    assert results.verdict == verdict
    assert "No rule reads the parameter phi" in results.notices[0].en


def test_an_input_that_nothing_reads_is_named(tmp_path):
    model = "parameters: {R: 60 kN, V: 5 kN}\nbridge: {piers: [{name: A, resistance: 2 MN}]}"
    assert check_with(tmp_path, SHEAR, model).notices[0].en == "No rule reads these inputs: bridge."


@pytest.mark.parametrize(
    ("force", "demand", "status"),
    [
        (-700, "V", "not_checked"),
        (-700, "1.5 * V", "not_checked"),
        (-700, "(phi - 0.1) * V", "not_checked"),
        (-50, "V", "pass"),
        (-700, "abs(V)", "fail"),
        (-700, "V, signed: true", "pass"),
        (10, "V - 9 * R", "pass"),
    ],
)
def test_a_demand_does_not_pass_by_a_forgotten_sign(tmp_path, force, demand, status):
    assert statuses(shear(tmp_path, f"V: {force} kN", demand), "shear") == {(): status}


def value(folder, formula):
    rules = (
        f"inputs: {{angle: {{from: parameters.a, unit: ''}}}}\nvalues: {{K: {{CITED, formula: '{formula}'}}}}"
    )
    return check_with(folder, rules, "parameters: {a: 30}").value("K").m


@pytest.mark.parametrize(
    "formula", ["tan(45 + 30 / 2)**2", "sin(30)", "cos(angle)", "tan(angle / 2)", "sin(5)"]
)
def test_bare_degrees_are_not_taken_for_radians(tmp_path, formula):
    with pytest.raises((KeyError, InputError), match="degrees"):
        value(tmp_path, formula)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("tan(45[deg] + 30[deg] / 2)**2", 3),
        ("sin(angle * pi / 180)", 0.5),
        ("sin(angle * 1[deg])", 0.5),
        ("cos(4 * pi)", 1),
        ("sin(0.5)", 0.479426),
        ("max(1, 5)", 5),
    ],
)
def test_what_was_right_keeps_working(tmp_path, formula, expected):
    assert value(tmp_path, formula) == approx(expected)


@pytest.mark.parametrize("formula", ["max(0,85 * angle, 1)", "min(angle, 1,5)", "max(1,200, angle)"])
def test_a_decimal_comma_inside_a_call_is_refused(tmp_path, formula):
    with pytest.raises(InputError, match="comma"):
        value(tmp_path, formula)


BEAMS = """
tables:
  beams: {CITED, axes: [beam], columns: {name: text, R: kN}, rows: [[B1, 100], [B2, 50]]}
  loads:
    {CITED, axes: [beam, case], columns: {beam: text, case: text, V: kN},
     rows: [[B1, U1, 60], [B2, U1, 40], [NAME, U2, 90]]}
checks:
  shear: {CITED, demand: loads.V, capacity: beams.R}
"""


@pytest.mark.parametrize("name", ["b2", "B3"])
def test_a_row_joins_its_parent_or_is_refused(tmp_path, name):
    with pytest.raises(InputError, match=f'office.yaml:10.*no beam "{name}"'):
        check_with(tmp_path, BEAMS.replace("NAME", name))
    assert check_with(tmp_path, BEAMS.replace("NAME", "B2")).checks[0].utilisation == approx(90 / 50)


@pytest.mark.parametrize("tolerance", ["1", "5", "100 %"])
def test_a_tolerance_that_any_value_would_meet_fails_the_test(tmp_path, tolerance):
    test = f"tests: [{{name: T, source: Wrong, tolerance: {tolerance}, expect: {{phi: 0.6}}}}]"
    outcome = run("rules", "test", write_rules(tmp_path, SHEAR + test))
    assert outcome.status == 1
    assert "tolerance is" in outcome.out
