"""Random variables, and how a study samples them."""

from __future__ import annotations

import math
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, model_validator

from ...core import limits
from ...core.errors import quoted, suggestion
from ...core.records import FieldError, Record
from ...core.text import Text
from ...units.kinds import AnyQuantity, Kind, Name, Number, PositiveNumber
from ...units.quantities import si, unit_of
from ...units.symbols import ONE, Unit

Names = Annotated[
    list[Name],
    BeforeValidator(
        lambda raw: [raw] if isinstance(raw, str) else raw, json_schema_input_type=str | list[str]
    ),
]


class RandomVariable(Record):
    distribution: Literal["normal", "lognormal", "gumbel", "weibull", "uniform", "truncated_normal"]
    title: Text | None = None
    source: Text | None = None
    """Where the distribution comes from. Without one, here or on the study, it counts as an assumption."""
    mean: AnyQuantity | None = None
    bias: PositiveNumber | None = None
    """The mean over the model's own value. The variable is then a factor on that value."""
    std: AnyQuantity | None = None
    cov: Annotated[float, Kind("", "positive", most="300 %")] | None = None
    lower: AnyQuantity | None = None
    upper: AnyQuantity | None = None
    scales: Names = Field(default=[], max_length=20)
    """The model's values that this one factor multiplies."""

    @property
    def is_factor(self) -> bool:
        """Tell whether it is a factor on the model's values, as `bias` or `scales` makes it."""
        return self.bias is not None or bool(self.scales)

    @property
    def unit(self) -> Unit:
        """Give the first unit typed among its mean, bounds and deviation. A factor is a plain number."""
        given = (unit_of(each) for each in (self.mean, self.lower, self.upper, self.std) if each is not None)
        return ONE if self.is_factor else next((unit for unit in given if unit.text), ONE)

    @property
    def bounds(self) -> tuple[float, float]:
        """Give the lower and upper bounds in SI units. One that is not given is infinite."""
        return -math.inf if self.lower is None else si(self.lower), math.inf if self.upper is None else si(
            self.upper
        )

    @property
    def moments(self) -> tuple[float, float]:
        """Give the mean and the standard deviation as they were specified, in SI units."""
        lower, upper = self.bounds
        mean = self.bias or ((lower + upper) / 2 if self.mean is None else si(self.mean))
        if self.std is not None:
            return mean, si(self.std)
        return mean, self.cov * abs(mean) if self.cov else (upper - lower) / math.sqrt(12)

    @model_validator(mode="after")
    def _is_complete(self) -> RandomVariable:
        bounds = [key for key in ("lower", "upper") if getattr(self, key) is not None]
        by_bounds = self.distribution == "uniform" and bool(bounds)
        if bounds and self.distribution not in ("uniform", "truncated_normal"):
            raise FieldError(
                bounds[0], "only a uniform or a truncated_normal variable has bounds; remove this"
            )
        if by_bounds and len(bounds) == 1:
            raise ValueError('a uniform variable needs both "lower" and "upper"')
        if self.distribution == "truncated_normal" and not bounds:
            raise ValueError('a truncated_normal variable needs "lower", "upper" or both')
        for pair in (("mean", "bias"), ("std", "cov")):
            given = sum(getattr(self, key) is not None for key in pair)
            if given > 1 or not (given or by_bounds):
                raise ValueError('give exactly one of "{}" and "{}"'.format(*pair))
        if self.bias is not None and self.std is not None:
            raise FieldError("std", '"bias" goes with "cov"; or give "mean" and "std"')
        self._require_one_dimension()
        self._require_sound_numbers(by_bounds)
        return self

    def _require_one_dimension(self) -> None:
        for key in ("mean", "std", "lower", "upper"):
            value = getattr(self, key)
            if value is None or (si(value) == 0 and not unit_of(value).text):
                continue
            if (found := unit_of(value).dimension) != self.unit.dimension:
                reason = "a factor on the model's value" if self.is_factor else "the variable"
                raise FieldError(
                    key, f"this is {found}, but {reason} is {self.unit.dimension}; correct the unit"
                )

    def _require_sound_numbers(self, by_bounds: bool) -> None:
        (mean, std), (lower, upper) = self.moments, self.bounds
        if lower >= upper:
            raise FieldError("upper", 'this must be more than "lower"')
        if self.cov and mean == 0:
            raise FieldError("cov", 'a mean of zero has no COV; give "std"')
        if not max(1e-7 * abs(mean), 1e-100) < std < 1e100:
            raise ValueError(
                "the spread must be more than zero, and of a usable size; a certain value is a parameter"
            )
        if self.distribution in ("lognormal", "weibull") and not std <= 10 * mean:
            raise ValueError(f"a {self.distribution} variable needs a positive mean, over a tenth of its std")
        implied = (lower + upper) / 2, (upper - lower) / math.sqrt(12)
        if by_bounds and math.dist((mean, std), implied) > 1e-3 * std:
            raise ValueError("the mean or the spread disagrees with the bounds; give only the bounds")


class Correlation(Record):
    between: list[Name] = Field(min_length=2, max_length=2)
    coefficient: Number
    """Pearson's, between the variables themselves."""


class Sampling(Record):
    method: Literal["importance", "monte_carlo"] = "importance"
    samples: int | None = Field(default=None, ge=1000, le=limits.SAMPLES)
    seed: int = Field(default=0, ge=0, lt=2**63)


class Uncertain(Record):
    """What the probabilistic studies share."""

    name: Name
    title: Text | None = None
    description: Text | None = None
    """Opens the study's chapter."""
    source: Text | None = None
    """Of the points, and of each variable that names no source of its own."""
    assumptions: list[Text] = Field(default=[], max_length=50)
    """What else the study assumes. The report lists and counts these."""
    rule_set: Name | None = None
    at: dict[str, Names] = Field(default={})
    random: dict[Name, RandomVariable] = Field(default={}, max_length=limits.RANDOM_VARIABLES)
    correlation: list[Correlation] = Field(default=[])
    sampling: Sampling = Field(default_factory=Sampling)

    @model_validator(mode="after")
    def _correlations_are_usable(self) -> Uncertain:
        pairs = set()
        for number, entry in enumerate(self.correlation):
            here = ("correlation", number)
            for name in entry.between:
                if name not in self.random:
                    hint = suggestion(name, self.random)
                    raise FieldError((*here, "between"), f"there is no random variable {quoted(name)}{hint}")
            pair = frozenset(entry.between)
            if len(pair) == 1 or pair in pairs:
                raise FieldError((*here, "between"), "name two different variables, and each pair once")
            if not -1 < entry.coefficient < 1:
                hint = 'let one variable move both values with "scales"'
                raise FieldError((*here, "coefficient"), f"this must lie between -1 and 1; for 1, {hint}")
            pairs.add(pair)
        return self
