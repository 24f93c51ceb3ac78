"""A bare 4 under the unit "%" is 400 %, and its author may have meant 4 %."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...formula.faults import Array
from ...formula.fields import Field, apply, select
from ...formula.syntax import Node, Number
from ...model.loading import Model
from ...model.parameters import parameter_field, parameter_unit
from ...rulesets.ruleset import Cases, Given, Parameter, Rule
from ..calculation import Calculation, Key
from ..run import Patch, Run
from .readings import Reading

_LEAST_NAMED = 0.1
"""A smaller number draws no notice. In a model it is still tried both ways."""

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
    is_in_the_model: bool
    """Whether the model gives it. A rule's own 0.85 is an ordinary factor, and a model's may be 0.85 %."""

    def words(self) -> dict[str, str]:
        number = max(self.numbers)
        return {"name": self.key[1], "number": f"{number:g}", "percent": f"{100 * number:g}"}


def percentage_notices(calculation: Calculation) -> list[Text]:
    """Name each bare number that a user's rule set shows as a percentage."""
    named = (bare for bare in _bare_percentages(calculation) if max(bare.numbers) > _LEAST_NAMED)
    return [_READ_AS.format(**bare.words()) for bare in named]


def percentage_readings(run: Run) -> Iterator[Reading]:
    """Yield the readings in which such a number is that many per cent."""
    for bare in _bare_percentages(run.calculation):
        if bare.is_in_the_model or max(bare.numbers) > 1:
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
            given = _unitless(each.formula for each in calculation.departures.get(key, ()))
            written: list[float] = []
            if calculation.rule_sets[key[0]].ancestry.is_users_entry(key[1]):
                given += _bare_parameters(rule, calculation.model)
                written = _unitless(_whole_formulas(rule, calculation.model))
            if any(given + written):
                yield _Bare(key, (*given, *written), any(given))


def _parameters(rule: Rule, model: Model) -> list[str]:
    origins = rule.definition.origins if isinstance(rule.definition, Given) else ()
    names = (origin.name for origin in origins if isinstance(origin, Parameter))
    return [name for name in names if name in model.description.parameters]


def _bare_parameters(rule: Rule, model: Model) -> list[float]:
    typed = (name for name in _parameters(rule, model) if ("parameters", name) not in model.formulas)
    values = (model.description.parameters[name] for name in typed)
    return [float(parameter_field(value).data) for value in values if not parameter_unit(value).text]


def _whole_formulas(rule: Rule, model: Model) -> list[Node | None]:
    if isinstance(rule.definition, Cases):
        return [branch.formula for branch in rule.definition.branches if not branch.fitted_units]
    takes_default = isinstance(rule.definition, Given) and not _parameters(rule, model)
    return list(rule.own_formulas()) if takes_default else []


def _unitless(formulas: Iterable[Node | None]) -> list[float]:
    return [each.magnitude for each in formulas if isinstance(each, Number) and not each.unit.text]
