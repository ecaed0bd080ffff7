"""The desk's list of papers in a browser: a late student, a make-up and adapted sheets."""

from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import ROOT, pages_of


def test_papers_are_added_adapted_and_printed_again(laptop, desk, tmp_path):
    page = laptop(f"{desk}#grade")
    # It has Al of 1A, and Bo and Zoe of 1B.
    sample = ROOT / "tests/formats/1/amended/assignment.json"
    page.get_by_label("Open a saved file").set_input_files(sample)
    page.get_by_role("navigation", name="Steps").get_by_role("link", name="Print").click()

    def row(name):
        return page.get_by_role("row").filter(has_text=name)

    def printed_by(name):
        return " ".join(pages_of(downloaded(page, name, tmp_path / "sheets.pdf")))

    button(page, "Add a student").click()
    page.get_by_label("A new student's name").fill("Yan Later")
    assert violations(page) == []
    assert "Yan Later" in printed_by("Add and download")

    button(row("Yan Later"), "Shorter version").click()
    page.get_by_label("3. Three").uncheck()
    assert "/ 4" in printed_by("Save and download the sheet")  # two questions of 2 points
    expect(row("Yan Later")).to_contain_text("without 3")

    button(row("Zoe Sample"), "Make-up").click()
    assert "Zoe Sample" in printed_by("Make and download the sheet")
    expect(row("Zoe Sample").locator(".badge")).to_have_text("make-up")
    assert printed_by("Download key").count("make-up") == 2  # Bo's and Zoe's
    button(page, "Undo").click()
    expect(row("Zoe Sample").locator(".badge")).to_have_count(0)
    assert violations(page) == []

    one_class = printed_by("Download 1B")
    assert ("Zoe Sample" in one_class, "Al Sample" in one_class) == (True, False)
    key = printed_by("Download key")
    assert ("Yan Later" in key, key.count("make-up")) == (True, 1)
