"""Lists, keys, text parameters and named formulas that a rule set declares for itself."""

import json

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import check, check_with, run, statuses, write_model, write_rules

import codecheck
from codecheck import InputError

BEAMS = """
lists:
  beams:
    axis: beam
    title: Beams
    columns:
      b: {unit: mm, title: Width of the web, above: 0, max: 3 m, headings: [폭]}
      v: MPa
      v_s: MPa
      rho: "%"
      exposure: [XC1, XC3]
      cracked: truth
      copy: text
  loads: {axis: case, of: beam, columns: {V: kN}}
inputs:
  b: {from: lists.beams.b}
  v: {from: lists.beams.v}
  cracked: {from: lists.beams.cracked, default: false, assumption: It is uncracked.}
  V: {from: lists.loads.V}
values:
  R: {CITED, unit: kN, formula: "v * b * 1[m] * (0.5 if cracked else 1)"}
checks:
  shear: {CITED, demand: V, capacity: R}
"""
BEAM_TABLE = "name,폭 [mm],v [MPa],cracked\nB1,300,0.5,no\nB2,400,0.5,yes\n"
LOAD_TABLE = "beam,name,V [kN]\nB1,U1,120\nB2,U1,90\nB2,U2,110\n"


def beams(folder, beam_table=BEAM_TABLE, load_table=LOAD_TABLE, more=""):
    write_rules(folder, BEAMS)
    (folder / "beams.csv").write_text(beam_table, encoding="utf-8")
    (folder / "loads.csv").write_text(load_table, encoding="utf-8")
    return write_model(folder, "rules: [office.yaml]\nlists: {beams: beams.csv, loads: loads.csv}\n" + more)


def utilisations(results):
    return {tuple(row.at.values()): row.utilisation for row in results.checks}


def test_two_tables_join_by_the_parents_name(tmp_path):
    expected = {("B1", "U1"): 120 / 150, ("B2", "U1"): 90 / 100, ("B2", "U2"): 110 / 100}
    assert utilisations(check(beams(tmp_path))) == approx(expected)


def test_a_beam_with_no_load_or_a_blank_cell_is_not_checked(tmp_path):
    results = check(beams(tmp_path, BEAM_TABLE.replace("400,0.5", "400,") + "B3,200,0.5,no\n"))
    missing = {row.at["beam"]: row.missing for row in results.checks}
    assert missing == {"B1": (), "B2": ("lists.beams.v",), "B3": ("lists.loads.V",)}


def test_a_model_without_the_lists_is_incomplete(tmp_path):
    assert check_with(tmp_path, BEAMS).verdict == "incomplete"


@pytest.mark.parametrize(
    ("beam_table", "load_table", "message"),
    [
        (BEAM_TABLE, LOAD_TABLE.replace("B2,U2", "b2,U2"), r'loads.csv:4 \(cell A4\).*no beam "b2".*"B2"'),
        (BEAM_TABLE, LOAD_TABLE.replace("U2", "U1"), 'loads.csv:4.*"B2, U1" is listed twice'),
        (BEAM_TABLE.replace("400", "4000"), LOAD_TABLE, r"beams.csv:3 \(cell B3\).*at most 3 m"),
        (BEAM_TABLE.replace("400", "0"), LOAD_TABLE, "more than 0"),
        (BEAM_TABLE.replace("[MPa]", "[kN]"), LOAD_TABLE, r"cell C1.*v needs a stress"),
        (BEAM_TABLE.replace("yes", "maybe"), LOAD_TABLE, "cell D3.*true or false"),
        (BEAM_TABLE.replace("cracked", "exposure"), LOAD_TABLE, "use one of: XC1, XC3"),
        ("name,b [mm],v [MPa],rho\nB1,1,1,2\nB2,1,1,2\n", LOAD_TABLE, "has no unit"),
    ],
)
def test_a_fault_names_its_cell(tmp_path, beam_table, load_table, message):
    with pytest.raises(InputError, match=message):
        check(beams(tmp_path, beam_table, load_table))


