"""Find an answer table's heading, and what each of its columns holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from sigsheet.answers.stamps import DateOrder
from sigsheet.classes.headings import (
    PERSON_ROLES,
    heading_words,
    kind_of_heading,
    plain_words,
    role_of,
)
from sigsheet.errors import SigsheetError
from sigsheet.files.grids import Grid
from sigsheet.language.letters import folded

ROLES = (*PERSON_ROLES, "sheet", "time", "question", "answer", "ignore")

_HEADING_ROWS = 20
_ALSO_QUANTITIES = ("id", "sheet")  # roles with headings such as Index, Number or Code
_ONLY_ONE = ("question", "answer")
_PART = r"(?:[._-]?([a-z])|[ .]*\(([a-z])\)|[ .]+([a-z])(?=\)|$))?"
_NUMBERED = re.compile(
    rf"(?:([a-z]+)[ .:#_-]*)?0*([0-9]{{1,3}})(?:\.0)?{_PART}(?![^\W_]|[.,/-][0-9])"
)
_MOODLE_SCORE = re.compile(r"[^\W\d]{1,8}\.? ?[0-9]+ ?/ ?[0-9]+(?:[.,][0-9]+)?")  # Q. 1 /1.00
_CANVAS_QUESTION = re.compile(r"[0-9]+:\s(.*)", re.DOTALL)  # its id, and then its text
_CANVAS_POINTS = re.compile(r"[0-9]+[.,][0-9]+|[0-9]{1,3}")


@lru_cache(maxsize=4096)
def read_label(text: str) -> tuple[str, str]:
    """The question that `2a`, `Q2a` or `Zad. 2a: …` names, and the kind of word before it."""
    found = _NUMBERED.match(folded(" ".join(text[:200].split())))
    kind = heading_words("numbered").get(found[1], "?") if found and found[1] else ""
    if not found or kind == "?":
        return "", ""
    return found[2] + (found[3] or found[4] or found[5] or ""), kind


@dataclass(frozen=True)
class Known:
    """What reading needs to know of the assignment and of the teacher's options."""

    labels: Sequence[str]
    forced: Mapping[str, str] = field(default_factory=dict)  # a heading's plain words, to a role
    in_order: bool = False
    dates: DateOrder | None = None

    def own_label(self, label: str) -> str | None:
        """`1a` will do for a question that has one part."""
        return next(
            (each for each in (label, label.removesuffix("a")) if each in self.labels), None
        )


@dataclass
class Columns:
    row: int  # the heading's index among the grid's rows
    headings: list[str]
    roles: dict[str, list[int]] = field(default_factory=dict)
    questions: dict[int, str] = field(default_factory=dict)

    @property
    def is_long(self) -> bool:
        return "question" in self.roles and "answer" in self.roles

    @property
    def has_answers(self) -> bool:
        return self.is_long or bool(self.questions)

    @property
    def has_people(self) -> bool:
        return any(role in self.roles for role in (*PERSON_ROLES, "sheet", "group"))


def find_columns(grid: Grid, known: Known) -> Columns | None:
    """None if no early row is a heading of answers."""
    rows = (read_heading(at, row[1], known) for at, row in enumerate(grid.rows[:_HEADING_ROWS]))
    found = [columns for columns in rows if columns.has_answers]
    return next((each for each in found if each.has_people or each.is_long), None)


def is_score(heading: str) -> bool:
    """A quiz's own points or feedback for a question: `Points - …`, `… [Score]`, `Q1 score`."""
    text, extras = folded(" ".join(heading.split())), heading_words("extras")
    in_brackets = re.search(r"\[([^][]+)\]$", text)
    after_number = re.fullmatch(r"[a-z. ]*[0-9]+[a-z]?[ _(]+([a-z]+)\.?\)?", text)
    before = re.match(r"([a-z ]+?) ?(?:[-–—/]|(?:q ?)?[0-9])", text)
    words = (found[1] for found in (in_brackets, after_number, before) if found)
    return any(plain_words(each) in extras for each in words) or is_moodle_score(heading)


def is_moodle_score(heading: str) -> bool:
    return bool(_MOODLE_SCORE.fullmatch(heading))


