"""Mistakes in reading an instrument, and in the uncertainty of one reading."""

from fractions import Fraction

from sigsheet.numbers.rounding import magnitude, one_in, round_to_place
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import ReadingAScale

MENISCUS_HEIGHT = Fraction(7, 9)  # in divisions, as it is drawn
_PLAIN_SCALES = ("ruler", "cylinder", "burette", "thermometer", "meter")


@mistake("meniscus-top", lesson="instruments")
def meniscus_top(task: ReadingAScale) -> Results:
    if task.instrument in ("cylinder", "burette"):
        rise = (MENISCUS_HEIGHT if task.is_estimated else 1) * task.division
        yield task.value + rise if task.instrument == "cylinder" else task.value - rise


@mistake("counted-wrong-way", lesson="instruments")
def counted_wrong_way(task: ReadingAScale) -> Results:
    """Divisions are added to a numbered mark where they should be taken off, or the reverse."""
    if task.instrument == "burette" or task.value < 0:
        above = task.below + task.major * task.division
        yield 2 * above - task.value
        yield task.below + above - task.value
    if task.instrument in (*_PLAIN_SCALES, "micrometer"):
        numbered = task.division * (5 if task.instrument == "micrometer" else task.major)
        nearest = round(task.value / numbered) * numbered
        if abs(nearest - task.value) <= 3 * task.division:
            yield 2 * nearest - task.value


@mistake("wrong-division", lesson="instruments")
def wrong_division(task: ReadingAScale) -> Results:
    """A division is taken for 1, or for a tenth of the numbered interval."""
    if task.instrument in _PLAIN_SCALES:
        tenth = task.division * task.major / 10
        for worth in dict.fromkeys(
            (Fraction(one_in(magnitude(task.division))), tenth, Fraction(1))
        ):
            if worth != task.division and worth * task.count < 2 * task.major * task.division:
                yield task.below + task.count * worth


@mistake("vernier-left-out", lesson="instruments")
def vernier_left_out(task: ReadingAScale) -> Results:
    if task.instrument == "caliper":
        yield task.below


@mistake("vernier-read-on-main-scale", lesson="instruments")
def vernier_read_on_main_scale(task: ReadingAScale) -> Results:
    """The main scale is read where the two marks line up, not at the vernier's zero."""
    if task.instrument == "caliper":
        yield task.below + 10 * task.count * task.division
        yield task.below + 11 * task.count * task.division


@mistake("half-millimetre", lesson="instruments")
def half_millimetre(task: ReadingAScale) -> Results:
    if task.instrument == "micrometer":
        turn = task.major * task.division
        yield task.value - turn if task.below / turn % 2 else task.value + turn


@mistake("miscounted", lesson="instruments")
def miscounted(task: ReadingAScale) -> Results:
    if task.instrument != "display":
        if task.is_estimated and task.instrument in ("cylinder", "burette"):
            return  # it could not be told from the top of the meniscus
        yield task.value + task.division
        yield task.value - task.division


@mistake("not-estimated", lesson="instruments")
def not_estimated(task: tasks.Estimating) -> Results:
    below = task.value - task.value % task.division
    yield from (round_to_place(x, magnitude(task.division)) for x in (below, below + task.division))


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
    if task.per_cent and task.has_class:
        yield task.per_cent * abs(task.value) / 100


@mistake("counts-left-out", lesson="instruments")
def counts_left_out(task: tasks.UncertaintyOfReading) -> Results:
    if task.per_cent and not task.has_class:
        yield task.per_cent * abs(task.value) / 100


@mistake("per-cent-left-out", lesson="instruments")
def per_cent_left_out(task: tasks.UncertaintyOfReading) -> Results:
    if task.per_cent and not task.has_class:
        yield task.limit - task.per_cent * abs(task.value) / 100


@mistake("next-main-mark", lesson="instruments")
def next_main_mark(task: ReadingAScale) -> Results:
    if task.instrument == "caliper":
        yield task.value + 10 * task.division
