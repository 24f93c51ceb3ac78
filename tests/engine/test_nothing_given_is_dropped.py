"""A value that the model gives reaches the check, or the check does not pass."""

import shutil

import pytest
from pytest import approx
from support import EXAMPLES, check, check_with, statuses, write_model, write_rules

from codecheck import InputError

WALLS = """
lists:
  walls: {axis: wall, columns: {R: kN, water: {unit: kN, title: {en: Water's push, ko: 수압}}}}
  surcharges: {axis: load, of: wall, ordered: true, columns: {P: kN}EMPTY}
inputs:
  R: {from: lists.walls.R}
  water: {from: WATER, unit: kN, default: 0 kN, assumption: It is dry.}
  P: {from: lists.surcharges.P}
values:
  push: {CITED, unit: kN, formula: "PUSH"}
checks:
  sliding: {CITED, demand: push + water, capacity: R}
"""


def walls(folder, push="0[kN]", table="name,R [kN]\nA,100\n", more="", water="lists.walls.water", empty=""):
    write_rules(folder, WALLS.replace("PUSH", push).replace("WATER", water).replace("EMPTY", empty))
    (folder / "walls.csv").write_text(table, encoding="utf-8")
    return check(write_model(folder, f"rules: [office.yaml]\nlists:\n  walls: walls.csv\n{more}"))


@pytest.mark.parametrize(
    "push",
    [
        "first(sum(P, over=load), 0[kN])",
        "first(2 * max(P, over=load) + water, 0[kN])",
        "sum(P, over=load) if given(sum(P, over=load)) else 0[kN]",
        "max(first(sum(P, before=load), 0[kN]), over=load)",
    ],
)
def test_a_fallback_does_not_stand_in_for_a_total_with_one_blank(tmp_path, push):
    rows = "  surcharges: [{wall: A, P: 150 kN}, {wall: A}, {wall: A, P: 1 kN}]"
    (row,) = walls(tmp_path, push, more=rows).checks
    assert (row.status, row.missing) == ("not_checked", ("lists.surcharges.P",))


def test_a_fallback_still_stands_in_where_nothing_is_given(tmp_path):
    (row,) = walls(tmp_path, "first(sum(P, over=load), 40[kN])").checks
    assert row.utilisation == approx(0.4)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("", [None, None]),
        ("[]", [0, 0]),
        ("[{wall: B, P: 30 kN}]", [0, 0.3]),
        ("[{wall: B, P: 30 kN}, {wall: A}]", [None, 0.3]),
    ],
)
def test_a_list_that_may_be_empty_still_misses_a_blank(tmp_path, rows, expected):
    table, more = "name,R [kN]\nA,100\nB,100\n", rows and f"  surcharges: {rows}"
    results = walls(tmp_path, "sum(P, over=load, empty=0)", table, more, empty=", may_be_empty: true")
    found = {row.at["wall"]: row.utilisation for row in results.checks}
    assert found == approx(dict(zip("AB", expected, strict=True)))


@pytest.mark.parametrize("heading", ["Water's push", "수압"])
def test_a_column_may_be_headed_with_its_title(tmp_path, heading):
    (row,) = walls(tmp_path, table=f"name,R [kN],{heading}\nA,100,120 kN\n").checks
    assert row.utilisation == approx(1.2)


def test_an_unknown_column_is_known_by_the_unit_in_its_cells(tmp_path):
    with pytest.raises(InputError, match='did you mean "water"'):
        walls(tmp_path, table="name,R [kN],Hydrostatic\nA,100,120 kN\n")


@pytest.mark.parametrize(("water", "verdict"), [("120 kN", "incomplete"), ("80 kN", "pass")])
def test_a_parameter_named_as_a_column_is_tried_in_its_place(tmp_path, water, verdict):
    assert walls(tmp_path, more=f"parameters: {{water: {water}}}").verdict == verdict


def test_a_column_named_as_a_parameter_holds_back_its_default(tmp_path):
    (row,) = walls(tmp_path, table="name,R [kN],water [kN]\nA,100,120\n", water="parameters.water").checks
    assert (row.status, row.missing) == ("not_checked", ("lists.walls.water",))


PILES = """
lists:
  piles: {axis: pile}
  soil: {axis: layer, of: pile, ordered: true, columns: {Q: kN}}
inputs:
  Q: {from: lists.soil.Q}
checks:
  bearing: {CITED, demand: "100[kN]", capacity: "sum(Q, over=layer)"}
"""
LOGS = """
lists:
  piles: [{name: A}, {name: B}]
  soil:
    - {pile: A, name: Sand, Q: 200 kN}
    - {pile: A, name: Clay, Q: 50 kN}
    - {pile: B, name: Clay, Q: 50 kN}
    - {pile: B, name: Sand, Q: 200 kN}
"""


