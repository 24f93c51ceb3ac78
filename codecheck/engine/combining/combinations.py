"""Rows that a rule set generates from the model: load combinations.

This only lists which cases act together, with which sign and bound. The factors are the rule set's.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import NamedTuple

from ...core import limits
from ...core.errors import InputError, quoted, suggestion
from ...core.records import Record
from ...core.tree import Path
from ...formula.tables import Table
from ...importers.forces.envelopes import envelopes_of
from ...model.loading import Model
from ...rulesets.combination_rows import Case, Classes, Combination, Term, classes_on
from ...rulesets.combination_rules import CombinationRules, Load, Scheme, axes_of, number_in, read_scheme
from .load_parts import Opposed, opposed_parts, possible_parts
from .members import GivenCase, Member, members_of


@dataclass(frozen=True)
class _Source:
    """A load case of the model, or one that the rule set computes."""

    name: str
    load: Load
    group: str | None
    reversible: bool
    direction: str | None
    acts_on: str
    has_axial: bool = False
    path: Path | None = None
    """Where the model gives it. A computed case has none."""

    @property
    def set(self) -> tuple[str, ...]:
        """A load on one part of a member adds to that on another, and is no alternative to it."""
        return (self.load.set, self.acts_on) if self.load.acts in ("steady", "variable") else (self.load.set,)


@dataclass(frozen=True)
class _Choice:
    """One of the ways in which a load may act."""

    cases: tuple[_Source, ...] = ()
    sign: int = 1
    bound: str = "max"
    lead: str | None = None
    signs: tuple[int, ...] = (1, 1, 1)
    turned: tuple[str, ...] = ()
    """The cases that take the other sign."""

    def sign_of(self, case: _Source) -> int:
        if not case.reversible:
            return 1
        return -self.sign if case.name in self.turned else self.sign


class _Parts(NamedTuple):
    """The cases of a member that are taken as parts of one load."""

    alike: Sequence[tuple[str, ...]] = ()
    opposed: Sequence[Opposed] = ()


def combine(
    rules: CombinationRules, tables: Mapping[str, Table], model: Model, parts_add_up: bool = False
) -> Record:
    """Generate the combinations of every member. Raises InputError."""
    try:
        scheme = read_scheme(rules, tables)
    except ValueError as error:
        raise InputError.at(None, str(error), "combinations") from None
    classes = classes_on(*axes_of(rules, type(model.description)))
    combined, terms = [], 0
    for member in members_of(rules, model.description):
        sources = _sources(member, rules, scheme, model)
        parts = _Parts()
        if parts_add_up:
            parts = _Parts(
                possible_parts(member, rules.may_add), opposed_parts(member, rules.may_add, scheme.loads)
            )
        most = min(limits.COMBINATIONS, (limits.COMBINATION_TERMS - terms) // max(len(sources), 1))
        found = list(islice(_combinations(sources, parts, scheme, most, classes), most + 1))
        rows = [row for row in found if row is not None]
        if len(found) > most or len(rows) < len(found):
            message = f'these make over {most:,} combinations; join cases with "group", or split the model'
            raise model.problem(member.path, message)
        terms += len(rows) * len(sources)
        for source, name in _shut_out(sources, scheme, rows):
            message = (
                f"{quoted(source.name)} never acts in {name}, because groups conflict; regroup the cases"
            )
            raise model.problem(source.path or member.path, message)
        _refuse_added_envelopes(sources, rows, model)
        given = {row.name for key in rules.beside for row in member.get(key) or ()}
        if shared := given & {row.name for row in rows}:
            message = f"a generated combination is also named {quoted(min(shared))}; rename the design forces"
            raise model.problem(member.path, message)
        cases = [_case(source, classes) for source in sources]
        combined.append(classes.member.model_construct(name=member.name, load_cases=cases, rows=rows))
    if classes.root is classes.member:
        root: Record = combined[0]
    else:
        root = classes.root.model_construct(**dict.fromkeys(classes.root.model_fields, combined))
    return root


def _sources(member: Member, rules: CombinationRules, scheme: Scheme, model: Model) -> list[_Source]:
    """List a member's own load cases, and then those that the rule set computes for it."""
    sources = [_source(case, rules, scheme, model) for case in member.cases]
    if not sources:
        return []
    permanent = [source for source in sources if source.load.acts == "permanent"]
    if not permanent:
        raise model.problem(member.path, "none of these is a permanent load; add the self-weight")
    part = rules.main_part
    if part and member.get(part) and not any(source.acts_on == part for source in permanent):
        raise model.problem(member.path, f"no permanent load acts on the {part}; add its self-weight")
    for name, made in rules.computed.items():
        if all(member.get(key) is not None for key in made.when):
            load = scheme.loads[made.type]
            sources.append(
                _Source(name, load, None, load.reversible, made.direction, made.acts_on or part or "")
            )
    return sources


