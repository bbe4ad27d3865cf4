"""A refrigerant under a model."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, overload

from . import _engine
from ._charts import Axis, Chart, Isoline
from ._cycles import Cycle, Option
from ._problems import Error, warn
from ._states import INPUT_KEYS, State, States

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

_PLACES = {key: place for place, key in enumerate(INPUT_KEYS)}


def _refrigerant_of(fluid: str | os.PathLike[str] | Mapping[str, float], basis: str) -> _engine.Refrigerant:
    if isinstance(fluid, Mapping):
        return _engine.Refrigerant.blended(list(fluid.items()), basis)
    if (text := _file_text(fluid)) is not None:
        return _engine.Refrigerant.from_file(text)
    return _engine.Refrigerant.named(str(fluid), basis)


def _model_of(model: str | os.PathLike[str]) -> _engine.Model:
    if (text := _file_text(model)) is not None:
        return _engine.Model.from_file(text, os.path.basename(model))
    return _engine.Model.named(str(model))


class Fluid:
    """A refrigerant or blend under a model. It does not change, and threads may share it.

    Args:
        fluid: A name such as "R407C" or "ammonia", a composition such as {"R32": 0.7, "R125": 0.3} or
            "R32:70,R125:30", or the path of a fluid file that ends in ".json".
        model: A key of `models()` with its options, such as "pr+translated", or the path of a model file.
        reference: Where h and s count from: "iir", "ashrae", "nbp" or "triple". The default is "iir" where the fluid
            has a liquid at 0 °C.
        basis: Whether a composition is by "mass" or by "mole".

    Its constants are in SI. One that is not known is NaN. `warnings` hold for all its states.
    """

    name: str
    model: str
    reference: str | None
    mass_fractions: dict[str, float]
    mole_fractions: dict[str, float]
    M: float
    Tc: float
    pc: float
    rhoc: float
    T_min: float
    T_max: float
    p_max: float
    gwp: float
    odp: float
    safety_class: str
    warnings: list[str]

    def __init__(
        self,
        fluid: str | os.PathLike[str] | Mapping[str, float],
        model: str | os.PathLike[str] = "reference",
        reference: str | None = None,
        basis: str = "mass",
    ) -> None:
        fluid = dict(fluid) if isinstance(fluid, Mapping) else fluid
        refrigerant, choice = _refrigerant_of(fluid, basis), _model_of(model)
        self._arguments = (fluid, model, reference, basis)
        self._source = _engine.Source(refrigerant, choice, reference or "")
        vars(self).update(self._source.facts())

    @overload
    def state(self, **inputs: float) -> State: ...  # type: ignore[misc]

    @overload
    def state(self, **inputs: ArrayLike) -> States: ...

    def state(self, **inputs: Any) -> State | States:
        """The stable state that two of T, p, rho, v, h, s, u and q fix. The quality q is by mass.

        Two numbers give a `State`, or raise an `Error`. Arrays broadcast, are solved on all cores, and give `States`.
        Reasons for doubt come as a `DewlineWarning`.
        """
        try:
            (first, a), (second, b) = inputs.items()
            places = _PLACES[first], _PLACES[second]
        except (KeyError, ValueError):
            given = ", ".join(inputs) or "none"
            raise TypeError(f"A state takes two of {', '.join(INPUT_KEYS)}; given: {given}.") from None
        if is_single(a) & is_single(b):  # both, since it refuses what is no number
            state = State(self._source, places[0], a, places[1], b)
            if state.warnings:
                warn(state.warnings)
            return state
        states = States(self._source, places[0], a, places[1], b)
        states._warn(self.warnings)
        return states

    def cycle(self, *, upper: Fluid | str | None = None, **options: Option) -> Cycle:
        """A plant, by the options of `dewline cycle` with underscores, in SI.

        For example `cycle(evap=263.15, cond=313.15, superheat=5, eta=0.7)`, or
        `cycle(layout="flash-tank", source=(285, 280), sink=(303, 308), middle_pressure="optimal")`. `upper` is a
        cascade's second fluid. An option that the plant has no use for is an `Error`.
        """
        if upper is None:
            cycle = Cycle(self._source, None, options)
        elif isinstance(upper, str):
            _, model, _, basis = self._arguments
            source = _engine.Plant.upper_source(_refrigerant_of(upper, basis), _model_of(model))
            cycle = Cycle(self._source, source, {**options, "upper": upper})
        else:
            cycle = Cycle(self._source, upper._source, {**options, "upper": upper.name})
        warn(cycle.warnings)
        return cycle

    def chart(
        self,
        kind: str = "ph",
        x: tuple[float, float] | None = None,
        y: tuple[float, float] | None = None,
        **isolines: Iterable[float],
    ) -> Chart:
        """The dome and the isolines of a "ph", "pv", "ts", "hs" or "pt" chart, over the ranges `x` and `y`.

        Isolines have round values unless a family is given its own, as in `T=[260, 280]`. With `s=[]` it is left out.
        """
        found = _engine.chart(self._source, kind, x, y, {key: list(values) for key, values in isolines.items()})
        dome, lines = ([Isoline(*line) for line in found[part]] for part in ("dome", "isolines"))
        warn(self.warnings)
        warn(f"The line {one.key} = {one.value:g} has a gap where no state was found." for one in lines if one.has_gap)
        return Chart(Axis(*found["x"]), Axis(*found["y"]), dome, lines)

    def citations(self) -> list[str]:
        """The sources of its equations."""
        return self._source.citations()

    def __reduce__(self) -> tuple[type[Fluid], tuple[object, ...]]:
        return Fluid, self._arguments

    def __repr__(self) -> str:
        return f"Fluid({self.name!r}, model={self.model!r}, reference={self.reference!r})"


def is_single(value: object) -> bool:
    """Whether it is one number, and not an array of them."""
    if isinstance(value, (float, int)):
        return True
    if value is None or isinstance(value, (str, bytes, complex)):
        raise TypeError(f"An input is a number in SI, or an array of them, not {value!r}.")
    return getattr(value, "ndim", hasattr(value, "__len__")) == 0


def _file_text(name: str | os.PathLike[str]) -> str | None:
    if isinstance(name, str) and not name.lower().endswith(".json"):
        return None
    try:
        with open(os.fspath(name), encoding="utf-8-sig") as file:
            return file.read()
    except (OSError, UnicodeError) as failure:
        raise Error(f"{name} cannot be read: {failure}", "file") from failure
