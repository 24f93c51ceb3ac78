"""Caisson models for tests: the examples, and variations on them."""

import copy
import json

from ruamel.yaml import YAML
from support import EXAMPLES, check

SOLID = EXAMPLES / "solid-caisson" / "project.yaml"
PERFORATED = EXAMPLES / "perforated-caisson" / "project.yaml"
DRAWN_SOLID = EXAMPLES / "solid-caisson-from-parts" / "project.yaml"
DRAWN_PERFORATED = EXAMPLES / "perforated-caisson-from-parts" / "project.yaml"
OWN_FACTORS = EXAMPLES / "own-factors" / "project.yaml"

NO_GROUND = {"mound": None, "subsoil": None}
TOKEN_CHAMBER = {
    "type": "perforated",
    "crest_level": "4.2 m",
    "chamber_width": "0.6 m",
    "chamber_depth": "0.1 m",
    "slit_bottom_level": "3 m",
    "effective_width": "14.9 m",
    "buoyancy_arm": "7.5 m",
}


def tree_of(path):
    return YAML(typ="base").load(path.read_text(encoding="utf-8"))


def changed(row, **keys):
    """A copy with these keys replaced; None removes one."""
    return {key: value for key, value in {**copy.deepcopy(row), **keys}.items() if value is not None}


def varied(path, section=None, condition=None, **top):
    """The example with its first section and its first condition alone."""
    tree = tree_of(path)
    tree["breakwater"]["sections"] = [changed(tree["breakwater"]["sections"][0], **section or {})]
    tree["sea"]["conditions"] = [changed(tree["sea"]["conditions"][0], **condition or {})]
    return changed(tree, **top)


def written(folder, tree):
    path = folder / "project.yaml"
    path.write_text(json.dumps(tree, indent=1), encoding="utf-8")
    return path


def checked(folder, tree):
    return check(written(folder, tree))


def row_of(results, check_id, **at):
    (row,) = (row for row in results.checks if row.id == check_id and at.items() <= row.at.items())
    return row
