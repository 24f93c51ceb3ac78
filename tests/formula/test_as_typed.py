"""Formulas as they come from a code book, a spreadsheet or `rules show`."""

import math

import numpy as np
import pytest
from pytest import approx
from support import run

from codecheck.core.files import Files
from codecheck.formula.evaluation import Scope, evaluate
from codecheck.formula.fields import Field
from codecheck.formula.functions import FUNCTIONS
from codecheck.formula.proving.proof import Vocabulary, prove
from codecheck.formula.reading.parsing import parse
from codecheck.formula.reading.source import as_source
from codecheck.formula.signatures import Signature
from codecheck.formula.syntax import Binary, FormulaError, with_children
from codecheck.mechanics import methods
from codecheck.rulesets.compiling import load_rule_set
from codecheck.rulesets.rulefiles import usable_rule_sets
from codecheck.units.quantities import parse_amount
from codecheck.units.symbols import parse_unit

UNITS = {"a": "", "b": "", "L": "m", "T": "degC", "dT": "K", "alpha": "1/°C"}
KNOWN = Vocabulary({name: Signature.of(unit) for name, unit in UNITS.items()}, methods=methods)


def worked(text):
    node = parse(text)
    prove(node, KNOWN)
    return evaluate(node, Scope(lambda name: Field(np.asarray(3.0)), methods=methods)).data.item()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 × a · b ÷ 4", 4.5),
        ("a² − b⁻¹", 9 - 1 / 3),
        ("a²*2", 18),
        ("=a^2 - b^(1/2)", 9 - math.sqrt(3)),
        ("1 if a ≤ 3 and a ≥ 3 and a ≠ 4 else 0", 1),
        ("2[kN·m] / 1[N/mm²] / 1[m^3]", 0.002),
        ("cot(30[deg])", math.sqrt(3)),
        ("cbrt(-8[m^3]) / L", -2 / 3),
    ],
)
def test_what_is_clear_is_accepted(text, expected):
    assert worked(text) == approx(expected)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("L + 200 mm", "200[mm]"),
        ("L + 200mm", "200[mm]"),
        ("2a", '"2 * a"'),
        ("0,035 * a", "0.035"),
        ("1,200 * a", "no separator"),
        ("IF(a > 1, 2, 3)", "a if condition else b"),
        ("2 * if(a > 1; 2; 3)", "a if condition else b"),
        ("2 if a > 1", "a if condition else b"),
        ("cumsum(a)", "before=axis"),
        ("SQRT(a)", 'did you mean "sqrt"'),
        ("sqtr(a)", 'did you mean "sqrt"'),
        ("coth(a)", "the functions are"),
        ("RADIANS(a)", "never converted"),
        ("a <> b", '"!="'),
        ("1 if a = b else 2", '"=="'),
        ("√a", "sqrt(x)"),
        ("|a|", "abs(x)"),
        ("[a + b] * 2", "round brackets"),
        ("-a^2", "two ways"),
        ("exp(-a^2)", "two ways"),
        ("a^2^3", "two ways"),
        ("sqrt(x=a)", "in order"),
        ("T + 10[degF]", "delta_degF"),
    ],
)
def test_the_rest_is_told_what_to_write(text, remedy):
    with pytest.raises(FormulaError) as error:
        worked(text)
    assert remedy in str(error.value)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"sqrt", "cbrt", "abs", "sign", "given"}))
def test_no_function_drops_a_dimension_without_a_word(name):
    with pytest.raises(FormulaError):
        prove(parse(f"{name}(L)"), KNOWN)


def test_a_method_takes_its_arguments_in_order_or_by_name():
    name, method = "wavelength", methods()["wavelength"]
    typed = {key: f"{n + 7}[{unit}]" for n, (key, unit) in enumerate(method.arguments.items())}
    (_, first), *rest = typed.items()
    named = ", ".join(f"{key}={value}" for key, value in reversed(rest))
    assert worked(f"{name}({first}, {named})") == worked(f"{name}({', '.join(typed.values())})") > 0
    with pytest.raises(FormulaError, match=f"add {next(iter(typed))}"):
        worked(f"{name}({named})")
    with pytest.raises(FormulaError, match="twice"):
        worked(f"{name}({first}, {first}, {rest[0][0]}={first})")


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("T - 20[°C]", "K"),
        ("T + dT", "degC"),
        ("dT + T", "degC"),
        ("(T + T) / 2", "degC"),
        ("alpha * dT * L", "m"),
    ],
)
def test_temperatures_differ_by_a_difference(text, unit):
    assert prove(parse(text), KNOWN).dimension == parse_unit(unit).dimension


@pytest.mark.parametrize("text", ["dT - T", "T > dT", "alpha * T * L + L"])
def test_a_temperature_is_not_taken_for_a_difference(text):
    with pytest.raises(FormulaError):
        prove(parse(text), KNOWN)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("-40 °F", "degC", -40),
        ("212 °F", "degC", 100),
        ("25 ℃", "degC", 25),
        ("45 delta_degF", "K", 25),
        ("6e-6 /°F", "1/K", 10.8e-6),
        ("12 ppm/K", "1/K", 12e-6),
        ("3.5 ‰", "", 0.0035),
        ("2 bar", "kPa", 200),
        ("18 months", "year", 1.5),
        ("1 ha", "m2", 1e4),
        ("5 litre/s", "m3/s", 0.005),
        ("1 yd3", "m3", 0.764555),
    ],
)
def test_the_units_that_a_civil_engineer_meets(typed, unit, expected):
    amount = parse_amount(typed, parse_unit(unit))
    assert amount.si / parse_unit(unit).factor == approx(expected)
    assert amount.quantity().m_as(parse_unit(unit).text) == approx(expected)


def test_a_wrong_kind_of_degree_gets_no_wrong_hint():
    with pytest.raises(ValueError, match='a temperature difference is needed, in "K"'):
        parse_amount("45 °F", parse_unit("K"))


def regrouped(node):
    """A chain of "and" or of "or" means the same however it is bracketed."""
    node = with_children(node, regrouped)
    match node:
        case Binary("and" | "or" as word, first, Binary(inner, second, third)) if inner == word:
            return regrouped(Binary(word, Binary(word, first, second), third))
    return node


@pytest.mark.parametrize("identifier", usable_rule_sets())
def test_a_formula_copied_from_rules_show_is_the_same_formula(identifier):
    rule_set, shown = load_rule_set(identifier, Files(None)), run("rules", "show", identifier).out
    copied = {regrouped(parse(line)) for line in shown.splitlines() if line.strip().startswith("= ")}
    for rule in rule_set.rules.values():
        for node in filter(None, rule.formulas()):
            assert as_source(parse(as_source(node))) == as_source(node)
        for branch in getattr(rule.definition, "branches", ()):
            assert regrouped(branch.formula) in copied
