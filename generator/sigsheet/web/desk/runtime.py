"""The desk's runtime: which packages it is made of, and how they become its files."""

import gzip
import hashlib
import importlib.util
import io
import re
import struct
import tarfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.files.archives import write_files, zip_of
from sigsheet.language import read_shipped

_PINS = Path(__file__).with_name("runtime.yml")
_UNUSED = re.compile(
    r"babel/(locale-data|messages)/|babel/global|/tests/|pydantic/v1/|linux-gnu\.so$"
)
_FONTS = (
    "NewCM10-Regular", "NewCM10-Bold", "NewCM10-Italic", "NewCMMath-Book",
    "LibertinusSerif-Regular", "LibertinusSerif-Bold",
)  # fmt: skip


def pins() -> Any:
    return read_shipped(_PINS)


def edition() -> str:
    """Changes whenever the prepared files would."""
    return hashlib.sha256(_PINS.read_bytes() + Path(__file__).read_bytes()).hexdigest()[:12]


def prepare(downloads: Path, folder: Path) -> None:
    """From the packages in `downloads`, each known by its hash."""
    by_hash = {hashlib.sha256(file.read_bytes()).hexdigest(): file for file in downloads.iterdir()}

    def package(name: str, pin: Mapping[str, str]) -> Path:
        if pin["sha256"] not in by_hash:
            raise SigsheetError("desk.wrong-hash", name=name)
        return by_hash[pin["sha256"]]

    files = {}
    for name, pin in pins()["npm"].items():
        with tarfile.open(package(name, pin)) as archive:
            for source, target in pin["files"].items():
                files[target] = (archive.extractfile(f"package/{source}") or io.BytesIO()).read()
    wheels = [package(name, pin) for name, pin in pins()["wheels"].items()]
    files["engine/libraries.zip"] = zip_of(each for wheel in wheels for each in _used_files(wheel))
    notices = []
    for name, notice, font in _installed_fonts():
        files[f"typesetter/{name}.otf.bin"] = font
        notices.append(f"{name}\n{notice}\n")
    files["licences/fonts.txt"] = "\n".join(notices).encode()
    packed = (
        (name, gzip.compress(data, 6, mtime=0) if name.endswith(".bin") else data)
        for name, data in files.items()
    )
    write_files(folder, packed)


def _used_files(wheel: Path) -> Iterator[tuple[str, bytes]]:
    """Its licence stays with it."""
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if not _UNUSED.search(name) and not name.endswith("/"):
                yield name, archive.read(name)


def _installed_fonts() -> Iterator[tuple[str, str, bytes]]:
    """Each one's name, copyright notice and file. No package has the very fonts of the command
    line but Typst's own library, so they are read out of that.
    """
    spec = importlib.util.find_spec("typst")
    assert spec and spec.origin
    library = max(
        Path(spec.origin).parent.iterdir(), key=lambda each: each.stat().st_size
    ).read_bytes()
    wanted = set(_FONTS)
    for found in re.finditer(b"OTTO\x00[\x08-\x20]\x00", library):
        start = found.start()
        entries = (
            struct.unpack_from(">4s4xII", library, start + 12 + 16 * n) for n in range(found[0][5])
        )
        tables = {tag: (offset, length) for tag, offset, length in entries}
        if (
            b"name" in tables
            and (names := _names(library, start + tables[b"name"][0]))[6] in wanted
        ):
            wanted.remove(names[6])
            end = start + max(map(sum, tables.values()))
            yield names[6], f"{names[0]}\n{names.get(13, '')}".strip(), library[start:end]
    if wanted:
        raise SigsheetError("desk.no-fonts", names=", ".join(sorted(wanted)))


def _names(data: bytes, table: int) -> dict[int, str]:
    """Of an OpenType name table: 0 is the copyright, 6 the name and 13 the licence."""
    count, texts = struct.unpack_from(">2xHH", data, table)
    records = (struct.unpack_from(">H4xHHH", data, table + 6 + 12 * n) for n in range(count))
    return {
        kind: data[table + texts + at : table + texts + at + length].decode("utf-16-be")
        for platform, kind, length, at in records
        if platform == 3
    }
