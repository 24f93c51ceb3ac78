"""Declarations to classes like the built-in ones, so that whatever works on those works on these."""

from __future__ import annotations

import copy
import operator
import types
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AfterValidator, BeforeValidator, Field, create_model

from ..core.errors import quoted, suggestion
from ..core.records import FieldError, Record, fields_of, items_of, records_in
from ..formula.signatures import Signature
from ..tables.headings import folded
from ..units.dimensions import PLAIN
from ..units.kinds import Computed, Headings, Kind, Name
from ..units.quantities import Quantity, parse_amount, si
from ..units.symbols import parse_unit
from .declarations import Declarations, Declared, DeclaredList
from .list_rows import ListRow, lists_by_axis
from .paths import field_path
from .root import NOT_INPUTS, Description


@lru_cache(maxsize=64)
def root_class(declared: Declarations) -> type[Description]:
    """Make the class of a model that has these lists and keys. Raises FieldError at a faulty declaration."""
    root = Description
    for key in declared.keys:
        try:
            root = _with_key(root, key)
        except ValueError as error:
            raise FieldError(("keys", key.name), str(error)) from None
    if not declared.lists:
        return root
    fields = {}
    for each in declared.lists:
        rows: Any = _row_class(each, parent_axes(each, declared.lists))
        fields[each.name] = (list[rows] | None, Field(None, alias=each.name, description=_said(each)))
    lists = _subclass(Record, "Lists", fields)
    made: type[Description] = create_model("Description", __base__=root, lists=(lists | None, None))
    return made


def parent_axes(listed: DeclaredList, lists: Sequence[DeclaredList]) -> tuple[str, ...]:
    """List the axes that a row must name, the outermost first."""
    own, built_in = {each.axis: each for each in lists}, lists_by_axis(Description)
    if own[listed.axis] is not listed:
        message = f"the list {own[listed.axis].name} has this axis too; give each its own"
        raise FieldError(("lists", listed.name, "axis"), message)
    axes: tuple[str, ...] = ()
    parent = listed.parent
    while parent in own:
        if parent in axes:
            raise FieldError(
                ("lists", listed.name, "of"), "these lists belong to each other; break the circle"
            )
        axes, parent = (parent, *axes), own[parent].parent
    if parent is not None and parent not in built_in:
        message = f"no list has the axis {quoted(parent)}{suggestion(parent, [*own, *built_in])}"
        raise FieldError(("lists", listed.name, "of"), message)
    return (*(built_in[parent].axes if parent else ()), *axes)


def _said(declared: Declared | DeclaredList) -> str | None:
    return declared.title.en if declared.title else None


def _subclass(base: Any, name: str, fields: dict[str, Any]) -> Any:
    # A user's name, such as "copy" or "labels", could hide a method; so it is only an alias.
    return create_model(name, __base__=base, **{f"own_{key}": each for key, each in fields.items()})


def _row_class(listed: DeclaredList, parents: tuple[str, ...]) -> type[ListRow]:
    fields: dict[str, Any] = {axis: (Name, Field(alias=axis)) for axis in parents}
    fields["name"] = (
        (Name | None, Field(None, alias="name")) if listed.ordered else (Name, Field(alias="name"))
    )
    for column in listed.columns:
        if column.name not in fields:
            fields[column.name] = _optional(_with_title_as_heading(column, listed), column.name)
        elif column.unit != "text":
            message = f"{quoted(column.name)} labels the rows, so it is text; rename this column"
            raise FieldError(("lists", listed.name, "columns", column.name), message)
        elif column.options:
            fields[column.name] = (_annotation(column), fields[column.name][1])
    row: type[ListRow] = _subclass(ListRow, f"RowOf_{listed.name}", fields)
    row.AXES = {**{axis: f"own_{axis}" for axis in parents}, listed.axis: "own_name"}
    row.MAY_BE_EMPTY = listed.may_be_empty
    return row


def _with_title_as_heading(column: Declared, listed: DeclaredList) -> Declared:
    """A table may head a column with its title, unless another column could be meant by that."""
    taken = {
        folded(text)
        for other in listed.columns
        if other is not column
        for text in (other.name, *other.headings, *_titles(other))
    }
    taken |= {folded(name) for name in ("name", column.name, listed.axis, listed.parent or "")}
    titles = (title for title in _titles(column) if folded(title) not in taken)
    return replace(column, headings=tuple(dict.fromkeys((*column.headings, *titles))))


