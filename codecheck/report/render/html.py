"""A document through the templates, to one self-contained HTML page."""

from __future__ import annotations

import posixpath
from collections.abc import Iterable, Sequence
from functools import cache

import jinja2
import jinja2.sandbox

from ...core.encodings import decode
from ...core.errors import InputError, Location, quoted, suggestion
from ...core.library import shipped
from ..blocks import Block
from ..compose.document import Document
from ..compose.exhibit_blocks import exhibit_blocks
from ..exhibits import Exhibit
from ..wording import Wording


@cache
def built_in_templates() -> dict[str, bytes]:
    """Give the report's templates and its labels, by file name."""
    return {path.name: path.read_bytes() for path in sorted(shipped("templates").iterdir()) if path.is_file()}


@cache
def _environment(overrides: tuple[tuple[str, str], ...] = ()) -> jinja2.Environment:
    built_in = {name: data.decode() for name, data in built_in_templates().items()}
    sources = built_in | {f"built-in/{name}": text for name, text in built_in.items()} | dict(overrides)
    # A user's template may arrive inside someone else's PDF.
    kind = jinja2.sandbox.ImmutableSandboxedEnvironment if overrides else jinja2.Environment
    return kind(
        loader=jinja2.DictLoader(sources),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def document_html(document: Document) -> str:
    """Write a report as one HTML page, with the project's own templates in place of their namesakes.

    Raises InputError if one of those cannot be used.
    """
    overrides = {}
    for number, file in enumerate(document.options.templates):
        name = posixpath.basename(file.name)
        known = [each for each in built_in_templates() if each.endswith((".html", ".css"))]
        if name not in known:
            message = f"no template is named {quoted(name)}{suggestion(name, known)}"
            raise document.model.problem(("report", "templates", number), message)
        overrides[name] = decode(file.data, file.name)
    project, wording = document.model.description.project, document.wording
    # Only plain data reaches a template.
    facts = {
        key: wording.say(getattr(project, key))
        for key in ("title", "client", "company", "number", "revision")
    }
    context = {
        "project": facts | {"date": str(project.date or ""), "roles": list(project.roles)},
        "people": {role: getattr(project, f"{role}_by") or "" for role in project.roles},
        "language": wording.language,
        "paper": document.options.paper,
        "label": lambda key: wording.label(key),
        **{key: getattr(document, key) for key in ("verdict", "scope", "changes")},
        **{key: getattr(document, key) for key in ("rule_sets", "history", "logo", "chapters")},
    }
    try:
        return _environment(tuple(overrides.items())).get_template("report.html").render(context)
    except Exception as error:
        if not overrides:
            raise
        place = Location(getattr(error, "name", None) or ", ".join(overrides), getattr(error, "lineno", None))
        raise InputError.at(
            place, f"the template cannot be used ({error}); compare it with the built-in one"
        ) from None


def plain_html(title: str, exhibits: Iterable[Exhibit], wording: Wording, paper: str = "A4") -> str:
    """Write exhibits as a short document."""
    return page_html(title, list(exhibit_blocks(exhibits, wording)), wording, paper)


def page_html(title: str, blocks: Sequence[Block], wording: Wording, paper: str = "A4") -> str:
    """Write a document in the report's style, without its cover."""
    context = {"title": title, "blocks": blocks, "language": wording.language, "paper": paper}
    return _environment().get_template("plain.html").render(context, label=wording.label)
