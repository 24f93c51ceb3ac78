import copy
import json
from unittest import mock

import numpy as np
import pytest
from pytest import approx
from ruamel.yaml import YAML
from scipy import integrate, signal, stats
from support import EXAMPLES, check, statuses

from codecheck.core.errors import InputError
from codecheck.engine.figures import draw_figure
from codecheck.engine.remarks.usage import usage_of
from codecheck.mechanics.dynamics import oscillator

UPGRADE = EXAMPLES / "seismic-upgrade" / "project.yaml"
MODEL = YAML(typ="base").load(UPGRADE)
TIME = np.arange(301) * 0.02
PULSE = np.sin(np.pi * TIME / 6) ** 2 * np.sin(2 * np.pi * TIME)
PIER = {"name": "P1", "yield_strength": "2000 kN", "ultimate_displacement": "0.4 m"}
ANALYSIS = {
    **{"energy_factor": 0.1, "added_dispersion": 0.3, "damping": "5 %", "hardening": "3 %"},
    **{"unloading_exponent": 0.4, "strength_cov": "10 %", "magnitude": 5.2},
}


def variant(folder, earthquake=None, **changes):
    """The upgrade example with some of its `life_cycle` keys replaced; None removes one."""
    model = copy.deepcopy(MODEL)
    merged = model["life_cycle"] | {"adopted": None} | changes
    model["life_cycle"] = {key: value for key, value in merged.items() if value is not None}
    model["earthquake"] = earthquake or {}
    (folder / "project.yaml").write_text(json.dumps(model, indent=1), encoding="utf-8")
    return check(folder / "project.yaml")


def listed(name, *points):
    damage = [{"intensity": f"{y} g", "median": median, "dispersion": zeta} for y, median, zeta in points]
    return {"name": name, "construction_cost": "9e9 KRW", "damage": damage}


def analysed(name, rows):
    keys = ("intensity", "record", "pier", "peak_displacement", "hysteretic_energy")
    responses = [dict(zip(keys, row.split(","), strict=True)) for row in rows]
    return {"name": name, "construction_cost": "9e9 KRW", "piers": [PIER], "responses": responses}


ROWS = [
    "0.04 g,a,P1,4 mm,0 kJ",
    "0.04 g,b,P1,9 mm,0 kJ",
    "0.7 g,a,P1,0.1 m,400 kJ",
    "0.7 g,c,P1,0.2 m,800 kJ",
]


def number(results, name, **at):
    return results.value(name, **at).magnitude


def numbers(results, name):
    return [row.value for row in results.rows(name) if "study" not in row.at]


@pytest.fixture(scope="module")
def viaduct():
    """The main example, and how many batches of time histories it and its sweeps took."""
    with mock.patch.object(oscillator, "respond", wraps=oscillator.respond) as respond:
        results = check(EXAMPLES / "seismic-life-cycle-cost" / "project.yaml")
        results.to_json()
    return results, respond.call_count


@pytest.fixture(scope="module")
def upgrade():
    return check(UPGRADE)


def test_the_example_has_its_optimum_between_the_extremes(viaduct):
    results, _ = viaduct
    costs = numbers(results, "E_LCC")
    assert len(costs) >= 5 and 0 < np.argmin(costs) < len(costs) - 1
    assert number(results, "n_optimum") == np.argmin(costs) + 1
    for name, sign in (("beta", 1), ("C_I", 1), ("C_D", -1), ("R_F", -1)):
        assert (sign * np.diff(numbers(results, name)) > 0).all()
    assert results.verdict == "pass"


def test_the_example_has_the_rates_of_eqs_19_to_22(viaduct):
    results, _ = viaduct
    rates = [number(results, name) for name in ("c_TDC", "c_VOC_C", "c_VOC_F", "c_T")]
    assert rates == approx([1.064e8, 1.406e7, 3.04e7, 15.086e7], rel=1e-3)
    people, life, injury = (number(results, name) for name in ("N_0", "V_F", "V_J"))
    losses = [people * (life + ratio * (0.9 * injury + 0.1 * life)) for ratio in (34, 4)]
    assert losses == approx([2.631e11, 6.817e10], rel=1e-3)


def test_sweeps_move_the_choice_and_repeat_no_time_history(viaduct):
    results, batches = viaduct
    rate, traffic = (
        [row.value for row in study.values if row.name == "n_optimum"][1:] for study in results.studies
    )
    assert rate == sorted(rate, reverse=True) and rate[0] > rate[-1]
    assert traffic == sorted(traffic) and traffic[0] < traffic[-1]
    assert batches == 1


