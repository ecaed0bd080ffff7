"""The practice site, in real Chromium."""

import gzip
import json
import re
from fractions import Fraction

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from tests.classroom import ROOT, pages_of, run, write

from sigsheet.problems.topics import TOPICS

BLOCK_STORAGE = """for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(
  window, name,
  { configurable: true, get() { throw new DOMException("blocked", "SecurityError"); } })"""
PRODUCT = "practice/products.html#product-of-two/1"


def address(site, page):
    return f"{site.as_uri()}/{page}"


def product_on(page):
    """The factors as shown, multiplied here: the whole product, and it to two figures."""
    shown = page.locator("#statement math").first.text_content().replace(",", ".")
    a, b = map(Fraction, re.findall(r"[0-9]+\.[0-9]+", shown))
    return f"{float(a * b):.4f}", f"{float(a * b):#.2g}".rstrip(".")


def answer(page, text, index=0):
    page.fill(f"#answer-{index}", text)
    page.keyboard.press("Enter")
    return page.locator(".ss-verdict").nth(index)


def stored(page):
    return page.evaluate("JSON.parse(localStorage.getItem('sigsheet-progress'))")


@pytest.mark.parametrize("served", [False, True])
def test_a_problem_is_answered_wrongly_and_rightly(phone, site, hosted, served):
    page = phone(hosted + PRODUCT if served else address(site, PRODUCT))
    whole, right = product_on(page)
    expect(answer(page, "777")).to_have_attribute("data-status", "wrong")
    verdict = answer(page, whole)
    expect(verdict).to_contain_text("more digits than the data justify")
    expect(verdict).not_to_contain_text(right)
    expect(answer(page, right)).to_contain_text("Correct.")
    expect(verdict).to_have_attribute("role", "status")


def test_the_verdict_names_the_mistake_in_polish(phone, site):
    page = phone(address(site, "pl/practice/counting.html#count-leading-zeros/1"))
    number = re.search(r"0,([0-9\u202f]+)", page.locator("label[for=answer-0]").text_content())[1]
    places = len(number.replace("\u202f", ""))
    expect(answer(page, str(places))).to_contain_text("zera początkowe")


def test_one_tap_leads_from_home_to_a_problem(phone, site):
    page = phone(address(site, "index.html"))
    page.click("#first")
    expect(page.locator("#answer-0")).to_be_visible()


def test_keyboard_alone_checks_and_moves_on(phone, site):
    page = phone(address(site, PRODUCT))
    _, right = product_on(page)
    for _ in range(80):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == "answer-0":
            break
    page.keyboard.type(right)
    page.keyboard.press("Enter")
    expect(page.locator(".ss-verdict")).to_contain_text("Correct.")
    page.keyboard.press("Enter")
    expect(page).not_to_have_url(re.compile("product-of-two/1$"))
    expect(page.locator("#answer-0")).to_be_focused()
    expect(page.locator("#answer-0")).to_have_value("")


def test_the_preview_and_the_sign_buttons(phone, site):
    page = phone(address(site, PRODUCT))
    page.fill("#answer-0", "4,70")
    for face, then in (("×10ⁿ", "-3 "), ("µ", "m"), ("x²", "")):
        page.get_by_role("button", name=face).click()
        page.keyboard.type(then)
    expect(page.locator(".ss-read")).to_have_text("4.70 × 10⁻³ µm²")


def test_unreadable_input_costs_no_attempt_and_does_not_freeze(phone, site):
    page = phone(address(site, PRODUCT))
    for text in ("about four", "1e999999999"):
        expect(answer(page, text)).to_have_attribute("data-status", "review")
    huge = "sigsheet.markPart(['7'.repeat(1e6)], [{key: {kind: 'quantity', value: '1'}}], 0)"
    assert page.evaluate(huge)["reasons"] == ["too-long", "unreadable"]
    answer(page, product_on(page)[1])
    assert stored(page)["scores"] == {"products": [1]}


def test_hints_open_one_step_at_a_time_and_halve_the_credit(phone, site):
    page = phone(address(site, PRODUCT))
    page.get_by_role("button", name="Hint").click()
    expect(page.locator(".ss-steps li")).to_have_count(1)
    expect(page.locator(".ss-last")).to_have_css("border-bottom-style", "solid")
    answer(page, product_on(page)[1])
    assert stored(page)["scores"] == {"products": [0.5]}
    page.get_by_role("button", name="Hint").click()
    expect(page.locator(".ss-solution")).to_contain_text("Right answer:")


