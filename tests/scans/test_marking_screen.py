"""The marking screen shows what `grade` gives, by the same keys, in both of its hosts."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import rows_of, run, write

from sigsheet.answers.teacher_marks import seal_of
from sigsheet.assignments.storage import read_assignment
from sigsheet.desk.calls import answer
from sigsheet.jobs.platform import IN_SERIES

# By hand: 2.468/2.000 = 1.234; 5.00/2.00 = 2.50; 2.0 × 4.55 = 9.1 m², and twice that is 18 m².
EXERCISES = {
    "one": "{a: 2.468, b: 2.000}\nfind: a / b",
    "two": "{a: 5.00, b: 2.00}\nfind: a / b",
    "three": "{a: 2.0 m, b: 4.55 m}\nparts: [{formula: a * b, name: S}, {formula: 2 * S}]",
}
MARKING = "questions:\n  2: {points: 4, tolerance: 2 digits}\n"

# The keys for each answer, and the status and score that they must give.
PAPERS = {
    # Her 2,52 shows that 1,234 has a decimal comma, and it is within the tolerance. 3b is carried.
    "Ann": [
        ("1,234\n", "correct", 1),
        ("2,52\n", "correct", 4),
        ("7,0\n", "wrong", 0),
        ("14\n", "correct", 1),
    ],
    # Nothing says what his comma means. An answer that is just wrong carries nothing forward.
    "Bo": [
        ("1,234\n", "review", 0),
        ("2.53\n", "wrong", 0),
        ("x", "wrong", 0),
        ("14\n", "wrong", 0),
    ],
    "Cy": [
        ("/", "blank", 0),
        ("#2,5\n", "partial", 2.5),
        ("*", "partial", 0.5),
        ("=", "correct", 1),
    ],
}
WORDS = {
    "correct": "correct",
    "partial": "partly right",
    "wrong": "wrong",
    "blank": "blank",
    "review": "to review",
}


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    folder = tmp_path_factory.mktemp("screen")
    for name, rest in EXERCISES.items():
        text = "text: Use {{ a }} and {{ b }}."
        write(folder / f"{name}.yml", f"id: {name}\ntopic: products\n{text}\ngiven: {rest}\n")
    sheet = write(folder / "sheet.yml", "title: Quiz\nquestions: [one.yml, two.yml, three.yml]")
    roster = write(folder / "names.txt", "".join(f"{name} Sample\n" for name in PAPERS))
    run("assign", sheet, "--roster", roster, "--seed", 1, "--out", folder / "quiz", "--no-pdf")
    write(folder / "quiz/marking.yml", MARKING)
    run("scan", folder / "quiz", "--out", folder / "scan")
    return folder / "quiz"


def address_of_page(quiz):
    return (quiz.parent / "scan/index.html").as_uri()


def mark_every_paper_and_check_the_screen(page):
    expect(page.get_by_label("Ann Sample 1")).to_be_focused()
    page.keyboard.type("".join(keys for answers in PAPERS.values() for keys, _, _ in answers))
    expect(page.locator("#left")).to_have_text("All are marked.")
    for index, answers in enumerate(PAPERS.values()):
        page.get_by_label("Student", exact=True).select_option(index=index)
        expect(page.locator(".verdict")).to_have_text(
            [
                re.compile(rf"^. {WORDS[status]} \({score} of {points}\)")
                for (_, status, score), points in zip(answers, (1, 4, 1, 1), strict=True)
            ]
        )
    assert violations(page) == []


def marks_in(folder):
    return [(row["status"], float(row["score"])) for row in rows_of(folder / "marks.csv")]


EXPECTED = [(status, score) for answers in PAPERS.values() for _, status, score in answers]


def test_the_page_of_scan_shows_what_grade_gives(quiz, laptop, tmp_path):
    page = laptop(address_of_page(quiz))
    mark_every_paper_and_check_the_screen(page)
    file = downloaded(page, "Save the marks", tmp_path / "marks.json")
    run("grade", quiz, file, "--out", tmp_path / "out", "--no-pdf")
    assert marks_in(tmp_path / "out") == EXPECTED
    assert [row["student"] for row in rows_of(tmp_path / "out/review.csv")] == ["Bo Sample"]


def test_the_desk_shows_what_grade_gives_and_has_one_set_of_keys(quiz, laptop, desk, tmp_path):
    page = laptop(f"{desk}#grade")
    page.get_by_label("Open a folder").set_input_files(quiz)
    page.get_by_role("link", name="Mark paper").click()
    mark_every_paper_and_check_the_screen(page)
    assert page.locator("iframe").count() == 0
    saved = downloaded(page, "Save to a file", tmp_path / "saved.zip")
    run("grade", saved, "--out", tmp_path / "out", "--no-pdf")
    assert marks_in(tmp_path / "out") == EXPECTED

    page.get_by_role("link", name="Doubtful answers").click()
    expect(page.get_by_label("Bo Sample 1")).to_be_focused()
    page.keyboard.press("x")
    expect(page.locator(".verdict")).to_contain_text("wrong (0 of 1): Set by the teacher")
    page.keyboard.press("Control+z")
    expect(page.locator(".verdict")).to_contain_text("to review")
    page.keyboard.press("Enter")
    expect(page.get_by_text("No answer is in doubt")).to_be_visible()

    page.get_by_role("link", name="Results", exact=True).click()
    row = page.get_by_role("row", name="Bo Sample").first
    expect(row).to_contain_text("1 / 7")
    row.get_by_label("Bo Sample 2").click()
    expect(page.get_by_role("dialog").get_by_label("Bo Sample 2")).to_be_focused()
    page.keyboard.type("#5\n")
    expect(page.get_by_text("Type a number from 0 to 4.")).to_be_visible()
    assert violations(page) == []
    page.keyboard.press("Escape")
    page.keyboard.press("*")
    expect(row).to_contain_text("3 / 7")
    expect(row.get_by_label("Bo Sample 2")).to_be_focused()

    # The last decision counts, wherever it is made.
    page.get_by_role("link", name="Mark paper").click()
    page.get_by_label("Student", exact=True).select_option(index=1)
    verdict = page.locator(".verdict").nth(1)
    expect(verdict).to_contain_text("(2 of 4): Set by the teacher")
    page.keyboard.press("ArrowDown")
    page.keyboard.type("2.52\n")
    page.keyboard.press("ArrowUp")
    page.keyboard.type("2.53\n")
    expect(verdict).to_contain_text("wrong (0 of 4)")
    page.keyboard.press("Control+z")
    page.keyboard.press("Control+z")
    expect(verdict).to_contain_text("(2 of 4): Set by the teacher")


def test_the_page_of_scan_names_no_verdict_that_marking_yml_may_replace(quiz, laptop, tmp_path):
    folder = shutil.copytree(quiz, tmp_path / "quiz")
    marking = {
        "scores": [{"student": "Ann Sample", "question": "1", "score": "1"}],
        "questions": {"2": {"right_for_all": True}, "3a": {"dropped": True}},
        "excused": [{"student": "sample ann", "question": "3b"}],
    }
    write(folder / "marking.yml", json.dumps(marking))
    run("scan", folder, "--out", tmp_path / "scan")
    page = laptop((tmp_path / "scan/index.html").as_uri())
    expect(page.get_by_label("Ann Sample 1")).to_be_focused()
    page.keyboard.type("xxxx")
    page.get_by_label("Student", exact=True).select_option(index=0)
    verdicts = ["known only after grading", "given to all", "dropped", "excused"]
    for index, verdict in enumerate(verdicts):
        expect(page.locator(".verdict").nth(index)).to_contain_text(verdict)


def test_marks_that_a_released_page_stored_or_saved_open_whole(quiz, laptop, tmp_path):
    assignment = read_assignment(quiz)
    marks = {"1": True, "2": "2.5", "3a": False, "3b": ""}
    paper = {"name": "Ann Sample", "sheet": assignment.students[0].sheet, "marks": marks}
    other_paper = {"name": "Bo Sample", "sheet": assignment.students[1].sheet, "marks": {"2": True}}
    stored = {"format": 1, "papers": [paper], "owners": {"0123456789ab-1": "skipped"}}
    name = f"sigsheet-marking-{assignment.id}"
    storing = f"localStorage.setItem('{name}', JSON.stringify({json.dumps(stored)}))"
    from_storage = laptop(address_of_page(quiz), storing)
    from_file = laptop(address_of_page(quiz))
    file = stored | {"assignment": assignment.id, "seal": seal_of(assignment)}
    chooser = from_file.get_by_label("Go on from saved marks")
    chooser.set_input_files(write(tmp_path / "bad.json", json.dumps(file | {"papers": [None]})))
    expect(from_file.get_by_text("not a file of this assignment's marks")).to_be_visible()
    chooser.set_input_files(write(tmp_path / "old.json", json.dumps(file)))
    for page in (from_storage, from_file):
        expect(page.get_by_label("Bo Sample 1")).to_be_focused()
        saved = json.loads(downloaded(page, "Save the marks", tmp_path / "new.json").read_text())
        assert [each["marks"] for each in saved["papers"]] == [marks]
        assert saved["owners"] == stored["owners"]

    older = file | {"papers": [paper | {"marks": {"1": False}}, other_paper]}
    chooser.set_input_files(write(tmp_path / "older.json", json.dumps(older)))
    expect(from_file.get_by_text("stay as you have them here: 1.")).to_be_visible()
    saved = json.loads(downloaded(from_file, "Save the marks", tmp_path / "both.json").read_text())
    assert [each["marks"] for each in saved["papers"]] == [marks, other_paper["marks"]]


def test_points_by_hand_can_be_taken_back_and_nothing_is_wider_than_a_phone(quiz, laptop):
    page = laptop(address_of_page(quiz))
    page.set_viewport_size({"width": 390, "height": 800})
    expect(page.get_by_label("Ann Sample 1")).to_be_focused()
    page.keyboard.type("1.234\n")
    page.keyboard.press("ArrowUp")
    page.keyboard.type("*#")
    expect(page.locator(".verdict").first).to_contain_text("(0.5 of 1)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    button(page, "Go back to the automatic mark").click()
    expect(page.locator(".verdict").first).to_have_text("✓ correct (1 of 1)")


@pytest.mark.parametrize("share", ["1.5", "-0.5", '"half"', '"nan"', "true", "[]"])
def test_a_share_that_is_not_from_0_to_1_is_refused(quiz, tmp_path, share):
    assignment = read_assignment(quiz)
    paper = {"name": "Ann Sample", "sheet": assignment.students[0].sheet, "marks": {"1": False}}
    paper["shares"] = {"1": json.loads(share)}
    content = {"format": 1, "seal": seal_of(assignment), "papers": [paper]}
    file = write(tmp_path / "marks.json", json.dumps(content))
    assert "damaged" in run("grade", quiz, file, "--out", tmp_path / "out", status=2)


def test_the_desk_has_verdicts_under_the_name_as_it_was_typed(quiz, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(quiz, tmp_path / "quiz"))
    assignment = read_assignment(quiz)
    paper = {"name": "sample, ann", "sheet": assignment.students[0].sheet, "marks": {"2": True}}
    content = {"format": 1, "seal": seal_of(assignment), "papers": [paper]}
    write(tmp_path / "quiz/answers/marks.json", json.dumps(content))
    results = json.loads(answer("grading/verdicts", "{}", "en", IN_SERIES))["result"]
    assert {result["name"]: result["score"] for result in results} == {
        "sample, ann": 4,
        "Ann Sample": 4,
        "Bo Sample": 0,
        "Cy Sample": 0,
    }
