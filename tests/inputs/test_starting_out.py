"""`codecheck new`, and the schemas that its projects point an editor to."""

import json

import jsonschema
import pytest
from ruamel.yaml import YAML
from support import EXAMPLES, ROOT, run

from codecheck.cli.new import starters
from codecheck.cli.schema import generated

SCHEMAS = ROOT / "templates" / "schemas"
FILES = [
    path
    for folder in (EXAMPLES, ROOT / "rules", ROOT / "templates" / "new")
    for path in folder.rglob("*.yaml")
    if len(path.suffixes) == 1
]


@pytest.fixture(scope="module")
def validators():
    schemas = {kind: json.loads(generated(kind)) for kind in ("model", "rules")}
    for schema in schemas.values():
        jsonschema.Draft7Validator.check_schema(schema)
    return {kind: jsonschema.Draft7Validator(schema) for kind, schema in schemas.items()}


def as_an_editor_reads(text):
    return json.loads(json.dumps(YAML(typ="safe").load(text), default=str))


@pytest.mark.parametrize("kind", ["model", "rules"])
def test_shipped_schema_is_current(kind):
    path = SCHEMAS / f"{kind}.schema.json"
    is_current = json.loads(path.read_bytes()) == json.loads(generated(kind))
    assert is_current, f"run: codecheck schema {kind} -o {path.relative_to(ROOT)}"


def test_schemas_accept_every_example_rule_set_and_starter(validators):
    faults = []
    for path in FILES:
        parts = (path, *path.parent.glob(f"{path.stem}.*.yaml"))
        document = as_an_editor_reads("".join(part.read_text(encoding="utf-8") for part in parts))
        validator = validators["rules" if "id" in document else "model"]
        if "lists" in document and "id" not in document:
            validator = jsonschema.Draft7Validator(json.loads(generated("model", path)))
        errors = validator.iter_errors(document)
        faults += [f"{path.relative_to(ROOT)}: {error.json_path}: {error.message[:200]}" for error in errors]
    assert len(FILES) > 10
    assert not faults, "\n".join(faults[:20])


def test_only_an_overlay_may_leave_out_a_rules_keys(validators):
    partial = {"format": 1, "id": "a", "title": "A", "values": {"P": {"formula": 1}}}
    assert not validators["rules"].is_valid(partial)
    assert validators["rules"].is_valid({**partial, "extends": "b", "checks": {"gone": None}})


@pytest.mark.parametrize(
    ("body", "is_valid"),
    [
        ("waterway: {traffic: {file: t.xlsx, sheet: 2030, units: {DWT: t}}}", True),
        ("waterway: {traffic: {file: t.xlsx, sheat: A}}", False),
        ("waterway: {transit_sped: 10 knot}", False),
        ("waterway: {transit_speed: 10}", False),
        ("waterway: {region: curved}", False),
        ("bridge: {piers: [{width: 3 m}]}", False),
    ],
)
def test_model_schema_marks_mistakes(validators, body, is_valid):
    document = as_an_editor_reads("format: 1\nproject: {title: T, revision: 2}\n" + body)
    assert validators["model"].is_valid(document) is is_valid


def test_schema_replaces_only_a_schema(tmp_path):
    path = tmp_path / "a.json"
    assert [run("schema", "rules", "-o", path).status for _ in range(2)] == [0, 0]
    path.write_text("{}")
    assert (run("schema", "rules", "-o", path).status, path.read_text()) == (2, "{}")


@pytest.mark.parametrize("kind", starters())
def test_each_new_project_passes_as_written(tmp_path, monkeypatch, kind):
    monkeypatch.chdir(tmp_path)
    assert run("new", kind).status == 0
    outcome = run("check", f"{kind}/project.yaml", "--json")
    assert (outcome.status, json.loads(outcome.out)["verdict"]) == (0, "pass")
    for path in (tmp_path / kind).glob("*.yaml"):
        schema = path.read_text(encoding="utf-8").splitlines()[0].partition("$schema=")[2]
        assert (tmp_path / kind / schema).is_file()


def test_the_new_rule_file_passes_its_own_tests(tmp_path):
    run("new", "rules", "-o", tmp_path)
    assert run("rules", "test", tmp_path / "office-rules.yaml").status == 0


def test_new_overwrites_nothing_and_writes_nothing_if_it_would(tmp_path):
    (tmp_path / "traffic.csv").write_text("mine")
    outcome = run("new", "vessel", "-o", tmp_path)
    assert (outcome.status, [path.read_text() for path in tmp_path.iterdir()]) == (2, ["mine"])
    assert "traffic.csv: this exists" in outcome.err


def test_new_lists_and_suggests_kinds():
    assert all(kind in run("new").out for kind in starters())
    assert 'did you mean "vessel-collision"?' in run("new", "vesel-collision").err
