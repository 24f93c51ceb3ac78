"""Bridges that pass in one reading of the model and fail in another.

The expected frequencies are model-calculated, apart from the rules under test.
"""

import json
from pathlib import Path

import pytest
from pytest import approx
from ruamel.yaml import YAML
from support import INCHEON, check

from codecheck.engine.verdicts.remedies import remedies_for

MODELS = Path(__file__).parent / "models"


@pytest.fixture
def assess(tmp_path):
    def assess(name, rules=None, pier=None, tows=None, **waterway):
        model = YAML(typ="safe").load((MODELS / f"{name}.yaml").read_text(encoding="utf-8"))
        model["rules"] = [rules] if rules else model["rules"]
        model["bridge"]["piers"][0] |= pier or {}
        model["waterway"] |= waterway
        model["waterway"]["traffic"] = [each | (tows or {}) for each in model["waterway"]["traffic"]]
        (tmp_path / "project.yaml").write_text(json.dumps(model, default=str), encoding="utf-8")
        return check(tmp_path / "project.yaml")

    return assess


def frequency(results):
    return results.value("AF_bridge").m_as("1/year")


def asked(results):
    assert results.verdict == "incomplete"
    return {key for row in results.checks if row.status == "not_checked" for key in row.missing}


def test_ships_keep_their_speed_to_the_edge_of_the_whole_channel(assess):
    results = assess("channel-edge")
    assert (results.verdict, frequency(results)) == ("fail", approx(1.95e-4, rel=3e-3))


def test_lanes_that_lie_apart_need_the_channels_width(assess):
    lanes = [
        {"name": "Near", "station": "175 ft", "width": "300 ft"},
        {"name": "Far", "station": "-175 ft", "width": "300 ft"},
    ]
    assert asked(assess("channel-edge", lanes=lanes)) == {"waterway.channel_width"}
    assert frequency(assess("channel-edge", lanes=lanes, channel_width="700 ft")) == approx(1.95e-4, rel=3e-3)


def test_a_dolphin_guards_only_the_lane_that_it_meets(assess):
    def guarding(**side):
        dolphin = {"diameter": "60 ft", "distance": "80 ft", **side}
        return assess("dolphin-direction", pier={"dolphins": [dolphin], "protection_energy": "100 MJ"})

    assert asked(guarding(traffic_share="50 %")) == {"bridge.piers.dolphins.lane"}
    assert guarding(lane="Down").verdict == "pass"
    empty_tows = guarding(lane="Up")
    assert (empty_tows.verdict, frequency(empty_tows)) == ("fail", approx(1.18e-3, rel=3e-3))


def test_lanes_of_equal_risk_need_no_word_on_the_dolphin(assess):
    pier = {"protection_energy": "100 MJ"}
    alike = {"displacement": "9000 t", "draft": "9 ft", "transits": "2400 /yr"}
    assert assess("dolphin-direction", pier={"dolphins": None}, tows=alike).verdict == "fail"
    assert assess("dolphin-direction", pier=pier, tows=alike).verdict == "pass"


def test_protection_rated_for_an_empty_ship_does_not_stop_a_loaded_one(assess):
    assert asked(assess("dolphin-energy")) == {"bridge.piers.protection_energy"}
    vessel = {"displacement": "29000 t", "speed": "10 knot", "draft": "33 ft"}
    rated = assess("dolphin-energy", pier={"protection_vessel": vessel})
    assert (rated.verdict, frequency(rated)) == ("fail", approx(2.94e-4, rel=3e-3))


def test_the_model_says_whose_length_spreads_the_tracks(assess):
    assert asked(assess("own-length")) == {"waterway.design_vessel_length"}
    assert assess("own-length", own_lengths=True).verdict == "pass"
    assert frequency(assess("own-length", design_vessel_length="770 ft")) == approx(4.0e-4, rel=3e-3)


def test_the_korean_code_leaves_no_choice_of_length(assess):
    results = assess("own-length", "kds-vessel-collision", own_lengths=True)
    assert asked(results) == {"waterway.design_vessel_length"}


