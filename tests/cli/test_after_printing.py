"""The commands that change an assignment once it is printed."""

import pytest
from tests.classroom import LABELS, RIGHT, Class, csv_text, pages_of, rows_of, run, write

pytestmark = pytest.mark.slow

NEW_SHEETS = "for-students/new-sheets.pdf"


@pytest.fixture
def quiz(tmp_path):
    return Class.assigned(tmp_path, "en", "--no-pdf")


def test_a_late_student_is_printed_alone_and_graded_with_the_rest(quiz, tmp_path):
    key_before = rows_of(quiz.folder / "for-teacher/key.csv")
    assert "Eve Einstein: sheet" in run("add", quiz.folder, "Eve Einstein")
    printed = " ".join(pages_of(quiz.folder / NEW_SHEETS))
    assert "Eve Einstein" in printed
    assert "Ben Becquerel" not in printed
    key_after = rows_of(quiz.folder / "for-teacher/key.csv")
    assert [row for row in key_after if row["student"] != "Eve Einstein"] == key_before
    answers = write(tmp_path / "a.csv", csv_text([["name", *LABELS], ["Eve Einstein", *RIGHT]]))
    assert quiz.grade(tmp_path / "results", answers)[1]["Eve Einstein"] == 4
    assert "Eve Einstein" in run("add", quiz.folder, "Eve Einstein", status=2)


def test_a_shorter_version_is_given_reprinted_and_taken_back(quiz):
    assert "--large-print" in run("adapt", quiz.folder, "Ben Becquerel", status=2)
    run("adapt", quiz.folder, "Ben Becquerel", "--without", 2)
    run("reprint", quiz.folder, "--student", "Ben Becquerel")
    assert "4.8 g" not in " ".join(pages_of(quiz.folder / NEW_SHEETS))
    run("adapt", quiz.folder, "Ben Becquerel", "--as-others")
    assert "4.8 g" in " ".join(pages_of(quiz.folder / NEW_SHEETS))


def test_an_excused_student_is_named_and_is_not_missing(quiz, tmp_path):
    write(quiz.folder / "marking.yml", "excused: [{student: Dev Dalton}]")
    answers = write(tmp_path / "a.csv", csv_text([["name", *LABELS], ["Ben Becquerel", *RIGHT]]))
    said, _ = quiz.grade(tmp_path / "results", answers)
    assert "Excused: 1 (Dev Dalton)." in said
    assert "Missing: 2 (Łucja Żółć, Cleo Coulomb)." in said
