"""Read a user's YAML file as plain data that remembers its lines, and write such data.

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

# The field names and list indexes that lead from the top of a document to one value.
Route = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INDENT = re.compile(r"(?:^|(?<=[:,-]))[ \u00a0]+", re.MULTILINE)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# PyYAML's words for where it was when a bracket or a quotation mark was never closed.
_INSIDE_SOMETHING_UNCLOSED = re.compile("flow|quoted|key")
_CHARACTERS_TO_A_VALUE = 100  # A long text counts as many values towards the limit.
_MERGE_KEY = "<<"
_WRITTEN_LINE_LENGTH = 100


@dataclass(frozen=True)
class YamlDocument:
    """The data in a YAML file, with the line on which each value stands."""

    file: str
    data: Any
    lines: Mapping[Route, int]

    def line_of(self, route: Sequence[str | int]) -> int:
        """Return the line of a value, or of the nearest value around it."""
        known_route: Route = ()
        for step in route:
            if (*known_route, step) in self.lines:
                known_route = (*known_route, step)
        return self.lines.get(known_route, 1)

    def place(self, error: SigsheetError, *route: str | int) -> SigsheetError:
        """Give an error the file and line of the value at `route`, unless it has a place.

        The error itself is changed, and returned.
        """
        if error.file is None:
            error.route = route
        return error.at(self.file, self.line_of(route))

    @contextmanager
    def at(self, *route: str | int) -> Iterator[None]:
        """Give any error raised inside the block the file and line of the value at `route`."""
        try:
            yield
        except SigsheetError as error:
            self.place(error, *route)
            raise


def read_document(path: Path) -> YamlDocument:
    """Read a user's YAML file. Any error names the file."""
    data = read_bytes(path, limits.YAML_BYTES)
    try:
        return parse_document(decode(data), str(path))
    except SigsheetError as error:
        error.at(path)
        raise


def parse_document(text: str, file: str) -> YamlDocument:
    """Parse text that holds exactly one YAML document. `file` is its name in error messages."""
    # Text pasted from a web page has no-break spaces where YAML needs plain ones.
    text = _INDENT.sub(lambda indent: " " * len(indent[0]), text)
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise SigsheetError("input.yaml-control").at(file, line)
    try:
        _check_depth(text, file)
        roots = [root for root in yaml.compose_all(text, _LOADER) if root.value]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    if not roots:
        raise SigsheetError("input.yaml-empty").at(file, 1)
    reader = _YamlReader(file)
    if len(roots) > 1:
        raise reader.error("input.yaml-several", roots[1])
    reader.lines[()] = _first_line(roots[0])
    data = reader.read(roots[0], route=())
    return YamlDocument(file, data, reader.lines)


