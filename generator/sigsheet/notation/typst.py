"""Markup as data for the Typst templates. It is never Typst source, so no text can become code."""

import re
from functools import lru_cache
from typing import Any

from sigsheet.notation import maths
from sigsheet.notation.maths import Maths, parse_markup, parse_maths, runs

_SPECIAL = re.compile(r"(·|\w{1,4}/\(?\w{1,4})")


@lru_cache(maxsize=8192)
def as_typst(markup: str) -> list[Any]:
    """Strings, and lists that start with a tag."""
    pieces: list[Any] = []
    for piece in parse_markup(markup):
        if isinstance(piece, str):
            for kind, text in runs(piece):
                pieces += _plain(text) if kind == "plain" else [[kind, text]]
        else:
            pieces.append(["maths", _node(piece)])
    return pieces


def _plain(text: str) -> list[Any]:
    """No line ends at a unit's slash, and the text font's dot is too wide for a product."""
    return [
        piece if index % 2 == 0 else ["dot" if piece == "·" else "whole", piece]
        for index, piece in enumerate(_SPECIAL.split(text))
        if piece
    ]


def maths_as_typst(source: str) -> Any:
    return _node(parse_maths(source))


def _node(node: Maths | None) -> Any:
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
            return ["row", [_node(item) for item in items]]
        case maths.Quotient(top, bottom):
            return ["quotient", _node(top), _node(bottom)]
        case maths.Root(body, degree):
            return ["root", None if degree == 2 else str(degree), _node(body)]
        case maths.Scripts(base, below, above):
            return ["scripts", _node(base), _node(below), _node(above)]
        case maths.Fenced(left, body, right):
            return ["fenced", left, _node(body), right]
        case maths.Cancelled(body):
            return ["cancelled", _node(body)]
        case maths.Bar(body):
            return ["bar", _node(body)]
    return None
