import sys

import pytest


@pytest.fixture
def project(qgis, monkeypatch):
    """An empty project. An error in any Qt slot fails the test."""
    from qgis.core import QgsProject

    from orerisk.ui.background import wait_for_all

    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: errors.append(error))
    yield QgsProject.instance()
    wait_for_all()
    QgsProject.instance().clear()
    for error in errors:
        raise error
