"""MIDAS Civil and CSiBridge force tables. The numbers are made up; the layouts are the programs' own."""

import json
import re

import pytest
from support import HEADER

from codecheck.core.errors import InputError
from codecheck.core.files import Files
from codecheck.core.library import built_in_rule_files
from codecheck.importers.forces.loads import is_permanent
from codecheck.model.loading import load_model
from codecheck.units.quantities import si

MIDAS = """\
Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)
11,Self weight,I[1],-9000.00,10.00,20.00,30.00,40.00,50.00
11,Self weight,J[2],-8000.00,10.00,20.00,30.00,4.00,5.00
11,Wind(ST),I[1],150.00,1.00,2.00,3.00,4.00,5.00
11,Wind(ST),J[2],150.00,1.00,2.00,3.00,0.40,0.50
12,Self weight,I[2],-7000.00,0.00,0.00,0.00,0.00,0.00
"""
CSI = """\
TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3\tFrameElem\tElemStation
Text\tm\tText\tText\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m\tText\tm
11\t0\tSelf weight\tLinStatic\t\t-9000\t10\t20\t30\t40\t50\t11-1\t0
11\t12.5\tSelf weight\tLinStatic\t\t-8000\t10\t20\t30\t4\t5\t11-1\t12.5
11\t0\tWind\tLinStatic\t\t150\t1\t2\t3\t4\t5\t11-1\t0
11\t12.5\tWind\tLinStatic\t\t150\t1\t2\t3\t0.4\t0.5\t11-1\t12.5
"""
LINES = [line.split(",") for line in re.sub(r" \(kN.*?\)", "", MIDAS).splitlines()]
API = json.dumps({"BeamForce": {"FORCE": "KN", "DIST": "M", "HEAD": LINES[0], "DATA": LINES[1:]}})
KOREAN = "요소,하중,위치,축력 (kN),전단-y (kN),전단-z (kN),비틀림 (kN·m),모멘트-y (kN·m),모멘트-z (kN·m)\n"
FOOT = {"element": "11", "end": "I", "loads": {"Self weight": "DC", "Wind": "WS"}}
FORCES = ("axial", "shear_y", "shear_z", "torsion", "moment_y", "moment_z")


def load(table, key="load_cases", **options):
    name = "f.json" if table.startswith("{") else "f.csv"
    source = json.dumps({"file": name, **{k: v for k, v in options.items() if v is not None}})
    text = f"{HEADER}bridge: {{piers: [{{name: P1, {key}: {source}}}]}}"
    model = load_model("m.yaml", Files(None, {"m.yaml": text.encode(), name: table.encode("cp949")}))
    remarks = " ".join(remark.en for remark in model.tree["bridge"]["piers"][0][key].remarks)
    return getattr(model.description.bridge.piers[0], key), remarks


def forces(case):
    return [si(getattr(case, name)) / 1000 for name in FORCES]


def refusal(table, **options):
    with pytest.raises(InputError) as caught:
        load(table, **{**FOOT, **options})
    return str(caught.value)


@pytest.mark.parametrize("table", [MIDAS, CSI, API, KOREAN + MIDAS.split("\n", 1)[1]], ids=range(4))
def test_compression_becomes_positive_and_the_report_says_so(table):
    cases, remarks = load(table, **FOOT)
    assert [case.type for case in cases] == ["DC", "WS"]
    assert list(map(forces, cases)) == [[9000, 10, 20, 30, 40, 50], [-150, 1, 2, 3, 4, 5]]
    assert "sign of axial force is reversed" in remarks
    assert re.search(r"element 11 at (I\[1\]|0 m): 2 of the table's [45] rows", remarks)


@pytest.mark.parametrize(
    ("table", "place"),
    [(MIDAS, {"end": "j"}), (CSI, {"end": "J"}), (CSI, {"end": None, "station": "1250 cm"})],
)
def test_the_other_end(table, place):
    assert forces(load(table, **{**FOOT, **place})[0][0]) == [8000, 10, 20, 30, 4, 5]


def test_tonnes_force_and_swapped_axes():
    cases, remarks = load(CSI.replace("KN", "Tonf"), **FOOT, swap_axes=True)
    assert forces(cases[0]) == pytest.approx([9.80665 * f for f in (9000, 20, 10, 30, 50, 40)])
    assert "M2 → moment_z" in remarks


