"""A sweep's table, curves and tornado chart."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ....core.text import Text
from ....formula.faults import Array
from ....studies.sweep.study import Followed, Swept
from ....studies.sweep.variants import Options, Variants
from ....units.charts import Chart, Scale, Series
from ...exhibits import Entry, Exhibit, Heading, Listing, Paragraph, Symbol

_ROWS, _COLUMNS, _CURVES, _POINTS, _CHARTED = 60, 4, 6, 200, 2
_RATIO = Text("÷ base", "÷ 기준안")
_BASE = Text("Base case", "기준안")
_SAMPLED = Text(
    "The table shows {shown} of the {count} variants, evenly spaced. The attached results hold them all.",
    "표에는 {count}개 경우 중 {shown}개를 등간격으로 실었다. 전체는 첨부한 결과에 있다.",
)
_BLANKS = Text(
    "A dash marks a variant for which the rules give no value: "
    "an input is missing or out of range, or the rule does not apply.",
    "줄표는 입력 누락, 적용범위 초과 또는 해당 없음으로 값이 없는 경우이다.",
)


def chapter(swept: Swept) -> list[Exhibit]:
    """Set out the table of variants, and then their charts."""
    study, variants, followed = swept.study, swept.variants, swept.followed
    shown = _thinned(np.arange(variants.count), _ROWS).tolist()
    found: list[Exhibit] = [
        _table(variants, shown, followed[n : n + _COLUMNS]) for n in range(0, len(followed), _COLUMNS)
    ]
    if len(shown) < variants.count:
        found.append(Paragraph(_SAMPLED.format(shown=len(shown), count=f"{variants.count:,}")))
    if any(np.isnan(result.values).any() for result in followed):
        found.append(Paragraph(_BLANKS))
    if variants.scenario_names:
        rows = [
            [name, "; ".join(f"{k} = {v}" for k, v in changes.items())]
            for name, changes in study.scenarios.items()
        ]
        headings = [Heading(Text("Scenario", "시나리오")), Heading(Text("Changes", "변경 내용"))]
        found.append(Listing(Text("Scenarios", "시나리오 정의"), headings, rows))
    leading = [result for result in followed if result.name == followed[0].name][:_CURVES]
    if study.grid and len(variants.varied) > 1:
        found += [chart for result in followed[:_CHARTED] for chart in _grid_curves(variants, result)]
    else:
        found += [chart for options, picks in variants.varied for chart in _curves(options, picks, leading)]
        found += _tornado(variants, followed[0])
    return found


def _thinned(indices: Array, most: int) -> Array:
    return (
        indices
        if len(indices) <= most
        else indices[np.linspace(0, len(indices) - 1, most).round().astype(int)]
    )


def _table(variants: Variants, shown: list[int], followed: list[Followed]) -> Listing:
    columns = [Heading(Text("Variant", "경우"))]
    for result in followed:
        columns += [
            Heading(Symbol(result.symbol, result.place) if result.symbol else result.title, result.unit),
            Heading(_RATIO),
        ]
    rows: list[list[Entry]] = []
    for variant in shown:
        rows.append([variants.label(variant) if variant else _BASE])
        for result in followed:
            value, base = float(result.values[variant]), float(result.values[0])
            rows[-1] += [
                number if math.isfinite(number) else None
                for number in (value, value / base if base else math.nan)
            ]
    return Listing(Text("Results of the variants", "경우별 결과"), columns, rows, marked=0)


def _is_numeric(options: Options) -> bool:
    return options.values.dtype.kind == "f" and not options.formulas and len(options.values) > 1


def _line(options: Options, picks: Array, members: Array, result: Followed, label: Text) -> Series:
    """Variant 0 among the members is the base case."""
    x = np.where(members == 0, options.base or 0.0, options.values[picks[members]])
    order = _thinned(np.argsort(x), _POINTS)
    return Series("line", x[order].tolist(), result.values[members[order]].tolist(), label)


def _chart(options: Options, result: Followed, lines: list[Series]) -> Chart:
    title = Text("{output} against {input}", "{input}에 따른 {output}").format(
        output=result.name, input=options.target.text
    )
    marks = [Series("points", line.x, line.y, style="outline") for line in lines if len(line.x) <= 12]
    return Chart(
        title,
        Scale(Text(options.target.text), options.unit),
        Scale(Text(result.name), result.unit),
        lines + marks,
    )


def _curves(options: Options, picks: Array, results: list[Followed]) -> Iterator[Chart]:
    if _is_numeric(options):
        members = np.flatnonzero((picks >= 0) | ((np.arange(len(picks)) == 0) & (options.base is not None)))
        yield _chart(
            options, results[0], [_line(options, picks, members, result, result.title) for result in results]
        )


def _grid_curves(variants: Variants, result: Followed) -> Iterator[Chart]:
    (options, picks), *others = variants.varied
    if _is_numeric(options):
        firsts = np.flatnonzero(picks == 0)
        lines = []
        for first in _thinned(firsts, _CURVES).tolist():
            label = Text(
                ", ".join(f"{other.target.text} = {other.label(each[first])}" for other, each in others)
            )
            lines.append(
                _line(options, picks, first + len(firsts) * np.arange(len(options.values)), result, label)
            )
        yield _chart(options, result, lines)


def _tornado(variants: Variants, result: Followed) -> Iterator[Chart]:
    groups = [(options.target.text, result.values[picks >= 0]) for options, picks in variants.varied]
    groups += [(name, result.values[[variant]]) for variant, name in variants.scenario_names.items()]
    base = float(result.values[0])
    if len(groups) > 1 and math.isfinite(base):
        ranges = [
            (name, float(np.nanmin([base, *each])), float(np.nanmax([base, *each]))) for name, each in groups
        ]
        names, lows, highs = zip(*sorted(ranges, key=lambda each: each[1] - each[2])[:20], strict=True)
        title = Text("What moves {output} most", "{output}의 민감도").format(output=result.title)
        series = [Series("range", lows, highs, names=names), Series("line", (), (base,), _BASE, "limit")]
        yield Chart(title, Scale(), Scale(result.title, result.unit), series)
