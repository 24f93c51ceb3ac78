"""The examples that bring their own rule files, against calculations that share nothing with those files."""

import csv
import math
import shutil

import numpy as np
import pytest
from scipy.integrate import quad
from support import EXAMPLES, check, run


def rows_of(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def number(results, name, unit, **at):
    return results.value(name, **at).to(unit).magnitude


@pytest.mark.parametrize("name", ["office-beams", "quay-wall", "pile-length"])
def test_an_example_passes_its_own_tests_and_has_no_python(name):
    assert run("rules", "test", *(EXAMPLES / name).glob("*-rules.yaml")).status == 0
    assert {path.suffix for path in (EXAMPLES / name).iterdir()} <= {".yaml", ".csv"}


def test_thirty_beams_agree_with_a_plain_loop():
    folder = EXAMPLES / "office-beams"
    results, beams = check(folder / "project.yaml"), rows_of(folder / "beams.csv")
    assert (results.verdict, len(beams)) == ("pass", 30)
    for beam in beams:
        cases = {
            row["type"]: row for row in rows_of(folder / "load-cases.csv") if row["beam"] == beam["name"]
        }
        b, d, A_s, A_sw, s = (float(beam[key]) for key in list(beam)[1:6])
        f_cd, f_yd = 0.85 * int(beam["concrete"][1:]) / 1.5, 500 / 1.15
        bending = A_s * f_yd * d * (1 - A_s * f_yd / (2 * f_cd * b * d)) / 1e6
        shear = 0.9 * d * math.sqrt(3) * min(A_sw / s * f_yd, f_cd * b / 8) / 1e3
        for name, heading, resistance in (("bending", "M [kN*m]", bending), ("shear", "V [kN]", shear)):
            G, Q, W = (float(cases[kind][heading]) if kind in cases else 0 for kind in "GQW")
            demand = 1.35 * G + max(1.5 * Q + 0.9 * W, 1.05 * Q + 1.5 * W)
            rows = (row for row in results.checks if (row.id, row.at["beam"]) == (name, beam["name"]))
            assert max(row.utilisation for row in rows) == pytest.approx(demand / resistance)


@pytest.mark.parametrize(
    ("further", "verdict", "stopped"),
    [
        ("B1,Partitions,Q,50,30", "incomplete", "bending"),  # it passes alone, and not with the imposed load
        ("B1,Gust,W,-900,10", "fail", "bending"),  # wind acts both ways
        ("B1,Crane,Q,,10", "incomplete", "bending"),
    ],
)
def test_a_further_load_case_of_a_beam_is_never_lost(tmp_path, further, verdict, stopped):
    folder = shutil.copytree(EXAMPLES / "office-beams", tmp_path / "beams")
    with (folder / "load-cases.csv").open("a") as file:
        file.write(f"{further}\n")
    results = check(folder / "project.yaml")
    places = {row.at["beam"] for row in results.checks if row.id == stopped and row.status != "pass"}
    assert (results.verdict, places) == (verdict, {"B1"})


def test_a_beam_with_no_load_case_is_not_checked(tmp_path):
    folder = shutil.copytree(EXAMPLES / "office-beams", tmp_path / "beams")
    with (folder / "beams.csv").open("a") as file:
        file.write("B31,300,500,1500,157,200,C30\n")
    results = check(folder / "project.yaml")
    assert {row.status for row in results.checks if row.at["beam"] == "B31"} == {"not_checked"}


@pytest.mark.parametrize("water", [0, 2.5, 7, 8.2, 12])
def test_the_quay_wall_agrees_with_integrating_its_pressure(water):
    layers = [(3, 18, 20, 30), (7, 17, 19, 27), (11, 18, 20, 40)]  # foot, unit weights and friction angle
    breaks = [3, 7, water]

    def layer_at(z):
        return next(layer for layer in layers if z <= layer[0])

    def pressure(z):
        weight = quad(lambda u: layer_at(u)[1] if u < water else layer_at(u)[2] - 10.1, 0, z, points=breaks)[
            0
        ]
        sine = math.sin(math.radians(layer_at(z)[3]))
        return (1 - sine) / (1 + sine) * (20 + weight)

    thrust = quad(pressure, 0, 11, points=breaks)[0]
    moment = quad(lambda z: pressure(z) * (11 - z), 0, 11, points=breaks)[0]
    weight = 6 * (23 * min(water, 11) + 12.9 * max(11 - water, 0))
    results = check(EXAMPLES / "quay-wall" / "project.yaml", **{"parameters.water_below_top": f"{water} m"})
    assert {row.id: row.utilisation for row in results.checks} == pytest.approx(
        {"sliding": 1.5 * thrust / (0.6 * weight), "overturning": 2 * moment / (3 * weight)}
    )


def pile_resistance(length):
    """Give kN, by slices of a millimetre."""
    side, tip = [], []
    for row in rows_of(EXAMPLES / "pile-length" / "borehole.csv"):
        for values, factor in zip((side, tip), (2, 250) if row["soil"] == "sand" else (5, 50), strict=True):
            values += [factor * int(row["N"])] * (1000 * int(row["thickness [m]"]))
    end = round(1000 * length)
    return math.pi * 0.6 * sum(side[:end]) / 1000 + min(tip[end - 1800 : end + 1800]) * math.pi * 0.09


def test_the_pile_agrees_with_slices_and_its_reliability_with_the_closed_form():
    results = check(EXAMPLES / "pile-length" / "project.yaml")
    assert number(results, "R_u", "kN") == pytest.approx(pile_resistance(22))
    least = next(length for length in np.arange(2, 28, 0.1) if pile_resistance(length) >= 3 * 1280)
    assert least - 0.1 < number(results, "L_required", "m") <= least + 1e-6
    # The resistance is in proportion to the blow counts, so its ratio to the load is lognormal.
    variances = [math.log(1 + cov**2) for cov in (0.25, 0.1)]
    beta = (math.log(pile_resistance(22) / 1280) - (variances[0] - variances[1]) / 2) / math.sqrt(
        sum(variances)
    )
    assert results.value("beta", study="Bearing").magnitude == pytest.approx(beta, rel=1e-3)


def test_a_group_is_one_in_any_letter_case_and_needs_no_declaring(tmp_path):
    """The moment is 1.35 × 100 + 1.5 × (40 + 30) kN m."""
    folder = shutil.copytree(EXAMPLES / "office-beams", tmp_path / "beams")
    rows = ["beam,name,type,group,M [kN*m],V [kN]", "B1,Dead,G,,100,0", "B1,Desks,Q,Floor,40,0"]
    (folder / "load-cases.csv").write_text("\n".join([*rows, "B1,Walls,Q,floor,30,0"]))
    demands = [row.demand for row in check(folder / "project.yaml").checks if row.id == "bending"]
    assert max(filter(None, demands)) == pytest.approx(240e3)
