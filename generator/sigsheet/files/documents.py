"""A user's YAML file as plain data that remembers its lines.

Every scalar stays the text that was typed: `2.50` keeps its zero and `no` stays a word.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

import yaml

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import decode, read_bytes

Route = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INDENT = re.compile(r"(?:^|(?<=[:,-]))[ \u00a0]+", re.MULTILINE)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class YamlDocument:
    file: str
    data: Any
    lines: Mapping[Route, int]

    def line_of(self, route: Sequence[str | int]) -> int:
        """The line of a value, or of the nearest value around it."""
        found: Route = ()
        for step in route:
            if (*found, step) in self.lines:
                found = (*found, step)
        return self.lines.get(found, 1)

    def place(self, error: SigsheetError, *route: str | int) -> SigsheetError:
        if error.file is None:
            error.route = route
        return error.at(self.file, self.line_of(route))

    @contextmanager
    def at(self, *route: str | int) -> Iterator[None]:
        """Errors raised inside get the file and line of this value."""
        try:
            yield
        except SigsheetError as error:
            self.place(error, *route)
            raise


def read_document(path: Path) -> YamlDocument:
    data = read_bytes(path, limits.YAML_BYTES)
    try:
        return parse_document(decode(data), str(path))
    except SigsheetError as error:
        error.at(path)
        raise


def parse_document(text: str, file: str) -> YamlDocument:
    # Text pasted from a web page has no-break spaces where YAML needs plain ones.
    text = _INDENT.sub(lambda indent: " " * len(indent[0]), text)
    if control := _CONTROL.search(text):
        raise SigsheetError("input.yaml-control").at(file, text.count("\n", 0, control.start()) + 1)
    reader = _YamlReader(file)
    try:
        _check_depth(text, file)
        roots = [root for root in yaml.compose_all(text, _LOADER) if root.value]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    if not roots:
        raise SigsheetError("input.yaml-empty").at(file, 1)
    if len(roots) > 1:
        raise reader.error("input.yaml-several", roots[1])
    reader.lines[()] = _line(roots[0])
    return YamlDocument(file, reader.read(roots[0], ()), reader.lines)


def _check_depth(text: str, file: str) -> None:
    """The composer recurses, so nesting is measured before it runs."""
    depth = 0
    for event in yaml.parse(text, _LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > limits.YAML_DEPTH:
            raise SigsheetError("input.yaml-deep", limit=limits.YAML_DEPTH).at(file, _line(event))


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> SigsheetError:
    """YAML's complaint, with the cure for its likeliest cause."""
    lines = text.rstrip("\n").split("\n")
    unclosed = error.context_mark if re.search("flow|quoted|key", error.context or "") else None
    mark = unclosed or error.problem_mark
    number = min(mark.line if mark else 0, len(lines) - 1)
    line = lines[number]
    if "depth" in (error.problem or ""):
        key = "input.yaml-deep"
    elif "\t" in line:
        key = "input.yaml-tab"
    elif "{{" in line or "mapping values" in (error.problem or ""):
        key = "input.yaml-quote"
    else:
        key = "input.yaml-syntax"
    return SigsheetError(key, limit=limits.YAML_DEPTH).at(file, number + 1)


def _line(marked: Any) -> int:
    return int(marked.start_mark.line) + 1


class _YamlReader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[Route, int] = {}
        self.values = 0

    def error(self, key: str, node: yaml.Node, **values: Any) -> SigsheetError:
        return SigsheetError(key, **values).at(self.file, _line(node))

    def read(self, node: yaml.Node, route: Route) -> Any:
        self.values += 1 + len(node.value) // 100  # a long text counts as many values
        if self.values > limits.YAML_VALUES:
            raise self.error("input.yaml-aliases", node, limit=limits.YAML_VALUES)
        if len(route) > limits.YAML_DEPTH:
            raise self.error("input.yaml-deep", node, limit=limits.YAML_DEPTH)
        if node.tag.startswith(("!", "tag:yaml.org,2002:python")):
            raise self.error("input.yaml-tag", node)
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, route)
        if isinstance(node, yaml.SequenceNode):
            return self._sequence(node, route)
        if _CONTROL.search(node.value):
            raise self.error("input.yaml-control", node)
        return node.value

    def _sequence(self, node: yaml.SequenceNode, route: Route) -> list[Any]:
        items = []
        for index, item in enumerate(node.value):
            if index and node.flow_style:
                self._refuse_split_number(node.value[index - 1], item)
            self.lines[(*route, index)] = _line(item)
            items.append(self.read(item, (*route, index)))
        return items

    def _mapping(self, node: yaml.MappingNode, route: Route) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for index, (name, value) in enumerate(node.value):
            if not isinstance(name, yaml.ScalarNode):
                raise self.error("input.yaml-quote", name)
            if index and node.flow_style:
                self._refuse_split_number(node.value[index - 1][1], name)
            if name.value == "<<" and isinstance(value, yaml.MappingNode):
                merged |= self.read(value, (*route, "<<"))
            elif name.value in fields:
                raise self.error("input.yaml-twice", name, name=name.value)
            else:
                self.lines[(*route, name.value)] = _line(name)
                fields[name.value] = self.read(value, (*route, name.value))
        return merged | fields

    def _refuse_split_number(self, before: Any, after: Any) -> None:
        """Between brackets YAML cuts `2,5` into two values."""
        pair = (before, after)
        if (
            all(isinstance(node, yaml.ScalarNode) and not node.style for node in pair)
            and before.end_mark.index + 1 == after.start_mark.index
            and before.value[-1:].isdigit()
            and after.value[:1].isdigit()
        ):
            raise self.error("input.yaml-comma", after, whole=before.value, rest=after.value)


class _Writer(yaml.SafeDumper):
    """Every scalar is text to us, so none needs quotes for looking like a number."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def as_yaml(data: Any) -> str:
    """Of text, lists and mappings. The innermost mappings take one line each."""
    return yaml.dump(
        data,
        Dumper=_Writer,
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=100,
    )
