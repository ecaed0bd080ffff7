"""Build the practice site with MkDocs, outside any checkout."""

import json
import logging
import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.archives import write_files
from sigsheet.files.output import staged
from sigsheet.language import LANGUAGES
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data
from sigsheet.web.offline import write_service_worker
from sigsheet.web.site import manual
from sigsheet.web.site.pages import Site
from sigsheet.web.site.theme_styles import trim_theme_styles

DESK = "desk"

_HERE = Path(__file__).parent
_FOLDERS = ("assets", "data", DESK, "lessons", manual.FOLDER, "practice", "reference")


def write_pages(site: Site, docs: Path) -> None:
    others = shutil.ignore_patterns("homework.css", "marking.css")
    shutil.copytree(SITE / "assets", docs / "assets", copy_function=shutil.copyfile, ignore=others)
    write_files(docs, ((name, text.encode()) for name, text in site.files.items()))
    write_files(docs, site.pictures.items())


def _is_part_of_site(name: str) -> bool:
    """A stale page goes, but not an assignment or results that share the folder."""
    return name.partition("/")[0] in (*_FOLDERS, *LANGUAGES)


def _remove_unused(folder: Path) -> None:
    """The theme's, of which the pages need only the styles."""
    for name in ("assets/javascripts", "assets/images"):
        shutil.rmtree(folder / name)
    for file in (*folder.glob("assets/stylesheets/*.map"), *folder.glob("sitemap.xml*")):
        file.unlink()


def _make_installable(site: Site, folder: Path, title: str) -> None:
    """A student's browser keeps one language, and the engine only once it has been used."""
    by_folder = {each["folder"]: lang for lang, each in site.editions.items()}
    for own, lang in by_folder.items():
        top = "../" if own else "./"
        icons = [
            {"src": f"{top}assets/icons/icon-{size}.png", "sizes": f"{size}x{size}"}
            for size in (192, 512)
        ]
        manifest = {"name": title, "lang": lang, "start_url": "index.html", "scope": top}
        manifest |= {"display": "standalone", "theme_color": "#4051b5"}
        (folder / own / "manifest.json").write_bytes(
            script_data({**manifest, "icons": icons}).encode()
        )

    def part_of(name: str) -> str | None:
        first = name.partition("/")[0]
        if first in (DESK, manual.FOLDER):
            return "engine" if name.startswith(f"{DESK}/engine/") else None
        return "" if first == "assets" else by_folder.get(f"{first}/", by_folder[""])

    write_service_worker(folder, part_of)


def build_site(
    site: Site, out: Path, title: str, write_desk: Callable[[Path], None]
) -> list[SigsheetError]:
    """`write_desk` fills the desk's folder with as much as the site is to have of it."""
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
        _remove_unused(stage.path)
        trim_theme_styles(stage.path)
        write_desk(stage.path / DESK)
        _make_installable(site, stage.path, title)
    return stage.notes
