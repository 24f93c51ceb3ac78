"""The reliability study, from a model file to its results."""

import json
import math

import pytest
from pytest import approx
from scipy.special import ndtr
from support import EXAMPLES, INCHEON, ROOT, check, statuses, write_model, write_rules

import codecheck
from codecheck.report.compose.studies import study_exhibits
from codecheck.report.exhibits import Paragraph

SLIDING = EXAMPLES / "reliability" / "project.yaml"
BENCHMARKS = ROOT.parent / "shared" / "data" / "reliability-benchmarks.json"
STANDARD = "{distribution: normal, mean: 0, std: 1}"
RULES = """\
inputs:
  H: {from: bridge.piers.resistance}
  P: {from: parameters.P, unit: MN}
values:
  Q: {title: Twice the force, clause: "1", basis: primary, formula: 2 * P}
  more: {CITED, formula: "P + 5[MN]"}
  rest: {title: The other piers, clause: "1", basis: primary, formula: "sum(H, over=pier) - H"}
  root: {CITED, formula: P, valid: [{that: "P < 12[MN]", otherwise: too large}]}
checks:
  impact: {title: Impact, clause: "2", basis: primary, demand: 1.5 * P, capacity: H}
  capped: {title: Capped, clause: "3", basis: primary, demand: root, capacity: H}
  required: {CITED, demand: P, capacity: H, requires: [{that: "P < 12[MN]", otherwise: no}]}
  never: {title: Never, clause: "5", basis: primary, demand: P, capacity: H, applies: "H < 0"}
"""
PIERS = """
rules: [office.yaml]
parameters: {P: 10 MN}
bridge:
  piers:
    - {name: A, station: 0 m, width: 5 m, resistance: 20 MN}
    - {name: B, station: 100 m, width: 5 m, resistance: 30 MN}
    - {name: C, station: 200 m, width: 5 m, resistance: 45 MN}
"""
BY_BIAS = (
    "random: {H: {distribution: normal, bias: 1.1, cov: 0.1}, P: {distribution: normal, bias: 1, cov: 0.2}}"
)


def study(folder, keys, before=""):
    write_rules(folder, RULES)
    return check(write_model(folder, f"{before}\nstudies:\n  - {{name: S, kind: reliability, {keys}}}\n"))


def number(results, name, **at):
    return results.value(name, **{"study": "S", **at}).magnitude


def paragraphs(results, warning=True):
    found = (each for each in study_exhibits(results.studies[0]) if isinstance(each, Paragraph))
    return " ".join(each.text.en for each in found if each.warning == warning)


def of_study(results):
    return {row.at.get("pier"): row.status for row in results.studies[0].checks}


def test_sliding_gives_the_beta_of_openturns_and_pystra_and_repeats_exactly():
    results = check(SLIDING)
    assert number(results, "beta", study="Sliding") == approx(2.57787, abs=1e-5)
    assert number(results, "Pf_form", study="Sliding") == approx(ndtr(-2.57787), rel=1e-4)
    assert number(results, "Pf_sampled", study="Sliding") == approx(5.11e-3, rel=0.02)
    assert (
        number(results, "alpha", study="Sliding", variable="G")
        < 0
        < number(results, "alpha", study="Sliding", variable="f")
    )
    assert results.verdict == "pass" and not paragraphs(results)
    assert results.to_json() == check(SLIDING).to_json()


def test_beta_is_negative_where_the_means_already_fail():
    results = check(SLIDING, **{"parameters.P_0": "7000 kN/m"})
    assert number(results, "beta", study="Sliding") == approx(-0.7451, abs=1e-4)
    assert number(results, "Pf_sampled", study="Sliding") == approx(0.772, abs=0.01)


