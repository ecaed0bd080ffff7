"""The manual, as pages of the site. All languages share one folder of it."""

import re
from typing import NamedTuple

from sigsheet.files.archives import files_below
from sigsheet.language import LANGUAGES, say
from sigsheet.shipped import MANUAL

FOLDER = "manual"

# These pages are in English only, and are in the menu of every language.
_REFERENCE = ("exercises", "marking", "answer-files", "publishing", "interface", "limits")
# A link to a file that only a checkout has, with the link's words as its group.
_LINK_OUTSIDE = re.compile(r"\[([^\]]*)\]\((?:\.\./|architecture)[^)]*\)")
# The line that opens a block of code with a title, with the fence and the title as its groups.
_TITLED_CODE = re.compile(r'^(```\w+) title="(.*)"$', re.MULTILINE)


class ManualPage(NamedTuple):
    """One page of the manual, in Markdown."""

    path: str  # below the site's top, with no ending
    title: str
    lang: str
    text: str


def manual_pages() -> list[ManualPage]:
    """Return each language's own guides, and then the reference, which is in English."""
    language_by_name = {}
    for lang in LANGUAGES:
        for name in say(lang, "site.guides").split():
            language_by_name[name] = lang
    for name in _REFERENCE:
        language_by_name[name] = "en"
    return [_read_page(name, lang) for name, lang in language_by_name.items()]


def _read_page(name: str, lang: str) -> ManualPage:
    """Return a page without links that leave the site, and with each title of code above it."""
    text = (MANUAL / f"{name}.md").read_text("utf-8")
    first_line = text.partition("\n")[0]
    text = _LINK_OUTSIDE.sub(r"\1", text)
    text = _TITLED_CODE.sub(r"`\2`:\n\n\1", text)
    return ManualPage(f"{FOLDER}/{name}", first_line.removeprefix("# "), lang, text)


def manual_menu(lang: str) -> list[list[str]]:
    """Return the title and the path of each of a language's guides and of the reference pages."""
    menu = []
    for page in manual_pages():
        if page.lang == lang or page.path.endswith(_REFERENCE):
            menu.append([page.title, page.path])
    return menu


def manual_pictures() -> dict[str, bytes]:
    """Return the pictures that the manual's pages use, by their paths in the site."""
    all_text = "".join(page.text for page in manual_pages())
    pictures = files_below(MANUAL / "pictures")
    return {f"{FOLDER}/pictures/{name}": data for name, data in pictures if name in all_text}
