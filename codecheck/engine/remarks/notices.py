"""The warnings that stand beside a verdict, other than the rule sets' own notices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...core.library import built_in_rule_files, editions_of
from ...core.text import Text
from ..calculation import Calculation
from ..run import Run
from ..verdicts.checks import CheckResult
from ..verdicts.given_values import GivenValue
from ..verdicts.percentages import percentage_notices
from ..verdicts.unread import unread_notices
from .reviews import lapsed_reviews

if TYPE_CHECKING:
    from ..results import StudyResult

_FROM = Text("{origin}: {text}")
_WITH_REASON = Text("{comparison}. Reason: {reason}", "{comparison}. 사유: {reason}")
_WITHOUT_REASON = Text("{comparison}, and no reason is stated.", "{comparison}. 사유가 기재되지 않았다.")
_NEWER = Text(
    "{id} means the edition of {edition}, and that of {newest} is built in too. "
    "Write {id}@{newest} to use it, or {id}@{edition} to stay.",
    "{id}은(는) {edition}년판이며 {newest}년판도 내장되어 있다. 새 판은 {id}@{newest}, "
    "현재의 판은 {id}@{edition}(으)로 지정한다.",
)
_NEGATIVE = Text(
    "{title} passes by the negative sign of its demand, whose size is over the capacity. "
    'If that sign is safe, add "signed: true" to the check.',
    "{title}은(는) 작용값의 크기가 저항값보다 크나 부호가 음이어서 만족한다. "
    '음의 값이 안전측이면 "signed: true"를 지정한다.',
)


def warnings_of(
    run: Run, checks: Sequence[CheckResult], given: Sequence[GivenValue], studies: Sequence[StudyResult]
) -> Iterator[Text]:
    """Yield the warnings about given values, signs, tables, studies and unread inputs, in that order."""
    calculation = run.calculation
    furthest: dict[tuple[str, Text | None], GivenValue] = {}
    for value in given:
        if value.is_unsafe:
            furthest.setdefault((value.name, value.reason), value)
    for value in furthest.values():
        sentence = _WITH_REASON if value.reason else _WITHOUT_REASON
        yield sentence.format(comparison=value.sentence(), reason=value.reason)
    for row in checks:
        if row.is_far_negative:
            rule_set = calculation.rule_sets[row.rule_set]
            if rule_set.ancestry.is_users and not rule_set.checks[row.id].spec.signed:
                yield _NEGATIVE.format(title=row.title)
    yield from (_FROM.format(origin=file, text=text) for file, text in calculation.model.table_warnings())
    for study in studies:
        yield from (_FROM.format(origin=study.title, text=text) for text in study.warnings)
    yield from _newer_editions(calculation)
    yield from lapsed_reviews(calculation)
    yield from percentage_notices(calculation)
    yield from unread_notices(calculation)


def _newer_editions(calculation: Calculation) -> Iterator[Text]:
    """Only a bare id gets this notice. Whoever writes the edition has chosen it."""
    written = [*calculation.model.description.rules]
    for rule_set in calculation.rule_sets.values():
        written += rule_set.spec.extends if rule_set.ancestry.is_users else []
    for reference in written:
        file, editions = built_in_rule_files().get(reference), editions_of(reference)
        if file and "@" not in reference and editions and editions[-1] != file:
            yield _NEWER.format(id=reference, edition=file.edition, newest=editions[-1].edition)
