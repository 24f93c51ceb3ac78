"""The force tables of MIDAS Civil and CSiBridge, to the section forces at one place."""

from __future__ import annotations

import re
from dataclasses import replace

from ...core import limits
from ...core.errors import InputError, quoted, suggestion
from ...core.text import Text
from ...core.tree import Mapping, Scalar, TableGuess
from ...tables.cells import mark_of, records, value_at
from ...tables.columns import Column, Layout
from ...tables.grid import Row
from ...tables.keys import Key
from ...tables.numerals import Mark
from ...tables.rows import having, same_text
from ...tables.source import Doubts
from ...units.kinds import Kind
from ..vocabulary import force_names
from .conventions import FORCES, PROGRAM_HEADING, SWAPPED, weights_among
from .loads import assigned
from .source import ForceOptions

_PLACE = ("element", "load", "part", "station")
_STRESS_HEADING = re.compile(r"(?:bend|휨) ?\([-+][yz]\)|cb[1-4]? ?\(|s11\b|s1[23]\b|smax\b", re.IGNORECASE)
_STRESS_TITLE = re.compile(r"(?:beam|truss|element) ?stress|보 ?(?:요소)? ?응력", re.IGNORECASE)

_SOURCE = Text(
    "{program} forces of element {element} at {place}: {kept} of the table's {count} rows.",
    "{program} 해석 결과 중 요소 {element}의 {place} 위치 단면력이다(전체 {count}행 중 {kept}행).",
)
_AXES = Text("Columns are read as follows: {pairs}.", "각 열은 다음과 같이 읽었다: {pairs}.")
_REVERSED = Text(
    "The table gives tension as positive. The sign of axial force is reversed, so that compression is "
    "positive. The other forces keep their signs.",
    "표의 축력은 인장이 양(+)이므로 부호를 바꾸어 압축을 양(+)으로 하였다. "
    "다른 단면력의 부호는 그대로 두었다.",
)
_AS_WRITTEN = Text(
    "Axial force is read as written, with compression positive.",
    "축력은 표에 적힌 대로 압축을 양(+)으로 읽었다.",
)
_NOT_THE_FOOT = Text(
    "Element {element} is read at {place}, but its forces are greater at {foot}, as at a column's foot. "
    'Check the table\'s "end" or "station".',
    "요소 {element}의 {place} 위치를 읽었으나 {foot} 위치의 단면력이 더 커서 그곳이 기둥 하단으로 보인다. "
    "표의 end 또는 station 항목을 확인해야 한다.",
)
_OTHER_END = Text(
    'the column\'s foot is where the element\'s forces are greater (if so, change "end" or "station")',
    "요소의 단면력이 더 큰 위치가 기둥 하단임(그러하면 end 또는 station을 고칠 것)",
)
_ROUNDING = 1e-4
"""Forces that differ by less than this share are the same."""


def program_keys(keys: tuple[Key, ...]) -> dict[str, list[Key]]:
    """Give, for each analysis program, the columns to read from its table of frame forces."""
    kinds = {key.name: key.kind for key in keys if key.name in FORCES} | {"station": Kind("m")}
    return {
        str(program): [
            Key(str(name), tuple(aliases), kinds.get(name), required=name in _PLACE)
            for name, aliases in columns.items()
            if name in kinds or name not in FORCES
        ]
        for program, columns in force_names()["programs"].items()
    }


def section_forces(
    program: str,
    layout: Layout,
    rows: list[Row],
    keys: tuple[Key, ...],
    options: ForceOptions,
    remarks: list[Text],
    doubts: Doubts,
) -> list[Mapping]:
    """Make a record for each load case of a program's table, at the element and place that are chosen.

    Axial force is given with compression positive. `remarks` gains what was done, and `doubts` a warning if
    another place is more likely to be the foot.
    """
    forces = [column for column in layout.columns if column.key.name in FORCES]
    if not forces:
        raise InputError.at(layout.heading.location, "this table has no columns of forces; export them too")
    _require_moments(layout, rows)
    element, along = _of_element(layout, rows, options)
    mark = mark_of(layout, [*along, *rows[:1000]], options)
    by_part = layout.column("part")
    place, kept = _at_part(by_part, along, options) if by_part else _at_station(layout, along, mark, options)
    remarks.append(
        _SOURCE.format(program=program, element=element, place=place, kept=len(kept), count=len(rows))
    )
    if len(kept) > limits.TABLE_ROWS:
        message = f'a model may take {limits.TABLE_ROWS:,} rows of a table; choose some with "where"'
        raise options.problem(("file",), message)
    forces = with_axes(layout, forces, options, remarks)
    cases = assigned(layout, kept, keys, options, remarks)
    # An analysis leaves no force blank, so a blank one is a damaged table.
    complete = tuple(replace(column, key=replace(column.key, required=True)) for column in forces)
    made = records(replace(layout, columns=complete), [row for row, _ in cases], mark, remarks)
    made = [
        Mapping.at((labels | record).items(), record.location)
        for record, (_, labels) in zip(made, cases, strict=True)
    ]
    set_axial_sign(made, options.given.axial != "compression_positive", remarks)
    telling = {id(record) for record in weights_among(made) or made}
    read = [row for record, (row, _) in zip(made, cases, strict=True) if id(record) in telling]
    if not options.given.end_confirmed and (foot := _likelier_foot(layout, along, read, mark, options)):
        doubts.warnings.append(_NOT_THE_FOOT.format(element=element, place=place, foot=foot))
        option = "station" if options.given.station else "end"
        other = foot.partition("[")[0].strip()
        if option == "end" and not by_part:
            stations = [_metres(_place_of(layout, row, mark)) for row in along]
            other = "J" if _metres(foot) == max(stations) else "I"
        doubts.guesses.append(TableGuess("end_confirmed", _OTHER_END, {option: other}))
    return made


