"""Build the practice site with MkDocs, outside any checkout."""

import json
import logging
import os
import shutil
import tempfile
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.output import staged
from sigsheet.language import LANGUAGES
from sigsheet.shipped import SITE
from sigsheet.web.pages import Site

_HERE = Path(__file__).parent


def write_pages(site: Site, docs: Path) -> None:
    shutil.copytree(SITE / "assets", docs / "assets", copy_function=shutil.copyfile)
    for name, text in site.files.items():
        (docs / name).parent.mkdir(parents=True, exist_ok=True)
        (docs / name).write_bytes(text.encode())


def _is_part_of_site(name: str) -> bool:
    """A stale page goes, but not an assignment or results that share the folder."""
    return name.partition("/")[0] in (
        "assets",
        "data",
        "practice",
        "lessons",
        "reference",
        *LANGUAGES,
    )


def build_site(site: Site, out: Path, title: str = "sigsheet") -> list[SigsheetError]:
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # the theme's advice is for maintainers
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    logging.getLogger("mkdocs").setLevel(logging.WARNING)
    with tempfile.TemporaryDirectory() as scratch, staged(out, drop=_is_part_of_site) as stage:
        docs = Path(scratch) / "docs"
        write_pages(site, docs)
        settings = {
            "INHERIT": str(_HERE / "mkdocs.yml"),
            "site_name": title,
            "docs_dir": str(docs),
            "site_dir": str(
                stage.path.resolve()
            ),  # MkDocs empties it, so it is never the user's folder
            "theme": {"custom_dir": str(_HERE / "theme")},
            "extra": site.extra,
        }
        file = Path(scratch) / "mkdocs.yml"
        file.write_bytes(json.dumps(settings, ensure_ascii=False).encode())
        build(load_config(str(file)))
        (stage.path / ".nojekyll").touch()
    return stage.notes
