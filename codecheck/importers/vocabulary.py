"""The other names that columns, words and loads go by in other people's tables."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from ..core.tree import Mapping
from ..core.yamlfile import read_yaml


@cache
def other_names() -> Mapping:
    """Give the other headings of the model's keys, and the other spellings of its words."""
    return _read("headings.yaml")


@cache
def force_names() -> Mapping:
    """Give each analysis program's headings, and the load types that show how a table is to be read."""
    return _read("forces/programs.yaml")


def _read(name: str) -> Mapping:
    return read_yaml((Path(__file__).parent / name).read_bytes(), name)