def _likelier_foot(
    layout: Layout, rows: list[Row], read: list[Row], mark: Mark | None, options: ForceOptions
) -> Scalar | None:
    """Find a place on the element that the loads of `read` compress more, or bend more if no less."""
    labels = [column.index for column in layout.columns if column.key.name in ("load", "extreme")]

    def load_of(row: Row) -> tuple[str, ...]:
        return tuple(row.cell(index) for index in labels)

    def force(row: Row, key: str) -> float:
        column = layout.column(key)
        try:
            return Kind(None).amount(value_at(layout, row, column, mark) or "0").si if column else 0.0
        except (InputError, ValueError):
            return 0.0  # A damaged cell is reported if its place is ever read.

    loads = {load_of(row) for row in read}
    places: dict[Scalar, dict[tuple[str, ...], Row]] = {}
    for row in rows:
        places.setdefault(_place_of(layout, row, mark), {})[load_of(row)] = row
    here = _place_of(layout, read[0], mark)
    axial = {
        place: sum(force(found[load], "axial") for load in loads)
        for place, found in places.items()
        if loads <= found.keys()
    }
    is_pull_positive = options.given.axial == "tension_positive" if options.given.axial else axial[here] < 0
    gain = {place: (axial[here] - N) * (1 if is_pull_positive else -1) for place, N in axial.items()}
    rounding = _ROUNDING * abs(axial[here])
    if gain[foot := max(gain, key=gain.__getitem__)] > rounding:
        return foot
    # A model that puts the column's weight at its top has one axial force all along.
    bending = {
        place: sum(abs(force(row, key)) for row in places[place].values() for key in ("moment_y", "moment_z"))
        for place in gain
        if gain[place] >= -rounding
    }
    foot = max(bending, key=bending.__getitem__)
    return foot if bending[foot] > (1 + _ROUNDING) * bending[here] else None


def _place_of(layout: Layout, row: Row, mark: Mark | None) -> Scalar:
    column = next(column for column in layout.columns if column.key.name in ("part", "station"))
    place: Scalar = value_at(layout, row, column, mark)
    return place


def with_axes(
    layout: Layout, columns: list[Column], options: ForceOptions, remarks: list[Text]
) -> list[Column]:
    """Exchange y and z if the options say so, and remark on the force that each column then gives."""
    if options.given.swap_axes:
        columns = [replace(c, key=replace(c.key, name=SWAPPED.get(c.key.name, c.key.name))) for c in columns]
    pairs = (f"{layout.heading.cells[c.index]} → {c.key.name}" for c in columns if c.key.name in FORCES)
    remarks.append(_AXES.format(pairs=", ".join(pairs)))
    return columns


def refuse_stresses(layout: Layout) -> None:
    """Refuse a table of stresses, which MIDAS heads with the same `Axial` and `Shear-y` as its forces."""
    if layout.column("moment_y") or layout.column("moment_z"):
        return  # forces, perhaps with stresses worked out beside them
    titles = (layout.grid.sheet, *map(str, layout.above))
    if any(map(_STRESS_HEADING.match, layout.heading.cells)) or any(map(_STRESS_TITLE.search, titles)):
        message = "this is a table of stresses, not of forces; export the column's beam or frame forces"
        raise InputError.at(layout.heading.location, message)


