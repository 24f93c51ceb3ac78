"""Areas and first moments of polygons, whole or inside a box, and tests of their shape."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, pairwise

import numpy as np

from ..core import limits
from ..core.text import Text
from ..formula.faults import Array
from ..formula.methods import Method

Point = tuple[float, float]
Outline = Sequence[Point]


_TOUCHING = 1e-6
"""Metres. Parts that share an edge differ by rounding once their units are converted."""


def _closed(x: Array, z: Array) -> tuple[Array, Array]:
    """Absent corners repeat the first, which adds no area."""
    order = np.argsort(np.isnan(x), axis=1, kind="stable")
    x, z = np.take_along_axis(x, order, 1), np.take_along_axis(z, order, 1)
    return np.where(np.isnan(x), x[:, :1], x), np.where(np.isnan(z), z[:, :1], z)


def _integrals(x: Array, z: Array) -> tuple[Array, Array]:
    """The area, and its first moment about x = 0, whichever way the corners run."""
    x_next, z_next = np.roll(x, -1, axis=1), np.roll(z, -1, axis=1)
    cross = x * z_next - x_next * z
    doubled = cross.sum(axis=1)
    return np.abs(doubled) / 2, np.sign(doubled) * (cross * (x + x_next)).sum(axis=1) / 6


def _clipped(x: Array, z: Array, left: Array, right: Array, bottom: Array, top: Array) -> tuple[Array, Array]:
    """Edges are split where they cross the box's lines; pressing them onto the box is then exact."""
    x, z = _closed(x, z)
    dx, dz = np.roll(x, -1, axis=1) - x, np.roll(z, -1, axis=1) - z
    left, right, bottom, top = (side[:, None] for side in (left, right, bottom, top))
    with np.errstate(all="ignore"):
        cuts = np.stack([0 * x, (left - x) / dx, (right - x) / dx, (bottom - z) / dz, (top - z) / dz], -1)
    cuts = np.sort(np.clip(np.nan_to_num(cuts), 0, 1), axis=-1)
    shape = (len(x), x.shape[1] * cuts.shape[-1])
    xs, zs = (
        (start[..., None] + cuts * step[..., None]).reshape(shape) for start, step in ((x, dx), (z, dz))
    )
    return np.clip(xs, left, np.maximum(left, right)), np.clip(zs, bottom, np.maximum(bottom, top))


def area(x: Array, z: Array) -> Array:
    """Give the area of each polygon. Each has a row of corners, with NaN for those that are absent."""
    return _integrals(*_closed(x, z))[0]


def centroid(x: Array, z: Array) -> Array:
    """Give the x of each polygon's centroid, or NaN if it has no area."""
    whole, moment = _integrals(*_closed(x, z))
    return np.asarray(moment / np.where(whole > 0, whole, np.nan))


def area_within(x: Array, z: Array, left: Array, right: Array, bottom: Array, top: Array) -> Array:
    """Give the area of the part of each polygon that lies inside a box."""
    return _integrals(*_clipped(x, z, left, right, bottom, top))[0]


def moment_within(x: Array, z: Array, left: Array, right: Array, bottom: Array, top: Array) -> Array:
    """Give the first moment about x = 0 of the part of each polygon that lies inside a box."""
    return _integrals(*_clipped(x, z, left, right, bottom, top))[1]


def _edges(outline: Outline) -> list[tuple[Point, Point]]:
    return list(pairwise((*outline, outline[0])))


def _crossing(first: tuple[Point, Point], second: tuple[Point, Point]) -> float | None:
    """The level at which two edges cross, away from their ends."""
    ((ax, az), (bx, bz)), ((cx, cz), (dx, dz)) = first, second
    turn = (bx - ax) * (dz - cz) - (bz - az) * (dx - cx)
    if abs(turn) < _TOUCHING**2:
        return None
    t = ((cx - ax) * (dz - cz) - (cz - az) * (dx - cx)) / turn
    u = ((cx - ax) * (bz - az) - (cz - az) * (bx - ax)) / turn
    return az + t * (bz - az) if 1e-9 < t < 1 - 1e-9 and 1e-9 < u < 1 - 1e-9 else None


