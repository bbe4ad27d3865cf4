"""A chart's lines, ready for any plotting library."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from ._states import Array


class Line:
    """The states along a line, as arrays. NaN parts its pieces. `line["h"]` is `line.h`."""

    T: Array
    p: Array
    rho: Array
    v: Array
    h: Array
    s: Array
    q: Array
    extrapolated: NDArray[np.bool_]

    def __init__(self, arrays: dict[str, Any]) -> None:
        vars(self).update(arrays)

    def __getitem__(self, key: str) -> Array:
        values: Array = vars(self)[key]
        return values


class Isoline(Line):
    """The line on which the property `key` has `value`. With `has_gap`, a state on it was not found."""

    def __init__(self, key: str, value: float, arrays: dict[str, Any], has_gap: bool) -> None:
        super().__init__(arrays)
        self.key = key
        self.value = value
        self.has_gap = has_gap

    def __repr__(self) -> str:
        return f"<Isoline {self.key}={self.value:.6g}, {len(self.T)} points>"


class Axis(NamedTuple):
    """A property, its scale ("linear" or "log"), and the range that the lines were computed for."""

    key: str
    scale: str
    range: tuple[float, float]


class Chart(NamedTuple):
    """`dome` is the bubble line and the dew line. Lines may reach beyond the axes' ranges, coarsely."""

    x: Axis
    y: Axis
    dome: list[Isoline]
    isolines: list[Isoline]
