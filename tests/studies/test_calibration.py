"""Calibration, against Kim (2020) and against a linear case that has a closed form."""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq
from support import EXAMPLES, check, write_model, write_rules

import codecheck

RULES = """\
inputs:
  R: {from: bridge.piers.resistance}
  S: {from: parameters.S, unit: MN}
  spare: {from: parameters.spare, unit: MN}
values:
  phi: {title: Resistance factor, clause: "1", basis: primary, formula: 1}
  gamma: {title: Load factor, clause: "1", basis: primary, formula: 1}
checks:
  strength: {title: Strength, clause: "2", basis: primary, demand: gamma * S, capacity: phi * R}
"""
LINEAR = """
rules: [office.yaml]
parameters: {S: 10 MN, spare: 1 MN}
bridge:
  piers:
    - {name: A, station: 0 m, width: 5 m, resistance: 15 MN}
    - {name: B, station: 100 m, width: 5 m, resistance: 20 MN}
studies:
  - name: Piers
    kind: calibration
    designs: pier
    redesign: R
    target_beta: 3
    modes: [{name: impact, resistance: R, load: S, resistance_factor: phi, load_factor: gamma}]
    random: {R: {distribution: normal, bias: 1.1, cov: 0.1}, S: {distribution: normal, bias: 1, cov: 0.2}}
"""


def linear(folder, old="", new=""):
    write_rules(folder, RULES)
    return check(write_model(folder, LINEAR.replace(old, new) if old else LINEAR + new))


@pytest.fixture(scope="module")
def kim():
    return check(EXAMPLES / "breakwater-calibration" / "project.yaml")


def of_mode(results, name, mode="sliding"):
    return {row.at["section"]: row.value for row in results.rows(name) if row.at.get("mode") == mode}


@pytest.mark.parametrize(
    ("target", "outliers", "paper", "recomputed_load_factor"),
    [
        ("2.1", "included", (0.80, 1.10), 1.127),
        ("2.1", "excluded", (0.81, 1.06), 1.063),
        ("1.7", "excluded", (0.87, 1.03), 1.013),
        ("2.5", "excluded", (0.75, 1.10), 1.097),
    ],
)
def test_sliding_factors_of_kim_tables_4_and_5(kim, target, outliers, paper, recomputed_load_factor):
    at = {"study": "Kim 2020", "mode": "sliding", "target": target, "outliers": outliers}
    found = [kim.value(name, **at).magnitude for name in ("gamma_R", "gamma_S")]
    assert found == approx(paper, abs=0.03)
    assert found[1] == approx(recomputed_load_factor, abs=0.002)


def test_only_case_11_is_flagged_and_the_safety_factors_are_those_of_table_2(kim):
    assert [name for name, flag in of_mode(kim, "outlier").items() if flag] == ["11 Hongdo E"]
    least = [1.48, 1.87, 1.29, 2.24, 1.29, 1.20, 1.35, 1.29, 1.33, 1.24, 9.09, 1.29]
    assert list(of_mode(kim, "safety_factor").values()) == approx(least, abs=0.001)


def test_each_redesign_is_proved_in_both_modes(kim):
    checks = kim.studies[0].checks
    assert len(checks) == 22 and all(row.status == "pass" and 2.1 <= row.capacity < 2.4 for row in checks)


def test_the_redesigned_fill_is_that_of_eq_13(kim):
    resistance, load = (kim.value(f"gamma_{side}_adopted", mode="sliding").magnitude for side in "RS")
    buoyancy = 10.3 * (15.5 * 24 + 2.7 + 6.95 * 12)
    force = 0.6 * (1266.92 + 3341.42 + 7243.2 - buoyancy) / (1.48 + 0.6 * 0.35)
    fill = load * force / (resistance * 0.6) + buoyancy + 0.35 * force - 1266.92 - 3341.42
    assert of_mode(kim, "redesign_scale")["1 Donghae 3-1 N"] * 7243.2 == approx(fill, rel=1e-4)


