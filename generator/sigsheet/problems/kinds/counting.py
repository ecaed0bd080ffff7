"""Count the significant figures or the decimal places of a given."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, magnitude, place_of
from sigsheet.numbers.writing import SPACE, UNDERLINE
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.parts.building import exact_part
from sigsheet.problems.problem import Brief
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.solving.formula.givens import Given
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
            plain, count = scene.writer.given(given), figures
            steps = [
                *_zero_steps(given, f"{SPACE}10" in plain, self.want, scene),
                scene.step("counting.total", upright(_marked(plain, figures)), count=figures),
            ]
        mistakes = mistaken_results(tasks.Counting(given, self.want))
        asked = exact_part(scene, prompt, count, steps, mistakes=mistakes)
        return replace(
            asked,
            shows=(self.count,),
            brief=Brief(scene.say(f"questions.drill-count-{self.want}"), number),
        )


def _zero_steps(given: Given, has_power: bool, want: str, scene: Scene) -> Iterator[Step]:
    """A sentence for each kind of zero that the number has."""
    digits = "".join(map(str, given.digits.as_tuple().digits))
    yield scene.step("counting.start")
    if has_power:
        yield scene.step("counting.power")
    elif magnitude(given.value) < 0:
        yield scene.step("counting.leading-zeros")
    if "0" in digits.rstrip("0"):
        yield scene.step("counting.inner-zeros")
    if given.uncertainty is not None:
        yield scene.step("counting.uncertainty")
    elif given.zeros:
        yield scene.step(f"counting.whole-zeros-{want}")
    elif digits.endswith("0"):
        yield scene.step("counting.final-zeros")


def _marked(number: str, figures: int) -> str:
    """With each significant digit underlined."""
    marked, left = "", figures
    for character in number:
        marked += character
        if left and character in "0123456789" and (character != "0" or left < figures):
            marked += UNDERLINE
            left -= 1
    return marked
