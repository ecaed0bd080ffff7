"""The desk's calls that change an assignment after printing."""

from dataclasses import asdict

import pytest
from tests.classroom import ROOT, pages_of

from sigsheet.classes.students import Student
from sigsheet.jobs.assigning import SOME_WORKSHEETS
from sigsheet.scans.printouts import BOXES

# It has Al (large print, without question 2), Bo (with a make-up) and Zoe, who came late.
SENT = {"assignment.json": (ROOT / "tests/formats/1/amended/assignment.json").read_bytes()}


def names_on_pages(reply):
    pages = pages_of(reply.out / SOME_WORKSHEETS)
    return {name for name in ("Al", "Bo", "Zoe", "Yan") if f"{name} Sample" in " ".join(pages)}


def test_a_late_student_is_added_once(call):
    values = {"students": [asdict(Student("Yan Sample", school_class="1A", uid="y"))]}
    added = call("papers/add", values, SENT)
    assert added.result["summary"]["students"][3]["uid"] == "y"
    assert added.result["notes"] == []
    assert added.files.keys() == {"assignment.json", BOXES, SOME_WORKSHEETS}
    assert names_on_pages(added) == {"Yan"}
    assert call("papers/add", values, added.files).refusal["code"] == "assign.already-there"


@pytest.mark.slow
def test_a_make_up_keeps_a_students_adaptations_until_they_are_undone(call):
    made_up = call("papers/make_up", {"student": 0}, SENT)
    al = made_up.result["summary"]["students"][0]
    assert (al["left_off"], al["has_large_print"], len(al["earlier_sheets"])) == ([2], True, 1)
    values = {"student": 0, "large_print": None, "left_off": []}
    al = call("papers/adapt", values, made_up.files).result["summary"]["students"][0]
    assert ("left_off" in al, al["has_large_print"]) == (False, True)


def test_some_sheets_are_printed_and_a_sheets_questions_are_listed(call):
    assert names_on_pages(call("papers/sheets", {"students": [1, 2]}, SENT)) == {"Bo", "Zoe"}
    listed = call("papers/questions", {"student": 0}, SENT).result
    assert [(each["number"], each["points"]) for each in listed] == [(1, 2), (2, 2), (3, 4)]
