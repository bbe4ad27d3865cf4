import doctest
import math
import pickle
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import dewline
from dewline import DewlineWarning, Error, Fluid

PROJECT = Path(__file__).parents[2]
EXAMPLES = PROJECT / "resources" / "examples"


@pytest.mark.parametrize("inputs", [{"p": 6e5, "h": 3e5}, {"T": 320, "p": 6e5}, {"q": 0, "T": 280}])
def test_a_state_is_the_command_lines(command_line, inputs):
    units = {"p": "Pa", "h": "J/kg", "T": "K", "q": ""}
    printed = command_line("state R407C " + " ".join(f"{key}={value}{units[key]}" for key, value in inputs.items()))
    state = Fluid("R407C").state(**inputs).as_dict()
    given = {key: value for key, value in state.items() if value == value and value not in (None, [])}
    ignored = ("fluid", "model", "reference", "program")
    assert given == {key: value for key, value in printed.items() if key not in ignored and value != []}


def test_a_fluids_constants_are_the_command_lines(command_line):
    printed, fluid = command_line("info R407C"), Fluid("R407C")
    for key in ("M", "Tc", "pc", "rhoc", "T_min", "T_max", "p_max", "gwp", "odp", "safety_class", "reference"):
        assert getattr(fluid, key) == printed[key]
    assert set(Fluid.__annotations__) == {key for key in vars(fluid) if key[0] != "_"}
    assert "R407C" in dewline.fluids()
    assert "geos3c" in dewline.models()


def test_arrays_broadcast_and_equal_single_states():
    fluid = Fluid("R454B")
    p, h = np.linspace(2e5, 3e6, 30)[:, None], np.linspace(2e5, 5e5, 20)[::-1]
    states = fluid.state(p=p, h=h)
    p[:] = 1  # what is computed later still belongs to the inputs as they were
    assert states.T.shape == states.phase.shape == (30, 20)
    for index in [(0, 0), (29, 19), (13, 7)]:
        one = fluid.state(p=states.p[index], h=states.h[index])
        assert states.phase[index] == one.phase
        for key in ("T", "q", "u", "cp", "viscosity"):
            np.testing.assert_equal(getattr(states, key)[index], getattr(one, key))
    assert fluid.state(T=[], q=1).p.shape == (0,)
    assert fluid.state(T=(280, 290), q=np.float32(1)).p[1] == fluid.state(T=np.array(290), q=1).p


def test_a_failed_element_is_nan_with_its_reason():
    temperatures = np.ma.array([280, 500, math.nan, 290], mask=[0, 0, 0, 1])
    with pytest.warns(DewlineWarning, match=r"3 of 4 states failed.*At \[1\]"):
        states = Fluid("R134a").state(T=temperatures, q=1)
    assert states.failed.tolist() == [False, True, True, True]
    assert np.isnan(states.T[1:]).all()
    assert states.reason(0) is None
    assert "they coexist from" in states.reason(1)
    assert "finite" in states.reason(2)


def test_a_failed_scalar_raises():
    with pytest.raises(Error, match="they coexist from") as raised:
        Fluid("R134a").state(T=500, q=1)
    assert pickle.loads(pickle.dumps(raised.value)).cause == "out-of-range"


@pytest.mark.parametrize(
    ("call", "kind", "words"),
    [
        (lambda: Fluid("R134"), Error, "no reference equation"),
        (lambda: Fluid("R32", model="pr+k:R32/R125=0.01"), Error, "R125"),
        (lambda: Fluid("R32", reference="zero"), Error, "ashrae"),
        (lambda: Fluid({"R32": 0.5, "R125": 0.2}), Error, "add up"),
        (lambda: Fluid("missing.json"), Error, "cannot be read"),
        (lambda: Fluid("R32").state(h=[3e5], q=1), Error, "not an input pair"),
        (lambda: Fluid("R32").state(P=1e5, T=300), TypeError, "given: P, T"),
        (lambda: Fluid("R32").state(T=300), TypeError, "two of"),
        (lambda: Fluid("R32").state(T="300", q=1), TypeError, "number in SI"),
        (lambda: Fluid("R32").state(T=[300], q=None), TypeError, "number in SI"),
        (lambda: Fluid("R32").state(T=300, q=1).enthalpy, AttributeError, "it has T, p"),
    ],
)
def test_bad_input_is_named(call, kind, words):
    with pytest.raises(kind, match=words):
        call()


def test_warnings_are_pythons_and_blame_the_caller():
    fluid = Fluid("R134a")
    with pytest.warns(DewlineWarning, match="extrapolated") as caught:
        fluid.state(T=500, p=1e5)
    assert caught[0].filename == __file__
    with pytest.warns(DewlineWarning, match="1 of 2 states have warnings.*extrapolated"):
        assert fluid.state(T=[300, 500], p=1e5).doubted.tolist() == [False, True]


def test_models_and_own_blends(command_line):
    by_mole = Fluid({"R32": 0.7, "R125": 0.3}, basis="mole", model="pr", reference="ashrae")
    printed = command_line("state R32:70,R125:30 T=280K q=0 --mole --model pr --reference ashrae")
    assert pickle.loads(pickle.dumps(by_mole)).state(T=280, q=0).h == pytest.approx(printed["h"], rel=1e-12)
    partial = Fluid("R134a", model="hsds").state(T=[280, 290], p=5e6)
    assert partial.rho[0] == command_line("state R134a T=280K p=5MPa --model hsds")["rho"]
    assert np.isnan(partial.h).all()


@pytest.mark.filterwarnings("ignore::dewline.DewlineWarning")
def test_files_of_fluids_and_models(command_line):
    fluid, model = EXAMPLES / "new-fluid.json", EXAMPLES / "van-der-waals-soave.json"
    printed = command_line(f"state {fluid} T=280K q=0 --model {model}")
    assert Fluid(fluid, model=str(model)).state(T=280, q=0).p == printed["p"]


def test_an_array_lets_other_threads_run():
    fluid, has_begun, has_run = Fluid("R448A"), threading.Event(), []

    def other():
        has_begun.wait()
        has_run.append(True)

    p = np.full(60_000, 5e5)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so that the lock changes hands only where it is given up
    try:
        threading.Thread(target=other).start()
        has_begun.set()
        fluid._source.solve(1, p, 4, p, 1)
        assert has_run
    finally:
        sys.setswitchinterval(interval)


def test_threads_share_a_fluid():
    fluid, h = Fluid("R407C"), np.linspace(2e5, 4.5e5, 2000)
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: fluid.state(p=6e5, h=h).T, range(8)))
    dewline.set_threads(1)
    alone = fluid.state(p=6e5, h=h).T
    dewline.set_threads(0)
    assert all((one == alone).all() for one in results)


def test_single_states_need_no_numpy():
    script = "import sys, dewline; dewline.Fluid('R32').state(T=300, q=1).cp; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-B", "-c", script]).returncode == 0


def test_the_version_and_the_docstring_hold():
    assert re.search(r'^version = "(.*)"', (PROJECT / "pyproject.toml").read_text(), re.M)[1] == dewline.__version__
    assert doctest.testmod(dewline) == (0, 2)
