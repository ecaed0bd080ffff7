"""Several classes, late students, make-ups, large print and shorter versions."""

import json
import shutil

import pytest
from openpyxl import load_workbook
from tests.classroom import EXERCISES, LABELS, RIGHT, ROOT, csv_text, pages_of, rows_of, run, write

from sigsheet.assignments.amending import with_late_student
from sigsheet.assignments.assigning import draw_assignment
from sigsheet.assignments.sheet import load_sheet
from sigsheet.assignments.storage import read_assignment
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.jobs.assigning import (
    GRID,
    SOME_WORKSHEETS,
    WORKSHEETS,
    AssignOptions,
    adapt_sheets,
    add_students,
    assign,
    reprint,
)
from sigsheet.scans.codes import handout_of
from sigsheet.scans.pages import Page, with_owners
from sigsheet.scans.printouts import read_printouts

CLASSES = [
    Student("Al Ohm", school_class="Period 10"),
    Student("Al Ohm", school_class="Period 2"),
    Student("Bo Volt", id="71", school_class="Period 2"),
    Student("Bo Volt", id="72", school_class="Period 2"),
    Student("Cy Watt", school_class="Period 10"),
    Student("Cy Watt", school_class="Period 10"),
]
THREE = [Student("Al Ohm"), Student("Bo Volt"), Student("Cy Watt")]
ZOE = Student("Zoe Late")
PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path d="M0 0h9v3z"/></svg>'


def made(folder, students=THREE, questions=None, settings="", **options):
    """Assign the fixed exercises of `classroom`, and then delete their files."""
    source = folder / "source"
    write(source / "bar.svg", PICTURE)
    for name, rest in EXERCISES.items():
        text = "text: Use {{ a }} and {{ b }}.\npicture: {file: bar.svg, shows: A bar}"
        write(source / f"{name}.yml", f"id: {name}\ntopic: products\n{text}\ngiven: {rest}\n")
    questions = questions or "one.yml, two.yml, three.yml"
    sheet = write(source / "sheet.yml", f"title: Q\nsides: 1\n{settings}questions: [{questions}]\n")
    options = AssignOptions(students=students, **{"seed": 1, "no_pdf": True, **options})
    assign(load_sheet(str(sheet)), folder / "quiz", options)
    shutil.rmtree(source)
    return folder / "quiz"


def as_released(quiz):
    data = json.loads((quiz / "assignment.json").read_bytes())
    del data["recipe"]
    write(quiz / "assignment.json", json.dumps(data))
    return quiz


def graded(quiz, *rows):
    """Return what the command says, and each student's row of grades."""
    answers = write(quiz.parent / "answers.csv", csv_text([("name", "sheet", *LABELS), *rows]))
    said = run("grade", quiz, answers, "--out", quiz.parent / "out", "--no-pdf")
    return said, {row["student"]: row for row in rows_of(quiz.parent / "out/grades.csv")}


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.slow
def test_classes_are_printed_in_order_and_namesakes_are_told_apart(tmp_path):
    quiz = made(tmp_path, CLASSES, "one.yml", no_pdf=False)
    expected = [
        "Al Ohm · Period 2",
        "Bo Volt · Period 2 · 71",
        "Bo Volt · Period 2 · 72",
        "Al Ohm · Period 10",
        "Cy Watt (1) · Period 10",
        "Cy Watt (2) · Period 10",
    ]
    key = " ".join(pages_of(quiz / "for-teacher/key.pdf"))
    for heading, page in zip(expected, pages_of(quiz / WORKSHEETS), strict=True):
        assert heading in page
        assert heading in key
    book = load_workbook(quiz / GRID)
    assert [cell.value for cell in book.active[1]] == ["Student", "Sheet", "Class", "ID", "1"]
    for row in book.active.iter_rows(min_row=2):
        row[-1].value = RIGHT[0]
    book.save(quiz / GRID)
    for number, answers in enumerate((GRID, "for-teacher/key.csv")):
        run("grade", quiz, quiz / answers, "--out", tmp_path / str(number), "--no-pdf")
        grades = rows_of(tmp_path / f"{number}/grades.csv")
        assert [row["percent"] for row in grades] == ["100"] * 6


