"""A study passes only where its limit state, its points and every open reading of the model agree."""

import math
from statistics import NormalDist

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, check, check_with, write_model

import codecheck
from codecheck.studies.functions import check_with as check_with_function

Quantity = pint.get_application_registry().Quantity
PHI = NormalDist().cdf
SAMPLING = "sampling: {samples: 2000}"


def study(folder, keys, before=""):
    return write_model(folder, f"{before}\nstudies:\n  - {{name: S, {keys}}}\n")


def only_row(results):
    [row] = [row for row in results.checks if "study" in row.at]
    return row


def speeds(demand, resistance=4.703, intensities="3 m/s, 4 m/s, 5 m/s, 6 m/s, 7 m/s"):
    """The exact probability is Φ(demand − resistance)."""
    return (
        f'kind: fragility, limit_state: "{resistance}[m/s] - v", {SAMPLING}, intensity_of: v, '
        "random: {v: {distribution: normal, mean: 3 m/s, std: 1 m/s}}, "
        f"intensities: [{intensities}], allowed_probability: 1 %, demand: {demand} m/s"
    )


def test_the_tail_of_a_fitted_curve_does_not_pass_what_the_limit_state_fails(tmp_path):
    row = only_row(check(study(tmp_path, speeds(2.7))))
    assert row.demand < row.capacity
    assert row.status == "fail"
    assert f"{100 * PHI(2.7 - 4.703):.2f} %" in row.reason.en


def test_a_demand_below_the_points_passes_where_the_limit_state_does(tmp_path):
    assert PHI(2.3 - 4.703) < 0.01
    assert check(study(tmp_path, speeds(2.3))).verdict == "pass"


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.floats(1.5, 3.5), st.floats(4.2, 5.5), st.permutations([3, 4, 5, 6, 7]), st.integers(3, 5))
def test_no_choice_or_order_of_intensities_passes_an_exact_failure(
    tmp_path_factory, demand, resistance, order, count
):
    keys = speeds(demand, resistance, ", ".join(f"{v} m/s" for v in order[:count]))
    passes = check(study(tmp_path_factory.mktemp("model"), keys)).verdict == "pass"
    assert not passes or PHI(demand - resistance) <= 0.01 + 1e-6


@pytest.mark.parametrize(
    ("lowest", "demand", "status"), [(3, 2.7, "not_checked"), (2, 2.7, "fail"), (2, 2.2, "pass")]
)
def test_listed_points_decide_and_the_curve_outside_them_does_not(tmp_path, lowest, demand, status):
    points = ", ".join(f"{{intensity: {v} m/s, probability: {PHI(v - 4.703)}}}" for v in range(lowest, 8))
    keys = f"kind: fragility, points: [{points}], allowed_probability: 1 %, demand: {demand} m/s"
    assert only_row(check(study(tmp_path, keys))).status == status


SURFACE = (
    f'kind: reliability, limit_state: "0.3[m] - D", {SAMPLING}, target_beta: 2.9, '
    "random: {v: {distribution: normal, mean: 3 m/s, std: 1 m/s}}, response: {name: D, unit: m%s}"
)


@pytest.mark.parametrize(("further", "status"), [("", "pass"), ("4.5,0.35\n", "not_checked")])
def test_an_analysed_failure_is_not_hidden_by_the_surface(tmp_path, further, status):
    """D = 0.05 v fails at 6 m/s, where β is 3. The further row fails at 1.5 standard deviations."""
    model = codecheck.load(study(tmp_path, SURFACE % ""))
    results = check_with_function(model, {"S": lambda v: v * Quantity(0.05, "s")})
    (tmp_path / "d.csv").write_bytes(results.studies[0].files[0][1] + further.encode())
    assert only_row(check(study(tmp_path, SURFACE % ", table: d.csv"))).status == status


def test_a_misnamed_variable_does_not_pass_without_its_scatter(tmp_path):
    keys = (
        f"kind: reliability, limit_state: R - load, target_beta: 2, {SAMPLING}, random: "
        "{R: {distribution: normal, mean: 10, std: 1}, laod: {distribution: normal, mean: 7, std: 3}}"
    )
    row = only_row(check(study(tmp_path, keys, "parameters: {load: 7}")))
    assert (row.status, row.missing) == ("not_checked", ("random",))


SLIDING = """
inputs:
  f: {from: parameters.mu, title: Friction, unit: ""}
  P_0: {from: parameters.push, title: Force, unit: ""}
  share: {from: parameters.part, title: Share, unit: ""}
values:
  R: {CITED, formula: 100 * f}
  P: {CITED, formula: portion * P_0}
  portion: {CITED, formula: "first(share, 0.5)"}
guesses:
  whole: {key: parameters.part, when: not given(share), with: {portion: "1"}, reading: it takes it all}
comparisons:
  ceiling: {CITED, given: f, limit: "0.6", unsafe: above}
"""
FRICTION = "{distribution: normal, bias: 1, cov: 0.1}"
REASON = "reasons: [{given: ceiling, reason: Tests on site}]\n"


def sliding(folder, parameters, keys, before=""):
    model = f"{before}parameters: {{{parameters}}}\nstudies:\n  - {{name: S, {SAMPLING}, {keys}}}\n"
    return check_with(folder, SLIDING, model)


