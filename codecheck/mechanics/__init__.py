"""The numerical methods that rules call by name. A module here offers its own in `METHODS`."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from ..formula.methods import Method


@cache
def methods() -> dict[str, Method]:
    """Give every numerical method by its name."""
    found = pkgutil.walk_packages(__path__, f"{__name__}.")
    modules = [importlib.import_module(module.name) for module in found]
    return {name: method for module in modules for name, method in getattr(module, "METHODS", {}).items()}
