"""Parameters, and the `= formula` values that use them."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

import numpy as np
from pydantic_core import CoreSchema

from ..core.errors import Problem, quoted
from ..core.ordering import CircularReferenceError, in_order
from ..core.tree import Scalar, location_of
from ..formula.evaluation import Scope, evaluate
from ..formula.fields import Field, finite
from ..formula.proving.proof import Vocabulary, prove
from ..formula.reading.parsing import parse
from ..formula.signatures import TEXT, TRUTH, Signature
from ..formula.syntax import FormulaError, Node, names_in
from ..units.dimensions import PLAIN
from ..units.kinds import Computed, Kind
from ..units.quantities import Amount, Quantity, si, unit_of
from ..units.symbols import ONE, Unit, parse_unit, usual_unit

TRUTHS = {"true": True, "yes": True, "false": False, "no": False}

Value: TypeAlias = Quantity | str | bool


class _Words(Scalar):
    """A parameter that a rule set reads as text, whatever it looks like."""


@dataclass(frozen=True)
class _AnyValue(Kind):
    """Reads yes or no, words, or else a quantity."""

    def _read(self, raw: object) -> Any:
        if isinstance(raw, str) and not isinstance(raw, _Words) and raw.lower() in TRUTHS:
            return TRUTHS[raw.lower()]
        if isinstance(raw, _Words) or (isinstance(raw, str) and raw[:1].isalpha()):
            return str(raw).strip()
        return super()._read(raw)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean"], "description": "A quantity, text, true or false."}


ParameterValue = Annotated[Value, _AnyValue(None)]


def parameter_signature(value: Value) -> Signature:
    """Give the sort and dimension of a parameter."""
    if isinstance(value, bool | str):
        return TRUTH if isinstance(value, bool) else TEXT
    return Signature("number", unit_of(value).dimension)


def parameter_unit(value: Value) -> Unit:
    """Give the unit in which a parameter was typed."""
    return ONE if isinstance(value, bool | str) else unit_of(value)


def parameter_field(value: Value) -> Field:
    """Give a parameter as formulas use it."""
    return Field(np.asarray(value if isinstance(value, bool | str) else si(value)))


def is_formula(raw: object) -> bool:
    """Tell whether a value is written as `= formula`."""
    return isinstance(raw, str) and raw.lstrip().startswith("=")


def formula_in(raw: str) -> Node:
    """Parse a value that is written as `= formula`."""
    return parse(raw.lstrip().removeprefix("="))


def resolve_parameters(
    raw: dict[str, Any], words: Container[str], problems: list[Problem]
) -> dict[str, Value]:
    """Find each parameter's value. In `raw`, formulas take their Computed form, and `words` are marked."""
    uses = {name: [used for used in _names_used(text) if used in raw] for name, text in raw.items()}
    try:
        order = in_order(uses, uses.__getitem__)
    except CircularReferenceError as error:
        circle = error.args[0]
        message = f"these parameters depend on each other: {' -> '.join(circle)}; give one a number"
        problems.append(Problem(location_of(raw[circle[0]]), message, f"parameters.{circle[0]}"))
        order = [name for name in raw if not uses[name]]
    values: dict[str, Value] = {}
    for name in order:
        if is_formula(raw[name]):
            raw[name] = compute(raw[name], values, problems, f"parameters.{name}")
        elif name in words and isinstance(raw[name], str):
            raw[name] = _Words.at(raw[name], location_of(raw[name]))
        try:
            values[name] = _AnyValue(None)._read(raw[name])
        except ValueError:
            continue  # validating the model reports it
    return values


def _names_used(text: Any) -> tuple[str, ...]:
    try:
        return names_in(formula_in(text)) if is_formula(text) else ()
    except FormulaError:
        return ()


def compute(text: str, parameters: Mapping[str, Value], problems: list[Problem], path: str) -> Computed:
    """Work out one `= formula`. A fault is added to `problems`."""
    computed = Computed(text)
    computed.location = location_of(text)
    try:
        computed.amount = _amount(formula_in(text), parameters)
    except ValueError as error:
        problems.append(Problem(computed.location, f"{quoted(text)}: {error}", path))
    return computed


def _amount(formula: Node, parameters: Mapping[str, Value]) -> Amount:
    signature = prove(formula, Vocabulary({name: parameter_signature(v) for name, v in parameters.items()}))
    if signature.sort != "number":
        raise FormulaError("this formula must give one number")
    result = finite(evaluate(formula, Scope(lambda name: parameter_field(parameters[name]))))
    if result.fault is not None:
        raise FormulaError("this divides by zero, or leaves a function's domain")
    currencies = (parameter_unit(parameters[name]).currency for name in names_in(formula))
    unit = parse_unit(usual_unit(signature.dimension or PLAIN).text).in_currency(
        next(filter(None, currencies), None)
    )
    return Amount(float(result.data) / unit.factor, unit)
