"""A study's check rows. Whatever could not be solved has one, so that the verdict is never a pass."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...core.text import Text
from ...engine.verdicts.checks import FAULT_STATUS, CheckResult, explain_fault
from ...formula.faults import reasons_of, state_of
from .problem import Problem
from .surface import Solution

NOT_CONVERGED = Text(
    "FORM did not converge to the nearest design point: the limit state may have a corner or a jump there, "
    "or may never be reached",
    "FORM이 최근접 파괴점에 수렴하지 않음(한계상태면에 꺾임이나 불연속이 있거나 한계상태에 도달하지 않을 "
    "수 있음)",
)
_WAITING = Text(
    'responses are still to be analysed; "codecheck study" writes their points',
    '해석할 응답이 남아 있음("codecheck study"로 해석점을 출력)',
)
_UNSETTLED = Text(
    'beta did not settle on the response surface; try a smaller "step"',
    '응답면의 신뢰성지수가 수렴하지 않음("step"을 줄여 볼 것)',
)
_UNUSED = Text(
    "the random variable {names} is neither in the limit state nor a value of the model, so its scatter is "
    "not counted; correct its name or remove it",
    "확률변수 {names}: 한계상태함수에도 모델에도 없는 이름이어서 변동성이 반영되지 않음"
    "(이름을 고치거나 삭제할 것)",
)
_UNREACHED = Text(
    "{names} does not reach the limit state, so its scatter is not counted; the model may not give it, or "
    "may give a value in its place. Name a value that the limit state uses, or remove it",
    "{names}: 한계상태함수에 영향을 주지 않아 변동성이 반영되지 않음(모델에 입력되지 않았거나 다른 입력값이 "
    "대신 쓰일 수 있음. 한계상태함수에 쓰이는 값을 지정하거나 삭제할 것)",
)


def blank_check(kind: str, identifier: str, title: Text, study: str) -> CheckResult:
    """Make a study's check row, which is an error until a result takes its place."""
    return CheckResult(kind, identifier, title, Text("-"), {"study": study}, "error")


def at_row(check: CheckResult, row: dict[str, str]) -> CheckResult:
    """Copy a check row, with a case's labels added to its own."""
    return replace(check, at=check.at | row)


def against_target(check: CheckResult, beta: float, target: float) -> CheckResult:
    """Judge a β against its target, which stands as the demand. A β of NaN is an error."""
    if math.isnan(beta):
        return replace(check, status="error", reason=NOT_CONVERGED)
    return replace(check, status="pass" if beta >= target else "fail", demand=target, capacity=beta)


def unless_doubted(check: CheckResult, solution: Solution, target: float) -> CheckResult:
    """Withhold a pass that a misnamed or idle variable, or a doubtful response surface, could overturn."""
    if check.status != "pass":
        return check
    if solution.misnamed:
        reason = _UNUSED.format(names=", ".join(solution.misnamed))
        return replace(check, status="not_checked", reason=reason, missing=("random",))
    for doubt in solution.doubts:
        if doubt.beta < target:
            return replace(check, status="not_checked", reason=doubt.reason, missing=("response.table",))
    rows = zip(solution.problem.rows, solution.unreached, strict=True)
    here = (names for row, names in rows if all(check.at.get(axis, row[axis]) == row[axis] for axis in row))
    return unless_unreached(check, (name for names in here for name in names))


def unless_unreached(check: CheckResult, names: Iterable[str]) -> CheckResult:
    """Withhold a pass if any of the model's values was made random to no effect."""
    if check.status != "pass" or not (listed := ", ".join(dict.fromkeys(names))):
        return check
    return replace(check, status="not_checked", reason=_UNREACHED.format(names=listed), missing=("random",))


def faults(check: CheckResult, problem: Problem) -> Iterator[CheckResult]:
    """Yield a check row for each row that has no margin, with the status and reason of its fault."""
    for row, code in problem.unsolved:
        status = FAULT_STATUS[state_of(code)]
        missing = tuple(key.en for key in reasons_of(code)) if status == "not_checked" else ()
        # A study of nothing must not pass unnoticed beside the model's other checks.
        if status == "not_applicable" and not problem.rows:
            reason = Text("the limit state applies to no row", "한계상태가 적용되는 행이 없음")
            yield replace(at_row(check, row), status="error", reason=reason)
        else:
            yield replace(at_row(check, row), status=status, reason=explain_fault(code), missing=missing)


def shortfalls(check: CheckResult, solution: Solution) -> Iterator[CheckResult]:
    """Yield a check row for each case that has no β, saying why."""
    yield from faults(check, solution.problem)
    for case, row in enumerate(solution.problem.rows):
        if solution.waiting:
            yield replace(
                at_row(check, row), status="not_checked", reason=_WAITING, missing=("response.table",)
            )
        elif solution.assessment is None:
            yield replace(at_row(check, row), reason=_UNSETTLED)
        elif math.isnan(solution.assessment.beta[case]):
            yield replace(at_row(check, row), reason=NOT_CONVERGED)


def file_stem(name: str) -> str:
    """Turn a study's name into part of a file's name that is safe on any system."""
    return "-".join(re.findall(r"[^\W_]+", name.lower()))[:60] or "study"
