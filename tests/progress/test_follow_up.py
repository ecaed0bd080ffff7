"""`sigsheet follow-up`. The answers are worked out here from the printed numbers."""

import json
import re
import shutil
from decimal import ROUND_HALF_UP, Decimal

import pytest
from tests.classroom import ROOT, csv_text, pages_of, rows_of, run, write

from sigsheet.assignments.storage import read_assignment
from sigsheet.notation.text import as_text

pytestmark = pytest.mark.slow

SUM = """id: my-sum
title: My sum
topic: sums
level: primary
text: Add {{ a }} and {{ b }}.
given: {a: {from: 4.11, to: 9.89, unit: g}, b: {from: 1.1, to: 9.9, unit: g}}
find: a + b
"""
SHEET = """title: Quiz
rules: {base: textbook, ties: half-up}
paper: letter
scale: A-F
points: 2
questions: [my-sum.yml, density-by-displacement]
"""
ROSTER = "name,class,id\nAda,1A,101\nBo,1A,102\nCy,1B,103\nDi,1B,104\n"


def sums_in(problem):
    """Return a sum rounded to one place, as it should be, and to two figures, as in a product."""
    total = sum(map(Decimal, re.findall(r"[0-9]+\.[0-9]+", as_text(problem.text))))
    to_figures = total.quantize(Decimal(1).scaleb(total.adjusted() - 1), ROUND_HALF_UP)
    return total.quantize(Decimal("0.1"), ROUND_HALF_UP), to_figures


def sheets_by_name(folder):
    return dict(read_assignment(folder).handouts())


def grade(folder, answers, out):
    """Grade the key's answers, with some replaced by student and label. None is an absence."""
    rows = [["student", "sheet", "question", "answer"]]
    for row in rows_of(folder / "for-teacher/key.csv"):
        own = answers.get(row["student"], {})
        if own is not None:
            answer = own.get(row["question"], row["answer"])
            rows.append([row["student"], row["sheet"], row["question"], answer])
    run("grade", folder, write(folder / "typed.csv", csv_text(rows)), "--out", out, "--no-pdf")
    return out


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """Make a follow-up from results alone: the quiz and the teacher's exercise are deleted."""
    folder = tmp_path_factory.mktemp("follow-up")
    course = folder / "course"
    write(course / "my-sum.yml", SUM)
    sheet = write(course / "sheet.yml", SHEET)
    roster = write(course / "roster.csv", ROSTER)
    run("assign", sheet, "--roster", roster, "--out", course / "quiz", "--seed", 3, "--no-pdf")
    write(course / "quiz/marking.yml", "round_points: 0.5")
    right, mistaken = sums_in(sheets_by_name(course / "quiz")["Ada"].problems[0])
    assert right != mistaken
    answers = {"Ada": {"1": f"{mistaken} g"}, "Bo": {"1": "777.7 g"}, "Di": None}
    results = grade(course / "quiz", answers, folder / "results")
    shutil.rmtree(course)
    said = run("follow-up", results, "--out", folder / "again", "--seed", 1)
    return folder / "again", said


def test_the_mistake_gives_another_answer_in_each_problem_and_the_example_has_other_numbers(made):
    sheet = sheets_by_name(made[0])["Ada"]
    problems = [problem for problem in sheet.problems if problem.exercise == "my-sum"]
    example = sheet.example_before(1)
    assert len(problems) >= 2
    for problem in (*problems, example):
        right, mistaken = sums_in(problem)
        assert right != mistaken
        assert problem.parts[0].answer == f"{right} g"
    assert sums_in(example)[0] not in [sums_in(problem)[0] for problem in problems]


def test_who_gets_what_and_the_teacher_is_told(made):
    folder, said = made
    sheets = sheets_by_name(folder)
    assert {problem.exercise for problem in sheets["Bo"].problems} == {"my-sum"}
    levels = {(problem.topic, problem.level) for problem in sheets["Cy"].problems}
    assert levels <= {("sums", "basic"), ("mixed", "advanced")}
    assert [each.exercise for each in sheets["Di"].problems] == [
        "my-sum",
        "density-by-displacement",
    ]
    assert {len(sheets[name].problems) for name in ("Ada", "Bo", "Cy")} == {4}
    for words in ("own mistakes.*Ada", "comes again.*Bo", "harder.*Cy", "Absent.*Di"):
        assert re.search(words, said)


