import numpy as np
import pytest

from dewline import Cycle, DewlineWarning, Error, Fluid


def is_same(ours, printed):
    return ours != ours if printed is None else ours == pytest.approx(printed, rel=1e-12)


@pytest.mark.filterwarnings("ignore::dewline.DewlineWarning")
@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        (
            "R134a",
            {"evap": 263.15, "cond": 313.15, "suction_hx": 0.5},
            "--evap 263.15K --cond 313.15K --suction-hx 0.5",
        ),
        (
            "R744",
            {"layout": "booster-parallel", "evap": 265, "gas_cooler_exit": 308, "receiver": "optimal"},
            "--layout booster-parallel --evap 265K --gas-cooler-exit 308K --receiver optimal",
        ),
        (
            "R454C",
            {"source": (285, 280), "sink": [303, 328], "subcool": "auto", "heating_capacity": 8e3},
            "--source 285K,280K --sink 303K,328K --subcool auto --heating-capacity 8kW",
        ),
        (
            "R744",
            {"layout": "cascade", "upper": "R717", "evap": 228, "cascade": 263, "cond": 308},
            "--layout cascade --upper R717 --evap 228K --cascade 263K --cond 308K",
        ),
    ],
)
def test_a_cycle_is_the_command_lines(command_line, name, options, words):
    cycle, printed = Fluid(name).cycle(**options), command_line(f"cycle {name} {words}")
    assert set(Cycle.__annotations__) == {key for key in vars(cycle) if key[0] != "_"}
    for key, kind in Cycle.__annotations__.items():
        if kind == "float":
            assert is_same(getattr(cycle, key), printed[key]), key
    for key in ("circuits", "compressors", "exchangers", "exergy_losses"):
        assert len(getattr(cycle, key)) == len(printed[key])
        for ours, theirs in zip(getattr(cycle, key), printed[key]):
            assert all(is_same(value, theirs[part]) for part, value in ours.items()), key
    assert [(one.name, one.fluid, one.h) for one in cycle.points] == [
        (one["name"], one["fluid"], pytest.approx(one["h"], rel=1e-12)) for one in printed["points"]
    ]


@pytest.mark.parametrize(
    ("options", "kind", "words"),
    [
        ({"evap": 263}, Error, "^cond is needed"),
        ({"evap": 263, "cond": 313, "middle_pressure": 5e5}, Error, "^middle_pressure has no effect"),
        ({"evap": 263, "cond": 313, "eta": "optimal"}, Error, "^eta cannot be"),
        ({"evap": 263, "cond": 313, "upper": "R717"}, Error, "^upper has no effect"),
        ({"evap": -10, "cond": 40}, Error, "Evaporating temperature must be"),
        ({"evap": "-10C", "cond": 313}, TypeError, "one number in SI"),
        ({"source": 285, "cond": 313}, TypeError, "inlet and the outlet"),
        ({"evaporating": 263}, TypeError, "it has layout"),
    ],
)
def test_no_option_is_ignored(options, kind, words):
    with pytest.raises(kind, match=words):
        Fluid("R134a").cycle(**options)


def test_a_cycle_warns_and_has_a_path():
    with pytest.warns(DewlineWarning, match="atmospheric"):
        cycle = Fluid("R134a").cycle(evap=240, cond=313)
    path = cycle.path()
    assert np.nanmax(path.h) == pytest.approx(cycle.points[1].h)
    assert np.nanmin(path["p"]) == pytest.approx(cycle.p_low)


def test_chart_lines_are_states():
    fluid = Fluid("R407C")
    chart = fluid.chart("ph", T=np.array([260, 300]), v=[])
    assert (chart.x.key, chart.y.key, chart.y.scale) == ("h", "p", "log")
    assert {line.key for line in chart.isolines} == {"T", "s", "q"}
    isotherms = [line for line in chart.isolines if line.key == "T"]
    assert [line.value for line in isotherms] == [260, 300]
    assert fluid.state(p=isotherms[1].p, h=isotherms[1].h).T.tolist() == pytest.approx(isotherms[1].T, rel=1e-8)
    assert [line.value for line in chart.dome] == [0, 1]
    assert chart.dome[0].p.max() == pytest.approx(fluid.pc, rel=1e-3)
    with pytest.raises(Error, match="is not one of"):
        fluid.chart("ph", p=[1e5])
    with pytest.raises(Error, match="above zero"):
        fluid.chart("ph", y=(0, 1e6))


def test_an_upper_fluid_given_by_name_keeps_its_own_zero():
    duty = {"layout": "cascade", "upper": "R290", "evap": 228, "cascade": 263, "cond": 308}
    usual = Fluid("R744").cycle(**duty).points
    shifted = Fluid("R744", reference="ashrae").cycle(**duty).points
    assert shifted[0].h != pytest.approx(usual[0].h, abs=1e3)
    assert shifted[-1].h == pytest.approx(usual[-1].h)
