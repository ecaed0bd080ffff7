"""Markup as plain text, for the terminal and for JSON."""

import re
from itertools import zip_longest

from sigsheet.notation import maths
from sigsheet.notation.maths import Maths, parse_markup

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SPACED = maths.RELATIONS | frozenset("+−±×·")


def as_text(markup: str) -> str:
    """Return text with maths in it as plain text, with ordinary spaces only."""
    pieces = parse_markup(markup)
    text = "".join(piece if isinstance(piece, str) else _node_as_text(piece) for piece in pieces)
    return text.replace("\u00a0", " ").replace(" \u2009", " ").replace("\u2009", " ")


def _node_as_text(node: Maths) -> str:
    """Return one node of the tree, with all below it, on one line."""
    match node:
        case maths.Upright(text) | maths.Symbol(text) | maths.Operator(text) | maths.Function(text):
            return text
        case maths.Row(items):
            return _row_as_text(items)
        case maths.Quotient(top, bottom):
            return f"{_bracketed_if_loose(top)}/{_as_one_term(bottom)}"
        case maths.Root(body, degree):
            sign = "√" if degree == 2 else "∛"
            return sign + _as_one_term(body)
        case maths.Fenced(left, body, right):
            return left + _node_as_text(body) + right
        case maths.Cancelled(body):
            return _node_as_text(body)
        case maths.Bar(body):
            return _node_as_text(body) + "\N{COMBINING MACRON}"
        case maths.Scripts(base, below, above):
            text = _node_as_text(base)
            if below:
                text += "_" + _bracketed_if_loose(below)
            if above:
                text += _power_as_text(above)
            return text


def _row_as_text(items: tuple[Maths, ...]) -> str:
    """Join the items of a row, with the spaces and brackets that one line needs."""
    text = ""
    before: Maths | None = None
    for item, after in zip_longest(items, items[1:]):
        piece = _node_as_text(item)
        if isinstance(item, maths.Operator) and piece in _SPACED:
            if not _is_sign_of_term(piece, before):
                piece = f" {piece} "
        elif isinstance(item, maths.Operator) and piece in ",;":
            piece += " "
        elif isinstance(before, maths.Function) and not isinstance(item, maths.Fenced):
            piece = " " + piece
        if isinstance(item, maths.Quotient) and not isinstance(after, maths.Operator | None):
            piece = f"({piece})"
        text += piece
        before = item
    return text


def _is_sign_of_term(operator: str, before: Maths | None) -> bool:
    """Return whether the operator is the sign of what follows, as the minus in `a = −b` is."""
    if before is None:
        return operator in "+−±"
    return isinstance(before, maths.Operator) and operator in "+−"


def _power_as_text(power: Maths) -> str:
    """Return a whole power as raised digits, and any other after a `^`."""
    text = _node_as_text(power)
    if re.fullmatch("−?[0-9]+", text):
        return text.translate(_RAISED)
    return "^" + _bracketed_if_loose(power)


def _bracketed_if_loose(node: Maths) -> str:
    """Return the node as text, in brackets if a space or a slash would let it fall apart."""
    text = _node_as_text(node)
    if re.search("[ \u00a0/]", text) and not isinstance(node, maths.Fenced):
        return f"({text})"
    return text


def _as_one_term(node: Maths) -> str:
    """Return the node as text that can follow a slash or a root: a product gets brackets too."""
    if isinstance(node, maths.Row):
        return f"({_node_as_text(node)})"
    return _bracketed_if_loose(node)
