"""Grading again lists each mark that moved by itself, and no other.

A newer marker is played by giving the unit the weight 4 in the frozen keys. By hand: a right value
with no unit had (2 + 2) / (2 + 2 + 1) = 0.8 of the point, and now has (2 + 2) / (2 + 2 + 4) = 0.5.
"""

import json
import shutil

import pytest
from tests.classroom import LABELS, RIGHT, Class, csv_text, rows_of, write

import sigsheet
from sigsheet.grading.resaved_cells import may_be_saved_as

LUCJA = "Łucja Żółć"
BEN = "Ben Becquerel"
NO_UNIT = ("2.50", "-3.6", "9.1 m^2", "18 m^2")
MOVED = [(LUCJA, "2", "0.8", "0.5")]


class Quiz:
    def __init__(self, own, folder):
        self.folder = shutil.copytree(own.folder, folder / "quiz")
        self.out = folder / "out"
        self.answers = folder / "a.csv"
        self.hand_in({LUCJA: NO_UNIT, BEN: RIGHT})

    def hand_in(self, answers):
        rows = [[name, *own] for name, own in answers.items()]
        write(self.answers, csv_text([["name", *LABELS], *rows]))

    def grade(self, *options):
        return Class(self.folder, {}).grade(self.out, self.answers, *options)[0]

    def change_marker(self):
        file = self.folder / "assignment.json"
        data = json.loads(file.read_bytes())
        for sheet in data["sheets"]:
            for problem in sheet["problems"]:
                for part in problem["parts"]:
                    part["weights"] = {"value": 2, "digits": 2, "unit": 4}
        write(file, json.dumps(data))

    def forget_record(self):
        """Leave what a release that kept no record left."""
        (self.out / "marks-record.json").unlink()

    def listed(self):
        file = self.out / "changed-marks.csv"
        rows = rows_of(file) if file.exists() else []
        columns = ("student", "question", "old_score", "new_score")
        return [tuple(row[name].replace(",", ".") for name in columns) for row in rows]


@pytest.fixture
def quiz(english, tmp_path):
    return Quiz(english, tmp_path)


def test_a_moved_mark_is_listed_everywhere_until_the_list_is_deleted(quiz):
    assert "CHECK" not in quiz.grade() + quiz.grade()
    quiz.change_marker()
    said = quiz.grade()
    assert "1 mark has changed" in said
    assert "your decisions are the same" in said
    assert f"{LUCJA}, question 2, “-3.6”: was 0.8 (partly right), is now 0.5 (partly" in said
    assert "review.csv" in said
    assert quiz.listed() == MOVED
    said = quiz.grade()
    assert "still listed" in said
    assert LUCJA not in said
    assert quiz.listed() == MOVED
    assert "0.8 (partly right)" in (quiz.out / "report.html").read_text("utf-8")
    (quiz.out / "changed-marks.csv").unlink()
    assert "changed-marks" not in quiz.grade()
    assert "Earlier mark" not in (quiz.out / "report.html").read_text("utf-8")


def test_an_earlier_mark_is_kept_by_a_row_of_the_review(quiz):
    quiz.grade()
    quiz.change_marker()
    quiz.grade()
    write(quiz.out / "review.csv", f"student,question,score\n{LUCJA},2,0.8\n")
    assert "CHECK" not in quiz.grade()
    assert quiz.listed() == []
    assert rows_of(quiz.out / "grades.csv")[0]["score"] == "3.8"


def test_the_terminal_names_twenty_and_python_names_all(quiz):
    code = rows_of(quiz.folder / "for-teacher/key.csv")[-1]["sheet"]
    rows = [[f"Guest {number}", code, *NO_UNIT] for number in range(100, 125)]
    write(quiz.answers, csv_text([["name", "sheet", *LABELS], *rows]))
    quiz.grade("--trust-codes")
    again = shutil.copytree(quiz.out, quiz.out.with_name("again"))
    quiz.change_marker()
    said = quiz.grade("--trust-codes")
    assert said.count("question 2") == 20
    assert "And 5 more" in said
    assert len(quiz.listed()) == 25
    graded = sigsheet.grade(quiz.folder, quiz.answers, again, trust_codes=True, pdf=False)
    assert sum("question 2" in each for each in graded.warnings) == 25
    assert not graded.needs_teacher


@pytest.mark.parametrize(
    ("marking", "listed"),
    [
        ("points: 2", []),
        ("weights: {unit: 2}", []),
        ("questions: {2: {points: 3}}", []),
        ("questions: {1: {points: 3}, 3b: {tolerance: 5%}}", MOVED),
        ("scale: A-F", MOVED),
        (f"scores: [{{student: {LUCJA}, question: 2, score: 1}}]", []),
    ],
)
def test_a_decision_explains_only_the_marks_that_it_bears_on(quiz, marking, listed):
    quiz.grade()
    quiz.change_marker()
    write(quiz.folder / "marking.yml", marking)
    quiz.grade()
    assert quiz.listed() == listed


def test_a_tolerance_or_a_score_that_is_given_and_taken_back_is_a_decision(quiz):
    quiz.hand_in({BEN: ("2.52", *RIGHT[1:])})
    quiz.grade()
    assert "Mean: 100 %" in quiz.grade("--tolerance", "1%")
    write(quiz.out / "review.csv", f"student,question,score\n{BEN},2,0\n")
    assert "Mean: 50 %" in quiz.grade()
    (quiz.out / "review.csv").unlink()
    assert "Mean: 75 %" in quiz.grade()
    assert quiz.listed() == []


