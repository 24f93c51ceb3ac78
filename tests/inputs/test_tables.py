"""Every way of saving one small table gives its rows, or an error that names the cell."""

import re

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from table_files import (
    CELLS,
    CLEAN,
    EXPECTED,
    KOREAN,
    formatted,
    load,
    refusal,
    remarks,
    rows,
    with_column,
    xls,
    xlsx,
)

from codecheck.core.errors import InputError
from codecheck.core.records import Record, fields_of
from codecheck.importers.readers import table_keys
from codecheck.importers.vocabulary import other_names
from codecheck.tables.formats.grids import read_grid
from codecheck.tables.headings import find_heading, folded, split_heading
from codecheck.tables.numerals import read_numbers
from codecheck.units.quantities import si

SAME = {
    "clean": CLEAN,
    "byte order mark": CLEAN.encode("utf-8-sig"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Korean in CP949": KOREAN.encode("cp949"),
    "Windows-1252": ("Trafic prévu à 2030\n" + CLEAN).encode("cp1252"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "doubled carriage returns": CLEAN.replace("\n", "\r\r\n"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "thousands points": CLEAN.replace(",", ";").replace(".", ",").replace("1200", "1.200"),
    "thousands commas": CLEAN.replace("327844", '"327,844"'),
    "thousands spaces": CLEAN.replace("327844", "327\xa0844"),
    "declared delimiter": "sep=;\n" + CLEAN.replace(",", ";"),
    "capitals": CLEAN.split("\n")[0].upper() + "\n" + CLEAN.split("\n", 1)[1],
    "reversed columns": "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.split("\n")),
    "trailing delimiters": CLEAN.replace("5\n", "5,\n"),
    "titles, blanks and a total": "Traffic, 2010\n\n" + CLEAN + ",,,\nTotal,,1205,\n\nSource: port\n",
    "Korean total": KOREAN + "합 계,,1205,\n※ 2010년 기준\n",
    "units in a second row": CLEAN.replace(" [t],transits [1/yr],LOA [m]", ",transits,LOA\n,(t),1/yr,m"),
    "units after the names": CLEAN.replace(" [t],transits [1/yr],LOA [m]", "_t,transits per year,LOA in m"),
    "units in the cells": CLEAN.replace(" [m]", "").replace(".5", ".5m").replace("82.25", "8225 cm"),
    "heading in two languages": KOREAN.split("\n")[0] + "\n" + CLEAN,
    "heading on each page": CLEAN.replace("small", CLEAN.split("\n")[0] + "\nsmall"),
    "heading after #": "# " + CLEAN,
    "a quote in a comment": '# "unclosed\n' + CLEAN,
    "xlsx": xlsx(),
    "xlsx with a merged title": xlsx([["Traffic"], [], *CELLS], lambda s: s.merge_cells("A1:D1")),
    "xlsx with an unsaved total": xlsx([*CELLS, ["Total", None, "=SUM(C2:C3)"]]),
    "xlsx with a sheet of notes": xlsx(change=lambda s: s.parent.create_sheet("Notes", 0).append(["Draft"])),
    "xls": xls(),
}


@pytest.mark.parametrize("name", SAME)
def test_resaved_table_gives_the_clean_rows(name):
    assert rows(SAME[name]) == EXPECTED


WHOLE = "class;DWT [t];transits [1/yr];LOA [m]\nlarge;327.844;5;340\n"
REFUSED = {
    "B2.*may be 327.844 or 327844": WHOLE,
    "B2.*may be 3.047 or 3047": 'class,DWT [t],transits [1/yr]\na,"3,047",5\n',
    "D3.*different decimal marks": CLEAN.replace(",", ";").replace("82.25", "82,25"),
    "csv:2.*5 cells and the heading has 4": CLEAN.replace("327844", "327,844"),
    "csv:3.*3 cells and the heading has 4": CLEAN.replace("3047,", ""),
    "csv:2.*6 cells": with_column("note", "", "").replace("327844", "327,844"),
    "B1.*has no unit": CLEAN.replace(" [t]", ""),
    'B1.*"ton" is ambiguous': CLEAN.replace("[t]", "[ton]"),
    "D1.*is a mass; LOA needs a length": CLEAN.replace("[m]", "[t]"),
    'C3.*"transits" is empty': CLEAN.replace("1200", ""),
    "D2.*does not start with a number": CLEAN.replace("340.5", "#REF!"),
    'no column is headed "transits"; correct "transit"': CLEAN.replace("transits", "transit"),
    'E1.*both give "LOA"': with_column("전장 [m]"),
    'E1.*did you mean "draft"': with_column("drfat [m]"),
    'E1.*did you mean "speed"': with_column("Vel. [kn]"),
    'E1.*did you mean "loading"': with_column("loading state", "loaded", "loaded"),
    "csv:4.*not the sum": CLEAN + "Total,,1300,\n",
    "csv:4.*looks like a summary": CLEAN + "All ships,,1205,\n",
    "csv:1.*above its heading": "tiny,10,1,5\n" + CLEAN,
    "B4.*this row has 1 cells": CLEAN + "fishing\n",
    "takes in the rows below": with_column("note", '"', '"'),
    "csv:2.*quotation mark is not closed": CLEAN.replace("large", '"large'),
    "no rows under its heading": CLEAN.split("\n")[0],
    "is empty": "",
    "web page": "<html><table></table></html>",
    "csv:3.*another encoding": CLEAN.replace("large", "대형 선박").encode().replace(b"small", b"sm\xe9ll"),
    "known encoding": CLEAN.replace("large", "Большой").encode("cp1251"),
    "damaged": xlsx()[:900],
    "C2.*no saved value": xlsx(change=lambda s: s.cell(2, 3, "=2+3")),
    "C2.*holds the error #N/A": xlsx(change=lambda s: s.cell(2, 3, "#N/A")),
    "C3.*merged number": xlsx(change=lambda s: s.merge_cells("C2:C3")),
    "D2.*merged with the cell to its left": xlsx(change=lambda s: s.merge_cells("C2:D2")),
    "C2.*Excel has made the date": xlsx(change=formatted("C2", "d-mmm")),
    "B2.*in thousands": xlsx(change=formatted("B2", "#,##0,")),
    "all have these headings": xlsx(change=lambda s: s.parent.copy_worksheet(s)),
    "A2.*Excel has made the date": xls(change=lambda s: s.write(1, 0, 46027, xlwt.easyxf("", "d-mmm"))),
    "C3.*a merged number": xls(change=lambda s: s.merge(1, 2, 2, 2)),
}


@pytest.mark.parametrize("message", REFUSED)
def test_doubtful_table_is_refused_at_its_cell(message):
    assert re.search(message, refusal(REFUSED[message]))


def test_the_model_settles_the_decimal_mark():
    assert rows(WHOLE, decimal="comma")[0][1] == 327844
    assert rows(WHOLE, decimal="point")[0][1] == 327.844
    assert "not a number with a decimal comma" in refusal(CLEAN, decimal="comma")


def test_a_korean_table_has_no_decimal_comma():
    assert rows(KOREAN.split("\n")[0] + '\n대형,"327,844",5,340\n')[0][1] == 327844


def test_columns_and_units_may_be_given():
    table = CLEAN.replace("DWT [t]", "Size [ton]").replace("LOA [m]", "LOA")
    assert rows(table, columns={"DWT": "size"}, units={"DWT": "t", "LOA": "m"}) == EXPECTED
    assert 'm.yaml:3: the heading "LOA [m]" says "m"' in refusal(CLEAN, units={"LOA": "ft"})
    assert 'did you mean "DWT"' in refusal(CLEAN, columns={"DTW": "Size"})
    assert 'did you mean "Size"' in refusal(table, columns={"DWT": "Sise"})
    assert 'did you mean "sheet"' in refusal(CLEAN, sheat="A")


def test_everything_set_aside_is_remarked():
    table = "# From 12,345 calls\nTraffic\n" + with_column("flag") + "Total,,1205,,\nNote: assumed\n"
    assert remarks(table) == [
        "From 12,345 calls",
        "Title on line 2: Traffic",
        "Note on line 7: Note: assumed",
        "Columns not read: flag.",
        "Line 6 is a total and is set aside: Total, 1205",
    ]
    assert remarks(CLEAN) == []
    assert remarks(with_column("drfat [m]"), ignore=["drfat"]) == ["Columns not read: drfat [m]."]
    assert "not as zero: E2." in remarks(with_column("draft [m]", "-"))[0]


def test_rows_are_chosen_only_on_request():
    table = with_column("year", "2010", "2020")
    assert rows(table, where={"Year": "2020"}) == EXPECTED[1:]
    assert remarks(table, where={"Year": "2020"}) == ['Only rows whose "Year" is 2020 are read: 1 of 2.']
    assert 'no row has "2030"' in refusal(table, where={"year": ["2010", "2030"]})
    assert "cell E3" in refusal(with_column("year", "2010", ""), where={"year": "2010"})


@pytest.mark.parametrize("name", ["Mean", "# b", "Note: tugs"])
def test_a_record_is_not_taken_for_a_summary_or_a_note(name):
    assert [row[0] for row in rows(f"{CLEAN}{name},500,7,40\n")] == ["large", "small", name]


@pytest.mark.parametrize(
    "book",
    [
        xlsx(change=lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)),
        xls(change=lambda sheet: setattr(sheet.row(2), "hidden", True)),
    ],
    ids=["xlsx", "xls"],
)
def test_hidden_rows_are_read_and_remarked(book):
    assert rows(book) == EXPECTED
    assert remarks(book) == ["Hidden rows are read like the others: 3."]


@pytest.mark.parametrize("heading", ["growth", "growth [%]"])
def test_a_percent_format_is_applied_once(heading):
    cells = [[*CELLS[0], heading], [*CELLS[1], 0.025]]
    for book in (
        xlsx(cells, formatted("E2", "0.0%")),
        xls(cells, lambda sheet: sheet.write(1, 4, 0.025, xlwt.easyxf("", "0.0%"))),
    ):
        assert load(book).description.waterway.traffic[0].growth == pytest.approx(0.025)


def test_a_unit_shown_by_the_format_counts():
    assert rows(xlsx(change=formatted("D2", '0.0" ft"')))[0][3] == pytest.approx(340.5 * 0.3048)


def test_merged_words_are_repeated_and_translated():
    cells = [[*CELLS[0], "선종"], [*CELLS[1], "바지선"], CELLS[2]]
    traffic = load(xlsx(cells, lambda sheet: sheet.merge_cells("E2:E3"))).description.waterway.traffic
    assert [vessel.type for vessel in traffic] == ["barge", "barge"]


def test_a_sheet_is_chosen_by_name():
    def second(sheet):
        other = sheet.parent.copy_worksheet(sheet)
        other.title, other["C2"] = "2030", 9

    assert rows(xlsx(change=second), sheet="2030")[0][2] == 9
    assert 'did you mean "2030"' in refusal(xlsx(change=second), sheet="203")


def test_a_row_may_hold_a_record():
    table = "name,column.shape,Column Diameter (mm)\nP1,Circle,2500\nP2,,\n"
    first, second = load(table, "bridge: {piers: %s}").description.bridge.piers
    assert (first.column.shape, si(first.column.diameter), second.column) == ("circle", 2.5, None)


def test_money_in_korean_multiples():
    model = load("교각,재건 비용(억원)\nP1,12.5\n", "bridge: {piers: %s}")
    assert (si(model.description.bridge.piers[0].replacement_cost), model.currency) == (1.25e9, "KRW")


def test_grid_gives_any_columns_with_their_cells():
    grid = read_grid('Calls\n선명;총톤수 (t);전장\n"A\nB";1.234,5;\nC;7;3\n'.encode("cp949"), "calls.csv")
    index = find_heading([row.cells for row in grid.rows], lambda cells: {"선명", "전장"} & set(cells))
    heading, *body = grid.rows[index:]
    assert split_heading(heading.cells[1]) == ("총톤수", "t")
    assert read_numbers(grid, body, 1) == [1234.5, 7]
    assert read_numbers(grid, body, 2) == [None, 3]
    assert str(body[1].cell(1).location) == "calls.csv:5 (cell B4)"


def descendants(cls):
    return [cls, *(inner for sub in cls.__subclasses__() for inner in descendants(sub))]


def test_aliases_name_real_keys_and_one_key_each():
    classes = [cls for cls in descendants(Record) if cls.__module__.startswith("codecheck.model")]
    for name, columns in other_names()["rows"].items():
        assert set(columns) <= {key for cls in classes if cls.__name__ == name for key in fields_of(cls)}, (
            name
        )
    assert set(other_names()["columns"]) <= {key for cls in classes for key in fields_of(cls)}
    for cls in classes:
        meanings = {}
        for key in table_keys(cls):
            for alias in key.aliases:
                assert meanings.setdefault(folded(alias), key.name) == key.name, (cls, alias)


PIECES = [*CELLS[0], *',,,;\t\n\n"#-.', "1", "1,234", "1e999", "Total", "large", "(5)", "=", "%", "m", "\0"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=6), st.integers(0, len(CLEAN)))
def test_any_damage_gives_rows_or_an_input_error(pieces, at):
    try:
        traffic = load(CLEAN[:at] + "".join(pieces) + CLEAN[at:]).description.waterway.traffic
    except InputError as error:
        assert all(problem.location for problem in error.problems)
    else:
        assert len(traffic) >= 2 or remarks(CLEAN[:at] + "".join(pieces) + CLEAN[at:])


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from([SAME["xlsx"], SAME["xls"]]), st.integers(8, 4500), st.binary(min_size=1, max_size=4))
def test_a_damaged_workbook_gives_rows_or_an_input_error(book, at, noise):
    try:
        assert read_grid(book[:at] + noise + book[at + len(noise) :], "t.xlsx").rows
    except InputError as error:
        assert error.problems[0].location


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.decimals("0.001", 10**7, places=3).map(lambda d: d.normalize()), min_size=1, max_size=4),
    st.sampled_from([".", ".,", ". ", ".'", ",", ",.", ", "]),
    st.sampled_from(";\t"),
)
def test_numbers_are_read_rightly_or_refused_as_ambiguous(numbers, marks, delimiter):
    style = str.maketrans({".": marks[0], ",": marks[1:]})
    lines = [f"c{n}{delimiter}{format(number, ',f').translate(style)}" for n, number in enumerate(numbers)]
    try:
        model = load("\n".join([f"class{delimiter}transits [1/yr]", *lines]))
    except InputError as error:
        assert "may be" in str(error)
    else:
        assert [v.transits.magnitude for v in model.description.waterway.traffic] == list(map(float, numbers))


@pytest.mark.parametrize("mark", ["gap", "Gap.", "SIZE"])
def test_a_row_marked_unconfirmed_is_the_other_reading(mark):
    table = with_column("unconfirmed", "", mark)
    assert [guess.key for _, guess in load(table).table_guesses()] == ["unconfirmed"]
    assert (rows(table), rows(table, unconfirmed="count")) == (EXPECTED[:1], EXPECTED)


def test_any_other_mark_leaves_a_row_counted():
    assert rows(with_column("unconfirmed", "", "yes")) == EXPECTED
