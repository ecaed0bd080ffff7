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


@lru_cache(maxsize=16384)
def as_html(markup: str) -> str:
    # A browser would break the line between a formula and the full stop after it.
    pieces = parse_markup(_STOP_AFTER_MATHS.sub(r"\\text{\1}\\)", markup))
    return "".join(_text(each) if isinstance(each, str) else _wrapping(each, "") for each in pieces)


def maths_as_html(source: str) -> str:
    return _wrapping(parse_maths(source), ' displaystyle="true"')


def _text(text: str) -> str:
    return "".join(
        escape(run, quote=False)
        if kind == "plain"
        else f"<{_TAGS[kind]}>{escape(run)}</{_TAGS[kind]}>"
        for kind, run in runs(text)
    )


def _wrapping(row: maths.Row, style: str) -> str:
    """Browsers break no line inside MathML, so a long line is cut before its relations."""
    pieces: list[list[str]] = [[]]
    for item in row.items:
        sign = item.text if isinstance(item, maths.Operator) else ""
        is_long = len(pieces[-1]) > (2 if sign in maths.RELATIONS else 2 * _LONGEST_PIECE - 2)
        if is_long and (sign in maths.RELATIONS or (style and sign in ("+", "×", "·"))):
            pieces.append(["<mrow></mrow>"])
        pieces[-1].append(_node(item))
    return "<wbr>".join(f"<math{style}>{''.join(piece)}</math>" for piece in pieces)


def _node(node: Maths) -> str:
    match node:
        case maths.Upright(text):
            return _upright(text)
        case maths.Symbol(text):
            return f"<mi>{escape(text)}</mi>"
        case maths.Function(name):
            return f'<mo lspace="0.17em" rspace="0.1em">{name}</mo>'
        case maths.Operator(text):
            return f"<mtext>{text}</mtext>" if text in "/|∑" else f"<mo>{escape(text)}</mo>"
        case maths.Row(items):
            return f"<mrow>{''.join(map(_node, items))}</mrow>"
        case maths.Quotient(top, bottom):
            return f"<mfrac>{_node(top)}{_node(bottom)}</mfrac>"
        case maths.Root(body, 2):
            return f"<msqrt>{_node(body)}</msqrt>"
        case maths.Root(body, degree):
            return f"<mroot>{_node(body)}<mn>{degree}</mn></mroot>"
        case maths.Fenced(left, body, right):
            inner = _node(body)
            tag = (
                "<mo>" if "<mfrac>" in inner else '<mo stretchy="false">'
            )  # a stretchy one is wider
            return f"<mrow>{tag}{left}</mo>{inner}{tag}{right}</mo></mrow>"
        case maths.Cancelled(body):
            return f'<mrow class="ss-cancelled">{_node(body)}</mrow>'
        case maths.Bar(body):
            return (
                f'<mrow class="ss-bar">{_node(body)}</mrow>'  # the font's own accent is too faint
            )
        case maths.Scripts(base, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            scripts = "".join(_node(script) for script in (below, above) if script)
            return f"<{tag}>{_node(base)}{scripts}</{tag}>"
    raise AssertionError(node)


def _upright(text: str) -> str:
    pieces = []
    for kind, run in runs(text.replace(" ", "\u00a0")):
        run = escape(run)
        if kind == "raised":  # on an empty base, so that a tall unit does not lift it
            pieces.append(f"<msup><mrow></mrow><mn>{run}</mn></msup>")
        elif kind == "lowered":
            pieces.append(f"<msub><mrow></mrow><mn>{run}</mn></msub>")
        else:
            pieces.append(f"<mtext{_MARKED if kind == 'marked' else ''}>{run}</mtext>")
    return pieces[0] if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"
