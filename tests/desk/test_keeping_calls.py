"""Two copies of one assignment merge, with no browser."""

import json

import pytest
from tests.classroom import write
from tests.desk.windows import NAMES, made_quiz

from sigsheet.classes.students import Student
from sigsheet.jobs.assigning import add_students

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def printed(call):
    return made_quiz(call).files["assignment.json"].decode()


def amended(printed, folder, name, make_up=False):
    """Return assignment.json with a new sheet for this student."""
    folder.mkdir()
    file = write(folder / "assignment.json", printed)
    add_students(folder, [Student(name)], make_up=make_up)
    return file.read_text("utf-8")


def merge(call, ours, theirs):
    files = {"ours/assignment.json": ours, "theirs/assignment.json": theirs}
    return call("keeping/merge_papers", {}, files)


def sheets_by_name(text):
    data = json.loads(text)
    by_code = {sheet["code"]: sheet for sheet in data["sheets"]}
    return {student["name"]: by_code[student["sheet"]] for student in data["students"]}


def test_papers_that_were_added_to_either_copy_survive(call, printed, tmp_path):
    ours = amended(printed, tmp_path / "ours", "Eve Euler")
    theirs = amended(printed, tmp_path / "theirs", "Fay Faraday")
    theirs = amended(theirs, tmp_path / "again", NAMES[0], make_up=True)
    reply = merge(call, ours, theirs)
    both = reply.files["assignment.json"]
    assert reply.result["added"] == 2
    assert sheets_by_name(both) == sheets_by_name(ours) | sheets_by_name(theirs)
    assert list(sheets_by_name(both)) == [*NAMES, "Eve Euler", "Fay Faraday"]
    for older in (printed, ours, theirs):
        again = merge(call, both, older)
        assert (again.result["added"], again.files["assignment.json"]) == (0, both)


def test_another_class_or_another_key_is_never_merged(call, printed):
    other_class = printed.replace("Ampere", "Avogadro")
    other_key = printed.replace('"value":"2.50"', '"value":"2.60"')
    assert merge(call, printed, other_class).result is None
    assert merge(call, printed, other_key).result is None
