"""The search for the critical slip circle under a loaded strip on a mound."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np

from ...core import limits
from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method
from .bishop import SLICES, LoadedMound, Stratum, balance, exits

_REACH = 8
"""Exits are sought up to this many times the strip's width and the strata's depth beyond the mound's toe."""
_GRID = (36, 18)
_STARTS = 3
_ZOOMS = 9
_FINE_SLICES = 400

Centres = tuple[Array, Array]


@dataclass(frozen=True)
class Circle:
    x: float
    z: float
    exit: float
    factor: float
    driving: float
    start: tuple[float, float] = (0, 0)
    reloaded: Callable[[float, float, float], float] | None = field(default=None, compare=False, repr=False)
    """The least factor, among this circle and its rivals, under another resultant, V and H."""

    def __str__(self) -> str:
        return f"({self.x:.2f} m, {self.z:.2f} m)"


def _farthest(mound: LoadedMound) -> float:
    return mound.toe + _REACH * (mound.width + mound.strata[-1].depth)


def _by_exit(mound: LoadedMound, points: Array) -> Centres:
    """From the unit square: how far away the circle comes out, and how steeply it goes in."""
    return _through(mound, mound.width * (_farthest(mound) / mound.width) ** points[:, 0], points)


def _through(mound: LoadedMound, x: Array, points: Array) -> Centres:
    z = mound.surface(x)
    chord = np.arctan2(-z, x)
    entry = chord + (np.pi / 2 - chord) * np.maximum(points[:, -1], 0.002)
    radius = np.hypot(x, z) / (2 * np.sin(entry - chord))
    return radius * np.sin(entry), radius * np.cos(entry)


def _touching(mound: LoadedMound, depth: float, points: Array) -> Centres:
    """Circles that graze a stratum's top, where a weak layer above it has a sharp minimum."""
    depth *= 1 - 1e-9
    x = depth * max(_farthest(mound) / (2 * depth), 1) ** points[:, 0]
    return x, (x**2 - depth**2) / (2 * depth)


def lattice(*axes: Array) -> Array:
    """List every combination of the values on some axes, one point a row."""
    return np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, len(axes))


def dips(factors: Array, shape: tuple[int, ...]) -> Array:
    """Give the flat indices of a grid's few lowest local minima, the lowest first."""
    around = np.lib.stride_tricks.sliding_window_view(
        np.pad(factors.reshape(shape), 1, constant_values=np.inf), (3,) * len(shape)
    )
    found = np.flatnonzero(factors <= around.reshape(len(factors), -1).min(axis=1))
    return np.asarray(found[np.argsort(factors[found], kind="stable")[:_STARTS]])


def _least(mound: LoadedMound, centres: Callable[[Array], Centres], shape: tuple[int, ...]) -> Centres:
    """The centres of a family's lowest local minima: a grid, then ever finer grids around each."""
    points = lattice(*(np.linspace(0, 1, count) for count in shape))
    factors = balance(mound, *centres(points))[0]
    if np.isnan(factors).any():
        raise ArithmeticError
    best = points[dips(factors, shape)]
    offsets = lattice(*(np.linspace(-1.5, 1.5, 7) / (count - 1) for count in shape))
    for zoom in range(_ZOOMS):
        trials = np.clip(best[:, None] + offsets / 2**zoom, 0, 1)
        factors = balance(mound, *centres(trials.reshape(-1, len(shape))))[0]
        best = trials[np.arange(len(best)), factors.reshape(len(best), -1).argmin(axis=1)]
    return centres(best)


def _is_physical(mound: LoadedMound) -> bool:
    strata = mound.strata
    return (
        min(mound.width, mound.vertical, mound.slope) > 0
        and min(mound.horizontal, mound.berm, mound.height) >= 0
        and all(upper.depth <= lower.depth for upper, lower in pairwise(strata))
        and all(min(stratum) >= 0 and stratum.friction_angle < np.pi / 2 for stratum in strata)
    )


