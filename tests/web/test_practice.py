"""The practice site, in real Chromium."""

import gzip
import json
import re
from base64 import b64encode

import pytest
from fontTools.ttLib import TTFont
from playwright.sync_api import expect
from tests.browsing import button, violations
from tests.classroom import ROOT, pages_of, run, write
from tests.web.student import PRODUCT, address, answer, product_on, stored

from sigsheet.problems.topics import TOPICS

BLOCK_STORAGE = """for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(
  window, name,
  { configurable: true, get() { throw new DOMException("blocked", "SecurityError"); } })"""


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


def test_too_many_digits_names_the_number_that_limits_them(phone, site):
    page = phone(address(site, PRODUCT))
    shown = page.locator("#statement math").first.text_content()
    factors = re.findall(r"[0-9]+\.[0-9]+", shown)
    coarsest = min(factors, key=lambda factor: len(factor.replace(".", "").lstrip("0")))
    verdict = answer(page, product_on(page)[0] + " I think")
    expect(verdict).to_contain_text(f"The number that limits the digits here is {coarsest}.")
    expect(page.locator(".ss-read")).to_have_text(product_on(page)[0])


def test_a_wrong_value_with_no_unit_does_not_lead_to_the_lesson_on_units(phone, site):
    page = phone(address(site, "practice/products.html#density-of-a-metal/1"))
    verdict = answer(page, "77777")
    expect(verdict).to_contain_text(re.compile(r"The number is not right.*Add the unit"))
    expect(verdict.locator("a")).to_have_count(0)


def test_the_verdict_names_the_mistake_in_polish(phone, site):
    page = phone(address(site, "pl/practice/counting.html#count-leading-zeros/1"))
    number = re.search(r"0,([0-9\u202f]+)", page.locator("label[for=answer-0]").text_content())[1]
    places = len(number.replace("\u202f", ""))
    expect(answer(page, str(places))).to_contain_text("zera początkowe")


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
    assert stored(page)["streaks"] == {"product-of-two": 1}


def test_a_hint_is_a_question_and_then_the_steps_and_it_earns_no_mastery(phone, site):
    page = phone(address(site, PRODUCT))
    button(page, "Hint").click()
    expect(page.locator(".ss-solution")).to_have_text(re.compile(r"^Which of the measured.*\?$"))
    button(page, "Show one step").click()
    expect(page.locator(".ss-steps li")).to_have_count(1)
    expect(page.locator(".ss-last")).to_have_css("border-bottom-style", "solid")
    expect(answer(page, product_on(page)[1])).to_contain_text("Correct.")
    assert stored(page)["streaks"] == {"product-of-two": 0}
    button(page, "Show one step").click()
    expect(page.locator(".ss-solution")).to_contain_text("Right answer:")


def test_no_problem_repeats_until_the_pool_is_used_up(phone, site):
    page = phone(address(site, "practice/si-units.html#prefix-powers/1"))
    question = page.locator("label[for=answer-0]")
    seen = [question.text_content()]
    page.get_by_label("Kind of problem").select_option("prefix-powers")
    for _ in range(17):  # nine prefixes on two units
        expect(question).not_to_have_text(seen[-1])
        seen.append(question.text_content())
        page.click("#next")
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
    expect(page.locator(".ss-mastery")).to_have_text("Mastery: 14 %")  # one kind of seven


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


def set_text_in_a_wide_font(page):
    """Use our own font, made as wide as DejaVu Sans, so that the machine's fonts play no part."""
    font = b64encode((ROOT / "site/assets/fonts/sigsheet-maths.woff2").read_bytes()).decode()
    page.add_style_tag(
        content=f"""
        @font-face {{
          font-family: Wide; src: url(data:font/woff2;base64,{font}); size-adjust: 120%
        }}
        :not(math, math *) {{ font-family: Wide !important }}"""
    )
    page.evaluate("document.fonts.load('1em Wide')")


