"""The path through the site: courses, mastery, traps, reviews, tests and stored progress."""

import json
import re

from playwright.sync_api import expect
from tests.browsing import downloaded, violations
from tests.classroom import ROOT, write
from tests.web.student import PRODUCT, address, answer, product_on, stored


def number_in(page):
    text = page.locator("label[for=answer-0]").text_content()
    return re.search(r"[0-9][0-9.\u202f]*[0-9]", text)[0].replace("\u202f", "")


def figures_in(page):
    return len(number_in(page).replace(".", "").lstrip("0"))


def kind_on(page):
    return page.url.partition("#")[2].partition("/")[0]


def move_on(page):
    before = page.url
    page.click("#next")
    expect(page).not_to_have_url(before)


def test_from_the_front_page_through_a_topic_to_its_review_days_later(phone, hosted):
    page = phone(hosted)
    page.clock.set_fixed_time("2027-01-10T12:00")
    page.get_by_role("button", name="My first measurements").click()
    assert violations(page) == []
    page.get_by_role("link", name="Read: Counting").click()
    page.get_by_role("link", name="Practise this topic").click()
    missed, places = figures_in(page), len(number_in(page).partition(".")[2])
    assert kind_on(page) == "count-leading-zeros"
    expect(answer(page, str(places))).to_contain_text("You counted")
    answer(page, str(missed))
    page.reload()
    answer(page, str(missed))
    expect(page.locator(".ss-mastery")).to_have_text("Mastery: 0 %")
    kinds = []
    while not page.locator("#step").count():
        move_on(page)
        kinds.append(kind_on(page))
        expect(answer(page, str(figures_in(page)))).to_contain_text("Correct.")
    assert len(kinds) == 5  # of three kinds, twice each
    assert "count-leading-zeros" in kinds[:3]
    expect(page.locator("#step")).to_have_text("Read: Rounding")

    for day, step in (("11", "Read: Rounding"), ("12", "Review: Counting significant figures")):
        page.clock.set_fixed_time(f"2027-01-{day}T12:00")
        page.goto(hosted)
        expect(page.locator("#step")).to_have_text(step)
    page.click("#step")
    answer(page, str(figures_in(page)))
    expect(page.locator("#step")).to_have_text("Read: Rounding")


def test_one_kind_alone_cannot_give_mastery_and_harder_ones_come_later(phone, site):
    page = phone(address(site, PRODUCT))
    page.get_by_label("Kind of problem").select_option("product-of-two")
    expect(page).not_to_have_url(re.compile("/1$"))
    for _ in range(5):
        answer(page, product_on(page)[1])
        move_on(page)
    expect(page.locator(".ss-mastery")).to_have_text("Mastery: 14 %")
    page.goto(address(site, "practice/propagation.html"))
    expect(page.locator("[data-page] h2")).to_have_text("Uncertainty of a sum or a difference")


def test_a_mistake_brings_a_problem_with_the_same_trap(phone, site):
    trap = {"format": 1, "traps": {"product-of-two": "truncated"}}
    script = f"localStorage['sigsheet-progress'] = {json.dumps(json.dumps(trap))}"
    page = phone(address(site, "review.html"), script)
    for _ in range(6):  # where it is rounded up, cutting off gives another answer
        page.goto(address(site, "index.html"))
        page.goto(address(site, "review.html"))
        whole, right = product_on(page)
        assert float(right) > float(whole)


def test_the_placement_skips_what_is_known(phone, site):
    page = phone(address(site, "index.html"))
    page.get_by_role("link", name="Not sure?").click()
    page.fill("#answer-0", str(figures_in(page)))
    for number in range(1, 7):
        expect(page.locator("[data-page] h2")).to_have_text(f"Problem {number} of 6")
        page.click("#next")
    expect(page.locator("#step")).to_have_text("Read: Rounding")
    assert violations(page) == []


def test_the_self_test_outlives_a_reload_and_counts_what_was_only_typed(phone, site):
    page = phone(address(site, "index.html"))
    page.get_by_role("button", name="Significant figures Count").click()
    page.goto(address(site, "test.html"))
    page.click("#start")
    for number in range(1, 11):
        expect(page.locator("[data-page] h2")).to_have_text(f"Problem {number} of 10")
        expect(page.get_by_role("button", name="Hint")).to_have_count(0)
        page.fill("#answer-0", f"{number}.234567e40")
        if number == 4:
            page.reload()
            expect(page.locator("#answer-0")).to_have_value("4.234567e40")
        page.click("#next")
    expect(page.locator("[data-page] h2")).to_have_text("Your score: 0 of 10")
    expect(page.locator(".ss-summary > li")).to_contain_text(
        [f"You wrote: {number}.234567e40" for number in range(1, 11)]
    )


def test_released_progress_is_kept_and_travels_in_a_file(phone, hosted, tmp_path):
    sample = (ROOT / "tests/formats/1/progress.json").read_text()
    page = phone(hosted, f"localStorage['sigsheet-progress'] ??= {json.dumps(sample)}")
    rounding = "[data-topic=rounding] .ss-mastery"
    expect(page.locator(rounding)).to_have_text("Mastery: 25 %")
    expect(page.locator("[data-topic=lab]")).to_be_visible()
    page.goto(hosted + PRODUCT)
    answer(page, product_on(page)[1])
    assert stored(page)["seen"]["round-ties"] == [3, 17]
    page.goto(hosted)
    saved = downloaded(page, "Save to a file", tmp_path / "saved.json")
    page.click("#reset")
    expect(page.locator(rounding)).to_have_text("Mastery: 0 %")
    for text in ("[", '{"format": 2, "scores": {}, "seen": {}}', '{"format": 1, "answers": {}}'):
        page.locator("[type=file]").set_input_files(write(tmp_path / "other.json", text))
        expect(page.locator("#told")).to_contain_text("Nothing was changed")
    page.locator("[type=file]").set_input_files(saved)
    expect(page.locator(rounding)).to_have_text("Mastery: 25 %")
    expect(page.locator("[data-topic=products] .ss-mastery")).to_have_text("Mastery: 14 %")


def test_a_stored_path_and_test_open(phone, site):
    sample = (ROOT / "tests/formats/1/progress-with-path.json").read_text()
    script = f"localStorage['sigsheet-progress'] ??= {json.dumps(sample)}"
    page = phone(address(site, "test.html"), script)
    expect(page.locator("#answer-0")).to_have_value("4.50")
    page.clock.set_fixed_time("2026-12-19T12:00")
    page.goto(address(site, "index.html"))
    expect(page.locator("#step")).to_have_text("Practise: Rounding")