def _require_moments(layout: Layout, rows: list[Row]) -> None:
    """A shear bends the column, so an export without its moment is incomplete."""
    for shear, moment in (("shear_y", "moment_z"), ("shear_z", "moment_y")):
        column = layout.column(shear)
        if (
            column
            and not layout.column(moment)
            and any(re.search("[1-9]", r.raw(column.index)) for r in rows)
        ):
            message = (
                f"{quoted(layout.heading.cells[column.index])} has no column for the moment that goes with "
                "it; export all six forces"
            )
            raise InputError.at(layout.heading.place(column.index), message)


def _of_element(layout: Layout, rows: list[Row], options: ForceOptions) -> tuple[str, list[Row]]:
    index = next(column.index for column in layout.columns if column.key.name == "element")
    elements = list(dict.fromkeys(row.raw(index) for row in rows if row.raw(index)))
    element = options.given.element or (elements[0] if len(elements) == 1 else None)
    if element is None:
        message = f'{layout.grid.name} has {len(elements)} elements; choose one with "element"'
        raise options.problem(("file",), message + suggestion("", elements))
    return element, having(rows, index, [element], options, ("element",))


def _at_part(column: Column, rows: list[Row], options: ForceOptions) -> tuple[str, list[Row]]:
    """MIDAS names a place I[12], 1/4, 2/4, 3/4 or J[13], with the node's number."""
    if options.given.station is not None:
        raise options.problem(("station",), 'a MIDAS table has no stations; use "end: I" or "end: J"')
    for row in rows:
        if not row.cell(column.index):
            raise InputError.at(row.place(column.index), "the part is empty; fill it in")
    parts = {row.raw(column.index): row.raw(column.index).partition("[")[0].strip() for row in rows}
    wanted = options.given.end or (next(iter(parts)) if len(set(parts.values())) == 1 else None)
    if wanted is None:
        raise options.problem(
            ("file",), f'choose a place on the element with "end"{suggestion("", parts.values())}'
        )
    chosen = [cell for cell, part in parts.items() if same_text(wanted) in (same_text(cell), same_text(part))]
    if not chosen:
        raise options.problem(
            ("end",), f"the element has no part {quoted(wanted)}{suggestion('', parts.values())}"
        )
    return chosen[0], [row for row in rows if row.raw(column.index) in chosen]


def _at_station(
    layout: Layout, rows: list[Row], mark: Mark | None, options: ForceOptions
) -> tuple[str, list[Row]]:
    """CSiBridge measures stations from end I."""
    column = next(column for column in layout.columns if column.key.name == "station")
    written = [value_at(layout, row, column, mark) for row in rows]
    metres = [_metres(text) for text in written]
    stations = dict(sorted(zip(metres, written, strict=True)))
    end, station = (options.given.end or "").upper(), options.given.station
    if station is not None and not end:
        wanted = _metres(options.tree["station"])
    elif station is None and (end in ("I", "J") or (not end and len(stations) == 1)):
        wanted = max(stations) if end == "J" else min(stations)
    else:
        message = 'choose a place on the frame with one of "end: I", "end: J" or "station: 4.5 m"'
        raise options.problem(("end",), message)
    nearest = min(stations, key=lambda found: abs(found - wanted))
    if abs(nearest - wanted) > 0.001:
        raise options.problem(
            ("station",), f"the frame has no such station; the nearest is {stations[nearest]}"
        )
    return str(stations[nearest]), [row for row, found in zip(rows, metres, strict=True) if found == nearest]


def _metres(text: Scalar) -> float:
    try:
        return Kind("m").amount(text).si
    except ValueError as error:
        raise InputError.at(text.location, str(error)) from None


def require_known_sign(layout: Layout, options: ForceOptions) -> None:
    """Refuse a table that has an analysis program's heading and does not state its sign of axial force.

    A table cut from such a program's would otherwise be read with its axial forces reversed.
    """
    for index, cell in enumerate(layout.heading.cells):
        if options.given.axial is None and PROGRAM_HEADING.match(cell):
            message = (
                f"{quoted(cell)} is the heading of an analysis program, which gives tension as positive; "
                'give the table "axial: tension_positive" or "axial: compression_positive"'
            )
            raise InputError.at(layout.heading.place(index), message)


def set_axial_sign(made: list[Mapping], tension_is_positive: bool, remarks: list[Text]) -> None:
    """Make compression positive in the records, in place, and remark on whether signs were reversed."""
    having_axial = [record for record in made if "axial" in record]
    for record in having_axial if tension_is_positive else ():
        record["axial"] = Scalar.at(_negated(record["axial"]), record["axial"].location)
    if having_axial:
        remarks.append(_REVERSED if tension_is_positive else _AS_WRITTEN)


def _negated(text: str) -> str:
    if text.startswith("="):
        return f"= -({text[1:].strip()})"
    if text.startswith(("-", "−")):
        return text[1:]
    return text if re.match(r"[0.]+(?: |$)", text) else "-" + text.removeprefix("+")