def test_the_figures_draw_a_yielding_loop_and_mark_the_optimum(viaduct):
    results, _ = viaduct
    rule_set = results.run.calculation.rule_sets["seismic-life-cycle-cost"]
    charts = {
        name: draw_figure(results.run, rule_set, figure, {"design": "C"} if figure.each else {})
        for name, figure in rule_set.spec.figures.items()
    }
    assert all(charts[name].series for name in ("hazard", "damage", "spectra"))
    (loop,) = charts["loop"].series
    assert np.trapezoid(loop.y, loop.x) > np.ptp(loop.x) * np.ptp(loop.y) / 4
    (marked,) = (series for series in charts["costs"].series if series.style == "accent")
    assert list(marked.y) == [min(numbers(results, "E_LCC"))]


def test_expected_costs_agree_with_a_monte_carlo_across_the_jump(upgrade):
    """The as-built viaduct, with the paper's equations typed afresh and sampled directly."""
    count, random = 2_000_000, np.random.default_rng(4)
    # Sampling p = u^3, with weight 3 u^2, gives the rare earthquakes their share of the samples.
    u = random.random(count)
    weight, years = 3 * u**2, 50 / u**3
    ln_y = np.interp(np.log(years), np.log([50, 500, 5000, 1e5]), np.log([0.04, 0.11, 0.27, 0.7]))
    levels = np.log([0.04, 0.2, 0.7])
    median = np.exp(np.interp(ln_y, levels, np.log([0.08, 0.55, 2.6])))
    zeta = np.interp(ln_y, levels, [0.35, 0.45, 0.5])
    d = median * np.exp(zeta * random.standard_normal(count))
    days = np.select([d <= 0.07, d <= 0.2, d <= 0.4], [10 * d, 16.92 * d - 0.48, 412.94 * d - 79.69], 946.8)
    deaths = stats.norm.sf(np.log(0.8 / median) / zeta) ** 1.6 * 1.5 * 0.5 * 4 * 160 * (1 - 38 / 80)
    daily = 60000 * ((1.5 * 2800 + 1200) / 4 + 72 * 6.5 - 65 * 5)
    costs = {
        "C_R": np.where(d < 0.4, 2.457 * d**2.23, 1.3) * 24e9 / 0.9,
        "C_H": deaths * (9.338e7 + np.where(d < 0.8, 34, 4) * (0.9 * 5.603e6 + 0.1 * 9.338e7)),
        "C_T": daily * days,
    }
    costs["E_LCC"] = costs["C_R"] + costs["C_H"] + 2 * costs["C_T"]
    events = integrate.quad(lambda t: 1.045**-t / 50, 0, 40)[0]
    for name, cost in costs.items():
        assert number(upgrade, name, design="As built") == approx(events * np.mean(weight * cost), rel=0.01)
    for name, limit in (("P_f", 0.4), ("P_fc", 0.8)):
        expected = 1 - np.exp(-40 / 50 * np.mean(weight * (d > limit)))
        assert number(upgrade, name, design="As built") == approx(expected, rel=0.01)
    assert 0.3 < np.sum(weight * days * (d > 0.4)) / np.sum(weight * days) < 0.95


def test_the_collapse_rate_matches_the_closed_form_for_power_laws(tmp_path):
    """Hazard 1e-5 y^-2 and a median of 2y give 1e-5 × 0.4^-2 × exp(2 zeta^2), also for a sharp fragility."""
    hazard = [{"return_period": f"{1e5 * y**2:g} year", "intensity": f"{y} g"} for y in (0.01, 0.1, 10)]
    spreads = (0.1, 0.3, 0.7)
    designs = [listed(str(zeta), (0.01, 0.02, zeta), (10, 20, zeta)) for zeta in spreads]
    results = variant(tmp_path, hazard=hazard, designs=designs, upgrade=None)
    for zeta in spreads:
        expected = 1e-5 / 0.4**2 * np.exp(2 * zeta**2)
        assert number(results, "nu_c", design=str(zeta)) == approx(expected, rel=1e-3)


@pytest.mark.parametrize("rate", [0, 1e-6, 0.2])
def test_the_discount_factor_is_the_mean_of_the_discount_over_the_life(rate):
    results = check(UPGRADE, **{"life_cycle.discount_rate": str(rate)})
    assert number(results, "lambda_q") == approx(integrate.quad(lambda t: (1 + rate) ** -t, 0, 40)[0] / 40)


