"""A `qgis` with the names of QGIS 4, made from its stubs, over real PyQt6. Its methods do nothing.

Importing this puts it in the place of the real one.
"""

import ast
import enum
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import ModuleType
from unittest.mock import MagicMock

import PyQt6
from PyQt6.QtCore import QObject

STUBS = Path(PyQt6.__file__).parents[1] / "qgis-stubs"
QT = {n: import_module(f"PyQt6.{n}") for n in ("QtCore", "QtGui", "QtWidgets", "QtXml", "sip")}
_declared, _made = {}, {}


def _named(name):
    if name not in _made:
        _made[name] = _class(_declared[name])
    return _made[name]


def _class(node):
    values = [each.targets[0].id for each in node.body if isinstance(each, ast.Assign)]
    bases = []
    for *module, name in (ast.unparse(base).split(".") for base in node.bases):
        if module == ["enum"]:
            return enum.IntFlag(node.name, values)
        if name in _declared:
            bases.append(_named(name))
        elif module and module[0] in QT and hasattr(QT[module[0]], name):
            bases.append(getattr(QT[module[0]], name))
    bases = [base for base in bases if not any(base in other.__mro__[1:] for other in bases)]
    is_qt = any(issubclass(base, QObject) for base in bases)
    members = {} if is_qt else {"__init__": _nothing}
    for each in node.body:
        if isinstance(each, ast.ClassDef):
            members[each.name] = _class(each)
        elif isinstance(each, ast.FunctionDef) and not each.name.startswith("__"):
            members[each.name] = _nothing_known
        elif isinstance(each, ast.AnnAssign):
            members[each.target.id] = MagicMock()
    members |= dict.fromkeys(values)
    if is_qt:
        members = {k: v for k, v in members.items() if not any(hasattr(b, k) for b in bases)}
    return type(node.name, tuple(bases), members)


def _nothing(*_, **__):
    pass


def _nothing_known(*_, **__):
    return MagicMock()


def _module(name, members):
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(members)
    return module


def _library(name, stub):
    body = ast.parse((STUBS / f"{stub}.pyi").read_text("utf-8")).body
    classes = {node.name: node for node in body if isinstance(node, ast.ClassDef)}
    _declared.update(classes)
    module = _module(f"qgis.{name}", {each: _named(each) for each in classes})
    # QGIS adds the earlier names of its enums as it is imported.
    for node in ast.parse((STUBS / name / "__init__.py").read_text("utf-8")).body:
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Attribute):
            with suppress(AttributeError, NameError):
                exec(ast.unparse(node), dict(_made))
    return module


sys.modules.update({f"qgis.PyQt.{name}": module for name, module in QT.items()}, PyQt5=None)
_stubs = {"core": "_core", "gui": "_gui", "_3d": "_3d_p"}
_libraries = {name: _library(name, stub) for name, stub in _stubs.items()}
_module("qgis", {**_libraries, "PyQt": _module("qgis.PyQt", QT)})
_made["QgsApplication"].getThemeIcon = lambda _: QT["QtGui"].QIcon()
# Stubs leave out constants.
_made["Qgis"].QGIS_VERSION_INT = 40200
