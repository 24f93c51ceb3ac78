"""YAML text to a tree with line numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from . import limits
from .encodings import decode
from .errors import InputError, Location, Problem, quoted
from .tree import Mapping, Scalar, Sequence, copied


def read_yaml(data: bytes, name: str, problems: list[Problem] | None = None) -> Mapping:
    """Parse a YAML file into its one mapping, with every scalar as text that knows its line.

    Duplicate keys join `problems` if that is given, and raise InputError otherwise, as other faults do.
    """
    if len(data) > limits.YAML_BYTES:
        message = f"a YAML file may hold {limits.YAML_BYTES // 10**6} MB; move long lists to CSV tables"
        raise InputError.at(Location(name), message)
    # Text pasted from a web page or a word processor brings spaces that YAML does not take as such.
    text = re.sub("[\u00a0\u202f]", " ", decode(data, name))
    builder = _Builder(name, YAML(typ="safe").parse(text))
    try:
        tree = builder.document()
    except YAMLError as error:
        raise InputError([_syntax_problem(error, name, text)]) from None
    if not isinstance(tree, Mapping):
        raise InputError.at(Location(name, 1), 'expected keys and values, starting with "format: 1"')
    if problems is not None:
        problems += builder.duplicates
    elif builder.duplicates:
        raise InputError(builder.duplicates)
    return tree


def _syntax_problem(error: YAMLError, name: str, text: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    offset = getattr(error, "position", 0)
    line = mark.line + 1 if mark else text.encode()[:offset].count(b"\n") + 1
    fault = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
    if "\t" in "".join(text.split("\n")[line - 1 : line]):
        remedy = "indent with spaces, not tabs"
    else:
        remedy = "check the indentation and brackets, and quote text that has : # [ or {"
    return Problem(Location(name, line), f"not valid YAML ({fault}); {remedy}")


def _is_plain(event: Any) -> bool:
    return isinstance(event, events.ScalarEvent) and not event.style


class _Builder:
    """Builds from the parser's events, so that depth and alias expansion are refused as they grow."""

    def __init__(self, name: str, stream: Iterator[Any]) -> None:
        self.name = name
        self.stream = stream
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0
        self.duplicates: list[Problem] = []

    def document(self) -> Any:
        documents: list[Any] = []
        for event in self.stream:
            if isinstance(event, events.NodeEvent):
                node = self.node(event, 0)
                if node is not None and documents:
                    raise InputError.at(self.place(event), 'a second document starts here; remove the "---"')
                documents += [] if node is None else [node]
        return documents[0] if documents else None

    def place(self, event: Any) -> Location:
        return Location(self.name, event.start_mark.line + 1)

    def grow(self, nodes: int, depth: int, place: Location) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise InputError.at(place, f"nested more than {limits.YAML_DEPTH} deep; flatten it")
        if self.nodes > limits.YAML_NODES:
            raise InputError.at(
                place, f"more than {limits.YAML_NODES:,} values; use fewer aliases, or a table"
            )

    def node(self, event: Any, depth: int) -> Any:
        place = self.place(event)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError.at(
                    place, f"*{event.anchor} is not defined above; quote text that starts with *"
                )
            node, size, height = self.anchors[event.anchor]
            self.grow(size, depth + height, place)
            return copied(node)
        if event.ctag is not None:
            raise InputError.at(place, "YAML tags are not read; remove the ! or quote the text")
        before, outer_deepest, self.deepest = self.nodes, self.deepest, depth
        # Long text counts for more, or aliases could repeat a megabyte without end.
        self.grow(1 + len(getattr(event, "value", "")) // 100, depth, place)
        if isinstance(event, events.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null")
            node = None if empty else Scalar.at(event.value, place)
        elif isinstance(event, events.SequenceStartEvent):
            node = Sequence.at(self.children(depth, bool(event.flow_style)), place)
        else:
            node = self.mapping(list(self.children(depth)), place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - before, self.deepest - depth)
        self.deepest = max(self.deepest, outer_deepest)
        return node

    def children(self, depth: int, in_brackets: bool = False) -> Iterator[Any]:
        previous: Any = None
        gaps = []
        while not isinstance(event := next(self.stream), events.CollectionEndEvent):
            if in_brackets and _is_plain(previous) and _is_plain(event):
                is_tight = event.start_mark.index == previous.end_mark.index + 1
                gaps.append((previous.value, event.value, is_tight, event.start_mark.line + 1))
            yield self.node(event, depth + 1)
            previous = event
        self.refuse_split_numbers(gaps)

    def refuse_split_numbers(self, gaps: list[tuple[str, str, bool, int]]) -> None:
        """`[1,500, 2,000]` is four numbers to YAML. `[1,2,3]`, with no space anywhere, is meant so."""
        has_spaces = not all(is_tight for _, _, is_tight, _ in gaps)
        for before, after, is_tight, line in gaps:
            is_number = is_tight and re.fullmatch(r"[-+]?[0-9]+", before) and re.match(r"[0-9]", after)
            if is_number and (has_spaces or re.match(r"0[0-9]", after)):
                text = quoted(f"{before},{after}")
                message = f"the comma splits {text} in two; remove it, or put a space after it"
                raise InputError.at(Location(self.name, line), message)

    def mapping(self, nodes: list[Any], place: Location) -> Mapping:
        mapping = Mapping.at((), place)
        merged: list[Any] = []
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise InputError.at(place, "a key must be plain text")
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif key in mapping:
                self.duplicates.append(Problem(key.location, f"{quoted(key)} is given twice; keep one"))
            else:
                mapping[key] = value
        for base in merged:
            if not isinstance(base, Mapping):
                raise InputError.at(place, '"<<" needs keys and values to merge')
            mapping.update({key: value for key, value in base.items() if key not in mapping})
        return mapping
