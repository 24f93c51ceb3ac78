"""The columns that a table of records may have, and the other names they go by."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from ..core.records import Record, fields_of, items_of, records_in
from ..core.tree import Mapping
from ..units.kinds import Headings, Kind

_NESTING = 3


@dataclass(frozen=True)
class Key:
    name: str
    """With dots where the row holds a record of its own: `column.diameter`."""
    aliases: tuple[str, ...] = ()
    kind: Kind | None = None
    """None for text."""
    required: bool = False
    choices: tuple[tuple[str, ...], ...] = ()
    """Each word that a cell may hold, followed by its other spellings."""
    is_date: bool = False
    is_list: bool = False
    may_wait: bool = False
    """A rule set declares it, and a row may leave it blank until its value is known."""


def keys_of(row: type[Record], other_names: Mapping) -> tuple[Key, ...]:
    """List the columns of a table of these rows.

    `other_names` has headings by key under "columns", by class and key under "rows", and the other
    spellings of each choice under "words".
    """
    return tuple(_keys(row, other_names, "", True))


def _keys(row: type[Record], other_names: Mapping, prefix: str, needed: bool) -> Iterator[Key]:
    for name, (attribute, parts) in fields_of(row).items():
        required = needed and row.model_fields[attribute].is_required()
        inner, items = records_in(parts), items_of(parts)
        is_list = any(get_origin(part) is list for part in parts) and not records_in(items)
        values = items if is_list else parts
        kind = _kind(values)
        if inner and kind is None and not items:
            if prefix.count(".") < _NESTING:
                nested = (
                    k
                    for r in inner
                    for k in _keys(r, other_names, f"{prefix}{name}.", required and len(inner) == 1)
                )
                yield from {key.name: key for key in nested}.values()
            continue
        own = [
            alias for cls in row.__mro__ for alias in other_names["rows"].get(cls.__name__, {}).get(name, ())
        ]
        own += [heading for part in parts if isinstance(part, Headings) for heading in part.names]
        aliases = () if prefix else (*own, *other_names["columns"].get(name, ()))
        choices = [str(word) for part in values if get_origin(part) is Literal for word in get_args(part)]
        choices += ["true", "false"] if bool in values else []
        words = tuple((word, *other_names["words"].get(word, ())) for word in choices)
        may_wait = not required and any(isinstance(part, Headings) for part in parts)
        yield Key(prefix + name, aliases, kind, required, words, datetime.date in values, is_list, may_wait)


def _kind(parts: tuple[Any, ...]) -> Kind | None:
    plain = Kind("") if int in parts or float in parts else None
    return next((part for part in parts if isinstance(part, Kind)), plain)
