"""Forces that a model shows and its lists leave out. Expected figures are from independent arithmetic."""

import math

import pytest
from pytest import approx
from whole_pier import (
    COLUMN,
    COMBINE,
    FOOTING,
    ORDINARY,
    QUAKE,
    SAND,
    SITE,
    STOUT,
    bars,
    cap,
    case,
    check_model,
    checked,
    row,
    service,
    stopped,
    worst,
)

CANTILEVER = {"form": "single_column", "height": "21 m"}
UPRIGHT = row("U", N=33000, dead_load_factor=1.25)


def quake(name, **keys):
    return row(name, "extreme", **{"N": 26000, "dead_load_factor": 1.25, "earthquake": True} | keys)


def column_alone(folder, rules, top=None, **pier):
    model = {"rules": rules, "bridge": {"piers": [{"name": "P", **pier}]}, "earthquake": SITE}
    return check_model(folder, model | (top or {}))


def test_a_hinge_is_judged_in_the_direction_of_the_elastic_moment(tmp_path):
    column = STOUT | {"shape": "rectangle", "width_y": "1.8 m", "width_z": "4 m", "height": "12 m"}
    column = {key: value for key, value in column.items() if key not in ("diameter", "inner_bars")}
    column["concrete_strength"] = "30 MPa"
    column["bars"] = {"count": 96, "size": "D32", "yield_strength": "400 MPa", "edge_distance": "100 mm"}
    cases = [case("D", "DC", N=8000, M_y=15000), case("E", "EQ", direction="y", V_y=2650, M_z=34500)]
    keys = {"column": column, "seismic": CANTILEVER | {"height": "13 m"}, "load_factors": ORDINARY}
    results = column_alone(tmp_path, [COMBINE, QUAKE, COLUMN], load_cases=cases, **keys)
    # A separate fibre analysis gives 39,556 / 33,683 kN m, with a small moment from the other direction too.
    assert results.value("R_req").m_as("") == approx(1.17, abs=0.03)
    assert worst(results, "tie_confinement").status == "fail"


OBLONG = {key: value for key, value in STOUT.items() if key not in ("diameter", "inner_bars")} | {
    "shape": "rectangle",
    "width_y": "1.8 m",
    "width_z": "3.5 m",
    "height": "10 m",
    "bars": bars(72, "D35", "140 mm"),
    "ties": {"size": "D25", "spacing": "100 mm", "yield_strength": "500 MPa", "legs_y": 12, "legs_z": 7},
}
WIDE = FOOTING | {"width_y": "14 m", "width_z": "12 m", "weight": "12348 kN"}


def oblong_on(folder, foundation, seismic=None, **forces):
    seismic = CANTILEVER | {"height": "10 m"} | (seismic or {})
    top = {"earthquake": SITE}
    return checked(folder, foundation, [QUAKE, COLUMN], top, column=OBLONG, seismic=seismic, **forces)


def swayed(V_y, V_z, lever_y=10):
    return [
        case("D", "DC", N=15000),
        case("Y", "EQ", direction="y", V_y=V_y, M_z=lever_y * V_y),
        case("Z", "EQ", direction="z", V_z=V_z, M_y=10 * V_z),
    ]


@pytest.mark.parametrize("V_y", [3000, 9000, 15000])
def test_a_hinge_along_y_takes_nothing_from_the_force_along_z(tmp_path, V_y):
    # The strong axis stays elastic, so the footing takes all 9,000 kN whatever happens along y.
    results = oblong_on(tmp_path, WIDE, load_cases=swayed(V_y, 9000))
    across = [each.value for each in results.rows("V_base") if each.at["sway"] == "transverse"]
    assert max(across) - results.value("F_base", sway="transverse").m_as("N") == approx(9000e3)
    assert worst(results, "eccentricity").status == "fail"


def test_an_entered_row_is_multiplied_back_along_each_axis_alone(tmp_path):
    # Three times 30,000 kN m is under the strong axis's overstrength, and far over the weak one's.
    results = oblong_on(tmp_path, WIDE, design_forces=[UPRIGHT, quake("E", N=15000, M_y=30000, M_z=30000)])
    assert results.value("k_back", QUAKE, combination="E", sway="transverse").m == 3
    assert results.value("k_back", QUAKE, combination="E", sway="longitudinal").m < 2


