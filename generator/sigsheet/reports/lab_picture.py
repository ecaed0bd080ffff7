"""The class's results of a lab: their plot, their mean, a common shift, and shared readings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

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

_FEWEST_FOR_A_SHIFT = 3  # results; two say too little of their own scatter
_MOST_PLOTTED = 200  # results; more would make the plot too long to read
_UNCERTAINTY_FIGURES = 2  # also for a shift, which is known no better
_MEAN_FIGURES = 3  # for a mean that has no uncertainty to go by


@dataclass(frozen=True)
class LabPicture:
    """What the class report shows of one lab."""

    title: str
    svg: str
    remarks: list[str]
    alike: list[list[str]]  # the names of each group with the very same readings


class _LabReport(NamedTuple):
    """One student's marks for the parts of one lab."""

    name: str
    marks: list[Mark]


class _ClassPlot(NamedTuple):
    """The plot of a class's results, which may be "", and the sentences that go below it."""

    svg: str
    remarks: list[str]


def lab_pictures(results: Sequence[Result], lang: str) -> Iterator[LabPicture]:
    """Yield a picture of each lab on the sheet.

    Students whose accepted values differ, as where that value was drawn, are pictured apart.
    """
    reports_by_lab: dict[tuple[str, object], list[_LabReport]] = defaultdict(list)
    for result in results:
        marks_by_lab: dict[tuple[str, object], list[Mark]] = defaultdict(list)
        for mark in result.marks:
            if mark.problem.lab:
                marks_by_lab[question_of(mark.label), mark.problem.lab.accepted].append(mark)
        for number_and_value, marks in marks_by_lab.items():
            reports_by_lab[number_and_value].append(_LabReport(result.student.name, marks))
    for (number, _), reports in reports_by_lab.items():
        title = f"{number}. {reports[0].marks[0].problem.title}"
        plot = _class_plot(reports, lang)
        yield LabPicture(title, plot.svg, plot.remarks, _groups_with_same_readings(reports))


def _class_plot(reports: list[_LabReport], lang: str) -> _ClassPlot:
    """Plot each result as the readings give it, so that a slip in the sums hides no shift."""
    lab = reports[0].marks[0].problem.lab
    if not lab or lab.result is None:
        return _ClassPlot("", [])
    points = []
    unit_text = ""
    for name, marks in reports:
        key = _key_from_readings(marks[lab.result])
        if key:
            points.append((name, Fraction(key.unrounded or key.value), _error_bar(key)))
            unit_text = key.unit
    if not points:
        return _ClassPlot("", [say(lang, "lab.nothing-to-plot")])
    series = Series(tuple(value for _, value, _ in points))
    accepted = None if lab.accepted is None else Fraction(lab.accepted)
    unit = read_unit(unit_text)
    writer = QuantityWriter(lang)
    svg = results_plot(points[:_MOST_PLOTTED], series.mean, accepted, unit.printed, writer)
    remarks = [say(lang, "lab.plot-note"), *_remarks_on_mean(series, accepted, unit, writer)]
    if len(points) < len(reports):
        remarks.append(say(lang, "lab.not-plotted", count=len(reports) - len(points)))
    return _ClassPlot(svg, remarks)


def _key_from_readings(mark: Mark) -> QuantityKey | None:
    """Return the quantity that a student's readings give with no slips, if they give one."""
    if not isinstance(mark.marked, MarkedLabPart) or not mark.marked.true:
        return None
    key = mark.marked.true.key
    return key if isinstance(key, QuantityKey) else None


def _error_bar(key: QuantityKey) -> Fraction:
    """Return a result's uncertainty, or else the tolerance that is allowed for it, or else 0."""
    if key.uncertainty:
        return Fraction(key.uncertainty)
    if key.tolerance and key.tolerance.kind == "absolute":
        return Fraction(key.tolerance.amount)
    return Fraction(0)


def _remarks_on_mean(
    series: Series, accepted: Fraction | None, unit: Unit, writer: QuantityWriter
) -> Iterator[str]:
    """Yield sentences on the class's mean, the accepted value, and the gap between the two."""
    yield say(writer.lang, "lab.class-mean", mean=_written_mean(series, unit, writer))
    if accepted is None:
        return
    yield say(writer.lang, "lab.accepted", value=writer.exact_quantity(accepted, unit))
    if len(series.readings) >= _FEWEST_FOR_A_SHIFT and series.squares:
        yield _remark_on_shift(series, accepted, unit, writer)


def _written_mean(series: Series, unit: Unit, writer: QuantityWriter) -> str:
    """Write the class's mean, with its uncertainty if the results scatter at all."""
    if len(series.readings) > 1 and series.squares:
        uncertainty = round_to_figures(series.uncertainty, _UNCERTAINTY_FIGURES)
        mean = round_to_place(series.mean, place_of(uncertainty))
        return writer.result(mean, uncertainty, unit)
    if not series.mean:
        return "0"
    return writer.quantity(round_to_figures(series.mean, _MEAN_FIGURES), unit)


def _remark_on_shift(series: Series, accepted: Fraction, unit: Unit, writer: QuantityWriter) -> str:
    """Say whether all results share a shift: the mean misses by more than Student's t at 95 %."""
    count = len(series.readings)
    gap = series.mean - accepted
    if abs(gap) <= Fraction(student_factor(count)) * series.uncertainty:
        return say(writer.lang, "lab.no-shift")
    on_same_side = [value for value in series.readings if (value - accepted) * gap > 0]
    size = writer.quantity(round_to_figures(abs(gap), _UNCERTAINTY_FIGURES), unit)
    key = "lab.shift-above" if gap > 0 else "lab.shift-below"
    return say(writer.lang, key, size=size, count=len(on_same_side), total=count)


def _groups_with_same_readings(reports: list[_LabReport]) -> list[list[str]]:
    """Return the names in each group of two or more students whose readings are all the same."""
    names_by_readings = defaultdict(list)
    for name, marks in reports:
        readings = _readings_in(marks)
        if readings is not None:
            names_by_readings[readings].append(name)
    return [names for names in names_by_readings.values() if len(names) > 1]


def _readings_in(marks: list[Mark]) -> tuple[str, ...] | None:
    """Return the text of each of a student's tables of readings, or None if one cannot be used."""
    tables = []
    for mark in marks:
        if mark.part.key.kind == "readings" and isinstance(mark.marked, MarkedLabPart):
            if mark.marked.part is None:
                return None
            tables.append(mark.marked.part.answer)
    return tuple(tables)
