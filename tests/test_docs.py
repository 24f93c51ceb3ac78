"""The manual's commands and examples work, and its links lead somewhere."""

import re
import shlex
import shutil
from textwrap import indent

import pytest
from support import EXAMPLES, ROOT, run, write_model

from codecheck.core.yamlfile import read_yaml

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def blocks(page, kind):
    return re.findall(
        rf"^```{kind}\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CODECHECK_KEY_PASSWORD", "trial")
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")])
def test_console_sessions_print_what_they_show(page, checkout):
    for session in "".join(blocks(page, "console")).split("$ ")[1:]:
        command, *shown = session.splitlines()
        outcome = run(*shlex.split(command)[1:])
        assert outcome.status == 0 or (outcome.status == 1 and shown), (command, outcome.err, outcome.out)
        assert all(line in outcome.out for line in shown), (command, outcome.out)


def test_every_other_command_and_flag_exists():
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    commands = [shlex.split(line, comments=True) for line in lines if line.startswith("codecheck ")]
    assert len(commands) > 10
    for _, name, *arguments in commands:
        usage = run(name, *arguments[: name == "rules"], "--help")
        assert usage.status == 0, name
        assert [
            flag for flag in arguments if flag.startswith("-") and flag.split("=")[0] not in usage.out
        ] == []


def test_the_python_example_runs(checkout):
    exec(blocks("models.md", "python")[0], {})
    assert "구조계산서" in (checkout / "incheon.html").read_text(encoding="utf-8")


def test_the_rule_set_example_runs(checkout):
    (checkout / "office.yaml").write_text(blocks("rule-sets.md", "yaml")[0], encoding="utf-8")
    assert run("rules", "test", "office.yaml").status == 0
    model = "rules: [office.yaml]\nparameters: {DWT: 100 t, V: 1 m/s}\n"
    model += "bridge: {piers: [{name: A, resistance: 2 MN}]}"
    assert run("check", write_model(checkout, model)).status == 0


def test_the_model_pages_snippets_make_a_model(checkout):
    parameters, departures, studies = blocks("models.md", "yaml")
    base = (EXAMPLES / "suspension-bridge" / "variations.yaml").read_text(encoding="utf-8")
    (checkout / "both.yaml").write_text(
        base[: base.index("departures:")] + departures + studies, encoding="utf-8"
    )
    assert "Study Sensitivity" in run("check", "both.yaml").out
    assert run("check", write_model(checkout, parameters)).status == 1


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere_and_snippets_are_yaml(page):
    text = PAGES[page].read_text(encoding="utf-8")
    for file, anchor in re.findall(r'(?:\]\(|src=")(?!https?:)([\w./-]*)(?:#([\w-]+))?[)"]', text):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]
    for block in blocks(page, "yaml"):
        assert read_yaml(f"snippet:\n{indent(block, '  ')}".encode(), page)


def test_the_readme_lists_every_page():
    readme = PAGES["README.md"].read_text(encoding="utf-8")
    assert [page for page in PAGES if page != "README.md" and f"docs/{page}" not in readme] == []


def test_the_example_of_declared_lists_runs(checkout):
    rules, lists = blocks("own-inputs.md", "yaml")[:2]
    (checkout / "office.yaml").write_text(rules, encoding="utf-8")
    assert "0.800" in run("check", write_model(checkout, "rules: [office.yaml]\n" + lists)).out
