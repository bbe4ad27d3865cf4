"""One state, and an array of states."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, TypeVar, Union

from . import _engine
from ._problems import Error, warn

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

    Array = NDArray[np.float64]

KEYS = _engine.property_keys()
INPUT_KEYS = KEYS[: KEYS.index("u") + 1]
_DOUBTED, _FAILED = 1, 2  # as StateMark::Outcome
# Doubted states of an array are searched for different warnings at this many places.
_SAMPLED = 20

Index = Union[int, tuple[int, ...]]
Value = TypeVar("Value")


def _unmasked(values: Any) -> Any:
    """What lies under a masked array's mask is no input."""
    return values.astype(float).filled(float("nan")) if hasattr(values, "filled") else values


class _Properties(Generic[Value]):
    T: Value
    p: Value
    rho: Value
    v: Value
    h: Value
    s: Value
    q: Value
    u: Value
    cp: Value
    cv: Value
    cp_cv: Value
    w: Value
    Z: Value
    phi: Value
    mu_jt: Value
    latent_heat: Value
    superheat: Value
    subcooling: Value
    viscosity: Value
    conductivity: Value
    prandtl: Value
    surface_tension: Value

    @classmethod
    def _names(cls) -> list[str]:
        return [name for base in reversed(cls.__mro__) for name in vars(base).get("__annotations__", ())]

    def _complete(self) -> None:
        raise NotImplementedError

    def __dir__(self) -> list[str]:
        return list({*super().__dir__(), *self._names()})

    if not TYPE_CHECKING:  # a type checker should still catch a misspelt name

        def __getattr__(self, name: str) -> object:
            # Most callers want none of these, and they take several times as long as the state.
            if name not in KEYS and name not in self._names():
                raise AttributeError(f"A state has no {name!r}; it has {', '.join(self._names())}.")
            self._complete()
            return vars(self)[name]


class State(_Properties[float]):
    """A state, in SI per kilogram, under the names of the command line's JSON.

    T, p, rho, v, h, s, q, u, cp, cv, cp_cv, w, Z, phi, mu_jt, latent_heat, superheat, subcooling, viscosity,
    conductivity, prandtl and surface_tension are numbers. One that the state lacks is NaN, as q is outside the dome and
    cp inside it. `phase` is "liquid", "two-phase", "vapour" or "supercritical". `components` has the compositions of
    both phases, and `viscosity_method` and its like say whether a value is an estimate.
    """

    phase: str
    warnings: list[str]
    notes: list[str]
    components: list[dict[str, Any]]
    viscosity_method: str | None
    conductivity_method: str | None
    prandtl_method: str | None
    surface_tension_method: str | None

    def __init__(self, source: _engine.Source, first: int, a: float, second: int, b: float) -> None:
        self._request = (source, first, a, second, b)
        self.phase, self.warnings, values = source.flash(first, a, second, b)
        self.T, self.p, self.rho, self.v, self.h, self.s, self.q, self.u = values

    def _complete(self) -> None:
        source, *inputs = self._request
        vars(self).update(_engine.Source.look_up(source, *inputs))  # type: ignore[arg-type]

    def as_dict(self) -> dict[str, Any]:
        """All that is known of the state."""
        return {name: getattr(self, name) for name in self._names()}

    def __getstate__(self) -> dict[str, Any]:
        return self.as_dict()

    def __repr__(self) -> str:
        values = ", ".join(f"{key}={getattr(self, key):.6g}" for key in ("T", "p", "rho", "h", "s", "q"))
        return f"<{type(self).__name__} {self.phase}: {values}>"


class States(_Properties["Array"]):
    """An array of states. It has the numbers of a `State`, each as an array.

    Where `failed` is true they are all NaN, and `reason(index)` says why. Where `doubted` is, `states[index].warnings`
    does.
    """

    def __init__(
        self, source: _engine.Source, first: int, a: ArrayLike, second: int, b: ArrayLike, *, whole: bool = False
    ) -> None:
        import numpy as np  # only here, so that a script of single states starts sooner

        self._source = source
        self._keys = (first, second)
        # Copies, since the caller may change its arrays before the other properties are asked for.
        both = np.broadcast_arrays(_unmasked(a), _unmasked(b))
        self._a, self._b = (np.array(values, dtype=float, order="C") for values in both)
        self.shape: tuple[int, ...] = self._a.shape
        outcomes, self._phases = self._solve(len(KEYS if whole else INPUT_KEYS))
        self.failed: NDArray[np.bool_] = outcomes == _FAILED
        self.doubted: NDArray[np.bool_] = outcomes == _DOUBTED

    def _solve(self, wanted: int) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
        values, outcomes, phases, estimates = self._source.solve(self._keys[0], self._a, self._keys[1], self._b, wanted)
        for key, row in zip(KEYS, values):
            vars(self).setdefault(key, row.reshape(self.shape))
        self._estimates = estimates.reshape(self.shape)
        return outcomes.reshape(self.shape), phases.reshape(self.shape)

    def _complete(self) -> None:
        self._solve(len(KEYS))

    @property
    def phase(self) -> NDArray[np.str_]:
        """As in a `State`; empty where that failed."""
        import numpy as np

        return np.where(self.failed, "", np.array(_engine.phase_keys())[self._phases])

    def is_estimate(self, key: str) -> NDArray[np.bool_]:
        """Where "viscosity", "conductivity" or "prandtl" comes from entropy scaling, and from no correlation."""
        getattr(self, key)  # solves for it, if that is still to do
        place = KEYS.index(key) - KEYS.index("viscosity")  # as StateMark::bitOf
        found: NDArray[np.bool_] = (self._estimates & (1 << place if place >= 0 else 0)) != 0
        return found

    def __len__(self) -> int:
        return len(self._a)

    def __getitem__(self, index: Index) -> State:
        """One of the states. It raises the reason if that failed."""
        a, b = self._a[index], self._b[index]
        if a.ndim > 0:
            raise TypeError("The index must name one state; slice a property instead, as in states.T[2:5].")
        return State(self._source, self._keys[0], a, self._keys[1], b)

    def reason(self, index: Index) -> str | None:
        """Why that state failed, or None if it did not."""
        try:
            self[index]
        except Error as error:
            return str(error)
        return None

    def _warn(self, standing: list[str]) -> None:
        import numpy as np

        warn(standing)
        if count := np.count_nonzero(self.failed):
            first = tuple(int(i) for i in np.unravel_index(self.failed.argmax(), self.shape))
            place = ", ".join(map(str, first))
            warn([f"{count} of {self._a.size} states failed, and are NaN. At [{place}]: {self.reason(first)}"])
        if count := np.count_nonzero(self.doubted):
            places = np.argwhere(self.doubted)[np.linspace(0, count - 1, min(count, _SAMPLED)).astype(int)]
            words = dict.fromkeys(text for at in places for text in self[tuple(at)].warnings if text not in standing)
            warn([f"{count} of {self._a.size} states have warnings, such as: {' '.join(list(words)[:3])}"])

    def __repr__(self) -> str:
        return f"<States of shape {self.shape}, {self.failed.sum()} failed>"
