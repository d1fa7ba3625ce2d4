"""Helper processes, each of which loads a slow library or reads a long file while the command does other work.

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

_waiting: ContextVar[dict[Callable[..., Any], Connection | None]] = ContextVar("waiting")


@contextmanager
def rehearsing(trials: Mapping[Callable[[Any], Any], object]) -> Iterator[None]:
    """Starts a helper for each function, which calls it once on a small argument, and then waits for `begin`."""
    with ExitStack() as stack:
        pipes = {work: _started(stack, work, trial) for work, trial in trials.items()}
        stack.callback(_waiting.reset, _waiting.set(pipes))
        yield


@contextmanager
def ahead(work: Callable[[Argument], Outcome], argument: Argument) -> Iterator[Callable[[], Outcome]]:
    """Starts a helper on the work at once. Gives a function that waits for the outcome, and then ends the helper."""
    with ExitStack() as stack:
        pipe = _started(stack, work, argument)

        def outcome() -> Outcome:
            with stack:
                return _outcome(pipe, partial(work, argument))

        yield outcome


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


def _started(stack: ExitStack, work: Callable[[Argument], object], argument: Argument) -> Connection | None:
    if workers.cores() > 1:
        with suppress(OSError):
            pipe = workers.start_worker(stack)
            pipe.send((work, argument))
            return pipe
    return None


def _ready_for(work: Callable[..., Any]) -> Connection | None:
    pipe = _waiting.get({}).pop(work, None)
    if pipe:
        with suppress(EOFError, OSError):
            pipe.recv()  # The trial's outcome. Were it left, it would be taken for the work's.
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
