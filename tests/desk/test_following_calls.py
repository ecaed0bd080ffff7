"""The desk's calls for progress and for a follow-up."""

import pytest
from tests.classroom import csv_text, rows_of, run, write

pytestmark = pytest.mark.slow

# 12.52 g + 1.3 g = 13.8 g. The product rule would give 14 g, which loses 2 of 5 weights.
SUM = """id: own
topic: sums
text: Add {{ a }} and {{ b }}.
given: {a: 12.52 g, b: 1.3 g}
find: a + b
"""


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    """Return the files of a quiz whose students have no uids, and how the desk knows them now."""
    folder = tmp_path_factory.mktemp("following")
    write(folder / "own.yml", SUM)
    sheet = write(folder / "s.yml", "title: Quiz\nquestions: [own.yml]")
    roster = write(folder / "roster.csv", "name,class\nAda,1A\nBo,1B")
    run("assign", sheet, "--roster", roster, "--out", folder, "--seed", 1, "--no-pdf")
    students = [
        {"name": row["student"], "sheet": row["sheet"], "uid": f"u{at}", "current_name": name}
        for at, (row, name) in enumerate(
            zip(rows_of(folder / "for-teacher/key.csv"), ("Ada <King>", "Bo"), strict=True)
        )
    ]
    files = {
        "assignment.json": (folder / "assignment.json").read_bytes(),
        "answers/a.csv": csv_text([["student", "1"], ["Ada", "14 g"], ["Bo", "13.8 g"]]),
        "marking.yml": '{"weights": {"unit": "1"}}',
    }
    return files, students


def test_progress_is_made_from_the_records_that_marking_left(call, quiz):
    files, students = quiz
    record = call("grading/marks", {"was_marked": False}, files).files["results/quiz-record.json"]
    quizzes = [
        {"id": name, "title": name, "students": students, "is_for_one_class": False}
        for name in ("first", "second", "damaged")
    ]
    classmates = [{"uid": "u0", "name": "Ada <King>"}, {"uid": "u9", "name": "Late Joiner"}]
    values = {"quizzes": quizzes, "classmates": classmates, "class_id": "c", "uid": ""}
    sent = {f"{name}/quiz-record.json": record for name in ("first", "second")}
    reply = call("following/progress", values, sent | {"damaged/quiz-record.json": "{"})
    assert reply.result["unread"] == ["damaged"]
    assert '<a href="#progress/c/u0">Ada &lt;King&gt;</a>' in reply.result["html"]
    table = [list(row.values()) for row in rows_of(reply.out / "progress.csv")]
    assert table == [["Ada <King>", "60", "60"], ["Late Joiner", "", ""]]
    assert (
        "powtarza się"
        in call("following/progress", values | {"uid": "u0"}, sent, "pl").result["html"]
    )


def test_a_follow_up_has_the_students_as_they_are_now_and_the_way_of_marking(call, quiz):
    files, students = quiz
    reply = call("following/follow_up", {"students": students, "seed": 1}, files)
    listed = [(each["name"], each["uid"]) for each in reply.result["summary"]["students"]]
    assert listed == [("Ada <King>", "u0"), ("Bo", "u1")]
    assert reply.result["marking"] == {"weights": {"unit": "1"}}
    assert {"assignment.json", "for-students/worksheets.pdf"} <= reply.files.keys()
