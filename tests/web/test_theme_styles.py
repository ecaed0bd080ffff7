"""The theme's style sheets lose what the site does not use, and nothing else."""

from importlib.resources import files

import pytest

from sigsheet.web.site.theme_styles import usable_rules, without_unused_icons

WHOLE_SHEETS = files("material") / "templates/assets/stylesheets"
COUNT_RULES = "document.styleSheets[0].cssRules.length"
# The properties that a page's look rests on, of each element and its decorations.
LOOKS = """async () => {
  await document.fonts.ready;
  await new Promise(requestAnimationFrame);
  // How far a wide formula was shrunk depends on when its font came, not on the theme.
  document.querySelectorAll(".ss-scroll").forEach((each) => (each.style.fontSize = ""));
  document.getAnimations().forEach((each) => each.finish());
  const names = ["display", "position", "width", "height", "margin", "padding", "border", "font",
    "color", "background", "opacity", "visibility", "transform", "content", "mask-image"];
  return [...document.querySelectorAll("html, body, body *:not(math *, svg *)")].map((node) =>
    [null, "::before", "::after"].map((part) => {
      const style = getComputedStyle(node, part);
      return names.map((name) => style.getPropertyValue(name));
    }).join()
  );
}"""


@pytest.mark.parametrize(
    ("styles", "kept"),
    [
        ("p{top:0}.used{top:1px}.other{top:2px}", "p{top:0}.used{top:1px}"),
        (".used .other{top:0}", ""),
        (".other,.used>a{top:0}", ".other,.used>a{top:0}"),
        ("p:not(.other){top:0}", "p:not(.other){top:0}"),
        (":is(.other,:not(.more)) a{top:0}", ":is(.other,:not(.more)) a{top:0}"),
        ('a[href$=".pdf"]{top:0}', 'a[href$=".pdf"]{top:0}'),
        ('.other{content:"}"}p{content:"{"}', 'p{content:"{"}'),
        ("@media print{.other{top:0}}@media screen{p{top:0}}", "@media screen{p{top:0}}"),
        ("@keyframes a{0.5%{top:0}}", "@keyframes a{0.5%{top:0}}"),
    ],
)
def test_a_rule_goes_only_if_it_needs_a_class_that_no_page_has(styles, kept):
    assert usable_rules(styles, {"used"}) == kept


def test_an_icon_goes_only_if_no_rule_shows_it():
    styles = ':root{--a:url("x;y");--b:url("z")}p{mask:var(--b)}'
    assert without_unused_icons(styles) == ':root{--b:url("z")}p{mask:var(--b)}'


def serve_whole_sheet(route):
    route.fulfill(path=WHOLE_SHEETS / route.request.url.rpartition("/")[2])


@pytest.mark.parametrize(
    ("name", "width", "scheme"),
    [("pl/lessons/propagation.html", 360, "dark"), ("index.html", 1400, "light")],
)
def test_a_page_looks_as_it_does_with_the_whole_theme(phone, hosted, name, width, scheme):
    page = phone("about:blank", color_scheme=scheme, service_workers="block")
    page.set_viewport_size({"width": width, "height": 740})
    page.goto(hosted + name, wait_until="networkidle")
    trimmed = page.evaluate(LOOKS)
    rules_when_trimmed = page.evaluate(COUNT_RULES)
    page.route("**/assets/stylesheets/*.css", serve_whole_sheet)
    page.goto(hosted + name, wait_until="networkidle")
    assert page.evaluate(COUNT_RULES) > rules_when_trimmed
    assert page.evaluate(LOOKS) == trimmed
