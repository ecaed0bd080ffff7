"""Single decisions of the teacher, as the tables, report, slips and export show them."""

import json
import shutil

import pytest
from tests.classroom import LABELS, RIGHT, Class, csv_text, pages_of, rows_of, run, write

from sigsheet.assignments.storage import read_assignment
from sigsheet.classes.students import Student
from sigsheet.jobs.assigning import add_students
from sigsheet.jobs.grading import GradeOptions, mark_files
from sigsheet.reports.reteaching import what_to_teach_again

LUCJA = "Łucja Żółć"
BEN = "Ben Becquerel"
CLEO = "Cleo Coulomb"
DEV = "Dev Dalton"
DOUBTFUL = ("no idea", *RIGHT[1:])


def answers(folder, *rows, heading=("name",)):
    return write(folder / "answers.csv", csv_text([[*heading, *LABELS], *rows]))


def decided(quiz, folder, marking, *options, status=0):
    file = write(folder / "marking.yml", marking)
    return quiz.grade(
        folder / "out", folder / "answers.csv", "--marking", file, *options, status=status
    )


@pytest.fixture(scope="module")
def two_classes(english, tmp_path_factory):
    folder = tmp_path_factory.mktemp("classes")
    roster = "name,period\nAl Bell,Period 1\nAl Bell,Period 2\nCy Dee,Period 1\nEd Fay,Period 1\n"
    sheet = english.folder.parent / "sheet.yml"
    roster_file = write(folder / "roster.csv", roster)
    run("assign", sheet, "--roster", roster_file, "--out", folder / "quiz", "--no-pdf")
    return folder / "quiz"


@pytest.mark.parametrize("has_record", [True, False])
@pytest.mark.parametrize(("score", "kept"), [(1, 4), (0.25, 1)])
def test_a_bare_score_keeps_the_share_that_it_had(english, tmp_path, has_record, score, kept):
    answers(tmp_path, [BEN, *DOUBTFUL], [CLEO, *RIGHT])
    scores = f"scores: [{{student: {BEN}, question: 1, score: {score}}}]\n"
    decided(english, tmp_path, scores)
    if not has_record:  # as the first release left the folder
        (tmp_path / "out/marks-record.json").unlink()
    for points, expected in ((4, kept), (0, 0), (4, kept)):
        said, totals = decided(
            english, tmp_path, scores + f"questions: {{1: {{points: {points}}}}}"
        )
        assert totals[BEN] == 3 + expected
    assert f"now counts as {kept} out of 4" in said


def test_a_bare_score_that_was_never_applied_is_out_of_the_present_points(english, tmp_path):
    answers(tmp_path, [BEN, *DOUBTFUL])
    scores = f"scores: [{{student: {BEN}, question: 1, score: 1}}]\n"
    assert decided(english, tmp_path, scores + "questions: {1: {points: 4}}")[1][BEN] == 4


def test_scores_in_the_review_keep_their_shares_and_settle_no_other_answer(english, tmp_path):
    answers(tmp_path, [BEN, *DOUBTFUL], [CLEO, *DOUBTFUL])
    decided(english, tmp_path, "format: 1")
    first, second = rows_of(tmp_path / "out/review.csv")
    added = dict.fromkeys(first, "") | {"student": BEN, "question": "2", "score": "0.25"}
    rows = [first, (first | {"score": "0.5"}).values(), second.values(), added.values()]
    write(tmp_path / "out/review.csv", csv_text(rows))
    decided(english, tmp_path, "format: 1")
    (tmp_path / "out/marks-record.json").unlink()
    (tmp_path / "out/marks.csv").unlink()
    totals = decided(english, tmp_path, "points: 2")[1]
    assert (totals[BEN], totals[CLEO]) == (1 + 0.5 + 2 + 2, 6)


@pytest.mark.parametrize(
    ("decision", "sentence"),
    [
        ("questions: {9: {dropped: true}}", "no such question"),
        ("excused: [{student: Zed}]", "no paper has that name"),
        (f"excused: [{{student: {BEN}, question: all}}]", "no question all"),
        (f"scores: [{{student: {BEN}, question: 1, score: 7}}]", "from 0 to 1"),
        (f"papers: [{{student: {BEN}, to_sheet: Z}}]", "no sheet or group"),
        (f"papers: [{{student: {BEN}, name: {CLEO}}}]", "has a paper already"),
    ],
)
def test_a_decision_that_does_not_fit_is_named_and_stops_nothing(
    english, tmp_path, decision, sentence
):
    answers(tmp_path, [BEN, *RIGHT], [CLEO, "2.5", *RIGHT[1:]])
    said, totals = decided(english, tmp_path, f"format: 1\n{decision}", status=1)
    assert "marking.yml:2: " in said
    assert sentence in said
    assert (totals[BEN], totals[CLEO]) == (4, 3.5)


