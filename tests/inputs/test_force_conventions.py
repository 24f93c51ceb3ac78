"""A table of forces never passes on a guessed sign or guessed axes. All the inputs are made up."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import HEADER, check, write_model, write_rules

from codecheck.core.errors import InputError
from codecheck.core.files import Files
from codecheck.engine.combining.load_parts import possible_parts
from codecheck.engine.combining.members import members_of
from codecheck.importers.forces.envelopes import envelopes_of
from codecheck.model.loading import load_model
from codecheck.rulesets.combination_rules import CombinationRules

MIDAS = "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Moment-y (kN*m),Moment-z (kN*m)\n"
OWN = "name,type,axial [kN],shear_y [kN],shear_z [kN]\n"
FACTORED = "name,limit_state,axial [kN]\n"


def loaded(table, key="load_cases", **options):
    name = "f.json" if table.startswith("{") else "f.csv"
    text = f"{HEADER}bridge: {{piers: [{{name: P1, {key}: {json.dumps({'file': name, **options})}}}]}}"
    return load_model("m.yaml", Files(None, {"m.yaml": text.encode(), name: table.encode()}))


def midas(**cases):
    """Each load is named for its type, and has an axial force and two shears at a height of 9 m."""
    lines = (f"1,{name},I[1],{n},{y},{z},{9 * z},{9 * y}\n" for name, (n, y, z) in cases.items())
    return MIDAS + "".join(lines), {"loads": {name: name for name in cases}}


def doubts(table, options):
    model = loaded(table, "design_forces" if "limit_state" in table else "load_cases", **options)
    return {guess.key for _, guess in model.table_guesses()}, len(model.table_warnings())


DEAD = (-9000, 0, 0)
BOTH = {"axial", "swap_axes"}


@pytest.mark.parametrize(
    ("table", "options", "asked", "warnings"),
    [
        (OWN + "Dead,DC,9000,0,0\nLift,BP,-900,0,0\nWind,WS,0,0,300", {}, set(), 0),
        (OWN + "Dead,DC,-9000,0,0\nWind,WS,0,0,300", {}, BOTH, 1),
        (OWN + "Dead,DC,-9000,0,0", {"axial": "compression_positive", "swap_axes": False}, set(), 1),
        (OWN + "Dead,DC,-9000,0,0\nWind,WS,0,0,300", {"axial": "tension_positive"}, {"swap_axes"}, 0),
        (OWN + "Dead,DC,9000,0,0\nStop,BR,0,0,300", {}, {"swap_axes"}, 1),
        (OWN + "Dead,DC,9000,0,0\nStop,BR,0,0,300", {"swap_axes": True}, set(), 0),
        (OWN + "Dead,Gk,-9000,0,0", {}, {"axial"}, 0),
        (FACTORED + "U,strength,4200\nShip,extreme,-9000", {}, set(), 0),
        (FACTORED + "U,strength,4200\nV,strength,-100", {}, {"axial"}, 0),
        (FACTORED + "Ship,extreme,9000", {}, set(), 0),
        (FACTORED.replace("axial", "N") + "Ship,extreme,9000", {"columns": {"axial": "N"}}, {"axial"}, 0),
        (*midas(DC=DEAD, WS=(0, 0, 300)), {"swap_axes"}, 0),
        (*midas(DC=DEAD, BR=(0, 300, 10)), set(), 0),
        (*midas(DC=DEAD, CF=(0, 0, 300)), set(), 0),
        (*midas(DC=DEAD, BR=(0, 10, 300)), {"swap_axes"}, 1),
        (*midas(DC=DEAD, BR=(0, 1, 0), WS=(0, 300, 0)), {"swap_axes"}, 0),
        (*midas(DC=(9000, 0, 0), BR=(0, 300, 0)), {"axial"}, 1),
    ],
    ids=lambda value: "",
)
def test_only_what_the_table_leaves_open_is_tried(table, options, asked, warnings):
    assert doubts(table, options) == (asked, warnings)


def test_an_earthquakes_direction_can_only_raise_a_doubt():
    table, _ = midas(DC=DEAD, RY=(0, 300, 0))
    for direction, warnings in (("y", 0), ("z", 1)):
        loads = {"DC": "DC", "RY": {"type": "EQ", "direction": direction}}
        assert doubts(table, {"loads": loads}) == ({"swap_axes"}, warnings)


RULES = """
combinations: {factors: F, loads: L}
tables:
  F: {CITED, columns: {row: text, G: text, Q: text}, rows: [[ULS, "1.0", "1.0"]]}
  L:
    CITED_BLOCK
    columns: {type: text, column: text, acts: text, set: text, signs: text}
    rows:
      - [G, G, permanent, G, one]
      - [Gk, G, permanent, G, one]
      - [Q, Q, variable, Q, one]
      - [BR, Q, variable, BR, one]
inputs:
  k: {from: combinations.piers.rows.terms.number}
  N: {from: bridge.piers.load_cases.axial}
  V: {from: bridge.piers.load_cases.shear_y}
