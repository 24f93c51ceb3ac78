"""The search for the critical circle through the ground under a whole caisson and its mound.

x runs from the edge of the base that the circle moves towards, in that direction, and z is up from the base.
All is in SI units.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np

from ...core import limits
from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .bishop import Stratum, slice_factors
from .slip_circle import LAYERS, NO_CIRCLE, SOIL, Circle, dips, lattice, strata_of

_SLICES, _FINE_SLICES = 20, 400
_GRID = (9, 14, 8)
_STEPS = 14
_REACH = 6
"""The circle's ends are sought up to this many times the mound's width and the strata's depth away."""


@dataclass(frozen=True)
class Ground:
    base: float
    """Its width: it lies between -base and 0."""
    resultant: float
    """How far the vertical force is behind x = 0."""
    vertical: float
    horizontal: float
    berm: float
    back_berm: float
    slope: float
    height: float
    strata: tuple[Stratum, ...]

    @property
    def strip(self) -> tuple[float, float]:
        """Give the ends of the widest part of the base that has the resultant at its middle."""
        half = min(self.resultant, self.base - self.resultant)
        return -self.resultant - half, -self.resultant + half

    @property
    def toes(self) -> tuple[float, float]:
        """Give the x of the mound's back toe, and that of its front toe."""
        run = self.height / self.slope
        return -self.base - self.back_berm - run, self.berm + run

    @property
    def reach(self) -> float:
        """Give how far from the caisson the ends of a circle are sought."""
        return _REACH * (self.toes[1] - self.toes[0] + self.strata[-1].depth)

    def surface(self, x: Array) -> Array:
        """Give the level of the ground at each x: 0 on the mound's top, and -height on the seabed."""
        inside = np.minimum(self.berm - x, x + self.base + self.back_berm)
        return np.asarray(np.clip(inside * self.slope, -self.height, 0))


def centres(ground: Ground, arcs: Array) -> tuple[Array, Array, Array]:
    """Give the x and z of each arc's centre, and its radius.

    An arc is given by where it starts and ends, and by half its central angle.
    """
    start, end, half = arcs.T
    upper, lower = ground.surface(start), ground.surface(end)
    away = 1 / (2 * np.tan(half))
    x, z = (start + end) / 2 + (upper - lower) * away, (upper + lower) / 2 + (end - start) * away
    return x, z, np.hypot(x - start, z - upper)


def balance(ground: Ground, arcs: Array, count: int = _SLICES) -> tuple[Array, Array]:
    """Give each arc's safety factor, infinite where it cannot slip, and its driving moment.

    The moment is about the arc's centre.
    """
    x_c, z_c, radius = (each[:, None] for each in centres(ground, arcs))

    def at(x: Array) -> Array:
        return np.asarray(np.arcsin(np.clip((x_c - x) / radius, -1, 1)))

    first, last = at(arcs[:, :1]), at(arcs[:, 1:2])
    (back, front), toes = ground.strip, np.array(ground.toes)
    corners = at(np.array([back, front, ground.berm, -ground.base - ground.back_berm, *toes]))
    depths = np.array([stratum.depth for stratum in ground.strata[1:]])
    crossings = np.arccos(np.clip((z_c + depths) / radius, -1, 1))
    even = first + (last - first) * np.linspace(0, 1, count + 1)
    edges = -np.sort(-np.clip(np.hstack([even, corners, crossings, -crossings]), last, first), axis=1)
    alpha = (edges[:, 1:] + edges[:, :-1]) / 2
    x = x_c - radius * np.sin(alpha)

    spanned = (toes > arcs[:, :1]) & (toes < arcs[:, 1:2])
    in_water = spanned & (z_c - radius * np.cos(at(toes)) > 1e-6 - ground.height)
    overhangs = z_c[:, 0] < ground.surface(arcs[:, :2]).max(axis=1) - 1e-6
    under_caisson = arcs[:, 0] < 0
    # A slide of the mound's own face is a matter for its armour, and not a slip of the ground.
    shallow = ~under_caisson & ((z_c - radius)[:, 0] > -ground.height)
    return slice_factors(
        ground.strata,
        edges,
        (z_c, radius),
        ground.surface(x),
        ground.vertical / (front - back) * ((x > back) & (x < front)),
        ground.horizontal * under_caisson,
        ~(in_water.any(axis=1) | overhangs | shallow) & (arcs[:, 2] > 0) & np.isfinite(radius[:, 0]),
    )


