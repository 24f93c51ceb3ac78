"""The format of a rule file. docs/rule-sets.md explains each key."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from ..core.records import FieldError, Record
from ..core.text import Text
from ..units.charts import Draw, Style
from ..units.kinds import Format, Name, Ratio
from .combination_rules import CombinationRules

Basis = Literal["primary", "secondary", "derived", "unconfirmed"]
Strings = Annotated[
    list[str],
    BeforeValidator(
        lambda raw: [raw] if isinstance(raw, str) else raw, json_schema_input_type=str | list[str]
    ),
]


FORMULA = "a formula"
"""Marks the text in which a rule set's named formulas may be called."""
Formula = Annotated[str, FORMULA]
Formulas = Annotated[
    list[Formula],
    FORMULA,
    BeforeValidator(
        lambda raw: [raw] if isinstance(raw, str) else raw, json_schema_input_type=str | list[str]
    ),
]


class Source(Record):
    document: Text
    edition: Name
    standing: Text | None = None
    """What a reader must know of the document: that it is a research proposal, say."""


class Cited(Record):
    title: Text
    clause: Text
    basis: Basis
    source: Name | None = None
    """A key of `references`, where the rule is not from the rule set's own source."""
    tier: Literal["binding", "commentary", "reference"] | None = None
    note: Text | None = None

    @property
    def names_a_document(self) -> bool:
        """Tell whether it rests on its source. A derivation that has no clause is the rule set's own."""
        return self.basis != "derived" or self.clause.en != "-"


class ColumnSpec(Record):
    """A column of a declared list, or a further key. A unit alone, or a list of options, stands for it."""

    unit: str | None = None
    title: Text | None = None
    options: list[Name] | str | None = None
    """A list of them, or a table's column as table.column."""
    min: str | None = None
    max: str | None = None
    above: str | None = None
    below: str | None = None
    headings: Strings = Field(default=[])
    """Other headings under which a table may give it."""


def _in_full(raw: Any) -> Any:
    return {"unit": raw} if isinstance(raw, str) else {"options": raw} if isinstance(raw, list) else raw


AnyColumn = Annotated[
    ColumnSpec, BeforeValidator(_in_full, json_schema_input_type=ColumnSpec | str | list[str])
]


class ListSpec(Record):
    """A list of rows that a model gives under "lists"."""

    axis: Name
    title: Text | None = None
    of: Name | None = None
    """The axis of the list that its rows belong to."""
    ordered: bool = False
    may_be_empty: bool = False
    """Whether a parent with no rows, or a list given as [], has none and misses no input."""
    columns: dict[str, AnyColumn] = Field(default={})


class FormulaSpec(Record):
    """An expression that is written once, and called like a function."""

    arguments: Strings = Field(default=[])
    formula: str
    title: Text | None = None


class Requirement(Record):
    that: Formula
    otherwise: Text


class Named(Record):
    symbol: Name | None = None
    unit: str | None = None
    applies: Formula | None = None
    valid: list[Requirement] = Field(default=[])
    axes: Strings = Field(default=[])
    tabulate: bool = True


class InputSpec(Named):
    origins: Strings = Field(alias="from", min_length=1)
    title: Text | None = None
    default: Formula | None = None
    assumption: Text | None = None
    options: list[Name] | str | None = None
    """For text: a list of all that it may be, or a table's column as table.column."""

    @property
    def is_text(self) -> bool:
        """Tell whether it is declared to be text."""
        return self.unit == "text" or bool(self.options)

    @model_validator(mode="after")
    def _default_is_declared(self) -> InputSpec:
        if self.default is not None and self.assumption is None:
            raise FieldError("default", 'a default is never silent; say what is assumed under "assumption"')
        return self


class CaseSpec(Record):
    when: Formula | None = None
    formula: Formula
    empirical: dict[str, str] | None = None
    clause: Text | None = None
    basis: Basis | None = None
    assumption: Text | None = None


class SolveSpec(Record):
    find: Literal["least", "greatest"]
    so_that: Formula
    between: list[Formula] = Field(min_length=2, max_length=2)
    otherwise: Text | None = None
    hold: bool | None = None
    """Whether the right side keeps the value that it has in the model."""


class RangeSpec(Record):
    of: Formula
    over: Name
    between: list[Formula] = Field(min_length=2, max_length=24)
    points: int = Field(default=16, ge=2, le=128)


class IntegralSpec(RangeSpec):
    tolerance: Ratio = 1e-3


class PeakSpec(RangeSpec):
    points: int = Field(default=17, ge=3, le=128)
    grids: int = Field(default=3, ge=1, le=8)
    """Each grid after the first spans the neighbours of the best point so far."""


class SearchedRange(Cited):
    """A range in which checks are searched. `{title}` in its title stands for the check's."""

    over: Name
    between: list[Formula] = Field(min_length=2, max_length=24)
    points: int = Field(default=17, ge=3, le=128)
    grids: int = Field(default=3, ge=1, le=8)
    applies: Formula | None = None
    replacing: dict[str, Formula] = Field(default={}, alias="with")

    @model_validator(mode="after")
    def _title_has_one_blank(self) -> SearchedRange:
        words = self.title.en + self.title.ko
        if "{title}" not in words or set("{}") & set(words.replace("{title}", "")):
            raise FieldError("title", "write {title} where the check's title goes, and no other braces")
        return self


class SearchSpec(Record):
    range: Name
    applies: Formula | None = None
    by: Formula | None = None
    """A quicker measure that is greatest where the utilisation is."""
    points: int | None = Field(default=None, ge=3, le=128)
    hold: Strings = Field(default=[])
    """The values that keep what they are in the model while the worst point is sought."""


