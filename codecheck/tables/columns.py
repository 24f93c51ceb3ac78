"""Which column gives which key, and in what unit."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..core.errors import InputError, quoted, suggestion
from ..core.text import Text
from ..units.quantities import parse_amount
from ..units.symbols import MULTIPLE, is_unit_like, parse_unit, recased
from .brackets import (
    labels,
    meaning_of,
    name_and_brackets,
    names_one_direction,
    one_of,
    only_describes,
    qualifiers,
)
from .grid import Grid, Merged, Row, Unreadable
from .headings import find_heading, folded, split_heading
from .keys import Key
from .numerals import is_blank
from .source import Options

_UNIT_GIVEN = Text(
    'The model gives the unit of column "{heading}" as {unit}.',
    '"{heading}" 열의 단위는 모델에서 {unit}(으)로 지정하였다.',
)
_MAPPED = Text('Column "{heading}" is read as {key}.', '"{heading}" 열을 {key}(으)로 읽었다.')
_SCALED = Text(
    'The numbers under "{heading}" are multiplied by {factor}.', '"{heading}" 열의 값에 {factor}을 곱하였다.'
)
_SET_ASIDE = Text(
    'Column "{heading}" is read as {key}, as it stands. Check that "{words}" does not change its meaning.',
    '"{heading}" 열을 그대로 {key}(으)로 읽었다. "{words}" 표기가 값의 의미를 바꾸지 않는지 확인하여야 한다.',
)
_TON = re.compile(r"(?i)(?<![a-z])(?:tons?|mt|dwt)(?![a-z])")


@dataclass(frozen=True)
class Column:
    key: Key
    index: int
    stated: tuple[str, ...] = ()
    """What the heading says beside its name. Settling the layout makes the fields below of this."""
    unit: str = ""
    power: int = 0
    """The numbers are in multiples of ten to this power."""
    each_way: bool = False
    aside: tuple[str, ...] = ()
    """Words in the heading that are not understood, and that change no number."""


@dataclass(frozen=True)
class Layout:
    grid: Grid
    heading: Row
    columns: tuple[Column, ...]
    above: tuple[Row, ...]
    body: tuple[Row, ...]
    under: tuple[Row, ...] = ()
    """The heading's further rows: its units, or its translation."""
    remarks: tuple[Text, ...] = ()

    def column(self, key: str) -> Column | None:
        """Find the column that gives a key, or None if the table has none."""
        return next((column for column in self.columns if column.key.name == key), None)

    @property
    def numeric(self) -> list[Column]:
        """List the columns whose keys are numbers or quantities."""
        return [column for column in self.columns if column.key.kind is not None]

    @property
    def warnings(self) -> list[Text]:
        """List a warning for each heading that has words which were set aside."""
        return [
            _SET_ASIDE.format(heading=self.heading.cells[c.index], key=c.key.name, words=", ".join(c.aside))
            for c in self.columns
            if c.aside
        ]

    def headed(self, heading: str) -> list[int]:
        """List the indices of the columns that bear a heading, whether or not they give a key."""
        return [index for index, cell in enumerate(self.heading.cells) if is_headed(cell, heading)]


def is_headed(cell: str, heading: str) -> bool:
    """Tell whether a cell bears a heading, whatever its letter case, punctuation and unit in brackets."""
    wanted = folded(heading)
    return cell == heading or (bool(wanted) and wanted in (folded(cell), folded(split_heading(cell)[0])))


