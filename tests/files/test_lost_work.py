"""Nothing that a teacher typed is lost: not by --overwrite, a save during a run, or a kill."""

import os
import shutil
import sys
from itertools import count

import pytest
from openpyxl import Workbook, load_workbook
from tests.classroom import Class, csv_text, rows_of, run, write
from tests.files.killed import run_until

from sigsheet.files.manifest import MANIFEST
from sigsheet.files.output import recover, staged

GRID = "for-teacher/answers.xlsx"

forks = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")


@pytest.fixture
def quiz(tmp_path):
    own = Class.assigned(tmp_path / "first", "en", "--no-pdf")
    book = load_workbook(own.folder / GRID)
    book.active["C3"] = "two and a half"
    book.save(own.folder / GRID)
    return own


def assign_again(quiz, out):
    course = quiz.folder.parent
    return (
        "assign",
        write(course / "again.yml", "title: Again\nquestions: [round-ties]\n"),
        "--roster",
        course / "roster.csv",
        "--out",
        out,
        "--seed",
        2,
        "--no-pdf",
        "--overwrite",
    )


def graded(quiz, out):
    return ("grade", quiz.folder, quiz.folder / GRID, "--out", out, "--no-pdf")


def scored(out, score="0.5", **more):
    (row,) = rows_of(out / "review.csv")
    row |= {"score": score, **more}
    return [list(row), list(row.values())]


def bens_score(out):
    return rows_of(out / "grades.csv")[1]["score"]


def work_folders(folder):
    return [path for path in folder.glob(".sigsheet-*") if path.is_dir()]


@pytest.mark.parametrize("has_digests", [True, False])
def test_overwrite_keeps_a_filled_grid_with_its_assignment(quiz, has_digests):
    typed, manifest = (quiz.folder / GRID).read_bytes(), quiz.folder / MANIFEST
    if not has_digests:  # as an earlier release wrote it
        write(
            manifest,
            "".join(line.split("\t")[0] + "\n" for line in manifest.read_text().splitlines()),
        )
    assert "kept-1" in run(*assign_again(quiz, quiz.folder))
    kept = quiz.folder / "kept-1"
    assert (kept / GRID).read_bytes() == typed
    assert "Graded: 1" in run("grade", kept, kept / GRID, "--out", kept / "results", "--no-pdf")
    assert "your changes" not in run(
        *assign_again(quiz, quiz.folder)[:-3], 3, "--no-pdf", "--overwrite"
    ).replace(str(quiz.folder), "")


@forks
@pytest.mark.slow
def test_assign_killed_at_every_point(quiz, tmp_path):
    typed, old = ((quiz.folder / name).read_bytes() for name in (GRID, "assignment.json"))
    for point in count(1):
        out = shutil.copytree(quiz.folder, tmp_path / str(point))
        has_ended = run_until(point, assign_again(quiz, out))
        recover(out)
        (home,) = [f.parents[1] for f in out.rglob("answers.xlsx") if f.read_bytes() == typed]
        assert (home / "assignment.json").read_bytes() == old
        codes = {row["sheet"] for row in rows_of(out / "for-teacher/key.csv")}
        assert codes == {file.stem for file in out.glob("for-students/homework/sheets/*")}
        assert all(code in (out / "assignment.json").read_text() for code in codes)
        assert work_folders(out) == []
        shutil.rmtree(out)
        if has_ended:
            break
    assert point > 50


@forks
@pytest.mark.slow
def test_grade_killed_at_every_point(quiz, tmp_path):
    run(*graded(quiz, first := tmp_path / "results"))
    write(first / "review.csv", csv_text(scored(first, comment="in words")))
    write(first / "grades.csv", "my own notes")
    for point in count(1):
        out = shutil.copytree(first, tmp_path / str(point))
        has_ended = run_until(point, graded(quiz, out))
        run(*graded(quiz, out))
        assert (bens_score(out), rows_of(out / "review.csv")[0]["comment"]) == ("0.5", "in words")
        assert [file.read_text() for file in out.glob("kept-*/*")] == ["my own notes"]
        assert work_folders(out) == []
        if has_ended:
            break
    assert point > 15


