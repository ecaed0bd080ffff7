"""Count the significant figures or the decimal places of a given."""

from dataclasses import replace
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, place_of
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.parts.building import exact_part
from sigsheet.problems.problem import Brief
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.solving.figures.counting import counting_steps
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results


class Counting(QuestionKind):
    known_by = "count"

    count: ReferenceField
    want: Literal["figures", "least", "most", "places"] = "figures"
    """least and most are for a whole number whose final zeros are ambiguous."""

    def ask(self, scene: Scene) -> Asked:
        given = measured(scene, self.count)
        if not given.value:
            raise SigsheetError("input.zero-has-no-figures")
        if self.want == "figures" and given.zeros:
            raise Redraw("ambiguous")
        if given.uncertainty is not None and given.uncertainty_place != given.place:
            raise SigsheetError("spec.needs-same-place", name=self.count)
        number = show(self.count, scene)
        prompt = scene.say(f"questions.count-{self.want}", number=number)
        figures, places = figures_of(given.digits), max(-place_of(given.digits), 0)
        if self.want == "most":
            figures += given.zeros
        if self.want == "places":
            count, steps = places, [scene.step("counting.places", upright(number), count=places)]
        else:
            count, steps = figures, counting_steps(given, figures, self.want, scene.writer)
        mistakes = mistaken_results(tasks.CountingDigits(given, self.want))
        asked = exact_part(scene, prompt, count, steps, mistakes=mistakes)
        asked = asked.with_key(counts="places" if self.want == "places" else "figures")
        return replace(
            asked,
            shows=(self.count,),
            brief=Brief(scene.say(f"questions.drill-count-{self.want}"), number),
        )
