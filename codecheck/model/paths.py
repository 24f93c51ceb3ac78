"""Paths into a model, such as `bridge.piers[W1].resistance`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args, get_origin

from ..core.errors import quoted, suggestion
from ..core.records import Record, fields_of, items_of, records_in
from ..core.tree import Mapping, Path, row_name
from ..formula.signatures import TEXT, TRUTH, Signature
from ..units.kinds import Kind, SeveralOf

_STEP = re.compile(r"([^.\[\]]+)(?:\[(.*?)\](?=\.|$))?(?:\.|$)")


@dataclass(frozen=True)
class Step:
    key: str
    attribute: str
    axes: tuple[str, ...]
    """Those of the list that this step enters; the last is the list's own."""
    may_be_empty: bool = False


@dataclass(frozen=True)
class FieldPath:
    """A field of the model's classes, across all the rows of the lists on the way to it."""

    steps: tuple[Step, ...]
    signature: Signature
    kind: Kind | None

    def __str__(self) -> str:
        return ".".join(step.key for step in self.steps)


@dataclass(frozen=True)
class Cell:
    labels: dict[str, str]
    path: Path
    value: Any
    """None where the model gives none."""


def field_path(root: type[Record], text: str) -> FieldPath:
    """Resolve a dotted path against the model's classes, to its steps, its signature and its kind.

    Raises ValueError for a key that no model has.
    """
    parts: tuple[Any, ...] = (root,)
    steps = []
    for key in text.split("."):
        fields = {name: field for record in records_in(parts) for name, field in fields_of(record).items()}
        if key not in fields:
            raise ValueError(f"a model has no {quoted(key)} in {quoted(text)}{suggestion(key, fields)}")
        attribute, parts = fields[key]
        rows = records_in(items_of(parts))
        may_be_empty = any(getattr(row, "MAY_BE_EMPTY", False) for row in rows)
        steps.append(Step(key, attribute, tuple(rows[0].AXES) if rows else (), may_be_empty))
        parts = tuple(rows) if rows and rows[0].AXES else parts
    kind = next((part for part in parts if isinstance(part, Kind)), None)
    axes = frozenset(axis for step in steps for axis in step.axes)
    return FieldPath(tuple(steps), replace(_signature(parts, kind), axes=axes), kind)


def _signature(parts: tuple[Any, ...], kind: Kind | None) -> Signature:
    choices = [choice for part in parts if get_origin(part) is Literal for choice in get_args(part)]
    choices += [option for part in parts if isinstance(part, SeveralOf) for option in part.options]
    if kind is not None and kind.unit is not None:
        return Signature.of(kind.unit)
    if choices or str in parts:
        return replace(TEXT, choices=frozenset(() if str in parts and not choices else choices))
    if bool in parts:
        return TRUTH
    return Signature.of("" if int in parts or float in parts else "data")


def cells(node: Any, steps: tuple[Step, ...], unlisted: str, at: Cell | None = None) -> Iterator[Cell]:
    """Yield the value at the end of a path in every row, with that row's labels.

    A list that is not given yields one row, labelled `unlisted`.
    """
    labels, path = (at.labels, at.path) if at else ({}, ())
    if not steps:
        yield Cell(labels, path, node)
        return
    step, rest = steps[0], steps[1:]
    inner, path = getattr(node, step.attribute, None), (*path, step.key)
    if not step.axes:
        yield from cells(inner, rest, unlisted, Cell(labels, path, None))
    elif not inner:
        yield from cells(None, rest, unlisted, Cell({**labels, step.axes[-1]: unlisted}, path, None))
    else:
        for number, row in enumerate(inner):
            yield from cells(
                row, rest, unlisted, Cell({**labels, **row.labels(number)}, (*path, number), None)
            )


def matching(tree: Mapping, text: str) -> list[Path]:
    """List the places in a model's file that a path means. A list without a row's name means every row."""
    steps = [step for match in _STEP.finditer(text) for step in match.groups() if step is not None]
    if not steps or _STEP.sub("", text):
        raise ValueError(f'{quoted(text)} is not a path; write it like "bridge.piers[W1].resistance"')
    return list(_descend(tree, steps, ()))


def _rows_named(name: str, rows: list[Any], names: list[str]) -> list[int]:
    """A child row is named with its parent, `B2, U1`; its own name alone means that row of every parent."""
    if name in names:
        return [names.index(name)]
    wanted = tuple(part.strip() for part in name.split(","))
    return [number for number, row in enumerate(rows) if wanted in _ways_to_name(row, len(wanted))]


def _ways_to_name(row: Any, length: int) -> list[tuple[str, ...]]:
    """A row of an ordered list answers to its label, "Sand (2)", and to the name that it shares."""
    labels = getattr(row, "labels", ())[-length:]
    return [labels, (*labels[:-1], str(row.get("name")).strip())] if labels else []


def _descend(node: Any, steps: list[str], path: Path) -> Iterator[Path]:
    if not steps:
        yield path
    elif isinstance(node, list):
        names = [row_name(row) or str(number + 1) for number, row in enumerate(node)]
        if numbers := _rows_named(steps[0], node, names):
            for number in numbers:
                yield from _descend(node[number], steps[1:], (*path, number))
        elif node and (
            steps[0] == "*" or len(steps) == 1 or any(isinstance(r, dict) and steps[0] in r for r in node)
        ):
            for number, row in enumerate(node):
                yield from _descend(row, steps[steps[0] == "*" :], (*path, number))
        else:
            raise ValueError(f"there is no row {quoted(steps[0])}{suggestion(steps[0], names)}")
    elif isinstance(node, dict) or node is None:
        yield from _descend((node or {}).get(steps[0]), steps[1:], (*path, steps[0]))
    else:
        raise ValueError(f"{quoted(str(path[-1]))} is one value and has no {quoted(steps[0])}")
