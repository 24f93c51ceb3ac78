"""A total that is changed keeps its arm, so its moment changes in proportion."""

import pytest
from breakwater.caissons import DRAWN_PERFORATED, NO_GROUND, varied, written
from pytest import approx

import codecheck

WAVES, STABILITY = "takahashi-perforated-wall", "kds-caisson-stability"


def moments(folder, departures):
    tree = varied(DRAWN_PERFORATED, NO_GROUND, rules=[WAVES, STABILITY], departures=departures, studies=None)
    tree["sea"]["lowest_level"] = tree["sea"]["conditions"][0]["water_level"]
    return codecheck.check(codecheck.load(written(folder, tree)))


@pytest.fixture(scope="module")
def unchanged(tmp_path_factory):
    return moments(tmp_path_factory.mktemp("unchanged"), None)


@pytest.mark.parametrize(
    ("rule_set", "totals", "moment", "at"),
    [
        (STABILITY, ["W"], "M_W", {}),
        (STABILITY, ["w_c", "w_r", "w_f"], "M_W", {}),
        (STABILITY, ["F_B"], "M_B", {"phase": "trough"}),
        (STABILITY, ["F_0"], "M_0", {}),
        (STABILITY, ["v_f"], "Q_f", {}),
        (STABILITY, ["b_e"], "Q_e", {}),
        (WAVES, ["P"], "M_P", {"phase": "crest"}),
        (WAVES, ["P_n"], "M_P", {"phase": "trough"}),
        (WAVES, ["P_w"], "M_P", {"phase": "crest_I"}),
        (WAVES, ["P_T"], "M_P", {"phase": "crest_IIb"}),
    ],
)
def test_a_moment_follows_its_total(tmp_path, unchanged, rule_set, totals, moment, at):
    departures = [{"value": n, "rule_set": rule_set, "use": f"0.9 * {n}", "reason": "Agreed"} for n in totals]
    before, after = (
        each.value(moment, STABILITY, **at).m for each in (unchanged, moments(tmp_path, departures))
    )
    assert before != 0 and after == approx(0.9 * before)


@pytest.mark.parametrize("names", [["p1", "p_u"], ["P", "U"]])
def test_a_change_to_godas_pressures_reaches_takahashis_phases(tmp_path, unchanged, names):
    departures = [{"value": n, "rule_set": WAVES, "use": f"1.3 * {n}", "reason": "Agreed"} for n in names]
    results = moments(tmp_path, departures)
    for phase in ("crest", "crest_I", "crest_IIa", "crest_IIb"):
        for name in ("P", "M_P", "U", "M_U"):
            before, after = (each.value(name, STABILITY, phase=phase).m for each in (unchanged, results))
            assert after == approx(1.3 * before)
