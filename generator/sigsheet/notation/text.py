"""Markup as plain text, for the terminal and for JSON."""

import re
from itertools import zip_longest

from sigsheet.notation import maths
from sigsheet.notation.maths import Maths, parse_markup

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SPACED = maths.RELATIONS | frozenset("+−±×·")


def as_text(markup: str) -> str:
    pieces = (piece if isinstance(piece, str) else _write(piece) for piece in parse_markup(markup))
    return "".join(pieces).replace("\u00a0", " ").replace(" \u2009", " ").replace("\u2009", " ")


def _write(node: Maths) -> str:
    match node:
        case maths.Upright(text) | maths.Symbol(text) | maths.Operator(text) | maths.Function(text):
            return text
        case maths.Row(items):
            return _row(items)
        case maths.Quotient(top, bottom):
            return f"{_tight(top)}/{_single(bottom)}"
        case maths.Root(body, degree):
            return ("√" if degree == 2 else "∛") + _single(body)
        case maths.Fenced(left, body, right):
            return left + _write(body) + right
        case maths.Cancelled(body):
            return _write(body)
        case maths.Bar(body):
            return _write(body) + "\u0304"
        case maths.Scripts(base, below, above):
            text = _write(base) + (f"_{_tight(below)}" if below else "")
            return text + _raised(above) if above else text


def _row(items: tuple[Maths, ...]) -> str:
    text = ""
    before: Maths | None = None
    for item, after in zip_longest(items, items[1:]):
        piece = _write(item)
        if isinstance(item, maths.Operator) and piece in _SPACED:
            is_sign = before is None or (isinstance(before, maths.Operator) and piece in "+−")
            piece = piece if is_sign and piece in "+−±" else f" {piece} "
        elif isinstance(item, maths.Operator) and piece in ",;":
            piece += " "
        elif isinstance(before, maths.Function) and not isinstance(item, maths.Fenced):
            piece = " " + piece
        if isinstance(item, maths.Quotient) and not isinstance(after, maths.Operator | None):
            piece = f"({piece})"
        text += piece
        before = item
    return text


def _raised(power: Maths) -> str:
    text = _write(power)
    return text.translate(_RAISED) if re.fullmatch("−?[0-9]+", text) else "^" + _tight(power)


def _tight(node: Maths) -> str:
    text = _write(node)
    loose = re.search("[ \u00a0/]", text) and not isinstance(node, maths.Fenced)
    return f"({text})" if loose else text


def _single(node: Maths) -> str:
    return f"({_write(node)})" if isinstance(node, maths.Row) else _tight(node)
