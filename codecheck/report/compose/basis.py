"""The design basis: which rules were applied, on what authority, and what they leave out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...core.text import Text
from ...engine.remarks.reviews import reviews_of
from ...engine.results import Results
from ...rulesets.ruleset import RuleSet
from ...rulesets.schema import Basis, Source
from ..blocks import Block, Bullets, Cell, Grid, Prose, Section
from .changes import change_blocks
from .rules.typesetter import Typesetter
from .scope import given_value_blocks, scope_blocks

_BASES: tuple[Basis, ...] = ("primary", "secondary", "derived", "unconfirmed")


def basis_blocks(results: Results, setter: Typesetter, warnings: list[str]) -> Iterator[Block]:
    """Compose the chapter that says on what the verdict rests."""
    wording = setter.wording
    if results.run.calculation.rule_sets:
        yield Section(wording.label("rules_applied"))
        yield from _rule_sets(setter)
    yield from scope_blocks(results, setter)
    yield from change_blocks(results, setter)
    yield from given_value_blocks(results, setter)
    if assumptions := assumptions_of(results, setter):
        yield Section(wording.label("assumptions"))
        yield Bullets([wording.say(assumption) for assumption in assumptions])
    if warnings:
        yield Section(wording.label("remarks"))
        yield Bullets(warnings)
    yield Section(wording.label("conventions"))
    yield Prose(wording.label("conventions_text"))


def assumptions_of(results: Results, setter: Typesetter) -> list[Text]:
    """List what the rule sets assumed, and then the studies' assumed inputs."""
    found = [assumption for usage in setter.usages.values() for assumption in usage.assumptions]
    found += [
        Text("{study}: {assumption}").format(study=study.title, assumption=assumption)
        for study in results.studies
        for assumption in study.assumptions
    ]
    return list(dict.fromkeys(found))


def _rule_sets(setter: Typesetter) -> Iterator[Block]:
    wording, rows, standings = setter.wording, [], []
    rule_sets = list(setter.tracer.calculation.rule_sets.values())
    for rule_set in rule_sets:
        origin = ", ".join(rule_set.own_files) or wording.label("built_in")
        name = f"{wording.say(rule_set.spec.title)} ({rule_set.id}; {origin})"
        for position, (source, bases) in enumerate(_bases_by_document(rule_set, setter)):
            number = setter.bibliography.number(source)
            counts = (Cell(str(bases[basis] or "–"), "n") for basis in _BASES)
            document = Cell(f"[{number}] {wording.say(source.document)}")
            rows.append([Cell("" if position else name), document, Cell(source.edition), *counts])
            if source.standing:
                standings.append(f"[{number}] {wording.say(source.standing)}")
    yield Grid("", [wording.label(key) for key in ("rule_set", "document", "edition", *_BASES)], rows)
    yield Prose(wording.label("basis_key"), "small")
    yield from (Prose(standing) for standing in dict.fromkeys(standings))
    yield from (Prose(sentence) for sentence in _authors(rule_sets, setter))


def _bases_by_document(rule_set: RuleSet, setter: Typesetter) -> list[tuple[Source, Counter[Basis]]]:
    """A rule counts for the document that it cites, so that none is credited with another's text."""
    own = rule_set.spec.source
    assert own is not None
    counted = {(own.document, own.edition): (own, Counter[Basis]())}
    for cited in setter.usages[rule_set.id].cited:
        source = rule_set.source_of(cited) if cited.names_a_document else own
        counted.setdefault((source.document, source.edition), (source, Counter()))[1][cited.basis] += 1
    return list(counted.values())


def _authors(rule_sets: list[RuleSet], setter: Typesetter) -> Iterator[str]:
    wording = setter.wording
    reviews = {rule_set.id: reviews_of(rule_set, setter.tracer.calculation) for rule_set in rule_sets}
    built_in = [rule_set for rule_set in rule_sets if rule_set.ancestry.has_built_in_rules]
    unreviewed = [wording.say(rule_set.spec.title) for rule_set in built_in if not reviews[rule_set.id]]
    if len(unreviewed) < len(built_in):
        yield wording.label("built_in_author_reviewed")
        yield from [wording.label("not_reviewed", titles="; ".join(unreviewed))] if unreviewed else []
    elif built_in:
        yield wording.label("built_in_author")
    for rule_set in rule_sets:
        for review in reviews[rule_set.id]:
            record = {"by": review.by, "date": review.date, "digest": rule_set.digest}
            sentence = wording.label("reviewed", title=rule_set.spec.title, **record)
            yield sentence + (f" ({wording.say(review.document)})" if review.document else "")
        if rule_set.ancestry.is_users:
            file, author = rule_set.own_files[0], wording.say(rule_set.spec.author)
            yield wording.label("own_author" if author else "no_author", file=file, author=author)
