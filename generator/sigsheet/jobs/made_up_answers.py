"""Made-up answers for the demonstration: mostly right, with the mistakes that students make."""

from collections.abc import Iterator

from sigsheet.assignments.assignment import Assignment
from sigsheet.marking.keys import LETTERS, ChoiceKey, QuantityKey
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit

_MOST_SLIPS_IN_TEN = 6  # answers, for the weakest student
_UNREADABLE_ANSWER = "?"
_UNCERTAINTY_FIGURES = 2
_SPARE_PLACES = 2  # that a student copies from the calculator instead of rounding


def made_up_answers(assignment: Assignment) -> Iterator[list[str]]:
    """Yield the rows of a table with a column for each question, the heading first.

    The last student hands in nothing, and the first has one answer that goes to review.
    """
    sheet_by_code = {sheet.code: sheet for sheet in assignment.sheets}
    labels = [label for label, _, _ in assignment.sheets[0].questions()]
    yield ["student", "sheet", *labels]
    for index, student in enumerate(assignment.students[:-1]):
        draws = RandomStream(assignment.seed, "made up", index)
        slips_in_ten = draws.between(0, _MOST_SLIPS_IN_TEN)
        answers = []
        for _, _, part in sheet_by_code[student.sheet].questions():
            if draws.below(10) < slips_in_ten:
                mistaken = list(mistaken_answers(part, assignment.lang))
                answers.append(draws.choice(mistaken or [""]))
            else:
                answers.append(part.answer)
        if index == 0:
            answers[-1] = _UNREADABLE_ANSWER
        yield [student.name, student.sheet, *answers]


def mistaken_answers(part: Part, lang: str) -> Iterator[str]:
    """Yield what a student would type after each of the part's known mistakes."""
    key = part.key
    if isinstance(key, ChoiceKey):
        yield from (LETTERS[index] for index in range(len(key.words)) if index != key.right)
    elif isinstance(key, QuantityKey):
        yield from _mistaken_quantities(key, QuantityWriter(lang, typed=True))


def _mistaken_quantities(key: QuantityKey, writer: QuantityWriter) -> Iterator[str]:
    """Yield the result of each known mistake, then one that lacks its uncertainty or rounding."""
    unit = read_unit(key.unit)
    for mistake in key.mistakes:
        if mistake.value is not None:
            yield writer.quantity(mistake.value, unit)
        elif mistake.uncertainty:
            uncertainty = round_to_figures(mistake.uncertainty, _UNCERTAINTY_FIGURES)
            if key.uncertainty is None:  # the part asks for the uncertainty by itself
                yield writer.quantity(uncertainty, unit)
            else:
                value = round_to_place(key.unrounded or key.value, place_of(uncertainty))
                yield writer.result(value, uncertainty, unit)
    if key.uncertainty is not None:
        yield writer.quantity(key.value, unit)
    elif key.unrounded is not None and key.digits in ("figures", "places"):
        too_fine = round_to_place(key.unrounded, place_of(key.value) - _SPARE_PLACES)
        yield writer.quantity(too_fine, unit)
