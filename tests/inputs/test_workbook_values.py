"""A workbook's saved value is read only where it is up to date, and is a number and not a date."""

import io
import re
import struct
import zipfile

import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from support import check, write_model
from table_files import CELLS, EXPECTED, formatted, refusal, rows, xls, xlsx

from codecheck.core.errors import InputError
from codecheck.tables.formats.cell_formulas import Calculation, Formula, stale_cells
from codecheck.tables.formats.grids import read_grid

PENDING = [
    'calcId="124519" fullCalcOnLoad="1"',
    "fullCalcOnLoad='true'",
    'calcId="191029" calcMode="manual" calcCompleted="0"',
    'calcId="191029" calcMode="manual" calcOnSave="0"',
]
CALCULATED = [
    'calcId="191029"',
    'calcId="191029" calcMode="manual"',
    'calcId="191029" forceFullCalc="1"',
    'iterateCount="100" refMode="A1" iterate="false" iterateDelta="0.001"',  # LibreOffice
]


def rewritten(book, part, change):
    source, stream = zipfile.ZipFile(io.BytesIO(book)), io.BytesIO()
    with zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name).decode()) if part in name else source.read(name))
    return stream.getvalue()


def with_formulas(calculation, table=CELLS, **cells):
    """Each cell is given as the XML of its formula, and its saved value."""

    def change(xml):
        for place, (formula, value) in cells.items():
            element = formula if formula.startswith("<") else f"<f>{formula}</f>"
            xml = re.sub(f'<c r="{place}".*?</c>', f'<c r="{place}">{element}<v>{value}</v></c>', xml)
        return xml

    book = rewritten(xlsx(table), "sheet1.xml", change)
    return rewritten(book, "workbook.xml", lambda xml: re.sub("<calcPr.*?>", f"<calcPr {calculation}/>", xml))


@pytest.mark.parametrize("calculation", PENDING + CALCULATED)
def test_a_saved_value_that_is_not_its_formulas_is_refused(calculation):
    assert re.search("C3.*recalculate", refusal(with_formulas(calculation, C3=("600*20", 1200))))
    assert rows(with_formulas(calculation, C3=("60*20", 1200))) == EXPECTED


@pytest.mark.parametrize("formula", ["VLOOKUP(A3,Forecast!A:B,2,0)", "Forecast!B2", "ROUND(B3/2.54,-2)"])
def test_a_formula_that_cannot_be_confirmed_is_read_only_from_a_calculated_workbook(formula):
    for calculation in PENDING:
        assert re.search("C3.*recalculate", refusal(with_formulas(calculation, C3=(formula, 1200))))
    for calculation in CALCULATED:
        assert rows(with_formulas(calculation, C3=(formula, 1200))) == EXPECTED


def test_a_value_that_agrees_with_a_stale_one_is_stale():
    table = [[*line, extra] for line, extra in zip(CELLS, ("note", 1, 600), strict=True)]
    book = with_formulas(CALCULATED[0], table, C3=("2*E3", 1200), E3=("E2*6000", 600))
    assert re.search("C3.*recalculate", refusal(book))


def test_a_formula_filled_down_follows_its_rows():
    table = [[*line, extra] for line, extra in zip(CELLS, ("note", 1, 240), strict=True)]
    first, below = '<f t="shared" ref="C2:C3" si="0">5*E2/$E$2</f>', '<f t="shared" si="0"/>'
    assert rows(with_formulas(PENDING[0], table, C2=(first, 5), C3=(below, 1200))) == EXPECTED
    assert "C3" in refusal(with_formulas(PENDING[0], table, C2=(first, 5), C3=(below, 5)))


def test_precision_as_displayed_is_no_fault():
    assert rows(with_formulas('fullPrecision="0"', C3=("3601/3", 1200))) == EXPECTED


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", 4),
        ("2^3^2", 64),
        ("2^-1", 0.5),
        ("10-4-3", 3),
        ("A1*(1+5%)", 6.3),
        ("SUM(A1:A4,1)", 9),
        ("AVERAGE(A1:A4)", 4),
        ("MIN(A1,A3,A4)", 6),
        ("MAX(A2*4,A1)+A4", 8),
        ("1.5E+3/$A$2", 750),
    ],
)
def test_arithmetic_follows_excel(text, value):
    saved, formulas = {(0, 0): 6.0, (1, 0): 2.0, (2, 0): None}, {(9, 9): Formula(text, (9, 9))}
    assert not stale_cells(formulas, saved | {(9, 9): value}, Calculation(is_pending=True))
    assert stale_cells(formulas, saved | {(9, 9): value + 1}, Calculation())


