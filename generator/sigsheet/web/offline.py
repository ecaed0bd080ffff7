"""What lets a browser install a built folder, and keep it for use with no connection."""

from collections.abc import Callable
from hashlib import blake2b
from pathlib import Path

from sigsheet.files.archives import files_below
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data

FILE_NAME = "offline.js"

ICON_SIZES = (192, 512)  # in pixels; a browser wants both before it offers to install a site

_THEME_COLOUR = "#4051b5"  # the theme's indigo
_DIGEST_BYTES = 6  # A digest only has to tell one build of a file from the next.


def app_manifest(title: str, lang: str, *, start: str, scope: str, icons: str) -> bytes:
    """Return a web app's manifest. The addresses are relative to it, and `icons` is a folder's."""
    manifest = {
        "name": title,
        "lang": lang,
        "start_url": start,
        "scope": scope,
        "display": "standalone",
        "theme_color": _THEME_COLOUR,
        "icons": [
            {"src": f"{icons}icon-{size}.png", "sizes": f"{size}x{size}"} for size in ICON_SIZES
        ],
    }
    return script_data(manifest).encode()


def write_service_worker(folder: Path, part_of: Callable[[str], str | None]) -> None:
    """Write the script that keeps the folder's files in a browser.

    It lists each file with its digest, so a new build replaces just what has changed.
    `part_of` gives "" for a file that is always kept, None for one that never is, and otherwise
    the name by which a page asks for it.
    """
    digests_by_part: dict[str, dict[str, str]] = {}
    for name, data in files_below(folder):
        part = part_of(name)
        if part is None or name.startswith("."):
            continue
        digests = digests_by_part.setdefault(part, {})
        digests[name] = blake2b(data, digest_size=_DIGEST_BYTES).hexdigest()
    source = (SITE / "scripts" / FILE_NAME).read_text("utf-8")
    script = f"self.parts = {script_data(digests_by_part)};\n{source}"
    (folder / FILE_NAME).write_bytes(script.encode())
