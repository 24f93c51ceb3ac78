"""The nonlinear time history of one mass on a degrading spring, for many cases at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core import limits
from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .hysteresis import PeakOriented
from .motion import Motion

_STEPS_A_PERIOD = 60
_FREE_PERIODS = 2
"""The peak may come after the shaking has stopped."""
_MOST_STORED = 20_000_000


class Case(NamedTuple):
    """In SI units. The ground's acceleration is `scale` times the motion."""

    motion: Motion
    scale: float
    mass: float
    stiffness: float
    strength: float
    hardening: float
    degradation: float
    damping: float

    @property
    def period(self) -> float:
        """Give the natural period of the elastic oscillator, in seconds."""
        return float(2 * np.pi * (self.mass / self.stiffness) ** 0.5)

    @property
    def substeps(self) -> int:
        """Count the steps into which each of the motion's must be cut, to resolve the natural period."""
        return int(np.ceil(self.motion.step * _STEPS_A_PERIOD / self.period))

    @property
    def step(self) -> float:
        """Give the time step of the integration, in seconds."""
        return self.motion.step / self.substeps

    @property
    def steps(self) -> int:
        """Count the time steps through the motion, and through some free vibration after it."""
        return (len(self.motion.shape) - 1) * self.substeps + int(_FREE_PERIODS * self.period / self.step) + 1


@dataclass(frozen=True, eq=False)
class Response:
    case: Case
    peak_displacement: float
    hysteretic_energy: float

    def __str__(self) -> str:
        return f"{self.case.steps} × {self.case.step:.3g} s"


def _ground(cases: Sequence[Case], steps: int) -> tuple[Array, Array]:
    """Each motion at each step size in use, as columns; and each case's column."""
    numbers: dict[tuple[Motion, int], int] = {}
    column = np.array([numbers.setdefault((case.motion, case.substeps), len(numbers)) for case in cases])
    table = np.empty((steps, len(numbers)))
    for (motion, substeps), number in numbers.items():
        samples = np.arange(len(motion.shape))
        table[:, number] = np.interp(np.arange(steps) / substeps, samples, motion.shape, right=0)
    return table, column


def march(cases: Sequence[Case], steps: int) -> Iterator[PeakOriented]:
    """Yield the springs after each step of central differences, from rest.

    Each case has its own step size. The same object is yielded each time, changed in place.
    """
    scale, mass, _, strength, hardening, degradation, damping = np.array([case[1:] for case in cases]).T
    angle = np.array([2 * np.pi * case.step / case.period for case in cases])
    table, column = _ground(cases, steps)
    load = -scale * mass / strength
    keep, gain = (1 - damping * angle) / (1 + damping * angle), angle**2 / (1 + damping * angle)
    spring = PeakOriented(hardening, degradation)
    change = -(angle**2) * load * table[0, column] / 2
    for ground in table:
        change = keep * change + gain * (load * ground[column] - spring.force)
        spring.move_to(spring.displacement + change)
        yield spring


def respond(cases: Sequence[Case]) -> list[Response]:
    """Find each case's peak displacement and hysteretic energy.

    A case's result is read at its own last step, so it does not depend on the others.
    """
    ends = np.array([case.steps for case in cases])
    stops = set(ends.tolist())
    ductility, dissipated, furthest = (np.zeros(len(cases)) for _ in range(3))
    for step, spring in enumerate(march(cases, ends.max()), start=1):
        np.maximum(furthest, np.abs(spring.displacement), out=furthest)
        if step in stops:
            done = ends == step
            ductility[done], dissipated[done] = furthest[done], spring.dissipated()[done]
    return [
        Response(case, peak * case.strength / case.stiffness, energy * case.strength**2 / case.stiffness)
        for case, peak, energy in zip(cases, ductility.tolist(), dissipated.tolist(), strict=True)
    ]


def trace(cases: Sequence[Case]) -> list[tuple[Array, Array]]:
    """Give each case's displacement and force at every step, starting from rest."""
    steps = max(case.steps for case in cases)
    path = np.zeros((steps + 1, 2, len(cases)))
    for step, spring in enumerate(march(cases, steps), start=1):
        path[step] = spring.displacement, spring.force
    own = (path[: case.steps + 1, :, n] * case.strength for n, case in enumerate(cases))
    return [(each[:, 0] / case.stiffness, each[:, 1]) for each, case in zip(own, cases, strict=True)]


