"""A rule file's `lists` and `keys`, checked and turned into declarations."""

from __future__ import annotations

from collections.abc import Mapping as AnyMapping
from dataclasses import replace

from ...core.errors import quoted, suggestion
from ...core.text import Text
from ...formula.signatures import Signature
from ...formula.syntax import is_name
from ...model.declarations import Bound, Declarations, Declared, DeclaredList
from ...model.declared_classes import root_class
from ...units.quantities import parse_amount
from ...units.symbols import parse_unit
from ..schema import ColumnSpec, ListSpec, RuleFile, TableSpec
from .parsing import At

_OF_LOAD_CASES = (
    Declared("group", "text", Text("Cases that act together", "동시에 작용하는 하중경우의 그룹")),
    Declared("reversible", "truth", Text("It also acts the other way", "반대 방향으로도 작용")),
)
"""Every list of load cases has these, so that a table's column of that name is never left unread."""


def declarations_of(spec: RuleFile) -> Declarations:
    """Check what one rule set declares. Raises ValueError with the path of a fault."""
    lists, keys = [], []
    for name, listed in spec.lists.items():
        with At("lists", name):
            own = _list(name, listed, spec.tables)
            holds_cases = spec.combinations is not None and spec.combinations.cases == f"lists.{name}"
            lists.append(own.joined(replace(own, columns=_OF_LOAD_CASES)) if holds_cases else own)
    for path, key in spec.keys.items():
        with At("keys", path):
            keys.append(_declared(path, key, spec.tables))
    origins = (origin for each in spec.inputs.values() if each.is_text for origin in each.origins)
    words = (origin.removeprefix("parameters.") for origin in origins if origin.startswith("parameters."))
    declared = Declarations(tuple(lists), tuple(keys), frozenset(words))
    root_class(declared)
    return declared


def _list(name: str, spec: ListSpec, tables: AnyMapping[str, TableSpec]) -> DeclaredList:
    _require_name(name)
    with At("axis"):
        _require_name(spec.axis)
        if spec.axis in ("name", "study", "variant"):
            raise ValueError("results use this name already; choose another")
    columns = []
    for heading, column in spec.columns.items():
        with At("columns", heading):
            _require_name(heading)
            columns.append(_declared(heading, column, tables))
    return DeclaredList(name, spec.axis, spec.title, spec.of, spec.ordered, tuple(columns), spec.may_be_empty)


def _require_name(name: str) -> None:
    if not is_name(name):
        raise ValueError(f"a formula cannot use {quoted(name)}; use letters, digits and _")


def _declared(name: str, spec: ColumnSpec, tables: AnyMapping[str, TableSpec]) -> Declared:
    unit = "text" if spec.unit is None else spec.unit
    with At("unit"):
        sort = Signature.of(unit).sort
        if sort == "data" or (spec.unit is None and not spec.options):
            raise ValueError('give a unit, "" for a plain number, "text", "truth", or a list of options')
        if spec.options and sort != "text":
            raise ValueError("options are text; remove the unit")
    bounds = []
    for key in ("min", "max", "above", "below"):
        if (limit := getattr(spec, key)) is not None:
            with At(key):
                if sort != "number":
                    raise ValueError("only a number has a range; remove this")
                parse_amount(limit, None if limit == "0" else parse_unit(unit))
            bounds.append(Bound(key, limit))
    with At("options"):
        options = options_of(spec.options, tables)
    return Declared(name, unit, spec.title, options, tuple(bounds), tuple(spec.headings))


def options_of(written: list[str] | str | None, tables: AnyMapping[str, TableSpec]) -> tuple[str, ...]:
    """List the options as written, or those in the column that `table.column` names."""
    if not isinstance(written, str):
        return tuple(dict.fromkeys(written or ()))
    columns = {
        f"{name}.{heading}": [row[number] for row in table.rows if number < len(row)]
        for name, table in tables.items()
        for number, (heading, unit) in enumerate(table.columns.items())
        if unit == "text"
    }
    if written not in columns:
        hint = suggestion(written, columns) or "; write a list in [ ], or table.column"
        raise ValueError(f"no table has the text column {quoted(written)}{hint}")
    return tuple(dict.fromkeys(columns[written]))