@pytest.mark.parametrize("by_rename", [False, True])
@pytest.mark.slow
def test_a_review_saved_at_any_point_of_a_run_is_kept(quiz, tmp_path, monkeypatch, by_rename):
    run(*graded(quiz, first := tmp_path / "results"))
    saved, rename = csv_text(scored(first)), os.replace
    write(first / "review.csv", csv_text(scored(first, "1")))
    for point in count(1):
        out, calls = shutil.copytree(first, tmp_path / str(point)), count(1)

        def saving(function, out=out, calls=calls, point=point):
            def wrapped(*arguments, **options):
                if next(calls) == point:
                    file = write(out / ("draft" if by_rename else "review.csv"), saved)
                    rename(file, out / "review.csv")
                return function(*arguments, **options)

            return wrapped

        with monkeypatch.context() as patch:
            for name in ("replace", "link", "mkdir"):
                patch.setattr(os, name, saving(getattr(os, name)))
            run(*graded(quiz, out), status=None)
        if next(calls) <= point:
            break
        run(*graded(quiz, out))
        assert bens_score(out) == "0.5"
    assert point > 10


def test_what_an_earlier_release_had_moved_aside_comes_back(quiz, tmp_path):
    run(*graded(quiz, out := tmp_path / "results"))
    write(out / ".sigsheet-abc123/old/review.csv", csv_text(scored(out)))
    (out / "review.csv").unlink()
    run(*graded(quiz, out))
    assert (bens_score(out), work_folders(out)) == ("0.5", [])


def test_a_running_commands_work_is_left_alone(tmp_path):
    with staged(tmp_path) as stage:
        write(stage.path / "a", "1")
        recover(tmp_path)
        run_until(0, ["grade", tmp_path, "none.csv", "--out", tmp_path])
    assert (tmp_path / "a").read_text() == "1"


@pytest.mark.skipif(sys.platform == "win32", reason="rights are inherited there")
def test_output_has_the_usual_rights(quiz, tmp_path):
    (tmp_path / "usual").mkdir()
    with staged(tmp_path / "out") as stage:
        assert stage.path.parent.stat().st_mode == (tmp_path / "usual").stat().st_mode
    assert (quiz.folder / "for-teacher").stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_scores_saved_as_a_workbook_count_and_other_copies_are_named(quiz, tmp_path):
    run(*graded(quiz, out := tmp_path / "results"))
    book = Workbook()
    for row in scored(out, 0.5):
        book.active.append(row)
    book.save(out / "review.xlsx")
    write(out / "review (1).csv", "")
    for _ in range(2):
        assert "review (1).csv: This file was not read" in run(*graded(quiz, out))
        assert bens_score(out) == "0.5"


@pytest.mark.parametrize("headings", [["", ""], ["note", "note"], []])
def test_notes_in_columns_with_no_heading_or_the_same_one_are_kept(quiz, tmp_path, headings):
    run(*graded(quiz, out := tmp_path / "results"))
    heading, row = scored(out, "")
    write(out / "review.csv", csv_text([heading + headings, [*row, "ask him", "on Monday"]]))
    for _ in range(2):
        run(*graded(quiz, out))
        assert (out / "review.csv").read_text("utf-8-sig").endswith(",ask him,on Monday\n")


def test_words_typed_over_our_own_are_kept(quiz, tmp_path):
    run(*graded(quiz, out := tmp_path / "results"))
    write(out / "review.csv", csv_text(scored(out, "", typed="he meant 2.50")))
    run(*graded(quiz, out))
    assert [row["typed"] for row in rows_of(out / "review.csv")] == ["he meant 2.50"]
