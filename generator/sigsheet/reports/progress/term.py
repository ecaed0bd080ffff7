"""Several quizzes side by side: their students, class by class, and the tables of them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.reports.progress.people import Person, find_people
from sigsheet.reports.progress.record import QuizRecord
from sigsheet.reports.progress.trends import MistakeTrend, State, trends_of

Cells = list[str | float | None]

_OTHER_COLUMNS = ("student", "class", "id", "email")  # of progress.csv; no quiz may be so headed


@dataclass(frozen=True)
class StudentProgress:
    """One student, with the course of each of their mistakes."""

    person: Person
    trends: list[MistakeTrend]

    @property
    def name(self) -> str:
        """Return the student's name, or the sheet's code for work that came with none."""
        return self.person.student.name or self.person.student.sheet

    @property
    def uid(self) -> str:
        return self.person.student.uid

    def percent(self, quiz: int) -> float | None:
        sitting = self.person.sittings.get(quiz)
        return sitting.percent if sitting else None

    @property
    def mean(self) -> float | None:
        """Return the mean per cent of the quizzes that the student sat."""
        return _mean_of([sitting.percent for sitting in self.person.sittings.values()])


class SharedMistake(NamedTuple):
    """One mistake, with the students of a class for whom it is in each state."""

    mistake: str
    students: dict[State, list[StudentProgress]]


@dataclass(frozen=True)
class ClassProgress:
    """The students of one class."""

    name: str
    students: list[StudentProgress]

    @property
    def quizzes(self) -> list[int]:
        """Return the index of each quiz that was set to any of these students."""
        return sorted({quiz for student in self.students for quiz in student.person.sittings})

    @cached_property
    def means(self) -> dict[int, float | None]:
        """Return the class's mean per cent in each of its quizzes."""
        return {
            quiz: _mean_of([student.percent(quiz) for student in self.students])
            for quiz in self.quizzes
        }

    @property
    def mistakes(self) -> list[SharedMistake]:
        """Return every mistake of the class, first those that the most students still make."""
        students_with: dict[str, dict[State, list[StudentProgress]]] = {}
        for student in self.students:
            for trend in student.trends:
                by_state = students_with.setdefault(trend.mistake, defaultdict(list))
                by_state[trend.state].append(student)
        shared = [SharedMistake(*entry) for entry in students_with.items()]
        return sorted(shared, key=_urgency, reverse=True)


def _urgency(shared: SharedMistake) -> tuple[int, int, int]:
    persisting = len(shared.students["persists"])
    still_made = persisting + len(shared.students["new"])
    return still_made, persisting, len(shared.students["untested"])


def _mean_of(percents: list[float | None]) -> float | None:
    known = [percent for percent in percents if percent is not None]
    return fmean(known) if known else None


@dataclass(frozen=True)
class Term:
    """Quizzes in the order in which they were sat, and everyone who was set any."""

    titles: list[str]  # no two are the same
    students: list[StudentProgress]
    notes: list[SigsheetError]

    @property
    def classes(self) -> list[ClassProgress]:
        """Return each class, with the students who were last in it."""
        students_in = defaultdict(list)
        for student in self.students:
            students_in[student.person.student.school_class].append(student)
        return [ClassProgress(name, students) for name, students in students_in.items()]


def term_of(
    records: Sequence[QuizRecord], other_names: Sequence[str], class_list: Sequence[Student] = ()
) -> Term:
    """Follow the students through these quizzes. Each has another name, in case titles repeat."""
    titles = _distinct_titles(records, other_names)
    people, notes = find_people([record.sittings for record in records], titles, class_list)
    return Term(titles, [StudentProgress(person, trends_of(person)) for person in people], notes)


def _distinct_titles(records: Sequence[QuizRecord], other_names: Sequence[str]) -> list[str]:
    """Return each quiz's title. One that repeats gains its other name, and if need be a number."""
    counts = Counter(record.title for record in records)
    titles: list[str] = []
    for record, other_name in zip(records, other_names, strict=True):
        title = record.title
        if counts[title] > 1 and other_name not in ("", title):
            title = f"{title} ({other_name})"
        candidate = title
        number = 1
        while candidate in titles or candidate in _OTHER_COLUMNS:
            number += 1
            candidate = f"{title} ({number})"
        titles.append(candidate)
    return titles


def percent_rows(term: Term) -> Iterator[Cells]:
    """Yield the heading of progress.csv and each student's row.

    The class, id and email follow the quizzes where they are needed to tell namesakes apart.
    """
    students = [student.person.student for student in term.students]
    details = {"class": [student.school_class for student in students]}
    if len({(student.name, student.school_class) for student in students}) < len(students):
        details["id"] = [student.id for student in students]
        details["email"] = [student.email for student in students]
    details = {heading: cells for heading, cells in details.items() if any(cells)}
    yield ["student", *term.titles, *details]
    for index, student in enumerate(term.students):
        percents = [student.percent(quiz) for quiz in range(len(term.titles))]
        yield [student.name, *percents, *(cells[index] for cells in details.values())]


def mistake_rows(term: Term, lang: str) -> Iterator[Cells]:
    """Yield the heading of mistakes.csv, and a row for each mistake of each student."""
    yield ["student", "class", "mistake", "name", "state", "quizzes", "last_made"]
    for student in term.students:
        for trend in student.trends:
            yield [
                student.name,
                student.person.student.school_class,
                trend.mistake,
                say(lang, f"mistakes.{trend.mistake}"),
                trend.state,
                list(trend.evidence.values()).count("made"),
                term.titles[trend.last_made],
            ]
