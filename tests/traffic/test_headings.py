"""Whatever a heading says beside its name is applied or refused."""

import json

import pytest
from pytest import approx
from support import HEADER, run

from codecheck import InputError
from codecheck.core.files import Files
from codecheck.importers.traffic.ais.layouts import layout_of
from codecheck.model.loading import load_model
from codecheck.traffic import Options, from_port_calls

WEEKS = 365.25 / 7


@pytest.fixture
def tabulated(tmp_path):
    def tabulated(text, period="2 yr", **options):
        (tmp_path / "calls.csv").write_text(text, encoding="utf-8")
        return from_port_calls([tmp_path / "calls.csv"], Options(period=period, **options))

    return tabulated


@pytest.mark.parametrize(
    ("heading", "yearly"),
    [
        ("Calls", 3),  # 6 in two years
        ("척수(척)", 3),
        ("Calls (per week)", 6 * WEEKS),
        ("Calls [1/day]", 6 * 365.25),
        ("Calls [1/yr]", 6),
        ("CALLS (MONTHLY)", 72),
        ("Calls per week", 6 * WEEKS),
        ("Weekly sailings", 6 * WEEKS),
        ("운항횟수(회/일)", 6 * 365.25),
        ("운항횟수(일)", 6 * 365.25),
        ("일평균 척수", 6 * 365.25),
        ("통항량(척/월)", 72),
        ("Calls (thousands)", 3000),
        ("Calls (x1000) [1/yr]", 6000),
        ("Calls ('000)", 3000),
        ("척수(천척/년)", 6000),
        ("Sailings (per day; each way)", 6 * 365.25),
    ],
)
def test_a_count_is_read_as_its_heading_says(tabulated, heading, yearly):
    assert tabulated(f"DWT,{heading}\n8000,6\n").classes[0].transits == approx(yearly)


@pytest.mark.parametrize(
    ("text", "tonnes"),
    [
        ("DWT (x1000)\n30\n", 30000),
        ("DWT (thousands) [t]\n30\n", 30000),
        ("DWT [1000 t]\n30\n", 30000),
        ("재화중량톤수(만톤)\n3\n", 30000),
        ("총톤수(천톤)\n25\n", 25000 * 1.623),
        ("총톤수,전장\n천톤,m\n25,200\n", 25000 * 1.623),
        ("총톤수(G/T)\n25000\n", 25000 * 1.623),
        ("Deadweight (DWT) [MT]\n30000\n", 30000),
        ("DWT,LOA\n1000 t,\n", 1000),
    ],
)
def test_a_tonnage_is_read_as_its_heading_says(tabulated, text, tonnes):
    assert approx(tonnes) == tabulated(text).classes[0].DWT


def test_a_named_column_keeps_what_its_heading_says(tabulated):
    columns = {"count": "Runs per week", "LOA": "Size_ft", "GT": "Tons x1000"}
    (row,) = tabulated("Tons x1000,Size_ft,Runs per week\n25,500,6\n", None, columns=columns).classes
    assert (row.DWT, row.LOA, row.transits) == approx((25000 * 1.623, 152.4, 6 * WEEKS))


