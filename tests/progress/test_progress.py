"""`sigsheet progress`. The exercises have fixed numbers, so every mark is known by hand."""

import shutil

import pytest
from tests.classroom import ROOT, csv_text, rows_of, run, write

from sigsheet.classes.students import Student
from sigsheet.reports.progress.people import find_people
from sigsheet.reports.progress.record import Sitting

# 12.52 g + 1.3 g = 13.8 g, and the product rule would give 14 g. 5.00 / 2.00 = 2.50 has no unit.
EXERCISES = {
    "sum": "{a: 12.52 g, b: 1.3 g}\nfind: a + b",
    "ratio": "{a: 5.00, b: 2.00}\nfind: a / b",
}


def graded(folder, exercise, answers, lang="en", title="Quiz", marking=""):
    """Print and grade a quiz of one exercise twice over. An answer of None is an absence."""
    text = "id: own\ntopic: sums\ntext: Use {{ a }} and {{ b }}.\ngiven: " + EXERCISES[exercise]
    write(folder / "own.yml", text)
    sheet = write(folder / "s.yml", f"title: {title}\nlang: {lang}\nquestions: [own.yml, own.yml]")
    roster = write(folder / "roster.csv", "name\n" + "\n".join(answers))
    run("assign", sheet, "--roster", roster, "--out", folder, "--seed", 1, "--no-pdf")
    rows = [[name, *typed] for name, typed in answers.items() if typed]
    file = write(folder / "typed.csv", csv_text([["student", "1", "2"], *rows]))
    if marking:
        write(folder / "marking.yml", marking)
    run("grade", folder, file, "--out", folder / "results", "--no-pdf")
    return folder / "results"


def states_in(out):
    return {(row["student"], row["mistake"]): row["state"] for row in rows_of(out / "mistakes.csv")}


def table_in(out):
    return [list(row.values()) for row in rows_of(out / "progress.csv")]


@pytest.fixture(scope="module")
def term(tmp_path_factory):
    folder = tmp_path_factory.mktemp("term")
    wrong = ("14 g", "13.8 g")
    right = ("13.8 g", "13.8 g")
    first = {"Ada": wrong, "Bo": wrong, "Cy": wrong, "Di": wrong, "Łucja Żak": right}
    second = {"Ada": wrong, "Bo": right, "Cy": None, "Di": ("", "99 g"), "Łucja Żak": right}
    third = dict.fromkeys(first, ("2.50", "2.50")) | {"Łucja Żak": ("2.5", "2.50")}
    return [
        graded(folder / "one", "sum", first),
        graded(folder / "two", "sum", second),
        graded(folder / "three", "ratio", third, lang="pl", title="<b>=3"),
    ]


EXPECTED_STATES = {
    ("Ada", "product-rule-on-sum"): "persists",
    ("Bo", "product-rule-on-sum"): "gone",
    ("Cy", "product-rule-on-sum"): "untested",  # absent, and then a quiz with no sum
    ("Di", "product-rule-on-sum"): "untested",  # a blank and a wild answer show nothing
    ("Łucja Żak", "trailing-zeros-dropped"): "new",
}


def test_a_mistake_has_gone_only_where_it_could_have_been_made(term, tmp_path):
    run("progress", *term, "--out", tmp_path, "--lang", "en")
    assert states_in(tmp_path) == EXPECTED_STATES
    page = (tmp_path / "progress.html").read_text("utf-8")
    assert "not tested since “Quiz (one)”" in page
    assert "<b>" not in page


def test_an_absence_is_empty_and_two_quizzes_with_one_title_stay_apart(term, tmp_path):
    run("progress", *term, term[0], "--out", tmp_path)
    assert list(rows_of(tmp_path / "progress.csv")[0]) == [
        "student", "Quiz (one)", "Quiz (two)", "<b>=3",
    ]  # fmt: skip
    # A wrong rounding loses 2 of 5 weights in one of two answers.
    assert table_in(tmp_path)[1:4] == [
        ["Bo", "80", "100", "100"],
        ["Cy", "80", "", "100"],
        ["Di", "80", "0", "100"],
    ]


def test_tables_with_no_record_say_the_same_after_a_spreadsheet_saved_them(term, tmp_path):
    copies = []
    for results in term:
        copy = shutil.copytree(results.parent, tmp_path / results.parent.name) / "results"
        (copy / "quiz-record.json").unlink()
        (copy / "marks-record.json").unlink()
        for table in (copy / "grades.csv", copy / "marks.csv"):
            rows = rows_of(table)
            text = csv_text([list(rows[0]), *(row.values() for row in reversed(rows))], ";")
            table.write_bytes(text.encode("cp1252", errors="replace"))
        copies.append(copy)
    run("progress", *copies, "--out", tmp_path / "out")
    assert states_in(tmp_path / "out") == EXPECTED_STATES


