"""`schema`: the JSON Schemas that editors use to complete and check files."""

from __future__ import annotations

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..core.errors import InputError, Location
from ..core.files import Files, read_file
from ..core.writing import write_file

app = typer.Typer()


class Format(StrEnum):
    model = "model"
    rules = "rules"


def generated(kind: str, project: Path | None = None) -> bytes:
    """Make a schema. That of a model has the lists and keys which the rule sets of `project` declare.

    With no project, it has those of the built-in rule sets.
    """
    from ..core.yamlfile import read_yaml
    from ..model.declared_classes import root_class
    from ..model.json_schema import schema_text
    from ..rulesets.projects import declared_by_rules
    from ..rulesets.rulefiles import usable_rule_sets
    from ..rulesets.schema import RuleFile

    if kind != Format.model:
        return schema_text(RuleFile, "codecheck rule set", takes_tables=False).encode()
    if project is None:
        files, name = Files(None), "built-in rule sets"
        data = f"rules: [{', '.join(usable_rule_sets())}]".encode()
    else:
        files, name = Files(project.parent), project.name
        data = files.read(name)
    # A model is only half written when its schema is wanted, so nothing but its rules is read.
    root = root_class(declared_by_rules(read_yaml(data, name), files))
    return schema_text(root, "codecheck model", takes_tables=True).encode()


@app.command()
def schema(
    kind: Annotated[Format, typer.Argument(help="Of a model, or of a rule file.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="A .json file to write.")] = None,
    project: Annotated[
        Path | None, typer.Option("--for", help="A model, whose rule sets' own lists and keys are added.")
    ] = None,
) -> None:
    """Print the JSON Schema with which an editor completes and checks a YAML file."""
    if output is None:
        sys.stdout.write(generated(kind, project).decode())
    elif output.suffix.lower() != ".json" or (output.is_file() and not _is_a_schema(output)):
        message = "a schema goes in a new .json file, or over an older schema; choose another name"
        raise InputError.at(Location(str(output)), message)
    else:
        write_file(output, generated(kind, project))


def _is_a_schema(path: Path) -> bool:
    return b'"title": "codecheck ' in read_file(path)
