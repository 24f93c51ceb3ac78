"""One small traffic table, and the means to save and read it."""

import io
import json

import openpyxl
import pytest
import xlwt
from support import HEADER

from codecheck.core.errors import InputError
from codecheck.core.files import Files
from codecheck.model.loading import load_model

CLEAN = "class,DWT [t],transits [1/yr],LOA [m]\nlarge,327844,5,340.5\nsmall,3047,1200,82.25\n"
KOREAN = "구분,재화중량톤수(톤),통항 척수(척/년),전장(LOA) [m]\n" + CLEAN.split("\n", 1)[1]
CELLS = [CLEAN.split("\n")[0].split(","), ["large", 327844, 5, 340.5], ["small", 3047, 1200, 82.25]]
EXPECTED = [("large", 327844, 5, 340.5), ("small", 3047, 1200, 82.25)]


def load(data, key="waterway: {traffic: %s}", **options):
    text = HEADER + key % json.dumps({"file": "t.csv", **options}, ensure_ascii=False)
    data = data.encode() if isinstance(data, str) else data
    return load_model("m.yaml", Files(None, {"m.yaml": text.encode(), "t.csv": data}))


def rows(data, **options):
    traffic = load(data, **options).description.waterway.traffic
    return [(v.name, v.DWT.m_as("t"), v.transits.m_as("1/year"), v.LOA.m_as("m")) for v in traffic]


def remarks(data, **options):
    table = load(data, **options).tree["waterway"]["traffic"]
    assert table.source_name == "t.csv"
    return [remark.en for remark in table.remarks]


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        load(data, **options)
    return str(caught.value)


def with_column(heading, first="1", second="2"):
    return "".join(f"{a},{b}\n" for a, b in zip(CLEAN.split("\n"), (heading, first, second), strict=False))


def xlsx(cells=CELLS, change=None):
    book = openpyxl.Workbook()
    for line in cells:
        book.active.append(line)
    if change:
        change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def xls(cells=CELLS, change=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet", cell_overwrite_ok=True)
    for row, line in enumerate(cells):
        for column, value in enumerate(line):
            sheet.write(row, column, value)
    if change:
        change(sheet)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def formatted(cell, number_format):
    return lambda sheet: setattr(sheet[cell], "number_format", number_format)
