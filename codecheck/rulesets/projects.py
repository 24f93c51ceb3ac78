"""Load a model with the lists and keys that its rule sets declare."""

from __future__ import annotations

from collections.abc import Mapping as AnyMapping

from ..core.errors import InputError
from ..core.files import Files
from ..core.records import validate
from ..core.tree import Mapping, locate, location_of
from ..model.declarations import Declarations
from ..model.declared_classes import root_class
from ..model.loading import Model, load_model
from .compiling import load_rule_set
from .overlays import is_path
from .proving.declaring import declarations_of
from .rulefiles import read_rule_file
from .schema import RuleFile


def load_project(name: str, files: Files, settings: AnyMapping[str, str] | None = None) -> Model:
    """Load a model with the lists and keys that its rule sets declare."""
    return load_model(name, files, settings, declare=declared_by_rules)


def declared_by_rules(model: Mapping, files: Files) -> Declarations:
    """Gather what the rule sets named in a model's tree declare."""
    declared, references = Declarations(), model.get("rules")
    for reference in references if isinstance(references, list) else ():
        if isinstance(reference, str):
            own = _declared_by(reference, files)
            try:
                declared = declared.joined(own)
                root_class(declared)
            except ValueError as error:
                raise InputError.at(location_of(reference), f"{error}; make them agree", "rules") from None
    return declared


def _declared_by(reference: str, files: Files) -> Declarations:
    """Of a user's file only the parts that declare are read, so its formulas may still have faults."""
    if not is_path(reference):
        return load_rule_set(reference, files, location_of(reference)).declared
    tree = read_rule_file(reference, location_of(reference), files).tree
    sections = ["format", "id", "title", "lists", "keys", "inputs", "combinations"]
    sections += ["tables"] if "lists" in tree or "keys" in tree else []
    part = Mapping.at(((key, each) for key, each in tree.items() if key in sections), tree.location)
    try:
        return declarations_of(validate(RuleFile, part))
    except ValueError as error:
        location, written = locate(tree, getattr(error, "path", ()))
        raise InputError.at(location, str(error), written) from None
