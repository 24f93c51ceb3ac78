"""The user's ship register, which gives the tonnages that AIS and port calls lack."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...core.errors import InputError, Location, quoted
from .headings import SHIP
from .options import Options
from .results import Source
from .ships import IDENTIFIERS, Ship, read_list


@dataclass(frozen=True)
class Register:
    source: Source | None = None
    entries: Mapping[tuple[str, str], list[tuple[Ship, Location]]] = field(default_factory=dict)

    def find(self, ship: Ship) -> Ship:
        """Find the entry under a vessel's surest identifier, or else give an empty one.

        A namesake is no match. Raises InputError where two entries for the vessel have different sizes.
        """
        for pair in ship.identity:
            surer = {p for p in ship.identity if IDENTIFIERS.index(p[0]) < IDENTIFIERS.index(pair[0])}
            differing = {key for key, _ in surer if pair[0] == "name" or key == "IMO"}
            entries = [e for e in self.entries.get(pair, ()) if not differing & dict(e[0].identity).keys()]
            for entry, place in entries[1:]:
                if replace(entry, identity=()) != replace(entries[0][0], identity=()):
                    message = (
                        f"{pair[0]} {quoted(pair[1])} has other sizes on line {entries[0][1].line}; keep one"
                    )
                    raise InputError.at(place, message)
            if entries:
                return entries[0][0]
        return Ship()


def read_register(options: Options) -> Register:
    """Read the user's ship register, indexed by every identifier. With no file, it is empty."""
    if options.register is None:
        return Register()
    try:
        listed = read_list(Path(options.register), SHIP, Options(decimal=options.decimal))
    except InputError as error:
        remedy = "name the sheet to read", "save the register's sheet as a file of its own"
        raise InputError(replace(p, message=p.message.replace(*remedy)) for p in error.problems) from None
    for needed in (IDENTIFIERS, ("DWT", "GT")):
        if not any(key in listed.columns for key in needed):
            message = f"a register needs a column headed {' or '.join(needed)}; add or rename one"
            raise InputError.at(listed.heading.location, message)
    if not listed.rows:
        raise InputError.at(listed.heading.location, "there are no ships under this heading; add them")
    entries: dict[tuple[str, str], list[tuple[Ship, Location]]] = {}
    for row, ship in zip(listed.rows, listed.ships(listed.rows), strict=True):
        for pair in ship.identity:
            entries.setdefault(pair, []).append((replace(ship, is_tug=listed.is_tug(row)), row.location))
    return Register(listed.source, entries)
