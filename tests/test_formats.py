"""Files stored with each format open whole. The samples in `formats` are never edited."""

import json
import shutil
import zipfile

from sigsheet.scans.printouts import read_printouts
from tests.classroom import ROOT, pages_of, rows_of, run

ONE = ROOT / "tests/formats/1"


def test_an_exercise_a_sheet_and_a_rule_book(tmp_path):
    run("assign", ONE / "sheet.yml", "--variants", 1, "--out", tmp_path, "--no-pdf")
    # 2.5 cm × 4.90 cm = 12.25 cm², and 2.45 is a tie that this book sends to the even digit.
    assert [row["answer"] for row in rows_of(tmp_path / "for-teacher/key.csv")][:2] == [
        "12 cm^2",
        "2,4",
    ]


def test_an_assignment_is_graded_and_printed(tmp_path):
    run("grade", ONE, ONE / "key.csv", "--out", tmp_path / "key")
    assert [row["percent"] for row in rows_of(tmp_path / "key/grades.csv")] == ["100"]
    run("reprint", ONE, "--out", tmp_path / "again")
    assert rows_of(tmp_path / "again/for-teacher/key.csv") == rows_of(ONE / "key.csv")
    assert (
        "Płytka ma wymiary 2,5 cm na 4,90 cm"
        in pages_of(tmp_path / "again/for-students/worksheets.pdf")[0]
    )


def test_a_download_a_review_and_a_change_of_marking(tmp_path):
    shutil.copy(ONE / "review.csv", tmp_path)
    run(
        "grade",
        ONE,
        ONE / "download.json",
        "--marking",
        ONE / "changes.yml",
        "--out",
        tmp_path,
        "--no-pdf",
    )
    assert [row["score"] for row in rows_of(tmp_path / "marks.csv")][:3] == ["3", "0,5", "0"]


def test_a_later_or_damaged_assignment_is_refused_in_words(tmp_path):
    data = (ONE / "assignment.json").read_bytes()
    later = json.dumps(json.loads(data) | {"format": 2}).encode()
    for content, message in (
        (later, "Upgrade"),
        (data[:-4], "damaged"),
        (data[:999], "damaged"),
        (b"[]", "damaged"),
    ):
        (tmp_path / "assignment.json").write_bytes(content)
        assert message in run("grade", tmp_path, ONE / "key.csv", "--out", tmp_path, status=2)


def test_the_desks_saved_file_with_a_lab_marks_from_paper_and_decisions(tmp_path):
    said = run("grade", ONE / "saved.sigsheet.zip", "--out", tmp_path / "out", "--no-pdf")
    for text in (said, (tmp_path / "out/report.html").read_text("utf-8")):
        assert "Mean: 56.3 %" in " ".join(text.split())  # 4.5 of 8 is 56.25 %
    assert [row["score"] for row in rows_of(tmp_path / "out/grades.csv")] == ["3", "1.5"]
    zipfile.ZipFile(ONE / "saved.sigsheet.zip").extractall(tmp_path / "saved")
    for printout in read_printouts(tmp_path / "saved").values():
        assert [box.label for box in printout.boxes] == ["1a", "1b", "1c", "1d"]
    assert len(read_printouts(tmp_path / "saved")) == 2


def test_a_saved_file_zipped_again_with_backslashes(tmp_path):
    with zipfile.ZipFile(tmp_path / "again.zip", "w") as again:
        saved = zipfile.ZipFile(ONE / "saved.sigsheet.zip")
        for name in saved.namelist():
            again.writestr(f"quiz/{name}".replace("/", "\\"), saved.read(name))
    run("grade", tmp_path / "again.zip", "--out", tmp_path / "out", "--no-pdf")
    assert [row["score"] for row in rows_of(tmp_path / "out/grades.csv")] == ["3", "1.5"]


def graded_again(release, folder):
    """Return what the command says, and the old and new status of each mark that it lists."""
    own = shutil.copytree(ONE / f"graded-by-{release}", folder / "quiz")
    said = run("grade", own, "--out", own / "results", "--no-pdf")
    rows = rows_of(own / "results/changed-marks.csv")
    return said, {row["typed"]: (row["old_status"], row["new_status"]) for row in rows}


def test_results_of_the_first_release_are_compared(tmp_path):
    said, listed = graded_again("4c4fee0", tmp_path)
    # 1.2 g + 2.4 g = 3.6 g, and that release could not read a word before it.
    assert listed == {"about 3.6 g": ("review", "correct")}
    assert "Bo Sample, question 2, “about 3.6 g”: was 0 (to review), is now 1 (correct)" in said


def test_polish_results_of_the_second_release_are_compared(tmp_path):
    said, listed = graded_again("edf4b67", tmp_path)
    # 3.22 s / 2.00 = 1.61 s whatever remark follows, and to deny 3.6 g is not to answer it.
    assert listed == {
        "1,61 s using g=9,81": ("wrong", "correct"),
        "m != 3,6 g": ("correct", "review"),
    }
    assert "Łucja Sample, zadanie 1, „1,61 s using g=9,81”: było 0 (źle), jest 1 (dobrze)" in said


def test_a_record_of_marks_with_one_that_is_not_yet_accepted(tmp_path):
    out = shutil.copytree(ONE / "graded-with-a-record", tmp_path / "out")
    said = run("grade", ONE / "graded-by-4c4fee0", "--out", out, "--no-pdf")
    assert "1 mark from an earlier grading is still listed" in said
    assert [row["old_status"] for row in rows_of(out / "changed-marks.csv")] == ["review"]


def test_a_saved_file_with_no_marks_says_so_and_lists_the_answers_with_words(tmp_path):
    with zipfile.ZipFile(tmp_path / "saved.zip", "w") as saved:
        for name in ("assignment.json", "answers/a.csv"):
            saved.write(ONE / "graded-by-4c4fee0" / name, name)
    said = run("grade", tmp_path / "saved.zip", "--out", tmp_path / "out", "--no-pdf")
    assert "Earlier marks for this work were not kept" in said
    rows = rows_of(tmp_path / "out/changed-marks.csv")
    assert [row["typed"] for row in rows] == ["1.61 s (3 s.f.)", "about 3.6 g"]
