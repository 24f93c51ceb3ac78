"""Ground motions: their response spectra, and artificial ones that match a given spectrum."""

from __future__ import annotations

import math
import random
from collections.abc import Callable

import numpy as np

from ...core import limits
from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .motion import LONGEST_STEP, SHORTEST_STEP, Motion

_CONTROL_PERIODS = 60
_CORRECTIONS = 14


def spectrometer(count: int, step: float, periods: Array, damping: Array | float) -> Callable[[Array], Array]:
    """Make the function that gives the pseudo-acceleration at each period, from `count` accelerations."""
    free = min(math.ceil(periods.max() / step), limits.RECORD_POINTS)  # the peak may come after the shaking
    kept = count + free
    size = 2 ** math.ceil(math.log2(1.4 * kept))
    # An exponential window keeps the ringing of a long period from wrapping round to the start.
    decay = 7 / (size * step)
    window = np.exp(-decay * step * np.arange(kept))
    s = decay + 2j * np.pi * np.fft.rfftfreq(size, step)
    omega, xi = 2 * np.pi / periods[:, None], np.reshape(damping, (-1, 1))
    transfer = omega**2 / (s**2 + 2 * xi * omega * s + omega**2)

    def spectrum(shape: Array) -> Array:
        response = np.fft.irfft(transfer * np.fft.rfft(shape * window[:count], size), size)
        return np.asarray(np.abs(response[:, :kept] / window).max(axis=1))

    return spectrum


