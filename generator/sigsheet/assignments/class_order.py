"""Put an assignment's students in the order of their classes, and tell namesakes apart."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from sigsheet.classes.students import Student

_DIGITS_COMPARED = 12  # Numbers in a class's name are padded to this, so that 2 comes before 10.


def place_of_class(school_class: str) -> tuple[bool, str, str]:
    """Return a key that sorts classes as a teacher would. Those with no class come last."""
    padded = re.sub("[0-9]+", lambda number: number[0].zfill(_DIGITS_COMPARED), school_class)
    return not school_class, padded.casefold(), school_class


def in_class_order(students: Sequence[Student]) -> list[Student]:
    """Return the students class by class, each class in the order of its list."""
    return sorted(students, key=lambda student: place_of_class(student.school_class))


def are_confusable(one: Student, other: Student) -> bool:
    """Tell whether only a number in the name can part two students.

    Marks from paper go by name and sheet, so namesakes who share a sheet always need one.
    """
    if one.name != other.name:
        return False
    if one.sheet == other.sheet:
        return True
    return one.school_class == other.school_class and _detail_of(one) == _detail_of(other)


def with_namesakes_numbered(students: Sequence[Student]) -> tuple[Student, ...]:
    """Add a number to the name of each student who could be taken for another."""
    indexes_by_name = defaultdict(list)
    for index, student in enumerate(students):
        indexes_by_name[student.name].append(index)
    numbered = list(students)
    for name, indexes in indexes_by_name.items():
        for number, index in enumerate(indexes, 1):
            others = (students[other] for other in indexes if other != index)
            if any(are_confusable(students[index], other) for other in others):
                numbered[index] = replace(students[index], name=f"{name} ({number})")
    return tuple(numbered)


def telling_details(students: Sequence[Student]) -> dict[Student, str]:
    """Return the id or e-mail address of each student who has a namesake in their own class."""
    counts = Counter((student.name, student.school_class) for student in students)
    return {
        student: _detail_of(student)
        for student in students
        if counts[student.name, student.school_class] > 1
    }


def _detail_of(student: Student) -> str:
    return student.id or student.email
