"""Attempts, time stamps, scores and our own files: where a grade could go wrong in silence."""

import shutil
import zipfile

import pytest
from openpyxl import Workbook
from tests.classroom import LABELS, RIGHT, Class, csv_text, pages_of, rows_of, run, write

BEN = "Ben Becquerel"
WRONG = ("999",) * 4


def table(folder, heading, *rows, name="a.csv"):
    return write(folder / name, csv_text([heading, *rows]))


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("2026/10/09 11:05:00 AM GMT+2", "2026/10/09 1:22:09 PM GMT+2"),
        ("2026-10-25 02:30:00 +0200", "2026-10-25 02:10:00 +0100"),
        ("2026-10-09T12:10:00.000Z", "2026-10-09T12:10:01.000Z"),
        ("10/9/2026 14:30:00", "10/13/2026 9:05:00"),
        ("30/09/2026 14:30", "01/10/2026 09:05"),
        ("9/30/26 12:10\u202fAM", "9/30/26 1:05\u202fAM"),
        ("10/6/26 9:00:00", "10/7/26 8:00:00"),
        ("09.10.2026, 14:30", "01.11.2026, 9:05"),
        ("30-09-2026 9.05", "30-09-2026 10.05"),
        ("6 October 2026  9:05 PM", "12 October 2026  9:05 AM"),
        ("Sept 30, 2026 at 11:00 a.m.", "Wednesday, September 30 2026, 2:00 p.m."),
        ("30 września 2026 21:05", "wtorek, 6 października 2026, 09:05"),
        ("30-wrz-26", "6 paź 2026"),
        ("46301.38", "46301.5"),
    ],
)
def test_the_later_attempt_counts_wherever_its_row_is(english, tmp_path, earlier, later):
    rows = [[later, BEN, *RIGHT], [earlier, BEN, *WRONG]]
    for order in (rows, rows[::-1]):
        file = table(tmp_path, ["Timestamp", "Name", *LABELS], *order)
        said, scores = english.grade(tmp_path / "out", file)
        assert (scores[BEN], "CHECK" in said) == (4, False)


def test_the_whole_column_decides_the_order_of_day_and_month(english, tmp_path):
    rows = [["3/4/2026 9:00", BEN, *RIGHT], ["4/3/2026 9:00", BEN, *WRONG]]
    heading = ["Timestamp", "Name", *LABELS]
    for other, score in (("25/3/2026 9:00", 4), ("3/25/2026 9:00", 0)):
        file = table(tmp_path, heading, *rows, [other, "Dev Dalton", *RIGHT])
        assert english.grade(tmp_path / "out", file)[1][BEN] == score
    file = table(tmp_path, heading, *rows)
    assert "--dates day-first" in english.grade(tmp_path / "out", file, status=1)[0]
    assert english.grade(tmp_path / "out", file, "--dates", "day-first")[1][BEN] == 4
    file = table(tmp_path, heading, ["6. Oktober", BEN, *RIGHT], ["7. Oktober", BEN, *RIGHT])
    assert "cannot be read" in english.grade(tmp_path / "out", file, status=1)[0]


@pytest.mark.parametrize("keep", ["first", "last", "best"])
@pytest.mark.parametrize("state", ["In progress", "W toku", "In Bearbeitung"])
def test_an_unfinished_attempt_never_replaces_a_finished_one(english, tmp_path, keep, state):
    file = table(
        tmp_path,
        ["Name", "State", "Started on", "Completed", *LABELS],
        [BEN, state, "5 October 2026 9:00 AM", "-", *RIGHT],
        [BEN, "Finished", "6 October 2026 9:00 AM", "6 October 2026 9:30 AM", RIGHT[0], *"---"],
        [BEN, state, "7 October 2026 9:00 AM", "-", *RIGHT],
        ["Dev Dalton", state, "7 October 2026 9:00 AM", "-", *RIGHT],
        ["Cleo Coulomb", state, "7 October 2026 9:00 AM", "-", *"----"],
        ["Overall average", "", "", "", *"----"],
    )
    said, scores = english.grade(tmp_path / "out", file, "--keep", keep)
    assert (scores[BEN], scores["Dev Dalton"], scores["Cleo Coulomb"]) == (1, 4, None)
    assert "Dev Dalton never finished" in said
    assert "not students, or as repeats: 1 (7: Overall average)" in said


@pytest.mark.parametrize("numbered", [True, False])
def test_canvas_student_analysis(english, tmp_path, numbered):
    titles = [
        f"{4100 + n}: {f'{label}. ' if numbered else ''}Work it out"
        for n, label in enumerate(LABELS)
    ]
    heading = [
        "name",
        "id",
        "section",
        "submitted",
        "attempt",
        *(x for t in titles for x in (t, "1.0")),
    ]
    rows = [
        [
            name,
            number,
            "P1",
            "2026-10-06 09:15:00 UTC",
            attempt,
            *(x for a in own for x in (a, "0.0")),
        ]
        for name, number, attempt, own in (
            (BEN, 700, 2, RIGHT),
            (BEN, 700, 1, WRONG),
            ("Dev Dalton", 701, 1, RIGHT),
        )
    ]
    options = () if numbered else ("--in-order",)
    scores = english.grade(tmp_path / "out", table(tmp_path, heading, *rows), *options)[1]
    assert (scores[BEN], scores["Dev Dalton"]) == (4, 4)


