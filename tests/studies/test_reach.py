"""A random variable reaches the limit state, or the study does not pass."""

import pytest
from breakwater.caissons import DRAWN_PERFORATED, DRAWN_SOLID, NO_GROUND, changed, checked, varied
from pytest import approx
from support import check_with

from codecheck.core.errors import InputError

FACTOR = {"distribution": "normal", "bias": 1, "cov": 0.15}
AT_WALL = {"offshore_height": None, "significant_height": "5.75 m"}
BOTH = AT_WALL | {"maximum_height": "10.35 m"}
SIGNIFICANT, HIGHEST = "sea.conditions.significant_height", "sea.conditions.maximum_height"


def caisson(condition, study):
    tree = varied(DRAWN_SOLID, NO_GROUND, condition, studies=[{"name": "S", **study}])
    tree["sea"]["lowest_level"] = "1.8 m"
    return tree


def sliding(condition, random, target=2.4):
    random = {"f": {"distribution": "normal", "bias": 1.06, "cov": 0.1}, **random}
    study = {"kind": "reliability", "limit_state": "R_sliding - S_sliding", "at": {"phase": "crest"}}
    return caisson(
        condition, study | {"target_beta": target, "sampling": {"samples": 1000}, "random": random}
    )


def rows(folder, tree):
    return [row for row in checked(folder, tree).checks if "study" in row.at]


@pytest.mark.parametrize(
    ("condition", "random"),
    [
        (AT_WALL, {"H_s": FACTOR}),
        (AT_WALL, {"H_s": {"distribution": "normal", "mean": "5.75 m", "cov": 0.15}}),
        (BOTH, {"H": FACTOR | {"scales": [SIGNIFICANT, HIGHEST]}}),
    ],
)
def test_a_random_wave_height_reaches_the_wave_force(tmp_path, condition, random):
    """Goda's formula and a search for the design point, in independent arithmetic, give 1.305."""
    results = checked(tmp_path, sliding(condition, random))
    assert results.value("beta", study="S").m == approx(1.305, abs=0.001)


def test_a_random_height_at_the_wall_raises_the_highest_wave_of_an_offshore_one(tmp_path):
    """The offshore wave gives about 5.7 m at the wall, so β is close to that of 5.75 m above."""
    [row] = rows(tmp_path, sliding({}, {"H_s": FACTOR}))
    assert 1.25 < row.capacity < 1.45


@pytest.mark.parametrize(("target", "status"), [(2.4, "not_checked"), (1.1, "pass")])
def test_a_given_value_is_also_tried_as_following_its_formula(tmp_path, target, status):
    """β is 2.545 with the highest wave fixed, and about 1.3 if it follows the significant one."""
    [row] = rows(tmp_path, sliding(BOTH, {SIGNIFICANT: FACTOR}, target))
    assert row.status == status and (status == "pass" or HIGHEST in row.reason.en)


@pytest.mark.parametrize(
    ("random", "name"),
    [
        ({HIGHEST: FACTOR}, HIGHEST),
        ({"kds-caisson-stability.H_s": FACTOR}, "H_s"),
        ({"G": FACTOR | {"scales": [HIGHEST, "U", "W_o"]}}, f"{HIGHEST} does"),
    ],
)
def test_a_variable_that_reaches_nothing_stops_the_pass(tmp_path, random, name):
    [row] = rows(tmp_path, sliding(AT_WALL, random, 1))
    assert (row.status, row.missing) == ("not_checked", ("random",)) and name in row.reason.en


def test_a_row_that_lacks_the_random_value_does_not_pass(tmp_path):
    tree = sliding(BOTH, {HIGHEST: FACTOR}, 1)
    tree["sea"]["conditions"].append(changed(tree["sea"]["conditions"][0], name="B", maximum_height=None))
    found = {row.at["condition"]: row.status for row in rows(tmp_path, tree)}
    assert found == {"High water": "pass", "B": "not_checked"}


def beside_a_perforated_caisson(tree, waves):
    tree["breakwater"]["sections"] += varied(DRAWN_PERFORATED, NO_GROUND | {"name": "Slit"})["breakwater"][
        "sections"
    ]
    return tree | {"rules": [waves, "kds-caisson-stability"]}


@pytest.mark.parametrize(("name", "status"), [("alpha_star", "not_checked"), ("lambda_2", "pass")])
def test_a_variable_that_misses_one_section_is_not_excused_by_another(tmp_path, name, status):
    """A perforated wall's λ₂ is zero, so its α* acts on nothing and λ₂ itself has no scatter to lose."""
    tree = beside_a_perforated_caisson(sliding(AT_WALL, {name: FACTOR}, 1), "goda-wave-pressure")
    found = {row.at["section"]: row.status for row in rows(tmp_path, tree)}
    assert found == {"Trunk": "pass", "Slit": status}


def test_a_factor_on_godas_pressures_is_one_on_the_forces_of_takahashis_phases(tmp_path):
    betas = []
    for names in (["p1", "p_u"], ["P", "U"]):
        tree = sliding(AT_WALL, {"G": FACTOR | {"scales": names}})
        tree["studies"][0]["at"] = {"phase": ["crest", "crest_IIa"]}
        found = rows(tmp_path, beside_a_perforated_caisson(tree, "takahashi-perforated-wall"))
        betas += [row.capacity for row in found if row.at["phase"] == "crest_IIa" and row.capacity]
    assert len(betas) == 2 and betas[0] == approx(betas[1], abs=1e-3)


