"""Models whose own figures show that a pass may be wrong. The expected values are independent arithmetic."""

import json
from statistics import NormalDist

import pytest
from pytest import approx
from support import check, write_model

from codecheck import InputError
from codecheck.traffic import Options, from_port_calls

BULK = {"class": "Bulk", "DWT": "40000 t", "transits": "400 /yr", "LOA": "200 m", "beam": "30 m"}
BOAT = {"class": "Boat", "DWT": "1000 t", "transits": "500 /yr", "LOA": "60 m", "beam": "10 m"}
LOADED = BULK | {"draft": "11.5 m", "loading": "loaded"}
HEIGHTS = {"mast_height": "37 m", "deckhouse_height": "26 m", "bow_height": "10 m", "bow_depth": "21 m"}
SPAN = {"name": "S", "start": "-200 m", "end": "200 m", "clearance": "40 m", "resistance": "1 MN"}
SHALLOW = SPAN | {"clearance": "35 m", "water_depth": "9 m"}
COLUMN = {"shape": "circle", "diameter": "15 m", "height": "18 m"}
CABLE = "kds-cable-vessel-collision"


@pytest.fixture
def assess(tmp_path):
    def assess(strength, pier=None, span=None, stations=(-200, 200), code="kds-vessel-collision", **changes):
        common = {"width": "15 m", "resistance": f"{strength} MN"} | (pier or {})
        piers = [{"name": f"P{at}", "station": f"{at} m"} | common for at in stations]
        lanes = [
            {"name": f"L{at}", "station": f"{at} m", "width": "120 m", "traffic_share": 0.5}
            for at in (60, -60)
        ]
        waterway = {"region": "straight", "current": "0 knot", "cross_current": "0 knot", "lanes": lanes}
        waterway |= {"traffic_density": "high", "transit_speed": "5 m/s", "design_vessel_length": "200 m"}
        bridge = {"importance": "critical", "risk_allocation": "equal", "piers": piers}
        model = {"format": 1, "project": {"title": "Test"}, "rules": [code]}
        model["bridge"] = bridge | ({"spans": [span]} if span else {})
        model["waterway"] = waterway | {"traffic": [BULK]} | changes
        (tmp_path / "project.yaml").write_text(json.dumps(model), encoding="utf-8")
        return check(tmp_path / "project.yaml")

    return assess


def asked(results):
    assert results.verdict == "incomplete"
    rows = [row for row in results.checks if row.status == "not_checked"]
    return {key.rpartition(".")[2] for row in rows for key in row.missing or (row.id,)}


def frequency(strength, transits=400, force=120):
    """Both piers' frequency of collapse, where a ship gives `force` in the channel and none at 600 m."""
    tracks, impact = NormalDist(0, 200), force * (600 - 132.5) / (600 - 60)
    near, far = (tracks.cdf(at + 22.5) - tracks.cdf(at - 22.5) for at in (140, 260))
    far_impact = force * (600 - 252.5) / (600 - 180)
    collapses = near * max(1 - strength / impact, 0) + far * max(1 - strength / far_impact, 0)
    return transits * 0.6e-4 * 1.6 * collapses / 9


@pytest.mark.parametrize(
    ("key", "strength", "changes"),
    [
        ("ballast_draft", 40, {"pier": {"water_depth": "9 m"}, "traffic": [LOADED, BOAT | {"draft": "4 m"}]}),
        ("ballast_draft", 130, {"span": SPAN, "traffic": [LOADED | HEIGHTS]}),
        ("ballast_draft", 130, {"span": SPAN, "traffic": [BULK | HEIGHTS | {"loading": "loaded"}]}),
        ("ballast_draft", 130, {"span": SHALLOW | {"start": "130 m"}, "traffic": [LOADED | HEIGHTS]}),
        (
            "loading",
            130,
            {"span": SPAN, "traffic": [BULK | HEIGHTS | {"draft": "11 m", "ballast_draft": "5 m"}]},
        ),
        ("channel_members", 40, {"stations": (1300, 1700)}),
        ("channel_members", 40, {"stations": (1300, 1700), "code": CABLE}),
        ("risk_share", 75, {"stations": (200,)}),
        ("region", 90, {"bend_angle": "40 deg"}),
        ("design_vessel_length", 85, {"design_vessel_length": "1500 m", "transit_speed": "5.3 m/s"}),
        ("width", 78, {"pier": {"width": "1 m", "column": COLUMN}}),
        ("DWT", 40, {"traffic": [BULK | {"DWT": "40 t"}]}),
    ],
)
def test_a_doubt_that_decides_is_asked_about(assess, key, strength, changes):
    assert asked(assess(strength, **changes)) == {key}