class ValueSpec(Cited, Named):
    formula: Formula | None = None
    cases: list[CaseSpec] | None = Field(default=None, min_length=1)
    solve: SolveSpec | None = None
    integral: IntegralSpec | None = None
    peak: PeakSpec | None = None
    empirical: dict[str, str] | None = None
    replacing: dict[str, Formula] = Field(default={}, alias="with")
    headline: bool = False
    replaces: Name | None = None
    """For a remedy: the input or value that it is a better choice of."""
    search: SearchSpec | None = None

    @model_validator(mode="after")
    def _has_one_definition(self) -> ValueSpec:
        definitions = (self.formula, self.cases, self.solve, self.integral, self.peak)
        if sum(part is not None for part in definitions) != 1:
            raise ValueError('give exactly one of "formula", "cases", "solve", "integral" and "peak"')
        if self.search and (self.formula is None or self.replacing or self.empirical or self.valid):
            raise FieldError("search", 'this goes with a plain "formula"; name the rest as another value')
        if self.solve and not self.replacing:
            raise FieldError("solve", 'say under "with" which value the trial replaces')
        if self.empirical and (self.solve or self.integral or self.peak):
            raise FieldError(
                "empirical", "this goes with a formula or cases; name the empirical part as a value"
            )
        for number, case in enumerate((self.cases or [])[:-1]):
            if case.when is None:
                raise FieldError(("cases", number), 'only the last case may go without "when"')
        return self


class RangedValue(ValueSpec):
    """A value that a `search` stands for. What its `with` replaces takes on the axes of the search."""


class TableSpec(Cited):
    columns: dict[str, str] = Field(min_length=1)
    rows: list[list[str]] = Field(min_length=1)
    axes: Strings = Field(default=[])
    outside: Literal["error", "hold"] = "error"


class CheckSpec(Cited):
    demand: Formula
    capacity: Formula
    unit: str | None = None
    applies: Formula | None = None
    requires: list[Requirement] = Field(default=[])
    remedies: Strings = Field(default=[])
    signed: bool = False
    """Whether a negative demand is meant, and is safe whatever its size."""
    covers: Strings = Field(default=[])
    """Requirements that other rule sets list as not covered."""
    search: SearchSpec | None = None


class RangedCheck(CheckSpec):
    """A check made again at the worst point of a range. It is listed only where it is searched."""


class OmissionSpec(Record):
    """A requirement of the standard that the rule set does not check."""

    title: Text
    clause: Text
    source: Name | None = None
    applies: Formula | None = None
    needed: Formula | None = None
    note: Text | None = None


class GuessSpec(Record):
    """Another way to read a model that does not say which is meant."""

    key: Name
    when: Formula | None = None
    replacing: dict[str, Formula] = Field(alias="with", min_length=1)
    reading: Text


class ComparisonSpec(Cited):
    """A given value beside the formula that it replaces, or beside the code's limit."""

    given: Name
    key: Name | None = None
    when: Formula | None = None
    formula: Formula | None = None
    limit: Formula | None = None
    unsafe: Literal["above", "below"]

    @model_validator(mode="after")
    def _has_one_reference(self) -> ComparisonSpec:
        if (self.formula is None) == (self.limit is None):
            raise ValueError('give either "formula" or "limit"')
        return self


class NoticeSpec(Record):
    text: Text
    when: Formula | None = None
    clause: Text | None = None


class ScaleSpec(Record):
    title: Text | None = None
    unit: str = ""
    log: bool = False


class SampleSpec(Record):
    over: Name
    between: list[Formula] = Field(min_length=2, max_length=2)
    points: int = Field(default=80, ge=2, le=5000)


class LayerSpec(Record):
    draw: Draw
    x: Formulas = Field(min_length=1)
    y: Formulas = Field(min_length=1)
    radius: Formula | None = None
    along: Name | None = None
    sample: SampleSpec | None = None
    when: Formula | None = None
    label: Text | None = None
    text: Formula | None = None
    style: Style = "series"


class FigureSpec(Record):
    title: Text
    each: Strings = Field(default=[])
    when: Formula | None = None
    x: ScaleSpec
    y: ScaleSpec
    to_scale: bool = False
    layers: list[LayerSpec] = Field(min_length=1)


class TestSpec(Record):
    name: Text
    source: Text
    tolerance: Ratio = 1e-3
    given: dict[str, str] = Field(default={})
    model: dict[str, Any] = Field(default={})
    expect: dict[str, str] = Field(min_length=1)


class RuleFile(Record):
    format: Format
    id: Name
    title: Text
    abstract: bool = False
    extends: Strings = Field(default=[])
    source: Source | None = None
    author: Text | None = None
    references: dict[str, Source] = Field(default={})
    description: Text | None = None
    words: dict[str, Text] = Field(default={})
    combinations: CombinationRules | None = None
    lists: dict[str, ListSpec] = Field(default={})
    keys: dict[str, AnyColumn] = Field(default={})
    formulas: dict[str, FormulaSpec] = Field(default={})
    inputs: dict[str, InputSpec] = Field(default={})
    tables: dict[str, TableSpec] = Field(default={})
    ranges: dict[str, SearchedRange] = Field(default={})
    values: dict[str, ValueSpec] = Field(default={})
    checks: dict[str, CheckSpec] = Field(default={})
    not_covered: dict[str, OmissionSpec] = Field(default={})
    guesses: dict[str, GuessSpec] = Field(default={})
    comparisons: dict[str, ComparisonSpec] = Field(default={})
    notices: dict[str, NoticeSpec] = Field(default={})
    figures: dict[str, FigureSpec] = Field(default={})
    tests: list[TestSpec] = Field(default=[])
