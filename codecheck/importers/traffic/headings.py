"""The headings that each column goes by in NOAA, Danish, PORT-MIS and home-made files."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.errors import InputError, Location, quoted, suggestion
from ...tables.brackets import name_and_brackets, qualifiers
from ...tables.headings import folded, split_heading

Names = Mapping[str, tuple[str, ...]]
"""For each key, its headings, best first. Letter case, spaces and punctuation do not count."""

SHIP: Names = {
    "MMSI": ("MMSI", "MMSI number", "MMSI번호"),
    "IMO": ("IMO", "IMO number", "IMO no", "IMO번호"),
    "call_sign": ("call sign", "호출부호"),
    "name": ("vessel name", "ship name", "name", "vessel", "ship", "선명", "선박명"),
    "DWT": (
        "DWT",
        "deadweight",
        "deadweight tonnage",
        "summer DWT",
        "재화중량톤수",
        "재화중량톤",
        "재화중량",
    ),
    "GT": ("GT", "gross tonnage", "총톤수", "GRT", "국제총톤수", "국제톤수"),
    "LOA": ("LOA", "length overall", "전장", "총길이", "length", "선박길이", "길이"),
    "beam": ("beam", "breadth", "width", "선폭", "전폭", "선박너비", "너비", "폭"),
}
_ARRIVAL = ("arrival", "arrival date", "arrival time", "arrived", "ATA", "입항일시", "입항일자", "입항일")
_TYPE = ("vessel type", "ship type", "선종", "type")
_COUNTED = ("calls", "transits", "trips", "sailings", "voyages", "visits", "passages", "crossings")
_NUMBERS_OF = tuple(
    f"{number} of {things}"
    for things in (*_COUNTED, "movements", "arrivals", "ships", "vessels")
    for number in ("number", "no")
)
CALL: Names = {
    **SHIP,
    "arrival": (*_ARRIVAL, "date", "date time", "time", "일시", "일자"),
    "departure": ("departure", "departure date", "departure time", "ATD", "출항일시", "출항일자", "출항일"),
    "movement": ("movement", "direction", "in/out", "입출", "입출항", "입출항구분"),
    "declaration": ("declaration", "구분", "신고구분"),
    "count": ("count", *_COUNTED, *_NUMBERS_OF, "척수", "운항횟수", "통항횟수", "통항량"),
    "type": (*_TYPE, "선박종류", "선박용도"),
}
_COUNT_HEADINGS = frozenset(map(folded, CALL["count"]))
AIS: Names = {
    **{key: SHIP[key] for key in ("MMSI", "IMO", "call_sign", "LOA", "beam")},
    "time": ("BaseDateTime", "timestamp", "date time", "time", "수신시각", "수신일시", "일시"),
    "latitude": ("latitude", "lat", "위도"),
    "longitude": ("longitude", "lon", "long", "lng", "경도"),
    "speed": ("SOG", "speed over ground", "speed", "대지속력", "속력", "속도"),
    "type": _TYPE,
    "transmitter": ("type of mobile",),
}
AIS_NEEDS = ("MMSI", "time", "latitude", "longitude")


def with_own(names: Names, own: Mapping[str, str]) -> Names:
    """Give each key's headings, with the user's own in place of the usual ones.

    A heading that the user names is taken from any other key.
    """
    chosen = {}
    for key, heading in own.items():
        known = next((name for name in names if folded(name) == folded(key)), None)
        if known is None:
            raise InputError.at(Location("--column"), f"{quoted(key)} is not a key{suggestion(key, names)}")
        chosen[known] = (heading,)
    taken = {folded(heading) for heading in own.values()}
    return {key: tuple(h for h in usual if folded(h) not in taken) for key, usual in names.items()} | chosen


def columns_of(cells: Sequence[str], names: Names) -> dict[str, list[int]]:
    """Give, for each key found, the columns that bear its best heading. There should be one."""
    places: dict[str, list[int]] = {}
    for column, cell in enumerate(cells):
        name = name_and_brackets(cell)[0]
        # "Calls per week" and "Weekly sailings" are counts too.
        bare = folded(qualifiers(name, is_count=True)[0]) if "count" in names else ""
        counts = {bare} if bare in _COUNT_HEADINGS else set()
        for spelling in {folded(cell), folded(split_heading(cell)[0]), folded(name), *counts} - {""}:
            places.setdefault(spelling, []).append(column)
    found = {key: [places[folded(h)] for h in usual if folded(h) in places] for key, usual in names.items()}
    return {key: options[0] for key, options in found.items() if options}


def one_each(found: Mapping[str, list[int]], place: Location) -> dict[str, int]:
    """Give the one column of each key, and refuse a key that two columns give."""
    for key, columns in found.items():
        if len(columns) > 1:
            message = f"columns {columns[0] + 1} and {columns[1] + 1} both give {key}; rename or remove one"
            raise InputError.at(place, message)
    return {key: columns[0] for key, columns in found.items()}


def require_own(own: Mapping[str, str], found: Mapping[str, object], cells: list[str], at: Location) -> None:
    """Refuse a heading that `--column` names and no column has."""
    for key, heading in own.items():
        if folded(key) not in map(folded, found):
            hint = suggestion(heading, cells) or "; check --column"
            raise InputError.at(at, f"no column is headed {quoted(heading)}{hint}")
