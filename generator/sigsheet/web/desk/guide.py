"""The teacher's guide, as the pages of help that the desk carries with it."""

import re
import shutil
from pathlib import Path

from markdown import markdown
from markupsafe import Markup

from sigsheet.language import LANGUAGES, say
from sigsheet.shipped import MANUAL
from sigsheet.web.templating import templates

# A link to another page of the manual, which a desk alone does not have. Its words are the group.
_LINK_TO_MANUAL = re.compile(r"\[([^\]]*)\]\([^):#]*\.md[^)]*\)")
_PICTURE = re.compile(r"\]\((pictures/[^)]+)\)")


def write_guides(folder: Path) -> None:
    """Write each language's guide as LANG.html, with its pictures."""
    (folder / "pictures").mkdir(parents=True)
    for lang in LANGUAGES:
        name = say(lang, "site.guides").split()[0]
        text = (MANUAL / f"{name}.md").read_text("utf-8")
        for picture in _PICTURE.findall(text):
            shutil.copyfile(MANUAL / picture, folder / picture)
        (folder / f"{lang}.html").write_bytes(_page(text, lang).encode())


def _page(text: str, lang: str) -> str:
    """Return a guide as a whole page, with a list of its sections before the first of them."""
    title = text.partition("\n")[0].removeprefix("# ")
    text = _LINK_TO_MANUAL.sub(r"\1", text).replace("\n## ", "\n[TOC]\n\n## ", 1)
    body = markdown(
        text,
        extensions=["tables", "fenced_code", "toc"],
        extension_configs={"toc": {"toc_depth": "2-2"}},
    )
    template = templates().get_template("desk-help.html")
    return template.render(lang=lang, title=title, body=Markup(body))