def test_it_keeps_the_quizs_settings_and_students(made):
    assignment = read_assignment(made[0])
    assert (assignment.rules.ties, assignment.look.paper) == ("half-up", "letter")
    assert assignment.scale[0][0] == "A"
    assert [(each.school_class, each.id) for each in assignment.students][2] == ("1B", "103")
    assert {part.points for sheet in assignment.sheets for *_, part in sheet.questions()} == {2}
    assert "0.5" in (made[0] / "marking.yml").read_text()


def test_the_example_is_on_paper_and_in_the_homework_and_nothing_ranks_anyone(made):
    sheet = sheets_by_name(made[0])["Ada"]
    answer = str(sums_in(sheet.example_before(1))[0])
    pages = pages_of(made[0] / "for-students/worksheets.pdf")
    script = (made[0] / f"for-students/homework/sheets/{sheet.code}.js").read_text("utf-8")
    assert answer in pages[0].partition("Worked example")[2]
    assert answer in script
    assert not re.search("mistake|harder|absent|advanced", " ".join(pages), re.IGNORECASE)


def test_it_is_graded_by_exercise_and_shows_the_mistake_gone(made, tmp_path):
    results = grade(made[0], {}, tmp_path / "results")
    assert {row["percent"] for row in rows_of(results / "grades.csv")} == {"100"}
    assert "the rows are exercises" in (results / "report.html").read_text("utf-8")
    run("progress", made[0].parent / "results", results, "--out", tmp_path / "progress")
    (row,) = rows_of(tmp_path / "progress/mistakes.csv")
    assert (row["student"], row["mistake"], row["state"]) == ("Ada", "product-rule-on-sum", "gone")
    run("follow-up", results, "--out", tmp_path / "third", "--no-pdf")


def test_an_answer_under_a_label_of_other_sheets_is_not_lost_in_silence(made, tmp_path):
    assert len(sheets_by_name(made[0])["Di"].problems) == 2
    answers = write(tmp_path / "a.csv", "student,1,4\nDi,1 g,2 g\nAda,1 g,2 g")
    said = run("grade", made[0], answers, "--out", tmp_path / "results", "--no-pdf", status=1)
    assert "Di has answers under 4" in said
    assert "Ada has answers" not in said


def test_an_assignment_is_never_overwritten(made):
    before = (made[0] / "assignment.json").read_bytes()
    assert "already" in run("follow-up", made[0].parent / "results", "--out", made[0], status=2)
    assert (made[0] / "assignment.json").read_bytes() == before


def test_each_item_of_a_drill_is_followed_up_by_its_own_exercise(tmp_path):
    write(tmp_path / "a.yml", SUM)
    write(tmp_path / "b.yml", SUM.replace("my-sum", "other-sum"))
    sheet = write(tmp_path / "s.yml", "title: Drill\nlayout: drill\nquestions: [a.yml, b.yml]")
    roster = write(tmp_path / "roster.csv", ROSTER)
    run("assign", sheet, "--roster", roster, "--out", tmp_path / "quiz", "--seed", 1, "--no-pdf")
    results = grade(tmp_path / "quiz", {"Bo": {"1b": "777.7 g"}}, tmp_path / "results")
    run("follow-up", results, "--out", tmp_path / "again", "--no-pdf")
    assert {each.exercise for each in sheets_by_name(tmp_path / "again")["Bo"].problems} == {
        "other-sum"
    }


def test_the_results_of_a_release_name_the_cure_and_then_work(tmp_path):
    released = ROOT / "tests/formats/1/graded-by-edf4b67"
    results = shutil.copytree(released / "results", tmp_path / "far/away/results")
    command = ("follow-up", results, "--out", tmp_path / "again", "--no-pdf")
    assert "--assignment" in run(*command, status=2)
    assert "--exercises" in run(*command, "--assignment", released, status=2)
    sheets = json.loads((released / "assignment.json").read_bytes())["sheets"]
    for index, problem in enumerate(sheets[0]["problems"]):
        write(tmp_path / f"own/{index}.yml", SUM.replace("my-sum", problem["exercise"]))
    run(*command, "--assignment", released, "--exercises", tmp_path / "own")
    assert list(sheets_by_name(tmp_path / "again")) == ["Łucja Sample", "Bo Sample"]