def test_a_key_that_the_model_leaves_out_is_named(tmp_path):
    with pytest.raises(InputError, match=r"the model gives no .*wave_forces.horizontal"):
        checked(tmp_path, sliding(AT_WALL, {"sea.conditions.wave_forces.horizontal": FACTOR}))


def test_a_sweep_scales_a_value_that_two_rule_sets_share_once(tmp_path):
    tree = caisson(AT_WALL, {"kind": "sweep", "vary": {"H_s": ["0.8 * H_s"]}, "outputs": ["h_c_required"]})
    [study] = checked(tmp_path, tree).studies
    assert [row.value for row in study.values] == approx([0.6 * 5.75, 0.6 * 0.8 * 5.75])


@pytest.mark.parametrize("further", [{}, {"G": FACTOR | {"cov": 0.01, "scales": ["P", "U"]}}])
@pytest.mark.parametrize(("target", "status"), [(2, "not_checked"), (1, "pass")])
def test_a_given_phase_of_any_name_is_tried_as_following_the_wave(tmp_path, further, target, status):
    """These forces are close to Goda's, so β is about 2.5 with them fixed and 1.3 if they follow."""
    force = {"section": "Trunk", "phase": "flume", "horizontal": "1600 kN/m", "height": "9 m"}
    force |= {"uplift": "570 kN/m", "uplift_arm": "13.5 m"}
    tree = sliding(AT_WALL | {"wave_forces": [force]}, {SIGNIFICANT: FACTOR, **further}, target)
    del tree["studies"][0]["at"]
    [row] = [row for row in rows(tmp_path, tree) if row.at["phase"] == "flume"]
    assert row.status == status and (status == "pass" or "wave_forces.horizontal" in row.reason.en)


WEIGHTS = "breakwater.sections.weights"


@pytest.mark.parametrize(
    ("names", "target", "status"),
    [
        ([f"{WEIGHTS}.weight"], 3, "not_checked"),
        ([f"{WEIGHTS}.weight_per_caisson"], 3, "not_checked"),
        ([f"{WEIGHTS}.weight"], 1.9, "pass"),
        ([f"{WEIGHTS}[Cap].weight"], 3, "pass"),
        ([f"{WEIGHTS}.weight", f"{WEIGHTS}.weight_per_caisson"], 1.9, "pass"),
    ],
)
def test_a_random_key_is_also_tried_in_the_rows_that_give_it_another_way(tmp_path, names, target, status):
    """The margin is 1200 kN/m. Its deviation is 300 with one weight random, and 600 with both."""
    weights = [{"name": "Cap", "weight": "3000 kN/m"}, {"name": "Fill", "weight_per_caisson": "60000 kN"}]
    weights = [row | {"material": "other", "arm": "9 m"} for row in weights]
    study = {"kind": "reliability", "limit_state": "W - 4800[kN/m]", "target_beta": target}
    study |= {"sampling": {"samples": 1000}, "random": {"G": FACTOR | {"cov": 0.1, "scales": names}}}
    tree = caisson(AT_WALL, study)
    section = {"parts": None, "weights": weights, "caisson_length": "20 m", "footing_volume": "2 m3/m"}
    tree["breakwater"]["sections"] = [changed(tree["breakwater"]["sections"][0], **section)]
    [row] = rows(tmp_path, tree)
    assert (row.status, row.capacity) == (status, approx(4 / len(names), abs=1e-3))


@pytest.mark.parametrize(("height", "status"), [(5, "fail"), (4, "pass")])
def test_a_fragility_study_checks_the_value_that_the_model_has(tmp_path, height, status):
    """The probability is Φ(H − 7), which is 2.3 % at 5 m and 0.13 % at 4 m."""
    study = {"kind": "fragility", "limit_state": "C - h_c_required / 0.6", "intensity_of": SIGNIFICANT}
    study |= {"random": {"C": {"distribution": "normal", "mean": "7 m", "std": "1 m"}}}
    study |= {"intensities": ["4 m", "6 m", "8 m"], "allowed_probability": "1 %"}
    tree = caisson(AT_WALL | {"significant_height": f"{height} m"}, study | {"sampling": {"samples": 1000}})
    [row] = rows(tmp_path, tree)
    assert (row.status, row.demand) == (status, height)


CAISSONS = """
inputs:
  f: {from: breakwater.sections.friction, title: Friction}
  B: {from: breakwater.sections.width, title: Width}
values:
  W: {CITED, formula: "100.0"}
  P: {CITED, formula: "20.0"}
  R: {CITED, formula: f * W}
  gamma_R: {CITED, formula: "1"}
  gamma_S: {CITED, formula: "1"}
"""


@pytest.mark.parametrize(("name", "status"), [("P", "pass"), ("B", "not_checked")])
def test_factors_are_not_written_while_a_variable_reaches_no_mode(tmp_path, name, status):
    model = f"""
    breakwater: {{sections: [{{name: A, type: solid, width: 20 m, friction: 0.6}}]}}
    studies:
      - {{name: S, kind: calibration, designs: section, redesign: W, target_beta: 2,
         sampling: {{samples: 1000}}, random: {{f: {FACTOR}, {name}: {FACTOR}}},
         modes: [{{name: m, resistance: R, load: P, resistance_factor: gamma_R, load_factor: gamma_S}}]}}
    """
    [found] = check_with(tmp_path, CAISSONS, model).studies
    assert ({row.status for row in found.checks}, bool(found.files)) == ({status}, status == "pass")
