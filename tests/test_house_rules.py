"""What docs/architecture.md promises of the tree."""

import ast
import re

import pytest
from support import ROOT

from codecheck.core.files import Files
from codecheck.core.library import built_in_rule_files
from codecheck.rulesets.compiling import load_rule_set
from codecheck.rulesets.overlays import CITED_SECTIONS
from codecheck.rulesets.rulefiles import usable_rule_sets

LAYERS = [
    "core",
    "units",
    "tables",
    "formula",
    "mechanics",
    "importers",
    "model",
    "rulesets",
    "engine",
    "studies",
    "report",
    "audit",
    "traffic",
    "api",
    "cli",
]
TEXT_FILES = (".py", ".yaml", ".md", ".html", ".csv")
PACKAGE = ROOT / "codecheck"


def test_imports_run_one_way():
    upward = []
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts) and parts[0] in LAYERS:
                targets = [node.module.split(".")[0]] if node.module else [alias.name for alias in node.names]
                upward += [(parts, t) for t in targets if t in LAYERS[LAYERS.index(parts[0]) + 1 :]]
    assert upward == []


def test_no_folder_is_a_heap():
    folders = {path.parent for path in PACKAGE.rglob("*.py")}
    assert [folder.name for folder in folders if len(list(folder.glob("[a-z]*.py"))) > 14] == []


def test_no_code_or_report_template_knows_a_rule_set_by_name():
    files = [*PACKAGE.rglob("*.py"), *(path for path in (ROOT / "templates").iterdir() if path.is_file())]
    texts = {path.name: path.read_text(encoding="utf-8") for path in files}
    assert [
        (name, rules) for name, text in texts.items() for rules in built_in_rule_files() if rules in text
    ] == []


def test_no_formula_is_ever_executed_as_python():
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")]
    names = {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}
    assert not names & {"eval", "exec"}


def test_nothing_that_a_model_worked_out_is_credited_to_a_person():
    folders = ("codecheck", "rules", "templates", "examples", "docs")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in TEXT_FILES]
    claim = re.compile(r"hand[- ](calc|label)|수계산", re.IGNORECASE)
    assert [path.name for path in files if claim.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize("identifier", usable_rule_sets())
def test_only_a_document_that_was_read_is_a_primary_source(identifier):
    """AASHTO's own text was never read, and the product's own statics is no document."""
    rule_set = load_rule_set(identifier, Files(None))
    cited = [each for section in CITED_SECTIONS for each in getattr(rule_set.spec, section).values()]
    primary = {
        rule_set.source_of(each).document.en for each in cited if getattr(each, "basis", "") == "primary"
    }
    assert [name for name in primary if re.search("AASHTO|codecheck|^Deriv|^Statics", name)] == []


@pytest.mark.parametrize("identifier", usable_rule_sets())
def test_a_rule_set_that_checks_says_what_it_leaves_out(identifier):
    rule_set = load_rule_set(identifier, Files(None))
    assert rule_set.omissions or not rule_set.checks