def test_the_bridge_of_those_doubts_is_near_its_limit(assess):
    assert frequency(75) > frequency(78) > 1e-4 > frequency(90)
    assert assess(90).value("AF_bridge").m_as("1/year") == approx(frequency(90))


def test_no_doubt_is_raised_about_a_pier_that_resists_every_ship(assess):
    pier = {"water_depth": "9 m", "width": "1 m", "column": COLUMN}
    changes = {"traffic": [LOADED], "bend_angle": "40 deg"}
    assert assess(125, pier, stations=(200,), **changes).verdict == "pass"


def test_a_class_in_ballast_stands_only_for_ships_of_its_size(assess):
    def beside(ship):
        ballasted = ship | {"class": "Light", "loading": "ballasted", "draft": "9.5 m"}
        return assess(40, {"water_depth": "9 m"}, traffic=[LOADED, ballasted])

    assert (asked(beside(BOAT)), beside(BULK).verdict) == ({"ballast_draft"}, "pass")


def test_a_ship_reaches_the_span_that_its_lane_passes_under(assess):
    """The mast gives 0.10 × 0.16 × 120 MN."""
    results = assess(130, span=SHALLOW, traffic=[LOADED | HEIGHTS])
    assert (results.verdict, results.value("P_mast").m_as("MN")) == ("fail", approx(1.92))


def test_a_tow_is_not_taken_for_a_ship_or_for_lighter_than_its_cargo(assess, tmp_path):
    """At 1 m/s, 1,700 DWT give 4.9 MN as a ship; as a barge 2,200 t give 6.4 MN, and 200 t give 1.5 MN."""
    tow = BULK | {"class": "Barge tow", "DWT": "1700 t", "displacement": "2200 t", "beam": "10 m"}
    tow |= {"transits": "4000 /yr", "speed": "1 m/s"}
    assert asked(assess(5, traffic=[tow])) == {"type"}
    assert assess(5, traffic=[tow | {"type": "ship"}]).verdict == "pass"
    light = tow | {"type": "barge", "displacement": "200 t"}
    assert asked(assess(5, traffic=[light])) == {"displacement"}
    assert assess(5, traffic=[light | {"loading": "ballasted"}]).verdict == "pass"
    (tmp_path / "traffic.csv").write_text("class,Vessel kind,transits [1/yr]\nA,barge,400\n")
    with pytest.raises(InputError, match="would count as a ship"):
        assess(5, traffic="traffic.csv")


def test_the_cable_bridge_code_limits_the_total_of_its_members(assess):
    strength = 1.01 * assess(200, code=CABLE).value("Q_design", pier="P200").m_as("MN")
    assert asked(assess(strength, code=CABLE)) == {"bridge_frequency"}
    assert assess(200, code=CABLE).verdict == "pass"


def tabulate(folder, calls, each, language="en"):
    (folder / "calls.csv").write_text(f"DWT,count,LOA,beam,movement\n{calls}")
    traffic = from_port_calls([folder / "calls.csv"], Options(period="1 yr"), transits_per_call=each)
    (folder / "traffic.csv").write_bytes(traffic.to_csv(language))


@pytest.mark.parametrize("language", ["en", "ko"])
@pytest.mark.parametrize("movement", ["", "in", "out"])
def test_calls_of_one_direction_are_not_shared_between_the_lanes(assess, tmp_path, movement, language):
    assert frequency(90, 400) < 1e-4 < frequency(90, 800)
    tabulate(tmp_path, f"40000,400,200,30,{movement}", 1, language)
    assert asked(assess(90, traffic="traffic.csv")) == {"traffic_share"}
    tabulate(tmp_path, "40000,200,200,30,in\n40000,200,200,30,out", 1, language)
    assert assess(90, traffic="traffic.csv").verdict == "pass"


def test_small_craft_do_not_hide_the_large_ships_of_their_class(assess, tmp_path):
    tabulate(tmp_path, "16900,300,200,30,\n1000,2700,60,10,", 2)
    assert asked(assess(35, traffic="traffic.csv")) == {"classes"}
    parts = assess(35, traffic={"file": "traffic.csv", "classes": "parts"})
    assert parts.value("AF_bridge").m_as("1/year") == approx(frequency(35, 600, 78))
    assert assess(35, traffic={"file": "traffic.csv", "classes": "whole"}).verdict == "pass"


