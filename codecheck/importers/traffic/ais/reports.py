"""Many AIS files to crossings, in memory that does not grow with their size.

Each file is read once, a piece at a time. Reports near the gate go to scratch files by vessel,
so that each of those holds whole tracks and can be sorted alone.
"""

from __future__ import annotations

import codecs
import itertools
import os
import tempfile
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import numpy as np

from ....core.errors import InputError, Location, quoted
from ..results import Source
from .gate import Gate
from .layouts import Layout, cells_of, layout_of
from .scanning import Piece, Scanned, Scanner, database
from .streams import Download
from .tracks import CROSSING, REPORT, Counted, Counting, Table, count_crossings, rearranged

Progress = Callable[[str, float], None]
"""Called with what is being done and the share of it that is done."""
T = TypeVar("T")
R = TypeVar("R")

GROUPS = 97
"""A prime, since many MMSIs end in zeros."""
GROUP_REPORTS = 12_000_000
"""The most reports that are sorted at one time."""
_HOUR = 3600
_MOSTLY = 0.6
_WORKERS = min(os.cpu_count() or 1, 8)


@dataclass
class Tally:
    sources: list[Source] = field(default_factory=list)
    rows: Counter[str] = field(default_factory=Counter)
    transits_aside: Counter[str] = field(default_factory=Counter)
    crossings: Table = field(default_factory=lambda: np.empty(0, CROSSING))
    unconfirmed: Table = field(default_factory=lambda: np.empty(0, CROSSING))
    spans: set[tuple[int, int]] = field(default_factory=set)
    """Seconds, from the first to just after the last report near the gate, hour by hour."""
    particulars: dict[int, Counter[tuple[str, str, float]]] = field(
        default_factory=lambda: defaultdict(Counter)
    )
    """For each vessel, how often it reported each key with each text, and the factor to metres."""


def read_reports(
    paths: Sequence[Path],
    gate: Gate,
    counting: Counting,
    keys: tuple[str, ...],
    own: Mapping[str, str],
    progress: Progress,
) -> Tally:
    """Read AIS files by way of a scratch folder, and tally their crossings and the rows set aside.

    Raises InputError.
    """
    downloads, tally = [Download(path) for path in paths], Tally()
    try:
        with (
            tempfile.TemporaryDirectory(prefix="codecheck-") as folder,
            database(scratch := Path(folder).resolve()) as connection,
            ThreadPoolExecutor(_WORKERS) as pool,
        ):
            scanner, done = Scanner(connection, scratch, gate, counting.reach, keys), 0
            total = sum(download.size for download in downloads) or 1
            for download in downloads:
                before = tally.rows.total()
                for piece, scanned in _in_turn(scanner.scan, _pieces(download, own), pool):
                    _refuse_unreadable(piece, scanned.rows)
                    _keep(scanned, piece.layout, keys, scratch, tally)
                    progress("Reading", (done + download.position) / total)
                tally.sources.append(Source(download.path.name, download.sha256, tally.rows.total() - before))
                done += download.size
            _follow_tracks(sorted(scratch.glob("*.reports")), counting, tally, pool, progress)
    except OSError as error:
        message = f"cannot use scratch space ({error.strerror}); free some, or set TMPDIR to a larger disk"
        raise InputError.at(Location(tempfile.gettempdir()), message) from None
    if not tally.rows.total():
        place = Location(str(paths[0])) if paths else None
        raise InputError.at(place, "there are no reports under the heading; download the file again")
    return tally


def _pieces(download: Download, own: Mapping[str, str]) -> Iterator[Piece]:
    for name, is_first, text in download.pieces():
        if is_first:
            layout = layout_of(text, name, own)
            text = text.removeprefix(codecs.BOM_UTF8).split(b"\n", layout.heading_lines)[-1]
        if text:
            yield Piece(text, layout, name, is_first)


