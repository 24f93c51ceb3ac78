"""What must hold for any column, whatever its forces and however they are entered."""

import pytest
from columns import COLUMN, DEAD, FROM_CASES, OBLONG, QUAKE, ROAD, SLENDER, check_piers, shaken, typed, worst
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from whole_pier import STOUT, case, forces, stopped

few = settings(max_examples=3)
columns = st.sampled_from([SLENDER | {"height": "12 m"}, OBLONG, STOUT])
axial = st.integers(3, 30).map(lambda n: 1000 * n)
moments = st.integers(1, 40).map(lambda n: 1000 * n)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("columns")


def pushed(name, kind, M_y, M_z, **keys):
    return case(name, kind, V_y=M_z / 10, V_z=M_y / 10, M_y=M_y, M_z=M_z, **keys)


def failed(results):
    return {row.id for row in results.checks if row.status == "fail"}


def utilisations(results):
    return {row.id: worst(results, row.id) for row in results.checks}


@few
@given(columns, axial, moments, moments)
def test_design_forces_give_the_result_of_the_load_case_that_they_factor(folder, column, N, M_y, M_z):
    def row(name, factor, **keys):
        sway = {"V_y": M_z / 10, "V_z": M_y / 10, "M_y": M_y, "M_z": M_z}
        return forces(name, factor * N, **{key: factor * force for key, force in sway.items()}, **keys)

    # The factors on DC are those of KDS 24 12 11, Table 4.1-2.
    rows = [row(f"U{factor}", factor, limit_state="strength") for factor in (0.9, 1.25, 1.5)]
    rows += [row(number, 1, limit_state="service", service_combination=number) for number in ("I", "V")]
    routes = [{"load_cases": [pushed("Dead", "DC", M_y, M_z, N=N)]}, {"design_forces": rows}]
    combined, entered = (check_piers(folder, (ROAD, COLUMN), [{"column": column, **r}]) for r in routes)
    assert utilisations(entered) == approx(utilisations(combined))
    assert entered.verdict == combined.verdict


@few
@given(columns, axial, moments, st.floats(1, 2))
def test_more_wind_or_smaller_bars_mend_no_failure(folder, column, N, moment, more):
    def failures(column, moment):
        loads = [case("Dead", "DC", N=N), pushed("Wind", "WS", moment, moment / 2)]
        return failed(check_piers(folder, (ROAD, COLUMN), [{"column": column, "load_cases": loads}]))

    before = failures(column, moment)
    assert before <= failures(column, more * moment)
    assert before <= failures(column | {"bars": column["bars"] | {"size": "D29"}}, moment)


@few
@given(st.integers(12, 22), st.floats(0, 1))
def test_a_wind_between_none_and_the_greatest_reveals_no_failure(folder, height, share):
    def verdict(*shares):
        winds = [pushed(f"W{n}", "WS", 9000 * s, 9000 * s, group=f"W{n}") for n, s in enumerate(shares)]
        pier = {
            "column": SLENDER | {"height": f"{height} m"},
            "load_cases": [case("D", "DC", N=17000), *winds],
        }
        return check_piers(folder, (ROAD, COLUMN), [pier]).verdict

    assert verdict(1, share) == verdict(1)


@few
@given(moments, st.permutations(range(4)))
def test_order_and_names_of_load_cases_change_nothing(folder, moment, order):
    loads = [DEAD, *(pushed(name, kind, moment, 0) for name, kind in (["A", "WS"], ["B", "WS"], ["C", "LL"]))]
    renamed = [loads[index] | {"name": f"하중 {place}"} for place, index in enumerate(order)]
    before, after = (check_piers(folder, (ROAD, COLUMN), [{"load_cases": each}]) for each in (loads, renamed))
    assert utilisations(after) == approx(utilisations(before))
    assert stopped(after) == stopped(before)


QUAKE_ROW = forces("E", 26000, M_y=50000, limit_state="extreme", earthquake=True)
NEIGHBOURS = {
    "elastic": {"load_cases": [DEAD, *shaken(1000)], "seismic": FROM_CASES},
    "shaken one way": {"load_cases": [DEAD, shaken(1000)[0]], "seismic": FROM_CASES},
    "entered": {"design_forces": [*typed(26000), QUAKE_ROW]},
    "twisted": {"design_forces": [*typed(26000, M_y=900000, torsion="90000 kN*m"), QUAKE_ROW]},
    "pulled": {"design_forces": [*typed(-9500), QUAKE_ROW], "column": SLENDER | {"height": "30 m"}},
    "on a footing": {
        "design_forces": [*typed(26000), QUAKE_ROW],
        "foundation": {"footing": {"ground": "rock"}},
    },
    "both routes": {"load_cases": [DEAD, *shaken(1000)], "design_forces": [QUAKE_ROW], "seismic": FROM_CASES},
}


@pytest.mark.parametrize("rules", [(ROAD, COLUMN), (ROAD, QUAKE, COLUMN)])
def test_a_pier_is_judged_among_others_as_it_is_alone(folder, rules):
    piers = [{"name": name, **pier} for name, pier in NEIGHBOURS.items()]
    together = check_piers(folder, rules, piers).checks
    found = {pier["name"]: set() for pier in piers}
    for row in together:
        if row.status not in ("pass", "not_applicable"):
            found[row.at["pier"]].add(row.id)
    assert found == {pier["name"]: stopped(check_piers(folder, rules, [pier])) for pier in piers}
    assert found["elastic"] == set()
    assert {"axial_flexure", "torsion"} <= found["twisted"]