@pytest.mark.skipif(not BENCHMARKS.exists(), reason="the benchmark problems are not beside this checkout")
def test_published_benchmarks_at_default_settings(tmp_path):
    for problem in json.loads(BENCHMARKS.read_text())["problems"]:
        random = {v.pop("name"): {"distribution": v.pop("dist"), **v} for v in problem["variables"]}
        names, matrix = list(random), problem.get("correlation", [])
        pairs = [
            {"between": [names[i], names[j]], "coefficient": row[j]}
            for i, row in enumerate(matrix)
            for j in range(i)
        ]
        keys = {"limit_state": problem["g"], "random": random, "correlation": pairs}
        results = study(tmp_path, json.dumps(keys)[1:-1])
        assert number(results, "beta") == approx(problem["form_beta"], rel=1e-5)
        assert number(results, "Pf_sampled") == approx(problem["pf"], rel=0.03)


def test_correlated_variables_and_their_sensitivities_in_any_order(tmp_path):
    entries = [
        "R: {distribution: normal, mean: 10 MN, std: 1000 kN}",
        "S: {distribution: normal, mean: 6 MN, cov: 25 %}",
    ]
    for listed in (entries, entries[::-1]):
        keys = f"limit_state: R - S, random: {{{', '.join(listed)}}}"
        keys += ", correlation: [{between: [R, S], coefficient: 0.5}]"
        results = study(tmp_path, keys)
        assert number(results, "beta") == approx(4 / math.sqrt(1 + 1.5**2 - 1.5))
        assert number(results, "alpha", variable="S") == approx(-1.5 / math.hypot(1, 1.5))
        assert number(results, "design_point", variable="R") == approx(10 - 4 * 0.25 / 1.75)


def test_an_unused_variable_changes_nothing_and_is_named(tmp_path):
    results = study(tmp_path, f"limit_state: 3 - x, random: {{x: {STANDARD}, spare: {STANDARD}}}")
    assert number(results, "beta") == approx(3) and number(results, "alpha", variable="spare") == 0
    assert paragraphs(results).startswith("spare had no effect")


@pytest.mark.parametrize(("target", "status"), [(2.3, "pass"), (2.4, "fail")])
def test_a_target_is_met_only_if_sampling_agrees(tmp_path, target, status):
    # FORM gives 2.449, but with two design points Pf is 0.00982, which is a beta of 2.333.
    results = study(
        tmp_path, f"limit_state: 3 - x * y, random: {{x: {STANDARD}, y: {STANDARD}}}, target_beta: {target}"
    )
    assert results.verdict == status
    assert "FORM and sampling disagree" in paragraphs(results)


def test_no_convergence_is_an_error_even_without_a_target(tmp_path):
    results = study(tmp_path, f"limit_state: 1 + x ** 2, random: {{x: {STANDARD}}}")
    assert (results.verdict, of_study(results)) == ("incomplete", {None: "error"})
    assert not list(results.rows("beta"))


def test_monte_carlo_that_sees_no_failure_says_so(tmp_path):
    results = study(
        tmp_path,
        f"limit_state: 5 - x, random: {{x: {STANDARD}}}, sampling: {{method: monte_carlo, samples: 2000}}",
    )
    assert number(results, "Pf_sampled") == 0 and "Too few samples" in paragraphs(results)


def test_every_row_of_a_check_keeps_its_code_factor(tmp_path):
    results = study(tmp_path, f"check: impact, {BY_BIAS}, target_beta: 3", PIERS)
    for pier, strength in (("A", 20), ("B", 30), ("C", 45)):
        beta = (1.1 * strength - 15) / math.hypot(0.11 * strength, 3)
        assert number(results, "beta", pier=pier) == approx(beta)
        assert number(results, "Pf_sampled", pier=pier) == approx(ndtr(-beta), rel=0.05)
    assert of_study(results) == {"A": "fail", "B": "pass", "C": "pass"}
    assert "safety factor of that check stays in the margin" in paragraphs(results, warning=False)


