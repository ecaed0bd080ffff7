"""The hidden list of the files that sigsheet wrote into a folder.

Each line has a file's name and a digest of its content, which shows whether it was changed since.
"""

import hashlib
from collections.abc import Mapping
from pathlib import Path

MANIFEST = ".sigsheet-files"

_DIGEST_LENGTH = 24  # hexadecimal digits; earlier manifests have as many


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:_DIGEST_LENGTH]


def digest_of_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:_DIGEST_LENGTH]


def written_files(folder: Path) -> dict[str, str]:
    """Return the digest of each file that an earlier run wrote here and that is still here.

    The digest is empty if that run noted none.

    A folder with no readable manifest gives an empty dict.
    """
    try:
        lines = (folder / MANIFEST).read_text("utf-8").splitlines()
    except (OSError, UnicodeError):
        return {}
    digests = {}
    for line in lines:
        name, _, digest = line.partition("\t")
        if is_inside(folder, name) and (folder / name).is_file():
            digests[name] = digest
    return digests


def write_manifest(folder: Path, digests: Mapping[str, str]) -> None:
    lines = [f"{name}\t{digest}\n" for name, digest in sorted(digests.items())]
    (folder / MANIFEST).write_bytes("".join(lines).encode())


def is_inside(folder: Path, name: str) -> bool:
    """Tell whether a relative path stays in the folder, once `..` and links are followed."""
    return (folder / name).resolve().is_relative_to(folder.resolve())
