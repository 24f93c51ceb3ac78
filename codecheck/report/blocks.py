"""The pieces of a document, in the reader's language. The templates lay them out and know nothing else."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, TypeAlias

from markupsafe import Markup

_WIDEST = 10


@dataclass(frozen=True)
class Section:
    kind: ClassVar = "section"
    title: str


@dataclass(frozen=True)
class Prose:
    kind: ClassVar = "prose"
    text: str
    style: str = ""


@dataclass(frozen=True)
class Bullets:
    kind: ClassVar = "bullets"
    items: Sequence[str]


@dataclass(frozen=True)
class Cell:
    content: str
    style: str = ""


@dataclass(frozen=True)
class Grid:
    kind: ClassVar = "grid"
    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    marked: frozenset[int] = frozenset()
    style: str = ""

    def fitted(self, keys: int = 1) -> Iterator[Grid]:
        """Split a wide table into several that fit the page, each repeating the first `keys` columns."""
        count = len(self.headings) - keys
        parts = max(1, -(-count // max(1, _WIDEST - keys)))
        size = max(1, -(-count // parts))
        for start in range(keys, max(len(self.headings), keys + 1), size):
            columns = [*range(keys), *range(start, min(start + size, len(self.headings)))]
            rows = [[row[column] for column in columns] for row in self.rows]
            caption = self.caption if parts == 1 else f"{self.caption} ({(start - keys) // size + 1}/{parts})"
            yield replace(self, caption=caption, headings=[self.headings[c] for c in columns], rows=rows)


@dataclass(frozen=True)
class Picture:
    kind: ClassVar = "picture"
    caption: str
    markup: Markup


@dataclass(frozen=True)
class Working:
    """One step of a calculation. Each line is a chain of terms that may wrap between them."""

    kind: ClassVar = "working"
    title: str
    place: str
    citation: str
    lines: Sequence[Sequence[Markup]]
    remarks: Sequence[str] = ()
    anchor: str = ""
    style: str = ""


Block: TypeAlias = Section | Prose | Bullets | Grid | Picture | Working


@dataclass(frozen=True)
class Chapter:
    title: str
    blocks: list[Block] = field(default_factory=list)
    appendix: bool = False
    new_page: bool = False