def test_an_upgrade_is_compared_with_doing_nothing(upgrade):
    nothing, jackets, _ = numbers(upgrade, "E_LCC")
    assert number(upgrade, "net_benefit", design="Jackets") == approx(nothing - jackets)
    assert number(upgrade, "C_B", design="Jackets") == approx((24e9 + 1.2e9) / 0.9)
    assert statuses(upgrade, "fatality_risk")[("As built",)] == "not_applicable"


def test_the_fatality_limit_overrules_the_cheapest_design(tmp_path, upgrade):
    results = variant(tmp_path, fatality_limit="1.5e-5 /year")
    assert list(statuses(results, "fatality_risk").values()) == ["fail", "fail", "pass"]
    assert (number(upgrade, "n_optimum"), number(results, "n_optimum")) == (2, 3)


def test_a_short_hazard_curve_never_lowers_the_fatality_risk(tmp_path, upgrade):
    results = variant(tmp_path, hazard=MODEL["life_cycle"]["hazard"][:3], fatality_limit="1e-3 /year")
    assert (np.array(numbers(results, "R_F")) > numbers(upgrade, "R_F")).all()


def test_the_three_ways_share_one_model(tmp_path):
    for name, shape in (("one.txt", PULSE), ("two.txt", 50 * PULSE**3)):
        np.savetxt(tmp_path / name, np.column_stack([TIME, shape]))
    (tmp_path / "runs.csv").write_text(
        "intensity,record,pier,peak_displacement,hysteretic_energy\n" + "\n".join(ROWS) + "\n"
    )
    records = [{"name": "a", "file": "one.txt"}, {"name": "b", "file": "two.txt"}, {"name": "s", "seed": 1}]
    pier = PIER | {"mass": "1000 t", "stiffness": "20 MN/m"}
    designs = [
        analysed("runs", ROWS) | {"responses": "runs.csv"},
        # The medians and dispersions of ROWS, model-calculated.
        listed("same", (0.04, 0.015, 0.647153), (0.7, 0.424264, 0.574654)),
        {"name": "shaken", "construction_cost": "9e9 KRW", "piers": [pier]},
    ]
    site = {"site_class": "S2", "return_period": "500 year"}
    results = variant(tmp_path, site, designs=designs, upgrade=None, analysis=ANALYSIS | {"records": records})
    runs, same, shaken = numbers(results, "C_D")
    assert runs == approx(same, rel=1e-4) and shaken > 0
    ground = 1.4 * 0.04 * 9.80665 * PULSE / np.abs(PULSE).max()
    exact = np.abs(signal.lsim(([1], [1, 0.1 * 20**0.5, 20]), ground, TIME)[1]).max()
    at = {"design": "shaken", "level": "1", "record": "a", "strength": "middle"}
    assert results.value("delta_m", **at).m_as("m") == approx(exact, rel=0.005)


def test_records_that_miss_the_piers_period_earn_no_pass(tmp_path):
    """KDS 17 10 00, 4.2.1.4(9). Shaking at 8 and 9 Hz hardly moves a pier whose period is 1.4 s."""
    for hertz in (8, 9):
        shape = np.sin(np.pi * TIME / 6) ** 2 * np.sin(2 * np.pi * hertz * TIME)
        np.savetxt(tmp_path / f"{hertz}.txt", np.column_stack([TIME, shape]))
    analysis = ANALYSIS | {"records": [{"name": f"R{hertz}", "file": f"{hertz}.txt"} for hertz in (8, 9)]}
    pier = PIER | {"mass": "1000 t", "stiffness": "20 MN/m", "ultimate_displacement": "0.1 m"}
    designs = [{"name": "brittle", "construction_cost": "9e9 KRW", "piers": [pier]}]
    site = {"site_class": "S2", "return_period": "500 year"}
    results = variant(tmp_path, site, designs=designs, upgrade=None, analysis=analysis)
    assert statuses(results, "fatality_risk") == {("brittle",): "pass"}
    assert statuses(results, "record_strength") == {(): "fail"}
    assert results.verdict == "fail"


def notices(results):
    rule_set = results.run.calculation.rule_sets["seismic-life-cycle-cost"]
    due = usage_of(results.run, rule_set, set()).notices
    return {name for name, notice in rule_set.spec.notices.items() if notice in due}


@pytest.mark.parametrize("extra", [[], ["0.04 g,d,P1,6 mm,0 kJ"]])
def test_records_that_drop_out_at_an_intensity_are_pointed_out(tmp_path, extra):
    results = variant(tmp_path, designs=[analysed("A", ROWS + extra)], upgrade=None, analysis=ANALYSIS)
    assert ("fewer_records" in notices(results)) == bool(extra)


