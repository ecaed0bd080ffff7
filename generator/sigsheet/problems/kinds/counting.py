"""Count the significant figures or the decimal places of a given."""

from dataclasses import replace
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, place_of
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.checked_givens import measured_given
from sigsheet.problems.parts.building import exact_part
from sigsheet.problems.problem import Brief
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.solving.figures.counting import counting_steps
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results


class Counting(QuestionKind):
    """Ask how many significant figures or decimal places a given has."""

    known_by = "count"

    count: ReferenceField
    """The given whose digits are counted."""
    want: Literal["figures", "least", "most", "places"] = "figures"
    """What to count. least and most are for a whole number whose final zeros are ambiguous."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the count that `want` names."""
        given = self._countable_given(scene)
        number = show(self.count, scene)
        prompt = scene.say(f"questions.count-{self.want}", number=number)
        if self.want == "places":
            count = max(-place_of(given.digits), 0)
            steps = [scene.step("counting.places", upright(number), count=count)]
        else:
            count = figures_of(given.digits)
            if self.want == "most":
                count += given.zeros
            steps = counting_steps(given, count, self.want, scene.writer)
        mistakes = mistaken_results(tasks.CountingDigits(given, self.want))
        asked = exact_part(scene, prompt, count, steps, mistakes=mistakes)
        asked = asked.with_key(counts="places" if self.want == "places" else "figures")
        brief = Brief(scene.say(f"questions.drill-count-{self.want}"), number)
        return replace(asked, shows=(self.count,), brief=brief)

    def _countable_given(self, scene: Scene) -> Given:
        """Return the given. Redraw one such as 1200 where its one count of figures is asked for.

        Refuse an exact number, a zero, and one whose uncertainty ends at another place.
        """
        given = measured_given(scene, self.count)
        if not given.value:
            raise SigsheetError("input.zero-has-no-figures")
        if self.want == "figures" and given.zeros:
            raise Redraw("ambiguous")
        if given.uncertainty is not None and given.uncertainty_place != given.place:
            raise SigsheetError("spec.needs-same-place", name=self.count)
        return given
