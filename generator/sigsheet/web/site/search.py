"""The index that the site's search reads."""

import re
from html import unescape

from sigsheet.web.browser_tables import script_data

_NOT_PROSE = re.compile(
    r'^<p class="ss-label".*?</div>\n\n(?:<div class="ss-attempt".*?$)?|^#.*?$|<math.*?</math>',
    re.M | re.S,
)
_MARKUP = re.compile(r"<[^>]*>|\*\*|^- |\]\([^)]*\)|\[", re.MULTILINE)


def entry(title: str, path: str, kind: str, markdown: str = "") -> dict[str, str]:
    """`kind` is said to the student, and `path` is below the language's folder."""
    prose = _MARKUP.sub(
        lambda found: " " if found[0] == "</td>" else "", _NOT_PROSE.sub(_kept, markdown)
    )
    return {"title": title, "path": path, "kind": kind, "text": " ".join(unescape(prose).split())}


def _kept(found: re.Match[str]) -> str:
    """Of maths, a simple formula's letters; of a heading or a worked example, nothing."""
    is_simple = found[0].startswith("<math") and not re.search("<m(frac|sqrt|su)", found[0])
    return found[0] if is_simple else "…" if found[0].startswith("<math") else ""


def index_script(entries: list[dict[str, str]]) -> str:
    return f"sigsheet.index = {script_data(entries)};\n"
