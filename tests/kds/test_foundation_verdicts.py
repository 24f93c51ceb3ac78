"""Foundations that must not pass, and the answers that let sound ones pass. Figures are model-calculated."""

import json
import math

import pytest
from pytest import approx
from support import check, statuses, write_model
from whole_pier import (
    COLUMN,
    FOOTING,
    QUAKE,
    SAND,
    SITE,
    STOUT,
    bars,
    cap,
    case,
    checked,
    forces,
    row,
    service,
    stopped,
    worst,
)

DEAD = [case("Structure", "DC", N=23000, M_z=1500), case("Surfacing", "DW", N=3000, M_z=200)]
AFLOAT = [*DEAD, case("Buoyancy", "BP", N=-4900, acts_on="foundation")]
SHAKEN = [
    case("Ey", "EQ", direction="y", V_y=6927, M_z=145461),
    case("Ez", "EQ", direction="z", V_z=6655, M_y=139754),
]
CANTILEVER = {"form": "single_column", "height": "21 m"}
LIGHT = [row("U", N=60000), service(45000)]


def shaken(folder, **pier):
    foundation = cap(bars=bars(40, "D32"))
    return checked(folder, foundation, [QUAKE, COLUMN], {"earthquake": SITE}, column=STOUT, **pier)


def on_piles(folder, top=None, rows=LIGHT, **piles):
    return checked(folder, cap(**piles) | {"design_forces": rows}, top=top)


def test_the_cap_shakes_with_earthquake_cases_as_it_does_with_a_single_mode(tmp_path):
    typed = shaken(tmp_path, load_cases=AFLOAT + SHAKEN, seismic=CANTILEVER)
    mode = {"single_mode": {"weight_y": "26000 kN", "weight_z": "24000 kN"}}
    computed = shaken(tmp_path, load_cases=AFLOAT, seismic=CANTILEVER | mode)
    assert worst(typed, "pile_flexure").utilisation == approx(2.14, abs=0.01)
    assert worst(computed, "pile_flexure").utilisation == approx(2.14, abs=0.01)


def test_an_earthquake_without_a_site_asks_for_the_foundations_inertia(tmp_path):
    small = [case(f"E{axis}", "EQ", direction=axis, **{f"V_{axis}": 500}) for axis in "yz"]
    assert stopped(checked(tmp_path, FOOTING, load_cases=DEAD + small)) == {"unknown_inertia"}
    own = [each | {"name": f"{each['name']} base", "acts_on": "foundation"} for each in small]
    results = checked(tmp_path, FOOTING, load_cases=DEAD + small + own)
    assert results.verdict == "pass"
    assert max(each.value for each in results.rows("V_base")) == approx(1000e3)


def test_a_design_force_beside_load_cases_reaches_the_piles(tmp_path):
    ship = row("Ship", "extreme", N=33250, V_z=36000, M_y=72000)
    foundation = cap(bars=bars(54, "D41"))
    results = checked(tmp_path, foundation, [COLUMN], column=STOUT, load_cases=AFLOAT, design_forces=[ship])
    governing = worst(results, "pile_flexure")
    assert (governing.status, governing.at["combination"]) == ("fail", "Ship")
    # As a load case the ship gives 1.28 with this dead load, and 1.34 with the least.
    assert governing.utilisation == approx(1.28, abs=0.01)
    assert results.value("N_base", combination="Ship").m_as("kN") == approx(33250 + 1.25 * 20600 - 4900)


def test_a_design_force_must_pass_with_either_factor_on_the_footings_weight(tmp_path):
    # The limit is 2.5 m, and 60,000 kN m gives 2.48 m at a factor of 1.25, but 2.78 m at 0.90.
    leaning = row("U", N=15000, M_y=60000)
    unsure = worst(checked(tmp_path, FOOTING, design_forces=[leaning]), "eccentricity")
    assert (unsure.status, unsure.missing) == (
        "not_checked",
        ("bridge.piers.design_forces.dead_load_factor",),
    )
    assert checked(tmp_path, FOOTING, design_forces=[leaning | {"dead_load_factor": 1.25}]).verdict == "pass"


def test_the_foundations_own_row_may_not_be_lighter_than_the_columns(tmp_path):
    foundation = FOOTING | {"design_forces": [row("U", N=25000, M_y=1000)]}
    results = checked(tmp_path, foundation, design_forces=[row("U", N=18000, M_y=90000)])
    assert worst(results, "eccentricity").status == "not_checked"


