"""Solves, integrals and peaks, however they are written; and the remedies that they offer."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import check_with

from codecheck.engine.verdicts.remedies import remedies_for

PILE = """
inputs:
  L: {from: parameters.L, unit: m}
  Q: {from: parameters.Q, unit: kN}
values:
  R: {CITED, unit: kN, formula: "60[kN/m] * L"}
  D: {CITED, unit: kN, formula: "Q + 10[kN/m] * L"}
  L_least: {CITED, unit: m, with: {L: L_least}, solve: {find: least, between: ["3[m]", "40[m]"], SEARCH}}
checks:
  load: {CITED, demand: Q, capacity: R, remedies: L_least}
"""


def pile(folder, search, length=25, load=1200, more=""):
    model = f"parameters: {{L: {length} m, Q: {load} kN}}"
    return check_with(folder, PILE.replace("SEARCH", search) + more, model)


@pytest.mark.parametrize("condition", ["Q <= R", "R >= Q", "Q / R <= 1", "1 >= Q / R", "Q - R <= 0"])
@pytest.mark.parametrize("length", [10, 25])
def test_a_search_is_the_same_either_way_round(tmp_path, condition, length):
    assert pile(tmp_path, f"so_that: {condition}", length).value("L_least").m_as("m") == approx(20)


@given(st.sampled_from(["D <= R", "R >= D"]), st.floats(5, 35), st.floats(200, 1900))
def test_where_both_sides_move_the_answer_is_right_or_refused(tmp_path_factory, condition, length, load):
    results = pile(tmp_path_factory.mktemp("pile"), f"so_that: {condition}", length, load)
    try:
        found = results.value("L_least").m_as("m")
    except KeyError as error:
        assert "hold: false" in str(error)
    else:
        assert found == approx(load / 50)


@pytest.mark.parametrize(("hold", "length"), [("false", 1200 / 50), ("true", (1200 + 250) / 60)])
def test_hold_says_which_is_meant(tmp_path, hold, length):
    assert pile(tmp_path, f"so_that: R >= D, hold: {hold}").value("L_least").m_as("m") == approx(length)


def test_a_search_that_moves_nothing_has_no_answer(tmp_path):
    with pytest.raises(KeyError, match="L_least"):
        pile(tmp_path, 'so_that: "Q <= 2000[kN]"').value("L_least")


LAYERS = """
tables:
  soil:
    {CITED, axes: [layer], columns: {name: text, top: m, t: m, gamma: kN/m3},
     rows: [[Fill, 0, 2, 18], [Sand, 2, 3, 19], [Clay, 5, 1, 17]]}
values:
  z: {CITED, unit: m, formula: "6[m]", axes: AXES}
  stress: {CITED, unit: kPa, formula: "sum(soil.gamma * min(max(z - soil.top, 0), soil.t), over=layer)"}
  F: {CITED, unit: kN/m, integral: {of: stress, over: z, between: [soil.top, soil.top + soil.t]}}
"""
LAYER_NAMES = ("Fill", "Sand", "Clay")


def test_a_sum_inside_does_not_capture_the_axis_of_the_limits(tmp_path):
    """The stresses at the boundaries are 0, 36, 93 and 110 kPa, and each layer is a trapezium."""
    results = check_with(tmp_path, LAYERS.replace("AXES", "[]"))
    assert [results.value("F", layer=name).m_as("kN/m") for name in LAYER_NAMES] == approx([36, 193.5, 101.5])


def test_a_sum_inside_does_not_capture_the_axis_of_a_replacement(tmp_path):
    at_top = "  at_top: {CITED, unit: kPa, axes: [layer], formula: stress, with: {z: soil.top}}"
    results = check_with(tmp_path, LAYERS.replace("AXES", "[layer]") + at_top)
    assert [results.value("at_top", layer=name).m_as("kPa") for name in LAYER_NAMES] == approx([0, 36, 93])


@given(st.floats(-2, 12))
def test_a_peak_is_found_inside_its_range_or_at_an_end(tmp_path_factory, top):
    rules = """
    inputs: {top: {from: parameters.top, unit: m}}
    values:
      x: {CITED, unit: m, formula: "1[m]"}
      y: {CITED, unit: m2, formula: "-(x - top)**2"}
      x_peak: {CITED, unit: m, peak: {of: y, over: x, between: ["0[m]", "10[m]"], grids: 4}}
    """
    results = check_with(tmp_path_factory.mktemp("peak"), rules, f"parameters: {{top: {top:.6f} m}}")
    assert results.value("x_peak").m_as("m") == approx(min(max(top, 0), 10), abs=1e-3)


def offered(results):
    failed = results.checks[0]
    return [each.value for each in remedies_for(failed, results.run, results.checks, lambda unit: unit)]


def test_a_remedy_is_rounded_to_the_safe_side(tmp_path):
    assert offered(pile(tmp_path, "so_that: Q <= R", 10, 1000)) == approx([16.67])


def test_a_remedy_that_does_not_cure_the_check_is_not_offered(tmp_path):
    assert offered(pile(tmp_path, "so_that: Q <= 2 * R", 5)) == []


def test_a_remedy_that_fails_another_check_is_not_offered(tmp_path):
    more = '  length: {CITED, demand: L, capacity: "15[m]"}'
    assert offered(pile(tmp_path, "so_that: Q <= R", 10, more=more)) == []
