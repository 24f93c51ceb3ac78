"""Response surfaces, fragility curves, and the command that writes the points to analyse."""

import csv
import math

import pint
import pytest
from pytest import approx
from scipy.special import ndtr
from support import EXAMPLES, check, run, write_model

import codecheck
from codecheck.studies.functions import check_with

Quantity = pint.get_application_registry().Quantity
TABLE_6 = zip(range(2, 8), (0.0034, 0.0442, 0.2415, 0.6173, 0.9029, 0.9892), strict=True)
POINTS = "points: [" + ", ".join(f"{{intensity: {v} m/s, probability: {p}}}" for v, p in TABLE_6) + "]"
RANDOM = (
    "random: {v: {distribution: normal, mean: 2 m/s, std: 1 m/s}, "
    "theta: {distribution: normal, mean: 0 deg, std: 15 deg}}"
)
SURFACE = (
    f'kind: reliability, limit_state: "0.3[m] - D", {RANDOM}, sampling: {{samples: 2000}}, '
    "response: {name: D, unit: m%s}"
)


def model(folder, keys, before=""):
    return write_model(folder, f"{before}\nstudies:\n  - {{name: S, {keys}}}\n")


def number(results, name, **at):
    return results.value(name, **{"study": "S", **at}).magnitude


def warnings(results):
    return " ".join(text.en for text in results.studies[0].warnings)


def displacement(speed, angle):
    """No quadratic, but a function of one linear form, so that beta is known."""
    return 0.3 * math.exp(0.4 * (speed + angle / 30 - 6))


BETA = 4 / math.hypot(1, 0.5)


def with_function(path, function):
    return check_with(codecheck.load(path), {"S": function})


def in_millimetres(v, theta):
    return Quantity(1000 * displacement(v.m_as("m/s"), theta.m_as("deg")), "mm")


@pytest.mark.parametrize(
    ("example", "name", "expected"),
    [
        ("reliability", "18000 DWT", (4.6504, 0.2108, 3.55)),
        ("collision-fragility", "30000 DWT", (4.0585, 0.2417, 2.98)),
    ],
)
def test_cho_kim_and_oh_table_7(example, name, expected):
    results = check(EXAMPLES / example / "project.yaml")
    found = [number(results, key, study=name) for key in ("median", "log_std", "allowed_intensity")]
    assert found == approx(expected, rel=2e-3)
    assert {row.status for row in results.checks} <= {"pass", "fail"}


@pytest.mark.parametrize(
    ("before", "keys", "status"),
    [
        ("waterway: {transit_speed: 6 knot}", "", "pass"),
        ("waterway: {transit_speed: 10 knot}", "", "fail"),
        (
            "waterway: {transit_speed: 3.5 m/s}",
            "",
            "fail",
        ),  # under the curve's 3.55, but the points give 3.42
        ("waterway: {transit_speed: 10 knot}", ", demand: 3 m/s", "pass"),
        ("waterway: {current: 1 knot}", "", "not_checked"),
        (
            "waterway: {transit_speed: 6 knot, traffic: [{class: A, transits: 1/year, speed: 9 knot}]}",
            "",
            "fail",
        ),
        (
            "waterway: {transit_speed: 9 knot, traffic: [{class: A, transits: 1/year, speed: 5 knot}, "
            "{class: B, transits: 1/year}]}",
            ", vessel: A",
            "pass",
        ),
    ],
)
def test_the_allowed_speed_is_checked_against_the_waterway(tmp_path, before, keys, status):
    results = check(model(tmp_path, f"kind: fragility, allowed_probability: 10 %, {POINTS}{keys}", before))
    assert [row.status for row in results.checks] == [status]


