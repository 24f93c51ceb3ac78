"""What would be right in a spreadsheet, and means something else in a rule file."""

import pytest
from support import check_with, write_rules

from codecheck import InputError

INPUTS = """
inputs:
  A_s: {from: parameters.A_s, unit: mm2}
  f: {from: parameters.f, unit: MPa}
  L: {from: parameters.L, unit: m}
  rho: {from: parameters.rho, unit: "%"}
"""
PARAMETERS = "parameters: {A_s: 1000 mm2, f: 500 MPa, L: 20 m, rho: 3 %}"
BEAMS = """
lists:
  beams: {axis: beam, columns: {d: mm}}
  loads: {axis: case, of: beam, columns: {V: kN, kind: text}}
inputs:
  d: {from: lists.beams.d}
  V: {from: lists.loads.V}
  kind: {from: lists.loads.kind}
"""
LOADS = """
lists:
  beams: [{name: B1, d: 400 mm}, {name: B2, d: 400 mm}]
  loads:
    - {beam: B1, name: ULS 1, V: 90 kN, kind: dead}
    - {beam: B1, name: Traffic, V: 40 kN, kind: live}
    - {beam: B2, name: Traffic, V: 10 kN, kind: live}
"""


@pytest.mark.parametrize(
    ("formula", "unit", "limit", "verdict"),
    [
        ("A_s * f / 1000", "kN", "499[kN]", "incomplete"),
        ("1e-3 * A_s * f", "kN", "499[kN]", "incomplete"),
        ("A_s * f * L / 10**3", "kN*m", "9999[kN*m]", "incomplete"),
        ("A_s * f / 1000", "kN", "501[kN]", "pass"),
        ("L / 1000", "mm", "21[mm]", "pass"),
    ],
)
def test_a_unit_converted_in_the_formula_is_tried_both_ways(tmp_path, formula, unit, limit, verdict):
    """1000 mm² at 500 MPa is 500 kN. A thousandth of a span in metres is no conversion to millimetres."""
    rules = f"""values:
  S: {{CITED, unit: {unit}, formula: {formula}}}
checks:
  limit: {{CITED, demand: S, capacity: "{limit}"}}"""
    assert check_with(tmp_path, INPUTS + rules, PARAMETERS).verdict == verdict


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ("demand: rho, capacity: 2", "incomplete"),
        ("demand: rho, capacity: 4", "pass"),
        ("demand: 2, capacity: 1, applies: rho > 2", "incomplete"),
        ("demand: 0.98, capacity: 1 - rho / 100", "incomplete"),
        ("demand: 0.96, capacity: 1 - rho", "pass"),
    ],
)
def test_a_bare_number_beside_a_percentage_is_tried_as_one(tmp_path, keys, verdict):
    rules = f"checks:\n  other: {{CITED, demand: 1, capacity: 2}}\n  steel: {{CITED, {keys}}}"
    assert check_with(tmp_path, INPUTS + rules, PARAMETERS).verdict == verdict


@pytest.mark.parametrize(
    "model",
    ["parameters: {rho: 0.2}", "parameters: {rho: 1 %}\ndepartures: [{value: rho, use: 0.2, reason: Test}]"],
)
def test_a_bare_percentage_in_the_model_is_tried_both_ways(tmp_path, model):
    rules = INPUTS + 'checks:\n  least: {CITED, demand: "0.4[%]", capacity: rho}'
    assert check_with(tmp_path, rules, model).verdict == "incomplete"


@pytest.mark.parametrize(
    ("own_range", "verdict"), [("", "incomplete"), (', applies: kind == "live"', "pass")]
)
def test_a_term_that_does_not_apply_cannot_take_its_row_from_a_sum(tmp_path, own_range, verdict):
    """With the dead load the sum is 90 + 1.3 × 40 = 142 kN, and without it 52 kN."""
    rules = f"""values:
  impact: {{CITED, formula: 0.3 * V, applies: kind == "live"}}
  F: {{CITED, formula: V + impact{own_range}}}
checks:
  shear: {{CITED, demand: "sum(F, over=case)", capacity: "100[kN]"}}"""
    assert check_with(tmp_path, BEAMS + rules, LOADS).verdict == verdict


