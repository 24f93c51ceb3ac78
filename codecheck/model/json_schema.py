"""JSON Schemas of the file formats, so that an editor completes keys and marks misspelt ones."""

from __future__ import annotations

import ast
import inspect
import itertools
import json
import sys
import textwrap
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from ..core.records import Record
from ..importers.readers import READERS

_OVERLAID = (
    "lists",
    "formulas",
    "inputs",
    "tables",
    "ranges",
    "values",
    "checks",
    "not_covered",
    "guesses",
    "comparisons",
    "notices",
    "figures",
)


def schema_text(root: type[Record], title: str, takes_tables: bool) -> str:
    """Write the JSON Schema of a file format, in draft 7, which editors support best.

    With `takes_tables`, a table's file may stand wherever a list of records is expected.
    """
    schema = root.model_json_schema(schema_generator=_AsTyped, ref_template="#/definitions/{model}")
    definitions = schema.pop("$defs", {})
    if takes_tables:
        for record in (schema, *definitions.values()):
            for name, field in record.get("properties", {}).items():
                record["properties"][name] = _or_table(field, definitions)
        for _, source, _ in READERS:
            definitions[source.__name__] = source.model_json_schema(schema_generator=_AsTyped)
    if "extends" in schema["properties"]:
        schema |= _as_overlay(schema["properties"], definitions)
    head = {"$schema": "http://json-schema.org/draft-07/schema#", **schema, "title": title}
    return json.dumps({**head, "definitions": definitions}, indent=1, ensure_ascii=False) + "\n"


def _notes_from(field: dict[str, Any]) -> dict[str, Any]:
    """Lifted out of a field that is to be wrapped, so that an editor still shows them."""
    return {key: field.pop(key) for key in ("description", "default") if key in field}


def _or_table(field: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    """Wherever a list of records is expected, a table's file may stand instead."""
    row = field.get("items", {}).get("$ref", "").rpartition("/")[2]
    if "properties" not in definitions.get(row, {}):
        return field
    notes = _notes_from(field)
    file = {"type": "string", "description": "The name of a CSV, TSV, xlsx or xls file."}
    source = next(source for needed, source, _ in READERS if needed <= definitions[row]["properties"].keys())
    return {"anyOf": [field, file, {"$ref": f"#/definitions/{source.__name__}"}], **notes}


def _as_overlay(sections: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    """An overlay or an abstract part may give a part of an entry, and null removes an entry or a key."""
    whole = {}
    for name in _OVERLAID:
        reference = sections[name]["additionalProperties"]
        entry = definitions[reference["$ref"].rpartition("/")[2]]
        whole[name] = {"additionalProperties": {"type": "object", "required": entry.pop("required", [])}}
        entry["type"] = ["object", "null"]
        for key, field in entry["properties"].items():
            notes = _notes_from(field)
            entry["properties"][key] = {"anyOf": [field, {"type": "null"}], **notes}
    return {
        "if": {"anyOf": [{"required": ["extends"]}, {"required": ["abstract"]}]},
        "else": {"properties": whole},
    }


class _AsTyped(GenerateJsonSchema):
    """Every scalar is read as text, so `revision: 1` is as good as `revision: "1"`."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {"type": ["string", "number", "boolean"]}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        words = [str(word) for word in schema["expected"]]
        return {"enum": [*words, *(int(word) for word in words if word.isdigit())]}

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        return {"oneOf": super().tagged_union_schema(schema)["oneOf"]}

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        inner, default = self.generate_inner(schema["schema"]), schema.get("default")
        return {**inner, "default": default} if isinstance(default, str | int | float) else inner

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        made, cls = super().model_schema(schema), schema["cls"]
        for attribute, note in _attribute_notes(cls).items():
            field = made.get("properties", {}).get(cls.model_fields[attribute].alias or attribute)
            if field is not None:
                field["description"] = f"{note} {field.get('description', '')}".strip()
        return made


def _attribute_notes(cls: Any) -> dict[str, str]:
    """The docstring under each field. Pydantic can collect these too, but would at every start."""
    notes = {}
    for base in reversed([base for base in cls.__mro__ if issubclass(base, Record)]):
        if base not in vars(sys.modules[base.__module__]).values():  # made at run time
            continue
        body = ast.parse(textwrap.dedent(inspect.getsource(base))).body[0]
        for field, below in itertools.pairwise(getattr(body, "body", [])):
            match field, below:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(note))):
                    notes[name] = " ".join(note.split())
    return {name: note for name, note in notes.items() if name in cls.model_fields}
