"""Inputs that lower the risk must fail the check, or hold it back until the model explains them."""

import json

import pytest
from pytest import approx
from support import check, statuses

AASHTO, KDS, CABLE = "aashto-vessel-collision-si", "kds-vessel-collision", "kds-cable-vessel-collision"
PIER = {"name": "P", "station": "200 m", "width": "20 m", "resistance": "20 MN", "risk_share": 1}
SPAN = {
    "name": "S",
    "start": "800 m",
    "end": "900 m",
    "clearance": "30 m",
    "resistance": "10 kN",
    "risk_share": 0,
}
MAIN = {"name": "Main", "station": "0 m", "width": "200 m"}
SHIP = {"class": "Ship", "DWT": "50000 t", "transits": "3000 /yr", "LOA": "220 m", "beam": "32 m"}
TALL = SHIP | {"bow_height": "10 m", "deckhouse_height": "25 m", "mast_height": "40 m"}
BOAT = {"class": "Boat", "DWT": "1000 t", "transits": "50 /yr", "LOA": "60 m", "beam": "10 m"}


def assess(folder, code, pier=None, spans=None, top=None, **changes):
    bridge = {"importance": "critical", "risk_allocation": "given", "piers": [PIER | (pier or {})]}
    waterway = {
        **{"region": "straight", "current": "1 knot", "cross_current": "0 knot", "traffic_density": "high"},
        **{"transit_speed": "10 knot", "lanes": [MAIN], "traffic": [SHIP]},
    }
    model = {"format": 1, "project": {"title": "Test"}, "rules": [code], "waterway": waterway | changes}
    model["bridge"] = bridge | ({"spans": spans} if spans else {})
    (folder / "project.yaml").write_text(json.dumps(model | (top or {})), encoding="utf-8")
    return check(folder / "project.yaml")


def test_a_small_craft_lane_beside_the_pier_does_not_hide_the_ships(tmp_path):
    """Model-calculated: 3000 × 1.0536e-4 × 0.06235 × (1 − 20 / 118.07) / 9."""
    lanes = [MAIN, {"name": "Boats", "station": "260 m", "width": "40 m"}]
    traffic = [SHIP | {"lane": "Main"}, BOAT | {"lane": "Boats"}]
    results = assess(tmp_path, AASHTO, exposure="nearest_lane", lanes=lanes, traffic=traffic)
    assert results.value("AF_pier").m_as("1/year") == approx(1.8188e-3, rel=1e-3)
    assert results.verdict == "fail"


def test_a_dolphin_too_close_for_its_formula_earns_no_pass(tmp_path):
    dolphin = {"diameter": "2 m", "distance": "12 m", "traffic_share": "100 %"}
    assert assess(tmp_path, AASHTO, {"dolphins": [dolphin]}).verdict == "incomplete"


def test_a_cross_current_drives_the_drifting_barge(tmp_path):
    """Model-calculated, at 1 m/s: 125 kJ crushes 25.086 mm of the bow."""
    far = {"station": "3000 m", "resistance": "1 MN"}
    results = assess(tmp_path, KDS, far, current="0 m/s", cross_current="1 m/s")
    assert results.value("P_min").m_as("MN") == approx(1.5052, rel=1e-3)
    assert results.verdict == "fail"


def asked(results):
    return {key for row in results.checks if row.status == "not_checked" for key in row.missing}


FAR = {"station": "500 m", "resistance": "10 MN"}
NEAR = {"station": "50 m", "resistance": "120 MN"}
RECORD = {"accidents": 1, "transits": 1e6}


@pytest.mark.parametrize(
    ("key", "pier", "changes"),
    [
        ("design_vessel_length", FAR, {"design_vessel_length": "100 m"}),
        ("track_spread", FAR, {"lanes": [MAIN | {"track_spread": "50 m"}]}),
        ("track_spread", NEAR, {"lanes": [MAIN | {"track_spread": "9000 m"}]}),
        ("track_station", FAR, {"lanes": [MAIN | {"track_station": "-400 m"}]}),
        ("track_station", FAR | {"station": "-500 m"}, {"lanes": [MAIN | {"track_station": "400 m"}]}),
        ("accident_record", {}, {"accident_record": RECORD}),
        (
            "minimum_speed",
            FAR | {"station": "680 m"},
            {"current": "6 knot", "minimum_speed": "0.1 knot", "traffic": [SHIP | {"transits": "30000 /yr"}]},
        ),
    ],
)
def test_a_value_kinder_than_the_codes_passes_only_with_a_reason(tmp_path, key, pier, changes):
    doubted = assess(tmp_path, KDS, pier, **changes)
    assert doubted.verdict == "incomplete"
    assert {each.rpartition(".")[2] for each in asked(doubted)} == {key}
    reasons = {"reasons": [{"given": key, "reason": "Approved by the owner"}]}
    assert assess(tmp_path, KDS, pier, top=reasons, **changes).verdict == "pass"


def test_the_cable_bridge_code_takes_the_design_vessels_length_for_the_speed(tmp_path):
    pier, traffic = FAR | {"resistance": "20 MN"}, [SHIP, BOAT]
    short = assess(tmp_path, CABLE, pier, traffic=traffic, design_vessel_length="100 m")
    assert asked(short) == {"waterway.design_vessel_length"}
    assert assess(tmp_path, CABLE, pier, traffic=traffic, design_vessel_length="220 m").verdict == "fail"


def test_nothing_is_asked_of_a_pier_that_passes_in_every_reading(tmp_path):
    pier = {
        "resistance": "200 MN",
        "dolphins": [{"diameter": "20 m", "distance": "60 m", "traffic_share": 0.5}],
    }
    lanes = [MAIN | {"track_spread": "50 m"}, {"name": "Boats", "station": "-300 m", "width": "40 m"}]
    results = assess(tmp_path, AASHTO, pier, lanes=lanes, traffic=[SHIP, BOAT], accident_record=RECORD)
    assert results.verdict == "pass"


@pytest.mark.parametrize("code", [AASHTO, CABLE])
def test_a_long_pier_needs_its_resistance_across_the_channel(tmp_path, code):
    long = {"length": "60 m", "resistance": "200 MN"}
    unchecked = assess(tmp_path, code, long)
    assert statuses(unchecked, "cross_force") == {("P",): "not_checked"}
    half = unchecked.value("P_along").m_as("MN") / 2
    verdicts = [
        assess(tmp_path, code, long | {"resistance_across": f"{k * half} MN"}).verdict for k in (0.99, 1.01)
    ]
    assert verdicts == ["fail", "pass"]


def test_a_low_span_must_resist_a_mast_however_seldom_it_is_struck(tmp_path):
    """Model-calculated, adrift at 1 knot: 0.10 × 0.15 × 1.2e5 × 0.51444 × √50,000."""
    results = assess(tmp_path, KDS, {"resistance": "200 MN"}, [SPAN], traffic=[TALL])
    assert results.value("P_mast").m_as("kN") == approx(207.06, rel=1e-3)
    assert [row.id for row in results.checks if row.status == "fail"] == ["minimum_mast_impact"]


@pytest.mark.parametrize(
    ("key", "protection"),
    [
        ("bridge.piers.protection", {"protection_strength": "500 MN"}),
        (
            "bridge.piers.protection_energy",
            {"dolphins": [{"diameter": "70 m", "distance": "50 m", "lane": "Main", "traffic_share": 1}]},
        ),
    ],
)
def test_protection_that_the_pass_rests_on_needs_its_extent_and_its_rating(tmp_path, key, protection):
    assert asked(assess(tmp_path, AASHTO, protection)) == {key}
