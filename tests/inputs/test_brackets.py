"""Whatever stands in the brackets of a model's table is applied, warned of or refused."""

import re

import pytest
from pytest import approx
from table_files import CLEAN, EXPECTED, load, refusal, remarks, rows, with_column


def headed(transits):
    return CLEAN.replace("transits [1/yr]", transits)


@pytest.mark.parametrize(
    ("heading", "options", "yearly"),
    [
        ("transits (x1000) [1/yr]", {}, 5000),
        ("transits (thousands)", {"units": {"transits": "1/yr"}}, 5000),
        ("통항량(천척/년)", {}, 5000),
        ("transits (daily)", {}, 5 * 365.25),
        ("척수(N) [1/yr]", {}, 5),
        ("척수(척)", {"units": {"transits": "1/yr"}}, 5),
        ("Weekly runs", {"columns": {"transits": "Weekly runs"}}, 5 * 365.25 / 7),
        ("transits (2030) [1/yr]", {"columns": {"transits": "transits (2030)"}}, 5),
    ],
)
def test_a_multiple_or_a_rate_is_applied(heading, options, yearly):
    assert rows(headed(heading), **options)[0][2] == approx(yearly)


def test_a_multiple_and_the_brackets_of_a_name_are_remarked_on():
    table = "class (DWT),DWT [천톤],transits [1/yr],LOA [m]\nlarge,327.844,5,340.5\n"
    assert rows(table, decimal="point") == EXPECTED[:1]
    assert remarks(table, decimal="point") == [
        'Column "class (DWT)" is read as class.',
        'The numbers under "DWT [천톤]" are multiplied by 1,000.',
    ]


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (headed("transits (daily)"), {"units": {"transits": "1/yr"}}, 'says "1/day"'),
        (headed("Daily"), {"columns": {"transits": "Daily"}, "units": {"transits": "1/yr"}}, 'says "1/day"'),
        (headed("transits (summer)"), {}, 'C1.*"summer" is not a known'),
        (headed("transits (summer)"), {"units": {"transits": "1/yr"}}, 'C1.*"summer" is not a known'),
        (headed("transits (January) [1/yr]"), {}, '"January" is not a known'),
        (headed("transits (k) [1/yr]"), {}, "C1"),
        (CLEAN.replace("[t]", "(K) [t]"), {}, "B1"),
        (CLEAN.replace("[t]", "(long tons) [t]"), {}, "B1"),
        (CLEAN.replace("[t]", "(LT) [t]"), {}, "B1"),
        (CLEAN.replace("[t]", "(t) [kN]"), {}, "keep one unit"),
        (headed("transits (per berth) [1/yr]"), {}, '"per berth" is not a known'),
        (CLEAN.replace("[t]", "(x500) [t]"), {}, '"x500" is not a known'),
        (headed("transits (daily) [1/yr]"), {}, "keep one unit"),
        ("class,transits (hundreds)\n,1/yr\na,5\n", {}, '"hundreds" is not a known'),
        (CLEAN.replace("[m]", "(ft) [m]"), {}, "keep one unit"),
        (CLEAN.replace("[t]", "[ton]"), {"units": {"DWT": "kg"}}, 'says "ton"'),
        ("class,DWT [1000 t],transits [1/yr]\na,30 t,5\n", {}, "B2.*plain number"),
        ("(단위: 천 척)\n" + CLEAN, {}, "title gives a multiple"),
    ],
)
def test_anything_else_is_refused(table, options, message):
    assert re.search(message, refusal(table, **options))


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        (CLEAN.replace("[m]", "(max) [m]"), {}, "max"),
        (CLEAN.replace("[t]", "(design) [t]"), {}, "design"),
        (CLEAN.replace("[t]", "(summer) [t]"), {}, "summer"),
        (headed("transits (2030) [1/yr]"), {}, "2030"),
        (headed("transits (forecast)"), {"units": {"transits": "1/yr"}}, "forecast"),
        (with_column("draft (h) [m]"), {}, "h"),
        (with_column("loading (outbound)", "loaded", "loaded"), {}, "outbound"),
    ],
)
def test_words_that_only_describe_a_column_are_warned_of(table, options, words):
    assert rows(table, **options) == EXPECTED
    ((_, warning),) = load(table, **options).table_warnings()
    assert f'"{words}" does not change' in warning.en


def test_the_model_says_which_ton_a_heading_means():
    assert rows(CLEAN.replace("[t]", "[ton]"), units={"DWT": "t"}) == EXPECTED


@pytest.mark.parametrize(
    "heading", ["transits (each way) [1/yr]", "통항량(편도, 척/년)", "transits (inbound) [1/yr]"]
)
def test_transits_each_way_are_of_one_direction(heading):
    assert all(each.one_way for each in load(headed(f'"{heading}"')).description.waterway.traffic)


def test_brackets_may_complete_a_name():
    first, _ = load(with_column("draft (ballast) [m]")).description.waterway.traffic
    assert (first.draft, first.ballast_draft.m_as("m")) == (None, 1)


def test_a_class_named_for_tugs_is_towing():
    tugs, units = load(CLEAN.replace("large", "예인선").replace("small", "ATB")).description.waterway.traffic
    assert (tugs.towing, tugs.may_be_tow, units.towing, units.may_be_tow) == (True, None, None, True)