def test_a_load_takes_keys_or_is_skipped_openly():
    loads = {"W*": {"type": "WS", "reversible": "true"}, "Self weight": "skip"}
    cases, remarks = load(MIDAS, **{**FOOT, "loads": loads})
    assert [(case.name, case.type, case.reversible) for case in cases] == [("Wind(ST)", "WS", True)]
    assert "left out at the model's request: Self weight" in remarks


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (MIDAS, {"element": None}, "has 2 elements"),
        (MIDAS, {"element": "13"}, 'no row has "13"'),
        (MIDAS, {"end": None}, "use one of: I, J"),
        (MIDAS, {"end": "2/4"}, "no part"),
        (CSI, {"end": None}, "choose a place"),
        (CSI, {"end": None, "station": "12 m"}, "the nearest is 12.5 m"),
        (MIDAS, {"loads": {"Self weight": "DC"}}, 'no type is given for "Wind"'),
        (MIDAS, {"loads": None}, 'no type is given for "Self weight", "Wind"'),
        (MIDAS, {"loads": {"Self wieght": "DC", "Wind": "WS"}}, 'did you mean "Self weight"'),
        (MIDAS, {"loads": {"*": "skip"}}, "every load is skipped"),
        (MIDAS, {"loads": {"*": {"typ": "DC"}}}, 'did you mean "type"'),
        (MIDAS.replace("J[2],150", "I[1],150"), {}, "f.csv:5.*also on line 4"),
        (MIDAS.replace("150.00", ""), {}, 'cell D4.*"axial" is empty'),
        (MIDAS.replace("(ST)", "(all)"), {"envelopes": "as_concurrent"}, "lost its signs"),
        (MIDAS.replace("(ST)", "(MV:max)"), {}, "f.csv:4.*is an envelope"),
        (CSI.replace("Wind\tLinStatic\t", "Wind\tLinMoving\tMax"), {}, "is an envelope"),
        ("Node,Load,FX (kN),FZ (kN)\n1,Wind,2,3\n", {}, "these are reactions"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_nothing_is_guessed(table, options, message):
    assert re.search(message, refusal(table, **options))


ENVELOPE = MIDAS.replace("Wind(ST),I", "Wind(max),I").replace("Wind(ST),J[2]", "Wind(min),I[1]")


def test_an_accepted_envelope_is_flagged():
    cases, remarks = load(ENVELOPE, **FOOT, envelopes="as_concurrent")
    assert [case.name for case in cases] == ["Self weight", "Wind(max)", "Wind(min)"]
    assert "do not act at the same time" in remarks


@pytest.mark.parametrize("meaning", ["DW", {"type": "WS", "group": "storm"}])
def test_the_sides_of_an_envelope_are_never_added(meaning):
    loads = {"Self weight": "DC", "Wind": meaning}
    assert "would be added together" in refusal(ENVELOPE, envelopes="as_concurrent", loads=loads)


def test_the_reader_knows_the_permanent_loads_of_every_built_in_rule_set():
    texts = (file.read_bytes().decode() for file in built_in_rule_files().values())
    types = [found for text in texts for found in re.findall(r"- \[(\w+), \w+, permanent,", text)]
    assert "EH_at_rest" in types
    assert [name for name in types if not is_permanent(name)] == []


def test_factored_forces_take_a_limit_state():
    loads = {"Self weight": "strength", "Wind": "skip"}
    (case,), _ = load(MIDAS, "design_forces", **{**FOOT, "loads": loads})
    assert (case.limit_state, si(case.axial)) == ("strength", 9e6)


def test_concurrent_extremes_are_separate_cases():
    midas = "Elem,Load,Part,Component,Axial (kN)\n1,LL(max),I[1],Axial,5\n1,LL(max),I[1],Moment-y,-7\n"
    csi = "Frame,Station [m],OutputCase,StepType,P [kN]\n1,0,LL,Max P,5\n1,0,LL,Max M2,-7\n"
    for table, name in ((midas, "LL(max) Moment-y"), (csi, "LL Max M2")):
        cases, remarks = load(table, loads={"LL": "LL"})
        assert ([si(case.axial) for case in cases], cases[1].name) == ([-5000, 7000], name)
        assert "envelope" not in remarks


@pytest.mark.parametrize(
    "table",
    [MIDAS.replace("(ST)", "(RS)"), CSI.replace("Wind\tLinStatic\t", "Wind\tLinRespSpec\tMax")],
    ids="mc",
)
def test_spectrum_peaks_act_both_ways(table):
    cases, remarks = load(table, **FOOT)
    assert cases[1].reversible
    assert "response-spectrum peaks" in remarks


def test_a_table_cut_from_midas_must_state_its_sign():
    table = "Load,Type,Axial (kN),Moment-y (kN*m)\nDead,DC,-900,5\n"
    with pytest.raises(InputError, match="gives tension as positive"):
        load(table)
    assert si(load(table, axial="tension_positive")[0][0].axial) == 900e3


def test_a_plain_table_keeps_its_sign():
    cases, remarks = load("name,type,axial [kN],moment_y [kNm]\nDead,DC,900,5\n")
    assert si(cases[0].axial) == 900e3
    assert "as written, with compression positive" in remarks
