"""Made-up answers for the demonstration: mostly right, with the mistakes that students make."""

from collections.abc import Iterator

from sigsheet.assignments.assignment import Assignment
from sigsheet.marking.keys import LETTERS, ChoiceKey, QuantityKey
from sigsheet.numbers.rounding import place_of, round_to_figures, round_to_place
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit


def made_up_answers(assignment: Assignment) -> Iterator[list[str]]:
    """A wide table. The last student hands in nothing, and the first writes one answer in words."""
    sheets = {sheet.code: sheet for sheet in assignment.sheets}
    yield ["student", "sheet", *(label for label, _, _ in assignment.sheets[0].questions())]
    for index, student in enumerate(assignment.students[:-1]):
        draws = RandomStream(assignment.seed, "made up", index)
        slips = draws.between(0, 6)
        answers = [
            draws.choice(list(mistaken_answers(part, assignment.lang)) or [""])
            if draws.below(10) < slips
            else part.answer
            for _, _, part in sheets[student.sheet].questions()
        ]
        yield [student.name, student.sheet, *answers[:-1], answers[-1] if index else "?"]


def mistaken_answers(part: Part, lang: str) -> Iterator[str]:
    """What a student would type after each of the part's known mistakes."""
    key, writer = part.key, QuantityWriter(lang, typed=True)
    if isinstance(key, ChoiceKey):
        yield from (LETTERS[index] for index in range(len(key.words)) if index != key.right)
    if not isinstance(key, QuantityKey):
        return
    unit = read_unit(key.unit)
    for mistake in key.mistakes:
        if mistake.value is not None:
            yield writer.quantity(mistake.value, unit)
        elif mistake.uncertainty and key.uncertainty is None:
            yield writer.quantity(round_to_figures(mistake.uncertainty, 2), unit)
        elif mistake.uncertainty:
            spread = round_to_figures(mistake.uncertainty, 2)
            yield writer.result(
                round_to_place(key.unrounded or key.value, place_of(spread)), spread, unit
            )
    if key.uncertainty is not None:
        yield writer.quantity(key.value, unit)
    elif key.unrounded is not None and key.digits in ("figures", "places"):
        yield writer.quantity(round_to_place(key.unrounded, place_of(key.value) - 2), unit)
