import re

from openpyxl import load_workbook
from tests.classroom import LABELS, RIGHT, csv_text, rows_of, run, write


def graded(group, folder, *rows, options=()):
    file = write(folder / "a.csv", csv_text([["name", "sheet", *LABELS], *rows]))
    return group.grade(folder / "out", file, *options)[0], folder / "out"


def test_polish_tables_suit_polish_excel(polish, tmp_path):
    said, out = graded(
        polish, tmp_path, ["Łucja Żółć", "", "2,5", *RIGHT[1:]], options=("--scale", "1-6")
    )
    heading, first, second, *_ = (out / "grades.csv").read_text("utf-8-sig").splitlines()
    assert heading == "student;sheet;score;out_of;percent;to_review;grade;id;email;note"
    assert (
        first == f"Łucja Żółć;{polish.codes['Łucja Żółć']};3,5;4;87,5;0;4;101;lucja@school.example;"
    )
    assert re.fullmatch("Ben Becquerel;[^;]+;;4;;0;;102;[^;]+;brak pracy", second)
    assert "Średnia: 87,5 %" in said
    assert "Pominięte zera końcowe" in (out / "report.html").read_text("utf-8")


def test_names_and_answers_stay_text(english, tmp_path):
    name = "=HYPERLINK(1)<script>"
    _, out = graded(
        english, tmp_path, [name, english.spare, "2.50", "-3.6 g", "-1+cmd|x", "@a\x07"]
    )
    marks = rows_of(out / "marks.csv")
    assert marks[0]["student"] == f"'{name}"
    assert [row["typed"] for row in marks] == ["2.50", "-3.6 g", "'-1+cmd|x", "'@a\ufffd"]
    book = load_workbook(out / "grades.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert [cell.value for cell in book["Answers"][6]][:4] == [name, english.spare, "2.50", 1]
    page = (out / "report.html").read_text("utf-8")
    assert "&lt;script&gt;" in page
    assert not re.search("<script|<link|src=|href=", page)


def test_the_report_names_the_commonest_mistake_and_its_lesson(english, tmp_path):
    rows = [[name, "", "2.5", *RIGHT[1:]] for name in ("Ben Becquerel", "Dev Dalton")]
    _, out = graded(english, tmp_path, *rows, ["Cleo Coulomb", "", "2.50", "3.6 g", *RIGHT[2:]])
    text = " ".join(re.sub("<[^>]+>", " ", (out / "report.html").read_text("utf-8")).split())
    assert (
        "Trailing zeros dropped 2 1: 2.5 instead of 2.50 Counting significant figures Wrong sign 1"
        in text
    )
    assert "1 One 67 1 2" in text
    assert "Łucja Żółć missing" in text
    assert "Graded: 3. Missing: 1. Mean: 83.3 %. Median: 87.5 %." in text


def test_answers_from_another_sheet_are_listed_only_beyond_chance(tmp_path):
    sheet = write(
        tmp_path / "sheet.yml", "title: T\nquestions: [{exercise: average-speed, count: 4}]"
    )
    run("assign", sheet, "--variants", 20, "--seed", 1, "--out", tmp_path / "a", "--no-pdf")
    key = rows_of(tmp_path / "a/for-teacher/key.csv")
    rows = [list(row.values()) for row in key]
    for own, other in ((0, 40), (1, 41), (2, 42), (4, 60)):
        rows[own][3] = rows[other][3]
    run(
        "grade",
        tmp_path / "a",
        write(tmp_path / "a.csv", csv_text([key[0], *rows])),
        "--out",
        tmp_path / "g",
        "--no-pdf",
    )
    section = (tmp_path / "g/report.html").read_text("utf-8").partition("fit another sheet")[2]
    assert [index for index in range(0, 80, 4) if key[index]["sheet"] in section] == [0, 40]
