"""The habits of writing that a program can check. CONTRIBUTING.md has the others."""

import ast
import re

import pytest

from tests.classroom import ROOT

PACKAGE = ROOT / "generator/sigsheet"
LONGEST_FUNCTION = 55  # lines, which is about a screen
# How a fragment starts. A whole sentence about a function starts with a verb.
FRAGMENT = re.compile(
    r"(A|An|The|Of|With|In|For|By|As|After|Before|Each|Such|Whether|From|One|Its|It|None|Those"
    r"|These|Every|Only|What|How|Where|When|At|To|On|If|No|Not|So|All|Also|And|But|Like|Without"
    r"|They|Two|Which|Who|Why|Both|Any|That|This|There)\b|[^A-Z]"
)


def assigns_two_things(node):
    return (
        isinstance(node, ast.Assign)
        and isinstance(node.targets[0], ast.Tuple)
        and isinstance(node.value, ast.Tuple)
    )


def loops_over_a_conditional(node):
    return isinstance(node, ast.For | ast.comprehension) and isinstance(node.iter, ast.IfExp)


def nests_conditionals(node):
    return isinstance(node, ast.IfExp) and any(
        isinstance(part, ast.IfExp) for part in (node.test, node.body, node.orelse)
    )


def has_a_fragment_for_a_docstring(node):
    return isinstance(node, ast.FunctionDef) and FRAGMENT.match(ast.get_docstring(node) or "Do")


def is_longer_than_a_screen(node):
    return (
        isinstance(node, ast.FunctionDef)
        and node.end_lineno - node.body[0].lineno >= LONGEST_FUNCTION
    )


def is_a_module_without_a_docstring(node):
    return isinstance(node, ast.Module) and not ast.get_docstring(node)


def is_a_subclass_of_str(node):
    return isinstance(node, ast.ClassDef) and "str" in map(ast.unparse, node.bases)


EXAMPLES = {
    assigns_two_things: "low, high = 1, 2",
    loops_over_a_conditional: "for row in rows if wanted else (): pass",
    nests_conditionals: "sign = 1 if up else -1 if down else 0",
    has_a_fragment_for_a_docstring: 'def mean(): "Of the readings."',
    is_longer_than_a_screen: "def long():\n" + " pass\n" * 56,
    is_a_module_without_a_docstring: "import re",
    is_a_subclass_of_str: "class Doubtful(str): pass",
}


@pytest.fixture(scope="module")
def nodes_by_file():
    return {file: list(ast.walk(ast.parse(file.read_bytes()))) for file in PACKAGE.rglob("*.py")}


@pytest.mark.parametrize("has_fault", EXAMPLES)
def test_no_source_has_this_fault(has_fault, nodes_by_file):
    assert any(map(has_fault, ast.walk(ast.parse(EXAMPLES[has_fault]))))
    found = [
        f"{file.relative_to(PACKAGE)}: {ast.unparse(node)[:60]}"
        for file, nodes in nodes_by_file.items()
        for node in filter(has_fault, nodes)
    ]
    assert found == []
