"""Which rows are records. Every other row is remarked on or refused; none is dropped silently."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Callable, Sequence

from ..core.errors import InputError, quoted, suggestion
from ..core.text import Text
from ..units.symbols import MULTIPLE
from .brackets import states_multiple
from .columns import Layout
from .grid import Row, Unreadable
from .numerals import Mark, with_point
from .source import Options

_TITLE = Text("Title on line {line}: {text}", "{line}행의 제목: {text}")
_TOTAL = Text("Line {line} is a total and is set aside: {text}", "{line}행은 합계이므로 제외하였다: {text}")
_FOOTNOTE = Text("Note on line {line}: {text}", "{line}행의 주석: {text}")
_REPEATED = Text("The heading is repeated on lines {lines}.", "머리글이 반복된 행: {lines}.")
_HIDDEN = Text(
    "Hidden rows are read like the others: {lines}.", "숨겨진 행도 다른 행과 같이 읽었다: {lines}."
)
_SELECTED = Text(
    'Only rows whose "{heading}" is {values} are read: {kept} of {count}.',
    '"{heading}" 값이 {values}인 행만 읽었다(전체 {count}행 중 {kept}행).',
)

_TOTAL_WORD = re.compile(
    r"(?:(?:grand|sub) ?-?)?totals?|sum|average|mean|gesamt|summe|"
    r"(?:총 ?합? ?|합 ?|소 ?|누 ?)?계|총 ?합|평 ?균"
)
_NOTE = re.compile(
    r"[※*#]\s*\D|(?:notes?|sources?|remarks?|units?|주|자료|출처|비고|단위)\s*[0-9]?\s*[:)]", re.I
)
_AVERAGE = re.compile(r"average|mean|avg|평 ?균", re.IGNORECASE)
_SUBTOTAL = re.compile(r"\b(?:(?:sub-?)?totals?|sum)\b|[ (]계\b|[Σ∑]|[합총소] ?계", re.IGNORECASE)
_SUMMARY = re.compile(rf"{_SUBTOTAL.pattern}|\ball\b|전 ?체|{_AVERAGE.pattern}", re.IGNORECASE)
_MOST_IN_A_SUBTOTAL = 100
_NUMBER = re.compile(r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?")


def listed(items: Sequence[object], most: int = 20) -> str:
    """Join items with commas for a message. Past `most`, the rest give way to a count of them all."""
    return ", ".join(map(str, items[:most])) + (f", … ({len(items)})" if len(items) > most else "")


def is_total(row: Row) -> bool:
    """Tell whether a row's first filled cell is `Total`, `합계` or the like."""
    first = next((cell for cell in row.cells if cell), "")
    return len(first) < 20 and _TOTAL_WORD.fullmatch(" ".join(first.lower().split()).rstrip(": ")) is not None


def _shown(row: Row) -> str:
    return str(row) if len(str(row)) <= 300 else str(row)[:297] + "..."


def refuse_multiple_in_title(above: Sequence[Row]) -> None:
    """Refuse a title that gives the numbers in thousands or the like, since it does not say which."""
    for row in above:
        if states_multiple(str(row)):
            message = 'this title gives a multiple; put it in each heading that it applies to, as "(x1000)"'
            raise InputError.at(row.location, message)


def titles(layout: Layout) -> list[Text]:
    """Remark on each line above the heading, and refuse one that looks like a row of the table."""
    if not any(column.power or MULTIPLE.match(column.unit) for column in layout.columns):
        refuse_multiple_in_title(layout.above)
    for row in layout.above:
        numbers = sum(bool(_NUMBER.match(row.raw(column.index))) for column in layout.numeric)
        filled = sum(bool(row.raw(column.index)) for column in layout.columns)
        if numbers and 2 * numbers > len(layout.numeric) and filled > max(len(layout.columns) / 2, 1):
            message = f"this looks like a row of the table, above its heading on line {layout.heading.line}"
            raise InputError.at(row.location, f'{message}; move it below, or start it with "#"')
    return [_TITLE.format(line=row.line, text=_shown(row)) for row in layout.above if str(row)]