def _in_turn(
    work: Callable[[T], R], items: Iterable[T], pool: Executor, ahead: int = _WORKERS
) -> Iterator[tuple[T, R]]:
    """Like `pool.map`, but with only so many items in memory, and so few to wait for after Ctrl-C."""
    pending = deque[tuple[T, Future[R]]]()
    for item in items:
        pending.append((item, pool.submit(work, item)))
        if len(pending) > ahead:
            oldest, future = pending.popleft()
            yield oldest, future.result()
    for oldest, future in pending:
        yield oldest, future.result()


def _refuse_unreadable(piece: Piece, rows: Counter[str]) -> None:
    """A file that opens with mostly bad rows has another layout or date format, not a few faults."""
    layout = piece.layout
    bad = {reason: rows[reason] for reason in ("malformed", "unreadable", "impossible_position")}
    if not piece.is_first or sum(bad.values()) <= _MOSTLY * rows.total() or not piece.text.strip():
        return
    cells = cells_of(piece.text[:10_000].lstrip(b"\n").partition(b"\n")[0], layout.delimiter)
    shown = {key: quoted(cells[column]) for key, column in layout.columns.items() if column < len(cells)}
    message = {
        "malformed": f"do not have the heading's {layout.width} cells",
        "unreadable": f"have no readable MMSI or time (here {shown.get('MMSI')} and {shown.get('time')}); "
        "write times like 2023-01-31 23:59:00",
        "impossible_position": f"have no possible position (here latitude {shown.get('latitude')} and "
        f"longitude {shown.get('longitude')}); write decimal degrees",
    }[max(bad, key=bad.__getitem__)]
    place = Location(piece.name, layout.heading_lines + 1)
    raise InputError.at(place, f"most rows {message}; use the file as it was downloaded, not saved again")


def _keep(scanned: Scanned, layout: Layout, keys: tuple[str, ...], scratch: Path, tally: Tally) -> None:
    tally.rows.update(scanned.rows)
    for mmsi, *texts, count in scanned.particulars:
        for key, text in zip(keys, texts, strict=True):
            if text:
                tally.particulars[mmsi][key, text, layout.factors.get(key, 1.0)] += count
    reports = scanned.reports
    if not len(reports):
        return
    times = np.sort(reports["time"])
    ends = np.flatnonzero(np.diff(times // _HOUR))
    tally.spans |= set(
        zip(times[np.r_[0, ends + 1]].tolist(), (times[np.r_[ends, -1]] + 1).tolist(), strict=True)
    )
    group = (reports["mmsi"] % GROUPS).astype(np.uint8)
    grouped = rearranged(reports, np.argsort(group, kind="stable"))
    bounds = np.r_[0, np.cumsum(np.bincount(group))].tolist()
    for number, (start, end) in enumerate(itertools.pairwise(bounds)):
        if end > start:
            with open(os.path.join(scratch, f"{number}.reports"), "ab") as stream:
                stream.write(grouped[start:end].data)
                if stream.tell() > GROUP_REPORTS * REPORT.itemsize:
                    message = "too many reports lie near the gate; count a shorter period"
                    raise InputError.at(Location("--gate"), message)


def _follow_tracks(
    groups: list[Path], counting: Counting, tally: Tally, pool: Executor, progress: Progress
) -> None:
    def count(group: Path) -> Counted:
        return count_crossings(np.fromfile(group, REPORT), counting)

    largest = max((group.stat().st_size // REPORT.itemsize for group in groups), default=1)
    crossings, unconfirmed = [tally.crossings], [tally.unconfirmed]
    ahead = min(_WORKERS, GROUP_REPORTS // largest - 1)
    for number, (_, counted) in enumerate(_in_turn(count, groups, pool, ahead), 1):
        crossings.append(counted.crossings)
        unconfirmed.append(counted.unconfirmed)
        tally.rows.update(counted.rows_aside)
        tally.rows["used"] -= counted.rows_aside.total()
        tally.transits_aside.update(counted.transits_aside)
        progress("Following tracks", number / len(groups))
    tally.crossings, tally.unconfirmed = np.concatenate(crossings), np.concatenate(unconfirmed)
