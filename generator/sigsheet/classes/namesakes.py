"""Tell namesakes from different classes apart where students are listed by name."""

from collections import defaultdict
from collections.abc import Iterable

from sigsheet.classes.students import Student


def distinct_names(students: Iterable[Student]) -> dict[Student, str]:
    """Return each student's name, followed by their class if another class has that name too."""
    names = {student: student.name for student in students}
    classes_by_name = defaultdict(set)
    for student in names:
        classes_by_name[student.name].add(student.school_class)
    for student in names:
        is_shared = len(classes_by_name[student.name]) > 1
        if is_shared and student.name and student.school_class:
            names[student] = f"{student.name} ({student.school_class})"
    return names
