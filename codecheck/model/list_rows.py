"""The rows of declared lists: their labels, and the parents that they name."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ClassVar

from pydantic import ModelWrapValidatorHandler, model_validator

from ..core.errors import Problem, quoted, suggestion
from ..core.records import Record, fields_of, items_of, records_in
from ..core.tree import Mapping, locate, node_at
from ..formula.fields import UNLISTED
from .paths import cells, field_path


class ListRow(Record):
    """A row of a list that a rule set declares."""

    MAY_BE_EMPTY: ClassVar[bool] = False

    _label: str | None = None

    @model_validator(mode="wrap")
    @classmethod
    def _keep_label(cls, raw: Any, read: ModelWrapValidatorHandler[ListRow]) -> ListRow:
        row = read(raw)
        row._label = raw.labels[-1] if isinstance(raw, Mapping) and raw.labels else None
        return row

    def labels(self, number: int) -> dict[str, str]:
        """Give the row's label on each axis. In an ordered list it may differ from the row's name."""
        labels = super().labels(number)
        return labels | {next(reversed(labels)): self._label} if self._label else labels


@dataclass(frozen=True)
class ListPlace:
    path: str
    axes: tuple[str, ...]
    """Those of the lists around it, and then its own."""
    label_path: str
    """The key that labels its rows, or the list itself if they are numbered."""


@lru_cache(maxsize=64)
def lists_by_axis(root: type[Record]) -> dict[str, ListPlace]:
    """Find the list behind each axis. Declared lists come before built-in ones, and then the shallowest."""
    found: dict[str, ListPlace] = {}
    pending: deque[tuple[type[Record], str, tuple[str, ...]]] = deque([(root, "", ())])
    while pending:
        record, prefix, outer = pending.popleft()
        for key, (_, parts) in fields_of(record).items():
            pending += [(inner, f"{prefix}{key}.", outer) for inner in records_in(parts)]
            for row in (each for each in records_in(items_of(parts)) if each.AXES):
                axis, attribute = next(reversed(row.AXES.items()))
                label = [name for name, field in fields_of(row).items() if field[0] == attribute]
                place = ListPlace(prefix + key, (*outer, *row.AXES), ".".join([prefix + key, *label]))
                if axis not in found or issubclass(row, ListRow):
                    found[axis] = place
                pending.append((row, f"{prefix}{key}.", place.axes))
    return found


def label_rows(rows: Sequence[Any], parents: Sequence[str], ordered: bool) -> None:
    """Give each row, as written, the labels by which paths and results name it.

    The rows of all parents share one axis, which must keep each parent's order. So an ordered row takes the
    next label of its name after its parent's last, or else a new one. A name with several labels numbers
    them all, from "Sand (1)", so that the bare name never stands for only some of its rows.
    """
    places: dict[str, list[int]] = {}
    named: list[tuple[Mapping, tuple[str, ...], str, int]] = []
    reached: dict[tuple[str, ...], int] = {}
    counts: dict[tuple[str, ...], int] = {}
    for number, row in enumerate(rows):
        if not isinstance(row, Mapping):
            continue
        parent = tuple(str(row.get(axis)).strip() for axis in parents)
        counts[parent] = counts.get(parent, 0) + 1
        name = str(row.get("name") or counts[parent]).strip()
        taken, turn = places.setdefault(name, []), 0
        if ordered:
            turn = bisect_right(taken, reached.get(parent, -1))
            if turn == len(taken):
                taken.append(number)
            reached[parent] = taken[turn]
        named.append((row, parent, name, turn))
    for row, parent, name, turn in named:
        row.labels = (*parent, f"{name} ({turn + 1})" if len(places[name]) > 1 else name)


def no_such_row(axis: str, label: str, labels: Sequence[str]) -> str:
    """Say that an axis has no such label, or that the name belongs to several of its rows."""
    if numbered := [each for each in labels if re.fullmatch(rf"{re.escape(label)} \(\d+\)", each)]:
        shown = ", ".join(map(quoted, numbered))
        return f"{quoted(label)} is the name of several rows, labelled {shown}; give each that is meant"
    return f"there is no {axis} {quoted(label)}{suggestion(label, labels)}"


def orphans(description: Record, tree: Mapping) -> Iterator[Problem]:
    """Yield a problem for each row that names no row of its parent list, since it would drop out unseen."""
    root, places = type(description), lists_by_axis(type(description))
    for place in places.values():
        if not place.path.startswith("lists.") or len(place.axes) == 1:
            continue
        parents, rows = place.axes[:-1], node_at(tree, tuple(place.path.split("."))) or ()
        listed = cells(description, field_path(root, places[parents[-1]].path).steps, UNLISTED)
        known = {tuple(cell.labels.get(axis, UNLISTED) for axis in parents): None for cell in listed}
        for number, row in enumerate(rows):
            if row.labels[:-1] not in known:
                location, written = locate(tree, (*place.path.split("."), number, parents[-1]))
                named = ", ".join(row.labels[:-1])
                hint = suggestion(named, [", ".join(each) for each in known if UNLISTED not in each])
                remedy = hint or f"; add it to {places[parents[-1]].path}"
                yield Problem(location, f"there is no {parents[-1]} {quoted(named)}{remedy}", written)
