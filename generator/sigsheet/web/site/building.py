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
from sigsheet.web.offline import app_manifest, write_service_worker
from sigsheet.web.site import manual
from sigsheet.web.site.pages import Site
from sigsheet.web.site.theme_styles import trim_theme_styles

DESK = "desk"

_HERE = Path(__file__).parent
_FOLDERS = ("assets", "data", DESK, "lessons", manual.FOLDER, "practice", "reference")


def build_site(
    site: Site, out: Path, title: str, write_desk: Callable[[Path], None]
) -> list[SigsheetError]:
    """Build the site into the folder `out`, and return any notes from writing it there.

    `write_desk` fills the desk's folder with as much as the site is to have of it.
    """
    with tempfile.TemporaryDirectory() as scratch, staged(out, drop=_is_part_of_site) as stage:
        # MkDocs empties the folder that it builds into, so it never gets the user's own.
        _run_mkdocs(site, title, scratch=Path(scratch), out=stage.path)
        (stage.path / ".nojekyll").touch()
        _remove_unused_theme_files(stage.path)
        trim_theme_styles(stage.path)
        write_desk(stage.path / DESK)
        _write_manifests(site, stage.path, title)
        _keep_for_offline_use(site, stage.path)
    return stage.notes


def _is_part_of_site(name: str) -> bool:
    """Say whether a file is in one of the site's own folders, where a stale one is removed.

    An assignment or results that share the output folder must stay.
    """
    top_folder = name.partition("/")[0]
    return top_folder in (*_FOLDERS, *LANGUAGES)


def _run_mkdocs(site: Site, title: str, scratch: Path, out: Path) -> None:
    """Write the pages and MkDocs's settings into `scratch`, and have it build them into `out`."""
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # The theme's advice is for maintainers.
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    logging.getLogger("mkdocs").setLevel(logging.WARNING)
    docs = scratch / "docs"
    write_pages(site, docs)
    settings = {
        "INHERIT": str(_HERE / "mkdocs.yml"),
        "site_name": title,
        "docs_dir": str(docs),
        "site_dir": str(out.resolve()),
        "theme": {"custom_dir": str(_HERE / "theme")},
        "extra": site.extra,
    }
    settings_file = scratch / "mkdocs.yml"
    settings_file.write_bytes(json.dumps(settings, ensure_ascii=False).encode())
    build(load_config(str(settings_file)))


def write_pages(site: Site, docs: Path) -> None:
    """Write the site's Markdown, scripts, styles and pictures into the folder that MkDocs reads."""
    styles_of_other_pages = shutil.ignore_patterns("homework.css", "marking.css")
    shutil.copytree(
        SITE / "assets",
        docs / "assets",
        copy_function=shutil.copyfile,
        ignore=styles_of_other_pages,
    )
    write_files(docs, ((name, text.encode()) for name, text in site.files.items()))
    write_files(docs, site.pictures.items())


def _remove_unused_theme_files(folder: Path) -> None:
    """Remove the sitemap, and all of the theme's files but its styles."""
    for name in ("assets/javascripts", "assets/images"):
        shutil.rmtree(folder / name)
    for file in (*folder.glob("assets/stylesheets/*.map"), *folder.glob("sitemap.xml*")):
        file.unlink()


def _write_manifests(site: Site, folder: Path, title: str) -> None:
    """Write for each language the manifest with which a browser can install the site as an app."""
    for lang, edition in site.editions.items():
        way_to_top = "../" if edition["folder"] else "./"
        icons = f"{way_to_top}assets/icons/"
        manifest = app_manifest(title, lang, start="index.html", scope=way_to_top, icons=icons)
        (folder / edition["folder"] / "manifest.json").write_bytes(manifest)


def _keep_for_offline_use(site: Site, folder: Path) -> None:
    """Write a service worker that keeps one language, and the engine only once it has been used."""
    language_by_folder = {edition["folder"]: lang for lang, edition in site.editions.items()}
    first_language = language_by_folder[""]

    def part_of(name: str) -> str | None:
        if name.startswith(f"{DESK}/engine/"):
            return "engine"
        top_folder = name.partition("/")[0]
        if top_folder in (DESK, manual.FOLDER):
            return None  # These are for teachers, so a student's browser never keeps them.
        if top_folder == "assets":
            return ""  # Every language needs these, so they are always kept.
        return language_by_folder.get(f"{top_folder}/", first_language)

    write_service_worker(folder, part_of)
