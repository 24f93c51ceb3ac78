"""What is given is used: name each parameter, input and overlay value that nothing reads."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ...core.errors import nearest_name
from ...core.records import Record, fields_of
from ...core.text import Text
from ...formula.faults import State, fault_code, states
from ...formula.fields import Field, faulty, select
from ...formula.reading.parsing import parse
from ...formula.syntax import Column, Name, Node, names_in, walk
from ...model.parameters import formula_in
from ...model.paths import FieldPath
from ...model.root import NOT_INPUTS
from ...rulesets.combination_rules import keys_read
from ...rulesets.ruleset import Cases, Given, Parameter, RuleSet
from ..calculation import PARAMETERS, Calculation, Key
from ..run import Patch, Run
from .lost_changes import read_by, unread_changes
from .readings import Reading, substitution

_PARAMETER = Text("No rule reads the parameter {name}.", "매개변수 {name}은(는) 어느 규칙에도 쓰이지 않는다.")
_KEYS = Text("No rule reads these inputs: {keys}.", "다음 입력은 어느 규칙에도 쓰이지 않는다: {keys}.")
_ENTRY = Text(
    "Nothing uses {name}, which {file} adds.", "{file}에서 추가한 {name}은(는) 어디에도 쓰이지 않는다."
)
_OVERWRITTEN = Text(
    "{file} changes these rules of {base}: {names}.", "{file}에서 {base}의 다음 규칙을 바꾸었다: {names}."
)
_PERHAPS = Text("{notice} Is it meant for {other}?", "{notice} {other}의 값으로 쓰려던 것인지 확인할 것.")
_MEANT = Text("{name} is meant for {other}", "{name}이(가) {other}의 값")
_RENAME = Text("rename {name} or remove it", "{name}의 이름을 고치거나 삭제할 것")
_MOVE = Text("give it as {place}, or remove it", "{place} 항목으로 입력하거나 삭제할 것")
_CUT_OFF = Text(
    "the change to {name} is meant to count, although an overlay's formula no longer reads it",
    "덮어쓴 식에서 더 이상 쓰이지 않는 {name}의 변경을 반영하려던 것",
)
_READ_IT = Text(
    "use {name} in that formula, or remove the change", "그 식에 {name}을(를) 쓰거나 변경을 삭제할 것"
)
_EXTEND = Text(
    'give its file "extends: {base}" and list it in that one\'s place, or rename the value',
    '그 파일에 "extends: {base}"를 넣어 원래의 규칙집 대신 지정하거나 값의 이름을 바꿀 것',
)
_APART = Text(
    "{name} in {file} changes nothing in {base}, which that file does not extend.",
    "{file}은(는) {base}을(를) 확장하지 않으므로 그 {name}은(는) {base}에 반영되지 않는다.",
)
_DEPART = Text(
    'replace a rule\'s value under "departures", and remove the parameter',
    "규칙의 값은 departures에서 바꾸고 매개변수는 삭제할 것",
)


@dataclass(frozen=True)
class Unread:
    """Something that nothing reads, and the values that it may have been meant for."""

    key: Key
    notice: Text
    meant_for: tuple[Key, ...]


def unread_notices(calculation: Calculation) -> list[Text]:
    """Name all that is given and not read."""
    notices = [
        _PERHAPS.format(notice=each.notice, other=other)
        if each.meant_for and (other := _called(each, calculation)) != each.key[1]
        else each.notice
        for each in _unread_names(calculation)
    ]
    for rule_set in calculation.rule_sets.values():
        by_files: dict[tuple[str, str], list[str]] = {}
        for entry, files in rule_set.ancestry.overwritten.items():
            by_files.setdefault(files, []).append(entry.name)
        notices += [
            _OVERWRITTEN.format(base=base, file=file, names=", ".join(names))
            for (base, file), names in by_files.items()
        ]
    keys = _unread_keys(calculation) if calculation.rule_sets else []
    return notices + ([_KEYS.format(keys=", ".join(keys))] if keys else [])


def misplaced_readings(run: Run) -> Iterator[Reading]:
    """Yield a reading for each input that is given as a parameter and read from a list, or the reverse."""
    calculation = run.calculation
    if not calculation.parameters and not calculation.model.declared.lists:
        return
    parameters = {key[1] for each in _unread_names(calculation) if (key := each.key)[0] == PARAMETERS}
    keys = {path.rpartition(".")[2]: path for path in _unread_keys(calculation)}
    for key, rule in calculation.rules.items():
        for origin in rule.definition.origins if isinstance(rule.definition, Given) else ():
            if isinstance(origin, FieldPath) and (names := parameters & {key[1], origin.steps[-1].key}):
                if rule.signature.accepts(calculation.parameters[name := min(names)]):
                    patch = Patch(key, _filled_from((PARAMETERS, name)), ((PARAMETERS, name),), str(origin))
                    yield _misplaced(f"parameters.{name}", str(origin), patch)
            elif isinstance(origin, Parameter) and origin.name in keys.keys() - calculation.parameters.keys():
                # One value cannot take a column's many, so the checks that rest on it are left open.
                unknown = faulty(fault_code(State.MISSING, Text(f"parameters.{origin.name}")))
                patch = Patch(key, _filled_with(unknown))
                yield _misplaced(keys[origin.name], f"parameters.{origin.name}", patch)


def cut_off_readings(run: Run) -> Iterator[Reading]:
    """Yield a reading for each changed value that an overlay's formula no longer reads."""
    for (rule_set, name), checks in unread_changes(run.calculation):
        # Where it would enter the new formula is not known, so the checks that it reached are left open.
        unknown = _filled_with(faulty(fault_code(State.MISSING, Text(name))))
        patches = tuple(Patch(key, unknown) for key in read_by(run.calculation, rule_set, checks))
        yield Reading((name,), _CUT_OFF.format(name=name), _READ_IT.format(name=name), patches, is_safer=True)


