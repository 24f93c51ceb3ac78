"""A model file, its tables and any `--set` values, to a checked model."""

from __future__ import annotations

import re
from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias, get_origin

from ..core import limits
from ..core.errors import InputError, Location, Problem, suggestion
from ..core.files import Files
from ..core.records import in_file_order, items_of, records_in, validate
from ..core.slots import Slot, slots_of
from ..core.text import Text
from ..core.tree import Mapping, Path, Scalar, Sequence, TableGuess, locate, location_of, node_at
from ..core.yamlfile import read_yaml
from ..importers.readers import read_table
from ..units.kinds import Computed, Kind
from ..units.symbols import CURRENCIES
from .declarations import Declarations
from .declared_classes import parent_axes, root_class
from .list_rows import label_rows, orphans
from .parameters import compute, is_formula, resolve_parameters
from .paths import matching
from .root import Description

TableOptions: TypeAlias = AnyMapping[Path, AnyMapping[str, str]]

_CURRENCY = re.compile(rf"(?<![A-Za-z])({'|'.join(CURRENCIES)}|won|원)(?![A-Za-z])")


@dataclass(frozen=True)
class Model:
    name: str
    """The model file's name among `files`."""
    description: Description
    tree: Mapping
    """The inputs as typed, with tables read in and settings applied."""
    files: Files
    settings: dict[str, str]
    formulas: dict[Path, Computed]
    currency: str | None
    declared: Declarations = field(default_factory=Declarations)

    def table_remarks(self) -> list[tuple[str, Text]]:
        """List what the table reader set aside or converted, by file."""
        pairs = ((t.source_name or "", remark) for t in self._tables.values() for remark in t.remarks)
        return list(dict.fromkeys(pairs))

    def table_warnings(self) -> list[tuple[str, Text]]:
        """List what the table reader found that could make a pass wrong, by file."""
        pairs = ((t.source_name or "", warning) for t in self._tables.values() for warning in t.warnings)
        return list(dict.fromkeys(pairs))

    def table_guesses(self) -> list[tuple[Path, TableGuess]]:
        """List the other ways in which each table could be read."""
        return [(path, guess) for path, table in self._tables.items() for guess in table.guesses]

    def read_with(self, options: TableOptions) -> Model:
        """Load the model again, with further options for the tables at some paths."""
        return load_model(self.name, self.files, self.settings, options, lambda *_: self.declared)

    def with_settings(self, settings: AnyMapping[str, str]) -> Model:
        """Load the model again, with these settings in place of its own."""
        return load_model(self.name, self.files, settings, None, lambda *_: self.declared)

    @cached_property
    def _tables(self) -> dict[Path, Sequence]:
        slots = slots_of(self.tree, type(self.description))
        return {slot.path: slot.node for slot in slots if isinstance(slot.node, Sequence)}

    def problem(self, path: Path, message: str) -> InputError:
        """Make the error for a fault at a path in the model, with the file and line nearest to it."""
        location, written = locate(self.tree, path)
        return InputError.at(location, message, written)


def load_model(
    name: str,
    files: Files,
    settings: AnyMapping[str, str] | None = None,
    options: TableOptions | None = None,
    declare: Callable[[Mapping, Files], Declarations] = lambda tree, files: Declarations(),
) -> Model:
    """Read and check a model. `declare` finds the lists and keys that its rule sets add."""
    problems: list[Problem] = []
    tree = read_yaml(files.read(name), name, problems)
    settings = dict(settings or {})
    if "rules" in settings:
        _apply_setting(tree, "rules", settings["rules"], problems)
    try:
        declared, unusable = declare(tree, files), None
    except InputError as error:
        declared, unusable = Declarations(), error
    root = root_class(declared)
    unread = _read_tables(tree, declared, files, options or {}, problems)
    for path, text in settings.items():
        _apply_setting(tree, path, text, problems)
    if settings:
        unread += _read_tables(tree, declared, files, options or {}, problems)
    quantities = [slot for slot in slots_of(tree, root) if any(isinstance(p, Kind) for p in slot.parts)]
    formulas = _compute_formulas(tree, quantities, declared, problems)
    currency = _one_currency(tree, quantities, problems)
    try:
        description = validate(root, tree, files)
        problems += orphans(description, tree)
    except InputError as error:
        # A table or a formula that could not be read has been reported already.
        reported = {*unread, *(problem.path for problem in problems)} - {""}
        problems += [problem for problem in error.problems if problem.path not in reported]
    if problems and unusable:
        # The rule file that cannot be read may be what declares the unknown keys.
        problems = [*unusable.problems, *(each for each in problems if "unknown key" not in each.message)]
    if problems:
        raise InputError(in_file_order(problems))
    return Model(name, description, tree, files, settings, formulas, currency, declared)