checks:
  uplift: {CITED, signed: true, demand: "-sum(k * N, over=load_case)", capacity: "1000[kN]"}
  shear: {CITED, demand: "abs(sum(k * V, over=load_case))", capacity: "500[kN]"}
""".replace("CITED_BLOCK", "title: Loads\n    clause: '1'\n    basis: derived")


def checked(folder, table, options):
    write_rules(folder, RULES)
    (folder / "f.csv").write_text(table)
    source = json.dumps({"file": "f.csv", **options})
    return check(
        write_model(folder, f"rules: [office.yaml]\nbridge: {{piers: [{{name: P, load_cases: {source}}}]}}")
    )


@settings(max_examples=12, deadline=None, derandomize=True)
@given(
    lift=st.sampled_from([200, 3000]),
    shears=st.tuples(*[st.sampled_from([100, 700])] * 2),
    sign=st.sampled_from([1, -1]),
    is_turned=st.booleans(),
)
def test_any_convention_gives_the_true_verdict_or_asks(tmp_path_factory, lift, shears, sign, is_turned):
    y, z = shears[::-1] if is_turned else shears
    table = OWN.replace("axial", "N") + f"Dead,G,{sign * 600},0,0\nWind,Q,{-sign * lift},{y},{z}\n"
    folder, options = tmp_path_factory.mktemp("pier"), {"columns": {"axial": "N"}}
    stated = {"axial": "compression_positive" if sign > 0 else "tension_positive", "swap_axes": is_turned}
    is_sound = lift - 600 <= 1000 and shears[0] <= 500
    assert checked(folder, table, options | stated).verdict == ("pass" if is_sound else "fail")
    assert (checked(folder, table, options).verdict == "pass") == (is_sound and shears[1] <= 500)


COLUMN = """
rules: [kds-concrete-pier]
bridge:
  piers:
    - name: P1
      column:
        shape: circle
        diameter: 2.5 m
        height: 8 m
        length_factor_y: 2.1
        length_factor_z: 2.1
        concrete_strength: 40 MPa
        exposure: EC2
        bars: {count: 60, size: D41, yield_strength: 400 MPa, edge_distance: 130 mm}
        ties: {size: D25, spacing: 100 mm, yield_strength: 400 MPa}
      design_forces: {file: f.csv, columns: {axial: N}%s}