@pytest.mark.parametrize("has_record", [True, False])
def test_a_new_answer_explains_its_own_mark_and_those_carried_from_it(quiz, has_record):
    quiz.hand_in({LUCJA: NO_UNIT, BEN: ("2.5", "-3.6", "8.1 m^2", "16 m^2")})  # 8.1 × 2 = 16
    quiz.grade()
    assert rows_of(quiz.out / "marks.csv")[-1]["score"] == "1"
    if not has_record:
        quiz.forget_record()
    quiz.hand_in({LUCJA: ("7", *NO_UNIT[1:]), BEN: (*RIGHT[:3], "16 m^2")})
    quiz.change_marker()
    quiz.grade()
    assert rows_of(quiz.out / "marks.csv")[-1]["score"] == "0"
    assert quiz.listed() == MOVED


def test_marks_are_remembered_through_a_grading_that_leaves_their_student_out(quiz):
    quiz.grade()
    quiz.change_marker()
    quiz.hand_in({BEN: RIGHT})
    quiz.grade()
    quiz.hand_in({LUCJA: NO_UNIT, BEN: RIGHT})
    quiz.grade()
    assert quiz.listed() == MOVED


@pytest.mark.parametrize("has_record", [True, False])
def test_a_table_that_a_spreadsheet_sorted_and_saved(polish, tmp_path, has_record):
    quiz = Quiz(polish, tmp_path)
    quiz.hand_in({LUCJA: ("2,50", "-3,60", *RIGHT[2:])})  # 2 of 5 shares, and then 2 of 8
    quiz.grade()
    if not has_record:
        quiz.forget_record()
    heading, *rows = (quiz.out / "marks.csv").read_text("utf-8-sig").splitlines()
    saved = "\r\n".join([heading, *reversed(rows)]).replace("-3,60", "-3,6")
    (quiz.out / "marks.csv").write_bytes(saved.encode("cp1252", "replace"))
    quiz.change_marker()
    said = quiz.grade()
    assert quiz.listed() == [(LUCJA, "2", "0.4", "0.25")]
    assert ("nie da się ustalić" in said) != has_record


def test_a_table_that_is_newer_than_the_record_counts(quiz):
    quiz.grade()
    table = quiz.out / "marks.csv"
    write(table, table.read_text("utf-8").replace("partial,0.8", "wrong,0"))
    quiz.grade()
    assert quiz.listed() == [(LUCJA, "2", "0", "0.8")]


def test_with_no_record_new_points_explain_full_marks_and_leave_the_rest_in_doubt(quiz):
    quiz.grade()
    quiz.forget_record()
    write(quiz.folder / "marking.yml", "points: 2")
    assert "cannot show whether" in quiz.grade()
    assert quiz.listed() == [(LUCJA, "2", "0.8", "1.6")]


@pytest.mark.parametrize("has_record", [True, False])
def test_another_assignment_with_the_same_codes_is_not_compared(quiz, tmp_path, has_record):
    quiz.grade()
    if not has_record:
        quiz.forget_record()
    sheet = write(tmp_path / "other.yml", "title: Quiz\nquestions: [{topic: sums, count: 3}]")
    roster = write(tmp_path / "names.txt", f"{LUCJA}\n{BEN}")
    other = sigsheet.assign(sheet, tmp_path / "other", roster=roster, seed=1, pdf=False)
    assert other.sheets[0] == (LUCJA, rows_of(quiz.out / "marks.csv")[0]["sheet"])
    write(quiz.answers, f"name,1,2,3\n{LUCJA},2.50,-3.6,\n{BEN},2.50,-3.6 g,\n")
    assert sigsheet.grade(other.folder, quiz.answers, quiz.out, pdf=False).warnings == ()


@pytest.mark.parametrize(
    "damage",
    [b"", b"\0\xff\xfe", b"[]", b'{"format": 2}', b'{"format": 1, "papers": 3}', b"PK\x03\x04"],
)
def test_damaged_results_never_stop_the_grading(quiz, damage):
    quiz.grade()
    quiz.change_marker()
    (quiz.out / "marks-record.json").write_bytes(damage)
    quiz.grade()
    assert quiz.listed() == MOVED
    for name in ("marks-record.json", "marks.csv"):
        (quiz.out / name).write_bytes(damage)
    assert "cannot be read" in quiz.grade()
    assert "CHECK" not in quiz.grade()


def test_a_row_that_lost_its_score_is_listed_as_not_known(quiz):
    quiz.grade()
    quiz.forget_record()
    table = quiz.out / "marks.csv"
    write(table, table.read_text("utf-8").replace("partial,0.8", "partial,08-Jan"))
    said = quiz.grade()
    assert "was not known, is now 0.8" in said
    assert "has changed" not in said


@pytest.mark.parametrize(
    ("text", "cell", "may_be"),
    [
        ("2.50", "2.5", True),
        ("2,50", "2.5", True),
        ("1.5", "01.maj", True),
        ("3/4", "4-Mar", True),
        ("1.234e3", "1.23E+03", True),
        ("1,200", "1200", True),
        ("50%", "50.00%", True),
        ("-3.6 g", "#NAME?", True),
        ("4.7 Ω", "4.7 ?", True),
        ("9.1 m²", "9.1 m2", True),
        ("2.50", "2.6", False),
        ("25", "2.5", False),
        ("2.50 g", "2.5 g", False),
        ("2.50", "", False),
        ("4.7 Ω", "4.8 ?", False),
    ],
)
def test_what_a_spreadsheet_may_make_of_an_answer(text, cell, may_be):
    assert may_be_saved_as(text, cell) == may_be
