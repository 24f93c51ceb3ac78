"""The pier examples, and how the rule sets hand forces to each other."""

import math

import numpy as np
import pytest
from pytest import approx
from support import EXAMPLES, check, statuses, write_model

from codecheck import InputError

SECTION = EXAMPLES / "pier-section" / "project.yaml"
SEA = EXAMPLES / "sea-crossing-pier" / "project.yaml"
PYLON = EXAMPLES / "pylon-leg" / "project.yaml"


@pytest.fixture(scope="module")
def sea():
    return check(SEA)


def changed(tmp_path, path, *pairs):
    text = path.read_text(encoding="utf-8")
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "project.yaml").write_text(text, encoding="utf-8")
    return check(tmp_path / "project.yaml")


def test_section_passes_strength_fails_ship_impact_and_names_what_it_lacks():
    results = check(SECTION)
    assert results.value("M_d", combination="Strength I").m_as("kN*m") == approx(35050, rel=1e-3)
    assert results.value("M_d", combination="Ship impact").m_as("kN*m") == approx(36930, rel=1e-3)
    assert statuses(results, "axial_flexure") == {("P1", "Strength I"): "pass", ("P1", "Ship impact"): "fail"}
    lacking = {key.removeprefix("bridge.piers.") for row in results.checks for key in row.missing}
    assert {"column.height", "design_forces.shear_y", "column.ties.size", "column.exposure"} <= lacking
    assert set(statuses(results, "crack_width").values()) == {"not_checked"}


@pytest.mark.parametrize("axial", ["200000 kN", "-30000 kN"])
def test_an_axial_force_beyond_the_section_fails_without_any_moment(tmp_path, axial):
    results = changed(tmp_path, SECTION, ("30000 kN, moment_y: 28000", f"{axial}, moment_y: 0"))
    assert statuses(results, "axial_flexure")["P1", "Strength I"] == "fail"


def test_a_column_that_buckles_fails(tmp_path):
    tall = "shape: circle\n        height: 60 m\n        length_factor_y: 2.1\n        length_factor_z: 2.1"
    results = changed(tmp_path, SECTION, ("shape: circle ", f"{tall} "))
    assert set(statuses(results, "slenderness").values()) == {"fail"}
    assert set(statuses(results, "axial_flexure").values()) == {"error"}


def test_sea_crossing_pier_is_checked_completely(sea):
    assert sea.verdict == "pass"
    assert sea.value("H").m_as("MN") == approx(sea.value("H_lateral").m_as("MN"))


def test_the_collision_force_reaches_the_piles_whole_along_and_half_across(sea):
    force = sea.value("H_required").m_as("kN")
    shears = {
        (row.at["sway"], round(row.value / 1000 / force, 6))
        for row in sea.rows("V_base")
        if row.at["combination"].startswith("EXT2") and row.value
    }
    assert shears == {("transverse", 1), ("transverse", -1), ("longitudinal", 0.5), ("longitudinal", -0.5)}
    at = {"combination": "EXT2-1", "sway": "transverse"}
    traffic = 0.5 * 9500 * sea.value("delta", "kds-concrete-pier", **at).m
    assert sea.value("M_base", **at).m_as("kN*m") == approx(force * (3.5 - 1.5) + traffic)
    assert sea.value("V_u", "kds-concrete-pier", **at).m == 0


def test_the_response_factor_divides_the_moment_and_not_the_shear(sea):
    at = {"combination": "EXT1-1", "sway": "longitudinal"}
    stiffness = 3 * 29985e3 * math.pi * 3.5**4 / 64 / 21**3
    force = 26000 * 2.092 * 0.154 / (2 * math.pi * math.sqrt(26000 / 9.81 / stiffness))
    axial, static = 1.25 * 23000 + 1.5 * 3000, 1.25 * 1500 + 1.5 * 200
    cracked = 0.16 + 12 * 0.012797 + 0.3 * math.sqrt(axial / 40000 / 9.6211)
    second_order = 1.5 * axial * force / (cracked * stiffness)
    assert sea.value("V_1", **at).m_as("kN") == approx(force, rel=1e-3)
    assert sea.value("M_c", **at).m_as("kN*m") == approx(static + force * 21 / 3 + second_order, rel=1e-3)


def test_a_hinge_caps_the_shear_of_column_and_foundation(tmp_path):
    results = changed(tmp_path, SEA, ("1000 year", "2400 year"), ("site_class: S4", "site_class: S5"))
    at = {"combination": "EXT1-1", "sway": "longitudinal"}
    hinge = 1.4 * results.value("M_d0", "kds-concrete-pier", **at).m_as("kN*m") / 21
    assert hinge < results.value("V_el", **at).m_as("kN")
    assert results.value("V_u", "kds-concrete-pier", **at).m_as("kN") == approx(hinge, rel=1e-3)
    passed_on = results.value("V_base", **at) - results.value("F_base", **at)
    assert passed_on.m_as("kN") == approx(hinge)


