import re
from itertools import accumulate

import pytest
from pypdf import PdfReader
from tests.classroom import LABELS, RIGHT, csv_text, pages_of, run, write

from sigsheet.assignments.storage import read_assignment
from sigsheet.problems.specs.bank import bank

WORKSHEETS = "for-students/worksheets.pdf"


def printed(folder, settings, questions, *options):
    sheet = write(folder / "sheet.yml", f"title: Quiz\n{settings}\nquestions: [{questions}]\n")
    said = run(
        "assign", sheet, "--out", folder / "out", "--seed", 1, *(options or ("--variants", 2))
    )
    return folder / "out", said


def test_each_student_starts_on_a_new_sheet_of_paper_with_the_code_on_every_page(english):
    pages = pages_of(english.folder / WORKSHEETS)
    assert len(pages) == 10
    for index, (name, code) in enumerate(english.codes.items()):
        front, back = pages[2 * index : 2 * index + 2]
        assert code in front and code in back
        assert all(
            words in front for words in ("Quiz", name, "Date:", "/ 4", "An exact 5 rounds", "1 pt")
        )
        assert "9.1" not in front + back


def test_the_key_and_the_solutions(polish):
    (key,) = pages_of(polish.folder / "for-teacher/key.pdf")
    assert all(code in key for code in polish.codes.values())
    assert key.count("2,50") == key.count("−3,6 g") == 5
    solutions = pages_of(polish.folder / "for-teacher/solutions.pdf")
    assert len(solutions) == 5
    assert "Łucja Żółć" in solutions[0]
    assert "Wynik zapisujemy z dokładnością do 3 cyfr" in solutions[0]


def test_letter_paper_one_side_and_a_compact_layout(tmp_path):
    questions = "{topic: products, count: 12}"
    normal, _ = printed(tmp_path / "a", "sides: 1", questions)
    compact, _ = printed(tmp_path / "b", "sides: 1\npaper: letter\nlayout: compact", questions)
    pages = [PdfReader(each / WORKSHEETS).pages for each in (normal, compact)]
    assert [(len(each), round(each[0].mediabox.height)) for each in pages] == [(4, 842), (2, 792)]


@pytest.mark.parametrize("lang", ["en", "pl"])
@pytest.mark.slow
def test_every_exercise_prints_and_only_a_lab_splits(tmp_path, lang):
    out, said = printed(tmp_path, f"lang: {lang}", ", ".join(s.id for s in bank()), "--variants", 1)
    assert "box" not in said and "prostokąt" not in said
    total, may_end_a_page = 0, {0}
    for problem in read_assignment(out).sheets[0].problems:
        ends = range(total + 1, total + len(problem.parts) + 1)
        may_end_a_page.update(ends if problem.lab else ends[-1:])
        total = ends[-1]
    boxes = [len(re.findall("1 pk?t", page)) for page in pages_of(out / WORKSHEETS)]
    assert sum(boxes) == total
    assert set(accumulate(boxes)) <= may_end_a_page


def test_names_print_in_any_european_alphabet_and_a_missing_glyph_names_the_student(tmp_path):
    names = ["Ștefan Þórr Őry", "Ελένη Ψ", "Олена Їжак Ђорђе", "王 Wei", '#read("x") $a$ *b* <i>']
    roster = write(tmp_path / "roster.csv", csv_text([["name"], *([name] for name in names)]))
    out, said = printed(tmp_path, "sides: 1", "round-ties", "--roster", roster)
    pages = pages_of(out / WORKSHEETS)
    assert [name in page for name, page in zip(names, pages, strict=True)] == [True] * 3 + [
        False,
        True,
    ]
    assert re.findall("box in “(.*)”", said) == ["王 Wei"]


def test_a_large_class_is_joined_from_batches(tmp_path):
    out, _ = printed(tmp_path, "", "round-ties", "--variants", 45)
    pages = pages_of(out / WORKSHEETS)
    assert len(pages) == 90
    assert all(
        sheet.code in page
        for sheet, page in zip(read_assignment(out).sheets, pages[::2], strict=True)
    )


def test_a_slip_has_what_was_typed_the_mistake_and_the_solution(english, tmp_path):
    rows = [["name", *LABELS], ["Ben Becquerel", "2.5", "#image(1) $x$", *RIGHT[2:]]]
    write(tmp_path / "out/review.csv", "student,question,score,comment\nBen Becquerel,2,,See *me*")
    run(
        "grade",
        english.folder,
        write(tmp_path / "a.csv", csv_text(rows)),
        "--out",
        tmp_path / "out",
    )
    (slip,) = pages_of(tmp_path / "out/feedback.pdf")
    for words in (
        "Ben Becquerel",
        "2.5 of 4",
        "#image(1) $x$",
        "2.50",
        "See *me*",
        "left out final zeros",
        "Write the result with 3",
    ):
        assert words in slip
    assert "Start from the formula" not in slip  # question 3 was right