def _titles(column: Declared) -> tuple[str, ...]:
    return (column.title("en"), column.title("ko")) if column.title else ()


def _optional(declared: Declared, key: str) -> tuple[Any, Any]:
    return _annotation(declared) | None, Field(None, alias=key, description=_said(declared))


def _annotation(declared: Declared) -> Any:
    headings = Headings(declared.headings)
    if declared.unit == "truth":
        return Annotated[bool, headings]
    if declared.unit == "text":
        return Annotated[Literal[declared.options] if declared.options else Name, headings]
    unit = parse_unit(declared.unit)
    sign = [BeforeValidator(_require_sign)] if unit.dimension == PLAIN and unit.factor != 1 else []
    return Annotated[Quantity, Kind(declared.unit), headings, *sign, _range_of(declared)]


def _range_of(declared: Declared) -> AfterValidator:
    def within(value: Quantity | float | None) -> Quantity | float | None:
        if value is not None:
            for bound in declared.bounds:
                bound.require(si(value))
        return value

    return AfterValidator(within)


def _require_sign(raw: object) -> object:
    """In a column of percentages, a bare 2 may mean 2 % or 200 %."""
    if isinstance(raw, str) and not isinstance(raw, Computed):
        amount = parse_amount(raw)
        if amount.magnitude and not amount.unit.text:
            raise ValueError(f'{quoted(raw)} has no unit; write it like "2 %"')
    return raw


def _with_key(root: Any, key: Declared) -> Any:
    *outer, last = key.name.split(".")
    if not outer or outer[0] in (*NOT_INPUTS, "lists") or not last.isidentifier():
        raise ValueError('write a path into the structure, such as "bridge.piers.scour_depth"')
    field_path(root, ".".join(outer))
    return _extended(root, outer, replace(key, name=last))


def _extended(record: type[Record], path: Sequence[str], key: Declared) -> Any:
    """Subclass each record on the way to a key, so that the built-in classes stay as they are."""
    fields = fields_of(record)
    if not path:
        if key.name in fields:
            return _narrowed(record, key)
        return _subclass(record, record.__name__, {key.name: _optional(key, key.name)})
    if path[0] not in fields:  # another member of a union has it
        return record
    parts = fields[path[0]][1]
    inner = records_in(parts) or records_in(items_of(parts))
    if not inner:
        raise ValueError(f"{quoted(path[0])} is one value, and can have no keys")
    extended = {each: _extended(each, path[1:], key) for each in inner}
    return _with_annotation(record, path[0], lambda annotation: _substituted(annotation, extended))


def _narrowed(record: type[Record], key: Declared) -> Any:
    """A key that the model has already keeps its meaning, and takes the declared options or range."""
    present, declared = field_path(record, key.name).signature, Signature.of(key.unit)
    if not present.accepts(declared):
        raise ValueError(f"the model has this key already, and it is {present}; choose another name")
    if key.options:
        options = tuple(each for each in key.options if each in (present.choices or [each]))
        if not options:
            raise ValueError(f"the model has this key already{suggestion('', sorted(present.choices))}")
        chosen: Any = Literal[options]
        is_required = record.model_fields[fields_of(record)[key.name][0]].is_required()
        return _with_annotation(record, key.name, lambda _: chosen if is_required else chosen | None)
    if key.bounds:
        return _with_annotation(record, key.name, lambda annotation: annotation, _range_of(key))
    return record


def _with_annotation(record: type[Record], key: str, change: Callable[[Any], Any], *guards: Any) -> Any:
    attribute = fields_of(record)[key][0]
    field = copy.copy(record.model_fields[attribute])
    field.metadata = [*field.metadata, *guards]
    changed: dict[str, Any] = {attribute: (change(field.annotation), field)}
    return create_model(record.__name__, __base__=record, **changed)


def _substituted(annotation: Any, classes: dict[type[Record], Any]) -> Any:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return Annotated[_substituted(arguments[0], classes), *arguments[1:]]
    if origin in (Union, types.UnionType):
        return reduce(operator.or_, (_substituted(each, classes) for each in arguments))
    if origin in (list, dict):
        return origin[tuple(_substituted(each, classes) for each in arguments)]
    return classes.get(annotation, annotation) if isinstance(annotation, type) else annotation
