"""A teacher's decisions under Results, in a browser. Every total here is worked out by hand."""

import json
import re

import pytest
from playwright.sync_api import expect
from tests.browsing import button, violations
from tests.classroom import csv_text, rows_of, run, write

SHEET = "title: Densities\nquestions:\n  - {exercise: density-of-a-metal, count: 3}\n"
ROSTER = "name,class\nAda,2a\nBen,2a\nCleo,2b\nDev,2b\nEve,2b\n"


@pytest.fixture
def quiz(tmp_path):
    """Two classes with one sheet. Eve is absent, and three give the same doubtful answer."""
    folder = tmp_path / "quiz"
    roster = write(tmp_path / "roster.csv", ROSTER)
    options = ("--roster", roster, "--variants", 1, "--seed", 1, "--no-pdf", "--out", folder)
    run("assign", write(tmp_path / "sheet.yml", SHEET), *options)
    keys = rows_of(folder / "for-teacher/key.csv")
    first, second, third = [row["answer"] for row in keys[:3]]
    doubtful = f"{first} or 9 g"
    bare = second.split()[0]
    rows = [
        ["name", "1", "2", "3"],
        ["Ada", first, second, third],
        ["Ben", doubtful, bare, ""],
        ["Cleo", doubtful, bare, third],
        ["Dev", doubtful, second, ""],
    ]
    write(folder / "answers/class.csv", csv_text(rows))
    scores = [
        # The released desk did not say what a score was out of.
        {"student": "Dev", "sheet": keys[0]["sheet"], "question": "3", "score": "0.5"},
        {"student": "Gone", "sheet": keys[0]["sheet"], "question": "1", "score": "1"},
    ]
    write(folder / "marking.yml", json.dumps({"scores": scores}))
    return folder


def open_tab(page, name):
    page.get_by_role("navigation", name="Steps").get_by_role("link", name=name).click()


def expect_totals(page, *totals):
    expect(page.locator(".marks tbody tr")).to_contain_text(list(totals))


def change_student(page, name):
    button(page, f"Excuse {name}, or change their paper").click()


def settle_the_doubtful_answers(page):
    open_tab(page, "Doubtful answers")
    expect(page.locator(".answer h2")).to_have_text(["The same answer from 3 students"])
    expect(page.locator(".answer")).to_contain_text("Ben, Cleo, Dev")
    page.keyboard.press("x")
    expect(page.get_by_text("No answer is in doubt")).to_be_visible()
    page.keyboard.press("Control+z")
    expect(page.get_by_text("3 answers need you")).to_be_visible()
    page.keyboard.press("*")
    open_tab(page, "Results")
    # A missing unit costs a fifth. Ben has 0.5 + 0.8, Cleo 1 more, and Dev 0.5 + 1 + 0.5.
    expect_totals(page, "3 / 3", "1.3 / 3", "2.3 / 3", "2 / 3", "no paper yet")


def go_through_typed_answers_on_paper(page):
    """Neither Enter nor "the rest are right" may put a tick on an answer that was sent."""
    open_tab(page, "Mark paper")
    expect(page.locator("#left")).to_contain_text("3")  # only Eve's are open
    page.get_by_label("Student", exact=True).select_option(index=1)
    expect(page.get_by_label("Ben 1")).to_be_focused()
    page.keyboard.press("Shift+Enter")
    expect(page.get_by_label("Cleo 1")).to_be_focused()
    page.keyboard.type("\n\n")
    open_tab(page, "Results")
    expect_totals(page, "3 / 3", "1.3 / 3", "2.3 / 3", "2 / 3", "no paper yet")


def sort_and_choose_a_class(page):
    names = page.locator(".marks tbody th")
    button(page, "Total to write").click()
    expect(names).to_have_text(["Ben", "Dev", "Cleo", "Ada", "Eve"])
    button(page, "Total to write").click()
    expect(names).to_have_text(["Ada", "Cleo", "Dev", "Ben", "Eve"])
    button(page, "Student").click()
    expect(page.locator(".reteach")).to_contain_text("2 of 4 students")
    button(page, "2b").click()
    expect(names).to_have_text(["Cleo", "Dev", "Eve"])
    expect(page.get_by_text("Students graded: 2. Mean: 71.7 %.")).to_be_visible()  # 4.3 of 6
    button(page, "All classes").click()


