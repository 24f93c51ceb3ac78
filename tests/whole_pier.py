"""A column on piles or on a footing, built from parts. Every figure is assumed, in kN and m."""

import json
from unittest import mock

from support import check, write_model

from codecheck.rulesets.compiling import load_rule_set

COMBINE, COLUMN, QUAKE = "kds-load-combinations", "kds-concrete-pier", "kds-pier-earthquake"
ORDINARY = {"ductility": 1, "redundancy": 1, "importance": 1, "earthquake_live_load": 0}
SITE = {"zone": "I", "site_class": "S4", "return_period": "1000 year"}
STOUT = {
    "shape": "circle",
    "diameter": "3.5 m",
    "height": "18 m",
    "length_factor_y": 2.1,
    "length_factor_z": 2.1,
    "concrete_strength": "40 MPa",
    "exposure": "ES3",
    "bars": {"count": 72, "size": "D38", "yield_strength": "500 MPa", "edge_distance": "140 mm"},
    "inner_bars": {"count": 36, "size": "D38", "edge_distance": "260 mm"},
    "ties": {"size": "D29", "spacing": "80 mm", "yield_strength": "500 MPa"},
}
SHAFTS = {
    "type": "drilled",
    "diameter": "2 m",
    "count_y": 3,
    "count_z": 3,
    "spacing_y": "6.2 m",
    "spacing_z": "6.2 m",
    "free_length": "8 m",
    "embedded_length": "28 m",
    "concrete_strength": "35 MPa",
    "bars": {"count": 36, "size": "D51", "yield_strength": "500 MPa", "edge_distance": "190 mm"},
    "ties": {"size": "D22", "spacing": "150 mm", "yield_strength": "400 MPa"},
    "subgrade_modulus": "30000 kN/m^3",
    "axial_stiffness": "1500000 kN/m",
    "weight": "1620 kN",
    "layers": [
        {"name": "Sand", "thickness": "23 m", "method": "sand", "side_resistance": "60 kPa"},
        {"name": "Rock", "thickness": "5 m", "method": "rock", "side_resistance": "500 kPa"},
    ],
    "tip_method": "rock",
    "tip_resistance": "6 MPa",
}
SAND = {
    "ground": "sand",
    "precast": False,
    "friction_angle": "32 deg",
    "bearing_resistance": "1500 kPa",
    "bearing_method": "sand_spt",
}
FOOTING = {"width_y": "10 m", "width_z": "10 m", "thickness": "3 m", "weight": "7350 kN", "footing": SAND}


def cap(**piles):
    """A cap of 20,600 kN, 3.5 m thick. A key given as None is left out of its piles."""
    kept = {key: value for key, value in (SHAFTS | piles).items() if value is not None}
    return {
        "width_y": "15.5 m",
        "width_z": "15.5 m",
        "thickness": "3.5 m",
        "weight": "20600 kN",
        "piles": kept,
    }


def bars(count, size, edge="190 mm"):
    return {"count": count, "size": size, "yield_strength": "500 MPa", "edge_distance": edge}


def forces(name, N=0, V_y=0, V_z=0, M_y=0, M_z=0, **keys):
    numbers = {"axial": f"{N} kN", "shear_y": f"{V_y} kN", "shear_z": f"{V_z} kN"}
    return {"name": name, **numbers, "moment_y": f"{M_y} kN*m", "moment_z": f"{M_z} kN*m", **keys}


def case(name, kind, **keys):
    return forces(name, type=kind, **keys)


def row(name, state="strength", **keys):
    return forces(name, limit_state=state, **keys)


def service(N):
    return row("S", "service", N=N, service_combination="I")


def checked(folder, foundation, rules=(), top=None, **pier):
    """Check one pier, under the rule sets that its foundation and its load cases call for and any others."""
    own = ["kds-pile-group" if "piles" in foundation else "kds-spread-footing"]
    if "load_cases" in pier:
        own, pier = [COMBINE, *own], {"load_factors": ORDINARY} | pier
    piers = [{"name": "P", "foundation": foundation, **pier}]
    return check_model(folder, {"rules": [*rules, *own], "bridge": {"piers": piers}, **(top or {})})


def check_model(folder, model):
    text = "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in model.items())
    with mock.patch("codecheck.engine.calculation.load_rule_set", _load_once):
        return check(write_model(folder, text))


def worst(results, check_id):
    """The governing row of a check."""
    return min((each for each in results.checks if each.id == check_id), key=lambda each: each.severity)


def stopped(results):
    return {each.id for each in results.checks if each.status not in ("pass", "not_applicable")}


_RULE_SETS = {}


def _load_once(reference, *place):
    """Reading the built-in rules takes far longer than checking a small pier."""
    if reference not in _RULE_SETS:
        _RULE_SETS[reference] = load_rule_set(reference, *place)
    return _RULE_SETS[reference]
