"""A check made again at the worst point of a range."""

import pytest
from support import check, run

RULES = """\
format: 1
id: beam
title: A moving load
source: {document: Statics, edition: "-"}
inputs:
  a: {from: parameters.a, unit: m}
values:
  x: {title: Position tried, clause: "-", basis: derived, formula: a}
ranges:
  span:
    title: "{title}, along the span"
    clause: "-"
    basis: derived
    over: x
    between: ["0[m]", "10[m]"]
    with: {a: x}
checks:
  bending:
    title: Bending
    clause: "-"
    basis: derived
    demand: 100[kN] * a * (1 - a / 10[m])
    capacity: 200[kN*m]
    search: {range: span}
"""


def model(folder, rules):
    (folder / "beam.yaml").write_text(rules)
    path = folder / "project.yaml"
    path.write_text("format: 1\nproject: {title: Beam}\nrules: [beam.yaml]\nparameters: {a: 1 m}\n")
    return path


def test_a_moving_load_is_worst_at_midspan(tmp_path):
    found = {row.id: row.utilisation for row in check(model(tmp_path, RULES)).checks}
    assert found == pytest.approx({"bending": 90 / 200, "bending_span": 100 * 10 / 4 / 200})


def test_a_requirement_that_fails_within_the_range_fails_the_search(tmp_path):
    rules = (
        RULES.replace("200[kN*m]", "900[kN*m]") + "    requires: [{that: 'a < 9[m]', otherwise: it tips}]\n"
    )
    (row,) = (row for row in check(model(tmp_path, rules)).checks if row.status == "fail")
    assert (row.id, row.reason.en) == ("bending_span", "it tips")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("range: span", "range: spam", 'not listed under "ranges"'),
        ("over: x", "over: y", "name a value here"),
        ("{title}, along", "{name}, along", "write {title}"),
        ("with: {a: x}", "with: {b: x}", '"b" is not defined'),
    ],
)
def test_a_faulty_range_is_refused(tmp_path, old, new, words):
    outcome = run("check", model(tmp_path, RULES.replace(old, new)))
    assert outcome.status == 2 and words in outcome.err and "beam.yaml" in outcome.err