def test_a_heading_is_its_own_key_before_it_is_another_with_a_unit(tmp_path):
    table = "name,b,v,v_s\nB1,1 m,1 MPa,2 MPa\nB2,1 m,1 MPa,2 MPa\n"
    results = check(beams(tmp_path, table))
    assert "No rule reads these inputs: lists.beams.v_s." in [notice.en for notice in results.notices]


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("lists.loads[B2, U1].V", [0.8, 0.3, 1.1]),
        ("lists.loads[U1].V", [0.2, 0.3, 1.1]),
        ("lists.loads.V", [0.2, 0.3, 0.3]),
    ],
)
def test_set_reaches_a_child_row(tmp_path, path, expected):
    found = utilisations(check(beams(tmp_path), **{path: "30 kN"}))
    assert [found[key] for key in sorted(found)] == approx(expected)


def test_sweeps_and_reliability_vary_a_column(tmp_path):
    """R − V is normal with a mean of 150 − 120 and a deviation of 15, so β is 2."""
    studies = """studies:
  - {name: S, kind: sweep, outputs: ["R[B2]"],
     vary: {"lists.beams[B2].b": [600 mm], "lists.beams[B2].cracked": [false]}}
  - {name: P, kind: reliability, check: shear, at: {beam: B1},
     random: {lists.beams.v: {distribution: normal, bias: 1, cov: 0.1}}}
"""
    results = check(beams(tmp_path, more=studies))
    swept = sorted(row.value for row in results.rows("R") if "study" in row.at)
    assert swept == approx([100e3, 150e3, 200e3])
    assert results.value("beta", study="P").m == approx(2, abs=1e-3)


def test_explain_diff_report_extract_and_schema_know_the_lists(tmp_path):
    model = beams(tmp_path)
    assert "loads.csv:4 (cell C4): lists.loads[B2, U2].V: 110 kN" in run("explain", model, "shear").out
    report = codecheck.write_report(check(model, **{"lists.loads[B2, U2].V": "95 kN"}), tmp_path / "r.pdf")
    assert "lists.loads[B2, U2].V" in run("diff", report, model).out
    assert "ok        pages" in run("verify", report).out
    assert run("extract", report, "-o", tmp_path / "out").status == 0
    assert check(tmp_path / "out" / "project.yaml").verdict == "pass"
    assert "Width of the web" in codecheck.write_report(check(model), tmp_path / "r.html").read_text("utf-8")
    schema = json.loads(run("schema", "model", "--for", model).out)
    typed = {"format": 1, "project": {"title": "T"}, "lists": {"beams": [{"name": "B", "exposure": "XC1"}]}}
    jsonschema.validate(typed, schema)
    typed["lists"]["beams"][0]["exposure"] = "XC9"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(typed, schema)


SOIL = """
lists:
  holes: {axis: hole}
  soil: {axis: layer, of: hole, ordered: true, columns: {t: m}}
inputs:
  t: {from: lists.soil.t}
  kind: {from: lists.soil.name}
values:
  top: {CITED, unit: m, formula: "sum(t, before=layer)"}
  sand_above: {CITED, unit: m, formula: 'sum(t, before=layer, where=kind == "Sand")'}
"""
LAYERS = st.lists(
    st.tuples(st.sampled_from("AB"), st.sampled_from(["Sand", "Clay"]), st.integers(1, 9)), min_size=1
)


def soil(folder, layers, rules=SOIL):
    rows = ", ".join(f"{{hole: {hole}, name: {name}, t: {t and f'{t} m'}}}" for hole, name, t in layers)
    return check_with(
        folder,
        rules,
        f"lists: {{holes: [{{name: A}}, {{name: B}}], soil: [{rows}]}}".replace(", t: None", ""),
    )


