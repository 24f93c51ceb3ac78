"""Vessels and their transits to classes, each at its mean tonnage."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from ...core.errors import InputError, Location
from ...core.text import Text
from .coverage import Coverage
from .intervals import Intervals, class_name
from .notes import figure, note
from .options import Dimensions, Options, number_in
from .published import published
from .regression import FEWEST_VESSELS, LEAST_R2, LEAST_RANGE, Fit, Points, own_fit, plot, published_fit
from .results import ClassRow, Source, Traffic
from .ships import LARGEST, Ship

_DIMENSIONS = ("LOA", "beam")
_WIDE = 3.0
"""A class is called wide if its largest vessel is this many times its mean."""
_BAND = 1.1
"""The greatest ratio of impact forces within one part of a class."""
_SLOWEST = 0.1
"""Knots: the step in which AIS reports speed."""
_NEEDING_REMEDY = ("gap", "jump", "unknown_size", "tow")


@dataclass(frozen=True)
class Passages:
    """The transits of one vessel in one lane. `label` finds the vessel in the user's data."""

    ship: Ship
    count: float
    label: str
    lane: str | None = None
    speed: float | None = None
    is_tow: bool = False
    """Whether the length that it reports is that of a whole tow."""
    is_tug: bool = False


@dataclass(frozen=True)
class Sorting:
    intervals: Intervals
    least: float
    dimensions: Dimensions

    @classmethod
    def of(cls, options: Options) -> Sorting:
        """Read the class intervals, the least tonnage and the source of dimensions from the options."""
        least = 0.0 if options.min_dwt is None else number_in("t", "--min-dwt", options.min_dwt)
        return cls(Intervals.parse(options.classes), least, options.dimensions)


@dataclass(frozen=True)
class Counts:
    """What a reader found."""

    passages: Sequence[Passages]
    coverage: Coverage | None
    sources: Sequence[Source]
    register: Source | None
    method: Sequence[Text]
    warnings: Sequence[Text]
    rows_aside: Mapping[str, int]
    transits_aside: Mapping[str, int]
    unconfirmed: Sequence[Passages] = ()
    """Transits that may have passed the bridge unseen."""
    doubt: str = "gap"
    """The mark of their rows."""


@dataclass(frozen=True)
class _Sized:
    passages: Passages
    DWT: float
    basis: str


def tabulate(counts: Counts, sorting: Sorting) -> tuple[Traffic, list[Passages]]:
    """Sort passages into classes, and give the table with the passages that are in it."""
    points = {name: _points(counts.passages, name) for name in _DIMENSIONS}
    fits = {name: _fit(name, points[name], sorting.dimensions) for name in _DIMENSIONS}
    kept, unsized, aside = list[_Sized](), list[str](), defaultdict[str, float](float, counts.transits_aside)
    for passages in counts.passages:
        sized = _sized(passages, fits["LOA"])
        if sized is None:
            aside["tow" if passages.is_tow else "unknown_size"] += passages.count
            unsized.append(passages.label)
        elif sorting.least > sized.DWT:
            aside["too_small"] += passages.count
        else:
            kept.append(sized)
    years = counts.coverage.years if counts.coverage else None
    rows = _classes(kept, sorting, fits, years) if years else []
    if rows and not any(row.towing for row in rows) and any(each.is_tug for each in counts.passages):
        # Tugs that were set aside still bring tows, so the smallest class carries their mark.
        parts = tuple(replace(part, towing=True) for part in rows[-1].parts)
        rows[-1] = replace(rows[-1], towing=True, parts=parts)
    unconfirmed = _unconfirmed(counts, sorting, fits, years) if years else []
    method, warnings = _sizing_notes(kept, rows, sorting, fits) if rows else ([], [])
    method += [note("unconfirmed")] if any(row.unconfirmed != "unlisted" for row in unconfirmed) else []
    method += [note("parts")] if any(row.parts for row in (*rows, *unconfirmed)) else []
    tugs = sum(sized.passages.count for sized in kept if sized.passages.is_tug)
    warnings += [note("tugs", count=figure(tugs))] if tugs else []
    warnings += [] if rows or unconfirmed else [note("empty")]
    warnings += [
        note("left_out", count=figure(aside[why]), reason=note(why), remedy=note(f"{why}_remedy"))
        for why in _NEEDING_REMEDY
        if aside[why]
    ]
    period = [counts.coverage] if counts.coverage else []
    deadweights = [sized.DWT for sized in kept] + [p[0] for each in points.values() for p in each]
    traffic = Traffic(
        classes=tuple(rows),
        crossings=sum(passages.count for passages in counts.passages),
        years=years,
        sources=tuple(counts.sources),
        register=counts.register,
        method=(*counts.method, *(coverage.method for coverage in period), *method),
        warnings=(*(text for coverage in period for text in coverage.warnings), *warnings, *counts.warnings),
        rows_aside={why: count for why, count in sorted(counts.rows_aside.items()) if count},
        transits_aside={why: count for why, count in sorted(aside.items()) if count},
        unsized=tuple(dict.fromkeys(unsized)),
        chart=plot(points, fits, deadweights) if deadweights else None,
        unconfirmed=tuple(unconfirmed),
    )
    return traffic, [sized.passages for sized in kept]


