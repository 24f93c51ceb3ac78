"""A result table as the MIDAS API returns it: one named table with FORCE, DIST, HEAD and DATA."""

from __future__ import annotations

import json
from typing import Any

from ...core.errors import InputError, Location, quoted, suggestion
from ...tables.grid import Grid, Row, Stored, require_size


def read_midas_json(text: str, name: str, sheet: str | None) -> list[Grid]:
    """Read the table named `sheet`, or else every table, as grids of text. Raises InputError.

    Each table is a sheet, and its lines count from its heading.
    """
    require_size(name, cells=text.count(","))
    try:
        document = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise InputError.at(
            Location(name, getattr(error, "lineno", None)), "not valid JSON; export it again"
        ) from None
    named = document if isinstance(document, dict) and "HEAD" not in document else {"table": document}
    tables = {title: table for title, table in named.items() if isinstance(table, dict) and "HEAD" in table}
    if not tables:
        raise InputError.at(Location(name), 'expected a MIDAS result table, with "HEAD" and "DATA"')
    if sheet is not None and sheet not in tables:
        raise InputError.at(Location(name), f"there is no table {quoted(sheet)}{suggestion(sheet, tables)}")
    return [_grid(tables[title], f"{name}[{title}]", title) for title in ([sheet] if sheet else tables)]


def _grid(table: dict[str, Any], name: str, title: str) -> Grid:
    data = table.get("DATA")
    lines: list[Any] = [table["HEAD"], *data] if isinstance(data, list) else [None]
    for number, line in enumerate(lines, 1):
        if not isinstance(line, list) or len(line) != len(lines[0]) or any(type(c) is not str for c in line):
            raise InputError.at(
                Location(name, number), 'each row of "DATA" must have one value for each of "HEAD"'
            )
    require_size(name, lines=len(lines), columns=len(lines[0]))
    force, length = str(table.get("FORCE", "")).lower(), str(table.get("DIST", "")).lower()
    force = {"n": "N", "kn": "kN"}.get(force, force)
    units = {"axial": force, "shear": force, "torsion": f"{force}*{length}", "moment": f"{force}*{length}"}
    known = units if force and length else {}
    heading = [
        f"{c} ({known[kind]})" if (kind := c.lower().partition("-")[0]) in known else c for c in lines[0]
    ]
    rows = [
        Row(name, n, tuple(Stored(cell.strip()) for cell in line), n) for n, line in enumerate(lines[1:], 2)
    ]
    return Grid(name, (Row(name, 1, tuple(heading), 1), *rows), sheet=title)
