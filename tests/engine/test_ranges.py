"""A check made again at the worst point of a range."""

import pytest
from support import check, check_with, run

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


MOVING_LOAD = """
values:
  x: {CITED, formula: "0[m]"}
  M: {CITED, unit: kN*m, formula: "SIGN 100[kN] * x * (1 - x / 10[m])" WHERE}
ranges:
  span: {title: "{title}, along the span", clause: "-", basis: derived, over: x, between: ["0[m]", "10[m]"]}
checks:
  other: {CITED, demand: "1", capacity: "2"}
  bending: {CITED, demand: M, capacity: "200[kN*m]", search: {range: span} KEYS}
"""


def searched(folder, sign="", where="", keys=""):
    rules = MOVING_LOAD.replace("SIGN", sign).replace(" WHERE", where).replace(" KEYS", keys)
    return check_with(folder, rules).checks[0]


@pytest.mark.parametrize(
    ("where", "keys", "moment"),
    [
        ("", "", 250),
        ("", ", applies: M > 0", 250),
        (", applies: x > 0", "", 250),
        ("", ', applies: "x >= 6.25[m]"', 234.375),
    ],
)
def test_the_point_itself_moves_and_decides_where_the_check_applies(tmp_path, where, keys, moment):
    """P x (1 - x / L) is P L / 4 at midspan, and 100 × 6.25 × 0.375 at 6.25 m."""
    row = searched(tmp_path, where=where, keys=keys)
    assert (row.id, row.status, row.demand) == ("bending_span", "fail", pytest.approx(moment * 1e3))


def test_a_search_does_not_pass_by_a_forgotten_sign(tmp_path):
    row = searched(tmp_path, sign="-")
    assert (row.status, row.demand) == ("not_checked", pytest.approx(-250e3))
    assert searched(tmp_path, sign="-", keys=", signed: true").status == "pass"
