"""A table in a file, to the rows that the same list would have in YAML."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace
from functools import lru_cache

from ..core import limits
from ..core.encodings import decode
from ..core.errors import InputError, Location, quoted
from ..core.files import Files
from ..core.records import Record
from ..core.text import Text
from ..core.tree import Mapping, Sequence, location_of
from ..importers.forces.analysis import (
    has_forces,
    program_keys,
    refuse_stresses,
    require_known_sign,
    section_forces,
    set_axial_sign,
    with_axes,
)
from ..importers.forces.conventions import Doubts, add_doubts
from ..importers.forces.midas_json import read_midas_json
from ..importers.traffic.table import (
    CLASSES,
    UNCONFIRMED,
    comments_of,
    counted_rows,
    mark_one_way,
    refuse_unread_barges,
    whole_or_parts,
)
from .cells import mark_of, records
from .columns import Layout, Matcher, find_layout, missing_keys, settled
from .formats.grids import folded, read_grids, split_heading
from .formats.workbooks import is_workbook
from .grid import Grid, Row
from .keys import Key, keys_of
from .rows import hidden, listed, selected, titles, without_notes, without_totals
from .source import ANALYSIS_KEYS, FORCE_KEYS, Options
from .unread_columns import unread_columns

_OTHER_LINES = 2_000
_FILLED_LINE = re.compile(rb"[^\s,;\0][^\r\n]*")
_CODE_PAGE = Text("The text is read in the code page {name}.", "문자는 {name} 인코딩으로 읽었다.")
_SHEET = Text(
    'Sheet "{sheet}" is read, and not {others}.', '"{sheet}" 시트를 읽었다. 읽지 않은 시트: {others}.'
)


def read_table(source: str | Mapping, row: type[Record], files: Files) -> Sequence:
    """The rows of the file that `source` names, as mappings of `row`'s keys to text with units."""
    options, keys = Options(source), keys_of(row)
    place = location_of(options.tree["file"])
    name = files.name(options.given.file, place)
    data = files.read(name, place)
    if not (options.given.where or options.given.loads or is_workbook(data)):
        # Counting filled lines refuses a whole export at once. Some lines are titles and totals.
        lines = itertools.islice(_FILLED_LINE.finditer(data), 2 * limits.TABLE_ROWS)
        _require_few(sum(1 for _ in lines) - _OTHER_LINES, name)
    grids = _grids(data, name, options.given.sheet, options.given.encoding)
    program, matcher, layout = _best_layout(grids, keys, options)
    _require_fitting_options(program, layout, keys, options)
    layout = settled(layout, matcher, options)

    doubts = Doubts()
    remarks = comments_of(layout, doubts)
    if layout.grid.encoding.startswith("cp"):
        remarks.append(_CODE_PAGE.format(name=layout.grid.encoding.upper()))
    if others := [quoted(grid.sheet) for grid in grids if grid is not layout.grid]:
        remarks.append(_SHEET.format(sheet=layout.grid.sheet, others=listed(others)))
    remarks += [*titles(layout), *layout.remarks]
    rows = without_notes(layout, remarks)
    remarks += unread_columns(layout, rows, matcher, options, guarded=not program)
    if not rows:
        raise InputError.at(layout.heading.location, "this table has no rows under its heading; fill it in")
    if program:
        chosen = selected(layout, rows, options, remarks)
        made = section_forces(program, layout, chosen, keys, options, remarks, doubts)
    else:
        made = _plain_records(layout, rows, keys, options, remarks, doubts)
    if has_forces(keys):
        add_doubts(made, layout, options, bool(program), doubts)
    read = {record.location for record in made}
    table = Sequence.at(made, layout.heading.location)
    table.source_name = name
    table.remarks = (*remarks, *hidden([row for row in rows if row.hidden and row.location in read]))
    table.guesses, table.warnings = tuple(doubts.guesses), tuple(doubts.warnings)
    table.cells_read = len(rows) + len(made) * len(layout.columns)
    return table


