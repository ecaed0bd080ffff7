"""The few SVG shapes that the drawings use."""

from collections.abc import Iterable
from fractions import Fraction
from html import escape

from sigsheet.notation.maths import runs

Length = float | Fraction
Segment = tuple[Length, Length, Length, Length]


def at(*lengths: Length) -> str:
    return " ".join([f"{float(length):.1f}".removesuffix(".0") for length in lengths])


def drawing(width: int, height: int, shapes: Iterable[str], plot: str = "") -> str:
    """`plot` is the data by which a page lets a student draw on it."""
    data = plot and f' data-plot="{escape(plot)}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" fill="none" '
        f'stroke="currentColor" font-family="New Computer Modern, serif"{data}>'
        f"{''.join(shapes)}</svg>"
    )


def path(
    commands: str, width: float = 1, shade: float = 0, dashes: str = "", faint: float = 0
) -> str:
    style = f' stroke-width="{width:g}"' if width != 1 else ""
    if shade:
        style += f' fill="currentColor" fill-opacity="{shade:g}"'
    if dashes:
        style += f' stroke-dasharray="{dashes}"'
    if faint:
        style += f' stroke-opacity="{faint:g}"'
    return f'<path d="{commands}"{style}/>'


def lines(segments: Iterable[Segment], width: float = 1, dashes: str = "", faint: float = 0) -> str:
    commands = "".join(f"M{at(*segment[:2])}L{at(*segment[2:])}" for segment in segments)
    return path(commands, width, dashes=dashes, faint=faint)


def box(
    x: Length, y: Length, width: Length, height: Length, shade: float = 0, line: float = 1.2
) -> str:
    return path(f"M{at(x, y)}h{at(width)}v{at(height)}h{at(-width)}z", line, shade)


def dot(x: Length, y: Length, radius: float) -> str:
    return f'<circle cx="{at(x)}" cy="{at(y)}" r="{radius:g}" fill="currentColor" stroke="none"/>'


def label(
    x: Length, y: Length, text: str, anchor: str = "middle", size: int = 16, symbol: str = ""
) -> str:
    """An italic `symbol`, then upright text whose superscripts are raised."""
    spans = ""
    for content, style in ((symbol, ' font-style="italic"'), (text, "")):
        for kind, run in runs(content):
            shift = {"raised": "super", "lowered": "sub"}.get(kind)
            own = f' baseline-shift="{shift}" font-size="{size * 0.7:g}"' if shift else style
            spans += f"<tspan{own}>{escape(run)}</tspan>" if own else escape(run)
    return (
        f'<text x="{at(x)}" y="{at(y)}" text-anchor="{anchor}" font-size="{size}" '
        f'fill="currentColor" stroke="none">{spans}</text>'
    )