@pytest.mark.parametrize("variants", [None, 2])
def test_one_seed_gives_other_students_the_same_problems_but_no_code_or_id(variants):
    others = [Student("Di Bel"), Student("Ed Gray"), Student("Flo Lux")]
    one, other = (
        draw_assignment(load_sheet("si-quiz"), 1, students, variants, spares=1)
        for students in (THREE, others)
    )
    assert one.id != other.id
    assert not {sheet.code for sheet in one.sheets} & {sheet.code for sheet in other.sheets}
    assert [sheet.problems for sheet in one.sheets] == [sheet.problems for sheet in other.sheets]


@pytest.mark.slow
def test_a_late_student_changes_nobody_elses_paper_and_keeps_the_typed_grid(tmp_path):
    quiz = made(tmp_path, settings="points: 2\n", spares=1, no_pdf=False)
    before = read_assignment(quiz)
    printouts = read_printouts(quiz)
    book = load_workbook(quiz / GRID)
    book.active["C2"] = "2.50"
    book.save(quiz / GRID)

    added = add_students(quiz, [ZOE])
    after = read_assignment(quiz)
    (zoe,) = added.printed
    assert added.warnings == []
    assert (after.id, after.sheets[:4], after.students[:3]) == (
        before.id,
        before.sheets,
        before.students,
    )
    assert (quiz / "assignment.json").read_text("utf-8").count("base64") == 1
    assert after.sheets[4].problems[0].figures == before.sheets[0].problems[0].figures
    assert (quiz / f"for-students/homework/sheets/{zoe.sheet}.js").exists()
    assert all("Zoe Late" in page for page in pages_of(quiz / SOME_WORKSHEETS))
    # Had anyone's corner codes changed, there would be more new printouts than one.
    (zoes_printout,) = read_printouts(quiz).keys() - printouts.keys()
    spares_printout = next(name for name in printouts if handout_of(name) == 3)
    scans = [Page(name, "", 1, "placed", name, 1) for name in (zoes_printout, spares_printout)]
    owned = with_owners(scans, after, read_printouts(quiz))[:2]
    assert [(page.student, page.sheet) for page in owned] == [
        ("Zoe Late", zoe.sheet),
        ("", before.sheets[3].code),
    ]
    rows = list(load_workbook(quiz / GRID).active.values)
    assert (rows[1][2], rows[-1][:2]) == ("2.50", ("Zoe Late", zoe.sheet))
    _, grades = graded(quiz, ("Zoe Late", zoe.sheet, *RIGHT))
    assert grades["Zoe Late"]["score"] == "8"

    known = read_printouts(quiz)
    reprint(quiz, names=["cy watt"])
    assert read_printouts(quiz) == known
    assert all("Cy Watt" in page for page in pages_of(quiz / SOME_WORKSHEETS))

    assign(load_sheet("si-quiz"), quiz, AssignOptions(variants=1, overwrite=True, no_pdf=True))
    kept = [load_workbook(file).active["C2"].value for file in quiz.rglob("answers.xlsx")]
    assert "2.50" in kept


def test_two_copies_give_a_late_student_the_same_sheet_whoever_came_before():
    assignment = draw_assignment(load_sheet("figures-drill"), 1, THREE)
    alone = with_late_student(assignment, ZOE, ()).assignment
    with_yan = with_late_student(assignment, Student("Yan Later"), ()).assignment
    second = with_late_student(with_yan, ZOE, ()).assignment
    assert alone.sheets[-1] == second.sheets[-1]
    assert alone.handed_out[-1].number == second.handed_out[-1].number
    assert len({sheet.problems for sheet in second.sheets}) == 5
    assert len({tuple(label for label, _, _ in each.questions()) for each in second.sheets}) == 1


