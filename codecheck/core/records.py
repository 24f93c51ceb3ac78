"""The base of every class that a file fills in, and its errors with their lines."""

from __future__ import annotations

import types
from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any, ClassVar, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from . import limits
from .errors import InputError, Problem, quoted, suggestion
from .files import Files
from .tree import Path, locate


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)

    AXES: ClassVar[dict[str, str]] = {}
    """For the rows of a list: each axis and the field that labels it.

    The last axis is the list's own. Any before it refer to the rows of other lists.
    An empty field name numbers the rows from 1.
    """

    @model_validator(mode="after")
    def _rows_are_distinct(self) -> Record:
        for name, rows in self.__dict__.items():
            if isinstance(rows, list | tuple) and rows and isinstance(rows[0], Record) and rows[0].AXES:
                seen = set()
                for number, row in enumerate(rows):
                    labels = tuple(row.labels(number).values())
                    if labels in seen:
                        key = type(self).model_fields[name].alias or name
                        raise FieldError(
                            (key, number), f"{quoted(', '.join(labels))} is listed twice; rename one"
                        )
                    seen.add(labels)
        return self

    def labels(self, number: int) -> dict[str, str]:
        """Give this row's label on each of its axes. `number` is its place in its list, from 0."""
        return {axis: str(getattr(self, key) if key else number + 1) for axis, key in self.AXES.items()}


class FieldError(ValueError):
    """Raised by a record's validator to point at the line of one of its fields."""

    def __init__(self, path: Path | str, message: str) -> None:
        super().__init__(message)
        self.path = (path,) if isinstance(path, str) else path


R = TypeVar("R", bound=Record)


def validate(cls: type[R], tree: Any, files: Files | None = None) -> R:
    """Make a record from a file's tree, or raise InputError with its faults and their lines."""
    try:
        return cls.model_validate(tree, context=files)
    except ValidationError as error:
        details = error.errors(include_url=False)
        problems = in_file_order(
            [_problem(cls, tree, detail) for detail in details[: limits.PROBLEMS_LISTED]]
        )
        if len(details) > limits.PROBLEMS_LISTED:
            more = (
                f"{len(details) - limits.PROBLEMS_LISTED:,} more faults are not listed; correct these first"
            )
            problems.append(Problem(problems[-1].location, more))
        raise InputError(problems) from None


def in_file_order(problems: list[Problem]) -> list[Problem]:
    """Sort problems by file and line. Those with no location come first."""
    return sorted(problems, key=lambda p: (p.location.file, p.location.line or 0) if p.location else ("", 0))


def parts_of(annotation: Any) -> Iterator[Any]:
    """Yield the types and markers inside an annotation, looking through unions and Annotated."""
    if get_origin(annotation) in (Annotated, Union, types.UnionType):
        for argument in get_args(annotation):
            yield from parts_of(argument)
    else:
        yield annotation


@cache
def fields_of(cls: type[Record]) -> dict[str, tuple[str, tuple[Any, ...]]]:
    """Give each field's attribute name and the parts of its annotation, by the key that a file uses."""
    if not cls.__pydantic_fields_complete__:
        cls.model_rebuild()
    return {
        field.alias or name: (name, (*parts_of(field.annotation), *field.metadata))
        for name, field in cls.model_fields.items()
    }


def records_in(parts: tuple[Any, ...]) -> list[type[Record]]:
    """List the Record classes among the parts of an annotation."""
    return [part for part in parts if isinstance(part, type) and issubclass(part, Record)]


def items_of(parts: tuple[Any, ...]) -> tuple[Any, ...]:
    """Give the parts of the type of a list's or a dictionary's items. Any other field has none."""
    for part in parts:
        if get_origin(part) in (list, dict):
            return tuple(parts_of(get_args(part)[-1]))
    return ()


def _keys_at(cls: type[Record], path: Path) -> list[str]:
    parts: tuple[Any, ...] = (cls,)
    for step in path:
        records = records_in(parts)
        known = [fields_of(record)[step][1] for record in records if step in fields_of(record)]
        tagged = [r for r in records if any(step in get_args(p[0]) for _, p in fields_of(r).values())]
        parts = known[0] if known else items_of(parts) or tuple(tagged) or parts
    return [key for record in records_in(parts) for key in fields_of(record)]


_MESSAGES = {
    "model_type": "expected keys and values here",
    "dict_type": "expected keys and values here",
    "model_attributes_type": "expected keys and values here",
    "list_type": 'expected a list, in [ ] or with "-" before each item',
    "string_type": "expected text",
    "string_too_short": "this is empty; fill it in",
    "too_short": "this list is too short; fill it in",
    "bool_parsing": "write true or false",
    "int_parsing": "write a whole number",
    "date_from_datetime_parsing": "write a date like 2026-12-21",
}


def _problem(cls: type[Record], tree: Any, detail: ErrorDetails) -> Problem:
    path, kind, context, given = detail["loc"], detail["type"], detail.get("ctx", {}), detail["input"]
    if kind == "missing":
        path, message = path[:-1], f'"{path[-1]}" is missing; add it'
    elif kind == "extra_forbidden":
        message = f"unknown key{suggestion(str(path[-1]), _keys_at(cls, path[:-1]))}"
        if given is None and str(path[-1])[:1].isdigit():
            message = "a comma inside { } splits the value; remove the comma, or quote the value"
    elif given is None:
        message = "this has no value; fill it in or remove the key"
    elif kind == "value_error":
        path, message = path + getattr(context["error"], "path", ()), str(context["error"])
    elif kind in ("literal_error", "union_tag_invalid"):
        options = str(context.get("expected") or context["expected_tags"]).split("'")[1::2]
        word = str(context.get("tag", given))
        message = f"{quoted(word)} is not allowed{suggestion(word, options)}"
    elif kind == "too_long":
        message = f"this may list at most {context['max_length']:,} items; remove some"
    elif kind == "union_tag_not_found":
        message = f"{context['discriminator']} is missing; add it"
    else:
        message = _MESSAGES.get(kind, detail["msg"].replace("Input should", "this should"))
    location, written = locate(tree, path)
    return Problem(location, message, written)
