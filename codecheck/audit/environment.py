"""The program and libraries in use here, and how those of a report differ."""

from __future__ import annotations

import platform
import re
from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

from ..report.render.html import built_in_templates
from .manifest import Manifest, sha256, text_digest

_NUMERICAL = ("numpy", "scipy", "pint")
_LAYOUT = ("weasyprint", "pydyf", "jinja2", "pillow", "matplotlib", "koreanize-matplotlib")
_CODE = "codecheck-source"


def versions() -> dict[str, str]:
    """Give the installed versions of this program and of its numerical libraries."""
    from .. import __version__

    return {"codecheck": __version__} | {name: version(name) for name in _NUMERICAL}


def template_digests() -> dict[str, str]:
    """Give the SHA-256 of each built-in template, by its file name."""
    return {name: text_digest(data) for name, data in built_in_templates().items()}


@cache
def _program() -> dict[str, str]:
    """Two installations from git can share a version number, so the source has a digest too."""
    package = Path(__file__).parent.parent
    files = sorted(package.rglob("*.py"), key=Path.as_posix)
    return {
        _CODE: sha256("".join(text_digest(file.read_bytes()) for file in files).encode())[:12],
        "python": ".".join(platform.python_version_tuple()[:2]),
        "system": re.sub(r"[^A-Za-z0-9_-]", "", f"{platform.system()}-{platform.machine()}"),
    }


def environment() -> dict[str, str]:
    """Give the source's digest, the Python and system, and the versions of the layout libraries.

    This needs Pango, so it is for use once pages have been laid out.
    """
    from weasyprint.text.ffi import pango

    layout = {name: version(name) for name in _LAYOUT}
    return _program() | layout | {"pango": str(pango.pango_version())}


def program_differences(manifest: Manifest) -> list[str]:
    """Say how the version and source of the program that made a report differ from this one's."""
    stored = {**manifest.environment, **manifest.versions}
    return _differences(stored, {"codecheck": versions()["codecheck"], _CODE: _program()[_CODE]})


def numerical_differences(manifest: Manifest) -> list[str]:
    """Say how the program, libraries and system that computed a report differ from those here."""
    return _differences({**manifest.environment, **manifest.versions}, versions() | _program())


def layout_differences(manifest: Manifest) -> list[str]:
    """Say how the program, libraries and templates that laid a report out differ from those here."""
    ours = template_digests()
    names = sorted(
        name for name in {*ours, *manifest.templates} if ours.get(name) != manifest.templates.get(name)
    )
    stored = {**manifest.environment, **manifest.versions}
    return _differences(stored, versions() | environment()) + [f"another template {name}" for name in names]


def _differences(theirs: Mapping[str, str], ours: Mapping[str, str]) -> list[str]:
    return [
        f"{name} {theirs.get(name, 'unrecorded')} (here {here})"
        for name, here in ours.items()
        if theirs.get(name) != here
    ]
