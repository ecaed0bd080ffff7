"""The service worker that keeps a built folder for use with no connection."""

from collections.abc import Callable
from hashlib import blake2b
from pathlib import Path

from sigsheet.files.archives import files_below
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data

FILE_NAME = "offline.js"


def write_service_worker(folder: Path, is_kept: Callable[[str], bool] = bool) -> None:
    """It lists each file with its digest, so a new build replaces just what has changed."""
    files = {
        name: blake2b(data, digest_size=8).hexdigest()
        for name, data in files_below(folder)
        if is_kept(name) and not name.startswith(".")
    }
    source = (SITE / "scripts" / FILE_NAME).read_text("utf-8")
    (folder / FILE_NAME).write_bytes(f"self.files = {script_data(files)};\n{source}".encode())
