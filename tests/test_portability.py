"""Static checks for what cannot be run here: Qt 6, QGIS 4, Windows and Python 3.9."""

import ast
import enum
from importlib import import_module

import pytest
from deposits import ROOT

SOURCES = [
    ROOT / "plugin.py",
    *(
        path
        for package in ("algorithms", "core", "i18n", "layers", "reports", "ui")
        for path in (ROOT / package).rglob("*.py")
    ),
]
TREES = {
    path: ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9)) for path in SOURCES
}
GONE_IN_QT6 = {
    "exec_",
    "print_",
    "QRegExp",
    "QDesktopWidget",
    "QTextCodec",
    "setMargin",
    "toTime_t",
    "globalPos",
    "NULL",
}


@pytest.mark.usefixtures("qgis")
def test_enums_are_scoped_and_nothing_is_gone_in_qt6():
    checked = 0
    for path, tree in TREES.items():
        imports = (
            node
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        )
        classes = {
            a.name: getattr(import_module(node.module), a.name, None)
            for node in imports
            for a in node.names
        }
        assert not GONE_IN_QT6 & set(classes), path
        for node in (node for node in ast.walk(tree) if isinstance(node, ast.Attribute)):
            assert node.attr not in GONE_IN_QT6, f"{path}:{node.lineno}"
            value = getattr(classes.get(getattr(node.value, "id", "")), node.attr, None)
            checked += value is not None
            is_enum = isinstance(value, (int, enum.Enum)) and type(value) is not int
            assert not is_enum, (
                f"{path}:{node.lineno}: write the enum's own name before {node.attr}"
            )
    assert checked > 50


def test_text_files_never_take_the_systems_encoding():
    for path, tree in TREES.items():
        for node in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            name = getattr(node.func, "attr", getattr(node.func, "id", ""))
            mode = (
                node.args[0].value if node.args and isinstance(node.args[0], ast.Constant) else ""
            )
            if name in ("read_text", "write_text") or (name == "open" and mode in ("r", "w", "a")):
                assert "encoding" in {keyword.arg for keyword in node.keywords}, (
                    f"{path}:{node.lineno}"
                )
            # Under pythonw there is no console to print to.
            assert name != "print", f"{path}:{node.lineno}"