@pytest.mark.parametrize("code", ["kds-vessel-collision", CABLE])
def test_the_assumed_tow_strays_further_than_its_tug(assess, code):
    """The piers are 8 lengths of a tug from the lanes. A 300 m tow strikes them with over 30 MN."""
    tugs = BOAT | {"DWT": "100 t", "LOA": "30 m", "towing": True}
    changes = {"stations": (-300, 300), "code": code, "traffic": [tugs], "design_vessel_length": "30 m"}
    assert asked(assess(20, **changes)) == {"unknown_tows"}
    assert assess(50, **changes).verdict == "pass"


def test_calls_that_name_their_lane_still_return(assess):
    inward = BULK | {"transits": "200 /yr", "one_way": True, "lane": "L60"}
    outward = inward | {"class": "Out", "lane": "L-60"}
    assert frequency(78, 200) < 1e-4 < frequency(78, 400)
    assert assess(90, traffic=[inward, outward]).verdict == "pass"
    assert asked(assess(78, traffic=[inward])) == {"one_way"}
    assert assess(78, traffic=[inward | {"one_way": False}]).verdict == "pass"


@pytest.mark.parametrize("code", ["kds-vessel-collision", CABLE])
def test_ships_do_not_sail_a_lane_in_which_they_would_ground(assess, code):
    changes = {"pier": {"water_depth": "2 m"}, "traffic": [LOADED], "code": code}
    assert asked(assess(10, stations=(70, 470), **changes)) == {"lane_depth"}
    assert assess(10, **changes).verdict == "pass"


def test_a_ship_that_reaches_a_pier_reaches_the_end_of_its_span(assess):
    ramp = SHALLOW | {"start": "200 m", "end": "400 m", "water_depth": "3 m", "resistance": "0.5 MN"}
    changes = {"pier": {"water_depth": "15 m"}, "traffic": [LOADED | HEIGHTS]}
    assert asked(assess(130, span=ramp, **changes)) == {"water_depth"}
    assert assess(130, span=ramp | {"start": "300 m"}, **changes).verdict == "pass"


@pytest.mark.parametrize(("code", "strong"), [("kds-vessel-collision", "20 MN"), (CABLE, "170 MN")])
def test_a_ship_too_tall_for_its_own_lane_need_not_be_aberrant(assess, code, strong):
    """The deckhouse gives 0.16 × 120 MN, and the cable-bridge code at most 1.5 × 107 MN."""
    span = SPAN | {"clearance": "25 m", "resistance": "10 MN"}
    changes = {"traffic": [BULK | HEIGHTS | {"transits": "0.5 /yr"}], "code": code}
    assert asked(assess(200, span=span, **changes)) == {"lane_clearance"}
    assert assess(200, span=span | {"resistance": strong}, **changes).verdict == "pass"


@pytest.mark.parametrize("code", ["aashto-vessel-collision-si", CABLE])
def test_a_plain_number_for_the_protection_may_be_the_factor(assess, code):
    assert asked(assess(40, {"protection": 1.0}, code=code)) == {"protection"}
    assert assess(40, {"protection": "100 %"}, code=code).verdict == "pass"
    span = SPAN | {"start": "130 m", "clearance": "25 m", "resistance": "3 MN", "protection": 1}
    assert asked(assess(200, span=span, code=code, traffic=[BULK | HEIGHTS])) == {"protection"}


def test_a_column_of_protection_factors_is_not_led_to_its_opposite(tmp_path):
    (tmp_path / "piers.csv").write_text("name,Protection factor\nP1,1.0\n")
    with pytest.raises(InputError, match="give 1 - PF"):
        check(write_model(tmp_path, "rules: [aashto-vessel-collision]\nbridge: {piers: piers.csv}\n"))


@pytest.mark.parametrize("heading", ["return transits [1/yr]", "ballast transits", "southbound [1/yr]"])
def test_a_second_column_of_transits_is_not_dropped(assess, tmp_path, heading):
    table = f"class,DWT [t],LOA [m],beam [m],transits [1/yr],{heading}\nBulk,40000,200,30,400,400\n"
    (tmp_path / "traffic.csv").write_text(table)
    with pytest.raises(InputError, match="its transits would be lost"):
        assess(90, traffic="traffic.csv")
    assert assess(90, traffic={"file": "traffic.csv", "ignore": [heading]}).verdict == "pass"


def test_arrivals_that_few_departures_match_are_tried_with_the_rest(assess, tmp_path):
    tabulate(tmp_path, "40000,380,200,30,in\n40000,20,200,30,out", 1)
    assert frequency(90, 400) < 1e-4 < frequency(90, 760)
    assert asked(assess(90, traffic="traffic.csv")) == {"unconfirmed"}
    counted = assess(90, traffic={"file": "traffic.csv", "unconfirmed": "count"})
    assert counted.value("AF_bridge").m_as("1/year") == approx(frequency(90, 760))
