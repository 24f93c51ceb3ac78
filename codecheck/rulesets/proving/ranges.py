"""Make a check again at the worst point of a range, such as the tide.

The further values and checks are written out once the overlays are merged, from the check as it then stands.
So whatever changes or removes a check does the same to its search.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, TypeAlias

from ...core.errors import quoted, suggestion
from ...core.ordering import CircularReferenceError, in_order
from ...core.records import FieldError
from ...core.slots import slots_of
from ...core.text import Text
from ...core.tree import Mapping
from ..schema import (
    FORMULA,
    CheckSpec,
    Cited,
    PeakSpec,
    RangedCheck,
    RangedValue,
    Requirement,
    RuleFile,
    SearchedRange,
    SearchSpec,
    ValueSpec,
)

_MEASURE = Text("{title}: what the search makes greatest", "{title}: 탐색에서 최대화하는 값")
_POINT = Text("{title}: the worst point", "{title}: 가장 불리한 위치")
_DEMAND = Text("{title}: demand", "{title}: 작용값")
_CAPACITY = Text("{title}: capacity", "{title}: 저항값")
_APPLIES = Text("{title}: whether it applies there", "{title}: 그 위치에서의 적용 여부")
_CONDITION = Text("{title}: condition {number}", "{title}: 조건 {number}")

Searched: TypeAlias = tuple[dict[str, ValueSpec], CheckSpec]
"""The values that a searched check needs, and that check."""


def with_searches(spec: RuleFile, tree: Mapping, doubts_signs: bool) -> RuleFile:
    """Add the values and checks that each `search` stands for.

    With `doubts_signs`, a check is also searched for a negative demand that is larger than its capacity.
    """
    values, checks = dict(spec.values), dict(spec.checks)
    for name, value in spec.values.items():
        if value.search:
            search = _Search(spec, ("values", name), name, value, value.search, value.applies)
            values |= search.of_value(value)
    for name, check in spec.checks.items():
        identifier = f"{name}_{check.search.range}" if check.search else name
        if check.search and identifier not in checks:
            path, unit = ("checks", name), _unit_of(check, spec)
            everywhere, at_a_point = _where_it_applies(check, spec, tree)
            search = _Search(spec, path, identifier, check, check.search, everywhere)
            added, checks[identifier] = search.of_check(check, unit, at_a_point)
            values |= added
            if doubts_signs and not check.signed:
                search = _Search(spec, path, f"{identifier}_reversed", check, check.search, everywhere)
                added, checks[search.name] = search.of_reversed_check(check, unit, at_a_point)
                values |= added
    return spec.model_copy(update={"values": values, "checks": checks})


def _where_it_applies(check: CheckSpec, spec: RuleFile, tree: Mapping) -> tuple[str | None, str | None]:
    """Give a check's conditions: one that holds for the whole range, and one to ask at each point."""
    assert check.search
    # A row that lacks an input says so once.
    known = f"given({check.demand}) and given({check.capacity})"
    applies = f"({check.applies}) and {known}" if check.applies else known
    searched = spec.ranges.get(check.search.range)
    if searched is None:
        return applies, None
    uses, conditions = _names_by_value(tree)

    def upstream(names: Iterable[str]) -> list[str]:
        try:
            return in_order(names, lambda name: uses.get(name, set()) - {name})
        except CircularReferenceError:  # the rules' own order will report it
            return []

    deciding = {*_names(check.applies)}
    for name in upstream([*_names(check.demand), *_names(check.capacity)]):
        deciding |= conditions.get(name, set())
    if {searched.over, *searched.replacing}.isdisjoint(upstream(deciding)):
        return applies, None
    return None, applies


def _names_by_value(tree: Mapping) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """Give the names whose sizes each value's formulas use, and those that its `applies` uses."""
    uses: dict[str, set[str]] = {}
    conditions: dict[str, set[str]] = {}
    for slot in slots_of(tree, RuleFile):
        if slot.path[0] in ("inputs", "values") and FORMULA in slot.parts and isinstance(slot.node, str):
            holder = conditions if slot.path[2:] == ("applies",) else uses
            holder.setdefault(str(slot.path[1]), set()).update(_names(slot.node))
    return uses, conditions


def _names(formula: str | None) -> list[str]:
    """Whether a value is given does not change along a range, so the names in `given(...)` are left out."""
    return re.findall(r"\w+", re.sub(r"\bgiven\(\w+\)", "", formula or ""))


def _unit_of(check: CheckSpec, file: RuleFile) -> str | None:
    """The check's own unit, or that of a side which is a plain name."""
    sides = (file.values.get(side.strip()) for side in (check.demand, check.capacity))
    return check.unit or next((side.unit for side in sides if side and side.unit), None)


