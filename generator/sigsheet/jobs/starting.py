"""Write a small course folder that works as it is."""

import json
from pathlib import Path

from sigsheet.assignments.schemas import SCHEMAS, schema
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import write_files
from sigsheet.files.manifest import MANIFEST
from sigsheet.files.output import staged


def starter_folder(lang: str) -> Path:
    """Return the shipped course folder of a language, or the English one if it has none."""
    starters = Path(__file__).parent / "starter"
    if (starters / lang).is_dir():
        return starters / lang
    return starters / "en"


def write_starter(folder: Path, lang: str) -> None:
    """Copy the starter course and the schemas into a folder. Refuse to replace any file."""
    source = starter_folder(lang)
    contents = {file.relative_to(source): file.read_bytes() for file in source.rglob("*.*")}
    for name in SCHEMAS:
        contents[Path("schemas", f"{name}.json")] = json.dumps(schema(name), indent=1).encode()
    for path in sorted(contents):
        if (folder / path).exists():
            raise SigsheetError("terminal.init-exists").at(folder / path)
    with staged(folder) as stage:
        write_files(stage.path, ((str(path), content) for path, content in contents.items()))
    # These files are the teacher's now, and no command may replace them.
    (folder / MANIFEST).unlink()
