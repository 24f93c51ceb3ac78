import bz2
import csv
import gzip
import hashlib
import importlib
import io
import json
import lzma
import random
import statistics
import sys
import tempfile
import zipfile
from collections import defaultdict
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import ROOT, run

from codecheck import InputError
from codecheck.importers.traffic.ais import reports, streams
from codecheck.importers.traffic.ais.gate import Gate
from codecheck.importers.traffic.ais.scanning import database
from codecheck.importers.traffic.ais.tracks import REPORT, Counting, count_crossings
from codecheck.traffic import Options, from_ais

duckdb = pytest.importorskip("duckdb")

DATA = ROOT.parent / "shared" / "data"
GATE = "45,-70.02,45,-69.98"
NORTH, EAST = 111_132, 78_847  # metres in a degree at 45°, from geodetic tables
START = datetime(2023, 2, 1)
OLD = "MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,IMO,CallSign,VesselType,Status,Length,Width,Draft"
NEW = "mmsi,base_date_time,longitude,latitude,sog,cog,heading,vessel_name,imo,vessel_type,length,width"
DANISH = (
    "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Navigational status,ROT,SOG,COG,Heading,IMO,Callsign,"
    "Name,Ship type,Cargo type,Width,Length,Type of position fixing device,Draught,Destination,ETA,"
    "Data source type"
)


def track(mmsi, norths, east=0, start=0, step=60, speed=10, length=200, kind=70):
    """Reports at so many metres north of the gate, `step` seconds apart."""
    return [
        {"mmsi": mmsi, "time": START + timedelta(seconds=start + step * number), "speed": speed}
        | {
            "lat": f"{45 + north / NORTH:.6f}",
            "lon": f"{-70 + east / EAST:.6f}",
            "length": length,
            "kind": kind,
        }
        for number, north in enumerate(norths)
    ]


UP = list(range(-1400, 1700, 300))
DOWN = UP[::-1]


def as_text(rows, heading=OLD):
    forms = {
        OLD: '{mmsi},{time:%Y-%m-%dT%H:%M:%S},{lat},{lon},{speed},0,511,"A, B",'
        "IMO9{mmsi:06},,{kind},0,{length},30,9",
        NEW: "{mmsi},{time},{lon},{lat},{speed},,,A,,{kind},{length},30",
        DANISH: "{time:%d/%m/%Y %H:%M:%S},Class A,{mmsi},{lat},{lon},Unknown value,,{speed},,,"
        "Unknown,,Æ,Cargo,,30,{length},GPS, , , ,AIS",
    }
    return "".join(f"{line}\n" for line in [heading, *(forms[heading].format(**row) for row in rows)])


def busy_day():
    """Five crossings northward and three southward, among everything that must not count."""
    rows = track(1, UP + DOWN + UP, east=300) + track(2, DOWN, east=-400, step=97, speed=6, length=100)
    rows += track(3, [-600, -300, 0, 0, 300, 600], east=500)  # reports right on the line
    rows += track(4, [-3000, 3000], east=100, step=1200, speed=102.3)  # a short gap, and no speed
    rows += track(5, [*DOWN[:2], -40_000, *DOWN[3:]], east=-200)  # a spike across the line, then a crossing
    # Arrives, lies on the line for hours, and leaves on the other side.
    rows += track(6, [-900, -600, -300]) + track(6, [12, -9] * 20, start=300, step=600, speed=0.1)
    rows += track(6, [300, 600], start=24_000)
    rows += track(11, [8, -8] * 30, speed=0) + track(12, [150, 60, -150, -60] * 10, step=900, speed=0.4)
    rows += track(13, UP, east=2500) + track(14, [-3000, 3000], step=6 * 3600)
    rows += track(15, [-900, -600, -300, -600, -900]) + track(16, [-900, -800, 30_000, 30_100, -700, -600])
    rows += track(17, [-20, -20, 600, -20, -20], step=180, speed=0) + track(18, [-500, 50_000])
    rows += track(19, [900_000, 900_300])
    rows += [
        row | {"lat": lat, "lon": lon}
        for row in track(15, [0], start=30)
        for lat, lon in [(91, 181), (0, 0), ("", "")]
    ]
    rows += rows[:20]
    random.Random(2).shuffle(rows)
    return rows