@given(st.text('AB12:$()+-*/^%,.E SUM!"', max_size=12))
def test_any_formula_is_confirmed_or_refused(text):
    saved = {(0, 0): 3.0, (9, 9): 0.123456}
    assert stale_cells({(9, 9): Formula(text, (9, 9))}, saved, Calculation(is_pending=True)) == {(9, 9)}


def test_the_formulas_of_an_xls_must_have_been_calculated():
    def book(manual=False):
        def change(sheet):
            sheet.write(2, 2, xlwt.Formula("60*20"))
            sheet.calc_mode = 0 if manual else 1

        return xls(change=change)

    def calculated(data):
        return data.replace(struct.pack("<Q", 0xFFFF000000000003), struct.pack("<d", 1200))

    assert re.search("C3.*recalculate", refusal(book()))
    assert re.search("C3.*recalculate", refusal(calculated(book(manual=True))))
    assert rows(calculated(book())) == EXPECTED


BRIDGE = """
rules: [aashto-vessel-collision-si]
bridge:
  importance: critical
  risk_allocation: equal
  piers:
  - {name: P1, station: -200 m, width: 15 m, resistance: 90 MN}
  - {name: P2, station: 200 m, width: 15 m, resistance: 90 MN}
waterway:
  region: straight
  current: 1.5 knot
  cross_current: 0.3 knot
  traffic_density: average
  transit_speed: 10 knot
  minimum_speed: 1.5 knot
  lanes:
  - {name: Inbound, station: 60 m, width: 120 m, traffic_share: 50 %}
  - {name: Outbound, station: -60 m, width: 120 m, traffic_share: 50 %}
  traffic: t.xlsx
departures: [{value: x_edge, use: x_C, reason: The reference figure slows ships from their own lane's edge}]
"""


def test_a_bridge_does_not_pass_on_an_old_count_of_ships(tmp_path):
    table = [
        ["class", "type", "DWT [t]", "transits [1/yr]", "LOA [m]", "beam [m]"],
        ["30k-50k", "ship", 40000, 0, 200, 30],
        ["10k-30k", "ship", 20000, 400, 160, 24],
    ]

    def worst(formula, saved):
        (tmp_path / "t.xlsx").write_bytes(with_formulas(PENDING[0], table, D2=(formula, saved)))
        checks = check(write_model(tmp_path, BRIDGE)).checks
        return max(row.utilisation for row in checks if row.id.endswith("_risk") and row.utilisation)

    with pytest.raises(InputError, match="recalculate"):
        worst("600*20", 120)
    assert worst("600*20", 12000) == pytest.approx(19.3, abs=0.05)
    assert worst("6*20", 120) < 1


def built_in(number, value=0.0625):
    """A workbook whose C2 has a built-in format, of which only the number is saved."""
    book = xlsx([CELLS[0], ["large", 327844, value, 340.5], CELLS[2]], formatted("C2", "0.00"))
    return rewritten(book, "styles.xml", lambda xml: xml.replace('numFmtId="2"', f'numFmtId="{number}"'))


@pytest.mark.parametrize("number", [*range(27, 37), *range(50, 59), *range(71, 82)])
def test_a_built_in_date_or_time_of_any_locale_is_no_number(number):
    assert re.search("C2.*date or time 01:30:00", refusal(built_in(number)))
    book = xls(change=lambda sheet: sheet.write(1, 2, 0.0625, xlwt.easyxf("", "0.00")))
    # The record of the cell's style: its font, its format, and that it is a cell's.
    book, count = re.subn(rb"(\xe0\0\x14\0..)\x02\0", lambda m: m[1] + struct.pack("<H", number), book)
    assert count == 1
    assert re.search("C2.*date or time.*01:30:00", refusal(book))


def both_kinds(code):
    return (
        xlsx(change=formatted("C2", code)),
        xls(change=lambda sheet: sheet.write(1, 2, 5, xlwt.easyxf("", code))),
    )


@pytest.mark.parametrize(
    "code",
    [
        'h"시" mm"분"',
        '[$-411]ggge"年"',
        "[$-412]aaa",
        "bbbb",
        "[h]",
        "s.00",
        "ว/ด/ปปปป",
        "[$-F400]h:mm:ss AM/PM",
    ],
)
def test_a_written_date_format_of_any_locale_is_no_number(code):
    for book in both_kinds(code):
        assert re.search("C2.*date or time", refusal(book))


@pytest.mark.parametrize(
    "code", ["General", "0.00E+00", "#,##0_);[Red](#,##0)", "[DBNum1][$-412]General", "[Blue]0", "@", "0_ "]
)
def test_other_formats_leave_a_number(code):
    for book in both_kinds(code):
        assert rows(book) == EXPECTED


def test_a_korean_date_is_read_as_its_day():
    assert read_grid(built_in(31, 45292), "t.xlsx").rows[1].cells[2] == "2024-01-01"
