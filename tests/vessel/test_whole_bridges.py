"""What must hold of any bridge's verdict, whatever its lanes, traffic and protection."""

import json
from copy import deepcopy
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from codecheck.core.files import Files
from codecheck.engine.calculation import Calculation
from codecheck.engine.results import Results
from codecheck.engine.run import Run
from codecheck.model.loading import load_model
from codecheck.rulesets.compiling import load_rule_set

CODES = [
    "aashto-vessel-collision",
    "aashto-vessel-collision-si",
    "kds-vessel-collision",
    "kds-cable-vessel-collision",
]
LANES = ["Up", "Down"]
quick = settings(max_examples=6, derandomize=True, deadline=None)


def amounts(low, high, unit):
    return st.integers(low, high).map(lambda number: f"{number} {unit}")


@st.composite
def vessels(draw):
    tonnes, length = draw(st.integers(1000, 60_000)), draw(st.integers(60, 280))
    return {
        "type": draw(st.sampled_from(["ship", "ship", "barge"])),
        "lane": draw(st.sampled_from([None, *LANES])),
        "DWT": f"{tonnes} t",
        "displacement": f"{1.3 * tonnes} t",
        "transits": draw(amounts(10, 2000, "/yr")),
        "LOA": f"{length} m",
        "beam": f"{length / 7} m",
        "draft": f"{length / 20} m",
    }


dolphins = st.sampled_from([{"lane": "Up"}, {"traffic_share": 0.5}]).map(
    lambda side: [{"diameter": "25 m", "distance": "50 m", **side}]
)
piers = st.fixed_dictionaries(
    {
        "station": amounts(-500, 500, "m"),
        "width": amounts(5, 30, "m"),
        "resistance": amounts(5, 120, "MN"),
        "water_depth": amounts(5, 20, "m"),
    },
    optional={"dolphins": dolphins, "protection_energy": amounts(10, 900, "MJ")},
)


@st.composite
def models(draw):
    offset = draw(st.integers(0, 120))
    members = draw(st.lists(piers, min_size=1, max_size=2))
    traffic = draw(st.lists(vessels(), min_size=1, max_size=3))
    return {
        "format": 1,
        "project": {"title": "Random"},
        "rules": [draw(st.sampled_from(CODES))],
        "bridge": {
            "importance": "critical",
            "risk_allocation": "given",
            "piers": [pier | {"name": f"P{n}", "risk_share": 0.5} for n, pier in enumerate(members)],
        },
        "waterway": {
            **{"region": "straight", "current": "1 knot", "cross_current": "0 knot"},
            **{"traffic_density": "low", "transit_speed": "8 knot"},
            "lanes": [
                {"name": name, "station": f"{side * offset} m", "width": "150 m", "traffic_share": 0.5}
                for name, side in zip(LANES, (1, -1), strict=True)
            ],
            "traffic": [vessel | {"class": f"V{n}"} for n, vessel in enumerate(traffic)],
        },
    }


@cache
def rule_set(code):
    return load_rule_set(code, Files(None))


def assess(model):
    loaded = load_model("m", Files(None, {"m": json.dumps(model).encode()}))
    return Results(Run(Calculation(loaded, [rule_set(model["rules"][0])])))


def scaled(amount, factor):
    number, unit = amount.split()
    return f"{factor * float(number)} {unit}"


def outcome(results):
    rows = sorted((row.id, row.status, row.utilisation or 0) for row in results.checks)
    return [row[:2] for row in rows], [row[2] for row in rows]


def assert_alike(first, second):
    (statuses, ratios), (other_statuses, other_ratios) = outcome(assess(first)), outcome(assess(second))
    assert statuses == other_statuses
    assert ratios == approx(other_ratios, rel=1e-5)


@quick
@given(models(), st.floats(1.1, 3))
def test_more_traffic_on_weaker_piers_lowers_no_utilisation(model, factor):
    worse = deepcopy(model)
    for vessel in worse["waterway"]["traffic"]:
        vessel |= {key: scaled(vessel[key], factor) for key in ("transits", "DWT", "displacement")}
    for pier in worse["bridge"]["piers"]:
        pier |= {
            key: scaled(pier[key], 1 / factor) for key in ("resistance", "protection_energy") if key in pier
        }
    before, after = assess(model), assess(worse)
    # A doubt or a needed requirement may add a row, which has no utilisation.
    old, new = (
        {(row.id, *row.at.items()): row.utilisation for row in each.checks if row.utilisation}
        for each in (before, after)
    )
    assert [place for place in old if new.get(place, 0) < old[place]] == []
    assert before.verdict == "pass" or after.verdict != "pass"


@quick
@given(models())
def test_the_order_and_names_of_rows_change_nothing(model):
    other = json.loads(json.dumps(model).replace('"Up"', '"A"').replace('"P0"', '"Z"').replace('"V0"', '"Z"'))
    for rows in (other["bridge"]["piers"], other["waterway"]["lanes"], other["waterway"]["traffic"]):
        rows.reverse()
    assert_alike(model, other)


@quick
@given(models())
def test_traffic_by_shares_or_by_lanes_is_the_same_traffic(model):
    other = deepcopy(model)
    other["waterway"]["traffic"] = [
        vessel
        | {"class": vessel["class"] + lane, "lane": lane, "transits": scaled(vessel["transits"], share)}
        for vessel in model["waterway"]["traffic"]
        for lane, share in ([(vessel["lane"], 1)] if vessel["lane"] else [(each, 0.5) for each in LANES])
    ]
    assert_alike(model, other)


@quick
@given(models(), st.sampled_from(LANES))
def test_a_pass_survives_the_answer_to_any_question_that_was_not_asked(model, lane):
    answered = deepcopy(model)
    lengths = [vessel["LOA"] for vessel in model["waterway"]["traffic"]]
    answered["waterway"]["design_vessel_length"] = max(lengths, key=lambda length: int(length.split()[0]))
    for pier in answered["bridge"]["piers"]:
        for dolphin in pier.get("dolphins", ()):
            if dolphin.pop("traffic_share", None):
                dolphin["lane"] = lane
    passed = {(row.id, *row.at.values()) for row in assess(model).checks if row.status == "pass"}
    failed = {(row.id, *row.at.values()) for row in assess(answered).checks if row.status == "fail"}
    assert not passed & failed
