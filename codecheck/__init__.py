"""Design-code checks and signed calculation reports. The names in `__all__` are the public interface."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import check, load, write_report
    from .audit.reviewing.extraction import extract
    from .audit.signing.signer import sign
    from .audit.verifying.verification import verify
    from .core.errors import InputError
    from .engine.results import Results
    from .model.loading import Model
    from .studies.functions import check_with

__version__ = "0.2.0"
__all__ = [
    "InputError",
    "Model",
    "Results",
    "check",
    "check_with",
    "extract",
    "load",
    "sign",
    "verify",
    "write_report",
]

_HOMES = {
    "InputError": "core.errors",
    "Model": "model.loading",
    "Results": "engine.results",
    "check_with": "studies.functions",
    "extract": "audit.reviewing.extraction",
    "sign": "audit.signing.signer",
    "verify": "audit.verifying.verification",
}


def __getattr__(name: str) -> Any:
    """Each name is imported when first used, so that a check does not wait for the signing code."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
