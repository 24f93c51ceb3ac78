"""The geometry of a concrete section: a rectangle with rounded corners, solid or hollow, and rings of bars.

A circle, a track and a plain rectangle differ only in the corner radius. Every array has one row for each
cell of a calculation, so sections of different sizes are handled at once.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ...core import limits
from ...core.text import Text
from ...formula.faults import Array
from ...formula.methods import Method

_CHORDS = 12
"""To a quarter circle. The corners between its ends are moved outwards to keep its area."""
_POINTS_AT_ONCE = 60_000

SECTION_ARGUMENTS = {"b_y": "m", "b_z": "m", "r": "m", "t": "m", "count": "", "area": "m^2", "offset": "m"}
RING_ARGUMENTS = ("count", "area", "offset")


@dataclass(frozen=True)
class Section:
    """Points are complex, y + iz, so that turning the section is one product."""

    start: Array
    end: Array
    """Of each edge: anticlockwise round the outside, clockwise round the void."""
    bars: Array
    areas: Array

    def rows(self, chosen: Array) -> Section:
        """Take some of the sections, by their indices or by a mask."""
        return Section(self.start[chosen], self.end[chosen], self.bars[chosen], self.areas[chosen])

    def turned(self, angle: Array) -> Section:
        """Turn each section so that the direction `angle` becomes the real axis."""
        turn = np.exp(-1j * angle)[:, None]
        return Section(self.start * turn, self.end * turn, self.bars * turn, self.areas)

    @property
    def reach(self) -> Array:
        """Give the distance from the centre to the furthest fibre along the real axis."""
        return np.asarray(self.start.real.max(axis=1))

    def slices(self, low: Array, high: Array, order: int) -> Iterator[tuple[Array, Array, Array]]:
        """Yield Gauss points (u, v, weight) on the edges between two values of u, the real coordinate.

        By Green's theorem, the sum of weight * f(u) * v is the integral of f over that band of the section.
        """
        u0, u1 = self.start.real, self.end.real
        run = u1 - u0
        slope = (self.end.imag - self.start.imag) / np.where(np.abs(run) < 1e-12, np.inf, run)
        first, last = (np.clip(u, low[:, None], high[:, None]) for u in (u0, u1))
        middle, half = (first + last) / 2, (last - first) / 2
        for node, weight in _GAUSS[order]:
            u = middle + node * half
            yield u, self.start.imag + slope * (u - u0), -weight * half


_GAUSS = {
    2: ((-(3**-0.5), 1.0), (3**-0.5, 1.0)),
    3: ((-(0.6**0.5), 5 / 9), (0.0, 8 / 9), (0.6**0.5, 5 / 9)),
}


def outline_point(b_y: Array, b_z: Array, r: Array, share: Array) -> Array:
    """Give the point, as y + iz, at a share of the perimeter, anticlockwise from the +y axis."""
    quarters = 4 * share % 4
    straight, arc = b_z / 2 - r, np.pi * r / 2
    along = (1 - np.abs(quarters % 2 - 1)) * (straight + arc + b_y / 2 - r)
    angle = np.clip((along - straight) / np.maximum(r, 1e-12), 0, np.pi / 2)
    y = b_y / 2 - r + r * np.cos(angle) - np.maximum(along - straight - arc, 0)
    z = np.minimum(along, straight) + r * np.sin(angle)
    return np.asarray(np.where(np.abs(quarters - 2) < 1, -y, y) + 1j * np.where(quarters > 2, -z, z))


def _inset(b_y: Array, b_z: Array, r: Array, offset: Array) -> tuple[Array, Array, Array]:
    return b_y - 2 * offset, b_z - 2 * offset, np.maximum(r - offset, 0)


def _gaps(b_y: Array, b_z: Array, count: Array) -> tuple[Array, Array]:
    """The gaps between bars on each side of a rectangle, as nearly equal as whole numbers allow."""
    along_y = np.clip(np.floor(count / 2 * b_y / (b_y + b_z) + 0.5), 1, count / 2 - 1)
    return along_y, count / 2 - along_y


def bar_point(b_y: Array, b_z: Array, r: Array, offset: Array, count: Array, number: Array) -> Array:
    """Give the centre, as y + iz, of bar `number` in a ring that lies `offset` inside the face.

    Bars are evenly spaced round a rounded ring. A rectangular ring has one in each corner.
    """
    b_y, b_z, r = _inset(b_y, b_z, r, offset)
    along_y, along_z = _gaps(b_y, b_z, count)
    step = number % (count / 2)
    y = b_y * (0.5 - np.minimum(step / along_y, 1))
    z = b_z * (0.5 - np.maximum(step - along_y, 0) / along_z)
    cornered = np.where(number < count / 2, 1, -1) * (y + 1j * z)
    return np.where(r > 0, outline_point(b_y, b_z, r, number / count), cornered)


def bar_spacing(b_y: Array, b_z: Array, r: Array, offset: Array, count: Array) -> Array:
    """Give the spacing of bars along their ring. In a rectangular ring, it is the wider of the two."""
    b_y, b_z, r = _inset(b_y, b_z, r, offset)
    along_y, along_z = _gaps(b_y, b_z, count)
    perimeter = 2 * (b_y + b_z) - (8 - 2 * np.pi) * r
    return np.where(r > 0, perimeter / count, np.maximum(b_y / along_y, b_z / along_z))


def least_bar_spacing(b_y: Array, b_z: Array, r: Array, offset: Array, count: Array) -> Array:
    """Give the distance between the closest two centres in a ring.

    It is a chord of the ring's curve, or the spacing on the tighter side of a rectangle.
    """
    arc = bar_spacing(b_y, b_z, r, offset, count)
    b_y, b_z, r = _inset(b_y, b_z, r, offset)
    along_y, along_z = _gaps(b_y, b_z, count)
    chord = 2 * r * np.sin(np.minimum(arc / np.maximum(2 * r, 1e-12), np.pi / 2))
    return np.where(r > 0, chord, np.minimum(b_y / along_y, b_z / along_z))


def _corners(b_y: Array, b_z: Array, r: Array) -> Array:
    chords = _CHORDS if r.any() else 0
    step = np.pi / 2 / _CHORDS
    arc = np.exp(1j * step * np.arange(chords + 1))
    arc[1:-1] *= (np.sqrt(1 + (_CHORDS - 2) * np.pi / 2 / np.sin(step)) - 1) / (_CHORDS - 2)
    centre = (b_y / 2 - r + 1j * (b_z / 2 - r))[:, None]
    centres = (centre, -centre.conj(), -centre, centre.conj())
    return np.hstack([c + r[:, None] * arc * 1j**quarter for quarter, c in enumerate(centres)])


def section(b_y: Array, b_z: Array, r: Array, t: Array, count: Array, area: Array, offset: Array) -> Section:
    """Build the edges and bars of each section. A wall thickness `t` of 0 means solid.

    `count`, `area` and `offset` have a column for each ring, which is NaN if the ring is absent.
    """
    loops = [_corners(b_y, b_z, r)]
    if t.any():
        loops.append((_corners(*_inset(b_y, b_z, r, t)) * (t > 0)[:, None])[:, ::-1])
    bars, areas = [], []
    for n, each, inset in zip(*(np.nan_to_num(a).T[:, :, None] for a in (count, area, offset)), strict=True):
        number = np.arange(int(n.max()))
        points = bar_point(b_y[:, None], b_z[:, None], r[:, None], inset, np.maximum(n, 4), number)
        bars.append(np.where(number < n, points, 0))
        areas.append(np.where(number < n, each, 0))
    ends = [np.roll(loop, -1, axis=1) for loop in loops]
    return Section(np.hstack(loops), np.hstack(ends), np.hstack(bars), np.hstack(areas))


def _can_be_built(
    b_y: Array, b_z: Array, r: Array, t: Array, count: Array, area: Array, offset: Array
) -> Array:
    half = np.minimum(b_y, b_z) / 2
    is_circle = (np.maximum(b_y, b_z) <= 2 * r)[:, None]
    whole = (count >= 4) & (count <= limits.SECTION_BARS) & (count % np.where(is_circle, 1, 2) == 0)
    ring = whole & (area > 0) & (offset > 0) & (offset < np.where(t > 0, t, half)[:, None])
    rings = (ring | np.isnan(count)).all(axis=1) & ring.any(axis=1)
    return np.asarray(rings & (r >= 0) & (r <= half * (1 + 1e-9)) & (t >= 0) & (t < half))


def on_sections(solve: Callable[..., Array]) -> Callable[..., Array]:
    """Give `solve(section, ...)` the arguments of a method, which end with SECTION_ARGUMENTS."""

    def method(*arguments: Array) -> Array:
        others, shape = arguments[: -len(SECTION_ARGUMENTS)], arguments[-len(SECTION_ARGUMENTS) :]
        result = np.full(len(shape[0]), np.nan)
        with np.errstate(all="ignore"):
            sound = np.flatnonzero(_can_be_built(*shape))
            points = 8 * _CHORDS + np.nansum(shape[4][sound], axis=1).max(initial=0)
            size = max(1, int(_POINTS_AT_ONCE / points))
            for first in range(0, len(sound), size):
                rows = sound[first : first + size]
                result[rows] = solve(section(*(a[rows] for a in shape)), *(a[rows] for a in others))
        return result

    return method


_OUTLINE = {"b_y": "m", "b_z": "m", "r": "m"}
_RING = {**_OUTLINE, "offset": "m", "count": ""}
_ON_OUTLINE = Text("A point on the outline of the section.", "단면 외곽선 위의 점.")
_LAYOUT = Text(
    "Bars are evenly spaced round each ring. A rectangular ring has a bar in each corner.",
    "철근은 각 단의 둘레를 따라 등간격으로 배치하며, 사각형 배치에서는 모서리마다 철근을 둔다.",
)
_NO_FIT = Text("the bars do not fit the section", "철근을 단면 안에 배치할 수 없음")

METHODS = {
    "outline_y": Method(
        lambda *a: outline_point(*a).real, {**_OUTLINE, "share": ""}, "m", _ON_OUTLINE, _NO_FIT
    ),
    "outline_z": Method(
        lambda *a: outline_point(*a).imag, {**_OUTLINE, "share": ""}, "m", _ON_OUTLINE, _NO_FIT
    ),
    "bar_y": Method(lambda *a: bar_point(*a).real, {**_RING, "number": ""}, "m", _LAYOUT, _NO_FIT),
    "bar_z": Method(lambda *a: bar_point(*a).imag, {**_RING, "number": ""}, "m", _LAYOUT, _NO_FIT),
    "bar_spacing": Method(bar_spacing, _RING, "m", _LAYOUT, _NO_FIT),
    "least_bar_spacing": Method(least_bar_spacing, _RING, "m", _LAYOUT, _NO_FIT),
    "bar_inertia": Method(
        on_sections(lambda shape, angle: (shape.areas * shape.turned(angle).bars.real ** 2).sum(axis=1)),
        {"angle": "deg", **SECTION_ARGUMENTS},
        "m^4",
        Text("The second moment of the bars about the centroid.", "도심축에 대한 철근의 단면2차모멘트."),
        _NO_FIT,
        RING_ARGUMENTS,
    ),
}
