"""Expected sizes are from the units' definitions: 0.3048 m, 0.45359237 kg, 9.80665 m/s², 1852 m."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.formula.reading.parsing import parse
from codecheck.formula.syntax import FormulaError
from codecheck.units.quantities import parse_amount
from codecheck.units.symbols import parse_unit, recased

FOOT, POUND_FORCE, YEAR = 0.3048, 0.45359237 * 9.80665, 365.25 * 86400


@pytest.mark.parametrize(
    ("text", "size", "kind"),
    [
        ("94080kN", 94.08e6, "N"),
        ("94,080 KN", 94.08e6, "N"),
        ("10 kts", 18520 / 3600, "m/s"),
        ("10 노트", 18520 / 3600, "m/s"),
        ("21°", math.radians(21), "deg"),
        ("21° 30′", math.radians(21.5), "deg"),
        ("10.3 kN/m3", 10300, "N/m^3"),
        ("10.3 kN/㎥", 10300, "N/m^3"),
        ("10.3 kN/m³", 10300, "N/m^3"),
        ("5 tonf", 5 * 9806.65, "N"),
        ("240 kgf/cm2", 240 * 98066.5, "Pa"),
        ("40 ㎫", 40e6, "Pa"),
        ("5 kNm", 5000, "N*m"),
        ("5 kN·m", 5000, "N*m"),
        ("5 kNㆍm", 5000, "N*m"),
        ("2 kip-ft", 2000 * POUND_FORCE * FOOT, "N*m"),
        ("150 pcf", 150 * POUND_FORCE / FOOT**3, "N/m^3"),
        ("5 ft 6 in", 5.5 * FOOT, "m"),
        ("-5'-6\"", -5.5 * FOOT, "m"),
        ("1:100", 0.01, ""),
        ("32.5%", 0.325, ""),
        ("−４００ｍ", -400, "m"),
        ("1e-4 /yr", 1e-4 / YEAR, "1/s"),
        ("12 ships per year", 12 / YEAR, "1/s"),
        ("12 척/년", 12 / YEAR, "1/s"),
        ("5,000톤", 5e6, "kg"),
        ("154 gal", 1.54, "m/s^2"),
        ("12 억원", 1.2e9, "KRW"),
        ("1.2 million USD", 1.2e6, "USD"),
    ],
)
def test_quantity_as_typed(text, size, kind):
    assert parse_amount(text, parse_unit(kind)).si == pytest.approx(size, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "hint"),
    [
        ("94 mN", "kN", 'write "MN"'),
        ("40 mPa", "MPa", 'write "MPa"'),
        ("5 ton", "t", "long_ton"),
        ("5 mt", "t", "ambiguous"),
        ("5 nm", "m", "nautical miles"),
        ("5000 DWT", "t", 'write "t"'),
        ("5 t", "kN", "tonf"),
        ("2.3 t/m3", "kN/m^3", "tonf"),
        ("10 kn", "kN", "is a speed"),
        ("21", "deg", 'such as "21 deg"'),
        ("21° 75'", "deg", "60 or more"),
        ("1,5 m", "m", "decimal comma"),
        ("1 500 mm", "m", "not one number"),
        ("10-12 m", "m", "not one number"),
        ("1 1/2 in", "m", "fraction"),
        ("1.2.3 m", "m", "not one number"),
        ("9**9**9 m", "m", "not one number"),
        ("10 kN/m*m", "kN", "brackets"),
        ("nan m", "m", "does not start with a number"),
        ("1e999 m", "m", "too large"),
        ("3 metrs", "m", "did you mean"),
    ],
)
def test_slip_is_refused_with_a_hint(text, kind, hint):
    with pytest.raises(ValueError, match=hint):
        parse_amount(text, parse_unit(kind))


@pytest.mark.parametrize(
    ("heading", "kind", "read"),
    [("KN", "m/s", "kn"), ("KN", "N", "KN"), ("KN*M", "N*m", "kN*m"), ("mn", "N", "mn"), ("T", "N", "T")],
)
def test_a_heading_in_one_case_is_read_by_its_dimension(heading, kind, read):
    assert recased(heading, parse_unit(kind).dimension) == read


PIECES = [
    *"0159.,-+:/*^() '\"°%e",
    "kN",
    "m",
    "ft",
    "in",
    "㎥",
    "²",
    "억",
    "원",
    "per",
    "**",
    "if",
    "x",
    "max(",
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20)


@settings(max_examples=500, derandomize=True, deadline=None)
@given(st.sampled_from(["", "1", "2.5 "]), TEXTS)
def test_any_text_is_a_finite_quantity_or_refused(start, text):
    try:
        amount = parse_amount(start + text)
    except ValueError as error:
        assert type(error) is ValueError
        assert '"' in str(error)
    else:
        assert math.isfinite(amount.si)
        assert amount.quantity().magnitude == amount.magnitude


@settings(max_examples=400, derandomize=True, deadline=None)
@given(TEXTS)
def test_any_text_is_a_formula_or_refused(text):
    try:
        formula = parse(text)
    except FormulaError as error:
        assert str(error)
    else:
        assert formula == parse(f" {text} ")
