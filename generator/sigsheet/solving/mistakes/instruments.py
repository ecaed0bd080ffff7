"""Mistakes in reading an instrument, and in the uncertainty of one reading."""

from fractions import Fraction

from sigsheet.numbers.rounding import magnitude, one_in, round_to_place
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import ReadingAScale

MENISCUS_HEIGHT = Fraction(7, 9)  # in divisions, as it is drawn
_PLAIN_SCALES = ("ruler", "cylinder", "burette", "thermometer", "meter")
_WITH_A_MENISCUS = ("cylinder", "burette")
_THIMBLE_NUMBERING = 5  # a micrometer's thimble has a number at every fifth division
_NEAR_A_NUMBER = 3  # within so many divisions of a numbered mark, one counts from that mark
_VERNIER_DIVISIONS = 10  # to one division of a caliper's main scale


@mistake("meniscus-top", lesson="instruments")
def meniscus_top(task: ReadingAScale) -> Results:
    """Yield the reading at the top of the meniscus. A burette's scale runs downwards."""
    height = MENISCUS_HEIGHT * task.division if task.is_estimated else task.division
    if task.instrument == "cylinder":
        yield task.value + height
    elif task.instrument == "burette":
        yield task.value - height


@mistake("counted-wrong-way", lesson="instruments")
def counted_wrong_way(task: ReadingAScale) -> Results:
    """Yield readings whose divisions are counted from a numbered mark in the wrong direction."""
    if task.instrument == "burette" or task.value < 0:
        number_above = task.number_below + task.numbered_interval
        distance = number_above - task.value
        yield number_above + distance
        yield task.number_below + distance
    if task.instrument == "micrometer":
        interval = _THIMBLE_NUMBERING * task.division
    elif task.instrument in _PLAIN_SCALES:
        interval = task.numbered_interval
    else:
        return
    nearest_number = round(task.value / interval) * interval
    past_nearest = task.value - nearest_number
    if abs(past_nearest) <= _NEAR_A_NUMBER * task.division:
        yield nearest_number - past_nearest


@mistake("wrong-division", lesson="instruments")
def wrong_division(task: ReadingAScale) -> Results:
    """Yield readings with a division taken as a power of ten, a tenth of the interval, or 1."""
    if task.instrument not in _PLAIN_SCALES:
        return
    power_of_ten = Fraction(one_in(magnitude(task.division)))
    tenth = task.numbered_interval / 10
    for worth in dict.fromkeys((power_of_ten, tenth, Fraction(1))):
        distance = task.divisions_past * worth
        is_believable = distance < 2 * task.numbered_interval
        if worth != task.division and is_believable:
            yield task.number_below + distance


@mistake("vernier-left-out", lesson="instruments")
def vernier_left_out(task: ReadingAScale) -> Results:
    """Yield the reading of a caliper's main scale alone."""
    if task.instrument == "caliper":
        yield task.number_below


@mistake("vernier-read-on-main-scale", lesson="instruments")
def vernier_read_on_main_scale(task: ReadingAScale) -> Results:
    """Yield the main scale's reading where two marks line up, without and with the vernier's."""
    if task.instrument == "caliper":
        vernier = task.divisions_past * task.division
        where_marks_meet = task.number_below + _VERNIER_DIVISIONS * vernier
        yield where_marks_meet
        yield where_marks_meet + vernier


@mistake("half-millimetre", lesson="instruments")
def half_millimetre(task: ReadingAScale) -> Results:
    """Yield a micrometer's reading with the half-millimetre mark missed, or wrongly counted."""
    if task.instrument == "micrometer":
        one_turn = task.numbered_interval
        is_past_half_mark = task.number_below / one_turn % 2 == 1
        yield task.value - one_turn if is_past_half_mark else task.value + one_turn


@mistake("miscounted", lesson="instruments")
def miscounted(task: ReadingAScale) -> Results:
    """Yield the readings one division too high and too low."""
    if task.instrument != "display":
        if task.is_estimated and task.instrument in _WITH_A_MENISCUS:
            return  # it could not be told from the top of the meniscus
        yield task.value + task.division
        yield task.value - task.division


@mistake("not-estimated", lesson="instruments")
def not_estimated(task: tasks.Estimating) -> Results:
    """Yield the mark on either side of the reading, with no estimated digit."""
    mark_below = task.value - task.value % task.division
    place = magnitude(task.division)
    yield round_to_place(mark_below, place)
    yield round_to_place(mark_below + task.division, place)


@mistake("half-division-taken", lesson="instruments")
def half_division_taken(task: tasks.UncertaintyOfReading) -> Results:
    if task.limit == task.division:
        yield task.division / 2


@mistake("whole-division-taken", lesson="instruments")
def whole_division_taken(task: tasks.UncertaintyOfReading) -> Results:
    if task.limit != task.division:
        yield task.division


@mistake("class-of-reading", lesson="instruments")
def class_of_reading(task: tasks.UncertaintyOfReading) -> Results:
    """Yield a meter's accuracy class applied to the reading, and not to the range."""
    if task.per_cent and task.has_class:
        yield task.per_cent * abs(task.value) / 100


@mistake("counts-left-out", lesson="instruments")
def counts_left_out(task: tasks.UncertaintyOfReading) -> Results:
    """Yield a display's per cent of the reading, without its counts in the last digit."""
    if task.per_cent and not task.has_class:
        yield task.per_cent * abs(task.value) / 100


@mistake("per-cent-left-out", lesson="instruments")
def per_cent_left_out(task: tasks.UncertaintyOfReading) -> Results:
    """Yield a display's counts in the last digit, without its per cent of the reading."""
    if task.per_cent and not task.has_class:
        yield task.limit - task.per_cent * abs(task.value) / 100


@mistake("next-main-mark", lesson="instruments")
def next_main_mark(task: ReadingAScale) -> Results:
    """Yield a caliper's reading from the main mark after the vernier's zero, not before it."""
    if task.instrument == "caliper":
        yield task.value + _VERNIER_DIVISIONS * task.division
