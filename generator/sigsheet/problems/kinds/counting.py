"""Count the significant figures or the decimal places of a given."""

from collections.abc import Iterator
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, magnitude, place_of
from sigsheet.numbers.writing import SPACE, UNDERLINE
from sigsheet.problems.answers import exact_part
from sigsheet.problems.fields import NameField
from sigsheet.problems.kind import QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.givens import Given


class Counting(QuestionKind):
    known_by = "count"

    count: NameField
    want: Literal["figures", "least", "most", "places"] = "figures"
    """least and most are for a whole number whose final zeros are ambiguous."""

    def ask(self, scene: Scene) -> Part:
        given = measured(scene, self.count)
        if not given.value:
            raise SigsheetError("input.zero-has-no-figures")
        if self.want == "figures" and given.zeros:
            raise Redraw("ambiguous")
        if given.uncertainty is not None and given.uncertainty_place != given.place:
            raise SigsheetError("spec.needs-same-place", name=self.count)
        number = scene.show(self.count)
        prompt = scene.say(f"questions.count-{self.want}", number=number)
        figures, places = figures_of(given.digits), max(-place_of(given.digits), 0)
        if self.want == "places":
            step = scene.step("counting.places", upright(number), count=places)
            return exact_part(
                scene, prompt, places, [step], mistakes=[("figures-for-places", figures)]
            )
        if self.want == "most":
            figures += given.zeros
        plain = scene.board.given(given)
        steps = [
            *_zero_steps(given, f"{SPACE}10" in plain, self.want, scene),
            scene.step("counting.total", upright(_marked(plain, figures)), count=figures),
        ]
        return exact_part(scene, prompt, figures, steps, mistakes=_mistakes(given, self.want))


def _zero_steps(given: Given, has_power: bool, want: str, scene: Scene) -> Iterator[Step]:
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
        counts = left and character in "0123456789" and (character != "0" or left < figures)
        marked += character + UNDERLINE * bool(counts)
        left -= bool(counts)
    return marked


def _mistakes(given: Given, want: str) -> Iterator[tuple[str, int]]:
    digits = "".join(map(str, given.digits.as_tuple().digits))
    is_plain = given.notation != "scientific"
    if want == "least":
        yield "placeholder-zeros-counted", len(digits) + given.zeros
    if want == "figures":
        yield "trailing-zeros-dropped", len(digits.rstrip("0"))
    if is_plain and magnitude(given.value) < 0:
        yield "leading-zeros-counted", -place_of(given.digits)
        yield "leading-zeros-counted", 1 - place_of(given.digits)
    if "0" in digits.rstrip("0"):
        yield "inner-zeros-dropped", len(digits) - digits.rstrip("0").count("0")
    if is_plain and place_of(given.digits) < 0:
        yield "places-for-figures", -place_of(given.digits)
