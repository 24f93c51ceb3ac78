"""What a heading says beside its name. No part of that is dropped without a word."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ..core.errors import quoted
from ..units.quantities import Amount, parse_amount
from ..units.symbols import MULTIPLE, is_unit_like
from .headings import folded, split_heading
from .numerals import is_blank

_START, _END = r"(?<![^\W_])", r"(?![^\W_])"
_KOREAN_END = rf"(?:{_END}|(?=톤|척|회|건|[a-z]))"
_TIMES = rf"(?:{_START}x ?|[×*] ?|{_START}in |{_START})"
_POWERS = {
    6: rf"{_START}(?:(?:in )?millions?(?: of)?{_END}|백만{_KOREAN_END})|{_TIMES}(?:1,?000,?000|10\^6)(?!\d)",
    4: rf"{_START}만{_KOREAN_END}|{_TIMES}(?:10,?000|10\^4)(?![\d,.])",
    3: rf"{_START}(?:(?:in )?thousands?(?: of)?{_END}|천{_KOREAN_END})"
    rf"|{_TIMES}(?:1,?000|(?<![\d,.])['’]?000|10\^3)(?:['’]?s{_END})?(?![\d,.])",
}
_PERIODS = {
    "day": ("daily", "day|d", "일"),
    "week": ("weekly", "week|wk", "주"),
    "month": ("monthly", "month", "월"),
    "year": ("yearly|annual(?:ly)?", "year|yr|annum", "연|년"),
}
_RATES = {
    period: rf"(?:{_START}(?:{adjective})|(?:{_START}per[ _]|/ ?)(?:{noun})|/ ?(?:{korean})){_END}"
    rf"|{_START}(?:매(?:{korean})|1?(?:{korean})(?:간|당| ?평균)|(?:1|일)(?:{korean})|(?:{korean}){_END})"
    for period, (adjective, noun, korean) in _PERIODS.items()
}
_EACH_WAY = (
    rf"{_START}(?:(?:in )?(?:each|one|per)[ _-](?:way|direction)|round[ _-]?trips?){_END}|편도|왕복|방향별"
)
_COUNTED = re.compile(
    r"(?i)no|nos|number|count|total|mean|average|ships|vessels|calls|transits|trips|척|회|건|합계|평균"
)
_ONE_DIRECTION = re.compile(r"(?i)(?:in|out|up|down|north|south|east|west)[ -]?bound|입항|출항")
_YEAR = re.compile(r"(?:19|20)\d\d ?년?")
_MAY_SCALE = re.compile(
    r"(?i)\d|%|\b(?:tens|dozens?|hundreds?|thousands?|[mb]illions?|lakhs?|crores?|per|half|log|ln)\b|[십백천만억]"
    r"|^k$|\b(?:tons?|[lsm]/?t)\b"
)
_PART_OF_A_YEAR = re.compile(
    r"(?i)\b(?:spring|summer|autumn|fall|winter|season(?:al)?|quarter(?:ly)?|peak"
    r"|(?:jan|feb)(?:r?uary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|oct(?:ober)?"
    r"|(?:sep|sept|nov|dec)(?:ember)?)\b|[춘하추동]계|분기|반기|성수기"
)
_MOST_BRACKETS = 4


@dataclass(frozen=True)
class Meaning:
    unit: str = ""
    power: int = 0
    """The numbers are in multiples of ten to this power."""
    each_way: bool = False
    """The numbers count one direction, and as many go the other way."""


def name_and_brackets(cell: str) -> tuple[str, tuple[str, ...]]:
    """Part a heading into its name and the texts of the brackets that end it, in their order."""
    name, text = split_heading(cell)
    texts = [text]
    while len(texts) < _MOST_BRACKETS and (parted := split_heading(name))[0] != name:
        name, texts = parted[0], [parted[1], *texts]
    return name, tuple(filter(None, texts))


def qualifiers(name: str, is_count: bool) -> tuple[str, tuple[str, ...]]:
    """Part a name from the words in it that state a multiple or, for a count, a rate or a direction."""
    found = []
    for pattern in (*_POWERS.values(), *((*_RATES.values(), _EACH_WAY) if is_count else ())):
        found += [match[0] for match in re.finditer(pattern, name, re.IGNORECASE)]
        name = re.sub(pattern, " ", name, flags=re.IGNORECASE)
    return " ".join(name.split()), tuple(found)


def states_multiple(title: str) -> bool:
    """Tell whether a line above a heading gives the numbers in thousands or the like: `(단위: 천 톤)`."""
    stated = re.search(r"(?i)(?:단위|\bunits?) ?:(.*)|\b(in (?:thousands|millions|['’]000))", title[:300])
    return stated is not None and bool(qualifiers(stated[1] or stated[2] or "", is_count=False)[1])


def one_of(text: str) -> Amount | None:
    """Give an amount of 1 in the unit that some text names, or None if the text is not a unit."""
    try:
        return parse_amount(f"1 {text}") if text else None
    except ValueError:
        return None


def meaning_of(
    texts: Sequence[str], as_unit: Callable[[str], str], *, is_count: bool = False, chosen: str = ""
) -> Meaning:
    """Read all that a heading says of its numbers. Raises ValueError, with a remedy, for what is not known.

    `as_unit` mends the spelling of a unit, and gives "" for text that only repeats the column's name.
    `chosen` is the heading as the user named it: a year there only tells the column from its neighbours.
    """
    units, powers, each_way = list[str](), set[int](), False
    for text in texts:
        if _YEAR.fullmatch(text) and text in chosen:
            continue
        if is_unit_like(as_unit(text)) and not (is_count and _is_qualified(text)):
            parts = [text]
        else:
            rest, found = qualifiers(text, is_count)
            parts = [part.strip() for part in re.split("[,;]", rest)]
            units += [f"1/{period}" for period, rate in _RATES.items() if _any_is(rate, found)]
            powers |= {power for power, multiple in _POWERS.items() if _any_is(multiple, found)}
            each_way |= _any_is(_EACH_WAY, found)
        parts = [part for part in parts if not (is_count and _only_counts(part))]
        units += filter(None, map(as_unit, parts))
    if len(texts) == 1:  # beside a unit, a dash may be a sign
        units = [unit for unit in units if not is_blank(unit)]
    if is_count and not units:  # an average says nothing without its period
        units = [text for text in texts if re.search(r"(?i)mean|average|평균", text)]
    for unit in units:
        if not is_unit_like(unit):
            raise ValueError(_not_understood(unit))
    if others := [unit for unit in units if (one_of(unit) or unit) != (one_of(units[0]) or units[0])]:
        raise ValueError(f"the heading says both {quoted(units[0])} and {quoted(others[0])}; keep one unit")
    if len(powers) + bool(units and MULTIPLE.match(units[0])) > 1:
        raise ValueError("the heading gives two multiples; keep one")
    return Meaning(units[0] if units else "", max(powers, default=0), each_way)


def only_describes(text: str, is_count: bool) -> bool:
    """Tell whether words that are not understood can be set aside.

    They must hold no number, multiple or kind of ton, and over a count no part of a year.
    """
    if is_count and _PART_OF_A_YEAR.search(text):
        return False
    return bool(_YEAR.fullmatch(text)) or not _MAY_SCALE.search(text)


def names_one_direction(text: str) -> bool:
    """Tell whether some words name one direction of travel, such as `inbound`."""
    return bool(_ONE_DIRECTION.fullmatch(text))


def _is_qualified(text: str) -> bool:
    """Over a count, a bare `일` or `년` is a rate and not a time."""
    return any(re.fullmatch(rate, text) for rate in _RATES.values())


def _any_is(pattern: str, texts: Sequence[str]) -> bool:
    return any(re.fullmatch(pattern, text, re.IGNORECASE) for text in texts)


def _only_counts(text: str) -> bool:
    return all(_COUNTED.fullmatch(word.rstrip(".")) for word in text.split())


def _not_understood(text: str) -> str:
    remedy = "take it out of the heading, and convert the numbers if it changes what they mean"
    return f"{quoted(text)} is not a known unit or multiple; correct it, or {remedy}"


def labels(name: str, brackets: tuple[str, ...]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Yield each name that a heading with brackets may give, with the texts that this name leaves over.

    `Moment (y) [kN*m]` names "Moment y", `draft (ballast) [m]` "ballast draft", and `선체 길이(LOA) [m]` LOA.
    """
    if len(brackets) > 1 and folded(brackets[0]):
        yield f"{name} ({brackets[0]})", brackets[1:]
        yield f"{brackets[0]} {name}", brackets[1:]
    yield name, brackets
    if len(brackets) > 1:
        yield brackets[0], (*qualifiers(name, is_count=True)[1], *brackets[1:])