class Matcher:
    """Tells the key that a heading names."""

    def __init__(self, keys: Sequence[Key], options: Options) -> None:
        self.keys = {key.name: key for key in keys}
        self.mapped, self.ignored = options.given.columns, set(map(folded, options.given.ignore))
        for option, names in (("columns", self.mapped), ("units", options.given.units)):
            for name in names:
                if name not in self.keys:
                    message = f"this table has no key {quoted(name)}{suggestion(name, self.keys)}"
                    raise options.problem((option, name), message)
        free = [key for key in keys if key.name not in self.mapped]
        self.exact = {key.name: key for key in free}
        self.loose = {folded(alias): key for key in free for alias in key.aliases}
        spellings = [folded(name) for name in self.keys]
        # Keys that differ only in case, such as H and h, must be spelt exactly.
        self.loose |= {folded(key.name): key for key in free if spellings.count(folded(key.name)) == 1}

    def is_ignored(self, cell: str) -> bool:
        """Tell whether a heading, with or without its unit, is listed under the table's `ignore`."""
        return bool(self.ignored) and not self.ignored.isdisjoint(
            (folded(cell), folded(split_heading(cell)[0]))
        )

    def columns(self, row: Row) -> list[Column]:
        """Take a row as the heading, and list the columns whose cells name a key."""
        matches = ((index, self.match(cell)) for index, cell in enumerate(row.cells) if cell)
        return [Column(match[0], index, match[1]) for index, match in matches if match]

    def keys_in(self, cells: Sequence[str]) -> list[str]:
        """List the keys that the cells of a row name, in their order."""
        return [match[0].name for cell in cells if cell and (match := self.match(cell))]

    def match(self, cell: str) -> tuple[Key, tuple[str, ...]] | None:
        """Find the key that a heading names, with all else that it says, or None if it names none.

        A heading that the table's `columns` gives comes before a key's own name and its aliases.
        """
        if isinstance(cell, Unreadable) or self.is_ignored(cell):
            return None
        name, brackets = name_and_brackets(cell)
        for mapped, heading in self.mapped.items():
            if is_headed(cell, heading):
                name, words = qualifiers(name, _is_count(self.keys[mapped]))
                units = brackets or [unit for _, unit in readings(name) if unit][:1]
                return self.keys[mapped], (*words, *units)
        if cell in self.exact:  # `t_s` is that key, and not `t` in seconds
            return self.exact[cell], ()
        plain = ((label, (unit,) if unit else ()) for label, unit in readings(cell))
        for label, stated in labels(name, brackets) if brackets else plain:
            key = self.exact.get(label) or self.loose.get(folded(label))
            if key and not _is_another_symbol(label, key):
                return key, stated
        return None


def _is_count(key: Key) -> bool:
    """Tell whether a key is a number of things in a time."""
    unit = key.kind.unit if key.kind else None
    return unit is not None and parse_unit(unit).dimension == parse_unit("1/year").dimension


def _is_another_symbol(label: str, key: Key) -> bool:
    """In a symbol, letter case and marks have a meaning: D and d' are not d, nor is M+ M."""
    stem = key.name.split("_")[0]
    if len(stem) > 2 or not stem.isascii() or label == key.name or folded(label) != folded(key.name):
        return False
    label = label.strip()
    return bool(re.search(r"['′’\"″*+]|[-−]$", label)) or (len(stem) == 1 and label[0] != stem)


def readings(cell: str) -> Iterator[tuple[str, str]]:
    """Yield the ways to part a heading into a name and a unit.

    These cover `LOA [m]`, `LOA_m`, `LOA in m` and `transits/yr`.
    """
    label, unit = split_heading(cell)
    if unit:
        # `전장(LOA)` gives the name twice, and `전장(LOA) [m]` a unit as well.
        inner_label, inner = split_heading(label)
        yield from [(label, unit), (inner_label, unit), (inner, unit)] if inner else [(label, unit)]
        return
    for gap in list(re.finditer(r" in |[ ,_]+|(?=[/%°])", label))[:8]:
        if is_unit_like(label[gap.end() :]):
            yield label[: gap.start()], label[gap.end() :]
    yield label, ""


def find_layout(grid: Grid, matcher: Matcher) -> Layout:
    """Part a grid into its titles, its heading and its body."""
    index = find_heading([row.cells for row in grid.rows], matcher.keys_in)
    heading = grid.rows[index]
    return Layout(grid, heading, tuple(matcher.columns(heading)), grid.rows[:index], grid.rows[index + 1 :])


def missing_keys(layout: Layout, matcher: Matcher) -> list[Key]:
    """List the keys that have no column, though they are required or the options name one for them."""
    needed = [key for key in matcher.keys.values() if key.required or key.name in matcher.mapped]
    return [key for key in needed if layout.column(key.name) is None]


