"""Put the numbers of an exercise's example in place of those that it would draw."""

from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.numbers.typed_numbers import read_stored_number
from sigsheet.problems.fields.conditions import Condition
from sigsheet.problems.fields.types import read_stored_quantity
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.quantities import Fixed, OneNumber, OneOfAList
from sigsheet.problems.kinds.series import SeriesOfReadings
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.scenes.scene import DrawnGiven, Scene, unknown_name
from sigsheet.problems.specs.spec import Case, Placed, Spec, names_used_in
from sigsheet.solving.formula.givens import Given


def with_numbers_of_example(spec: Spec, case: Case) -> Case:
    """Return the case with its example's givens fixed, and nothing that would draw them again."""
    assert case.example
    route = (*case.example.route, "given")
    if case.is_lab:
        raise spec.document.place(SigsheetError("spec.example-in-lab"), *case.example.route)
    givens = dict(case.givens)
    for name, written in case.example.item.given.items():
        with spec.document.at(*route, name):
            if name not in givens:
                raise unknown_name(name, givens)
            fixed_given = _fixed_given(name, givens[name].item, written)
        givens[name] = replace(givens[name], item=fixed_given)
    if lacking_names := _needed_but_still_drawn(case, givens):
        error = SigsheetError("spec.example-lacks", names=", ".join(lacking_names))
        raise spec.document.place(error, *route)
    questions = [replace(question, item=_without_aim(question.item)) for question in case.questions]
    # A condition only tells cases apart here: the teacher's numbers need not be ones we would draw.
    conditions = [
        condition for condition in case.conditions if not _is_in_every_case(condition, spec)
    ]
    return replace(case, givens=givens, questions=tuple(questions), conditions=tuple(conditions))


def _is_in_every_case(condition: Placed[Condition], spec: Spec) -> bool:
    for case in spec.cases:
        routes = [other.route for other in case.conditions]
        if condition.route not in routes:
            return False
    return True


def _fixed_given(name: str, original: GivenKind, written: str | list[str]) -> GivenKind:
    """Return a given with the example's number or readings, and the original's other settings."""
    if isinstance(original, SeriesOfReadings) and isinstance(written, list) and len(written) > 1:
        readings = [read_stored_number(reading) for reading in written]
        return original.model_copy(update={"readings": readings, "around": None})
    if not isinstance(original, OneNumber) or not isinstance(written, str):
        raise SigsheetError("spec.example-other-kind", name=name)
    value = read_stored_quantity(written)
    fields = {field: getattr(original, field) for field in OneNumber.model_fields}
    original_values = _values_written_out(original)
    unit_of_values = original_values[0].unit if original_values else None
    fields["unit"] = value.unit or original.unit or unit_of_values
    if value.uncertainty is not None:
        fields["uncertainty"] = None
        fields["limit"] = None
    elif original_values and all(quantity.place is None for quantity in original_values):
        fields["exact"] = True
    return _OwnNumber.model_construct(value=value, is_limit=bool(original.limit), **fields)


class _OwnNumber(Fixed):
    """A fixed given whose written uncertainty is of the kind that the exercise draws."""

    is_limit: bool = False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        drawn = super().draw(name, scene)
        assert drawn.given
        return replace(drawn, given=replace(drawn.given, is_limit=self.is_limit))


def _values_written_out(given: OneNumber) -> list[Given]:
    """Return the quantities that the exercise itself writes out for this given."""
    if isinstance(given, Fixed):
        return [given.value]
    if isinstance(given, OneOfAList):
        return given.one_of
    return []


def _needed_but_still_drawn(case: Case, givens: dict[str, Placed[GivenKind]]) -> list[str]:
    """Return the names that an answer rests on, and for which the example gives no number."""
    needed: set[str] = set()
    for question in case.questions:
        needed.update(names_worked_with(question.item, "en"))
    # A given is worked out from earlier ones, so one pass backwards finds all that it rests on.
    for name, given in reversed(givens.items()):
        if name in needed and not given.item.is_drawn:
            needed.update(names_used_in(given.item, "en"))
    return [name for name, given in givens.items() if name in needed and given.item.is_drawn]


def _without_aim(question: QuestionKind) -> QuestionKind:
    """Return the question without its `aim`, which would reject numbers that miss it."""
    if not hasattr(question, "aim"):
        return question
    return question.model_copy(update={"aim": None})
