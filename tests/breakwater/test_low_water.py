"""What must be judged at low water, whatever levels the model lists for its waves."""

import pytest
from breakwater.caissons import DRAWN_SOLID, NO_GROUND, SOLID, changed, checked, row_of, varied
from pytest import approx

from codecheck.core.errors import InputError

CLAY = {"name": "Clay", "top_level": "-16 m", "unit_weight": "17 kN/m3"}
CLAY |= {"cohesion": "54 kPa", "friction_angle": "0 deg"}


def surge(section, condition=None, **sea):
    """The drawn solid caisson, with a wave that comes only at 3 m."""
    tree = varied(DRAWN_SOLID, section, {"water_level": "3 m", "offshore_height": "1 m", **(condition or {})})
    return tree | {"sea": changed(tree["sea"], **{"lowest_level": "3 m", **sea})}


@pytest.mark.parametrize(
    ("condition", "sea", "level"),
    [
        ({}, {}, 0),
        ({"lowest_level": "3 m"}, {"lowest_level": None}, 0),
        ({}, {"low_tide": "-0.5 m"}, -0.5),
        ({}, {"low_tide": "-0.5 m", "lowest_level": "-1 m"}, -1),
    ],
)
def test_still_water_falls_to_the_low_tide(tmp_path, condition, sea, level):
    # The body is 18 m wide from -12 m, and two toes are 1.5 m by 0.8 m.
    buoyancy = 1.03 * 9.81 * (18 * (12 + level) + 2 * 1.5 * 0.8)
    assert checked(tmp_path, surge(NO_GROUND, condition, **sea)).value("F_0").m_as("kN/m") == approx(buoyancy)


@pytest.mark.parametrize(
    ("low_tide", "reasons", "status"),
    [
        (None, [], "fail"),
        ("3 m", [], "not_checked"),
        ("3 m", [{"given": "low_tide", "reason": "An impounded dock"}], "pass"),
    ],
)
def test_a_slip_at_low_tide_is_not_hidden_by_the_levels_of_the_waves(tmp_path, low_tide, reasons, status):
    results = checked(tmp_path, surge({"subsoil": [CLAY]}, low_tide=low_tide) | {"reasons": reasons})
    assert row_of(results, "overall_slip_still", side="harbour").status == status


def test_a_low_tide_above_a_listed_level_is_refused(tmp_path):
    with pytest.raises(InputError, match="above a condition's water level"):
        checked(tmp_path, surge(NO_GROUND, low_tide="3.1 m"))


SHALLOW = {"crest_level": "9 m", "armour_level": "-1 m", "base_level": "-1.5 m", "seabed_level": "-2 m"}


def needs(folder, tree, name):
    return [row for entry in checked(folder, tree).not_covered for row in entry.rows if row.id == name]


@pytest.mark.parametrize("rules", ["goda-wave-pressure", "kds-caisson-stability"])
@pytest.mark.parametrize(
    ("sea", "missing"),
    [
        ({"lowest_level": "0.9 m"}, [()]),
        ({"lowest_level": "1.1 m"}, []),
        ({}, [("sea.lowest_level",)]),
    ],
)
def test_the_shoreline_test_is_judged_over_the_tide(tmp_path, rules, sea, missing):
    # Half of the offshore 6 m is 3 m, which is the depth when the water is at 1 m.
    tree = varied(SOLID, SHALLOW, {"water_level": "3 m", "offshore_height": "6 m"}, rules=[rules])
    tree["sea"] = changed(tree["sea"], lowest_level=None) | sea
    assert [row.missing for row in needs(tmp_path, tree, "shoreline_test")] == missing


def test_waves_are_tried_down_to_a_given_low_tide(tmp_path):
    # Half of the offshore 3.6 m is 1.8 m: under the 2 m of water at datum, and over the 1.5 m at low tide.
    wave = {"water_level": "0 m", "offshore_height": "3.6 m"}
    tree = varied(SOLID, SHALLOW, wave, rules=["goda-wave-pressure"])
    tree["sea"] = changed(tree["sea"], lowest_level=None, low_tide="-0.5 m")
    assert [row.missing for row in needs(tmp_path, tree, "shoreline_test")] == [("sea.lowest_level",)]


def test_impacts_between_two_levels_need_their_test_without_a_wave_rule_set(tmp_path):
    # At 1 m the direction is 30° and d/h is 6 / 10.5 = 0.57. At 0 m it is 40°, and from 2 m d/h is over 0.6.
    tree = varied(SOLID, {}, {"water_level": "0 m", "direction": "40 deg"}, rules=["kds-caisson-stability"])
    [low] = tree["sea"]["conditions"]
    tree["sea"]["conditions"].append(changed(low, name="High", water_level="4 m", direction="0 deg"))
    assert needs(tmp_path, tree, "impulsive_test")
