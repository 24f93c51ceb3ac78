"""Section strength and stresses against an independent library, published figures and closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from codecheck.mechanics import methods
from codecheck.mechanics.sections.shapes import Section, section
from codecheck.mechanics.sections.strength import moment_strength

# b_y, b_z, corner radius, wall
SHAPES = {
    "circle": (2.5, 2.5, 1.25, 0),
    "rectangle": (1.5, 3.0, 0, 0),
    "hollow_circle": (3.0, 3.0, 1.5, 0.5),
    "hollow_rectangle": (4.0, 2.5, 0, 0.4),
    "track": (2.0, 4.5, 1.0, 0),
}
COUNT, AREA, EDGE = 40, 794.2e-6, 0.12
C40 = (22.1e6, 2.0, 0.002, 0.0033, 360e6, 200e9)
C70 = (38.675e6, 1.29375, 0.0023, 0.003, 540e6, 200e9)


def call(name, *arguments, rings=(COUNT, AREA, EDGE)):
    columns = np.broadcast_arrays(*(np.atleast_1d(np.asarray(a, float)) for a in (*arguments, *rings)))
    return methods()[name].function(*columns[:-3], *(column[:, None] for column in columns[-3:]))


def built(shape):
    sizes = (np.array([float(size)]) for size in SHAPES[shape])
    return section(*sizes, np.array([[COUNT]]), np.array([[AREA]]), np.array([[EDGE]]))


def reference_section(shape, laws):
    """In N and mm. Shapely draws the outline, and each bar's own law deducts the concrete it displaces."""
    pytest.importorskip("structuralcodes")
    from shapely import Point, box
    from structuralcodes.geometry import PointGeometry, SurfaceGeometry
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
    from structuralcodes.sections import BeamSection

    def outline(inset):
        y, z, r = (1000 * size for size in SHAPES[shape][:3])
        core = box(-y / 2 + r - 1e-3, -z / 2 + r - 1e-3, y / 2 - r + 1e-3, z / 2 - r + 1e-3)
        return core.buffer(r - inset, quad_segs=128) if r else core.buffer(-inset)

    wall = 1000 * SHAPES[shape][3]
    f_c, exponent, peak, ultimate, f_y, E_s = laws
    strains = np.unique([-1, -f_y / E_s, *np.linspace(-peak, 0, 41), f_y / E_s, 1])
    displaced = f_c * (1 - np.clip(1 + strains / peak, 0, 1) ** exponent)
    steel = UserDefined(strains, (np.clip(E_s * strains, -f_y, f_y) + displaced) / 1e6)
    # The library cuts any curve but a parabola into ten chords, too few near the squash load.
    curve = UserDefined(strains, -displaced / 1e6)
    concrete = ParabolaRectangle(f_c / 1e6, -peak, -ultimate) if exponent == 2 else curve
    geometry = SurfaceGeometry(
        outline(0) - outline(wall) if wall else outline(0), GenericMaterial(2300, concrete), concrete=True
    )
    for bar in 1000 * built(shape).bars[0]:
        diameter = 2000 * math.sqrt(AREA / math.pi)
        geometry += PointGeometry(Point(bar.real, bar.imag), diameter, GenericMaterial(7850, steel))
    return BeamSection(geometry).section_calculator


@pytest.mark.parametrize(("shape", "laws"), [*((shape, C40) for shape in SHAPES), ("rectangle", C70)])
def test_strength_agrees_with_structuralcodes_from_tension_to_compression(shape, laws):
    reference = reference_section(shape, laws)
    peak, ultimate = laws[2:4]
    for turn in (0, 0.6):
        y, z, r, _ = SHAPES[shape]
        top = 1000 * ((y / 2 - r) * math.sin(turn) + (z / 2 - r) * math.cos(turn) + r)
        # Failure planes by their strain at the far face; the last two pivot about the peak strain.
        for far in (-0.1, -0.02, -0.006, -0.002, 0, 0.4 * peak, 0.8 * peak):
            near = ultimate - max(far, 0) / peak * (ultimate - peak)
            slope = (near - far) / (2 * top)
            plane = (-(near + far) / 2, -slope * math.cos(turn), -slope * math.sin(turn))
            forces = reference.integrate_strain_profile(plane)
            angle = math.atan2(-forces.m_y, forces.m_z)
            found = call("moment_strength", -forces.n, angle, *laws, *SHAPES[shape])[0]
            assert found == approx(math.hypot(forces.m_y, forces.m_z) / 1000, rel=0.01), (turn, far)


