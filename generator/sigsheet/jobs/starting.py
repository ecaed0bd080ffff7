"""Write a small course folder that works as it is."""

import json
from pathlib import Path

from sigsheet.assignments.schemas import SCHEMAS, schema
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import write_files
from sigsheet.files.manifest import MANIFEST
from sigsheet.files.output import staged


def starter(lang: str) -> Path:
    own = Path(__file__).parent / "starter" / lang
    return own if own.is_dir() else own.with_name("en")


def write_starter(folder: Path, lang: str) -> None:
    source = starter(lang)
    files = {file.relative_to(source): file.read_bytes() for file in source.rglob("*.*")}
    for name in SCHEMAS:
        files[Path("schemas", f"{name}.json")] = json.dumps(schema(name), indent=1).encode()
    for path in sorted(files):
        if (folder / path).exists():
            raise SigsheetError("terminal.init-exists").at(folder / path)
    with staged(folder) as stage:
        write_files(stage.path, ((str(path), content) for path, content in files.items()))
    # These files are the teacher's now, and no command may replace them.
    (folder / MANIFEST).unlink()
