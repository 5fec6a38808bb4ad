import sys
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import Qgis
from qgis.PyQt.QtGui import QVector3D
from qgis_session import point_layer

from orerisk.layers import compat
from orerisk.layers.record import Record
from orerisk.layers.writing import styles
from orerisk.ui.three_d import add_3d_style

RECORD = Record(block_size="40x20x5", rotation=30)


@pytest.fixture
def blocks(qgis):
    layer = point_layer(np.eye(3), v=[1.0, 2, 3])
    styles.by_value("v", np.array([1.0, 2, 3]))(layer)
    return layer


@pytest.mark.parametrize("version", [34015, 34200])
def test_a_block_lies_flat_and_turns_clockwise(version, monkeypatch):
    monkeypatch.setattr(compat, "Qgis", SimpleNamespace(QGIS_VERSION_INT=version))
    # East, north and up, along the scene's axes.
    axes = np.eye(3) if version >= 34200 else np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]])
    edges = [compat.box_transform((40, 20, 5), 30).map(QVector3D(*axis)) for axis in axes.tolist()]
    on_the_map = np.array([[edge.x(), edge.y(), edge.z()] for edge in edges]) @ axes.T
    expected = [[20 * 3**0.5, -20, 0], [10, 10 * 3**0.5, 0], [0, 0, 5]]
    np.testing.assert_allclose(on_the_map, expected, atol=1e-5)


def test_the_material_is_found_in_the_core_too(blocks, monkeypatch):
    library = compat.library_3d()
    if Qgis.QGIS_VERSION_INT < 40200:
        material = library.QgsPhongMaterialSettings
        monkeypatch.setattr("qgis.core.QgsPhongMaterialSettings", material, raising=False)
        monkeypatch.delattr(library, "QgsPhongMaterialSettings")
    add_3d_style(blocks, RECORD)
    assert blocks.renderer3D().type() == "rulebased"


@pytest.mark.parametrize("library", [None, SimpleNamespace()], ids=["missing", "changed"])
def test_a_layer_does_without_3d(library, blocks, monkeypatch):
    monkeypatch.setitem(sys.modules, "qgis._3d", library)
    add_3d_style(blocks, RECORD)
    assert blocks.renderer3D() is None and blocks.renderer().classAttribute() == "v"
