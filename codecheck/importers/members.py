"""A table of piers or spans."""

from __future__ import annotations

import re

from ..core.errors import InputError, quoted
from ..tables.headings import folded, split_heading
from ..tables.reading import Match, TableReader
from ..tables.source import TableSource

_FACTOR = re.compile(r"protectionfactor|(?:보호|방호)계수")


class MemberReader(TableReader[TableSource]):
    """Keeps a column of protection factors from being taken for `protection`, which is its opposite."""

    def accept(self, match: Match) -> None:
        """Refuse a column of protection factors that is neither read nor ignored."""
        heading = match.layout.heading
        for index, cell in enumerate(heading.cells):
            is_unread = not (match.matcher.match(cell) or match.matcher.is_ignored(cell))
            if is_unread and not match.layout.column("protection") and _is_factor(cell):
                message = (
                    f'{quoted(cell)} is not read; give 1 - PF as a percentage under "protection [%]", '
                    'or list this column under the table\'s "ignore"'
                )
                raise InputError.at(heading.place(index), message)


def _is_factor(heading: str) -> bool:
    return _FACTOR.search(folded(split_heading(heading)[0])) is not None
