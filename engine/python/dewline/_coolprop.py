"""CoolProp's PropsSI call, answered by Dewline. docs/library.md lists where the two differ."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import TYPE_CHECKING, Any, overload

from ._fluid import Fluid, is_single
from ._problems import Error, warn
from ._states import INPUT_KEYS, State, States

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ._states import Array

# CoolProp 8.0.0's h in J/kg and s in J/(kg K), less Dewline's. The other pure fluids agree within 1 mJ/kg.
_ZEROS = {
    "R115": (0.05858, 0.0001951),
    "R1150": (105060.80440, 334.9667837),
    "R1224yd(Z)": (-0.02474, -0.0000783),
    "R1234ze(E)": (2.94182, 0.0240515),
    "R125": (0.07709, 0.0035810),
    "R13": (0.00161, 0.0000056),
    "R1336mzz(Z)": (0.06779, 0.0003389),
    "R134a": (-0.01147, 0.0000370),
    "R13I1": (0.05921, 0.0001846),
    "R14": (209941.11634, 437.2498141),
    "R170": (48413.94584, 66.7055614),
    "R245fa": (741.67369, 2.8502935),
    "R290": (-0.00610, -0.0000308),
    "R32": (0.01348, 0.0000058),
    "R40": (-161994.76164, -854.9935128),
    "R601": (-282511.97644, -1283.1107378),
    "R601a": (-261769.47440, -1214.8649711),
    "R717": (145674.93895, 483.4914850),
    "R728": (-122018.33091, 2834.1754148),
    "R740": (-117519.92736, 1375.0025321),
    "R744A": (-34431.08403, -285.1336983),
    "R764": (-186327.01597, -949.1428615),
    "RE170": (-143460.64784, -783.9543629),
}


def _by_spelling(spellings: dict[str, str]) -> dict[str, str]:
    return {spelling: key for key, listed in spellings.items() for spelling in listed.split()}


_PER_MASS = _by_spelling(
    {
        "T": "T",
        "p": "P",
        "q": "Q Qmass",
        "rho": "D Dmass",
        "h": "H Hmass",
        "s": "S Smass",
        "u": "U Umass",
        "gibbs": "G Gmass",
        "helmholtz": "Helmholtzmass",
        "cp": "C Cpmass",
        "cv": "O Cvmass",
        "w": "A speed_of_sound",
        "Z": "Z",
        "viscosity": "V viscosity",
        "conductivity": "L conductivity",
        "prandtl": "Prandtl",
        "surface_tension": "I surface_tension",
    }
)
_PER_MOLE = _by_spelling(
    {
        "rho": "Dmolar",
        "h": "Hmolar",
        "s": "Smolar",
        "u": "Umolar",
        "gibbs": "Gmolar",
        "helmholtz": "Helmholtzmolar",
        "cp": "Cpmolar",
        "cv": "Cvmolar",
    }
)
_CONSTANTS = _by_spelling(
    {
        "M": "M molar_mass molarmass molemass",
        "Tc": "Tcrit T_critical",
        "pc": "Pcrit pcrit p_critical",
        "rhoc": "rhocrit rhomass_critical rhomolar_critical",
        "T_min": "Tmin T_min",
        "T_max": "Tmax T_max",
        "p_max": "pmax P_max",
    }
)
# CoolProp also takes each in capitals.
for _table in (_PER_MASS, _PER_MOLE, _CONSTANTS):
    _table.update({spelling.upper(): key for spelling, key in _table.items()})


@overload
def PropsSI(output: str, fluid: str, /) -> float: ...


@overload
def PropsSI(output: str, name1: str, value1: float, name2: str, value2: float, fluid: str, /) -> float: ...  # type: ignore[misc]


@overload
def PropsSI(output: str, name1: str, value1: ArrayLike, name2: str, value2: ArrayLike, fluid: str, /) -> Array: ...


def PropsSI(output: str, /, *arguments: Any) -> Any:
    """As CoolProp's: `PropsSI("H", "T", 280, "Q", 1, "R134a")`, or `PropsSI("Tcrit", "R134a")`.

    A pure fluid's h and s count from CoolProp's zero, and a blend's from the IIR state. Q is by mass, and -1 outside
    the dome. A failure raises an `Error`, which is a `ValueError`; in an array it is NaN, with a warning. A key or
    a backend that is not supported raises too.
    """
    if len(arguments) not in (1, 5) or not isinstance(output, str) or not isinstance(arguments[-1], str):
        raise TypeError("PropsSI takes one output, then a fluid, or two names with their values and a fluid.")
    if len(arguments) == 1 and arguments[0] in _CONSTANTS:  # CoolProp takes these two in either order
        output, arguments = arguments[0], (output,)
    spelling = arguments[-1]
    fluid = _fluid(spelling)
    if output in _CONSTANTS:
        warn(fluid.warnings)
        return getattr(fluid, _CONSTANTS[output]) / (fluid.M if "rhomolar" in output.lower() else 1)
    if len(arguments) == 1:
        raise Error(f"PropsSI has no constant {output!r}; it has {_listed(_CONSTANTS)}.", "not-covered")
    name1, value1, name2, value2 = arguments[:4]
    key, scale = _meaning(output, fluid)
    inputs = (*_input(name1, value1, fluid), *_input(name2, value2, fluid))
    state: State | States
    if is_single(value1) and is_single(value2):
        state = State(fluid._source, *inputs)
        warn(state.warnings)
    else:
        state = States(fluid._source, *inputs, whole=key not in (*INPUT_KEYS, "gibbs", "helmholtz"))
        state._warn(fluid.warnings)
    if "Q" in (output, name1, name2) and ("&" in spelling or spelling.lower().endswith(".mix")) and _is_wet(state.q):
        warn([f"For {spelling}, Q is by mass here, and by mole in CoolProp's mixtures. Write Qmass to accept that."])
    if key in ("viscosity", "conductivity", "prandtl") and _is_estimate(state, key):
        warn([f"{output} of {fluid.name} is an estimate, by entropy scaling."])
    return scale * _output(state, key, output, fluid)


@lru_cache(maxsize=64)
def _fluid(spelling: str) -> Fluid:
    backend, _, name = spelling.rpartition("::")
    if backend not in ("", "HEOS"):
        raise Error(f"PropsSI has no backend {backend!r}; Fluid() takes Dewline's other models.", "not-covered")
    return Fluid(name)


def _listed(*tables: dict[str, str]) -> str:
    return ", ".join(name for table in tables for name in table if len(name) == 1 or not name.isupper())


def _meaning(name: str, fluid: Fluid) -> tuple[str, float]:
    """Dewline's key, and the factor from its unit to CoolProp's."""
    if name in _PER_MASS:
        return _PER_MASS[name], 1.0
    if name in _PER_MOLE:
        return _PER_MOLE[name], 1 / fluid.M if _PER_MOLE[name] == "rho" else fluid.M
    raise Error(f"PropsSI does not support {name!r}; it has {_listed(_PER_MASS, _PER_MOLE)}.", "not-covered")


def _zero(key: str, fluid: Fluid) -> float:
    enthalpy, entropy = _ZEROS.get(fluid.name, (0.0, 0.0))
    return {"h": enthalpy, "u": enthalpy, "s": entropy}.get(key, 0.0)


def _input(name: str, value: Any, fluid: Fluid) -> tuple[int, Any]:
    key, scale = _meaning(name, fluid)
    if key not in INPUT_KEYS:
        raise Error(f"{name!r} cannot be an input; use two of T, P, D, H, S, U and Q.")
    if not is_single(value):
        import numpy as np

        value = np.asanyarray(value, dtype=float)
    return INPUT_KEYS.index(key), value / scale - _zero(key, fluid)


def _is_wet(quality: Any) -> bool:
    wet = (quality > 0) & (quality < 1)
    return wet if isinstance(wet, bool) else bool(wet.any())


def _is_estimate(state: State | States, key: str) -> bool:
    if isinstance(state, State):
        return bool(getattr(state, key + "_method") == "entropy scaling")
    return bool(state.is_estimate(key).any())


def _output(state: State | States, key: str, name: str, fluid: Fluid) -> Any:
    if key in ("gibbs", "helmholtz"):
        energy = _output(state, "h" if key == "gibbs" else "u", name, fluid)
        return energy - state.T * _output(state, "s", name, fluid)
    return _checked(state, key, name) + _zero(key, fluid)


def _checked(state: State | States, key: str, name: str) -> Any:
    """A value that the state lacks must not pass in silence."""
    value = getattr(state, key)
    if isinstance(state, State):
        if math.isnan(value) and key != "q":
            raise Error(" ".join([f"This state is {state.phase}, and has no {name}.", *state.notes]), "not-covered")
        return -1.0 if math.isnan(value) else value
    import numpy as np

    lacking = np.isnan(value) & ~state.failed
    if key == "q":
        return np.where(lacking, -1.0, value)
    if lacking.any():
        warn([f"{lacking.sum()} of {lacking.size} states have no {name}, which is NaN there."])
    return value
