"""Columns that must not pass, each with a second input of its kind and with its remedy."""

import math

import pytest
from columns import (
    CABLE,
    COLUMN,
    DEAD,
    FROM_CASES,
    OBLONG,
    QUAKE,
    ROAD,
    SINGLE_MODE,
    SLENDER,
    asks,
    check_piers,
    shaken,
    typed,
    worst,
)
from pytest import approx
from ruamel.yaml import YAML
from support import EXAMPLES, statuses
from whole_pier import ORDINARY, STOUT, case, check_model, forces, stopped


@pytest.fixture
def checked(tmp_path):
    return lambda rules=(ROAD, COLUMN), top=None, **pier: check_piers(tmp_path, rules, [pier], top)


def gravity(dead_shear=0, live_shear=0):
    return [
        case("Dead", "DC", N=17000, M_y=3000, M_z=3000, V_y=dead_shear, V_z=dead_shear),
        case("Traffic", "LL", N=1500, M_y=3000, V_y=live_shear, V_z=live_shear),
    ]


@pytest.mark.parametrize("shears", [(0, 0), (0.001, 0), (0, 0.001)])
def test_a_column_creeps_with_no_shear_and_one_newton_changes_nothing(checked, shears):
    results = checked(column=SLENDER, load_cases=gravity(*shears))
    stiffness = 0.4 * 29985e3 * math.pi * 2.5**4 / 64
    stiffness = max(stiffness, stiffness / 2 + 200e6 * 72 * 794.2e-6 * 1.12**2 / 2)
    buckling = math.pi**2 * stiffness / (2 * 42**2)
    magnifier = 1 / (1 - 1.5 * 17000 / (0.75 * buckling))
    assert magnifier == approx(2.12, abs=0.01)
    assert 1.4 * worst(results, "slenderness") == approx(magnifier, rel=1e-3)
    assert results.verdict == "fail"


def test_a_shorter_column_passes_with_creep(checked):
    assert checked(column=SLENDER | {"height": "14 m"}, load_cases=gravity()).verdict == "pass"


def test_adding_a_passing_shear_does_not_hide_creep(checked):
    friction = case("Friction", "FR", V_y=150, V_z=150, M_y=3000, M_z=3000)
    results = checked(column=SLENDER, load_cases=[*gravity(), friction])
    assert "slenderness" not in stopped(results)
    assert 1.4 * worst(results, "creep_slenderness") == approx(2.12, abs=0.01)
    results = checked(column=SLENDER | {"sustained_share": 0}, load_cases=[*gravity(), friction])
    assert asks(results, "sustained_share")


def test_second_order_forces_cannot_exceed_the_buckling_load(checked):
    def column(height):
        return checked(column=SLENDER | {"second_order": True, "height": height}, design_forces=typed(25500))

    # With EI = 23,000 MN m^2 and k = 2.1, 25,500 kN is Euler's load at a height of 44.9 m.
    assert column("44 m").verdict == "pass"
    assert stopped(column("46 m")) == {"second_order_analysis"}


@pytest.mark.parametrize("loads", [{"load_cases": gravity()}, {"design_forces": typed(25500)}])
def test_a_sustained_share_below_that_of_the_forces_needs_a_reason(checked, loads):
    column = SLENDER | {"sustained_share": 0}
    assert asks(checked(column=column, **loads), "sustained_share")
    reasons = {"reasons": [{"given": "sustained_share", "reason": "Creep analysis C-1"}]}
    assert checked(column=column, top=reasons, **loads).verdict == "pass"


def test_a_cantilever_with_a_short_length_factor_is_questioned(checked):
    column = SLENDER | {"length_factor_y": 1.2, "length_factor_z": 1.2}
    assert checked(column=column, load_cases=gravity()).verdict == "pass"
    pier = {"seismic": {"form": "single_column"}, "load_cases": [*gravity(), *shaken(1000)]}
    assert asks(checked(column=column, **pier), "length_factor")


def test_a_load_modifier_below_one_is_questioned_only_where_it_decides(checked):
    factors = ORDINARY | {"redundancy": 0.95}
    assert checked(load_factors=factors, load_cases=[DEAD]).verdict == "pass"
    column = SLENDER | {"height": "15 m"}
    assert checked(column=column, load_cases=gravity()).verdict == "fail"
    assert asks(checked(column=column, load_factors=factors, load_cases=gravity()), "load_modifier")


