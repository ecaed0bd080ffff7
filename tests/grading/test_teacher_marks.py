"""A doubt or a teacher's verdict stays with its answer, from the file to the mark and the slip."""

import json
import pickle

from openpyxl import Workbook
from tests.classroom import LABELS, pages_of, rows_of, run, write

from sigsheet.answers.answer import JudgedAnswer, TypedAnswer
from sigsheet.answers.reader import Reader
from sigsheet.answers.settings import ReadingSettings
from sigsheet.answers.teacher_marks import seal_of
from sigsheet.assignments.storage import read_assignment

BEN = "Ben Becquerel"


def marks_file(path, seal, marks):
    paper = {"name": BEN, "sheet": "", "marks": marks}
    return write(path, json.dumps({"format": 1, "seal": seal, "papers": [paper]}))


def test_each_verdict_of_the_teacher_decides_its_mark(english, tmp_path):
    seal = seal_of(read_assignment(english.folder))
    file = marks_file(tmp_path / "marks.json", seal, {"1": True, "2": False, "3a": "9.10 m^2"})
    run("grade", english.folder, file, "--out", tmp_path / "out")
    marks = rows_of(tmp_path / "out/marks.csv")
    assert [(mark["typed"], mark["status"]) for mark in marks] == [
        ("✓", "correct"),
        ("×", "wrong"),
        ("9.10 m^2", "partial"),
        ("?", "review"),
    ]
    slip = " ".join(pages_of(tmp_path / "out/feedback.pdf"))
    assert "9.10 m^2" in slip
    assert "?" not in slip
    words = " ".join(slip.split())
    assert "Your answer: (see your paper) Not right." in words
    assert "Your teacher has not marked this answer yet." in words
    assert "certainty" not in words


def test_doubts_and_verdicts_come_whole_from_another_process(tmp_path):
    book = Workbook()
    book.active.append(["name", "1", "2"])
    book.active.append([BEN, 2.5, "-3.6 g"])
    book.save(tmp_path / "a.xlsx")
    marks_file(tmp_path / "b.json", "seal", {"1": False, "2": "3 g"})
    intake = Reader(ReadingSettings(LABELS), [BEN], seal="seal").read([tmp_path])
    from_workbook, from_paper = pickle.loads(pickle.dumps(intake)).submissions
    assert from_workbook.answers == {
        "1": TypedAnswer("2.5", "cell-general"),
        "2": TypedAnswer("-3.6 g"),
    }
    assert from_paper.answers == {"1": JudgedAnswer("wrong"), "2": JudgedAnswer("typed", "3 g")}
