"""Length and beam as powers of deadweight, and their plot."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.text import Text
from ...units.charts import Chart, Scale, Series, Style
from ...units.symbols import parse_unit
from .notes import note
from .published import PowerLaw, published, tonnes

Points = Sequence[tuple[float, float]]
"""Each vessel's deadweight and one of its dimensions."""

FEWEST_VESSELS = 10
LEAST_RANGE = 3.0
"""The largest deadweight over the smallest."""
LEAST_R2 = 0.5
_MOST_PLOTTED = 1500


@dataclass(frozen=True)
class Fit:
    law: PowerLaw
    source: Text
    smallest: float
    largest: float


def published_fit(name: str) -> Fit:
    """Give the published power law for "LOA" or "beam", with its source and its range of tonnage."""
    data = published().dimensions
    return Fit(getattr(data, name), data.source, tonnes(data.smallest), tonnes(data.largest))


def own_fit(points: Points) -> Fit | None:
    """Fit a power law to the vessels' own sizes, by least squares on the logarithms.

    Give None where the vessels are too few, too alike or show no trend.
    """
    if len(points) < FEWEST_VESSELS:
        return None
    deadweights, lengths = np.array(points).T
    if deadweights.max() < LEAST_RANGE * deadweights.min() or lengths.max() == lengths.min():
        return None
    x, y = np.log(deadweights), np.log(lengths)
    correlation = float(np.corrcoef(x, y)[0, 1])
    exponent, intercept = np.polyfit(x, y, 1)
    if exponent < 0.1 or correlation**2 < LEAST_R2:
        return None
    # Rounded as the record prints them, so that a checker gets the same numbers.
    law = PowerLaw(coefficient=float(f"{np.exp(intercept):.4g}"), exponent=float(f"{exponent:.4g}"))
    source = note("own_fit", count=len(points), r2=f"{correlation**2:.3f}")
    return Fit(law, source, float(deadweights.min()), float(deadweights.max()))


def plot(points: Mapping[str, Points], fits: Mapping[str, Fit], deadweights: Sequence[float]) -> Chart:
    """Chart length and beam against deadweight on logarithmic axes, each with its fitted line."""
    tonne, ends = parse_unit("t"), [min(deadweights) / 1.2, max(deadweights) * 1.2]
    styles: dict[str, tuple[Style, Style]] = {"LOA": ("series", "series"), "beam": ("accent", "dashed")}
    series = []
    for name, fit in fits.items():
        shown = points[name][:: 1 + len(points[name]) // _MOST_PLOTTED]
        if shown:
            x, y = [p[0] * tonne.factor for p in shown], [p[1] for p in shown]
            series.append(Series("points", x, y, note(name), styles[name][0]))
        label = Text("{name} = {law}").format(name=note(name), law=fit.law)
        x, y = [end * tonne.factor for end in ends], [fit.law.at(end) for end in ends]
        series.append(Series("line", x, y, label, styles[name][1]))
    x_scale, y_scale = Scale(note("DWT_axis"), tonne, True), Scale(note("length_axis"), parse_unit("m"), True)
    return Chart(note("plot"), x_scale, y_scale, series)
