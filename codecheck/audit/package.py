"""Everything that a checker needs to recompute a report."""

from __future__ import annotations

import json
from collections.abc import Mapping

from ..core import limits
from ..core.errors import InputError, Location
from ..engine.results import Results
from ..model.front_matter import ReportOptions
from ..report.provenance import Maker
from ..report.render.pdf import SignatureBox
from .built_ins import borrowed_ids, changed_rule_files
from .environment import environment, template_digests, versions
from .manifest import FORMAT, MANIFEST, RESULTS, Box, Entry, Manifest, Options, attachment_names, sha256


def this_maker(results: Results) -> Maker:
    """Describe this program, and name the rule sets that pass for built-in ones and are not."""
    calculation = results.run.calculation
    files = calculation.model.files
    borrowed = (name for name, _ in borrowed_ids(calculation.rule_sets.values(), files))
    return Maker(versions(), template_digests(), sorted({*borrowed, *changed_rule_files(files.read_rules)}))


def attachments(
    results: Results, options: ReportOptions, maker: Maker, boxes: Mapping[str, SignatureBox]
) -> dict[str, bytes]:
    """Give the files that a PDF carries: its inputs, its rules, its results and their manifest."""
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
