"""What the tests of the site do as a student."""

import re
from fractions import Fraction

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
