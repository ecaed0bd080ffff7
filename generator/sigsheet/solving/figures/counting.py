"""The steps of counting a number's significant figures."""

from collections.abc import Iterator

from sigsheet.language import say
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude
from sigsheet.numbers.writing import SPACE, UNDERLINE
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import StepWriter


def counting_steps(given: Given, figures: int, want: str, writer: StepWriter) -> list[Step]:
    """Return the steps that explain why the given has so many significant figures.

    `want` is "least" or "most", and matters for a whole number with final zeros.
    """
    printed = writer.given(given)
    keys = _sentence_keys(given, has_power=f"{SPACE}10" in printed, want=want)
    steps = [Step(say(writer.lang, key)) for key in keys]
    total = say(writer.lang, "counting.total", count=figures)
    return [*steps, Step(total, upright(_underlined(printed, figures)))]


def significant_places(number: str, figures: int) -> list[int]:
    """Return the index of each significant digit in the text of a number."""
    indexes = [index for index, character in enumerate(number) if character in "0123456789"]
    digits = "".join(number[index] for index in indexes)
    leading_zeros = len(digits) - len(digits.lstrip("0"))
    return indexes[leading_zeros : leading_zeros + figures]


def _sentence_keys(given: Given, has_power: bool, want: str) -> Iterator[str]:
    """Yield the key of the opening sentence, then one for each kind of zero in the number."""
    digits = "".join(map(str, given.digits.as_tuple().digits))
    yield "counting.start"
    if has_power:
        yield "counting.power"
    elif magnitude(given.value) < 0:
        yield "counting.leading-zeros"
    if "0" in digits.rstrip("0"):
        yield "counting.inner-zeros"
    if given.uncertainty is not None:
        yield "counting.uncertainty"
    elif given.zeros:
        yield f"counting.whole-zeros-{want}"
    elif digits.endswith("0") and given.place == 0 and not has_power:
        yield "counting.point-after-zeros"
    elif digits.endswith("0"):
        yield "counting.final-zeros"


def _underlined(number: str, figures: int) -> str:
    """Return the text of a number with each significant digit underlined."""
    characters = list(number)
    for index in significant_places(number, figures):
        characters[index] += UNDERLINE
    return "".join(characters)
