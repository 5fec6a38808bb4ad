"""A section or a bench as a print layout, at a true and round scale."""

from __future__ import annotations

import base64
import io
from collections.abc import Callable
from itertools import count
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)

from ...core.language import tr

_SCALES = np.outer(10.0 ** np.arange(1, 7), [1, 1.25, 2, 2.5, 4, 5, 7.5]).ravel()
# In millimetres: the room for the drawing on an A3 sheet, and the margins for its labels.
_ROOM, _LEFT, _RIGHT, _BELOW, _ABOVE = np.array([365, 200]), 25, 10, 35, 25
_INCH = 25.4


def to_layout(
    title: str, draw: Callable[[Any], None], legend: list[Any], metres: float
) -> QgsPrintLayout:
    """`draw` fills the axes and sets their limits, in units that are so many `metres` long."""
    figure = Figure()
    FigureCanvasAgg(figure)
    axes = figure.add_axes((0, 0, 1, 1))
    draw(axes)
    spans = np.ptp([axes.get_xlim(), axes.get_ylim()], axis=1) * metres * 1000
    scale = _SCALES[min(np.searchsorted(_SCALES, (spans / _ROOM).max()), len(_SCALES) - 1)]
    drawn = spans / scale
    sheet = np.array([_ROOM[0] + _LEFT + _RIGHT, drawn[1] + _BELOW + _ABOVE])
    figure.set_size_inches(*(sheet / _INCH))
    axes.set_position((*(np.array([_LEFT, _BELOW]) / sheet), *(drawn / sheet)))
    figure.legend(handles=legend, loc="lower left", ncol=9, frameon=False, fontsize=8)
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=200)
    layout = _new_layout(title)
    picture = QgsLayoutItemPicture(layout)
    picture.setPicturePath(
        f"base64:{base64.b64encode(image.getvalue()).decode('ascii')}",
        QgsLayoutItemPicture.Format.FormatRaster,
    )
    picture.attemptMove(QgsLayoutPoint(10, 24))
    picture.attemptResize(QgsLayoutSize(*sheet.tolist()))
    # Resized, it would no longer have the scale that its label states.
    picture.setLocked(True)
    label = QgsLayoutItemLabel(layout)
    label.setText(tr("{title}. Scale 1:{scale:,.0f} on A3.", title=title, scale=scale))
    label.attemptMove(QgsLayoutPoint(10 + _LEFT, 12))
    label.attemptResize(QgsLayoutSize(300, 10))
    for item in (picture, label):
        layout.addLayoutItem(item)
    return layout


def _new_layout(title: str) -> QgsPrintLayout:
    project = QgsProject.instance()
    layout, manager = QgsPrintLayout(project), project.layoutManager()
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize("A3", QgsLayoutItemPage.Orientation.Landscape)
    layout.setName(next(n for i in count(1) if not manager.layoutByName(n := f"{title} ({i})")))
    manager.addLayout(layout)
    return layout