def without_notes(layout: Layout, remarks: list[Text]) -> list[Row]:
    """Give the body less its footnotes and repeated headings."""
    rows = [row for row in layout.body if any(cell.strip("-=_ ") for cell in row.cells)]  # not ruled lines
    start = len(rows)
    while start > 1 and len(layout.columns) > 1 and _stands_alone(rows[start - 1], layout):
        start -= 1
    # A lone cell may also be a row whose numbers are missing, so a footnote must look like one.
    while start < len(rows) and not _opens_notes(rows[start], rows[start - 1], layout):
        start += 1
    headings = {row.cells for row in (layout.heading, *layout.under)}
    if repeated := [row.line for row in rows if row.cells in headings]:
        remarks.append(_REPEATED.format(lines=listed(repeated)))
    remarks += [_FOOTNOTE.format(line=row.line, text=_shown(row)) for row in rows[start:]]
    rows = [row for row in rows[:start] if row.cells not in headings]
    _require_aligned(layout, rows)
    return rows


def _stands_alone(row: Row, layout: Layout) -> bool:
    """One cell, or a marked note that its commas have split. A pier may be called `# 3`."""
    has_numbers = any(_NUMBER.match(row.raw(column.index)) for column in layout.numeric)
    return not has_numbers and (sum(map(bool, row.cells)) == 1 or row.raw(0).startswith(("# ", "※")))


def _opens_notes(row: Row, previous: Row, layout: Layout) -> bool:
    """A note is marked as one, or stands apart and reads like a sentence."""
    text, is_apart = str(row), row.number > previous.number + 1 or is_total(previous)
    if _NOTE.match(text) or (is_apart and ":" in text):
        return True
    if any(column.key.may_wait for column in layout.columns):  # so a long name alone is a row too
        return is_apart and text.endswith(".") and len(text.split()) > 2
    return is_apart and len(text.split()) > 2


def _require_aligned(layout: Layout, rows: list[Row]) -> None:
    """A cell too many or too few moves every number after it under the wrong heading."""
    if not layout.grid.delimiter:
        return
    width = len(layout.heading.cells)
    headed = max(index for index, cell in enumerate(layout.heading.cells) if cell) + 1
    widths = [len(row.cells) for row in rows if not is_total(row)]
    for row in rows:
        count = len(row.cells)
        # Some programs end every row but the heading with a delimiter, or the heading alone.
        uniform = count >= headed and not any(row.cells[headed:]) and count == widths[0] if widths else True
        if count != width and not uniform and not is_total(row):
            remedy = "quote any cell that holds a delimiter, such as 1,234" if count > width else "fill it in"
            message = f"this row has {count} cells and the heading has {width}; {remedy}"
            raise InputError.at(row.place(min(count, width)), message)
    if len(set(widths)) > 1:
        odd = next(row for row in rows if len(row.cells) != width and not is_total(row))
        message = f"this row has {len(odd.cells)} cells and others have {width}; check its delimiters"
        raise InputError.at(odd.location, message)


def without_totals(layout: Layout, rows: list[Row], mark: Mark | None, remarks: list[Text]) -> list[Row]:
    """Give the rows less their totals, each of which is remarked on.

    A total is set aside only if it adds up, since a record may be called Total too. One that does not add up
    is refused, and so is a row that looks like another summary, such as an average.
    """
    kept: list[Row] = []
    whole, part = _Sums(layout, mark), _Sums(layout, mark)
    labels = [next((cell for cell in row.cells if cell), "")[:60] for row in rows]
    any_summary = any(
        is_total(row) or _SUMMARY.search(label) for row, label in zip(rows, labels, strict=True)
    )
    for index, (row, label) in enumerate(zip(rows, labels, strict=True)) if any_summary else ():
        if kept and is_total(row) and not _AVERAGE.match(label):
            if whole.numbers(row) and not (whole.agrees(row) or part.agrees(row)):
                message = f"{quoted(label)} is not the sum of the rows above; correct, remove or rename it"
                raise InputError.at(row.location, message)
            remarks.append(_TOTAL.format(line=row.line, text=_shown(row)))
            part = _Sums(layout, mark)
            continue
        if len(kept) > 1 and _SUMMARY.search(label) and whole.agrees(row, bool(_AVERAGE.search(label))):
            message = f"{quoted(label)} looks like a summary of the rows above; remove it, or rename it"
            raise InputError.at(row.location, message)
        if _SUBTOTAL.search(label) and _sums_its_neighbours(rows, index, _Sums(layout, mark).numbers):
            message = f"{quoted(label)} looks like the sum of rows beside it; remove it, or rename it"
            raise InputError.at(row.location, message)
        kept.append(row)
        whole.add(row)
        part.add(row)
    return kept if any_summary else rows


