"""No unfair mark, and nothing lost."""

import zipfile
from datetime import datetime

import pytest
from openpyxl import Workbook
from tests.classroom import LABELS, RIGHT, Class, csv_text, rows_of, write

BEN = "Ben Becquerel"


def table(folder, *rows, heading=("name", "sheet", *LABELS), name="a.csv"):
    return write(folder / name, csv_text([heading, *rows]))


@pytest.mark.parametrize(
    ("value", "shape", "status", "reasons"),
    [
        ("2.50", "@", "correct", ""),
        ("2.5", "@", "partial", "trailing-zeros-dropped too-few-digits"),
        (2.5, "0.00", "correct", ""),
        (2.5, "0.0000", "partial", "too-many-digits"),
        (2.501, "0.00", "review", "cell-hidden-digits"),
        (2.5, "General", "review", "cell-general"),
        (7.31, "General", "wrong", ""),
        (2.5, "0.00E+00", "review", "cell-format"),
        (7.31, "0.00E+00", "wrong", ""),
        (2.504, "0.00%", "review", "cell-format"),
        (datetime(2024, 10, 9), "d-mmm", "review", "cell-date"),
        ("=5/2", "General", "review", "cell-formula"),
        ("#VALUE!", "General", "review", "cell-error"),
    ],
)
def test_digits_that_a_spreadsheet_may_have_destroyed(
    english, tmp_path, value, shape, status, reasons
):
    book = Workbook()
    book.active.append(["name", 1])
    book.active.append([BEN, value])
    book.active["B2"].number_format = shape
    book.save(tmp_path / "a.xlsx")
    english.grade(tmp_path / "out", tmp_path / "a.xlsx")
    mark = rows_of(tmp_path / "out/marks.csv")[0]
    assert (mark["status"], mark["reasons"]) == (status, reasons)


def test_a_split_row_is_named_and_never_shifted(english, tmp_path):
    file = write(
        tmp_path / "a.csv", f"name,1,2,3a,3b\n{BEN},2,50,-3.6 g,9.1 m2,\nDev Dalton,2.50,,,\n"
    )
    said, scores = english.grade(tmp_path / "out", file, status=1)
    assert "a.csv:2: This row has more cells" in said
    assert (scores[BEN], scores["Dev Dalton"]) == (None, 1)
    said, _ = english.grade(tmp_path / "out", write(file, f"name,question,answer\n{BEN},1,2,50\n"))
    assert "a.csv:2: A comma cut" in said
    assert rows_of(tmp_path / "out/review.csv")[0]["typed"] == "2,50"


def test_a_csv_that_lost_its_zeros_is_warned_of_once(english, tmp_path):
    rows = [["", code, "2.5", *RIGHT[1:]] for code in english.codes.values()]
    assert (
        english.grade(tmp_path / "out", table(tmp_path, *rows))[0].count("dropped the zeros") == 1
    )


@pytest.mark.parametrize(
    ("name", "code", "outcome"),
    [
        ("BECQUEREL, ben", "", BEN),
        ("ben@school.example", "", BEN),
        ("Ben", "{own}", BEN),
        ("Ben Bequerel", "{own}", BEN),
        (BEN, "{slip}", BEN),
        (BEN, "{spare}", BEN),
        ("Late Comer", "{spare}", "Late Comer"),
        (
            "Ben Bequerel",
            "",
            "is not on the roster. Correct the name. Did you mean “Ben Becquerel”?",
        ),
        ("Benny", "{own}", BEN),
        ("Dev", "{own}", "which is someone else's"),
        ("Dev Dalten", "{own}", "which is someone else's"),
        ("Ben Maria Becquerel", "", BEN),
        ("B. Becquerel", "", BEN),
        ("Becquerel, Ben M.", "", BEN),
        ("Ann B. Becquerel", "", "is not on the roster"),
        (BEN, "{other}", "which is someone else's"),
        (BEN, "{foreign}", "of another assignment"),
        ("", "{slip}", "is not a sheet code"),
        ("", "", "Nothing says whose"),
    ],
)
def test_a_match_is_certain_or_it_is_listed(english, tmp_path, name, code, outcome):
    own = english.codes[BEN]
    slip = own[:2] + ("A" if own[2] != "A" else "C") + own[3:]
    code = code.format(
        own=own, slip=slip, spare=english.spare, other=english.codes["Dev Dalton"], foreign="AAAAA"
    )
    file = table(tmp_path, ["Cleo Coulomb", "", *RIGHT], [name, code, *RIGHT])
    is_matched = outcome in (BEN, "Late Comer")
    _, scores = english.grade(tmp_path / "out", file, status=int(not is_matched))
    assert {each for each, score in scores.items() if score} == {
        "Cleo Coulomb",
        *[outcome] * is_matched,
    }
    if not is_matched:
        (listed,) = rows_of(tmp_path / "out/not-graded.csv")
        assert listed["row"] == "3"
        assert outcome in listed["reason"]


def test_swapped_sheets_are_graded_when_the_teacher_says_so(english, tmp_path):
    file = table(tmp_path, [BEN, english.codes["Dev Dalton"], *RIGHT])
    assert english.grade(tmp_path / "out", file, "--trust-codes")[1][BEN] == 4


@pytest.mark.parametrize(
    ("keep", "score", "replaced"), [("first", 1, "34"), ("best", 4, "24"), ("last", 2, "23")]
)
def test_the_teacher_chooses_among_submissions(english, tmp_path, keep, score, replaced):
    file = table(tmp_path, *([BEN, "", *RIGHT[:count], *[""] * (4 - count)] for count in (1, 4, 2)))
    assert english.grade(tmp_path / "out", file, "--keep", keep)[1][BEN] == score
    listed = rows_of(tmp_path / "out/not-graded.csv")
    assert sorted((row["row"], row["status"]) for row in listed) == [
        (row, "replaced") for row in replaced
    ]


