"""Independent tasks on a `concurrent.futures` executor: this machine's threads, or Dask's."""

from __future__ import annotations

import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Executor, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any, TypeVar

from .errors import InputError
from .language import tr
from .monitor import Monitor
from .parallel import core_count
from .remarks import Remedy

T = TypeVar("T")
_PATIENCE = 5  # seconds, for a scheduler or a worker to answer
_POLL = 0.2  # seconds


@dataclass(frozen=True)
class Workers:
    """`share` sends data to every worker once, and returns what stands for it in tasks."""

    executor: Executor
    share: Callable[[Any], Any] = lambda data: data
    check: Callable[[], None] = lambda: None

    def map(
        self, task: Callable[..., T], common: Any, items: Iterable[Any], monitor: Monitor
    ) -> list[T]:
        """`task(common, item)` for each item, in order."""
        shared = self.share(common)
        futures = [self.executor.submit(task, shared, item) for item in items]
        try:
            while pending := wait(futures, timeout=_POLL).not_done:
                monitor.progress(1 - len(pending) / len(futures))
                self.check()
            return [future.result() for future in futures]
        finally:
            for future in futures:
                future.cancel()


@contextmanager
def workers_at(scheduler: str = "") -> Iterator[Workers]:
    """Local threads, or the workers of the Dask scheduler at this address."""
    if not scheduler:
        pool = ThreadPoolExecutor(core_count())
        try:
            yield Workers(pool)
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
        return
    client = _connect(scheduler)
    last_seen = time.monotonic()

    def check() -> None:
        nonlocal last_seen
        if client.nthreads():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > _PATIENCE:
            raise InputError(
                tr("The scheduler at {address} has no workers. Start some.", address=scheduler),
                _without_cluster(),
            )

    def share(data: Any) -> Any:
        # As the result of a task, it stays with the scheduler and survives the loss of any worker.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return client.submit(getattr, _Parcel(data), "data", pure=False)

    try:
        while not client.nthreads():
            check()
            time.sleep(_POLL)
        _check_workers(client)
        yield Workers(client.get_executor(pure=False), share, check)
    except (OSError, CancelledError, import_module("distributed").KilledWorker) as error:
        raise InputError(
            tr(
                "The cluster at {address} failed ({reason}). Check it.",
                address=scheduler,
                reason=error,
            ),
            _without_cluster(),
        ) from None
    finally:
        client.close(timeout=_PATIENCE)


class _Parcel:
    """Dask would take a dataclass apart, field by field."""

    def __init__(self, data: Any) -> None:
        self.data = data


def _without_cluster() -> Remedy:
    return Remedy(tr("Run on this computer instead"), "SCHEDULER", "")


def _connect(address: str) -> Any:
    try:
        return import_module("distributed").Client(address, timeout=_PATIENCE, set_as_default=False)
    except ImportError:
        raise InputError(
            tr("A scheduler needs Dask. Install it with “python -m pip install distributed”."),
            _without_cluster(),
        ) from None
    except (OSError, ValueError):
        raise InputError(
            tr(
                "No Dask scheduler answers at {address}. Check the address, as in tcp://host:8786.",
                address=address,
            ),
            _without_cluster(),
        ) from None


def _check_workers(client: Any) -> None:
    for package in (__name__.partition(".")[0], "gstools"):
        if not all(client.run(find_spec, package).values()):
            raise InputError(
                tr(
                    "The cluster's workers need the Python package {name}. Install it on each of "
                    "them.",
                    name=package,
                )
            )