@lru_cache(maxsize=4)  # every pier may name the same file of forces
def _grids(data: bytes, name: str, sheet: str | None, encoding: str | None) -> list[Grid]:
    if name.lower().endswith(".json"):
        return read_midas_json(decode(data, name, encoding), name, sheet)
    return read_grids(data, name, sheet, encoding)


def _best_layout(grids: list[Grid], keys: tuple[Key, ...], options: Options) -> tuple[str, Matcher, Layout]:
    """The sheet that has the needed headings, and the analysis program that wrote it, if any did."""
    programs = program_keys(keys) if has_forces(keys) else {}
    named = {*options.given.columns, *options.given.units}
    matchers = {
        program: Matcher(columns, options)
        for program, columns in programs.items()
        if named <= {column.name for column in columns}
    }
    if not (matchers and options.given.loads):
        matchers[""] = Matcher(keys, options)

    def fit(candidate: tuple[str, Matcher, Layout]) -> tuple[bool, bool, int]:
        program, matcher, layout = candidate
        whole = bool(layout.columns) and not missing_keys(layout, matcher)
        return whole, whole == bool(program), len(layout.columns)

    best = [max(((p, m, find_layout(grid, m)) for p, m in matchers.items()), key=fit) for grid in grids]
    if len(whole := [candidate for candidate in best if fit(candidate)[0]]) > 1:
        names = listed([quoted(layout.grid.sheet) for _, _, layout in whole])
        message = f'the sheets {names} all have these headings; write "{{file: ..., sheet: NAME}}"'
        raise options.problem(("file",), message)
    return max(best, key=fit)


def _require_fitting_options(program: str, layout: Layout, keys: tuple[Key, ...], options: Options) -> None:
    if has_forces(keys):
        refuse_stresses(layout)
        for row in layout.grid.rows[:5]:
            labels = {folded(split_heading(cell)[0]) for cell in row.cells}
            if labels >= {"node", "fx"} or labels >= {"joint", "f1"}:
                message = "these are reactions, in global axes; export the column's beam or frame forces"
                raise InputError.at(row.location, message)
    for key in (*(() if program else ANALYSIS_KEYS), *(() if has_forces(keys) else FORCE_KEYS)):
        if key in options.tree:
            message = f"{quoted(key)} is for a table of forces from MIDAS Civil or CSiBridge; remove it"
            raise options.problem((key,), message)
    for key in (UNCONFIRMED, CLASSES):
        if key in options.tree and not any(each.name == "transits" for each in keys):
            raise options.problem((key,), f"{quoted(key)} is for a table of traffic; remove it")
    if has_forces(keys) and not program and layout.column("axial"):
        require_known_sign(layout, options)


def _plain_records(
    layout: Layout,
    rows: list[Row],
    keys: tuple[Key, ...],
    options: Options,
    remarks: list[Text],
    doubts: Doubts,
) -> list[Mapping]:
    mark = mark_of(layout, rows, options)
    rows = selected(layout, without_totals(layout, rows, mark, remarks), options, remarks)
    refuse_unread_barges(layout, rows, options)
    rows = counted_rows(
        layout, whole_or_parts(layout, rows, options, remarks, doubts), options, remarks, doubts
    )
    _require_few(len(rows), layout.grid.name)
    if options.given.swap_axes:
        layout = replace(layout, columns=tuple(with_axes(layout, list(layout.columns), options, remarks)))
    made = records(layout, rows, mark, remarks)
    mark_one_way(layout, made)
    if has_forces(keys):
        set_axial_sign(made, options.given.axial == "tension_positive", remarks)
    return made


def _require_few(rows: int, name: str) -> None:
    if rows > limits.TABLE_ROWS:
        message = (
            f'a model may take {limits.TABLE_ROWS:,} rows of a table; group them, or choose some with "where"'
        )
        raise InputError.at(Location(name), message)
