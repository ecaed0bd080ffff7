"""The index that the site's search reads."""

import re
from html import unescape

from sigsheet.web.browser_tables import script_data

_WORKED_EXAMPLE = r'^<p class="ss-label".*?</div>\n\n(?:<div class="ss-attempt".*?$)?'
_HEADING = r"^#.*?$"
_FORMULA = r"<math.*?</math>"
_NOT_PROSE = re.compile(f"{_WORKED_EXAMPLE}|{_HEADING}|{_FORMULA}", re.MULTILINE | re.DOTALL)
# A fraction, a root, a subscript or a power would be misread once its tags are gone.
_NOT_ON_ONE_LINE = re.compile("<m(frac|sqrt|su)")
# An HTML tag, or Markdown's signs for bold type, an item of a list or a link.
_MARKUP = re.compile(r"<[^>]*>|\*\*|^- |\]\([^)]*\)|\[", re.MULTILINE)


def entry(title: str, path: str, kind: str, markdown: str = "") -> dict[str, str]:
    """Return an entry of the index, with the prose of `markdown` as the text to search.

    `kind` is said to the student, and `path` is below the language's folder.
    """
    prose = _NOT_PROSE.sub(_in_place_of_non_prose, markdown)
    bare_prose = unescape(_MARKUP.sub(_in_place_of_markup, prose))
    return {"title": title, "path": path, "kind": kind, "text": " ".join(bare_prose.split())}


def _in_place_of_non_prose(match: re.Match[str]) -> str:
    """Return a simple formula as it is, "…" for another, and "" for a heading or an example."""
    text = match[0]
    if not text.startswith("<math"):
        return ""
    if _NOT_ON_ONE_LINE.search(text):
        return "…"
    return text


def _in_place_of_markup(match: re.Match[str]) -> str:
    """Return a space for the end of a table's cell, so that cells stay apart, and else nothing."""
    return " " if match[0] == "</td>" else ""


def index_script(entries: list[dict[str, str]]) -> str:
    """Return the script that gives a page the index."""
    return f"sigsheet.index = {script_data(entries)};\n"