def test_two_halves_of_a_test_add_up(english, tmp_path):
    first = table(tmp_path, [BEN, *RIGHT[:2]], heading=("name", *LABELS[:2]))
    second = table(tmp_path, [BEN, *RIGHT[2:]], heading=("name", *LABELS[2:]), name="b.csv")
    assert english.grade(tmp_path / "out", first, second)[1][BEN] == 4


def bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.csv", "w") as file,
    ):
        for _ in range(21):
            file.write(bytes(10_000_000))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("b.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("b.xls", b"\xd0\xcf\x11\xe0old", "Save as"),
        ("b.ods", b"PK\x03\x04", "Save as"),
        ("b.pdf", b"%PDF-1.7", "not a text file"),
        ("b.csv", b"", "empty"),
        ("b.csv", b'name,1\nDev Dalton,"2.50\nCleo Coulomb,2.50\n', "b.csv:2: A quotation mark"),
        ("b.json", b'{"name": "Dev Dalton",\n"answers": {', "b.json:2: This is not valid JSON"),
        (
            "b.json",
            b'{"assignment": "0123456789ab", "name": "Dev Dalton", "1": "2.50"}',
            "another assignment",
        ),
        ("b.zip", bomb, "limit of 200000000"),
    ],
)
def test_one_bad_file_does_not_stop_the_rest(english, tmp_path, name, content, message):
    table(tmp_path / "in", [BEN, "", *RIGHT])
    (content if callable(content) else lambda path: path.write_bytes(content))(
        tmp_path / "in" / name
    )
    said, scores = english.grade(tmp_path / "out", tmp_path / "in", status=1)
    assert message in said
    assert "NOT GRADED" in said
    assert (scores[BEN], scores["Dev Dalton"]) == (4, None)


def test_a_huge_answer_goes_to_review_while_the_class_is_graded(english, tmp_path):
    file = table(
        tmp_path, [BEN, "", "1e999999999", "7" * 10**6, *RIGHT[2:]], ["Dev Dalton", "", *RIGHT]
    )
    assert english.grade(tmp_path / "out", file)[1]["Dev Dalton"] == 4
    assert [row["why"] for row in rows_of(tmp_path / "out/review.csv")] == [
        "Exponent too large",
        "Answer too long",
    ]


def test_the_teachers_scores_are_applied_and_kept(english, tmp_path):
    out, review = tmp_path / "out", tmp_path / "out/review.csv"
    file = table(tmp_path, [BEN, "", "two and a half", "?", "5 m2", RIGHT[3]])
    assert english.grade(out, file)[1][BEN] == 1
    first, second = rows_of(review)
    own = {"student": "ben becquerel", "question": "3a", "score": "0.25", "mine": "żal"}
    rows = [
        first | {"score": "0,5", "comment": "in words", "typed": "changed by Excel"},
        second,
        own,
    ]
    heading = [*first, "mine"]
    write(
        review,
        csv_text([heading, *([row.get(name, "") for name in heading] for row in rows)], ";"),
        "cp1250",
    )
    for _ in range(2):
        assert english.grade(out, file)[1][BEN] == 1.75
        kept = [
            (row["question"], row["score"], row["comment"], row["mine"]) for row in rows_of(review)
        ]
        assert kept == [("1", "0,5", "in words", ""), ("3a", "0.25", "", "żal"), ("2", "", "", "")]
    said, scores = english.grade(out, table(tmp_path, [BEN, "", "9", "?", "5 m2", RIGHT[3]]))
    assert "review.csv:2: The answer has changed" in said
    assert (scores[BEN], rows_of(review)[0]["score"]) == (1.25, "0,5")


@pytest.mark.parametrize("score", ["7", "-1", "1/2"])
def test_a_bad_score_stops_before_anything_is_written(english, tmp_path, score):
    review = write(tmp_path / "out/review.csv", f"student,question,score\n{BEN},1,{score}\n")
    said, _ = english.grade(review.parent, table(tmp_path, [BEN, "", *RIGHT]), status=2)
    assert f"review.csv:2: The score “{score}” is not a number of points from 0 to 1" in said
    assert list(review.parent.iterdir()) == [review]


def test_marking_changes_after_the_test_and_an_edited_spec_changes_nothing(tmp_path):
    own = Class.assigned(tmp_path, "en", "--no-pdf")
    write(tmp_path / "one.yml", "no longer an exercise")
    file = table(tmp_path, [BEN, "", "2.5", "-3.7 g", *RIGHT[2:]])
    assert own.grade(tmp_path / "out", file)[1][BEN] == 2.5
    assert own.grade(tmp_path / "out", file, "--tolerance", "1 digit")[1][BEN] == 3.5
    write(
        own.folder / "marking.yml",
        "weights: {digits: 0}\nscale: A-F\nquestions:\n  3: {points: 2}\n  3b: {points: 0}\n",
    )
    assert own.grade(tmp_path / "out", file)[1][BEN] == 3
    assert rows_of(tmp_path / "out/grades.csv")[1]["grade"] == "C"


@pytest.mark.parametrize("word", ["absent", "nb"])
def test_a_student_marked_absent_is_missing_and_not_zero(english, tmp_path, word):
    file = table(tmp_path, [BEN, "", word, "", "", ""], ["Dev Dalton", "", *RIGHT])
    _, scores = english.grade(tmp_path / "out", file)
    assert (scores[BEN], scores["Dev Dalton"]) == (None, 4)
