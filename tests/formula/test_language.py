import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.formula.evaluation import Scope, evaluate
from codecheck.formula.fields import Field
from codecheck.formula.proving.proof import Vocabulary, prove
from codecheck.formula.reading.parsing import parse
from codecheck.formula.signatures import Signature
from codecheck.formula.syntax import FormulaError
from codecheck.formula.typesetting import as_html

UNITS = {"F": "kN", "V": "m/s", "L": "m", "theta": "deg", "n": "", "kind": "text"}
KNOWN = Vocabulary({name: Signature.of(unit) for name, unit in UNITS.items()})


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("F * L", "kN*m"),
        ("sqrt(L ** 4)", "m2"),
        ("(L ** 3) ** (1 / 3)", "m"),
        ("max(F, 0)", "kN"),
        ("theta / 45[deg] + sin(theta)", ""),
        ("atan2(L, L)", "deg"),
        ("V / 9.81[m/s^2] if n > 1 else 0", "s"),
    ],
)
def test_dimensions_are_proved(formula, unit):
    assert prove(parse(formula), KNOWN).dimension == Signature.of(unit).dimension


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("F + V", "cannot add a force and a speed"),
        ("F < 1", "cannot compare a force and a plain number"),
        ("1 + theta", "an angle"),
        ("exp(L)", "needs a plain number"),
        ("L ** n", "must be a written number"),
        ("kind * 2", "a number is needed"),
        ("theat", 'did you mean "theta"'),
        ("log(n)", '"ln" or "log10"'),
        ("sum(F, over=pier)", "nothing here varies"),
        ("9 ** 999", "at most"),
        ("2 m", r"2\[m\]"),
        ("n # + 1", "no meaning"),
        ("-" * 200 + "n", "nested"),
        ("n + " * 600 + "n", "characters"),
    ],
)
def test_a_faulty_formula_is_refused(formula, message):
    with pytest.raises(FormulaError, match=message):
        prove(parse(formula), KNOWN)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "open('f')",
        "n.__class__",
        "(lambda: 1)()",
        "[n for n in L]",
        "n[0]",
        "f'{n}'",
        "(n := 1)",
        "1j",
    ],
)
def test_python_beyond_the_whitelist_is_refused(text):
    with pytest.raises(FormulaError):
        prove(parse(text), KNOWN)


PIECES = [
    *UNITS,
    *"+-*/(),<0129.[]\"' =",
    "**",
    "==",
    " if ",
    " else ",
    " and ",
    "not ",
    " in ",
    "max(",
    "sqrt(",
    "given(",
    "[m]",
    "e9",
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=20))
def test_any_text_gives_a_value_or_a_formula_error(text):
    with contextlib.suppress(FormulaError):
        node = parse(text)
        sort = prove(node, KNOWN).sort
        result = evaluate(node, Scope(lambda name: Field(np.asarray("a" if name == "kind" else 2.0))))
        assert (
            result.fault is not None
            or result.data.dtype.kind == {"number": "f", "truth": "b", "text": "U"}[sort]
        )
        assert as_html(node)
