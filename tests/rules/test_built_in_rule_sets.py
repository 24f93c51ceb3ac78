import pytest

from codecheck.core.files import Files
from codecheck.engine.ruletests import run_tests
from codecheck.rulesets.compiling import load_rule_set
from codecheck.rulesets.rulefiles import usable_rule_sets


@pytest.mark.parametrize("identifier", usable_rule_sets())
def test_rule_set_passes_the_cases_that_it_carries(identifier):
    files = Files(None)
    rule_set = load_rule_set(identifier, files)
    results = list(run_tests(rule_set, files))
    assert rule_set.id == identifier
    assert results
    assert [(r.name.en, c) for r in results for c in r.comparisons if not c.agrees] == []