@pytest.mark.parametrize(
    ("lever", "top", "status"),
    [
        (6.5, None, "not_checked"),
        (6.5, "along_y", "fail"),
        (6.5, "both_ways", "fail"),
        (6.5, "along_z", "pass"),
        (6.5, "neither", "pass"),
        (10, None, "pass"),
    ],
)
def test_a_column_in_double_curvature_may_have_two_hinges(tmp_path, lever, top, status):
    # One hinge passes on M_o / 6.5 m, and two pass on M_o / 5 m, which is 1.3 times as much.
    footing = WIDE | {"width_y": "16 m", "thickness": "2 m", "weight": "9408 kN"}
    footing["footing"] = SAND | {"friction_angle": "28 deg"}
    seismic = {"fixed_top": top} if top else None
    results = oblong_on(tmp_path, footing, seismic, load_cases=swayed(14000, 1000, lever))
    governing = worst(results, "base_sliding")
    assert governing.status == status
    assert governing.missing == (("bridge.piers.seismic.fixed_top",) if status == "not_checked" else ())


# The limit is 0.4 x 10 m x 35,188 kN = 140,750 kN m. Three times 51,000 + 3 x 1,500 is past it.
REDUCED = quake("Z", V_z=1500, M_y=51000)
COPIED = quake("Z", N=35188, V_z=1500, M_y=55500)
UNMARKED = {key: value for key, value in REDUCED.items() if key != "earthquake"}
MARK = "bridge.piers.design_forces.earthquake"


@pytest.mark.parametrize(
    ("column", "own", "key"),
    [
        (REDUCED, [quake("Y", N=35188, V_y=900, M_z=20000)], "bridge.piers.foundation.design_forces"),
        (REDUCED, [COPIED], "bridge.piers.foundation.design_forces"),
        (UNMARKED, None, MARK),
        (UNMARKED, [{key: value for key, value in COPIED.items() if key != "earthquake"}], MARK),
        (UNMARKED | {"earthquake": False}, None, None),
    ],
)
def test_no_route_brings_a_reduced_earthquake_to_the_foundation(tmp_path, column, own, key):
    foundation = FOOTING | ({"design_forces": own} if own else {})
    governing = worst(checked(tmp_path, foundation, design_forces=[UPRIGHT, column]), "eccentricity")
    assert (governing.status, governing.missing) == (("not_checked", (key,)) if key else ("pass", ()))


@pytest.mark.parametrize(("shear", "status"), [(1500, "not_checked"), (4500, "fail")])
def test_a_columns_shear_is_not_divided_by_the_response_factor(tmp_path, shear, status):
    # The moment is 1,500 kN at 21 m, and the hoops hold between one and three times that shear.
    column = STOUT | {"ties": {"size": "D13", "spacing": "300 mm", "yield_strength": "400 MPa"}}
    rows = [UPRIGHT, quake("Z", N=2000, V_z=shear, M_y=31500)]
    results = column_alone(tmp_path, [QUAKE, COLUMN], column=column, seismic=CANTILEVER, design_forces=rows)
    assert worst(results, "shear").status == status
    compared = [each.reference for each in results.given_values if each.name == "earthquake_shear"]
    assert max(compared) == approx(4500e3)


@pytest.mark.parametrize(("moment", "is_asked"), [(20000, True), (50000, False)])
def test_design_forces_must_carry_the_single_mode_force(tmp_path, moment, is_asked):
    # The force along y is 6,927 kN, and 6,927 x 21 m / 3 = 48,500 kN m.
    seismic = CANTILEVER | {"single_mode": {"weight_y": "26000 kN", "weight_z": "24000 kN"}}
    rows = [UPRIGHT, quake("Y", V_y=7000, M_z=moment), quake("Z", V_z=7000, M_y=50000)]
    results = column_alone(tmp_path, [QUAKE, COLUMN], column=STOUT, seismic=seismic, design_forces=rows)
    assert ("single_mode_force" in stopped(results)) == is_asked


def under(folder, *cases, footing=SAND, **keys):
    foundation = FOOTING | {"footing": footing} | keys.pop("foundation", {})
    return checked(folder, foundation, load_cases=[case("Dead", "DC", N=18000), *cases], **keys)


