"""How well the model on show predicts withheld holes, worked out whenever it comes to rest."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLabel

from ...core.language import tr
from ..background import Background

_REST = 500  # milliseconds
# The choices of LEAVE_OUT.
_ONE_SAMPLE, _WHOLE_HOLE = 0, 1


class ScoreLabel(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.skill: float | None = None
        self._given: dict[str, Any] = {}
        self._variance = 0.0
        self._background = Background(self._ended)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)

    def follow(self, samples: dict[str, Any], model: str, variance: float) -> None:
        self.stop()
        self._given = {**samples, "MODEL": model, "LEAVE_OUT": _WHOLE_HOLE}
        self._variance = variance
        if model and variance > 0:
            self.setText(tr("Testing on withheld holes…"))
            self._timer.start(_REST)

    def stop(self) -> None:
        self.skill = None
        self.clear()
        self._timer.stop()
        self._background.drop()

    def _start(self) -> None:
        self._background.run_algorithm("crossvalidate", self._given, self._show)

    def _ended(self, _: str) -> None:
        self.clear()
        # Samples with no hole names are withheld one at a time.
        if self._background.has_failed and self._given["LEAVE_OUT"] == _WHOLE_HOLE:
            self._given["LEAVE_OUT"] = _ONE_SAMPLE
            self._start()

    def _show(self, results: dict[str, Any]) -> None:
        self.skill = 1 - results["RMSE"] ** 2 / self._variance
        if self._given["LEAVE_OUT"] == _WHOLE_HOLE:
            text = tr("Explains {share:.1%} of the variance in withheld holes", share=self.skill)
        else:
            text = tr("Explains {share:.1%} of the variance in withheld samples", share=self.skill)
        self.setText(text)
