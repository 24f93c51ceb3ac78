import json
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

piers = st.lists(
    st.tuples(st.integers(-700, 700), st.integers(3, 30), st.integers(2, 150)), min_size=1, max_size=4
)
lanes = st.lists(st.tuples(st.integers(-200, 200), st.integers(50, 900)), min_size=1, max_size=2)
vessels = st.lists(
    st.tuples(
        st.sampled_from(["ship", "barge"]),
        st.integers(1000, 200_000),
        st.integers(1, 5000),
        st.integers(40, 350),
    ),
    min_size=1,
    max_size=3,
)
codes = st.sampled_from(["aashto-vessel-collision", "aashto-vessel-collision-si", "kds-vessel-collision"])
bridges = st.fixed_dictionaries(
    {"code": codes, "piers": piers, "lanes": lanes, "vessels": vessels, "skew": st.integers(0, 40)}
)


@cache
def rule_set(code):
    return load_rule_set(code, Files(None))


def assess(code, piers, lanes, vessels, skew, station=lambda x: x, strengths=None):
    bridge = {"importance": "critical", "risk_allocation": "given", "skew": f"{skew} deg"}
    bridge["piers"] = [
        {
            "name": f"P{n}",
            "station": f"{station(x)} m",
            "width": f"{b} m",
            "risk_share": 0.25,
            "resistance": f"{h} MN",
        }
        | ({"resistance": f"{strengths[n]!r} N"} if strengths else {})
        for n, (x, b, h) in enumerate(piers)
    ]
    waterway = {
        "region": "straight",
        "current": "1 knot",
        "cross_current": "0 knot",
        "traffic_density": "low",
    }
    waterway["transit_speed"] = "9 knot"
    waterway["lanes"] = [
        {"name": f"L{n}", "station": f"{station(x)} m", "width": f"{w} m"} for n, (x, w) in enumerate(lanes)
    ]
    waterway["traffic"] = [
        {
            "class": f"V{n}",
            "type": kind,
            "DWT": f"{size} t",
            "displacement": f"{size} t",
            "transits": f"{count} /yr",
        }
        | {"LOA": f"{length} m", "beam": f"{length / 7} m"}
        for n, (kind, size, count, length) in enumerate(vessels)
    ]
    text = json.dumps({"format": 1, "project": {"title": "Random"}, "bridge": bridge, "waterway": waterway})
    return Results(Run(Calculation(load_model("m", Files(None, {"m": text.encode()})), [rule_set(code)])))


def values(results, name):
    return [row.value for row in results.rows(name)]


@settings(max_examples=25)
@given(bridges, st.floats(1, 3))
def test_frequency_never_rises_with_strength(bridge, factor):
    before = assess(**bridge)
    after = assess(**bridge, strengths=[factor * h for h in values(before, "H")])
    assert len(values(before, "AF_pier")) == len(bridge["piers"])
    assert all(b <= a for a, b in zip(values(before, "AF_pier"), values(after, "AF_pier"), strict=True))


@settings(max_examples=25)
@given(bridges)
def test_the_required_strength_just_gives_the_allowed_frequency(bridge):
    required = values(assess(**bridge), "H_required")
    sized = assess(**bridge, strengths=required)
    for strength, found, allowed in zip(
        required, values(sized, "AF_pier"), values(sized, "AF_allowed"), strict=True
    ):
        assert found <= allowed * (1 + 1e-9)
        # The US form of PC steps by 0.1 % where its two lines meet.
        assert strength == 0 or found == approx(allowed, rel=2e-3, abs=0)


@settings(max_examples=25)
@given(bridges, st.sampled_from([1, -1]), st.integers(-5000, 5000))
def test_mirroring_or_shifting_the_stations_changes_nothing(bridge, sign, shift):
    here, moved = assess(**bridge), assess(**bridge, station=lambda x: sign * x + shift)
    for name in ("AF_pier", "H_required"):
        assert values(moved, name) == approx(values(here, name), rel=1e-9, abs=0)
