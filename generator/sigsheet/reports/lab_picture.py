"""The class's results of a lab: their plot, their mean, a common shift, and shared readings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from sigsheet.assignments.assignment import question_of
from sigsheet.grading.marks import Mark, Result
from sigsheet.language import say
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.figures.class_results import results_plot
from sigsheet.problems.labs.marking import MarkedLabPart
from sigsheet.solving.uncertainty.statistics import Series, student_factor
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit

_FEWEST_FOR_A_SHIFT = 3
_MOST_PLOTTED = 200


@dataclass(frozen=True)
class LabPicture:
    title: str
    svg: str
    remarks: list[str]
    alike: list[list[str]]  # the names of each group with the very same readings


def lab_pictures(results: Sequence[Result], lang: str) -> Iterator[LabPicture]:
    """Students whose accepted values differ, as where one was drawn, are pictured apart."""
    reports: dict[tuple[str, object], dict[int, list[Mark]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for index, result in enumerate(results):
        for mark in result.marks:
            if lab := mark.problem.lab:
                reports[question_of(mark.label), lab.accepted][index].append(mark)
    for (number, _), own in reports.items():
        named = [(results[index].student.name, marks) for index, marks in own.items()]
        svg, remarks = _plot_and_remarks(named, lang)
        yield LabPicture(f"{number}. {named[0][1][0].problem.title}", svg, remarks, _alike(named))


def _plot_and_remarks(reports: list[tuple[str, list[Mark]]], lang: str) -> tuple[str, list[str]]:
    """Each result is as the readings give it, so that a slip in the sums hides no shift."""
    lab, rows, unit = reports[0][1][0].problem.lab, [], ""
    if not lab or lab.result is None:
        return "", []
    for name, marks in reports:
        own = marks[lab.result].marked
        if (
            isinstance(own, MarkedLabPart)
            and own.true
            and isinstance(key := own.true.key, QuantityKey)
        ):
            spread = key.uncertainty or (
                key.tolerance and key.tolerance.kind == "absolute" and key.tolerance.amount
            )
            rows.append((name, Fraction(key.unrounded or key.value), Fraction(spread or 0)))
            unit = key.unit
    if not rows:
        return "", [say(lang, "lab.nothing-to-plot")]
    series, writer = Series(tuple(value for _, value, _ in rows)), QuantityWriter(lang)
    accepted = None if lab.accepted is None else Fraction(lab.accepted)
    printed = read_unit(unit).printed
    svg = results_plot(rows[:_MOST_PLOTTED], series.mean, accepted, printed, writer)
    remarks = [say(lang, "lab.plot-note"), *_remarks(series, accepted, read_unit(unit), writer)]
    if len(rows) < len(reports):
        remarks.append(say(lang, "lab.not-plotted", count=len(reports) - len(rows)))
    return svg, remarks


def _remarks(
    series: Series, accepted: Fraction | None, unit: Unit, writer: QuantityWriter
) -> Iterator[str]:
    """A shift is common to all if the mean misses by more than Student's t allows at 95 %."""
    lang, count = writer.lang, len(series.readings)
    mean = writer.quantity(round_to_figures(series.mean, 3), unit) if series.mean else "0"
    if count > 1 and series.squares:
        spread = round_to_figures(series.uncertainty, 2)
        mean = writer.result(round_to_place(series.mean, place_of(spread)), spread, unit)
    yield say(lang, "lab.class-mean", mean=mean)
    if accepted is None:
        return
    yield say(lang, "lab.accepted", value=writer.exact_quantity(accepted, unit))
    gap = series.mean - accepted
    if count < _FEWEST_FOR_A_SHIFT or not series.squares:
        return
    if abs(gap) <= Fraction(student_factor(count)) * series.uncertainty:
        yield say(lang, "lab.no-shift")
        return
    same_side = sum((each - accepted) * gap > 0 for each in series.readings)
    size = writer.quantity(round_to_figures(abs(gap), 2), unit)
    key = "lab.shift-above" if gap > 0 else "lab.shift-below"
    yield say(lang, key, size=size, count=same_side, total=count)


def _alike(reports: list[tuple[str, list[Mark]]]) -> list[list[str]]:
    groups = defaultdict(list)
    for name, marks in reports:
        readings = [mark.marked for mark in marks if mark.part.key.kind == "readings"]
        parts = [each.part for each in readings if isinstance(each, MarkedLabPart)]
        if all(parts):
            groups[tuple(part.answer for part in parts if part)].append(name)
    return [names for names in groups.values() if len(names) > 1]
