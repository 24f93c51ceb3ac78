"""Reliability, fragility and calibration studies."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, model_validator

from ...core import limits
from ...core.errors import quoted, suggestion
from ...core.records import FieldError, Record
from ...core.text import Text
from ...formula.syntax import is_name
from ...units.kinds import AnyQuantity, Attached, Kind, Name, PositiveNumber, Ratio, Share
from ...units.quantities import Quantity, si, unit_of
from .uncertainty import Names, Uncertain

TargetBeta = Annotated[float, Kind("", "positive", most="10")]
Intensity = Annotated[Quantity, Kind(None, "positive")]


class Response(Record):
    """A result of the user's own analysis, which the limit state uses by name."""

    name: Name
    unit: str
    of: Names = Field(default=[])
    """The random variables that the analysis takes; all of them unless listed."""
    table: Attached | None = None
    source: Text | None = None
    """The analysis that gave the responses. Without one, they count as an assumption."""
    step: Annotated[float, Kind("", "positive", most="3")] = 1.0
    tolerance: Annotated[float, Kind("", "positive", most="0.1")] = 0.01


class LimitStateStudy(Uncertain):
    limit_state: str | None = None
    check: Name | None = None
    response: Response | None = None

    def _require_limit_state(self) -> None:
        if (self.limit_state is None) == (self.check is None):
            raise ValueError('give exactly one of "limit_state" and "check"')
        if not self.random:
            raise ValueError('list at least one variable under "random"')
        if self.response is None:
            return
        if self.check is not None:
            raise FieldError("response", 'a response is used in a "limit_state", not in a "check"')
        if not is_name(self.response.name) or self.response.name in self.random:
            raise FieldError(("response", "name"), "use letters, digits and _, and no variable's name")
        taken = self.response.of or list(self.random)
        for name in taken:
            if name not in self.random:
                hint = suggestion(name, self.random)
                raise FieldError(("response", "of"), f"there is no random variable {quoted(name)}{hint}")
            if not is_name(name) or self.random[name].bias is not None:
                message = 'this heads a column of values to analyse; give it a plain name and a "mean"'
                raise FieldError(("random", name), message)
        if len(set(taken)) != len(taken) or len(taken) > limits.SURFACE_VARIABLES:
            message = f'list up to {limits.SURFACE_VARIABLES} different variables under "of"'
            raise FieldError(("response", "of"), message)


class Reliability(LimitStateStudy):
    kind: Literal["reliability"]
    target_beta: TargetBeta | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Reliability:
        self._require_limit_state()
        return self


class FragilityPoint(Record):
    intensity: Intensity
    probability: Share