def settled(layout: Layout, matcher: Matcher, options: Options) -> Layout:
    """Check the heading, take in any row of units under it, and give each column its unit."""
    _require_columns(layout, matcher, options)
    for _ in range(2):
        layout = _with_row_under(layout, matcher)
    remarks = [
        _MAPPED.format(heading=layout.heading.cells[column.index], key=column.key.name)
        for column in layout.columns
        if column.key.name in matcher.mapped
    ]
    columns = [
        _with_unit(column, layout, options, remarks)
        if column.key.kind
        else _as_text(column, layout, options, remarks)
        for column in layout.columns
    ]
    return replace(layout, columns=tuple(columns), remarks=(*layout.remarks, *remarks))


def _require_columns(layout: Layout, matcher: Matcher, options: Options) -> None:
    heading, seen = layout.heading, dict[str, int]()
    for column in layout.columns:
        if seen.setdefault(column.key.name, column.index) != column.index:
            both = f"{quoted(heading.cells[seen[column.key.name]])} and {quoted(heading.cells[column.index])}"
            message = f'{both} both give {quoted(column.key.name)}; remove one, or choose one under "columns"'
            raise InputError.at(heading.place(column.index), message)
    others = [split_heading(cell)[0] for n, cell in enumerate(heading.cells) if n not in seen.values()]
    for key in missing_keys(layout, matcher):
        if wanted := matcher.mapped.get(key.name):
            message = f"{layout.grid.name} has no column {quoted(wanted)}{suggestion(wanted, others)}"
            raise options.problem(("columns", key.name), message)
        near = difflib.get_close_matches(key.name, others, n=1)
        message = (
            f"no column is headed {quoted(key.name)}; "
            + (f"correct {quoted(near[0])}" if near else "add it")
            + f', or name its column with "columns: {{{key.name}: HEADING}}"'
        )
        raise InputError.at(heading.location, message)
    if not layout.columns:
        raise InputError.at(heading.location, f"no heading is known{suggestion('', matcher.keys)}")


def _with_row_under(layout: Layout, matcher: Matcher) -> Layout:
    """Takes in a row of units under the heading, or the same heading in another language."""
    if not layout.body:
        return layout
    row = layout.body[0]
    again = matcher.columns(row)
    if [(c.key, c.index) for c in again] == [(c.key, c.index) for c in layout.columns]:
        stated = {column.index: column.stated for column in again}
    else:
        units = {column.index: unit_cell(row.raw(column.index)) for column in layout.numeric}
        has_numbers = any(re.match(r"[-+=.,]?[0-9](?!/)|=", unit) for unit in units.values())
        if has_numbers or not any(map(is_unit_like, units.values())):
            return layout
        stated = {index: (unit,) for index, unit in units.items() if unit}
    columns = [replace(c, stated=(*c.stated, *stated.get(c.index, ()))) for c in layout.columns]
    return replace(layout, columns=tuple(columns), body=layout.body[1:], under=(*layout.under, row))


def unit_cell(cell: str) -> str:
    """Give the unit in a cell of a row of units, without its brackets, or "" if the cell states none."""
    if isinstance(cell, Merged) or is_blank(cell) or cell.lower() in ("unitless", "text"):
        return ""
    return cell[1:-1].strip() if cell[0] + cell[-1] in ("[]", "()") else cell


def _is_name(text: str, key: Key) -> bool:
    return folded(text) in map(folded, (key.name, *key.aliases))


def _as_text(column: Column, layout: Layout, options: Options, remarks: list[Text]) -> Column:
    """Brackets cannot scale a name, so they are only remarked on. Over a choice they may list its words."""
    key, heading = column.key, layout.heading.cells[column.index]
    if key.name in options.given.units:
        raise options.problem(("units", key.name), f"{quoted(key.name)} is text and has no unit; remove this")
    texts = [text for text in column.stated if not is_blank(text) and not _is_name(text, key)]
    words = {folded(word) for spellings in key.choices for word in spellings}
    aside = [text for text in texts if not words.issuperset(map(folded, re.split(r"[/,|]| or ", text)))]
    if key.choices and aside:
        return replace(column, aside=tuple(aside))
    if texts and key.name not in options.given.columns:
        remarks.append(_MAPPED.format(heading=heading, key=key.name))
    return column