def test_a_remedy_holds_whichever_length_is_meant(assess):
    results = assess("own-length", pier={"station": "700 ft"})
    row = next(row for row in results.checks if row.id == "pier_risk")
    offered = {
        each.key[1]: each.value for each in remedies_for(row, results.run, results.checks, lambda unit: unit)
    }
    assert offered.keys() == {"H_required_long", "V_limit_long"}
    stronger = {"station": "700 ft", "resistance": f"{offered['H_required_long']} N"}
    assert assess("own-length", pier=stronger).verdict == "pass"


def test_a_wide_barge_strikes_harder_under_the_si_edition(assess):
    results = assess("wide-barge-si")
    assert results.value("P", vessel="50 ft").m_as("MN") == approx(9.80, rel=3e-3)
    assert (results.verdict, frequency(results)) == ("fail", approx(1.89e-3, rel=3e-3))


def test_the_force_follows_one_barges_width_and_not_the_tows(assess):
    assert asked(assess("wide-barge-si", tows={"beam": "105 ft"})) == {"waterway.traffic.barge_width"}
    for rules in ("aashto-vessel-collision-si", "kds-vessel-collision"):
        results = assess("wide-barge-si", rules, tows={"beam": "100 ft", "barge_width": "50 ft"})
        assert results.value("P", vessel="50 ft").m_as("MN") == approx(9.80, rel=3e-3)


def test_a_pier_that_nothing_reaches_asks_for_the_ships_in_ballast(assess):
    assert asked(assess("nothing-reaches")) == {"waterway.traffic.ballast_draft"}
    assert assess("nothing-reaches", tows={"ballast_draft": "18 ft"}).verdict == "pass"
    assert assess("nothing-reaches", tows={"ballast_draft": "12 ft"}).verdict == "fail"
    assert assess("nothing-reaches", pier={"water_depth": "8 ft"}).verdict == "pass"


def test_incheon_with_220_mn_pylons_passes_with_no_question(tmp_path):
    model = YAML(typ="safe").load(INCHEON.read_text(encoding="utf-8"))
    del model["reasons"], model["waterway"]["own_lengths"]
    traffic = model["waterway"]["traffic"]
    (tmp_path / traffic).write_bytes(INCHEON.with_name(traffic).read_bytes())
    (tmp_path / "project.yaml").write_text(json.dumps(model, default=str), encoding="utf-8")
    assert check(tmp_path / "project.yaml", **{"bridge.piers.resistance": "220 MN"}).verdict == "pass"


@pytest.mark.parametrize(
    ("side", "key"), [({"lane": "Main"}, "traffic_share"), ({"traffic_share": "100 %"}, "lane")]
)
@pytest.mark.parametrize("classes", [1, 2])
def test_one_dolphin_does_not_meet_both_directions_of_a_lane(assess, side, key, classes):
    tow = {"type": "barge", "displacement": "9000 t", "LOA": "1100 ft", "beam": "105 ft", "draft": "9 ft"}
    traffic = [tow | {"class": f"Tow {n}", "transits": f"{9000 / classes} /yr"} for n in range(classes)]
    lanes = [{"name": "Main", "station": "0 ft", "width": "500 ft"}]

    def guarding(*sides):
        dolphins = [{"diameter": "60 ft", "distance": "80 ft", **each} for each in sides]
        pier = {"dolphins": dolphins, "protection_energy": "100 MJ"}
        return assess("dolphin-direction", pier=pier, lanes=lanes, traffic=traffic)

    # 4,000 such tows give 1.18e-3 a year, so 9,000 give 2.66e-3. The dolphin shields
    # 2 Phi(asin(138.75 / 160) / 30 deg) - 1 = 95.5 % of its side, which leaves 1 - 0.955 / 2 of the whole.
    half = {"lane": "Main", "traffic_share": "50 %"}
    assert (guarding(half).verdict, frequency(guarding(half))) == ("fail", approx(1.39e-3, rel=0.01))
    assert asked(guarding(side)) == {f"bridge.piers.dolphins.{key}"}
    assert guarding(half, half).verdict == guarding(half | {"traffic_share": "100 %"}).verdict == "pass"
