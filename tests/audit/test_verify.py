"""Each way in which a report can be wrong, and the finding that it gets."""

import io
import json

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject
from support import INCHEON, run

import codecheck
from codecheck.audit.stored import open_report
from codecheck.audit.verifying import recomputation
from codecheck.audit.verifying.verification import verify
from codecheck.core import limits
from codecheck.core.files import Files
from codecheck.core.library import built_in_rule_files
from codecheck.model.loading import load_model

FIRST = ["prepared"]


def updated(data, edit):
    writer, stream = IncrementalPdfFileWriter(io.BytesIO(data)), io.BytesIO()
    edit(writer)
    writer.write(stream)
    return stream.getvalue()


def retitle(writer):
    info = writer.trailer.raw_get("/Info")
    info.get_object()["/Title"] = generic.pdf_string("Another quay")
    writer.mark_update(info)


def replace_in(name, old, new):
    def change(files, manifest):
        assert old in files[name]
        files[name] = files[name].replace(old, new)

    return change


def with_force(value):
    def change(files, manifest):
        results = json.loads(files["results.json"])
        next(row for row in results["values"] if row["name"] == "P")["value"] = value
        files["results.json"] = json.dumps(results).encode()

    return change


def test_a_sound_report_is_verified_by_the_command(saved, signed, root):
    done = run("verify", saved(signed["approved"]), "--trust", root.pem, "--json")
    found = json.loads(done.out)
    assert (done.status, found["verified"], found["verdict"], found["trial"]) == (0, True, "pass", False), (
        found
    )
    assert [each["name"] for each in found["signatures"]] == ["김하늘", "Test checker", "Test approver"]
    proved = [each["id"] for each in found["findings"] if each["status"] == "ok"]
    assert proved == ["roles", *["signers"] * 3, "unchanged", "hashes", "rule_sets", "results", "pages"]


def test_a_changed_byte(faults, signed):
    data = signed["prepared"]
    place = data.index(b"\n%") + 2  # in the header's comment, where it alters nothing else
    assert "bytes signed as prepared" in faults(data[:place] + b"x" + data[place + 1 :], FIRST)["unchanged"]


def test_a_changed_byte_in_the_signatures_spare_room(faults, signed):
    data = signed["prepared"]
    assert data.count(b"0" * 99 + b">") == 1
    assert (
        "beside the prepared" in faults(data.replace(b"0" * 99 + b">", b"0" * 98 + b"1>"), FIRST)["unchanged"]
    )


@pytest.mark.parametrize("part", [0.2, 0.6, 0.999])
def test_a_changed_byte_that_may_break_the_parser(faults, signed, part):
    data = bytearray(signed["prepared"])
    data[int(len(data) * part / (2 if part < 0.9 else 1))] ^= 1
    assert faults(bytes(data), FIRST)["unchanged"].startswith("fail")


@pytest.mark.parametrize("tail", [b"\n", b"% a remark\n"])
def test_appended_bytes(faults, signed, tail):
    assert faults(signed["prepared"] + tail, FIRST)["unchanged"].startswith("fail")


def test_an_added_page(faults, signed):
    def add(writer):
        writer.insert_page(
            PageObject(writer.add_object(generic.StreamObject(stream_data=b"")), (0, 0, 99, 99))
        )

    found = faults(updated(signed["prepared"], add), FIRST)
    assert found["unchanged"].startswith("fail") and "pages where" in found["pages"]


def test_a_changed_title(faults, signed):
    found = faults(updated(signed["prepared"], retitle), FIRST)
    assert "added after the last signature" in found["unchanged"] and "title" in found["pages"]


def blank(stream):
    return lambda writer: writer.objects.update(
        {(0, stream(writer).idnum): generic.StreamObject(stream_data=b" ")}
    )


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (retitle, "the document's title differs"),
        (blank(lambda writer: writer.root["/Pages"]["/Kids"][1].raw_get("/Contents")), "page 2"),
        (
            blank(lambda writer: writer.root["/AcroForm"]["/Fields"][0]["/AP"].raw_get("/N")),
            "the prepared signature or its stamp differs",
        ),
    ],
)
def test_a_change_under_the_next_signature(faults, signed, signing, monkeypatch, edit, message):
    with monkeypatch.context() as patch:
        patch.setattr(
            "codecheck.audit.signing.signatures.damage", lambda *_: None
        )  # a signer with other software
        data = signing(updated(signed["prepared"], edit), "checked")
    assert f"since it was signed as prepared, {message}" in faults(data, FIRST)["unchanged"]


