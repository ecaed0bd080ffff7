"""Draw a follow-up's worksheets: for each need a worked example, and problems like it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from math import ceil
from typing import NamedTuple

from sigsheet.assignments.assignment import WorkedExample, Worksheet
from sigsheet.assignments.needs import Need
from sigsheet.assignments.quiz_exercises import QuizExercises
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.problems.generating import generate
from sigsheet.problems.inviting import invited_by, is_told_by_keys
from sigsheet.problems.problem import LEVELS, Problem, appearance
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import LABS, TOPICS, lesson_for
from sigsheet.rules.book import RuleBook

_TRIES_FOR_A_TRAP = 30  # in the student's own exercise, which has invited the mistake before
_TRIES_ELSEWHERE = 4  # in each other exercise, of which most never invite it
_TRIES_FOR_A_PROBLEM = 40  # A rare trap may be in one draw of ten.
_MOST_OF_ONE_EXERCISE = 3  # problems in a row, after which another exercise is welcome
_MOST_PARTS_OF_A_SHORT_PROBLEM = 3
_EXERCISES_FOR_A_NEED = 2  # enough for the longest sheet


class _Practice(NamedTuple):
    """A way to draw problems that are like one example. A whole class shares it."""

    spec: Spec
    mistake: str  # that each problem must invite, if any
    shared: RandomStream  # it sets the case and the traps
    first: Problem  # the worked example, if the exercise has others
    has_others: bool


@dataclass
class _Page:
    """One student's worksheet while it is being filled."""

    draws: RandomStream
    problems: list[Problem] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)  # that each problem meets
    examples: list[WorkedExample] = field(default_factory=list)


class PracticeSheet(NamedTuple):
    """A worksheet, and the need that each of its problems meets."""

    worksheet: Worksheet
    needs: list[Need]


