import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import run, write_model

from codecheck.core.errors import InputError
from codecheck.core.yamlfile import read_yaml

TEXT = "title: 인천대교 주탑\npier:\n  clause: 3.10\n  slope: 1:30\n  name: No\n  list: [1,2,3]\n"
TREE = {
    "title": "인천대교 주탑",
    "pier": {"clause": "3.10", "slope": "1:30", "name": "No", "list": list("123")},
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp949"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    tree = read_yaml(TEXT.replace("\n", line_end).encode(encoding), "m.yaml")
    assert tree == TREE
    assert tree["pier"]["name"].location.line == 5


def test_pasted_spaces_and_decomposed_hangul():
    assert read_yaml(unicodedata.normalize("NFD", TEXT).replace(" ", "\xa0").encode(), "m.yaml") == TREE


def test_windows_1252():
    assert read_yaml("a: 21° à Skärgård".encode("cp1252"), "m.yaml") == {"a": "21° à Skärgård"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\na: 2", "m.yaml:2.*given twice"),
        ("a:\n\tb: 2", "m.yaml:2.*not tabs"),
        ("a: [1,500, 900]", 'splits "1,500"'),
        ("a: [0,5, 1,5]", 'splits "0,5"'),
        ("a: [2,000]", 'splits "2,000"'),
        ("a: !!python/none x", "tags are not read"),
        ("a: 1\n---\nb: 2", "second document"),
    ],
)
def test_traps_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_yaml(text.encode(), "m.yaml")


@pytest.mark.parametrize(
    ("body", "meant"),
    [
        ("waterway: {transit_sped: 10 knot}", "transit_speed"),
        ("bridge: {piers: [{name: P1, resistence: 9 MN}]}", "resistance"),
        ("bridge: {importance: critcal}", "critical"),
        ("rules: [aashto-vessel-colision-si]", "aashto-vessel-collision-si"),
        ("waterway: {traffic: projekt.yaml}", "project.yaml"),
    ],
)
def test_a_misspelling_suggests_the_nearest(tmp_path, body, meant):
    outcome = run("check", write_model(tmp_path, body))
    assert outcome.status == 2
    assert "project.yaml:3" in outcome.err
    assert f'did you mean "{meant}"?' in outcome.err


PIECES = [
    *"[]{}:,-?|>'\"#%\n\t ",
    "a",
    "a: ",
    "&x ",
    "*x",
    "<<: ",
    "---",
    "\\u",
    "\\U",
    "d800",
    "%YAML 1.3\n",
]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from(PIECES), max_size=14).map(lambda p: "".join(p).encode()) | st.binary(max_size=30)
)
def test_any_bytes_are_a_mapping_or_refused(data):
    try:
        assert isinstance(read_yaml(data, "m.yaml"), dict)
    except InputError as error:
        assert error.problems[0].location.file == "m.yaml"
