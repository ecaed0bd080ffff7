"""The classes in a list, and the exercises of a sheet, as the desk asks for them."""

import io
import json

import pytest
from openpyxl import Workbook
from tests.classroom import write

from sigsheet.classes.roster import read_roster


def classes_in(call, content, file="list.csv"):
    result = call("making/roster", {"file": file}, {file: content}).result
    classes = [(student["name"], student["school_class"]) for student in result["students"]]
    return classes, [note["code"] for note in result["notes"]]


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        ("Name,Period\nAda,1\nBen,2\n", "Period 1", "Period 2"),
        ("Student,Class Period\nAda,P1\nBen,P2\n", "P1", "P2"),
        ("Name,Class,Section\nAda,Chemistry,A\nBen,Chemistry,B\n", "A", "B"),
        ("Name,Class\nAda,Chemistry\nBen,Chemistry\n", "Chemistry", "Chemistry"),
        ("Lp.;Uczeń;Klasa ucznia\n1;Ada;1B\n2;Ben;1 b\n", "1B", "1B"),
        ("Uczeń;Oddział\nAda;2a\nBen;2b\n", "2a", "2b"),
        ("Period 1:\nAda\nPeriod 2:\nBen\n", "Period 1", "Period 2"),
        ("Name,Period\nAda,1\nName,Period\nBen,2\n", "Period 1", "Period 2"),
        ("Name,Group\nAda,A\nBen,B\n", "", ""),
    ],
)
def test_a_list_names_its_classes(call, text, first, second):
    assert classes_in(call, text) == ([("Ada", first), ("Ben", second)], [])


def test_two_columns_that_each_part_the_students_name_a_class_together(call):
    classes, _ = classes_in(call, "Uczeń;Klasa;Oddział\nAda;1;a\nBen;1;b\nCy;2;a\n")
    assert [name for _, name in classes] == ["Klasa 1 a", "Klasa 1 b", "Klasa 2 a"]


def test_a_column_with_no_heading_is_proposed_and_is_no_id(call):
    sent = {"names.txt": "Ada\t1\nBen\t1\nCy\t2\nDi\t2\n"}
    students = call("making/roster", {"file": "names.txt"}, sent).result["students"]
    assert [student["school_class"] for student in students] == ["1", "1", "2", "2"]
    assert {student["id"] for student in students} == {""}


def test_a_class_for_each_student_is_not_believed(call):
    rows = [f"Pupil {letter},{number}" for number, letter in enumerate("ABCDEFG")]
    classes, notes = classes_in(call, "\n".join(["Name,Section", *rows]))
    assert ({name for _, name in classes}, notes) == ({""}, ["classes.not-classes"])


def test_a_student_with_no_class_is_named(call):
    classes, notes = classes_in(call, "Name,Class\nAda,9B\nBen,\n")
    assert (classes, notes) == ([("Ada", "9B"), ("Ben", "")], ["classes.without-class"])


def test_namesakes_with_one_place_in_two_registers_are_two_students(call):
    classes, _ = classes_in(call, "Nr;Uczeń;Klasa\n1;Ada;2a\n1;Ada;2b\n")
    assert classes == [("Ada", "2a"), ("Ada", "2b")]


def test_each_tab_is_a_class(call):
    book = Workbook()
    book.active.append(["These are my notes."])
    for title, name in (("2a", "Ada"), ("2b", "Ben")):
        book.create_sheet(title).append(["Name", "Class"])
        book[title].append([name, "Physics"])
    book.save(data := io.BytesIO())
    classes, notes = classes_in(call, data.getvalue(), "list.xlsx")
    assert (classes, notes) == ([("Ada", "2a"), ("Ben", "2b")], ["tables.other-tab"])


@pytest.mark.parametrize("heading", ["class", "Period", "SECTION", "klasa"])
def test_the_command_line_takes_a_class_as_it_is_written(tmp_path, heading):
    students, _ = read_roster(write(tmp_path / "list.csv", f"name,{heading}\nAda,1\nBen,2\n"))
    assert [student.school_class for student in students] == ["1", "2"]


@pytest.mark.slow
def test_a_copy_has_the_exercises_that_were_printed(call):
    questions = [{"topic": "rounding", "count": "2", "points": "2"}, {"exercise": "square-root"}]
    sheet = {"title": "Quiz", "rules": "gum", "scale": "A-F", "questions": questions}
    student = {"name": "Ada", "school_class": "2a", "uid": "u1"}
    values = {"sheet": sheet, "seed": 5, "roster": [student], "variants": None, "spares": 0}
    made = call("making/make", values)
    assert made.result["summary"]["students"][0].items() >= student.items()
    stored = json.loads(made.files["assignment.json"])
    first, second, third = (problem["exercise"] for problem in stored["sheets"][0]["problems"])
    printed = [[first, second], [third]]
    assert call("making/picks", {"sheet": sheet, "seed": 5}).result == printed

    assert call("making/picks", {"sheet": sheet, "seed": 6}).result != printed
    sent = {"assignment.json": json.dumps(stored | {"seed": 6})}  # as if the bank had grown
    with_sheet = call("making/printed_sheet", {}, sent | {"sheet.yml": made.files["sheet.yml"]})
    assert with_sheet.result == {"sheet": sheet, "picks": printed}
    made_up = call("making/printed_sheet", {}, sent).result["sheet"]
    assert (made_up["rules"], made_up["scale"]["B"]) == ("gum", "80")
    assert [(question["exercise"], question["points"]) for question in made_up["questions"]] == [
        (first, "2"),
        (second, "2"),
        ("square-root", "1"),
    ]
