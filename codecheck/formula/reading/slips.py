"""Formulas as they come from a code book or a spreadsheet: accept what is clear, and explain the rest."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...units.symbols import is_unit_like
from ..syntax import Call, FormulaError, Node, walk

_KEPT_AS_TYPED = re.compile(r"""("[^"]*"|'[^']*'|(?<=[0-9.])\s*\[[^\]"'\\]*\])""")
_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "^": "**"}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = r"(?<![\w.])[0-9]+\.?[0-9]*(?:[eE][+-]?[0-9]+)?"
_DIGITS_AROUND_COMMA = re.compile(r"(?<![\w.])([0-9]+),([0-9]+)(?![0-9.])")
_NEGATED_POWER = re.compile(r"(?:^|[-+*/(,<>=]|\b(?:if|else))\s*[-−]\s*([\w.]+|\w*\(.*?\))\s*\^")
_KEYWORDS = ("if", "else", "and", "or", "not", "in")

_CONDITION = 'write "a if condition else b", or list the cases under "cases"'
_INSTEAD_OF = {
    **dict.fromkeys(("if", "ifs", "iif", "where", "switch"), _CONDITION),
    **dict.fromkeys(("cumsum", "cumulative", "accumulate"), 'write "sum(x, before=axis)" for the rows above'),
    **dict.fromkeys(("pow", "power"), 'write a power as "x**2"'),
    **dict.fromkeys(("vlookup", "hlookup", "xlookup", "index", "match"), 'write "lookup(table.column, key)"'),
    **dict.fromkeys(("interp", "forecast", "trend"), 'write "interpolate(table.column, x)"'),
    **dict.fromkeys(("average", "avg"), 'write "mean(x, over=axis)"'),
    **dict.fromkeys(("sumif", "sumifs"), 'write "sum(x, over=axis, where=condition)"'),
    **dict.fromkeys(("count", "countif", "len"), 'write "sum(1, over=axis, where=condition)"'),
    **dict.fromkeys(
        ("radians", "degrees"), "an angle carries its unit, as in 45[deg], and is never converted"
    ),
    **dict.fromkeys(("round", "roundup", "rounddown", "int", "ceiling"), 'write "ceil" or "floor"'),
    **dict.fromkeys(("isblank", "iferror"), 'write "given(x)" or "first(x, fallback)"'),
    **{f"arc{name}": f'write "a{name}"' for name in ("sin", "cos", "tan")},
    **{name: f'write "a {name} b"' for name in ("and", "or")},
    "sumproduct": 'write "sum(a * b, over=axis)"',
    "log": 'write "ln" or "log10"',
    "sec": 'write "1 / cos(x)"',
    "csc": 'write "1 / sin(x)"',
    "mod": 'write "a - b * floor(a / b)"',
    "pi": 'write "pi" without brackets',
}


def in_plain_signs(text: str) -> str:
    """Write ×, ², ≤, ^ and the like as the language does, and drop a spreadsheet's leading "="."""
    straight = " ".join(text.split()).removeprefix("=").strip()
    if '"' not in straight and "'" not in straight:
        straight = straight.replace("“", '"').replace("”", '"')
    bare = _without_text(straight)
    if "#" in bare:
        raise FormulaError('"#" has no meaning in a formula; remove it')
    # A spreadsheet takes -x^2 as (-x)^2 and a^b^c as (a^b)^c, and a code book does not.
    if _NEGATED_POWER.search(bare) or re.search(r"\^\s*[-−]?(?:[\w.]+|\([^()]*\))\s*\^", bare):
        raise FormulaError('this "^" can be read in two ways; add brackets, as in -(x^2) or (a^b)^c')
    pieces = _KEPT_AS_TYPED.split(straight)
    pieces[::2] = [_with_plain_powers(piece.translate(_SIGNS)) for piece in pieces[::2]]
    return "".join(pieces)


def _with_plain_powers(text: str) -> str:
    return re.sub("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0].translate(_SUPERSCRIPTS)} ", text)


def _without_text(text: str) -> str:
    return _KEPT_AS_TYPED.sub(" ", text)


def remedy_for(text: str) -> str:
    """Say what to write in place of some text that is no formula."""
    bare = _without_text(text)
    if re.search(r"(?:^|[-+*/(,=<>])\s*(?:IF|If|if)\s*\(", bare):
        return _CONDITION
    if comma := _DIGITS_AROUND_COMMA.search(bare):
        return f"write a decimal as {comma[1]}.{comma[2]}, and thousands with no separator"
    for number, word in re.findall(rf"({_NUMBER})\s*([^\W\d][\w/]*|[%°])", bare):
        if word not in _KEYWORDS and not re.fullmatch(r"[eE][0-9]*", word):
            product = f'"{number} * {word}" for a product'
            if not is_unit_like(word):
                return f"write {product}"
            return f"write a unit in square brackets, {number}[{word}]" + (
                f", or {product}" * (len(word) == 1)
            )
    remedies = {
        r"<>": 'write "!=" for "is not"',
        r"=<|=>": 'write "<=" or ">="',
        r"^[^(]*[^=<>!(]=[^=]": 'compare with "==", and leave out the name that the formula defines',
        r"√": 'write a root as "sqrt(x)"',
        r"\|": 'write "abs(x)" for a size, and "or" between conditions',
        r"&": 'write "and" between conditions',
        r";": "part the arguments with commas",
        r"[\[\]{}]": "group with round brackets; square ones hold a number's unit, as in 45[deg]",
        r"\bif\b(?!.*\belse\b)": _CONDITION,
    }
    fallback = "check the brackets, write * for times, and use only numbers, names, comparisons and functions"
    return next((remedy for pattern, remedy in remedies.items() if re.search(pattern, bare)), fallback)


def function_hint(name: str, known: Iterable[str]) -> str:
    """Give the tail of the error for an unknown function.

    A name that merely looks alike is never offered: `cos` in place of `cot` would load, and be wrong.
    """
    options = list(known)
    same_letters = [option for option in options if sorted(option.lower()) == sorted(name.lower())]
    if name.lower() in _INSTEAD_OF:
        return f"; {_INSTEAD_OF[name.lower()]}"
    if len(same_letters) == 1:
        return f'; did you mean "{same_letters[0]}"?'
    return f"; the functions are {', '.join(options)}"


def refuse_decimal_comma(text: str, node: Node) -> None:
    """Refuse `max(0,5 * x, y)`, which would be read as the greatest of three values.

    A call of two values cannot be misread so, and nor can a formula that has no space after any comma and
    a decimal point elsewhere.
    """
    bare = _without_text(text)
    has_long_list = any(
        isinstance(part, Call) and part.function in ("min", "max", "first") and len(part.arguments) > 2
        for part in walk(node)
    )
    writes_points = bool(re.search(r"[0-9]\.[0-9]", bare)) and ", " not in bare
    for match in _DIGITS_AROUND_COMMA.finditer(bare):
        whole, fraction = match.groups()
        if (len(fraction) > 1 and fraction[0] == "0") or (has_long_list and not writes_points):
            raise FormulaError(
                f'"{match[0]}" has a comma between digits; write a decimal as {whole}.{fraction}, thousands '
                "with no separator, and a space after a comma that separates two values"
            )