def test_no_problem_repeats_until_the_pool_is_used_up(phone, site):
    page = phone(address(site, "practice/si-units.html"))
    page.get_by_label("Kind of problem").select_option("prefix-powers")
    expect(page.locator("[data-page] h2")).to_have_text("What a prefix means")
    page.evaluate("sigsheet.progress.reset()")
    seen = []
    for _ in range(18):  # nine prefixes on two units
        page.click("#next")
        seen.append(page.locator("label[for=answer-0]").text_content())
    assert len(set(seen)) == 18


def test_the_language_switch_keeps_the_page_and_the_problem(phone, site):
    page = phone(address(site, PRODUCT))
    before = product_on(page)
    page.click(".ss-language")
    expect(page.locator("h1")).to_have_text("Iloczyny i ilorazy")
    expect(page.locator("html")).to_have_attribute("lang", "pl")
    assert product_on(page) == before


def test_practice_works_with_storage_blocked(phone, site):
    page = phone(address(site, PRODUCT), BLOCK_STORAGE)
    expect(answer(page, product_on(page)[1])).to_contain_text("Correct.")
    expect(page.locator(".ss-mastery")).to_have_text("Mastery: 10 %")


def test_stored_progress_opens_and_can_be_filtered_and_reset(phone, hosted):
    sample = (ROOT / "tests/formats/1/progress.json").read_text()
    page = phone(hosted + "index.html", f"localStorage['sigsheet-progress'] = {json.dumps(sample)}")
    expect(page.locator("[data-topic=rounding] .ss-mastery")).to_have_text("Mastery: 25 %")
    expect(page.locator("[data-topic=propagation]")).to_be_hidden()
    page.get_by_label("Level").select_option("advanced")
    expect(page.locator("[data-topic=propagation]")).to_be_visible()
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#reset")
    expect(page.locator("[data-topic=rounding] .ss-mastery")).to_have_text("Mastery: 0 %")


def test_the_review_brings_back_a_weak_topic(phone, site):
    page = phone(address(site, "review.html"))
    picks = page.evaluate(
        """() => {
          for (const { id: topic } of sigsheet.bank.topics) {
            sigsheet.progress.record(topic, +(topic !== "sums"));
          }
          let step = 0;
          Math.random = () => (step++ + 0.5) / 100;
          return Array.from({ length: 100 }, sigsheet.progress.weakTopic);
        }"""
    )
    assert picks.count("sums") > 50
    assert len(set(picks)) == len(TOPICS)


def test_the_self_test_asks_ten_and_sums_up(phone, site):
    page = phone(address(site, "test.html"))
    page.click("#start")
    for number in range(1, 11):
        expect(page.locator("[data-page] h2")).to_have_text(f"Problem {number} of 10")
        expect(page.get_by_role("button", name="Hint")).to_have_count(0)
        page.click("#next")
    expect(page.locator("[data-page] h2")).to_have_text("Your score: 0 of 10")
    expect(page.locator(".ss-summary li")).to_have_count(10)


def test_an_error_is_carried_forward(phone, site):
    page = phone(address(site, "practice/graphs.html#slope-of-a-squared-plot/1"))
    expect(answer(page, "0.612 m/s2")).to_have_attribute("data-status", "wrong")
    expect(answer(page, "1.2 m/s2", 1)).to_contain_text("follows from your own earlier answer")


def test_a_topic_prints_with_its_answers_on_their_own_page(phone, site, tmp_path):
    page = phone(address(site, "practice/rounding.html"), "window.print = () => {}")
    page.click("#print")
    expect(page.locator(".ss-print .ss-box")).to_have_count(12)
    page.pdf(path=tmp_path / "sheet.pdf")
    questions, answers = pages_of(tmp_path / "sheet.pdf")
    assert "Answer key" in answers
    assert "Answer key" not in questions
    assert "Next problem" not in questions
    assert questions.count("Round ") == 12


