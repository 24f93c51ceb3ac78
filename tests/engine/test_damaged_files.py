"""Whatever is typed where, a model or a rule file gives a report or an input error."""

import contextlib
import json

from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck import InputError, check
from codecheck.core.files import Files
from codecheck.core.yamlfile import read_yaml
from codecheck.model.loading import load_model
from codecheck.report.compose.document import compose
from codecheck.report.provenance import Provenance
from codecheck.report.render.html import document_html

FILES = {
    "m.yaml": """
format: 1
project: {title: T, date: 2026-01-01, roles: [prepared]}
rules: [r.yaml]
parameters: {k: 2, w: "= k * 1[m]"}
bridge:
  piers: [{name: A, width: = w, role: pylon,
           dolphins: [{diameter: 1 m, distance: 9 m, traffic_share: 0.5}]},
          {name: B, width: 3 m}]
departures: [{value: v, use: 2 * v, at: {pier: A}, reason: R}]
studies:
  - {name: S, kind: sweep, vary: {k: [1, 3], v: [b, 1 m], bridge.piers.role: [pier],
                                  w: {from: 1 m, to: 2 m, steps: 2}},
     scenarios: {X: {b: 1 m}}, outputs: ["s[A]", c]}
report: {notes: [{text: N}]}
""",
    "base.yaml": """
format: 1
id: base
title: B
source: {document: D, edition: E}
inputs:
  b: {from: bridge.piers.width}
  role: {from: bridge.piers.role}
  D: {from: [bridge.piers.dolphins.diameter, parameters.D], unit: m, default: 0 m, assumption: A}
tables:
  t: {CITED, axes: [phase], columns: {phase: text, x: m, y: ""}, rows: [[a, 1, 2], [b, 3, 4]]}
values:
  v: {CITED, cases: [{when: role == "pylon", formula: "sum(D, over=dolphin)"}, {formula: b}],
      valid: [{that: v >= 0, otherwise: O}]}
  e: {CITED, formula: sqrt(b), empirical: {b: mm, result: m}, applies: b > 0, headline: true}
  s: {CITED, solve: {find: least, so_that: e >= v, between: [0, "9[m]"]}, with: {b: s}}
  i: {CITED, integral: {of: e, over: b, between: [0, v], tolerance: 0.1}}
checks:
  c: {CITED, demand: v * t.y, capacity: b, requires: [{that: b > 0, otherwise: O}], remedies: [s]}
notices: {n: {when: b > 0, text: N}}
figures:
  f:
    title: F
    each: [pier]
    when: b > 0
    x: {title: X, unit: m}
    y: {title: Y, unit: m, log: true}
    layers:
      - {draw: line, sample: {over: b, between: [0, v], points: 3}, x: b, y: e, text: label(pier)}
      - {draw: circle, x: t.x, y: b, radius: b, along: phase, when: b > 0}
""",
    "r.yaml": """
format: 1
id: r
extends: [base.yaml]
values: {e: {title: E}}
tests: [{name: N, source: S, given: {b: 1 m}, model: {parameters: {D: 1 m}}, expect: {v: 1 m, c: fail}}]
""",
}
WRONG = [
    None,
    [],
    {},
    ["a"],
    [["a"]],
    {"a": "b"},
    "",
    "0",
    "-1",
    "1e308",
    "1e308 m",
    "true",
    "True",
    "0 m",
    "text",
    "truth",
]
WRONG += [
    "b",
    "v",
    "s",
    "D",
    "role",
    "t.x",
    "t.phase",
    "pier",
    "label(none)",
    "b > 0",
    '"x"',
    "= 1 / 0",
    "bars",
    "bridge",
    "bridge.piers",
]


def places(node, path=()):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield (*path, key)
        if isinstance(node[key], dict | list):
            yield from places(node[key], (*path, key))


TREES = {
    name: read_yaml(text.replace("CITED", "title: T, clause: C, basis: primary").encode(), name)
    for name, text in FILES.items()
}
PLACES = [place for place in places(TREES) if len(place) > 1]


def report_after(place, wrong):
    trees = holder = json.loads(json.dumps(TREES))
    for key in place[:-1]:
        holder = holder[key]
    holder[place[-1]] = wrong
    results = check(
        load_model("m.yaml", Files(None, {name: json.dumps(tree).encode() for name, tree in trees.items()}))
    )
    json.dumps(results.to_json(), allow_nan=False)
    return document_html(compose(results, results.run.calculation.model.description.report, Provenance()))


def test_the_undamaged_files_give_a_report():
    assert "Sound" in report_after(("m.yaml", "project", "title"), "Sound")


@settings(max_examples=250)
@given(st.sampled_from(PLACES), st.sampled_from(WRONG))
def test_a_damaged_file_gives_a_report_or_an_input_error(place, wrong):
    with contextlib.suppress(InputError):
        assert report_after(place, wrong).rstrip().endswith("</html>")
