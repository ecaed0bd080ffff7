"""Following a class at the desk: its progress, a student's, and a follow-up in one click."""

import shutil

from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import Class, csv_text, pages_of, rows_of, write

# The right answers are in tests/classroom.py. Ben leaves a unit out, which loses a fifth of 1 in 4.
ANSWERS = [
    ["student", "1", "2", "3a", "3b"],
    ["Łucja Żółć", "2.50", "-3.6 g", "9.1 m^2", "18 m^2"],
    ["Ben Becquerel", "2.50", "-3.6", "9.1 m^2", "18 m^2"],
]


def test_from_a_marked_quiz_to_progress_and_a_follow_up(laptop, desk, tmp_path):
    quiz = Class.assigned(tmp_path, "en", "--no-pdf")
    write(quiz.folder / "answers/typed.csv", csv_text(ANSWERS))
    page = laptop(f"{desk}#grade")
    saved = shutil.make_archive(tmp_path / "quiz", "zip", quiz.folder)
    page.get_by_label("Open a saved file").set_input_files(saved)
    button(page, "Make a follow-up for each student").click()
    expect(page.get_by_text("with worked examples (1): Ben Becquerel")).to_be_visible()
    pages = pages_of(downloaded(page, "Download worksheets", tmp_path / "follow-up.pdf"))
    assert any("Ben Becquerel" in text and "Worked example" in text for text in pages)

    page.get_by_role("link", name="Classes", exact=True).click()
    page.get_by_role("link", name="Progress").first.click()
    expect(page.get_by_role("row", name="Cleo Coulomb")).to_contain_text("absent")
    assert violations(page) == []
    table = rows_of(downloaded(page, "Download the table", tmp_path / "progress.csv"))
    assert [row["Quiz"] for row in table] == ["100", "95", "", ""]
    page.get_by_role("link", name="Ben Becquerel").first.click()
    expect(page.get_by_role("heading", name="Ben Becquerel: progress")).to_be_visible()
    expect(page.get_by_role("row", name="No unit")).to_contain_text("new")
    assert violations(page) == []
