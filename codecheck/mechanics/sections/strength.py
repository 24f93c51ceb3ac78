"""The moment strength of a reinforced section under an axial force, by strain compatibility."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .shapes import RING_ARGUMENTS, SECTION_ARGUMENTS, Section, on_sections

_STEPS = 100
_FORCE_TOLERANCE = 1e-8
"""As a share of the range from pure tension to pure compression."""
_ANGLE_TOLERANCE = 1e-5


class Laws(NamedTuple):
    """Concrete rises as a power curve to a plateau and carries no tension. Steel is elastic, then plastic."""

    f_c: Array
    exponent: Array
    peak_strain: Array
    ultimate_strain: Array
    f_y: Array
    E_s: Array

    def rows(self, chosen: Array) -> Laws:
        """Take the materials of some of the sections, by their indices or by a mask."""
        return Laws(*(column[chosen] for column in self))

    def concrete(self, strain: Array) -> Array:
        """Give the concrete's stress at each strain, with compression positive."""
        short_of_peak = np.clip(1 - strain / self.peak_strain[:, None], 0, 1)
        is_parabola = (self.exponent == 2).all()  # a square is many times quicker than a power
        power = short_of_peak**2 if is_parabola else short_of_peak ** self.exponent[:, None]
        return np.asarray(self.f_c[:, None] * (1 - power))

    def bar(self, strain: Array) -> Array:
        """Give a bar's stress at each strain, less that of the concrete which the bar displaces."""
        limit = self.f_y[:, None]
        return np.asarray(np.clip(self.E_s[:, None] * strain, -limit, limit) - self.concrete(strain))


def _resultants(shape: Section, laws: Laws, stage: Array) -> tuple[Array, Array]:
    """The force and its complex first moment at failure, with compression towards the real axis.

    From stage 0 to 1 the neutral axis crosses the section. From 1 to 2 the strain turns to the uniform peak.
    """
    top = shape.reach
    beyond = np.maximum(stage - 1, 0)
    top_strain = laws.ultimate_strain - beyond * (laws.ultimate_strain - laws.peak_strain)
    curvature = (top_strain - beyond * laws.peak_strain) / (2 * top * np.clip(stage, 1e-12, 1))
    curvature = np.maximum(curvature, 1e-15)

    def strain(u: Array) -> Array:
        return np.asarray(top_strain[:, None] - curvature[:, None] * (top[:, None] - u))

    neutral, peak = (np.maximum(top - (top_strain - at) / curvature, -top) for at in (0, laws.peak_strain))
    forces = shape.areas * laws.bar(strain(shape.bars.real))
    force, moment = forces.sum(axis=1), (forces * shape.bars).sum(axis=1)
    for low, high, order in ((neutral, peak, 3), (peak, top, 2)):
        for u, v, weight in shape.slices(low, high, order):
            forces = weight * v * (laws.concrete(strain(u)) if order == 3 else laws.f_c[:, None])
            force = force + forces.sum(axis=1)
            moment = moment + np.einsum("ij,ij->i", forces, u) + 0.5j * np.einsum("ij,ij->i", forces, v)
    return force, moment


def _at_root(
    trial: Callable[[Array, Array], tuple[Array, Array]],
    ends: tuple[Array, Array],
    misses: tuple[Array, Array],
    tolerance: float,
) -> Array:
    """What `trial(rows, x)` gives second where what it gives first is zero; NaN where that is not reached.

    This is false position with the Anderson-Björck weighting. Rows leave as they converge.
    """
    (a, b), (miss_a, miss_b) = ends, misses
    rows, found = np.arange(len(a)), np.full(len(a), np.nan, complex)
    for _ in range(_STEPS):
        if not rows.size:
            break
        x = b - miss_b * (b - a) / (miss_b - miss_a)
        miss, result = trial(rows, x)
        done = np.abs(miss) <= tolerance
        found[rows[done]] = result[done]
        crossed, gain = miss * miss_b < 0, 1 - miss / miss_b
        a, miss_a = (
            np.where(crossed, b, a),
            np.where(crossed, miss_b, miss_a * np.where(gain > 0.1, gain, 0.5)),
        )
        going = ~done & np.isfinite(miss)
        rows, a, miss_a, b, miss_b = (column[going] for column in (rows, a, miss_a, x, miss))
    return found


def moment_strength(shape: Section, axial: Array, angle: Array, *materials: Array) -> Array:
    """Find the greatest moment that compresses the side at `angle` from the y axis, under an axial force.

    It is 0 past the axial strength, and NaN where the materials are unsound or the search fails.
    """
    laws = Laws(*materials)
    tension = -shape.areas.sum(axis=1) * laws.f_y
    squash, _ = _resultants(shape, laws, np.full(len(axial), 2.0))
    span = squash - tension
    below, above = (tension - axial) / span, (squash - axial) / span
    sound = np.all([column > 0 for column in laws], axis=0) & (laws.ultimate_strain >= laws.peak_strain)
    # Nearer than this to either end, the moment is too small to have a direction.
    inside = np.flatnonzero(sound & (below < -1e-6) & (above > 1e-6))

    def skew(rows: Array, turn: Array) -> tuple[Array, Array]:
        cells = inside[rows]
        turned, own = shape.rows(cells).turned(angle[cells] + turn), laws.rows(cells)

        def excess(some: Array, stage: Array) -> tuple[Array, Array]:
            force, moment = _resultants(turned.rows(some), own.rows(some), stage)
            return (force - axial[cells[some]]) / span[cells[some]], moment

        stages = np.zeros(len(cells)), np.full(len(cells), 2.0)
        moment = _at_root(excess, stages, (below[cells], above[cells]), _FORCE_TOLERANCE)
        return np.angle(moment) + turn, moment

    # The moment lies within a right angle of the strain's gradient, which brackets the neutral axis.
    bracket = np.full(len(inside), -np.pi / 2), np.full(len(inside), np.pi / 2)
    strength = np.where(sound, 0.0, np.nan)
    strength[inside] = np.abs(_at_root(skew, bracket, bracket, _ANGLE_TOLERANCE))
    return strength


METHODS = {
    "moment_strength": Method(
        on_sections(moment_strength),
        {
            **{"N": "kN", "angle": "deg", "f_c": "MPa", "exponent": "", "peak_strain": ""},
            **{"ultimate_strain": "", "f_y": "MPa", "E_s": "MPa", **SECTION_ARGUMENTS},
        },
        "kN*m",
        Text(
            "Strain compatibility with plane sections. The depth and the angle of the neutral axis are "
            "iterated until the section carries the axial force and its moment has the given direction. "
            "Concrete carries no tension, and the area of the bars is deducted from it. Steel has a flat top "
            "branch. A wholly compressed section pivots about the peak strain. Past the axial strength the "
            "result is zero.",
            "평면유지 가정에 따른 변형률 적합 해석이다. 축력이 평형을 이루고 모멘트 방향이 일치할 때까지 "
            "중립축의 깊이와 각도를 반복 계산한다. 콘크리트의 인장강도는 무시하고 철근 면적은 공제하며, "
            "철근은 완전탄소성으로 본다. 전단면 압축에서는 정점변형률 위치를 중심으로 변형률 분포를 "
            "회전시킨다. 축강도를 넘는 축력에서는 0이다.",
        ),
        Text(
            "the bars do not fit the section, or no equilibrium was found",
            "철근을 단면 안에 배치할 수 없거나 평형 상태를 찾지 못함",
        ),
        RING_ARGUMENTS,
    )
}