def test_a_column_earthquake_row_is_not_trusted_with_its_response_factor(tmp_path):
    reduced = row("E", "extreme", N=26000, V_z=1500, M_y=45000, earthquake=True)
    keys = {"column": STOUT, "seismic": CANTILEVER, "design_forces": [row("U", N=33000), reduced]}
    results = checked(tmp_path, FOOTING, [QUAKE, COLUMN], {"earthquake": SITE}, **keys)
    governing = worst(results, "eccentricity")
    assert governing.status == "not_checked"
    assert "bridge.piers.foundation.design_forces" in governing.missing


MIXED_SIGNS = [case("Dead", "DC", N=18000, V_z=-600, M_y=40000), case("Wind", "WS", V_z=1500, M_y=15000)]


@pytest.mark.parametrize(
    ("signs", "status", "moment"),
    [
        (None, "not_checked", None),
        ("as_entered", "fail", 0.9 * (40000 - 600 * 3) + 1.4 * (15000 + 1500 * 3)),
        ("z_reversed", "pass", 0.9 * (40000 + 600 * 3) + 1.4 * (15000 - 1500 * 3)),
    ],
)
def test_shears_of_mixed_signs_are_not_reversed_into_a_pass(tmp_path, signs, status, moment):
    foundation = FOOTING | ({"shear_signs": {"load_cases": signs}} if signs else {})
    governing = worst(checked(tmp_path, foundation, load_cases=MIXED_SIGNS), "eccentricity")
    assert governing.status == status
    if moment:
        assert governing.utilisation == approx(moment / (0.9 * (18000 + 7350)) / 2.5)


def test_a_shaft_in_the_sea_needs_cover_strong_concrete_and_hoops(tmp_path):
    bare = cap(bars=bars(36, "D41", "25 mm"), concrete_strength="18 MPa", ties=None)
    results = checked(tmp_path, bare, [COLUMN], column=STOUT, load_cases=AFLOAT)
    assert worst(results, "pile_cover").status == "fail"
    assert worst(results, "pile_concrete_grade").utilisation == approx(35 / 18)
    assert worst(results, "pile_tie_spacing").missing == ("bridge.piers.foundation.piles.ties.spacing",)


@pytest.mark.parametrize(("exposure", "status"), [(None, "not_checked"), ("EC2", "pass"), ("ES3", "fail")])
def test_exposure_is_asked_for_when_it_decides(tmp_path, exposure, status):
    # The cover is 115 - 25.4 - 22.2 = 67.4 mm, where soil needs 60 mm and the splash zone 80 mm.
    results = on_piles(tmp_path, exposure=exposure, bars=bars(36, "D51", "115 mm"))
    assert worst(results, "pile_cover").status == status


def test_a_shafts_bars_may_not_be_too_close(tmp_path):
    gap = 1620 * math.sin(math.pi / 54) - 41.3
    assert worst(on_piles(tmp_path, bars=bars(54, "D41")), "pile_bar_gap").utilisation == approx(
        1.5 * 41.3 / gap
    )


def test_tall_shafts_are_slender_columns(tmp_path):
    tall = {"diameter": "1.5 m", "count_y": 2, "count_z": 2, "free_length": "25 m", "bed_soil": "medium_sand"}
    rows = [row("U", N=32000, V_z=200, M_y=3000), service(24000)]
    results = on_piles(tmp_path, rows=rows, bars=bars(28, "D32", "170 mm"), sustained_share=0.75, **tall)
    stiffness = 0.077 * 2300**1.5 * 39 ** (1 / 3) * math.pi * 1.5**4 / 64
    length = 25 + 1.8 * (stiffness / 13) ** 0.2
    buckling = math.pi**2 * 0.4 * stiffness / 1.75 / length**2
    assert worst(results, "pile_slenderness").utilisation == approx(1 / (1 - 8 / (0.75 * buckling)) / 1.4)


@pytest.mark.parametrize(("method", "ceiling"), [("sand", 3000e3), ("clay", 4000e3)])
def test_a_tip_above_its_ceiling_needs_a_reason(tmp_path, method, ceiling):
    layers = [{"name": "Soil", "thickness": "28 m", "method": method, "side_resistance": "20 kPa"}]
    keys = {"rows": [row("U", N=54000), service(40000)], "layers": layers, "tip_method": method}
    results = on_piles(tmp_path, **keys)
    assert stopped(results) == {"pile_compression"}
    assert [each.reference for each in results.given_values if each.is_unsafe] == [approx(ceiling)]
    reasons = {"reasons": [{"given": "tip_resistance", "reason": "Load test"}]}
    assert on_piles(tmp_path, reasons, **keys).verdict == "pass"