def test_a_late_student_joins_the_smallest_group_and_a_namesake_is_numbered():
    students = [Student("Al Ohm", uid="1"), Student("Bo Volt", uid="2"), Student("Cy", uid="3")]
    assignment = draw_assignment(load_sheet("si-quiz"), 1, students, variants=2)
    added = with_late_student(assignment, Student("Bo Volt", uid="4"), ())
    late = added.assignment.students[-1]
    assert (added.origin, late.name, late.sheet) == (
        "group",
        "Bo Volt (2)",
        assignment.sheets[1].code,
    )


def test_a_refused_name_leaves_everything_as_it_was(tmp_path):
    quiz = made(tmp_path, CLASSES)
    before = files_in(quiz)
    for names, options, key in (
        (["Zoe Late", "ohm, al"], {}, "already-there"),
        (["Zoe Late", "Zoe Late"], {}, "already-there"),
        ([" "], {}, "bad-name"),
        (["Zoe Late"], {"make_up": True}, "no-such-student"),
        (["Al Ohm"], {"make_up": True}, "which-student"),
        (["Zoe Late"], {"left_off": [4]}, "no-such-question"),
        (["Zoe Late"], {"left_off": [1, 2, 3]}, "nothing-left"),
    ):
        with pytest.raises(SigsheetError) as refusal:
            add_students(quiz, [Student(name) for name in names], **options)
        assert refusal.value.key == f"assign.{key}"
    assert files_in(quiz) == before


@pytest.mark.slow
@pytest.mark.parametrize("variants", [None, 2])
def test_the_first_paper_counts_until_the_make_up_comes_in(tmp_path, variants):
    quiz = made(tmp_path, variants=variants)
    first = ("Al Ohm", read_assignment(quiz).students[0].sheet, *RIGHT)
    (al,) = add_students(quiz, [Student("Al Ohm")], make_up=True).printed
    assert al.sheet != first[1]
    assert graded(quiz, first)[1]["Al Ohm"]["score"] == "4"
    said, grades = graded(quiz, ("Al Ohm", al.sheet, RIGHT[0], "7 g", "", ""), first)
    assert (len(grades), grades["Al Ohm"]["score"]) == (3, "1")
    assert "that of the make-up" in said
    said, grades = graded(quiz, ("Al Ohm", "", *RIGHT))
    assert grades["Al Ohm"]["sheet"] == first[1]
    assert "has no sheet code" in said


def test_work_on_nameless_sheets_stays_its_own_after_a_student_is_added(tmp_path):
    quiz = made(tmp_path, [], variants=1)
    add_students(quiz, [ZOE])
    _, grades = graded(quiz, ("Al Ohm", "", *RIGHT))
    assert (grades["Al Ohm"]["score"], grades["Zoe Late"]["score"]) == ("4", "")


@pytest.mark.slow
def test_a_released_assignment_draws_from_the_bank_with_its_own_scoring(tmp_path):
    questions = "{exercise: rectangle-area, points: 3, tolerance: 2%}, {topic: rounding}"
    added = add_students(as_released(made(tmp_path, questions=questions)), [ZOE])
    assert [note.key for note in added.warnings] == ["assign.late-from-bank"]
    *printed, late = (sheet.problems[0] for sheet in added.assignment.sheets)
    assert late.text not in [problem.text for problem in printed]
    assert late.parts[0].points == 3
    assert late.parts[0].key.tolerance == printed[0].parts[0].key.tolerance is not None


@pytest.mark.slow
def test_a_released_assignment_of_own_exercises_gives_a_free_spare_and_then_a_copy(tmp_path):
    quiz = as_released(made(tmp_path, spares=2))
    *_, free, used = (sheet.code for sheet in read_assignment(quiz).sheets)
    write(quiz / "answers/walk-in.csv", f"name,sheet,1\nWalk In,{used},2.50\n")
    added = add_students(quiz, [ZOE, Student("Yan Later")])
    assert [note.key for note in added.warnings] == [
        "assign.late-from-spare",
        "assign.late-from-copy",
    ]
    zoe, yan = added.printed
    assert zoe.sheet == free
    assert len({sheet.code for sheet in added.assignment.sheets}) == 6
    assert [row[0] for row in load_workbook(quiz / GRID).active.values if free in row] == [zoe.name]
    _, grades = graded(quiz, (zoe.name, free, *RIGHT), (yan.name, yan.sheet, *RIGHT))
    assert [grades[student.name]["score"] for student in (zoe, yan)] == ["4", "4"]