def test_papers_are_swapped_given_to_their_student_and_moved(english, tmp_path):
    rows = [
        [BEN, "", *RIGHT],
        [CLEO, "", "2.5", *RIGHT[1:]],
        ["Dave", english.spare, *DOUBTFUL],
    ]
    answers(tmp_path, *rows, heading=("name", "sheet"))
    marking = {
        "papers": [
            {"student": BEN, "name": CLEO},
            {"student": CLEO, "name": BEN},
            {"student": "Dave", "name": DEV, "to_sheet": english.codes[DEV]},
        ],
        "scores": [{"student": "Dave", "question": "1", "score": "0.25"}],
    }
    totals = decided(english, tmp_path, json.dumps(marking))[1]
    assert totals == {LUCJA: None, BEN: 3.5, CLEO: 4, DEV: 3.25}
    assert rows_of(tmp_path / "out/grades.csv")[3]["sheet"] == english.codes[DEV]


def test_a_tie_goes_up_although_the_floats_fall_short_of_it(english, tmp_path):
    answers(tmp_path, [BEN, *RIGHT[:2], "", ""])
    marking = "round_points: 0.1\nquestions: {1: {points: 0.35}, 2: {points: 0.7}}"
    assert 0.35 + 0.7 < 1.05
    assert decided(english, tmp_path, marking)[1][BEN] == 1.1


def test_canvas_is_told_who_is_excused_and_gets_scaled_points(english, tmp_path):
    answers(tmp_path, [BEN, "2.5", *RIGHT[1:]], [CLEO, *RIGHT])
    rows = [["Student", "ID", "Section"], [BEN, "1", "A"], [CLEO, "2", "A"], [DEV, "3", "A"]]
    book = write(tmp_path / "book.csv", csv_text(rows))
    marking = f"excused: [{{student: {BEN}, question: 3}}, {{student: {DEV}}}]"
    said, _ = decided(english, tmp_path, marking, "--gradebook", book)
    exported = [list(row.values())[-1] for row in rows_of(tmp_path / "out/gradebook.csv")]
    assert exported == ["4", "3", "4", "EX"]  # Ben has 1.5 of 2.
    assert f"written as EX: {DEV}" in said
    assert "Missing: 1 " in said


def test_a_class_with_everyone_excused_is_still_written(english, tmp_path):
    file = answers(tmp_path, [BEN, *RIGHT])
    marking = write(tmp_path / "marking.yml", f"excused: [{{student: {BEN}}}]")
    said = run("grade", english.folder, file, "--marking", marking, "--out", tmp_path / "out")
    assert f"does not count: {BEN}" in said
    assert "You are excused from this quiz." in pages_of(tmp_path / "out/feedback.pdf")[0]


def test_the_class_tells_namesakes_apart_and_is_in_every_table(two_classes, tmp_path):
    rows = [["Al Bell", "2", *RIGHT], ["Al Bell", "period 1", "2.5", *RIGHT[1:]]]
    file = answers(tmp_path, *rows, heading=("name", "Class"))
    run("grade", two_classes, file, "--out", tmp_path / "out", "--no-pdf")
    grades = rows_of(tmp_path / "out/grades.csv")
    scores = {row["class"]: row["score"] for row in grades if row["student"] == "Al Bell"}
    assert scores == {"Period 1": "3.5", "Period 2": "4"}
    assert rows_of(tmp_path / "out/marks.csv")[0]["class"] == "Period 1"
    report = (tmp_path / "out/report.html").read_text("utf-8")
    assert "<th>Period 1</th><td>1</td><td>2</td><td>0</td><td>87.5</td>" in report
    assert "<th>All classes</th><td>2</td><td>2</td><td>0</td><td>93.8</td>" in report


def test_slips_come_class_by_class_and_say_what_was_decided(two_classes, tmp_path):
    rows = [["Al Bell", "2", *RIGHT], ["Cy Dee", "1", *DOUBTFUL], ["Ed Fay", "1", *RIGHT]]
    file = answers(tmp_path, *rows, heading=("name", "Class"))
    questions = "questions: {1: {right_for_all: true}, 2: {dropped: true}}"
    marking = write(tmp_path / "m.yml", questions + "\nexcused: [{student: Ed Fay, question: 3a}]")
    run("grade", two_classes, file, "--marking", marking, "--out", tmp_path / "out")
    first, second = pages_of(tmp_path / "out/feedback.pdf")
    assert first.index("Cy Dee Period 1") < first.index("3 / 3") < first.index("Ed Fay")
    assert "You are excused from question 3a" in first
    assert "Al Bell Period 2" in second
    assert "Question 2 was dropped" in second
    assert "full points for question 1" in second
    assert rows_of(tmp_path / "out/review.csv") == []