@pytest.mark.parametrize(
    "condition", ['label(case) == "traffic"', """'"ULS" in label(case)'""", 'kind == "lvie"']
)
def test_text_that_a_spreadsheet_would_match_is_refused(tmp_path, condition):
    rules = f'checks:\n  shear: {{CITED, demand: V, capacity: "1[kN]", applies: {condition}}}'
    with pytest.raises(InputError, match="is not"):
        check_with(tmp_path, BEAMS + rules, LOADS)


@pytest.mark.parametrize("heading", ["D", "d'", "d+"])
def test_another_symbol_is_not_read_as_a_column(tmp_path, heading):
    rules = BEAMS + 'checks:\n  depth: {CITED, demand: "480[mm]", capacity: d}'
    (tmp_path / "beams.csv").write_text(f"name,{heading} [mm]\nB1,500\n")
    with pytest.raises(InputError, match="not a known heading"):
        check_with(tmp_path, rules, "lists: {beams: beams.csv}")
    (tmp_path / "beams.csv").write_text(f"name,{heading} [mm],d [mm]\nB1,500,400\n")
    assert check_with(tmp_path, rules, "lists: {beams: beams.csv}").verdict == "fail"


def test_a_departure_for_a_row_that_does_not_exist_is_refused(tmp_path):
    rules = BEAMS + 'checks:\n  shear: {CITED, demand: V, capacity: "100[kN]"}'
    departure = "departures: [{value: V, use: 2 * V, at: {beam: B2, case: ULS 1}, reason: Test}]"
    with pytest.raises(InputError, match='no beam "B2" with case "ULS 1"'):
        check_with(tmp_path, rules, LOADS + departure)


def test_a_misspelt_parameter_cannot_hide_a_requirement(tmp_path):
    rules = """
    inputs:
      T_Ed: {from: parameters.T_Ed, unit: kN*m, default: 0, assumption: No torsion}
    checks:
      other: {CITED, demand: 1, capacity: 2}
    not_covered:
      torsion: {title: Torsion, clause: "1", needed: T_Ed != 0}
    """
    assert check_with(tmp_path, rules, "parameters: {T_ed: 50 kN*m}").verdict == "incomplete"


@pytest.mark.parametrize(
    "entry", ["formulas: {Factored: {arguments: [x], formula: 2 * x}}", "tables: {factor: {CITED, TABLE}}"]
)
def test_an_overlay_that_misspells_what_it_replaces_is_refused(tmp_path, entry):
    table = 'columns: {kind: text, f: ""}, rows: [[dead, 1.2]]'
    base = f"""
    formulas: {{factored: {{arguments: [x], formula: 1.2 * x}}}}
    tables: {{factors: {{CITED, {table}}}}}
    checks:
      shear: {{CITED, demand: 'factored(lookup(factors.f, "dead"))', capacity: 2}}
    """
    write_rules(tmp_path, base, "base.yaml")
    with pytest.raises(InputError, match=r"office.yaml:\d+: .*nothing uses this"):
        check_with(tmp_path, f"extends: base.yaml\n{entry.replace('TABLE', table)}")


@pytest.mark.parametrize("change", ["values: {f: {CITED, formula: 1.0}}", "values: {V: null}"])
def test_a_fault_that_an_overlay_causes_names_the_overlays_line(tmp_path, change):
    with pytest.raises(InputError) as refusal:
        check_with(tmp_path, f"extends: perforated-caisson-lrfd\n{change}")
    assert {str(problem.location) for problem in refusal.value.problems} == {"office.yaml:6"}


MOMENTS = """
inputs:
  M_0: {from: parameters.M_0, unit: kN*m}
  N: {from: parameters.N, unit: kN}
  e: {from: parameters.e, unit: mm}
  h: {from: parameters.h, unit: m}
  S: {from: parameters.S, unit: "%"}
tables:
  by_height: {CITED, outside: hold, columns: {h: m, k: ""}, rows: [[0, 1], [1, 2]]}
  by_slope: {CITED, columns: {S: "", k: ""}, rows: [[0, 1], [5, 2]]}
"""


