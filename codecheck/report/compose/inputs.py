"""The model's inputs, as they were typed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from markupsafe import Markup, escape

from ...core.text import Text
from ...core.tree import location_of, row_name
from ...engine.calculation import Calculation
from ...formula.numbers import with_unit
from ...rulesets.ruleset import Given
from ...units.kinds import Computed
from ..blocks import Block, Bullets, Cell, Grid, Prose, Section
from ..wording import Wording, labels

_PRINTED_ELSEWHERE = (
    "format",
    "project",
    "rules",
    "departures",
    "elsewhere",
    "reasons",
    "reviews",
    "report",
    "studies",
)
_MOST_ROWS = 60


def input_blocks(calculation: Calculation, wording: Wording, everything: bool) -> Iterator[Block]:
    """Compose the chapter that prints the inputs. A long list is cut short, unless `everything` is set."""
    titles: dict[str, Text] = {}
    for rule in calculation.rules.values():
        if isinstance(rule.definition, Given) and rule.spec.title:
            titles.setdefault(getattr(rule.spec, "origins", [""])[0], rule.spec.title)
    printer = _Printer(wording, titles, None if everything else _MOST_ROWS)
    yield Prose(wording.label("inputs_intro", file=calculation.model.name), "intro")
    for key, node in calculation.model.tree.items():
        if key not in _PRINTED_ELSEWHERE and node:
            yield Section(wording.label(key) if key in labels() else key)
            yield from printer.mapping(node, key, key)


def _is_rows(node: object) -> bool:
    return isinstance(node, list) and bool(node) and all(isinstance(row, dict) for row in node)


def _flattened(node: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in node.items():
        if isinstance(value, dict) and not set(value) <= {"en", "ko"}:
            yield from _flattened(value, f"{prefix}{key}.")
        elif value is not None:
            yield f"{prefix}{key}", value


class _Printer:
    def __init__(self, wording: Wording, titles: Mapping[str, Text], most_rows: int | None) -> None:
        self.wording = wording
        self.titles = titles
        self.most_rows = most_rows

    def typed(self, node: Any) -> str:
        if isinstance(node, list):
            return ", ".join(
                f"({self.typed(item)})" if isinstance(item, list | dict) else self.typed(item)
                for item in node
            )
        if isinstance(node, dict):
            return self.typed(
                node.get(self.wording.language)
                or node.get("en")
                or [f"{k}: {self.typed(v)}" for k, v in node.items()]
            )
        result = (
            f" → {with_unit(node.amount.si, node.amount.unit)}"
            if isinstance(node, Computed) and node.amount
            else ""
        )
        location = location_of(node)
        return f"{node or ''}{result}".replace(" 1/", " /") + (
            " (--set)" if location and location.file == "--set" else ""
        )

    def key(self, key: str) -> Markup:
        """A long key may break after its dots and underscores."""
        return Markup("<code>{}</code>").format(
            escape(key).replace("_", Markup("_<wbr>")).replace(".", Markup(".<wbr>"))
        )

    def mapping(self, node: Mapping[str, Any], path: str, written: str, caption: str = "") -> Iterator[Block]:
        entries = list(_flattened(node))
        rows = [
            [
                Cell(self.wording.say(self.titles.get(f"{path}.{key}"))),
                Cell(self.key(key)),
                Cell(self.typed(value)),
            ]
            for key, value in entries
            if not _is_rows(value)
        ]
        if rows:
            first = 0 if any(row[0].content for row in rows) else 1
            headings = [self.wording.label(key) for key in ("meaning", "key", "as_typed")]
            yield Grid(caption or written, headings[first:], [row[first:] for row in rows])
        for key, value in entries:
            if _is_rows(value):
                yield from self.rows(value, f"{path}.{key}", f"{written}.{key}")

    def rows(self, node: list[Any], path: str, written: str) -> Iterator[Block]:
        shown = [dict(_flattened(row)) for row in node[: self.most_rows]]
        columns = list(
            dict.fromkeys(key for row in shown for key, value in row.items() if not _is_rows(value))
        )
        source = getattr(node, "source_name", "")
        names = [f"{written}[{row_name(row) or number + 1}]" for number, row in enumerate(shown)]
        if len(node) == 1 and not source:
            yield from self.mapping(node[0], path, names[0])
            return
        if columns:
            cells = [[Cell(self.typed(row.get(key)), "typed") for key in columns] for row in shown]
            yield from Grid(
                f"{written} ({source})" if source else written, [self.key(key) for key in columns], cells
            ).fitted()
        meanings = [
            self.key(k) + f": {self.wording.say(self.titles[f'{path}.{k}'])}"
            for k in columns
            if f"{path}.{k}" in self.titles
        ]
        if meanings:
            yield Prose(Markup("; ").join(meanings), "small")
        if len(shown) < len(node):
            yield Prose(
                self.wording.label("first_rows_only", shown=len(shown), count=f"{len(node):,}"), "small"
            )
        if remarks := getattr(node, "remarks", ()):
            yield Bullets([self.wording.say(remark) for remark in remarks])
        for name, row in zip(names, shown, strict=True):
            for key, value in row.items():
                if _is_rows(value):
                    yield from self.rows(value, f"{path}.{key}", f"{name}.{key}")