class _Search:
    def __init__(
        self,
        file: RuleFile,
        path: tuple[str, str],
        name: str,
        owner: Cited,
        spec: SearchSpec,
        applies: str | None,
    ) -> None:
        if spec.range not in file.ranges:
            hint = suggestion(spec.range, file.ranges)
            raise FieldError((*path, "search"), f'{quoted(spec.range)} is not listed under "ranges"{hint}')
        if file.ranges[spec.range].over not in file.values:
            raise FieldError(("ranges", spec.range, "over"), "name a value here, which the search replaces")
        self.range: SearchedRange = file.ranges[spec.range]
        self.name, self.spec, self.point = name, spec, f"{name}_at"
        self.title = self.range.title.format(title=owner.title)
        self.applies = " and ".join(
            f"({each})" for each in (self.range.applies, spec.applies, applies) if each
        )
        self.citation = {key: getattr(self.range, key) for key in ("clause", "basis", "source", "tier")}

    def of_value(self, value: ValueSpec) -> dict[str, ValueSpec]:
        """Make a value its formula's greatest over the range."""
        formula = value.formula or ""
        greatest = self._at_the_point(self.title, formula, unit=value.unit, symbol=value.symbol)
        return {**self._finding(formula), self.name: greatest}

    def of_check(self, check: CheckSpec, unit: str | None, where: str | None) -> Searched:
        """Give the check at the worst of the points at which `where` holds, and the values that it needs."""
        demand, capacity = f"({check.demand})", f"({check.capacity})"
        # This rises with the utilisation to 1, and stays there where the capacity is lost.
        measure = self.spec.by or f"({demand} - {capacity}) / (abs{demand} + abs{capacity})"
        if check.requires:
            measure = f"({measure}) if {' and '.join(f'({each.that})' for each in check.requires)} else 1e9"
        return self._check_at_peak(check, unit, measure, where)

    def of_reversed_check(self, check: CheckSpec, unit: str | None, where: str | None) -> Searched:
        """Give the check at its most negative demand. It applies only if that is over the capacity."""
        demand, capacity = f"({check.demand})", f"({check.capacity})"
        measure = f"(-{demand} - {capacity}) / (abs{demand} + abs{capacity})"
        values, searched = self._check_at_peak(
            check.model_copy(update={"requires": []}), unit, measure, where
        )
        is_over = f"-{searched.demand} > abs({searched.capacity})"
        applies = f"({searched.applies}) and {is_over}" if searched.applies else is_over
        return values, searched.model_copy(update={"applies": applies})

    def _check_at_peak(self, check: CheckSpec, unit: str | None, measure: str, where: str | None) -> Searched:
        values = self._finding(f"({measure}) if {where} else -1e9" if where else measure)
        applies = self.applies
        if where:
            values[f"{self.name}_applies"] = self._at_the_point(_APPLIES.format(title=self.title), where)
            applies = " and ".join(filter(None, (applies, f"{self.name}_applies")))
        sides = {"demand": (_DEMAND, check.demand, "S_d"), "capacity": (_CAPACITY, check.capacity, "R_d")}
        for side, (title, formula, symbol) in sides.items():
            values[f"{self.name}_{side}"] = self._at_the_point(
                title.format(title=self.title), formula, unit=unit, symbol=symbol
            )
        requires = []
        for number, each in enumerate(check.requires, 1):
            name = f"{self.name}_condition_{number}"
            values[name] = self._at_the_point(_CONDITION.format(title=self.title, number=number), each.that)
            requires.append(Requirement(that=name, otherwise=each.otherwise))
        searched: dict[str, Any] = {
            "title": self.title,
            "applies": applies or None,
            "requires": requires,
            "search": None,
        }
        searched |= {side: f"{self.name}_{side}" for side in sides}
        return values, RangedCheck.model_construct(**(dict(check) | searched))

    def _finding(self, measure: str) -> dict[str, ValueSpec]:
        name, over = f"{self.name}_measure", self.range.over
        grids = {key: getattr(self.range, key) for key in ("over", "between", "grids")}
        grids["points"] = self.spec.points or self.range.points
        held = {each: each for each in self.spec.hold}
        return {
            name: self._value(
                _MEASURE.format(title=self.title),
                formula=measure,
                replacing=self.range.replacing | held,
                symbol="u",
                tabulate=False,
            ),
            self.point: self._value(
                _POINT.format(title=self.title), peak=PeakSpec(of=name, **grids), symbol=over
            ),
        }

    def _at_the_point(self, title: Text, formula: str, **keys: Any) -> ValueSpec:
        running = re.compile(rf"\b{re.escape(self.range.over)}\b")
        replacing = {name: running.sub(self.point, each) for name, each in self.range.replacing.items()}
        replacing.setdefault(self.range.over, self.point)
        return self._value(title, formula=formula, replacing=replacing, tabulate=False, **keys)

    def _value(self, title: Text, **keys: Any) -> ValueSpec:
        return RangedValue.model_construct(title=title, applies=self.applies or None, **self.citation, **keys)
