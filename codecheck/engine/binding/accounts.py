"""What the engineer answers for: requirements checked elsewhere, and reasons for given values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...core.errors import InputError, Problem, quoted, suggestion
from ...formula.fields import Axis
from ...model.list_rows import no_such_row
from ...model.loading import Model
from ...model.root import Elsewhere, Reason
from ...rulesets.proving.parsing import At
from ...rulesets.ruleset import Comparison, RuleSet


def is_reason_for(reason: Reason, name: str, comparison: Comparison) -> bool:
    """Tell whether a reason names a comparison, by its id or by the key of the model."""
    return reason.given in (name, comparison.key, comparison.key.rpartition(".")[2])


def names_requirement(entry: Elsewhere, rule_sets: Iterable[RuleSet]) -> bool:
    """Tell whether an entry names a requirement. One that is now a check stays valid, and has no effect."""
    owners = (rule_set for rule_set in rule_sets if entry.rule_set in (None, *rule_set.lineage))
    return any(entry.requirement in (*s.omissions, *s.checks, *s.ancestry.removed_checks) for s in owners)


def names_comparison(reason: Reason, rule_sets: Iterable[RuleSet]) -> bool:
    """Tell whether a reason names a value that some rule set compares."""
    return any(
        is_reason_for(reason, *each) for rule_set in rule_sets for each in rule_set.comparisons.items()
    )


def require_known_accounts(model: Model, rule_sets: Sequence[RuleSet], axes: Mapping[str, Axis]) -> None:
    """Refuse an entry of `elsewhere` or `reasons` that names nothing, since it would do nothing."""
    problems: list[Problem] = []
    for section in ("elsewhere", "reasons"):
        for number, entry in enumerate(getattr(model.description, section)):
            try:
                _require_subject(entry, rule_sets)
                with At("at"):
                    _require_rows(entry.at, axes)
            except ValueError as error:
                path = (section, number, *getattr(error, "path", ()))
                problems += model.problem(path, str(error)).problems
    if problems:
        raise InputError(problems)


def _require_subject(entry: Elsewhere | Reason, rule_sets: Sequence[RuleSet]) -> None:
    if isinstance(entry, Reason):
        with At("given"):
            if not names_comparison(entry, rule_sets):
                hint = suggestion(entry.given, [name for s in rule_sets for name in s.comparisons])
                raise ValueError(f"no rule set here compares {quoted(entry.given)} with a formula{hint}")
        return
    ids = [name for rule_set in rule_sets for name in rule_set.lineage]
    with At("rule_set"):
        if entry.rule_set and entry.rule_set not in ids:
            raise ValueError(f"the model does not use this{suggestion(entry.rule_set, ids)}")
    with At("requirement"):
        if not names_requirement(entry, rule_sets):
            hint = suggestion(entry.requirement, [name for s in rule_sets for name in s.omissions])
            raise ValueError(
                f"no rule set here leaves out {quoted(entry.requirement)}"
                + (hint or '; "codecheck rules show" lists what each leaves out')
            )


def _require_rows(at: Mapping[str, str], axes: Mapping[str, Axis]) -> None:
    for axis, label in at.items():
        if axis not in axes:
            raise ValueError(f"there is no axis {quoted(axis)}{suggestion(axis, axes)}")
        if label not in axes[axis].labels:
            raise ValueError(no_such_row(axis, label, axes[axis].labels))
