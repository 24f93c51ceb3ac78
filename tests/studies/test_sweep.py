import shutil

import pytest
from pytest import approx
from support import INCHEON, check

from codecheck import InputError
from codecheck.report.compose.studies import study_exhibits
from codecheck.studies.sweep import study as sweep


def swept(folder, study):
    shutil.copytree(INCHEON.parent, folder, dirs_exist_ok=True)
    text = INCHEON.read_text(encoding="utf-8").replace("resistance: 94.08 MN", "resistance: = 2 * half", 1)
    text += f"parameters: {{half: 47.04 MN}}\nstudies:\n  - {{name: S, kind: sweep, {study}}}\n"
    (folder / "project.yaml").write_text(text, encoding="utf-8")
    return check(folder / "project.yaml")


def test_each_variant_equals_the_model_checked_with_those_inputs(tmp_path, monkeypatch):
    monkeypatch.setattr(sweep, "_CELLS_AT_ONCE", 200)
    vary = "half: {from: 20 MN, to: 80 MN, steps: 3}, waterway.region: [straight, bend], "
    vary += "'waterway.traffic[40k-60k].beam': [20 m, 50 m]"
    results = swept(
        tmp_path, f"grid: true, vary: {{{vary}}}, outputs: [AF_pier, 'H_required[W1]', bridge_risk]"
    )
    assert len({row.at["variant"] for row in results.studies[0].values}) == 1 + 3 * 2 * 2
    for half, region, beam in [(20, "straight", 50), (80, "bend", 20)]:
        settings = {"waterway.region": region, "waterway.traffic[40k-60k].beam": f"{beam} m"}
        alone = check(INCHEON, **settings, **{"bridge.piers[W1].resistance": f"{2 * half} MN"})
        variant = ", ".join(f"{k} = {v}" for k, v in {"half": f"{half} MN", **settings}.items())
        for name, pier in [("AF_pier", "W1"), ("AF_pier", "E1"), ("H_required", "W1")]:
            found = results.value(name, study="S", variant=variant, pier=pier)
            assert found.magnitude == approx(alone.value(name, pier=pier).magnitude, rel=1e-9)
        ratio = next(row.utilisation for row in alone.checks if row.id == "bridge_risk")
        assert results.value("bridge_risk", study="S", variant=variant).magnitude == approx(ratio)


def test_a_sweep_can_vary_a_departure(tmp_path):
    results = swept(tmp_path, "vary: {R_C: [2.4, 0.5 * R_C]}, outputs: [AF_bridge]")
    base, doubled, halved = (row.value for row in results.studies[0].values)
    assert (doubled / base, halved / base) == approx((2, 0.5))


@pytest.mark.parametrize(
    ("study", "message"),
    [
        ("vary: {bridge.piers.width: [-1 m, 2 m]}", "more than zero"),
        ("vary: {bridge.piers.risk_share: [10 %, 60 %]}", "total 120 %"),
        ("vary: {waterway.region: [strait]}", 'did you mean "straight"'),
        ("vary: {V_T: [3 kN]}", "needs a speed"),
        ("vary: {project.title: [a]}", "would change nothing"),
        ("vary: {sigmaa: [1 m]}", 'did you mean "sigma"'),
        ("vary: {'PA[W1]': [1]}", "no row"),
        ("vary: {H: [2 * H_required]}", "depend on each other"),
        ("vary: {half: {from: 1 MN, to: 2 MN, steps: 9999999999}}", "variants"),
    ],
)
def test_a_faulty_sweep_is_refused_with_its_line(tmp_path, study, message):
    with pytest.raises(InputError, match=rf"project.yaml:\d+: studies\[S\].*{message}"):
        swept(tmp_path, f"{study}, outputs: [AF_bridge]")


def test_a_curve_passes_through_the_base_case(tmp_path):
    study = swept(tmp_path, "vary: {R_C: [2.4, 0.6]}, outputs: [AF_bridge]").studies[0]
    line = study_exhibits(study)[1].series[0]
    assert line.x == approx([0.6, 1.2, 2.4])
    assert [y / line.y[1] for y in line.y] == approx([0.5, 1, 2])
