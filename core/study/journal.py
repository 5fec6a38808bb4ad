"""What a study said and settled in each of its parts, and the results that it need not redo."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remark, Severity

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class _Kept:
    arguments: tuple[Any, ...]
    value: Any
    remarks: list[Remark]
    settled: dict[str, object]


@dataclass(eq=False)
class Memory:
    """The latest result of each step, for the next run. It holds one study's worth at most."""

    kept: dict[tuple[str, str], _Kept] = field(default_factory=dict)


@dataclass(frozen=True)
class Proposal:
    """A value that the study chose, and why."""

    value: float | str
    reason: str


@dataclass(eq=False)
class Journal:
    """Of one run. `remarks`, `settled` and `failures` are by part, and `proposals` by setting."""

    memory: Memory = field(default_factory=Memory)
    remarks: dict[str, list[Remark]] = field(default_factory=dict)
    settled: dict[str, dict[str, object]] = field(default_factory=dict)
    failures: dict[str, Remark] = field(default_factory=dict)
    proposals: dict[str, Proposal] = field(default_factory=dict)

    def of(self, part: str, monitor: Monitor) -> Monitor:
        """Files each remark under the first part that makes it, and passes it on."""

        def tell(remark: Remark) -> None:
            if not any(remark in own for own in self.remarks.values()):
                self.remarks.setdefault(part, []).append(remark)
                monitor.tell(remark)

        return replace(monitor, tell=tell, settle=self.settled.setdefault(part, {}).__setitem__)

    def run(
        self, part: str, step: Callable[..., T], *arguments: Any, monitor: Monitor, **aids: Any
    ) -> T:
        """`step(*arguments, monitor, **aids)`, unless its last run had equal arguments. The `aids`
        must make no difference to the result.
        """
        monitor.progress(0)
        key, watch = (part, step.__name__), self.of(part, monitor)
        # Remarks are kept in the language that they were made in.
        arguments_and_language = (*arguments, tr("en"))
        kept = self.memory.kept.pop(key, None)
        if kept is None or not are_equal(kept.arguments, arguments_and_language):
            del kept
            remarks: list[Remark] = []
            settled: dict[str, object] = {}
            heard = replace(monitor.into(remarks), settle=settled.__setitem__)
            try:
                kept = _Kept(
                    arguments_and_language, step(*arguments, heard, **aids), remarks, settled
                )
            finally:
                for remark in remarks:
                    watch.tell(remark)
        self.memory.kept[key] = kept
        for remark in kept.remarks:
            watch.tell(remark)
        self.settled[part].update(kept.settled)
        return kept.value

    def attempt(self, part: str, work: Callable[[], T], monitor: Monitor) -> T | None:
        """For a part that the resource stands without. None if it could not be done."""
        try:
            return work()
        except InputError as error:
            text = tr("This step could not be done. {reason}", reason=error.cause)
            self.failures[part] = Remark(text, Severity.WARNING, error.remedies)
            monitor.tell(self.failures[part])
            return None

    def warnings(self, part: str) -> list[Remark]:
        failed = [self.failures[part]] if part in self.failures else []
        return [remark for remark in self.remarks.get(part, []) if remark.is_warning] + failed


def are_equal(first: Any, second: Any, seen: set[tuple[int, int]] | None = None) -> bool:
    """By value, through arrays, containers and dataclasses. Functions are equal only to
    themselves, and NaN equals NaN.
    """
    seen = set() if seen is None else seen
    if first is second or (id(first), id(second)) in seen:
        return True
    if type(first) is not type(second):
        return False
    if isinstance(first, np.ndarray):
        return first.dtype == second.dtype and np.array_equal(
            first, second, equal_nan=first.dtype.kind == "f"
        )
    if is_dataclass(first):
        # Many holes share one table, which is compared once.
        seen.add((id(first), id(second)))
        names = [each.name for each in fields(first) if each.compare]
        return all(are_equal(getattr(first, n), getattr(second, n), seen) for n in names)
    if isinstance(first, dict):
        return are_equal(list(first.items()), list(second.items()), seen)
    if isinstance(first, (list, tuple)):
        return len(first) == len(second) and all(map(partial(are_equal, seen=seen), first, second))
    return bool(first == second or (first != first and second != second))