@dataclass
class PracticeDrawer:
    """Draws the worksheets of one follow-up."""

    exercises: QuizExercises
    rules: RuleBook
    lang: str
    seed: int
    notes: dict[str, SigsheetError] = field(default_factory=dict)  # by what each is about
    _practices: dict[tuple[str, str], list[_Practice]] = field(default_factory=dict)

    def draw(self, code: str, needs: Sequence[Need], length: int) -> PracticeSheet:
        """Draw a worksheet with up to `length` problems, shared among the needs.

        An absentee gets one problem for each need, however many there are.
        """
        page = _Page(RandomStream(self.seed, "follow-up", code))
        for index, need in enumerate(needs):
            practices = self._practices_for(need)
            if need.why == "absent":
                self._add_problem(page, need, practices[0], may_repeat=True)
                continue
            needs_left = len(needs) - index
            count = max(ceil((length - len(page.problems)) / needs_left), 1)
            if count > _MOST_OF_ONE_EXERCISE and len(practices) > 1:
                self._add_group(page, need, practices[0], ceil(count / 2))
                self._add_group(page, need, practices[1], count // 2)
            else:
                self._add_group(page, need, practices[0], count)
        worksheet = Worksheet(code, tuple(page.problems), examples=tuple(page.examples))
        return PracticeSheet(worksheet, page.needs)

    def _add_group(self, page: _Page, need: Need, practice: _Practice, count: int) -> None:
        """Add a worked example, and up to `count` different problems after it."""
        start = len(page.problems)
        if not practice.has_others:
            note = SigsheetError("progress.no-example", exercise=practice.first.title)
            self.notes[practice.spec.id] = note
            self._add_problem(page, need, practice, may_repeat=False)
            return
        is_shown = any(_shows(example.problem, practice) for example in page.examples)
        is_asked = appearance(practice.first) in map(appearance, page.problems)
        if _is_long(practice.first):
            count = 1
        for _ in range(count):
            self._add_problem(page, need, practice, may_repeat=not page.problems)
        if len(page.problems) > start and not is_shown and not is_asked:
            page.examples.append(WorkedExample(start + 1, practice.first))

    def _add_problem(self, page: _Page, need: Need, practice: _Practice, may_repeat: bool) -> None:
        """Add a problem that is new to the page. If there is none, add a repeat or nothing."""
        examples = [example.problem for example in page.examples]
        if practice.has_others:
            examples.append(practice.first)
        others = page.problems + examples
        taken = [appearance(problem) for problem in others]
        chosen = practice.first if may_repeat else None
        for problem in self._draws_of(practice, page.draws.fork(len(page.problems))):
            if appearance(problem) in taken:
                continue
            chosen = problem
            if not any(_has_same_result(problem, other) for other in others):
                break
        if chosen:
            page.problems.append(self.exercises.with_scoring(chosen))
            page.needs.append(need)

    def _draws_of(self, practice: _Practice, draws: RandomStream) -> Iterator[Problem]:
        """Yield problems of the practice that invite its mistake."""
        for attempt in range(_TRIES_FOR_A_PROBLEM):
            problem = self._generate(practice.spec, draws.fork(attempt), practice.shared)
            if _invites(problem, practice.mistake):
                yield problem

    def _generate(self, spec: Spec, draws: RandomStream, shared: RandomStream) -> Problem:
        return replace(generate(spec, self.rules, self.lang, draws, shared), brief=None)

    def _practices_for(self, need: Need) -> list[_Practice]:
        """Return the ways to meet a need, the best first. There is always one."""
        key = (need.exercise, need.mistake)
        if key not in self._practices:
            spec = self.exercises.spec(need.exercise)
            practices = []
            if is_told_by_keys(need.mistake):
                inviting = self._inviting_practices(spec, need.mistake)
                practices = list(islice(inviting, _EXERCISES_FOR_A_NEED))
            if not practices:
                practices = [next(self._practices_of(spec, "", tries=1))]
                self._note_if_not_invited(practices[0], need.mistake)
            self._practices[key] = practices
        return self._practices[key]

    def _note_if_not_invited(self, practice: _Practice, mistake: str) -> None:
        if is_told_by_keys(mistake) and not _invites(practice.first, mistake):
            name = Phrase(f"mistakes.{mistake}")
            self.notes[mistake] = SigsheetError("progress.not-invited", mistake=name)

    def _inviting_practices(self, own: Spec, mistake: str) -> Iterator[_Practice]:
        """Yield a practice of each exercise that invites the mistake, the student's own first."""
        for spec in (own, *_related_exercises(own, mistake)):
            tries = _TRIES_FOR_A_TRAP if spec is own else _TRIES_ELSEWHERE
            for practice in self._practices_of(spec, mistake, tries):
                if practice.has_others:
                    yield practice
                    break

    def _practices_of(self, spec: Spec, mistake: str, tries: int) -> Iterator[_Practice]:
        """Yield a practice for each try that invites the mistake. The quiz's traps come first."""
        for attempt in range(tries):
            draws = RandomStream(self.seed, "example", spec.id, mistake, attempt)
            shared = draws.fork("shared")
            if attempt == 0:
                shared = self.exercises.traps_of(spec.id) or shared
            first = self._generate(spec, draws, shared)
            if not _invites(first, mistake):
                continue
            practice = _Practice(spec, mistake, shared, first, has_others=False)
            if first.is_filled_in_as_a_form:  # A lab's solution holds for nobody's readings.
                yield practice
                continue
            others = map(appearance, self._draws_of(practice, draws))
            yield practice._replace(has_others=any(each != appearance(first) for each in others))


def _related_exercises(own: Spec, mistake: str) -> list[Spec]:
    """Return the bank's exercises, no harder than this one, in its topic or the mistake's."""
    related: list[Spec] = []
    for topic in dict.fromkeys((own.topic, lesson_for(mistake))):
        if topic in TOPICS and topic != LABS:
            related += reversed(bank(topic))
    highest = LEVELS.index(own.level)
    return [spec for spec in related if spec.id != own.id and LEVELS.index(spec.level) <= highest]


def _is_long(problem: Problem) -> bool:
    """Tell whether a problem takes so long that one is practice enough, as a graph to plot does."""
    has_graph_paper = any(figure.only == "paper" for figure in problem.figures)
    return has_graph_paper or len(problem.parts) > _MOST_PARTS_OF_A_SHORT_PROBLEM


def _invites(problem: Problem, mistake: str) -> bool:
    """Tell whether the mistake would change an answer of the problem. With none, any will do."""
    return not mistake or any(mistake in invited_by(part.key) for part in problem.parts)


def _shows(example: Problem, practice: _Practice) -> bool:
    """Tell whether an example serves this practice as well as the practice's own."""
    return example.exercise == practice.spec.id and _invites(example, practice.mistake)


def _has_same_result(problem: Problem, other: Problem) -> bool:
    """Tell whether a number could be copied from the other problem. A count may be the same."""
    results = {part.answer for part in other.parts}
    for part in problem.parts:
        if isinstance(part.key, QuantityKey) and not part.key.counts and part.answer in results:
            return True
    return False