@given(LAYERS)
def test_each_borehole_keeps_its_own_order_whatever_names_repeat(tmp_path_factory, layers):
    results = soil(tmp_path_factory.mktemp("soil"), layers)
    for hole in {layer[0] for layer in layers}:
        own = [(name, t) for where, name, t in layers if where == hole]
        for value, counted in (("top", ("Sand", "Clay")), ("sand_above", ("Sand",))):
            expected = [sum(t for name, t in own[:number] if name in counted) for number in range(len(own))]
            assert [row.value for row in results.rows(value) if row.at["hole"] == hole] == expected


def test_a_gap_in_a_layer_is_a_gap_in_every_depth_below_it(tmp_path):
    results = soil(tmp_path, [("A", "Sand", 2), ("A", "Clay", None), ("A", "Sand", 3)])
    assert results.value("top", hole="A", layer="Clay").m == 2
    with pytest.raises(KeyError, match=r"missing: lists\.soil\.t"):
        results.value("top", hole="A", layer="Sand (2)")


def test_before_needs_an_order(tmp_path):
    with pytest.raises(InputError, match="have no order"):
        soil(tmp_path, [("A", "Sand", 2)], SOIL.replace("ordered: true, ", ""))


SCOUR = """
keys: {bridge.piers.scour: {unit: m, min: 0}, bridge.river: [tidal, fresh]}
lists: {bearings: {axis: bearing, of: pier, columns: {N: kN}}}
inputs:
  scour: {from: bridge.piers.scour}
  N: {from: lists.bearings.N}
checks:
  scour: {CITED, demand: scour, capacity: "2[m]"}
  bearing: {CITED, demand: N, capacity: "5[kN]"}
"""
PIERS = "bridge: {river: tidal, piers: [{name: P1, scour: 3 m}, {name: P2}]}\n"


def test_a_built_in_list_takes_further_keys_and_children(tmp_path):
    results = check_with(tmp_path, SCOUR, PIERS + "lists: {bearings: [{pier: P2, name: L, N: 4 kN}]}")
    assert statuses(results, "scour") == {("P1",): "fail", ("P2",): "not_checked"}
    assert statuses(results, "bearing") == {("P1",): "not_checked", ("P2", "L"): "pass"}
    with pytest.raises(InputError, match="unknown key"):
        codecheck.load(write_model(tmp_path, PIERS))


def test_a_further_key_is_a_column_of_the_built_in_table(tmp_path):
    (tmp_path / "piers.csv").write_text("name,scour [ft]\nP1,5\n")
    assert check_with(tmp_path, SCOUR, "bridge: {piers: piers.csv}").value("scour").m_as("m") == approx(1.524)


def test_a_key_that_the_model_has_already_takes_the_declared_range(tmp_path):
    rules = "keys: {bridge.piers.width: {unit: m, max: 5 m}}"
    with pytest.raises(InputError, match="at most 5 m"):
        check_with(tmp_path, rules, "bridge: {piers: [{name: P, width: 6 m}]}")


@pytest.mark.parametrize(
    ("declared", "message"),
    [
        ("keys: {bridge.piers.width: kN}", "has this key already"),
        ("keys: {bridge.peirs.x: m}", 'did you mean "piers"'),
        ("keys: {project.x: m}", "path into the structure"),
        ("keys: {bridge.skew.x: m}", "one value"),
        ("lists: {a: {axis: x, of: beams}}", "no list has the axis"),
        ("lists: {a: {axis: x, of: x}}", "circle"),
        ("lists: {a: {axis: x}, b: {axis: x}}", "give each its own"),
        ("lists: {a: {axis: x, columns: {b: mmm}}}", "not a known unit"),
        ("lists: {a: {axis: x, columns: {b: {unit: m, max: 3}}}}", "has no unit"),
        ("lists: {a: {axis: x, columns: {name: m}}}", "labels the rows"),
        ("lists: {a: {axis: x, columns: {b: {options: t.k}}}}", "no table has"),
        ("inputs: {b: {from: lists.a.b}}", "declare it"),
        ("formulas: {f: {arguments: x, formula: f(x)}}", "call each other"),
        ("formulas: {f: {arguments: x, formula: x * y}}", '"y" is not defined'),
        ("formulas: {f: {arguments: [x, y], formula: x}}", 'does not use "y"'),
    ],
)
def test_a_faulty_declaration_names_its_line(tmp_path, declared, message):
    with pytest.raises(InputError, match=f"office.yaml:5.*{message}"):
        check_with(tmp_path, declared, "lists: {a: []}" if declared.startswith("lists") else "")


