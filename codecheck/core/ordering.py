"""The order in which things that use each other can be worked out."""

from __future__ import annotations

from collections.abc import Callable, Container, Hashable, Iterable
from typing import TypeVar

K = TypeVar("K", bound=Hashable)


class CircularReferenceError(ValueError):
    """`args[0]` lists the circle, with its first member repeated at the end."""


def in_order(wanted: Iterable[K], uses: Callable[[K], Iterable[K]], done: Container[K] = ()) -> list[K]:
    """List the wanted keys and all that they use, each after what it uses, less those `done`.

    The walk is depth first, so that the wanted order is kept where it can be, and has no recursion.
    Raises CircularReferenceError with the keys of a loop.
    """
    placed: dict[K, None] = {}
    for start in wanted:
        trail = {} if start in placed or start in done else {start: iter(uses(start))}
        while trail:
            current = next(reversed(trail))
            needed = next((key for key in trail[current] if key not in placed and key not in done), None)
            if needed is None:
                placed[trail.popitem()[0]] = None
            elif needed in trail:
                raise CircularReferenceError([*list(trail)[list(trail).index(needed) :], needed])
            else:
                trail[needed] = iter(uses(needed))
    return list(placed)
