"""Do a report's calculation again from its attachments, and lay its pages out again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.errors import InputError
from ...core.files import Files
from ...core.library import built_in_rule_files, earlier_release
from ...engine.calculation import Calculation, load_rule_sets
from ...engine.results import Results
from ...engine.run import Run
from ...report.formats import Report
from ...report.provenance import Maker
from ...report.render.html import document_html
from ...report.render.pdf import render_pdf
from ...rulesets.ruleset import RuleSet
from ...studies import run_studies
from ..built_ins import borrowed_ids, changed_rule_files, own_rule_files
from ..environment import layout_differences, numerical_differences, program_differences
from ..manifest import Box, ReportError
from ..outcomes import Change, Checked, Value, changes, outcomes_of
from ..stored import StoredReport
from .findings import Finding, Signature, Subject
from .pages import first_difference


def content_findings(
    data: bytes, report: StoredReport, signatures: Sequence[Signature]
) -> Iterator[Finding | str]:
    """Recompute a report from its attachments, and yield findings on its rules, results and pages.

    The verdict is yielded too, once it has been recomputed.
    """
    others = numerical_differences(report.manifest)
    try:
        model = report.model()
        rule_sets = load_rule_sets(model)
        yield from _rule_set_findings(report, rule_sets, model.files)
        run = Run(Calculation(model, rule_sets))
        results = Results(run, run_studies(run), run_studies)
        mismatch = _mismatch(report, results)
    except InputError as error:
        yield _disagreement("results", f"the attached inputs do not run: {error.problems[0]}", others)
        return
    except ReportError as error:
        yield Finding("results", "fail", str(error))
        return
    if mismatch:
        yield _disagreement("results", mismatch, others)
        return
    yield results.verdict
    yield Finding("results", "ok", "the attached inputs and rules give every attached check and value")
    if model.settings:
        settings = "; ".join(f"{path}={value}" for path, value in model.settings.items())
        yield Finding("results", "note", f"the attached model was changed with --set {settings}")
    if others:
        yield Finding("results", "note", f"the report was computed with {', '.join(others)}")
    yield from _name_notes(results, signatures)
    yield (pages := _page_finding(data, report, results))
    if pages.status == "ok" and (unread := sorted(report.inputs.keys() - model.files.read_inputs.keys())):
        yield Finding("hashes", "fail", f"{unread[0]} is attached as an input, and nothing reads it")


def _disagreement(subject: Subject, message: str, others: Sequence[str]) -> Finding:
    if not others:
        return Finding(subject, "fail", message)
    return Finding(
        subject, "unproved", f"{message}. The report was made with {', '.join(others)}; verify it there"
    )


def _rule_set_findings(report: StoredReport, rule_sets: Sequence[RuleSet], files: Files) -> Iterator[Finding]:
    others, known = program_differences(report.manifest), built_in_rule_files()
    flags = [
        _disagreement(
            "rule_sets",
            f"the attached rule set {name} "
            + ("differs from the built-in one" if name in known else "is not a built-in one"),
            others,
        )
        for name in changed_rule_files(report.rule_files)
    ]
    flags += [
        Finding(
            "rule_sets", "fail", f"{file} takes the id of the built-in rule set {name}, and differs from it"
        )
        for name, file in borrowed_ids(rule_sets, files)
    ]
    flags += [
        Finding("rule_sets", "fail", f"the rule set {name} is used and not attached")
        for name in sorted(files.read_rules.keys() - report.rule_files.keys())
    ]
    yield from flags or [Finding("rule_sets", "ok", "no rule set differs from the built-in one of its id")]
    for release in sorted({earlier_release(*each) or "" for each in report.rule_files.items()} - {""}):
        message = f"the built-in rules are those of release {release}; read the manual's errata for it"
        yield Finding("rule_sets", "note", message)
    if own := own_rule_files(rule_sets):
        yield Finding(
            "rule_sets", "note", f"the project has rules of its own, for you to review: {', '.join(own)}"
        )


def _mismatch(report: StoredReport, results: Results) -> str | None:
    stored, fresh = report.outcomes(), outcomes_of(results)
    if report.manifest.roles != results.run.calculation.model.description.project.roles:
        raise ReportError("the manifest's roles are not those that the model declares")
    if stored.verdict != fresh.verdict:
        return f"the verdict is attached as {stored.verdict} and recomputes to {fresh.verdict}"
    found: list[Change[Checked] | Change[Value]] = [
        *changes(stored.checks, fresh.checks),
        *changes(stored.values, fresh.values),
    ]
    if not found:
        return None
    first = found[0]
    before, after = (row.describe(first.figures) if row else "nothing" for row in (first.before, first.after))
    rest = f"; {len(found) - 1:,} more rows differ" if found[1:] else ""
    return f"{first.label} is attached as {before} and recomputes to {after}{rest}"


def _name_notes(results: Results, signatures: Sequence[Signature]) -> Iterator[Finding]:
    project = results.run.calculation.model.description.project
    for signature in signatures:
        named = getattr(project, f"{signature.role}_by", None)
        if named and named.casefold() not in signature.name.casefold():
            message = f"the cover names {named} as {signature.role}, and the certificate {signature.name}"
            yield Finding("signers", "note", message)


def _page_finding(data: bytes, report: StoredReport, results: Results) -> Finding:
    manifest, description = report.manifest, results.run.calculation.model.description
    if description.report.templates:
        # They are never run: they could print anything, and take any time over it.
        message = (
            "the project's own templates drew the pages, and a template can print anything; "
            "extract the project, remove report.templates, and compare a new report with this one"
        )
        return Finding("pages", "unproved", message)
    options = description.report.model_copy(update=manifest.options.model_dump())
    maker = Maker(manifest.versions, manifest.templates, manifest.altered_rule_sets)
    try:
        rebuilt = render_pdf(
            document_html(Report(results, options, maker).document), None, description.project.date
        )
    except InputError as error:
        return Finding("pages", "unproved", f"the pages could not be laid out again: {error.problems[0]}")
    boxes = {role: Box(page=box.page, corners=box.corners) for role, box in rebuilt.signature_boxes.items()}
    try:
        difference = first_difference(data, rebuilt.data, boxes)
    except ReportError as error:
        return Finding("pages", "fail", str(error))
    if difference:
        return _disagreement("pages", difference, layout_differences(manifest))
    return Finding("pages", "ok", "laid out again from the results, every page comes out the same")
