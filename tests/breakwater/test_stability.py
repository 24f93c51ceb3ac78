"""Verdicts, phases and sizing of whole caisson models."""

import pytest
from breakwater.caissons import (
    DRAWN_PERFORATED,
    DRAWN_SOLID,
    NO_GROUND,
    PERFORATED,
    SOLID,
    changed,
    checked,
    row_of,
    tree_of,
    varied,
)
from pytest import approx
from support import EXAMPLES, check, run, statuses

ON_THE_BASE = ("sliding", "overturning", "edge_pressure", "bearing")


def force(phase, horizontal, section="Trunk"):
    row = {"section": section, "phase": phase, "horizontal": f"{horizontal} kN/m", "height": "5 m"}
    return row | {"uplift": "100 kN/m", "uplift_arm": "10 m"}


@pytest.mark.parametrize("path", [DRAWN_SOLID, DRAWN_PERFORATED, EXAMPLES / "own-factors" / "project.yaml"])
def test_the_designed_examples_pass_every_check(path):
    assert {row.status for row in check(path).checks} == {"pass"}


def test_parts_weigh_what_their_rectangles_and_triangles_add_up_to(tmp_path):
    results = checked(tmp_path, varied(DRAWN_SOLID, NO_GROUND))
    expected = {
        "W_r": 24 * (21 * 0.8 + 2 * 0.5 * 13.7 + 0.12 * 17 * 13.7),
        "W_f": 20 * 0.88 * 17 * 13.7,
        "W_c": 22.6 * (18 * 2 + 3 * 1.5 + 1.5 * 1.5 / 2),
        "F_B": 1.03 * 9.81 * (18 * 13.8 + 2 * 1.5 * 0.8),
    }
    assert {name: results.value(name).m_as("kN/m") for name in expected} == approx(expected)
    assert results.value("x_c").m_as("m") == approx((36 * 10.5 + 4.5 * 18 + 1.125 * 16) / 41.625)


def test_an_empty_cell_still_displaces_water(tmp_path):
    parts = [
        part
        for part in tree_of(DRAWN_SOLID)["breakwater"]["sections"][0]["parts"]
        if part["material"] != "fill"
    ]
    results = checked(tmp_path, varied(DRAWN_SOLID, {**NO_GROUND, "parts": parts}))
    assert results.value("F_B").m_as("kN/m") == approx(1.03 * 9.81 * (18 * 13.8 + 2.4))
    assert row_of(results, "sliding", phase="crest").reason.en == "the caisson floats"


def test_sections_of_every_kind_in_one_model_give_what_each_gives_alone(tmp_path):
    tree = varied(DRAWN_PERFORATED)
    sections = [
        changed(tree_of(path)["breakwater"]["sections"][0], name=path.parent.name, **NO_GROUND)
        for path in (SOLID, DRAWN_SOLID, DRAWN_PERFORATED)
    ]

    def outcomes(chosen):
        rows = checked(tmp_path, changed(tree, breakwater={"sections": chosen})).checks
        return {(row.id, *row.at.values()): (row.status, round(row.utilisation or 0, 9)) for row in rows}

    together = outcomes(sections)
    assert together == {key: row for section in sections for key, row in outcomes([section]).items()}
    assert together["sliding", "solid-caisson", "Design storm", "crest_I"][0] == "not_applicable"
    assert together["sliding", "perforated-caisson-from-parts", "Design storm", "crest_I"][0] == "pass"


@pytest.mark.parametrize(
    ("weight", "arm", "reason", "failing"),
    [
        (1500, 7.5, "the caisson floats", ON_THE_BASE),
        (6000, 2.5, "the resultant lies outside the base", ON_THE_BASE[1:]),
        # So far seaward that the resultant leaves by the edge that the wave does not push towards.
        (2500, 15, "the resultant lies outside the base", ON_THE_BASE[1:]),
    ],
)
def test_a_caisson_that_floats_or_tips_fails_whatever_is_allowed(tmp_path, weight, arm, reason, failing):
    weights = [{"name": "All", "material": "other", "weight": f"{weight} kN/m", "arm": f"{arm} m"}]
    results = checked(tmp_path, varied(SOLID, {"weights": weights, "allowable_pressure": "1e9 kPa"}))
    for check_id in failing:
        row = row_of(results, check_id, phase="crest")
        assert (row.status, row.reason.en) == ("fail", reason)


def test_a_given_phase_joins_the_computed_ones_or_replaces_its_namesake(tmp_path):
    results = checked(
        tmp_path, varied(SOLID, condition={"wave_forces": [force("crest", 700), force("test", 800)]})
    )
    found = {row.at["phase"]: row.demand / 1.2e3 for row in results.checks if row.id == "sliding"}
    assert found == approx({"crest": 700, "test": 800, "trough": 1.03 * 9.81 * 4.025 * (7.1 - 8.05 / 4)})


def test_only_the_standards_own_crest_submerges_the_dissipating_part(tmp_path):
    computed = checked(tmp_path, varied(DRAWN_PERFORATED, NO_GROUND))
    above_water = 5 * (0.7 * 1 + 0.12 * 6)
    assert computed.value("F_D", phase="crest").m_as("kN/m") == approx(1.03 * 9.81 * above_water)
    assert computed.value("F_D", phase="crest_IIa").m == 0
    given = checked(tmp_path, varied(DRAWN_PERFORATED, NO_GROUND, {"wave_forces": [force("crest", 900)]}))
    assert given.value("F_D", phase="crest").m == 0


