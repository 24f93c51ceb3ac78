"""A bare 4 under the unit "%" is 400 %, and its author may have meant 4 %."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..formula.faults import Array
from ..formula.fields import Field, apply, select
from ..formula.syntax import Node, Number
from ..inputs.text import Text
from ..model.parameters import parameter_field, parameter_unit
from .calculation import Calculation, Key
from .readings import Reading
from .ruleset import Cases, Given, Parameter, Rule
from .run import Patch, Run

_LEAST_NAMED = 0.1
"""A smaller number is taken for a fraction without a word, and one up to 1 with a warning."""

_READ_AS = Text(
    "{name} is {number} with no unit, which is read as {percent} %.",
    "{name}의 값 {number}에 단위가 없어 {percent} %로 읽었다.",
)
_MEANT = Text("{name} is {number} %", "{name}이(가) {number} %")
_WRITE_THE_SIGN = Text("write {name} with its % sign", "{name}의 값을 % 단위와 함께 적을 것")


@dataclass(frozen=True)
class _Bare:
    key: Key
    numbers: tuple[float, ...]

    def words(self) -> dict[str, str]:
        number = max(self.numbers)
        return {"name": self.key[1], "number": f"{number:g}", "percent": f"{100 * number:g}"}


def percentage_notices(calculation: Calculation) -> list[Text]:
    """Name each bare number that a user's rule set shows as a percentage."""
    return [_READ_AS.format(**bare.words()) for bare in _bare_percentages(calculation)]


def percentage_readings(run: Run) -> Iterator[Reading]:
    """Yield, for each such number over 1, the reading in which it is that many per cent."""
    for bare in _bare_percentages(run.calculation):
        if max(bare.numbers) > 1:
            words = bare.words()
            yield Reading(
                (bare.key[1],), _MEANT.format(**words), _WRITE_THE_SIGN.format(**words), (_hundredths(bare),)
            )


def _hundredths(bare: _Bare) -> Patch:
    def change(field: Field, _: Run) -> Field:
        rows: Array = np.isin(field.data, bare.numbers)
        return select(rows, apply(lambda data: data / 100, field), field)

    return Patch(bare.key, change)


def _bare_percentages(calculation: Calculation) -> Iterator[_Bare]:
    for key, rule in calculation.rules.items():
        if rule.spec.unit and rule.unit and rule.unit.text == "%":
            ancestry = calculation.rule_sets[key[0]].ancestry
            is_amended = any(each.name == key[1] for each in ancestry.amendments)
            if ancestry.is_users and (is_amended or not ancestry.has_built_in_rules):
                numbers = tuple(_bare_numbers(rule, calculation))
                if max(numbers, default=0) > _LEAST_NAMED:
                    yield _Bare(key, numbers)


def _bare_numbers(rule: Rule, calculation: Calculation) -> Iterator[float]:
    formulas: list[Node | None] = []
    if isinstance(rule.definition, Cases):
        formulas = [branch.formula for branch in rule.definition.branches if not branch.fitted_units]
    elif isinstance(rule.definition, Given):
        model, formulas = calculation.model, [rule.definition.default]
        for origin in rule.definition.origins:
            if isinstance(origin, Parameter) and origin.name in model.description.parameters:
                value, formulas = model.description.parameters[origin.name], []
                if not parameter_unit(value).text and ("parameters", origin.name) not in model.formulas:
                    yield float(parameter_field(value).data)
    yield from (each.magnitude for each in formulas if isinstance(each, Number) and not each.unit.text)
