"""`sigsheet.generate`, `assign` and `grade` do what their commands do."""

import json
import threading
from dataclasses import asdict

import pytest
from openpyxl import load_workbook

import sigsheet
from tests.classroom import LABELS, RIGHT, ROSTER, csv_text, run, write


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def test_generate_gives_what_the_command_prints():
    printed = json.loads(run("generate", "round-ties", "--count", 2, "--seed", 5, "--json"))
    problems = sigsheet.generate("round-ties", count=2, seed=5)
    assert json.loads(json.dumps([asdict(each) for each in problems])) == printed


@pytest.mark.slow
def test_assign_in_series_writes_the_commands_files(tmp_path, capfd):
    roster, threads = write(tmp_path / "class.csv", ROSTER), threading.active_count()
    made = sigsheet.assign("basic", tmp_path / "a", roster=roster, spares=36, seed=3)
    assert (capfd.readouterr(), threading.active_count()) == (("", ""), threads)
    run("assign", "basic", "--roster", roster, "--spares", 36, "--seed", 3, "--out", tmp_path / "b")
    assert files_in(tmp_path / "a") == files_in(tmp_path / "b")
    assert [name for name, _ in made.sheets][3:5] == ["Dev Dalton", ""]


def test_grade_gives_each_students_grade_and_what_was_left_out(english, tmp_path):
    typed = "_x0041_ <b> & ?"
    rows = [["name", *LABELS], ["Ben Becquerel", *RIGHT[:3], typed], ["No One", *RIGHT]]
    file = write(tmp_path / "a.csv", csv_text(rows))
    graded = sigsheet.grade(english.folder, file, tmp_path / "out", scale="A-F", pdf=False)
    missing, ben, *_ = graded.grades
    assert (missing.score, ben.score, ben.percent, ben.grade, ben.to_review) == (
        None,
        3,
        75,
        "C",
        1,
    )
    assert graded.needs_teacher
    assert "“No One” is not on the roster" in graded.not_graded[0]
    cell = load_workbook(tmp_path / "out/grades.xlsx").worksheets[1]["I3"]
    # openpyxl leaves the format's escape for an underscore as it is.
    assert (cell.value.replace("_x005F_", "_"), cell.number_format) == (typed, "@")


@pytest.mark.parametrize(
    "call",
    [
        lambda quiz, out: sigsheet.generate("round-ties", count=0),
        lambda quiz, out: sigsheet.assign("basic", out),
        lambda quiz, out: sigsheet.assign("basic", out, variants=2, spares=-1),
        lambda quiz, out: sigsheet.grade(quiz, [], out),
        lambda quiz, out: sigsheet.grade(quiz, quiz / "nothing.csv", out),
        lambda quiz, out: sigsheet.grade(quiz, quiz / "for-teacher/key.csv", out, keep="worst"),
    ],
)
def test_bad_input_raises_and_writes_nothing(english, tmp_path, call):
    with pytest.raises(sigsheet.SigsheetError):
        call(english.folder, tmp_path / "out")
    assert not (tmp_path / "out").exists()
