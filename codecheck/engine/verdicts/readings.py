"""The other ways in which a model can be read. A guess never makes a pass."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from ...core.text import Text
from ...core.tree import Path, node_at
from ...formula.faults import Array, State, states
from ...formula.fields import TRUE, Field, select
from ...formula.syntax import Node, names_in
from ...model.paths import FieldPath
from ...rulesets.combination_rules import read_scheme
from ...rulesets.ruleset import Given, Parameter, RuleSet
from ...units.dimensions import PLAIN
from ..binding.arrays import mask_at
from ..calculation import Calculation, Key
from ..combining.load_parts import opposed_parts, possible_parts
from ..combining.members import members_of
from ..rows import any_row, holds
from ..run import Patch, Run
from .habits import AS_IN_A_SPREADSHEET, WRITE_THE_UNITS, as_in_a_spreadsheet
from .lost_changes import joined, overlays_side_by_side

STATE_THE_KEY = Text("say which is meant with {key}", "{key} 항목으로 어느 쪽인지 밝힐 것")
_ADDED_UP = Text("these load cases act together: {cases}", "다음 하중 경우가 동시에 작용: {cases}")
_GROUP_THEM = Text(
    'give them one "group" if they do, or each a group of its own if they are alternatives',
    "동시에 작용하면 같은 group을, 택일이면 서로 다른 group을 지정할 것",
)
_BOTH_APPLY = Text("the changes of {files} apply together", "{files}의 변경을 함께 적용")
_JOIN_THEM = Text(
    'list one file with "extends: [{files}]" in their place, or check each in a model of its own',
    '"extends: [{files}]"를 넣은 파일 하나를 대신 지정하거나 각각 별도의 모델로 검토할 것',
)
_GROUP_AND_TURN_THEM = Text(
    'give them one "group" and one sense if they do, or each a group of its own if they are alternatives',
    "동시에 작용하면 부호를 맞추고 같은 group을, 택일이면 서로 다른 group을 지정할 것",
)


@dataclass(frozen=True)
class Reading:
    """One other reading. It changes some values, or how the model's tables or load cases are taken."""

    keys: tuple[str, ...]
    """The keys of the model that settle it."""
    text: Text
    """Completes the sentence "it does not pass if"."""
    remedy: Text
    patches: tuple[Patch, ...] = ()
    table_options: Mapping[Path, Mapping[str, str]] = field(default_factory=dict)
    parts_add_up: bool = False
    rule_sets: tuple[RuleSet, ...] = ()
    """Rule sets whose formulas are read another way, in place of those with their ids."""
    is_safer: bool = False
    """Whether it is only ever tried as the safer side, so that its passing says nothing."""


def readings_of_the_model(calculation: Calculation) -> list[Reading]:
    """List the readings for which the model must be bound to its rule sets again."""
    model = calculation.model
    alike: dict[tuple[str, tuple[tuple[str, str], ...]], list[tuple[Path, Text]]] = {}
    for path, guess in model.table_guesses():
        alike.setdefault((guess.key, tuple(guess.options.items())), []).append((path, guess.reading))
    readings = []
    for (option, options), tables in alike.items():
        keys = tuple(dict.fromkeys(_without_rows(path, option) for path, _ in tables))
        remedy = STATE_THE_KEY.format(key=", ".join(keys))
        readings.append(Reading(keys, tables[0][1], remedy, (), {path: dict(options) for path, _ in tables}))

    return [
        *readings,
        *_added_parts(calculation),
        *_joined_overlays(calculation),
        *_spreadsheet_reading(calculation),
    ]


def _joined_overlays(calculation: Calculation) -> Iterator[Reading]:
    for overlays in overlays_side_by_side(calculation):
        if together := joined(overlays, calculation.model.files):
            files = ", ".join(each.own_files[0] for each in overlays)
            text, remedy = _BOTH_APPLY.format(files=files), _JOIN_THEM.format(files=files)
            yield Reading(("rules",), text, remedy, rule_sets=together, is_safer=True)


def _added_parts(calculation: Calculation) -> Iterator[Reading]:
    parts, keys, remedy = dict[str, None](), dict[str, None](), _GROUP_THEM
    for rule_set in calculation.rule_sets.values():
        if (rules := rule_set.spec.combinations) and rules.may_add:
            loads = read_scheme(rules, rule_set.tables).loads
            for member in members_of(rules, calculation.model.description):
                for names, turned in opposed_parts(member, rules.may_add, loads):
                    written = " ".join(f"{'−' if name in turned else '+'} {name}" for name in names)
                    parts[written.removeprefix("+ ")] = keys[f"{rules.cases}.group"] = None
                    remedy = _GROUP_AND_TURN_THEM
                for names in possible_parts(member, rules.may_add):
                    parts[" + ".join(names)] = keys[f"{rules.cases}.group"] = None
    if parts:
        text = _ADDED_UP.format(cases="; ".join(list(parts)[:4]) + ("; …" if len(parts) > 4 else ""))
        yield Reading(tuple(keys), text, remedy, parts_add_up=True, is_safer=True)