@pytest.mark.parametrize(("target", "holds"), [(2.0, True), (2.3, False)])
def test_a_project_can_use_the_overlay_up_to_its_target(kim, tmp_path, target, holds):
    ((name, data),) = kim.studies[0].files
    (tmp_path / name).write_bytes(data)
    text = (EXAMPLES / "perforated-caisson" / "project.yaml").read_text(encoding="utf-8")
    (tmp_path / "project.yaml").write_text(text.split("\nstudies:")[0], encoding="utf-8")
    results = check(
        tmp_path / "project.yaml", **{"rules": f"[{name}]", "breakwater.target_reliability": str(target)}
    )
    assert ("error" not in {row.status for row in results.checks if row.id == "sliding"}) == holds
    if holds:
        assert results.value("gamma_S_sliding") == kim.value("gamma_S_adopted", mode="sliding")


def test_a_linear_case_follows_eqs_8_to_11_in_closed_form(tmp_path):
    results = linear(tmp_path)
    alphas = [0.11 * r / math.hypot(0.11 * r, 2) for r in (15, 20)]
    own = [(1 - alpha * 3 * 0.1) * 1.1 for alpha in alphas]
    assert [row.value for row in results.rows("gamma_R_row")] == approx(own)
    assert [row.value for row in results.rows("gamma_S_row")] == approx(
        [1 + 0.6 * math.sqrt(1 - a * a) for a in alphas]
    )
    ratio = brentq(lambda r: (1.1 * r - 1) / math.hypot(0.11 * r, 0.2) - 3, 1, 5)
    resistance = round(sum(own) / 2, 2)
    assert results.value("gamma_R").magnitude == resistance
    assert results.value("gamma_S").magnitude == approx(resistance * ratio, abs=0.003)
    assert results.verdict == "pass"


def test_the_overlay_of_a_users_own_rule_set_changes_its_check(tmp_path):
    ((name, data),) = linear(tmp_path).studies[0].files
    (tmp_path / name).write_bytes(data)
    results = check(write_model(tmp_path, LINEAR.split("studies:")[0].replace("office.yaml", name)))
    assert {row.at["pier"]: row.status for row in results.checks} == {"A": "fail", "B": "pass"}


def test_weight_on_the_designs_own_factors_can_raise_the_load_factor(tmp_path):
    # Weak designs lean on the load, so their own load factors lie above what the target needs.
    weak = (
        LINEAR.replace("15 MN", "3 MN").replace("20 MN", "40 MN")
        + "    beta_weight: 0\n    outlier_ratio: 9\n"
    )
    write_rules(tmp_path, RULES)
    results = check(write_model(tmp_path, weak))
    own = [row.value for row in results.rows("gamma_S_row")]
    least = results.value("gamma_R").magnitude * brentq(
        lambda r: (1.1 * r - 1) / math.hypot(0.11 * r, 0.2) - 3, 1, 5
    )
    assert results.value("gamma_S").magnitude == approx(max(least, sum(own) / 2), abs=0.003)


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("redesign: R", "redesign: spare", "error"),
        ("cov: 0.1", "cov: 0.4", "error"),
        (", resistance: 20 MN", "", "not_checked"),
        ("S: 10 MN", "S: -10 MN", "error"),
    ],
    ids=["redesign has no effect", "target out of reach", "a design lacks an input", "negative load"],
)
def test_what_cannot_be_calibrated_gives_no_factors(tmp_path, old, new, status):
    study = linear(tmp_path, old, new).studies[0]
    assert {row.status for row in study.checks} == {status}
    assert not study.files and not study.headlines


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("designs: pier", "designs: piers", 'designs: .*did you mean "pier"'),
        ("load: S,", "load: T,", 'load: "T" is not defined'),
        ("load_factor: gamma", "load_factor: gama", 'did you mean "gamma"'),
        ("bias: 1,", "mean: 10 MN,", "needs a characteristic value"),
        ("redesign: R", "redesign: W", "redesign: there is no value"),
    ],
)
def test_a_bad_calibration_is_refused(tmp_path, old, new, message):
    with pytest.raises(codecheck.InputError, match=message):
        linear(tmp_path, old, new)
