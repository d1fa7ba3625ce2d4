"""Runs long work on all cores, with progress on a terminal.

Each worker has a pipe of its own. The workers of ProcessPoolExecutor share queues, so that one killed at the wrong
moment hangs the rest, and they cannot be stopped in the middle of a chunk.
"""

import gc
import math
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from rich.console import Console
from rich.progress import track

from .exits import STOP_SIGNALS

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_MOST_WORKERS = 32


@contextmanager
def started_workers(most: int) -> Iterator[list[Connection]]:
    """Starts up to `most` workers, or none if there would be only one. Yields the pipes to them."""
    count = min(most, cores(), _MOST_WORKERS)
    with ExitStack() as stack:
        if count > 1:
            gc.freeze()  # Otherwise each forked worker's collector would touch, and so copy, all the parent's memory.
        yield [_start_worker(stack) for _ in range(count)] if count > 1 else []


def in_chunks(
    work: Callable[[Sequence[Item]], Outcome],
    items: Sequence[Item],
    sizes: tuple[int, int],
    label: str,
    started: Sequence[Connection] = (),
) -> list[Outcome]:
    """Calls `work` on chunks of the items, and returns the outcomes in order.

    `sizes` are the least and the most items in a chunk, and `label` names the progress bar. `work` must be picklable.
    An error in a worker is raised here, and a killed worker raises ChildProcessError. No chunk is tried twice.
    """
    least, most = sizes
    rounds = math.ceil(len(items) / (most * cores())) or 1
    size = max(math.ceil(len(items) / (rounds * cores())), least)
    chunks = [items[start : start + size] for start in range(0, len(items), size)]
    with nullcontext(started) if started else started_workers(len(chunks)) as pipes:
        finished: Iterable[tuple[int, Outcome]]
        finished = _run_on_workers(work, chunks, pipes) if pipes else enumerate(map(work, chunks))
        done = dict(with_progress(finished, label, len(chunks)))
    return [done[number] for number in sorted(done)]


def with_progress(items: Iterable[Item], label: str, count: int) -> Iterable[Item]:
    """Yields the items, with a progress bar if there are several and a terminal to show it on."""
    if count > 1 and sys.stderr.isatty():
        return track(items, label, count, console=Console(stderr=True), transient=True)
    return items


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _run_on_workers(
    work: Callable[..., Any], chunks: Sequence[Any], pipes: Sequence[Connection]
) -> Iterator[tuple[int, Any]]:
    """Yields each chunk's number and outcome as it is finished."""
    waiting, idle = deque(enumerate(chunks)), list(pipes)
    busy: dict[Any, int] = {}
    while waiting or busy:
        try:
            while waiting and idle:
                pipe = idle.pop()
                busy[pipe], chunk = waiting.popleft()
                pipe.send((work, chunk))
            ready: Any = wait(list(busy))[0]
            answer = ready.recv()
        except (EOFError, OSError):
            raise ChildProcessError(
                "a worker process was killed, perhaps for lack of memory, so no results were written; "
                "run the command again, or split the input"
            ) from None
        if isinstance(answer, Exception):
            raise answer
        idle.append(ready)
        yield busy.pop(ready), answer


def _start_worker(stack: ExitStack) -> Connection:
    """Starts a worker and returns the pipe to it. The worker is killed when the stack closes."""
    ours, theirs = multiprocessing.Pipe()
    stack.enter_context(ours)
    worker = multiprocessing.Process(target=_serve, args=(theirs,), daemon=True)
    with theirs, _stop_signals_blocked():
        worker.start()
        stack.callback(worker.join)
        stack.callback(worker.kill)
    return ours


@contextmanager
def _stop_signals_blocked() -> Iterator[None]:
    """Blocks the stop signals. A new worker inherits this, so Ctrl-C cannot interrupt it while it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if multiprocessing.get_start_method() != "fork":
        resource_tracker.ensure_running()  # Starting it unblocks the signals, so it goes first.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection) -> None:
    """Runs in a worker: does each job that arrives on the pipe, and sends back its outcome or its error."""
    # Ctrl-C reaches the whole process group, and only the parent should act on it.
    for number in STOP_SIGNALS:
        signal.signal(number, signal.SIG_DFL if number == signal.SIGTERM else signal.SIG_IGN)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    # If even an error cannot be sent, the parent learns of it from the closed pipe.
    with suppress(Exception):
        threading.Thread(target=_die_with, args=(multiprocessing.parent_process(),), daemon=True).start()
        while True:
            try:
                work, chunk = pipe.recv()
                pipe.send(work(chunk))
            except Exception as error:
                pipe.send(error)


def _die_with(parent: BaseProcess) -> None:
    parent.join()
    os._exit(0)
