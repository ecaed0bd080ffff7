import json
import re
from itertools import combinations

import pytest
from openpyxl import Workbook, load_workbook
from tests.classroom import ROSTER, rows_of, run, write

from sigsheet.assignments.assigning import draw_assignment
from sigsheet.assignments.codes import ALPHABET, is_code, make_codes
from sigsheet.assignments.sheet import load_sheet, ready_sheets
from sigsheet.assignments.storage import read_assignment, write_assignment
from sigsheet.classes.roster import read_roster

NAMES = ["Łucja Żółć", "Ben Becquerel"]


def sheet_of(folder, *questions, settings=""):
    listed = "".join(f"  - {each}\n" for each in questions)
    return str(write(folder / "sheet.yml", f"title: T\n{settings}questions:\n{listed}"))


def files_in(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_no_slip_of_one_character_gives_another_code():
    codes = make_codes("seed", 300)
    assert len(set(codes)) == 300
    assert {len(code) for code in codes} == {5}
    assert not set(ALPHABET) & set("0OQ1IL2Z5S6G8BUV")
    for code in codes:
        slips = {code[:at] + sign + code[at + 1 :] for at in range(5) for sign in ALPHABET}
        slips |= {code[:at] + code[at + 1] + code[at] + code[at + 2 :] for at in range(4)}
        assert [each for each in slips if is_code(each)] == [code]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Łucja Żółć\nBen Becquerel\n", "utf-8-sig"),
        ("1. Łucja Żółć\r\n\r\n2. Ben  Becquerel \r\n", "cp1250"),
        ("Klasa 2b\nLp.;Nazwisko;Imię\n1;Żółć;Łucja\n2;Becquerel;Ben\n", "cp1250"),
        ("Students\nNAME\tE-mail\nŁucja Żółć\ta@b.example\nBen Becquerel\t\n", "utf-16"),
        ("sep=;\nŁucja;Żółć\nBen;Becquerel\n", "utf-8"),
        ("# made up\nstudent\nŁucja Żółć\nBen Becquerel\nTotal", "iso8859_2"),
    ],
)
def test_rosters_are_read_as_people_save_them(tmp_path, text, encoding):
    students, _ = read_roster(write(tmp_path / "class.csv", text, encoding))
    assert [student.name for student in students] == NAMES


def test_an_xlsx_roster_with_a_title_row_and_numeric_ids(tmp_path):
    book = Workbook()
    for row in (["Class 2b"], [], ["Student ID", "Name"], [101, NAMES[0]], [102, NAMES[1]]):
        book.active.append(row)
    book.save(tmp_path / "class.xlsx")
    students, _ = read_roster(tmp_path / "class.xlsx")
    assert [(each.id, each.name) for each in students] == [("101", NAMES[0]), ("102", NAMES[1])]


def test_the_same_inputs_and_seed_give_the_same_bytes(tmp_path):
    roster = write(tmp_path / "roster.csv", ROSTER)
    for out, seed in (("a", ["--seed", 5]), ("b", ["--seed", 5]), ("c", [])):
        run("assign", "advanced", "--roster", roster, "--out", tmp_path / out, *seed)
    assert files_in(tmp_path / "a") == files_in(tmp_path / "b")
    assert read_assignment(tmp_path / "c").seed != 5


def test_adding_a_question_changes_no_other(tmp_path):
    questions = ["{topic: rounding, count: 2}", "product-of-two", "{topic: sums}"]
    before = draw_assignment(load_sheet(sheet_of(tmp_path, *questions)), 1, variants=4)
    questions[1:1] = ["{topic: counting}", "round-ties"]
    after = draw_assignment(
        load_sheet(sheet_of(tmp_path, *questions, "product-of-two")), 1, variants=4
    )
    for old, new in zip(before.sheets, after.sheets, strict=True):
        assert old.problems == new.problems[:2] + new.problems[4:6]


def test_variants_have_the_same_traps_and_different_numbers(tmp_path):
    sheet = load_sheet(sheet_of(tmp_path, "convert-older-units", "{topic: products, count: 2}"))
    for seed in range(5):
        sheets = draw_assignment(sheet, seed, variants=4).sheets
        assert (
            len({tuple((p.exercise, p.parts[0].key.unit) for p in s.problems) for s in sheets}) == 1
        )
        for one, other in combinations(sheets, 2):
            assert all(a != b for a, b in zip(one.problems, other.problems, strict=True))


def test_a_sheet_sets_points_weights_and_tolerance_but_no_tolerance_on_a_count(tmp_path):
    own = "{exercise: product-of-two, points: '1,5', weights: {digits: 0}}"
    sheet = sheet_of(tmp_path, own, "count-inner-zeros", settings="points: 3\ntolerance: 1 digit\n")
    first, second = (
        p.parts[0] for p in draw_assignment(load_sheet(sheet), 1, variants=1).sheets[0].problems
    )
    assert (first.points, first.weights.digits, first.key.tolerance.kind) == (1.5, 0, "digits")
    assert (second.points, second.key.tolerance) == (3, None)