"""


def test_a_ships_tension_is_not_taken_for_compression(tmp_path):
    (tmp_path / "f.csv").write_text(
        "Combination,Limit state,N [kN],Vy [kN],Vz [kN],My [kNm],Mz [kNm]\n"
        "CO1,strength,-4200.5,0,500,4000,0\nShip,extreme,9000.5,0,3400,27200,0\n"
    )

    def flexure(option):
        rows = check(write_model(tmp_path, COLUMN % option)).checks
        return next(row for row in rows if row.id == "axial_flexure" and "Ship" in row.at.values())

    asked = flexure("")
    assert (asked.status, asked.missing) == ("not_checked", ("bridge.piers.design_forces.axial",))
    assert flexure(", axial: tension_positive").status == "fail"


def api(title, *headings):
    table = {"HEAD": ["Elem", "Load", "Part", *headings], "DATA": [["5", "U", "I", *["6.1"] * len(headings)]]}
    return json.dumps({title: {"FORCE": "N", "DIST": "mm", **table}})


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (api("Result", "Axial", "Shear-y", "Shear-z", "Bend(+y)", "Cb(min/max)"), "table of stresses"),
        (api("BeamStress", "Axial"), "table of stresses"),
        ("Elem,Load,Part,Axial (N/mm2),Bend(-z) (N/mm2)\n5,U,I,6.1,18.2\n", "table of stresses"),
        ("Frame,Station [m],OutputCase,S11 [MPa]\n5,0,U,6.1\n", "table of stresses"),
        (api("Result", "Axial", "Shear-z", "Moment-z"), "no column for the moment"),
    ],
    ids=range(5),
)
def test_only_whole_tables_of_forces_are_read(table, message):
    with pytest.raises(InputError, match=message):
        loaded(table, "design_forces", loads={"U": "strength"})


@pytest.mark.parametrize("types", [("Gk", "Gk"), ("G", "Gk"), ("Q", "BR")])
def test_the_rows_of_an_envelope_are_never_added_whatever_their_type(tmp_path, types):
    table, _ = midas(**{"Dead": DEAD, "Deck(max)": (-1000, 0, 0), "Deck(min)": (-900, 0, 0)})
    loads = {"Dead": "G", "Deck(max)": types[0], "Deck(min)": types[1]}
    with pytest.raises(InputError, match=r"f\.csv:4.*rows of one envelope"):
        checked(tmp_path, table, {"loads": loads, "envelopes": "as_concurrent"})


def test_an_envelope_is_told_by_its_names():
    rows = ["LL(MV:max) Axial", "LL(min)", "LL Max M3", "LL Moment-y", "LL_min", "LL(최대)"]
    others = ["RX(RS)", "RX(ES)", "Wind max", "Climax", "Cli min", "Deck P", "Deck T"]
    assert envelopes_of(rows + others) == dict.fromkeys(rows, "LL")


def test_one_row_of_an_envelope_may_be_a_part_of_a_load():
    table = OWN + "Deck(max),WS,0,0,300\nDeck(min),WS,0,0,200\nPier,WS,0,0,50\n"
    (pier,) = members_of(CombinationRules(factors="factors", loads="loads"), loaded(table).description)
    parts = possible_parts(pier, {"WS"})
    assert parts == [("Deck(max)", "Pier"), ("Deck(min)", "Pier")]


def test_a_lift_may_go_with_the_wind_from_any_side():
    table = OWN + "Along,WS,0,80,0\nAcross,WS,0,0,300\nLift,WS,-90,0,0\n"
    (pier,) = members_of(CombinationRules(factors="factors", loads="loads"), loaded(table).description)
    assert possible_parts(pier, {"WS"}) == [("Along", "Lift"), ("Across", "Lift")]


CSI = "Frame,Station,OutputCase,P,V2,M3\nText,m,Text,KN,KN,KN-m\n"
TOP_DOWN = MIDAS + "1,DC,I[1],-9000,0,0,0,0\n1,DC,2/4,-9600,0,0,0,0\n1,DC,J[2],-10200,0,0,0,0\n"
FRAME = CSI + "1,0,DC,-9000,0,0\n1,5,DC,-9600,0,0\n1,10,DC,-10200,0,0\n"


@pytest.mark.parametrize(
    ("table", "options", "foot"),
    [
        (TOP_DOWN, {"end": "I"}, 10200),
        (TOP_DOWN, {"end": "2/4"}, 10200),
        (TOP_DOWN, {"end": "J"}, None),
        (TOP_DOWN, {"end": "I", "end_confirmed": True}, None),
        (MIDAS + "1,DC,I[1],-9000,10,0,0,0\n1,DC,J[2],-9000,10,0,0,100\n", {"end": "I"}, 9000),
        (FRAME, {"end": "I"}, 10200),
        (FRAME, {"station": "5 m"}, 10200),
        (FRAME, {"end": "J"}, None),
    ],
)
def test_the_place_with_more_weight_is_tried_as_the_foot(table, options, foot):
    model = loaded(table, loads={"DC": "DC"}, **options)
    found = {path: guess.options for path, guess in model.table_guesses() if guess.key == "end_confirmed"}
    assert bool(found) == bool(foot)
    if found:
        other = model.read_with(found)
        assert other.description.bridge.piers[0].load_cases[0].axial.m_as("kN") == foot
        assert "end_confirmed" not in {guess.key for _, guess in other.table_guesses()}


@pytest.mark.parametrize("stray", ["0.02,0", "0,-0.3"])
def test_a_stray_shear_does_not_tie_a_lift_to_one_side(stray):
    table = OWN + f"Along,WS,0,80,0\nAcross,WS,0,0,300\nLift,WS,-90,{stray}\n"
    (pier,) = members_of(CombinationRules(factors="factors", loads="loads"), loaded(table).description)
    assert set(possible_parts(pier, {"WS"})) == {("Along", "Lift"), ("Across", "Lift")}


@pytest.mark.parametrize("label", ["DC subtotal", "Subtotal DC", "고정하중 계", "ΣDC"])
@pytest.mark.parametrize("place", [1, 3])
def test_a_subtotal_is_not_another_load(label, place):
    lines = ["Wind,WS,70,0,300", "Deck,DC,6000,10,0", "Pier,DC,3000,5,0", "Paving,DW,800,0,0"]
    lines.insert(place, f"{label},DC,9000,15,0")
    with pytest.raises(InputError, match=r"looks like (a summary|the sum) of"):
        loaded(OWN + "\n".join(lines))


def test_a_load_may_be_called_a_total_where_its_parts_are_not_listed():
    (pier,) = loaded(OWN + "Wind,WS,70,0,300\nDC total,DC,9000,15,0\n").description.bridge.piers
    assert [case.name for case in pier.load_cases] == ["Wind", "DC total"]


@pytest.mark.parametrize("total", ["DC(CB)", "Summation(CS)"])
def test_a_pattern_does_not_take_a_programs_sum_with_its_parts(total):
    table = MIDAS + f"1,DC1(CS),I[1],-60,0,0,0,0\n1,DC2(CS),I[1],-30,0,0,0,0\n1,{total},I[1],-90,0,0,0,0\n"
    with pytest.raises(InputError, match="a sum of other loads"):
        loaded(table, loads={"*": "DC"})
    (pier,) = loaded(table, loads={"*": "DC", total: "skip"}).description.bridge.piers
    assert sum(case.axial.m_as("kN") for case in pier.load_cases) == pytest.approx(90)
