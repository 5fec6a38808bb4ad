"""Progress, cancelling and remarks: how long work talks to whoever started it."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import Cancelled


def _ignore(_: object) -> None:
    pass


@dataclass(frozen=True)
class Monitor:
    on_progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    note: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = warnings.warn
    start: float = 0.0
    stop: float = 1.0

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        self.check()
        self.on_progress(self._overall(fraction))

    def part(self, start: float, stop: float) -> Monitor:
        """The monitor for one stretch of this one's work."""
        return replace(self, start=self._overall(start), stop=self._overall(stop))

    def share(self, index: int, count: int) -> Monitor:
        return self.part(index / count, (index + 1) / count)

    def quiet(self) -> Monitor:
        """For inner loops, whose remarks would repeat."""
        return replace(self, note=_ignore, warn=_ignore)

    def without_progress(self) -> Monitor:
        """For inner work that is repeated an unknown number of times. It can still be cancelled."""
        return replace(self, on_progress=_ignore)

    def about(self, subject: str) -> Monitor:
        """Starts every remark with its subject."""
        return replace(
            self,
            note=lambda text: self.note(f"{subject}: {text}"),
            warn=lambda text: self.warn(f"{subject}: {text}"),
        )

    def _overall(self, fraction: float) -> float:
        return self.start + fraction * (self.stop - self.start)


UNWATCHED = Monitor()