@pytest.mark.slow
def test_a_slip_of_several_pages_shares_none_of_them(english, tmp_path):
    folder = shutil.copytree(english.folder.parent, tmp_path / "long", ignore=lambda *_: ["quiz"])
    write(folder / "sheet.yml", "title: Long\nquestions: [{topic: products, count: 14}]")
    quiz = folder / "quiz"
    run(
        "assign",
        folder / "sheet.yml",
        "--roster",
        folder / "roster.csv",
        "--out",
        quiz,
        "--no-pdf",
        "--seed",
        1,
    )
    rows = [["student", "question", "answer"]]
    for row in rows_of(quiz / "for-teacher/key.csv"):
        rows.append(
            [row["student"], row["question"], "7" if row["student"] == BEN else row["answer"]]
        )
    run("grade", quiz, write(tmp_path / "a.csv", csv_text(rows)), "--out", tmp_path / "out")
    pages = pages_of(tmp_path / "out/feedback.pdf")
    first, *long, last = [
        [name for name in (LUCJA, BEN, CLEO, DEV) if name in page] for page in pages
    ]
    assert (first, last) == ([LUCJA], [CLEO, DEV])
    assert len(long) > 1
    assert long == [[BEN]] * len(long)


def test_two_changes_to_one_paper_both_hold_and_a_score_follows_its_paper(english, tmp_path):
    answers(tmp_path, [BEN, *DOUBTFUL], [CLEO, *RIGHT])
    marking = {
        "papers": [
            {"student": CLEO, "class": "2B"},
            {"student": CLEO, "deleted": True},
            {"student": BEN, "name": DEV},
        ],
        "scores": [{"student": BEN, "sheet": english.codes[BEN], "question": "1", "score": "0.5"}],
    }
    totals = decided(english, tmp_path, json.dumps(marking))[1]
    assert totals == {LUCJA: None, BEN: None, CLEO: None, DEV: 3.5}


def test_decisions_hold_for_a_shorter_make_up_and_deleting_it_restores_the_first(english, tmp_path):
    folder = shutil.copytree(english.folder, tmp_path / "quiz")
    add_students(folder, [Student(BEN)], make_up=True, left_off=[1])
    code = next(
        student.sheet for student in read_assignment(folder).students if student.name == BEN
    )
    quiz = Class(folder, english.codes)
    rows = [[BEN, english.codes[BEN], "", "", *RIGHT[2:]], [BEN, code, "", "-3.6", *RIGHT[2:]]]
    answers(tmp_path, *rows, heading=("name", "sheet"))
    excused = f"excused: [{{student: {BEN}, sheet: {english.codes[BEN]}, question: 3b}}]\n"
    assert decided(quiz, tmp_path, excused)[1][BEN] == 1.8
    assert rows_of(tmp_path / "out/grades.csv")[1]["out_of"] == "2"
    deleted = f"papers: [{{student: {BEN}, sheet: {code}, deleted: true}}]"
    assert decided(quiz, tmp_path, excused + deleted)[1][BEN] == 1


def test_no_note_says_that_the_make_up_of_an_excused_student_counts(english, tmp_path):
    folder = shutil.copytree(english.folder, tmp_path / "quiz")
    add_students(folder, [Student(BEN), Student(CLEO)], make_up=True)
    codes = {student.name: student.sheet for student in read_assignment(folder).students}
    rows = [[name, codes[name], *RIGHT] for name in (BEN, CLEO)]
    answers(tmp_path, *rows, heading=("name", "sheet"))
    excused = f"excused: [{{student: {BEN}, sheet: {english.codes[BEN]}}}]"
    said, _ = decided(Class(folder, english.codes), tmp_path, excused)
    assert f"does not count: {BEN}. To count it, remove the excuse" in said
    assert f"The result of {BEN}" not in said
    assert f"The result of {CLEO} is that of the make-up" in said


def test_a_late_student_is_listed_in_their_class_and_namesakes_with_theirs(two_classes, tmp_path):
    folder = shutil.copytree(two_classes, tmp_path / "quiz")
    add_students(folder, [Student("Zoe Late", school_class="Period 1")])
    students = read_assignment(folder).students
    rows = [[student.name, student.sheet, "2.5", *RIGHT[1:]] for student in students]
    file = answers(tmp_path, *rows, heading=("name", "sheet"))
    run("grade", folder, file, "--out", tmp_path / "out", "--no-pdf")
    listed = [row["student"] for row in rows_of(tmp_path / "out/grades.csv")]
    assert listed == ["Al Bell", "Cy Dee", "Ed Fay", "Zoe Late", "Al Bell"]
    names = ["Al Bell (Period 1)", "Cy Dee", "Ed Fay", "Al Bell (Period 2)", "Zoe Late"]
    graded, _ = mark_files(folder / "assignment.json", [file], tmp_path / "out", GradeOptions())
    assert what_to_teach_again(graded.results, "en")[0].names == names
    said = run("follow-up", tmp_path / "out", "--out", tmp_path / "next", "--no-pdf")
    assert "; ".join(names) in said
