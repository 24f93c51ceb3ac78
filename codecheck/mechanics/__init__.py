"""The numerical methods that rules call by name. A module here offers its own in `METHODS`."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from ..formula.methods import Method


@cache
def methods() -> dict[str, Method]:
    modules = (
        importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    )
    return {name: method for module in modules for name, method in getattr(module, "METHODS", {}).items()}
