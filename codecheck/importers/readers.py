"""Choose the reader of a table by the keys of the list that it fills."""

from __future__ import annotations

from functools import cache
from typing import Any

from ..core.files import Files
from ..core.records import Record
from ..core.tree import Mapping, Sequence
from ..tables.keys import Key, keys_of
from ..tables.reading import TableReader
from ..tables.source import OptionsOf, TableSource
from .forces.source import ForceSource
from .forces.table import ForceReader
from .members import MemberReader
from .traffic.table import TrafficReader, TrafficSource
from .vocabulary import other_names

READERS: list[tuple[set[str], type[TableSource], type[TableReader[Any]]]] = [
    ({"name", "axial", "moment_y", "moment_z"}, ForceSource, ForceReader),
    ({"class", "transits"}, TrafficSource, TrafficReader),
    ({"name", "protection"}, TableSource, MemberReader),
    (set(), TableSource, TableReader),
]
"""The keys that a list must have, the options that its table then takes, and its reader. The first fits."""


def read_table(written: str | Mapping, row: type[Record], files: Files) -> Sequence:
    """Give the rows of the file that `written` names, as mappings of `row`'s keys to text with units."""
    keys = table_keys(row)
    names = {key.name for key in keys}
    source, reader = next((source, reader) for needed, source, reader in READERS if needed <= names)
    return reader(OptionsOf(written, source), keys).read(files)


@cache
def table_keys(row: type[Record]) -> tuple[Key, ...]:
    """List the columns that a table of these rows may have."""
    return keys_of(row, other_names())
