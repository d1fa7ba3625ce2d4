"""Helper processes, each of which loads a slow library while the command does other work.

A helper only saves time. Without one, or if it is lost, the work is done here.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from functools import cache, partial
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from . import workers

Argument = TypeVar("Argument")
Late = TypeVar("Late")
Outcome = TypeVar("Outcome")

_waiting: ContextVar[dict[Callable[..., Any], Connection]] = ContextVar("waiting")


@contextmanager
def rehearsing(trials: Mapping[Callable[[Any], Any], object]) -> Iterator[None]:
    """Starts a helper for each function, which calls it once on a small argument, and then waits for `begin`."""
    pipes = {}
    with ExitStack() as stack:
        for work, trial in trials.items() if workers.cores() > 1 else ():
            with suppress(OSError):
                pipe = workers.start_worker(stack)
                pipe.send((work, trial))
                pipes[work] = pipe
        stack.callback(_waiting.reset, _waiting.set(pipes))
        yield


def begin(work: Callable[[Argument], Outcome], argument: Argument) -> Callable[[], Outcome]:
    """Hands the work to its helper, if one is waiting. Gives a function that waits for the outcome."""
    pipe = _ready_for(work)
    _send(pipe, (work, argument))
    return cache(lambda: _outcome(pipe, partial(work, argument)))


def overlapped(
    work: Callable[[Argument, Callable[[], Late]], Outcome], argument: Argument, late: Callable[[], Late]
) -> Outcome:
    """For work that needs a second argument only near its end. The helper starts while that is found here."""
    pipe = _ready_for(work)
    _send(pipe, (partial(_expecting_more, work), argument))
    found = late()
    _send(pipe, found)
    return _outcome(pipe, partial(work, argument, lambda: found))


def _expecting_more(work: Callable[[Argument, Callable[[], Any]], Outcome], argument: Argument) -> Outcome:
    late = cache(workers.to_parent.get().recv)
    try:
        return work(argument, late)
    finally:
        late()  # Were it left, each side could wait for the other to read.


def _ready_for(work: Callable[..., Any]) -> Connection | None:
    pipe = _waiting.get({}).pop(work, None)
    if pipe:
        with suppress(EOFError, OSError):
            pipe.recv()  # The trial's outcome.
    return pipe


def _send(pipe: Connection | None, message: object) -> None:
    if pipe:
        with suppress(OSError):
            pipe.send(message)


def _outcome(pipe: Connection | None, otherwise: Callable[[], Outcome]) -> Outcome:
    if pipe:
        with suppress(EOFError, OSError):
            answer: Outcome | Exception = pipe.recv()
            if not isinstance(answer, Exception):
                return answer
    # An error is met again here, and so has its traceback.
    return otherwise()
