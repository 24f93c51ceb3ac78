import csv
import hashlib
import io
import json
import math
import random
from datetime import datetime, timedelta
from itertools import pairwise
from xml.etree import ElementTree

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import EXAMPLES, run

from codecheck import InputError
from codecheck.importers.traffic.dates import parse_date
from codecheck.importers.traffic.intervals import Intervals
from codecheck.importers.traffic.published import published
from codecheck.importers.traffic.results import inert
from codecheck.traffic import Options, from_port_calls

# Bae and Lee's Table 2: bounds in thousands of DWT, mean DWT, calls, LOA and beam.
TABLE_2 = [
    (300, 350, 327844, 5, 340.5, 56.7),
    (250, 300, 257411, 17, 317.5, 52.8),
    (200, 250, 213518, 46, 300.9, 50.0),
    (150, 200, 178088, 149, 285.6, 47.4),
    (100, 150, 114863, 258, 251.7, 41.7),
    (80, 100, 88840, 230, 233.7, 38.6),
    (60, 80, 67357, 378, 215.8, 35.6),
    (40, 60, 45966, 857, 193.3, 31.8),
    (20, 40, 26800, 1568, 165.5, 27.2),
    (0, 20, 3047, 17869, 88.5, 14.3),
]
# Its Table 1: the lowest GT of each band, and the factor.
TABLE_1 = [
    (140000, 2.000), (110000, 1.887), (80000, 1.852), (60000, 1.818), (40000, 1.818),
    (30000, 1.695), (20000, 1.623), (10000, 1.524), (0, 1.333),
]  # fmt: skip
YEAR = Options(period="1 yr")


def gross_tonnage(deadweight):
    """None where the factor's steps skip this deadweight."""
    highs = [math.inf] + [low for low, _ in TABLE_1]
    fitting = [
        deadweight / f for (low, f), high in zip(TABLE_1, highs, strict=False) if low <= deadweight / f < high
    ]
    return fitting[0] if fitting else None


