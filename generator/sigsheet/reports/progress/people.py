"""Find each student again in every quiz, and note each match that is less than sure."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from typing import NamedTuple

from sigsheet.classes.names import bare_words, differs_in_middle_names, marks_differ, name_words
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.reports.progress.record import Sitting

_REGISTER_NUMBER = re.compile("[0-9]{1,2}")  # Every class has its own number 7, and they shift.
_NUMBERED_NAMESAKE = re.compile(r".* \([0-9]+\)")  # as printing numbers those who share a sheet
_LEAST_LIKENESS = 0.88  # of two spellings; it allows a letter or two
_MOST_COMPARISONS = 50_000  # of look-alike names for one quiz, which take about a second


@dataclass(eq=False)
class Person:
    """One student across the quizzes."""

    student: Student  # with the latest name and class, and every id that is known
    sittings: dict[int, Sitting] = field(default_factory=dict)  # by the index of the quiz


class _Clue(NamedTuple):
    """One way to tell that two entries are one student."""

    value_of: Callable[[Student], Hashable]  # Both must have it, and no third entry.
    allows: Callable[[Student, Student], bool]


def _school_id(student: Student) -> str:
    """Return an id that is the student's in the whole school, less zeros that may be lost."""
    digits = student.id.lstrip("0").casefold()
    return "" if _REGISTER_NUMBER.fullmatch(digits) else digits


def _email(student: Student) -> str:
    return student.email.casefold()


def _class_of(student: Student) -> str:
    return "".join(student.school_class.casefold().split())


def _differ(one: str, other: str) -> bool:
    """Tell whether both are known, and are not the same."""
    return bool(one and other) and one != other


def _nothing_parts(one: Student, other: Student) -> bool:
    """Tell whether no id, address or class shows that they are two students."""
    if _differ(one.uid, other.uid) or _differ(_class_of(one), _class_of(other)):
        return False
    has_other_id = _differ(_school_id(one), _school_id(other))
    return not has_other_id and not _differ(_email(one), _email(other))


def _may_be_respelled(one: Student, other: Student) -> bool:
    return _nothing_parts(one, other) and not marks_differ(one.name, other.name)


def _share_a_name(one: Student, other: Student) -> bool:
    """Tell whether the names have a word in common, and nothing shows two students."""
    has_common_word = not set(bare_words(one.name)).isdisjoint(bare_words(other.name))
    return has_common_word and _nothing_parts(one, other)


def _name_with(detail_of: Callable[[Student], str]) -> Callable[[Student], Hashable]:
    """Return a function that gives a student's name with one detail, or None if either lacks."""

    def name_with_detail(student: Student) -> Hashable:
        if not student.name or not detail_of(student):
            return None
        return name_words(student.name), detail_of(student)

    return name_with_detail


# The surest comes first.
_CLUES = (
    _Clue(lambda student: student.uid, lambda _one, _other: True),
    _Clue(_school_id, lambda _one, _other: True),
    _Clue(_email, lambda _one, _other: True),
    _Clue(_name_with(lambda student: student.id.lstrip("0")), _nothing_parts),
    _Clue(_name_with(_class_of), _nothing_parts),
    _Clue(lambda student: name_words(student.name), _nothing_parts),
    _Clue(lambda student: bare_words(student.name), _may_be_respelled),
    _Clue(lambda student: student.id.lstrip("0"), _share_a_name),
)


def find_people(
    quizzes: Sequence[Sequence[Sitting]], titles: Sequence[str], class_list: Sequence[Student]
) -> tuple[list[Person], list[SigsheetError]]:
    """Return every student of the quizzes once, and notes on who was joined or kept apart.

    Those on the `class_list` come first, and keep the names that it gives them.
    """
    people = [Person(student) for student in class_list]
    notes = []
    for index, sittings in enumerate(quizzes):
        person_at = _match(people, sittings)
        matched = set(person_at.values())
        unmatched = [person.student for person in people if person not in matched]
        newcomers = [each.student for at, each in enumerate(sittings) if at not in person_at]
        notes += _notes_on_look_alikes(newcomers, unmatched, titles[index])
        for position, sitting in enumerate(sittings):
            person = person_at.get(position)
            if person:
                notes += _notes_on_joining(person.student, sitting.student, titles[index])
                person.student = _updated(person.student, sitting.student)
            else:
                person = Person(sitting.student)
                people.append(person)
            person.sittings[index] = sitting
    for person, student in zip(people, class_list, strict=False):
        person.student = replace(person.student, name=student.name)
    return people, notes


