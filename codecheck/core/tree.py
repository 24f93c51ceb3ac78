"""A file's contents as plain lists, mappings and text that remember where they were written.

Every scalar stays text, as typed, until a field says what it must be. So clause 3.10 is not 3.1,
a pier named 010 is not 10, and a table's cell and a YAML value are read by the same code.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

from .errors import Location
from .text import Text

Path: TypeAlias = tuple[str | int, ...]


class Scalar(str):
    location: Location | None = None

    @classmethod
    def at(cls, text: str, location: Location | None) -> Scalar:
        """Make text that remembers where it was written."""
        scalar = cls(text)
        scalar.location = location
        return scalar


class Mapping(dict[str, Any]):
    """Its keys are Scalars too."""

    location: Location | None = None
    labels: tuple[str, ...] = ()
    """For a row whose name alone may not tell it from the others: its parents' labels, and its own."""

    @classmethod
    def at(cls, items: Iterable[tuple[str, Any]], location: Location | None) -> Mapping:
        """Make a mapping that remembers where it was written."""
        mapping = cls(items)
        mapping.location = location
        return mapping


@dataclass(frozen=True)
class TableGuess:
    """Another way to read a table, which its options do not rule out."""

    key: str
    """The option that settles it."""
    reading: Text
    """Completes the sentence "it does not pass if"."""
    options: dict[str, str]
    """What to add to the table's options, to read it the other way."""


class Sequence(list[Any]):
    location: Location | None = None
    source_name: str | None = None
    """The table's file, if the rows came from one."""
    remarks: tuple[Text, ...] = ()
    """The table's comments, and whatever reading it set aside or converted. The report prints them."""
    warnings: tuple[Text, ...] = ()
    """What could make a pass wrong. They stand beside the verdict."""
    guesses: tuple[TableGuess, ...] = ()
    cells_read: int = 0
    """The work of reading the table, by which a model's tables are limited together."""

    @classmethod
    def at(cls, items: Iterable[Any], location: Location | None) -> Sequence:
        """Make a list that remembers where it was written."""
        sequence = cls(items)
        sequence.location = location
        return sequence


def location_of(node: object) -> Location | None:
    """Give the place where a node was written, or None if it has none."""
    return getattr(node, "location", None)


def copied(node: Any) -> Any:
    """Copy a tree's mappings and lists, keeping their locations and each table's remarks."""
    if isinstance(node, dict):
        return Mapping.at(((key, copied(value)) for key, value in node.items()), location_of(node))
    if isinstance(node, list):
        rows = Sequence.at(map(copied, node), location_of(node))
        vars(rows).update(getattr(node, "__dict__", {}))
        return rows
    return node


def row_name(node: object) -> str | None:
    """Give what a path calls a list's row, such as the `W1` of `piers[W1]`, or None if it has no name."""
    if isinstance(node, Mapping) and node.labels:
        return ", ".join(node.labels)
    name = node.get("name") or node.get("class") if isinstance(node, dict) else None
    return name if isinstance(name, str) else None


def locate(tree: Any, path: Iterable[str | int]) -> tuple[Location | None, str]:
    """Find the line nearest to a path, and write the path as a user does."""
    node, location, written = tree, location_of(tree), ""
    for step in path:
        if isinstance(node, dict) and step in node:
            key = next(key for key in node if key == step)
            node, written = node[step], f"{written}.{step}"
            nearest = location_of(node) if isinstance(node, str) else None
            location = nearest or location_of(key) or location_of(node) or location
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            written += f"[{row_name(node) or step + 1}]"
            location = location_of(node) or location
    return location, written.lstrip(".")


def node_at(tree: Any, path: Path) -> Any:
    """Give the node at a path, or None where the file has none."""
    for step in path:
        try:
            tree = tree[step]
        except (KeyError, IndexError, TypeError):
            return None
    return tree
