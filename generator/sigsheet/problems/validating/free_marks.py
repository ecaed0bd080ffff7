"""Ways to earn marks with no work: one fixed guess, a copied given, or another part's answer.

Each such way is a *trick*. It *pays* in a problem if its answer earns credit there.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import ChoiceKey, QuantityKey
from sigsheet.marking.marker import mark
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, round_to_figures
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.problem import Part, appearance
from sigsheet.problems.specs.spec import Spec
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit

_GUESSES_OF_EACH_SORT = 3
_ANY_CREDIT = 0.01  # the least score that counts as earning something

# A fair yes-or-no question is guessed half the time, and a small sample strays far from that. So a
# trick that pays in most of the first draws is tried on many more, with a margin for chance.
_SUSPECT_SHARE = 0.5
_DRAWS_TO_CONFIRM = 300
_FAULTY_SHARE = 0.6


@dataclass(frozen=True)
class Trick:
    """A way to answer one part, and the sentence in the `spec` catalogue that names it."""

    part: int
    key: str
    values: dict[str, object]  # They fill in the sentence.
    answer: Callable[[DrawnProblem], str]
    least_score: float = _ANY_CREDIT  # With a lower score, the trick has not paid.

    def paying_share(self, sample: Sequence[DrawnProblem]) -> float:
        """Return the share of problems in which the trick pays, among those that have its part."""
        tried = 0
        paid = 0
        for draw in sample:
            if self.part >= len(draw.problem.parts):
                continue
            key = draw.problem.parts[self.part].key
            verdict = mark(self.answer(draw), key, draw.scene.rules, draw.scene.lang)
            tried += 1
            if verdict.score >= self.least_score:
                paid += 1
        return paid / tried if tried else 0


def faults_of_free_marks(
    spec: Spec, sample: Sequence[DrawnProblem], draw_numbered: Callable[[int], DrawnProblem]
) -> Iterator[SigsheetError]:
    """Yield a fault for each way to earn a part's marks with no work in most draws.

    `sample` holds the first problems of `draw_numbered`, which gives more to confirm a suspicion.
    """
    if not all(draw.problem.has_fixed_keys for draw in sample):
        return  # The keys come from the student's own readings.
    if not spec.is_drawn and len({appearance(draw.problem) for draw in sample}) <= 1:
        return  # One fixed problem is bound to have one fixed answer.
    questions = max((case.questions for case in spec.cases), key=len)
    further_numbers = range(len(sample), len(sample) + _DRAWS_TO_CONFIRM)
    for trick in _tricks_to_try(sample):
        question = questions[trick.part]
        if question.item.guessable or trick.paying_share(sample) <= _SUSPECT_SHARE:
            continue
        share = trick.paying_share([draw_numbered(number) for number in further_numbers])
        if share > _FAULTY_SHARE:
            percent = round(100 * share)
            error = SigsheetError(f"spec.{trick.key}", hint=None, percent=percent, **trick.values)
            yield spec.document.place(error, *question.parent_route)


def _tricks_to_try(sample: Sequence[DrawnProblem]) -> Iterator[Trick]:
    """Yield every trick that is worth trying on these problems, part by part."""
    names = _shown_quantities(sample)
    problems = [draw.problem for draw in sample]
    most_parts = max(len(problem.parts) for problem in problems)
    for index in range(most_parts):
        parts = [problem.parts[index] for problem in problems if index < len(problem.parts)]
        for guess in _likely_guesses(parts, sample[0].scene.lang):
            yield _guessing(index, guess)
        if isinstance(parts[0].key, QuantityKey):
            for name in names:
                yield _copying(index, name, without_unit=False)
                yield _copying(index, name, without_unit=True)
        if not isinstance(parts[0].key, ChoiceKey):
            for earlier_index in range(index):
                yield _repeating(index, earlier_index)


def _shown_quantities(sample: Sequence[DrawnProblem]) -> list[str]:
    """Return the name of each quantity that a student sees in any of the problems."""
    names = []
    for draw in sample:
        for name in draw.scene.givens:
            if name in draw.shown and name not in names:
                names.append(name)
    return names


def _likely_guesses(parts: list[Part], lang: str) -> list[str]:
    """Return the commonest answers, the middle one, and the commonest with half their figures."""
    keys = [part.key for part in parts]
    number_keys = [key for key in keys if isinstance(key, QuantityKey) and key.value]
    number_keys.sort(key=lambda key: key.value)
    writer = QuantityWriter(lang, typed=True)
    guesses = _commonest([part.answer for part in parts])
    guesses += _commonest([key.words[key.right] for key in keys if isinstance(key, ChoiceKey)])
    if number_keys:
        middle_key = number_keys[len(number_keys) // 2]
        guesses.append(writer.quantity(middle_key.value, read_unit(middle_key.unit)))
    rough_answers = []
    for key in number_keys:
        half_the_figures = (figures_of(key.value) + 1) // 2
        rough_value = round_to_figures(key.value, half_the_figures)
        rough_answers.append(writer.quantity(rough_value, read_unit(key.unit)))
    guesses += _commonest(rough_answers)
    return list(dict.fromkeys(guesses))


def _commonest(answers: list[str]) -> list[str]:
    return [answer for answer, _ in Counter(answers).most_common(_GUESSES_OF_EACH_SORT)]


def _guessing(part: int, guess: str) -> Trick:
    """Return the trick of giving one answer to every problem."""
    return Trick(part, "constant-guess", {"answer": guess}, answer=lambda _: guess)


def _copying(part: int, name: str, without_unit: bool) -> Trick:
    """Return the trick of copying a given from the question."""

    def copied_given(draw: DrawnProblem) -> str:
        scene = draw.scene
        # A reading or an earlier result is not in the question's words.
        if name not in scene.givens or name in scene.origins or scene.drawn[name].data:
            return ""
        given = scene.givens[name]
        text = as_text(scene.writer.given(given))
        return text.removesuffix(given.unit.printed) if without_unit else text

    return Trick(part, "copied-given", {"name": name}, answer=copied_given)


def _repeating(part: int, earlier_part: int) -> Trick:
    """Return the trick of repeating an earlier part's answer, which counts only at full marks."""

    def earlier_answer(draw: DrawnProblem) -> str:
        return draw.problem.parts[earlier_part].answer

    letter = ascii_lowercase[earlier_part]
    return Trick(part, "shared-key", {"letter": letter}, answer=earlier_answer, least_score=1)