@pytest.mark.parametrize(
    "text",
    [
        "Surname,First name,Grade/3.00,Q. 1 /1.00,Q. 2 /1.00\nBecquerel,Ben,1,1.00,0.00\n",
        'Nazwisko,Imię,"P. 1 /1,00","P. 2 /1,00"\nBecquerel,Ben,"1,00","0,00"\n',
        'Student,ID,Quiz 1 (88),Current Score\n Points Possible,,10.00,\n"Becquerel, Ben",7,8,80\n',
        "Nazwisko,Imię,Zadanie 1\nData,,5 paź\nPunkty,,100\nBecquerel,Ben,80\n",
        "name,Q1 score,Q2 score\nBen Becquerel,1,0\n",
        "name,1,2,3a,3b\nBen Becquerel,1,0,0.5,1\nDev Dalton,1,1,0,2\n",
    ],
)
def test_a_file_of_scores_is_refused_with_the_report_to_export(english, tmp_path, text):
    said, _ = english.grade(tmp_path / "out", write(tmp_path / "a.csv", text), status=2)
    assert "“Responses” report" in said
    assert not (tmp_path / "out").exists()


def test_a_file_in_which_all_is_wrong_is_doubted(english, tmp_path):
    rows = ([name, *WRONG] for name in (BEN, "Dev Dalton", "Cleo Coulomb"))
    said, _ = english.grade(tmp_path / "out", table(tmp_path, ["name", *LABELS], *rows))
    assert "nearly every answer in this file is wrong" in said


def test_a_hidden_tab_is_read_only_when_it_is_named(english, tmp_path):
    book = Workbook()
    for sheet, answers in ((book.active, RIGHT), (book.create_sheet("Draft"), WRONG)):
        sheet.append(["name", *LABELS])
        sheet.append([BEN, *answers])
    book["Draft"].sheet_state = "veryHidden"
    book.create_sheet("Notes").append(["Bring rulers"])
    book.save(file := tmp_path / "a.xlsx")
    said, scores = english.grade(tmp_path / "out", file)
    assert (scores[BEN], '--tab "Draft"' in said, '--tab "Notes"' in said) == (4, True, True)
    assert english.grade(tmp_path / "out", file, "--tab", "draft")[1][BEN] == 0


def test_the_key_counts_only_when_it_is_named_by_itself(english, tmp_path):
    own = Class(shutil.copytree(english.folder, tmp_path / "quiz"), english.codes)
    teacher = own.folder / "for-teacher"
    assert set(own.grade(own.folder / "old", teacher / "key.csv")[1].values()) == {4}
    table(teacher, ["name", *LABELS], [BEN, RIGHT[0], "", "", ""], name="marks.csv")
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for file in own.folder.rglob("*"):
            archive.write(file, file.relative_to(tmp_path))
    for files in ([teacher], [own.folder], [tmp_path / "all.zip"], sorted(teacher.iterdir())):
        said, scores = own.grade(tmp_path / "out", *files)
        assert {name: score for name, score in scores.items() if score} == {BEN: 1}
        assert "own files: key.csv" in said


@pytest.mark.parametrize("names", [("Lê Hùng", "Lê Hưng"), ("रीता शर्मा", "रिता शर्मा")])
@pytest.mark.parametrize("has_roster", [False, True])
def test_names_that_only_look_alike_are_two_students(tmp_path, names, has_roster):
    roster = ("--roster", write(tmp_path / "class.txt", "\n".join(names))) if has_roster else ()
    sheet = write(tmp_path / "sheet.yml", "title: T\nquestions: [product-of-two]")
    run("assign", sheet, "--variants", 1, *roster, "--out", tmp_path / "a", "--no-pdf")
    right = rows_of(tmp_path / "a/for-teacher/key.csv")[0]["answer"]
    file = table(tmp_path, ["name", "1"], [names[0], right], [names[1], "999"])
    said = run("grade", tmp_path / "a", file, "--out", tmp_path / "g")
    grades = [(row["student"], row["percent"]) for row in rows_of(tmp_path / "g/grades.csv")]
    assert grades == [(names[0], "100"), (names[1], "0")]
    assert ("look alike" in said) != has_roster
    assert ("cannot join the letters" in said) == (not has_roster and not names[0].startswith("L"))


def test_a_stranger_with_a_students_code_does_not_replace_their_work(english, tmp_path):
    code = english.codes[BEN]
    file = table(
        tmp_path, ["name", "sheet", *LABELS], [BEN, code, *RIGHT], ["Late Comer", code, *WRONG]
    )
    said, scores = english.grade(tmp_path / "out", file, status=1)
    assert (scores[BEN], "“Late Comer” may be Ben Becquerel" in said) == (4, True)


