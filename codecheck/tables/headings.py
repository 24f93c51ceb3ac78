"""Find a table's heading among its title rows, and compare headings as people write them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence

from ..core import limits

_UNIT = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")


def find_heading(rows: Sequence[Sequence[str]], keys_in: Callable[[Sequence[str]], Iterable[str]]) -> int:
    """Give the index of the heading: the first of the rows that name the most keys.

    `keys_in` tells which keys a row's cells name. The heading may yet lack some that are needed.
    """
    counts, searched = [], 0
    for cells in rows[: limits.HEADING_ROWS]:
        searched += sum(map(bool, cells))
        if searched > limits.HEADING_CELLS:
            break
        counts.append(len(set(keys_in(cells))))
    return counts.index(max(counts)) if counts else 0


def split_heading(text: str) -> tuple[str, str]:
    """Part a heading into its name and the unit in its brackets.

    `DWT [t]` and `DWT (t)` give ("DWT", "t"); a heading with no brackets gives (text, "").
    """
    plain = " ".join(unicodedata.normalize("NFKC", text[:200].replace("º", "°")).split())
    match = _UNIT.fullmatch(plain)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (plain, "")


def folded(text: str) -> str:
    """Give a heading without its letter case, spaces and punctuation, for comparing."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text[:200]).casefold())