@pytest.mark.parametrize(
    ("formula", "as_meant"),
    [
        ("M_0 + N * e / 1000", 130),
        ("N * (h + e / 1000)", 150),
        ("N * e * 10^-3", 50),
        ("N * e / 2000", 25),
        ("max(M_0, 2 * N * e / 1000)", 100),
        ("N * e / 1000 if e > 20[mm] else N * 20[mm]", 50),
        ("N * (e / 1000)**2 / h", 25),
        ("M_0 * (2 if e / 1000 > 0.4 * h else 1)", 160),
        ("M_0 * interpolate(by_height.k, e / 1000)", 120),
        ("M_0 * (1 + 0.01 * S)", 83.2),
        ("M_0 * (100 + S) / 100", 83.2),
        ("M_0 * (1 + S / 100)", 83.2),
        ("M_0 * interpolate(by_slope.k, S)", 144),
        ("M_0 * (2 if S > lookup(by_height.k, 1[m]) else 1)", 160),
    ],
)
def test_a_habit_anywhere_in_a_formula_is_tried_as_it_was_meant(tmp_path, formula, as_meant):
    """The moments in kN m are model-calculated, as a spreadsheet with these columns would give them."""
    model = "parameters: {M_0: 80 kN*m, N: 100 kN, e: 500 mm, h: 1 m, S: 4 %}"
    for share, verdict in ((0.999, "incomplete"), (1.001, "pass")):
        check = f'{{CITED, unit: kN*m, demand: "{formula}", capacity: "{share * as_meant}[kN*m]"}}'
        assert check_with(tmp_path, f"{MOMENTS}checks:\n  moment: {check}", model).verdict == verdict


def test_a_last_row_that_has_only_its_long_name_is_no_footnote(tmp_path):
    rules = BEAMS + 'checks:\n  depth: {CITED, demand: "300[mm]", capacity: d}'
    for last, verdict in (("Transfer beam over grid C", "incomplete"), ("Depths are nominal.", "pass")):
        (tmp_path / "beams.csv").write_text(f"name,d [mm]\nB1,500\n\n{last},\n")
        assert check_with(tmp_path, rules, "lists: {beams: beams.csv}").verdict == verdict


def test_a_class_written_with_a_decimal_is_not_taken_for_another(tmp_path):
    rules = BEAMS + """checks:\n  shear: {CITED, demand: V, capacity: '1[kN]', applies: kind == "3"}"""
    with pytest.raises(InputError, match=r'"3\.0" is not the "3"'):
        check_with(tmp_path, rules, LOADS.replace("dead", "3.0"))


@pytest.mark.parametrize(
    ("value", "check", "as_meant"),
    [
        ("formula: N * e / 1000", "demand: x / M_0", 0.625),
        ("formula: h * 1000 / 4", "demand: e / x", 2),
        ('unit: "", formula: N * e / (M_0 * 1000)', "demand: x", 0.625),
    ],
)
def test_a_conversion_is_tried_in_a_value_that_has_no_unit(tmp_path, value, check, as_meant):
    model = "parameters: {M_0: 80 kN*m, N: 100 kN, e: 500 mm, h: 1 m, S: 4 %}"
    for share, verdict in ((0.999, "incomplete"), (1.001, "pass")):
        rules = f"values:\n  x: {{CITED, {value}}}\n"
        rules += f"checks:\n  c: {{CITED, {check}, capacity: {share * as_meant}}}"
        assert check_with(tmp_path, MOMENTS + rules, model).verdict == verdict


def test_a_percentage_that_the_model_gives_to_a_plain_input_is_known_as_one(tmp_path):
    rules = INPUTS.replace('"%"', '""') + "checks:\n  steel: {CITED, demand: rho, capacity: 2}"
    assert check_with(tmp_path, rules, PARAMETERS).verdict == "incomplete"
