"""The rules of docs/internals/architecture.md that ruff, mypy and the import contracts cannot state."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

from radon.complexity import cc_visit_ast
from radon.visitors import Function

ROOT = Path(__file__).parents[1]
FILES = sorted([*(ROOT / "leag").rglob("*.py"), *(ROOT / "lsp").rglob("*.py")])


def module_name(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    return name if name.startswith("leag") else f"leag.{name}"


TREES = {module_name(path): ast.parse(path.read_text("utf-8")) for path in FILES}
PACKAGES = {module_name(path) for path in FILES if path.name == "__init__.py"}

# Released methods of the model that stand for work of a higher module, which they import when called.
CONVENIENCES = {
    ("leag.model.document", "leag.graph"),  # document.graph()
    ("leag.model.document", "leag.view"),  # a document in a notebook
    ("leag.model.attribute_dict", "leag.model.attributes"),  # element.attributes["pos"] = "N"
}


def running_nodes(node):
    """Every node, but for those that only a type checker reads."""
    yield node
    for child in ast.iter_child_nodes(node):
        if not (isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING"):
            yield from running_nodes(child)


def imports_of(module):
    for node in running_nodes(TREES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = node.module
            if node.level:
                package = module if module in PACKAGES else module.rpartition(".")[0]
                source = ".".join(filter(None, (package.rsplit(".", node.level - 1)[0], node.module)))
            for alias in node.names:
                yield f"{source}.{alias.name}" if f"{source}.{alias.name}" in TREES else source


def test_no_imports_run_in_a_circle():
    edges = {(module, other) for module in TREES for other in imports_of(module) if other in TREES}
    assert edges >= CONVENIENCES
    sorter = TopologicalSorter()
    for module, other in edges - CONVENIENCES:
        sorter.add(module, other)
    order = list(sorter.static_order())  # Its error names the circle.
    assert order.index("leag.model.parts") < order.index("leag.cli.main")


def test_few_modules_lie_loose_and_no_folder_is_crowded():
    assert len(list((ROOT / "leag").glob("*.py"))) <= 5
    sizes = {str(path.parent.relative_to(ROOT)): len(list(path.parent.glob("*.py"))) for path in FILES}
    assert {folder: size for folder, size in sizes.items() if size > 22} == {}


def test_no_function_has_more_than_twenty_branches():
    """Ruff counts statements alone. Radon also counts the branches that are folded into expressions."""
    dense = {
        f"{module}.{block.fullname}": block.complexity
        for module, tree in TREES.items()
        for block in cc_visit_ast(tree)
        if isinstance(block, Function) and block.complexity > 20
    }
    assert dense == {}


STRUCTURE = ("layers", "members", "homes")
CHANGING = ("append", "extend", "insert", "remove", "pop", "clear", "sort", "reverse")
# Other classes have fields of these names too. In each package, these variables hold such objects.
NOT_OF_THE_MODEL = {
    "leag": {"self"},
    "leag.markup": {"binding", "graft", "draft", "nesting"},
    "leag.formats.folia.write": {"draft", "parent", "container"},
}


def changed_structure(module):
    """The places where `x.layers`, `x.members` or `x.homes` is assigned, or changed in place."""
    others = set().union(
        *(names for package, names in NOT_OF_THE_MODEL.items() if module.startswith(package))
    )
    for node in ast.walk(TREES[module]):
        is_written = isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)
        if isinstance(node, ast.Attribute) and is_written:
            field = node
        elif (isinstance(node, ast.Subscript) and is_written) or (
            isinstance(node, ast.Attribute) and node.attr in CHANGING
        ):
            field = node.value
        else:
            continue
        is_structure = isinstance(field, ast.Attribute) and field.attr in STRUCTURE
        if is_structure and ast.unparse(field.value) not in others:
            yield f"line {node.lineno}: {ast.unparse(node)}"


def test_only_the_model_changes_layers_members_and_homes():
    found = {module: list(changed_structure(module)) for module in TREES}
    assert found["leag.model.edit"]
    outside = {name: places for name, places in found.items() if places and not name.startswith("leag.model")}
    assert outside == {}