def _with_unit(column: Column, layout: Layout, options: Options, remarks: list[Text]) -> Column:
    name, heading = column.key.name, layout.heading.cells[column.index]
    given, wanted = options.given.units.get(name), column.key.kind.unit if column.key.kind else None
    place = (layout.heading, *layout.under)[-1].place(column.index)

    def as_unit(text: str) -> str:
        """Under transits N is the name again, but under a spacing s is not a name if it is a length."""
        unit = recased(text, parse_unit(wanted).dimension) if wanted else text
        one = one_of(unit)
        fits = one is not None and (wanted is None or one.unit.dimension == parse_unit(wanted).dimension)
        return "" if _is_name(text, column.key) and not fits else unit

    chosen, is_count = options.given.columns.get(name, ""), _is_count(column.key)
    texts = ["each way" if is_count and names_one_direction(text) else text for text in column.stated]

    def unit_in(text: str) -> str:
        return meaning_of([text], as_unit, is_count=is_count, chosen=chosen).unit

    unread = _beside_the_unit(texts, unit_in, wanted, has_unit=given is not None)
    aside = tuple(text for text in unread if only_describes(text, is_count))
    try:
        meaning = meaning_of([t for t in texts if t not in aside], as_unit, is_count=is_count, chosen=chosen)
    except ValueError as error:
        raise InputError.at(place, str(error)) from None
    unit = meaning.unit
    if given is not None:
        if unit and not _may_mean(unit, given):
            message = (
                f"the heading {quoted(heading)} says {quoted(unit)}; correct the heading, or remove this"
            )
            raise options.problem(("units", name), message)
        remarks.append(_UNIT_GIVEN.format(heading=heading, unit=given))
        unit = given
    try:
        found = parse_amount(f"1 {unit}").unit.dimension if unit else None
        if found is not None and wanted is not None and found != parse_unit(wanted).dimension:
            needed = parse_unit(wanted).in_currency("KRW")
            example = f', such as "{needed.text}"' if needed.text else ""
            raise ValueError(f"{quoted(unit)} is {found}; {name} needs {needed.dimension}{example}")
        if meaning.power and MULTIPLE.match(unit):
            raise ValueError(f"the heading {quoted(heading)} already gives a multiple; keep one")
    except ValueError as error:
        if given is not None:
            raise options.problem(("units", name), str(error)) from None
        raise InputError.at(place, str(error)) from None
    if meaning.power:
        remarks.append(_SCALED.format(heading=heading, factor=f"{10**meaning.power:,}"))
    return replace(column, unit=unit, power=meaning.power, each_way=meaning.each_way, aside=aside)


def _beside_the_unit(
    texts: Sequence[str], unit_in: Callable[[str], str], wanted: str | None, has_unit: bool
) -> list[str]:
    """List the other brackets of a column whose unit is known: `LOA (max) [m]`, `draft (d) [m]`."""
    unknown, dimensions = [], {}
    for text in texts:
        try:
            if one := one_of(unit_in(text)):
                dimensions[text] = one.unit.dimension
        except ValueError:
            unknown.append(text)
    needed = None if wanted is None else parse_unit(wanted).dimension
    if needed in dimensions.values():
        # A mass beside a force is no symbol: the numbers may be in either.
        weights = {parse_unit("t").dimension, parse_unit("kN").dimension}
        rivals = weights if needed in weights else {needed}
        unknown += [text for text, dimension in dimensions.items() if dimension not in rivals]
    elif not (has_unit or (needed is None and dimensions)):
        return []
    return unknown


def _may_mean(written: str, given: str) -> bool:
    """The model may settle which ton a heading means, or the letter case of a slip such as mN."""
    if one_of(written) is not None:
        return one_of(written) == one_of(given)
    tons = [_TON.sub(ton, written) for ton in ("t", "tonf", "short_ton", "long_ton")]
    spellings = [*tons, *(["nmi", "N*m"] if written.lower() == "nm" else [])]
    return written.casefold() == given.casefold() or one_of(given) in map(one_of, spellings)
