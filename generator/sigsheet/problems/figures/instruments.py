"""Instruments with a scale, each showing one reading. No text or attribute holds that reading."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from math import cos, floor, radians, sin

from sigsheet.problems.figures.svg import (
    Position,
    Segment,
    box,
    coordinates,
    drawing,
    label,
    lines,
    path,
)
from sigsheet.solving.mistakes.instruments import MENISCUS_HEIGHT

# A drawing shows only so many divisions, so that a phone or a copier keeps the marks apart.
_RULER_DIVISIONS = 30
_TUBE_DIVISIONS = 20
_CALIPER_MAIN_MARKS = 15
_SLEEVE_DIVISIONS = 13
_THIMBLE_DIVISIONS_EACH_WAY = 7

_VERNIER_DIVISIONS = 10  # they span nine divisions of the main scale
_LONG_MARK_EVERY = 5  # on a caliper, its vernier and a micrometer's thimble
_SLEEVE_NUMBER_EVERY = 10  # marks, which is 5 mm on the usual micrometer

_TUBE_SCALE_TOP = 32
_TUBE_SCALE_BOTTOM = 212
_TUBE_SCALE_LENGTH = _TUBE_SCALE_BOTTOM - _TUBE_SCALE_TOP

_THIMBLE_EDGE = 236  # the x at which the thimble begins to cover the sleeve
_SLEEVE_LINE = 80  # the y of the line along the sleeve, against which the thimble is read

_METER_PIVOT = Position(180, 226)  # of the needle; it lies below the drawing
_METER_SWEEP_DEGREES = 96
_METER_ARC_RADIUS = 172


@dataclass(frozen=True)
class Scale:
    """An instrument's marks, counted from zero, and where the reading lies among them."""

    position: Fraction  # of the reading, in marks
    major: int  # divisions from one numbered mark to the next
    number_at: Callable[[int], str]  # gives the number that is written beside a mark
    unit: str
    is_close_up: bool = False  # so that tenths of a division can be judged

    def visible_marks(self, most_divisions: int) -> range:
        """Return the marks to draw, which make whole numbered intervals around the reading.

        The reading is kept away from the ends. A close-up has only the interval that holds it.
        """
        if self.is_close_up:
            intervals = 1
            first_interval = floor(self.position / self.major)
        else:
            intervals = most_divisions // self.major
            first_interval = floor(self.position / self.major - Fraction(intervals - 1, 2))
            if self.position >= 0:
                first_interval = max(first_interval, 0)
        return range(first_interval * self.major, (first_interval + intervals) * self.major + 1)

    def relative_length(self, mark: int) -> float:
        """Return a mark's length as a share of a numbered mark's. A halfway mark stands out."""
        if mark % self.major == 0:
            return 1.0
        is_halfway = self.major % 2 == 0 and mark % (self.major // 2) == 0
        return 0.75 if is_halfway else 0.5

    def numbered(self, marks: range) -> list[int]:
        """Return those of the marks that have a number."""
        return [mark for mark in marks if mark % self.major == 0]


def ruler(scale: Scale) -> str:
    """Draw a piece of a ruler, and above it an object that ends at the reading."""
    marks = scale.visible_marks(_RULER_DIVISIONS)
    spacing = 300 / (len(marks) - 1)

    def x_of(mark: float | Fraction) -> float:
        return 30 + spacing * float(mark - marks[0])

    straight_end = "M30 40V14"
    broken_off_end = "M4 40l5 -7l-5 -6l5 -7l-5 -6"
    left_end = straight_end if marks[0] == 0 else broken_off_end
    measured_object = f"{left_end}H{coordinates(x_of(scale.position))}V40z"
    edges = "M0 40H360M0 112H360"
    ticks = [(x_of(mark), 40, x_of(mark), 40 + 26 * scale.relative_length(mark)) for mark in marks]
    numbers = [label(x_of(mark), 84, scale.number_at(mark)) for mark in scale.numbered(marks)]
    shapes = [
        path(measured_object, stroke=1.2, shade=0.25),
        path(edges, stroke=1.2),
        lines(ticks),
        *numbers,
        label(350, 104, scale.unit, anchor="end"),
    ]
    return drawing(360, 116, shapes)


def caliper(scale: Scale) -> str:
    """Draw a caliper's main scale with the vernier below it.

    `scale` counts the vernier's steps, each of which is a tenth of a main division.
    """
    vernier_zero = scale.position / _VERNIER_DIVISIONS  # in marks of the main scale
    first_mark = floor(vernier_zero) - 2

    def x_of(main_mark: float | Fraction) -> float:
        return 19 + 23 * float(main_mark - first_mark)

    ticks: list[Segment] = []
    numbers = []
    for mark in range(max(first_mark, 0), first_mark + _CALIPER_MAIN_MARKS):
        x = x_of(mark)
        if mark % _LONG_MARK_EVERY == 0:
            ticks.append((x, 68, x, 42))
            numbers.append(label(x, 37, scale.number_at(_VERNIER_DIVISIONS * mark)))
        else:
            ticks.append((x, 68, x, 50))
    vernier_division = Fraction(_VERNIER_DIVISIONS - 1, _VERNIER_DIVISIONS)
    vernier_xs = [
        x_of(vernier_zero + mark * vernier_division) for mark in range(_VERNIER_DIVISIONS + 1)
    ]
    edges = "M0 4H360M0 68H360"
    shapes = [
        path(edges, stroke=1.2),
        lines(ticks),
        *numbers,
        label(356, 19, scale.unit, anchor="end"),
        *_vernier(vernier_xs),
    ]
    return drawing(360, 132, shapes)


def _vernier(mark_xs: list[float]) -> list[str]:
    """Return the shapes of a caliper's sliding plate, whose marks are at these x coordinates."""
    span = mark_xs[-1] - mark_xs[0]
    plate = box(mark_xs[0] - 20, 68, width=span + 40, height=56, shade=0.07)
    ticks: list[Segment] = []
    numbers = []
    for mark, x in enumerate(mark_xs):
        if mark % _LONG_MARK_EVERY == 0:
            ticks.append((x, 68, x, 94))
            numbers.append(label(x, 112, str(mark)))
        else:
            ticks.append((x, 68, x, 86))
    return [plate, lines(ticks), *numbers]


def micrometer(scale: Scale) -> str:
    """Draw a micrometer's sleeve and thimble.

    `scale.major` is one turn of the thimble, which uncovers one mark of the sleeve.
    """
    return drawing(360, 160, [*_sleeve(scale), *_thimble(scale)])


def _sleeve(scale: Scale) -> list[str]:
    """Return the shapes of the sleeve, whose marks stand above and below its line by turns."""
    whole_turns = int(scale.position) // scale.major
    ticks: list[Segment] = []
    numbers = []
    for mark in range(max(whole_turns - _SLEEVE_DIVISIONS, 0), whole_turns + 1):
        x = _THIMBLE_EDGE - 16 * float(scale.position / scale.major - mark)
        if mark % _SLEEVE_NUMBER_EVERY == 0:
            ticks.append((x, _SLEEVE_LINE, x, _SLEEVE_LINE - 22))
            numbers.append(label(x - 3, 52, scale.number_at(mark * scale.major)))
        elif mark % 2 == 0:
            ticks.append((x, _SLEEVE_LINE, x, _SLEEVE_LINE - 16))
        else:
            ticks.append((x, _SLEEVE_LINE, x, _SLEEVE_LINE + 16))
    outline = f"M4 30H{_THIMBLE_EDGE}M4 130H{_THIMBLE_EDGE}M4 {_SLEEVE_LINE}H{_THIMBLE_EDGE}"
    unit = label(8, 122, scale.unit, anchor="start")
    return [path(outline, stroke=1.2), lines(ticks), *numbers, unit]


def _thimble(scale: Scale) -> list[str]:
    """Return the shapes of the thimble, turned so that the reading meets the sleeve's line."""
    mark_on_line = int(scale.position) % scale.major
    ticks: list[Segment] = []
    numbers = []
    for offset in range(-_THIMBLE_DIVISIONS_EACH_WAY, _THIMBLE_DIVISIONS_EACH_WAY + 1):
        mark = mark_on_line + offset
        y = _SLEEVE_LINE - 9 * offset
        if mark % _LONG_MARK_EVERY == 0:
            ticks.append((_THIMBLE_EDGE, y, _THIMBLE_EDGE + 28, y))
            number = str(mark % scale.major)
            numbers.append(label(_THIMBLE_EDGE + 34, y + 5, number, anchor="start"))
        else:
            ticks.append((_THIMBLE_EDGE, y, _THIMBLE_EDGE + 16, y))
    return [box(_THIMBLE_EDGE, 6, width=120, height=148, shade=0.07), lines(ticks), *numbers]


@dataclass(frozen=True)
class _TubeScale:
    """The scale along an upright tube."""

    shapes: list[str]  # the marks, their numbers and the unit
    level: float  # the y of the reading
    divisions: int


def _tube_scale(scale: Scale, left: int, runs_down: bool = False) -> _TubeScale:
    """Draw marks that start at x = `left`, with numbers that grow upwards unless `runs_down`."""
    marks = scale.visible_marks(_TUBE_DIVISIONS)
    divisions = len(marks) - 1
    spacing = _TUBE_SCALE_LENGTH / divisions

    def y_of(mark: float | Fraction) -> float:
        distance = spacing * float(mark - marks[0])
        return _TUBE_SCALE_TOP + distance if runs_down else _TUBE_SCALE_BOTTOM - distance

    ticks = [
        (left, y_of(mark), left + 30 * scale.relative_length(mark), y_of(mark)) for mark in marks
    ]
    numbers = [
        label(48, y_of(mark) + 5, scale.number_at(mark), anchor="end")
        for mark in scale.numbered(marks)
    ]
    shapes = [lines(ticks), *numbers, label(48, 14, scale.unit, anchor="end")]
    return _TubeScale(shapes, level=y_of(scale.position), divisions=divisions)


def cylinder(scale: Scale, runs_down: bool = False) -> str:
    """Draw a piece of a measuring cylinder, with the bottom of the meniscus at the reading."""
    tube = _tube_scale(scale, left=66, runs_down=runs_down)
    meniscus_height = float(MENISCUS_HEIGHT) * _TUBE_SCALE_LENGTH / tube.divisions
    rim = coordinates(tube.level - meniscus_height)
    # The curve's lowest point is halfway to its control point, and so at the level.
    control = coordinates(tube.level + meniscus_height)
    liquid = path(f"M56 228V{rim}Q96 {control} 136 {rim}V228", stroke=1.4, shade=0.14)
    walls = path("M56 2V228M136 2V228", stroke=2)
    return drawing(150, 230, [liquid, walls, *tube.shapes])


def burette(scale: Scale) -> str:
    """Draw a piece of a burette, whose numbers grow downwards."""
    return cylinder(scale, runs_down=True)


def thermometer(scale: Scale) -> str:
    """Draw a piece of a thermometer, whose column ends at the reading."""
    tube = _tube_scale(scale, left=54)
    walls = path("M52 2V228M96 2V228", stroke=1.6)
    column = box(56, tube.level, width=7, height=228 - tube.level, shade=1, stroke=0)
    return drawing(150, 230, [walls, column, *tube.shapes])


def meter(scale: Scale, last_mark: int, class_text: str) -> str:
    """Draw a meter's whole dial, with its needle at the reading and `class_text` in a corner."""

    def on_dial(mark: float | Fraction, radius: float) -> Position:
        angle = radians(-_METER_SWEEP_DEGREES / 2 + _METER_SWEEP_DEGREES * float(mark) / last_mark)
        return Position(_METER_PIVOT.x + radius * sin(angle), _METER_PIVOT.y - radius * cos(angle))

    def along_radius(mark: float | Fraction, inner: float, outer: float) -> Segment:
        return (*on_dial(mark, inner), *on_dial(mark, outer))

    radius = _METER_ARC_RADIUS
    marks = range(last_mark + 1)
    arc_start = coordinates(*on_dial(0, radius))
    arc_end = coordinates(*on_dial(last_mark, radius))
    ticks = [
        along_radius(mark, radius, radius + 20 * scale.relative_length(mark)) for mark in marks
    ]
    numbers = []
    for mark in scale.numbered(marks):
        centre = on_dial(mark, radius + 34)
        numbers.append(label(centre.x, centre.y + 5, scale.number_at(mark)))
    needle = along_radius(scale.position, inner=66, outer=radius + 8)
    pivot_cover = "M114 184A78 78 0 0 1 246 184z"
    shapes = [
        box(2, 2, width=356, height=182),
        path(f"M{arc_start}A{radius} {radius} 0 0 1 {arc_end}"),
        lines(ticks),
        *numbers,
        lines([needle], stroke=1.8),
        path(pivot_cover, stroke=1.2, shade=1),
        label(20, 172, scale.unit, anchor="start", size=24),
        label(342, 172, class_text, anchor="end"),
    ]
    return drawing(360, 186, shapes)