def _unconfirmed(counts: Counts, sorting: Sorting, fits: Mapping[str, Fit], years: float) -> list[ClassRow]:
    """Classes for the transits hidden by a gap, and for those of unknown size, spread like all the others."""
    everyone = [*counts.passages, *counts.unconfirmed]
    sizes = [_sized(passages, fits["LOA"]) for passages in everyone]
    hidden = [sized for sized in sizes[len(counts.passages) :] if sized and sorting.least <= sized.DWT]
    gaps = _classes(hidden, sorting, fits, years)
    marked = [replace(row, name=f"{row.name} ({counts.doubt})", unconfirmed=counts.doubt) for row in gaps]
    known = sum(sized.passages.count for sized in sizes if sized)
    unknown = sum(each.count for each, sized in zip(everyone, sizes, strict=True) if sized is None)
    large = [sized for sized in sizes if sized and sorting.least <= sized.DWT]
    for row in _classes(large, sorting, fits, years) if unknown else ():
        marked.append(replace(_scaled(row, unknown / known), name=f"{row.name} (size)", unconfirmed="size"))
    return marked


def _scaled(row: ClassRow, factor: float) -> ClassRow:
    parts = tuple(_scaled(part, factor) for part in row.parts)
    return replace(row, count=row.count * factor, transits=row.transits * factor, parts=parts)


def _deadweight(ship: Ship) -> float | None:
    return ship.DWT or (published().deadweight.of(ship.GT) if ship.GT else None)


def _points(passages: Iterable[Passages], name: str) -> Points:
    """Each vessel counts once, however often it passes, or one ferry would bend the line."""
    pairs = ((_deadweight(ship), getattr(ship, name)) for ship in {each.ship for each in passages})
    return sorted((deadweight, length) for deadweight, length in pairs if deadweight and length)


def _fit(name: str, points: Points, dimensions: Dimensions) -> Fit:
    fit = None if dimensions == "published" else own_fit(points)
    if fit is None and dimensions == "regression":
        message = (
            f"{len(points)} vessels have both a tonnage and a {name}, and a regression needs "
            f"{FEWEST_VESSELS} over a {LEAST_RANGE:g}-fold range with R² of {LEAST_R2} or more; "
            "add a --register, or choose published"
        )
        raise InputError.at(Location("--dimensions"), message)
    return fit or published_fit(name)


def _sized(passages: Passages, length_fit: Fit) -> _Sized | None:
    ship = passages.ship
    if deadweight := _deadweight(ship):
        return _Sized(passages, deadweight, "DWT_listed" if ship.DWT else "DWT_from_GT")
    if ship.LOA and not passages.is_tow:
        return _Sized(passages, min(length_fit.law.inverse(ship.LOA), LARGEST["DWT"]), "DWT_from_length")
    return None


def _classes(kept: list[_Sized], sorting: Sorting, fits: Mapping[str, Fit], years: float) -> list[ClassRow]:
    groups: dict[tuple[tuple[float, float], str], list[_Sized]] = {}
    for sized in kept:
        groups.setdefault((sorting.intervals.around(sized.DWT), sized.passages.lane or ""), []).append(sized)
    rows = []
    for (interval, lane), members in sorted(groups.items(), key=lambda item: (-item[0][0][0], item[0][1])):
        name = f"{class_name(*interval)} {lane}".strip()
        bands = _bands(members)
        parts = tuple(_part(_row(name, band, sorting, fits, years), band) for band in bands)
        rows.append(replace(_row(name, members, sorting, fits, years), parts=parts if len(parts) > 1 else ()))
    return rows