def test_a_departure_at_a_repeated_name_must_say_which_rows(tmp_path):
    departure = "departures: [{value: Q, use: 0 kN, at: {layer: Sand}, reason: It liquefies.}]"
    with pytest.raises(InputError, match=r'labelled "Sand \(1\)", "Sand \(2\)"'):
        check_with(tmp_path, PILES, LOGS + departure)


@pytest.mark.parametrize(
    ("rows", "failing"), [("Sand", "AB"), ("B, Sand", "B"), ("Sand (1)", "A"), ("B, Sand (2)", "B")]
)
def test_a_setting_reaches_every_row_of_a_repeated_name(tmp_path, rows, failing):
    write_rules(tmp_path, PILES)
    model = write_model(tmp_path, "rules: [office.yaml]" + LOGS)
    results = check(model, **{f"lists.soil[{rows}].Q": "0 kN"})
    assert sorted(row.at["pile"] for row in results.checks if row.status == "fail") == list(failing)


def test_two_sagging_loads_are_tried_together_whatever_their_shears(tmp_path):
    folder = shutil.copytree(EXAMPLES / "office-beams", tmp_path / "beams")
    # 1.35 x 100 + 1.5 x (60 + 40) = 285 kN m, against 0.6 MN x (500 - 0.4 x 147) mm = 264.7.
    (folder / "beams.csv").write_text(
        "name,b [mm],d [mm],A_s [mm2],A_sw [mm2],s [mm],concrete\nB1,300,500,1380,157,200,C30\n"
    )
    (folder / "load-cases.csv").write_text(
        "beam,name,type,M [kN*m],V [kN]\nB1,Dead,G,100,50\nB1,Floor,Q,60,20\nB1,Plant,Q,40,-20\n"
    )
    results = check(folder / "project.yaml")
    assert results.verdict == "incomplete"
    assert "not_checked" in str(statuses(results, "bending"))


FACTORED = """
inputs:
  rho: {from: parameters.rho, unit: "%", default: 1 %, assumption: It is 1 %.}
values:
  load_factor: {CITED, formula: 1.0}
  material_factor: {CITED, formula: 1.0}
  S: {CITED, unit: kN, formula: "load_factor * 80[kN]"}
checks:
  strength: {CITED, demand: S, capacity: "100[kN] / material_factor"}
  least_steel: {CITED, demand: "0.13[%]", capacity: rho}
"""


def overlaid(folder, model, **overlays):
    write_rules(folder, FACTORED)
    for name, (value, formula) in overlays.items():
        (folder / f"{name}.yaml").write_text(
            f"format: 1\nid: {name}\ntitle: T\nsource: {{document: D, edition: '1'}}\nextends: office.yaml\n"
            f"values: {{{value}: {{clause: '1', basis: primary, formula: '{formula}'}}}}"
        )
    return check(write_model(folder, model))


@pytest.mark.parametrize(
    ("rho", "verdict"), [("0.10", "incomplete"), ("0.002", "incomplete"), ("0.2", "pass")]
)
def test_a_bare_percentage_in_a_model_is_tried_both_ways_however_small(tmp_path, rho, verdict):
    assert overlaid(tmp_path, f"rules: [office.yaml]\nparameters: {{rho: {rho}}}").verdict == verdict


@pytest.mark.parametrize(
    ("second", "verdict"),
    [
        (("material_factor", 1.2), "incomplete"),  # 0.8 x 1.2 x 1.2 = 1.152
        (("material_factor", 1.02), "pass"),
        (("load_factor", 1.1), "pass"),  # two alternatives
    ],
)
def test_overlays_listed_side_by_side_are_also_tried_joined(tmp_path, second, verdict):
    results = overlaid(tmp_path, "rules: [a.yaml, b.yaml]", a=("load_factor", 1.2), b=second)
    assert results.verdict == verdict
    assert set(results.run.calculation.model.files.read_inputs) == {
        "project.yaml",
        "office.yaml",
        "a.yaml",
        "b.yaml",
    }


@pytest.mark.parametrize(("formula", "stopped"), [("90[kN]", {"strength"}), ("load_factor * 50[kN]", set())])
def test_a_departure_that_an_overlay_has_cut_off_holds_back_its_checks(tmp_path, formula, stopped):
    model = "rules: [a.yaml]\ndepartures: [{value: load_factor, use: '1.7', reason: The client asks.}]"
    results = overlaid(tmp_path, model, a=("S", formula))
    assert {row.id for row in results.checks if row.status != "pass"} == stopped