def _canvas_titles(headings: list[str], parts: int) -> list[str]:
    """Canvas heads a question `ID: its text`, and the score beside it with its points."""
    texts = {
        index: found[1]
        for index, (heading, following) in enumerate(pairwise(headings))
        if (found := _CANVAS_QUESTION.fullmatch(heading)) and _CANVAS_POINTS.fullmatch(following)
    }
    if not texts or not {"submitted", "section", "n correct"} & set(map(plain_words, headings)):
        return headings
    titles = list(headings)
    questions = [
        index for index, text in texts.items() if role_of(text) not in (*PERSON_ROLES, "sheet")
    ]
    if len(texts) == parts:
        questions = [i for i in texts if i in questions or role_of(texts[i]) in _ALSO_QUANTITIES]
    labels = {read_label(texts[index])[0] for index in questions} - {""}
    for index, text in texts.items():
        titles[index : index + 2] = text, ""
    if len(labels) < len(questions):  # with no numbers in their texts, they go by their order
        for number, index in enumerate(questions, 1):
            titles[index] = str(number)
    return titles


def read_heading(row: int, headings: list[str], known: Known) -> Columns:
    """What each column would hold if this row were the heading."""
    columns, numbered, chosen = Columns(row, headings), {}, set()
    unsure = {}  # such as "3. Index", which may ask for an id or for a refractive index
    for index, heading in enumerate(_canvas_titles(headings, len(known.labels))):
        names = (plain_words(headings[index][:500]), f"#{index + 1}")
        forced = next(filter(None, map(known.forced.get, names)), "")
        label, kind = read_label(forced or heading)
        if forced:
            chosen.add(index)
        elif is_score(heading):
            continue
        title = re.sub(r"^\W*[0-9]+\W+", "", heading)
        role = forced or role_of(title if label else heading)
        if label and (forced or role not in (*PERSON_ROLES, "sheet") or len(title) > 40):
            numbered[index] = label, "answer" if forced else kind, bool(forced)
        elif role and role != "ignore":
            columns.roles.setdefault(role, []).append(index)
            if label and role in _ALSO_QUANTITIES:
                unsure[index] = label, kind, False
    labels = {known.own_label(label) for label, _, _ in (numbered | unsure).values()}
    if unsure and labels == set(known.labels) and len(numbered | unsure) == len(labels):
        numbered = dict(sorted((numbered | unsure).items()))
        others = {role: [i for i in own if i not in unsure] for role, own in columns.roles.items()}
        columns.roles = {role: own for role, own in others.items() if own}
    # Moodle gives each question's text and then the response to it.
    answered = {
        label for label, kind, is_forced in numbered.values() if kind == "answer" and not is_forced
    }
    columns.questions = {
        index: label
        for index, (label, kind, _) in numbered.items()
        if kind == "answer" or not answered
    }
    # Microsoft Forms numbers its responses, and a class list its rows.
    is_form = "started" in columns.roles and "attempt" not in columns.roles
    counters = ("counter", "form-counter") if is_form else ("counter",)
    ids = [
        index
        for index in columns.roles.pop("id", [])
        if index in chosen or kind_of_heading(headings[index]) not in counters
    ]
    columns.roles |= {"id": ids} if ids else {}
    return columns


def settle(columns: Columns, grid: Grid, known: Known) -> None:
    """Make each question column one of the assignment's, or say what would settle it."""
    line, headings = grid.rows[columns.row][0], columns.headings
    if columns.is_long:
        for role in _ONLY_ONE:
            if len(found := columns.roles[role]) > 1:
                first, second = (headings[index] for index in found[:2])
                raise SigsheetError(
                    "grading.two-columns", first=first, second=second, number=found[1] + 1
                ).at(grid.name, line)
        columns.questions = {}
        return
    if known.in_order:
        if len(columns.questions) != len(known.labels):
            raise SigsheetError(
                "grading.not-in-order", found=len(columns.questions), parts=len(known.labels)
            ).at(grid.name, line)
        columns.questions = dict(zip(columns.questions, known.labels, strict=True))
    taken: dict[str, int] = {}
    for index, label in columns.questions.items():
        own = known.own_label(label)
        if own is None:
            error = SigsheetError(
                "grading.unknown-column",
                heading=headings[index],
                labels=" ".join(known.labels),
                number=index + 1,
            )
            raise error.at(grid.name, line)
        if own in taken:
            error = SigsheetError(
                "grading.two-columns",
                first=headings[taken[own]],
                second=headings[index],
                number=index + 1,
            )
            raise error.at(grid.name, line)
        taken[own] = index
    columns.questions = {index: label for label, index in taken.items()}


def read_forced(options: Sequence[str]) -> dict[str, str]:
    """From `HEADING=ROLE`, where the heading may be a column's number, as in `#3=2a`."""
    forced = {}
    for option in options:
        heading, _, role = (piece.strip() for piece in option.rpartition("="))
        if not heading or not (role in ROLES or read_label(role)[0]):
            raise SigsheetError("grading.bad-column-option", text=option, roles=", ".join(ROLES))
        forced[heading if re.fullmatch("#[0-9]+", heading) else plain_words(heading)] = role
    return forced