def _spread(ground: Ground, share: Array) -> Array:
    """Distances from nothing to the search's reach, closest together near the caisson."""
    near = ground.base / 4
    return np.asarray(near * ((1 + ground.reach / near) ** share - 1))


def _behind(ground: Ground, points: Array) -> tuple[Array, Array]:
    return -ground.base - _spread(ground, points[:, 0]), _spread(ground, points[:, 1])


def _to_the_toe(ground: Ground, points: Array) -> tuple[Array, Array]:
    return -ground.base - _spread(ground, points[:, 0]), np.full(len(points), ground.toes[1])


def _in_front(ground: Ground, points: Array) -> tuple[Array, Array]:
    return ground.berm * points[:, 0], ground.toes[1] + 1e-3 + _spread(ground, points[:, 1])


Ends = Callable[[Ground, Array], tuple[Array, Array]]


def _curved(ground: Ground, ends: Ends, points: Array) -> Array:
    """From the unit cube, whose last side runs from a straight line to an arc that starts vertically."""
    start, end = ends(ground, points)
    dip = np.arctan2(ground.surface(start) - ground.surface(end), end - start)
    return np.stack([start, end, (np.pi / 2 - np.abs(dip)) * np.maximum(points[:, -1], 0.002)], axis=1)


def _grazing(ground: Ground, ends: Ends, depth: float, points: Array) -> Array:
    """Arcs that touch a stratum's top, where a weak layer above it has a sharp minimum."""
    start, end = ends(ground, points)
    rises = [np.maximum(ground.surface(x) + depth * (1 - 1e-9), 0) for x in (start, end)]
    return np.stack([start, end, _half_angle(end - start, *rises)], axis=1)


def _half_angle(span: Array, first: Array, second: Array) -> Array:
    """Of the arc whose ends are `span` apart and rise by these heights above its lowest point."""
    chord = np.hypot(span, first - second)
    # The lowest point lies at u, where both ends give one radius.
    u = (first * span**2 - first * second * (first - second)) / (
        first * span + np.sqrt(first * second) * chord
    )
    return np.asarray(np.arctan2(first, u) + np.arctan2(second, span - u))


def _least(ground: Ground, arcs: Callable[[Array], Array], shape: tuple[int, ...]) -> Array:
    """A family's lowest local minima: a grid, then a pattern that moves, and shrinks where it stays."""
    points = lattice(*(np.linspace(0, 1, count) for count in shape))
    factors = balance(ground, arcs(points))[0]
    if np.isnan(factors).any():
        raise ArithmeticError
    best = points[dips(factors, shape)]
    offsets = lattice(*(np.array([0, -1, 1]) / (count - 1) for count in shape))
    sizes = np.full(len(best), 0.5)
    for _ in range(_STEPS):
        trials = np.clip(best[:, None] + offsets * sizes[:, None, None], 0, 1)
        factors = balance(ground, arcs(trials.reshape(-1, len(shape))))[0]
        chosen = factors.reshape(len(best), -1).argmin(axis=1)
        best, sizes = trials[np.arange(len(best)), chosen], np.where(chosen == 0, sizes / 2, sizes)
    return arcs(best)


def _is_physical(ground: Ground) -> bool:
    strata = ground.strata
    return (
        min(ground.resultant, ground.base - ground.resultant, ground.vertical, ground.slope) > 0
        and min(ground.horizontal, ground.berm, ground.back_berm, ground.height) >= 0
        and all(upper.depth <= lower.depth for upper, lower in pairwise(strata))
        and all(min(stratum) >= 0 and stratum.friction_angle < np.pi / 2 for stratum in strata)
    )


def _candidates(ground: Ground) -> Array:
    found = [_least(ground, partial(_curved, ground, _to_the_toe), (_GRID[0], _GRID[2]))]
    # Only a stratum that is somewhere stronger than the one above it turns a circle back.
    floors = [
        lower.depth
        for upper, lower in pairwise(ground.strata)
        if lower.depth > 0
        and (lower.cohesion > upper.cohesion or lower.friction_angle > upper.friction_angle)
    ]
    # The waves do not load a circle that starts in front of the caisson.
    for ends in (_behind, _in_front) if ground.horizontal == 0 and ground.height > 0 else (_behind,):
        found.append(_least(ground, partial(_curved, ground, ends), _GRID))
        found += [_least(ground, partial(_grazing, ground, ends, depth), _GRID[:2]) for depth in floors]
    return np.concatenate(found)


