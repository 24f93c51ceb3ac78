"""What holds back a pass that the numbers alone would give: given values, guesses and checks left out."""

import pytest
from breakwater.caissons import (
    DRAWN_PERFORATED,
    DRAWN_SOLID,
    NO_GROUND,
    SOLID,
    TOKEN_CHAMBER,
    checked,
    row_of,
    varied,
)
from pytest import approx

WAVES = ["goda-wave-pressure"]
ONLY_LEVEL = {"water_level": "0 m"}
CREST = {"section": "Trunk", "phase": "crest", "height": "9 m", "uplift": "600 kN/m", "uplift_arm": "13 m"}


def caisson(section=None, condition=None, **top):
    tree = varied(DRAWN_SOLID, {**NO_GROUND, **(section or {})}, condition, **top)
    tree["sea"]["lowest_level"] = tree["sea"]["conditions"][0]["water_level"]
    return tree


@pytest.mark.parametrize(
    ("tree", "needed"),
    [
        (caisson(), set()),
        # KDS 64 10 10, 4.3.9.2.7: the depth is 10.1 m.
        (
            varied(SOLID, {}, {"offshore_height": "20.4 m", "direction": "40 deg"}, rules=WAVES),
            {"shoreline_test"},
        ),
        (varied(SOLID, rules=WAVES), {"impulsive_test"}),
        (caisson({"type": "block_covered"}), {"blocks"}),
        (
            caisson(
                {}, {"wave_forces": [{**CREST, "horizontal": "900 kN/m"}]}, rules=["kds-caisson-stability"]
            ),
            {"both_phases"},
        ),
    ],
)
def test_what_the_model_shows_to_be_needed_is_not_checked(tmp_path, tree, needed):
    rows = [row for entry in checked(tmp_path, tree).not_covered for row in entry.rows]
    assert {(row.id, row.status) for row in rows} == {(name, "not_checked") for name in needed}


@pytest.mark.parametrize(
    ("section", "condition", "key"),
    [
        ({}, {"maximum_height": "7 m"}, "maximum_height"),
        ({}, {"shoaling_coefficient": "0.6"}, "shoaling_coefficient"),
        ({"lambda_1": "0.6"}, {}, "lambda_1"),
        ({}, {"wave_forces": [{**CREST, "horizontal": "900 kN/m"}]}, "horizontal"),
    ],
)
def test_a_low_given_value_cannot_pass_what_the_formula_fails(tmp_path, section, condition, key):
    tree = caisson(section, {"offshore_height": "7 m", **condition})
    row = row_of(checked(tmp_path, tree), "sliding", phase="crest")
    assert row.status == "not_checked" and row.missing[0].endswith(key)
    if "wave_forces" not in condition:
        assert "utilisation 1.11" in row.reason.en  # 1.109 in release 0.1, without the given value
    tree["reasons"] = [{"given": key, "reason": "Measured"}]
    assert row_of(checked(tmp_path, tree), "sliding", phase="crest").status == "pass"


@pytest.mark.parametrize(("height", "status"), [("7 m", "pass"), ("9 m", "not_checked")])
def test_a_friction_beyond_the_table_is_named_and_blocks_only_if_it_matters(tmp_path, height, status):
    results = checked(tmp_path, caisson({"friction": "1.2"}, {"offshore_height": height}))
    assert row_of(results, "sliding", phase="crest").status == status
    assert any("Friction" in each.en and "limit of 0.8" in each.en for each in results.warnings)


@pytest.mark.parametrize(("significant", "is_named"), [("3.3 m", True), ("3.05 m", False)])
def test_an_unbroken_highest_wave_is_held_to_its_ratio(tmp_path, significant, is_named):
    tree = varied(SOLID, {}, {"significant_height": significant, "maximum_height": "5.5 m"}, rules=WAVES)
    assert any(each.is_unsafe for each in checked(tmp_path, tree).given_values) == is_named


def test_dry_slits_take_the_pressure_of_a_solid_wall(tmp_path):
    row = row_of(checked(tmp_path, varied(SOLID, TOKEN_CHAMBER)), "sliding", phase="crest")
    assert (row.status, row.utilisation) == ("fail", approx(1.064, abs=0.001))


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"slit_bottom_level": None, "chamber_width": "3 m"}, "slit_bottom_level"),
        ({"slit_bottom_level": "-4 m"}, "lambda_2"),
    ],
)
def test_a_chamber_that_may_not_work_never_makes_the_pass(tmp_path, change, key):
    tree = varied(SOLID, {**TOKEN_CHAMBER, "chamber_depth": "4 m", **change})
    row = row_of(checked(tmp_path, tree), "sliding", phase="crest")
    assert (row.status, row.missing) == ("not_checked", (f"breakwater.sections.{key}",))


@pytest.mark.parametrize(
    ("factors", "keys"),
    [
        ({}, {"lambda_2", "lambda_3"}),
        ({"lambda_2": "1"}, {"lambda_3"}),
        ({"lambda_2": "1", "lambda_3": "1"}, set()),
    ],
)
def test_a_slight_chambers_pressure_and_uplift_are_each_asked_for(tmp_path, factors, keys):
    """The friction is so chosen that the caisson stands either one of a solid wall's loads, and not both."""
    section = {"slit_bottom_level": "0 m", "friction": "0.43", "parts": None, "effective_width": "16 m"}
    section |= {"footing_volume": "1.8 m3/m", "buoyancy_arm": "11 m", **NO_GROUND, **factors}
    section["weights"] = [{"name": "All", "material": "fill", "weight": "8700 kN/m", "arm": "11 m"}]
    tree = varied(DRAWN_PERFORATED, section, rules=[*WAVES, "kds-caisson-stability"])
    row = row_of(checked(tmp_path, tree), "sliding", phase="crest")
    assert row.status == ("not_checked" if keys else "pass")
    assert {key.split(".")[-1] for key in row.missing} == keys


@pytest.mark.parametrize(
    ("reasons", "status"), [([], "not_checked"), ([{"given": "lambda_2", "reason": "Tested"}], "pass")]
)
def test_a_given_factor_is_doubted_where_the_tide_leaves_the_slits_dry(tmp_path, reasons, status):
    section = TOKEN_CHAMBER | {"slit_bottom_level": "0.55 m", "lambda_2": "0", "friction": "0.5"}
    tree = varied(SOLID, section, reasons=reasons)
    tree["sea"]["lowest_level"] = "0 m"
    assert row_of(checked(tmp_path, tree), "sliding_tide", phase="crest").status == status


def test_armour_on_a_raised_berm_is_sized_from_the_mounds_own_top(tmp_path):
    row = row_of(checked(tmp_path, caisson({"armour_level": "-8.5 m"}, ONLY_LEVEL)), "armour")
    assert (row.status, row.demand) == ("fail", approx(3390, rel=0.002))