def test_a_side_resistance_above_its_ceiling_needs_a_reason(tmp_path):
    layers = [{"name": "Soil", "thickness": "28 m", "method": "sand", "side_resistance": "400 kPa"}]
    rows = [row("U", N=200000), service(40000)]
    results = on_piles(tmp_path, rows=rows, layers=layers, tip_method="sand", tip_resistance="1 MPa")
    assert worst(results, "pile_compression").missing == (
        "bridge.piers.foundation.piles.layers.side_resistance",
    )


@pytest.mark.parametrize(
    ("keys", "stops"),
    [({}, {"bent_foundation"}), ({"columns": 1}, set()), ({"design_forces": [row("All", N=60000)]}, set())],
)
def test_one_column_does_not_load_the_foundation_of_a_bent(tmp_path, keys, stops):
    results = checked(
        tmp_path, FOOTING | keys, design_forces=[row("U", N=20000)], seismic={"form": "multi_column"}
    )
    assert stopped(results) == stops


def test_torsion_slides_a_footing(tmp_path):
    twisted = row("U", N=20000, torsion="30000 kN*m")
    results = checked(tmp_path, FOOTING | {"design_forces": [twisted]})
    friction = 0.8 * math.tan(math.radians(32)) * 20000
    assert worst(results, "base_sliding").utilisation == approx(30000 / 2.5 / friction)


def test_a_footing_in_water_is_tried_with_buoyancy(tmp_path):
    cases = [case("Dead", "DC", N=18000), case("Wind", "WS", M_y=39000)]
    assert checked(tmp_path, FOOTING, load_cases=cases).verdict == "pass"
    assert stopped(checked(tmp_path, FOOTING, load_cases=cases, water_depth="9 m")) == {"eccentricity"}


def test_rock_bears_no_more_than_the_concrete_on_it(tmp_path):
    rock = SAND | {"ground": "rock", "bearing_method": "rock", "bearing_resistance": "60 MPa"}
    foundation = FOOTING | {"footing": rock | {"concrete_strength": "24 MPa"}}
    results = checked(tmp_path, foundation | {"design_forces": [forces("U", 1e6, limit_state="strength")]})
    assert worst(results, "bearing").utilisation == approx(10 / (0.65 * 0.85 * 24))


@pytest.mark.parametrize(
    ("own", "column", "top", "stops"),
    [
        ([row("X", "extreme", N=90000)], None, None, "foundation_strength_forces"),
        ([row("U", N=30000)], None, {"earthquake": SITE}, "foundation_earthquake"),
        ([row("U", "extreme", N=97000), row("V", N=30000)], [row("U", N=90000)], None, "replaced_forces"),
        ([row("U", N=34000, M_y=60000)], [row("U", N=10000, M_y=60000)], None, "eccentricity"),
        (None, [row("U", N=-5000, dead_load_factor=1.25)], None, None),
    ],
)
def test_design_forces_may_not_hide_what_the_model_shows(tmp_path, own, column, top, stops):
    foundation = FOOTING | ({"design_forces": own} if own else {})
    results = checked(tmp_path, foundation, top=top, **({"design_forces": column} if column else {}))
    assert stopped(results) == ({stops} if stops else set())


def test_piles_in_tension_are_tried_in_compression(tmp_path):
    # Each pile holds 5,100 kN of uplift, and 7,100 kN of compression with its own weight.
    ground = {"tip_resistance": "0.5 MPa", "free_length": "0 m"}
    ground["layers"] = [{"name": "Rock", "thickness": "5 m", "method": "rock", "side_resistance": "405 kPa"}]
    foundation = cap(**ground) | {"design_forces": [row("U", N=-45000), service(-30000)]}
    assert worst(checked(tmp_path, foundation), "pile_compression").missing == ("bridge.piers.net_tension",)
    assert checked(tmp_path, foundation, net_tension=True).verdict == "pass"


