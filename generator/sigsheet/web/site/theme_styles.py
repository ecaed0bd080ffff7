"""Cut the theme's style sheets down to the rules that the built pages can use.

Most of the theme is for things that the site does not have, such as tabs, blogs and tooltips.
Only the pages are searched for classes: what our scripts add is styled by our own sheets.
"""

import re
from collections.abc import Iterator
from pathlib import Path

_CLASS_ATTRIBUTE = re.compile(r"""\bclass=["']([^"']*)""")
_CLASS_SELECTOR = re.compile(r"\.([\w-]+)")
_INNERMOST_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_STRING_OR_BRACE = re.compile(r""""[^"]*"|'[^']*'|[{}]""")
_ICON = re.compile(r"""(--[\w-]+):url\((?:"[^"]*"|'[^']*')\);?""")
_GROUPS_OF_RULES = ("@media", "@supports")


def trim_theme_styles(folder: Path) -> None:
    """Rewrite the theme's style sheets in a built site, without what none of its pages uses."""
    classes: set[str] = set()
    for page in folder.rglob("*.html"):
        for names in _CLASS_ATTRIBUTE.findall(page.read_text("utf-8")):
            classes.update(names.split())
    for sheet in folder.glob("assets/stylesheets/*.css"):
        styles = usable_rules(sheet.read_text("utf-8"), classes)
        sheet.write_bytes(without_unused_icons(styles).encode())


def usable_rules(styles: str, classes: set[str]) -> str:
    """Return a minified style sheet without the rules that need a class outside `classes`."""
    kept = []
    for head, body in _rules(styles):
        if head.startswith(_GROUPS_OF_RULES):
            body = usable_rules(body, classes)
        elif not head.startswith("@") and not _can_match(head, classes):
            continue
        if body:
            kept.append(f"{head}{{{body}}}")
    return "".join(kept)


def without_unused_icons(styles: str) -> str:
    """Return a style sheet without the variables that hold a picture which no rule shows."""

    def if_shown(icon: re.Match[str]) -> str:
        return icon[0] if f"var({icon[1]}" in styles else ""

    return _ICON.sub(if_shown, styles)


def _rules(styles: str) -> Iterator[tuple[str, str]]:
    """Yield each outermost rule, as what stands before its braces and what stands in them."""
    depth = 0
    head_start = 0
    body_start = 0
    for sign in _STRING_OR_BRACE.finditer(styles):
        if sign[0] == "{":
            depth += 1
            if depth == 1:
                body_start = sign.end()
        elif sign[0] == "}":
            depth -= 1
            if depth == 0:
                yield styles[head_start : body_start - 1], styles[body_start : sign.start()]
                head_start = sign.end()


def _can_match(selectors: str, classes: set[str]) -> bool:
    """Say whether the pages have every class of at least one selector in the list.

    A class in brackets, as in `:not(.a)` or `:is(.a, .b)`, may be absent, so it is not counted.
    """
    while _INNERMOST_BRACKETS.search(selectors):
        selectors = _INNERMOST_BRACKETS.sub(" ", selectors)
    for selector in selectors.split(","):
        if classes.issuperset(_CLASS_SELECTOR.findall(selector)):
            return True
    return False
