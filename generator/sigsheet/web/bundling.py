"""Join a script and the modules that it imports, since a page opened from disk loads no modules.

Our own modules keep to two forms, and any other is refused:

    import { one, other } from "./path.js";
    export const name          (or function, async function, function* or class)

The libraries in site/vendor are imported by their names, and are joined as their makers wrote them.
"""

import posixpath
import re
from functools import cache

from sigsheet.shipped import SITE

_SCRIPTS = SITE / "scripts"
_VENDOR = SITE / "vendor"

_NAMES = r"\{\s*(?:\w+,\s*)*(?:\w+\s*)?\}"
_IMPORT = re.compile(rf'^import ({_NAMES}) from "(.+)";$', re.MULTILINE)
_HTM_IMPORT = 'import htm from "htm";'  # htm has only a default export
_EXPORT = re.compile(r"^export ((?:async )?(?:const|function\*?|class) (\w+))", re.MULTILINE)
# A joined module has no address of its own, so it can load another only by a whole address.
_NEEDS_OWN_ADDRESS = r"""\bimport(?:\s*\(\s*["'`]|\.meta\b).*"""
_MODULE_SYNTAX = re.compile(rf"^(?:import|export)\b.*|{_NEEDS_OWN_ADDRESS}", re.MULTILINE)
_COMMENT_LINES_AND_INDENTS = re.compile(
    r"^ *(?://.*\n|/\*\*(?:[^*]|\*(?!/))*\*/\n)|^ +", re.MULTILINE
)

# Each library's file, and the file with its licence.
_LIBRARIES = {
    "preact": ("preact.js", "preact-LICENSE.txt"),
    "preact/hooks": ("hooks.js", "preact-LICENSE.txt"),
    "htm": ("htm.js", "htm-LICENSE.txt"),
}
_MINIFIED_IMPORT = re.compile(r'^import\{([^}]*)\}from"([^"]+)";')
_MINIFIED_EXPORTS = re.compile(r"export\{([^}]*)\};?\s*(?://# sourceMappingURL=.*\s*)?\Z")
_MINIFIED_DEFAULT = "export default "


class UnknownSyntaxError(Exception):
    """A module of ours is written in a way that cannot be joined. No user can cause it."""


@cache
def bundle(entry: str) -> str:
    """Return one plain script, from a path below site/scripts. Its exports go into `sigsheet`."""
    joiner = _Joiner()
    joiner.add(entry)
    modules = "".join(joiner.definitions.values())
    return f'{{\nconst modules = {{}};\n{modules}Object.assign(sigsheet, modules["{entry}"]);\n}}\n'


class _Joiner:
    """Collects the definitions of modules, each after those that it imports."""

    def __init__(self) -> None:
        self.definitions: dict[str, str] = {}
        self._unfinished: set[str] = set()

    def add(self, name: str) -> None:
        """Define a library, or the module at a path below site/scripts, unless that is done."""
        if name in self.definitions:
            return
        if name in self._unfinished:
            raise UnknownSyntaxError(f"{name} imports itself, by way of other modules.")
        self._unfinished.add(name)
        body = self._library_body(name) if name in _LIBRARIES else self._module_body(name)
        self._unfinished.remove(name)
        self.definitions[name] = f'modules["{name}"] = (() => {{\n"use strict";\n{body}\n}})();\n'

    def _module_body(self, path: str) -> str:
        """Return one of our modules as the body of a function that returns its exports."""

        def as_constants(statement: re.Match[str]) -> str:
            names, specifier = statement.groups()
            imported = _resolved(specifier, path)
            self.add(imported)
            return f'const {names} = modules["{imported}"];'

        source = (_SCRIPTS / path).read_text("utf-8")
        source = _IMPORT.sub(as_constants, source)
        if _HTM_IMPORT in source:
            self.add("htm")
            source = source.replace(_HTM_IMPORT, 'const htm = modules["htm"];')
        exported = ", ".join(name for _, name in _EXPORT.findall(source))
        body = _COMMENT_LINES_AND_INDENTS.sub("", _EXPORT.sub(r"\1", source))
        if unknown := _MODULE_SYNTAX.search(body):
            raise UnknownSyntaxError(f"{path} has `{unknown[0]}`. See web/bundling.py.")
        return f"{body}return {{ {exported} }};"

    def _library_body(self, name: str) -> str:
        """Return a minified library as the body of a function, below its licence."""
        file, licence_file = _LIBRARIES[name]
        source = (_VENDOR / file).read_text("utf-8")
        notice = f"/* {(_VENDOR / licence_file).read_text('utf-8')} */\n"
        if statement := _MINIFIED_IMPORT.match(source):
            names, imported = statement.groups()
            self.add(imported)
            constants = f'const {{{names.replace(" as ", ": ")}}} = modules["{imported}"];'
            source = constants + source[statement.end() :]
        if exports := _MINIFIED_EXPORTS.search(source):
            fields = re.sub(r"([\w$]+) as (\w+)", r"\2: \1", exports[1])
            return f"{notice}{source[: exports.start()]}return {{{fields}}};"
        if source.count(_MINIFIED_DEFAULT) == 1:
            return notice + source.replace(_MINIFIED_DEFAULT, "return ")
        raise UnknownSyntaxError(f"vendor/{file} exports in an unknown way. See web/bundling.py.")


def _resolved(specifier: str, importer: str) -> str:
    """Return the library's name, or the path below site/scripts, that an import means."""
    if specifier in _LIBRARIES:
        return specifier
    if not specifier.startswith(("./", "../")):
        raise UnknownSyntaxError(f"{importer} imports {specifier}, which is not in site/vendor.")
    return posixpath.normpath(posixpath.join(posixpath.dirname(importer), specifier))