def test_piles_do_not_pass_with_their_neighbours_footing(tmp_path):
    piers = [
        {"name": name, "foundation": each | {"design_forces": LIGHT}}
        for name, each in (("A", FOOTING), ("B", cap()))
    ]
    results = check(
        write_model(tmp_path, f"rules: [kds-spread-footing]\nbridge: {json.dumps({'piers': piers})}")
    )
    assert statuses(results, "column_foundation") == {("B",): "not_checked"}


def test_a_footing_is_not_steadied_by_a_factor_beyond_the_codes(tmp_path):
    results = checked(tmp_path, FOOTING, design_forces=[row("U", N=15000, M_y=70000, dead_load_factor=2.15)])
    assert stopped(results) == {"eccentricity"}


@pytest.mark.parametrize(("height", "moment"), [("18 m", 59500), ("30 m", 55000)])
def test_the_foundations_own_row_needs_the_columns_second_order_moment(tmp_path, height, moment):
    # The limit is 24,615 kN x 2.5 m = 61,540 kN m. The magnifiers are about 1.06 and 1.2.
    column = row("U", N=18000, M_y=moment, dead_load_factor=0.9)
    foundation = FOOTING | {"design_forces": [row("U", N=18000 + 0.9 * 7350, M_y=moment)]}

    def eccentricity(**keys):
        pier = {"column": STOUT | {"height": height} | keys, "design_forces": [column]}
        return worst(checked(tmp_path, foundation, [COLUMN], **pier), "eccentricity")

    assert eccentricity().missing == ("bridge.piers.foundation.design_forces",)
    assert eccentricity(second_order=True).utilisation == approx(moment / 24615 / 2.5)


@pytest.mark.parametrize(("axial", "status"), [(64000, "not_checked"), (67200, "pass"), (73188, "fail")])
def test_the_foundations_own_row_needs_its_weight(tmp_path, axial, status):
    # The ground bears 67,500 kN. The footing adds 9,188 kN, or 6,158 kN under water.
    column = row("U", N=61000 if status == "pass" else 64000, dead_load_factor=1.25)
    results = checked(tmp_path, FOOTING | {"design_forces": [row("U", N=axial)]}, design_forces=[column])
    assert worst(results, "bearing").status == status


def test_the_foundations_own_earthquake_row_needs_its_inertia(tmp_path):
    rows = [row("U", N=33000), row("E", "extreme", N=26000, V_z=3000, M_y=21000, earthquake=True)]
    own = row("E", "extreme", N=35000, V_z=3000, M_y=72000, earthquake=True)
    keys = {"column": STOUT, "seismic": CANTILEVER, "design_forces": rows}
    results = checked(
        tmp_path, FOOTING | {"design_forces": [own]}, [QUAKE, COLUMN], {"earthquake": SITE}, **keys
    )
    shears = [each for each in results.given_values if each.name == "foundation_shear" and each.is_unsafe]
    # S is 0.11 x 1.4 = 0.154, at which the site factor of S4 lies between 1.6 and 1.4.
    assert max(each.reference for each in shears) == approx(3000e3 + 0.154 * 1.492 * 7350e3)


@pytest.mark.parametrize(
    ("number", "stops"), [(None, {"bent_foundation"}), ("V", {"bent_foundation"}), ("I", set())]
)
def test_one_column_does_not_displace_the_piles_of_a_bent(tmp_path, number, stops):
    own = [row("All", N=60000)] + (
        [row("Both", "service", N=45000, service_combination=number)] if number else []
    )
    foundation = cap() | {"columns": 2, "design_forces": own}
    assert stopped(checked(tmp_path, foundation, design_forces=[service(12000)])) == stops


@pytest.mark.parametrize(
    ("signs", "status", "moment"),
    [
        ({}, "not_checked", None),
        ({"load_cases": "z_reversed"}, "not_checked", None),
        ({"load_cases": "z_reversed", "reversed": "shears"}, "pass", 51000 - 6000 + 1000),
        ({"load_cases": "z_reversed", "reversed": "moments"}, "pass", 51000 + 6000 - 1000),
        ({"load_cases": "z_reversed", "reversed": "all_moments"}, "fail", 51000 + 6000 + 1000),
    ],
)
def test_right_hand_moments_do_not_set_the_column_against_the_footings_own_load(
    tmp_path, signs, status, moment
):
    cases = [
        case("Dead", "DC", N=18000),
        case("Stream", "WA", V_z=3000, M_y=-42000, group="flood"),
        case("Stream below", "WA", V_z=2000, M_y=-1000, group="flood", acts_on="foundation"),
    ]
    results = checked(tmp_path, FOOTING | ({"shear_signs": signs} if signs else {}), load_cases=cases)
    governing = worst(results, "eccentricity")
    assert governing.status == status
    if moment:
        assert governing.utilisation == approx(moment / (0.9 * (18000 + 7350)) / 2.5)
    else:
        assert governing.missing == ("bridge.piers.foundation.shear_signs.reversed",)


