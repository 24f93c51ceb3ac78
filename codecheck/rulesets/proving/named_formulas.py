"""Write out a rule file's named formulas wherever it calls them."""

from __future__ import annotations

from ...core.errors import quoted
from ...core.ordering import CircularReferenceError, in_order
from ...core.slots import slots_of
from ...core.tree import Mapping, Scalar, copied, location_of
from ...formula.reading.named import NamedFormula, calls_in, written_out
from ...formula.reading.parsing import parse
from ...formula.reading.source import as_source
from ...formula.syntax import FormulaError, is_name, names_in
from ..schema import FORMULA, FormulaSpec, RuleFile
from .parsing import At, formula_at


def with_formulas_written_out(tree: Mapping, spec: RuleFile) -> Mapping:
    """Copy a rule file's tree, with no call of a named formula left. Raises ValueError with its path."""
    named = _named(spec)
    result: Mapping = copied(tree)
    for slot in slots_of(result, RuleFile):
        if FORMULA in slot.parts and isinstance(slot.node, str):
            try:
                node = parse(slot.node)
            except FormulaError:  # it is a quantity, or its own reader will report it
                continue
            if named.keys() & calls_in(node):
                with At(*slot.path):
                    slot.put(Scalar.at(as_source(written_out(node, named)), location_of(slot.node)))
    return result


def _named(spec: RuleFile) -> dict[str, NamedFormula]:
    written = {}
    for name, entry in spec.formulas.items():
        with At("formulas", name):
            written[name] = _parsed(name, entry, spec)
    try:
        order = in_order(written, lambda name: [f for f in calls_in(written[name].formula) if f in written])
    except CircularReferenceError as error:
        with At("formulas", error.args[0][0]):
            raise ValueError(
                f"these call each other: {' -> '.join(error.args[0])}; break the circle"
            ) from None
    named: dict[str, NamedFormula] = {}
    for name in order:
        arguments = written[name].arguments
        with At("formulas", name, "formula"):
            for called in named.keys() & calls_in(written[name].formula):
                values_read = set(names_in(named[called].formula)) - set(named[called].arguments)
                if hidden := values_read.intersection(arguments):
                    raise ValueError(f"{called}() reads the value {min(hidden)}; rename that argument here")
            named[name] = NamedFormula(arguments, written_out(written[name].formula, named))
    return named


def _parsed(name: str, entry: FormulaSpec, spec: RuleFile) -> NamedFormula:
    if not is_name(name) or name == "label":
        raise ValueError("a formula cannot call this name; use letters, digits and _")
    formula = formula_at(entry.formula, "formula")
    with At("arguments"):
        for argument in entry.arguments:
            if argument not in names_in(formula) or entry.arguments.count(argument) > 1:
                raise ValueError(
                    f"the formula does not use {quoted(argument)}, or it is listed twice; remove it"
                )
    with At("formula"):
        for used in names_in(formula):
            if used not in (*entry.arguments, *spec.inputs, *spec.values):
                raise ValueError(f'{quoted(used)} is not defined; add it to "arguments"')
    return NamedFormula(tuple(entry.arguments), formula)
