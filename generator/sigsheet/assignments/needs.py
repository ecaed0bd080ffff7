"""What one student needs to practise in a follow-up."""

from typing import Literal, NamedTuple, get_args

Why = Literal[
    "mistake",  # A named mistake was made.
    "again",  # An answer was wrong or blank, with no named mistake.
    "awaiting",  # An answer awaits review.
    "harder",  # All was right, and the quiz's topics have harder exercises.
    "beyond",  # All was right, and harder exercises combine the quiz's topics.
    "further",  # All was right, and there is nothing harder.
    "absent",  # The student was absent or excused.
]
WHYS: tuple[Why, ...] = get_args(Why)


class Need(NamedTuple):
    """An exercise that a student is to do, and why."""

    why: Why
    exercise: str
    mistake: str = ""
