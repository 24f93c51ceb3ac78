"""What a rule file's author may write by mistake. None of it passes unseen."""

import pytest
from pytest import approx
from support import check, check_with, run, statuses, write_model, write_rules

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


def with_angle(folder, entry):
    rules = f"inputs: {{phi: {{from: parameters.phi, unit: deg}}}}\nvalues:\n  K: {{CITED, {entry}}}"
    return check_with(folder, rules, "parameters: {phi: 30 deg}").value("K").m


FITTED = ", empirical: {phi: deg, result: ''}"


@pytest.mark.parametrize(
    "entry",
    [
        "formula: sin(phi * pi / 180)",
        "formula: tan(pi / 180 * phi / 2)",
        "formula: sin(phi / 57.3)",
        "formula: 'sin(phi / 1[deg])'",
        "formula: atan(0.5) * 180 / pi",
        "formula: cos(phi)" + FITTED,
        "formula: tan(45 + phi / 2)**2" + FITTED,
    ],
)
def test_an_angle_is_converted_once_and_only_once(tmp_path, entry):
    with pytest.raises(InputError, match=r"converting|as radians"):
        with_angle(tmp_path, entry)


@pytest.mark.parametrize(
    "entry",
    [
        "formula: sin(phi * pi / 180)" + FITTED,
        "formula: sin(0.0174533 * phi)" + FITTED,
        "formula: 'sin(phi / 1[deg] * pi / 180)'",
        "formula: 'sin(phi / 1[rad])'",
        "formula: 'sin(pi * phi / 180[deg])'",
    ],
)
def test_a_right_conversion_is_kept(tmp_path, entry):
    assert with_angle(tmp_path, entry) == approx(0.5, rel=1e-5)


def test_a_load_that_a_table_of_factors_lacks_is_not_left_out_of_the_sum(tmp_path):
    rules = """
    tables:
      factors: {CITED, axes: [load_case], columns: {name: text, k: ""},
                rows: [[Dead, 1.2], [Live, 1.6], [Wind, 1]]}
    inputs: {N: {from: bridge.piers.load_cases.axial}}
    checks: {axial: {CITED, demand: "sum(factors.k * N, over=load_case)", capacity: "12[MN]"}}
    """
    loads = "[{name: Dead, type: DC, axial: 8 MN}, {name: NAME, type: LL, axial: 5 MN}]"
    model = f"bridge: {{piers: [{{name: P, load_cases: {loads}}}]}}"
    assert check_with(tmp_path, rules, model.replace("NAME", "Live")).checks[0].demand == approx(17.6e6)
    (row,) = check_with(tmp_path, rules, model.replace("NAME", "Live load")).checks
    assert (row.status, row.missing) == ("not_checked", ('the row "Live load" of the table factors',))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0.7 if 3.6[m] <= 3 * 1.2[m] else 1", 0.7),
        ("0.7 if 700[mm] > 0.7[m] else 1", 1),
        ("0.7 if 0.1 + 0.2 == 0.3 else 1", 0.7),
        ("0.7 if 1.000001 <= 1 else 1", 1),
        ("ceil(2.1[m] / 0.7[m])", 3),
        ("floor(0.3 / 0.1)", 3),
        ("ceil(3.000001)", 4),
    ],
)
def test_floating_point_error_does_not_choose_a_case(tmp_path, formula, expected):
    assert value(tmp_path, formula) == expected


@pytest.mark.parametrize(
    ("limit", "status"),
    [
        ("values: {most: {CITED, unit: '%', formula: 4}}", "not_checked"),
        ("values: {most: {CITED, unit: '%', formula: 7}}", "pass"),
        ("values: {most: {CITED, unit: '%', formula: 0.04}}", "fail"),
        ("inputs: {most: {from: parameters.most, unit: '%'}}", "not_checked"),
        ("inputs: {most: {from: parameters.other, unit: '%', default: 4, assumption: A}}", "not_checked"),
    ],
)
def test_a_bare_percentage_is_tried_both_ways(tmp_path, limit, status):
    rules = limit + '\nchecks: {steel: {CITED, demand: "6[%]", capacity: most}}'
    assert statuses(check_with(tmp_path, rules, "parameters: {most: 4}"), "steel") == {(): status}


@pytest.mark.parametrize("cell", ["300", "300 %"])
def test_a_cell_may_repeat_its_percent_sign(tmp_path, cell):
    rules = f"tables: {{t: {{CITED, columns: {{k: text, p: '%'}}, rows: [[a, {cell}]]}}}}\n"
    rules += """values: {p: {CITED, formula: 'lookup(t.p, "a")'}}"""
    assert check_with(tmp_path, rules).value("p").m_as("") == approx(3)


def test_an_overlay_that_forgets_to_extend_is_named_and_tried(tmp_path):
    write_rules(tmp_path, SHEAR, "base.yaml")
    write_rules(tmp_path, "values: {phi: {CITED, formula: 0.5}}")
    results = check(
        write_model(tmp_path, "rules: [base.yaml, office.yaml]\nparameters: {R: 60 kN, V: 55 kN}")
    )
    assert results.verdict == "incomplete"
    assert "extends: base" in results.checks[0].reason.en


@pytest.mark.parametrize(
    ("force", "guard", "status"),
    [
        ("formula: '20[MN]'", "applies: 'extra > 0 or H > 6[MN]', ", "fail"),
        ("formula: '20[MN]', valid: [{that: 'extra < 9[MN]', otherwise: Large}]", "", "fail"),
        ("formula: 'max(20[MN], extra)'", "", "not_checked"),
        ("formula: '20[MN] + extra'", "", "not_checked"),
        ("formula: '2[MN] + extra'", "", "not_applicable"),
        ("formula: '20[MN] + extra'", "applies: 'H > 15[MN]', ", "not_applicable"),
        ("formula: 30 * extra", "", "not_applicable"),
    ],
)
def test_one_term_that_does_not_apply_does_not_hide_a_failure(tmp_path, force, guard, status):
    rules = f"""
    inputs: {{H: {{from: bridge.piers.resistance}}}}
    values:
      extra: {{CITED, applies: "H > 15[MN]", formula: "1[MN]"}}
      P: {{CITED, {force}}}
    checks: {{impact: {{CITED, {guard}demand: P, capacity: H}}}}
    """
    model = "bridge: {piers: [{name: A, resistance: 10 MN}, {name: B, resistance: 40 MN}]}"
    assert statuses(check_with(tmp_path, rules, model), "impact") == {("A",): status, ("B",): "pass"}


def test_a_rule_set_that_fails_its_own_test_says_so(tmp_path):
    rules = SHEAR + "tests: [{name: T, source: Table 1, expect: {phi: 0.6}}]"
    results = check_with(tmp_path, rules, "parameters: {R: 60 kN, V: 5 kN}")
    assert "office fails some of its own test cases" in results.notices[0].en
