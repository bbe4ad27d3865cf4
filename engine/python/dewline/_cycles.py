"""A solved cycle, and the reading of its options."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

from . import _engine
from ._charts import Line
from ._problems import Error
from ._states import State

Option = Union[float, str, Sequence[float], None]
_WORDS = ("layout", "glide", "upper")
_STREAMS = ("source", "sink")


class Point(State):
    """A state of a cycle, with its number on the charts as its `name`."""

    name: str
    description: str
    fluid: str

    def __init__(self, values: dict[str, Any]) -> None:
        vars(self).update(values)


class Cycle:
    """A solved plant, in SI, under the names of the command line's JSON. A figure that it lacks is NaN."""

    cop: float
    cop_heating: float
    capacity: float
    power: float
    mass_flow: float
    T_discharge: float
    pressure_ratio: float
    p_low: float
    p_middle: float
    p_high: float
    T_dew_low: float
    T_dew_high: float
    T_bubble_high: float
    entrainment: float
    heating_capacity: float
    desuperheater_heat: float
    carnot_fraction: float
    lorenz_fraction: float
    volumetric_capacity: float
    refrigerating_effect: float
    suction_volume_flow: float
    superheat: float
    subcooling: float
    eta: float
    glide_evaporator: float
    glide_condenser: float
    T_dead_state: float
    layout: str
    warnings: list[str]
    points: list[Point]
    circuits: list[dict[str, Any]]
    compressors: list[dict[str, Any]]
    exchangers: list[dict[str, Any]]
    exergy_losses: list[dict[str, Any]]

    def __init__(self, source: _engine.Source, upper: _engine.Source | None, options: Mapping[str, Option]) -> None:
        try:
            self._plant = _engine.Plant(source, upper, *_numbers_and_words(options))
        except Error as error:
            raise Error(_as_keywords(str(error)), error.cause) from None
        results = self._plant.results()
        vars(self).update(results)
        self.points = [Point(values) for values in results["points"]]
        self.warnings = [_as_keywords(text) for text in results["warnings"]]

    def path(self, chart: str = "ph", circuit: int = 0) -> Line:
        """The refrigerant's way round, smooth on that kind of chart. A cascade's upper circuit is 1."""
        if not 0 <= circuit < len(self.circuits):
            raise Error(f"This plant has no circuit {circuit}.")
        return Line(self._plant.path(chart, circuit))

    def __repr__(self) -> str:
        return f"<Cycle {self.layout}: cop={self.cop:.4g}, capacity={self.capacity:.6g}, power={self.power:.6g}>"


def _numbers_and_words(options: Mapping[str, Option]) -> tuple[dict[str, float], dict[str, str]]:
    numbers: dict[str, float] = {}
    words: dict[str, str] = {}
    known = [key for key in _engine.Plant.option_keys() if not key.endswith(("-inlet", "-outlet"))]
    for name, value in options.items():
        key = name.replace("_", "-")
        if key not in (*known, *_WORDS, *_STREAMS):
            names = ", ".join((*_WORDS, *_STREAMS, *known)).replace("-", "_")
            raise TypeError(f"A cycle has no option {name!r}; it has {names}.")
        if value is None:
            continue
        if key in _STREAMS:
            try:
                numbers[key + "-inlet"], numbers[key + "-outlet"] = map(float, value)  # type: ignore[arg-type]
            except (TypeError, ValueError):
                raise TypeError(f"{name} takes the inlet and the outlet temperature, in K.") from None
        elif key in _WORDS or (isinstance(value, str) and _engine.Plant.is_rule_word(value)):
            words[key] = str(value)
        elif isinstance(value, (str, Sequence)):
            raise TypeError(f"{name} takes one number in SI, not {value!r}.")
        else:
            numbers[key] = float(value)
    return numbers, words


def _as_keywords(text: str) -> str:
    """The engine names options as the command line does."""
    return " ".join(word[2:].replace("-", "_") if word.startswith("--") else word for word in text.split(" "))
