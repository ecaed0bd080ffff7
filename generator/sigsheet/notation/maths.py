r"""Markup and its tree.

All text in a problem is *markup*: plain Unicode, with maths between `\(` and `\)` in a small part
of LaTeX. Parsing it gives only the nodes below, so no text can carry markup of a page or a PDF.

In maths, letters are italic and digits upright. The commands are `\frac{a}{b}`, `\sqrt{a}`,
`\cbrt{a}`, `\bar{a}`, `\abs{a}`, `a^{b}`, `a_{b}`, `\text{words}`, `\q{a written quantity}`,
`\cancel{a}`, `\ce{H2SO4}` (also outside maths), Greek letters, functions such as `\ln`,
and signs such as `\pm`. Round brackets stretch.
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


@dataclass(frozen=True, slots=True)
class Cancelled:
    body: "Maths"


Maths = (
    Upright
    | Symbol
    | Function
    | Operator
    | Row
    | Quotient
    | Root
    | Scripts
    | Fenced
    | Bar
    | Cancelled
)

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
_FUNCTIONS = frozenset(
    {"log", "ln", "exp", "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "max", "min"}
    | {"tg", "ctg", "arctg", "lg"}
)
_UPRIGHT_LETTERS = frozenset("ΔΣΩΘπ∂%°")
_MATHS = re.compile(r"\\\((.*?)\\\)", re.DOTALL)
_TOKEN = re.compile(
    r"\\(?:q|text)\{[^{}]*\}|\\[A-Za-z]+|\\[, ]|[0-9]+(?:[.,\u202f][0-9]+)*|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+"
    r"|(?:[A-Z][a-z]?[₀-₉]*)*[A-Z][a-z]?[₀-₉]+(?:[A-Z][a-z]?[₀-₉]*)+|(?:[A-Z][a-z]?){2,}[₀-₉]+"
    r"|[₀-₉]+|\S"
)
_CHEMICAL = re.compile(r"\\ce\{((?:[^{}]|\{[^{}]*\})*)\}")
_RUNS = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᐟ]+)|(.)\u0332|([₀-₉]+)")
_RAISED, _SUBSCRIPT = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "₀₁₂₃₄₅₆₇₈₉"
_ON_THE_LINE = str.maketrans(_RAISED + _SUBSCRIPT + "ᐟ", "0123456789−+0123456789/")


def inline(maths: str) -> str:
    return rf"\({maths}\)"


def upright(text: str) -> str:
    """A written number or quantity, to stand inside maths."""
    return rf"\q{{{text}}}"


def parse_markup(markup: str) -> list[str | Row]:
    """Plain text and maths, in order."""
    pieces = _MATHS.split(markup)
    if "\\ce" in markup:
        pieces[::2] = (_CHEMICAL.sub(_chemical, text) for text in pieces[::2])
    if "\\(" in pieces[-1]:
        raise SigsheetError("input.bad-maths", text=pieces[-1])
    return [parse_maths(text) if index % 2 else text for index, text in enumerate(pieces) if text]


@lru_cache(maxsize=4096)
def parse_maths(maths: str) -> Row:
    return _MathsParser(_CHEMICAL.sub(lambda found: upright(_chemical(found)), maths)).row(until="")


def _chemical(found: re.Match[str]) -> str:
    """`2H2 + O2 -> 2H2O` or `SO4^2-`, with its counts lowered and its charges raised."""
    text = found[1].replace("<=>", "⇌").replace("->", "→").replace("*", "·")
    text = re.sub(
        r"\^\{?([0-9]*[+-]|[0-9]+)\}?|(?<=[A-Za-z0-9)\]])([+-])(?=$|[ (,])",
        lambda charge: (charge[1] or charge[2]).translate(str.maketrans("0123456789-+", _RAISED)),
        text,
    )
    return (
        re.sub(
            r"(?:(?<=[A-Za-z)\]])|_)\{?([0-9]+)\}?",
            lambda count: count[1].translate(str.maketrans("0123456789", _SUBSCRIPT)),
            text,
        )
        .replace("{", "")
        .replace("}", "")
    )


def runs(text: str) -> list[tuple[str, str]]:
    """Upright text cut into runs that are `plain`, `marked`, or `raised` or `lowered` as digits."""
    pieces = _RUNS.split(text)
    kinds = ("plain", "raised", "marked", "lowered")
    return [(kinds[at % 4], each.translate(_ON_THE_LINE)) for at, each in enumerate(pieces) if each]


class _MathsParser:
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
        for side, signs in (("_", _SUBSCRIPT), ("^", _RAISED)):
            if self.peek() and self.peek()[0] in signs:
                scripts[side] = Upright(self.tokens.pop().translate(_ON_THE_LINE))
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
        if token[0].isdigit() or token in _UPRIGHT_LETTERS or len(token) > 1:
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
            case "cancel":
                return Cancelled(self.atom())
            case "abs":
                return Fenced("|", self.atom(), "|")
            case "partial":
                return Upright("∂")
            case "," | " " | "quad":
                return Upright({",": "\u2009", " ": "\u00a0", "quad": "\u00a0" * 3}[name])
        raise self.fail()
