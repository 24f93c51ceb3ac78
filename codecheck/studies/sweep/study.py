"""A sweep: the same rules over many variants, in vectorised evaluations."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...core import limits
from ...core.errors import quoted, suggestion
from ...core.text import Text
from ...engine.binding.arrays import shape_of
from ...engine.changes import named_keys, rows_named, split_rows, varied
from ...engine.results import StudyResult, ValueRow
from ...engine.rows import gridded, listed, rows_of
from ...engine.run import Run
from ...engine.verdicts.checks import outcome
from ...formula.faults import Array, merge
from ...formula.fields import Field, finite
from ...model.studies.sweep import Sweep
from ...rulesets.proving.parsing import At
from ...rulesets.ruleset import Check
from ...units.symbols import ONE, Unit
from .variants import Variants, list_variants

_CELLS_AT_ONCE = 200_000
"""Variants are evaluated in batches of about this many cells, which bounds the memory."""


@dataclass(frozen=True)
class _Output:
    rule_set: str
    name: str
    symbol: str
    unit: Unit
    axes: tuple[str, ...]
    rows: list[dict[str, str]]
    field: Callable[[Run], Field]


@dataclass(frozen=True)
class Followed:
    """One output's one row, over all variants."""

    rule_set: str
    name: str
    symbol: str
    """Empty for a check's utilisation."""
    at: dict[str, str]
    unit: Unit
    values: Array

    @property
    def place(self) -> str:
        """Name the output's row by its labels, as in "W1, Inbound"."""
        return ", ".join(listed(self.at).values())

    @property
    def title(self) -> Text:
        """Give the output's name, with its row's labels in brackets if it has any."""
        return Text(f"{self.name} [{self.place}]" if self.place else self.name)


@dataclass(frozen=True)
class Swept:
    """What a sweep found. Its rows are made as they are read, since a large sweep has millions."""

    study: Sweep
    variants: Variants
    followed: list[Followed]

    def __iter__(self) -> Iterator[ValueRow]:
        for variant in range(self.variants.count):
            at = {"study": self.study.name, "variant": self.variants.label(variant)}
            for result in self.followed:
                if math.isfinite(value := float(result.values[variant])):
                    yield ValueRow(result.rule_set, result.name, at | result.at, value, result.unit)


def run_sweep(study: Sweep, run: Run) -> StudyResult:
    """Work a sweep's outputs for every variant, in batches that fit the memory. Raises ValueError."""
    calculation = run.calculation
    outputs = []
    for number, text in enumerate(study.outputs):
        with At("outputs", number):
            outputs += _outputs(text, run)
    variants = list_variants(study, run)
    if variants.count * sum(len(output.rows) for output in outputs) > limits.RESULT_ROWS:
        raise ValueError(
            f"this would give over {limits.RESULT_ROWS:,} results; use fewer variants or outputs"
        )
    batch = max(
        1, _CELLS_AT_ONCE // _cells_a_variant(varied(run, variants.patches(slice(None), calculation)))
    )
    tables = [np.empty((len(output.rows), variants.count)) for output in outputs]
    for start in range(0, variants.count, batch):
        part = slice(start, start + batch)
        changed = varied(run, variants.patches(part, calculation))
        for output, table in zip(outputs, tables, strict=True):
            table[:, part] = _picked(output, changed)
    followed = [
        Followed(output.rule_set, output.name, output.symbol, at, output.unit, values)
        for output, table in zip(outputs, tables, strict=True)
        for at, values in zip(output.rows, table, strict=True)
    ]
    found = Swept(study, variants, followed)
    return StudyResult(study.name, study.title or Text(study.name), found, values=found)


def _cells_a_variant(changed: Run) -> int:
    """The largest array that one variant makes."""
    calculation = changed.calculation
    return max(
        (
            math.prod(shape_of(rule.signature.axes, calculation.axes)) * calculation.search_points.get(key, 1)
            for key, rule in calculation.rules.items()
            if key in changed.stale
        ),
        default=1,
    )


def _picked(output: _Output, run: Run) -> Array:
    axes, field = run.calculation.axes, output.field(run)
    data = field.data if field.fault is None else np.where(field.fault == 0, field.data, np.nan)
    grid = gridded(data, output.axes, axes)
    return np.stack(
        [grid[tuple(axes[name].labels.index(at[name]) for name in output.axes)] for at in output.rows]
    )


def _utilisation(rule_set: str, check: Check) -> Callable[[Run], Field]:
    def field(run: Run) -> Field:
        found = outcome(run, rule_set, check)
        with np.errstate(all="ignore"):
            ratio = found.demand.data / found.capacity.data
        # A row that fails for another reason must not show a ratio that looks like a pass.
        misleading = (ratio <= 1) & ~np.asarray(found.passes.data, bool)
        return finite(
            Field(np.where(misleading, np.nan, ratio), merge(found.passes.fault, found.demand.fault))
        )

    return field


def _outputs(text: str, run: Run) -> list[_Output]:
    calculation = run.calculation
    name, labels = split_rows(text)

    def output(
        rule_set: str, bare: str, symbol: str, unit: Unit, axes: frozenset[str], field: Callable[[Run], Field]
    ) -> _Output:
        at, ordered = rows_named(labels, axes, calculation), calculation.ordered(axes)
        rows = [
            row for row, _, _ in rows_of(field(run), ordered, calculation.axes) if at.items() <= row.items()
        ]
        if not rows:
            raise ValueError(f"{quoted(text)} has no row in this model")
        return _Output(
            rule_set, bare, symbol, unit.in_currency(calculation.model.currency), ordered, rows, field
        )

    found = [
        output(
            *key,
            rule.spec.symbol or rule.name,
            rule.unit,
            rule.signature.axes,
            partial(Run.field, key=key),
        )
        for key in named_keys(name, calculation)
        if (rule := calculation.rules[key]).unit is not None
    ]
    checks = {(s.id, check.id): check for s in calculation.rule_sets.values() for check in s.checks.values()}
    found += [
        output(rule_set, check.id, "", ONE, check.axes, _utilisation(rule_set, check))
        for (rule_set, identifier), check in checks.items()
        if name in (identifier, f"{rule_set}.{identifier}")
    ]
    if not found:
        options = [key[1] for key in (*calculation.rules, *checks)]
        raise ValueError(f"there is no numerical value or check {quoted(name)}{suggestion(name, options)}")
    return found
