"""A change to the code is loud: list departures, overlays and settings, and undo the first two."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Literal

from ...core.text import Text
from ...rulesets.compiling import load_rule_set
from ...rulesets.ruleset import RuleSet
from ..binding.accounts import names_comparison, names_requirement
from ..calculation import Calculation


@dataclass(frozen=True)
class Change:
    kind: Literal["departure", "overlay", "set"]
    rule_set: str | None
    name: str
    how: Literal["added", "changed", "removed"] = "changed"
    title: Text | None = None
    detail: str = ""
    """The new value of a departure or a setting, or the file of an overlay."""

    def to_json(self) -> dict[str, Any]:
        """Give the change as `check --json` prints it."""
        detail = {"file" if self.kind == "overlay" else "value": self.detail}
        return {"kind": self.kind, "rule_set": self.rule_set, "name": self.name, "how": self.how, **detail}


def changes_of(calculation: Calculation) -> list[Change]:
    """List every departure, every entry that an overlay touches in a built-in rule set, and every `--set`."""
    departures = sorted(
        (each for listed in calculation.departures.values() for each in listed), key=lambda d: d.number
    )
    changes = [
        Change(
            "departure",
            each.rule_set,
            each.spec.value,
            "changed",
            _title(calculation.rule_sets[each.rule_set], "values", each.spec.value),
            each.spec.use,
        )
        for each in {each.number: each for each in reversed(departures)}.values()
    ][::-1]
    changes += [
        Change(
            "overlay",
            rule_set.id,
            str(each.name),
            each.how,
            _title(rule_set, each.section, each.name),
            each.file,
        )
        for rule_set in calculation.rule_sets.values()
        for each in rule_set.ancestry.amendments
    ]
    return changes + [
        Change("set", None, path, detail=text) for path, text in calculation.model.settings.items()
    ]


def _title(rule_set: RuleSet, section: str, name: str) -> Text | None:
    if section == "values":
        return rule_set.rules[name].title if name in rule_set.rules else None
    entries = getattr(rule_set.spec, section, None)
    return getattr(entries.get(name), "title", None) if isinstance(entries, dict) else None


def without_changes(calculation: Calculation) -> Calculation | None:
    """Bind the model to the built-in rules alone, with no departure.

    There are none to bind where a common part was changed, since that is no rule set by itself.
    Raises InputError if the model needs an overlay.
    """
    model, rule_sets = calculation.model, {}
    for rule_set in calculation.rule_sets.values():
        ancestry = rule_set.ancestry
        if not ancestry.amendments:
            rule_sets[rule_set.id] = rule_set
        elif not ancestry.built_in_bases:
            return None
        else:
            rule_sets |= {base: load_rule_set(base, model.files) for base in ancestry.built_in_bases}
    kept = {
        "departures": [],
        "elsewhere": [
            each for each in model.description.elsewhere if names_requirement(each, rule_sets.values())
        ],
        "reasons": [each for each in model.description.reasons if names_comparison(each, rule_sets.values())],
    }
    return Calculation(
        replace(model, description=model.description.model_copy(update=kept)), list(rule_sets.values())
    )
