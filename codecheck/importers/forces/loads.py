"""An analysis program's loads to a model's load cases, minding forces that do not act together."""

from __future__ import annotations

import fnmatch
import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from ...core.errors import InputError, quoted, suggestion
from ...core.text import Text
from ...core.tree import Mapping, Scalar
from ...tables.columns import Layout
from ...tables.grid import Row
from ...tables.keys import Key
from ...tables.rows import listed, same_text
from ..vocabulary import force_names
from .source import ForceOptions

# MIDAS ends a load's name with its kind of analysis, its envelope's side, or both: (ST), (max), (MV:max).
_SUFFIX = re.compile(r"(.+?) ?\((?:(ST|CS|CB[A-Z]?|RS|ES|MV|SM|TH):?)?(max|min|all)?\)", re.IGNORECASE)

_SKIPPED = Text("Loads left out at the model's request: {names}.", "모델의 지정에 따라 제외한 하중: {names}.")
_ENVELOPES = Text(
    "These rows are envelopes, whose forces do not act at the same time. The model takes them as concurrent, "
    "which can miss the governing pair of axial force and moment: {names}.",
    "다음 행은 포락값으로 각 단면력이 동시에 발생하지 않으나, 모델의 지정에 따라 동시 단면력으로 보았다. "
    "지배적인 축력과 휨모멘트의 조합이 누락될 수 있다: {names}.",
)
_SPECTRA = Text(
    "These are response-spectrum peaks, which have no sign and are not concurrent. "
    "Each set is taken to act together, in either sense: {names}.",
    "다음은 부호가 없고 동시에 발생하지 않는 응답스펙트럼 최댓값이다. "
    "각 단면력이 함께 양방향으로 작용하는 것으로 보았다: {names}.",
)


@dataclass(frozen=True)
class _Result:
    row: Row
    load: str
    """As the table writes it."""
    base: str
    """Without the program's suffix."""
    name: str
    side: str
    """max, min or all for a row of an envelope whose forces are not concurrent; otherwise empty."""
    is_spectrum: bool
    is_sum: bool
    """Whether the program made it by adding other loads."""


def assigned(
    layout: Layout, rows: list[Row], keys: tuple[Key, ...], options: ForceOptions, remarks: list[Text]
) -> list[tuple[Row, dict[str, Any]]]:
    """List the rows to read, each with its name and the keys that `loads` gives it."""
    results = [_result(layout, row) for row in rows]
    patterns = _patterns(results, keys, options)
    skipped = [r.load for r in results if options.given.loads[patterns[r.load]] == "skip"]
    results = [result for result in results if options.given.loads[patterns[result.load]] != "skip"]
    if not results:
        raise options.problem(("loads",), "every load is skipped; give at least one its type")
    _require_distinct(results)
    _refuse_sums_with_their_parts(results, patterns, keys, options)
    rows_of_load = Counter(result.base for result in results)
    can_reverse = any(key.name == "reversible" for key in keys)
    cases, spectra, envelopes = [], [], []
    for result in results:
        labels = _labels(patterns[result.load], keys, options)
        if result.is_spectrum and can_reverse and labels.get("reversible", "true").lower() == "true":
            labels["reversible"] = Scalar.at("true", result.row.location)
            spectra.append(result.name)
        elif result.side or result.is_spectrum:
            _require_accepted(result, options)
            envelopes.append(result.name)
        if rows_of_load[result.base] > 1 and _are_added(labels):
            message = (
                f"{quoted(result.base)} has {rows_of_load[result.base]} rows, which would be added together "
                'as permanent or grouped cases; keep one, with "where" or "skip"'
            )
            raise options.problem(("loads", patterns[result.load]), message)
        cases.append((result.row, {"name": Scalar.at(result.name, result.row.location), **labels}))
    for remark, names in ((_SKIPPED, skipped), (_SPECTRA, spectra), (_ENVELOPES, envelopes)):
        remarks += [remark.format(names=listed(list(dict.fromkeys(names)), 100))] if names else []
    return cases


def is_permanent(load_type: str) -> bool:
    """Tell whether a load type is permanent. A kind of a load, such as EH_at_rest, goes by that load."""
    return load_type.upper().partition("_")[0] in force_names()["permanent_loads"]


def _are_added(labels: dict[str, Any]) -> bool:
    """Permanent and grouped cases act together. Others are alternatives."""
    return "group" in labels or is_permanent(labels.get("type", ""))