def _check_depth(text: str, file: str) -> None:
    """Refuse nesting that is too deep, before PyYAML's composer recurses into it."""
    depth = 0
    for event in yaml.parse(text, _LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
        if depth > limits.YAML_DEPTH:
            error = SigsheetError("input.yaml-deep", limit=limits.YAML_DEPTH)
            raise error.at(file, _first_line(event))


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> SigsheetError:
    """Turn PyYAML's complaint into an error that gives the cure for its likeliest cause."""
    lines = text.rstrip("\n").split("\n")
    index = min(_index_of_faulty_line(error), len(lines) - 1)
    line = lines[index]
    problem = error.problem or ""
    if "depth" in problem:
        key = "input.yaml-deep"
    elif "\t" in line:
        key = "input.yaml-tab"
    elif "{{" in line or "mapping values" in problem:
        key = "input.yaml-quote"
    else:
        key = "input.yaml-syntax"
    return SigsheetError(key, limit=limits.YAML_DEPTH).at(file, index + 1)


def _index_of_faulty_line(error: yaml.MarkedYAMLError) -> int:
    """Return where something unclosed was opened, or else where PyYAML stopped, counting from 0."""
    if error.context_mark and _INSIDE_SOMETHING_UNCLOSED.search(error.context or ""):
        return error.context_mark.line
    return error.problem_mark.line if error.problem_mark else 0


def _first_line(node_or_event: Any) -> int:
    return int(node_or_event.start_mark.line) + 1


class _YamlReader:
    """Turns PyYAML's nodes into text, lists and dicts, and notes the line of each value."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[Route, int] = {}
        self.values_read = 0

    def error(self, key: str, node: yaml.Node, **values: Any) -> SigsheetError:
        """Return an error that names the node's line."""
        return SigsheetError(key, **values).at(self.file, _first_line(node))

    def read(self, node: yaml.Node, route: Route) -> Any:
        """Return the data of the node at `route`. Refuse tags, and anything past the limits."""
        self.values_read += 1 + len(node.value) // _CHARACTERS_TO_A_VALUE
        if self.values_read > limits.YAML_VALUES:
            raise self.error("input.yaml-aliases", node, limit=limits.YAML_VALUES)
        if len(route) > limits.YAML_DEPTH:
            raise self.error("input.yaml-deep", node, limit=limits.YAML_DEPTH)
        if node.tag.startswith(("!", "tag:yaml.org,2002:python")):
            raise self.error("input.yaml-tag", node)
        if isinstance(node, yaml.MappingNode):
            return self._read_mapping(node, route)
        if isinstance(node, yaml.SequenceNode):
            return self._read_sequence(node, route)
        if _CONTROL.search(node.value):
            raise self.error("input.yaml-control", node)
        return node.value

    def _read_sequence(self, node: yaml.SequenceNode, route: Route) -> list[Any]:
        """Return a sequence's items as a list."""
        items = []
        for index, item in enumerate(node.value):
            if index > 0 and node.flow_style:
                self._refuse_split_number(node.value[index - 1], item)
            item_route = (*route, index)
            self.lines[item_route] = _first_line(item)
            items.append(self.read(item, item_route))
        return items

    def _read_mapping(self, node: yaml.MappingNode, route: Route) -> dict[str, Any]:
        """Return a mapping's fields, with those that `<<` merges in. Refuse a repeated name."""
        fields: dict[str, Any] = {}
        merged_fields: dict[str, Any] = {}
        for index, (name_node, value_node) in enumerate(node.value):
            if not isinstance(name_node, yaml.ScalarNode):
                raise self.error("input.yaml-quote", name_node)
            if index > 0 and node.flow_style:
                _, previous_value_node = node.value[index - 1]
                self._refuse_split_number(previous_value_node, name_node)
            name = name_node.value
            field_route = (*route, name)
            if name == _MERGE_KEY and isinstance(value_node, yaml.MappingNode):
                merged_fields |= self.read(value_node, field_route)
            elif name in fields:
                raise self.error("input.yaml-twice", name_node, name=name)
            else:
                self.lines[field_route] = _first_line(name_node)
                fields[name] = self.read(value_node, field_route)
        return merged_fields | fields

    def _refuse_split_number(self, before: Any, after: Any) -> None:
        """Refuse a decimal comma between brackets, where YAML cuts `2,5` into two values."""
        if not (_is_unquoted_scalar(before) and _is_unquoted_scalar(after)):
            return
        is_only_a_comma_between = before.end_mark.index + 1 == after.start_mark.index
        if is_only_a_comma_between and before.value[-1:].isdigit() and after.value[:1].isdigit():
            raise self.error("input.yaml-comma", after, whole=before.value, rest=after.value)


def _is_unquoted_scalar(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


class _YamlWriter(yaml.SafeDumper):
    """A dumper that puts no quotes round text for looking like a number: we read all as text."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def as_yaml(data: Any) -> str:
    """Write text, lists and mappings as YAML. The innermost mappings take one line each."""
    return yaml.dump(
        data,
        Dumper=_YamlWriter,
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=_WRITTEN_LINE_LENGTH,
    )
