"""A rule set knows what it leaves out."""

import pytest
from support import check, check_with, run, statuses, write_model, write_rules

from codecheck import InputError

RULES = """
inputs:
  H: {from: bridge.piers.resistance}
  T: {from: parameters.T, unit: kN*m}
checks:
  strength: {CITED, demand: "1[MN]", capacity: H}
not_covered:
  coping: {title: Strength of the coping, clause: "4.6"}
  torsion: {title: Torsion, clause: "4.1", needed: T != 0}
  fender: {title: Fenders, clause: "5", applies: "H > 2.5[MN]", needed: "H > 3.5[MN]"}
"""
PIERS = "bridge: {piers: [{name: A, resistance: 2 MN}, {name: B, resistance: 2.2 MN}]}\n"
STRONG = PIERS.replace("2 MN}, ", "4 MN}, ").replace("2.2", "5") + "parameters: {T: 0 kN*m}\n"
UNTWISTED, TWISTED = (PIERS + f"parameters: {{T: {torque} kN*m}}\n" for torque in (0, 5))


def left_out(results):
    return [entry["id"] for entry in results.to_json()["not_covered"]]


def test_what_is_left_out_is_listed_beside_a_pass(tmp_path):
    results = check_with(tmp_path, RULES, UNTWISTED)
    assert results.verdict == "pass"
    assert results.to_json()["not_covered"] == [
        {"rule_set": "office", "id": "coping", "clause": "4.6", "title": "Strength of the coping"},
        {"rule_set": "office", "id": "torsion", "clause": "4.1", "title": "Torsion"},
    ]
    assert "Not covered (2): coping, torsion" in run("check", tmp_path / "project.yaml").out


def test_a_requirement_that_the_model_needs_stops_the_pass(tmp_path):
    results = check_with(tmp_path, RULES, TWISTED)
    assert (results.verdict, statuses(results, "torsion")) == ("incomplete", {(): "not_checked"})
    assert "needed if T ≠ 0" in run("explain", tmp_path / "project.yaml", "torsion").out


def test_a_need_that_cannot_be_told_is_a_need(tmp_path):
    (row,) = (row for row in check_with(tmp_path, RULES, PIERS).checks if row.id == "torsion")
    assert (row.status, row.missing) == ("not_checked", ("parameters.T",))


def test_the_engineer_accounts_for_it_elsewhere(tmp_path):
    results = check_with(tmp_path, RULES, TWISTED + "elsewhere: [{requirement: torsion, document: S-204}]")
    (row,) = (row for row in results.to_json()["checks"] if row["id"] == "torsion")
    assert (results.verdict, row["status"], row["elsewhere"]) == ("pass", "not_applicable", "S-204")
    assert results.to_json()["not_covered"][1]["elsewhere"] == "S-204"


def test_a_document_for_one_pier_does_not_answer_for_another(tmp_path):
    cited = "elsewhere: [{requirement: fender, document: F-1, at: {pier: A}}]"
    results = check_with(tmp_path, RULES, STRONG + cited)
    assert statuses(results, "fender") == {("A",): "not_applicable", ("B",): "not_checked"}


def test_elsewhere_never_overrides_a_check(tmp_path):
    model = UNTWISTED.replace("2 MN}, ", "0.5 MN}, ") + "elsewhere: [{requirement: strength, document: X}]"
    results = check_with(tmp_path, RULES, model)
    assert results.verdict == "fail"
    assert any("no effect on strength" in notice.en for notice in results.notices)


def test_elsewhere_alone_is_no_pass(tmp_path):
    rules = RULES.replace('demand: "1[MN]"', 'applies: H < 0, demand: "1[MN]"')
    model = TWISTED + "elsewhere: [{requirement: torsion, document: X}]"
    assert check_with(tmp_path, rules, model).verdict == "incomplete"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{requirement: torsoin, document: X}", 'did you mean "torsion"'),
        ("{requirement: torsion, document: X, at: {pier: C}}", 'no pier "C"'),
        ("{requirement: torsion, document: X, rule_set: other}", "does not use"),
        ("{requirement: torsion, document: ' '}", "document"),
    ],
)
def test_an_entry_that_would_account_for_nothing_is_refused(tmp_path, entry, message):
    with pytest.raises(InputError, match=f"(?s)project.yaml:6.*{message}"):
        check_with(tmp_path, RULES, TWISTED + f"elsewhere: [{entry}]")


@pytest.mark.parametrize("written", ["fender: {CITED,", "rubber: {CITED, covers: fender,"])
def test_another_rule_set_covers_it_only_where_it_checks(tmp_path, written):
    write_rules(tmp_path, RULES)
    other = "inputs: {H: {from: bridge.piers.resistance}}\nchecks:\n  "
    write_rules(tmp_path, other + written + ' applies: "H < 4.5[MN]", demand: 1, capacity: 2}', "more.yaml")
    model = "rules: [office.yaml, more.yaml]\n" + STRONG
    results = check(write_model(tmp_path, model))
    assert [row.at for row in results.checks if row.status == "not_checked"] == [{"pier": "B"}]
    results = check(write_model(tmp_path, model.replace("5 MN", "4 MN")))
    assert (results.verdict, left_out(results)) == ("pass", ["coping", "torsion"])


@pytest.mark.parametrize(("stated", "verdict"), [("", "incomplete"), (", arm: 0 m", "pass")])
def test_a_requirement_that_another_reading_needs_holds_back_the_pass(tmp_path, stated, verdict):
    rules = """
    inputs:
      V: {from: parameters.V, unit: kN}
      arm: {from: parameters.arm, unit: m}
    values:
      e: {CITED, formula: "first(arm, 0)"}
    checks:
      shear: {CITED, demand: V, capacity: "100[kN]"}
    guesses:
      eccentric: {key: parameters.arm, when: not given(arm), with: {e: "1[m]"}, reading: V is eccentric}
    not_covered:
      torsion: {title: Torsion, clause: "2", needed: V * e != 0}
    """
    results = check_with(tmp_path, rules, f"parameters: {{V: 50 kN{stated}}}")
    assert results.verdict == verdict
    assert all("if V is eccentric" in row.reason.en for row in results.checks if row.id == "torsion")
