"""A change to the code is loud, and overlays compose.

The caisson slides at 0.776 with a friction of 0.6 and a factor of 1.2, model-calculated from Goda's formulas.
The other figures are that one in proportion.
"""

import json

import pytest
from pytest import approx
from support import check, run, write_model, write_rules

from codecheck import InputError

CAISSON = """
breakwater:
  sections:
  - name: Trunk
    type: solid
    width: 20 m
    crest_level: 5 m
    armour_level: -8.5 m
    base_level: -10 m
    seabed_level: -14 m
    seabed_slope: "1:100"
    berm_width: 8 m
    friction: FRICTION
    allowable_pressure: 500 kPa
    armour_mass: 4 t
    armour_density: 2650 kg/m3
    head: false
    mound: {slope: "1:2", harbour_berm_width: 8 m, unit_weight: 20 kN/m3, cohesion: 20 kPa,
            friction_angle: 35 deg}
    subsoil: [{name: Sand, top_level: -14 m, unit_weight: 20 kN/m3, cohesion: 0 kPa, friction_angle: 45 deg}]
    weights:
    - {name: Cap, material: plain_concrete, weight: 1130 kN/m, arm: 10 m}
    - {name: Caisson, material: reinforced_concrete, weight: 1300 kN/m, arm: 10 m}
    - {name: Sand fill, material: fill, weight: 3900 kN/m, arm: 10 m}
sea:
  water_density: 1030 kg/m3
  conditions:
  - {name: Storm, water_level: 1.5 m, significant_height: 5.5 m, maximum_height: 9.9 m, period: 11 s,
     direction: 10 deg}
"""
CODE = "kds-caisson-stability"
SLIDING = 0.7761


def caisson(folder, rules=CODE, friction=0.42, more=""):
    body = f"rules: [goda-wave-pressure, {rules}]" + CAISSON.replace("FRICTION", str(friction)) + more
    return write_model(folder, body)


def overlay(folder, body, name="office.yaml"):
    return write_rules(folder, f"extends: {CODE}\n{body}", name).name


def sliding(results):
    return next(row for row in results.checks if row.id == "sliding")


def changed(results):
    return [(change["kind"], change["name"]) for change in results.to_json()["changes"]]


def test_the_code_alone_has_no_changes(tmp_path):
    results = check(caisson(tmp_path))
    assert sliding(results).utilisation == approx(1.109, abs=1e-3)
    assert (results.verdict, results.verdict_without_changes, changed(results)) == ("fail", "fail", [])


@pytest.mark.parametrize("order", ["strict.yaml, extra.yaml", "extra.yaml, strict.yaml"])
def test_a_second_overlay_keeps_the_first(tmp_path, order):
    overlay(tmp_path, "values: {F_sliding: {CITED, formula: 1.6}}", "strict.yaml")
    overlay(tmp_path, "checks: {height: {CITED, demand: z_crest - z_base, capacity: 0.9 * B}}", "extra.yaml")
    write_rules(tmp_path, f"extends: [{order}]", "both.yaml")
    results = check(caisson(tmp_path, "both.yaml", 0.6))
    assert sliding(results).utilisation == approx(SLIDING * 1.6 / 1.2, abs=1e-3) == 1.035
    assert sorted(changed(results)) == [("overlay", "F_sliding"), ("overlay", "height")]
    assert (results.verdict, results.verdict_without_changes) == ("fail", "pass")


def test_overlays_that_set_one_name_differently_are_refused_until_one_file_decides(tmp_path):
    for name, factor in (("a.yaml", 1.6), ("b.yaml", 1.3)):
        overlay(tmp_path, f"values: {{F_sliding: {{CITED, formula: {factor}}}}}", name)
    write_rules(tmp_path, "extends: [a.yaml, b.yaml]")
    with pytest.raises(InputError, match=r'a\.yaml and b\.yaml set "F_sliding" differently'):
        check(caisson(tmp_path, "office.yaml"))
    write_rules(tmp_path, "extends: [a.yaml, b.yaml]\nvalues: {F_sliding: {CITED, formula: 1.5}}")
    results = check(caisson(tmp_path, "office.yaml", 0.5))
    assert sliding(results).utilisation == approx(1.165, abs=1e-3)


def test_an_overlay_that_eases_a_rule_does_not_cite_the_code(tmp_path):
    results = check(caisson(tmp_path, overlay(tmp_path, "values: {R_sliding: {with: {f: 0.75}}}")))
    assert (results.verdict, results.verdict_without_changes) == ("pass", "fail")
    assert changed(results) == [("overlay", "R_sliding")]
    rule_set = results.run.calculation.rule_sets["office"]
    rule = rule_set.rules["R_sliding"].spec
    assert (rule_set.source_of(rule).document.en, rule.basis) == ("office.yaml", "unconfirmed")


def test_a_removed_check_is_listed_as_a_change_and_as_not_covered(tmp_path):
    model = caisson(tmp_path, overlay(tmp_path, "checks: {sliding: null}"))
    found = json.loads(run("check", model, "--json").out)
    assert (found["verdict"], found["verdict_without_changes"]) == ("pass", "fail")
    assert "sliding" in [entry["id"] for entry in found["not_covered"]]
    printed = run("check", model).out
    assert "Change: sliding is removed by office.yaml" in printed
    assert "Without departures and overlays: fail" in printed


def test_a_misspelt_value_is_named_and_tried(tmp_path):
    rules = overlay(tmp_path, "values: {F_slidng: {CITED, formula: 1.5}}")
    results = check(caisson(tmp_path, rules, 0.5))
    assert sliding(results).status == "not_checked"
    assert "(utilisation 1.165) if F_slidng is meant for F_sliding" in sliding(results).reason.en


def test_a_departure_is_listed_with_the_verdict_without_it(tmp_path):
    model = caisson(tmp_path, more="departures: [{value: F_sliding, use: 1.0, reason: Agreed.}]")
    results = check(model)
    assert sliding(results).utilisation == approx(1.109 / 1.2, abs=1e-3)
    assert (results.verdict, results.verdict_without_changes) == ("pass", "fail")
    assert changed(results) == [("departure", "F_sliding")]
    assert "Change: F_sliding = 1.0, by a departure" in run("check", model).out


def test_a_setting_is_listed_and_stays_in_both_verdicts(tmp_path):
    path = "breakwater.sections[Trunk].friction"
    results = check(caisson(tmp_path), **{path: "0.6"})
    assert (results.verdict, results.verdict_without_changes) == ("pass", "pass")
    assert changed(results) == [("set", path)]


def test_an_edited_copy_of_a_built_in_file_is_a_change(tmp_path):
    write_rules(tmp_path, "checks: {sliding: {CITED, demand: 1, capacity: 2}}", f"{CODE}.yaml")
    results = check(caisson(tmp_path, f"{CODE}.yaml"))
    assert (results.verdict, results.verdict_without_changes) == ("pass", "fail")