@pytest.mark.parametrize("heading", ["Calls (each way)", "운항횟수(편도)", "운항횟수(왕복)"])
def test_calls_each_way_make_a_table_of_one_direction(tabulated, heading):
    traffic = tabulated(f"DWT,{heading}\n8000,6\n")
    assert any("count one direction" in line for line in traffic.to_json()["method"])
    model = HEADER + "waterway: {traffic: t.csv}"
    files = Files(None, {"m.yaml": model.encode(), "t.csv": traffic.to_csv()})
    assert load_model("m.yaml", files).description.waterway.traffic[0].one_way


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("DWT,Calls (per fortnight)\n8000,6\n", "B1.*not a known unit"),
        ("DWT,Calls (peak season)\n8000,6\n", "B1.*not a known unit"),
        ("DWT,Calls (average)\n8000,6\n", "B1.*not a known unit"),
        ("DWT,Calls (2023)\n8000,6\n", "B1.*not a known unit"),
        ("DWT,Calls (daily) [1/yr]\n8000,6\n", "keep one unit"),
        ("DWT,Calls (daily)\nt,1/yr\n8000,6\n", "keep one unit"),
        ("DWT,Calls [%]\n8000,6\n", "no unit of count"),
        ("GT (hundreds)\n80\n", "A1.*not a known unit"),
        ("GT [kg]\n80\n", "no unit of GT"),
        ("DWT (GT)\n8000\n", "measures volume|not a known unit"),
        ("DWT (x1000)\n30 kg\n", "A2.*plain number"),
        ("(단위: 천 톤)\n총톤수,척수\n25,6\n", "title gives a multiple"),
        ("DWT,month,Calls (monthly)\n8000,1,6\n8000,2,6\n", "several dates"),
        ("DWT,movement,Calls (each way)\n8000,in,6\n", "B2.*names its direction"),
        ("DWT,Frequency\n8000,6\n", '--column "count=Frequency"'),
        ("DWT,Anzahl\n8000,6\n", '--ignore "Anzahl"'),
        ("DWT,입항횟수\n8000,6\n", "each row would be one call"),
        ("DWT,date,Anzahl\n8000,2023-01-01,6\n8000,2023-02-01,9\n", "each row would be one call"),
        ("DWT,date,Movements\n8000,2023-01-12,6\n", "each row would be one call"),
    ],
)
def test_what_is_not_understood_is_refused(tabulated, text, message):
    with pytest.raises(InputError, match=message):
        tabulated(text)


@pytest.mark.parametrize(
    "text",
    [
        "No.,DWT,Draft,Air [m]\n1,8000,7,30\n2,8000,7,30\n3,8000,7,30\n",
        "DWT,date,Pilot\n" + "8000,2023-01-12,6\n" * 3,
        "DWT,ship,departure\n" + "8000,Ferry,08:30\n" * 3,
    ],
)
def test_rows_with_no_count_are_one_call_each(tabulated, text):
    assert tabulated(text).crossings == 3


def test_a_column_that_counts_nothing_can_be_ignored(tmp_path):
    (tmp_path / "calls.csv").write_text("DWT,Pilot\n8000,6\n")
    outcome = run("traffic", tmp_path / "calls.csv", "--period", "1 yr", "--ignore", "pilot", "--json")
    assert json.loads(outcome.out)["crossings"] == 1


@pytest.mark.parametrize(
    "kind", ["예부선", "ATB", "ITB", "부선", "Barge", "Tank barge", "바지선", "Pushed convoy"]
)
@pytest.mark.parametrize("heading", ["ship type", "Category"])
def test_barges_and_their_units_are_towing(tabulated, heading, kind):
    assert tabulated(f"DWT,{heading}\n300,{kind}\n").classes[0].towing


def test_a_register_tells_a_tug(tabulated, tmp_path):
    (tmp_path / "ships.csv").write_text("name,GT,type\nAjax,200,Tug\nBoreas,30000,Tanker\n")
    traffic = tabulated("name\nAjax\nBoreas\n", register=tmp_path / "ships.csv")
    assert [row.towing for row in traffic.classes] == [False, True]


@pytest.mark.parametrize(
    "heading",
    [
        "time,lat [rad],lon",
        "time,lat,lon (W)",
        "time (ms),lat,lon",
        "time,lat,lon,SOG (x10) [kn]",
        "time,lat,lon,length (x1000) [m]",
    ],
)
def test_ais_headings_are_understood_or_refused(heading):
    with pytest.raises(InputError, match=r"not understood|no usable unit"):
        layout_of(f"MMSI,{heading}\n".encode(), "ais.csv", {})


def test_ais_headings_may_describe_their_columns():
    heading = "MMSI,time (UTC),lat [deg],lon (°E),speed (SOG) [m/s],Size_ft\n"
    factors = layout_of(heading.encode(), "ais.csv", {"LOA": "Size_ft"}).factors
    assert factors == approx({"speed": 3600 / 1852, "LOA": 0.3048})
