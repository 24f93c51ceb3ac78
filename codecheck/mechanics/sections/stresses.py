"""Elastic stresses in a cracked reinforced section under an axial force and two moments."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .shapes import RING_ARGUMENTS, SECTION_ARGUMENTS, Section, on_sections

_STEPS = 60
_TOLERANCE = 1e-9


def _stiffness(shape: Section, neutral: Array, ratio: Array) -> Array:
    """The transformed section's moments of 1, u and v, with concrete only beyond the neutral axis."""
    u, v = shape.bars.real, shape.bars.imag
    terms = np.stack([np.ones_like(u), u, v], axis=1)
    transformed = shape.areas * (ratio[:, None] - (u > neutral[:, None]))
    matrix = np.einsum("nib,njb,nb->nij", terms, terms, transformed)
    for u, v, weight in shape.slices(neutral, shape.reach, 2):
        strip = np.stack([np.ones_like(u), u, v / 2], axis=1)
        matrix += np.einsum("nie,nje,ne->nij", strip, strip, weight * v)
        matrix[:, 2, 2] += (weight * v**3).sum(axis=1) / 12
    return np.asarray(matrix)


def _stress_plane(shape: Section, axial: Array, moment: Array, ratio: Array) -> tuple[Array, Array]:
    """The concrete stress at the centre and its complex gradient. Each pass is a step of Newton's method."""
    centre, gradient = np.ones(len(axial)), np.zeros(len(axial), complex)
    for _ in range(_STEPS):
        angle = np.angle(gradient)
        turned, turn = shape.turned(angle), np.exp(1j * angle)
        reach = turned.reach
        neutral = np.clip(-centre / np.maximum(np.abs(gradient), 1e-30), -reach, reach)
        loads = np.stack([axial, (moment / turn).real, (moment / turn).imag], axis=1)
        stiffness = _stiffness(turned, neutral, np.maximum(ratio, 1))
        plane = np.linalg.solve(stiffness, loads[..., None])[..., 0]
        slope = (plane[:, 1] + 1j * plane[:, 2]) * turn
        change = np.abs(plane[:, 0] - centre) + np.abs(slope - gradient) * reach
        centre, gradient = plane[:, 0], slope
        settled = change <= _TOLERANCE * (np.abs(centre) + np.abs(gradient) * reach)
        if settled.all():
            break
    return np.where(settled & (ratio >= 1), centre, np.nan), gradient


def _method(read: Callable[[Section, Array, Array, Array], Array], unit: str, what: Text) -> Method:
    def solve(shape: Section, axial: Array, moment_y: Array, moment_z: Array, ratio: Array) -> Array:
        centre, gradient = _stress_plane(shape, axial, moment_z + 1j * moment_y, ratio)
        return read(shape.turned(np.angle(gradient)), centre, np.abs(gradient), ratio)

    return Method(
        on_sections(solve),
        {"N": "kN", "M_y": "kN*m", "M_z": "kN*m", "modular_ratio": "", **SECTION_ARGUMENTS},
        unit,
        Text(
            f"{what.en}, from an elastic analysis of the section in which concrete carries no tension.",
            f"콘크리트의 인장을 무시한 균열단면 탄성해석으로 구한 {what.ko}.",
        ),
        Text(
            "the bars do not fit the section, or the neutral axis did not settle",
            "철근을 단면 안에 배치할 수 없거나 중립축이 수렴하지 않음",
        ),
        RING_ARGUMENTS,
    )


def _concrete(shape: Section, centre: Array, slope: Array, ratio: Array) -> Array:
    return np.asarray(np.maximum(centre + slope * shape.reach, 0))


def _steel(shape: Section, centre: Array, slope: Array, ratio: Array) -> Array:
    return np.asarray(ratio * np.maximum(-centre - slope * shape.bars.real.min(axis=1), 0))


def _cracked_depth(shape: Section, centre: Array, slope: Array, ratio: Array) -> Array:
    return np.asarray(np.clip(shape.reach - centre / np.maximum(slope, 1e-30), 0, 2 * shape.reach))


METHODS = {
    "concrete_stress": _method(
        _concrete, "MPa", Text("The greatest compression in the concrete", "콘크리트의 최대 압축응력")
    ),
    "steel_stress": _method(_steel, "MPa", Text("The greatest tension in a bar", "철근의 최대 인장응력")),
    "cracked_depth": _method(_cracked_depth, "m", Text("The depth of the tension zone", "인장영역의 깊이")),
}
