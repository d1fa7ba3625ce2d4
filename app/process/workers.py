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
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from .exits import STOP_SIGNALS

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_MOST_WORKERS = 32

to_parent: ContextVar[Connection] = ContextVar("to_parent")
"""In a worker, its end of the pipe."""


@contextmanager
def standing_by(count: int) -> Iterator[list[Connection]]:
    """Up to so many workers, but not one alone. If they start before the input is read, they hold no copy of it."""
    count = min(count, cores(), _MOST_WORKERS)
    with ExitStack() as stack:
        if count > 1:
            gc.freeze()  # Else each forked worker would walk, and so copy, all that the parent holds.
        yield [start_worker(stack) for _ in range(count)] if count > 1 else []


def in_chunks(
    work: Callable[[Sequence[Item]], Outcome],
    items: Sequence[Item],
    sizes: tuple[int, int],
    label: str,
    started: Sequence[Connection] = (),
) -> list[Outcome]:
    """Each chunk's outcome, in order. `work` must be picklable. Raises ChildProcessError if a worker is killed.

    `sizes` are the fewest items that are worth a chunk, and the most. Between them, the cores get equal shares.
    """
    least, most = sizes
    rounds = math.ceil(len(items) / (most * cores())) or 1
    size = max(math.ceil(len(items) / (rounds * cores())), least)
    chunks = [items[start : start + size] for start in range(0, len(items), size)]
    done: dict[int, Outcome] = {}
    with ExitStack() as stack:
        pipes = started or stack.enter_context(standing_by(len(chunks)))
        finished = _shared_out(work, chunks, pipes) if pipes else enumerate(map(work, chunks))
        advance = stack.enter_context(_progress(label, len(chunks)))
        for number, outcome in finished:
            done[number] = outcome
            advance()
    return [done[number] for number in sorted(done)]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(label, total=total)
        yield lambda: progress.advance(task)


def _shared_out(
    work: Callable[..., Any], chunks: Sequence[Any], pipes: Sequence[Connection]
) -> Iterator[tuple[int, Any]]:
    """Each chunk's number and outcome, as it is finished."""
    waiting = enumerate(chunks)
    busy: dict[Any, int] = {}

    def hand_next(pipe: Connection) -> None:
        if following := next(waiting, None):
            busy[pipe], chunk = following
            with _worker_alive():
                pipe.send((work, chunk))

    for pipe in pipes:
        hand_next(pipe)
    while busy:
        ready: Any = wait(list(busy))[0]
        with _worker_alive():
            answer = ready.recv()
        if isinstance(answer, Exception):
            raise answer
        number = busy.pop(ready)
        hand_next(ready)
        yield number, answer


@contextmanager
def _worker_alive() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError):
        raise ChildProcessError(
            "a worker process was killed, perhaps for lack of memory, so no results were written; "
            "run the command again, or split the input"
        ) from None


def start_worker(stack: ExitStack) -> Connection:
    """The worker is killed when the stack closes; it holds nothing that needs saving."""
    ours, theirs = multiprocessing.Pipe()
    stack.enter_context(ours)
    worker = multiprocessing.Process(target=_serve, args=(theirs,), daemon=True)
    with theirs, _signals_held():
        worker.start()
        stack.callback(worker.join)
        stack.callback(worker.kill)
    return ours


@contextmanager
def _signals_held() -> Iterator[None]:
    """A new worker inherits the hold, so that Ctrl-C cannot catch it while it is starting."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if multiprocessing.get_start_method() != "fork":
        resource_tracker.ensure_running()  # Starting it lifts the hold, so it goes first.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection) -> None:
    # A terminal signals the whole group, and it is for the parent to answer.
    for number in STOP_SIGNALS:
        signal.signal(number, signal.SIG_DFL if number == signal.SIGTERM else signal.SIG_IGN)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    to_parent.set(pipe)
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