def test_bars_that_nearly_touch_fail(checked):
    results = checked(column=STOUT | {"bars": STOUT["bars"] | {"count": 260}}, load_cases=[DEAD])
    gap = 3220 * math.sin(math.pi / 260) - 38.1
    assert gap == approx(0.8, abs=0.01)
    assert results.value("g_b", ring="outer").m_as("mm") == approx(gap)
    assert stopped(results) == {"clear_bar_spacing"}
    assert checked(load_cases=[DEAD]).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({"bars": OBLONG["bars"] | {"count": 120}}, "clear_bar_spacing"),
        ({"shape": "track", "bars": OBLONG["bars"] | {"count": 100}}, "clear_bar_spacing"),
        ({"aggregate_size": "60 mm"}, "clear_bar_spacing"),
        ({"inner_bars": {"count": 20, "size": "D38", "edge_distance": "200 mm"}}, "clear_ring_spacing"),
        (
            {
                "shape": "hollow_rectangle",
                "wall": "330 mm",
                "inner_bars": {"count": 40, "size": "D38", "edge_distance": "130 mm"},
            },
            "clear_ring_spacing",
        ),
        ({"ties": OBLONG["ties"] | {"spacing": "40 mm"}}, "clear_tie_spacing"),
    ],
)
def test_gaps_are_checked_in_every_shape_and_between_rings(checked, changes, failure):
    assert stopped(checked(column=OBLONG | changes, design_forces=typed(9000))) == {failure}


def site(**keys):
    return {"earthquake": {"zone": "I", "site_class": "S4", **keys}}


def test_a_cable_bridge_takes_no_response_factor_and_its_own_return_periods(checked):
    results = checked(
        (CABLE, QUAKE, COLUMN),
        site(return_period="500 year"),
        load_factors={"cable_bridge_class": "special"},
        load_cases=[DEAD],
        seismic=SINGLE_MODE,
    )
    assert results.value("R", QUAKE).m == 1
    assert worst(results, "return_period") == approx(1000 / 500)
    assert {"return_period", "collapse_prevention", "multimode_analysis"} <= stopped(results)


def test_a_cable_bridge_passes_once_collapse_is_accounted_for(checked):
    def cable(top, moment=60000):
        factors = {"cable_bridge_class": "first"}
        loads = [DEAD, *shaken(moment)]
        return checked(
            (CABLE, QUAKE, COLUMN), top, load_factors=factors, load_cases=loads, seismic=FROM_CASES
        )

    assert stopped(cable(site(return_period="1000 year", design_life="100 year"))) == {"collapse_prevention"}
    assert stopped(cable(site(return_period="2400 year"))) == {"collapse_prevention"}
    elastic = site(return_period="2400 year", design_life="100 year")
    assert cable(elastic).verdict == "pass"
    assert "seismic_flexure" in stopped(cable(elastic, moment=150000))
    cited = {"elsewhere": [{"requirement": "collapse_prevention", "document": "Analysis T-3"}]}
    assert cable(site(return_period="1000 year", design_life="100 year") | cited).verdict == "pass"
    assert asks(cable(site(return_period="1000 year") | cited), "design_life")


def test_a_pylon_under_the_ordinary_combinations_does_not_pass(checked):
    assert stopped(checked(role="pylon", load_cases=[DEAD])) == {"cable_bridge_combinations"}


def test_the_grade_is_asked_for_only_where_it_decides(checked):
    def pier(moment, **keys):
        loads = [DEAD, *shaken(moment)]
        top = site(return_period="500 year", **keys)
        return checked((ROAD, QUAKE, COLUMN), top, load_cases=loads, seismic=FROM_CASES)

    assert pier(100000).verdict == "pass"
    assert asks(pier(200000), "earthquake.grade")
    assert pier(200000, grade="II").verdict == "pass"
    assert stopped(pier(100000, grade="I")) == {"return_period"}


def test_the_grade_gives_the_return_period(checked):
    results = checked((ROAD, QUAKE, COLUMN), site(grade="special"), load_cases=[DEAD], seismic=SINGLE_MODE)
    assert results.value("S").m == approx(0.11 * 2.0)


