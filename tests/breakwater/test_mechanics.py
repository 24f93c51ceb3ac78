"""Wavelengths, polygons and slip circles, against closed forms, another program and their invariants."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import minimize_scalar

from codecheck.core import limits
from codecheck.mechanics import polygons
from codecheck.mechanics.slopes import slip_circle
from codecheck.mechanics.slopes.bishop import LoadedMound, Stratum, balance
from codecheck.mechanics.slopes.slip_circle import critical_circle
from codecheck.mechanics.waves import wavelength


@given(st.floats(0.5, 60), st.floats(0.01, 5000))
def test_the_wavelength_satisfies_the_dispersion_relation(period, depth):
    (length,) = wavelength(np.array([period]), np.array([depth]), np.array([9.81]))
    assert length == approx(9.81 * period**2 / (2 * math.pi) * math.tanh(2 * math.pi * depth / length))


def test_dry_ground_has_no_wavelength():
    assert np.isnan(wavelength(np.array([10, 10, -10]), np.array([0, -1, 5]), np.array(9.81))).all()


def columns(outline):
    return (np.array([coordinate], float) for coordinate in zip(*outline, strict=True))


def boxed(method, outline, *box):
    return method(*columns(outline), *(np.array([side], float) for side in box))[0]


def test_a_box_cuts_the_tips_off_both_arms_of_a_u():
    u = [(0, 0), (6, 0), (6, 4), (4, 4), (4, 1), (1, 1), (1, 4), (0, 4)]
    assert boxed(polygons.area_within, u, -9, 9, 2, 9) == approx(2 + 4)
    assert boxed(polygons.moment_within, u, -9, 9, 2, 9) == approx(2 * 0.5 + 4 * 5)
    assert boxed(polygons.area_within, u, -9, 9, 3, 2) == 0


@st.composite
def stars(draw):
    radii = draw(st.lists(st.floats(0.5, 10), min_size=3, max_size=9))
    turn = draw(st.sampled_from([-2, 2])) * math.pi / len(radii)
    return [(3 + r * math.cos(n * turn), r * math.sin(n * turn)) for n, r in enumerate(radii)]


@given(stars(), st.floats(-12, 12), st.floats(-12, 12))
def test_the_four_quarters_of_a_polygon_make_the_whole(outline, x, z):
    boxes = [(*across, *up) for across in ((-99, x), (x, 99)) for up in ((-99, z), (z, 99))]
    (area,), (centroid,) = polygons.area(*columns(outline)), polygons.centroid(*columns(outline))
    assert sum(boxed(polygons.area_within, outline, *box) for box in boxes) == approx(area)
    moment = sum(boxed(polygons.moment_within, outline, *box) for box in boxes)
    assert moment == approx(area * centroid, abs=1e-8)
    assert polygons.is_simple(outline)
    assert polygons.overfilled([outline, outline], [0.5, 0.6]) == [0, 1]
    assert polygons.overfilled([outline, outline], [0.4, 0.6]) == []


def test_outlines_that_cross_double_back_or_are_flat_are_not_simple():
    square = [(0, 0), (1, 0), (1, 1), (0, 1)]
    for outline in ([(0, 0), (1, 1), (1, 0), (0, 1)], square * 2, [(0, 0), (1, 1), (2, 2)]):
        assert not polygons.is_simple(outline)


def test_triangles_that_share_a_diagonal_do_not_overlap():
    lower, upper = [(0, 0), (3, 0), (3, 1)], [(0, 0), (3, 1), (0, 1)]
    assert polygons.overfilled([lower, upper], [1, 1]) == []
    assert polygons.overfilled([lower, [(0, 0), (3, 0.99), (0, 1)]], [1, 1]) == [0, 1]


def test_outlines_that_cross_too_often_are_refused():
    slivers = [[(n, 0), (n + 0.1, 0), (-(n**1.5), 1)] for n in range(30)]
    with pytest.raises(ValueError, match="simplify them"):
        polygons.overfilled(slivers, [0.01] * 30)


def mound(width, vertical, horizontal, berm, height, *strata):
    layers = tuple(Stratum(depth, gamma, c, math.radians(phi)) for depth, gamma, c, phi in strata)
    return LoadedMound(width, vertical, horizontal, berm, 0.5, height, layers)


@pytest.mark.parametrize("inclination", [0, 0.1, 0.2])
def test_a_strip_on_level_clay_matches_the_closed_form(inclination):
    """With no friction, an arc of half-angle t about a centre x from its start has
    F = 2 t c (x / sin t)^2 / (V (x - b / 2) + H x / tan t). With no H the least is Fellenius' 5.52 c b / V.
    """

    def least_at(x):
        def factor(t):
            return 2 * t * 100 * (x / math.sin(t)) ** 2 / (3000 * (x - 5 + inclination * x / math.tan(t)))

        return minimize_scalar(factor, bounds=(0.01, math.pi / 2), method="bounded").fun

    expected = minimize_scalar(least_at, bounds=(5.001, 40), method="bounded").fun
    assert inclination or expected == approx(5.52 * 100 * 10 / 3000, rel=1e-4)
    found = critical_circle(mound(10, 3000, 3000 * inclination, 200, 0, (0, 8, 100, 0)))
    assert found.factor == approx(expected, rel=2e-4)


RUBBLE = (0, 10, 20, 35)


@pytest.mark.parametrize(
    ("case", "factor"),
    [
        (mound(8, 1800, 940, 6, 3, RUBBLE, (3, 10, 0, 40)), 1.0393),
        (mound(12, 4000, 0, 5, 6, RUBBLE, (6, 9, 0, 35)), 1.5680),
        (mound(12, 4000, 1500, 8, 4, RUBBLE, (4, 7, 60, 0), (10, 10, 0, 40)), 0.7531),
    ],
)
def test_layered_mounds_match_bishops_method_in_xslope(case, factor):
    """xslope 1.1.1, minimised over the centre by Nelder-Mead; kN and m."""
    assert critical_circle(case).factor == approx(factor, rel=1e-3)


SOILS = st.one_of(st.tuples(st.floats(20, 200), st.just(0.0)), st.tuples(st.just(0.0), st.floats(28, 45)))


@settings(max_examples=12)
@given(
    st.floats(3, 20), st.floats(0, 0.6), st.floats(0, 15), st.floats(0, 10), st.floats(0.3, 6), SOILS, SOILS
)
def test_no_circle_of_a_plain_grid_is_worse_than_the_one_found(
    width, inclination, berm, height, thickness, upper, lower
):
    """Up to 1,000 kPa on the strip. At 1,500 kPa and more the search can end 1 % high."""
    strata = RUBBLE, (height, 8, *upper), (height + thickness, 8, *lower)
    case = mound(width, 3000, 3000 * inclination, berm, height, *strata)
    x, z = (axis.ravel() for axis in np.meshgrid(np.geomspace(0.4, 150, 50), np.geomspace(0.05, 400, 50)))
    with np.errstate(all="ignore"):
        # The grid's worst are sliced as finely as the result, so that only the search is compared.
        worst = np.argsort(balance(case, x, z)[0])[:20]
        assert critical_circle(case).factor <= 1.003 * balance(case, x[worst], z[worst], 400)[0].min()


@pytest.mark.parametrize(
    "change", [{"width": 0}, {"vertical": -1}, {"berm": -1}, {"strata": (Stratum(0, -1, 20, 0.6),)}]
)
def test_an_impossible_mound_has_no_circle(change):
    assert critical_circle(replace(mound(8, 1800, 940, 6, 3, RUBBLE), **change)) is None


def test_ground_with_no_strength_has_no_safety():
    assert critical_circle(mound(8, 1800, 940, 6, 3, (0, 10, 0, 0))).factor == approx(0, abs=1e-6)


def test_too_many_load_cases_are_refused_and_not_searched():
    count = limits.SLIP_SEARCHES + 1
    single = [np.linspace(1, 9, count), *(np.full(count, n) for n in (1800, 900, 6, 0.5, 3, 10, 20, 0.6))]
    layers = [np.full((count, 1), n) for n in (3, 10, 0, 0.7)]
    assert set(slip_circle.search(*single, *layers)) == {None}
