import ast

import pytest
from deposits import ROOT

MAY_IMPORT = {
    "core": set(),
    "i18n": {"core"},
    "layers": {"core"},
    "reports": {"core"},
    "algorithms": {"core", "layers", "reports"},
    "api": {"core", "layers", "reports"},
    "ui": {"core", "layers", "reports"},
}
QT = {"qgis", "osgeo", "processing"}
NEVER = {"orerisk", "PyQt5", "PyQt6", "pandas", "numba", "multiprocessing", "subprocess", "pickle"}
BARRED = {"core": QT | {"matplotlib", "pathlib"}, "reports": QT, "api": QT}


def imported(path):
    """Top-level names of the project's own packages, and of the others."""
    own, others = set(), set()
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            others |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and node.level:
            base = path.relative_to(ROOT).parts[: -node.level]
            own.add((*base, *(node.module or "").split("."))[0])
        elif isinstance(node, ast.ImportFrom):
            others |= {f"{node.module}.{alias.name}" for alias in node.names}
    return own, others


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    paths = list((ROOT / package).rglob("*.py"))
    assert paths
    for path in paths:
        own, others = imported(path)
        assert own <= MAY_IMPORT[package] | {package}, path
        assert not {name.split(".")[0] for name in others} & (NEVER | BARRED.get(package, set())), (
            path
        )
        assert not any("pyplot" in name for name in others), path