@lru_cache(maxsize=limits.SLIP_SEARCHES)
def critical_circle(ground: Ground) -> Circle | None:
    """Find the circle of least safety factor through the ground under a caisson.

    Give None where the input is not physical, no circle is driven, the iteration fails, or the worst lies at
    the limit of the search.
    """
    if not _is_physical(ground):
        return None
    with np.errstate(all="ignore"):
        try:
            arcs = _candidates(ground)
        except ArithmeticError:
            return None
        factors, driving = balance(ground, arcs, _FINE_SLICES)
        x, z, _ = centres(ground, arcs)
    worst = int(factors.argmin())
    start, end, _ = arcs[worst].tolist()
    if not np.isfinite(factors[worst]) or max(end, -start - ground.base) > 0.999 * ground.reach:
        return None
    return Circle(
        float(x[worst]),
        float(z[worst]),
        end,
        float(factors[worst]),
        float(driving[worst]),
        start=(start, float(ground.surface(np.asarray(start)))),
        reloaded=partial(_reloaded, ground, arcs),
    )


def _reloaded(ground: Ground, arcs: Array, resultant: float, vertical: float, horizontal: float) -> float:
    loaded = replace(ground, resultant=resultant, vertical=vertical, horizontal=horizontal)
    return float(balance(loaded, arcs)[0].min()) if _is_physical(loaded) else np.nan


def search(*arguments: Array) -> Array:
    """Find the critical circle of each row, from the arguments of the method `overall_circle`.

    A row that has none gets None, as all do if there are too many different ones to search.
    """
    single, layers = np.stack(arguments[:11], axis=-1), np.stack(arguments[11:], axis=-1)
    grounds = [
        Ground(
            base, resultant, vertical, horizontal, berm, back, slope, max(height, 0), strata_of(rubble, rows)
        )
        for (base, resultant, vertical, horizontal, berm, back, slope, height, *rubble), rows in zip(
            single.tolist(), layers, strict=True
        )
    ]
    few = len(set(grounds)) <= limits.SLIP_SEARCHES
    return np.array([critical_circle(ground) if few else None for ground in grounds], object)


METHODS = {
    "overall_circle": Method(
        search,
        {"base": "m", "resultant": "m", "V": "kN/m", "H": "kN/m", "berm": "m", "back_berm": "m"}
        | {"slope": "", "height": "m", **SOIL, **LAYERS},
        "data",
        Text(
            "The circle of least safety factor by Bishop's simplified method, among those that start "
            "anywhere behind the base and pass under all of it. Without H, circles from the berm in front "
            "that reach below the seabed are tried too. "
            "V is spread evenly about its resultant as far as the nearer edge, "
            f"and H acts at the base. A grid of {np.prod(_GRID):,} circles, and circles that meet the toe or "
            f"graze a layer, are refined around their minima with {_SLICES} slices; the result has "
            f"{_FINE_SLICES}. It prints as its centre, from the edge of the base that it moves towards.",
            "저면 뒤쪽의 임의 위치에서 시작하여 저면 전체의 아래를 지나는 원호 중 간이 Bishop법의 안전율이 "
            "최소인 원호. H가 없으면 앞쪽 어깨에서 시작하여 해저면 아래에 이르는 원호도 검토한다. V는 합력 "
            "작용점을 중심으로 가까운 저면 끝까지 등분포시키고 H는 저면에 작용시킨다. "
            f"격자 원호 {np.prod(_GRID):,}개와 비탈끝을 지나거나 지층 경계에 접하는 원호의 극솟값 주변을 "
            f"절편 {_SLICES}개로 세분 탐색하고, 최종 결과는 절편 {_FINE_SLICES}개로 계산한다. "
            "활동 방향의 저면 끝을 원점으로 한 중심 좌표로 표시한다.",
        ),
        NO_CIRCLE,
        along=tuple(LAYERS),
    )
}
