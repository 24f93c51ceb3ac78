"""Changes to the rules that miss each other: overlays listed side by side, and a factor left unread."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...core.errors import InputError
from ...core.files import Files
from ...core.ordering import in_order
from ...formula.syntax import names_in
from ...rulesets.compiling import load_rule_set
from ...rulesets.ruleset import RuleSet
from ..calculation import Calculation, Key

_JOINED = "(joined).yaml"


def overlays_side_by_side(calculation: Calculation) -> Iterator[list[RuleSet]]:
    """Yield each set of overlays that change one base, and that the model lists apart."""
    listed = calculation.rule_sets.values()
    by_base: dict[tuple[str, ...], list[RuleSet]] = {}
    for rule_set in listed:
        is_extended = any(rule_set.id in other.lineage for other in listed if other is not rule_set)
        if rule_set.ancestry.is_users and not is_extended:
            base = rule_set.ancestry.built_in_bases or rule_set.own_files[1:][-1:]
            by_base.setdefault(base, []).append(rule_set)
    yield from (overlays for base, overlays in by_base.items() if base and len(overlays) > 1)


def joined(overlays: list[RuleSet], files: Files) -> tuple[RuleSet, ...]:
    """Give each overlay with the changes of them all. There are none if they conflict, as alternatives do."""
    tree = {"format": 1, "title": "-", "extends": [each.own_files[0] for each in overlays]}
    with suppress(InputError):
        texts = ({_JOINED: json.dumps({**tree, "id": each.id}).encode()} for each in overlays)
        return tuple(load_rule_set(_JOINED, _apart(files, text)) for text in texts)
    return ()


def unread_changes(calculation: Calculation) -> Iterator[tuple[Key, list[str]]]:
    """Yield each changed value that an overlay has cut off, with the checks that it reached without that."""
    overlays = [each for each in calculation.rule_sets.values() if each.ancestry.is_users]
    for rule_set in overlays:
        ancestry = rule_set.ancestry
        changed = [name for owner, name in calculation.departures if owner == rule_set.id]
        changed += [entry.name for entry in ancestry.overwritten if entry.section == "values"]
        changed += [each.name for each in ancestry.amendments if each.section == "values"]
        for name in dict.fromkeys(changed):
            if name in rule_set.rules and not _reaches_a_check((rule_set.id, name), calculation):
                bases = _bases(rule_set, calculation.model.files)
                reached = {check for base in bases for check in _checks_reading(name, base)}
                if checks := [check for check in rule_set.checks if check in reached]:
                    yield (rule_set.id, name), checks


def read_by(calculation: Calculation, rule_set: str, checks: list[str]) -> tuple[Key, ...]:
    """List the values that some checks of a rule set name in their own formulas."""
    listed = calculation.rule_sets[rule_set].checks
    return calculation.keys(
        rule_set, names_in(*(node for name in checks for node in listed[name].formulas()))
    )


def _reaches_a_check(key: Key, calculation: Calculation) -> bool:
    reached = calculation.downstream([key], {})
    return any(
        not reached.isdisjoint(read_by(calculation, each.id, list(each.checks)))
        for each in calculation.rule_sets.values()
    )


def _bases(rule_set: RuleSet, files: Files) -> Iterator[RuleSet]:
    for reference in (*rule_set.own_files[1:], *rule_set.ancestry.built_in_bases):
        with suppress(InputError):  # a common part is no rule set by itself
            yield load_rule_set(reference, _apart(files, {}))


def _checks_reading(name: str, rule_set: RuleSet) -> Iterator[str]:
    def uses(used: str) -> tuple[str, ...]:
        return tuple(rule_set.rules[used].uses) if used in rule_set.rules else ()

    for check in rule_set.checks.values():
        if name in in_order(names_in(*check.formulas()), uses):
            yield check.id


def _apart(files: Files, further: dict[str, bytes]) -> Files:
    """What is read only to try a reading must not join the files that a report carries."""
    return replace(files, read_inputs={**files.read_inputs, **further}, read_rules=dict(files.read_rules))
