"""Markup as data for the Typst templates. It is never Typst source, so no text can become code."""

import re
from functools import lru_cache
from typing import Any

from sigsheet.notation import maths
from sigsheet.notation.maths import Maths, parse_markup, parse_maths, runs

_DOT_OR_UNIT_QUOTIENT = re.compile(r"(·|\w{1,4}/\(?\w{1,4})")  # · or m/s


@lru_cache(maxsize=8192)
def as_typst(markup: str) -> list[Any]:
    """Return markup as a list of strings, and of lists that start with a tag."""
    pieces: list[Any] = []
    for piece in parse_markup(markup):
        if isinstance(piece, str):
            for kind, text in runs(piece):
                if kind == "plain":
                    pieces += _plain_text_as_data(text)
                else:
                    pieces.append([kind, text])
        else:
            pieces.append(["maths", _node_as_data(piece)])
    return pieces


def _plain_text_as_data(text: str) -> list[Any]:
    """Cut plain text into pieces, and tag those that the template sets in a way of their own.

    No line may end at a unit's slash, and the text font's dot is too wide for a product.
    """
    pieces: list[Any] = []
    for index, piece in enumerate(_DOT_OR_UNIT_QUOTIENT.split(text)):
        is_match = index % 2 == 1
        if is_match:
            tag = "dot" if piece == "·" else "whole"
            pieces.append([tag, piece])
        elif piece:
            pieces.append(piece)
    return pieces


def maths_as_typst(source: str) -> Any:
    """Return a formula as nested lists, each of which starts with a tag."""
    return _node_as_data(parse_maths(source))


def _node_as_data(node: Maths | None) -> Any:
    """Return one node as a string or a tagged list. A missing script stays None."""
    match node:
        case maths.Upright(text):
            pieces = [run if kind == "plain" else [kind, run] for kind, run in runs(text)]
            return pieces[0] if len(pieces) == 1 else ["row", pieces]
        case maths.Symbol(text):
            return ["italic", text]
        case maths.Function(name):
            return ["function", name]
        case maths.Operator(text):
            return ["sign", text]
        case maths.Row(items):
            return ["row", [_node_as_data(item) for item in items]]
        case maths.Quotient(top, bottom):
            return ["quotient", _node_as_data(top), _node_as_data(bottom)]
        case maths.Root(body, degree):
            return ["root", None if degree == 2 else str(degree), _node_as_data(body)]
        case maths.Scripts(base, below, above):
            return ["scripts", _node_as_data(base), _node_as_data(below), _node_as_data(above)]
        case maths.Fenced(left, body, right):
            return ["fenced", left, _node_as_data(body), right]
        case maths.Cancelled(body):
            return ["cancelled", _node_as_data(body)]
        case maths.Bar(body):
            return ["bar", _node_as_data(body)]
    return None
