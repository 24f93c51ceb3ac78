"""Edit an extracted project's YAML so that it needs nothing but its own files."""

from __future__ import annotations

import io
import posixpath
from collections.abc import Collection, Mapping
from typing import Any

from ruamel.yaml import YAML

from ...core.library import own_id
from ...core.tree import location_of
from ...core.yamlfile import read_yaml

_SETTING = "--set"


def plain(node: Any) -> Any:
    """Copy a tree as ordinary dictionaries, lists and strings, without its line numbers."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    return None if node is None else str(node)


def dumped(tree: Any, remarks: list[str]) -> bytes:
    """Write a tree as YAML, with `remarks` as comments at the top."""
    writer, text = YAML(typ="safe", pure=True), io.StringIO()
    writer.width, writer.default_flow_style = 110, False
    writer.representer.sort_base_mapping_type_on_output = False
    writer.dump(plain(tree), text)
    comments = ("".join(c if c.isprintable() else " " for c in remark) for remark in remarks)
    return ("".join(f"# {comment}\n" for comment in comments) + text.getvalue()).encode()


def with_settings(typed: Any, loaded: Any) -> Any:
    """Give the model as loaded, with each table that no `--set` touched left in its file."""
    if (source := getattr(loaded, "source_name", None)) and not _was_set(loaded):
        reference = typed.get("file") if isinstance(typed, dict) else typed
        same = isinstance(reference, str) and posixpath.normpath(reference.replace("\\", "/")) == source
        return plain(typed) if same else source
    if isinstance(loaded, dict):
        known = typed if isinstance(typed, dict) else {}
        return {str(key): with_settings(known.get(key), value) for key, value in loaded.items()}
    if isinstance(loaded, list):
        rows = typed if isinstance(typed, list) and len(typed) == len(loaded) else [None] * len(loaded)
        return [with_settings(*pair) for pair in zip(rows, loaded, strict=True)]
    return plain(loaded)


def _was_set(node: Any) -> bool:
    location = location_of(node)
    inner = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return (location is not None and location.file == _SETTING) or any(map(_was_set, inner))


def references(tree: Any, key: str) -> list[str]:
    """List the ids and paths of the rule sets that a file names under a key, such as `extends`."""
    listed = tree.get(key) or []
    return [own_id(str(each)) for each in (listed if isinstance(listed, list) else [listed])]


def with_heirs(changed: Collection[str], rule_files: Mapping[str, bytes]) -> set[str]:
    """Give the rule sets in `changed`, and those that extend one of them at any remove."""
    bases = {name: references(read_yaml(data, name), "extends") for name, data in rule_files.items()}
    found = set(changed)
    while heirs := {name for name in bases.keys() - found if found.intersection(bases[name])}:
        found |= heirs
    return found


def redirected(tree: Any, key: str, file: str, copies: Mapping[str, str]) -> Any:
    """Give `tree` with the built-in ids under `key` replaced by paths from `file` to their `copies`.

    `file` and `copies` are paths from the top of the extracted project.
    """
    written = references(tree, key)
    if not copies.keys() & set(written):
        return tree
    start = posixpath.dirname(f"/{file}")
    paths = {name: posixpath.relpath(f"/{copy}", start) for name, copy in copies.items()}
    return {**tree, key: [paths.get(each, each) for each in written]}
