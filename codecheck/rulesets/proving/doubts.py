"""Prove the entries that can hold back a pass: omissions, guesses and comparisons."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.errors import quoted, suggestion
from ...formula.proving.proof import Vocabulary, prove
from ...formula.signatures import over_all, require
from ..ruleset import Comparison, Guess, Omission, Rule
from ..schema import ComparisonSpec, GuessSpec, InputSpec, OmissionSpec
from .entries import prove_condition, prove_replacements
from .parsing import At, formula_at, optional_formula


def prove_omission(spec: OmissionSpec, known: Vocabulary) -> Omission:
    """Prove the conditions of a requirement that is not covered."""
    applies = prove_condition(spec.applies, known, "applies")
    needed = prove_condition(spec.needed, known, "needed")
    return Omission(
        spec, optional_formula(spec.applies), optional_formula(spec.needed), over_all(applies, needed).axes
    )


def prove_guess(spec: GuessSpec, known: Vocabulary) -> Guess:
    """Prove that the other reading can stand in place of the default one."""
    prove_condition(spec.when, known)
    replacing = {name: formula_at(text, "with", name) for name, text in spec.replacing.items()}
    prove_replacements(replacing, known)
    return Guess(spec, optional_formula(spec.when), replacing)


def prove_comparison(spec: ComparisonSpec, rules: Mapping[str, Rule], known: Vocabulary) -> Comparison:
    """Prove that a given value and its formula or limit can be compared, row by row."""
    with At("given"):
        if spec.given not in rules:
            raise ValueError(f"{quoted(spec.given)} is not defined{suggestion(spec.given, rules)}")
        given = rules[spec.given]
        if given.signature.sort != "number":
            raise ValueError("only a number can be compared")
        key = spec.key or (given.spec.origins[0] if isinstance(given.spec, InputSpec) else None)
        if key is None:
            raise ValueError('this is not an input; add "key", the key of the model that gives it')
    with At("formula" if spec.formula else "limit"):
        reference = formula_at(spec.formula or spec.limit or "")
        found = require(prove(reference, known), given.signature, spec.given)
        if extra := found.axes - given.signature.axes:
            raise ValueError(f'{spec.given} does not vary over "{min(extra)}"; add that to its "axes"')
    prove_condition(spec.when, known)
    return Comparison(spec, key, optional_formula(spec.when), reference, given.signature.axes)
