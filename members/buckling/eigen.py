"""The smallest positive load factor of a banded buckling problem.

K + γG is positive definite exactly when γ is below that factor, so bisection on a banded Cholesky
factorisation cannot skip a mode, is not slowed by the near-equal modes of like spans, and takes time
linear in the size.
"""

import math
from collections.abc import Callable

import numpy as np
import scipy  # It loads scipy.linalg on first use, which spares a check that needs no analysis.

from haunch.engine.numeric import Array

_PRECISION = 1e-10
_RANGE = 1e30


def is_stable(stiffness: Array, geometric: Array, factor: float) -> bool:
    return is_positive_definite(stiffness + factor * geometric)


def is_positive_definite(matrix: Array) -> bool:
    """Tests a matrix in lower band form, and overwrites it."""
    return bool(np.isfinite(matrix).all()) and _factorises(matrix)


def _factorises(matrix: Array) -> bool:
    return not scipy.linalg.lapack.dpbtrf(matrix, lower=1, overwrite_ab=1)[1]


def lowest_factor(stiffness: Array, geometric: Array, near: float = math.nan) -> float:
    """Returns the buckling factor, or NaN for a mechanism or a structure that never buckles.

    The matrices are in LAPACK's lower band form. `near` is the factor on a coarser mesh, if there is one.
    """

    def stable(factor: float) -> bool:
        return _factorises(stiffness + factor * geometric)

    if not (np.isfinite(stiffness).all() and np.isfinite(geometric).all() and stable(0.0)):
        return math.nan
    return last_stable(stable, near)


def last_stable(stable: Callable[[float], bool], near: float = math.nan, precision: float = _PRECISION) -> float:
    """Returns the factor below which `stable` holds and above which it does not, or NaN if there is none."""
    # Bracket the factor with ever longer strides, then bisect on a logarithmic scale.
    guess, stride = (near, 1.002) if math.isfinite(near) else (1.0, 8.0)
    if stable(guess):
        low, high = guess, guess * stride
        while stable(high):
            stride = stride**2
            low, high = high, high * stride
            if low > _RANGE:
                return math.nan
    else:
        low, high = guess / stride, guess
        while not stable(low):
            stride = stride**2
            low, high = low / stride, low
            if high < 1 / _RANGE:
                return math.nan
    while high > low * (1 + precision):
        middle = math.sqrt(low * high)
        if stable(middle):
            low = middle
        else:
            high = middle
    return low


def mode(stiffness: Array, geometric: Array, factor: float) -> Array:
    """Finds the buckled shape, by inverse iteration just below the factor."""
    cholesky, _ = scipy.linalg.lapack.dpbtrf(stiffness + factor * (1 - 1e-5) * geometric, lower=1)
    shape: Array = np.sin(np.arange(1, stiffness.shape[1] + 1))
    for _ in range(4):
        force = scipy.linalg.blas.dsbmv(len(geometric) - 1, -1.0, geometric, shape, lower=1)
        shape, _ = scipy.linalg.lapack.dpbtrs(cholesky, force, lower=1)
        shape /= np.abs(shape).max()
    return shape
