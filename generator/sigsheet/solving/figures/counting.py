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
    """`want` is least or most, for a whole number with final zeros."""
    plain = writer.given(given)
    keys = _kinds_of_zero(given, f"{SPACE}10" in plain, want)
    total = say(writer.lang, "counting.total", count=figures)
    steps = [Step(say(writer.lang, key)) for key in keys]
    return [*steps, Step(total, upright(_marked(plain, figures)))]


def significant_places(number: str, figures: int) -> list[int]:
    """The index of each significant digit in the text."""
    digits = [at for at, sign in enumerate(number) if sign in "0123456789"]
    first = next(count for count, at in enumerate(digits) if number[at] != "0")
    return digits[first : first + figures]


def _kinds_of_zero(given: Given, has_power: bool, want: str) -> Iterator[str]:
    """The key of a sentence for each."""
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


def _marked(number: str, figures: int) -> str:
    """With each significant digit underlined."""
    places = significant_places(number, figures)
    return "".join(sign + UNDERLINE if at in places else sign for at, sign in enumerate(number))