def _source(case: GivenCase, rules: CombinationRules, scheme: Scheme, model: Model) -> _Source:
    if case.type is None:
        raise model.problem(case.path, f'"type" is missing{suggestion("", scheme.loads) or "; add it"}')
    load, kind = scheme.loads.get(case.type), quoted(case.type)
    if load is None:
        message = f"{kind} is not a load of this code{suggestion(case.type, scheme.loads)}"
        raise model.problem((*case.path, "type"), message)
    if (load.acts == "directional") != (case.direction is not None):
        remedy = 'remove "direction"' if case.direction else 'add "direction": y, z, or x for vertical'
        raise model.problem(case.path, f"for a case of type {kind}, {remedy}")
    acts_whole = load.acts in ("permanent", "directional")
    if acts_whole and (case.group or case.reversible not in (None, load.reversible)):
        message = f'all cases of type {kind} act together; remove "group" and "reversible"'
        raise model.problem(case.path, message)
    if case.name in rules.computed:
        raise model.problem((*case.path, "name"), "the rule set computes a case of this name; rename it")
    reversible = load.reversible if case.reversible is None else case.reversible
    # Where the rule set does not say which force is axial, any may be.
    has_axial = rules.axial is None or any(case.axial.values())
    return _Source(
        case.name, load, case.group, reversible, case.direction, case.acts_on, has_axial, case.path
    )


def _refuse_added_envelopes(sources: Sequence[_Source], rows: Sequence[Combination], model: Model) -> None:
    """The rows of an envelope are one load. Their types, or a group, may still bring two of them together."""
    paths = {source.name: source.path for source in sources if source.path}
    envelopes = envelopes_of(paths)
    for row in rows if envelopes else ():
        acting: dict[str, str] = {}
        for name in (term.name for term in row.terms if term.name in envelopes):
            if (first := acting.setdefault(envelopes[name], name)) != name:
                message = (
                    f"{quoted(first)} and {quoted(name)} are rows of one envelope, which would be added "
                    f"together in {row.row}; keep one, or rename them if they are separate loads"
                )
                raise model.problem(paths[name], message)


def _case(source: _Source, classes: Classes) -> Case:
    case: Case = classes.case.model_construct(
        name=source.name,
        type=source.load.type,
        computed=source.path is None,
        acts_on=source.acts_on,
        envelope=source.load.acts == "directional",
        permanent=source.load.acts == "permanent",
    )
    return case


def _combinations(
    sources: Sequence[_Source], parts: _Parts, scheme: Scheme, most: int, classes: Classes
) -> Iterator[Combination | None]:
    """None stands for a row with too many choices to look through."""
    for row, cells in scheme.rows.items():
        sets: dict[tuple[str, ...], list[_Source]] = {}
        for source in sources:
            if source.load.column in cells:
                sets.setdefault(source.set, []).append(source)
        events = [cases for cases in sets.values() if cases[0].load.is_event]
        options = [_choices(cases, parts, cells) for cases in sets.values() if not cases[0].load.is_event]
        if scheme.needs_event(row):
            options.append([choice for cases in events for choice in _choices(cases, parts, cells)])
        tried = product(*options)
        kept = (chosen for chosen in islice(tried, 20 * most) if _keeps_groups(chosen, cells, sources))
        for number, chosen in enumerate(kept, 1):
            yield _combination(f"{row}-{number}", row, chosen, cells, classes)
        if next(tried, None) is not None:
            yield None


