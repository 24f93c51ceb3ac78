"""The rows of one envelope, told by their names. They are alternatives, and are never added."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache

from ..vocabulary import force_names
from .conventions import FORCES

_SIDE = "(?i:max|min|최대|최소)"


@cache
def _row_name() -> re.Pattern[str]:
    programs = force_names()["programs"].values()
    force = "|".join(re.escape(heading) for each in programs for key in FORCES for heading in each[key])
    component = "|".join(
        re.escape(h) for key in FORCES for h in force_names()["programs"]["MIDAS Civil"][key]
    )
    return re.compile(
        rf"(.+?)(?: ?\((?:\w+:)?{_SIDE}\)(?: .+)?|[ _-]{_SIDE}(?: (?:{force}))?| (?:{component}))"
    )


def envelopes_of(names: Iterable[str]) -> dict[str, str]:
    """Give its envelope to each name like `Dead(max)`, `LL Min M3` or `LL(MV:max) Axial` that shares one."""
    rows: dict[str, list[str]] = {}
    for name in names:
        if match := _row_name().fullmatch(name):
            rows.setdefault(match[1], []).append(name)
    return {name: envelope for envelope, own in rows.items() if len(own) > 1 for name in own}