def _read_tables(
    tree: Mapping, declared: Declarations, files: Files, options: TableOptions, problems: list[Problem]
) -> list[str]:
    """Wherever a list of rows is expected, a table's file may stand instead."""
    unread, cells = [], 0
    for slot in slots_of(tree, root_class(declared)):
        is_source = isinstance(slot.node, str) or (isinstance(slot.node, dict) and "file" in slot.node)
        if is_source and any(get_origin(part) is list for part in slot.parts):
            rows = records_in(items_of(slot.parts))
            if len(rows) == 1 and not records_in(slot.parts):
                try:
                    source = _with_options(slot.node, options.get(slot.path, {}))
                    slot.put(read_table(source, rows[0], files))
                except InputError as error:
                    problems += error.problems
                    unread.append(locate(tree, slot.path)[1])
                cells += getattr(slot.node, "cells_read", 0)
                if cells > limits.TABLE_CELLS:
                    message = (
                        f"a model's tables may have {limits.TABLE_CELLS:,} cells together; split the model"
                    )
                    raise InputError.at(location_of(slot.node), message)
    for each in declared.lists:
        if isinstance(rows := node_at(tree, ("lists", each.name)), list):
            label_rows(rows, parent_axes(each, declared.lists), each.ordered)
    return unread


def _with_options(source: str | Mapping, options: AnyMapping[str, str]) -> str | Mapping:
    if not options:
        return source
    place = location_of(source)
    written = {"file": source} if isinstance(source, str) else source
    added = {key: Scalar.at(text, place) for key, text in options.items()}
    return Mapping.at({**written, **added}.items(), place)


def _apply_setting(tree: Mapping, path_text: str, text: str, problems: list[Problem]) -> None:
    place = Location("--set")
    try:
        paths = matching(tree, path_text)
    except ValueError as error:
        problems.append(Problem(place, str(error), path_text))
        return
    for path in paths:
        declared = node_at(tree, ("parameters",))
        if path[0] == "parameters" and path[-1] not in (declared or ()):
            hint = suggestion(str(path[-1]), declared if isinstance(declared, dict) else ())
            problems.append(Problem(place, f"the model has no such parameter{hint}", path_text))
            continue
        holder: Any = tree
        for step in path[:-1]:
            if isinstance(holder, dict) and holder.get(step) is None:
                holder[Scalar.at(str(step), place)] = Mapping.at((), place)
            holder = holder[step]
        value: Any = Scalar.at(text, place)
        if text.startswith("[") and text.endswith("]"):
            value = Sequence.at(
                (Scalar.at(item.strip(), place) for item in text[1:-1].split(",") if item), place
            )
        holder[Scalar.at(path[-1], place) if isinstance(path[-1], str) else path[-1]] = value


def _compute_formulas(
    tree: Mapping, quantities: list[Slot], declared: Declarations, problems: list[Problem]
) -> dict[Path, Computed]:
    raw = tree.get("parameters")
    parameters = resolve_parameters(raw, declared.text_parameters, problems) if isinstance(raw, dict) else {}
    formulas = {}
    for slot in quantities:
        if is_formula(slot.node):
            if not isinstance(slot.node, Computed):
                slot.put(compute(slot.node, parameters, problems, locate(tree, slot.path)[1]))
            formulas[slot.path] = slot.node
    return formulas


def _one_currency(tree: Mapping, quantities: list[Slot], problems: list[Problem]) -> str | None:
    currency = None
    for slot in quantities:
        for word in _CURRENCY.findall(slot.node) if isinstance(slot.node, str) else ():
            code = word if word in CURRENCIES else "KRW"
            currency = currency or code
            if code != currency:
                message = (
                    f"this is in {code} and earlier amounts are in {currency}; convert them to one currency"
                )
                problems.append(Problem(location_of(slot.node), message, locate(tree, slot.path)[1]))
    return currency
