"""What a model may say about a table's file. docs/tables.md explains each key."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Generic, Literal, TypeAlias, TypeVar

from pydantic import Field

from ..core.errors import InputError
from ..core.records import Record, validate
from ..core.text import Text
from ..core.tree import Mapping, Path, TableGuess, locate, location_of
from ..units.kinds import Name


class TableSource(Record):
    """A table's file, and how to read it."""

    file: str = Field(description="A CSV, TSV, xlsx or xls file, relative to the model.")
    sheet: Name | None = None
    encoding: Literal["utf-8", "utf-16", "cp949", "cp1252"] | None = None
    decimal: Literal["point", "comma"] | None = None
    columns: dict[str, Name] = Field(default={}, description="For a key, the heading of its column.")
    units: dict[str, str] = Field(default={}, description="For a key, the unit of its column.")
    ignore: list[Name] = Field(default=[], description="Headings of columns that are not to be read.")
    where: dict[str, Name | list[Name]] = Field(
        default={}, max_length=20, description="For a heading, the values to keep."
    )


Source = TypeVar("Source", bound=TableSource, covariant=True)


class OptionsOf(Generic[Source]):
    """A table's checked options, able to point at the line of any of them."""

    def __init__(self, written: str | Mapping, source: type[Source]) -> None:
        self.tree = (
            Mapping.at([("file", written)], location_of(written)) if isinstance(written, str) else written
        )
        self.given = validate(source, self.tree)

    def problem(self, path: Path, message: str) -> InputError:
        """Make the error for a fault in one option, at the line where that is written."""
        return InputError.at(locate(self.tree, path)[0], message)


Options: TypeAlias = OptionsOf[TableSource]


@dataclass
class Doubts:
    """What a table leaves open, and what in it looks wrong."""

    guesses: list[TableGuess] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