def _sums_its_neighbours(rows: list[Row], index: int, numbers: Callable[[Row], dict[int, str]]) -> bool:
    """A subtotal stands under its parts or over them, and most of its numbers are their sums."""
    own = {column: float(number) for column, number in numbers(rows[index]).items() if float(number)}
    above = rows[max(index - _MOST_IN_A_SUBTOTAL, 0) : index]
    for neighbours in (reversed(above), rows[index + 1 : index + 1 + _MOST_IN_A_SUBTOTAL]):
        sums = dict.fromkeys(own, 0.0)
        for found in map(numbers, neighbours):
            sums = {column: total + float(found.get(column, 0)) for column, total in sums.items()}
            if 2 * sum(math.isclose(own[column], sums[column], rel_tol=2e-3) for column in own) > len(own):
                return True
    return False


class _Sums:
    def __init__(self, layout: Layout, mark: Mark | None) -> None:
        self.layout, self.mark = layout, mark
        self.sums: dict[int, float] = {}
        self.count = 0

    def numbers(self, row: Row) -> dict[int, str]:
        found = {}
        for column in self.layout.numeric:
            with contextlib.suppress(InputError):  # reading the row as a record reports it
                if match := _NUMBER.match(with_point(self.layout.grid, row, column.index, self.mark or ".")):
                    found[column.index] = match[0]
        return found

    def add(self, row: Row) -> None:
        self.count += 1
        for index, number in self.numbers(row).items():
            self.sums[index] = self.sums.get(index, 0) + float(number)

    def agrees(self, row: Row, as_mean: bool = False) -> bool:
        """Whether any column does, to within the rounding of what is shown."""
        for index, number in self.numbers(row).items():
            expected = self.sums.get(index, math.nan) / (self.count if as_mean else 1)
            rounding = 10.0 ** -len(number.partition(".")[2]) if "." in number or as_mean else 0
            if expected and math.isclose(float(number), expected, rel_tol=1e-3, abs_tol=rounding):
                return True
        return False


def selected(layout: Layout, rows: list[Row], options: Options, remarks: list[Text]) -> list[Row]:
    """Keep the rows that the table's `where` chooses, and remark on how many those are."""
    for heading, given in options.given.where.items():
        indices = layout.headed(heading)
        if len(indices) != 1:
            hint = "; rename one" if indices else suggestion(heading, layout.heading.cells)
            message = f"{layout.grid.name} has {len(indices) or 'no'} columns headed {quoted(heading)}{hint}"
            raise options.problem(("where", heading), message)
        values = [given] if isinstance(given, str) else given
        kept = having(rows, indices[0], values, options, ("where", heading))
        remarks.append(
            _SELECTED.format(heading=heading, values=listed(values), kept=len(kept), count=len(rows))
        )
        rows = kept
    return rows


def having(
    rows: list[Row], index: int, values: list[str], options: Options, path: tuple[str, ...]
) -> list[Row]:
    """Keep the rows that have one of `values` in a column. Each value must occur, and no cell be empty."""
    present = dict.fromkeys(row.raw(index) for row in rows)
    for row in rows:
        cell = row.raw(index)
        if not cell or isinstance(cell, Unreadable):
            message = cell or "this cell chooses the rows to read, and is empty; fill it in"
            raise InputError.at(row.place(index), message)
    wanted = {same_text(value): value for value in values}
    for value in (wanted[text] for text in wanted.keys() - set(map(same_text, present))):
        hint = suggestion(value, list(present)[:2000])
        raise options.problem(path, f"no row has {quoted(value)}{hint or '; check the table'}")
    chosen = {cell for cell in present if same_text(cell) in wanted}
    return [row for row in rows if row.raw(index) in chosen]


def same_text(text: str) -> str:
    """Give text without its letter case and spacing, for comparing.

    Punctuation still counts, since 1-1 is not 11.
    """
    return "".join(text.casefold().split())


def hidden(rows: list[Row]) -> list[Text]:
    """Give the remark that names the lines which are hidden in the sheet, if any of these are."""
    lines = [row.line for row in rows if row.hidden]
    return [_HIDDEN.format(lines=listed(lines))] if lines else []
