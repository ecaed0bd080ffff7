"""Find the reading that lies far from the rest of a series."""

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey
from sigsheet.notation.maths import inline
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.series import Readings
from sigsheet.problems.kinds.series_steps import SeriesSteps
from sigsheet.problems.parts.building import quantity_part
from sigsheet.problems.scenes.scene import Asked, Doubt, Scene
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.statistics import Series

_FEWEST_READINGS = 3  # of two, neither is farther from the other


class Outlier(QuestionKind):
    """Ask which reading of a series lies far from the rest."""

    known_by = "find_outlier"

    find_outlier: ReferenceField
    """The series of readings. Asks which of them lies far from the rest."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the outlier's value. The solution shows the range of the other readings."""
        readings = scene.data(self.find_outlier, Readings, "readings")
        others = series_without_outlier(readings, scene).readings
        outlier = readings.series.outlier
        steps = SeriesSteps(readings, scene, is_standard=False)
        step = scene.step(
            "series.outlier",
            steps.written_reading(outlier),
            low=inline(steps.written_reading(min(others))),
            high=inline(steps.written_reading(max(others))),
        )
        mistakes = tuple(
            Mistake(code, round_to_place(reading, readings.place))
            for code, reading in mistaken_results(tasks.FindingAnOutlier(readings.series))
        )
        key = QuantityKey(
            round_to_place(outlier, readings.place),
            digits="exact",
            unit=readings.unit.typed,
            mistakes=mistakes,
        )
        asked = quantity_part(scene, scene.say("questions.find-outlier"), key, [step])
        return asked.adding(doubts=doubts_about_outlier(readings, self.find_outlier))


def series_without_outlier(readings: Readings, scene: Scene) -> Series:
    """Return the series less its outlier. Redraw if no reading is clearly one."""
    others = readings.series.without(readings.series.outlier)
    if len(others.readings) < _FEWEST_READINGS - 1:
        raise SigsheetError("input.bound-min_length", name="readings", limit=_FEWEST_READINGS)
    scene.avoid_border(not readings.series.has_clear_outlier)
    return others


def doubts_about_outlier(readings: Readings, name: str) -> list[Doubt]:
    """Return a doubt if no reading is clearly an outlier, as may be so of an author's own."""
    if readings.series.has_clear_outlier:
        return []
    return [Doubt("no-outlier", {"name": name})]
