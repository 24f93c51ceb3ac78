"""Given forces and weights that cannot be taken at their word."""

import pytest
from breakwater.caissons import (
    DRAWN_PERFORATED,
    DRAWN_SOLID,
    NO_GROUND,
    PERFORATED,
    SOLID,
    TOKEN_CHAMBER,
    changed,
    checked,
    row_of,
    tree_of,
    varied,
    written,
)
from breakwater.test_whole_caissons import high_mound
from pytest import approx

import codecheck
from codecheck.core.errors import InputError

ALONE = ["kds-caisson-stability"]


def forces(crest=1000, height=9, uplift=400):
    row = {"section": "Trunk", "height": f"{height} m", "uplift": f"{uplift} kN/m", "uplift_arm": "13.5 m"}
    trough = {"phase": "trough", "horizontal": "-600 kN/m", "height": "6 m", "uplift": "0 kN/m"}
    return [row | {"phase": "crest", "horizontal": f"{crest} kN/m"}, row | trough]


def needed(results):
    return {row.id for entry in results.not_covered for row in entry.rows}


def block(allowed, *levels):
    """A block 20 m wide. At datum V = 6000 − 2000 − 400, and its edge pressure is 180 + 156 = 336 kPa."""
    section = {"name": "Trunk", "type": "solid", "width": "20 m", "base_level": "-10 m", "friction": 0.6}
    section["weights"] = [{"name": "Block", "material": "other", "weight": "6000 kN/m", "arm": "10 m"}]
    section["allowable_pressure"] = f"{allowed} kPa"
    conditions = [{"name": f"At {z}", "water_level": f"{z} m", "wave_forces": forces()} for z in levels]
    sea = {"water_unit_weight": "10 kN/m3", "conditions": conditions, "lowest_level": "0 m"}
    return changed(tree_of(SOLID), rules=ALONE, breakwater={"sections": [section]}, sea=sea)


@pytest.mark.parametrize(("allowed", "levels", "asked"), [(320, [2], 1), (340, [2], 0), (340, [2, 0], 0)])
def test_given_forces_are_tried_down_to_the_lowest_water(tmp_path, allowed, levels, asked):
    results = checked(tmp_path, block(allowed, *levels))
    assert row_of(results, "edge_pressure", condition="At 2", phase="crest").demand == approx(316e3)
    rows = [row for row in results.checks if row.id.endswith("_tide") and row.id != "armour_tide"]
    assert [(row.status, row.missing) for row in rows] == asked * [
        ("not_checked", ("sea.conditions.wave_forces",))
    ]
    assert all("utilisation 1.05" in row.reason.en for row in rows)


def test_given_forces_are_held_where_the_formula_is_out_of_its_range(tmp_path):
    tree = block(340, 2) | {"rules": ["goda-wave-pressure", *ALONE]}
    levels = {"crest_level": "5 m", "armour_level": "-9 m", "seabed_level": "-12 m", "seabed_slope": "1:100"}
    tree["breakwater"]["sections"][0] |= levels | {"berm_width": "80 m"}
    tree["sea"]["conditions"][0] |= {"significant_height": "3 m", "period": "8 s"}
    rows = [row for row in checked(tmp_path, tree).checks if row.id.startswith(("sliding", "edge"))]
    assert {row.status for row in rows} == {"pass"}


def test_given_forces_follow_the_formula_to_its_peak_between_two_levels(tmp_path):
    tree = high_mound()
    computed = checked(tmp_path, tree)
    for condition in tree["sea"]["conditions"]:
        at = {"condition": condition["name"], "phase": "crest"}
        size = [computed.value(name, ALONE[0], **at).m for name in ("P", "y_P", "U")]
        condition["wave_forces"] = forces(*size)[:1]
    rows = [row for row in checked(tmp_path, tree).checks if row.id.startswith("sliding")]
    assert {row.status for row in rows if row.id == "sliding"} == {"pass"}
    assert "not_checked" in {row.status for row in rows if row.id == "sliding_tide"}


@pytest.mark.parametrize(("fill", "status"), [(5800, "not_checked"), (7243, "pass")])
def test_a_downward_uplift_under_a_crest_is_also_tried_upward(tmp_path, fill, status):
    """Upward, 1.06 × 2532 / (0.81 × 0.6 × (4608 + fill − 4718 − 886)) is 1.15 or 0.88."""
    tree = tree_of(PERFORATED)
    tree["breakwater"]["sections"][0]["weights"][2]["weight"] = f"{fill} kN/m"
    tree["sea"]["conditions"][0]["wave_forces"][1]["uplift"] = "-886 kN/m"
    assert row_of(checked(tmp_path, tree), "sliding", phase="P2").status == status


def test_seaward_forces_alone_leave_the_crest_unchecked(tmp_path):
    tree = tree_of(PERFORATED)
    for row in tree["sea"]["conditions"][0]["wave_forces"]:
        row["horizontal"] = "-" + row["horizontal"]
    assert needed(checked(tmp_path, tree)) == {"crest"}