def test_the_last_signature_cut_off(faults, signed):
    assert signed["approved"].startswith(signed["checked"])
    assert faults(signed["checked"]) == {"roles": "fail: not signed as approved"}


def test_require_takes_the_place_of_the_declared_roles(faults, signed):
    assert faults(signed["prepared"], FIRST) == {}


def test_an_untrusted_signer(faults, signed, issue):
    namesake = issue("Test root", ca=True)
    for trust in ([namesake.pem], []):
        assert list(faults(signed["prepared"], FIRST, trust)) == ["signers"]


def test_a_signers_own_certificate_may_be_trusted_but_vouches_for_nobody_else(
    faults, signed, unsigned, signers, issue, saved
):
    person = signers["prepared"]
    assert faults(signed["prepared"], FIRST, [person.pem]) == {}
    file = saved(unsigned)
    assert run("sign", file, "--role", "prepared", "--key", issue("Test approver", person).p12).status == 0
    assert list(faults(file.read_bytes(), FIRST, [person.pem])) == ["signers"]


def test_no_signature(faults, unsigned):
    found = faults(unsigned)
    assert found["roles"] == "fail: the report is not signed" and set(found) == {
        "roles",
        "signers",
        "unchanged",
    }


def test_a_swapped_attachment(faults, unsigned, repacked):
    data = repacked(unsigned, replace_in("project.yaml", b"2 m/s", b"1 m/s"), rehash=False)
    found = faults(data)
    assert "project.yaml" in found["hashes"] and found["results"].startswith("unproved")


def test_a_swapped_attachment_with_a_manifest_to_match(faults, unsigned, repacked, signing):
    found = faults(signing(repacked(unsigned, replace_in("project.yaml", b"2 m/s", b"1 m/s"))), FIRST)
    assert "= 0.8 and recomputes to pass under 4.3, 12 / 30 MN = 0.4" in found["results"]
    assert set(found) == {"results", "pages"}


def test_no_decoy_can_be_attached(faults, unsigned, repacked, project, bare_report, no_pages):
    def exchange(files, manifest):
        a, b = manifest["results"], manifest["inputs"][0]
        files[a["attachment"]], files[b["attachment"]] = files[b["attachment"]], files[a["attachment"]]
        a["attachment"], b["attachment"] = b["attachment"], a["attachment"]

    assert "names of their files" in faults(repacked(unsigned, exchange))["hashes"]
    model = codecheck.load(project)
    model.files.read_inputs["soundings.csv"] = b"depth"
    assert "nothing reads it" in faults(bare_report(model).read_bytes())["hashes"]


def test_results_may_differ_by_rounding_and_no_more(faults, unsigned, repacked):
    assert "results" not in faults(repacked(unsigned, with_force(24 * (1 + 1e-9))))
    found = faults(repacked(unsigned, with_force(24.001)))
    assert found["results"] == "fail: P is attached as 24.001 MN and recomputes to 24 MN"


def test_a_manifest_cannot_drop_a_role(faults, unsigned, repacked, signing):
    data = signing(repacked(unsigned, lambda files, manifest: manifest.update(roles=FIRST)))
    assert "roles are not those that the model declares" in faults(data)["results"]


def test_another_version_is_named_and_never_passes(faults, unsigned, repacked):
    def change(files, manifest):
        with_force(25)(files, manifest)
        manifest["versions"]["numpy"] = "1.0"

    found = faults(repacked(unsigned, change))["results"]
    assert found.startswith("unproved") and "numpy 1.0 (here " in found


def test_another_template_is_named(faults, unsigned, repacked):
    data = repacked(unsigned, lambda files, manifest: manifest["templates"].update({"cover.html": "0" * 64}))
    found = faults(data)["pages"]
    assert found.startswith("unproved") and "another template cover.html" in found


