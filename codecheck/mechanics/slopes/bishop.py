"""Bishop's simplified method for circles that start at the back of a loaded strip on a mound.

x runs from the back of the strip towards the slope, and z is up from the mound's top. All is in SI units.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...formula.faults import Array

SLICES = 48
_NEWTON_STEPS = 60


class Stratum(NamedTuple):
    depth: float
    """Of its top. The last goes down without limit."""
    unit_weight: float
    """Effective."""
    cohesion: float
    friction_angle: float


@dataclass(frozen=True)
class LoadedMound:
    width: float
    vertical: float
    """Spread evenly over the width."""
    horizontal: float
    """At the mound's top, towards the slope."""
    berm: float
    slope: float
    height: float
    strata: tuple[Stratum, ...]
    """From the mound's own material down."""

    @property
    def shoulder(self) -> float:
        """Give the x at which the berm ends and the slope begins."""
        return self.width + self.berm

    @property
    def toe(self) -> float:
        """Give the x at which the slope meets the seabed."""
        return self.shoulder + self.height / self.slope

    def surface(self, x: Array) -> Array:
        """Give the level of the ground at each x: 0 on the mound's top, and -height on the seabed."""
        return np.clip((self.shoulder - x) * self.slope, -self.height, 0)


def exits(mound: LoadedMound, x_c: Array, z_c: Array) -> Array:
    """Give the x at which each circle through the origin first comes out of the ground."""
    with np.errstate(invalid="ignore"):
        # The slope's line is z = rise - slope x.
        rise, steep = mound.slope * mound.shoulder, 1 + mound.slope**2
        middle = (x_c + mound.slope * (rise - z_c)) / steep
        on_slope = middle + np.sqrt(middle**2 - rise * (rise - 2 * z_c) / steep)
        on_seabed = x_c + np.sqrt(x_c**2 - mound.height * (mound.height + 2 * z_c))
    return np.where(2 * x_c <= mound.shoulder, 2 * x_c, np.where(on_slope <= mound.toe, on_slope, on_seabed))


def _slice_angles(mound: LoadedMound, x_c: Array, z_c: Array, count: int) -> Array:
    """The base's inclination at each slice's edges. No slice spans a change of load, slope or soil."""
    radius = np.hypot(x_c, z_c)[:, None]

    def at(x: Array) -> Array:
        return np.asarray(np.arcsin(np.clip((x_c[:, None] - x) / radius, -1, 1)))

    first, last = at(np.zeros(1)), at(exits(mound, x_c, z_c)[:, None])
    depths = np.array([stratum.depth for stratum in mound.strata[1:]])
    crossings = np.arccos(np.clip((z_c[:, None] + depths) / radius, -1, 1))
    corners = at(np.array([mound.width, mound.shoulder, mound.toe]))
    even = first + (last - first) * np.linspace(0, 1, count + 1)
    return -np.sort(-np.clip(np.hstack([even, corners, crossings, -crossings]), last, first), axis=1)


def balance(mound: LoadedMound, x_c: Array, z_c: Array, count: int = SLICES) -> tuple[Array, Array]:
    """Give each circle's safety factor, and its driving moment about the centre.

    The factor is infinite for a circle that nothing drives, or that does not pass under the whole strip. It
    is NaN where the iteration does not settle.
    """
    radius = np.hypot(x_c, z_c)[:, None]
    edges = _slice_angles(mound, x_c, z_c, count)
    x = x_c[:, None] - radius * np.sin((edges[:, 1:] + edges[:, :-1]) / 2)
    return slice_factors(
        mound.strata,
        edges,
        (z_c[:, None], radius),
        mound.surface(x),
        mound.vertical / mound.width * (x < mound.width),
        np.asarray(mound.horizontal),
        (z_c >= 0) & (exits(mound, x_c, z_c) >= mound.width * (1 - 1e-9)),
    )


def slice_factors(
    strata: tuple[Stratum, ...],
    edges: Array,
    circles: tuple[Array, Array],
    surface: Array,
    surcharge: Array,
    horizontal: Array,
    possible: Array,
) -> tuple[Array, Array]:
    """Sum the slices of each circle to its safety factor and its driving moment.

    `circles` holds their centres' heights and their radii. `edges` holds the base's inclination at each
    slice's edges. `surface` and `surcharge` are at its middle.
    """
    z_c, radius = circles
    alpha = (edges[:, 1:] + edges[:, :-1]) / 2
    sin, cos = np.sin(alpha), np.cos(alpha)
    breadth = -radius * np.diff(np.sin(edges), axis=1)
    depth = radius * cos - z_c

    tops, unit_weight, cohesion, friction_angle = np.array(strata).T
    levels = np.append(tops, tops[-1] + 1e9)
    overburden = np.append(0, np.cumsum(unit_weight * np.diff(levels)))
    soil = np.interp(depth, levels, overburden) - np.interp(-surface, levels, overburden)
    weight = breadth * (np.maximum(soil, 0) + surcharge)
    stratum = np.maximum(np.searchsorted(tops, depth, side="right") - 1, 0)
    friction = np.where(breadth > 0, np.tan(friction_angle)[stratum], 0)

    driving = (weight * sin).sum(axis=1) + horizontal * z_c[:, 0] / radius[:, 0]
    admissible = (driving > 0) & possible
    strength = cohesion[stratum] * breadth + weight * friction
    factor = np.full(len(edges), np.inf)
    factor[admissible] = _root(*(part[admissible] for part in (strength, cos, sin * friction, driving)))
    return factor, driving * radius[:, 0]


def _root(strength: Array, cos: Array, lean: Array, driving: Array) -> Array:
    """The F at which sum(strength / (F cos + lean)) equals `driving`, with every denominator positive.

    There is one such root. The sum's reciprocal is concave, so Newton's method climbs to it from below,
    where the usual substitution can land on a negative denominator and report a false minimum.
    """
    factor = np.maximum((-lean / cos).max(axis=1), 0) * (1 + 1e-9) + 1e-9
    settled = np.zeros(len(driving), bool)
    for _ in range(_NEWTON_STEPS):
        denominator = factor[:, None] * cos + lean
        shares = strength / denominator
        total, fall = shares.sum(axis=1), (shares * cos / denominator).sum(axis=1)
        excess = np.maximum(total / driving - 1, 0)
        step = excess * total / np.maximum(fall, 1e-300)
        factor = factor + step
        settled = (excess <= 1e-9) | (step <= 1e-14 * factor)
        if settled.all():
            break
    return np.where(settled, factor, np.nan)
