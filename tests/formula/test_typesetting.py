import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from readback import value_of_html, value_of_text

from codecheck.formula.evaluation import Scope, evaluate
from codecheck.formula.fields import Field
from codecheck.formula.numbers import rounded_up, significant
from codecheck.formula.reading.parsing import parse
from codecheck.formula.typesetting import as_html, as_text

NAMES = {"a": 1.7, "b": 2.9, "V_T": 0.6}


def _grown(part):
    two, four = st.tuples(part, part), st.tuples(part, part, part, part)
    return st.one_of(
        st.tuples(part, st.sampled_from("+-*/+-*/"), part).map(lambda p: "({}) {} ({})".format(*p)),
        two.map(lambda p: "abs({}) ** cos(a + ({}))".format(*p)),
        part.map("({}) ** 2".format),
        part.map("({}) ** -1".format),
        part.map("-({})".format),
        part.map("sqrt(abs({}))".format),
        two.map(lambda p: "max({}, {})".format(*p)),
        four.map(lambda p: "({}) if ({}) < ({}) + 0.123 and not a > b else ({})".format(*p)),
    )


formulas = st.recursive(st.sampled_from([*NAMES, "3", "0.25", "1.2e3", "4e-2", "pi"]), _grown, max_leaves=24)


@settings(max_examples=400)
@given(formulas)
def test_the_printed_formula_read_back_gives_the_computed_value(text):
    try:
        expected = eval(text, {"sqrt": math.sqrt, "cos": math.cos, "pi": math.pi, **NAMES})
    except (ZeroDivisionError, OverflowError):
        assume(False)
    assume(1e-6 < abs(expected) < 1e9)
    node = parse(text)
    computed = evaluate(node, Scope(lambda name: Field(np.asarray(NAMES[name])))).data
    assert computed == pytest.approx(expected, rel=1e-6)
    assert value_of_html(as_html(node), NAMES) == pytest.approx(expected, rel=1e-6)
    assert value_of_text(as_text(node), NAMES) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b × c)"),
        ("(-a) ** 2", "(−a)^2"),
        ("(a ** b) ** c", "(a^b)^c"),
        ("3[m] ** 2", "(3 m)^2"),
        ("a / 3[m/s]", "a / (3 m/s)"),
        ("a * -b", "a × (−b)"),
        ("1.20e5 * a", "1.20e5 × a"),
    ],
)
def test_brackets_stand_where_a_reader_needs_them(formula, printed):
    assert as_text(parse(formula)) == printed


def test_text_in_a_formula_stays_text():
    assert "<b>" not in as_html(parse('kind == "<b>"'))


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (215.281, "215.3"),
        (25.0, "25"),
        (4.50004, "4.500"),
        (121609.2, "121,609"),
        (6.8854e-4, "6.885e-4"),
        (9.99996, "10.00"),
    ],
)
def test_numbers_have_four_significant_figures(value, printed):
    assert significant(value) == printed


def test_utilisation_is_rounded_towards_failure():
    assert [rounded_up(u) for u in (1.0004, 1.0, 0.9991, 0.25, 21.181)] == [
        "1.001",
        "1.000",
        "1.000",
        "0.250",
        "21.19",
    ]


@given(st.floats(1e-6, 1e6))
def test_a_printed_utilisation_is_never_below_the_true_one(utilisation):
    assert float(rounded_up(utilisation).replace(",", "")) >= utilisation * (1 - 2e-12)
