"""The manual, as pages of the site. All languages share one folder of it."""

import re
from typing import NamedTuple

from sigsheet.files.archives import files_below
from sigsheet.language import LANGUAGES, say
from sigsheet.shipped import MANUAL

FOLDER = "manual"

_REFERENCE = ("exercises", "marking", "answer-files", "publishing", "interface", "limits")
_OUTSIDE = re.compile(r"\[([^\]]*)\]\((?:\.\./|architecture)[^)]*\)")  # only a checkout has these
_TITLED_CODE = re.compile(r'^(```\w+) title="(.*)"$', re.MULTILINE)


class ManualPage(NamedTuple):
    path: str
    title: str
    lang: str
    text: str


def manual_pages() -> list[ManualPage]:
    """Each language's own guides, and then the reference, which is in English."""
    names = {name: lang for lang in LANGUAGES for name in say(lang, "site.guides").split()}
    pages = []
    for name, lang in (names | dict.fromkeys(_REFERENCE, "en")).items():
        text = (MANUAL / f"{name}.md").read_text("utf-8")
        title = text.partition("\n")[0].removeprefix("# ")
        text = _TITLED_CODE.sub(r"`\2`:\n\n\1", _OUTSIDE.sub(r"\1", text))
        pages.append(ManualPage(f"{FOLDER}/{name}", title, lang, text))
    return pages


def manual_menu(lang: str) -> list[list[str]]:
    shown = (each for each in manual_pages() if each.lang == lang or each.path.endswith(_REFERENCE))
    return [[each.title, each.path] for each in shown]


def manual_pictures() -> dict[str, bytes]:
    used = "".join(each.text for each in manual_pages())
    pictures = files_below(MANUAL / "pictures")
    return {f"{FOLDER}/pictures/{name}": data for name, data in pictures if name in used}
