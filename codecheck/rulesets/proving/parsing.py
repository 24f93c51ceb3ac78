"""A rule file's entries to parsed rules and tables. Their dimensions are proved afterwards."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import Any

from ...core.records import FieldError, Record, fields_of
from ...core.tree import Path
from ...formula.reading.parsing import parse
from ...formula.syntax import Binary, FormulaError, Node, Number, Truth, Word, is_name, names_in
from ...formula.tables import Table
from ...model.paths import FieldPath, Step, field_path
from ...units.dimensions import PLAIN
from ...units.quantities import parse_amount
from ...units.symbols import ONE, Unit, parse_unit
from ..ruleset import Borrowed, Branch, Cases, Condition, Given, OverRange, Parameter, Rule, Solve
from ..schema import CaseSpec, InputSpec, Requirement, TableSpec, ValueSpec


class At:
    """Gives a fault inside the block the path of the key that it belongs to."""

    def __init__(self, *path: str | int) -> None:
        self.path: Path = path

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, ValueError):
            raise FieldError(self.path + getattr(error, "path", ()), str(error)) from None


def formula_at(text: str, *path: str | int) -> Node:
    """Parse a formula, and place any fault in it at `path` within the entry."""
    with At(*path):
        return parse(text)


def optional_formula(text: str | None, *path: str | int) -> Node | None:
    """Parse a formula as `formula_at` does, or give None where there is none."""
    return None if text is None else formula_at(text, *path)


def quantity_or_formula(text: str, names: Container[str]) -> Node:
    """Parse a quantity such as `10 knot`, or a formula such as `1.1 * V_T`.

    Text that could be either, such as `2/d`, is a formula if its names exist.
    """
    text = text.strip().removeprefix("=").strip()
    try:
        formula: Node | FormulaError = parse(text)
    except FormulaError as error:
        formula = error
    if isinstance(formula, FormulaError) or not all(name in names for name in names_in(formula)):
        try:
            amount = parse_amount(text)
            return Number(f"{amount.magnitude:.12g}", amount.magnitude, amount.unit)
        except ValueError:
            if isinstance(formula, FormulaError):
                if text[:1].isdigit() and not set(text) & set("*+()"):
                    raise
                raise formula from None
    return formula


def conditions(requirements: list[Requirement], key: str) -> tuple[Condition, ...]:
    """Parse the requirements listed under `key`, each with what to say when it is not met."""
    return tuple(
        Condition(formula_at(r.that, key, n, "that"), r.otherwise) for n, r in enumerate(requirements)
    )


def parse_rule(
    name: str, spec: InputSpec | ValueSpec, names: Container[str], root: type[Record], combined: type[Record]
) -> Rule:
    """Parse an input or a value. `combined` is the class of the rule set's combinations."""
    if not is_name(name):
        raise ValueError("a formula cannot use this name; use letters, digits and _, and no Python keyword")
    definition: Given | Cases | Solve | OverRange
    replacing = {}
    if isinstance(spec, InputSpec):
        with At("from"):
            origins = tuple(_origin(text, root, combined) for text in spec.origins)
        with At("default"):
            definition = Given(origins, _default(spec, origins, names))
    else:
        definition = _definition(spec)
        replacing = {key: formula_at(text, "with", key) for key, text in spec.replacing.items()}
    return Rule(
        name,
        spec,
        definition,
        replacing,
        optional_formula(spec.applies, "applies"),
        conditions(spec.valid, "valid"),
    )


def _default(spec: InputSpec, origins: Sequence[object], names: Container[str]) -> Node | None:
    """Text and yes or no may be written as in a model, without quotation marks."""
    if spec.default is None:
        return None
    sorts = [origin.signature.sort for origin in origins if isinstance(origin, FieldPath)]
    if spec.default not in names:
        if spec.default in ("true", "false"):
            return Truth(spec.default == "true")
        if (spec.is_text or "text" in sorts) and not set(spec.default) & set("\"'("):
            return Word(spec.default) if " if " not in spec.default else parse(spec.default)
    return quantity_or_formula(spec.default, names)


def _origin(text: str, model: type[Record], combined: type[Record]) -> FieldPath | Parameter | Borrowed:
    root, _, rest = text.partition(".")
    if root == "parameters" and is_name(rest):
        return Parameter(rest)
    if root == "rules" and "." in rest:
        return Borrowed(*rest.rsplit(".", 1))
    if root == "combinations":
        inner = field_path(combined, rest)
        return FieldPath((Step(root, root, ()), *inner.steps), inner.signature, inner.kind)
    if root == "lists" and root not in fields_of(model):
        raise ValueError('this rule set has no list; declare it under "lists"')
    return field_path(model, text)


def _definition(spec: ValueSpec) -> Cases | Solve | OverRange:
    if spec.solve:
        criterion = formula_at(spec.solve.so_that, "solve", "so_that")
        if not isinstance(criterion, Binary) or criterion.operator not in ("<=", ">="):
            raise FieldError(("solve", "so_that"), 'write one comparison with "<=" or ">="')
        between = tuple(formula_at(text, "solve", "between") for text in spec.solve.between)
        return Solve(criterion.left, criterion.operator, criterion.right, between, spec.solve)
    if ranged := spec.integral or spec.peak:
        key = "integral" if spec.integral else "peak"
        between = tuple(formula_at(text, key, "between") for text in ranged.between)
        return OverRange(formula_at(ranged.of, key, "of"), between, ranged)
    if spec.formula is not None:
        return Cases((_branch(CaseSpec.model_construct(formula=spec.formula), spec),))
    branches = []
    for number, case in enumerate(spec.cases or ()):
        with At("cases", number):
            branches.append(_branch(case, spec))
    return Cases(tuple(branches))


def _branch(case: CaseSpec, value: ValueSpec) -> Branch:
    with At("empirical"):
        units = {name: parse_unit(unit) for name, unit in (case.empirical or value.empirical or {}).items()}
        if units and "result" not in units:
            raise ValueError('add "result", the unit that the formula gives')
    return Branch(optional_formula(case.when, "when"), formula_at(case.formula, "formula"), units, case)


def _number_in(unit: Unit, cell: str) -> float:
    """A cell is a number in its column's unit. Under "%", it may repeat that sign."""
    amount = parse_amount(cell, ONE)
    return amount.si if amount.unit.text and unit.dimension == PLAIN else amount.si * unit.factor


def parse_table(name: str, spec: TableSpec) -> Table:
    """Check a table's shape, and convert its numbers from their columns' units to SI."""
    with At("columns"):
        units = {
            column: None if unit == "text" else parse_unit(unit) for column, unit in spec.columns.items()
        }
        if any(list(units.values())[: len(spec.axes)]) or len(spec.axes) > len(units):
            raise ValueError("the first columns label the axes, so they must be text")
    rows: list[tuple[Any, ...]] = []
    for number, row in enumerate(spec.rows):
        with At("rows", number):
            if len(row) != len(units):
                raise ValueError(f"expected {len(units)} cells, one for each column")
            cells = zip(row, units.values(), strict=True)
            rows.append(tuple(cell if unit is None else _number_in(unit, cell) for cell, unit in cells))
    if spec.axes and len({row[: len(spec.axes)] for row in rows}) < len(rows):
        raise FieldError("rows", "two rows have the same labels; keep one")
    return Table(name, units, tuple(rows), tuple(spec.axes), spec.outside == "hold")
