"""Text that a rule compares with fixed words. A misspelt word would take the "otherwise" case unseen."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...core.errors import InputError, Location, Problem, quoted, suggestion
from ...core.tree import Path
from ...formula.syntax import Binary, Label, Name, Node, Word, walk
from ...model.paths import FieldPath
from ...rulesets.ruleset import Given, Parameter, Rule, RuleSet

if TYPE_CHECKING:
    from ..calculation import Calculation


def require_known_words(calculation: Calculation) -> None:
    """Refuse a parameter or a declared input that is none of its options, or is nearly a word in a rule."""
    problems: list[Problem] = []
    for rule_set in calculation.rule_sets.values():
        for rule in rule_set.rules.values():
            if isinstance(rule.definition, Given) and rule.signature.sort == "text":
                for path, message in _faults(rule_set, rule, calculation):
                    problems += calculation.model.problem(path, message).problems
        if not rule_set.ancestry.has_built_in_rules:
            problems += _label_faults(rule_set, calculation)
    if problems:
        raise InputError(problems)


def _faults(rule_set: RuleSet, rule: Rule, calculation: Calculation) -> Iterator[tuple[Path, str]]:
    if rule_set.ancestry.has_built_in_rules and not _is_declared(rule, rule_set):
        return
    options, typed = sorted(rule.signature.choices), list(_typed(rule_set, rule, calculation))
    compared = _words_compared_with(Name(rule.name), rule_set) if typed and not options else {}
    for path, text in typed:
        if options and not set(text.split(", ")) <= set(options) and text not in options:
            yield path, f"{quoted(text)} is not allowed{suggestion(text, options)}"
        elif fault := _near_miss(text, compared, rule_set, is_a_name=path[-1] in ("name", "class")):
            yield path, f'{fault}; correct it, or list both under the input\'s "options"'


def _label_faults(rule_set: RuleSet, calculation: Calculation) -> Iterator[Problem]:
    for name, axis in calculation.axes.items():
        compared = _words_compared_with(Label(name), rule_set)
        for label in axis.labels if compared else ():
            if fault := _near_miss(label, compared, rule_set, is_a_name=True):
                remedy = "rename the row, or give the list a column for its kind"
                yield Problem(Location(calculation.model.name), f"the {name} {fault}; {remedy}")


def _near_miss(text: str, compared: dict[str, str], rule_set: RuleSet, is_a_name: bool) -> str | None:
    if text in compared:
        return None
    for word, operator in sorted(compared.items()):
        if operator == "in" and word in text and word not in text.split(", "):
            return f'{quoted(text)} is not {quoted(word)}, and "in" does not look inside a text'
        if _is_near(text, word, is_a_name):
            return f"{quoted(text)} is not the {quoted(word)} that {rule_set.id} looks for"
    return None


def _is_declared(rule: Rule, rule_set: RuleSet) -> bool:
    assert isinstance(rule.definition, Given)
    declared = rule_set.declared.by_path()
    return any(isinstance(each, Parameter) or str(each) in declared for each in rule.definition.origins)


def _typed(rule_set: RuleSet, rule: Rule, calculation: Calculation) -> Iterator[tuple[Path, str]]:
    assert isinstance(rule.definition, Given)
    parameters = calculation.model.description.parameters
    for origin in rule.definition.origins:
        if isinstance(origin, Parameter) and origin.name in parameters:
            yield ("parameters", origin.name), str(parameters[origin.name])
        elif isinstance(origin, FieldPath):
            cells = calculation.bound[rule_set.id, str(origin)].cells
            yield from ((cell.path, cell.value) for cell in cells if cell.value is not None)


def _words_compared_with(text: Node, rule_set: RuleSet) -> dict[str, str]:
    """Give each fixed word that the formulas compare with some text, and the operator that does so."""
    formulas = [node for each in rule_set.rules.values() for node in each.formulas()]
    formulas += [node for check in rule_set.checks.values() for node in check.formulas()]
    formulas += [node for each in rule_set.omissions.values() for node in (each.applies, each.needed)]
    parts = (part for node in formulas if node for part in walk(node) if isinstance(part, Binary))
    return {
        side.text: part.operator
        for part in parts
        if text in (part.left, part.right)
        for side in (part.left, part.right)
        if isinstance(side, Word)
    }


def _is_near(text: str, word: str, is_a_name: bool) -> bool:
    """XC1 is not a slip for XC2, nor "undrained" for "drained", nor one row's name for another's."""
    first, second = sorted((re.sub(r"[\W_]", "", each.casefold()) for each in (text, word)), key=len)
    if first == second or _without_zeros(text) == _without_zeros(word):
        return True
    if is_a_name:
        return False
    if re.findall(r"\d+", first) != re.findall(r"\d+", second) or second[2:].endswith(first):
        return False
    if len(first) > 2 and sorted(first) == sorted(second):  # two letters have changed places
        return True
    return len(first) > 3 and difflib.SequenceMatcher(None, first, second).ratio() >= 0.8


def _without_zeros(text: str) -> str:
    """A spreadsheet may write the class 3 as 3.0 or 03."""
    return re.sub(r"^0+(?=\d)|(?<=\d)[.,]0+$", "", text.strip())
