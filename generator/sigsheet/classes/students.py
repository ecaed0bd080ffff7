"""A student, as a roster names them."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Student:
    name: str
    id: str = ""
    email: str = ""
    sheet: str = ""  # the code of this student's worksheet