def test_a_formula_over_rule_values_has_no_factor_and_rows_may_be_chosen(tmp_path):
    results = study(tmp_path, f"limit_state: H - P, at: {{pier: [A, C]}}, {BY_BIAS}", PIERS)
    betas = {row.at["pier"]: row.value for row in results.rows("beta")}
    assert betas == approx({"A": 12 / math.hypot(2.2, 2), "C": 39.5 / math.hypot(4.95, 2)})


def test_a_sum_over_piers_does_not_mix_one_rows_points_with_anothers(tmp_path):
    results = study(tmp_path, f"limit_state: rest - 4 * P, {BY_BIAS}", PIERS)
    for pier, rest in (("A", 75), ("B", 65), ("C", 50)):
        assert number(results, "beta", pier=pier) == approx((1.1 * rest - 40) / math.hypot(0.11 * rest, 8))


def test_one_variable_scales_several_values_and_a_path_moves_one_row(tmp_path):
    factor = "{distribution: normal, mean: 1, cov: 0.2, scales: [H, P]}"
    assert number(
        study(tmp_path, f'limit_state: "H - P - 4[MN]", random: {{G: {factor}}}', PIERS), "beta", pier="A"
    ) == approx(3)
    random = '{"bridge.piers[B].resistance": {distribution: normal, mean: 21 MN, std: 2 MN}}'
    assert number(
        study(tmp_path, f"check: impact, at: {{pier: B}}, random: {random}", PIERS), "beta"
    ) == approx(3)


def test_a_random_parameter_moves_the_parameters_made_from_it(tmp_path):
    keys = "limit_state: 10 - b, random: {a: {distribution: normal, mean: 2, std: 1}}"
    assert number(study(tmp_path, keys, 'parameters: {a: 1, b: "= 2 * a"}'), "beta") == approx(3)


def test_leaving_a_formulas_range_counts_as_failure_in_sampling(tmp_path):
    results = study(tmp_path, f"check: capped, at: {{pier: A}}, {BY_BIAS}, target_beta: 2", PIERS)
    assert number(results, "Pf_sampled") == approx(ndtr(-1), rel=0.05)
    assert of_study(results) != {"A": "pass"} and "leave a formula's range" in paragraphs(results)


def test_an_unmet_requirement_is_never_passed_over(tmp_path):
    results = study(tmp_path, f"check: required, at: {{pier: A}}, {BY_BIAS}, target_beta: 2", PIERS)
    assert number(results, "Pf_sampled") == approx(ndtr(-1), rel=0.05)
    assert of_study(results) == {"A": "error"}


def test_a_missing_input_is_not_checked_and_a_study_of_nothing_is_an_error(tmp_path):
    results = study(tmp_path, f"check: impact, {BY_BIAS}", PIERS.replace(", resistance: 30 MN", ""))
    assert of_study(results) == {"B": "not_checked"}
    assert results.studies[0].checks[0].missing == ("bridge.piers.resistance",)
    assert set(of_study(study(tmp_path, f"check: never, {BY_BIAS}", PIERS)).values()) == {"error"}


def test_the_design_point_of_a_vessel_collision_check_is_its_required_strength(tmp_path):
    (tmp_path / "incheon-traffic.csv").write_bytes((INCHEON.parent / "incheon-traffic.csv").read_bytes())
    added = """
studies:
  - {name: S, kind: reliability, check: pier_risk, at: {pier: W1}, sampling: {samples: 2000},
     random: {H: {distribution: normal, mean: 250 MN, std: 20 MN}}}
"""
    (tmp_path / "project.yaml").write_text(
        INCHEON.read_text(encoding="utf-8").split("\nstudies:")[0] + added, encoding="utf-8"
    )
    results = check(tmp_path / "project.yaml")
    # Bae and Lee, Table 9: the pylon needs 215.28 MN.
    assert number(results, "beta") == approx((250 - 215.28) / 20, abs=0.01)
    assert statuses(results, "pier_risk")["W1",] == "fail"


