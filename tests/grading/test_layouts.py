"""One class's answers, saved in every way, give the same grades."""

import json
import re
import zipfile

import pytest
from openpyxl import Workbook
from tests.classroom import LABELS, RIGHT, csv_text, rows_of, run, write

from sigsheet.problems.specs.bank import bank

ANSWERS = {
    "Łucja Żółć": RIGHT,
    "Ben Becquerel": ("2,5", "-3.6", "9.1 m2", ""),  # 1/2 + 4/5 + 1 + 0
    "Cleo Coulomb": ("2.500", "3,6 g", "7.0 m2", "14 m2"),  # 1/2 + 0 + 0 + 1, carried forward
}
SCORES = {"Łucja Żółć": 4, "Ben Becquerel": 2.3, "Cleo Coulomb": 1.5, "Dev Dalton": None}
WIDE = [["student", *LABELS], *([name, *own] for name, own in ANSWERS.items())]


def surname_first(name):
    return name.split()[::-1]


def workbook(path, rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def long_table(folder, _):
    rows = [
        [label, text, name.upper()]
        for name, own in ANSWERS.items()
        for label, text in zip(LABELS, own, strict=True)
    ]
    return write(folder / "a.csv", csv_text([["Question", "ANSWER", "Name"], *sorted(rows)]))


def by_code(folder, codes):
    rows = [[codes[name].lower(), *own] for name, own in ANSWERS.items()]
    return write(
        folder / "a.tsv", csv_text([["Sheet code", *(f"Q{x}" for x in LABELS)], *rows], "\t")
    )


def by_id(folder, _):
    rows = [[101 + index, *own] for index, own in enumerate(ANSWERS.values())]
    return workbook(
        folder / "a.xlsx",
        [["Quiz 1"], [], ["Student ID", *(f"Question {x}" for x in LABELS)], *rows],
    )


def polish_excel(folder, _):
    rows = [["Kartkówka"], ["Nazwisko", "Imię", *(f"Zad. {x}" for x in LABELS)]]
    rows += [[*surname_first(name), *own] for name, own in ANSWERS.items()]
    return write(folder / "a.csv", "sep=;\r\n" + csv_text(rows, ";"), "cp1250")


def no_diacritics(folder, _):
    return write(
        folder / "a.csv", csv_text(WIDE, ";").replace("Łucja Żółć", "zolc lucja"), "utf-8-sig"
    )


def unicode_text(folder, _):
    return write(folder / "a.txt", csv_text(WIDE, "\t"), "utf-16")


def latin_2(folder, _):
    return write(folder / "a.csv", csv_text(WIDE), "iso8859_2")


def google_forms(folder, _):
    titles = ["What is your name?", *(f"{x}. Work it out" for x in LABELS)]
    rows = [
        [
            "Timestamp",
            "Total score",
            *(t + end for t in titles for end in ("", " [Score]", " [Feedback]")),
        ]
    ]
    handed = [
        *((name, "1:22:09 PM", own) for name, own in ANSWERS.items()),
        ("Ben Becquerel", "11:05:00 AM", RIGHT),
    ]
    for name, time, own in handed:
        rows.append(
            [
                f"2024/11/29 {time} CET",
                "0.00 / 0",
                *(x for text in (name, *own) for x in (text, "-- / 0", "")),
            ]
        )
    return write(folder / "a.csv", csv_text(rows, quoting=1))


def microsoft_forms(folder, _):
    titles = ["Imię i nazwisko\u00a0", *(f"Zadanie\u00a0{x} " for x in LABELS)]
    heading = ["ID", "Godzina rozpoczęcia", "Godzina ukończenia", "Adres e-mail", "Nazwa"]
    rows = [heading + [start + t for t in titles for start in ("", "Points - ", "Feedback - ")]]
    for index, (name, own) in enumerate(ANSWERS.items(), 1):
        rows.append(
            [
                index,
                None,
                None,
                "anonymous",
                None,
                *(x for text in (name, *own) for x in (text, 0, None)),
            ]
        )
    return workbook(folder / "a.xlsx", rows)


def moodle(folder, _):
    rows = [["Surname", "First name", "Email address", "State", "Grade/10.00"]]
    rows[0] += [
        f"{word} {n}" for n in range(1, 5) for word in ("Question", "Response", "Right answer")
    ]
    for name, own in ANSWERS.items():
        escaped = (f"'{text}" if text[:1] == "-" else text or "-" for text in own)
        rows.append(
            [
                *surname_first(name),
                "",
                "Finished",
                "0",
                *(x for text in escaped for x in ("Text", text, "9")),
            ]
        )
    return write(folder / "a.csv", csv_text(rows), "utf-8-sig"), "--in-order"


def one_file_each(folder, codes):
    first, second, third = ANSWERS.values()
    write(folder / "in/Zolc_Lucja.txt", "1. {}\n2: {}\n3a) {}\n   b) {}\n".format(*first))
    write(
        folder / "in/b.yml",
        "name: Ben Becquerel\nanswers:\n  1: {}\n  2: {}\n  3: {{a: {}}}\n".format(*second),
    )
    answers = json.dumps({"sheet": codes["Cleo Coulomb"], **dict(zip(LABELS, third, strict=True))})
    write(folder / "in/deep/c.json", answers.replace('"2.500"', "2.500"))
    write(folder / "in/.DS_Store", "\0")
    return folder / "in"


def zipped(folder, codes):
    with zipfile.ZipFile(folder / "a.zip", "w") as archive:
        for file in one_file_each(folder, codes).rglob("*"):
            archive.write(file, file.relative_to(folder))
    return folder / "a.zip"


def records(folder, _):
    return write(
        folder / "a.json", json.dumps([dict(zip(WIDE[0], row, strict=True)) for row in WIDE[1:]])
    )


@pytest.mark.parametrize("save", [
    long_table, by_code, by_id, polish_excel, no_diacritics, unicode_text, latin_2, google_forms,
    microsoft_forms, moodle, one_file_each, zipped, records,
])  # fmt: skip
def test_every_layout_gives_the_same_grades(english, tmp_path, save):
    saved = save(tmp_path, english.codes)
    _, scores = english.grade(tmp_path / "out", *(saved if isinstance(saved, tuple) else [saved]))
    assert scores == SCORES


def test_it_says_which_columns_it_took(english, tmp_path):
    said, _ = english.grade(tmp_path / "out", polish_excel(tmp_path, None))
    assert "“Nazwisko” as the surname; “Imię” as the first name; Zad. 1 → 1" in said


@pytest.mark.parametrize(
    ("heading", "message", "cure"),
    [
        (
            "Who,1,2,3a,3b",
            'a.csv:1: No column says who answered.*--column "HEADING=name"',
            ["Who=name"],
        ),
        ("name,A,B,C,D", "a.csv:1: No answers were found", ["A=1", "B=2", "C=3a", "#5=3b"]),
        (
            "name,1,2,3,4",
            'a.csv:1: The column “3” is no question.*--column "#4=QUESTION"',
            ["3=3a", "4=3b"],
        ),
        ("name,1,2,3a,3a", "a.csv:1: The columns “3a” and “3a” mean the same", ["#5=3b"]),
    ],
)
def test_where_it_cannot_tell_it_names_the_option_that_settles_it(
    english, tmp_path, heading, message, cure
):
    file = write(tmp_path / "a.csv", csv_text([heading.split(","), *WIDE[1:]]))
    assert re.fullmatch(f".*{message}.*\n", english.grade(tmp_path / "out", file, status=2)[0])
    assert not (tmp_path / "out").exists()
    options = [each for option in cure for each in ("--column", option)]
    assert english.grade(tmp_path / "out", file, *options)[1] == SCORES


@pytest.mark.parametrize("lang", ["en", "pl"])
@pytest.mark.slow
def test_the_key_scores_full_marks_for_the_whole_bank(tmp_path, lang):
    questions = ", ".join(spec.id for spec in bank())
    sheet = write(tmp_path / "sheet.yml", f"title: All\nlang: {lang}\nquestions: [{questions}]")
    run("assign", sheet, "--variants", 6, "--out", tmp_path / "a", "--seed", 1, "--no-pdf")
    run(
        "grade",
        tmp_path / "a",
        tmp_path / "a/for-teacher/key.csv",
        "--out",
        tmp_path / "g",
        "--no-pdf",
    )
    assert [row["percent"] for row in rows_of(tmp_path / "g/grades.csv")] == ["100"] * 6
