#pragma once

#include "engine/curves/frame.h"

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

/// The module dewline._engine. It only converts: the package around it gives the interface, and _engine.pyi its types.
namespace dewline::python {

namespace py = pybind11;

/// Python's hold on a prepared fluid.
struct Source {
    SourcePointer pointer;
};

void addSources(py::module_& module);
void addCharts(py::module_& module);
void addCycles(py::module_& module);

std::vector<std::string> inEnglish(const Messages& messages);
/// With the keys of a state in the command line's JSON. What the state lacks is NaN.
py::dict stateAsDict(const Refrigerant& refrigerant, const Properties& state);
/// An array for each property that a curve has. NaN parts the pieces, as plotting libraries expect.
py::dict curvesAsDict(const std::vector<Curve>& curves);

/// Other Python threads run meanwhile, so `compute` must not touch a Python object.
template <typename Compute>
auto withoutLock(const Compute& compute) {
    const py::gil_scoped_release release;
    return compute();
}

} // namespace dewline::python
