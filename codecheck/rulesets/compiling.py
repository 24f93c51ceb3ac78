"""A rule file to a proved rule set, with all its faults reported at once."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from .. import mechanics
from ..core.errors import InputError, Location, nearest_name, quoted, suggestion
from ..core.files import Files
from ..core.ordering import CircularReferenceError, in_order
from ..core.records import FieldError, validate
from ..formula.proving.angles import is_typed_number
from ..formula.proving.proof import Vocabulary
from ..formula.signatures import NUMBER, Signature, require
from ..formula.syntax import Name, names_in
from ..formula.tables import Table
from ..model.bridge.forces import USUAL_CASES
from ..model.declarations import Declarations, Declared
from ..model.declared_classes import root_class
from ..model.paths import FieldPath
from .combination_rows import classes_on
from .combination_rules import CombinationRules, axes_of, read_scheme
from .faults import Faults
from .overlays import CITED_SECTIONS, is_path
from .proving.declaring import declarations_of, options_of
from .proving.doubts import prove_comparison, prove_guess, prove_omission
from .proving.entries import prove_check, prove_condition, prove_figure, prove_rule
from .proving.named_formulas import with_formulas_written_out
from .proving.parsing import At, parse_rule, parse_table
from .proving.ranges import with_searches
from .rulefiles import Layered, read_rule_file
from .ruleset import Borrowed, Cases, Check, Given, Rule, RuleSet
from .schema import Cited, InputSpec, OmissionSpec, RuleFile, ValueSpec

T = TypeVar("T")
_USUAL_COMBINATIONS = CombinationRules.model_construct(cases=USUAL_CASES["cases"])


_BUILT_IN: dict[str, tuple[dict[str, bytes], RuleSet]] = {}
"""Each built-in rule set that has been proved, with the files that it was made from."""


def load_rule_set(reference: str, files: Files, location: Location | None = None) -> RuleSet:
    """Read and prove a rule set, given by a built-in id or by the path of a user's file."""
    if is_path(reference):
        return _compiled(reference, files, location)
    if reference in _BUILT_IN:
        # A report may bring its own copies of the files, so they are compared each time.
        sources, rule_set = _BUILT_IN[reference]
        if all(files.read_rule(name, location) == data for name, data in sources.items()):
            return rule_set
    fresh = replace(files, read_rules={})
    rule_set = _compiled(reference, fresh, location)
    files.read_rules.update(fresh.read_rules)
    if not rule_set.own_files:
        _BUILT_IN[reference] = (fresh.read_rules, rule_set)
    return rule_set


def _compiled(reference: str, files: Files, location: Location | None) -> RuleSet:
    layered = read_rule_file(reference, location, files)
    if layered.tree.get("abstract") == "true":
        raise InputError.at(location, f"{quoted(reference)} is a common part; use a rule set that extends it")
    faults = Faults(layered)
    try:
        spec = validate(RuleFile, layered.tree)
    except InputError as error:
        raise InputError(map(faults.blamed, error.problems)) from None
    _check_citations(spec, faults)
    with faults.at():
        declared = declarations_of(spec)
        _refuse_misnamed_additions(spec, layered)
        tree = layered.tree
        if spec.formulas:
            tree = with_formulas_written_out(tree, spec)
            spec = validate(RuleFile, tree)
        spec = with_searches(spec, tree, doubts_signs=not layered.ancestry.has_built_in_rules)
    faults.raise_any()
    tables = {}
    for name, table in spec.tables.items():
        with faults.at("tables", name):
            tables[name] = parse_table(name, table)
    if spec.combinations and not faults.problems:
        with faults.at("combinations"):
            read_scheme(spec.combinations, tables)
    parsed = _parse_rules(spec, declared, faults)
    faults.raise_any()

    signatures: dict[str, Signature] = {}
    known = Vocabulary(signatures, tables, mechanics.methods, _axes(parsed, spec), _ordered_axes(spec))
    rules = {}
    for name in _order(parsed, spec, faults):
        # A rule that uses a faulty one would only repeat its fault.
        if all(used in signatures for used in parsed[name].uses if used in parsed):
            with faults.at(_section(spec, name), name):
                rules[name] = prove_rule(parsed[name], known)
                signatures[name] = rules[name].signature
    faults.raise_any()

    def proved(section: str, prove: Callable[[str, Any], T]) -> dict[str, T]:
        entries = {}
        for name, entry in getattr(spec, section).items():
            with faults.at(section, name):
                entries[name] = prove(name, entry)
        return entries

    checks = proved(
        "checks", lambda name, each: _in_unit_of_its_values(prove_check(name, each, known), rules)
    )
    omissions = proved("not_covered", lambda _, each: prove_omission(each, known))
    guesses = proved("guesses", lambda _, each: prove_guess(each, known))
    comparisons = proved("comparisons", lambda _, each: prove_comparison(each, rules, known))
    proved("values", lambda name, each: _require_replaceable(rules[name], each.replaces, rules))
    proved("notices", lambda _, each: prove_condition(each.when, known))
    proved("figures", lambda _, each: prove_figure(each, known))
    faults.raise_any()
    return RuleSet(
        spec,
        layered.tree,
        layered.ancestry,
        known,
        tables,
        rules,
        checks,
        omissions,
        guesses,
        comparisons,
        declared,
        _typed_numbers(rules, tables),
    )


