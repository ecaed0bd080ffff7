import json
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from tests.browsing import button, downloaded
from tests.classroom import LABELS, RIGHT, ROOT


def test_a_student_answers_reloads_downloads_and_is_graded(phone, english, tmp_path):
    page = phone((english.folder / "for-students/homework/index.html").as_uri())
    code = english.codes["Ben Becquerel"]
    page.fill("#code", code[:-1] + ("A" if code[-1] != "A" else "C"))
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_contain_text("no sheet with this code")
    page.fill("#code", code.lower())
    page.keyboard.press("Enter")
    for label, text in zip(LABELS[:3], RIGHT, strict=False):
        page.fill(f"#answer-{label}", text)
    page.reload()
    expect(page.locator("#answer-1")).to_have_value("2.50")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert [
        each["id"] for each in Axe().run(page, options={"preload": False}).response["violations"]
    ] == []
    page.click("#download")
    expect(page.get_by_role("alert")).to_contain_text("Write your name first")
    page.keyboard.type("Ben Becquerel")
    page.fill("#answer-2", "no idea")
    page.click("#download")
    expect(page.locator(".ss-onward")).to_contain_text(re.compile("yet:3b.*cannot be read.*:2"))
    button(page, "2").click()
    page.locator(":focus").fill(RIGHT[1])
    downloaded(page, "Download anyway", tmp_path / "answers.json")
    assert english.grade(tmp_path / "out", tmp_path / "answers.json")[1]["Ben Becquerel"] == 3


def test_the_folder_holds_no_key_solution_or_name(english):
    homework = english.folder / "for-students/homework"
    own = [homework / "index.html", homework / "tables.js", *homework.glob("sheets/*")]
    text = "".join(file.read_text("utf-8") for file in own)
    for secret in (
        "Becquerel",
        "Żółć",
        "school.example",
        '"seed"',
        '"unrounded"',
        '"steps"',
        "9.1",
    ):
        assert secret not in text
    sheet = next(homework.glob("sheets/*")).read_text("utf-8")
    problems = json.loads(sheet[sheet.index("[") : sheet.rindex("]") + 1])
    assert {name for each in problems for part in each["parts"] for name in part} == {
        "prompt",
        "letter",
    }


def test_a_stored_draft_opens(phone, english):
    assignment = json.loads((english.folder / "assignment.json").read_bytes())["id"]
    name = f"sigsheet-homework-{assignment}-{english.spare}"
    draft = (ROOT / "tests/formats/1/draft.json").read_text()
    address = (english.folder / "for-students/homework/index.html").as_uri()
    page = phone(address, f"localStorage['{name}'] = {json.dumps(draft)}")
    page.fill("#code", english.spare)
    page.keyboard.press("Enter")
    expect(page.locator("#answer-1")).to_have_value("2.50")