@pytest.mark.parametrize("unit", ["", " t"])
def test_an_intensity_that_is_no_speed_needs_its_demand_beside_a_waterway(tmp_path, unit):
    keys = f"kind: fragility, allowed_probability: 10 %, {POINTS.replace(' m/s', unit)}"
    waterway = "waterway: {transit_speed: 10 knot}"
    assert [row.missing for row in check(model(tmp_path, keys, waterway)).checks] == [("studies.demand",)]
    assert check(model(tmp_path, f"{keys}, demand: 3{unit}", waterway)).verdict == "pass"


def test_an_allowed_intensity_beyond_the_points_is_warned_of(tmp_path):
    assert "extrapolates" in warnings(
        check(model(tmp_path, f"kind: fragility, allowed_probability: 1e-6, {POINTS}"))
    )


def test_falling_points_are_an_error(tmp_path):
    results = check(
        model(
            tmp_path,
            "kind: fragility, points: [{intensity: 1, probability: 0.6}, {intensity: 2, probability: 0.2}]",
        )
    )
    assert (results.verdict, results.checks[0].status) == ("incomplete", "error")


def test_a_lognormal_capacity_is_its_own_fragility_curve(tmp_path):
    keys = (
        "kind: fragility, limit_state: R - F, random: {R: {distribution: lognormal, mean: 10 MN, cov: 0.3}}, "
        "intensity_of: F, intensities: [5 MN, 8000 kN, 12 MN, 16 MN], sampling: {samples: 20000}"
    )
    results = check(model(tmp_path, keys))
    assert number(results, "median") == approx(10 / math.sqrt(1.09), rel=3e-3)
    assert number(results, "log_std") == approx(math.sqrt(math.log(1.09)), rel=1e-2)


def test_a_function_takes_the_place_of_the_table(tmp_path):
    results = with_function(model(tmp_path, SURFACE % ""), in_millimetres)
    assert number(results, "beta") == approx(BETA, abs=0.01)
    assert "extrapolates" not in warnings(results)
    (tmp_path / "all.csv").write_bytes(results.studies[0].files[0][1])
    assert number(check(model(tmp_path, SURFACE % ", table: all.csv")), "beta") == approx(
        number(results, "beta")
    )


def test_fragility_over_mean_speeds_analyses_no_point_twice(tmp_path):
    asked = []

    def linear(v, theta):
        asked.append((v.magnitude, theta.magnitude))
        return Quantity(0.3 * v.m_as("m/s") / 4.7, "m")

    keys = (SURFACE % "").replace(
        "reliability", "fragility"
    ) + ", intensity_of: v, intensities: [2 m/s, 3 m/s, 5 m/s, 7 m/s]"
    results = with_function(model(tmp_path, keys), linear)
    assert [row.value for row in results.rows("Pf_form")] == approx(
        [ndtr(v - 4.7) for v in (2, 3, 5, 7)], rel=1e-4
    )
    assert len(asked) == len(set(asked))


def test_points_are_written_filled_in_and_read_back_until_beta_settles(tmp_path):
    path, sizes, cautions = model(tmp_path, SURFACE % ""), [], ""
    while (results := check(path)).verdict == "incomplete":
        assert [row.status for row in results.checks] == ["not_checked"] and not list(results.rows("beta"))
        cautions += warnings(results)
        assert run("study", path, "-o", tmp_path / "next", "--overwrite").status == 0
        heading, *rows = csv.reader((tmp_path / "next" / "s-responses.csv").read_text().splitlines())
        assert heading == ["v [m/s]", "theta [deg]", "D [m]"] and len(sizes) < 6
        sizes.append(sum(not row[2] for row in rows))
        # As another program might save it: a title, other units and order, and its own rounding.
        lines = [
            f"{1000 * displacement(float(v), float(a)):.3f},{math.radians(float(a)):.4f},{v}"
            for v, a, _ in rows
        ]
        (tmp_path / "runs.csv").write_text(
            "\n".join(["Runs of the deck", "D [mm],theta [rad],v [m/s]", *lines])
        )
        path = model(tmp_path, SURFACE % ", table: runs.csv")
    assert sizes[:2] == [6, 6] and "extrapolates" in cautions
    assert number(results, "beta") == approx(BETA, abs=0.01)


