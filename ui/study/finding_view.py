"""One step's findings: its answers, picture, warnings and remedies."""

from __future__ import annotations

import base64
from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QDialog, QLabel, QSizePolicy, QVBoxLayout, QWidget

from ...core.language import tr
from ...layers.study.findings import Finding
from ...reports.parts import localised
from ..background import spare_thread
from ..controls import button, remark_label


class PictureLabel(QLabel):
    """As wide as it is given room for. A click shows it large."""

    def __init__(self, picture: QPixmap) -> None:
        super().__init__()
        self._picture = picture
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click to enlarge"))

    def resizeEvent(self, event: Any) -> None:
        self.setPixmap(self._fitted(self.width(), 10 * self.width()))
        self.setFixedHeight(self.pixmap().height())

    def mouseReleaseEvent(self, event: Any) -> None:
        window, large, room = QDialog(self), QLabel(), self.screen().availableSize() * 0.85
        large.setPixmap(self._fitted(room.width(), room.height()))
        QVBoxLayout(window).addWidget(large)
        window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        window.show()

    def _fitted(self, width: int, height: int) -> QPixmap:
        smoothly = Qt.TransformationMode.SmoothTransformation
        with spare_thread():
            return self._picture.scaled(width, height, Qt.AspectRatioMode.KeepAspectRatio, smoothly)


class FindingView(QWidget):
    def __init__(self, finding: Finding, accept: Callable[[str, Any], None]) -> None:
        super().__init__()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self.remedies = [
            button(label, partial(accept, *change)) for label, *change in finding.remedies
        ]
        for text in finding.fit_warnings:
            layout.addWidget(_warning(text))
        if finding.picture:
            picture = QPixmap()
            with spare_thread():
                picture.loadFromData(base64.b64decode(finding.picture))
            layout.addWidget(PictureLabel(picture))
        answers = [
            _answer(localised(text) if finding.step != "variogram" else text)
            for text in finding.answers
        ]
        warnings = [_warning(text) for text in finding.warnings if text not in finding.fit_warnings]
        for remedy in self.remedies:
            # A long label must not widen the panel.
            remedy.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            remedy.setToolTip(remedy.text())
        # The files that were found show in the boxes above already.
        remarks = [*warnings, *self.remedies]
        for widget in remarks + answers if finding.step == "data" else answers + remarks:
            layout.addWidget(widget)


def _answer(text: str) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _warning(text: str) -> QLabel:
    return remark_label(localised(text))