def test_two_rule_sets_share_a_list_or_are_told_where_they_differ(tmp_path):
    model = beams(tmp_path, BEAM_TABLE.replace("cracked", "extra").replace("no", "1 m").replace("yes", "3 m"))
    model.write_text(model.read_text().replace("[office.yaml]", "[office.yaml, more.yaml]"))
    more = (
        "lists: {beams: {axis: beam, columns: {extra: m, b: UNIT}}}\ninputs: {e: {from: lists.beams.extra}}"
    )
    write_rules(tmp_path, more.replace("UNIT", "m"), "more.yaml")
    assert check(model).value("e", beam="B2").m == 3
    write_rules(tmp_path, more.replace("UNIT", "kN"), "more.yaml")
    with pytest.raises(InputError, match='"b" is a length in one rule set and a force in another'):
        check(model)


WORDS = """
tables: {zones: {CITED, columns: {zone: text, Z: ""}, rows: [[1, 0.11], [2A, 0.07]]}}
inputs:
  situation: {from: parameters.situation, unit: text, default: persistent, assumption: It is persistent.}
  zone: {from: parameters.zone, options: zones.zone}
  wet: {from: parameters.wet, unit: truth}
values:
  factor: {CITED, formula: 1.2 if situation == "accidental" else 1.5}
  k: {CITED, formula: "factor * (2 if wet else 1) * lookup(zones.Z, zone)"}
"""


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ("situation: accidental, wet: true, zone: 1", 1.2 * 2 * 0.11),
        ("situation: transient, wet: no, zone: 2A", 1.5 * 0.07),
        ("wet: false, zone: 1", 1.5 * 0.11),
    ],
)
def test_parameters_may_be_text_or_yes_and_no(tmp_path, parameters, expected):
    assert check_with(tmp_path, WORDS, f"parameters: {{{parameters}}}").value("k").m == approx(expected)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ("situation: Accidental", 'not the "accidental"'),
        ("situation: acidental", 'not the "accidental"'),
        ("zone: 2a", 'did you mean "2A"'),
        ("wet: damp", "is text; a condition is needed"),
    ],
)
def test_a_misspelt_word_does_not_take_the_other_case(tmp_path, parameters, message):
    with pytest.raises(InputError, match=f"project.yaml:4.*{message}"):
        check_with(tmp_path, WORDS, f"parameters: {{{parameters}}}")


def test_a_named_formula_is_written_once_and_printed_in_full(tmp_path):
    rules = """
    formulas:
      K_a: {arguments: phi, formula: "tan(45[deg] - phi / 2)**2"}
      thrust: {arguments: [phi, H], formula: K_a(phi) * gamma * H**2 / 2}
    values:
      gamma: {CITED, formula: "18[kN/m3]"}
      P: {CITED, unit: kN/m, formula: "thrust(H=1[m] + 2[m], phi=30[deg])"}
    checks: {low: {CITED, demand: "K_a(30[deg])", capacity: 1}}
    """
    results = check_with(tmp_path, rules)
    assert (results.value("P").m, results.checks[0].demand) == approx((27, 1 / 3))
    shown = run("rules", "show", tmp_path / "office.yaml").out
    assert "= tan(45[deg] - 30[deg] / 2)**2 * gamma * (1[m] + 2[m])**2 / 2" in shown
