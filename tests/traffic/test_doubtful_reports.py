"""Gaps in AIS reports and speeds in other units never make a bridge pass. The tracks are made up."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import check, write_model

from codecheck import InputError
from codecheck.importers.traffic.ais.tracks import KNOT, REPORT, Counting, count_crossings
from codecheck.traffic import Options, from_ais, from_port_calls

pytest.importorskip("duckdb")

GATE = "45,-70.003,45,-69.997"
NORTH, EAST = 111_132, 78_847  # metres in a degree at 45°, from geodetic tables
BRIDGE = """
rules: [aashto-vessel-collision-si]
bridge:
  importance: critical
  risk_allocation: equal
  piers:
    - {name: P1, station: -200 m, width: 20 m, resistance: %(strength)s}
    - {name: P2, station: 200 m, width: 20 m, resistance: %(strength)s}
waterway:
  region: straight
  current: 1 knot
  cross_current: 0 knot
  traffic_density: average
  transit_speed: 10 knot
  minimum_speed: 1 knot
  lanes:
    - {name: Main, station: 0 m, width: 200 m, traffic_share: 100 %%}
  traffic: {file: traffic.csv%(option)s}
"""


def voyage(knots, step, silence=(0, 0)):
    """Seconds, and metres east and north, along a channel that bends east 5 km each side of the bridge."""
    for seconds in range(-7200, 7200, step):
        run = knots * KNOT * (seconds + 20)
        bent = max(abs(run) - 5000, 0)
        if not silence[0] < seconds < silence[1]:
            yield seconds + 7200, 0.6 * bent, np.sign(run) * (abs(run) - 0.2 * bent)


def counted(folder, voyages, speed, period, language="en", **options):
    lines = ["MMSI,time,latitude,longitude,speed,LOA,beam"] + [
        f"{ship},{datetime(2024, 3, 1) + timedelta(hours=5 * ship, seconds=seconds)},"
        f"{45 + north / NORTH:.6f},{-70 + east / EAST:.6f},{speed},180,30"
        for ship, reports in enumerate(voyages, 1)
        for seconds, east, north in reports
    ]
    (folder / "ais.csv").write_text("\n".join(lines))
    traffic = from_ais([folder / "ais.csv"], GATE, Options(period=period), **options)
    (folder / "traffic.csv").write_bytes(traffic.to_csv(language))
    return traffic


def checked(folder, strength, option=""):
    results = check(write_model(folder, BRIDGE % {"strength": strength, "option": option}))
    return results, next(row for row in results.checks if row.id == "bridge_risk")


@pytest.mark.parametrize(("max_gap", "language"), [("60 min", "en"), ("3 h", "ko"), ("16 min", "en")])
def test_ships_that_pass_in_a_gap_keep_a_bridge_from_passing(tmp_path, max_gap, language):
    voyages = [voyage(10, 900, (0, 0) if ship < 3 else (-3600, 3600)) for ship in range(12)]
    traffic = counted(tmp_path, voyages, 10, "10 day", language, max_gap=max_gap)
    assert (traffic.crossings, traffic.transits_aside) == (3, {"gap": 9})
    assert sum(row.transits for row in (*traffic.classes, *traffic.unconfirmed)) == approx(12 * 36.525)
    results, risk = checked(tmp_path, "62 MN")
    assert (risk.status, risk.missing) == ("not_checked", ("waterway.traffic.unconfirmed",))
    warning = {"en": "lack 9 transits", "ko": "통항 9회가 빠져"}[language]
    assert any(warning in notice(language) for notice in results.notices)


def test_a_mean_speed_does_not_hide_the_faster_ships(tmp_path):
    """By independent arithmetic a 180 m ship, of 35,900 DWT, gives 95 MN at 10 knots and 123 MN at 13.

    It has slowed to 8.2 and 10.5 knots at the pier's face, 90 m outside the lane.
    """
    traffic = counted(tmp_path, [voyage(knots, 300) for knots in (13, 7) * 3], "", "1 day")
    assert [part.speed for part in traffic.classes[0].parts] == approx([13, 7], rel=0.01)
    risk = checked(tmp_path, "97 MN")[1]
    assert (risk.status, risk.missing) == ("not_checked", ("waterway.traffic.classes",))
    assert checked(tmp_path, "125 MN")[1].status == "pass"


def test_tugs_ask_for_their_barges_where_a_tow_could_break_a_pier(tmp_path):
    lines = ["MMSI,time,latitude,longitude,LOA,beam,type"] + [
        f"1,{datetime(2024, 3, 1) + timedelta(seconds=seconds)},{45 + north / NORTH:.6f},-70,26,9,31"
        for seconds, _, north in voyage(5, 300)
    ]
    (tmp_path / "ais.csv").write_text("\n".join(lines))
    table = from_ais([tmp_path / "ais.csv"], GATE, Options(period="1 day")).to_csv()
    (tmp_path / "traffic.csv").write_bytes(table)
    model = BRIDGE.replace("200 m, width: 20 m", "60 m, width: 20 m")

    def stopped(strength):
        results = check(write_model(tmp_path, model % {"strength": strength, "option": ""}))
        return {row.id for row in results.checks if row.status not in ("pass", "not_applicable")}

    assert (stopped("4 MN"), stopped("40 MN")) == ({"unknown_tows"}, set())


def test_the_model_may_settle_it_and_need_not_if_both_pass(tmp_path):
    counted(tmp_path, [voyage(10, 900) for _ in range(12)], 10, "10 day")
    whole = checked(tmp_path, "62 MN")[1]
    voyages = [voyage(10, 900, (0, 0) if ship < 3 else (-3600, 3600)) for ship in range(12)]
    counted(tmp_path, voyages, 10, "10 day")
    risk = checked(tmp_path, "62 MN", ", unconfirmed: count")[1]
    assert (risk.status, risk.utilisation) == ("fail", approx(whole.utilisation, rel=1e-4))
    results, risk = checked(tmp_path, "62 MN", ", unconfirmed: omit")
    assert (risk.status, risk.utilisation) == ("pass", approx(whole.utilisation / 4, rel=1e-4))
    assert any("left out at the model's request" in notice.en for notice in results.notices)
    assert checked(tmp_path, "120 MN")[1].status == "pass"


def test_a_table_with_no_confirmed_transit_is_counted_whole(tmp_path):
    traffic = counted(tmp_path, [voyage(10, 900, (-3600, 3600)) for _ in range(12)], 10, "10 day")
    assert any("reports near the gate cover" in warning.en for warning in traffic.warnings)
    assert checked(tmp_path, "62 MN")[1].status == "fail"
    with pytest.raises(InputError, match="every row is unconfirmed"):
        checked(tmp_path, "62 MN", ", unconfirmed: omit")


def test_speeds_in_metres_a_second_are_not_taken_for_knots(tmp_path):
    counted(tmp_path, [voyage(12, 120) for _ in range(6)], 12, "2 day")
    in_knots = checked(tmp_path, "90 MN")[1]
    traffic = counted(tmp_path, [voyage(12, 120) for _ in range(6)], 6.17, "2 day")
    assert traffic.classes[0].speed == approx(12, rel=1e-3)
    results, risk = checked(tmp_path, "90 MN")
    assert (risk.status, risk.utilisation) == ("fail", approx(in_knots.utilisation))
    assert any("positions show a higher speed" in notice.en for notice in results.notices)


def test_speeds_in_kilometres_an_hour_are_kept_and_doubted(tmp_path):
    traffic = counted(tmp_path, [voyage(12, 120)], 22.2, "1 day")
    assert traffic.classes[0].speed == approx(22.2)
    assert any("far above what the positions show" in warning.en for warning in traffic.warnings)


def test_vessels_of_unknown_size_are_spread_like_the_others(tmp_path):
    (tmp_path / "calls.csv").write_text("ship,DWT,calls\nA,30000,10\nB,5000,20\nC,500,10\nD,,20\n")
    traffic = from_port_calls([tmp_path / "calls.csv"], Options(period="1 yr", min_dwt="1000"))
    assert [(row.DWT, row.transits) for row in traffic.unconfirmed] == [(30000, 5), (5000, 10)]


def followed(reports, speed):
    rows = [(1, seconds, east, north, speed) for seconds, east, north in reports]
    return count_crossings(np.array(rows, REPORT), Counting(250, 3600, 250))


@settings(deadline=None, derandomize=True)
@given(
    knots=st.integers(5, 22),
    step=st.sampled_from([10, 60, 180, 900]),
    silence=st.tuples(st.integers(-6000, 0), st.integers(0, 6000)),
    unit=st.sampled_from([1, KNOT, np.nan]),
)
def test_no_silence_or_unit_loses_a_ship_or_halves_its_speed(knots, step, silence, unit):
    found = followed(voyage(knots, step, silence), knots * unit)
    (speed,) = np.concatenate([found.crossings, found.unconfirmed])["speed"]
    assert speed == approx(knots, rel=0.12)


@pytest.mark.parametrize(("east", "step"), [(400, 60), (3000, 900), (60_000, 4000)])
def test_a_ship_that_cannot_have_reached_the_gate_is_not_doubted(east, step):
    found = followed([(0, east, -5 * KNOT * step), (step, east, 5 * KNOT * step)], 10)
    assert (len(found.unconfirmed), found.transits_aside["beyond_gate"]) == (0, 1)
