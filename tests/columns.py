"""Columns and their forces, built from parts. Every figure is assumed, in kN and m."""

from whole_pier import ORDINARY, STOUT, case, check_model, forces

ROAD, CABLE = "kds-load-combinations", "kds-cable-load-combinations"
COLUMN, QUAKE = "kds-concrete-pier", "kds-pier-earthquake"
SLENDER = {
    "shape": "circle",
    "diameter": "2.5 m",
    "height": "20 m",
    "length_factor_y": 2.1,
    "length_factor_z": 2.1,
    "concrete_strength": "40 MPa",
    "exposure": "ES3",
    "bars": {"count": 72, "size": "D32", "yield_strength": "500 MPa", "edge_distance": "130 mm"},
    "ties": {"size": "D19", "spacing": "150 mm", "yield_strength": "400 MPa"},
}
OBLONG = {key: value for key, value in SLENDER.items() if key != "diameter"} | {
    "shape": "rectangle",
    "width_y": "1.6 m",
    "width_z": "4 m",
    "height": "9 m",
    "bars": {"count": 84, "size": "D38", "yield_strength": "400 MPa", "edge_distance": "130 mm"},
    "ties": {"size": "D22", "spacing": "100 mm", "yield_strength": "400 MPa", "legs_y": 8, "legs_z": 4},
}
SINGLE_MODE = {
    "form": "single_column",
    "height": "21 m",
    "single_mode": {"weight_y": "26000 kN", "weight_z": "24000 kN"},
}
FROM_CASES = {"form": "single_column", "height": "21 m"}


def typed(N, **keys):
    """Design forces whose service rows are a share of the strength row."""
    return [
        forces("U", N, limit_state="strength", **keys),
        forces("I", 0.7 * N, limit_state="service", service_combination="I"),
        forces("V", 0.6 * N, limit_state="service", service_combination="V"),
    ]


def shaken(moment):
    return [
        case("Ey", "EQ", direction="y", V_y=moment / 21, M_z=moment),
        case("Ez", "EQ", direction="z", V_z=moment / 21, M_y=moment),
    ]


DEAD = case("Dead", "DC", N=26000)


def check_piers(folder, rules, piers, top=None):
    piers = [{"name": "P", "column": STOUT, "load_factors": ORDINARY, **pier} for pier in piers]
    return check_model(folder, {"rules": list(rules), "bridge": {"piers": piers}, **(top or {})})


def worst(results, check_id):
    return max(row.utilisation or 0 for row in results.checks if row.id == check_id)


def asks(results, word):
    """Whether nothing fails, and a check that is not made names this word."""
    said = (f"{row.reason and row.reason.en} {row.missing}" for row in results.checks)
    return results.verdict == "incomplete" and any(word in text for text in said)
