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
    earlier_sheets: tuple[str, ...] = ()  # the codes that they had before a make-up
    left_off: tuple[int, ...] = ()  # the questions that their shorter version lacks
    has_large_print: bool = False

    @property
    def all_sheets(self) -> tuple[str, ...]:
        """Return the code of the student's first sheet, and then that of each make-up."""
        return (*self.earlier_sheets, self.sheet)

    def is_make_up(self, code: str) -> bool:
        """Tell whether the student got the sheet with this code in the place of their first."""
        return code in self.all_sheets[1:]
