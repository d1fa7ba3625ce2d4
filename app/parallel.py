"""Runs long work on all cores, with progress on a terminal."""

import gc
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


def in_chunks(
    work: Callable[[Sequence[Item]], list[Outcome]], items: Sequence[Item], size: int, label: str
) -> Iterator[Outcome]:
    """The outcomes in order. `work` must be picklable."""
    chunks = [items[start : start + size] for start in range(0, len(items), size)]
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with ExitStack() as stack:
        done: Iterator[list[Outcome]] = map(work, chunks)
        if min(cores, len(chunks)) > 1:
            gc.freeze()  # Else each forked worker would walk, and so copy, all that the parent holds.
            pool = ProcessPoolExecutor(min(cores, len(chunks), 32))
            stack.callback(pool.shutdown, cancel_futures=True)
            done = pool.map(work, chunks)
        if len(chunks) > 1 and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import track

            done = iter(track(done, label, total=len(chunks), console=Console(stderr=True), transient=True))
        for outcomes in done:
            yield from outcomes
