"""A lab on the homework page, the site, the marking page and the desk."""

from random import Random

from playwright.sync_api import expect
from tests.browsing import button, downloaded, served, violations
from tests.classroom import ROOT, pages_of, rows_of, run, write
from tests.labs.reports import pendulum, spring

PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""


def assigned(folder, lab):
    sheet = write(folder / "sheet.yml", f"title: Lab\nquestions: [{lab}]")
    roster = write(folder / "names.txt", "Ann Sample\nBo Sample")
    run("assign", sheet, "--roster", roster, "--out", folder / "lab", "--no-pdf")
    return folder / "lab"


def percents(lab, file, out):
    run("grade", lab, file, "--out", out, "--no-pdf")
    return [row["percent"] for row in rows_of(out / "grades.csv")]


def test_the_homework_page_takes_a_paste_from_a_spreadsheet(laptop, tmp_path):
    lab, (table, *steps) = assigned(tmp_path, "own-spring"), spring(Random(1), None)
    page = laptop((lab / "for-students/homework/index.html").as_uri())
    page.fill("#code", rows_of(lab / "for-teacher/key.csv")[0]["sheet"])
    page.keyboard.press("Enter")
    page.locator("#answer-1a").evaluate(PASTE, f"{table}\n300\t9.9")
    expect(page.get_by_text("Nothing was pasted")).to_be_visible()
    page.locator("#answer-1a").evaluate(PASTE, table)
    for label, text in zip(("name", "answer-1b", "answer-1c"), ("Ann Sample", *steps), strict=True):
        page.fill(f"#{label}", text)
    page.reload()
    expect(page.get_by_label("m 5")).to_have_value("250")
    assert violations(page) == []
    file = downloaded(page, "Download my answers", tmp_path / "a.json")
    assert percents(lab, file, tmp_path / "out") == ["100", ""]
    assert b"recipe" not in next(lab.glob("for-students/homework/sheets/*")).read_bytes()


def test_a_pasted_origin_gets_a_row_of_its_own_that_outlasts_a_reload(laptop, tmp_path):
    lab = assigned(tmp_path, "own-spring")
    table, *steps = spring(Random(1), None)
    page = laptop((lab / "for-students/homework/index.html").as_uri())
    page.fill("#code", rows_of(lab / "for-teacher/key.csv")[0]["sheet"])
    page.keyboard.press("Enter")
    page.locator("#answer-1a").evaluate(PASTE, table.replace("\n", "\n0\t0.0\n", 1))
    for label, text in zip(("name", "answer-1b", "answer-1c"), ("Ann Sample", *steps), strict=True):
        page.fill(f"#{label}", text)
    page.reload()
    expect(page.get_by_label("m 6")).to_have_value("250")
    file = downloaded(page, "Download my answers", tmp_path / "a.json")
    assert percents(lab, file, tmp_path / "out") == ["100", ""]


def test_the_site_checks_each_step(laptop, tmp_path):
    labs = ROOT / "exercises/own-lab"
    run("site", "--no-bank", "--exercises", labs, "--out", tmp_path)
    length, times, *steps = pendulum(Random(1), "first")
    with served(tmp_path) as host:
        page = laptop(host)
        page.get_by_role("link", name="Check my report").click()
        page.get_by_label("Experiment").select_option("own-pendulum")
        page.get_by_label("t 1").evaluate(PASTE, times.removesuffix(" s").replace("; ", "\t"))
        page.get_by_label("unit: t").fill("s")
        for index, text, said in (
            (0, length, "Correct."),
            (2, steps[0], "divide it by √n"),
            (3, steps[1], "follows from your own earlier answer"),
        ):
            page.fill(f"#answer-{index}", text)
            page.keyboard.press("Enter")
            expect(page.locator(".ss-verdict").nth(index)).to_contain_text(said)
        assert violations(page) == []


def test_on_the_marking_page_no_key_is_offered_and_what_is_typed_is_graded(laptop, tmp_path):
    lab = assigned(tmp_path, "own-pendulum")
    run("scan", lab, "--out", tmp_path / "scan")
    page = laptop((tmp_path / "scan/index.html").as_uri())
    button(page, "Mark the rest right").click()
    expect(page.locator("#left")).to_have_text("Not yet looked at: 10")
    page.keyboard.type("\n".join(pendulum(Random(1), None)) + "\n")
    file = downloaded(page, "Save the marks", tmp_path / "marks.json")
    assert percents(lab, file, tmp_path / "out") == ["100", ""]


def test_the_desk_writes_a_lab_and_marks_it_from_the_pile(laptop, desk, tmp_path):
    page = laptop(f"{desk}#write")
    button(page, "New lab").click()
    page.get_by_role("group", name="t", exact=True).get_by_label("Readings").fill("4")
    expect(page.locator(".ss-example")).to_contain_text("Record your 4 readings")
    expect(page.get_by_text("No faults found")).to_be_visible()
    assert violations(page) == []
    page.get_by_role("link", name="Make", exact=True).click()
    page.get_by_label("Start from").select_option("")
    page.get_by_label("A sheet for each name").check()
    page.get_by_label("Paste the names").fill("Ann Sample")
    page.go_back()
    button(page, "Add to the sheet").click()
    button(page, "Make worksheets").click()
    assert "corridor" in pages_of(downloaded(page, "Download worksheets", tmp_path / "a.pdf"))[0]
    page.get_by_role("link", name="Mark paper").click()
    page.get_by_label("Ann Sample 1a").click()
    page.keyboard.type("20.00\n15.80; 16.20; 15.90; 16.10\n")
    # The deviations are 0.2, 0.2, 0.1 and 0.1 s, and 0.15 s of 16 s is 0.012 m/s of 1.25 m/s.
    expect(page.locator(".key")).to_have_text(["(16.00 ± 0.15) s", "(1.250 ± 0.012) m/s"])
    page.keyboard.press("Shift+Enter")
    page.get_by_role("link", name="Results").click()
    expect(page.get_by_text("Mean: 100 %.")).to_be_visible()