@pytest.mark.parametrize("shape", SHAPES)
def test_strength_ends_where_structuralcodes_has_pure_tension_and_compression(shape):
    reference = reference_section(shape, C40)
    for strain in (0.05, -0.002):
        limit = -reference.integrate_strain_profile((strain, 0, 0)).n
        inside, outside = call("moment_strength", [0.995 * limit, 1.005 * limit], 0.4, *C40, *SHAPES[shape])
        assert inside > 0
        assert outside == 0


def test_skew_strength_agrees_with_the_search_of_structuralcodes():
    result = reference_section("hollow_rectangle", C40).calculate_bending_strength(theta=0.7, n=-20e6)
    found = call(
        "moment_strength", 20e6, math.atan2(result.m_y, result.m_z), *C40, *SHAPES["hollow_rectangle"]
    )
    assert found[0] == approx(math.hypot(result.m_y, result.m_z) / 1000, rel=0.002)


@pytest.mark.parametrize(("bars", "expected"), [(2, 145.7), (4, 282.3), (6, 409.9), (8, 528.3)])
def test_beam_of_400_by_600_as_in_concreteproperties_kds(bars, expected):
    corners = np.array([[0.2 + 0.3j, -0.2 + 0.3j, -0.2 - 0.3j, 0.2 - 0.3j]])
    layer = np.linspace(-0.14, 0.14, bars)[None] - 0.239j
    beam = Section(corners, np.roll(corners, -1), layer, np.full((1, bars), 387.1e-6))
    found = moment_strength(beam, np.zeros(1), np.array([np.pi / 2]), *(np.array([x]) for x in C40))
    assert found[0] / 1000 == approx(expected, rel=5e-4)


shapes = st.sampled_from(list(SHAPES.values()))


@settings(max_examples=25, deadline=None, derandomize=True)
@given(shapes, st.floats(-7, 7), st.sampled_from([C40, C70]))
def test_interaction_curve_is_concave_and_the_same_from_the_opposite_side(shape, angle, laws):
    axial = np.linspace(-11e6, 80e6, 15)
    near, far = (call("moment_strength", axial, a, *laws, *shape) for a in (angle, angle + np.pi))
    assert (near > 0).all()
    assert near == approx(far, rel=1e-4)
    assert (np.diff(near, 2) < 1e-3 * near.max()).all()


def test_sections_of_different_shapes_in_one_call_match_separate_calls():
    together = call("moment_strength", 1e7, 0.3, *C40, *np.transpose(list(SHAPES.values())))
    assert together == approx([call("moment_strength", 1e7, 0.3, *C40, *s)[0] for s in SHAPES.values()])


@pytest.mark.parametrize(
    "rings", [(3, AREA, EDGE), (41, AREA, EDGE), (1e9, AREA, EDGE), (40, 0, EDGE), (40, AREA, 1)]
)
def test_bars_that_cannot_be_placed_give_no_answer(rings):
    assert np.isnan(call("moment_strength", 0, 0, *C40, *SHAPES["rectangle"], rings=rings)).all()


def test_cracked_rectangle_in_bending_matches_the_transformed_section():
    b, h, edge, ratio, moment, layer = 0.4, 0.8, 0.06, 8, 2e5, 2 * AREA
    d, top, bottom = h - edge, (ratio - 1) * layer, ratio * layer
    c = max(np.roots([b / 2, top + bottom, -top * edge - bottom * d]))
    inertia = b * c**3 / 3 + top * (c - edge) ** 2 + bottom * (d - c) ** 2
    found = [
        call(name, 0, moment, 0, ratio, b, h, 0, 0, rings=(4, AREA, edge))[0]
        for name in ("concrete_stress", "steel_stress", "cracked_depth")
    ]
    assert found == approx([moment * c / inertia, ratio * moment * (d - c) / inertia, h - c])


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(-3e-4, 3e-4), st.floats(1e-5, 4e-4), st.floats(-4e-4, 4e-4))
def test_cracked_stresses_recover_a_plane_whose_forces_were_summed_on_a_grid(centre, along_y, along_z):
    y, z = np.meshgrid(np.arange(-1.995, 2, 0.01), np.arange(-1.245, 1.25, 0.01))
    bars, E_c, ratio = built("hollow_rectangle").bars[0], 30e9, 7
    concrete = (
        E_c * np.maximum(centre + along_y * y + along_z * z, 0) * ((abs(y) > 1.6) | (abs(z) > 0.85)) * 1e-4
    )
    strain = centre + along_y * bars.real + along_z * bars.imag
    steel = E_c * strain * (ratio - (strain > 0)) * AREA
    forces = [(concrete * a).sum() + (steel * b).sum() for a, b in ((1, 1), (z, bars.imag), (y, bars.real))]
    found = call("steel_stress", *forces, ratio, *SHAPES["hollow_rectangle"])[0]
    assert found == approx(max(-ratio * E_c * strain.min(), 0), rel=2e-3, abs=2e4)
