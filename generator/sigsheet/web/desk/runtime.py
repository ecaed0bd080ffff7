"""The desk's runtime: which packages it is made of, and how they become its files."""

import gzip
import hashlib
import re
import tarfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.files.archives import write_files, zip_of
from sigsheet.language import read_shipped
from sigsheet.web.desk import fonts

_PINS = Path(__file__).with_name("runtime.yml")
# Nothing that runs in the browser imports these parts of the wheels, and they are large.
_UNUSED = re.compile(
    r"babel/(locale-data|messages)/|babel/global|/tests/|pydantic/v1/|linux-gnu\.so$"
)
_EDITION_LENGTH = 12
_GZIP_LEVEL = 6  # Higher levels take much longer, and save little.


def pins() -> Any:
    """Return the fields of runtime.yml, which gives each package's version and hash."""
    return read_shipped(_PINS)


def edition() -> str:
    """Return a name for the prepared files, which changes whenever they could."""
    sources = (_PINS, Path(__file__), Path(fonts.__file__))
    digest = hashlib.sha256(b"".join(source.read_bytes() for source in sources))
    return digest.hexdigest()[:_EDITION_LENGTH]


def prepare(downloads: Path, folder: Path) -> None:
    """Write the runtime's files into `folder`, from the packages in `downloads`.

    A package is known by its hash alone, so one that has been tampered with counts as missing.
    """
    packages = {hashlib.sha256(file.read_bytes()).hexdigest(): file for file in downloads.iterdir()}
    files: dict[str, bytes] = {}
    for name, pin in pins()["npm"].items():
        files |= _npm_files(_pinned_package(name, pin, packages), pin["files"])
    library_files: list[tuple[str, bytes]] = []
    for name, pin in pins()["wheels"].items():
        library_files += _used_files(_pinned_package(name, pin, packages))
    files["engine/libraries.zip"] = zip_of(library_files)
    files |= _font_files()
    write_files(folder, ((name, _as_served(name, data)) for name, data in files.items()))


def _pinned_package(name: str, pin: Mapping[str, str], packages: Mapping[str, Path]) -> Path:
    """Return the downloaded file that has the pin's hash."""
    if pin["sha256"] not in packages:
        raise SigsheetError("desk.wrong-hash", name=name)
    return packages[pin["sha256"]]


def _npm_files(package: Path, targets: Mapping[str, str]) -> dict[str, bytes]:
    """Return the wanted files of an npm package. `targets` gives each one's path in the desk."""
    files = {}
    with tarfile.open(package) as archive:
        for source, target in targets.items():
            member = archive.extractfile(f"package/{source}")
            assert member, f"{source} is not a file"
            files[target] = member.read()
    return files


def _used_files(wheel: Path) -> Iterator[tuple[str, bytes]]:
    """Yield the name and content of each file of a wheel that is needed, and of its licence."""
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if not _UNUSED.search(name) and not name.endswith("/"):
                yield name, archive.read(name)


def _font_files() -> dict[str, bytes]:
    """Return the typesetter's fonts, and one file with their copyright notices."""
    files = {}
    notices = []
    for font in fonts.installed_fonts():
        files[f"typesetter/{font.name}.otf.bin"] = font.data
        notices.append(f"{font.name}\n{font.notice}\n")
    files["licences/fonts.txt"] = "\n".join(notices).encode()
    return files


def _as_served(name: str, data: bytes) -> bytes:
    """Compress a file whose name ends in .bin, since not every host compresses what it sends."""
    if name.endswith(".bin"):
        return gzip.compress(data, _GZIP_LEVEL, mtime=0)
    return data