def synthesise(
    seed: int, periods: Array, target: Array, damping: float, phases: tuple[float, float, float], step: float
) -> Motion:
    """Make an artificial ground motion whose response spectrum is close to `target`.

    It has random phases under a trapezoidal envelope, with amplitudes corrected towards the target spectrum.
    `phases` are the durations of the envelope's rise, plateau and decay.
    """
    ends = np.cumsum([0, *phases])
    count = round(ends[-1] / step) + 1
    envelope = np.interp(step * np.arange(count), ends, [0, 1, 1, 0])
    control = np.geomspace(periods[0], periods[-1], _CONTROL_PERIODS)
    wanted = np.exp(np.interp(np.log(control), np.log(periods), np.log(target)))
    spectrum = spectrometer(count, step, control, damping)
    size = 2 ** math.ceil(math.log2(2 * count))
    period = 1 / np.fft.rfftfreq(size, step)[1:]

    def spread(at_control: Array) -> Array:
        return np.append(0, np.interp(np.log(period), np.log(control), at_control))

    draw = random.Random(seed).random  # unlike NumPy's, this stream is the same in every version
    turns = np.exp(2j * np.pi * np.array([draw() for _ in range(size // 2 + 1)]))
    band = np.append(0, np.minimum(1, control[-1] / period) ** 3)
    amplitudes = spread(wanted * np.sqrt(control)) * band
    tried = []
    for _ in range(_CORRECTIONS):
        shape = envelope * np.fft.irfft(amplitudes * turns)[:count]
        shortfall = wanted / spectrum(shape)
        tried.append((float(np.square(np.log(shortfall)).sum()), shape))
        amplitudes = amplitudes * spread(shortfall)
    return Motion(step, min(tried, key=lambda trial: trial[0])[1])


def _artificial(
    seed: Array,
    periods: Array,
    target: Array,
    damping: Array,
    rise: Array,
    hold: Array,
    fall: Array,
    step: Array,
) -> Array:
    motions = np.full(len(seed), None, object)
    points = (rise + hold + fall) / step
    sound = (np.minimum(np.minimum(rise, hold), fall) >= step) & (points <= limits.RECORD_POINTS / 4)
    sound &= (step >= SHORTEST_STEP) & (step <= LONGEST_STEP) & (damping > 0)
    if points[sound].sum() <= limits.GENERATED_POINTS:
        for n in np.flatnonzero(sound):
            listed = np.isfinite(periods[n])
            at, first = np.unique(periods[n, listed], return_index=True)
            wanted = target[n, listed][first]
            if (
                len(at) > 1
                and at[0] > 0
                and at[-1] <= limits.RECORD_POINTS / 4 * step[n]
                and wanted.min() > 0
            ):
                motions[n] = synthesise(
                    int(seed[n]), at, wanted, damping[n], (rise[n], hold[n], fall[n]), step[n]
                )
    return motions


def _recorded(files: Array) -> Array:
    """The model has read each file already."""
    return np.array([file.motion for file in files], object)


def _spectral(motions: Array, periods: Array, damping: Array) -> Array:
    found = np.full(len(motions), np.nan)
    if sum(len(motion.shape) for motion in motions) <= limits.SPECTRAL_WORK:
        for motion in dict.fromkeys(motions):
            cells = np.flatnonzero((motions == motion) & (periods > 0) & (damping >= 0))
            for start in range(0, len(cells), 16):  # a few periods at a time bounds the memory
                part = cells[start : start + 16]
                found[part] = spectrometer(len(motion.shape), motion.step, periods[part], damping[part])(
                    motion.shape
                )
    return found


def _peak(motions: Array) -> Array:
    return np.array([np.abs(motion.shape).max() for motion in motions])


def _greatest_correlation(rows: Array) -> Array:
    found = np.full(len(rows), np.nan)
    for n, row in enumerate(rows):
        motions = [motion for motion in row if motion is not None]
        if len(motions) > 1 and len({(motion.step, len(motion.shape)) for motion in motions}) == 1:
            found[n] = np.abs(np.triu(np.corrcoef([motion.shape for motion in motions]), 1)).max()
    return found


METHODS = {
    "recorded_motion": Method(
        _recorded,
        {"file": "data"},
        "data",
        Text(
            "The file's accelerations, divided by their peak.",
            "파일의 가속도를 그 최댓값으로 나눈 시간이력이다.",
        ),
        Text("the record could not be read", "지진기록을 읽을 수 없음"),
    ),
    "artificial_motion": Method(
        _artificial,
        {
            "seed": "",
            "T": "s",
            "target": "",
            "damping": "",
            "rise": "s",
            "hold": "s",
            "fall": "s",
            "step": "s",
        },
        "data",
        Text(
            "Sine waves with seeded random phases, under a trapezoidal envelope. Their amplitudes are "
            f"corrected {_CORRECTIONS} times by the ratio of the target spectrum to the record's, "
            f"at {_CONTROL_PERIODS} periods, and the closest trial is kept.",
            "난수 시드로 정한 위상의 정현파를 합성하고 사다리꼴 포락함수를 곱한다. "
            f"{_CONTROL_PERIODS}개 주기에서 목표 스펙트럼과 응답스펙트럼의 비로 진폭을 "
            f"{_CORRECTIONS}회 보정하고, 목표에 가장 가까운 결과를 채택한다.",
        ),
        Text(
            "the spectrum or the durations are not above zero, or there are too many records",
            "스펙트럼 또는 지속시간이 0 이하이거나 지진파의 수가 너무 많음",
        ),
        along=("T", "target"),
    ),
    "response_spectrum": Method(
        _spectral,
        {"motion": "data", "T": "s", "damping": ""},
        "",
        Text(
            "The peak pseudo-acceleration of a linear oscillator, solved in the frequency domain.",
            "선형 단자유도계의 최대 유사가속도를 진동수영역에서 구한다.",
        ),
        Text(
            "the period is not above zero, or there are too many cases",
            "주기가 0 이하이거나 해석 경우가 너무 많음",
        ),
    ),
    "peak_acceleration": Method(
        _peak,
        {"motion": "data"},
        "",
        Text("The greatest absolute value of the record.", "시간이력의 최대 절댓값이다."),
        Text("there is no record", "시간이력이 없음"),
    ),
    "greatest_correlation": Method(
        _greatest_correlation,
        {"motion": "data"},
        "",
        Text(
            "The greatest absolute correlation coefficient between any two records.",
            "임의의 두 시간이력 사이 상관계수의 최대 절댓값이다.",
        ),
        Text("this needs two or more records of one length", "길이가 같은 시간이력이 둘 이상 필요함"),
        along=("motion",),
    ),
}
