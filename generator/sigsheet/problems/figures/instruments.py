"""Instruments, each showing one reading. No text or attribute in a drawing holds that reading."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import cos, floor, radians, sin

from sigsheet.problems.figures.svg import Segment, at, box, dot, drawing, label, lines, path
from sigsheet.solving.mistakes.instruments import MENISCUS_HEIGHT

# Which of the seven segments light up, from the top clockwise and then the middle one.
_SEGMENTS = dict(
    zip(
        "0123456789-",
        (
            "abcdef",
            "bc",
            "abdeg",
            "abcdg",
            "bcfg",
            "acdfg",
            "acdefg",
            "abc",
            "abcdefg",
            "abcdfg",
            "g",
        ),
        strict=True,
    )
)
_SEGMENT_ENDS = {
    "a": (4, 0, 24, 0),
    "b": (28, 4, 28, 24),
    "c": (28, 32, 28, 52),
    "d": (4, 56, 24, 56),
    "e": (0, 32, 0, 52),
    "f": (0, 4, 0, 24),
    "g": (4, 28, 24, 28),
}


@dataclass(frozen=True)
class Scale:
    """Marks are counted from zero. Every `major`th has a number, which `write` gives."""

    position: Fraction  # of the reading, in marks
    major: int
    write: Callable[[int], str]
    unit: str
    is_close_up: bool = False  # so that tenths of a division can be judged

    def window(self, majors: int) -> range:
        """Whole numbered intervals around the reading, which is not to sit at an end."""
        if self.is_close_up:
            first = floor(self.position / self.major)
            return range(first * self.major, (first + 1) * self.major + 1)
        first = floor(self.position / self.major - Fraction(majors - 1, 2))
        first = max(first, 0) if self.position >= 0 else first
        return range(first * self.major, (first + majors) * self.major + 1)

    def length(self, mark: int) -> float:
        is_half = self.major % 2 == 0 and mark % (self.major // 2) == 0
        return 1.0 if mark % self.major == 0 else 0.75 if is_half else 0.5

    def numbered(self, marks: range) -> Iterator[int]:
        return (mark for mark in marks if mark % self.major == 0)


def ruler(scale: Scale) -> str:
    marks = scale.window(30 // scale.major)
    pitch = 300 / (len(marks) - 1)

    def x(mark: float | Fraction) -> float:
        return 30 + pitch * float(mark - marks[0])

    start = "M30 40V14" if marks[0] == 0 else "M4 40l5 -7l-5 -6l5 -7l-5 -6"
    return drawing(
        360,
        116,
        [
            path(f"{start}H{at(x(scale.position))}V40z", 1.2, shade=0.25),
            path("M0 40H360M0 112H360", 1.2),
            lines((x(mark), 40, x(mark), 40 + 26 * scale.length(mark)) for mark in marks),
            *(label(x(mark), 84, scale.write(mark)) for mark in scale.numbered(marks)),
            label(350, 104, scale.unit, "end"),
        ],
    )


def caliper(scale: Scale) -> str:
    """Ten vernier divisions span nine of the main scale. `scale` counts the vernier's steps."""
    zero = scale.position / 10
    first = floor(zero) - 2

    def x(main: float | Fraction) -> float:
        return 19 + 23 * float(main - first)

    marks = [mark for mark in range(first, first + 15) if mark >= 0]
    vernier = [x(zero + Fraction(9 * mark, 10)) for mark in range(11)]
    return drawing(
        360,
        132,
        [
            path("M0 4H360M0 68H360", 1.2),
            lines((x(mark), 68, x(mark), 50 if mark % 5 else 42) for mark in marks),
            *(label(x(mark), 37, scale.write(10 * mark)) for mark in marks if mark % 5 == 0),
            label(356, 19, scale.unit, "end"),
            box(vernier[0] - 20, 68, vernier[-1] - vernier[0] + 40, 56, shade=0.07),
            lines((left, 68, left, 86 if n % 5 else 94) for n, left in enumerate(vernier)),
            *(label(vernier[mark], 112, str(mark)) for mark in (0, 5, 10)),
        ],
    )


