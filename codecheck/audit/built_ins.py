"""Rule sets that go by a built-in one's id and are not that rule set."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from ..core.files import Files
from ..core.library import built_in_rule_files, is_built_in
from ..rulesets.rulefiles import read_with_parts
from ..rulesets.ruleset import RuleSet


def changed_rule_files(stored: Mapping[str, bytes]) -> list[str]:
    """List the ids of stored built-in files that no release of this program had in that form."""
    return sorted(name for name, data in stored.items() if not is_built_in(name, data))


def own_rule_files(rule_sets: Iterable[RuleSet]) -> list[str]:
    """List the user's own files that these rule sets are made from, sorted and once each."""
    return sorted({name for rule_set in rule_sets for name in rule_set.own_files})


def borrowed_ids(rule_sets: Iterable[RuleSet], files: Files) -> Iterator[tuple[str, str]]:
    """Yield each built-in id that a project's own, different, file takes, with that file's name."""
    ours = {name.casefold(): name for name in built_in_rule_files()}
    for name in own_rule_files(rule_sets):
        tree, data = read_with_parts(name, None, files)
        taken = ours.get(str(tree.get("id")).strip().casefold())
        if taken and changed_rule_files({taken: data}):
            yield taken, name