@pytest.mark.parametrize("variable", ["mu", "f", "R"])
@pytest.mark.parametrize(
    ("parameters", "before", "missing"),
    [
        ("mu: 0.6, push: 50", "", ("parameters.part",)),  # β is (60 − 25) / 6, or (60 − 50) / 6
        ("mu: 0.6, push: 40", "", ()),  # or (60 − 40) / 6
        ("mu: 0.6, push: 50, part: 0.5", "", ()),
        ("mu: 0.8, push: 50, part: 1", "", ("parameters.mu",)),  # (80 − 50) / 8, or (60 − 50) / 6
        ("mu: 0.8, push: 40, part: 1", "", ()),
        ("mu: 0.8, push: 50, part: 1", REASON, ()),
    ],
)
def test_a_reliability_does_not_pass_on_a_doubted_value(tmp_path, variable, parameters, before, missing):
    keys = f"kind: reliability, limit_state: R - P, target_beta: 3, random: {{{variable}: {FRICTION}}}"
    row = only_row(sliding(tmp_path, parameters, keys, before))
    assert (row.status, row.missing) == ("not_checked" if missing else "pass", missing)


@pytest.mark.parametrize("limit_state", ["R - P", "100 * f - P"])
@pytest.mark.parametrize(("push", "status"), [(50, "not_checked"), (40, "pass")])
def test_a_mean_does_not_bring_a_doubted_value_back(tmp_path, limit_state, push, status):
    """At the ceiling of 0.6, β is (60 − push) / 6."""
    keys = (
        f"kind: reliability, limit_state: {limit_state}, target_beta: 3, "
        "random: {f: {distribution: normal, mean: 0.8, cov: 0.1}}"
    )
    assert only_row(sliding(tmp_path, f"mu: 0.8, push: {push}, part: 1", keys)).status == status


@pytest.mark.parametrize(("demand", "status"), [(40, "pass"), (80, "not_checked")])
def test_a_fragility_does_not_pass_on_a_guess(tmp_path, demand, status):
    """With the whole force, Φ((demand − 60) / 6) is 0.04 % or nearly 1."""
    keys = (
        f"kind: fragility, limit_state: R - P, random: {{f: {FRICTION}}}, intensity_of: push, "
        f"intensities: [50, 60, 70, 110, 120, 130], allowed_probability: 1 %, demand: {demand}"
    )
    assert only_row(sliding(tmp_path, "mu: 0.6, push: 50", keys)).status == status


CAISSONS = """
inputs:
  f: {from: breakwater.sections.friction, title: Friction}
  P: {from: parameters.push, title: Force, unit: ""}
values:
  W: {CITED, formula: 100 * f / f}
  U: {CITED, formula: "0.0"}
  R: {CITED, formula: f * (W - U)}
  gamma_R: {CITED, formula: "1"}
  gamma_S: {CITED, formula: "1"}
guesses:
  uplift: {key: parameters.uplift, with: {U: %s}, reading: the water lifts it}
"""


@pytest.mark.parametrize(("uplift", "status"), [("0 * P", "pass"), ("2 * P", "not_checked")])
def test_factors_are_not_written_on_a_guess(tmp_path, uplift, status):
    """An uplift that scatters with the force lowers the β of a design that just meets the same factors."""
    model = f"""
    parameters: {{push: 20}}
    breakwater:
      sections:
        - {{name: A, type: solid, width: 20 m, friction: 0.6}}
        - {{name: B, type: solid, width: 20 m, friction: 0.5}}
    studies:
      - {{name: S, kind: calibration, designs: section, redesign: W, target_beta: 2, {SAMPLING},
         random: {{f: {FRICTION}, P: {{distribution: normal, bias: 1, cov: 0.3}}}},
         modes: [{{name: m, resistance: R, load: P, resistance_factor: gamma_R, load_factor: gamma_S}}]}}
    """
    [found] = check_with(tmp_path, CAISSONS % uplift, model).studies
    assert {row.status for row in found.checks} == {status}
    assert bool(found.files) == (status == "pass")


def assumptions(results, number=0):
    return [text.en for text in results.studies[number].assumptions]


def test_a_study_lists_what_it_assumes_and_what_has_no_source(tmp_path):
    keys = (
        f"kind: reliability, limit_state: a - b - c, {SAMPLING}, assumptions: [The tide is fixed.], "
        "random: {a: {distribution: normal, mean: 9, std: 1, source: Test report 12}, "
        "b: {distribution: normal, mean: 2, std: 1, source: Assumed}, "
        "c: {distribution: normal, mean: 2, std: 1}}"
    )
    assert assumptions(check(study(tmp_path, keys))) == [
        "S: The tide is fixed.",
        "S: the model marks the distribution of b as assumed (Assumed).",
        "S: no source is given for the distribution of c.",
        "S: the random variables are taken as independent.",
    ]


def test_a_study_with_sources_assumes_nothing(tmp_path):
    results = check(study(tmp_path, speeds(2.3) + ", source: Survey of 2024"))
    assert assumptions(results) == []
    assert results.value("beta", study="S", intensity="3 m/s").magnitude == pytest.approx(1.703)


def test_made_up_responses_are_an_assumption_and_the_papers_points_are_not():
    results = check(EXAMPLES / "collision-fragility" / "project.yaml")
    assert any("the responses D as assumed (Made up" in text for text in assumptions(results))
    assert not any("points" in text for text in assumptions(results, 1))
    assert math.isclose(results.value("median", study="30000 DWT").magnitude, 4.0585, rel_tol=1e-3)
