"""Progress, warnings and errors, as a script or a notebook expects them."""

from __future__ import annotations

import sys
import time
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Union

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.remarks import Remark, Remedy
from ..reports.wording import for_python

# True shows a line that counts up, False nothing, and a function is given the fraction done.
Progress = Union[bool, Callable[[float], None]]
# Work that ends sooner than this, in seconds, shows no progress.
_PATIENCE = 2.0


class OreRiskWarning(UserWarning):
    """Something that could change the answer. Every result also keeps these, in `remarks`.

    Examples
    --------
    >>> import warnings
    >>> from orerisk import api
    >>> warnings.simplefilter("ignore", api.OreRiskWarning)
    """


@dataclass(frozen=True)
class Keyword:
    """The argument that stands for a parameter. `words` are its choices, in the tool's order.
    `function` is the one that takes it, if that is not the one that was called.
    """

    name: str
    words: Sequence[object] = ()
    function: str = ""

    def typed(self, value: object) -> str:
        if self.words and isinstance(value, int):
            value = self.words[value]
        typed = f"{self.name}={'…' if value is None else repr(value)}"
        return (
            tr("{keyword} in {function}", keyword=typed, function=self.function)
            if self.function
            else typed
        )


@dataclass(frozen=True, eq=False)
class Run:
    monitor: Monitor
    remarks: list[Remark] = field(default_factory=list)


class _ProgressLine:
    def __init__(self, title: str) -> None:
        self._title, self._start, self._shown = title, time.monotonic(), -1

    def __call__(self, fraction: float) -> None:
        percent = int(100 * fraction)
        if percent > self._shown and time.monotonic() - self._start > _PATIENCE:
            self._shown = percent
            print(f"\r{self._title}: {percent}%", end="", file=sys.stderr, flush=True)

    def close(self, is_done: bool) -> None:
        if self._shown >= 0:
            print(f"\r{self._title}: 100%" if is_done else "", file=sys.stderr, flush=True)


@contextmanager
def running(title: str, progress: Progress, keywords: Mapping[str, Keyword]) -> Iterator[Run]:
    """Gathers each remark once, and warns of the weighty ones when the work is over.

    `keywords` are those of the caller, by the parameter that each stands for. They are how the
    remedies of its warnings and errors are worded.
    """

    def argument_of(remedy: Remedy) -> str:
        return keywords[remedy.setting].typed(remedy.value) if remedy.setting in keywords else ""

    def tell(remark: Remark) -> None:
        if remark not in remarks:
            remarks.append(remark)

    remarks: list[Remark] = []
    line, is_done = _ProgressLine(title), False
    shows = progress if callable(progress) else line if progress else lambda _: None
    try:
        yield Run(Monitor(shows, tell=tell), remarks)
        if callable(progress):
            progress(1.0)
        is_done = True
    except InputError as error:
        error.args = (for_python(error.remark, argument_of),)
        raise
    finally:
        line.close(is_done)
    for remark in remarks:
        if remark.is_warning:
            warnings.warn(for_python(remark, argument_of), OreRiskWarning, stacklevel=4)