def _row(
    name: str, members: list[_Sized], sorting: Sorting, fits: Mapping[str, Fit], years: float
) -> ClassRow:
    counts = [member.passages.count for member in members]
    speeds = [member.passages.speed for member in members if member.passages.speed is not None]
    length, beam = (_dimension(members, key, fits[key], sorting.dimensions) for key in _DIMENSIONS)
    return ClassRow(
        name=name,
        lane=members[0].passages.lane or None,
        DWT=_mean_deadweight(members),
        transits=sum(counts) / years,
        LOA=length,
        beam=beam,
        speed=max(fmean(speeds, counts), _SLOWEST) if speeds else None,
        count=sum(counts),
        largest_DWT=max(member.DWT for member in members),
        towing=any(member.passages.is_tug for member in members),
    )


def _force(member: _Sized) -> float:
    """Give speed times the root of the tonnage, to which every code's ship force is proportional."""
    speed = member.passages.speed
    return (1.0 if speed is None else max(speed, _SLOWEST)) * math.sqrt(member.DWT)


def _mean_force(members: list[_Sized]) -> float:
    return fmean(map(_force, members), [member.passages.count for member in members])


def _bands(members: list[_Sized]) -> list[list[_Sized]]:
    """Group a class by impact force, the greatest first. Those under half of its mean force stay together."""
    bands, floor, top = list[list[_Sized]](), _mean_force(members) / 2, math.inf
    for member in sorted(members, key=_force, reverse=True):
        if top >= floor and _force(member) * _BAND < top:
            bands.append([])
            top = _force(member)
        bands[-1].append(member)
    return bands


def _part(row: ClassRow, members: list[_Sized]) -> ClassRow:
    """Give a band the speed that keeps its mean force, since its larger vessels are its slower ones."""
    return (
        row
        if row.speed is None
        else replace(row, speed=max(_mean_force(members) / math.sqrt(row.DWT), _SLOWEST))
    )


def _mean_deadweight(members: list[_Sized]) -> float:
    return fmean([member.DWT for member in members], [member.passages.count for member in members])


def _own(sized: _Sized, name: str, dimensions: Dimensions) -> float | None:
    return getattr(sized.passages.ship, name) if dimensions == "data" else None


def _dimension(members: list[_Sized], name: str, fit: Fit, dimensions: Dimensions) -> float:
    """Vessels without their own value take the regression's at their mean tonnage, as Bae and Lee's do."""
    lacking = [member for member in members if not _own(member, name, dimensions)]
    fitted = fit.law.at(_mean_deadweight(lacking)) if lacking else 0.0
    values = [_own(member, name, dimensions) or fitted for member in members]
    return fmean(values, [member.passages.count for member in members])


def _sizing_notes(
    kept: list[_Sized], rows: list[ClassRow], sorting: Sorting, fits: Mapping[str, Fit]
) -> tuple[list[Text], list[Text]]:
    """The method, and the warnings."""

    def count(members: Iterable[_Sized]) -> str:
        return figure(sum(member.passages.count for member in members))

    method, warnings, uses = [], [], []
    for basis in ("DWT_listed", "DWT_from_GT"):
        if members := [sized for sized in kept if sized.basis == basis]:
            method.append(note(basis, count=count(members), source=published().deadweight.source))
    if members := [sized for sized in kept if sized.basis == "DWT_from_length"]:
        fit = fits["LOA"]
        warnings.append(note("DWT_from_length", count=count(members), law=fit.law, source=fit.source))
        uses += [(fit, member.DWT) for member in members]
    method += [note("least_DWT", least=figure(sorting.least))] if sorting.least else []
    method += [sorting.intervals.method, note("class_means")]
    for name, fit in fits.items():
        lacking = [sized for sized in kept if not _own(sized, name, sorting.dimensions)]
        key = "listed" if not lacking else "fitted" if len(lacking) == len(kept) else "mixed"
        method.append(
            note(f"dimension_{key}", name=note(name), count=count(lacking), law=fit.law, source=fit.source)
        )
        uses += [(fit, row.DWT) for row in rows if lacking]
    outside = {
        (fit.smallest, fit.largest) for fit, at in uses if not fit.smallest <= round(at) <= fit.largest
    }
    warnings += [
        note("extrapolated", smallest=figure(a, 3), largest=figure(b, 3)) for a, b in sorted(outside)
    ]
    warnings += [
        note("wide_class", name=row.name, mean=figure(row.DWT, 3), largest=figure(row.largest_DWT, 3))
        for row in rows
        if row.largest_DWT > _WIDE * row.DWT
    ]
    return method, warnings
