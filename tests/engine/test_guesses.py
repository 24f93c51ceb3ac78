"""A guess never makes a pass, and a given value answers to the formula that it replaces."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check_with, statuses

from codecheck import InputError
from codecheck.core import limits

GUESSED = """
inputs:
  H: {from: bridge.piers.resistance}
  a_given: {from: parameters.a, unit: ""}
  b_given: {from: parameters.b, unit: ""}
values:
  a: {CITED, formula: "first(a_given, 1)"}
  b: {CITED, formula: "first(b_given, 1)"}
  P: {CITED, formula: "a * b * 1[MN]", unit: MN}
checks:
  impact: {CITED, demand: P, capacity: H}
guesses:
  doubled: {key: parameters.a, when: not given(a_given), with: {a: 2}, reading: the load is doubled}
  tripled: {key: parameters.b, when: not given(b_given), with: {b: 3}, reading: the load is tripled}
"""


def pier(resistance):
    return f"bridge: {{piers: [{{name: A, resistance: {resistance} MN}}]}}\n"


@pytest.mark.parametrize(
    ("resistance", "status", "asked"),
    [
        (0.9, "fail", ()),
        (1.5, "not_checked", ("parameters.a",)),
        (2.5, "not_checked", ("parameters.b",)),
        (5.0, "not_checked", ("parameters.a", "parameters.b")),
        (6.0, "pass", ()),
    ],
)
def test_a_question_is_asked_only_if_its_answer_matters(tmp_path, resistance, status, asked):
    results = check_with(tmp_path, GUESSED, pier(resistance))
    assert [(row.status, row.missing) for row in results.checks] == [(status, asked)]
    assert results.value("P").m_as("MN") == 1


def test_an_answer_settles_it(tmp_path):
    assert check_with(tmp_path, GUESSED, pier(1.5) + "parameters: {a: 1, b: 1}").verdict == "pass"


def test_a_failure_that_another_reading_would_lift_stays_and_says_so(tmp_path):
    results = check_with(tmp_path, GUESSED.replace("{a: 2}", "{a: 0.5}"), pier(0.9))
    assert results.verdict == "fail"
    assert any("would not if the load is doubled" in notice.en for notice in results.notices)


def test_a_check_that_only_the_other_reading_makes_is_not_skipped(tmp_path):
    rules = GUESSED.replace("checks:", "checks:\n  heavy: {CITED, applies: a > 1, demand: 2, capacity: 1}")
    assert statuses(check_with(tmp_path, rules, pier(9)), "heavy") == {(): "not_checked"}


def test_too_many_open_questions_never_pass(tmp_path):
    more = (
        f"  g{n}: {{key: k{n}, with: {{a: 1}}, reading: it is so}}\n" for n in range(limits.OPEN_QUESTIONS)
    )
    assert check_with(tmp_path, GUESSED + "".join(more), pier(9)).verdict == "incomplete"


@given(st.floats(0.5, 8), st.sampled_from(["", "a: 1", "a: 2"]), st.sampled_from(["", "b: 1", "b: 3"]))
def test_a_pass_stands_however_the_open_questions_are_answered(tmp_path_factory, resistance, a, b):
    answers = "parameters: {" + ", ".join(filter(None, (a, b))) + "}"
    verdict = check_with(tmp_path_factory.mktemp("guess"), GUESSED, pier(resistance) + answers).verdict
    greatest = (1 if a == "a: 1" else 2) * (1 if b == "b: 1" else 3)
    assert (verdict == "pass") == (greatest <= resistance * (1 + 1e-9))


COMPARED = """
inputs:
  H: {from: bridge.piers.resistance}
  P_given: {from: parameters.P, unit: MN}
  f: {from: parameters.f, unit: "", default: 0.5, assumption: Friction is 0.5.}
values:
  P_code: {CITED, formula: "10[MN]", unit: MN}
  P: {CITED, formula: "first(P_given, P_code)", unit: MN}
checks:
  sliding: {CITED, demand: P, capacity: f * H}
comparisons:
  force: {CITED, given: P_given, formula: P_code, unsafe: below}
  friction: {CITED, given: f, limit: 0.8, unsafe: above}
"""


@pytest.mark.parametrize(
    ("resistance", "parameters", "verdict", "is_named"),
    [
        (19, "P: 9.1 MN", "pass", False),
        (19, "P: 8.9 MN", "incomplete", True),
        (21, "P: 8.9 MN", "pass", True),
        (30, "P: 14 MN", "pass", False),
        (12.4, "f: 0.81", "incomplete", True),
        (12.6, "f: 0.8", "pass", False),
        (12, "P: 8 MN, f: 0.9", "incomplete", True),
    ],
)
def test_a_given_value_on_the_unsafe_side_is_named(tmp_path, resistance, parameters, verdict, is_named):
    results = check_with(tmp_path, COMPARED, pier(resistance) + f"parameters: {{{parameters}}}")
    assert results.verdict == verdict
    assert any("no reason is stated" in notice.en for notice in results.notices) == is_named


@pytest.mark.parametrize("name", ["force", "parameters.P", "P"])
def test_a_reason_lets_it_stand_and_is_printed(tmp_path, name):
    model = pier(19) + f"parameters: {{P: 5 MN}}\nreasons: [{{given: {name}, reason: Model test T-3}}]"
    results = check_with(tmp_path, COMPARED, model)
    assert results.verdict == "pass"
    assert "given as 5 MN, where the formula gives 10 MN [1]. Reason: Model test T-3" in results.notices[0].en


def test_a_reason_for_nothing_is_refused(tmp_path):
    with pytest.raises(InputError, match='did you mean "friction"'):
        check_with(tmp_path, COMPARED, pier(19) + "reasons: [{given: fricton, reason: Tested}]")