def change_the_marking(page):
    page.get_by_text("How it is marked").click()
    points = page.get_by_label("Points", exact=True)
    points.select_option("0")
    expect_totals(page, "no question counts")
    points.select_option("2")
    expect_totals(page, "6 / 6", "2.6 / 6", "4.6 / 6", "4 / 6")
    expect(page.get_by_text("The points have changed since")).to_have_count(0)
    page.get_by_label("Totals are in").select_option("0.5")
    expect_totals(page, "6 / 6", "2.5 / 6", "4.5 / 6", "4 / 6")
    page.get_by_label("A missing unit costs").select_option("0")
    page.get_by_label("Grades", exact=True).select_option("A-F")
    expect_totals(page, "100 %A", "50 %F", "83.33 %B", "66.67 %D")
    page.get_by_text("Edit the grade boundaries").click()
    page.get_by_label("Least per cent for B").fill("8")
    page.keyboard.press("Enter")
    expect(page.get_by_text("This must be more than for C")).to_be_visible()
    expect(page.locator(".boundaries summary")).to_contain_text("B from 80 %")
    assert violations(page) == []
    page.get_by_label("Least per cent for B").fill("85")
    page.keyboard.press("Enter")
    expect_totals(page, "100 %A", "50 %F", "83.33 %C", "66.67 %D")
    page.get_by_text("How it is marked").click()


def rule_on_a_question(page):
    change = button(page, "Drop question 3, or give it to everyone")
    change.click()
    button(page, "Drop the question").click()
    expect_totals(page, "4 / 4", "3 / 4", "3 / 4", "3 / 4")
    expect(change).to_have_text("dropped")
    change.click()
    button(page, "Give it to everyone").click()
    expect_totals(page, "6 / 6", "5 / 6", "5 / 6", "5 / 6", "no paper yet")
    change.click()
    page.get_by_role("dialog").get_by_role("button", name="Put the question back").click()
    expect_totals(page, "6 / 6", "3 / 6", "5 / 6", "4 / 6")


def change_students_and_papers(page):
    change_student(page, "Eve")
    button(page, "Excuse").click()
    change_student(page, "Ben")
    page.get_by_label("Excuse from").select_option("3")
    button(page, "Excuse").click()
    expect_totals(page, "6 / 6", "3 / 4", "5 / 6", "4 / 6", "excused")
    for name, new_name in (("Ben", "Benn"), ("Benn", "Benny")):
        change_student(page, name)
        page.get_by_label("Name on the paper").fill("Ada")
        expect(page.get_by_text("Ada has a paper already")).to_be_visible()
        page.get_by_label("Name on the paper").fill(new_name)
        button(page, "Save the changes").click()
    expect(page.get_by_role("row", name="Benny")).to_contain_text("3 / 4")
    change_student(page, "Cleo")
    button(page, "Delete the paper").click()
    expect(page.get_by_role("row", name="Cleo")).to_contain_text("paper deleted")
    expect(page.locator(".unfit")).to_have_count(0)
    page.get_by_text("Deleted papers (1)").click()
    button(page, "Put the paper back").click()
    expect(page.get_by_role("row", name="Cleo")).to_contain_text("5 / 6")
    change_student(page, "Dev")
    page.get_by_label("Class", exact=True).select_option("2a")
    button(page, "Save the changes").click()
    expect(page.get_by_role("row", name="Dev")).to_contain_text("2a")
    button(page, "Undo").click()
    expect(page.get_by_role("row", name="Dev")).to_contain_text("2b")
    expect_totals(page, "6 / 6", "3 / 4", "5 / 6", "4 / 6", "excused")


def test_every_decision_reaches_the_totals_and_can_be_taken_back(quiz, laptop, desk):
    page = laptop(f"{desk}#grade")
    page.get_by_label("Open a folder").set_input_files(quiz)
    button(page, "Accept the new marks").click()
    expect(button(page, "Accept the new marks")).to_have_count(0)  # Regrading moves the rest up.
    unfit = page.get_by_role("region", name="Decisions that no longer fit")
    expect(unfit).to_contain_text("Gone")
    unfit.get_by_role("button", name="Remove").click()
    expect(unfit).to_have_count(0)
    settle_the_doubtful_answers(page)
    go_through_typed_answers_on_paper(page)
    sort_and_choose_a_class(page)
    change_the_marking(page)
    rule_on_a_question(page)
    change_students_and_papers(page)

    page.get_by_role("link", name="Benny").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Ben")
    page.go_back()
    open_tab(page, "Mark paper")
    page.get_by_label("Student", exact=True).select_option(index=0)
    total = re.compile(r"Write on Ada's paper \(.*sheet \w+\): 6 / 6, grade A")
    expect(page.locator(".to-write")).to_have_text(total)
