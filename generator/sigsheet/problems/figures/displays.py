"""A digital display. Its digits are strokes, so that the markup does not spell the reading."""

from sigsheet.problems.figures.svg import Segment, box, dot, drawing, label, lines

# The seven segments have their usual letters: a to f clockwise from the top, and g in the middle.
_SEGMENT_ENDS = {
    "a": (4, 0, 24, 0),
    "b": (28, 4, 28, 24),
    "c": (28, 32, 28, 52),
    "d": (4, 56, 24, 56),
    "e": (0, 32, 0, 52),
    "f": (0, 4, 0, 24),
    "g": (4, 28, 24, 28),
}
_LIT_SEGMENTS = {
    "0": "abcdef",
    "1": "bc",
    "2": "abdeg",
    "3": "abcdg",
    "4": "bcfg",
    "5": "acdfg",
    "6": "acdefg",
    "7": "abc",
    "8": "abcdefg",
    "9": "abcdfg",
    "-": "g",
}
_DIGIT_WIDTH = 52  # with the gap before the next digit
_DIGITS_TOP = 22
_DIGITS_RIGHT = 290  # the unit stands beyond this
_BASELINE = 78


def display(number: str, unit: str) -> str:
    """Draw a seven-segment display that shows a number, which is written with a decimal point."""
    shapes = [
        box(2, 2, width=356, height=96, shade=0.07, stroke=2),
        label(344, _BASELINE, unit, anchor="end", size=26),
    ]
    left = _DIGITS_RIGHT - _DIGIT_WIDTH * len(number.replace(".", ""))
    strokes: list[Segment] = []
    for character in number:
        if character == ".":
            shapes.append(dot(left - 12, _BASELINE, radius=4.2))
            continue
        for segment in _LIT_SEGMENTS[character]:
            x1, y1, x2, y2 = _SEGMENT_ENDS[segment]
            strokes.append((left + x1, _DIGITS_TOP + y1, left + x2, _DIGITS_TOP + y2))
        left += _DIGIT_WIDTH
    shapes.append(lines(strokes, stroke=6))
    return drawing(360, 100, shapes)
