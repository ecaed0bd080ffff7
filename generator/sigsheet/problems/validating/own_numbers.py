"""Put the numbers of an exercise's example in place of those that it would draw."""

from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.numbers.typed_numbers import read_stored_number
from sigsheet.problems.fields.types import read_stored_quantity
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.quantities import Fixed, OneNumber, OneOfAList
from sigsheet.problems.kinds.series import SeriesOfReadings
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.scenes.scene import DrawnGiven, Scene, unknown_name
from sigsheet.problems.specs.spec import Case, Placed, Spec, names_used_in
from sigsheet.solving.formula.givens import Given


def with_numbers_of_example(spec: Spec, case: Case) -> Case:
    """Return the case with those givens fixed, and with nothing that would draw them again."""
    assert case.example
    route = (*case.example.route, "given")
    if case.is_lab:
        raise spec.document.place(SigsheetError("spec.example-in-lab"), *case.example.route)
    givens = dict(case.givens)
    for name, written in case.example.item.given.items():
        try:
            if name not in givens:
                raise unknown_name(name, givens)
            fixed = _fixed(name, givens[name].item, written)
        except SigsheetError as error:
            raise spec.document.place(error, *route, name) from None
        givens[name] = replace(givens[name], item=fixed)
    if lacking := _still_drawn(case, givens):
        lack = SigsheetError("spec.example-lacks", names=", ".join(lacking))
        raise spec.document.place(lack, *route)
    questions = tuple(replace(each, item=_without_aim(each.item)) for each in case.questions)
    # A condition only tells cases apart here: the teacher's numbers need not be ones we would draw.
    shared = set.intersection(*({each.route for each in own.conditions} for own in spec.cases))
    conditions = tuple(each for each in case.conditions if each.route not in shared)
    return replace(case, givens=givens, questions=questions, conditions=conditions)


def _fixed(name: str, drawn: GivenKind, written: str | list[str]) -> GivenKind:
    if isinstance(drawn, SeriesOfReadings) and isinstance(written, list) and len(written) > 1:
        readings = [read_stored_number(each) for each in written]
        return drawn.model_copy(update={"readings": readings, "around": None})
    if not isinstance(drawn, OneNumber) or not isinstance(written, str):
        raise SigsheetError("spec.example-other-kind", name=name)
    value = read_stored_quantity(written)
    fields = {field: getattr(drawn, field) for field in OneNumber.model_fields}
    own_values = _own_values(drawn)
    fields["unit"] = value.unit or drawn.unit or (own_values[0].unit if own_values else None)
    if value.uncertainty is not None:
        fields |= {"uncertainty": None, "limit": None}
    elif own_values and all(each.place is None for each in own_values):
        fields["exact"] = True
    return _OwnNumber.model_construct(value=value, is_limit=bool(drawn.limit), **fields)


class _OwnNumber(Fixed):
    """A fixed given whose written uncertainty is of the kind that the exercise draws."""

    is_limit: bool = False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        drawn = super().draw(name, scene)
        assert drawn.given
        return replace(drawn, given=replace(drawn.given, is_limit=self.is_limit))


def _own_values(given: OneNumber) -> list[Given]:
    """Return the quantities that the exercise itself writes out for this given."""
    if isinstance(given, Fixed):
        return [given.value]
    return given.one_of if isinstance(given, OneOfAList) else []


def _still_drawn(case: Case, givens: dict[str, Placed[GivenKind]]) -> list[str]:
    """Return the names that an answer rests on, and for which the example gives no number."""
    needed = {name for each in case.questions for name in names_worked_with(each.item, "en")}
    for name, given in reversed(givens.items()):
        if name in needed and not given.item.is_drawn:
            needed.update(names_used_in(given.item, "en"))
    return [name for name, given in givens.items() if name in needed and given.item.is_drawn]


def _without_aim(question: QuestionKind) -> QuestionKind:
    return question.model_copy(update={"aim": None}) if hasattr(question, "aim") else question