def _shut_out(
    sources: Sequence[_Source], scheme: Scheme, rows: Sequence[Combination]
) -> Iterator[tuple[_Source, str]]:
    """Cases that a row of the code asks for and none of its combinations has.

    A group with the only steady case always acts, and so bars every alternative to its other members.
    """
    used = {(row.row, term.name) for row in rows for term in row.terms}
    for name, cells in scheme.rows.items():
        asked = [source for source in sources if source.load.column in cells]
        if not scheme.needs_event(name) or any(source.load.is_event for source in asked):
            transient = (source for source in asked if source.load.acts != "permanent")
            yield from ((source, name) for source in transient if (name, source.name) not in used)


def _choices(cases: Sequence[_Source], parts: _Parts, cells: Mapping[str, str]) -> list[_Choice]:
    load, together = cases[0].load, _Choice(tuple(cases))
    if load.acts == "permanent":
        bounded = any(number_in(cells[case.load.column]) is None for case in cases)
        return [together, replace(together, bound="min")] if bounded else [together]
    if load.acts == "directional":
        axial = (1, -1) if any(case.has_axial for case in cases) else (1,)
        return [
            replace(together, lead=lead, signs=signs)
            for lead in dict.fromkeys(case.direction for case in cases)
            for signs in product(axial, (1, -1), (1, -1))
        ]
    bundles: dict[str | tuple[str, ...], list[_Source]] = {}
    group_of = {case.name: case.group for case in cases}
    for case in cases:
        joined = [names for names in parts.alike if case.name in names] or [(case.name,)]
        for bundle in dict.fromkeys(case.group or group_of[names[0]] or names for names in joined):
            bundles.setdefault(bundle, []).append(case)
    choices = [
        _Choice(tuple(members), sign)
        for members in bundles.values()
        for sign in ((1, -1) if any(case.reversible for case in members) else (1,))
    ]
    for names, turned in parts.opposed:
        if members := tuple(case for case in cases if case.name in names):
            choices += [_Choice(members, sign, turned=turned) for sign in (1, -1)]
    # A load that acts both ways is never at its worst when absent, unless it brings others with it.
    spans_zero = any(choice.sign < 0 for choice in choices) and not any(case.group for case in cases)
    return [*choices, _Choice()] if load.acts == "variable" and not spans_zero else choices


def _keeps_groups(chosen: Sequence[_Choice], cells: Mapping[str, str], sources: Sequence[_Source]) -> bool:
    """Whether anything acts, and each group acts whole, its reversible cases with one sign."""
    acting = {case.name: choice.sign for choice in chosen for case in choice.cases}
    groups: dict[str, list[_Source]] = {}
    for source in sources:
        if source.group and source.load.column in cells:
            groups.setdefault(source.group, []).append(source)
    return bool(acting) and all(
        len({case.name in acting for case in group}) == 1
        and len({acting.get(case.name) for case in group if case.reversible}) <= 1
        for group in groups.values()
    )


def _combination(
    name: str, row: str, chosen: Sequence[_Choice], cells: Mapping[str, str], classes: Classes
) -> Combination:
    terms = [_term(case, choice, cells, classes) for choice in chosen for case in choice.cases]
    x, y, z = chosen[-1].signs
    makeup = " ".join(_written(choice, cells) for choice in chosen if choice.cases).removeprefix("+ ")
    combination: Combination = classes.combination.model_construct(
        name=name, row=row, makeup=makeup, sign_x=x, sign_y=y, sign_z=z, terms=terms
    )
    return combination


def _term(case: _Source, choice: _Choice, cells: Mapping[str, str], classes: Classes) -> Term:
    cell, sign = cells[case.load.column], choice.sign_of(case)
    number = number_in(cell)
    term: Term = classes.term.model_construct(
        name=case.name,
        cell=cell,
        number=number,
        factor=None if number is None else sign * number,
        bound=choice.bound,
        sign=sign,
        leading=choice.lead == case.direction,
    )
    return term


def _written(choice: _Choice, cells: Mapping[str, str]) -> str:
    load = choice.cases[0].load
    if load.acts == "permanent":
        bounded = any(number_in(cells[case.load.column]) is None for case in choice.cases)
        return f"+ {load.set}({choice.bound})" if bounded else f"+ {load.set}"
    if load.acts == "directional":
        signs = "".join("+" if sign > 0 else "−" for sign in choice.signs)
        return f"+ {load.type} {choice.lead}({signs})"
    return " ".join(f"{'−' if choice.sign_of(case) < 0 else '+'} {case.name}" for case in choice.cases)