def _refuse_misnamed_additions(spec: RuleFile, layered: Layered) -> None:
    """An overlay's `factor`, which nothing uses, would leave the `factors` beneath it in force."""
    for section, use in (("tables", r"\."), ("formulas", r"\s*\(")):
        added = [name for name, _ in layered.ancestry.added(section)]
        for name in added:
            meant = nearest_name(name, getattr(spec, section).keys() - added)
            if meant and not re.search(
                rf"\b{re.escape(name)}{use}|'{re.escape(name)}'[,}}]", repr(layered.tree)
            ):
                raise FieldError(
                    (section, name), f"nothing uses this; rename it {quoted(meant)}, or remove it"
                )


def _require_replaceable(remedy: Rule, name: str | None, rules: dict[str, Rule]) -> None:
    if name is not None:
        with At("replaces"):
            if name not in rules:
                raise ValueError(f"{quoted(name)} is not defined{suggestion(name, rules)}")
            require(remedy.signature, rules[name].signature, name)


def _typed_numbers(rules: dict[str, Rule], tables: dict[str, Table]) -> frozenset[str]:
    names: set[str] = set()
    for name, rule in rules.items():
        if not NUMBER.accepts(rule.signature):
            continue
        if isinstance(rule.definition, Given):
            is_typed = not any(isinstance(origin, Borrowed) for origin in rule.definition.origins)
        else:
            is_typed = isinstance(rule.definition, Cases) and all(
                is_typed_number(branch.formula, names, tables) for branch in rule.definition.branches
            )
        if is_typed:
            names.add(name)
    return frozenset(names)


def _axes(parsed: dict[str, Rule], spec: RuleFile) -> frozenset[str]:
    givens = [rule.definition for rule in parsed.values() if isinstance(rule.definition, Given)]
    paths = [origin for given in givens for origin in given.origins if isinstance(origin, FieldPath)]
    return frozenset[str]().union(
        *(path.signature.axes for path in paths),
        *(rule.spec.axes for rule in parsed.values()),
        *(table.axes for table in spec.tables.values()),
    )


def _ordered_axes(spec: RuleFile) -> frozenset[str]:
    """A table's rows stand in the order that the rule set gave them."""
    tabled = {table.axes[0] for table in spec.tables.values() if len(table.axes) == 1}
    listed = {each.axis: each.ordered for each in spec.lists.values()}
    return frozenset(axis for axis in (*tabled, *listed) if listed.get(axis, True))


def _section(spec: RuleFile, name: str) -> str:
    return "values" if name in spec.values else "inputs"


def _check_citations(spec: RuleFile, faults: Faults) -> None:
    with faults.at():
        if spec.source is None:
            raise ValueError('"source" is missing; add the document and edition that these rules come from')
    for section in CITED_SECTIONS:
        entries: dict[str, Cited | OmissionSpec] = getattr(spec, section)
        for name, cited in entries.items():
            with faults.at(section, name, "source"):
                if cited.source is not None and cited.source not in spec.references:
                    hint = suggestion(cited.source, spec.references)
                    raise ValueError(f'{quoted(cited.source)} is not listed under "references"{hint}')


def _parse_rules(spec: RuleFile, declared: Declarations, faults: Faults) -> dict[str, Rule]:
    entries: dict[str, InputSpec | ValueSpec] = {**spec.inputs, **spec.values}
    parsed, root, columns = {}, root_class(declared), declared.by_path()
    # Without combinations of its own, a rule set may still name the rows of the usual ones.
    with faults.at("combinations"):
        combined = classes_on(*axes_of(spec.combinations or _USUAL_COMBINATIONS, root)).root
    faults.raise_any()
    for name, entry in entries.items():
        with faults.at(_section(spec, name), name):
            if name in spec.inputs and name in spec.values:
                raise ValueError("this is both an input and a value; rename one")
            parsed[name] = parse_rule(name, entry, entries, root, combined)
            if isinstance(entry, InputSpec):
                parsed[name] = _as_declared(parsed[name], entry, spec, columns)
    return parsed


def _as_declared(rule: Rule, entry: InputSpec, spec: RuleFile, columns: dict[str, Declared]) -> Rule:
    """Give an input its options, and the title of its column if it has none of its own."""
    assert isinstance(rule.definition, Given)
    with At("options"):
        definition = replace(rule.definition, options=options_of(entry.options, spec.tables))
    if entry.title is None and entry.origins[0] in columns:
        entry = entry.model_copy(update={"title": columns[entry.origins[0]].title})
    return replace(rule, spec=entry, definition=definition)


def _order(parsed: dict[str, Rule], spec: RuleFile, faults: Faults) -> list[str]:
    try:
        return in_order(parsed, lambda name: [used for used in parsed[name].uses if used in parsed])
    except CircularReferenceError as error:
        circle = error.args[0]
        with faults.at(_section(spec, circle[0]), circle[0]):
            raise ValueError(
                f"these depend on each other: {' -> '.join(circle)}; break the circle, or use solve"
            ) from None
    return []


def _in_unit_of_its_values(check: Check, rules: dict[str, Rule]) -> Check:
    if check.spec.unit is not None:
        return check
    named = [side.name for side in (check.demand, check.capacity) if isinstance(side, Name)]
    units = (rules[name].unit for name in (*named, *names_in(check.demand, check.capacity)))
    return replace(
        check, unit=next((u for u in units if u and u.dimension == check.unit.dimension), check.unit)
    )
