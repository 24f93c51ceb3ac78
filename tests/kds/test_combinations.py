"""Which combinations are formed, and with which factors."""

import re

import pytest
from pytest import approx
from support import check, write_model

from codecheck import InputError

ROAD, CABLE = "kds-load-combinations", "kds-cable-load-combinations"
FACTORS = (
    "{ductility: 1, redundancy: 1, importance: 1, earthquake_live_load: 0.33, settlement: 0.77,"
    " temperature_gradient: 0.22, restraint: segmental, cable_bridge_class: first, weight_verified: true}"
)
DEAD = "{name: D, type: DC, axial: 1000 kN}"
# Typed again from the standards, by load in place of by row. A row that is not named leaves the load out.
ULTIMATE, SERVICE = "ULS1 ULS2 ULS3 ULS4 ULS5", "SLS1 SLS2 SLS3 SLS4"
ROAD_LIVE = {"ULS1": 1.8, "ULS2 ULS5": 1.4, "EXT1": 0.33, "EXT2": 0.5, "SLS1": 1, "SLS2": 1.3, "SLS3": 0.8}
ROAD_TABLE = {
    "LL IM CF": {**ROAD_LIVE, "FAT": 0.75},
    "BR PL LS": ROAD_LIVE,
    "WA BP WP FR": {f"{ULTIMATE} EXT1 EXT2 {SERVICE}": 1},
    "WS": {"ULS3": 1.4, "ULS5": 0.4, "SLS1": 0.3, "SLS4": 0.7},
    "WL": {"ULS5 SLS1": 1},
    "TU": {f"{ULTIMATE} SLS5": 0.5, SERVICE: 1},
    "TG": {"ULS1 ULS2 ULS3 ULS5 SLS1 SLS3": 0.22},
    "GD SD": {"ULS1 ULS2 ULS3 ULS5 SLS1 SLS3": 0.77, "SLS4": 1},
    "IC CT CV": {"EXT2": 1},
    "DW": {f"{ULTIMATE} EXT1 EXT2": 1.5, f"{SERVICE} SLS5": 1},
    "DD": {"ULS1 ULS2 ULS3 ULS5 EXT1 EXT2": 1.8, f"{SERVICE} SLS5": 1},
}
CABLE_TABLE = {
    "LL IM PL": {**ROAD_LIVE, "ULS7": 1.5, "EXT3 FAT": 0.75},
    "WA": {f"{ULTIMATE} ULS6 ULS7 EXT1 EXT2 EXT3 {SERVICE} SLS6": 1},
    "WP": {"ULS3": 1, "ULS6": 1.4},
    "WS": {"ULS3": 1.7, "ULS6": 1, "SLS4": 0.6},
    "WS_traffic": {"ULS5": 1.7, "SLS1": 1},
    "WL": {"ULS5 SLS1": 1},
    "FR": {f"{ULTIMATE} ULS6 ULS7 EXT2 {SERVICE} SLS6": 1},
    "TU": {f"{ULTIMATE} ULS6 ULS7 SLS5": 0.5, SERVICE: 1},
    "TG": {"ULS1 ULS2 ULS3 ULS5 ULS6 ULS7 SLS1 SLS3": 0.22},
    "SD": {"ULS1 ULS2 ULS3 ULS5 ULS6 ULS7 SLS1 SLS3": 0.77, "SLS4": 1},
    "DW": {"ULS1 ULS2 ULS3 ULS5 ULS6 ULS7 EXT1 EXT2 EXT3": 1.25, "ULS4": 1.35, f"{SERVICE} SLS5 SLS6": 1},
}
EVENTS = {
    ROAD: ["{name: E, type: EQ, direction: y}", "{name: S, type: CV}"],
    CABLE: [
        *("{name: E, type: EQ, direction: y}", "{name: F, type: EQ_frequent, direction: y}"),
        *("{name: S, type: CV}", "{name: R, type: PS1}", "{name: B, type: PS2}"),
    ],
}


