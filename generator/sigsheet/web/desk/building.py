"""The desk as a static folder: its page, the data that it starts from, and the engine."""

import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from sigsheet.files.archives import files_below, zip_of
from sigsheet.language import LANGUAGES, language, say
from sigsheet.mapping import Map
from sigsheet.shipped import BANK, SITE
from sigsheet.web.browser_tables import script_data
from sigsheet.web.desk.guide import write_guides
from sigsheet.web.desk.start_data import desk_data
from sigsheet.web.offline import ICON_SIZES, app_manifest, write_service_worker
from sigsheet.web.templating import templates

_PACKAGE = Path(__file__).parents[2]
_FOLDERS = (
    "data",
    "engine",
    "fonts",
    "help",
    "licences",
    "scripts",
    "styles",
    "typesetter",
    "vendor",
)
# The browser's Python gets the package without these, which only a computer needs.
_LEFT_OUT_OF_PACKAGE = ("cli/", "computer/", "shipped/")
# It gets these parts of the site, from which it makes homework and other pages.
_SENT_OF_SITE = ("assets/styles/", "assets/fonts/", "scripts/", "desk/scripts/shared/")


def is_part_of_desk(name: str) -> bool:
    """Tell whether a path in a built desk lies in one of the folders that a build replaces."""
    return name.partition("/")[0] in _FOLDERS


def write_engine(folder: Path, runtime: Path) -> None:
    """Write Python and sigsheet, with the worker that runs them. The calculator needs no more."""
    for name in ("engine", "licences"):
        _copy_folder(runtime / name, folder / name)
        _copy_folder(SITE / "desk" / name, folder / name)
    (folder / "engine/sigsheet.zip").write_bytes(zip_of(_package_files()))
    _list_large_files(folder / "engine")


def write_desk_files(folder: Path, runtime: Path, first_lang: str, map: Map = map) -> None:
    """Write the whole desk. `first_lang` is for a browser whose own language we do not have."""
    write_engine(folder, runtime)
    _copy_folder(runtime / "typesetter", folder / "typesetter")
    _list_large_files(folder / "typesetter")
    _copy_folder(runtime / "vendor", folder / "vendor")
    _copy_scripts_and_styles(folder)
    _write_data(folder / "data", map)
    _write_manifest(folder, first_lang)
    write_guides(folder / "help")
    _write_page(folder, first_lang)
    write_service_worker(folder, _offline_part)


def _copy_scripts_and_styles(folder: Path) -> None:
    for name in ("scripts", "styles"):
        _copy_folder(SITE / "desk" / name, folder / name)
    _copy_folder(SITE / "assets/fonts", folder / "fonts")
    for name in ("problems.css", "marking.css"):
        shutil.copyfile(SITE / "assets/styles" / name, folder / "styles" / name)
    shutil.copyfile(SITE / "assets/icons/icon.svg", folder / "styles/icon.svg")


def _write_data(folder: Path, map: Map) -> None:
    folder.mkdir()
    for lang, data in zip(LANGUAGES, map(desk_data, LANGUAGES), strict=True):
        (folder / f"{lang}.json").write_bytes(script_data(data.start).encode())
        (folder / f"samples-{lang}.json").write_bytes(script_data(data.samples).encode())


def _write_manifest(folder: Path, lang: str) -> None:
    """Write the manifest and the icons with which a browser can install the desk as an app."""
    for size in ICON_SIZES:
        name = f"icon-{size}.png"
        shutil.copyfile(SITE / "assets/icons" / name, folder / "styles" / name)
    title = f"sigsheet · {say(lang, 'desk.name')}"
    manifest = app_manifest(title, lang, start="../index.html", scope="../", icons="../styles/")
    (folder / "data/manifest.json").write_bytes(manifest)


def _write_page(folder: Path, lang: str) -> None:
    """Write index.html. It names every script, so that a browser fetches them all at once."""
    language_names = {code: language(code).name for code in LANGUAGES}
    scripts = sorted(f"scripts/{name}" for name, _ in files_below(folder / "scripts"))
    styles = sorted(file.name for file in (folder / "styles/views").iterdir())
    template = templates().get_template("desk.html")
    page = template.render(
        say=partial(say, lang),
        lang=lang,
        languages=script_data(language_names),
        modules=[name for name in scripts if not name.endswith("-worker.js")],
        styles=styles,
    )
    (folder / "index.html").write_bytes(page.encode())


def _offline_part(name: str) -> str | None:
    """Have the service worker keep every file but the licences."""
    return None if name.startswith("licences/") else ""


def _copy_folder(source: Path, target: Path) -> None:
    """Copy a folder into another, without the files of types, which no browser reads."""
    shutil.copytree(
        source,
        target,
        copy_function=shutil.copyfile,
        dirs_exist_ok=True,
        ignore=shutil.ignore_patterns("*.ts"),
    )


def _list_large_files(folder: Path) -> None:
    """Write parts.json, which names the folder's large files with their sizes for the worker."""
    large_files = sorted(file for file in folder.iterdir() if file.suffix in (".bin", ".zip"))
    sizes = {file.name: file.stat().st_size for file in large_files}
    (folder / "parts.json").write_bytes(script_data(sizes).encode())


def _package_files() -> Iterator[tuple[str, bytes]]:
    """Yield the path and content of each file that the browser's Python needs, as in a wheel."""
    for name, data in files_below(_PACKAGE):
        if "__pycache__" not in name and not name.startswith(_LEFT_OUT_OF_PACKAGE):
            yield f"sigsheet/{name}", data
    for name, data in files_below(BANK):
        yield f"sigsheet/shipped/exercises/{name}", data
    for name, data in files_below(SITE):
        if name.startswith(_SENT_OF_SITE):
            yield f"sigsheet/shipped/site/{name}", data