@pytest.mark.slow
def test_a_shorter_version_in_large_print_keeps_the_classs_numbers(tmp_path):
    quiz = made(tmp_path, variants=2, no_pdf=False)
    printouts = read_printouts(quiz)
    (al,) = adapt_sheets(quiz, [Student("Al Ohm")], large_print=True, left_off=[2]).printed
    (name,) = read_printouts(quiz).keys() - printouts.keys()
    assert [box.label for box in read_printouts(quiz)[name].boxes] == ["1", "3a", "3b"]
    text = " ".join(pages_of(quiz / SOME_WORKSHEETS))
    assert "/ 3" in text
    assert "1.25" not in text
    run("scan", quiz, quiz / SOME_WORKSHEETS, "--out", tmp_path / "scanned", status=None)
    scanned = [row for row in rows_of(tmp_path / "scanned/pages.csv") if row["student"] == al.name]
    assert {row["status"] for row in scanned} == {"placed"}
    answers = (al.sheet, RIGHT[0], "", *RIGHT[2:])
    _, grades = graded(quiz, ("Al Ohm", *answers), ("Cy Watt", *answers))
    assert (grades["Al Ohm"]["percent"], grades["Cy Watt"]["percent"]) == ("100", "75")
    run("grade", quiz, tmp_path / "answers.csv", "--out", tmp_path / "with-slips")


@pytest.mark.slow
def test_a_make_up_of_a_follow_up_has_the_students_own_exercises(tmp_path):
    quiz = made(tmp_path, questions="rectangle-area, round-to-figures")
    right = [row["answer"] for row in rows_of(quiz / "for-teacher/key.csv")]
    rows = [("name", "1", "2"), ("Al Ohm", right[0], "7"), ("Bo Volt", *right[2:4])]
    answers = write(tmp_path / "answers.csv", csv_text(rows))
    run("grade", quiz, answers, "--out", quiz / "results", "--no-pdf")
    run("follow-up", quiz / "results", "--out", tmp_path / "next", "--no-pdf")
    added = add_students(tmp_path / "next", [Student("Al Ohm")], make_up=True)
    first, make_up = (
        [problem.exercise for problem in sheet.problems]
        for _, student, sheet in added.assignment.all_copies()
        if student.name == "Al Ohm"
    )
    assert first == make_up


def test_a_drill_drawn_by_topic_states_each_instruction_once(tmp_path):
    questions = "{topic: counting, count: 14}, {topic: sums, count: 12}"
    quiz = made(tmp_path, questions=questions, settings="layout: drill\n")
    texts = [problem.text for problem in read_assignment(quiz).sheets[0].problems]
    for instruction in ("How many significant figures does each", "These numbers are measured"):
        assert sum(instruction in text for text in texts) == 1


@pytest.mark.slow
def test_the_stored_sample_opens_whole_and_draws_again(tmp_path):
    quiz = shutil.copytree(ROOT / "tests/formats/1/amended", tmp_path / "quiz")
    added = add_students(quiz, [Student("Yan Later", school_class="1a")])
    assert added.warnings == []
    al, bo, zoe, yan = added.assignment.students
    assert (al.left_off, al.has_large_print, len(bo.earlier_sheets)) == ((2,), True, 1)
    _, grades = graded(quiz, *((each.name, each.sheet, *RIGHT) for each in (al, bo, zoe, yan)))
    assert [row["score"] for row in grades.values()] == ["6", "8", "8", "8"]
