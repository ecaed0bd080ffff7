"""`grade --gradebook`. The gradebooks here are made up, in the platforms' layouts."""

import csv

import pytest
from tests.classroom import LABELS, RIGHT, csv_text, write

CANVAS = [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (88)", "Current Score"],
    ["", "", "", "", "", "Manual Posting", ""],
    ["    Points Possible", "", "", "", "", "10.00", "(read only)"],
    ["Becquerel, Ben", "7", "102", "ben@school.example", "2b", "9.00", "90"],
    ["Coulomb, Cleo", "8", "103", "cleo@school.example", "2b", "8.00", "80"],
    ["Dalton, Dev", "9", "104", "dev@school.example", "2b", "7.00", "70"],
    ["Żółć, Łucja", "10", "101", "lucja@school.example", "2b", "6.00", "60"],
    ["Student, Test", "11", "", "9f1c0d", "2b", "", ""],
]
MOODLE = [
    ["First name", "Last name", "ID number", "Department", "Email address", "Quiz: A (Real)"],
    ["Ben", "Becquerel", "", "", "b@moodle.example", "9.00"],
    ["Cleo", "Coulomb", "", "", "c@moodle.example", "-"],
    ["Dev", "Dalton", "", "", "d@moodle.example", "7.00"],
    ["Łucja Maria", "Żółć", "", "", "l@moodle.example", "6.00"],
]


def imported(quiz, folder, rows, status=0, separator=",", encoding="utf-8"):
    """Ben drops a zero, Cleo has an answer in review, Dev is absent, and Łucja has all right."""
    answers = [
        ["name", *LABELS],
        ["Ben Becquerel", "2.5", *RIGHT[1:]],
        ["Cleo Coulomb", "?", *RIGHT[1:]],
        ["Łucja Żółć", *RIGHT],
    ]
    book = write(folder / "export.csv", csv_text(rows, separator), encoding)
    file = write(folder / "answers.csv", csv_text(answers))
    said, _ = quiz.grade(folder / "out", file, "--gradebook", book, status=status)
    if status == 2:
        return said, None
    with (folder / "out/gradebook.csv").open(encoding="utf-8-sig") as made:
        return said, list(csv.reader(made))


@pytest.mark.parametrize(
    ("separator", "encoding"), [(",", "utf-8"), (";", "cp1250"), ("\t", "utf-16")]
)
def test_canvas_gets_its_own_columns_and_one_new_one(polish, tmp_path, separator, encoding):
    said, rows = imported(polish, tmp_path, CANVAS, 0, separator, encoding)
    assert [row[:-1] for row in rows] == [
        CANVAS[0][:5],
        ["Points Possible", "", "", "", ""],
        *(row[:5] for row in CANVAS[3:7]),
    ]
    assert [row[-1] for row in rows[1:]] == ["4", "3.5", "", "", "4"]
    assert rows[0][-1].startswith("Quiz [") and not rows[0][-1].endswith(")")
    assert "odpowiedzi: Cleo Coulomb." in said


def test_a_second_import_fills_the_same_column_and_wipes_nothing(english, tmp_path):
    heading = imported(english, tmp_path, CANVAS)[1][0][-1] + " (89)"
    again = [
        [*row, cell]
        for row, cell in zip(CANVAS, [heading, "", "4", "1", "", "EX", "1", ""], strict=True)
    ]
    rows = imported(english, tmp_path, again)[1]
    assert [row[-1] for row in rows] == [heading, "4", "3.5", "", "EX", "4"]
    english.grade(tmp_path / "out", tmp_path / "answers.csv")
    assert not (tmp_path / "out/gradebook.csv").exists()


def test_moodle_is_matched_by_name_and_keeps_what_it_matches_by(english, tmp_path):
    rows = imported(english, tmp_path, MOODLE)[1]
    assert [row[:-1] for row in rows] == [[*row[:3], row[4]] for row in MOODLE]
    assert [row[-1] for row in rows[1:]] == ["3.5", "", "", "4"]


def test_points_never_go_to_a_namesake_and_no_one_is_dropped_silently(english, tmp_path):
    twin = ["Ben", "Becquerel", "", "", "other@moodle.example", "-"]
    said, rows = imported(english, tmp_path, [*MOODLE[:4], twin], status=1)
    assert [row[-1] for row in rows[1:]] == [""] * 4
    assert "by hand: Łucja Żółć, Ben Becquerel." in said


@pytest.mark.parametrize("rows", [[], [["Name", "Quiz"], ["Ben Becquerel", "1"]]])
def test_another_kind_of_file_is_refused_and_nothing_is_written(english, tmp_path, rows):
    assert "Export the gradebook" in imported(english, tmp_path, rows, status=2)[0]
    assert not (tmp_path / "out").exists()
