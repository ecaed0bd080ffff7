"""Print, write, photograph badly, scan, mark in a browser, and grade."""

import json
from random import Random

import pytest
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader
from tests.browsing import button, downloaded, violations
from tests.classroom import RIGHT, pages_of, rows_of, run, write
from tests.scans.photographs import filled_pages, photographed

WORKSHEETS = "for-students/worksheets.pdf"
# Ben drops a zero, gets one wrong and leaves one empty. Cleo's page is too blurred to be read.
WRITTEN = [RIGHT, ("2.5", "7 g", "", RIGHT[3]), RIGHT]
SCORES = {"Łucja Żółć": "4", "Ben Becquerel": "1.5", "Cleo Coulomb": "4", "Dev Dalton": ""}


@pytest.fixture(scope="module")
def pile(english, polish, tmp_path_factory):
    """Ben's and Łucja's photographs, hers twice; and a copier's PDF with the odd pages."""
    folder, random = tmp_path_factory.mktemp("pile"), Random(2)
    texts = lambda index, count: [*WRITTEN, RIGHT, RIGHT][index // 2][:count]  # noqa: E731
    pages = list(filled_pages(english.folder / WORKSHEETS, texts))
    for name, index, torn in (("a", 2, True), ("b", 0, False), ("c", 0, False)):
        (folder / f"{name}.jpg").write_bytes(photographed(pages[index], random, torn))
    foreign = next(filled_pages(polish.folder / WORKSHEETS, texts))
    blurred = pages[4].resize((210, 297)).resize(pages[4].size)
    blurred.save(
        folder / "d.pdf",
        save_all=True,
        append_images=[foreign, pages[1].rotate(180), Image.new("L", (800, 1100), 250)],
    )
    (folder / "e.jpg").write_bytes(b"not a picture")
    return folder


def mark(page):
    """As a teacher would: place the odd pages, then go through the questions with the keyboard."""
    page.locator("form", has_text="Scanned twice").get_by_role(
        "button", name="Leave it out"
    ).click()
    page.locator("form", has_text="From another").get_by_role("button", name="Leave it out").click()
    page.locator("form", has_text="Codes not read").get_by_label("Whose is it?").fill(
        "Cleo Coulomb"
    )
    page.keyboard.press("Enter")
    expect(page.locator("#left")).to_have_text("Not yet looked at: 12")
    page.keyboard.type("\n2.5\n")
    expect(page.locator(".answer").nth(1)).to_contain_text("partly right")
    page.keyboard.type("\nx")
    page.keyboard.press("Control+z")
    page.keyboard.type("\nx\n")
    expect(page.get_by_label("Ben Becquerel 3a")).to_have_attribute("placeholder", "Enter: blank")
    page.keyboard.type("\n\n\n")
    page.keyboard.press("Shift+Enter")  # not Cleo's, which has no cut-out to have been seen
    expect(page.locator("#left")).to_have_text("Not yet looked at: 1")


def scores(folder):
    return {row["student"]: row["score"] for row in rows_of(folder / "grades.csv")}


def test_from_photographs_to_grades_on_the_command_line(english, pile, laptop, tmp_path):
    run("scan", english.folder, pile, "--out", tmp_path / "scan", status=1)
    listed = [
        (row["file"], row["student"], row["status"]) for row in rows_of(tmp_path / "scan/pages.csv")
    ]
    assert listed == [
        ("a.jpg", "Ben Becquerel", "placed"),
        ("b.jpg", "Łucja Żółć", "placed"),
        ("c.jpg", "Łucja Żółć", "doubled"),
        ("d.pdf", "", "unreadable"),
        ("d.pdf", "", "other-assignment"),
        ("d.pdf", "Łucja Żółć", "placed"),
        ("d.pdf", "", "blank"),
        ("e.jpg", "", "damaged"),
        ("", "Cleo Coulomb", "missing"),
        ("", "Dev Dalton", "missing"),
    ]
    page = laptop((tmp_path / "scan/index.html").as_uri())
    page.locator("form").first.wait_for()
    assert violations(page) == []
    mark(page)
    assert violations(page) == []
    run(
        "grade",
        english.folder,
        downloaded(page, "Save the marks", tmp_path / "a.json"),
        "--out",
        tmp_path / "early",
    )
    assert [
        (row["student"], row["question"]) for row in rows_of(tmp_path / "early/review.csv")
    ] == [("Cleo Coulomb", "3b")]
    assert scores(tmp_path / "early")["Cleo Coulomb"] == "3"
    page.reload()
    expect(page.get_by_label("Cleo Coulomb 3b")).to_be_focused()
    page.keyboard.press("Enter")
    marks = downloaded(page, "Save the marks", tmp_path / "marks.json")
    run("grade", english.folder, marks, "--out", tmp_path / "results")
    assert scores(tmp_path / "results") == SCORES
    (slips,) = PdfReader(tmp_path / "results/feedback.pdf").pages
    assert len(slips.images) == 3  # Ben's own writing, where he lost marks


def test_from_photographs_to_grades_in_the_desk(english, pile, laptop, desk, tmp_path):
    page = laptop(f"{desk}#grade")
    page.get_by_label("Open a folder").set_input_files(english.folder)
    page.get_by_role("link", name="Mark paper").click()
    page.get_by_label("Choose scans").set_input_files(sorted(pile.iterdir()))
    mark(page)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Results").click()
    expect(page.get_by_text("Students graded: 3. Mean: 79.2 %.")).to_be_visible()  # 9.5 of 12
    run(
        "grade",
        downloaded(page, "Save to a file", tmp_path / "saved.zip"),
        "--out",
        tmp_path / "results",
    )
    assert scores(tmp_path / "results") == SCORES


def test_copies_of_one_variant_are_named_by_the_teacher(laptop, tmp_path):
    sheet = write(tmp_path / "sheet.yml", "title: T\nsides: 1\nquestions: [round-ties]")
    run("assign", sheet, "--variants", 1, "--out", tmp_path / "quiz")
    (tmp_path / "quiz/for-teacher/boxes.json").unlink()
    (paper,) = filled_pages(tmp_path / "quiz" / WORKSHEETS, lambda *_: ["1"])
    paper.save(tmp_path / "pile.tiff", save_all=True, append_images=[paper.rotate(90, expand=True)])
    run("scan", tmp_path / "quiz", tmp_path / "pile.tiff", "--out", tmp_path / "scan")
    page = laptop((tmp_path / "scan/index.html").as_uri())
    expect(page.get_by_alt_text("The name as it was written")).to_have_count(2)
    page.keyboard.type("Ann\nAnn\n")
    expect(page.get_by_text("Ann has this page already")).to_be_visible()
    page.keyboard.type("a\n\nx")
    run(
        "grade",
        tmp_path / "quiz",
        downloaded(page, "Save the marks", tmp_path / "m.json"),
        "--out",
        tmp_path / "out",
    )
    assert scores(tmp_path / "out") == {"Ann": "1", "Anna": "0"}


def test_from_the_pile_only_what_differs_is_typed(english, laptop, tmp_path):
    run("scan", english.folder, "--out", tmp_path / "scan")
    page = laptop((tmp_path / "scan/index.html").as_uri())
    button(page, "Mark the rest right").click()
    page.get_by_label("Ben Becquerel 3a").fill("9.0")  # its unit is added, and 3b follows from it
    page.get_by_label("Ben Becquerel 2").fill("-3.6 ")
    page.keyboard.press("Shift+Enter")
    run(
        "grade",
        english.folder,
        downloaded(page, "Save the marks", tmp_path / "m.json"),
        "--out",
        tmp_path / "out",
    )
    assert scores(tmp_path / "out") == {
        "Łucja Żółć": "4",
        "Ben Becquerel": "2.8",
        "Cleo Coulomb": "",
        "Dev Dalton": "",
    }


def test_a_student_cannot_say_as_the_key(english, tmp_path):
    marks = dict.fromkeys(("1", "2", "3a", "3b"), True)
    paper = {"name": "Ben Becquerel", "sheet": english.codes["Ben Becquerel"], "marks": marks}
    forged = write(tmp_path / "a.json", json.dumps({"format": 1, "seal": "", "papers": [paper]}))
    assert "not counted" in run(
        "grade", english.folder, forged, "--out", tmp_path / "out", status=2
    )
    typed = write(
        tmp_path / "b.json", json.dumps({"name": "Ben Becquerel", "answers": marks | {"1": "✓"}})
    )
    run("grade", english.folder, typed, "--out", tmp_path / "out")
    assert scores(tmp_path / "out")["Ben Becquerel"] == "0"
    public = b"".join(
        each.read_bytes() for each in (english.folder / "for-students/homework").rglob("*.js")
    )
    assert b"seal" not in public


def test_a_sheet_can_do_without_codes_and_a_drill_has_forty_to_a_page(tmp_path):
    sheet = write(tmp_path / "sheet.yml", "title: T\ncorner_codes: false\nquestions: [round-ties]")
    run("assign", sheet, "--variants", 1, "--out", tmp_path / "plain")
    run(
        "assign", "figures-drill", "--variants", 1, "--paper", "letter", "--out", tmp_path / "drill"
    )
    scanned = (
        "scan",
        tmp_path / "plain",
        tmp_path / "plain" / WORKSHEETS,
        "--out",
        tmp_path / "out",
    )
    assert "Codes not read" in run(*scanned, status=1)
    (page,) = pages_of(tmp_path / "drill" / WORKSHEETS)
    assert len(rows_of(tmp_path / "drill/for-teacher/key.csv")) == 40
    assert page.count("How many significant figures") == 1
    assert round(PdfReader(tmp_path / "drill" / WORKSHEETS).pages[0].mediabox.height) == 792


@pytest.mark.parametrize("seed", range(4))
def test_a_short_quiz_is_made_to_fit_one_page(tmp_path, seed):
    run(
        "assign", "figures-quiz", "--variants", 3, "--seed", seed, "--lang", "pl", "--out", tmp_path
    )
    assert ["pkt" in page for page in pages_of(tmp_path / WORKSHEETS)] == [True, False] * 3