def _is_sound(case: Case) -> bool:
    if min(case.mass, case.stiffness, case.strength) <= 0 or not 1e-3 < case.period < 1e3:
        return False
    fractions = (case.hardening, case.degradation, case.damping)
    return min(fractions) >= 0 and max(fractions) <= 1 and case.steps <= limits.TIME_STEPS


def _time_history(motions: Array, *columns: Array) -> Array:
    responses = np.full(len(motions), None, object)
    if len(motions) * _STEPS_A_PERIOD * _FREE_PERIODS > limits.TIME_HISTORY_WORK:
        return responses
    cases = [Case(*row) for row in zip(motions, *(column.tolist() for column in columns), strict=True)]
    numbers = [n for n, case in enumerate(cases) if _is_sound(case)]
    sound = [cases[n] for n in numbers]
    steps = max((case.steps for case in sound), default=0)
    stored = steps * len({(case.motion, case.substeps) for case in sound})
    if sound and steps * len(sound) <= limits.TIME_HISTORY_WORK and stored <= _MOST_STORED:
        responses[numbers] = respond(sound)
    return responses


def _traced(responses: Array, fraction: Array, part: int) -> Array:
    found = np.full(len(responses), np.nan)
    distinct = list(dict.fromkeys(responses))
    if len(distinct) * max(response.case.steps for response in distinct) <= _MOST_STORED / 2:
        for response, path in zip(distinct, trace([response.case for response in distinct]), strict=True):
            here = responses == response
            found[here] = np.interp(fraction[here], np.linspace(0, 1, len(path[part])), path[part])
    return found


_PEAK = Method(
    lambda responses: np.array([response.peak_displacement for response in responses]),
    {"response": "data"},
    "m",
    Text("The greatest displacement relative to the ground.", "지반에 대한 상대변위의 최대 절댓값이다."),
    Text("the response is not finite", "응답이 발산함"),
)
_ALONG = Method(
    lambda responses, fraction: _traced(responses, fraction, 0),
    {"response": "data", "fraction": ""},
    "m",
    Text("The displacement at a fraction of the duration.", "해석 시간 중 주어진 시점의 변위이다."),
    Text("too many histories to trace", "추적할 시간이력이 너무 많음"),
)

METHODS = {
    "time_history": Method(
        _time_history,
        dict(zip(Case._fields, ("data", "m/s^2", "kg", "N/m", "N", "", "", ""), strict=True)),
        "data",
        Text(
            "One mass on a bilinear, peak-oriented spring (the modified Clough model) with constant "
            "viscous damping. The unloading stiffness is the elastic one divided by the ductility to the "
            f"power of the degradation exponent. Central differences take at least {_STEPS_A_PERIOD} steps "
            f"a period, and run {_FREE_PERIODS} periods past the record's end. There is no loss of strength "
            "and no P-delta effect.",
            "이선형 최대점 지향 이력모델(수정 Clough 모델)과 일정한 점성감쇠를 갖는 단자유도계이다. "
            "제하강성은 변위연성도를 강성저하지수만큼 거듭제곱한 값으로 탄성강성을 나누어 구한다. "
            f"중앙차분법으로 1주기당 {_STEPS_A_PERIOD}단계 이상 적분하고, 지진파가 끝난 뒤 "
            f"{_FREE_PERIODS}주기를 더 해석한다. 강도저하와 P-Δ 효과는 고려하지 않는다.",
        ),
        Text(
            "a property of the oscillator is out of range, or there are too many time steps; "
            "use fewer or shorter records",
            "단자유도계의 물성이 범위를 벗어났거나 적분 단계가 너무 많음(지진파의 수나 길이를 줄일 것)",
        ),
    ),
    "peak_displacement": _PEAK,
    "hysteretic_energy": replace(
        _PEAK,
        function=lambda responses: np.array([response.hysteretic_energy for response in responses]),
        result="J",
        description=Text(
            "The work done on the spring, less the elastic energy left in it.",
            "복원력이 한 일에서 남아 있는 탄성에너지를 뺀 값이다.",
        ),
    ),
    "displacement_at": _ALONG,
    "force_at": replace(
        _ALONG,
        function=lambda responses, fraction: _traced(responses, fraction, 1),
        result="N",
        description=Text(
            "The spring's force at a fraction of the duration.", "해석 시간 중 주어진 시점의 복원력이다."
        ),
    ),
}
