"""Chunks of array work on all cores. Threads, because QGIS cannot fork."""

from __future__ import annotations

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from .monitor import Monitor

T = TypeVar("T")
# On fewer rows, threads spend their time waiting for the interpreter.
_LEAST_FOR_A_THREAD = 600


def core_count() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def even_size(count: int, most: int, threads: int | None = None) -> int:
    """A size of chunk, up to `most`, that gives each thread as much to do as the next."""
    threads = min(threads or core_count(), count // _LEAST_FOR_A_THREAD) or 1
    rounds = -(-count // (most * threads)) or 1
    return -(-count // (rounds * threads)) or 1


def map_chunks(
    work: Callable[[slice], T], count: int, size: int, monitor: Monitor, threads: int | None = None
) -> list[T]:
    """Call `work` on consecutive slices of range(count), and return the results in order."""
    chunks = [slice(start, min(start + size, count)) for start in range(0, count, size)]
    if len(chunks) == 1:
        monitor.check()
        return [work(chunks[0])]

    def checked(chunk: slice) -> T:
        monitor.check()
        return work(chunk)

    pool = ThreadPoolExecutor(threads or core_count())
    try:
        results = []
        for chunk, result in zip(chunks, pool.map(checked, chunks)):
            results.append(result)
            monitor.progress(chunk.stop / count)
        return results
    finally:
        pool.shutdown(cancel_futures=True)
