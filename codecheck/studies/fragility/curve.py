"""What a fragility study found, and what it says about that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...core.text import Text
from ...formula.faults import Array
from ...formula.numbers import significant, with_unit
from ...model.studies.reliability import Fragility
from ...units.quantities import unit_of
from ..probability.lognormal_curve import Curve
from ..reliability.remarks import Remark, on_idle_variables, on_sampling, on_surface
from ..reliability.responses import Responses
from ..reliability.surface import Solution

MEDIAN = Text("Median of the fragility curve", "취약도 곡선의 중앙값")
LOG_STD = Text("Log-standard deviation", "대수표준편차")
ALLOWED = Text("Allowed intensity", "허용 하중강도")
_NOTABLY_LOWER = 0.95
_LOWER = Text(
    "The points themselves, joined straight in β, pass the allowed probability at {points}, below the "
    "curve's {curve}. An intensity between the two does not pass.",
    "자료점을 β에 대하여 직선보간하면 {points}에서 허용 파괴확률을 넘으며, 이는 곡선의 값 {curve}보다 작다. "
    "두 값 사이의 하중강도는 만족으로 판정하지 않는다.",
)
_BEYOND = Text(
    "The allowed intensity lies outside the range of the points, so it extrapolates the curve. Add points "
    "near it.",
    "허용 하중강도가 자료점의 범위 밖에 있어 곡선을 외삽한 값이다. 그 부근의 자료점을 추가하여야 한다.",
)
_OF_WATERWAY = Text(
    "The intensity checked is the highest transit speed of the waterway's traffic.",
    "검토 하중강도는 항로 통항선박의 운항속도 중 최댓값이다.",
)
_OF_VESSEL = Text(
    "The intensity checked is the transit speed of {name}.", "검토 하중강도는 {name}의 운항속도이다."
)
_OF_MODEL = Text(
    "The intensity checked is the model's own value of {name}.", "검토 하중강도는 모델의 {name} 값이다."
)
_UNCHECKED = Text(
    "The model gives no waterway speed or demand, so nothing is checked against the allowed intensity.",
    "모델에 항로의 운항속도나 검토 하중강도가 없으므로 허용 하중강도에 대한 검토는 하지 않는다.",
)
_AT_DEMAND = Text(
    "Solved without the curve, the limit state has a failure probability of no more than {found} % at the "
    "intensity checked.",
    "곡선을 쓰지 않고 한계상태함수로 구한 검토 하중강도의 파괴확률은 {found} % 이하이다.",
)
_AT_ALLOWED = Text(
    "At the curve's allowed intensity, the limit state itself has a failure probability of {found} %, "
    "against {allowed:g} % allowed. Do not use that intensity as a limit without checking it as the demand.",
    "곡선의 허용 하중강도에서 한계상태함수로 직접 구한 파괴확률은 {found} %로 허용값 {allowed:g} %를 넘는다. "
    "이 값을 한계로 쓰려면 검토 하중강도로 지정하여 확인하여야 한다.",
)
_NOTABLY_LIKELIER = 1.05


@dataclass
class FittedCurve:
    """The curve through a study's points, and what its limit state says against it."""

    study: Fragility
    levels: Array
    probabilities: Array
    curve: Curve
    demand: float | None
    is_of_model: bool = False
    """Whether the demand is the model's own value of the intensity."""
    allowed_by_points: float | None = None
    probability_at_allowed: float | None = None
    probability_at_demand: float | None = None

    def on_fit(self) -> Iterator[Remark]:
        """Say where the curve and the points disagree, and which intensity is checked."""
        study, unit = self.study, unit_of(self.study.levels[0])
        if not study.allowed_probability:
            return
        allowed, by_points = self.curve.intensity(study.allowed_probability), self.allowed_by_points
        if by_points is not None and by_points < allowed * (1 - 1e-4):
            text = _LOWER.format(points=with_unit(by_points, unit), curve=with_unit(allowed, unit))
            yield Remark(text, by_points < _NOTABLY_LOWER * allowed)
        if not self.levels.min() <= allowed <= self.levels.max():
            yield Remark(_BEYOND)
        if self.demand is None:
            yield Remark(_UNCHECKED, is_warning=False)
        elif self.is_of_model:
            yield Remark(_OF_MODEL.format(name=study.intensity_of), is_warning=False)
        elif study.demand is None:
            text = _OF_VESSEL.format(name=study.vessel) if study.vessel else _OF_WATERWAY
            yield Remark(text, is_warning=False)

    def on_limit_state(self) -> Iterator[Remark]:
        """Say what the limit state itself gives at the allowed intensity and at the demand."""
        allowed, found = self.study.allowed_probability, self.probability_at_allowed
        if allowed and found is not None and found > _NOTABLY_LIKELIER * allowed:
            yield Remark(_AT_ALLOWED.format(found=significant(100 * found, 3), allowed=100 * allowed))
        if self.probability_at_demand is not None:
            text = _AT_DEMAND.format(found=significant(100 * self.probability_at_demand, 3))
            yield Remark(text, is_warning=False)


@dataclass(frozen=True)
class Fragilities:
    """The solution at each intensity, unless the study gives its points, and the curve, if one fits."""

    study: Fragility
    labels: Sequence[str]
    solutions: Sequence[Solution]
    responses: Responses | None
    fitted: FittedCurve | None

    @cached_property
    def on_idle_variables(self) -> list[Remark]:
        """Name the variables that moved nothing at the first intensity that was solved."""
        solved = [each.problem for each in self.solutions if each.assessment]
        return list(on_idle_variables(self.study, solved[0].idle_variables())) if solved else []

    def on_sampling(self) -> Iterator[Remark]:
        """Warn of the intensities at which sampling does not confirm FORM."""
        pairs = zip(self.solutions, self.labels, strict=False)
        if solved := [(each.assessment, [label]) for each, label in pairs if each.assessment]:
            yield from on_sampling(*solved)

    def remarks(self) -> Iterator[Remark]:
        """Yield everything that the study says about its results."""
        if self.solutions and self.responses:
            yield from on_surface(self.solutions, self.responses)
        yield from self.on_idle_variables
        yield from self.on_sampling()
        if self.fitted:
            yield from self.fitted.on_fit()
            yield from self.fitted.on_limit_state()