@pytest.mark.parametrize("folder", ["", "pl/"])
def test_no_page_or_solution_scrolls_sideways(phone, site, folder):
    page = phone(address(site, f"{folder}review.html"))
    too_wide = page.evaluate(
        """async () => {
          const found = [];
          for (const exercise of sigsheet.bank.exercises) {
            const problem = await sigsheet.progress.problemAt({ exercise, index: 0 });
            const view = sigsheet.problemView(problem, { onFirstTry() {} });
            document.querySelector("[data-page]").replaceChildren(view.node);
            const solutions = view.node.querySelectorAll(".ss-actions button:last-child");
            solutions.forEach((each) => each.click());
            await document.fonts.ready;
            if (document.documentElement.scrollWidth > 360) found.push(exercise.id);
          }
          return found;
        }"""
    )
    still = [*(site / folder).glob("lessons/*.html"), *(site / folder).glob("reference/*.html")]
    assert len(still) == len(TOPICS) + 3
    for file in (*still, site / folder / "index.html"):
        page.goto(file.as_uri())
        too_wide += [file.name] * (page.evaluate("document.documentElement.scrollWidth") > 360)
    assert too_wide == []


@pytest.mark.parametrize(
    ("name", "scheme"),
    [
        ("index.html", "light"),
        ("pl/index.html", "dark"),
        ("practice/lab.html#lab-density-of-a-ball/1", "light"),
        ("pl/practice/lab.html#lab-ohms-law/1", "dark"),
        ("test.html", "dark"),
        ("lessons/graphs.html", "light"),
        ("pl/lessons/series.html", "dark"),
        ("reference/units.html", "light"),
    ],
)
def test_axe_finds_nothing_serious(phone, site, name, scheme):
    page = phone(address(site, name), color_scheme=scheme)
    if "#" in name:
        answer(page, "7")
        for button in page.locator(".ss-part .ss-actions button:last-child").all():
            button.click()
    expect(page.locator("body")).to_have_attribute(
        "data-md-color-scheme", "slate" if scheme == "dark" else "default"
    )
    violations = Axe().run(page, options={"preload": False}).response["violations"]
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []


def bank_of(folder):
    script = (folder / "data/tables.js").read_text("utf-8")
    return json.loads(re.search("sigsheet.bank = (.*);", script)[1])["exercises"]


def test_a_page_loads_only_its_topic_and_stays_under_200_kb(phone, site):
    page = phone(address(site, PRODUCT))
    expect(page.locator("#answer-0")).to_be_visible()
    assert [url.rpartition("/")[2] for url in page.requested if "/pools/" in url] == [
        "product-of-two.js"
    ]
    ours = [
        *site.glob("assets/marker/*"),
        *site.glob("assets/scripts/*"),
        *site.glob("assets/styles/*"),
    ]
    for folder in (site, site / "pl"):
        for topic in TOPICS:
            pools = [
                folder / f"data/pools/{e['file']}.js"
                for e in bank_of(folder)
                if e["topic"] == topic
            ]
            files = [*ours, *pools, folder / "data/tables.js", folder / f"practice/{topic}.html"]
            assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) < 200_000, topic


def test_pools_hold_a_hundred_unless_drawn_or_exhausted(site):
    small = {each["id"]: each["size"] for each in bank_of(site) if each["size"] < 100}
    assert small["base-units"] == 7
    for name, size in small.items():
        is_drawn = "<svg" in (site / f"data/pools/{name}.js").read_text("utf-8")
        assert size >= 25 if is_drawn else size >= 7, name
    assert len(small) < len(bank_of(site)) / 4


def test_a_teachers_exercise_and_rule_book_build_in_and_stay_text(phone, tmp_path):
    text = "<img src=x onerror=alert(1)> *{{ a }}* </script>"
    spec = f"id: Own\ntopic: rounding\ntitle: <b>T</b>\ntext: {text}\n"
    spec += "given: {a: 2.45}\nfind: {round: a, figures: 2}"
    write(tmp_path / "own/own.yml", spec)
    rules = write(tmp_path / "own/rules.yml", "base: textbook\nties: half-even")
    out = tmp_path / "site"
    run(
        "site",
        "--exercises",
        rules.parent,
        "--no-bank",
        "--rules",
        rules,
        "--title",
        "<i>A</i>",
        "--out",
        out,
    )
    page = phone(address(out, "practice/rounding.html"))
    expect(page.locator("#statement")).to_have_text("<img src=x onerror=alert(1)> *2.45* </script>")
    expect(page.locator("[data-page] h2")).to_have_text("<b>T</b>")
    expect(page.locator(".ss-name")).to_have_text("<i>A</i>")
    expect(answer(page, "2.5")).to_contain_text("you used the other rule")
    expect(answer(page, "2.4")).to_contain_text("Correct.")
    assert "rounds to the even digit" in (out / "lessons/rounding.html").read_text("utf-8")
