"""A student, as a roster names them."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Student:
    """One student of a class. Whatever the roster does not give is empty."""

    name: str
    id: str = ""
    email: str = ""
    sheet: str = ""  # the code of this student's worksheet
    school_class: str = ""  # such as "Period 2" or "1B"
    uid: str = ""  # the desk's own id, which outlives a spelling, a list and a quiz