def test_a_response_that_never_reaches_the_limit_is_an_error(tmp_path):
    results = with_function(model(tmp_path, SURFACE % ""), lambda v, theta: Quantity(0.1, "m"))
    assert [row.status for row in results.checks] == ["error"]


def test_points_stay_inside_a_variables_bounds(tmp_path):
    keys = (
        "kind: reliability, limit_state: D - 0.5, response: {name: D, unit: ''}, "
        "random: {x: {distribution: lognormal, mean: 2, cov: 0.6}}"
    )
    results = with_function(model(tmp_path, keys), lambda x: math.sqrt(x.magnitude) ** 2)
    spread = math.sqrt(math.log(1.36))
    assert number(results, "beta") == approx(math.log(4) / spread - spread / 2, abs=1e-3)


def test_the_command_overwrites_nothing_unasked_and_never_an_input(tmp_path):
    path, written = model(tmp_path, SURFACE % ""), tmp_path / "s-responses.csv"
    written.write_text("v [m/s],theta [deg],D [m]\n2,0,0.1\n")
    assert run("study", path, "-o", tmp_path).status == 2
    refused = run(
        "study", model(tmp_path, SURFACE % ", table: s-responses.csv"), "-o", tmp_path, "--overwrite"
    )
    assert (refused.status, "inputs" in refused.err, written.read_text().count("\n")) == (2, True, 2)
    assert run("study", model(tmp_path, f"kind: fragility, {POINTS}"), "-o", tmp_path / "none").status == 1


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("v [m/s],D [m]\n1,2", r'runs.csv:1: one column must be headed "theta \[deg\]"'),
        ("v [m/s],theta [deg],D\n1,2,3", r"runs.csv:1 .*D is a length"),
        ("v [m/s],theta [deg],D [m]\n1,2,failed", "runs.csv:2"),
        ("v [m/s],theta [deg],D [m]\n1,,3", "runs.csv:2: this response lacks"),
        ("v [m/s],theta [deg],D [m]\n1,2,3\n1,2,4", "runs.csv:3: an earlier row"),
    ],
)
def test_a_bad_table_is_refused_with_its_line(tmp_path, table, message):
    (tmp_path / "runs.csv").write_text(table)
    with pytest.raises(codecheck.InputError, match=message):
        check(model(tmp_path, SURFACE % ", table: runs.csv"))


@pytest.mark.parametrize("result", [0.1, None, Quantity(1, "s"), Quantity(math.nan, "m")])
def test_a_function_must_return_a_finite_quantity_of_the_right_kind(tmp_path, result):
    with pytest.raises(codecheck.InputError, match="return a pint quantity"):
        with_function(model(tmp_path, SURFACE % ""), lambda v, theta: result)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("points: [{intensity: 1 m/s, probability: 0.1}]", "two or more different"),
        (
            "points: [{intensity: 1 m/s, probability: 0.1}, {intensity: 2 m, probability: 0.2}]",
            "like the first",
        ),
        ("points: [{intensity: 1 m/s, probability: 10}]", "percentage"),
        (f"{POINTS}, allowed_probability: 0", "between 0 and 100"),
        (f"{POINTS}, demand: 3 m/s", "allowed_probability"),
        (f"{POINTS}, allowed_probability: 0.1, vessel: X", "no class"),
        (f"{POINTS}, {RANDOM}", "remove one or the other"),
        (f"limit_state: v, {RANDOM}, intensity_of: v, intensities: [1 m, 2 m]", "give these in its unit"),
    ],
)
def test_a_bad_fragility_study_is_refused(tmp_path, keys, message):
    with pytest.raises(codecheck.InputError, match=message):
        check(model(tmp_path, f"kind: fragility, {keys}"))
