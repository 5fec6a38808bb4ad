"""Progress, cancelling and remarks: how long work talks to whoever started it."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import Cancelled
from .remarks import Remark, Remedy, Severity


def _ignore(*_: object) -> None:
    pass


def _as_python_warning(remark: Remark) -> None:
    if remark.is_warning:
        warnings.warn(str(remark), stacklevel=4)


@dataclass(frozen=True)
class Monitor:
    on_progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    tell: Callable[[Remark], None] = _as_python_warning
    # Is told what an empty setting came to mean, by the setting's name.
    settle: Callable[[str, object], None] = _ignore
    start: float = 0.0
    stop: float = 1.0

    def note(self, text: str, *remedies: Remedy) -> None:
        self.tell(Remark(text, Severity.NOTE, remedies))

    def warn(self, text: str, *remedies: Remedy) -> None:
        self.tell(Remark(text, Severity.WARNING, remedies))

    def say(self, is_warning: bool, text: str, *remedies: Remedy) -> None:
        (self.warn if is_warning else self.note)(text, *remedies)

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
        return replace(self, tell=_ignore, settle=_ignore)

    def without_progress(self) -> Monitor:
        """For inner work that is repeated an unknown number of times. It can still be cancelled."""
        return replace(self, on_progress=_ignore)

    def about(self, subject: str) -> Monitor:
        """Starts every remark with its subject."""
        return replace(self, tell=lambda remark: self.tell(remark.about(subject)))

    def into(self, remarks: list[Remark]) -> Monitor:
        """Keeps the remarks in the list, and tells nobody."""
        return replace(self, tell=remarks.append)

    def _overall(self, fraction: float) -> float:
        return self.start + fraction * (self.stop - self.start)


UNWATCHED = Monitor()
