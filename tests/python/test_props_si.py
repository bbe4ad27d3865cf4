import math
from pathlib import Path

import numpy as np
import pytest

from dewline import DewlineWarning, PropsSI

LINES = (Path(__file__).parents[1] / "data" / "coolprop-calls.tsv").read_text().splitlines()


@pytest.mark.parametrize("line", [line for line in LINES if not line.startswith("#")])
def test_it_answers_as_coolprop(line):
    output, name1, value1, name2, value2, fluid, expected, tolerance = line.split("\t")
    theirs = pytest.approx(float(expected), rel=float(tolerance))
    assert PropsSI(output, name1, float(value1), name2, float(value2), fluid) == theirs
    if name1:
        assert PropsSI(output, name1, [float(value1)], name2, float(value2), fluid)[0] == theirs
    else:
        assert PropsSI(output, fluid) == PropsSI(fluid, output) == theirs


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("H", "T", 300, "P", 1e5, "INCOMP::MEG-20%"), "no backend"),
        (("H", "T", 300, "P", 1e5, "REFPROP::R32"), "no backend"),
        (("H", "T", 300, "P", 1e5, "Air"), "unknown"),
        (("d(H)/d(T)|P", "T", 300, "P", 1e5, "R32"), "does not support"),
        (("H", "T|liquid", 300, "P", 1e5, "R32"), "does not support"),
        (("H", "C", 900, "P", 1e5, "R32"), "cannot be an input"),
        (("C", "T", 300, "Q", 0.5, "R32"), "two-phase, and has no C"),
        (("Ttriple", "R32"), "no constant"),
    ],
)
def test_what_is_not_supported_raises(call, words):
    with pytest.raises(ValueError, match=words):
        PropsSI(*call)


def test_a_mixtures_quality_is_pointed_out():
    with pytest.warns(DewlineWarning, match="by mass here"):
        by_mass = PropsSI("T", "P", 5e5, "Q", 0.5, "R407C.mix")
    assert by_mass == PropsSI("T", "P", 5e5, "Qmass", 0.5, "R407C.mix")


def test_gaps_in_an_array_are_pointed_out():
    with pytest.warns(DewlineWarning, match="1 of 2 states have no V"):
        assert np.isnan(PropsSI("V", "T", 300, "Q", [0, 0.5], "R32")).tolist() == [False, True]
    with pytest.warns(DewlineWarning, match="1 of 2 states failed"):
        qualities = PropsSI("Q", "T", [300, 1], "P", 1e5, "R32")
    assert qualities[0] == -1
    assert math.isnan(qualities[1])


@pytest.mark.parametrize("temperature", [280, [280, 290]])
def test_an_estimate_is_pointed_out(temperature):
    with pytest.warns(DewlineWarning, match="estimate"):
        assert np.all(PropsSI("V", "T", temperature, "Q", 0, "R1123") > 0)