@pytest.mark.parametrize(("signs", "shear"), [("z_reversed", 2000), ("as_entered", -2000)])
@pytest.mark.parametrize(
    ("listed", "name"), [("load_cases", "shear_signs"), ("design_forces", "design_shear_signs")]
)
def test_stated_signs_that_every_shear_contradicts_need_a_reason(tmp_path, listed, name, signs, shear):
    # The limit is 22,815 kN x 2.5 m = 57,040 kN m, and the shear adds or takes 6,000 kN m.
    rows = {
        "load_cases": [case("Dead", "DC", N=18000), case("Stream", "WA", V_z=shear, M_y=55000)],
        "design_forces": [row("U", N=16200, V_z=shear, M_y=55000, dead_load_factor=0.9)],
    }
    foundation, pier = FOOTING | {"shear_signs": {listed: signs}}, {listed: rows[listed]}
    governing = worst(checked(tmp_path, foundation, **pier), "eccentricity")
    assert governing.missing == (f"bridge.piers.foundation.shear_signs.{listed}",)
    reasons = {"reasons": [{"given": name, "reason": "The deck props the column"}]}
    governing = worst(checked(tmp_path, foundation, top=reasons, **pier), "eccentricity")
    assert (governing.status, governing.utilisation) == ("pass", approx(49000 / 22815 / 2.5))


@pytest.mark.parametrize(
    ("signs", "doubted"), [("z_reversed", ["foundation_shear_signs"]), ("as_entered", [])]
)
def test_the_stated_signs_of_a_caps_own_rows_are_held_to_them(tmp_path, signs, doubted):
    rows = [row("U", N=60000, V_z=2000, M_y=50000), service(45000)]
    results = checked(tmp_path, cap() | {"design_forces": rows, "shear_signs": {"foundation": signs}})
    assert [each.name for each in results.given_values if each.is_unsafe] == doubted


def test_a_bent_is_a_cantilever_along_the_bridge(tmp_path):
    column = STOUT | {"length_factor_y": 1.2, "length_factor_z": 1.2}
    keys = {"column": column, "seismic": {"form": "multi_column", "height": "9 m"}, "design_forces": LIGHT}
    results = checked(tmp_path, FOOTING, [QUAKE, COLUMN], {"earthquake": SITE}, **keys)
    doubted = {
        (each.name, each.at.get("sway"), each.reference) for each in results.given_values if each.is_unsafe
    }
    assert doubted == {("length_factor", "longitudinal", 2.1), ("inertia_height", None, 18)}
    assert results.value("R", rule_set=QUAKE) == 5


def test_the_foundations_own_row_needs_its_own_cases_and_the_columns_torsion(tmp_path):
    cases = [case("Dead", "DC", N=18000), case("Soil", "EV", N=9000, acts_on="foundation")]
    column = row("U", N=22500, torsion="-4000 kN*m", dead_load_factor=1.25)
    foundation = FOOTING | {"design_forces": [row("U", N=31688, torsion="0 kN*m")]}
    results = checked(tmp_path, foundation, load_cases=cases, design_forces=[column])
    assert {each.name: each.reference for each in results.given_values if each.is_unsafe} == {
        "foundation_axial": approx((22500 + 1.25 * 7350 + 1.35 * 9000) * 1e3),
        "foundation_torsion": approx(4000e3),
    }


@pytest.mark.parametrize(("axial", "status"), [(1000, "pass"), (45000, "fail")])
def test_free_standing_piles_sway_further_under_their_load(tmp_path, axial, status):
    # Each shaft is fixed about 30 m down and buckles near 250 MN, so 5 MN adds 2 % to the displacement.
    def displacement(shear):
        rows = [LIGHT[0], row("S", "service", N=axial, V_z=shear, service_combination="I")]
        return worst(on_piles(tmp_path, rows=rows, free_length="24 m"), "pile_displacement")

    assert displacement(0.99 * 1000 / displacement(1000).utilisation).status == status