@pytest.mark.parametrize(("buoyancy", "stops"), [(3030, True), (-309, True), (0, False)])
def test_buoyancy_may_be_neither_a_weight_nor_in_tonnes(tmp_path, buoyancy, stops):
    # 54,600 kN m is 2.39 m from the centre when dry, and 2.76 m under 3,030 kN. The limit is 2.5 m.
    cases = [case("Wind", "WS", M_y=39000), case("Water", "BP", N=buoyancy, acts_on="foundation")]
    assert stopped(under(tmp_path, *cases, water_depth="9 m")) == ({"eccentricity"} if stops else set())


@pytest.mark.parametrize(("groups", "buoyancy"), [(("High", "Low"), 1600), (("Sea", "Sea"), 3000)])
def test_only_buoyancy_cases_that_act_together_add_up(tmp_path, groups, buoyancy):
    # 1.4 x 37,000 / (0.9 x 25,350 - U) is 2.44 m for 1,600 kN, and 2.61 m for 3,000 kN. The limit is 2.5 m.
    water = [
        case(name, "BP", N=-lift, acts_on="foundation", group=group)
        for name, lift, group in zip("AB", (1600, 1400), groups, strict=True)
    ]
    results = under(tmp_path, case("Wind", "WS", M_y=37000), *water, water_depth="9 m")
    assert results.value("U_typed").m_as("kN") == approx(buoyancy)
    governing = worst(results, "eccentricity")
    asked = ("not_checked", ("bridge.piers.load_cases.axial",))
    assert (governing.status, governing.missing) == (asked if buoyancy == 1600 else ("fail", ()))


def test_the_question_of_buoyancy_says_which_case_to_add(tmp_path):
    governing = worst(under(tmp_path, case("Wind", "WS", M_y=37000), water_depth="9 m"), "eccentricity")
    assert governing.missing == ("bridge.piers.load_cases.type",)
    assert "BP with acts_on: foundation" in governing.reason("en")


@pytest.mark.parametrize(("along_y", "is_asked"), [("column", True), ("foundation", False)])
def test_the_inertia_of_a_footing_is_no_earthquake_on_its_column(tmp_path, along_y, is_asked):
    cases = [
        case("Y", "EQ", direction="y", V_y=1000, acts_on=along_y),
        case("Z", "EQ", direction="z", V_z=1000, acts_on="foundation"),
    ]
    assert ("earthquake_load" in stopped(under(tmp_path, *cases))) == is_asked


# It bears 0.45 x 900 = 405 kPa, and Strength IV gives 1.5 x 25,350 / 100 = 380 kPa without soil.
BURIED = SAND | {"bearing_resistance": "900 kPa", "depth": "5 m", "unit_weight": "19 kN/m^3"}


@pytest.mark.parametrize(
    ("earth", "status"),
    [(None, "not_checked"), (387, "not_checked"), (-3800, "not_checked"), (3800, "fail"), (0, "pass")],
)
def test_the_soil_over_a_footing_weighs_on_it(tmp_path, earth, status):
    cases = [] if earth is None else [case("Fill", "EV", N=earth, acts_on="foundation")]
    governing = worst(under(tmp_path, *cases, footing=BURIED), "bearing")
    assert governing.status == status
    assert earth is not None or "1.066" in governing.reason("en")  # (38,025 + 1.35 x 3,800) / 40,500


def test_a_footing_weighs_what_its_concrete_does(tmp_path):
    weak = SAND | {"bearing_resistance": "800 kPa"}
    governing = worst(under(tmp_path, footing=weak, foundation={"weight": "750 kN"}), "bearing")
    assert (governing.status, governing.missing) == ("not_checked", ("bridge.piers.foundation.weight",))


def test_a_pipe_and_a_submerged_soil_are_compared_with_their_own_weights(tmp_path):
    concrete = dict.fromkeys(("concrete_strength", "bars", "ties", "layers", "tip_method"))
    pipes = cap(type="steel_pipe", wall="20 mm", weight="30 kN", **concrete)
    results = checked(tmp_path, pipes | {"design_forces": [UPRIGHT, service(20000)]})
    unsafe = {each.name: each.reference for each in results.given_values if each.is_unsafe}
    assert unsafe["pipe_weight"] == approx(66.9e3 * math.pi * 0.02 * 1.98 * 36)

    clay = {"ground": "clay", "undrained_strength": "200 kPa", "depth": "3 m", "unit_weight": "19 kN/m^3"}
    water = case("Water", "BP", N=-3030, acts_on="foundation")
    results = under(tmp_path, water, footing=clay, water_depth="9 m")
    assert {each.name: each.reference for each in results.given_values if each.is_unsafe} == {
        "submerged_soil": approx(8900)
    }