def test_an_earthquake_must_shake_the_pier_both_ways(checked):
    assert stopped(checked(load_cases=[DEAD, shaken(1000)[0]])) == {"earthquake_load"}
    assert stopped(checked(load_cases=[DEAD], top=site())) == {"earthquake_load"}
    assert checked(load_cases=[DEAD, *shaken(1000)], top=site()).verdict == "pass"


@pytest.mark.parametrize("level", [{"grade": "I"}, {"return_period": "100 year"}])
def test_a_design_earthquake_that_no_rule_set_checks_stops_a_pass(checked, level):
    assert stopped(checked(load_cases=[DEAD, *shaken(1000)], top=site(**level))) == {"seismic_design"}


def test_reduced_earthquake_forces_need_the_seismic_detailing(checked):
    rows = [*typed(26000), forces("E", 26000, M_y=50000, limit_state="extreme", earthquake=True)]
    assert stopped(checked((COLUMN,), design_forces=rows)) == {"seismic_design"}
    assert checked((COLUMN, QUAKE), design_forces=rows).verdict == "pass"


def test_a_weight_in_tonnes_typed_as_kilonewtons_is_questioned(checked):
    column = SLENDER | {"height": "10 m"}
    seismic = FROM_CASES | {"height": "12 m", "single_mode": {"weight_y": "2600 kN", "weight_z": "2600 kN"}}
    results = checked(
        (ROAD, QUAKE, COLUMN), site(grade="I"), column=column, load_cases=[DEAD], seismic=seismic
    )
    assert asks(results, "swaying_weight")


@pytest.mark.parametrize("kind", ["CR", "SH"])
def test_the_least_dead_load_meets_the_greatest_creep(checked, kind):
    loads = [DEAD, case("Creep", kind, M_z=1000)]
    results = checked(load_cases=loads, load_factors=ORDINARY | {"restraint": "segmental"})
    axial, moment = ([row.value / 1000 for row in results.rows(name)] for name in ("N_0", "M_z"))
    assert (0.9 * 26000, 1.25 * 1000) in {(round(N), round(M)) for N, M in zip(axial, moment, strict=False)}


FOOTING = {
    "footing": {
        "ground": "sand",
        "precast": False,
        "friction_angle": "32 deg",
        "bearing_method": "sand_spt",
        "bearing_resistance": "1500 kPa",
    },
    "width_y": "10 m",
    "width_z": "10 m",
    "thickness": "3 m",
    "weight": "7350 kN",
}


def test_two_winds_that_may_add_must_say_whether_they_do(checked):
    def footing(*groups):
        winds = [case("Deck", "WS", V_z=1200, M_y=26000), case("Pier", "WS", V_z=500, M_y=6000)]
        winds = [
            wind | ({"group": group} if group else {}) for wind, group in zip(winds, groups, strict=True)
        ]
        loads = [case("Dead", "DC", N=14000), *winds]
        return checked((ROAD, "kds-spread-footing"), column=None, foundation=FOOTING, load_cases=loads)

    assert asks(footing(None, None), "group")
    assert asks(footing("storm", None), "group")
    eccentricity = 1.4 * (32000 + 1700 * 3) / (0.9 * 21350)
    assert worst(footing("storm", "storm"), "eccentricity") == approx(eccentricity / 2.5)
    assert "eccentricity" not in stopped(footing("left", "right"))


@pytest.mark.parametrize(("kind", "questioned"), [("WA", True), ("FR", True), ("LL", False)])
def test_other_parts_of_one_load_are_questioned_but_traffic_is_not(checked, kind, questioned):
    moment = 30000 if kind == "LL" else 50000
    results = checked(
        column=STOUT | {"height": "5 m"}, load_cases=[DEAD, *(case(n, kind, M_z=moment) for n in "AB")]
    )
    assert asks(results, "group") if questioned else results.verdict == "pass"