@pytest.mark.parametrize("folder", ["", "pl/"])
def test_no_page_or_solution_scrolls_sideways(phone, site, folder):
    page = phone(address(site, f"{folder}review.html"))
    set_text_in_a_wide_font(page)
    too_wide = page.evaluate(
        """async () => {
          const found = [];
          for (const exercise of sigsheet.bank.exercises) {
            const problem = await sigsheet.problemAt({ exercise, index: 0 });
            const view = sigsheet.problemView(problem, { onOutcome() {} });
            document.querySelector("[data-page]").replaceChildren(view.node);
            const solutions = view.node.querySelectorAll(".ss-actions button:last-child");
            solutions.forEach((each) => each.click());
            await document.fonts.ready;
            await new Promise(requestAnimationFrame);
            const boxes = [document.documentElement, ...view.node.querySelectorAll(".ss-scroll")];
            if (boxes.some((each) => each.scrollWidth > each.clientWidth)) found.push(exercise.id);
          }
          return found;
        }"""
    )
    still = [*(site / folder).glob("lessons/*.html"), *(site / folder).glob("reference/*.html")]
    assert len(still) == len(TOPICS) + 4
    for file in (*still, site / folder / "index.html"):
        page.goto(file.as_uri())
        set_text_in_a_wide_font(page)
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            too_wide.append(file.name)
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
        ("lessons/counting.html", "dark"),
        ("pl/lessons/propagation.html", "light"),
        ("pl/reference/glossary.html", "dark"),
        ("placement.html", "light"),
        ("calculator.html", "light"),
        ("search.html#zero", "dark"),
        ("manual/przewodnik.html", "light"),
        ("manual/exercises.html", "dark"),
    ],
)
def test_axe_finds_nothing(phone, site, name, scheme):
    page = phone(address(site, name), color_scheme=scheme)
    if "practice" in name:
        answer(page, "7")
        for each in page.locator(".ss-part .ss-actions button:last-child").all():
            each.click()
    expect(page.locator("body")).to_have_attribute(
        "data-md-color-scheme", "slate" if scheme == "dark" else "default"
    )
    assert violations(page) == []


def bank_of(folder):
    script = (folder / "data/tables.js").read_text("utf-8")
    return json.loads(re.search("sigsheet.bank = (.*);", script)[1])["exercises"]


def test_a_problem_loads_only_its_own_pool(phone, hosted):
    page = phone(hosted + PRODUCT)
    expect(page.locator("#answer-0")).to_be_visible()
    assert [url.rpartition("/")[2] for url in page.requested if "/pools/" in url] == [
        "product-of-two.js"
    ]


@pytest.mark.parametrize("folder", ["", "pl/"])
def test_a_lesson_loads_at_most_150_kb(phone, site, hosted, folder):
    lessons = (site / folder).glob("lessons/*.html")
    heaviest = max(lessons, key=lambda lesson: sum(map(compressed, with_its_sources(lesson))))
    page = phone(f"{hosted}{folder}lessons/{heaviest.name}")
    page.wait_for_load_state("networkidle")
    loaded = {site / url.removeprefix(hosted) for url in page.requested if url.startswith(hosted)}
    files = with_its_sources(heaviest) | {file.resolve() for file in loaded}
    assert any(file.suffix == ".woff2" for file in files)
    assert sum(map(compressed, files)) < 150_000
    assert page.evaluate("navigator.serviceWorker.getRegistrations()") == []


def with_its_sources(page):
    """Return a page's file, its scripts and its pictures, even those that load on scrolling."""
    sources = re.findall(r'\ssrc="(?!data:)([^"]+)"', page.read_text("utf-8"))
    return {page.resolve(), *((page.parent / source).resolve() for source in sources)}


def compressed(file):
    return len(gzip.compress(file.read_bytes(), 6))


def test_every_asset_is_used_and_the_font_has_every_sign(site):
    texts = [each for each in site.rglob("*.*") if each.suffix in (".html", ".css", ".json")]
    named = "".join(each.read_text("utf-8") for each in texts)
    assets = [each for each in site.glob("assets/**/*.*") if each.name != "LICENSE.txt"]
    assert len(assets) > 5
    assert [each.name for each in assets if each.name not in named] == []
    pools = "".join(each.read_text("utf-8") for each in site.rglob("pools/*.js"))
    signs = set("".join(re.findall(r"<m(?:i|o|n|text)\b[^>]*>([^<]*)", named + pools))) - {"\x7f"}
    font = TTFont(site / "assets/fonts/sigsheet-maths.woff2").getBestCmap()
    assert len(signs) > 80
    assert {sign for sign in signs if ord(sign) not in font} == set()


def test_the_menu_opens_and_closes_by_keyboard(phone, site):
    page = phone(address(site, "reference/units.html"))
    page.get_by_role("button", name="Menu").press("Enter")
    expect(page.get_by_role("link", name="Home")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.get_by_role("link", name="Home")).to_have_count(0)
    expect(page.get_by_role("button", name="Menu")).to_be_focused()


def test_on_a_touch_screen_the_keyboard_makes_way_for_the_verdict(phone, site):
    page = phone(address(site, PRODUCT), has_touch=True, is_mobile=True)
    page.set_viewport_size({"width": 360, "height": 300})
    expect(answer(page, "777")).to_be_in_viewport(ratio=1)
    expect(page.locator("#answer-0")).not_to_be_focused()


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