@pytest.mark.parametrize(
    ("crest", "fill", "asked"),
    [("6 m", "7243 tf/m", True), (None, "100000 kN/m", True), ("6 m", "10500 kN/m", False)],
)
def test_a_section_cannot_outweigh_a_solid_block(tmp_path, crest, fill, asked):
    """The outline is 24 m by 28 m, which in reinforced concrete weighs 16,128 kN/m."""
    tree = varied(PERFORATED, {"crest_level": crest})
    tree["breakwater"]["sections"][0]["weights"][2]["weight"] = fill
    assert (needed(checked(tmp_path, tree)) == {"weights"}) == asked


@pytest.mark.parametrize(("name", "weight", "place"), [("Total", 11851.5, 3), ("소계", 4608, 2)])
def test_a_total_among_the_weights_is_refused(tmp_path, name, weight, place):
    tree = tree_of(PERFORATED)
    weights = tree["breakwater"]["sections"][0]["weights"]
    weights.insert(place, {"name": name, "material": "other", "weight": f"{weight} kN/m", "arm": "12 m"})
    with pytest.raises(InputError, match="count twice"):
        codecheck.load(written(tmp_path, tree))
    weights[place]["name"] = "Ballast"
    codecheck.load(written(tmp_path, tree))


IN_CHAMBER = {"x": "16 m", "width": "6 m", "bottom": "-6 m", "top": "2.5 m", "share": "88 %"}


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("Front fill", IN_CHAMBER, "fill lies in the chamber"),
        ("Chamber floor", IN_CHAMBER, "lower half"),
        ("Slit wall", {"share": None}, "unbroken"),
        ("Slit wall", {"share": "95 %"}, "only 5 %"),
    ],
)
def test_parts_that_close_the_chamber_are_refused(tmp_path, name, change, words):
    parts = tree_of(DRAWN_PERFORATED)["breakwater"]["sections"][0]["parts"]
    parts = [changed(part, **change) if part["name"] == name else part for part in parts]
    with pytest.raises(InputError, match=words):
        codecheck.load(written(tmp_path, varied(DRAWN_PERFORATED, {"parts": parts})))


def test_an_effective_width_that_fills_the_chamber_tries_the_wall_as_solid(tmp_path):
    chamber = {"chamber_width": "5 m", "chamber_depth": "4 m", "slit_bottom_level": "-4 m"}
    row = row_of(checked(tmp_path, varied(SOLID, TOKEN_CHAMBER | chamber)), "sliding", phase="crest")
    assert (row.status, row.missing) == ("not_checked", ("breakwater.sections.lambda_2",))


@pytest.mark.parametrize(
    ("section", "condition", "tests"),
    [
        ({}, {}, set()),
        ({"seabed_slope": "1:20"}, {}, {"impulsive_test"}),
        ({"seabed_slope": "1:20"}, {"direction": "40 deg"}, set()),
        ({"armour_level": "-8 m"}, {}, {"impulsive_test"}),  # d/h = 0.5
        ({}, {"offshore_height": "33 m"}, {"shoreline_test"}),  # h = 16 m
    ],
)
def test_model_tests_are_asked_for_without_a_wave_rule_set(tmp_path, section, condition, tests):
    condition = {"water_level": "0 m", "wave_forces": forces(), **condition}
    tree = varied(DRAWN_SOLID, NO_GROUND | section, condition, rules=ALONE)
    assert needed(checked(tmp_path, tree)) == tests


@pytest.mark.parametrize(("further", "unchecked"), [([], {"sliding", "overturning"}), (ALONE, set())])
def test_a_section_that_the_factors_do_not_cover_needs_other_rules(tmp_path, further, unchecked):
    tree = block(600, 0) | {"rules": ["perforated-caisson-lrfd", *further]}
    assert needed(checked(tmp_path, tree)) == unchecked


@pytest.mark.parametrize(("highest", "doubted"), [(6, {"lambda_1", "lambda_3"}), (10, set())])
def test_a_factor_for_blocks_is_compared_with_that_of_the_depth(tmp_path, highest, doubted):
    """In 16 m of water, 1.2 − 2/3 × 6/16 is 0.95. A wave over 9.6 m has 0.8."""
    section = NO_GROUND | {"type": "block_covered", "lambda_1": 0.8, "lambda_3": 0.8}
    wave = {"water_level": "0 m", "offshore_height": None, "significant_height": f"{highest / 1.8} m"}
    rows = [
        row for row in checked(tmp_path, varied(DRAWN_SOLID, section, wave)).given_values if row.is_unsafe
    ]
    assert {row.name: row.reference for row in rows} == approx(dict.fromkeys(doubted, 0.95))


@pytest.mark.parametrize(("arm", "status"), [(4, "not_checked"), (13.5, "fail")])
def test_a_given_arm_of_the_uplift_is_compared_with_the_formula(tmp_path, arm, status):
    """A triangle under 18 m acts 12 m from the harbour wall, which is 13.5 m from the heel."""
    given = [forces(1700, 9, 600)[0] | {"uplift_arm": f"{arm} m"}]
    section = NO_GROUND | {"allowable_pressure": "340 kPa"}
    tree = varied(DRAWN_SOLID, section, {"water_level": "0 m", "wave_forces": given})
    row = row_of(checked(tmp_path, tree), "edge_pressure", phase="crest")
    assert row.status == status and (status == "fail" or "uplift_arm is 13.5" in row.reason.en)
