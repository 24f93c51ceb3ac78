"""A rule set after its formulas have been parsed and proved."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ..core.text import Text
from ..core.tree import Mapping
from ..formula.proving.proof import Vocabulary
from ..formula.reading.source import as_source
from ..formula.signatures import Signature
from ..formula.syntax import Node, names_in
from ..formula.tables import Table
from ..model.declarations import Declarations
from ..model.paths import FieldPath
from ..units.symbols import Unit
from .rulefiles import Ancestry
from .schema import (
    CaseSpec,
    CheckSpec,
    Cited,
    ComparisonSpec,
    GuessSpec,
    InputSpec,
    IntegralSpec,
    OmissionSpec,
    PeakSpec,
    RuleFile,
    SolveSpec,
    Source,
    ValueSpec,
)

_NOT_RULES = ("description", "words", "figures", "tests", "author", "extends")


@dataclass(frozen=True)
class Condition:
    formula: Node
    otherwise: Text


@dataclass(frozen=True)
class Parameter:
    name: str


@dataclass(frozen=True)
class Borrowed:
    """Another rule set's value."""

    rule_set: str
    name: str


@dataclass(frozen=True)
class Given:
    origins: tuple[FieldPath | Parameter | Borrowed, ...]
    default: Node | None
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Branch:
    when: Node | None
    formula: Node
    fitted_units: dict[str, Unit]
    """For an empirical formula: the unit of each name, and of "result"."""
    spec: CaseSpec


@dataclass(frozen=True)
class Cases:
    branches: tuple[Branch, ...]


@dataclass(frozen=True)
class Solve:
    left: Node
    operator: str
    right: Node
    between: tuple[Node, ...]
    spec: SolveSpec


@dataclass(frozen=True)
class OverRange:
    """An expression taken through a range of one variable: its integral, or the place of its peak."""

    of: Node
    between: tuple[Node, ...]
    spec: IntegralSpec | PeakSpec

    def __str__(self) -> str:
        kind = "place of the peak" if isinstance(self.spec, PeakSpec) else "integral"
        bounds = ", ".join(map(as_source, self.between))
        return f"{kind} of {as_source(self.of)} over {self.spec.over} through {bounds}"


@dataclass(frozen=True)
class Rule:
    """An input or a value."""

    name: str
    spec: InputSpec | ValueSpec
    definition: Given | Cases | Solve | OverRange
    replacing: dict[str, Node]
    applies: Node | None
    valid: tuple[Condition, ...]
    signature: Signature = field(default_factory=Signature)
    unit: Unit | None = None
    """None for text and conditions."""
    added_axes: frozenset[str] = frozenset()
    """Those that it has only because its `axes` lists them."""

    @property
    def title(self) -> Text:
        """Give the rule's title, or its name if it has none."""
        return self.spec.title or Text(self.name)

    def own_formulas(self) -> Iterator[Node | None]:
        """Yield the formulas of its definition, which are those that its `with` reaches."""
        match self.definition:
            case Given(_, default):
                yield default
            case Cases(branches):
                yield from (node for branch in branches for node in (branch.when, branch.formula))
            case Solve(left, _, right, between, _):
                yield from (left, right, *between)
            case OverRange(expression, between, _):
                yield from (expression, *between)

    def formulas(self) -> Iterator[Node | None]:
        """Yield all its formulas: those of its definition, its `with`, `applies` and `valid`.

        One that is not written may come as None.
        """
        yield from self.own_formulas()
        yield from (*self.replacing.values(), self.applies, *(condition.formula for condition in self.valid))

    def varies(self) -> tuple[str, ...]:
        """List the names to which its `with`, its integral or its peak gives other values."""
        running = (self.definition.spec.over,) if isinstance(self.definition, OverRange) else ()
        return (*self.replacing, *running)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        """List the names that must be worked out first.

        A value's own name is not among them where it means its trial, or its result under `valid`.
        """
        checked = names_in(*(condition.formula for condition in self.valid))
        own = (self.name,) if isinstance(self.definition, Solve) or self.name in checked else ()
        return tuple(name for name in (*names_in(*self.formulas()), *self.varies()) if name not in own)


@dataclass(frozen=True)
class Check:
    id: str
    spec: CheckSpec
    demand: Node
    capacity: Node
    applies: Node | None
    requires: tuple[Condition, ...]
    axes: frozenset[str]
    unit: Unit

    def formulas(self) -> Iterator[Node | None]:
        """Yield every formula on which the check's status depends."""
        yield from (self.demand, self.capacity, self.applies)
        yield from (condition.formula for condition in self.requires)


@dataclass(frozen=True)
class Omission:
    spec: OmissionSpec
    applies: Node | None
    needed: Node | None
    axes: frozenset[str]


@dataclass(frozen=True)
class Guess:
    spec: GuessSpec
    when: Node | None
    replacing: dict[str, Node]


@dataclass(frozen=True)
class Comparison:
    spec: ComparisonSpec
    key: str
    when: Node | None
    reference: Node
    axes: frozenset[str]


@dataclass(frozen=True)
class RuleSet:
    spec: RuleFile
    tree: Mapping
    ancestry: Ancestry
    vocabulary: Vocabulary
    tables: dict[str, Table]
    rules: dict[str, Rule]
    """In the file's order, except that each comes after those that it uses."""
    checks: dict[str, Check]
    omissions: dict[str, Omission]
    guesses: dict[str, Guess]
    comparisons: dict[str, Comparison]
    declared: Declarations
    typed_numbers: frozenset[str]
    """The names that hold plain numbers as someone typed them, so that an angle among them has no unit."""

    @property
    def id(self) -> str:
        """Give the id that its rule file declares."""
        return self.spec.id

    @property
    def lineage(self) -> tuple[str, ...]:
        """List its own id, and then the ids of those that it extends."""
        return self.ancestry.lineage

    @property
    def own_files(self) -> tuple[str, ...]:
        """List the user's files among its own and those that it extends."""
        return self.ancestry.own_files

    @cached_property
    def digest(self) -> str:
        """Give a short fingerprint of its rules. Comments, order, figures and tests do not change it."""
        rules = {key: content for key, content in self.tree.items() if key not in _NOT_RULES}
        # The order of a table's columns does count, since it says which cell is which.
        rules["columns"] = {name: list(table.units) for name, table in self.tables.items()}
        return hashlib.sha256(json.dumps(rules, sort_keys=True).encode()).hexdigest()[:16]

    def source_of(self, cited: Cited | OmissionSpec) -> Source:
        """Give the document that an entry cites: the reference that it names, or else the main source."""
        source = self.spec.references[cited.source] if cited.source else self.spec.source
        assert source is not None
        return source
