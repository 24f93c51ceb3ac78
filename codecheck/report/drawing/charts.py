"""Charts as SVG, written directly: searchable, in the page's own fonts, and the same on every run."""

from __future__ import annotations

import itertools
import math
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from ...units.charts import Chart, Scale, Series
from ..wording import Wording
from .scales import Ruler, extent

_WIDTH, _FONT, _MOST_BARS = 620, 11, 30
_FAMILIES = "Text, Hangul, Symbols, Times New Roman, serif"
_INK, _GRID = "#222", "#ddd"
_PALETTE = ("#1f4e79", "#d07a00", "#2e7d32", "#7b3fa0", "#00838f", "#6d4c41", "#ad1457", "#546e7a")
_DASHES = ("", "7 3", "2 2", "7 2 2 2")
_STYLES = {  # stroke, fill and dashes
    "dashed": ("#555", "none", "4 3"),
    "limit": ("#b3261e", "#e6a9a5", "6 3"),
    "accent": ("#111", "#111", ""),
    "outline": ("#333", "none", ""),
    "solid": ("#333", "#c9c9c9", ""),
    "fill": ("#8a7440", "#efe2bd", ""),
    "water": ("#6fa3cc", "#e3f0fa", ""),
    "ground": ("#6d5b45", "#d9cdbb", ""),
    "load": ("#b3261e", "#f8dcda", ""),
}


@dataclass(frozen=True)
class _Pen:
    stroke: str
    fill: str
    dashes: str

    @property
    def dot(self) -> str:
        return "white" if self.fill == "none" else self.stroke

    def line(self, width: float = 1.3) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f'stroke="{self.stroke}" stroke-width="{width}"{dashes}'


def chart_svg(chart: Chart, wording: Wording | None = None) -> Markup:
    """Draw a chart and its legend as SVG, in the language and display units of `wording`."""
    wording = wording or Wording()
    series = [_in_display_units(each, chart, wording) for each in chart.series]
    pens = _pens(series)
    categorical = any(each.draw in ("bars", "range") for each in series)
    parts, height = (_bar_chart if categorical else _plot)(chart, series, pens, wording)
    legend, height = _legend(series, pens, wording, height)
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height:.0f}" width="{_WIDTH}" '
        f'height="{height:.0f}" font-size="{_FONT}" font-family="{_FAMILIES}">'
        f"{''.join(parts + legend)}</svg>"
    )


def _in_display_units(series: Series, chart: Chart, wording: Wording) -> Series:
    up = wording.unit(chart.y.unit).factor
    across = up if series.draw == "range" else wording.unit(chart.x.unit).factor
    x, y, radius = (
        [v / factor for v in vs]
        for vs, factor in ((series.x, across), (series.y, up), (series.radius, across))
    )
    return replace(series, x=x, y=y, radius=radius, names=[wording.word(name) for name in series.names])


def _pens(series: Sequence[Series]) -> list[_Pen]:
    labels = list(dict.fromkeys(each.label for each in series if each.style == "series"))
    pens = []
    for each in series:
        number = labels.index(each.label) if each.style == "series" else 0
        colour = _PALETTE[number % len(_PALETTE)]
        pens.append(_Pen(*_STYLES.get(each.style, (colour, colour, _DASHES[number % len(_DASHES)]))))
    return pens


def _text_width(text: str) -> float:
    return _FONT * sum(1.0 if unicodedata.east_asian_width(c) in "WF" else 0.52 for c in text)


