"""Runs the command line, and turns any error or signal into one line and an exit status. Status 1 means only a fail."""

import atexit
import gc
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from haunch.members.errors import InputError, printable

from .outputs import NO_ROOM, one_command
from .streams import guarded_streams

NO_RESULT = 2
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
_SHOW_TRACEBACK = "HAUNCH_TRACEBACK"
_LONGEST_REASON = 300


class _Stopped(BaseException):
    """Unwinds the command after a signal, so that workers and temporary files are cleaned up."""


def run(command: Callable[[], None]) -> None:
    # The matrices are tiny, so BLAS threads only get in the way of one another.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and page layout make millions of objects and little garbage; rarer collection saves a fifth of the time.
    gc.set_threshold(1_500_000, 10, 10)
    with guarded_streams() as outlet:
        status, message = _outcome(command)
        if outlet.failure and not message:
            status, reason = NO_RESULT, outlet.failure.strerror
            message = f"standard output: not all could be written ({reason}); any files asked for were still written"
        if message:
            print(f"haunch: {message}", file=sys.stderr)
    gc.freeze()  # Skips a last garbage collection at exit.
    atexit.register(_leave_quietly)
    sys.exit(status)


def _outcome(command: Callable[[], None]) -> tuple[int, str]:
    """Runs the command. Returns its exit status, and an error message or ""."""
    received: list[int] = []
    try:
        with _stoppable(received):
            status = _status(command)
    except BaseException as error:
        # A library may have turned the stop into an error of its own.
        if not received:
            return NO_RESULT, _error_message(error)
    if received:
        return 128 + received[0], f"stopped by {signal.Signals(received[0]).name} before it finished"
    return status, ""


def _status(command: Callable[[], None]) -> int:
    status = 0
    try:
        with one_command():
            command()
    except SystemExit as stop:
        status = int(stop.code or 0)
    sys.stdout.flush()
    return status


@contextmanager
def _stoppable(received: list[int]) -> Iterator[None]:
    """Turns a stop signal into a _Stopped exception, and appends its number to `received`."""

    def stop(number: int, frame: object) -> None:
        received.append(number)
        # A second Ctrl-C must not interrupt the clean-up after the first.
        if not isinstance(sys.exception(), _Stopped):
            raise _Stopped

    def unraisable(lost: Any) -> None:
        # Python drops an exception that is raised within a finaliser, so the stop is sent again.
        if isinstance(lost.exc_value, _Stopped):
            again = threading.Timer(0.05, signal.raise_signal, received[:1])
            again.daemon = True
            again.start()
        elif os.environ.get(_SHOW_TRACEBACK):
            hook(lost)

    # A signal that the caller ignores, as nohup does, stays ignored.
    handled = [number for number in STOP_SIGNALS if signal.getsignal(number) != signal.SIG_IGN]
    if threading.current_thread() is not threading.main_thread():
        handled = []
    handlers = {number: signal.signal(number, stop) for number in handled}
    hook, sys.unraisablehook = sys.unraisablehook, unraisable
    try:
        yield
    finally:
        sys.unraisablehook = hook
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _leave_quietly() -> None:
    """Keeps a late Ctrl-C, or an error in a library's finaliser, from printing a traceback at exit."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.unraisablehook = lambda lost: None


def _error_message(error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if os.environ.get(_SHOW_TRACEBACK):
        traceback.print_exception(error)
    if isinstance(error, MemoryError):
        return "ran out of memory and did not finish; close other programs, or split the input"
    if isinstance(error, ChildProcessError):
        return str(error)
    if isinstance(error, OSError) and error.errno in NO_ROOM:
        return f"did not finish ({error.strerror}); free some space, in the folder for temporary files too"
    reason = printable(f"{type(error).__name__}: {error}")[:_LONGEST_REASON]
    return f"an unexpected error stopped the command ({reason}); set {_SHOW_TRACEBACK}=1 to see where, and report it"
