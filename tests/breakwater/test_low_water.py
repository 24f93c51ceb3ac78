"""What must be judged at low water, whatever levels the model lists for its waves."""

import pytest
from breakwater.caissons import DRAWN_SOLID, NO_GROUND, changed, checked, row_of, varied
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
