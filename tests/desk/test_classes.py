"""Classes at the desk in a browser: from a released desk's class and a pasted list to a quiz."""

import json

from playwright.sync_api import expect
from tests.browsing import button, downloaded, violations
from tests.classroom import pages_of

OLD_LIST = "Name,Student ID,Email\nAl Ohm,1001,al@example.org\nBo Volt,1002,bo@example.org\n"
OLD_CLASS = {
    "id": "old",
    "name": "Last year",
    "file": "old.csv",
    "data": OLD_LIST,
    "names": ["Al Ohm", "Bo Volt"],
}
STORE_OLD_CLASS = f"""const request = indexedDB.open("sigsheet-desk", 1);
request.onsuccess = () => request.result.close();
request.onupgradeneeded = () => {{
  request.result.createObjectStore("records").put({json.dumps(OLD_CLASS)}, "class:old");
  request.result.createObjectStore("files");
}};"""
PERIODS = "Name\tPeriod\nAda Ampere\t2\nBen Bohr\t1\nCy Curie\t2\nCy Curie\t2\nDi Dalton\t1"


def link(page, name):
    return page.get_by_role("link", name=name, exact=True)


def names_in_class(page):
    return page.locator("table.students th a")


def open_class(page, name):
    link(page, "Classes").click()
    page.get_by_role("link", name=name).first.click()


def edit_the_classes(page):
    expect(names_in_class(page)).to_have_text(["Al Ohm", "Bo Volt"])
    expect(page.get_by_text("1002 · bo@example.org")).to_be_visible()
    link(page, "Classes").click()
    page.get_by_label("Paste the names").fill(PERIODS)
    button(page, "Save the classes").click()
    open_class(page, "Period 2")
    expect(names_in_class(page)).to_have_text(["Ada Ampere", "Cy Curie (1)", "Cy Curie (2)"])
    button(page, "Edit: Ada Ampere").click()
    page.get_by_role("dialog").get_by_label("Name").fill("Ada Ampère")
    page.get_by_role("dialog").get_by_label("Class").select_option(label="Period 1")
    button(page, "Save").click()
    expect(names_in_class(page)).to_have_count(2)
    button(page, "Delete the class").click()
    expect(page.get_by_text("The class “Period 2” was deleted")).to_be_visible()
    button(page, "Undo").click()
    open_class(page, "Period 2")
    expect(names_in_class(page)).to_have_count(2)
    assert violations(page) == []


def test_several_classes_get_one_quiz_and_nothing_is_replaced(laptop, desk, tmp_path):
    page = laptop(f"{desk}#classes/old", STORE_OLD_CLASS)
    edit_the_classes(page)
    button(page, "Make a quiz for this class").click()

    page.get_by_label("Printer").select_option("1")
    page.get_by_label("Start from").select_option("us-chemistry-unit")
    expect(page.get_by_label("Printer")).to_have_value("1")
    expect(page.get_by_text("written for the conventions “US chemistry”")).to_be_visible()
    page.get_by_label("Start from").select_option("")
    button(page, "Add exercises").click()
    page.get_by_label("Search").fill("percent error")
    page.get_by_role("button", name="Add to the sheet:").first.click()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Swap for another").click()
    page.get_by_role("dialog").get_by_label("Topic").select_option("products")
    button(page, "Use this one: The density of a metal").click()

    button(page, "A new class").click()
    page.get_by_label("Paste the names").fill("Bohr, Ben\nDi Dalton\nEd Edison")
    button(page, "Make worksheets").click()
    expect(page.get_by_role("alert")).to_contain_text("differ from a class that you have")
    expect(page.get_by_text("New to the class (1): Ed Edison.")).to_be_visible()
    assert violations(page) == []
    button(page, "Save the class").click()
    expect(page.get_by_role("checkbox", name="Period 1")).to_be_checked()
    button(page, "Make worksheets").click()
    pages = pages_of(downloaded(page, "Download worksheets", tmp_path / "sheets.pdf"))
    in_order = ["Ben Bohr", "Di Dalton", "Ada Ampère", "Ed Edison", "Cy Curie (1)", "Cy Curie (2)"]
    for name, text in zip(in_order, pages, strict=True):
        assert name in text
        assert "Find its density" in text