def _upright_scale(scale: Scale, left: int, runs_down: bool = False) -> tuple[list[str], float]:
    """Marks and numbers along a tube, and the height of the reading."""
    marks = scale.window(20 // scale.major)
    pitch = 180 / (len(marks) - 1)

    def y(mark: float | Fraction) -> float:
        along = pitch * float(mark - marks[0])
        return 32 + along if runs_down else 212 - along

    shapes = [
        lines((left, y(mark), left + 30 * scale.length(mark), y(mark)) for mark in marks),
        *(label(48, y(mark) + 5, scale.write(mark), "end") for mark in scale.numbered(marks)),
        label(48, 14, scale.unit, "end"),
    ]
    return shapes, y(scale.position)


def cylinder(scale: Scale, runs_down: bool = False) -> str:
    shapes, level = _upright_scale(scale, 66, runs_down)
    rim = float(MENISCUS_HEIGHT) * 180 / (len(scale.window(20 // scale.major)) - 1)
    # The curve's lowest point is halfway to its control point, and so at the level.
    liquid = f"M56 228V{at(level - rim)}Q96 {at(level + rim)} 136 {at(level - rim)}V228"
    return drawing(
        150, 230, [path(liquid, 1.4, shade=0.14), path("M56 2V228M136 2V228", 2), *shapes]
    )


def burette(scale: Scale) -> str:
    return cylinder(scale, runs_down=True)


def micrometer(scale: Scale) -> str:
    """`scale.major` is one turn of the thimble, which uncovers one mark of the sleeve."""
    turns, on_thimble = divmod(int(scale.position), scale.major)
    edge, pitch = 236, 16

    def x(mark: int) -> float:
        return edge - pitch * float(scale.position / scale.major - mark)

    marks = [mark for mark in range(turns - 13, turns + 1) if mark >= 0]
    around = range(on_thimble - 7, on_thimble + 8)

    def y(mark: int) -> float:
        return 80 - 9 * (mark - on_thimble)

    return drawing(
        360,
        160,
        [
            path(f"M4 30H{edge}M4 130H{edge}M4 80H{edge}", 1.2),
            lines((x(m), 80, x(m), 96 if m % 2 else 64 if m % 10 else 58) for m in marks),
            *(label(x(m) - 3, 52, scale.write(m * scale.major)) for m in marks if m % 10 == 0),
            label(8, 122, scale.unit, "start"),
            box(edge, 6, 120, 148, shade=0.07),
            lines((edge, y(m), edge + (16 if m % 5 else 28), y(m)) for m in around),
            *(
                label(edge + 34, y(m) + 5, str(m % scale.major), "start")
                for m in around
                if m % 5 == 0
            ),
        ],
    )


def thermometer(scale: Scale) -> str:
    shapes, level = _upright_scale(scale, 54)
    column = box(56, level, 7, 228 - level, shade=1, line=0)
    return drawing(150, 230, [path("M52 2V228M96 2V228", 1.6), column, *shapes])


def meter(scale: Scale, last: int, accuracy_class: str) -> str:
    def point(mark: float | Fraction, radius: float) -> tuple[float, float]:
        angle = radians(-48 + 96 * float(mark) / last)
        return 180 + radius * sin(angle), 226 - radius * cos(angle)

    marks = range(last + 1)
    ticks: list[Segment] = [(*point(m, 172), *point(m, 172 + 20 * scale.length(m))) for m in marks]
    numbers = ((*point(mark, 206), scale.write(mark)) for mark in scale.numbered(marks))
    return drawing(
        360,
        186,
        [
            box(2, 2, 356, 182),
            path(f"M{at(*point(0, 172))}A172 172 0 0 1 {at(*point(last, 172))}"),
            lines(ticks),
            *(label(x, y + 5, text) for x, y, text in numbers),
            lines([(*point(scale.position, 66), *point(scale.position, 180))], 1.8),
            path("M114 184A78 78 0 0 1 246 184z", 1.2, shade=1),
            label(20, 172, scale.unit, "start", 24),
            label(342, 172, accuracy_class, "end"),
        ],
    )


def display(number: str, unit: str) -> str:
    """Segments, not text, so that the markup does not spell the reading."""
    shapes = [box(2, 2, 356, 96, shade=0.07, line=2), label(344, 78, unit, "end", 26)]
    left = 290 - 52 * len(number.replace(".", ""))
    lit: list[Segment] = []
    for sign in number:
        if sign == ".":
            shapes.append(dot(left - 12, 78, 4.2))
            continue
        for x1, y1, x2, y2 in map(_SEGMENT_ENDS.__getitem__, _SEGMENTS[sign]):
            lit.append((left + x1, 22 + y1, left + x2, 22 + y2))
        left += 52
    return drawing(360, 100, [*shapes, lines(lit, 6)])