def variable(keys):
    return f"limit_state: 3 - x, random: {{x: {{{keys}}}}}"


TWO = f"limit_state: 3 - x - y, random: {{x: {STANDARD}, y: {STANDARD}, z: {STANDARD}}}"
BAD = [
    (variable("distribution: normal, mean: 1"), 'exactly one of "std" and "cov"'),
    (variable("distribution: normal, mean: 0, cov: 0.1"), "a mean of zero has no COV"),
    (variable("distribution: normal, mean: 1, std: -1"), "must be more than zero"),
    (variable("distribution: normal, mean: 1, cov: 15"), 'write a percentage with "%"'),
    (variable("distribution: normal, mean: 1 m, std: 1 s"), "correct the unit"),
    (variable("distribution: normal, mean: 1 m, std: 1 m"), "limit_state: cannot subtract"),
    (variable("distribution: normal, mean: 1, std: 1, lower: 0"), "has bounds"),
    (variable("distribution: normal, mean: 1, stdev: 1"), 'did you mean "std"'),
    (variable("distribution: gumble, mean: 1, std: 1"), 'did you mean "gumbel"'),
    (variable("distribution: lognormal, mean: -1, std: 1"), "needs a positive mean"),
    (variable("distribution: uniform, lower: 2, upper: 1"), 'more than "lower"'),
    (variable("distribution: uniform, lower: 0, upper: 1, mean: 0.7"), "disagrees with the bounds"),
    (variable("distribution: truncated_normal, mean: 0, std: 1, lower: 9"), "almost none"),
    (variable("distribution: normal, bias: 1, cov: 0.1"), '"x" is not defined'),
    (f"limit_state: x < 3, random: {{x: {STANDARD}}}", "below zero at failure"),
    (f"limit_state: 'sum(x, over=span)', random: {{x: {STANDARD}}}", 'no axis "span"'),
    ("limit_state: '3'", "at least one variable"),
    (f"{TWO}, correlation: [{{between: [x, w], coefficient: 0.5}}]", 'no random variable "w"'),
    (f"{TWO}, correlation: [{{between: [x, y], coefficient: 1}}]", "between -1 and 1"),
    (
        f"{TWO}, correlation: [{{between: [x, y], coefficient: 0.9}}, {{between: [y, z], coefficient: 0.9}}]",
        "all these correlations at once",
    ),
    (f"{TWO}, sampling: {{samples: 1000000000}}", "sampling.samples"),
    (f"check: impcat, {BY_BIAS}", 'did you mean "impact"'),
    (f"check: impact, at: {{pier: Z}}, {BY_BIAS}", 'there is no row "Z"'),
    (f"check: impact, at: {{lane: A}}, {BY_BIAS}", 'does not vary over "lane"'),
    (f"check: impact, random: {{HH: {STANDARD}}}", 'did you mean "H"'),
    (f"check: impact, random: {{H: {STANDARD}}}", "but the model's H is a force"),
    (
        "limit_state: H - more, random: {G: {distribution: normal, mean: 1, cov: 0.1, scales: [P, more]}}",
        "scaled twice",
    ),
]


@pytest.mark.parametrize(("keys", "message"), BAD, ids=[message for _, message in BAD])
def test_bad_input_is_refused_with_its_line(tmp_path, keys, message):
    with pytest.raises(codecheck.InputError, match=r"project.yaml:\d+: studies\[S\]") as caught:
        study(tmp_path, keys, PIERS)
    assert message in str(caught.value)


def test_a_value_that_follows_another_of_its_scales_is_scaled_once(tmp_path):
    """Q is 20 MN with a standard deviation of 2 MN, so pier B's 30 MN lies five of those away."""
    keys = "limit_state: H - Q, random: {G: {distribution: normal, mean: 1, cov: 0.1, scales: [P, Q]}}"
    assert number(study(tmp_path, keys, PIERS), "beta", pier="B") == pytest.approx(5, abs=1e-3)
