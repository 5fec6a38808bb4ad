"""Work that runs off the window's thread. A newer request, or closing, drops the older one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtWidgets import QProgressBar

from ..core.errors import Cancelled, InputError
from ..core.monitor import Monitor
from ..core.remarks import Remark

Work = Callable[[Monitor], Any]
Wording = Callable[[Remark], str]
# QGIS holds only the C++ half of a task, and nothing of its context, so they wait here.
_running: dict[Any, Any] = {}


def without_remedies(remark: Remark) -> str:
    """For a window that has none of the settings."""
    return remark.text


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.error = ""

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.error = text.strip().rpartition("QgsProcessingException: ")[2]


class _Task(QgsTask):
    def __init__(self, title: str, work: Work, log: _Log, wording: Wording) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._work, self._log, self._worded = work, log, wording
        self.value: Any = None

    def run(self) -> bool:
        monitor = Monitor(lambda done: self.setProgress(100 * done), self.isCanceled, self._tell)
        try:
            self.value = self._work(monitor)
        except Cancelled:
            return False
        except InputError as error:
            self._log.reportError(self._worded(error.remark))
            return False
        except Exception as error:  # An error must not escape into Qt's thread.
            self._log.reportError(str(error))
            return False
        return True

    def _tell(self, remark: Remark) -> None:
        if remark.is_warning:
            self._log.pushWarning(self._worded(remark))


class Background:
    """Calls `done(result)` on success, and `tell(message)` with any warnings or the error."""

    def __init__(
        self, tell: Callable[[str], None], bar: QProgressBar | None = None, wording: Wording = str
    ) -> None:
        """The `bar` shows while there is work. An algorithm brings its own `wording`."""
        self._tell, self._bar, self._wording = tell, bar, wording
        self.has_failed = False
        self._show_bar(False)
        self._current: Any = None

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def run(self, title: str, work: Work, done: Callable[[Any], None]) -> None:
        log = _Log()
        task = _Task(title, work, log, self._wording)
        self._start(task, log, lambda: done(task.value))

    def run_algorithm(
        self,
        name: str,
        parameters: dict[str, Any],
        done: Callable[[dict[str, Any]], None],
        layers: Sequence[str] = ("OUTPUT",),
    ) -> None:
        """The outputs named in `layers` come back as layers."""
        log, context, results = _Log(), QgsProcessingContext(), {}
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"orerisk:{name}")
        task = QgsProcessingAlgRunnerTask(
            algorithm, parameters | dict.fromkeys(layers, "memory:"), context, log
        )
        task.executed.connect(lambda _, found: results.update(found))
        self._start(
            task, log, lambda: done(results | {n: context.getMapLayer(results[n]) for n in layers})
        )

    def drop(self) -> None:
        task, self._current = self._current, None
        if task is not None:
            task.cancel()
            self._show_bar(False)

    def _show_bar(self, is_busy: bool) -> None:
        if self._bar is not None:
            self._bar.setValue(0)
            self._bar.setVisible(is_busy)

    def _start(self, task: Any, log: _Log, done: Callable[[], None]) -> None:
        def finish(is_good: bool) -> None:
            if self._current is task:
                self._current, self.has_failed = None, not is_good
                self._show_bar(False)
                self._tell(" ".join(log.warnings) if is_good else log.error)
                if is_good:
                    done()
            if _running.pop(task, None):
                QThreadPool.globalInstance().reserveThread()

        def advance(percent: float) -> None:
            if self._current is task and self._bar is not None:
                self._bar.setValue(int(percent))

        self.drop()
        self._show_bar(True)
        task.progressChanged.connect(advance)
        self._current, _running[task] = task, (log, done)
        # See `spare_thread`. Dropped tasks run on for a while, so ours alone could fill the pool.
        QThreadPool.globalInstance().releaseThread()
        # Connected first, QGIS's own handler runs first, and fills in an algorithm's results.
        QgsApplication.taskManager().addTask(task)
        task.taskCompleted.connect(lambda: finish(True))
        task.taskTerminated.connect(lambda: finish(False))


@contextmanager
def spare_thread() -> Iterator[None]:
    """Qt scales and converts images on the pool that tasks run in, while PyQt keeps Python's lock.
    If tasks in Python fill that pool, each side waits for the other, and QGIS freezes.
    """
    pool = QThreadPool.globalInstance()
    pool.releaseThread()
    try:
        yield
    finally:
        pool.reserveThread()


def wait_for_all() -> None:
    """Before the plugin is unloaded."""
    for task in list(_running):
        task.cancel()
    while _running:
        QgsApplication.processEvents()