def combined(tmp_path, *piers, rules=ROAD, factors=FACTORS):
    rows = (
        f"{{name: P{number}, load_factors: {factors}, load_cases: [{', '.join(cases)}]}}"
        for number, cases in enumerate(piers)
    )
    return check(write_model(tmp_path, f"rules: [{rules}]\nbridge: {{piers: [{', '.join(rows)}]}}\n"))


def multipliers(results, row):
    found = {}
    for value in results.rows("k_i"):
        if value.at["combination"].startswith(f"{row}-"):
            found.setdefault(value.at["combination"], {})[value.at["load_case"]] = round(value.value, 9)
    return list(found.values())


@pytest.mark.parametrize(("rules", "table"), [(ROAD, ROAD_TABLE), (CABLE, CABLE_TABLE)])
def test_every_load_takes_the_factor_of_its_table(tmp_path, rules, table):
    loads = {load: factors for names, factors in table.items() for load in names.split()}
    piers = [[DEAD, f"{{name: X, type: {load}}}", *EVENTS[rules]] for load in loads]
    greatest = {load: {} for load in loads}
    for value in combined(tmp_path, *piers, rules=rules).rows("k_i"):
        if value.at["load_case"] == "X":
            own, row = greatest[list(loads)[int(value.at["pier"][1:])]], value.at["combination"].split("-")[0]
            own[row] = max(own.get(row, 0), round(value.value, 9))
    assert greatest == {
        load: {row: factor for rows, factor in factors.items() for row in rows.split()}
        for load, factors in loads.items()
    }


def test_each_permanent_type_takes_both_bounds_and_live_load_may_be_absent(tmp_path):
    found = multipliers(combined(tmp_path, [DEAD, "{name: W, type: DW}", "{name: L, type: LL}"]), "ULS1")
    assert found == [
        {"D": d, "W": w, **live} for d in (1.25, 0.9) for w in (1.5, 0.65) for live in ({"L": 1.8}, {})
    ]


def test_ice_vehicle_and_ship_act_one_at_a_time_with_both_signs(tmp_path):
    found = multipliers(
        combined(tmp_path, [DEAD, *(f"{{name: {t}, type: {t}}}" for t in ("IC", "CT", "CV"))]), "EXT2"
    )
    assert found[:6] == [{"D": 1.25, load: sign} for load in ("IC", "CT", "CV") for sign in (1, -1)]


def test_concurrent_forces_stay_together(tmp_path):
    heavy = "{name: Heavy, type: LL, axial: 500 kN, moment_y: 10 kN*m}"
    eccentric = "{name: Eccentric, type: LL, axial: 100 kN, moment_y: 900 kN*m}"
    results = combined(tmp_path, ["{name: D, type: DC, axial: 1000 kN, moment_y: 0 kN*m}", heavy, eccentric])
    pairs = [[results.value(n, combination=f"SLS1-{i}").m for n in ("N_u", "M_y")] for i in (1, 2, 3)]
    assert pairs == [approx([1500, 10]), approx([1100, 900]), approx([1000, 0])]


def test_a_group_acts_whole_and_its_reversible_cases_turn_together(tmp_path):
    cases = [f"{{name: {load}, type: {load}, group: storm}}" for load in ("LL", "WS", "WL")]
    assert multipliers(combined(tmp_path, [DEAD, *cases]), "SLS1") == [
        {"D": 1, "LL": 1, "WS": 0.3, "WL": 1},
        {"D": 1, "LL": 1, "WS": -0.3, "WL": -1},
        {"D": 1},
    ]


def test_water_on_the_foundation_adds_to_water_on_the_column(tmp_path):
    cases = [
        "{name: Shaft, type: BP, axial: -10 kN}",
        "{name: Cap, type: BP, acts_on: foundation, axial: -70 kN}",
    ]
    results = combined(tmp_path, [DEAD, *cases])
    assert [results.value(name, combination="SLS1-1").m for name in ("N_u", "N_f")] == approx([990, -70])


def test_earthquake_has_three_leading_directions_and_every_sign(tmp_path):
    cases = [
        f"{{name: {d}, type: EQ, direction: {d}, axial: {n} kN}}"
        for d, n in (("x", 100), ("y", -10), ("z", 1))
    ]
    rows = [
        row for row in combined(tmp_path, [DEAD, *cases]).rows("N_E") if row.at["combination"][:4] == "EXT1"
    ]
    assert len(rows) == 2 * 3 * 8
    assert {round(row.value) for row in rows} == {s * n for s in (1, -1) for n in (103_300, 40_300, 34_000)}