def _misplaced(given: str, read: str, patch: Patch) -> Reading:
    return Reading((given,), _MEANT.format(name=given, other=read), _MOVE.format(place=read), (patch,))


def _filled_from(parameter: Key) -> Callable[[Field, Run], Field]:
    return lambda field, run: select(states(field.fault) == State.MISSING, run.field(parameter), field)


def _filled_with(unknown: Field) -> Callable[[Field, Run], Field]:
    return lambda field, run: select(states(field.fault) == State.KNOWN, unknown, field)


def misnamed_readings(run: Run) -> Iterator[Reading]:
    """Yield a reading for each unread name that is like one that matters, with it in that one's place."""
    for unread in _unread_names(run.calculation):
        if unread.meant_for:
            (owner, name), other = unread.key, _called(unread, run.calculation)
            if owner != unread.meant_for[0][0]:
                patches = [_taking(key, unread.key) for key in unread.meant_for]
            else:
                patches = substitution(run, unread.meant_for[0], Name(name), np.asarray(True))
            key = f"parameters.{name}" if owner == PARAMETERS else name
            remedy = _RENAME.format(name=name)
            if name == other:
                remedy = _DEPART if owner == PARAMETERS else _EXTEND.format(base=unread.meant_for[0][0])
                other = other if owner == PARAMETERS else f"{unread.meant_for[0][0]}.{other}"
            yield Reading((key,), _MEANT.format(name=key, other=other), remedy, tuple(patches))


def _called(unread: Unread, calculation: Calculation) -> str:
    """Give the name that was probably meant: that of the parameter, where the value is read from one."""
    definition = calculation.rules[unread.meant_for[0]].definition
    origins = definition.origins if isinstance(definition, Given) and unread.key[0] == PARAMETERS else ()
    return next((each.name for each in origins if isinstance(each, Parameter)), unread.meant_for[0][1])


def _taking(key: Key, parameter: Key) -> Patch:
    return Patch(key, lambda _, run: run.field(parameter), (parameter,))


def _unread_names(calculation: Calculation) -> Iterator[Unread]:
    if not calculation.parameters and not any(s.own_files for s in calculation.rule_sets.values()):
        return
    used = _used(calculation)
    for name, signature in calculation.parameters.items():
        if (PARAMETERS, name) not in used:
            alike = [
                key
                for key in _settable(name, calculation)
                if calculation.rules[key].signature.accepts(signature)
            ]
            yield Unread((PARAMETERS, name), _PARAMETER.format(name=name), tuple(alike))
    for rule_set in calculation.rule_sets.values():
        yield from _unused_entries(rule_set, used)
        if rule_set.ancestry.is_users:
            yield from _without_extends(rule_set, used, calculation)


def _without_extends(rule_set: RuleSet, used: set[Key], calculation: Calculation) -> Iterator[Unread]:
    """An unused constant, named as a value of another rule set, was perhaps meant to replace that one."""
    for name, rule in rule_set.rules.items():
        if (rule_set.id, name) not in used and isinstance(rule.definition, Cases) and not rule.signature.axes:
            others = tuple(
                key
                for key, other in calculation.rules.items()
                if key[1] == name and key in used and other.signature.accepts(rule.signature)
                if key not in calculation.departures
                and (rule_set.id, name) not in calculation.downstream([key], {})
            )
            if others and not rule_set.ancestry.has_built_in_rules:
                notice = _APART.format(name=name, file=rule_set.own_files[0], base=others[0][0])
                yield Unread((rule_set.id, name), notice, others)


