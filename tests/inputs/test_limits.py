"""Each limit is documented. Those of files and formulas are refused here, each at its real size if quick."""

import io
import re
import zipfile

import openpyxl
import pytest
from support import HEADER, ROOT, run, write_model

from codecheck.core import limits
from codecheck.tables.formats.grids import read_grid

NAMES = [name for name in vars(limits) if name.isupper()]
CITED = "title: T, clause: '1', basis: primary"
RULES = "format: 1\nid: %s\ntitle: T\nsource: {document: D, edition: '1'}\n"
TRAFFIC = "waterway: {traffic: t.csv}"


def value(name, definition):
    return f"  {name}: {{{CITED}, {definition}}}\n"


def with_rules(text, model=""):
    return "rules: [r.yaml]\n" + model, {"r.yaml": RULES % "r" + text}


def formula(text):
    return f"parameters: {{a: '= {text}'}}", {}


def sweep(steps, outputs):
    vary = ", ".join(f"parameters.{name}: {{from: 1, to: 2, steps: {steps}}}" for name in "ab")
    study = f"{{name: S, kind: sweep, grid: true, vary: {{{vary}}}, outputs: [{', '.join(outputs)}]}}"
    inputs = "inputs: {a: {from: parameters.a, unit: ''}, b: {from: parameters.b, unit: ''}}\n"
    values = "values:\n" + "".join(value(name, "formula: a * b") for name in outputs)
    return with_rules(inputs + values, f"parameters: {{a: 1, b: 1}}\nstudies: [{study}]")


def axes(count, rows):
    labels = ", ".join(f"[r{row}, 1]" for row in range(rows))
    table = f"{{{CITED}, axes: [a%d], columns: {{a%d: text, x: ''}}, rows: [{labels}]}}"
    product = " * ".join(f"t{n}.x" for n in range(min(count, 4)))
    tables = "".join(f"  t{n}: {table % (n, n)}\n" for n in range(count))
    return with_rules(f"tables:\n{tables}values:\n" + value("p", f"formula: {product}"))


def nested_searches():
    values = [value("v0", "formula: x")]
    for n in range(1, limits.NESTED_SEARCHES + 2):
        values.append(value(f"v{n}", f"formula: v{n - 1}, with: {{x: 2 * x}}"))
    return with_rules("values:\n" + value("x", "formula: 1") + "".join(values))


def extending():
    depth = limits.EXTENDS_DEPTH + 2
    files = {f"r{n}.yaml": RULES % f"r{n}" + f"extends: r{n + 1}.yaml\n" for n in range(depth)}
    return "rules: [r0.yaml]", files | {f"r{depth}.yaml": RULES % "last"}


def laughs():
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
    return "\n".join([f"a0: &a0 {'ha' * 500}", *levels]), {}


def workbook(change):
    book = openpyxl.Workbook()
    book.active.append(["class", "transits [1/yr]"])
    change(book)
    book.save(stream := io.BytesIO())
    return TRAFFIC, {"t.csv": stream.getvalue()}


def zip_bomb():
    stream = io.BytesIO(workbook(lambda book: None)[1]["t.csv"])
    with (
        zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.bin", "w") as part,
    ):
        for _ in range(limits.WORKBOOK_BYTES // 10**6 + 1):
            part.write(bytes(10**6))
    return TRAFFIC, {"t.csv": stream.getvalue()}


def table(text):
    return TRAFFIC, {"t.csv": text}


PAST = {
    "FILE_BYTES": (lambda: table(bytes(limits.FILE_BYTES + 1)), "is over 50 MB"),
    "YAML_BYTES": (lambda: ("#" * limits.YAML_BYTES, {}), "may hold 5 MB"),
    "YAML_DEPTH": (lambda: ("a: " + "[" * 100_000, {}), "nested more than 40 deep"),
    "YAML_NODES": (laughs, "more than 100,000 values"),
    "FORMULA_CHARACTERS": (lambda: formula("1" + " " * limits.FORMULA_CHARACTERS + "+ 1"), "characters"),
    "FORMULA_DEPTH": (lambda: formula("abs(" * 60 + "1" + ")" * 60), "nested more than 50 deep"),
    "POWER": (lambda: formula("9 ** 101"), "a power may be at most 100"),
    "EXTENDS_DEPTH": (extending, "extend"),
    "NESTED_SEARCHES": (nested_searches, "may nest 3 deep"),
    "AXES": (lambda: axes(limits.AXES + 1, 1), "too many axes"),
    "CELLS": (lambda: axes(4, 100), "all results may have"),
    "RESULT_ROWS": (lambda: sweep(999, [f"p{n}" for n in range(6)]), "would give over"),
    "SWEEP_VARIANTS": (lambda: sweep(10**9, ["p"]), "a sweep may have"),
    "WORKBOOK_BYTES": (zip_bomb, "unpacks to over 200 MB"),
    "WORKBOOK_SHEETS": (
        lambda: workbook(lambda book: [book.create_sheet(f"s{n}") for n in range(limits.WORKBOOK_SHEETS)]),
        "may have 200 sheets",
    ),
    "TABLE_LINES": (lambda: table("a\n" + "\n" * limits.TABLE_LINES), "may have 1,100,000 lines"),
    "TABLE_COLUMNS": (lambda: workbook(lambda book: book.active.cell(1, 16384, "x")), "1,000 columns"),
    "TABLE_CELLS": (lambda: workbook(lambda book: book.active.cell(10**6, 999, "x")), "10,000,000 cells"),
    "TABLE_ROWS": (lambda: table("class,transits\n" + "a,1\n" * 500_000), "may take 50,000 rows"),
}


def refusal(folder, body, files):
    for name, contents in files.items():
        (folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
    (folder / "project.yaml").write_text(HEADER + body, encoding="utf-8")
    outcome = run("check", folder / "project.yaml")
    assert outcome.status == 2
    return outcome.err


@pytest.mark.parametrize("name", PAST)
def test_past_each_limit_the_input_is_refused(tmp_path, name):
    build, message = PAST[name]
    assert message in refusal(tmp_path, *build())


@pytest.mark.parametrize("name", NAMES)
def test_each_limit_is_documented_with_its_value(name):
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    size = getattr(limits, name)
    written = f"{size // 10**6} MB" if name.endswith("BYTES") else f"{size:,}"
    assert re.search(rf"\| {written}\b[^|]*\| `{name}` \|", page)


def test_rules_that_depend_on_each_other_are_refused(tmp_path):
    rules = "values:\n" + value("a", "formula: b + 1") + value("b", "formula: a + 1")
    assert "each other" in refusal(tmp_path, *with_rules(rules))


def test_a_tower_of_powers_is_refused(tmp_path):
    assert "parameters.a" in refusal(tmp_path, *formula("9 ** 9 ** 9 ** 9"))


def test_a_range_merged_over_the_whole_sheet_costs_nothing():
    data = workbook(lambda book: book.active.merged_cells.add("A2:XFD1048576"))[1]["t.csv"]
    assert len(read_grid(data, "t.xlsx").rows) == 1


def test_a_flood_of_faults_is_cut_short(tmp_path):
    outcome = run("check", write_model(tmp_path, "".join(f"key{n}: 1\n" for n in range(300))))
    assert len(outcome.err.splitlines()) == 101
    assert "200 more faults" in outcome.err