def _match(people: list[Person], sittings: Sequence[Sitting]) -> dict[int, Person]:
    """Return the earlier student of each sitting that has one, by the sitting's position."""
    person_at: dict[int, Person] = {}
    for clue in _CLUES:
        matched = set(person_at.values())
        people_with = defaultdict(list)
        for person in people:
            if person not in matched and (value := clue.value_of(person.student)):
                people_with[value].append(person)
        positions_with = defaultdict(list)
        for position, sitting in enumerate(sittings):
            if position not in person_at and (value := clue.value_of(sitting.student)):
                positions_with[value].append(position)
        for value, positions in positions_with.items():
            pairs = []
            for position in positions:
                student = sittings[position].student
                fitting = [one for one in people_with[value] if clue.allows(one.student, student)]
                pairs += [(position, person) for person in fitting]
            person_at.update(_without_rivals(pairs))
    return person_at


def _without_rivals(pairs: list[tuple[int, Person]]) -> list[tuple[int, Person]]:
    """Keep the pairs in which neither side could also be paired with another."""
    positions = [position for position, _ in pairs]
    people = [person for _, person in pairs]
    return [pair for pair in pairs if positions.count(pair[0]) == people.count(pair[1]) == 1]


def _updated(earlier: Student, later: Student) -> Student:
    """Return the later entry, with whatever only the earlier one says."""
    return replace(
        later,
        id=later.id or earlier.id,
        email=later.email or earlier.email,
        school_class=later.school_class or earlier.school_class,
        uid=later.uid or earlier.uid,
    )


def _notes_on_joining(earlier: Student, later: Student, title: str) -> list[SigsheetError]:
    """Return a note if a name is spelled otherwise now, or if only a number tells whose it is."""
    if earlier.uid and earlier.uid == later.uid:
        return []  # The teacher renamed this student, so nothing is guessed.
    if earlier.name != later.name:
        return [SigsheetError("progress.joined", name=later.name, other=earlier.name, quiz=title)]
    if _NUMBERED_NAMESAKE.fullmatch(later.name) and not (later.id or later.email):
        return [SigsheetError("progress.joined-by-number", name=later.name, quiz=title)]
    return []


def _notes_on_look_alikes(
    newcomers: list[Student], unmatched: list[Student], title: str
) -> list[SigsheetError]:
    """Return a note on each new student who may be an earlier one that this quiz lacks."""
    by_words = defaultdict(list)
    for student in unmatched:
        by_words[bare_words(student.name)].append(student)
    compares_spellings = len(newcomers) * len(by_words) <= _MOST_COMPARISONS
    notes = {}
    for newcomer in newcomers:
        words = bare_words(newcomer.name)
        if words and words in by_words:
            notes[words] = SigsheetError("progress.namesakes", name=newcomer.name, quiz=title)
        elif words and compares_spellings:
            for other_words, (other, *_) in by_words.items():
                if _nothing_parts(newcomer, other) and _look_alike(words, other_words):
                    notes[words] = SigsheetError(
                        "progress.look-alike", name=newcomer.name, other=other.name, quiz=title
                    )
    return list(notes.values())


def _look_alike(words: tuple[str, ...], other_words: tuple[str, ...]) -> bool:
    if differs_in_middle_names(words, other_words):
        return True
    matcher = SequenceMatcher(None, " ".join(words), " ".join(other_words))
    return matcher.quick_ratio() >= _LEAST_LIKENESS and matcher.ratio() >= _LEAST_LIKENESS
