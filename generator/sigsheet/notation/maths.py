r"""Markup and its tree.

All text in a problem is *markup*: plain Unicode, with maths between `\(` and `\)` in a small part
of LaTeX. Parsing it gives only the nodes below, so no text can carry markup of a page or a PDF.

In maths, letters are italic and digits upright. The commands are `\frac{a}{b}`, `\sqrt{a}`,
`\cbrt{a}`, `\bar{a}`, `\abs{a}`, `a^{b}`, `a_{b}`, `\text{words}`, `\q{a written quantity}`,
Greek letters, functions such as `\ln`, and signs such as `\pm`. Round brackets stretch.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from sigsheet import limits
from sigsheet.errors import SigsheetError


@dataclass(frozen=True, slots=True)
class Upright:
    """Words, numbers and units. May hold superscript digits and underline marks: see `runs`."""

    text: str


@dataclass(frozen=True, slots=True)
class Symbol:
    text: str


@dataclass(frozen=True, slots=True)
class Function:
    name: str


@dataclass(frozen=True, slots=True)
class Operator:
    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Maths", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    top: "Maths"
    bottom: "Maths"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Maths"
    degree: int


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Maths"
    below: "Maths | None" = None
    above: "Maths | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    left: str
    body: "Maths"
    right: str


@dataclass(frozen=True, slots=True)
class Bar:
    body: "Maths"


Maths = Upright | Symbol | Function | Operator | Row | Quotient | Root | Scripts | Fenced | Bar

RELATIONS = frozenset("=≈<>≤≥≠→")
GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon eta theta kappa lambda mu nu pi rho sigma tau phi "
            "omega Delta Sigma Omega Theta",
        ),
        "αβγδεηθκλμνπρστφωΔΣΩΘ",
        strict=True,
    )
)

_SIGNS = {
    "pm": "±",
    "times": "×",
    "cdot": "·",
    "approx": "≈",
    "le": "≤",
    "ge": "≥",
    "ne": "≠",
    "sum": "∑",
    "dots": "…",
    "to": "→",
}
_FUNCTIONS = frozenset({"log", "ln", "exp", "sin", "cos", "tan", "max", "min"})
_UPRIGHT_LETTERS = frozenset("ΔΣΩΘπ∂%°")
_MATHS = re.compile(r"\\\((.*?)\\\)", re.DOTALL)
_TOKEN = re.compile(
    r"\\(?:q|text)\{[^{}]*\}|\\[A-Za-z]+|\\[, ]|[0-9]+(?:[.,\u202f][0-9]+)*|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|\S"
)
_RUNS = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)|(.)\u0332")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


def inline(maths: str) -> str:
    return rf"\({maths}\)"


def upright(text: str) -> str:
    """A written number or quantity, to stand inside maths."""
    return rf"\q{{{text}}}"


def parse_markup(markup: str) -> list[str | Row]:
    """Plain text and maths, in order."""
    pieces = _MATHS.split(markup)
    if "\\(" in pieces[-1]:
        raise SigsheetError("input.bad-maths", text=pieces[-1])
    return [parse_maths(text) if index % 2 else text for index, text in enumerate(pieces) if text]


@lru_cache(maxsize=4096)
def parse_maths(maths: str) -> Row:
    return _Parser(maths).row(until="")


def runs(text: str) -> list[tuple[str, str]]:
    """Upright text cut into runs that are `plain`, `raised` (as digits) or `marked`."""
    pieces = _RUNS.split(text)
    kinds = ("plain", "raised", "marked")
    return [
        (kinds[index % 3], piece.translate(_LOWERED)) for index, piece in enumerate(pieces) if piece
    ]


class _Parser:
    def __init__(self, maths: str) -> None:
        self.maths = maths
        self.tokens: list[str] = _TOKEN.findall(maths)[::-1]
        self.depth = 0

    def fail(self) -> SigsheetError:
        return SigsheetError("input.bad-maths", text=self.maths)

    def peek(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def row(self, until: str) -> Row:
        items = []
        while self.peek() != until:
            items.append(self.scripted())
        if until:
            self.tokens.pop()
        return Row(tuple(items))

    def scripted(self) -> Maths:
        base = self.atom()
        scripts: dict[str, Maths] = {}
        while self.peek() in ("_", "^") and self.peek() not in scripts:
            side = self.tokens.pop()
            scripts[side] = self.atom()
        if self.peek() != (power := self.peek().translate(_LOWERED)) and power[0] != "\\":
            self.tokens.pop()
            scripts["^"] = Upright(power)
        return Scripts(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def atom(self) -> Maths:
        self.depth += 1
        if not self.tokens or self.peek() in "})_^" or self.depth > limits.MATHS_DEPTH:
            raise self.fail()
        node = self.starting_with(self.tokens.pop())
        self.depth -= 1
        return node

    def starting_with(self, token: str) -> Maths:
        if token == "{":
            row = self.row(until="}")
            return row.items[0] if len(row.items) == 1 else row
        if token == "(":
            return Fenced("(", self.row(until=")"), ")")
        if token.startswith("\\"):
            return self.command(token[1:])
        if token[0].isdigit() or token in _UPRIGHT_LETTERS:
            return Upright(token)
        return (
            Symbol(token) if token.isalpha() else Operator({"-": "−", "*": "·"}.get(token, token))
        )

    def command(self, name: str) -> Maths:
        if name.endswith("}"):
            return Upright(name[name.index("{") + 1 : -1])
        if name in GREEK:
            return self.starting_with(GREEK[name])
        if name in _SIGNS:
            return Operator(_SIGNS[name])
        if name in _FUNCTIONS:
            return Function(name)
        match name:
            case "frac":
                return Quotient(self.atom(), self.atom())
            case "sqrt" | "cbrt":
                return Root(self.atom(), 2 if name == "sqrt" else 3)
            case "bar":
                return Bar(self.atom())
            case "abs":
                return Fenced("|", self.atom(), "|")
            case "partial":
                return Upright("∂")
            case "," | " " | "quad":
                return Upright({",": "\u2009", " ": "\u00a0", "quad": "\u00a0" * 3}[name])
        raise self.fail()