@pytest.mark.parametrize(
    "loads",
    [
        lambda torsion: {"load_cases": [DEAD, case("Wind", "WS", V_z=1500, M_y=29000, torsion=torsion)]},
        lambda torsion: {"design_forces": typed(26000, torsion=torsion)},
    ],
)
def test_torsion_stops_a_pass_unless_it_is_slight_or_checked_elsewhere(checked, loads):
    assert stopped(checked(**loads("500000 kN*m"))) == {"torsion"}
    assert stopped(checked(**loads("-5000 kN*m"))) == {"torsion"}
    assert checked(**loads("12 kN*m")).verdict == "pass"
    cited = {"elsewhere": [{"requirement": "torsion", "document": "Calculation S-204"}]}
    assert checked(top=cited, **loads("5000 kN*m")).verdict == "pass"


@pytest.fixture
def beside_the_channel(tmp_path):
    def run(rules, **pier):
        model = YAML(typ="safe").load(
            (EXAMPLES / "sea-crossing-pier" / "project.yaml").read_text(encoding="utf-8")
        )
        given = model["bridge"]["piers"][0]
        place = {key: given[key] for key in ("name", "station", "width", "water_depth", "risk_share")}
        model["bridge"]["piers"] = [place | {"resistance": "90 MN", "column": STOUT, **pier}]
        vessel = [name for name in model["rules"] if "vessel" in name]
        kept = {"rules": [*vessel, *rules], "bridge": model["bridge"], "waterway": model["waterway"]}
        return check_model(tmp_path, kept)

    return run


def test_a_collision_force_must_reach_the_load_cases(beside_the_channel):
    def pier(*cases, **keys):
        return beside_the_channel((ROAD, COLUMN), load_factors=ORDINARY, load_cases=[DEAD, *cases], **keys)

    assert "collision_force" in stopped(pier())
    assert "collision_force" in stopped(pier(case("Barge", "CV", V_z=2000)))
    assert "collision_force" not in stopped(pier(case("Ship", "CV", V_z=90000)))
    assert "collision_force" not in stopped(pier(ship_impact={"height": "1 m"}))


@pytest.mark.parametrize(
    ("second", "group", "carried"),
    [
        ({"V_y": 8000}, {}, 16000),
        ({"V_z": 8000}, {}, 16000),
        ({"V_z": 8000}, {"group": "Ship"}, 24000),
        ({"V_z": -8000}, {"group": "Ship"}, 8000),
        ({"V_y": 12000}, {"group": "Ship"}, 20000),  # The root of 16^2 + 12^2 is 20.
    ],
)
def test_only_collision_cases_that_act_together_add_up(beside_the_channel, second, group, carried):
    cases = [DEAD, case("A", "CV", V_z=16000, **group), case("B", "CV", **second, **group)]
    results = beside_the_channel((ROAD, COLUMN), load_factors=ORDINARY, load_cases=cases)
    assert results.value("V_CV").m_as("kN") == approx(carried)
    assert ("collision_force" in stopped(results)) == (carried < 0.9 * results.value("P_along").m_as("kN"))


def test_a_collision_force_must_reach_the_design_forces(beside_the_channel):
    ship = forces("Ship", 26000, V_z=90000, limit_state="extreme")
    assert "collision_design_forces" in stopped(beside_the_channel((COLUMN,), design_forces=typed(26000)))
    struck = beside_the_channel((COLUMN,), design_forces=[*typed(26000), ship])
    assert "collision_design_forces" not in stopped(struck)


@pytest.mark.parametrize(
    ("kinds", "lacking"),
    [(["WS"], {"traffic_wind"}), (["WS_traffic"], {"design_wind"}), (["WS", "WS_traffic"], set())],
)
def test_a_cable_bridge_needs_both_winds(checked, kinds, lacking):
    loads = [DEAD, *(case(kind, kind, V_z=100, M_y=2000) for kind in kinds)]
    results = checked((CABLE, COLUMN), load_factors={"cable_bridge_class": "first"}, load_cases=loads)
    assert stopped(results) == lacking


def test_a_foundation_that_no_rule_set_checks_stops_a_pass(checked):
    assert stopped(checked(foundation=FOOTING, load_cases=[DEAD])) == {"foundation_stability"}
    assert stopped(checked((COLUMN,), foundation=FOOTING, design_forces=typed(9000))) == {"column_foundation"}
    wrong_kind = checked((ROAD, COLUMN, "kds-pile-group"), foundation=FOOTING, load_cases=[DEAD])
    assert "foundation_stability" in stopped(wrong_kind)
    right_kind = checked((ROAD, COLUMN, "kds-spread-footing"), foundation=FOOTING, load_cases=[DEAD])
    assert statuses(right_kind, "foundation_stability") == {}