def test_a_ship_on_the_column_loads_it_and_predicted_risk_makes_no_circle(tmp_path):
    results = changed(
        tmp_path,
        SEA,
        ("{height: -1.5 m}", "{height: 6 m, dead_load: 26000 kN}"),
        ("risk_allocation: given", "risk_allocation: predicted_risk"),
    )
    force = results.value("P_along").m_as("kN")
    moment = results.value("M_uy", combination="EXT2-1") / results.value(
        "delta", "kds-concrete-pier", combination="EXT2-1", sway="transverse"
    )
    assert moment.m_as("kN*m") == approx(6 * force + 0.5 * 9500)
    assert results.value("H_lateral") == results.value("H_column") < results.value("H_piles")


def test_seismic_rules_without_an_earthquake_load_do_not_pass(tmp_path):
    results = changed(tmp_path, SEA, ("single_mode:", "# single_mode:"))
    assert set(statuses(results, "seismic_flexure").values()) == {"not_checked"}


def test_pylon_leg_divides_the_design_wind_by_its_resistance_modifier():
    results = check(PYLON)
    assert results.verdict == "pass"
    expected = (1.2 * 30000 + 1.25 * 3500 + 1.7 * 150000) / 0.9
    assert results.value("M_uy", combination="ULS3-1").m_as("kN*m") == approx(expected)


def winkler_pile(EI, spring, free, embedded, head, step=0.25):
    """Beam elements on springs. Returns the moment and shear along the pile for a head's shift and turn."""
    count, L = round((free + embedded) / step), step
    beam = EI / L**3 * np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    bed = (
        spring
        * L
        / 420
        * np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
    )
    scale = np.outer([1, L, 1, L], [1, L, 1, L])
    elements = [(beam + bed * (n * L >= free)) * scale for n in range(count)]
    whole = np.zeros((2 * count + 2,) * 2)
    for n, element in enumerate(elements):
        whole[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element
    moves = np.concatenate([head, np.linalg.solve(whole[2:, 2:], -whole[2:, :2] @ head)])
    ends = np.array([element @ moves[2 * n : 2 * n + 4] for n, element in enumerate(elements)])
    return ends[:, 1], ends[:, 0]


@pytest.mark.parametrize("combination", ["EXT2-1", "ULS3-1", "ULS1-1"])
def test_piles_with_a_free_length_agree_with_beam_elements_on_springs(sea, combination):
    def value(name):
        at = {"combination": combination, "sway": "transverse"}
        return next(
            row.value
            for row in sea.rows(name)
            if row.rule_set == "kds-pile-group" and all(row.at.get(k, v) == v for k, v in at.items())
        )

    turn = value("alpha")
    moments, shears = winkler_pile(value("E_p") * math.pi / 4, 30e6 * 2, 8, 50, [value("delta_x"), -turn])
    assert 9 * shears[0] == approx(value("V_base"), rel=1e-4, abs=10)
    assert 6 * 1.5e9 * turn * 6.2**2 - 9 * moments[0] == approx(value("M_base"), rel=1e-4)
    peak = max(abs(value("M_t")), abs(value("M_g")), value("M_m"))
    assert peak == approx(abs(moments).max(), rel=2e-3)
    assert max(abs(value("V_p")), value("V_m")) == approx(abs(shears).max(), rel=2e-3)


BARS = "size: D25, yield_strength: 400 MPa"
PILES = "type: drilled, diameter: 1 m, count_y: 2, count_z: 2"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("column: {shape: circle}", 'add "diameter"'),
        ("column: {shape: circle, diameter: 2 m, wall: 0.3 m}", "remove this"),
        ("column: {shape: hollow_circle, diameter: 2 m, wall: 1 m}", "leave no void"),
        (
            f"column: {{shape: circle, diameter: 2 m, bars: {{count: 8, edge_distance: 1 m, {BARS}}}}}",
            "outside",
        ),
        (
            f"column: {{shape: circle, diameter: 2 m, bars: {{count: 8.5, edge_distance: 9 cm, {BARS}}}}}",
            "whole",
        ),
        ("foundation: {width_y: 5 m}", 'either "footing" or "piles"'),
        (f"foundation: {{piles: {{{PILES}, wall: 9 mm}}}}", "does not use this"),
        (f"foundation: {{piles: {{{PILES}, blow_count: 9, subgrade_modulus: 9 MN/m^3}}}}", "keep one"),
    ],
)
def test_a_pier_that_cannot_be_built_is_refused_with_its_line(tmp_path, keys, message):
    with pytest.raises(InputError, match=rf"project\.yaml:3: .*{message}"):
        check(write_model(tmp_path, f"bridge: {{piers: [{{name: P, {keys}}}]}}\n"))