@pytest.mark.parametrize(
    ("other", "status"), [("-3,6 g", "partial"), ("-3.6 g", "review"), ("", "review")]
)
def test_a_students_other_answers_settle_an_unclear_comma(english, tmp_path, other, status):
    file = table(tmp_path, ["name", *LABELS], [BEN, "2,500", other, "", ""])
    english.grade(tmp_path / "out", file)
    mark = rows_of(tmp_path / "out/marks.csv")[0]
    # As 2.500 it has the right value and one digit too many.
    assert (mark["typed"], mark["status"]) == ("2,500", status)


def test_a_sum_that_starts_with_a_sign_stays_text(english, tmp_path):
    english.grade(
        tmp_path / "out", table(tmp_path, ["name", *LABELS], [BEN, "-6/3", "-2^2", "+1-2", "-5 %"])
    )
    assert [row["typed"] for row in rows_of(tmp_path / "out/marks.csv")] == [
        "'-6/3",
        "'-2^2",
        "'+1-2",
        "-5 %",
    ]


def test_a_slip_says_what_is_provisional_and_whose_each_answer_is(polish, tmp_path):
    file = table(tmp_path, ["name", *LABELS], [BEN, "5", "?", *RIGHT[2:]], ["Dev Dalton", *RIGHT])
    run("grade", polish.folder, file, "--out", tmp_path / "out", "--scale", "1-6")
    (page,) = pages_of(tmp_path / "out/feedback.pdf")
    ben, dev = page.replace(" ", "").split("DevDalton")
    assert "tymczasowy" in ben
    assert "tymczasowy" not in dev
    assert "Poprawnaodpowiedź:2,50Twojaodpowiedź:5Źle" in ben


def test_a_nickname_from_a_classmates_account_does_not_replace_their_work(english, tmp_path):
    file = table(
        tmp_path,
        ["Timestamp", "Email Address", "Name", *LABELS],
        ["2026-03-04 10:00", "ben@school.example", BEN, *RIGHT],
        ["2026-03-04 10:10", "ben@school.example", "Dee Dalton", *WRONG],
    )
    said, scores = english.grade(tmp_path / "out", file, status=1)
    assert (scores[BEN], "“Dee Dalton” may be Ben Becquerel" in said) == (4, True)


def test_a_later_download_counts_and_its_order_is_told(english, tmp_path):
    for name, answers in ((f"{BEN}.txt", WRONG), (f"{BEN} (1).txt", RIGHT)):
        lines = (f"{label}) {text}" for label, text in zip(LABELS, answers, strict=True))
        write(tmp_path / "in" / name, "\n".join(lines))
    write(tmp_path / "in/daltondev_LATE_123_456_hw.txt", f"1) {RIGHT[0]}")
    said, scores = english.grade(tmp_path / "out", tmp_path / "in")
    assert (scores[BEN], scores["Dev Dalton"], "order of the files" in said) == (4, 1, True)


def test_a_correction_that_leaves_answers_out_is_warned_of(english, tmp_path):
    file = table(tmp_path, ["name", *LABELS], [BEN, *RIGHT], [BEN, RIGHT[0], "", "", ""])
    assert "another answered: 2 3a 3b" in english.grade(tmp_path / "out", file)[0]


def test_a_question_called_index_is_not_the_students_id(english, tmp_path):
    heading = ["Name", "1. Index", "2. Mass", "3a. Area", "3b. Number"]
    assert english.grade(tmp_path / "out", table(tmp_path, heading, [BEN, *RIGHT]))[1][BEN] == 4


def test_a_late_file_graded_alone_says_whose_grades_it_drops(english, tmp_path):
    english.grade(tmp_path / "out", table(tmp_path, ["name", *LABELS], [BEN, *RIGHT]))
    late = table(tmp_path, ["name", *LABELS], ["Dev Dalton", *RIGHT])
    assert f"now missing: {BEN}." in english.grade(tmp_path / "out", late)[0]


def test_work_on_a_spare_sheet_with_no_code_is_warned_of(tmp_path):
    roster, out = write(tmp_path / "class.txt", BEN), tmp_path / "a"
    run("assign", "basic", "--roster", roster, "--spares", 1, "--out", out, "--no-pdf", "--seed", 1)
    spare = [row for row in rows_of(out / "for-teacher/key.csv") if row["student"] != BEN]
    rows = ([BEN, row["question"], row["answer"]] for row in spare)
    file = table(tmp_path, ["name", "question", "answer"], *rows)
    said = run("grade", out, file, "--out", tmp_path / "g", "--no-pdf")
    assert f"fit the sheet {spare[0]['sheet']} better" in said


def test_overwriting_keeps_the_keys_of_sheets_that_were_handed_out(tmp_path):
    command = ("assign", "basic", "--variants", 1, "--out", tmp_path / "a", "--no-pdf")
    run(*command, "--seed", 1)
    key = shutil.copy(tmp_path / "a/for-teacher/key.csv", tmp_path / "handed-in.csv")
    assert "no longer match" not in run(*command, "--seed", 1, "--overwrite")
    assert "no longer match" in run(*command, "--seed", 2, "--overwrite")
    run("grade", tmp_path / "a/kept-1", key, "--out", tmp_path / "g", "--no-pdf")
    assert rows_of(tmp_path / "g/grades.csv")[0]["percent"] == "100"