def _settable(name: str, calculation: Calculation) -> Iterator[Key]:
    """The values of the same name, and the inputs that took a default for want of a parameter like it."""
    for key, rule in calculation.rules.items():
        if not isinstance(rule.definition, Given):
            if key[1] == name and key not in calculation.departures:
                yield key
        else:
            wanted = [origin.name for origin in rule.definition.origins if isinstance(origin, Parameter)]
            if (
                wanted
                and calculation.parameters.keys().isdisjoint(wanted)
                and nearest_name(name, [*wanted, key[1]])
            ):
                yield key


def _unused_entries(rule_set: RuleSet, used: set[Key]) -> Iterator[Unread]:
    """A value of a file that extends another is there to change something. Any other may be a result."""
    formulas = [node for node in _formulas(rule_set, with_rules=True) if node is not None]
    tables = {part.table for node in formulas for part in walk(node) if isinstance(part, Column)}
    if scheme := rule_set.spec.combinations:
        tables |= {scheme.factors, scheme.loads}
    for name, file in rule_set.ancestry.added("tables"):
        if name not in tables:
            yield Unread((rule_set.id, name), _ENTRY.format(name=name, file=file), ())
    added = dict(rule_set.ancestry.added("values"))
    for name, file in added.items():
        rule = rule_set.rules[name]
        if (rule_set.id, name) not in used and not getattr(rule.spec, "headline", False):
            alike = [
                other.name
                for other in rule_set.rules.values()
                if other.name != name and (rule_set.id, other.name) in used and other.name not in rule.uses
                if other.signature.accepts(rule.signature) and rule.signature.axes <= other.signature.axes
            ]
            meant_for = ((rule_set.id, nearest),) if (nearest := nearest_name(name, alike)) else ()
            yield Unread((rule_set.id, name), _ENTRY.format(name=name, file=file), meant_for)


def _formulas(rule_set: RuleSet, with_rules: bool) -> Iterator[Node | None]:
    if with_rules:
        yield from (node for rule in rule_set.rules.values() for node in rule.formulas())
    for check in rule_set.checks.values():
        yield from (*check.formulas(), *map(Name, check.spec.remedies))
    for omission in rule_set.omissions.values():
        yield from (omission.applies, omission.needed)
    for guess in rule_set.guesses.values():
        yield from (guess.when, *guess.replacing.values())
    for comparison in rule_set.comparisons.values():
        yield from (comparison.when, comparison.reference, Name(comparison.spec.given))
    texts = [notice.when for notice in rule_set.spec.notices.values()]
    for figure in rule_set.spec.figures.values():
        for layer in figure.layers:
            texts += [figure.when, *layer.x, *layer.y, layer.radius, layer.when, layer.text]
            texts += layer.sample.between if layer.sample else []
    yield from (parse(text) for text in texts if text is not None)


def _used(calculation: Calculation) -> set[Key]:
    model = calculation.model
    used = {key for keys in calculation.uses.values() for key in keys if key[0] != PARAMETERS}
    for rule_set in calculation.rule_sets.values():
        used.update(calculation.keys(rule_set.id, names_in(*_formulas(rule_set, with_rules=False))))
    in_studies = set(re.findall(r"\w+", repr(model.tree.get("studies") or "")))
    used |= {key for key in calculation.uses if key[1] in in_studies}
    # A parameter is not read by being handed to an input that nothing uses.
    for key, rule in calculation.rules.items():
        if key in used or not isinstance(rule.definition, Given):
            used.update(calculation.uses[key])
    return used | {(PARAMETERS, name) for name in names_in(*map(formula_in, model.formulas.values()))}


def _unread_keys(calculation: Calculation) -> list[str]:
    read = {path for _, path in calculation.bound}
    for rule_set in calculation.rule_sets.values():
        if scheme := rule_set.spec.combinations:
            read.update(keys_read(scheme, type(calculation.model.description)))
    entered = {path[:end] for path in read for end, letter in enumerate(path) if letter == "."}
    found = _unread_under(calculation.model.description, "", read, entered)
    return [key for key in dict.fromkeys(found) if key not in NOT_INPUTS]


def _unread_under(record: Record, prefix: str, read: set[str], entered: set[str]) -> Iterator[str]:
    """Where nothing under a key is read, that key alone is named."""
    for key, (attribute, _) in fields_of(type(record)).items():
        path, value = prefix + key, getattr(record, attribute)
        if attribute not in record.model_fields_set or attribute in record.AXES.values() or value is None:
            continue
        if path in entered:
            for inner in value if isinstance(value, list) else [value]:
                if isinstance(inner, Record):
                    yield from _unread_under(inner, f"{path}.", read, entered)
        elif path not in read:
            yield path