@pytest.fixture
def saved(tmp_path):
    def write(content, name="ais.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


@pytest.mark.parametrize("heading", [OLD, NEW, DANISH], ids=["old", "new", "danish"])
def test_made_up_tracks_are_counted_exactly(saved, heading):
    traffic = from_ais([saved(as_text(busy_day(), heading))], GATE)
    assert [(way.name, way.crossings) for way in traffic.directions] == [("northbound", 5), ("southbound", 3)]
    assert traffic.crossings == 8
    assert traffic.transits_aside == {"beyond_gate": 1, "gap": 1, "jump": 1}
    assert traffic.rows_aside == {
        "duplicate": 20,
        "far_from_gate": 2,
        "impossible_position": 3,
        "position_spike": 4,
    }
    south = traffic.directions[1]
    assert (south.track_station, south.track_spread) == approx(
        (-100, statistics.stdev([300, -400, -200])), abs=0.2
    )
    assert (south.speed, south.traffic_share) == approx((26 / 3, 3 / 8))


def zipped(data):
    stream = io.BytesIO()
    heading, *lines = data.splitlines(keepends=True)
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", "About these files")
        archive.writestr("a.csv", heading + b"".join(lines[:100]))
        archive.writestr("days/b.csv", heading + b"".join(lines[100:]))
    return stream.getvalue()


def zstd(data):
    return importlib.import_module(
        ("backports", "compression")[sys.version_info >= (3, 14)] + ".zstd"
    ).compress(data)


PACKINGS = [gzip.compress, bz2.compress, lzma.compress, zipped, zstd]
RESAVINGS = {
    "crlf": lambda data: b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n"),
    "cr": lambda data: data.replace(b"\n", b"\r").rstrip(),
    "utf-16": lambda data: data.decode().replace(",", "\t").encode("utf-16"),
    "cp1252": lambda data: data.decode().encode("cp1252"),
    "danish 2015": lambda data: data.partition(b"\n")[2].replace(b",", b";").replace(b".", b","),
    "minus sign": lambda data: data.replace(b",-", ",−".encode()),
    "stray quote": lambda data: data.replace("Æ".encode(), b'"Bob', 2),
    "title": lambda data: b"Export of February\n\n" + data,
}


@pytest.mark.parametrize(
    "change", [*PACKINGS, *RESAVINGS.values()], ids=["gz", "bz2", "xz", "zip", "zst", *RESAVINGS]
)
def test_packed_and_resaved_files_in_many_pieces_give_the_same_table(saved, monkeypatch, change):
    data = as_text(busy_day(), DANISH).encode()
    plain = from_ais([saved(data)], GATE)
    monkeypatch.setattr(streams, "PIECE_BYTES", len(data) // 2)
    path = saved(change(data), "[2023] it's {a} file")
    changed = from_ais([path], GATE)
    assert (changed.cells(), changed.rows_aside) == (plain.cells(), plain.rows_aside)
    assert changed.sources[0].sha256 == hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize("pack", PACKINGS)
def test_a_download_cut_short_is_refused(saved, pack):
    with pytest.raises(InputError, match="download or unpack it again"):
        from_ais([saved(pack(as_text(busy_day()).encode())[:-40])], GATE)


def test_a_track_is_followed_across_files_of_different_layouts(saved):
    rows = track(1, UP)
    base = "01/02/2023 00:00:00,Base Station,2190064,45,-70" + "," * 17 + "\n"
    files = [
        saved(as_text(rows[5:], DANISH) + base, "b.csv"),
        saved(as_text(rows[:5]) + "1,2\nx" + "," * 14, "a.csv"),
    ]
    traffic = from_ais(files, GATE)
    assert traffic.crossings == 1
    assert traffic.rows_aside == {"malformed": 1, "not_a_vessel": 1, "unreadable": 1}
    assert any("could not be read" in warning.en for warning in traffic.warnings)


def test_yearly_counts_leave_out_missing_days(saved):
    moored = [
        row for day in (0, 1, 30) for row in track(9, [900] * 25, start=day * 86400, step=3600, speed=0)
    ]
    path = saved(as_text(moored + track(1, UP + DOWN, start=600)))
    assert from_ais([path], GATE).classes[0].transits == approx(2 * 365 / 3, rel=1e-4)
    assert from_ais([path], GATE, Options(period="0.5 yr")).classes[0].transits == approx(4)


def test_sizes_come_from_the_register_or_are_said_to_be_estimated(saved):
    rows = (
        track(1, UP)
        + track(2, UP, length=251.7)
        + track(3, UP, length="")
        + track(4, UP, length=300, kind=31)
    )
    rows += track(5, UP, length=20) + track(6, UP, length="")
    register = saved("IMO,MMSI,DWT,GT\n9000001,,65000,\n,6,,25000\n", "register.csv")
    traffic = from_ais([saved(as_text(rows))], GATE, Options(register=register, min_dwt="1000 t"))
    assert traffic.crossings == 6
    assert [row.DWT for row in traffic.classes] == approx([114863, 65000, 25000 * 1.623], rel=2e-3)
    assert traffic.transits_aside == {"too_small": 1, "tow": 1, "unknown_size": 1}
    assert set(traffic.unsized) == {"3", "4"}
    assert "Warning: DWT is estimated from length for 1 transits" in traffic.to_csv().decode()


def test_the_command_writes_a_table_whose_speeds_and_lanes_reach_the_rules(saved, tmp_path, incheon_with):
    path, table = (
        saved(as_text(track(1, UP, step=83, speed=7, east=150) + track(2, DOWN, step=65, speed=9))),
        tmp_path / "t.csv",
    )
    outcome = run("traffic", path, f"--gate={GATE}", "-o", table, "--json")
    assert (outcome.status, outcome.err, json.loads(outcome.out)["crossings"]) == (0, "", 2)
    assert incheon_with(table.read_bytes()).value("V_class", vessel="40k-60k").m_as("knot") == approx(8)

    run(
        "traffic",
        path,
        "--gate",
        GATE,
        "-o",
        table,
        "--lanes=Inbound,Outbound",
        "--period=1 yr",
        "--station=0 m",
    )
    assert "track_station 1726.9 m" in table.read_text()
    results = incheon_with(table.read_bytes())
    for lane, transits in (("Inbound", 1), ("Outbound", 0)):
        assert results.value("N", lane=lane, vessel="40k-60k Inbound").m_as("1/year") == approx(transits)


def test_a_table_without_transits_is_refused_by_the_model(saved, incheon_with):
    traffic = from_ais([saved(as_text(track(1, [-900, -600])))], GATE)
    assert traffic.crossings == 0
    with pytest.raises(InputError):
        incheon_with(traffic.to_csv())


def test_a_gate_drawn_either_way_or_over_the_date_line(saved):
    path = saved(as_text(track(1, UP, east=300)))
    north, _ = from_ais([path], "45,-69.98,45,-70.02").directions
    assert (north.crossings, north.track_station) == approx((1, -300), abs=0.2)
    path = saved(
        "id;when;lat;lon;speed [km/h]\n7;2023-01-01 0:00;0,001;179,995;18,52\n"
        "7;2023-01-01 0:04;0,001;-179,995;18,52"
    )
    east, _ = from_ais(
        [path], "-0.01,180,0.01,-180", Options(columns={"MMSI": "id", "time": "when"})
    ).directions
    assert (east.name, east.crossings) == ("eastbound", 1)
    assert Gate.parse(GATE).length == approx(0.04 * EAST, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", [], "is empty"),
        (OLD, [], "no reports"),
        ("ship,GT\nA,5\n", [], '--column "MMSI=HEADING"'),
        (
            "mmsi,time,lat,lon\n1,2/1/2023 0:00,45,-70\n",
            [],
            "ais.csv:2: most rows have no readable MMSI or time",
        ),
        ("mmsi,time,lat,lon\n1,2023-01-02 0:00,4500.1,-7000\n", [], "decimal degrees"),
        ("mmsi,time,lat,lon,sog [kg]\n", [], "no usable unit"),
        ("Rar!\x1a\x07", [], "unpack"),
        ("x" * 200_000, [], "a line is over"),
        (OLD, ["--gate=45,-70,45"], "LAT,LON,LAT,LON"),
        (OLD, ["--gate=126.5,37.4,126.6,37.4"], "latitude first"),
        (OLD, ["--gate=nan,1,1,1"], "latitude first"),
        (OLD, ["--gate=45,-70,45,70"], "west and south negative"),
        (OLD, ["--lanes", "=1+1,B"], "start each with a letter"),
        (OLD, ["--max-gap", "30"], "has no unit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_input_is_named_and_nothing_is_written(saved, tmp_path, text, options, message):
    outcome = run("traffic", saved(text), f"--gate={GATE}", *options, "-o", tmp_path / "out.csv")
    assert (outcome.status, message in outcome.err) == (2, True), outcome.err
    assert not (tmp_path / "out.csv").exists()


def test_too_many_reports_are_refused(saved, monkeypatch):
    monkeypatch.setattr(reports, "GROUP_REPORTS", 5)
    assert "shorter period" in run("traffic", saved(as_text(track(1, UP))), f"--gate={GATE}").err


def test_without_duckdb_the_command_says_what_to_install(saved, monkeypatch):
    monkeypatch.setitem(sys.modules, "duckdb", None)
    outcome = run("traffic", saved(OLD), f"--gate={GATE}")
    assert (outcome.status, 'pip install ".[ais]"' in outcome.err) == (2, True)


def test_duckdb_is_shut_in_its_scratch_folder(saved, tmp_path):
    (tmp_path / "scratch").mkdir()
    with database(tmp_path / "scratch") as connection:
        for name in ("autoinstall_known_extensions", "autoload_known_extensions", "enable_external_access"):
            assert connection.execute("SELECT current_setting(?)", [name]).fetchall() == [(False,)]
        with pytest.raises(duckdb.PermissionException):
            connection.execute("FROM read_csv(?)", [str(saved(OLD))])


def test_ctrl_c_leaves_the_old_table_and_no_scratch_files(saved, tmp_path, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    path, table = saved(as_text(track(1, UP))), saved("old", "t.csv")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(reports, "_follow_tracks", interrupted)
    assert run("traffic", path, f"--gate={GATE}", "-o", table).status == 130
    assert (table.read_text(), set(tmp_path.iterdir())) == ("old", {path, table})


@given(
    st.lists(st.tuples(st.integers(1, 3), st.sampled_from([-700, -400, 400, 700])), max_size=40), st.randoms()
)
def test_order_and_repeats_never_change_the_count(moves, shuffler):
    rows = [(mmsi, 60 * number, 0, across, 10) for number, (mmsi, across) in enumerate(moves)]
    sides = [[across > 0 for other, across in moves if other == mmsi] for mmsi in (1, 2, 3)]
    rows += rows[::3]
    shuffler.shuffle(rows)
    counted = count_crossings(np.array(rows, REPORT), Counting(500, 3600, 250))
    assert len(counted.crossings) == sum(a != b for each in sides for a, b in pairwise(each))


@given(st.permutations([(1, 0, 0, -400, 9), (1, 60, 0, 400, 9), (1, 60, 90, 300, 9), (1, 60, 0, 400, 9)]))
def test_rival_reports_in_one_second_are_settled_the_same_way_in_any_order(rows):
    counted = count_crossings(np.array(rows, REPORT), Counting(500, 3600, 250))
    assert counted.crossings["along"] == approx([90 * 4 / 7])


@pytest.mark.skipif(not DATA.is_dir(), reason="the public AIS extracts are not beside this checkout")
class TestPublicExtracts:
    @pytest.mark.parametrize(("name", "rows"), [("denmark-2018", 138), ("noaa-2023", 1000)])
    def test_every_row_of_a_snapshot_is_read(self, name, rows):
        traffic = from_ais([DATA / f"ais-{name}.csv"], "55.33,10.96,55.35,11.1")
        assert (traffic.sources[0].rows, traffic.crossings) == (rows, 0)
        assert not {"malformed", "unreadable"} & traffic.rows_aside.keys()

    @pytest.mark.parametrize(
        "ends", [(40.6025, -74.056, 40.6105, -74.034), (40.708, -73.9995, 40.704, -73.994)]
    )
    def test_new_york_agrees_with_shapely(self, ends):
        line = pytest.importorskip("shapely").LineString
        tracks = defaultdict(set)
        for row in csv.DictReader((DATA / "ais-new-york-2020.csv").read_text().splitlines()):
            tracks[row["MMSI"]].add((row["BaseDateTime"], float(row["LAT"]), float(row["LON"])))
        gate = line([ends[:2], ends[2:]])
        steps = [(a[1:], b[1:]) for each in tracks.values() for a, b in pairwise(sorted(each))]
        expected = sum(gate.intersects(line(step)) for step in steps)
        assert from_ais([DATA / "ais-new-york-2020.csv"], ",".join(map(str, ends))).crossings == expected > 10
