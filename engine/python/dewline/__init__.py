"""Properties, charts and cycles of refrigerants and blends, in SI per kilogram.

>>> import dewline
>>> round(dewline.Fluid("R407C").state(p=6e5, h=3e5).T, 2)
277.6
"""

from . import _engine
from ._charts import Axis, Chart, Isoline, Line
from ._coolprop import PropsSI
from ._cycles import Cycle, Point
from ._fluid import Fluid
from ._problems import DewlineWarning, Error
from ._states import State, States

__all__ = [
    "Axis",
    "Chart",
    "Cycle",
    "DewlineWarning",
    "Error",
    "Fluid",
    "Isoline",
    "Line",
    "Point",
    "PropsSI",
    "State",
    "States",
    "fluids",
    "models",
    "set_threads",
]
__version__ = _engine.version()


def fluids() -> list[str]:
    """The catalogue's refrigerants and blends, by number."""
    return _engine.fluid_names()


def models() -> list[str]:
    """The keys that `Fluid` takes for a model."""
    return _engine.model_keys()


def set_threads(count: int) -> None:
    """Limits the threads that one array or chart uses. With 0, it uses all cores again."""
    if count < 0:
        raise Error(f"The number of threads cannot be {count}.")
    _engine.set_thread_count(count)
