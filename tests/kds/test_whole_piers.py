"""What must hold for any pier, from its load cases to the ground."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from whole_pier import COLUMN, FOOTING, QUAKE, SITE, STOUT, bars, cap, case, checked, row, service

few = settings(max_examples=4)
foundations = st.sampled_from([FOOTING, cap()])
# A dead load, and a push along y and along z at some height.
loads = st.tuples(
    st.integers(12000, 30000), st.integers(100, 9000), st.integers(100, 9000), st.integers(1, 15)
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("piers")


def size(foundation, key):
    return float(foundation[key].split()[0])


def pushed(V_y, V_z, height):
    return {"V_y": V_y, "V_z": V_z, "M_z": V_y * height, "M_y": V_z * height}


def cases(N, V_y, V_z, height):
    return [case("Dead", "DC", N=N), case("Wind", "WS", **pushed(V_y, V_z, height))]


def strength_rows(N, V_y, V_z, height):
    """The rows of KDS 24 12 11 that govern a dead load with wind: Strength III at both bounds, and IV."""
    for dead, wind in ((0.9, 1.4), (1.25, 1.4), (1.5, 0)):
        yield dead, dead * N, wind * V_y, wind * V_z, height


def ratios(results):
    """The greatest utilisation of each check."""
    greatest = {}
    for each in results.checks:
        if each.utilisation is not None:
            greatest[each.id] = max(greatest.get(each.id, 0), each.utilisation)
    return greatest


def of_strength(results):
    """Leave out what design forces cannot match: they have no sustained share, and no wind in service."""
    others = ("pile_displacement", "pile_slenderness", "pile_magnified_flexure")
    return {name: ratio for name, ratio in ratios(results).items() if name not in others}


def failed(results):
    return {each.id for each in results.checks if each.status == "fail"}


@few
@given(foundations, loads)
def test_the_same_forces_give_the_same_result_by_every_route(folder, foundation, load):
    weight, thickness = size(foundation, "weight"), size(foundation, "thickness")
    at_foot, at_underside = [service(load[0])], [service(load[0] + weight)]
    for factor, N, V_y, V_z, height in strength_rows(*load):
        keys = {"name": f"U{factor}", "dead_load_factor": factor}
        at_foot.append(row(N=N, **pushed(V_y, V_z, height), **keys))
        at_underside.append(row(N=N + factor * weight, **pushed(V_y, V_z, height + thickness), **keys))
    combined = checked(folder, foundation, load_cases=cases(*load))
    for other in (
        checked(folder, foundation, design_forces=at_foot),
        checked(folder, foundation | {"design_forces": at_underside}),
    ):
        assert of_strength(other) == approx(of_strength(combined))
        assert other.verdict == combined.verdict


@few
@given(loads)
def test_the_piles_balance_the_forces_applied(folder, load):
    N, V_y, V_z, height = load
    rows = [row("U", N=N, dead_load_factor=1.25, **pushed(V_y, V_z, height))]
    results = checked(folder, cap(), design_forces=rows)
    most, least = (results.value(name, combination="U").m_as("kN") for name in ("N_max", "N_min"))
    assert 9 * (most + least) / 2 == approx(N + 1.25 * 20600)
    for sway, shear in (("longitudinal", V_y), ("transverse", V_z)):
        V, M, turn = (results.value(name, combination="U", sway=sway) for name in ("V_p", "M_t", "alpha"))
        couple = 6 * 1.5e6 * float(turn) * 6.2**2
        assert 9 * V.m_as("kN") == approx(shear)
        assert couple - 9 * M.m_as("kN*m") == approx(shear * (height + 3.5))


@few
@given(foundations, loads, st.floats(1.05, 3))
def test_more_wind_relieves_nothing(folder, foundation, load, more):
    N, V_y, V_z, height = load
    before = checked(folder, foundation, load_cases=cases(*load))
    after = checked(folder, foundation, load_cases=cases(N, more * V_y, more * V_z, height))
    assert before.verdict == "pass" or after.verdict != "pass"
    assert all(
        ratio >= ratios(before).get(name, 0) - 1e-9
        for name, ratio in ratios(after).items()
        if name not in failed(after)
    )


@few
@given(loads, st.integers(24, 35), st.sampled_from(["150 mm", "220 mm"]), st.integers(2, 6))
def test_less_steel_or_weaker_ground_mends_no_failure(folder, load, count, spacing, tip):
    ties = {"size": "D16", "spacing": spacing, "yield_strength": "400 MPa"}
    weaker = cap(bars=bars(count, "D51"), ties=ties, tip_resistance=f"{tip} MPa")
    before, after = (checked(folder, each, load_cases=cases(*load)) for each in (cap(), weaker))
    assert failed(before) <= failed(after)
    for name in ("pile_flexure", "pile_shear", "pile_compression"):
        assert ratios(after)[name] >= ratios(before)[name] - 1e-9


@few
@given(foundations, loads, st.floats(0.1, 0.9))
def test_a_wind_between_none_and_the_greatest_reveals_nothing(folder, foundation, load, share):
    _, V_y, V_z, height = load
    dead, wind = cases(*load)
    breeze = case("Breeze", "WS", group="breeze", **pushed(share * V_y, share * V_z, height))
    before = checked(folder, foundation, load_cases=[dead, wind])
    after = checked(folder, foundation, load_cases=[dead, breeze, wind | {"group": "storm"}])
    assert after.verdict == before.verdict
    assert failed(after) == failed(before)


@few
@given(foundations, loads, st.permutations(range(3)))
def test_order_and_names_of_load_cases_change_nothing(folder, foundation, load, order):
    listed = [*cases(*load), case("Traffic", "LL", N=3000, M_y=9000)]
    shuffled = [listed[number] | {"name": f"하중 {place}"} for place, number in enumerate(order)]
    before, after = (checked(folder, foundation, load_cases=each) for each in (listed, shuffled))
    assert ratios(after) == approx(ratios(before))
    assert after.verdict == before.verdict


@pytest.mark.parametrize("foundation", [FOOTING, cap()], ids=["footing", "piles"])
def test_no_row_is_lost_when_a_pier_has_forces_by_every_route(folder, foundation):
    mode = {"weight_y": "20000 kN", "weight_z": "20000 kN"}
    results = checked(
        folder,
        foundation
        | {"design_forces": [row("Own", N=50000), row("Own quake", "extreme", N=50000, earthquake=True)]},
        [QUAKE, COLUMN],
        {"earthquake": SITE},
        column=STOUT,
        seismic={"form": "single_column", "height": "21 m", "single_mode": mode},
        load_cases=cases(20000, 300, 300, 10),
        design_forces=[
            row("U", N=30000),
            row("X", "extreme", N=30000),
            row("E", "extreme", N=30000, earthquake=True),
        ],
    )

    def rows_of(name):
        return {
            each.at["combination"]
            for each in results.checks
            if each.id == name and each.status != "not_applicable"
        }

    assert {"U", "X", "E", "ULS1-1", "EXT1-1"} <= rows_of("axial_flexure")
    on_piles = ("pile_compression", "pile_flexure", "pile_shear", "pile_slenderness")
    for name in on_piles if "piles" in foundation else ("eccentricity", "base_sliding", "bearing"):
        assert rows_of(name) == rows_of("axial_flexure") | {"Own", "Own quake"}
