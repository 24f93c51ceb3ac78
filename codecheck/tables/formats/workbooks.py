"""Excel workbooks to rows, minding what a sheet shows but its values do not say."""

from __future__ import annotations

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any
from xml.parsers import expat

from ...core import limits
from ...core.errors import InputError, Location
from ..grid import Dated, Merged, Row, Stored, Unreadable, require_size, trimmed
from .cell_formats import format_code, shown_unit, shows_date
from .cell_formulas import Calculation, Cell, Formula, stale_cells, stale_xls_cells

_NOT_COMPUTED = Unreadable("this formula has no saved value; open the workbook in Excel and save it")
_STALE = Unreadable(
    "this formula's saved value is not up to date; recalculate the workbook in Excel (Ctrl+Alt+F9) or "
    "LibreOffice (Ctrl+Shift+F9), and save it"
)
_NO_DATE = Unreadable("this cell has the format of a date or time, and holds none; clear the format")
_SCALED = Unreadable("this cell's format shows it in thousands, unlike its value; clear the format")


@dataclass(frozen=True)
class Sheet:
    name: str
    visible: bool
    rows: Callable[[str], list[Row]]
    """Reads the sheet, given the name that locations are to carry."""


@dataclass
class _Layout:
    """Rows and columns count from 0, and ranges exclude their ends."""

    hidden: set[int] = field(default_factory=set)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    unreadable: dict[Cell, Unreadable] = field(default_factory=dict)
    width: int = 0


def is_workbook(data: bytes) -> bool:
    """Tell whether a file starts as an xlsx or an xls workbook does."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def sheets_of(data: bytes, name: str) -> list[Sheet]:
    """List the sheets of an xlsx or xls workbook, each with the function that reads its rows."""
    with _opening(name):
        return _xlsx_sheets(data, name) if data.startswith(b"PK") else _xls_sheets(data, name)


@contextmanager
def _opening(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no values
            yield
    except InputError:
        raise
    except Exception:  # neither library has one class for what a damaged file raises
        message = "this is damaged, has a password or is not an Excel workbook; save it as .xlsx or .csv"
        raise InputError.at(Location(name), message) from None


def _require_few_sheets(count: int, name: str) -> None:
    if count > limits.WORKBOOK_SHEETS:
        message = f"a workbook may have {limits.WORKBOOK_SHEETS} sheets; copy the table to one of its own"
        raise InputError.at(Location(name), message)


def _xlsx_sheets(data: bytes, name: str) -> list[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile reads no more of a part than its declared size, so the declared sizes can be trusted.
    if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
        message = f"this workbook unpacks to over {limits.WORKBOOK_BYTES // 10**6} MB; save the table as CSV"
        raise InputError.at(Location(name), message)
    contents = archive.read("xl/workbook.xml")
    _require_few_sheets(len(re.findall(rb"<(?:\w+:)?sheet\s", contents)), name)
    calculation = Calculation.of(contents)

    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    return [
        Sheet(sheet.title, sheet.sheet_state == "visible", partial(_xlsx_rows, sheet, archive, calculation))
        for sheet in book.worksheets
    ]


def _xlsx_rows(sheet: Any, archive: zipfile.ZipFile, calculation: Calculation, name: str) -> list[Row]:
    with _opening(name):
        layout = _xlsx_layout(archive.read(sheet._worksheet_path), calculation, name)
        sheet.reset_dimensions()  # the declared size is often wrong, and would cut rows off
        lines = (
            [_xlsx_text(cell) for cell in cells] for cells in sheet.iter_rows(max_col=max(layout.width, 1))
        )
        return _arranged(lines, layout, name)


def _xlsx_text(cell: Any) -> str:
    if cell.value is None:
        return ""
    if cell.data_type == "e":
        return _failed(cell.value)
    code = format_code(cell.style_array.numFmtId, cell.number_format)
    return _text(cell.value, code, cell.parent.parent.epoch.year == 1904)


def _xlsx_layout(xml: bytes, calculation: Calculation, name: str) -> _Layout:
    """What openpyxl's streaming reader leaves out. Its full reader builds every cell of a merged range."""
    require_size(name, lines=xml.count(b"<row "), cells=xml.count(b"<c "))
    scan, parser = _SheetScan(re.search(rb"<(?:\w+:)?f[\s>]", xml) is not None), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = scan.start, scan.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = scan.characters, scan.doctype
    parser.Parse(xml, True)
    layout, lines = scan.layout, scan.row + 1
    require_size(name, lines=lines, columns=layout.width, cells=lines * layout.width)
    stale = dict.fromkeys(stale_cells(scan.formulas, scan.saved, calculation), _STALE)
    layout.unreadable = stale | layout.unreadable
    return layout


