"""How well the model on show predicts withheld holes, worked out whenever it comes to rest."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLabel

from ...core.language import tr
from ..background import Background

_REST = 500  # milliseconds


class ScoreLabel(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.skill: float | None = None
        self._given: dict[str, Any] = {}
        self._variance = 0.0
        self._background, self._timer = Background(self._ended), QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)

    def follow(self, samples: dict[str, Any], model: str, variance: float) -> None:
        self.stop()
        self._given, self._variance = {**samples, "MODEL": model, "LEAVE_OUT": 1}, variance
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
        if self._background.has_failed and self._given["LEAVE_OUT"]:
            self._given["LEAVE_OUT"] = 0
            self._start()

    def _show(self, results: dict[str, Any]) -> None:
        self.skill = 1 - results["RMSE"] ** 2 / self._variance
        texts = (
            tr("Explains {share:.1%} of the variance in withheld samples", share=self.skill),
            tr("Explains {share:.1%} of the variance in withheld holes", share=self.skill),
        )
        self.setText(texts[self._given["LEAVE_OUT"]])