@pytest.mark.parametrize("combination", ["worst", "energy_weighted"])
def test_a_brittle_collapse_that_the_weighted_mean_hides_is_pointed_out(tmp_path, combination):
    """P2 passes its ultimate displacement without absorbing energy, so it has no weight."""
    brittle = [",".join([*row.split(",")[:2], "P2", "0.5 m", "0 kJ"]) for row in ROWS]
    piers = [PIER | {"count": 1}, PIER | {"name": "P2", "count": 1}]
    design = analysed("A", ROWS + brittle) | {"piers": piers}
    analysis = ANALYSIS | {"pier_combination": combination}
    results = variant(tmp_path, designs=[design], upgrade=None, analysis=analysis)
    assert ("hidden_collapse" in notices(results)) == (combination == "energy_weighted")


def test_a_design_that_lacks_something_is_not_checked_and_blocks_the_choice(tmp_path):
    designs = [
        listed("whole", (0.04, 0.01, 0.4), (0.7, 0.4, 0.4)),
        listed("short", (0.04, 0.01, 0.4), (0.5, 0.3, 0.4)),
        analysed("runs", ROWS),
        {"name": "unshaken", "piers": [PIER]},
    ]
    results = variant(tmp_path, designs=designs, upgrade=None)
    assert statuses(results, "fatality_risk") == {
        ("whole",): "pass",
        ("short",): "error",
        **{(name,): "not_checked" for name in ("runs", "unshaken")},
    }
    assert results.verdict == "incomplete" and not numbers(results, "n_optimum")


@pytest.mark.parametrize("adopted", [None, "Jackets"])
def test_a_model_without_a_cost_names_what_it_lacks(tmp_path, adopted):
    results = variant(tmp_path, life=None, adopted=adopted)
    (row,) = (row for row in results.checks if row.at.get("design") == "Jackets")
    assert (row.status, row.missing) == ("not_checked", ("life_cycle.life",))


def test_an_empty_model_is_not_checked(tmp_path):
    results = variant(tmp_path, **dict.fromkeys(MODEL["life_cycle"]))
    assert statuses(results, "fatality_risk") == {(): "not_checked"}


TWO_PIERS = {"piers": [PIER, PIER | {"name": "P2"}]}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"hazard": MODEL["life_cycle"]["hazard"][::-1]}, "weakest earthquake first"),
        ({"hazard": MODEL["life_cycle"]["hazard"][:1]}, "at least two points"),
        ({"discount_rate": 4.5}, 'percentage with "%"'),
        ({"adopted": "Jacket"}, 'did you mean "Jackets"'),
        ({"upgrade": {"existing": "Jackets", "construction_cost": "1e9 KRW"}}, "doing nothing costs nothing"),
        ({"losses": {"value_of_life": "1e6 USD"}}, "convert them to one currency"),
        ({"traffic": {"speed": "80 km/h", "free_speed": "80 km/h"}}, "below the free speed"),
        ({"traffic": {"vehicles": [{"name": "Car", "share": "90 %", "occupants": 1}]}}, "total 90 %"),
        ({"analysis": {"records": [{"name": "a"}]}}, 'give "file"'),
        (
            {"analysis": {"records": [{"name": "a", "seed": 1}, {"name": "b", "seed": 1}]}},
            "repeats an earlier",
        ),
        ({"analysis": {"records": [{"name": "a", "file": "project.yaml"}]}}, "no record was found"),
        ({"designs": [{"name": "A"}]}, 'give "damage", or "piers"'),
        ({"designs": [analysed("A", ROWS[:3])]}, "0.7 g has one record"),
        ({"designs": [analysed("A", ROWS) | TWO_PIERS]}, 'no row for pier "P2"'),
        ({"designs": [analysed("A", [*ROWS, "0.7 g,a,P11,1 m,0 kJ"])]}, 'there is no pier "P11"'),
        ({"designs": [listed("A", (0.1, 0.1, 0.3))]}, "at least two intensities"),
        ({"designs": [listed("A", (0.1, 0.1, 0.3), (1, 1, 0.3)) | TWO_PIERS]}, "keep one source"),
        ({"designs": [{"name": "A", "piers": [PIER | {"stiffness": "20 kN/m"}]}]}, "yield displacement"),
    ],
)
def test_bad_input_is_refused_with_its_line(tmp_path, changes, message):
    with pytest.raises(InputError, match=rf"project\.yaml:\d+: .*{message}"):
        variant(tmp_path, **changes)


