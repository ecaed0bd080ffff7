"""Join a script and the modules that it imports, since a page opened from disk loads no modules."""

import posixpath
import re
from functools import cache

from sigsheet.shipped import SITE

# Our scripts keep to these two forms, with no renaming and no default export.
_IMPORT = re.compile(r'^import (\{[^}]*\}) from "(.+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:const|function\*?|class) (\w+))", re.MULTILINE)
_FOR_READERS = re.compile(r"^ *(?://.*\n|/\*\*(?s:.*?)\*/\n)|^ +", re.MULTILINE)


@cache
def bundle(entry: str) -> str:
    """One plain script, from a path below site/scripts. Its exports go into `sigsheet`."""
    joined: dict[str, str] = {}
    _add(entry, joined)
    modules = "".join(joined.values())
    return f'{{\nconst modules = {{}};\n{modules}Object.assign(sigsheet, modules["{entry}"]);\n}}\n'


def _add(path: str, joined: dict[str, str]) -> None:
    """After those that it imports."""

    def imported(found: re.Match[str]) -> str:
        other = posixpath.normpath(posixpath.join(posixpath.dirname(path), found[2]))
        if other not in joined:
            _add(other, joined)
        return f'const {found[1]} = modules["{other}"];'

    source = _IMPORT.sub(imported, (SITE / "scripts" / path).read_text("utf-8"))
    names = ", ".join(name for _, name in _EXPORT.findall(source))
    body = _FOR_READERS.sub("", _EXPORT.sub(r"\1", source))
    joined[path] = (
        f'modules["{path}"] = (() => {{\n"use strict";\n{body}return {{ {names} }};\n}})();\n'
    )