def _text(x: float, y: float, text: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{_INK}"{extra}>{escape(text)}</text>'


def _rule(
    x1: float, y1: float, x2: float, y2: float, pen: str = f'stroke="{_GRID}" stroke-width="0.6"'
) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" fill="none" {pen}/>'


def _title(scale: Scale, wording: Wording) -> str:
    unit = wording.unit_label(scale.unit)
    return wording.say(scale.title) + (f" [{unit}]" if unit else "")


def _bottom_axis(ruler: Ruler, title: str, top: float, bottom: float) -> Iterator[str]:
    for value, label in ruler.ticks():
        yield _rule(ruler(value), top, ruler(value), bottom) + _text(ruler(value), bottom + 13, label)
    yield _rule(ruler.start, bottom, ruler.end, bottom, f'stroke="{_INK}" stroke-width="0.7"')
    yield _text((ruler.start + ruler.end) / 2, bottom + 28, title)


def _plot(
    chart: Chart, series: Sequence[Series], pens: Sequence[_Pen], wording: Wording
) -> tuple[list[str], float]:
    def reach(coordinate: str) -> Iterator[float]:
        for each in series:
            for centre, radius in zip(
                getattr(each, coordinate), each.radius or itertools.repeat(0.0), strict=False
            ):
                yield from (centre - radius, centre + radius)

    (x0, x1), (y0, y1) = extent(reach("x"), chart.x.log), extent(reach("y"), chart.y.log)
    left, right, top, height = (
        (72.0 if chart.y.title else 20.0),
        _WIDTH - 24.0,
        8.0,
        (210.0 if chart.y.title else 150.0),
    )
    if chart.to_scale:
        scale = min((right - left) / (x1 - x0), 300 / (y1 - y0))
        spare = (right - left) - scale * (x1 - x0)
        left, right, height = left + spare / 2, right - spare / 2, scale * (y1 - y0)
    bottom = top + height
    counted = not chart.x.unit.text and all(float(x).is_integer() for x in reach("x"))
    across, up = (
        Ruler(x0, x1, chart.x.log, left, right, 1.0 if counted else 0.0),
        Ruler(y0, y1, chart.y.log, bottom, top),
    )
    parts = list(_bottom_axis(across, _title(chart.x, wording), top, bottom)) if chart.x.title else []
    if chart.y.title:
        parts += [
            _rule(left, up(v), right, up(v)) + _text(left - 5, up(v) + 3.5, label, "end")
            for v, label in up.ticks()
        ]
        parts.append(_rule(left, top, left, bottom, f'stroke="{_INK}" stroke-width="0.7"'))
        turned = f' transform="translate({left - 60:.1f} {(top + bottom) / 2:.1f}) rotate(-90)"'
        parts.append(_text(0, 0, _title(chart.y, wording), extra=turned))
    labels: list[tuple[float, float, str]] = []
    for each, pen in zip(series, pens, strict=True):
        parts += _shape(each, pen, across, up, labels)
    return parts + list(_unclashing(labels)), bottom + (36 if chart.x.title else 8)


def _shape(
    series: Series, pen: _Pen, across: Ruler, up: Ruler, labels: list[tuple[float, float, str]]
) -> Iterator[str]:
    shown = [
        n for n, (x, y) in enumerate(zip(series.x, series.y, strict=True)) if across.shows(x) and up.shows(y)
    ]
    points = {n: (across(series.x[n]), up(series.y[n])) for n in shown}
    path = "".join(f"{'L' if n - 1 in points else 'M'}{x:.1f} {y:.1f}" for n, (x, y) in points.items())
    if not points:
        return
    if series.draw == "area":
        opacity = ' fill-opacity="0.3"' if series.style == "series" else ""
        yield f'<path d="{path}Z" fill="{pen.fill}"{opacity} {pen.line(0.8)}/>'
    elif series.draw in ("line", "arrow"):
        yield f'<path d="{path}" fill="none" {pen.line()}/>'
    if series.draw == "arrow" and len(points) > 1:
        (x0, y0), (x1, y1) = list(points.values())[-2:]
        angle = math.atan2(y1 - y0, x1 - x0)
        barbs = "".join(
            f"L{x1 - 7 * math.cos(angle + a):.1f} {y1 - 7 * math.sin(angle + a):.1f}" for a in (0.4, -0.4)
        )
        yield f'<path d="M{x1:.1f} {y1:.1f}{barbs}Z" fill="{pen.stroke}"/>'
    if series.draw in ("points", "circle"):
        fill = pen.fill if series.draw == "circle" else pen.dot
        radii = {
            n: across(series.x[n] + series.radius[n]) - points[n][0] if series.radius else 2.8 for n in points
        }
        marks = dict.fromkeys(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radii[n]:.1f}"/>' for n, (x, y) in points.items()
        )
        yield f'<g fill="{fill}" stroke="{pen.stroke}" stroke-width="0.7">{"".join(marks)}</g>'
    if series.names and series.draw in ("text", "points", "circle"):
        lift = -6 if series.draw == "points" else 3.5
        labels += [(x, y + lift, series.names[n]) for n, (x, y) in points.items()]
    elif series.names:
        xs, ys = zip(*points.values(), strict=True)
        labels.append(
            (sum(xs) / len(xs), sum(ys) / len(ys) + (3.5 if series.draw == "area" else -4), series.names[0])
        )