def test_another_library_that_changes_nothing_is_no_obstacle(faults, unsigned, repacked):
    data = repacked(unsigned, lambda files, manifest: manifest["environment"].update(pango="1"))
    assert not faults(data).keys() & {"results", "pages"}


def test_a_manifest_cannot_put_words_on_the_pages(faults, unsigned, repacked):
    data = repacked(unsigned, lambda files, manifest: manifest["versions"].update(note="All checks pass"))
    assert "manifest.json is damaged" in faults(data)["hashes"]


def test_a_newer_format_asks_for_an_upgrade(faults, unsigned, repacked):
    found = faults(repacked(unsigned, lambda files, manifest: manifest.update(format=2)))["hashes"]
    assert found.startswith("unproved") and "upgrade" in found


def test_own_templates_are_neither_run_nor_vouched_for(faults, project, bare_report):
    (project.parent / "cover.html").write_text(
        "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
    )
    project.write_text(project.read_text("utf-8") + "report: {templates: [cover.html]}\n", "utf-8")
    found = faults(bare_report(project).read_bytes())
    assert found["pages"].startswith("unproved: the project's own templates") and "results" not in found


@pytest.fixture
def no_pages(monkeypatch):
    monkeypatch.setattr(recomputation, "_page_finding", lambda *_: recomputation.Finding("pages", "ok", ""))


def test_built_in_rules_and_settings_recompute(faults, bare_report, no_pages):
    file = bare_report(codecheck.load(INCHEON, {"bridge.piers.resistance": "220 MN"}))
    assert set(faults(file.read_bytes())) == {"roles", "signers", "unchanged"}


def test_an_altered_base_of_a_built_in_rule_set_is_flagged(faults, bare_report, no_pages):
    base = "vessel-collision-method-ii"
    altered = built_in_rule_files()[base].read_bytes() + b"# altered\n"
    data = bare_report(load_model(INCHEON.name, Files(INCHEON.parent, {}, {base: altered}))).read_bytes()
    assert open_report(data).manifest.altered_rule_sets == [base]
    assert faults(data)["rule_sets"] == f"fail: the attached rule set {base} differs from the built-in one"


def test_an_own_base_with_a_built_in_id_is_flagged_on_the_page_too(faults, project, bare_report, no_pages):
    rules = project.parent / "office.yaml"
    (project.parent / "base.yaml").write_text(
        rules.read_text().replace("office-impact", "aashto-vessel-collision")
    )
    rules.write_text("format: 1\nid: overlay\nextends: base.yaml\n")
    assert "base.yaml takes the id" in faults(bare_report(project).read_bytes())["rule_sets"]
    page = codecheck.write_report(codecheck.check(project), project.with_suffix(".html")).read_text("utf-8")
    assert "aashto-vessel-collision used here differs from the built-in" in page


def test_attachments_are_limited(faults, unsigned, repacked, monkeypatch):
    swollen = repacked(unsigned, lambda files, manifest: files.update({"office.yaml": bytes(2_000_000)}))
    monkeypatch.setattr(limits, "ATTACHMENT_BYTES", 1_000_000)
    assert "larger than" in faults(swollen)["hashes"]
    monkeypatch.setattr(limits, "ATTACHMENTS", 3)
    assert "more than 3 attachments" in faults(unsigned)["hashes"]


def test_running_out_of_time_proves_nothing(saved, signed, root):
    done = run("verify", saved(signed["approved"]), "--trust", root.pem, "--time-limit", "0.001")
    assert done.status == 1 and done.out.count("--time-limit") == 7 and "NOT VERIFIED" in done.out


def test_a_truncated_file_fails_without_a_traceback(saved, signed, root):
    assert not verify(saved(signed["approved"][:5000]), root.pem, time_limit=None)


def test_bad_arguments_are_bad_input(saved, signed, project):
    file = saved(signed["approved"])
    for arguments, message in [
        ([project], "not a PDF"),
        ([file, "--trust", project], "not a certificate"),
        ([file, "--require", "aproved"], 'did you mean "approved"'),
        ([file, "--require", ""], "there is no role"),
        ([file, "--time-limit", "nan"], "number of seconds"),
    ]:
        done = run("verify", *arguments)
        assert done.status == 2 and message in done.err