def test_the_rear_walls_coefficient_does_not_change_the_wave(tmp_path):
    offshore = checked(
        tmp_path, varied(DRAWN_PERFORATED, NO_GROUND, {"significant_height": None, "offshore_height": "5 m"})
    )
    heights = {"significant_height": offshore.value("H_s", "takahashi-perforated-wall")}
    heights["maximum_height"] = offshore.value("H_D")
    at_wall = {key: f"{height.m_as('m')} m" for key, height in heights.items()}
    expected = checked(tmp_path, varied(DRAWN_PERFORATED, NO_GROUND, at_wall)).value("alpha_R").m
    assert offshore.value("alpha_R").m == approx(expected)


@pytest.mark.parametrize("key", ["weights", "friction", "effective_width", "solid_height", "chamber_depth"])
def test_a_missing_input_leaves_sliding_unchecked(tmp_path, key):
    results = checked(tmp_path, varied(PERFORATED, {key: None}))
    assert set(statuses(results, "sliding").values()) == {"not_checked"}
    assert any(key in missing for missing in row_of(results, "sliding", phase="P1").missing)


def test_a_section_that_no_wave_force_names_is_not_checked(tmp_path):
    tree = tree_of(PERFORATED)
    tree["breakwater"]["sections"].append(changed(tree["breakwater"]["sections"][0], name="Head"))
    results = checked(tmp_path, tree)
    assert row_of(results, "sliding", section="Head").status == "not_checked"
    assert results.verdict == "incomplete"


@pytest.mark.parametrize("target", ["1.6", "2.6"])
def test_kims_factors_are_never_extrapolated(target):
    results = check(PERFORATED, **{"breakwater.target_reliability": target})
    assert {row.status for row in results.checks} == {"error"}


def test_kims_factors_say_nothing_of_a_solid_caisson(tmp_path):
    tree = varied(SOLID, rules=["goda-wave-pressure", "perforated-caisson-lrfd"])
    tree["breakwater"]["target_reliability"] = 2.1
    results = checked(tmp_path, tree)
    found = {row.status for row in results.checks if row.rule_set == "perforated-caisson-lrfd"}
    assert (found, results.verdict) == ({"not_applicable", "not_checked"}, "incomplete")


@pytest.mark.parametrize(("height", "governs"), [("13 m", "sliding"), ("22 m", "overturning")])
def test_the_least_fill_and_the_least_width_just_pass(tmp_path, height, governs):
    tree = tree_of(PERFORATED)
    (section,), forces = tree["breakwater"]["sections"], tree["sea"]["conditions"][0]["wave_forces"]
    forces[1]["height"] = height
    sized = checked(tmp_path, tree)

    def worst():
        row = max(checked(tmp_path, tree).checks, key=lambda row: row.utilisation)
        return row.id, row.utilisation

    fill = section["weights"][2]
    designed, fill["weight"] = fill["weight"], f"{sized.value('W_f_required').m_as('kN/m')} kN/m"
    assert worst() == (governs, approx(1))

    fill["weight"], stretch = designed, sized.value("B_required").m_as("m") / 24
    stretched = [(section, key) for key in ("width", "effective_width", "footing_volume", "buoyancy_arm")]
    stretched += [(row, key) for row in section["weights"] for key in ("weight", "arm")]
    for row, key in stretched + [(row, key) for row in forces for key in ("uplift", "uplift_arm")]:
        number, unit = row[key].split()
        row[key] = f"{float(number) * stretch} {unit}"
    assert worst() == (governs, approx(1))


def test_soft_clay_under_the_mound_fails_bearing(tmp_path):
    sand = tree_of(DRAWN_SOLID)["breakwater"]["sections"][0]["subsoil"][0]
    clay = changed(sand, name="Clay", top_level="-18 m", cohesion="40 kPa", friction_angle="0 deg")
    below = changed(sand, name="Gravel", top_level="-22 m")
    results = checked(tmp_path, varied(DRAWN_SOLID, {"subsoil": [sand, clay, below]}))
    assert row_of(results, "bearing", phase="crest").status == "fail"
    radius, centre = (results.value(name, phase="crest").m_as("m") for name in ("R_O", "z_O"))
    assert -22.001 <= -12 + centre - radius < -18


def test_a_soil_lighter_than_water_is_an_error_and_not_a_pass(tmp_path):
    sand = tree_of(DRAWN_SOLID)["breakwater"]["sections"][0]["subsoil"][0]
    results = checked(tmp_path, varied(DRAWN_SOLID, {"subsoil": [changed(sand, unit_weight="10 kN/m3")]}))
    assert set(statuses(results, "bearing").values()) == {"error"}


def test_the_report_draws_the_section_and_the_circle_and_owns_up_to_takahashi(tmp_path):
    assert run("report", DRAWN_PERFORATED, "-o", tmp_path / "report.html").status == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("Section to scale, with the pressure", "Critical slip circle: ", "phases are unconfirmed"):
        assert words in page