def _unclashing(labels: list[tuple[float, float, str]]) -> Iterator[str]:
    """A label moves down or up a line to clear the others, or is left out."""
    placed: list[tuple[float, float, float]] = []
    for x, y, text in list(dict.fromkeys(labels))[:400]:
        half = _text_width(text) / 2
        x = min(max(x, half), _WIDTH - half)
        for line in (max(y, _FONT), y + _FONT, max(y - _FONT, _FONT)):
            if all(
                abs(x - px) > half + other + 1 or abs(line - py) >= _FONT - 0.1 for px, py, other in placed
            ):
                placed.append((x, line, half))
                yield _text(x, line, text)
                break


def _bar_chart(
    chart: Chart, series: Sequence[Series], pens: Sequence[_Pen], wording: Wording
) -> tuple[list[str], float]:
    bars = [(each, pen) for each, pen in zip(series, pens, strict=True) if each.draw in ("bars", "range")]
    sizes: dict[str, float] = {}
    for each, _ in bars:
        for name, value in zip(each.names, each.y, strict=True):
            sizes[name] = max(sizes.get(name, 0.0), abs(value))
    largest = set(sorted(sizes, key=lambda name: -sizes[name])[:_MOST_BARS])
    names = [name for name in sizes if name in largest]
    values = [v for each in series for v in (*each.y, *(each.x if each.draw == "range" else ()))]
    low, high = extent([*values, *([0.0] if bars[0][0].draw == "bars" else [])], chart.y.log)
    left = min(250.0, 14 + max(map(_text_width, names), default=0))
    ruler, top, pitch = Ruler(low, high, chart.y.log, left, _WIDTH - 24), 6.0, max(14.0, 7.0 * len(bars) + 5)
    bottom, thickness = top + pitch * len(names), (pitch - 5) / len(bars)
    title = _title(chart.y, wording)
    title += (
        f" ({wording.label('largest_only', shown=len(names), count=len(sizes))})"
        if len(names) < len(sizes)
        else ""
    )
    parts = list(_bottom_axis(ruler, title, top, bottom))
    for row, name in enumerate(names):
        short = next(
            name[:n] + "…" * (n < len(name)) for n in range(len(name), -1, -1) if _text_width(name[:n]) < 237
        )
        parts.append(_text(left - 5, top + pitch * (row + 0.5) + 3.5, short, "end"))
    for number, (each, pen) in enumerate(bars):
        for name, start, end in zip(each.names, each.x or itertools.repeat(0.0), each.y, strict=False):
            if name in largest and ruler.shows(end):
                a, b = sorted((ruler(start), ruler(end)))
                y = top + pitch * names.index(name) + 2.5 + number * thickness
                box = f'x="{a:.1f}" y="{y:.1f}" width="{max(b - a, 0.3):.1f}" height="{thickness:.1f}"'
                parts.append(f'<rect {box} fill="{pen.fill}" stroke="{pen.stroke}" stroke-width="0.5"/>')
    for each, pen in zip(series, pens, strict=True):
        parts += [_rule(ruler(v), top, ruler(v), bottom, pen.line()) for v in each.y if each.draw == "line"]
    return parts, bottom + 36


def _legend(
    series: Sequence[Series], pens: Sequence[_Pen], wording: Wording, top: float
) -> tuple[list[str], float]:
    entries = {
        wording.say(each.label): (each.draw, pen)
        for each, pen in zip(series, pens, strict=True)
        if each.label
    }
    parts, x, y = [], 40.0, top + 8
    for label, (draw, pen) in entries.items():
        if x > 40 and x + _text_width(label) + 28 > _WIDTH:
            x, y = 40.0, y + 14
        if draw in ("line", "arrow"):
            parts.append(_rule(x, y - 3.5, x + 20, y - 3.5, pen.line()))
        elif draw == "points":
            dot = f'cx="{x + 14:.1f}" cy="{y - 3.5:.1f}" r="2.8"'
            parts.append(f'<circle {dot} fill="{pen.dot}" stroke="{pen.stroke}"/>')
        else:
            box = f'x="{x + 6:.1f}" y="{y - 8:.1f}" width="14" height="8"'
            parts.append(f'<rect {box} fill="{pen.fill}" stroke="{pen.stroke}"/>')
        parts.append(_text(x + 24, y, label, "start"))
        x += _text_width(label) + 40
    return parts, y + 6 if entries else top