def test_piers_with_different_lists_are_each_asked_their_own_questions(tmp_path):
    buried = FOOTING | {"footing": BURIED}
    leaning = row("U", N=15000, M_y=57000, dead_load_factor=1.25)
    piers = [
        {
            "name": "A",
            "foundation": FOOTING,
            "load_factors": ORDINARY,
            "load_cases": [case("D", "DC", N=18000)],
        },
        {"name": "B", "foundation": buried, "design_forces": [row("U", N=29000, dead_load_factor=1.25)]},
        {"name": "C", "foundation": FOOTING, "water_depth": "9 m", "design_forces": [leaning]},
        {"name": "D", "foundation": FOOTING | {"design_forces": [UPRIGHT]}},
        {"name": "E", "foundation": FOOTING, "design_forces": [UPRIGHT, REDUCED]},
    ]
    results = check_model(tmp_path, {"rules": [COMBINE, "kds-spread-footing"], "bridge": {"piers": piers}})
    asked = {(each.at["pier"], each.id) for each in results.checks if each.status == "not_checked"}
    of_the_earthquake = {("E", name) for name in ("bearing", "eccentricity", "unknown_inertia")}
    assert asked == {("B", "bearing"), ("C", "eccentricity"), *of_the_earthquake}


@pytest.mark.parametrize(
    ("moment", "keys", "status"),
    [
        (-16000, {}, "not_checked"),
        (-25000, {}, "pass"),  # the same wind from the other side
        (-16000, {"reversible": False}, "pass"),
        (-16000, {"group": "Other side"}, "pass"),
    ],
)
def test_reversible_winds_of_opposite_signs_may_be_parts_of_one(tmp_path, moment, keys, status):
    cases = [
        case("DC", "DC", N=18000),
        case("Deck", "WS", V_z=1000, M_y=25000),
        case("Pier", "WS", V_z=moment / 25, M_y=moment, **keys),
    ]
    governing = worst(checked(tmp_path, FOOTING, load_cases=cases), "eccentricity")
    assert governing.status == status
    assert status == "pass" or "Deck − Pier" in governing.reason("en")


@pytest.mark.parametrize(("moment", "status"), [(30000, "pass"), (50000, "not_checked")])
@pytest.mark.parametrize("keys", [{}, {"acts_on": "foundation"}])
def test_the_footings_weight_given_twice_earns_no_pass(tmp_path, moment, status, keys):
    # e = 1.4 M / (0.9 N) may be 2.5 m. With 50,000 kN m it is 2.38 m at 32,700 kN, and 3.07 m at 25,350 kN.
    cases = [case("DC", "DC", N=18000), case("Footing", "DC", N=7350, **keys), case("W", "WS", M_y=moment)]
    assert worst(checked(tmp_path, FOOTING, load_cases=cases), "eccentricity").status == status


@pytest.mark.parametrize(
    ("keys", "status"),
    [({}, "not_checked"), ({"acts_on": "column"}, "pass"), ({"acts_on": "foundation"}, "fail")],
)
@pytest.mark.parametrize("soil", ["EV", "EV_wall"])
def test_soil_does_not_strengthen_a_column_unless_it_is_said_to_load_it(tmp_path, soil, keys, status):
    # Against 84,000 kN m, a separate fibre analysis gives 79,500 at 4,500 kN and 98,900 at 27,000 kN.
    cases = [case("DC", "DC", N=5000), case("Soil", soil, N=25000, **keys), case("W", "WS", M_y=60000)]
    column = STOUT | {"height": "6 m"}
    results = column_alone(
        tmp_path, [COMBINE, COLUMN], load_cases=cases, column=column, load_factors=ORDINARY
    )
    assert worst(results, "axial_flexure").status == status


@pytest.mark.parametrize(("dead", "is_asked"), [(1200, True), (24000, False)])
def test_a_few_load_cases_beside_design_forces_are_not_the_whole_pier(tmp_path, dead, is_asked):
    forces = {"load_cases": [case("DC", "DC", N=dead)], "design_forces": [UPRIGHT]}
    assert ("whole_dead_load" in stopped(checked(tmp_path, FOOTING, **forces))) == is_asked
