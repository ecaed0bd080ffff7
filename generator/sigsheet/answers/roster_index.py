"""Look up the students of a roster by what a submission says of its sender."""

import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches

from sigsheet.answers.submissions import Submission
from sigsheet.classes.headings import is_class_heading, plain_words
from sigsheet.classes.names import (
    Words,
    bare_words,
    differs_in_middle_names,
    name_words,
    run_together,
)
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError

LARGEST_CLASS_TO_SEARCH = 1000  # comparing a misspelt name with more students takes too long

_ALIKE_WORDS = 0.8  # the likeness of a word with one slip in it
_COMMON_WORD = 200  # students who share it; so common a word finds no one
_NAMESAKES_NUMBER = re.compile(r" \([0-9]+\)$")


class Unmatched(SigsheetError):
    """The student or the sheet of a submission is not certain."""


class RosterIndex:
    """A roster's students by id, e-mail address and the several ways to write each name."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_key: dict[str | Words, set[Student]] = defaultdict(set)  # id, address or name
        self._by_bare_name: dict[Words, set[Student]] = defaultdict(set)
        self._by_word: dict[str, set[Student]] = defaultdict(set)
        self._by_joined_name: dict[str, set[Student]] = defaultdict(set)
        for student in students:
            self._add(student)

    def _add(self, student: Student) -> None:
        """File a student under every text by which they may be looked up."""
        plain_name = unnumbered_name(student)
        for name in {student.name, plain_name}:
            self._by_key[name_words(name)].add(student)
            self._by_bare_name[bare_words(name)].add(student)
        for word in bare_words(student.name):
            self._by_word[word].add(student)
        for joined_name in run_together(plain_name):
            self._by_joined_name[joined_name].add(student)
        for key in (id_key(student.id), student.email.lower()):
            if key:
                self._by_key[key].add(student)

    def students_called(self, text: str) -> set[Student]:
        """Return the students whose e-mail address, id or name this is.

        The roster's own spelling of a name beats one with other diacritics.
        """
        for key in _keys_of(text):
            if key and key in self._by_key:
                return self._by_key[key]
        words = bare_words(text)
        return self._by_bare_name.get(words, set()) if words else set()

    def is_exactly(self, student: Student, text: str) -> bool:
        """Tell whether a text is the student's address, id or name, as the roster has it."""
        return any(student in self._by_key.get(key, ()) for key in _keys_of(text))

    def students_nearly_called(self, name: str) -> set[Student]:
        """Return the students who have this name with a middle name more or less, or initials."""
        words = bare_words(name)
        return {
            student
            for student in self._students_sharing_a_word(name)
            if differs_in_middle_names(words, bare_words(unnumbered_name(student)))
        }

    def student_with_joined_name(self, word: str) -> Student | None:
        """Return the only student whose names run together into a word such as `kingrobert`."""
        students = self._by_joined_name.get(word.lower(), set())
        return next(iter(students)) if len(students) == 1 else None

    def student_resembling(self, names: list[str]) -> Student | None:
        """Return a student whose first name or misspelt name is one of these."""
        is_small_class = len(self.students) <= LARGEST_CLASS_TO_SEARCH
        for name in names:
            candidates = self.students if is_small_class else self._students_sharing_a_word(name)
            for student in candidates:
                if could_be_name_of(student, name):
                    return student
        return None

    def _students_sharing_a_word(self, name: str) -> set[Student]:
        students: set[Student] = set()
        for word in bare_words(name):
            with_word = self._by_word.get(word, set())
            if len(with_word) <= _COMMON_WORD:
                students |= with_word
        return students

    def students_fitting(self, submission: Submission, details: list[str]) -> set[Student]:
        """Return the students who fit all of these names, ids and addresses of a submission.

        A detail that fits no one is passed over. Raise Unmatched if the rest disagree.
        """
        fits = [students for students in map(self.students_called, details) if students]
        if not fits:
            names = [name for name in submission.details("name") if name in details]
            fits = [students for students in map(self.students_nearly_called, names) if students]
        if not fits:
            return set()
        students = set.intersection(*fits)
        if not students or _all_have_other_ids(students, submission):
            raise Unmatched("grading.conflict", who=", ".join(details))
        return students

    def drop_foreign_ids(self, submissions: Sequence[Submission]) -> None:
        """Forget a table's ids if none is on the roster, and every row names its sender without.

        Such ids are from another system, as Canvas's own are.
        """
        if len(submissions) <= 1 or not self.students:
            return
        if not all(submission.details("name", "email") for submission in submissions):
            return
        ids = [text for submission in submissions for text in submission.details("id")]
        if not any(id_key(text) in self._by_key for text in ids):
            for submission in submissions:
                submission.sender.pop("id", None)


def in_stated_class(namesakes: set[Student], submission: Submission) -> set[Student]:
    """Return those of the namesakes who are in the class that a submission gives, or else all."""
    if len(namesakes) <= 1:
        return namesakes
    stated = {_class_key(text) for text in submission.details("class")} - {""}
    in_class = {student for student in namesakes if _class_key(student.school_class) in stated}
    return in_class or namesakes


def _class_key(name: str) -> str:
    """Return a class's name in a form in which "Period 2" is "2", and "1 b" is "1B"."""
    words = [word for word in plain_words(name).split() if not is_class_heading(word)]
    return "".join(words)


def id_key(text: str) -> str:
    """Return an id without what platforms and spreadsheets add or drop: #, ".0", leading zeros."""
    return text.strip().lower().removeprefix("#").removesuffix(".0").lstrip("0")


def unnumbered_name(student: Student) -> str:
    """Return a name without the "(2)" that namesakes who share a sheet got when it was printed."""
    return _NAMESAKES_NUMBER.sub("", student.name)


def could_be_name_of(student: Student, name: str) -> bool:
    """Tell whether a name is the student's, part of it or more, allowing a slip in each word.

    That is enough only beside the student's sheet code.
    """
    roster_words = set(bare_words(student.name))
    written_words = set(bare_words(name))
    if not written_words:
        return False
    if roster_words <= written_words:
        return True
    return all(get_close_matches(word, roster_words, 1, _ALIKE_WORDS) for word in written_words)


def _keys_of(text: str) -> tuple[str | Words, ...]:
    """Return what a text would be filed under as an e-mail address, as an id and as a name."""
    return text.lower().removeprefix("#"), id_key(text), name_words(text)


def _all_have_other_ids(students: set[Student], submission: Submission) -> bool:
    """Tell whether the submission gives an id, and each of these students has a different one."""
    ids = {id_key(text) for text in submission.details("id")}
    return bool(ids) and all(student.id and id_key(student.id) not in ids for student in students)
