import hashlib
import json
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from support import INCHEON, run

import codecheck
from codecheck.audit.reviewing.extraction import extract
from codecheck.audit.reviewing.rewriting import dumped, plain
from codecheck.core.files import Files
from codecheck.core.library import built_in_rule_files
from codecheck.core.yamlfile import read_yaml
from codecheck.model.loading import load_model
from codecheck.report.render.pdf import render_pdf


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_the_files_come_back_as_they_were(saved, signed, project, tmp_path):
    assert run("extract", saved(signed["approved"]), "-o", tmp_path / "out").status == 0
    files = contents(tmp_path / "out")
    assert sorted(files) == ["manifest.json", "office.yaml", "project.yaml", "results.json"]
    assert files["project.yaml"] == project.read_bytes()
    assert json.loads(run("check", tmp_path / "out/project.yaml", "--json").out) == json.loads(
        files["results.json"]
    )
    assert "not an empty folder" in run("extract", tmp_path / "report.pdf", "-o", tmp_path / "out").err


def test_files_above_the_model_and_with_clashing_names_stay_inside(project, bare_report, tmp_path):
    home = tmp_path / "a" / "b"
    home.mkdir(parents=True)
    (home / "office.yaml").write_text("format: 1\nid: overlay\nextends: ../../office.yaml\n")
    model = shutil.copy(project, home / "교량.yaml")
    extracted = extract(bare_report(model), tmp_path / "out")
    assert extracted.model == tmp_path / "out/model/model/교량.yaml"
    assert codecheck.check(extracted.model).value("P").m_as("MN") == pytest.approx(24)


@pytest.mark.parametrize(
    "settings",
    [
        {"bridge.piers[W1].resistance": "220 MN", "bridge.skew": "5 deg"},
        {"waterway.traffic[300k-350k].transits": "50 1/yr"},
    ],
)
def test_settings_are_written_into_the_model(bare_report, tmp_path, settings):
    model = codecheck.load(INCHEON, settings)
    extracted = extract(bare_report(model), tmp_path / "out")
    again, before = codecheck.check(extracted.model).to_json(), codecheck.check(model).to_json()
    assert again["values"] == before["values"] != codecheck.check(INCHEON).to_json()["values"]
    assert again["checks"] == before["checks"]
    assert again["changes"] == [change for change in before["changes"] if change["kind"] != "set"]
    assert (tmp_path / "out/as-attached/project.yaml").read_bytes() == INCHEON.read_bytes()
    assert ("incheon-traffic.csv" in extracted.model.read_text()) == ("bridge.skew" in settings)


def test_a_built_in_rule_set_that_has_since_changed_is_used_as_attached(bare_report, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/overlay.yaml").write_text(
        "format: 1\nid: overlay\nextends: aashto-vessel-collision-si\n"
    )
    shutil.copy(INCHEON.with_name("incheon-traffic.csv"), tmp_path)
    (tmp_path / "project.yaml").write_text(
        INCHEON.read_text().replace("aashto-vessel-collision-si", "own/overlay.yaml")
    )
    base = "vessel-collision-method-ii"
    old = plain(read_yaml(built_in_rule_files()[base].read_bytes(), base))
    old["values"]["AF_allowed"]["formula"] = "2 * share * AF_limit"
    file = bare_report(load_model("project.yaml", Files(tmp_path, {}, {base: dumped(old, [])})))
    extracted = extract(file, tmp_path / "out")
    allowed = codecheck.check(extracted.model).value("AF_allowed", pier="W1")
    assert allowed.m_as("1/year") == pytest.approx(2 * 0.325e-4) and base in extracted.remarks[0]


def test_inputs_only_leaks_no_result(project, bare_report, tmp_path):
    Image.new("RGB", (2, 2)).save(tmp_path / "chart.png")
    notes = "[{chapter: summary, text: It fails at 24 MN, picture: chart.png}, {text: Speeds are assumed}]"
    project.write_text(project.read_text("utf-8") + f"report: {{notes: {notes}}}\n", "utf-8")
    file = bare_report(codecheck.load(project, {"parameters.H": "20 MN"}))
    done = run("extract", file, "-o", tmp_path / "out", "--inputs-only")
    files = contents(tmp_path / "out")
    assert sorted(files) == ["office.yaml", "project.yaml"]
    everything = b"".join(files.values()).decode() + done.out.replace(str(tmp_path), "")
    assert "Speeds are assumed" in everything and "fail" not in everything and "24" not in everything
    assert codecheck.check(tmp_path / "out/project.yaml").verdict == "fail"


@pytest.mark.parametrize("name", ["{0}", "a/../..", "..\\..", ".git", "project.yaml", "../" * 30 + "a"])
def test_an_unsafe_name_writes_nothing(unsigned, repacked, saved, tmp_path, name):
    def rename(files, manifest):
        next(e for e in manifest["inputs"] if e["name"] == "office.yaml")["name"] = (
            f"{name.format(tmp_path)}/office.yaml"
        )

    done = run("extract", saved(repacked(unsigned, rename)), "-o", tmp_path / "deep" / "out")
    assert "not a safe name" in done.err or "inside another file" in done.err
    assert done.status == 2 and [path.name for path in tmp_path.iterdir()] == ["report.pdf"]


def test_a_report_in_the_first_format_still_opens(project, saved, tmp_path):
    """The manifest and results are spelt out here as first released. Never edit them to suit the code."""
    results = {"format": 1, "verdict": "pass", "values": []}
    results["checks"] = [
        {"rule_set": "office-impact", "id": "impact", "clause": "4.3", "at": {}, "status": "pass"}
        | {"demand": 24.0, "capacity": 30.0, "unit": "MN", "utilisation": 0.8}
    ]
    files = {name: (tmp_path / name).read_bytes() for name in ("office.yaml", "project.yaml")}
    files["results.json"] = json.dumps(results).encode()
    entries = [
        {"name": n, "attachment": n, "sha256": hashlib.sha256(d).hexdigest()} for n, d in files.items()
    ]
    manifest = {
        "format": 1,
        "model": "project.yaml",
        "settings": {"parameters.V": "2 m/s"},
        "options": {"language": "en", "units": "si", "paper": "A4", "detail": "governing"},
        "roles": ["prepared", "checked", "approved"],
        "signature_boxes": {"prepared": {"page": 0, "corners": [72.0, 240.0, 225.0, 314.0]}},
        "inputs": entries[:2],
        "rule_sets": [],
        "results": entries[2],
        "templates": {"report.html": "0" * 64},
        "altered_rule_sets": [],
        "versions": {"codecheck": "0.1.0"},
        "environment": {"python": "3.11"},
    }
    file = saved(render_pdf("<p>", files | {"manifest.json": json.dumps(manifest).encode()}).data)
    assert codecheck.check(extract(file, tmp_path / "out").model).verdict == "pass"
    assert json.loads(run("diff", file, project, "--json").out)["checks"] == []


# The reader takes a no-break space for a space, on purpose.
WORDS = st.text(
    st.characters(exclude_categories=["Cs", "Cc", "Cn", "Zl", "Zp"], exclude_characters="\u00a0\u202f"),
    max_size=12,
) | st.sampled_from(["null", "~", "", "010", "3.10", "true", "= 2 * B", "a: b", "one\ntwo"])
TREES = st.recursive(
    WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("key"), inner), max_leaves=6
)


@given(TREES, st.text(max_size=10))
def test_a_rewritten_file_reads_back_the_same(tree, remark):
    assert plain(read_yaml(dumped({"top": tree}, [remark]), "model")) == {"top": tree}
