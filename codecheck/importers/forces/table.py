"""A table of section forces: the list's own columns, or an analysis program's whole table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from ...core.encodings import decode
from ...core.errors import InputError, quoted
from ...core.tree import Mapping
from ...tables.columns import Layout
from ...tables.grid import Grid, Row
from ...tables.headings import folded, split_heading
from ...tables.keys import Key
from ...tables.reading import Match, TableReader
from ...tables.rows import selected
from .analysis import (
    program_keys,
    refuse_stresses,
    require_known_sign,
    section_forces,
    set_axial_sign,
    with_axes,
)
from .conventions import add_doubts
from .midas_json import read_midas_json
from .source import ANALYSIS_KEYS, ForceSource


class ForceReader(TableReader[ForceSource]):
    """Each analysis program's table is a form, named after the program."""

    def chooses_rows(self) -> bool:
        """Tell whether the options pick some rows, which here `loads` does as well as `where`."""
        return super().chooses_rows() or bool(self.options.given.loads)

    def grids(self, data: bytes, name: str) -> list[Grid]:
        """Give the file's sheets as grids, and read a .json file as tables from the MIDAS API."""
        if name.lower().endswith(".json"):
            return _json_grids(data, name, self.options.given.sheet, self.options.given.encoding)
        return super().grids(data, name)

    def forms(self) -> dict[str, Sequence[Key]]:
        """Give the programs' forms that suit the options, and the plain form.

        The plain form is left out where `loads` is given and some program's form suits.
        """
        given = self.options.given
        forms: dict[str, Sequence[Key]] = {
            program: keys
            for program, keys in program_keys(self.keys).items()
            if {*given.columns, *given.units} <= {key.name for key in keys}
        }
        return forms if forms and given.loads else forms | super().forms()

    def accept(self, match: Match) -> None:
        """Refuse stresses and reactions, and a plain table with a program's options or a doubtful sign."""
        refuse_stresses(match.layout)
        _refuse_reactions(match.layout)
        if match.form:
            return
        for key in ANALYSIS_KEYS:
            if key in self.options.tree:
                message = f"{quoted(key)} is for a table of forces from MIDAS Civil or CSiBridge; remove it"
                raise self.options.problem((key,), message)
        if match.layout.column("axial"):
            require_known_sign(match.layout, self.options)

    def records(self, form: str, layout: Layout, rows: list[Row]) -> list[Mapping]:
        """Make the records of a program's table or a plain one, with compression positive.

        What is not settled about their signs and axes is added to the doubts.
        """
        options, remarks = self.options, self.remarks
        if form:
            chosen = selected(layout, rows, options, remarks)
            made = section_forces(form, layout, chosen, self.keys, options, remarks, self.doubts)
        else:
            made = super().records(form, layout, rows)
            set_axial_sign(made, options.given.axial == "tension_positive", remarks)
        add_doubts(made, layout, options, bool(form), self.doubts)
        return made

    def keyed(self, layout: Layout) -> Layout:
        """Give the layout with its y and z columns exchanged, if `swap_axes` says so."""
        if not self.options.given.swap_axes:
            return layout
        return replace(
            layout, columns=tuple(with_axes(layout, list(layout.columns), self.options, self.remarks))
        )


@lru_cache(maxsize=4)  # every pier may name the same file
def _json_grids(data: bytes, name: str, sheet: str | None, encoding: str | None) -> list[Grid]:
    return read_midas_json(decode(data, name, encoding), name, sheet)


def _refuse_reactions(layout: Layout) -> None:
    for row in layout.grid.rows[:5]:
        labels = {folded(split_heading(cell)[0]) for cell in row.cells}
        if labels >= {"node", "fx"} or labels >= {"joint", "f1"}:
            message = "these are reactions, in global axes; export the column's beam or frame forces"
            raise InputError.at(row.location, message)