def incheon_tonnages():
    """Pairs either side of each class's mean, as far out as the class allows."""
    for low, high, mean, calls, _, _ in TABLE_2:
        room = min(mean - 1000 * low, 1000 * high - mean)
        pairs = [[gross_tonnage(mean + side * room * k / 10) for side in (-1, 1)] for k in range(1, 10)]
        pairs = [pair for pair in pairs if all(pair)]
        for number in range(calls // 2):
            yield from pairs[number % len(pairs)]
        if calls % 2:
            yield gross_tonnage(mean)


@pytest.fixture(scope="module")
def incheon_calls(tmp_path_factory):
    tonnages = list(incheon_tonnages())
    random.Random(1).shuffle(tonnages)
    days = [f"{datetime(2010, 1, 1) + timedelta(day):%Y-%m-%d}" for day in range(365)]
    path = tmp_path_factory.mktemp("calls") / "calls.csv"
    rows = "".join(f"{tonnage:.2f},{days[number % 365]}\n" for number, tonnage in enumerate(tonnages))
    path.write_text("총톤수,입항일시\n" + rows, encoding="cp949")
    return path


@pytest.fixture
def listed(tmp_path):
    def write(text, name="calls.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_calls_generated_from_incheon_come_back_as_table_2(incheon_calls, incheon_with):
    traffic = from_port_calls([incheon_calls])
    assert traffic.years == 1
    assert [row.name for row in traffic.classes][::9] == ["300k-350k", "under 20k"]
    for row, (_, _, mean, calls, length, beam) in zip(traffic.classes, TABLE_2, strict=True):
        assert (round(row.DWT), row.transits) == (mean, calls)
        assert (row.LOA, row.beam) == approx((length, beam), rel=2e-3)
    assert incheon_with(traffic.to_csv()).value("H_required", pier="W1").m_as("MN") == approx(
        215.29, rel=2e-3
    )


@pytest.mark.parametrize(
    ("width", "required", "frequency"), [("10000", 215.11, 6.854e-4), ("20000", 214.99, 6.878e-4)]
)
def test_class_width_hardly_matters_as_in_table_10(incheon_calls, incheon_with, width, required, frequency):
    traffic = from_port_calls([incheon_calls], Options(classes=width, period="1 yr"))
    results = incheon_with(traffic.to_csv())
    assert len(traffic.classes) > len(TABLE_2)
    assert results.value("H_required", pier="W1").m_as("MN") == approx(required, rel=0.005)
    assert results.value("AF_pier", pier="W1").m_as("1/year") == approx(frequency, rel=0.02)


def test_every_factor_of_table_1_holds_from_its_lower_bound():
    for (low, factor), (_, below) in pairwise(TABLE_1):
        assert published().deadweight.of(low) == approx(low * factor)
        assert published().deadweight.of(low - 1) == approx((low - 1) * below)


@pytest.mark.parametrize(
    ("classes", "deadweight", "bounds"),
    [
        ("aashto", 19999, (0, 20000)),
        ("aashto", 20000, (20000, 40000)),
        ("aashto", 99999, (80000, 100000)),
        ("aashto", 410000, (400000, 450000)),
        ("5000", 12000, (10000, 15000)),
        ("1000,5000", 4000, (1000, 5000)),
        ("1000,5000", 90000, (5000, math.inf)),
    ],
)
def test_intervals(classes, deadweight, bounds):
    assert Intervals.parse(classes).around(deadweight) == bounds


def test_a_port_mis_workbook_joined_to_its_register(tmp_path, listed):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet["A1"] = "선박입출항현황"
    sheet["A12"] = "조회기간"
    sheet.append(
        [
            "호출부호",
            "선명",
            "입항횟수",
            "입항횟수",
            "구분",
            "입출",
            "총톤수",
            "국제톤수",
            "입항일시",
            "출항일시",
        ]
    )
    came, left = datetime(2009, 12, 30, 8, 30), datetime(2010, 1, 2, 9, 15)
    sheet.append(["D7AA", "가", 2009, 9, "최종", "출항", "25,000", 1, came, left])
    for declaration in ("최초", "변경", "최종", "최종"):
        sheet.append(["D7BB", "나", 2010, 1, declaration, "입항", 5000, 1, datetime(2010, 1, 11, 7, 5)])
    sheet.append(["D7CC", "다", 2010, 1, "최종", "입항", None, None, datetime(2010, 1, 5, 7, 5)])
    sheet.append(["합계", None, None, None, None, None, 45000])
    book.save(tmp_path / "mis.xlsx")
    register = listed("호출부호,재화중량톤수,전장(m),선폭(m)\nd7bb,7000,110,18\n", "register.csv")

    traffic = from_port_calls([tmp_path / "mis.xlsx"], Options(register=register))
    assert traffic.rows_aside == {"duplicate": 1, "not_final": 2, "total": 1}
    assert (traffic.crossings, traffic.transits_aside) == (3, {"unknown_size": 1})
    assert traffic.years == approx(10 / 365)
    large, small = traffic.classes
    assert (large.DWT, large.transits) == approx((25000 * 1.623, 36.5))
    assert (small.DWT, small.LOA, small.beam) == (7000, 110, 18)
    assert traffic.unsized[0].endswith(":19")


def test_regression_counts_each_vessel_once_and_is_plotted(listed, tmp_path):
    rows = [f"S{n},{w},{7 * w**0.3:.4f},{w**0.32:.4f}" for n in range(12) for w in [1000 * (n + 1) ** 2]]
    once = listed("name,DWT,LOA,beam\n" + "\n".join(rows))
    options = ("--period", "1 yr", "--dimensions", "regression", "--classes", "200000", "--json")
    (row,) = json.loads(run("traffic", once, *options, "--plot", tmp_path / "fit.svg").out)["classes"]
    assert (row["LOA"], row["beam"]) == approx((7 * row["DWT"] ** 0.3, row["DWT"] ** 0.32))
    assert "LOA = 7 DWT^0.3" in "".join(ElementTree.parse(tmp_path / "fit.svg").getroot().itertext())
    ferry = listed("name,DWT,LOA,beam\n" + "\n".join(rows + ["Ferry,2000,90,15"] * 50))
    assert "13 vessels" in run("traffic", ferry, *options).out


@pytest.mark.parametrize(
    "text",
    [
        "DWT,LOA,calls\n30000,152.4,3\n",
        "Calls;LOA [FT];DWT (t)\n3;500;30000\n",
        "DWT,LOA,calls\nt,ft,\n30000,500,3\n",
        'Port of X\n\nDWT,LOA,calls\n"30,000 DWT",152.4 m,3\nTotal,,3\n',
        "DWT;LOA;calls\n30.000;152,4;3\n",
    ],
)
def test_lists_as_people_keep_them(listed, text):
    (row,) = from_port_calls([listed(text)], Options(period="2 yr"), transits_per_call=2).classes
    assert (row.DWT, row.LOA, row.transits) == approx((30000, 152.4, 3))


def test_own_headings_and_a_ship_named_total(listed):
    path = listed("Boat,Tons,In\nTotal,1000,2012-02-28\nTotal,1000,2012-03-01\n")
    traffic = from_port_calls([path], Options(columns={"gt": "Tons", "arrival": "in"}))
    assert traffic.classes[0].transits == approx(2 / (3 / 366))


def test_a_mistyped_year_does_not_thin_the_traffic(listed):
    traffic = from_port_calls([listed("GT,date\n900,2010-01-01\n900,2010-01-09\n900,2001-01-05\n")])
    assert traffic.years == approx(10 / 365)
    assert any("left out of the period" in warning.en for warning in traffic.warnings)


def daily(listed, tonnes, first, last):
    """Write a list with a call on each day of these years."""
    start = datetime(first, 1, 1)
    days = (start + timedelta(day) for day in range((datetime(last + 1, 1, 1) - start).days))
    rows = "".join(f"{tonnes},S,{day:%Y-%m-%d} 08:30\n" for day in days)
    return listed(f"DWT,ship,date\n{rows}", f"{tonnes}-{first}-{last}.csv")


def test_a_short_list_is_continued_through_the_period_of_a_longer_one(listed):
    files = [daily(listed, 50000, 2023, 2023), daily(listed, 5000, 2021, 2023)]
    traffic = from_port_calls(files)
    (unlisted,) = traffic.unconfirmed
    assert (unlisted.DWT, unlisted.unconfirmed) == (50000, "unlisted")
    assert traffic.classes[0].transits + unlisted.transits == approx(365, rel=0.01)
    assert not from_port_calls(files, Options(period="3 yr")).unconfirmed


@pytest.mark.parametrize(
    "lists",
    [
        [(5000, 2021, 2021), (5000, 2022, 2023)],
        [(5000, 2021, 2022), (5000, 2022, 2023)],
        [(5000, 2021, 2021), (5000, 2022, 2022), (50000, 2021, 2022)],
    ],
)
def test_lists_that_make_one_record_leave_nothing_unlisted(listed, lists):
    traffic = from_port_calls([daily(listed, *each) for each in lists])
    assert ({row.transits for row in traffic.classes}, traffic.unconfirmed) == ({365}, ())


def test_calls_pooled_with_movements_pass_twice(listed):
    calls = listed("DWT,calls\n50000,30\n")
    inward, outward = (listed(f"DWT,calls,movement\n5000,7,{way}\n", f"{way}.csv") for way in ("in", "out"))
    traffic = from_port_calls([calls, inward, outward], YEAR)
    assert ([row.transits for row in traffic.classes], traffic.unconfirmed) == ([60, 14], ())


def test_sailings_are_counted_and_other_columns_are_named(listed):
    traffic = from_port_calls([listed("DWT,No. of sailings,Berth\n8000,6,North\n")], YEAR)
    assert traffic.crossings == 6
    assert "Columns of calls.csv that are not read: Berth." in traffic.to_json()["method"]


@pytest.mark.parametrize(
    ("kind", "towing"), [("Tug with barge", True), ("견인용예선", True), ("Tanker", False)]
)
@pytest.mark.parametrize("least", [None, "1000"])
def test_tugs_among_the_calls_bring_tows(listed, kind, towing, least):
    path = listed(f"DWT,ship type\n200,{kind}\n3000,Cargo\n9000,Cargo\n")
    (row,) = from_port_calls([path], Options(period="1 yr", min_dwt=least)).classes
    assert (row.towing, any(part.towing for part in row.parts)) == (towing, towing)


def test_a_register_does_not_match_a_namesake(listed):
    register = listed("name,IMO,DWT\nAurora,9000001,90000\nBoreas,,50000\n", "register.csv")
    calls = listed("name,IMO,GT\nAurora,9000002,3000\nBOREAS,9000003,3000\n")
    traffic = from_port_calls([calls], Options(period="1 yr", register=register))
    assert [row.DWT for row in traffic.classes] == approx([50000, 3999])


def test_small_vessels_that_hide_a_large_one_are_pointed_out(listed):
    path = listed("DWT,calls\n100,99\n19000,1\n")
    assert "holds a vessel of 19000 DWT" in from_port_calls([path], YEAR).to_csv().decode()
    trimmed = from_port_calls([path], Options(period="1 yr", min_dwt="1000"))
    assert (trimmed.crossings, trimmed.classes[0].DWT, trimmed.transits_aside) == (
        100,
        19000,
        {"too_small": 99},
    )


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("GT\n5000\n", [], "--period"),
        ("GT,date,calls\n5000,2010-01-01,40\n", [], "--period"),
        ("GT,date\n5000,01/02/2010\n", [], "cell B2"),
        ("GT,date\n5000,2010-02-30\n", [], "not a date"),
        ("GT,date\n-5,2010-02-03\n", [], "cell A2"),
        ("DWT,date\n50000000,2010-02-03\n", [], "between 0 and 700,000 t"),
        ('GT,date\n"5,000",2010-02-03\n', [], "--decimal"),
        ("date,GT\n2010-02-03,5,000\n", [], "calls.csv:2"),
        ("GT,GT\n1,2\n", [], "both give GT"),
        ("ship,tons\nA,5\n", [], "--column"),
        ("ship,tons\nA,5\n", ["--column", "GT=tones"], 'did you mean "tons"'),
        ("GT,date\n,2010-02-03\n", [], "no listed vessel has a usable size"),
        ("MMSI,time,lat,lon\n1,2,3,4\n", [], "--gate"),
        ("GT\n5000\n", ["--period", "1"], "has no unit"),
        ("GT\n5000\n", ["--classes", "20,000"], "thousands separators"),
        ("GT\n5000\n", ["--classes", "500,100"], "must rise"),
        ("GT\n5000\n", ["--period", "1 yr", "--dimensions", "regression"], "a regression needs"),
        ("GT\n5000\n", ["--lanes", "A,B"], "--gate"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(listed, tmp_path, text, options, message):
    outcome = run("traffic", listed(text), *options, "-o", tmp_path / "out.csv")
    assert (outcome.status, message in outcome.err) == (2, True), outcome.err
    assert not (tmp_path / "out.csv").exists()


def test_conflicts_between_files(listed):
    calls = listed("call sign,GT\nD7AA,5000\n")
    register = listed("call sign,DWT\nD7AA,7000\nD7AA,9000\n", "register.csv")
    with pytest.raises(InputError, match=r"register\.csv:3.*other sizes on line 2"):
        from_port_calls([calls], Options(period="1 yr", register=register))
    with pytest.raises(InputError, match="same as an earlier file"):
        from_port_calls([calls, calls], YEAR)
    assert "also an input" in run("traffic", calls, "--period", "1 yr", "-o", calls).err
    assert "not a .csv" in run("traffic", calls, "--period", "1 yr", "-o", calls.with_suffix(".pdf")).err


def test_the_record_gives_the_hash_and_starts_no_formula(listed):
    path = listed("GT\n5000\n", "인천,=1+1; @SUM(1).csv")
    data = from_port_calls([path], YEAR).to_csv("ko")
    text = data.decode("utf-8")
    assert text.startswith("\ufeff# ") and "원자료" in text
    assert hashlib.sha256(path.read_bytes()).hexdigest() in text
    for delimiter in ",;":
        cells = [cell.strip() for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)


def test_the_example_table_is_what_its_calls_give():
    folder = EXAMPLES / "port-calls"
    written = from_port_calls([folder / "port-calls.csv"]).to_csv()
    assert written.splitlines()[1:] == (folder / "traffic.csv").read_bytes().splitlines()[1:]


@given(st.text(',;\t\n\r"=+-@ a\u2028'), st.sampled_from(",;\t"))
def test_any_name_stays_text_on_one_line(text, delimiter):
    (row,) = csv.reader(f"# {inert(text)}".splitlines(), delimiter=delimiter)
    assert not any(cell.strip().startswith(("=", "+", "-", "@")) for cell in row)


@given(
    st.datetimes(datetime(1990, 1, 1), datetime(2060, 1, 1)),
    st.sampled_from(
        [
            "%Y-%m-%dT%H:%M",
            "%Y. %m. %d. %H:%M",
            "%Y%m%d%H%M",
            "%d/%m/%Y %I:%M %p",
            "%d-%b-%y %H:%M",
            "%Y년 %m월 %d일 %H시 %M분",
        ]
    ),
)
def test_dates_read_back(moment, form):
    assert parse_date(moment.strftime(form), True) == moment.replace(second=0, microsecond=0)


@given(st.lists(st.lists(st.text('0123456789.,-e/ t"', max_size=10), min_size=4, max_size=4), max_size=3))
def test_any_list_gives_a_table_or_an_input_error(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "any.tsv"
    path.write_text("GT\tDWT\tLOA\tdate\n5000\t\t\t2010-01-01\n" + "\n".join(map("\t".join, rows)))
    try:
        traffic = from_port_calls([path])
    except InputError as error:
        assert error.problems[0].location
    else:
        assert all(float(cell) > 0 for row in traffic.cells()[1:] for cell in row[1:5])
