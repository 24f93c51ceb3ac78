"""A formula's tree as an equation, in HTML or in one line of text.

Brackets are decided once, here, for both. A substitution is the same tree with numbers for names.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape

from .functions import FUNCTIONS
from .numbers import unit_label
from .syntax import Binary, Call, Choice, Column, Label, Name, Node, Number, Truth, Unary, Word, children

_CHOICE, _OR, _AND, _NOT, _COMPARE, _ADD, _MULTIPLY, _NEGATE, _POWER, _ATOM = range(10)
_LEVELS = {"or": _OR, "and": _AND, "+": _ADD, "-": _ADD, "*": _MULTIPLY, "/": _MULTIPLY}
_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
)
_GREEK = {
    **dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True)),
    **{"eps": "ε", "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω"},
}
_WIDEST_STACK = 76
"""A stacked fraction or a radical cannot break across lines, so one with more characters is set in line."""


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    """Typeset a name in HTML: `gamma_R` is γ with a subscript R, and digits at the end drop too."""
    base, _, subscript = symbol.partition("_")
    if not subscript and (match := re.fullmatch(r"([^\W\d]+)([0-9]+)", base)):
        base, subscript = match[1], match[2]
    base = re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), base)
    below = ",".join(_GREEK.get(part, part) for part in subscript.split("_"))
    return f"<i>{escape(base)}</i>" + (f"<sub>{escape(below)}</sub>" if below else "")


def number_html(text: str) -> str:
    """Typeset a number's text in HTML, with a true minus sign and any exponent as a power of ten."""
    mantissa, _, exponent = text.lower().partition("e")
    power = f"×10<sup>{int(exponent)}</sup>" if exponent else ""
    return (escape(mantissa) + power).replace("-", "−")


def _width(node: Node) -> int:
    """About how many characters a formula prints."""
    match node:
        case Number():
            own = len(node.text) + len(node.unit.text) + 1
        case Name(text) | Word(text) | Label(text):
            own = len(text)
        case Column():
            own = len(node.table) + len(node.column)
        case Call():
            own = len(node.function) + sum(map(len, (*node.over, *node.names))) + 2 * len(node.arguments)
        case _:
            own = 10 if isinstance(node, Choice) else 3
    return own + sum(map(_width, children(node)))


@dataclass(frozen=True)
class _Notation:
    html: bool
    symbol: Callable[[str], str]
    word: Callable[[str], str]
    inline: bool = False
    """Inside a fraction or an exponent, where a second stack would be hard to read."""

    def wrap(self, style: str, content: str) -> str:
        return f'<span class="{style}">{content}</span>' if self.html else content

    def plain(self, text: str) -> str:
        return escape(text) if self.html else text

    def stacks(self, *nodes: Node) -> bool:
        return self.html and all(_width(node) <= _WIDEST_STACK for node in nodes)

    def bracketed(self, content: str, left: str = "(", right: str = ")") -> str:
        if self.html and 'class="f"' in content:
            left, right = self.wrap("pa", left), self.wrap("pa", right)
        return f"{left}{content}{right}"

    def at_least(self, level: int, node: Node) -> str:
        content, own = self.render(node)
        return content if own >= level else self.bracketed(content)

    def operand(self, level: int, node: Node) -> str:
        """What follows an operator: a leading minus sign is bracketed too."""
        content = self.at_least(level, node)
        return self.bracketed(content) if content.startswith("−") else content

    def render(self, node: Node) -> tuple[str, int]:
        match node:
            case Number():
                return self.number(node)
            case Word():
                return self.wrap("w", f"“{self.plain(self.word(node.text))}”"), _ATOM
            case Truth():
                return self.wrap("w", self.plain(self.word("yes" if node.holds else "no"))), _ATOM
            case Name():
                return self.symbol(node.name), _ATOM
            case Label():
                return self.wrap("w", self.plain(self.word(node.axis))), _ATOM
            case Column():
                return self.wrap("w", self.plain(f"{node.table}.{node.column}")), _ATOM
            case Unary("not", operand):
                return f"{self.keyword('not')} {self.at_least(_POWER, operand)}", _NOT
            case Unary():
                return "−" + self.operand(
                    _NEGATE if isinstance(node.operand, Number) else _POWER, node.operand
                ), _NEGATE
            case Binary():
                return self.binary(node)
            case Choice():
                then, condition = self.at_least(_OR, node.then), self.at_least(_OR, node.condition)
                otherwise = self.at_least(_CHOICE, node.otherwise)
                return f"{then} {self.keyword('if')} {condition} {self.keyword('else')} {otherwise}", _CHOICE
            case Call():
                return self.call(node), _ATOM

    def keyword(self, word: str) -> str:
        return self.wrap("k", word)

    def number(self, node: Number) -> tuple[str, int]:
        digits = number_html(node.text) if self.html else node.text
        unit = unit_label(node.unit)
        if unit:
            digits += self.wrap("u", self.plain(unit if unit == "°" else f" {unit}"))
        compound = unit or (self.html and "e" in node.text.lower())
        return self.wrap("n", digits), _NEGATE if compound else _ATOM

    def binary(self, node: Binary) -> tuple[str, int]:
        if node.operator == "**":
            base = self.at_least(_ATOM, node.left)
            if self.html:
                return f"{base}<sup>{replace(self, inline=True).render(node.right)[0]}</sup>", _POWER
            return f"{base}^{self.at_least(_ATOM, node.right)}", _POWER
        if node.operator == "/" and not self.inline and self.stacks(node.left, node.right):
            above, below = (replace(self, inline=True).render(side)[0] for side in (node.left, node.right))
            return self.wrap("f", self.wrap("nu", above) + self.wrap("de", below)), _POWER
        level = _LEVELS.get(node.operator, _COMPARE)
        left = self.at_least(level + (level == _COMPARE), node.left)
        if level < _ADD:
            right = self.at_least(level + (level == _COMPARE), node.right)
        else:
            right = self.operand(
                _POWER if node.operator == "/" else level + (node.operator == "-"), node.right
            )
        sign = self.plain(_SIGNS.get(node.operator, node.operator))
        return f"{left} {self.keyword(sign) if level < _NOT else sign} {right}", level

    def call(self, node: Call) -> str:
        arguments = ", ".join(
            (f"{self.wrap('w', self.plain(name))} = " if name else "") + self.render(argument)[0]
            for name, argument in zip(node.argument_names(), node.arguments, strict=True)
        )
        function = FUNCTIONS.get(node.function)
        notation = function.notation if function else "call"
        if notation == "radical" and self.stacks(*node.arguments):
            return self.wrap("rt", self.wrap("rc", arguments))
        if notation == "bars" and self.html and "|" not in arguments:
            return self.bracketed(arguments, "|", "|")
        for option, part in node.options().items():
            arguments += f"; {self.keyword(option)} {self.render(part)[0]}"
        name = function.symbol if function and function.symbol and self.html else node.function
        axes = self.plain(("< " if node.before else "") + ", ".join(map(self.word, node.over)))
        if axes:
            axes = f"<sub>{axes}</sub>" if self.html else f"[{axes}]"
        return self.wrap("fn", self.plain(name)) + axes + self.bracketed(arguments)


def as_html(node: Node, symbol: Callable[[str], str] = symbol_html, word: Callable[[str], str] = str) -> str:
    """Typeset a formula in HTML.

    `symbol` gives the HTML for a name, and `word` translates text and the names of axes.
    """
    return _Notation(True, symbol, word).render(node)[0]


def as_text(node: Node) -> str:
    """Write a formula for a reader, as one line of plain text."""
    return _Notation(False, str, str).render(node)[0]
