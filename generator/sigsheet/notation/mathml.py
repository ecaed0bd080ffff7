"""Markup as HTML with MathML. All text is escaped."""

import re
from functools import lru_cache
from html import escape

from sigsheet.notation import maths
from sigsheet.notation.maths import Maths, parse_markup, parse_maths, runs

_TAGS = {"raised": "sup", "marked": "u", "lowered": "sub"}
_STOP_AFTER_MATHS = re.compile(r"\\\)([.,;:?])")
_MARKED = ' class="ss-last"'
_LONGEST_PIECE = 3  # terms that stay on one line
_ITEMS_IN_LONGEST_PIECE = 2 * _LONGEST_PIECE - 1  # with the signs between them
_ITEMS_UNDER_LONGEST_ROOT = 7  # four squares and their signs still fit a phone
_ITEMS_BEFORE_RELATION = 3  # fewer, such as a lone symbol, stay on the line of the relation
_BREAKING_OPERATORS = ("+", "×", "·")  # in a formula on a line of its own


@lru_cache(maxsize=16384)
def as_html(markup: str) -> str:
    """Return text with maths in it as HTML."""
    # A browser would break the line between a formula and the full stop after it.
    markup = _STOP_AFTER_MATHS.sub(r"\\text{\1}\\)", markup)
    html = []
    for piece in parse_markup(markup):
        if isinstance(piece, str):
            html.append(_text_as_html(piece))
        else:
            html.append(_breakable_row(piece, is_displayed=False))
    return "".join(html)


def maths_as_html(source: str) -> str:
    """Return a formula as MathML, at the size for a line of its own."""
    return _breakable_row(parse_maths(source), is_displayed=True)


def _text_as_html(text: str) -> str:
    """Escape plain text, and put its raised, lowered and underlined runs into tags."""
    html = []
    for kind, run in runs(text):
        if kind == "plain":
            html.append(escape(run, quote=False))
        else:
            html.append(f"<{_TAGS[kind]}>{escape(run)}</{_TAGS[kind]}>")
    return "".join(html)


def _breakable_row(row: maths.Row, *, is_displayed: bool) -> str:
    """Return a formula as several `math` elements, since browsers break no line inside one."""
    pieces: list[list[str]] = [[]]
    for item in _with_long_roots_opened(row):
        if _may_break_before(item, len(pieces[-1]), is_displayed=is_displayed):
            pieces.append(["<mrow></mrow>"])  # so that the sign is spaced as between two terms
        pieces[-1].append(_node_as_mathml(item))
    style = ' displaystyle="true"' if is_displayed else ""
    return "<wbr>".join(f"<math{style}>{''.join(piece)}</math>" for piece in pieces)


def _with_long_roots_opened(row: maths.Row) -> list[Maths]:
    """Return the row's items with each long square root written as √( … ), which can be broken."""
    items: list[Maths] = []
    for item in row.items:
        terms = _terms_of_square_root(item)
        if len(terms) > _ITEMS_UNDER_LONGEST_ROOT:
            items += [maths.Upright("√("), *terms, maths.Upright(")")]
        else:
            items.append(item)
    return items


def _terms_of_square_root(item: Maths) -> tuple[Maths, ...]:
    """Return what stands under a square root's bar, or nothing for any other item."""
    if isinstance(item, maths.Root) and item.degree == 2 and isinstance(item.body, maths.Row):
        return item.body.items
    return ()


def _may_break_before(item: Maths, items_before: int, *, is_displayed: bool) -> bool:
    """Return whether a line may end before this item, so many items after the last break."""
    if not isinstance(item, maths.Operator):
        return False
    if item.text in maths.RELATIONS:
        return items_before >= _ITEMS_BEFORE_RELATION
    is_long = items_before >= _ITEMS_IN_LONGEST_PIECE
    return is_displayed and is_long and item.text in _BREAKING_OPERATORS


def _node_as_mathml(node: Maths) -> str:
    """Return one node of the tree, with all below it, as MathML."""
    match node:
        case maths.Upright(text):
            return _upright_as_mathml(text)
        case maths.Symbol(text):
            return f"<mi>{escape(text)}</mi>"
        case maths.Function(name):
            return f'<mo lspace="0.17em" rspace="0.1em">{name}</mo>'
        case maths.Operator(text):
            return f"<mtext>{text}</mtext>" if text in "/|∑" else f"<mo>{escape(text)}</mo>"
        case maths.Row(items):
            return f"<mrow>{''.join(map(_node_as_mathml, items))}</mrow>"
        case maths.Quotient(top, bottom):
            return f"<mfrac>{_node_as_mathml(top)}{_node_as_mathml(bottom)}</mfrac>"
        case maths.Root(body, 2):
            return f"<msqrt>{_node_as_mathml(body)}</msqrt>"
        case maths.Root(body, degree):
            return f"<mroot>{_node_as_mathml(body)}<mn>{degree}</mn></mroot>"
        case maths.Fenced(left, body, right):
            inner = _node_as_mathml(body)
            # A stretchy bracket is wider, so only a fraction gets one.
            tag = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false">'
            return f"<mrow>{tag}{left}</mo>{inner}{tag}{right}</mo></mrow>"
        case maths.Cancelled(body):
            return f'<mrow class="ss-cancelled">{_node_as_mathml(body)}</mrow>'
        case maths.Bar(body):
            # The style sheet draws the bar, since the font's own accent is too faint.
            return f'<mrow class="ss-bar">{_node_as_mathml(body)}</mrow>'
        case maths.Scripts(base, below, above):
            tag = "msub" if below else "msup"
            if below and above:
                tag = "msubsup"
            scripts = "".join(_node_as_mathml(script) for script in (below, above) if script)
            return f"<{tag}>{_node_as_mathml(base)}{scripts}</{tag}>"
    raise AssertionError(node)


def _upright_as_mathml(text: str) -> str:
    """Return words, numbers and units as MathML, with their raised and lowered digits."""
    pieces = []
    for kind, run in runs(text.replace(" ", "\u00a0")):
        run = escape(run)
        if kind == "raised":  # on an empty base, so that a tall unit does not lift it
            pieces.append(f"<msup><mrow></mrow><mn>{run}</mn></msup>")
        elif kind == "lowered":
            pieces.append(f"<msub><mrow></mrow><mn>{run}</mn></msub>")
        elif kind == "marked":
            pieces.append(f"<mtext{_MARKED}>{run}</mtext>")
        else:
            pieces.append(f"<mtext>{run}</mtext>")
    return pieces[0] if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"
