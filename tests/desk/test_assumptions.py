"""The desk says what a teacher's formula was taken to mean, and checks it by their example."""

from playwright.sync_api import expect
from tests.browsing import violations
from tests.classroom import write

DEPRESSION = """id: depression
topic: products
text: The constant is {{ Kf }} and the molality {{ b }}. How far does the freezing point fall?
given:
  Kf: 1.86 °C kg/mol
  b: {from: 0.111, to: 0.999, unit: mol/kg}
find: {formula: Kf * b, unit: °C}
example: {given: {b: 0.750 mol/kg}, answer: 1.40 °C}
"""


def test_an_assumption_is_shown_and_the_example_guards_the_formula(laptop, desk, tmp_path):
    page = laptop(f"{desk}#write")
    page.locator("input[type=file]").set_input_files(write(tmp_path / "own.yml", DEPRESSION))
    expect(page.locator("#assumptions")).to_contain_text("taken as a change of temperature")
    expect(page.locator("p.sound")).to_be_visible()
    assert violations(page) == []
    page.get_by_label("Formula").fill("2 * Kf * b")
    expect(page.locator(".preview")).to_contain_text("our key is 2.79 °C, and yours is 1.40 °C")
    page.get_by_label("A temperature, or a change").select_option("true")
    expect(page.locator("#assumptions")).to_have_count(0)
