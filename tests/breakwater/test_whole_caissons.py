"""The tide, the ground, and what must hold of any whole caisson model."""

import numpy as np
import pytest
from breakwater.caissons import DRAWN_SOLID, NO_GROUND, changed, checked, row_of, tree_of, varied
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from codecheck.mechanics.slopes import overall_slip
from codecheck.mechanics.slopes.bishop import Stratum

SEARCHED = ("sliding", "overturning", "edge_pressure", "armour")
few = settings(max_examples=2, derandomize=True, deadline=None, database=None)


def level(name, metres, height=5):
    wave = {"significant_height": f"{height} m", "period": "11 s", "direction": "0 deg"}
    return {"name": name, "water_level": f"{metres} m", **wave}


def high_mound(*conditions, weight=6600, berm=16, **top):
    """A mound whose impulsive pressure peaks within a tide of 9.27 m. The inputs are assumed."""
    section = {"name": "Trunk", "type": "solid", "width": "20 m", "berm_width": f"{berm} m", "friction": 0.6}
    section |= {"crest_level": "12.5 m", "armour_level": "-3.5 m", "base_level": "-5 m"}
    section |= {"seabed_level": "-14 m", "seabed_slope": "1:100", "allowable_pressure": "600 kPa"}
    section |= {"armour_mass": "15 t", "armour_density": "2650 kg/m3", "head": False}
    section["weights"] = [{"name": "All", "material": "fill", "weight": f"{weight} kN/m", "arm": "11 m"}]
    conditions = list(conditions or (level("Low", 0), level("High", 9.27)))
    sea = {"water_density": "1030 kg/m3", "conditions": conditions}
    return changed(tree_of(DRAWN_SOLID), breakwater={"sections": [section]}, sea=sea, **top)


def worst(results, *ids):
    return max(row.utilisation for row in results.checks if row.id in ids and row.utilisation)


def envelope(results):
    return {name: worst(results, name, f"{name}_tide") for name in SEARCHED}


@pytest.fixture(scope="module")
def tidal(tmp_path_factory):
    return checked(tmp_path_factory.mktemp("tidal"), high_mound())


def test_a_caisson_that_slides_only_at_mid_tide_fails(tidal):
    # Release 0.1 gives 1.207 with mean sea level listed.
    assert worst(tidal, "sliding") < 1 and worst(tidal, "sliding_tide") > 1.207
    assert tidal.verdict == "fail"


def test_the_searched_check_is_the_listed_check_at_the_level_found(tidal, tmp_path):
    row = next(row for row in tidal.checks if row.id == "sliding_tide")
    found = tidal.value("sliding_tide_at", **row.at).m_as("m")
    alone = high_mound(level("Only", found))
    alone["sea"]["lowest_level"] = f"{found} m"
    assert worst(checked(tmp_path, alone), "sliding") == approx(row.utilisation)


def test_the_least_fill_passes_at_every_level(tidal, tmp_path):
    fill = tidal.value("W_f_required").m_as("kN/m")
    assert worst(checked(tmp_path, high_mound(weight=fill)), "sliding_tide") == approx(1, abs=1e-3)


def test_an_unlisted_low_water_never_makes_the_pass(tmp_path):
    tree = high_mound(level("High", 9.27))
    row = row_of(checked(tmp_path, tree), "sliding_tide", phase="crest")
    assert (row.status, row.missing) == ("not_checked", ("sea.lowest_level",))


@pytest.mark.parametrize(
    ("mild_level", "of_sea", "of_storm", "status"),
    [
        (9, "0 m", None, "fail"),
        (9, None, None, "not_checked"),
        (0, None, None, "not_checked"),
        (0, None, "0 m", "fail"),
        (9, "0 m", "9.27 m", "pass"),
    ],
)
def test_a_milder_storm_does_not_hide_a_stronger_one(tidal, tmp_path, mild_level, of_sea, of_storm, status):
    mild = level("Mild", mild_level, 2) | {"period": "10 s"}
    tree = high_mound(changed(level("High", 9.27), lowest_level=of_storm), mild)
    tree["sea"] = changed(tree["sea"], lowest_level=of_sea)
    # At the listed level of 9.27 m the caisson passes, and it slides under the same wave at mid-tide.
    row = row_of(checked(tmp_path, tree), "sliding_tide", condition="High", phase="crest")
    assert row.status == status
    assert status != "fail" or row.utilisation == approx(worst(tidal, "sliding_tide"), rel=1e-3)
    assert status != "not_checked" or "sea.conditions.lowest_level" in row.missing


def test_a_departure_governs_the_search(tidal, tmp_path):
    departure = {"value": "F_sliding", "use": "1.5", "reason": "Agreed"}
    results = checked(tmp_path, high_mound(departures=[departure]))
    assert worst(results, "sliding_tide") == approx(worst(tidal, "sliding_tide") * 1.5 / 1.2)


def test_a_departure_in_the_wave_rules_alone_governs_the_search(tmp_path):
    departure = {"value": "H_s_given", "rule_set": "goda-wave-pressure", "use": "6 m", "reason": "Agreed"}
    higher = checked(tmp_path, high_mound(level("Low", 0, 6), level("High", 9.27, 6)))
    results = checked(tmp_path, high_mound(departures=[departure]))
    assert worst(results, "sliding_tide") == approx(worst(higher, "sliding_tide"))


