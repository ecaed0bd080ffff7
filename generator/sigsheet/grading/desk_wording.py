"""Word a note for the desk, whose teacher has seen no options and none of our own files."""

from copy import copy

from sigsheet.answers.submissions import file_name
from sigsheet.errors import SigsheetError
from sigsheet.language import catalogue, say

# The desk writes these for itself. Each has the key of what the teacher knows it as, if anything.
_OWN_FILES = {
    "marked-on-paper.json": "grading.place-paper",
    "typed-in-the-desk.json": "grading.place-grid",
    "marking.yml": "",
    "review.csv": "",
    "review.xlsx": "",
    "grades.csv": "",
    "answers": "",
}


def in_desk_words(error: SigsheetError, lang: str, with_place: bool = True) -> str:
    """Return an error's message, in the desk's own wording if it has one, after its place."""
    reworded = copy(error)
    desk_wording = f"instead-{error.key.partition('.')[2]}"
    if desk_wording in catalogue(lang, "desk"):
        reworded.key = f"desk.{desk_wording}"
    if error.key == "grading.replaced":
        other_place = place_in_words(str(error.values["file"]), error.values["line"], lang)
        reworded.values = error.values | {"place": other_place}
    message = reworded.say(lang, with_place=False)
    place = place_in_words(error.file, error.line, lang) if with_place and error.file else ""
    return f"{place}: {message}" if place else message


def place_in_words(file: str, line: object, lang: str) -> str:
    """Return a place as the teacher knows it, such as "quiz.csv, row 9", or "" if they do not."""
    name = file_name(file)
    if name in _OWN_FILES:
        return say(lang, _OWN_FILES[name]) if _OWN_FILES[name] else ""
    return say(lang, "report.place-row", file=name, line=line) if line else name