@lru_cache(maxsize=limits.SLIP_SEARCHES)
def critical_circle(mound: LoadedMound) -> Circle | None:
    """Find the circle of least safety factor that starts at the back of the strip and passes under it.

    Give None where the input is not physical, no circle is driven, the iteration fails, or the worst lies at
    the limit of the search.
    """
    if not _is_physical(mound):
        return None
    depths = [stratum.depth for stratum in mound.strata if stratum.depth > 0]
    with np.errstate(all="ignore"):
        try:
            found = [_least(mound, partial(_by_exit, mound), _GRID)]
            found += [_least(mound, partial(_through, mound, np.asarray(mound.toe)), _GRID[:1])]
            found += [_least(mound, partial(_touching, mound, depth), _GRID[:1]) for depth in depths]
        except ArithmeticError:
            return None
        x, z = (np.concatenate(coordinate) for coordinate in zip(*found, strict=True))
        factors, driving = balance(mound, x, z, _FINE_SLICES)
    worst = int(factors.argmin())
    x_c, z_c, end, factor, moment = (
        float(each[worst]) for each in (x, z, exits(mound, x, z), factors, driving)
    )
    circle = Circle(x_c, z_c, end, factor, moment, reloaded=partial(_reloaded, mound, x, z))
    return circle if np.isfinite(circle.factor) and circle.exit < 0.999 * _farthest(mound) else None


def _reloaded(
    mound: LoadedMound, x: Array, z: Array, distance: float, vertical: float, horizontal: float
) -> float:
    """The strip keeps its front edge. Each circle is tried as it is, scaled with the strip, and between."""
    loaded = replace(mound, width=2 * distance, vertical=vertical, horizontal=horizontal)
    if not _is_physical(loaded):
        return np.nan
    scales = np.linspace(1, (1 + 1e-6) * loaded.width / mound.width, 4)[:, None]
    return float(balance(loaded, (scales * x).ravel(), (scales * z).ravel())[0].min())


def reloaded_factor(circles: Array, distance: Array, vertical: Array, horizontal: Array) -> Array:
    """Give the least safety factor of each circle and its rivals under other loads, with no new search."""
    with np.errstate(all="ignore"):
        cases = zip(circles, distance.tolist(), vertical.tolist(), horizontal.tolist(), strict=True)
        return np.array([circle.reloaded(*loads) for circle, *loads in cases], float)


def strata_of(rubble: list[float], rows: Array) -> tuple[Stratum, ...]:
    """List the mound's rubble and then the layers by depth, leaving out rows that hold NaN."""
    below = sorted(Stratum(*row) for row in rows[~np.isnan(rows).any(axis=1)].tolist())
    # Levels that agree to the drawing's rounding must not put the subsoil above the mound's top.
    return (Stratum(0, *rubble), *(each._replace(depth=max(each.depth, 0)) for each in below))


def search(*arguments: Array) -> Array:
    """Find the critical circle of each row, from the arguments of the method `slip_circle`.

    A row that has none gets None, as all do if there are too many different ones to search.
    """
    single, layers = np.stack(arguments[:9], axis=-1), np.stack(arguments[9:], axis=-1)
    mounds = []
    for (width, vertical, horizontal, berm, slope, height, *rubble), rows in zip(
        single.tolist(), layers, strict=True
    ):
        strata = strata_of(rubble, rows)
        mounds.append(LoadedMound(width, vertical, horizontal, berm, slope, max(height, 0), strata))
    distinct = set(mounds)
    circles = (
        {mound: critical_circle(mound) for mound in distinct} if len(distinct) <= limits.SLIP_SEARCHES else {}
    )
    return np.array([circles.get(mound) for mound in mounds], object)


def _reader(read: Callable[[Circle], float], unit: str, description: Text) -> Method:
    def function(circles: Array) -> Array:
        return np.array([read(circle) for circle in circles], float)

    return Method(function, {"circle": "data"}, unit, description, NO_CIRCLE)


NO_CIRCLE = Text(
    "no critical slip circle was found: check that each soil is heavier than water, "
    f"and that there are at most {limits.SLIP_SEARCHES:,} load cases",
    f"임계 활동원을 찾지 못함: 각 지층이 물보다 무거운지, "
    f"하중 경우가 {limits.SLIP_SEARCHES:,}개 이하인지 확인 필요",
)
SOIL = {"gamma": "kN/m^3", "c": "kPa", "phi": "deg"}
LAYERS = {"depths": "m", **{f"{name}_layers": unit for name, unit in SOIL.items()}}