def test_an_overlay_that_changes_or_removes_a_check_does_so_to_its_search(tidal, tmp_path):
    (tmp_path / "office.yaml").write_text(
        "format: 1\nid: office\nextends: kds-caisson-stability\nchecks:\n  overturning: null\n"
        "  sliding: {clause: '1', basis: primary, demand: 1.8 * S_sliding}\n"
    )
    results = checked(tmp_path, high_mound(rules=["goda-wave-pressure", "office.yaml"]))
    assert worst(results, "sliding_tide") == approx(worst(tidal, "sliding_tide") * 1.5)
    assert "overturning_tide" not in {row.id for row in results.checks}


@few
@given(share=st.floats(0.2, 0.8), berm=st.integers(9, 16), lower=st.floats(3.5, 4.8))
def test_a_condition_between_two_others_reveals_nothing(tmp_path_factory, share, berm, lower):
    folder, ends = tmp_path_factory.mktemp("between"), (level("Low", 0, lower), level("High", 9.27))
    middle = level("A middle", 9.27 * share, lower + share * (5 - lower))
    before = envelope(checked(folder, high_mound(*ends, berm=berm)))
    # The rows are in another order too.
    after = envelope(checked(folder, high_mound(ends[1], middle, ends[0], berm=berm)))
    assert after == approx(before, rel=1e-3)


@few
@given(weight=st.floats(5500, 6600), height=st.floats(5, 5.5))
def test_a_higher_wave_on_a_lighter_caisson_is_never_safer(tidal, tmp_path_factory, weight, height):
    tree = high_mound(level("Low", 0, height), level("High", 9.27, height), weight=weight)
    results = checked(tmp_path_factory.mktemp("lighter"), tree)
    for name in ("sliding_tide", "overturning_tide"):
        assert worst(results, name) >= worst(tidal, name) * (1 - 1e-9)


def test_computed_forces_given_back_balance_and_give_the_same_checks(tmp_path):
    computed = checked(tmp_path, varied(DRAWN_SOLID, NO_GROUND, {"water_level": "0 m"}))

    def value(name, unit, phase="crest"):
        return computed.value(name, "kds-caisson-stability", phase=phase).m_as(unit)

    keys = {
        "horizontal": ("P", "kN/m"),
        "height": ("y_P", "m"),
        "uplift": ("U", "kN/m"),
        "uplift_arm": ("x_U", "m"),
    }
    forces = [
        {"section": "Trunk", "phase": phase}
        | {k: f"{value(*each, phase)} {each[1]}" for k, each in keys.items()}
        for phase in ("crest", "trough")
    ]
    condition = {"water_level": "0 m", "wave_forces": forces}
    again = checked(tmp_path, varied(DRAWN_SOLID, NO_GROUND, condition, rules=["kds-caisson-stability"]))
    for name in SEARCHED[:3]:
        assert worst(again, name) == approx(worst(computed, name))
    buoyancy = 1.03 * 9.81 * (18 * 12 + 2 * 1.5 * 0.8)
    assert value("V", "kN/m") == approx(value("W", "kN/m") - buoyancy - value("U", "kN/m"))


def test_a_caisson_on_soft_clay_slips_as_a_whole(tmp_path):
    sand = changed(tree_of(DRAWN_SOLID)["breakwater"]["sections"][0]["subsoil"][0], friction_angle="40 deg")
    clay = {"name": "Clay", "top_level": "-22 m", "unit_weight": "17 kN/m3"}
    clay |= {"cohesion": "25 kPa", "friction_angle": "0 deg"}
    tree = varied(DRAWN_SOLID, {"subsoil": [sand, clay]}, {"water_level": "0 m"})
    results = checked(tmp_path, tree)
    assert row_of(results, "bearing", phase="crest").status == "pass"
    assert row_of(results, "overall_slip", phase="crest").status == "fail"
    # One circle, model-calculated, has 0.903.
    assert 0.85 < results.value("FS_slip", phase="crest").m <= 0.903


@pytest.mark.parametrize(("horizontal", "factor"), [(0, 1.598), (1595e3, 0.903)])
def test_one_circle_through_clay_agrees_with_pyslope_and_a_separate_calculation(horizontal, factor):
    strata = (
        Stratum(0, 9.9e3, 20e3, np.radians(35)),
        Stratum(4, 9.9e3, 0, np.radians(40)),
        Stratum(10, 6.9e3, 25e3, 0),
    )
    ground = overall_slip.Ground(21, 12.51 / 2, 3564e3, horizontal, 8, 8, 0.5, 4, strata)
    x, z, radius = 6.2, 33.8, 47.6
    start, end = x - np.sqrt(radius**2 - z**2), x + np.sqrt(radius**2 - (z + 4) ** 2)
    arc = np.array([[start, end, np.arcsin(np.hypot(end - start, 4) / (2 * radius))]])
    assert overall_slip.balance(ground, arc, 400)[0][0] == approx(factor, rel=0.005)


@pytest.mark.parametrize("seed", [1, 2])
def test_no_random_circle_is_worse_than_the_one_found(seed):
    random = np.random.default_rng(seed)
    top, thickness = random.uniform(5, 12), random.uniform(1, 8)
    strata = (
        Stratum(0, 10e3, 20e3, 0.61),
        Stratum(4, 10e3, 0, 0.6),
        Stratum(top, 7e3, random.uniform(15e3, 60e3), 0),
        Stratum(top + thickness, 10e3, 0, 0.7),
    )
    ground = overall_slip.Ground(21, random.uniform(5, 10), 3500e3, 1500e3, 8, 8, 0.5, 4, strata)
    arcs = random.uniform([-50, 0, 0.01], [-21, 70, 1.4], (8000, 3))
    assert overall_slip.critical_circle(ground).factor <= overall_slip.balance(ground, arcs)[0].min() * 1.005
