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
from itertools import cycle

from sigsheet import limits
from sigsheet.errors import SigsheetError


@dataclass(frozen=True, slots=True)
class Upright:
    """Words, numbers and units. May hold superscript digits and underline marks: see `runs`."""

    text: str


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter that stands for a quantity, set in italics."""

    text: str


@dataclass(frozen=True, slots=True)
class Function:
    """The name of a function, such as `ln`."""

    name: str


@dataclass(frozen=True, slots=True)
class Operator:
    """A sign, such as + or =."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    """Several nodes side by side."""

    items: tuple["Maths", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    """A fraction with a horizontal bar."""

    top: "Maths"
    bottom: "Maths"


@dataclass(frozen=True, slots=True)
class Root:
    """A square root or a cube root."""

    body: "Maths"
    degree: int


@dataclass(frozen=True, slots=True)
class Scripts:
    """A node with a subscript, a superscript or both."""

    base: "Maths"
    below: "Maths | None" = None
    above: "Maths | None" = None


@dataclass(frozen=True, slots=True)
class Fenced:
    """A node between two brackets or two upright bars."""

    left: str
    body: "Maths"
    right: str


@dataclass(frozen=True, slots=True)
class Bar:
    """A node with a bar above it, as a mean has."""

    body: "Maths"


@dataclass(frozen=True, slots=True)
class Cancelled:
    """A node that is struck through, as a unit that cancels is."""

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
GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ",
    "sigma": "σ", "tau": "τ", "phi": "φ", "omega": "ω",
    "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω", "Theta": "Θ",
}  # fmt: skip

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
_PRINTED_SIGNS = {"-": "−", "*": "·"}
_SPACES = {",": "\u2009", " ": "\u00a0", "quad": "\u00a0" * 3}
_SUPERSCRIPT = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_SUBSCRIPT = "₀₁₂₃₄₅₆₇₈₉"
_TO_SUPERSCRIPT = str.maketrans("0123456789-+", _SUPERSCRIPT)
_TO_SUBSCRIPT = str.maketrans("0123456789", _SUBSCRIPT)
_ON_THE_LINE = str.maketrans(_SUPERSCRIPT + _SUBSCRIPT + "ᐟ", "0123456789−+0123456789/")

_MATHS = re.compile(r"\\\((.*?)\\\)", re.DOTALL)
_ELEMENT = "[A-Z][a-z]?"
_TOKEN_KINDS = (
    r"\\(?:q|text)\{[^{}]*\}",  # \text{words}
    r"\\[A-Za-z]+",  # \frac
    r"\\[, ]",  # a space
    r"[0-9]+(?:[.,\u202f][0-9]+)*",  # 12.5
    "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+",
    f"(?:{_ELEMENT}[₀-₉]*)*{_ELEMENT}[₀-₉]+(?:{_ELEMENT}[₀-₉]*)+",  # H₂O
    f"(?:{_ELEMENT}){{2,}}[₀-₉]+",  # CO₂
    "[₀-₉]+",
    r"\S",
)
_TOKEN = re.compile("|".join(_TOKEN_KINDS))
_CHEMICAL = re.compile(r"\\ce\{((?:[^{}]|\{[^{}]*\})*)\}")  # \ce{SO4^{2-}}
_RAISED_CHARGE = r"\^\{?([0-9]*[+-]|[0-9]+)\}?"  # the ^2- of SO4^2-
_BARE_CHARGE = r"(?<=[A-Za-z0-9)\]])([+-])(?=$|[ (,])"  # the + of Na+
_CHARGE = re.compile(f"{_RAISED_CHARGE}|{_BARE_CHARGE}")
_ATOM_COUNT = re.compile(r"(?:(?<=[A-Za-z)\]])|_)\{?([0-9]+)\}?")  # the 2 of H2O or H_2O
_RUNS = re.compile(f"([{_SUPERSCRIPT}ᐟ]+)|(.)\u0332|([₀-₉]+)")
# Splitting by `_RUNS` gives the text between its matches and then its three groups, in turn.
_RUN_KINDS = ("plain", "raised", "marked", "lowered")


def inline(maths: str) -> str:
    """Return maths as markup, to stand in running text."""
    return rf"\({maths}\)"


def upright(text: str) -> str:
    """Return a written number or quantity as maths that is set upright."""
    return rf"\q{{{text}}}"


def parse_markup(markup: str) -> list[str | Row]:
    """Cut markup into its plain texts and its parsed formulas, in order."""
    pieces = _MATHS.split(markup)  # every second piece is maths
    if "\\ce" in markup:
        pieces[::2] = [_CHEMICAL.sub(_chemical_text, text) for text in pieces[::2]]
    if "\\(" in pieces[-1]:
        raise SigsheetError("input.bad-maths", text=pieces[-1])
    parsed: list[str | Row] = []
    for index, text in enumerate(pieces):
        if text:
            is_maths = index % 2 == 1
            parsed.append(parse_maths(text) if is_maths else text)
    return parsed


@lru_cache(maxsize=4096)
def parse_maths(maths: str) -> Row:
    """Return the tree of a formula, or raise SigsheetError."""
    source = _CHEMICAL.sub(lambda command: upright(_chemical_text(command)), maths)
    return _MathsParser(source).row(until="")


def _chemical_text(command: re.Match[str]) -> str:
    """Return `2H2 + O2 -> 2H2O` or `SO4^2-` with its counts lowered and its charges raised."""
    text = command[1].replace("<=>", "⇌").replace("->", "→").replace("*", "·")
    text = _CHARGE.sub(lambda charge: (charge[1] or charge[2]).translate(_TO_SUPERSCRIPT), text)
    text = _ATOM_COUNT.sub(lambda count: count[1].translate(_TO_SUBSCRIPT), text)
    return text.replace("{", "").replace("}", "")


def runs(text: str) -> list[tuple[str, str]]:
    """Cut upright text into runs, and return the kind and the text of each.

    A run is `plain`, `marked` by an underline, `raised` or `lowered`. Its digits are ordinary ones.
    """
    pieces = zip(cycle(_RUN_KINDS), _RUNS.split(text))
    return [(kind, run.translate(_ON_THE_LINE)) for kind, run in pieces if run]


class _MathsParser:
    """A reader of one formula. Its tokens are kept in reverse, so that the next is the last."""

    def __init__(self, maths: str) -> None:
        self.maths = maths
        self.tokens: list[str] = _TOKEN.findall(maths)[::-1]
        self.depth = 0

    def error(self) -> SigsheetError:
        return SigsheetError("input.bad-maths", text=self.maths)

    def peek(self) -> str:
        """Return the next token without taking it, or "" at the end."""
        return self.tokens[-1] if self.tokens else ""

    def row(self, until: str) -> Row:
        """Read items up to the token `until`, and take that too. "" stands for the end."""
        items = []
        while self.peek() != until:
            items.append(self.scripted())
        if until:
            self.tokens.pop()
        return Row(tuple(items))

    def scripted(self) -> Maths:
        """Read one atom with any subscript and superscript."""
        base = self.atom()
        scripts: dict[str, Maths] = {}
        while self.peek() in ("_", "^") and self.peek() not in scripts:
            side = self.tokens.pop()
            scripts[side] = self.atom()
        for side, signs in (("_", _SUBSCRIPT), ("^", _SUPERSCRIPT)):
            if self.peek() and self.peek()[0] in signs:
                scripts[side] = Upright(self.tokens.pop().translate(_ON_THE_LINE))
        return Scripts(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def atom(self) -> Maths:
        """Read one symbol, number, bracket or command."""
        self.depth += 1
        if not self.tokens or self.peek() in "})_^" or self.depth > limits.MATHS_DEPTH:
            raise self.error()
        node = self.starting_with(self.tokens.pop())
        self.depth -= 1
        return node

    def starting_with(self, token: str) -> Maths:
        """Read the rest of the atom whose first token has just been taken."""
        if token == "{":
            row = self.row(until="}")
            return row.items[0] if len(row.items) == 1 else row
        if token == "(":
            return Fenced("(", self.row(until=")"), ")")
        if token.startswith("\\"):
            return self.command(token[1:])
        if token[0].isdigit() or token in _UPRIGHT_LETTERS or len(token) > 1:
            return Upright(token)
        if token.isalpha():
            return Symbol(token)
        return Operator(_PRINTED_SIGNS.get(token, token))

    def command(self, name: str) -> Maths:
        """Read the arguments of the command whose name has just been taken."""
        if name.endswith("}"):  # \q and \text are one token with their argument
            return Upright(name[name.index("{") + 1 : -1])
        if name in GREEK:
            return self.starting_with(GREEK[name])
        if name in _SIGNS:
            return Operator(_SIGNS[name])
        if name in _FUNCTIONS:
            return Function(name)
        if name in _SPACES:
            return Upright(_SPACES[name])
        match name:
            case "frac":
                return Quotient(self.atom(), self.atom())
            case "sqrt":
                return Root(self.atom(), degree=2)
            case "cbrt":
                return Root(self.atom(), degree=3)
            case "bar":
                return Bar(self.atom())
            case "cancel":
                return Cancelled(self.atom())
            case "abs":
                return Fenced("|", self.atom(), "|")
            case "partial":
                return Upright("∂")

        raise self.error()
