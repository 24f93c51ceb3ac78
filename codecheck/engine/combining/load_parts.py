"""Load cases that are taken as alternatives, and may really be parts of one load."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Mapping
from itertools import islice, product
from typing import NamedTuple

from ...core import limits
from ...importers.forces.envelopes import envelopes_of
from ...rulesets.combination_rules import Load
from .members import GivenCase, Member

_MINOR = 0.2
"""A component under this share of a case's greatest one is a side effect, and gives the case no direction."""
_STRAY = 0.05
"""Shears under this share of a case's axial force are an analysis's noise, or too slight to set its side."""
_MIRRORED = 0.05
"""Opposite forces that differ by less than this share are one load, given in both senses."""


class Opposed(NamedTuple):
    """Cases that would add up if some of them were turned round."""

    names: tuple[str, ...]
    turned: tuple[str, ...]


def possible_parts(member: Member, types: Container[str]) -> list[tuple[str, ...]]:
    """List the cases of one type that push the same way, as wind on a deck and on a pier do.

    A case that is mainly an axial force, such as the wind's lift, may go with a push in any direction.
    Two groups are alternatives. A case with no group may belong to any of them.
    """
    cases = [case for case in member.cases if case.type is not None and case.type in types]
    alike: dict[tuple[object, ...], list[GivenCase]] = {}
    for case in cases:
        for push in _pushes(case):
            alike.setdefault((case.type, case.acts_on, push), []).append(case)
    sideways = [own for own in alike.values() if not _is_axial(own[0])]
    lifts: dict[tuple[object, ...], list[GivenCase]] = {}
    for case in filter(_is_mainly_axial, cases):
        lifts.setdefault((case.type, case.acts_on, sum(case.axial.values()) > 0), []).append(case)
    joined = [
        [*first, *(case for case in second if case not in first)]
        for first, second in product(sideways, lifts.values())
        if (first[0].type, first[0].acts_on) == (second[0].type, second[0].acts_on)
    ]
    parts: list[tuple[str, ...]] = []
    for together in (*alike.values(), *lifts.values(), *joined):
        groups: dict[str | None, list[str]] = {}
        for case in together:
            groups.setdefault(case.group, []).append(case.name)
        if None in groups:
            for ungrouped in _one_row_of_each(groups.pop(None)):
                parts += [ungrouped, *((*grouped, *ungrouped) for grouped in groups.values())]
    return list(dict.fromkeys(names for names in parts if len(names) > 1))


def opposed_parts(member: Member, types: Container[str], loads: Mapping[str, Load]) -> list[Opposed]:
    """List the ungrouped cases of one type that act both ways along one line, but are given in both senses.

    Their signs may only be those of two programs' axes. Cases that mirror each other are the two senses
    of one load, and so are the rows of an envelope.
    """
    lines: dict[tuple[object, ...], dict[str, float]] = {}
    for case in member.cases:
        if case.type is None or case.type not in types or case.group or _is_axial(case):
            continue
        if loads[case.type].reversible if case.reversible is None else case.reversible:
            forces = {key: force for kind in case.forces for key, force in kind.items()}
            for key, _ in _pushes(case):
                lines.setdefault((case.type, case.acts_on, key), {})[case.name] = forces[key]
    found = []
    for forces in lines.values():
        forward = sum(force for force in forces.values() if force > 0)
        backward = -sum(force for force in forces.values() if force < 0)
        if forward and backward and not math.isclose(forward, backward, rel_tol=_MIRRORED):
            for names in _one_row_of_each(list(forces)):
                turned = tuple(name for name in names if (forces[name] > 0) != (forces[names[0]] > 0))
                found += [Opposed(names, turned)] if turned else []
    return list(dict.fromkeys(found))


def _one_row_of_each(names: list[str]) -> Iterator[tuple[str, ...]]:
    """The rows of an envelope are alternatives, so only one of them can be a part."""
    envelopes, loads = envelopes_of(names), dict[tuple[str, bool], list[str]]()
    for name in names:
        loads.setdefault((envelopes.get(name, name), name in envelopes), []).append(name)
    return islice(product(*loads.values()), limits.COMBINATIONS + 1)


def _is_axial(case: GivenCase) -> bool:
    return not any(force for forces in case.forces for force in forces.values())


def _is_mainly_axial(case: GivenCase) -> bool:
    """The first group of forces is the shears. A lift that acts off centre has a moment, and no shear."""
    shears = case.forces[0].values() if case.forces else ()
    return max(map(abs, shears), default=0) < _STRAY * abs(sum(case.axial.values()))


def _pushes(case: GivenCase) -> list[tuple[str, bool]]:
    """The main components of a case, each with its sense. The axial force counts where it acts alone."""
    pushes: list[tuple[str, bool]] = []
    for forces in (case.axial,) if _is_axial(case) else case.forces:
        greatest = max(map(abs, forces.values()), default=0)
        pushes += [(key, force > 0) for key, force in forces.items() if abs(force) > _MINOR * greatest]
    return pushes
