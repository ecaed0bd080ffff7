"""Ways to earn marks with no work: one fixed guess, a copied given, or another part's answer."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from sigsheet.marking.keys import ChoiceKey, QuantityKey
from sigsheet.marking.marker import mark
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, round_to_figures
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.problem import Part
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit

_GUESSES = 3  # of each sort


@dataclass(frozen=True)
class Trick:
    """A way to answer one part, and the sentence in the `spec` catalogue that names it."""

    part: int
    key: str
    values: dict[str, object]
    answer: Callable[[DrawnProblem], str]
    least_score: float = 0.01

    def share(self, draws: Sequence[DrawnProblem]) -> float:
        """Of the draws that have this part, those in which it pays."""
        scores = []
        for draw in draws:
            if self.part < len(draw.problem.parts):
                key, scene = draw.problem.parts[self.part].key, draw.scene
                scores.append(mark(self.answer(draw), key, scene.rules, scene.lang).score)
        return sum(score >= self.least_score for score in scores) / len(scores) if scores else 0


def tricks(draws: Sequence[DrawnProblem]) -> Iterator[Trick]:
    """Every trick that is worth trying on these problems."""
    names = dict.fromkeys(
        name for draw in draws for name in draw.scene.givens if name in draw.shown
    )
    problems = [draw.problem for draw in draws]
    for index in range(max(len(problem.parts) for problem in problems)):
        parts = [problem.parts[index] for problem in problems if index < len(problem.parts)]
        for guess in _likely_guesses(parts, draws[0].scene.lang):
            yield _guessing(index, guess)
        if isinstance(parts[0].key, QuantityKey):
            yield from (_copying(index, name, bare) for name in names for bare in (False, True))
        if not isinstance(parts[0].key, ChoiceKey):
            yield from (_repeating(index, earlier) for earlier in range(index))


def _likely_guesses(parts: list[Part], lang: str) -> list[str]:
    """The commonest answers, the middle one, and the commonest with half their figures."""
    keys = [part.key for part in parts]
    numbers = sorted(
        (k for k in keys if isinstance(k, QuantityKey) and k.value), key=lambda k: k.value
    )
    write = QuantityWriter(lang, typed=True).quantity
    sorts = (
        [part.answer for part in parts],
        [key.words[key.right] for key in keys if isinstance(key, ChoiceKey)],
        [write(key.value, read_unit(key.unit)) for key in numbers[len(numbers) // 2 :][:1]],
        [
            write(
                round_to_figures(key.value, (figures_of(key.value) + 1) // 2), read_unit(key.unit)
            )
            for key in numbers
        ],
    )
    commonest = (text for sort in sorts for text, _ in Counter(sort).most_common(_GUESSES))
    return list(dict.fromkeys(commonest))


def _guessing(part: int, guess: str) -> Trick:
    return Trick(part, "constant-guess", {"answer": guess}, lambda _: guess)


def _copying(part: int, name: str, without_unit: bool) -> Trick:
    def copied(draw: DrawnProblem) -> str:
        scene = draw.scene
        # A reading or an earlier result is not in the question's words.
        if name not in scene.givens or name in scene.origins or scene.drawn[name].data:
            return ""
        given = scene.givens[name]
        text = as_text(scene.writer.given(given))
        return text.removesuffix(given.unit.printed) if without_unit else text

    return Trick(part, "copied-given", {"name": name}, copied)


def _repeating(part: int, earlier: int) -> Trick:
    values: dict[str, object] = {"letter": ascii_lowercase[earlier]}
    return Trick(part, "shared-key", values, lambda draw: draw.problem.parts[earlier].answer, 1)