def _bands(outlines: Sequence[Outline]) -> list[float]:
    """A level inside each horizontal band in which no edge starts, ends or crosses another."""
    edges = [edge for outline in outlines for edge in _edges(outline) if edge[0][1] != edge[1][1]]
    levels = {start[1] for start, _ in edges} | {end[1] for _, end in edges}
    crossings = {z for pair in combinations(edges, 2) if (z := _crossing(*pair)) is not None}
    if len(crossings) > limits.OUTLINE_CROSSINGS:
        raise ValueError(
            f"the outlines cross each other more than {limits.OUTLINE_CROSSINGS} times; simplify them"
        )
    levels |= crossings
    return [(low + high) / 2 for low, high in pairwise(sorted(levels)) if high - low > _TOUCHING]


def _cuts(outline: Outline, level: float) -> list[tuple[float, int]]:
    """Where the outline crosses a level, from the left, and whether it is rising there."""
    return sorted(
        (ax + (bx - ax) * (level - az) / (bz - az), 1 if bz > az else -1)
        for (ax, az), (bx, bz) in _edges(outline)
        if (az < level) != (bz < level)
    )


def is_simple(outline: Outline) -> bool:
    """Tell whether an outline encloses some area, all of it once and in the same sense."""
    windings = set()
    for level in _bands([outline]):
        winding = 0
        for (x, sense), (x_next, _) in pairwise(_cuts(outline, level)):
            winding += sense
            if x_next - x > _TOUCHING:
                windings.add(winding)
    return windings - {0} in ({1}, {-1})


def overfilled(outlines: Sequence[Outline], shares: Sequence[float]) -> list[int]:
    """List the simple outlines that cover a place where their shares total more than 1, if there is one."""
    for level in _bands(outlines):
        cuts = sorted((x, n) for n, outline in enumerate(outlines) for x, _ in _cuts(outline, level))
        inside: set[int] = set()
        for (x, number), (x_next, _) in pairwise(cuts):
            inside ^= {number}
            if x_next - x > _TOUCHING and sum(shares[n] for n in inside) > 1 + 1e-9:
                return sorted(inside)
    return []


_CORNERS = {"x": "m", "z": "m"}
_BOXED = {**_CORNERS, "left": "m", "right": "m", "bottom": "m", "top": "m"}
_NO_AREA = Text("the corners enclose no area", "꼭짓점이 면적을 이루지 않음")

METHODS = {
    "polygon_area": Method(
        area,
        _CORNERS,
        "m^2",
        Text(
            "The area inside the corners, by the shoelace formula.",
            "꼭짓점 좌표로 구한 다각형의 면적(좌표법).",
        ),
        _NO_AREA,
        along=("x", "z"),
    ),
    "polygon_centroid": Method(
        centroid,
        _CORNERS,
        "m",
        Text(
            "The x of the centroid of the area inside the corners.",
            "꼭짓점 좌표로 구한 다각형 도심의 x 좌표.",
        ),
        _NO_AREA,
        along=("x", "z"),
    ),
    "area_within": Method(
        area_within,
        _BOXED,
        "m^2",
        Text(
            "The area of the polygon that lies inside a box, given by its left, right, bottom and top.",
            "다각형 중 좌·우·하·상 경계로 정한 직사각형 안에 드는 부분의 면적.",
        ),
        _NO_AREA,
        along=("x", "z"),
    ),
    "moment_within": Method(
        moment_within,
        _BOXED,
        "m^3",
        Text(
            "The first moment about x = 0 of the area of the polygon that lies inside a box.",
            "다각형 중 직사각형 안에 드는 부분의 x = 0에 대한 단면 1차 모멘트.",
        ),
        _NO_AREA,
        along=("x", "z"),
    ),
}
