"""The package's one error and one warning."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable


class Error(ValueError):
    """There is no answer, and the text says why.

    `cause` is "bad-input", "out-of-range", "not-covered", "ambiguous", "not-converged" or "file".
    """

    def __init__(self, message: str, cause: str = "bad-input") -> None:
        super().__init__(message)
        self.cause = cause


class DewlineWarning(UserWarning):
    """There is an answer, with a reason to doubt it."""


def warn(messages: Iterable[str]) -> None:
    """Blames the first caller outside the package."""
    for message in messages:
        level = 1
        while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
            level += 1
        warnings.warn(message, DewlineWarning, stacklevel=level)