def test_the_live_load_factor_with_earthquake_has_no_default(tmp_path):
    cases = [DEAD, "{name: L, type: LL, axial: 1 kN}", "{name: E, type: EQ, direction: y, axial: 0 kN}"]
    with pytest.raises(KeyError, match=r"load_factors\.earthquake_live_load"):
        combined(tmp_path, cases, factors="{}").value("N_u", combination="EXT1-1")


@pytest.mark.parametrize(
    ("cases", "message"),
    [
        ([DEAD, "{name: X, type: LLL}"], 'did you mean "LL"'),
        ([DEAD, "{name: X, type: EQ}"], 'add "direction"'),
        ([DEAD, "{name: X, type: LL, direction: y}"], 'remove "direction"'),
        (["{name: X, type: DC, group: a}"], "act together"),
        (["{name: X, type: LL}"], "add the self-weight"),
        ([DEAD, "{name: CV-along, type: CV}"], "rename it"),
        (
            [
                DEAD,
                *(
                    f"{{name: {t}{g}, type: {t}, group: {g}}}"
                    for t, g in (("WA", "a"), ("BP", "a"), ("BP", "b"))
                ),
            ],
            "never acts",
        ),
        (
            [DEAD, "{name: C, type: WA, group: a}", "{name: A, type: WS, group: a}", "{name: B, type: WS}"],
            '"B" never acts in ULS3',
        ),
        (
            [DEAD, "{name: C, type: WA, group: a}", "{name: S, type: CV, group: a}", "{name: I, type: IC}"],
            '"I" never acts in EXT2',
        ),
        (
            [DEAD, *(f"{{name: {t}{n}, type: {t}}}" for t in ("LL", "IM", "BR", "TU") for n in range(9))],
            "over 10,000",
        ),
    ],
)
def test_unusable_load_cases_are_refused_with_their_line(tmp_path, cases, message):
    with pytest.raises(InputError, match=rf"project\.yaml:4: .*{re.escape(message)}"):
        combined(tmp_path, cases)


def test_a_column_needs_a_permanent_load_of_its_own(tmp_path):
    cases = "[{name: Cap, type: DC, acts_on: foundation}]"
    pier = f"{{name: P, column: {{shape: circle, diameter: 2 m}}, load_cases: {cases}}}"
    with pytest.raises(InputError, match="no permanent load acts on the column"):
        check(write_model(tmp_path, f"rules: [{ROAD}]\nbridge: {{piers: [{pier}]}}\n"))


OWN_CODE = """
format: 1
id: own
title: Another code
source: {document: Office, edition: "1"}
combinations: {factors: psi, loads: kinds}
inputs:
  N: {from: bridge.piers.load_cases.axial}
  k: {from: combinations.piers.rows.terms.number}
tables:
  psi:
    {title: Factors, clause: "1", basis: primary,
     columns: {row: text, G: text, Q: text}, rows: [[A, 1.35, 1.5]]}
  kinds:
    {title: Loads, clause: "1", basis: primary,
     columns: {type: text, column: text, acts: text, set: text, signs: text},
     rows: [[G, G, permanent, G, one], [Q, Q, variable, Q, one]]}
values:
  N_d: {title: Design force, clause: "2", basis: primary, formula: "sum(k * N, over=load_case)"}
"""


def test_another_code_needs_only_its_own_tables(tmp_path):
    cases = ["{name: a, type: G, axial: 100 N}", "{name: b, type: Q, axial: 10 N}"]
    (tmp_path / "own.yaml").write_text(OWN_CODE)
    assert [row.value for row in combined(tmp_path, cases, rules="own.yaml").rows("N_d")] == approx(
        [150, 135]
    )
    (tmp_path / "own.yaml").write_text(OWN_CODE.replace("variable", "varying"))
    with pytest.raises(InputError, match='"varying" is not allowed'):
        combined(tmp_path, cases, rules="own.yaml")