def test_groups_spares_and_namesakes(tmp_path):
    roster = write(tmp_path / "roster.txt", "Al Ohm\nBo Volt\nAl Ohm\nAl Ohm\n")
    out = tmp_path / "out"
    run(
        "assign",
        "lab",
        "--roster",
        roster,
        "--variants",
        2,
        "--spares",
        1,
        "--out",
        out,
        "--no-pdf",
    )
    assignment = read_assignment(out)
    a, b, _ = (sheet.code for sheet in assignment.sheets)
    assert [sheet.group for sheet in assignment.sheets] == ["A", "B", ""]
    assert [student.sheet for student in assignment.students] == [a, b, a, b]
    run("grade", out, out / "for-teacher/key.csv", "--out", tmp_path / "marks", "--no-pdf")
    assert [row["percent"] for row in rows_of(tmp_path / "marks/grades.csv")] == ["100"] * 5


@pytest.mark.parametrize("name", ready_sheets())
def test_a_ready_sheet_is_frozen_whole(tmp_path, name):
    assignment = draw_assignment(load_sheet(name, "pl"), 2, variants=2)
    write_assignment(assignment, tmp_path / "assignment.json")
    assert read_assignment(tmp_path) == assignment
    data = json.loads((tmp_path / "assignment.json").read_bytes())
    write(tmp_path / "assignment.json", json.dumps(data, indent=2), "utf-16")
    assert data["format"] == 1
    assert read_assignment(tmp_path) == assignment


def test_an_assignment_is_overwritten_only_when_told_and_can_be_printed_again(tmp_path):
    command = ("assign", "si-quiz", "--variants", 2, "--out", tmp_path)
    run(*command)
    before = files_in(tmp_path)
    assert "--overwrite" in run(*command, status=2)
    (tmp_path / "for-students/worksheets.pdf").unlink()
    run("reprint", tmp_path)
    assert files_in(tmp_path) == before
    write(tmp_path / "for-teacher/answers.xlsx", "filled in")
    run("reprint", tmp_path)
    assert (tmp_path / "for-teacher/answers.xlsx").read_text() == "filled in"
    run(*command, "--overwrite", "--no-pdf")
    assert not list(tmp_path.rglob("*.pdf"))
    assert len(list(tmp_path.rglob("sheets/*.js"))) == 2


def test_every_cell_of_the_blank_grid_is_text(english):
    sheet = load_workbook(english.folder / "for-teacher/answers.xlsx").active
    assert [cell.value for cell in sheet[1]] == ["Student", "Sheet", "1", "2", "3a", "3b"]
    assert {cell.number_format for row in sheet for cell in row} == {"@"}


@pytest.mark.parametrize(
    ("question", "settings", "message"),
    [
        ("{topic: runding}", "", "sheet.yml:3: “runding” is not known.*Did you mean “rounding”"),
        (
            "{exercise: round-tie}",
            "",
            "sheet.yml:3: There is no exercise.*Did you mean “round-ties”",
        ),
        ("{exercise: lost.yml}", "", "lost.yml: There is no such file"),
        ("{topic: sums, cuont: 2}", "", "sheet.yml:3: .*Did you mean “count”"),
        ("{topic: propagation, level: primary}", "", "sheet.yml:3: .*levels are: basic, advanced"),
        ("{count: 2}", "", "sheet.yml:3: A question names"),
        ("{topic: sums, count: 999}", "", "sheet.yml:3: .*limit.*200"),
        ("round-ties", "rules: gun\n", "sheet.yml:2: .*Did you mean “gum”"),
        ("round-ties", "scale: {A: 50}\n", "sheet.yml:2: A scale"),
        ("{topic: runding}", "lang: pl\n", "sheet.yml:4: .*Czy chodziło o „rounding”"),
    ],
)
def test_a_bad_sheet_gets_one_message_and_leaves_nothing(tmp_path, question, settings, message):
    sheet = sheet_of(tmp_path, question, settings=settings)
    said = run("assign", sheet, "--variants", 1, "--out", tmp_path / "out", status=2)
    assert re.fullmatch(f".*{message}.*\n", said)
    assert not (tmp_path / "out").exists()


def test_too_many_variants_are_refused(tmp_path):
    assert "limit of 20000" in run(
        "assign", "lab", "--variants", 10**9, "--out", tmp_path, status=2
    )


@pytest.mark.parametrize("changed", [0, 1, 2])
def test_drawing_a_question_again_changes_it_and_no_other(tmp_path, changed):
    def columns(draw):
        questions = ["topic: rounding", "topic: rounding", "exercise: product-of-two"]
        questions[changed] += f", draw: {draw}"
        sheet = load_sheet(sheet_of(tmp_path, *(f"{{{each}}}" for each in questions)))
        sheets = draw_assignment(sheet, 1, variants=3).sheets
        return list(zip(*(sheet.problems for sheet in sheets), strict=True))

    for before, after in combinations(map(columns, range(3)), 2):
        assert [index for index in range(3) if before[index] != after[index]] == [changed]
        is_same_exercise = before[changed][0].exercise == after[changed][0].exercise
        assert is_same_exercise == (changed == 2)