METHODS = {
    "slip_circle": Method(
        search,
        {"width": "m", "V": "kN/m", "H": "kN/m", "berm": "m", "slope": "", "height": "m", **SOIL, **LAYERS},
        "data",
        Text(
            "The circle of least safety factor F by Bishop's simplified method, among those that start at "
            "the back of the loaded width and pass under all of it. For slices of breadth b, base angle α "
            "and effective weight W with their share of V, F = Σ[(c b + W tan φ) sec α / (1 + tan α tan φ "
            "/ F)] / (Σ W sin α + H a / R), where R is the radius and a the centre's height above H. "
            f"A grid of {_GRID[0] * _GRID[1]} circles, and circles that meet the toe or graze a layer, are "
            f"refined around their minima with {SLICES} slices; the result has {_FINE_SLICES}. "
            "It prints as its centre.",
            "재하폭의 뒤끝에서 시작하여 재하폭 전체의 아래를 지나는 원호 중 간이 Bishop법의 안전율 F가 "
            "최소인 원호. 절편의 폭 b, 저면 경사각 α, V의 분담분을 포함한 유효중량 W에 대하여 "
            "F = Σ[(c b + W tan φ) sec α / (1 + tan α tan φ / F)] / (Σ W sin α + H a / R)이며, "
            "R은 반지름, a는 H의 작용선에서 원의 중심까지의 높이이다. "
            f"격자 원호 {_GRID[0] * _GRID[1]}개와 비탈끝을 지나거나 지층 경계에 접하는 원호의 극솟값 주변을 "
            f"절편 {SLICES}개로 세분 탐색하고, 최종 결과는 절편 {_FINE_SLICES}개로 계산한다. "
            "원의 중심 좌표로 표시한다.",
        ),
        NO_CIRCLE,
        along=tuple(LAYERS),
    ),
    "centre_x": _reader(
        lambda circle: circle.x,
        "m",
        Text(
            "The position of the circle's centre, from the origin of its search.",
            "탐색 원점에서 원의 중심까지의 수평거리.",
        ),
    ),
    "centre_z": _reader(
        lambda circle: circle.z,
        "m",
        Text("The height of the circle's centre above the base.", "저면에서 원의 중심까지의 높이."),
    ),
    "reloaded_factor": Method(
        reloaded_factor,
        {"circle": "data", "resultant": "m", "V": "kN/m", "H": "kN/m"},
        "",
        Text(
            "The least safety factor under other loads, among the critical circle and the other local minima "
            "of its search. It serves to find the worst loads, under which the search is then made afresh.",
            "임계 활동원과 그 탐색에서 얻은 다른 극소 원호에 다른 하중을 작용시켰을 때의 최소 안전율. "
            "가장 불리한 하중을 찾는 데에만 쓰며, 그 하중에 대해서는 활동원을 다시 탐색한다.",
        ),
        NO_CIRCLE,
    ),
    "start_x": _reader(
        lambda circle: circle.start[0],
        "m",
        Text("Where the circle enters the ground.", "활동원이 지반에 들어가는 위치."),
    ),
    "circle_radius": _reader(
        lambda circle: math.dist(circle.start, (circle.x, circle.z)),
        "m",
        Text("The circle's radius.", "활동원의 반지름."),
    ),
    "exit_x": _reader(
        lambda circle: circle.exit,
        "m",
        Text("Where the circle leaves the ground.", "활동원이 지반에서 나오는 위치."),
    ),
    "driving_moment": _reader(
        lambda circle: circle.driving,
        "kN*m/m",
        Text("The denominator of Bishop's equation, times R.", "Bishop 식의 분모에 R을 곱한 값."),
    ),
    "resisting_moment": _reader(
        lambda circle: circle.factor * circle.driving,
        "kN*m/m",
        Text(
            "The numerator of Bishop's equation at its root, times R.",
            "수렴한 Bishop 식의 분자에 R을 곱한 값.",
        ),
    ),
}