class Fragility(LimitStateStudy):
    kind: Literal["fragility"]
    points: list[FragilityPoint] = Field(default=[], max_length=1000)
    intensity_of: Name | None = None
    """The random variable whose mean, or the model's value that, takes each of `intensities`."""
    intensities: list[Intensity] = Field(default=[], max_length=30)
    allowed_probability: Share | None = None
    demand: AnyQuantity | None = None
    """The intensity to check, in place of the waterway's speed."""
    vessel: Name | None = None

    @property
    def levels(self) -> list[Quantity]:
        """List the intensities of the study: those of its points, or else its `intensities`."""
        return [point.intensity for point in self.points] or self.intensities

    @model_validator(mode="after")
    def _is_complete(self) -> Fragility:
        computing = {
            "limit_state",
            "check",
            "response",
            "random",
            "intensity_of",
            "intensities",
            "at",
            "sampling",
        }
        if self.points and (extra := sorted(computing & self.model_fields_set)):
            raise FieldError(extra[0], 'the probabilities are given under "points"; remove one or the other')
        if not self.points:
            if not self.intensity_of:
                raise ValueError('give "points", or a limit state with "intensity_of" and "intensities"')
            self._require_limit_state()
            self._require_movable(self.intensity_of)
        key = "points" if self.points else "intensities"
        if len({si(level) for level in self.levels}) < max(2, len(self.intensities)):
            raise FieldError(key, "a curve needs two or more different intensities")
        dimension = unit_of(self.levels[0]).dimension
        places = [((key, number), level) for number, level in enumerate(self.levels)]
        for path, value in (*places, (("demand",), self.demand)):
            if value is not None and (unit_of(value).dimension != dimension or si(value) < 0):
                raise FieldError(
                    path, f"this must be {dimension}, like the first intensity, and not negative"
                )
        if self.allowed_probability in (0, 1):
            raise FieldError("allowed_probability", "this must lie between 0 and 100 %")
        if self.allowed_probability is None and (self.demand is not None or self.vessel):
            raise ValueError('add "allowed_probability", against which the intensity is checked')
        if self.demand is not None and self.vessel:
            raise FieldError("vessel", 'give "vessel" or "demand", not both')
        return self

    def _require_movable(self, name: str) -> None:
        variable = self.random.get(name)
        if variable is None and self.response:
            message = f"with a response, this must be a random variable{suggestion(name, self.random)}"
            raise FieldError("intensity_of", message)
        if variable and (
            variable.mean is None or (variable.distribution == "uniform" and variable.lower is not None)
        ):
            raise FieldError(
                "intensity_of", f'each intensity becomes the mean of {name}; give it by "mean" and a spread'
            )
        if (
            variable
            and self.intensities
            and unit_of(self.intensities[0]).dimension != variable.unit.dimension
        ):
            raise FieldError("intensities", f"{name} is {variable.unit.dimension}; give these in its unit")


class Mode(Record):
    """A way to fail, by the names of a rule set's values."""

    name: Name
    title: Text | None = None
    resistance: Name
    load: Name
    resistance_factor: Name | None = None
    load_factor: Name | None = None

    @property
    def label(self) -> Text:
        """Give the mode's title, or its name if it has none."""
        return self.title or Text(self.name)

    @model_validator(mode="after")
    def _names_both_factors(self) -> Mode:
        if (self.resistance_factor is None) != (self.load_factor is None):
            raise ValueError('give both "resistance_factor" and "load_factor", or neither')
        return self


class Calibration(Uncertain):
    kind: Literal["calibration"]
    modes: list[Mode] = Field(min_length=1, max_length=6)
    designs: Name
    """The axis whose rows are the designs."""
    redesign: Names = Field(min_length=1, max_length=20)
    """The values that are scaled together until a design just meets the factored check."""
    target_beta: TargetBeta
    other_targets: list[TargetBeta] = Field(default=[], max_length=12)
    target_name: Name | None = None
    """The rule set's name for the target that a project asks for."""
    outlier_ratio: PositiveNumber = 2.0
    outliers: Literal["excluded", "included"] = "excluded"
    beta_weight: Ratio = 1.0
    factor_weight: Ratio = 1.0

    @property
    def targets(self) -> list[float]:
        """List the target reliability indices once each, with the main one first."""
        return list(dict.fromkeys([self.target_beta, *self.other_targets]))

    @model_validator(mode="after")
    def _is_complete(self) -> Calibration:
        if not self.random:
            raise ValueError('list at least one variable under "random"')
        for name, variable in self.random.items():
            if not variable.is_factor:
                message = 'a partial factor needs a characteristic value; give "bias" and "cov", or "scales"'
                raise FieldError(("random", name), message)
        factors = [name for mode in self.modes for name in (mode.resistance_factor, mode.load_factor) if name]
        if len({mode.name for mode in self.modes}) < len(self.modes) or len(set(factors)) < len(factors):
            raise FieldError("modes", "each mode needs its own name and its own factors")
        if self.outlier_ratio <= 1:
            raise FieldError("outlier_ratio", "this must be more than 1")
        if not self.beta_weight + self.factor_weight:
            raise FieldError("factor_weight", "one of the two weights must be more than zero")
        return self
