"""Lessons with their things to play with, search, the calculator, and use offline."""

import re
from math import hypot

import pytest
from playwright.sync_api import expect
from tests.browsing import button, served, violations
from tests.classroom import ROOT, run, write
from tests.web.student import PRODUCT, address, answer, product_on

from sigsheet.language import LANGUAGES, read_shipped
from sigsheet.problems.topics import TOPICS


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_lesson_opens_with_a_measurement_and_has_the_same_tasks_and_terms(lang):
    def tasks(each, topic):
        text = (ROOT / f"site/lessons/{each}/{topic}.md").read_text("utf-8")
        assert re.match(r"[^#{]*[0-9]", text), topic
        return re.findall(r"\{\{ (?!convention)(.*) \}\}", text)

    def terms(each):
        glossary = read_shipped(ROOT / f"site/lessons/{each}/glossary.yml")
        return {topic: len(own) for topic, own in glossary.items()}

    for topic in TOPICS:
        assert tasks(lang, topic) == tasks("en", topic) != []
    assert terms(lang) == terms("en")
    assert terms(lang).keys() <= TOPICS.keys()


def test_a_lesson_has_the_student_try_at_once(phone, site):
    page = phone(address(site, "lessons/propagation.html"))
    first = page.locator("[data-attempt]").first
    a, da, b, db = map(float, re.findall(r"\d+\.\d", first.locator(".ss-statement").text_content()))
    first.get_by_role("textbox").fill(f"{b - a:.1f} +- {da + db:.1f} g")
    page.keyboard.press("Enter")
    expect(first.locator(".ss-verdict")).to_contain_text("Correct.")
    first.get_by_role("button", name="Try another").click()
    expect(first.get_by_role("textbox")).to_have_value("")

    budget = page.locator("[data-plaything=budget]")
    budget.get_by_role("slider").last.press("End")
    spread = 6.25 * hypot(0.2 / 50, 0.4 / 8)
    expect(budget.get_by_role("status")).to_contain_text(f"(6.3 ± {spread:.1f}) m/s")


def test_tap_the_significant_digits(phone, site):
    game = phone(address(site, "pl/lessons/counting.html")).locator("[data-plaything=digits]")
    expect(game.locator(".ss-digits")).to_have_text("0,0520")
    for index, status in ((2, "wrong"), (3, "wrong"), (4, "correct"), (1, "wrong")):
        game.locator(".ss-digits button").nth(index).click()
        button(game, "Sprawdź").click()
        expect(game.get_by_role("status")).to_have_attribute("data-status", status)


def test_a_line_is_drawn_by_dragging_and_by_keys(phone, site):
    page = phone(address(site, "practice/graphs.html#slope-through-origin/1"))
    button(page, "Draw a line").click()
    told = page.locator("p[data-line]")

    def ends():
        return [float(each) for each in re.findall(r"[\d.]*\d", told.text_content())[1:5]]

    before = ends()
    page.keyboard.press("Shift+ArrowDown")
    assert ends()[1] < before[1] and ends()[::2] == before[::2]
    page.get_by_label("handle 2").drag_to(page.locator("svg[data-plot] circle").last, force=True)
    table = [row.locator("td").all_text_contents() for row in page.locator("#statement tr").all()]
    last = table[-1] if len(table) > 2 else [row[-1] for row in table]
    assert ends()[2:] == pytest.approx([float(each) for each in last], rel=0.015)
    assert violations(page) == []


@pytest.mark.parametrize(
    ("folder", "query", "title"),
    [
        ("", "percentage uncertainty", "relative uncertainty"),
        ("", "sig fig calculator", "Calculator"),
        ("", "burette", "burette"),
        ("pl/", "niepewnosci wzglednej", "Niepewność"),
        ("pl/", "blad gruby", "Błąd gruby"),
    ],
)
def test_search_from_a_folder(phone, site, folder, query, title):
    page = phone(address(site, f"{folder}search.html"))
    page.fill("#query", query)
    expect(page.locator(".ss-found a").first).to_contain_text(title)
    page.locator(".ss-found a").first.click()
    expect(page.locator("h1")).to_be_attached()


def test_the_calculator_shows_its_work_and_then_needs_no_connection(laptop, hosted):
    page = laptop(f"{hosted}calculator.html")
    page.fill("#formula", "rho = m / V")
    page.get_by_label("The value of m").fill("35.8 +- 0.4 g")
    button(page, "Calculate").click()
    expect(page.locator("#result")).to_contain_text("Give a value for V")
    page.get_by_label("The value of V").fill("4.60 +- 0.06 cm3")
    button(page, "Calculate").click()
    spread = 35.8 / 4.6 * hypot(0.4 / 35.8, 0.06 / 4.6)
    expect(page.locator(".ss-result")).to_have_text(f"(7.78 ± {spread:.2f}) g/cm3")
    expect(page.locator("#result table")).to_contain_text("1.12 %")
    assert violations(page) == []
    page.get_by_label("Conventions").select_option("a-level")
    expect(page.locator(".ss-result")).to_contain_text("± 0.2)")  # 0.087 + 0.102, to one figure
    page.fill("#formula", "(12.1+12.3+12.2)/3")
    button(page, "Calculate").click()
    expect(page.locator(".ss-assumed")).to_contain_text("“3” is taken as a measured number")
    assert not [url for url in page.requested if "typesetter/" in url]
    page.wait_for_function("caches.match('offline.js?part=engine')")
    page.wait_for_function("caches.match('offline.js?part=en')")
    page.context.set_offline(True)
    page.reload()
    page.fill("#formula", "<b>0.00520")
    button(page, "Calculate").click()
    expect(page.locator("#result .ss-verdict")).to_contain_text("<")
    page.fill("#formula", "0.00520")
    button(page, "Calculate").click()
    expect(page.locator(".ss-result")).to_contain_text("3 significant figures")


def test_after_one_visit_the_site_works_offline_and_can_be_installed(laptop, hosted):
    page = laptop(hosted)
    expect(page.locator("#offline")).to_contain_text("no connection")
    session = page.context.new_cdp_session(page)
    errors = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {each["errorId"] for each in errors} <= {"in-incognito"}
    assert not page.evaluate("caches.match('offline.js?part=engine').then(Boolean)")
    page.context.set_offline(True)
    page.goto(hosted + PRODUCT)
    expect(answer(page, product_on(page)[1])).to_contain_text("Correct.")
    page.get_by_role("link", name="Read the lesson").click()
    expect(page.locator(".ss-attempt input").first).to_be_visible()


def test_a_new_build_replaces_the_kept_one(laptop, tmp_path):
    def build(word):
        spec = f"id: own\ntopic: rounding\ntext: {word} {{{{ a }}}}\ngiven: {{a: 2.45}}\nfind: a"
        own = write(tmp_path / "own/own.yml", spec).parent
        run("site", "--exercises", own, "--no-bank", "--no-engine", "--out", tmp_path / "site")

    build("Before")
    with served(tmp_path / "site") as host:
        page = laptop(host)
        expect(page.locator("#offline")).to_contain_text("no connection")
        build("After")
        page.evaluate(
            """async () => {
              const workers = navigator.serviceWorker;
              const changed = new Promise((then) => (workers.oncontrollerchange = then));
              await (await workers.ready).update();
              await changed;
            }"""
        )
        page.context.set_offline(True)
        page.goto(f"{host}practice/rounding.html")
        expect(page.locator("#statement")).to_have_text("After 2.45")
        page.goto(f"{host}calculator.html")
        expect(page.locator("#engine")).to_contain_text("built without")
