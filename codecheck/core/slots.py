"""Walk a file's tree beside the classes that it fills in, to find every value of some type."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, get_origin

from .records import Record, fields_of, items_of, records_in
from .tree import Path


@dataclass(frozen=True)
class Slot:
    """A place in the tree, with the parts of the type that the classes give it."""

    holder: Any
    path: Path
    parts: tuple[Any, ...]

    @property
    def node(self) -> Any:
        """Give what is written there now."""
        return self.holder[self.path[-1]]

    def put(self, node: Any) -> None:
        """Replace what is written there."""
        self.holder[self.path[-1]] = node


def slots_of(tree: Any, root: type[Record]) -> Iterator[Slot]:
    """Yield every place in a tree, each before those inside it. A place may be refilled meanwhile."""
    return _slots(tree, (root,), ())


def _slots(node: Any, parts: tuple[Any, ...], path: Path) -> Iterator[Slot]:
    is_record = isinstance(node, dict) and not any(get_origin(part) is dict for part in parts)
    records, items = [fields_of(record) for record in records_in(parts)], items_of(parts)
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        inner = (
            tuple(p for fields in records if key in fields for p in fields[key][1]) if is_record else items
        )
        slot = Slot(node, (*path, key), inner)
        yield slot
        if slot.parts and isinstance(slot.node, dict | list):
            yield from _slots(slot.node, slot.parts, slot.path)