TWO_POINTS = [
    {"return_period": "100 year", "intensity": "0.04 g"},
    {"return_period": "100000 year", "intensity": "0.7 g"},
]
WEAK = [4, 5, 6, 7, 8, 9, 10]
STRONG = [30, 32, 34, 36, 38, 40]
LIMIT = "1.1e-5 /year"
"""Earthquakes past the cut-off alone take 1e-5 a year."""


def responses(pier, *levels):
    return [
        f"{y} g,r{n},{pier},{millimetres} mm,0 kJ"
        for y, displacements in zip((0.04, 0.7), levels, strict=True)
        for n, millimetres in enumerate(displacements)
    ]


def checked(folder, design, limit=LIMIT, earthquake=None, **analysis):
    changes = {
        "upgrade": None,
        "hazard": TWO_POINTS,
        "fatality_limit": limit,
        "analysis": ANALYSIS | analysis,
    }
    results = variant(folder, earthquake, designs=[design], **changes)
    return results, statuses(results, "fatality_risk")["A",]


def test_a_collapse_among_the_analyses_counts_although_the_fit_hides_it(tmp_path):
    strong = [*STRONG, 330]
    results, status = checked(tmp_path, analysed("A", responses("P1", WEAK, strong)))
    logs = [np.log(np.array(each) / 400 / 0.8) for each in (WEAK, strong)]
    means, spreads = [each.mean() for each in logs], [np.hypot(each.std(ddof=1), 0.3) for each in logs]
    excess = stats.norm.ppf(1 / 7) - means[1] / spreads[1]

    def rate(part):
        z = np.interp(part, [0, 1], means) / np.interp(part, [0, 1], spreads) + part * excess
        return stats.norm.cdf(z) ** 1.6 * np.log(1000) / (100 * 1000**part)

    expected = integrate.quad(rate, 0, 1)[0] + 1e-5
    assert number(results, "R_F_counted") - 1e-5 == approx(expected - 1e-5, rel=0.01)
    limit = (number(results, "R_F") + expected) / 2
    assert checked(tmp_path, analysed("A", responses("P1", WEAK, strong)), f"{limit} /year")[1] == "fail"
    assert status == ("pass" if expected <= 1.1e-5 else "fail")


def test_a_weighted_mean_does_not_hide_a_collapse_from_the_limit(tmp_path):
    ductile = [row.replace(",0 kJ", ",1 kJ") for row in responses("P1", WEAK, [*STRONG, 42])]
    design = analysed("A", ductile + responses("P2", WEAK, [500] * 7))
    design["piers"] = [PIER | {"count": 1}, PIER | {"name": "P2", "count": 1}]
    results, status = checked(tmp_path, design, pier_combination="energy_weighted")
    assert number(results, "R_F") < 1.1e-5
    assert status == "fail"


@pytest.mark.parametrize(
    ("levels", "limit", "analysis", "status"),
    [
        ((WEAK, STRONG[:3]), LIMIT, {}, "not_checked"),
        ((WEAK, STRONG[:3]), LIMIT, {"all_analyses_listed": True}, "pass"),
        ((WEAK, STRONG[:3]), "1e-3 /year", {}, "pass"),
        ((WEAK[:3], STRONG), LIMIT, {}, "pass"),
    ],
)
def test_records_that_drop_out_may_have_collapsed(tmp_path, levels, limit, analysis, status):
    assert checked(tmp_path, analysed("A", responses("P1", *levels)), limit, **analysis)[1] == status


@pytest.mark.parametrize(("limit", "status"), [("3e-5 /year", "not_checked"), ("2e-2 /year", "pass")])
def test_a_hazard_under_the_codes_floor_needs_a_reason_where_it_decides(tmp_path, limit, status):
    hazard = [
        TWO_POINTS[0] | {"return_period": "20 year"},
        {"return_period": "1000 year", "intensity": "0.05 g"},
    ]
    hazard.append({"return_period": "100000 year", "intensity": "0.13 g"})
    design = listed("A", (0.04, 0.05, 0.3), (0.13, 0.75, 0.3))
    results = variant(
        tmp_path, {"zone": "I"}, designs=[design], upgrade=None, hazard=hazard, fatality_limit=limit
    )
    [floor] = results.given_values
    assert floor.reference == approx(0.8 * 0.11 * 1.4 * 9.80665)
    assert statuses(results, "fatality_risk") == {("A",): status}