class _SheetScan:
    def __init__(self, has_formulas: bool) -> None:
        from openpyxl.utils import cell

        self.references, self.has_formulas, self.layout = cell, has_formulas, _Layout()
        self.formulas: dict[Cell, Formula] = {}
        self.saved: dict[Cell, float | None] = {}
        self.shared: dict[str, Formula] = {}
        self.row, self.column, self.kind, self.inside, self.share = -1, -1, "", "", ""
        self.texts: dict[str, str] = {}
        """The present cell's value and formula, by their tags."""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.inside = inside = tag.rpartition(":")[2]
        if inside == "c":
            place = attributes.get("r")
            self.column = self.references.coordinate_to_tuple(place)[1] - 1 if place else self.column + 1
            self.kind, self.texts = attributes.get("t", "n"), {}
        elif inside in ("v", "is", "f"):
            self.texts[inside] = ""
            self.share = attributes.get("si", "") if inside == "f" else self.share
            self.layout.width = max(self.layout.width, self.column + 1)
        elif inside == "row":
            previous, self.row, self.column = self.row, int(attributes.get("r", self.row + 2)) - 1, -1
            if self.row <= previous:
                raise ValueError("openpyxl would skip a row that is out of order")
            if attributes.get("hidden") in ("1", "true"):
                self.layout.hidden.add(self.row)
        elif inside == "mergeCell":
            bounds = self.references.range_boundaries(attributes["ref"])
            left, top, right, bottom = (bound or 1 for bound in bounds)
            self.layout.merged.append((top - 1, bottom, left - 1, right))

    def characters(self, text: str) -> None:
        if self.has_formulas and self.inside in ("v", "f"):
            self.texts[self.inside] += text

    def end(self, tag: str) -> None:
        self.inside = ""
        if not (self.has_formulas and self.texts and tag.rpartition(":")[2] == "c"):
            return
        cell, value = (self.row, self.column), self.texts.get("v")
        if value or self.kind != "n":
            self.saved[cell] = float(value) if value and self.kind == "n" else None
        if "f" in self.texts:
            formula = Formula(self.texts["f"], cell)
            self.formulas[cell] = self.shared.setdefault(self.share, formula) if self.share else formula
            if not value and self.kind != "str" and "is" not in self.texts:
                self.layout.unreadable[cell] = _NOT_COMPUTED

    def doctype(self, *_: object) -> None:
        raise ValueError("no spreadsheet program writes a document type")


def _xls_sheets(data: bytes, name: str) -> list[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    _require_few_sheets(book.nsheets, name)
    return [
        Sheet(title, book._sheet_visibility[index] == 0, partial(_xls_rows, book, index))
        for index, title in enumerate(book.sheet_names())
    ]


def _xls_rows(book: Any, index: int, name: str) -> list[Row]:
    import xlrd

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return _failed(xlrd.error_text_from_code.get(cell.value, "an error"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode), "")
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            number = book.xf_list[cell.xf_index].format_key
            style = book.format_map.get(number)
            return _text(cell.value, format_code(number, style and style.format_str), book.datemode == 1)
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, "")

    with _opening(name):
        sheet = book.sheet_by_index(index)
        require_size(name, cells=sheet.nrows * sheet.ncols)
        hidden = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
        lines = ([text(cell) for cell in sheet.row(row)] for row in range(sheet.nrows))
        stale = dict.fromkeys(stale_xls_cells(book.mem, book._sh_abs_posn[index]), _STALE)
        return _arranged(lines, _Layout(hidden, list(sheet.merged_cells), stale, sheet.ncols), name)


def _failed(code: str) -> Unreadable:
    return Unreadable(f"this cell holds the error {code}; correct its formula")


def _text(value: object, code: str, from_1904: bool = False) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float) and shows_date(code):
        value = _date(value, from_1904)
        if value is None:
            return _NO_DATE
    if isinstance(value, int | float):
        suffix = shown_unit(code)
        if suffix is None:
            return _SCALED
        # Excel keeps 15 digits, so this drops only the noise of binary fractions.
        return Stored(f"{value * 100:.15g} %" if suffix == "%" else f"{value:.15g}{suffix}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Dated(str(value).removesuffix(" 00:00:00"))
    return unicodedata.normalize("NFC", trimmed(str(value)))


def _date(serial: float, from_1904: bool) -> object:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    try:
        return from_excel(serial, MAC_EPOCH if from_1904 else WINDOWS_EPOCH)
    except (OverflowError, ValueError):
        return None


def _arranged(lines: Iterable[list[str]], layout: _Layout, name: str) -> list[Row]:
    filled = {
        row: cells + [""] * (layout.width - len(cells)) for row, cells in enumerate(lines) if any(cells)
    }
    for (row, column), reason in layout.unreadable.items():
        filled.setdefault(row, [""] * layout.width)[column] = reason
    last, covered = max(filled, default=0) + 1, 0
    for top, bottom, left, right in layout.merged:
        if top not in filled or left >= layout.width:
            continue
        rows, columns = range(top, min(bottom, last)), range(left, min(right, layout.width))
        covered += len(rows) * len(columns)
        require_size(name, cells=covered)
        first = filled[top][left]
        below = first if isinstance(first, Unreadable) else Merged(first)
        for row in filter(filled.__contains__, rows):
            filled[row][columns.start : columns.stop] = [
                first if row == top else below,
                *[Merged()] * (len(columns) - 1),
            ]
    return [Row(name, row + 1, tuple(filled[row]), row + 1, row in layout.hidden) for row in sorted(filled)]
