"""Ways in which a foundation could pass without being safe."""

import math

import pytest
from pytest import approx
from support import EXAMPLES, check, statuses, write_model

SEA = EXAMPLES / "sea-crossing-pier" / "project.yaml"
FORCES = "axial: 1 MN, shear_y: 0 kN, shear_z: 0 kN, moment_y: 0 kN*m, moment_z: 90 kN*m"
FOOTING = (
    "width_y: 6 m, width_z: 6 m, footing: {ground: sand, precast: false, friction_angle: 30 deg, "
    "bearing_resistance: 900 kPa, bearing_method: sand_spt}"
)


def footings(tmp_path, second):
    first = f"design_forces: [{{name: U, limit_state: strength, {FORCES}}}]"
    body = f"""
        rules: [kds-spread-footing]
        bridge:
          piers:
            - {{name: A, foundation: {{{FOOTING}, {first}}}}}
            - {{name: B, foundation: {{{FOOTING}{second}}}}}
        """
    return check(write_model(tmp_path, body))


@pytest.mark.parametrize(
    ("forces", "status"),
    [
        ("", "not_checked"),
        (f", design_forces: [{{name: S, limit_state: service, {FORCES}}}]", "fail"),
        (f", design_forces: [{{name: X, limit_state: extreme, {FORCES}}}]", "not_applicable"),
    ],
)
def test_a_footing_without_strength_forces_does_not_pass_with_its_neighbour(tmp_path, forces, status):
    results = footings(tmp_path, forces)
    assert statuses(results, "foundation_forces")["B",] == status
    assert results.verdict != "pass"


def test_a_shaft_without_hoops_resists_a_ship_only_by_its_concrete(tmp_path):
    text = SEA.read_text(encoding="utf-8")
    hoops = "ties: {size: D22, spacing: 150 mm, yield_strength: 400 MPa}"
    assert hoops in text
    (tmp_path / "project.yaml").write_text(text.replace(hoops, ""), encoding="utf-8")
    depth = 1000 + (2000 - 2 * 190) / math.pi
    stress = 0.4 * 0.7 * 0.3 * (35 + 4) ** (2 / 3)  # the lower bound of KDS 24 14 21, 4.1.2.2 governs
    strength = check(tmp_path / "project.yaml").value("H_lateral")
    assert strength.m_as("N") == approx(9 * stress * 2000 * depth)


def test_a_return_period_for_serviceability_checks_no_pier():
    results = check(SEA, **{"earthquake.return_period": "100 year"})
    assert "pass" not in statuses(results, "seismic_flexure").values()
    assert results.verdict != "pass"
