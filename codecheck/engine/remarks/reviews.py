"""A project's record that an engineer has checked a rule set, which holds until its rules change."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.errors import quoted, suggestion
from ...core.library import own_id
from ...core.text import Text
from ...model.root import Review
from ...rulesets.ruleset import RuleSet
from ..calculation import Calculation

_LAPSED = Text(
    "The review of {id} by {by} no longer counts: the digest of its rules is {digest}, not {reviewed}.",
    "{id}의 규칙이 {by}의 검토 이후 바뀌었으므로({reviewed} → {digest}) 그 검토는 유효하지 않다.",
)


def reviews_of(rule_set: RuleSet, calculation: Calculation) -> list[Review]:
    """List the model's reviews that are of this rule set as it stands."""
    reviews = calculation.model.description.reviews
    return [each for each in reviews if own_id(each.rule_set) == rule_set.id and each.is_of(rule_set.digest)]


def lapsed_reviews(calculation: Calculation) -> Iterator[Text]:
    """Name each review whose rules have changed since. Raises InputError if it names no rule set here."""
    for number, review in enumerate(calculation.model.description.reviews):
        rule_set = calculation.rule_sets.get(own_id(review.rule_set))
        if rule_set is None:
            hint = suggestion(review.rule_set, calculation.rule_sets)
            message = f"the model does not use {quoted(review.rule_set)}{hint}"
            raise calculation.model.problem(("reviews", number, "rule_set"), message)
        if not reviews_of(rule_set, calculation):
            yield _LAPSED.format(id=rule_set.id, by=review.by, reviewed=review.digest, digest=rule_set.digest)