@pytest.mark.parametrize(
    "loads", [{"load_cases": [case("Dead", "DC", N=-6500)]}, {"design_forces": typed(-9500)}]
)
def test_forces_typed_with_tension_positive_are_questioned(checked, loads):
    column = SLENDER | {"height": "30 m"}
    assert asks(checked(column=column, **loads), "net_tension")
    assert checked(column=column, net_tension=True, **loads).verdict == "pass"
    assert checked(column=SLENDER | {"height": "5 m"}, **loads).verdict == "pass"


@pytest.mark.parametrize(("kind", "moment"), [("BR", 18000), ("FR", 28000)])
def test_a_load_along_the_bridge_that_acts_across_it_questions_the_axes(checked, kind, moment):
    loads = [case("Dead", "DC", N=9000), case("Along", kind, V_z=moment / 9, M_y=moment)]
    assert asks(checked(column=OBLONG, load_cases=loads), "axes_confirmed")
    assert checked(column=OBLONG, load_cases=loads, axes_confirmed=True).verdict == "pass"
    assert checked(load_cases=loads).verdict == "pass"


@pytest.mark.parametrize("rules", [(ROAD, COLUMN), (ROAD, QUAKE, COLUMN)])
@pytest.mark.parametrize("column", [STOUT, STOUT | {"sustained_share": 0.9}])
def test_design_forces_are_checked_beside_load_cases_as_they_are_alone(checked, rules, column):
    def entered(results):
        rows = (row for row in results.checks if row.rule_set == COLUMN)
        return {
            (row.id, *row.at.values()): (row.status, row.utilisation)
            for row in rows
            if row.at.get("combination") in ("U", "I", "V")
        }

    pier = {"column": column, "design_forces": typed(26000, M_y=900000, torsion="90000 kN*m")}
    beside = checked(rules, load_cases=[DEAD, *shaken(1000)], seismic=FROM_CASES, **pier)
    assert entered(beside) == entered(checked((COLUMN,), **pier))
    assert stopped(beside) == {"axial_flexure", "torsion"}


def test_entered_earthquake_forces_need_confinement_beside_elastic_load_cases(checked):
    column = STOUT | {"ties": STOUT["ties"] | {"spacing": "200 mm"}}
    pier = {"column": column, "load_cases": [DEAD, *shaken(1000)], "seismic": FROM_CASES}
    reduced = [forces("E", 26000, M_y=50000, limit_state="extreme", earthquake=True)]
    assert checked((ROAD, QUAKE, COLUMN), **pier).verdict == "pass"
    assert stopped(checked((ROAD, QUAKE, COLUMN), design_forces=reduced, **pier)) == {"hoop_confinement"}


@pytest.mark.parametrize(
    "loads",
    [
        lambda **moment: {"design_forces": typed(9000, V_y=3500, **moment)},
        lambda **moment: {
            "load_cases": [case("Dead", "DC", N=9000), case("Current", "WA", V_y=3500, **moment)]
        },
    ],
)
def test_a_moment_named_for_the_direction_of_its_shear_is_questioned(checked, loads):
    assert "axial_flexure" in stopped(checked(column=OBLONG, **loads(M_z=32000)))
    assert asks(checked(column=OBLONG, **loads(M_y=32000)), "axes_confirmed")
    assert checked(column=OBLONG, axes_confirmed=True, **loads(M_y=32000)).verdict == "pass"
    assert checked(**loads(M_y=32000)).verdict == "pass"


def test_an_extreme_event_is_asked_whether_it_is_an_earthquake_only_where_a_hinge_would_fail(checked):
    def column(shear, **mark):
        ties = SLENDER["ties"] | {"size": "D22", "spacing": "240 mm"}
        rows = [*typed(9000), forces("Event", 9000, V_y=shear, limit_state="extreme", **mark)]
        return checked((COLUMN,), column=SLENDER | {"height": "6 m", "ties": ties}, design_forces=rows)

    assert column(1000).verdict == "pass"
    assert column(5500, earthquake=False).verdict == "pass"
    assert "shear" in stopped(column(5500, earthquake=True))
    assert asks(column(5500), "design_forces.earthquake")
