"""A report with everything that a checker needs to recompute it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from ..core.errors import InputError, Location
from ..core.files import Files
from ..engine.results import Results
from ..model.front_matter import ReportOptions
from ..report.compose.document import Document, compose
from ..report.provenance import Fingerprint, Provenance
from ..report.render.html import document_html
from ..report.render.pdf import SignatureBox, render_pdf
from ..report.render.workbook import workbook_bytes
from . import limits
from .built_ins import borrowed_ids, changed_rule_files
from .environment import environment, template_digests, versions
from .manifest import FORMAT, MANIFEST, RESULTS, Box, Entry, Manifest, Options, attachment_names, sha256


@dataclass(frozen=True)
class Maker:
    """What a report prints about the program that made it. A rebuilt report repeats the original's."""

    versions: Mapping[str, str]
    templates: Mapping[str, str]
    altered_rule_sets: list[str]


def report_bytes(results: Results, options: ReportOptions, suffix: str) -> bytes:
    """`suffix` is .pdf, .html or .xlsx."""
    calculation = results.run.calculation
    files = calculation.model.files
    borrowed = (name for name, _ in borrowed_ids(calculation.rule_sets.values(), files))
    maker = Maker(versions(), template_digests(), sorted({*borrowed, *changed_rule_files(files.read_rules)}))
    document = composed(results, options, maker)
    if suffix == ".xlsx":
        return workbook_bytes(results, document, _provenance(files, maker))
    html = document_html(document)
    if suffix == ".html":
        return html.encode()
    attachments = partial(_attachments, results, options, maker)
    return render_pdf(html, attachments, calculation.model.description.project.date).data


def composed(results: Results, options: ReportOptions, maker: Maker) -> Document:
    files = results.run.calculation.model.files
    before = _provenance(files, maker)
    document = compose(results, options, before)
    # A rule set's tests may have read further rule files, which the pages must list too.
    after = _provenance(files, maker)
    return document if after == before else compose(results, options, after)


def _provenance(files: Files, maker: Maker) -> Provenance:
    prints = [Fingerprint("input", name, sha256(data)) for name, data in sorted(files.read_inputs.items())]
    prints += [Fingerprint("rule_set", f"{n}.yaml", sha256(d)) for n, d in sorted(files.read_rules.items())]
    prints += [Fingerprint("template", name, digest) for name, digest in maker.templates.items()]
    return Provenance(prints, maker.versions, maker.altered_rule_sets)


def _attachments(
    results: Results, options: ReportOptions, maker: Maker, boxes: Mapping[str, SignatureBox]
) -> dict[str, bytes]:
    model = results.run.calculation.model
    inputs, rules = (
        dict(sorted(model.files.read_inputs.items())),
        dict(sorted(model.files.read_rules.items())),
    )
    stored = json.dumps(results.to_json(), ensure_ascii=False, separators=(",", ":")).encode()
    files = [(RESULTS, stored), *inputs.items(), *rules.items()]
    attached, entries = {}, []
    for attachment, (name, data) in zip(attachment_names(inputs, rules), files, strict=True):
        attached[attachment] = data
        entries.append(Entry(name=name, attachment=attachment, sha256=sha256(data)))
    attached[MANIFEST] = Manifest(
        format=FORMAT,
        model=model.name,
        settings=model.settings,
        options=Options(**{key: getattr(options, key) for key in Options.model_fields}),
        roles=model.description.project.roles,
        signature_boxes={role: Box(page=box.page, corners=box.corners) for role, box in boxes.items()},
        results=entries[0],
        inputs=entries[1 : 1 + len(inputs)],
        rule_sets=entries[1 + len(inputs) :],
        templates=dict(maker.templates),
        altered_rule_sets=maker.altered_rule_sets,
        versions=dict(maker.versions),
        environment=environment(),
    ).to_bytes()
    sizes = [len(data) for data in attached.values()]
    if (
        len(sizes) > limits.ATTACHMENTS
        or max(sizes) > limits.ATTACHMENT_BYTES
        or sum(sizes) > limits.ATTACHED_BYTES
    ):
        message = (
            f"a PDF that can be verified carries up to {limits.ATTACHMENTS:,} files, of "
            f"{limits.ATTACHMENT_BYTES // 10**6} MB each and {limits.ATTACHED_BYTES // 10**6} MB together, "
            "the results included; split the model"
        )
        raise InputError.at(Location(model.name), message)
    return dict(sorted(attached.items(), key=lambda item: item[0].encode()))
