"""What changed between two calculations, each a report or a model."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from ...core.records import Record
from ...core.tree import row_name
from ...engine.results import Results
from ...model.loading import Model
from ...rulesets.rulefiles import read_rule_file
from ...units.kinds import Attached
from ..manifest import sha256
from ..outcomes import Change, Checked, Outcomes, Value, changes, outcomes_of
from ..stored import StoredReport


@dataclass(frozen=True)
class Snapshot:
    inputs: dict[str, str]
    """As typed, by path."""
    rules: dict[str, dict[str, str]]
    """By rule set and path, with what each inherits."""
    outcomes: Outcomes


@dataclass(frozen=True)
class Edit:
    path: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class Comparison:
    verdicts: tuple[str, str]
    inputs: list[Edit]
    rules: list[Edit]
    checks: list[Change[Checked]]
    """Those whose status changed come first."""
    values: list[Change[Value]]
    """Those that both sides have come first."""

    @property
    def is_empty(self) -> bool:
        """Tell whether the two sides agree in every input, rule, check and value, and in verdict."""
        return not (self.inputs or self.rules or self.checks or self.values) and len(set(self.verdicts)) == 1

    def to_json(self) -> dict[str, Any]:
        """Give the comparison as `codecheck diff --json` prints it."""

        def sides(change: Change[Any]) -> dict[str, Any]:
            return {side: row and row.model_dump() for side, row in vars(change).items()}

        return {
            "format": 1,
            "verdict": dict(zip(("before", "after"), self.verdicts, strict=True)),
            "inputs": list(map(asdict, self.inputs)),
            "rules": list(map(asdict, self.rules)),
            "checks": list(map(sides, self.checks)),
            "values": list(map(sides, self.values)),
        }


def snapshot_of_report(report: StoredReport) -> Snapshot:
    """Take a report's inputs, rules and attached results, for comparing. Nothing is recomputed."""
    return _snapshot(report.model(), report.outcomes())


def snapshot_of_results(results: Results) -> Snapshot:
    """Take the inputs, rules and results of a fresh calculation, for comparing."""
    return _snapshot(results.run.calculation.model, outcomes_of(results))


def _snapshot(model: Model, outcomes: Outcomes) -> Snapshot:
    layers = [read_rule_file(reference, None, model.files) for reference in model.description.rules]
    inputs = dict(_leaves({key: value for key, value in model.tree.items() if key != "rules"}, ""))
    # A picture or a ground motion changes without its name doing so.
    inputs |= {f"SHA-256 {file.name}": sha256(file.data)[:16] for file in _attached(model.description)}
    rules = {layer.ancestry.lineage[0]: dict(_leaves(layer.tree, "")) for layer in layers}
    return Snapshot(inputs, rules, outcomes)


def _attached(node: object) -> Iterator[Attached]:
    if isinstance(node, Attached):
        yield node
    elif isinstance(node, Record | dict | list | tuple):
        fields = vars(node) if isinstance(node, Record) else node
        for inner in fields.values() if isinstance(fields, dict) else fields:
            yield from _attached(inner)


def _leaves(node: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _leaves(value, f"{path}.{key}" if path else str(key))
    elif isinstance(node, list) and all(isinstance(item, str) for item in node):
        yield path, f"[{', '.join(node)}]"
    elif isinstance(node, list):
        seen: Counter[str] = Counter()
        for number, row in enumerate(node, start=1):
            name = row_name(row) or str(number)
            seen[name] += 1
            yield from _leaves(row, f"{path}[{name}{f' #{seen[name]}' if seen[name] > 1 else ''}]")
    elif node is not None:
        yield path, str(node)


def compare(before: Snapshot, after: Snapshot) -> Comparison:
    """Find the inputs, rules, checks and values that differ between two calculations."""
    gone, come = (
        [name for name in a.rules if name not in b.rules] for a, b in ((before, after), (after, before))
    )
    # One rule set in place of another, such as a new edition, is compared with it name by name.
    heirs = {gone[0]: come[0]} if len(gone) == len(come) == 1 else {}
    old_rules = {heirs.get(name, name): leaves for name, leaves in before.rules.items()}
    rules = []
    for name in {**old_rules, **after.rules}:
        if name in old_rules and name in after.rules:
            rules += _edits(old_rules[name], after.rules[name], f"{name}: ")
        else:
            rules.append(
                Edit("rules", *(name if name in side else None for side in (old_rules, after.rules)))
            )

    def renamed(rows: list[Any]) -> list[Any]:
        return [
            r.model_copy(update={"rule_set": heirs[r.rule_set]}) if r.rule_set in heirs else r for r in rows
        ]

    old, new = before.outcomes, after.outcomes
    checks = sorted(
        changes(renamed(old.checks), new.checks),
        key=lambda change: bool(
            change.before and change.after and change.before.status == change.after.status
        ),
    )
    values = sorted(changes(renamed(old.values), new.values), key=lambda c: not (c.before and c.after))
    return Comparison((old.verdict, new.verdict), _edits(before.inputs, after.inputs), rules, checks, values)


def _edits(before: Mapping[str, str], after: Mapping[str, str], prefix: str = "") -> list[Edit]:
    edits = (Edit(prefix + path, before.get(path), after.get(path)) for path in {**before, **after})
    return [edit for edit in edits if edit.before != edit.after]
