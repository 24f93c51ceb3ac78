"""Load cases that are taken as alternatives, and may really be parts of one load."""

from __future__ import annotations

from collections.abc import Container, Iterator
from itertools import islice, product

from ...core import limits
from ...importers.forces.envelopes import envelopes_of
from .members import GivenCase, Member

_MINOR = 0.2
"""A component under this share of a case's greatest one is a side effect, and gives the case no direction."""


def possible_parts(member: Member, types: Container[str]) -> list[tuple[str, ...]]:
    """List the cases of one type that push the same way, as wind on a deck and on a pier do.

    Two groups are alternatives. A case with no group may belong to any of them.
    """
    alike: dict[tuple[object, ...], dict[str | None, list[str]]] = {}
    for case in member.cases:
        if case.type is not None and case.type in types:
            for push in _pushes(case):
                groups = alike.setdefault((case.type, case.acts_on, push), {})
                groups.setdefault(case.group, []).append(case.name)
    parts: list[tuple[str, ...]] = []
    for groups in alike.values():
        if None in groups:
            for ungrouped in _one_row_of_each(groups.pop(None)):
                parts += [ungrouped, *((*grouped, *ungrouped) for grouped in groups.values())]
    return list(dict.fromkeys(names for names in parts if len(names) > 1))


def _one_row_of_each(names: list[str]) -> Iterator[tuple[str, ...]]:
    """The rows of an envelope are alternatives, so only one of them can be a part."""
    envelopes, loads = envelopes_of(names), dict[tuple[str, bool], list[str]]()
    for name in names:
        loads.setdefault((envelopes.get(name, name), name in envelopes), []).append(name)
    return islice(product(*loads.values()), limits.COMBINATIONS + 1)


def _pushes(case: GivenCase) -> list[tuple[str, bool]]:
    """The main components of a case, each with its sense. The axial force counts where it acts alone."""
    pushes: list[tuple[str, bool]] = []
    for forces in case.forces:
        greatest = max(map(abs, forces.values()), default=0)
        if forces is not case.forces[-1] or not pushes:
            pushes += [(key, force > 0) for key, force in forces.items() if abs(force) > _MINOR * greatest]
    return pushes