@pytest.mark.parametrize("release", ["4c4fee0", "edf4b67"])
def test_the_results_of_a_release_are_read(release, tmp_path):
    results = ROOT / f"tests/formats/1/graded-by-{release}/results"
    run("progress", results, "--out", tmp_path)
    expected = [[row["student"], row["percent"]] for row in rows_of(results / "grades.csv")]
    assert table_in(tmp_path) == expected
    assert states_in(tmp_path)["Bo Sample", "missing-unit"] == "new"


def test_results_without_their_assignment_never_show_a_mistake_gone(term, tmp_path):
    lone = tmp_path / "far" / "away" / "lone"
    shutil.copytree(term[1], lone, ignore=shutil.ignore_patterns("*.json"))
    said = run("progress", term[0], lone, "--out", tmp_path / "out")
    assert "was not found" in said
    assert states_in(tmp_path / "out")["Bo", "product-rule-on-sum"] == "untested"


def test_a_per_cent_that_the_teacher_changed_counts_and_is_shown(term, tmp_path):
    results = shutil.copytree(term[0], tmp_path / "results")
    rows = rows_of(results / "grades.csv")
    rows[0]["percent"] = "95"
    write(results / "grades.csv", csv_text([list(rows[0]), *(row.values() for row in rows)]))
    assert "count for: Ada" in run("progress", results, "--out", tmp_path / "out")
    assert table_in(tmp_path / "out")[:2] == [["Ada", "95"], ["Bo", "80"]]


def test_what_was_dropped_given_or_excused_is_no_evidence(term, tmp_path):
    marking = "questions: {1: {dropped: true}, 2: {right_for_all: true}}\nexcused: [{student: Cy}]"
    answers = {"Ada": ("14 g", "14 g"), "Bo": ("13.8 g", "13.8 g"), "Cy": ("13.8 g", "13.8 g")}
    later = graded(tmp_path / "later", "sum", answers, marking=marking)
    run("progress", term[0], later, "--out", tmp_path / "out")
    assert set(states_in(tmp_path / "out").values()) == {"untested", "new"}
    assert states_in(tmp_path / "out")["Di", "product-rule-on-sum"] == "new"  # not set the later
    assert table_in(tmp_path / "out")[2] == ["Cy", "80", ""]


def test_a_folder_with_no_results_is_refused_and_nothing_is_written(term, tmp_path):
    assert "not a folder of results" in run(
        "progress", term[0], tmp_path, "--out", tmp_path / "out", status=2
    )
    assert not (tmp_path / "out").exists()


def in_class(name, school_class, **details):
    return Student(name, school_class=school_class, **details)


@pytest.mark.parametrize(
    ("earlier", "later", "people", "notes"),
    [
        ([Student("Ann Lee", uid="u")], [Student("Ann Ray", uid="u")], 1, []),
        ([Student("Ann Lee", uid="u")], [Student("Ann Lee", uid="v")], 2, ["namesakes"]),
        ([Student("Ann Lee", id="0123")], [Student("A. Ray", id="123")], 1, ["joined"]),
        ([Student("Ann Lee", email="a@x")], [Student("Annie", email="A@x")], 1, ["joined"]),
        ([Student("Łucja Żak")], [Student("Zak, Lucja")], 1, ["joined"]),
        ([Student("Jon Smithson")], [Student("John Smithson")], 2, ["look-alike"]),
        ([Student("Ann Lee", id="101")], [Student("Ann Lee", id="102")], 2, ["namesakes"]),
        ([in_class("Ann Lee", "1A")], [in_class("Ann Lee", "1B")], 2, ["namesakes"]),
        (
            [in_class("Ann Lee", "1A"), in_class("Ann Lee", "1B")],
            [in_class("Ann Lee", "1b")],
            2,
            [],
        ),
        ([Student("Ann Lee")] * 2, [Student("Ann Lee")] * 2, 4, ["namesakes"]),
        # Each class has its own number 7, and a new student shifts the numbers.
        ([Student("Ann Lee", id="7")], [Student("Bo Ray", id="7")], 2, []),
        ([Student("Ann Lee", id="7")], [Student("Ann Lee", id="8")], 1, []),
    ],
)
def test_who_is_one_student(earlier, later, people, notes):
    quizzes = [[Sitting(student) for student in students] for students in (earlier, later)]
    found, told = find_people(quizzes, ["first", "second"], [])
    assert len(found) == people
    assert [note.key.removeprefix("progress.") for note in told] == notes


def test_a_stored_record_is_enough_for_progress_and_a_follow_up(tmp_path):
    results = ROOT / "tests/formats/1/graded-for-progress"
    run("progress", results, "--out", tmp_path / "progress")
    assert table_in(tmp_path / "progress") == [["Łucja Sample", "80"], ["Bo Sample", ""]]
    run("follow-up", results, "--out", tmp_path / "again", "--no-pdf")
    plan = rows_of(tmp_path / "again/for-teacher/follow-up-plan.csv")
    assert {(row["student"], row["mistake"]) for row in plan} == {
        ("Łucja Sample", "product-rule-on-sum"),
        ("Bo Sample", ""),
    }