def _spreadsheet_reading(calculation: Calculation) -> Iterator[Reading]:
    own = (rule_set for rule_set in calculation.rule_sets.values() if rule_set.ancestry.is_users)
    reread = [as_in_a_spreadsheet(each, set(_typed_as_percentages(each, calculation))) for each in own]
    if places := [place for _, changed in reread for place in changed]:
        text = AS_IN_A_SPREADSHEET.format(places="; ".join(dict.fromkeys(places)))
        yield Reading((), text, WRITE_THE_UNITS, rule_sets=tuple(each for each, changed in reread if changed))


def _typed_as_percentages(rule_set: RuleSet, calculation: Calculation) -> Iterator[str]:
    for name, rule in rule_set.rules.items():
        if not isinstance(rule.definition, Given) or not rule_set.ancestry.is_users_entry(name):
            continue
        for origin in rule.definition.origins:
            paths: list[Path] = [("parameters", origin.name)] if isinstance(origin, Parameter) else []
            if isinstance(origin, FieldPath) and rule.signature.dimension == PLAIN:
                paths = [cell.path for cell in calculation.bound[rule_set.id, str(origin)].cells]
            if any(str(node_at(calculation.model.tree, path)).endswith("%") for path in paths):
                yield name


def _without_rows(path: Path, option: str) -> str:
    return ".".join(step for step in (*path, option) if isinstance(step, str))


def read_again(calculation: Calculation, readings: tuple[Reading, ...]) -> Run:
    """Bind the model again, under some of the readings of the model."""
    options: dict[Path, dict[str, str]] = {}
    for reading in readings:
        for path, added in reading.table_options.items():
            options.setdefault(path, {}).update(added)
    model = calculation.model.read_with(options) if options else calculation.model
    parts_add_up = any(reading.parts_add_up for reading in readings)
    rule_sets = calculation.rule_sets | {each.id: each for reading in readings for each in reading.rule_sets}
    return Run(Calculation(model, list(rule_sets.values()), parts_add_up))


def guessed_readings(run: Run) -> Iterator[Reading]:
    """Yield the open guesses of the rule sets. Those that share an id and a key are one question."""
    found: dict[tuple[str, str], tuple[Text, dict[Key, Patch]]] = {}
    for rule_set in run.calculation.rule_sets.values():
        for name, guess in rule_set.guesses.items():
            rows = holds(TRUE if guess.when is None else run.evaluate(rule_set.id, guess.when))
            for target, formula in guess.replacing.items():
                for patch in substitution(run, (rule_set.id, target), formula, rows, guess.replacing):
                    patches = found.setdefault((name, guess.spec.key), (guess.spec.reading, {}))[1]
                    patches.setdefault(patch.key, patch)
    for (_, key), (text, patches) in found.items():
        yield Reading((key,), text, STATE_THE_KEY.format(key=key), tuple(patches.values()))


def substitution(run: Run, key: Key, formula: Node, rows: Array, together: Iterable[str] = ()) -> list[Patch]:
    """Make the patches that put a formula in place of a value, in rows that no departure settles.

    `together` names the values that are replaced at the same time, as when two of them change places.
    """
    calculation, (rule_set, name) = run.calculation, key
    axes = calculation.rules[key].signature.axes
    rows = any_row(rows, [axis for label, axis in calculation.axes.items() if label not in axes])
    for departed in calculation.departures.get(key, ()):
        rows = rows & ~mask_at(departed.spec.at, calculation.axes)
    if not rows.any():
        return []
    same_inputs = [
        same for same in calculation.same_inputs(key) if axes <= calculation.rules[same].signature.axes
    ]
    uses = calculation.keys(rule_set, set(names_in(formula)) - {name})
    # A formula that depends on the value that it replaces is worked once, on the model as it is read.
    is_circular = not calculation.downstream(same_inputs, run.patch_uses).isdisjoint(uses)
    is_circular |= not set(calculation.keys(rule_set, together)).isdisjoint(uses)
    fixed = run.evaluate(rule_set, formula) if is_circular else None

    def change(before: Field, inner: Run) -> Field:
        after = inner.evaluate(rule_set, formula, {name: before}) if fixed is None else fixed
        exists = states(before.fault) != State.ABSENT
        return select(rows & exists & (states(after.fault) < State.INAPPLICABLE), after, before)

    return [Patch(same, change, () if is_circular else uses) for same in same_inputs]
