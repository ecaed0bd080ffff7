"""The few SVG shapes that the drawings use."""

from collections.abc import Iterable
from fractions import Fraction
from html import escape
from typing import NamedTuple

from sigsheet.notation.maths import runs

Length = float | Fraction
Segment = tuple[Length, Length, Length, Length]  # x and y of the start, then x and y of the end

_BASELINE_SHIFTS = {"raised": "super", "lowered": "sub"}
_SCRIPT_SCALE = 0.7  # the usual size of a superscript or a subscript against its line


class Position(NamedTuple):
    """A point of a drawing."""

    x: float
    y: float


def coordinates(*lengths: Length) -> str:
    """Write lengths for an SVG attribute, to one decimal place and with spaces between."""
    return " ".join([f"{float(length):.1f}".removesuffix(".0") for length in lengths])


def drawing(width: int, height: int, shapes: Iterable[str], plot_data: str = "") -> str:
    """Return a whole SVG picture of the shapes.

    `plot_data` is the JSON by which a page lets a student draw on a graph.
    """
    data_attribute = f' data-plot="{escape(plot_data)}"' if plot_data else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" fill="none" '
        f'stroke="currentColor" font-family="New Computer Modern, serif"{data_attribute}>'
        f"{''.join(shapes)}</svg>"
    )


def path(
    commands: str, *, stroke: float = 1, shade: float = 0, dashes: str = "", opacity: float = 1
) -> str:
    """Draw SVG path commands with a line that is `stroke` wide and has this `opacity`.

    `shade` is how darkly the shape is filled, from 0 for not at all to 1 for black.
    """
    style = ""
    if stroke != 1:
        style += f' stroke-width="{stroke:g}"'
    if shade:
        style += f' fill="currentColor" fill-opacity="{shade:g}"'
    if dashes:
        style += f' stroke-dasharray="{dashes}"'
    if opacity != 1:
        style += f' stroke-opacity="{opacity:g}"'
    return f'<path d="{commands}"{style}/>'


def lines(
    segments: Iterable[Segment], *, stroke: float = 1, dashes: str = "", opacity: float = 1
) -> str:
    """Draw straight segments, all in one style, as one path."""
    commands = "".join(
        f"M{coordinates(x1, y1)}L{coordinates(x2, y2)}" for x1, y1, x2, y2 in segments
    )
    return path(commands, stroke=stroke, dashes=dashes, opacity=opacity)


def box(
    x: Length, y: Length, *, width: Length, height: Length, shade: float = 0, stroke: float = 1.2
) -> str:
    """Draw a rectangle whose top left corner is at (x, y)."""
    sides = f"h{coordinates(width)}v{coordinates(height)}h{coordinates(-width)}z"
    return path(f"M{coordinates(x, y)}{sides}", stroke=stroke, shade=shade)


def dot(x: Length, y: Length, *, radius: float) -> str:
    return (
        f'<circle cx="{coordinates(x)}" cy="{coordinates(y)}" r="{radius:g}" '
        'fill="currentColor" stroke="none"/>'
    )


def label(
    x: Length, y: Length, text: str, *, anchor: str = "middle", size: int = 16, symbol: str = ""
) -> str:
    """Write upright text with its baseline at `y`, after an italic `symbol` if there is one."""
    spans = _spans(symbol, size, style=' font-style="italic"') + _spans(text, size, style="")
    return (
        f'<text x="{coordinates(x)}" y="{coordinates(y)}" text-anchor="{anchor}" '
        f'font-size="{size}" fill="currentColor" stroke="none">{spans}</text>'
    )


def _spans(text: str, size: int, style: str) -> str:
    """Return the text as SVG in this style, with superscripts raised and subscripts lowered."""
    spans = ""
    for kind, run in runs(text):
        attributes = style
        if kind in _BASELINE_SHIFTS:
            shift = _BASELINE_SHIFTS[kind]
            attributes = f' baseline-shift="{shift}" font-size="{size * _SCRIPT_SCALE:g}"'
        if attributes:
            spans += f"<tspan{attributes}>{escape(run)}</tspan>"
        else:
            spans += escape(run)
    return spans