def _result(layout: Layout, row: Row) -> _Result:
    def cell(key: str) -> str:
        column = layout.column(key)
        return " ".join(row.cell(column.index).split()) if column else ""

    load, extreme = cell("load"), cell("extreme")
    if not load or len(load) > 100:
        raise InputError.at(row.location, "the load's name is empty or over 100 characters; correct it")
    match = _SUFFIX.fullmatch(load)
    base, analysis, side = match.groups("") if match else (load, "", "")
    # A row that names the force it maximises (Moment-y, or Max M3) holds the forces that go with that one.
    if extreme.lower() in ("max", "min"):
        side = extreme
    elif extreme and side.lower() != "all":
        side = ""
    is_spectrum = analysis.upper() == "RS" or "respspec" in same_text(cell("case_type"))
    is_sum = analysis.upper().startswith("CB") or same_text(cell("case_type")) == "combination"
    is_sum |= same_text(base) in ("summation", "합계")
    return _Result(row, load, base, f"{load} {extreme}".strip(), side.lower(), is_spectrum, is_sum)


def _patterns(results: list[_Result], keys: tuple[Key, ...], options: ForceOptions) -> dict[str, str]:
    """Each load's entry under `loads`: by full name, else without the suffix, else by a `*` pattern."""
    entries = {same_text(entry): entry for entry in options.given.loads}
    wild = [entry for entry in options.given.loads if "*" in entry][:100]
    found: dict[str, str] = {}
    bases = {result.load: result.base for result in results}
    for load, base in bases.items():
        matches = (entry for entry in wild if _fits(load, entry) or _fits(base, entry))
        if entry := entries.get(same_text(load)) or entries.get(same_text(base)) or next(matches, None):
            found[load] = entry
    used = set(found.values())
    for entry, meaning in options.given.loads.items():
        if meaning != "skip" and entry not in used:
            hint = suggestion(entry, list(bases.values())[:2000])
            raise options.problem(
                ("loads", entry), f"the table has no load {quoted(entry)} at this place{hint}"
            )
    if unassigned := list(dict.fromkeys(base for load, base in bases.items() if load not in found)):
        names, key = listed([quoted(name) for name in unassigned]), _main_key(keys)
        message = f'no {key} is given for {names}; add each under "loads", with its {key} or "skip"'
        raise options.problem(("loads",), message)
    return found


def _fits(load: str, entry: str) -> bool:
    return fnmatch.fnmatchcase(same_text(load), re.sub(r"([\[?])", r"[\1]", same_text(entry)))


def _main_key(keys: tuple[Key, ...]) -> str:
    """What one word under `loads` gives: a load case's type, or a factored force's limit state."""
    labels = [key for key in keys if key.kind is None and key.name != "name"]
    return next((key.name for key in sorted(labels, key=lambda key: not key.required)), "name")


def _labels(entry: str, keys: tuple[Key, ...], options: ForceOptions) -> dict[str, Any]:
    written = options.tree["loads"][entry]
    if not isinstance(written, Mapping):
        return {_main_key(keys): written}
    allowed = [key.name for key in keys if key.kind is None]
    for name in written:
        if name not in allowed:
            raise options.problem(
                ("loads", entry, name), f"unknown key {quoted(name)}{suggestion(name, allowed)}"
            )
    return dict(written)


def _require_distinct(results: list[_Result]) -> None:
    seen: dict[str, Row] = {}
    for result in results:
        if seen.setdefault(result.name, result.row) is not result.row:
            message = (
                f"{quoted(result.name)} is also on line {seen[result.name].line}; "
                'choose one stage, step or mesh element, as in "where: {Stage: Final}"'
            )
            raise InputError.at(result.row.location, message)


def _refuse_sums_with_their_parts(
    results: list[_Result], patterns: dict[str, str], keys: tuple[Key, ...], options: ForceOptions
) -> None:
    """A `*` that takes the program's own sum beside single loads would count those loads twice."""
    for total in (result for result in results if result.is_sum and "*" in patterns[result.load]):
        entry = patterns[total.load]
        part = next((r for r in results if not r.is_sum and patterns[r.load] == entry), None)
        if part and _are_added(_labels(entry, keys, options)):
            message = (
                f"this takes {quoted(total.load)}, a sum of other loads, as well as {quoted(part.load)}; "
                f'give {quoted(total.load)} an entry of its own, with "skip" if it repeats them'
            )
            raise options.problem(("loads", entry), message)


def _require_accepted(result: _Result, options: ForceOptions) -> None:
    if result.side == "all":
        message = f'{quoted(result.load)} has lost its signs; export (max) and (min), and "skip" this one'
        raise InputError.at(result.row.location, message)
    if options.given.envelopes == "refuse":
        message = (
            f"{quoted(result.name)} is an envelope, whose forces do not act at the same time; export "
            "concurrent forces (MIDAS: View by Max Value Item; CSiBridge: Correspondence), or accept it with "
            '"envelopes: as_concurrent"'
        )
        raise InputError.at(result.row.location, message)
