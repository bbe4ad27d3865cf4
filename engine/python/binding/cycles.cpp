#include "engine/analysis/duty.h"
#include "engine/analysis/plant_options.h"
#include "engine/curves/chart.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/plant_results.h"
#include "engine/cycles/process_lines.h"
#include "engine/python/binding/binding.h"
#include "engine/registry/registry.h"

namespace dewline::python {
namespace {

using namespace pybind11::literals;

Plant solveAsDescribed(const Source& source, const Source* upper, const std::map<std::string, double>& numbers,
                       const std::map<std::string, std::string>& words) {
    return withoutLock([&] {
        Messages remarks;
        Plant plant = solvePlant(plantSpecOf({numbers, words}, remarks), asFluid(source.pointer),
                                 upper != nullptr ? asFluid(upper->pointer) : nullptr);
        addOnce(plant.warnings, remarks);
        return plant;
    });
}

py::list pointsOf(const Plant& plant) {
    py::list points;
    for (const CyclePoint& point : plant.points) {
        const Fluid& fluid = *plant.fluids[point.circuit];
        py::dict state = stateAsDict(fluid.refrigerant(), fluid.properties(point.state));
        state["name"] = std::to_string(point.number);
        state["description"] = plainEnglish(point.name);
        state["fluid"] = fluid.refrigerant().name();
        points.append(state);
    }
    return points;
}

py::list circuitsOf(const Plant& plant) {
    py::list circuits;
    for (std::size_t i = 0; i < plant.circuits.size(); ++i) {
        py::dict circuit("fluid"_a = plant.fluids[i]->refrigerant().name());
        for (const PlantResult& result : plantResults()) {
            if (result.scope != PlantResult::Scope::Plant) {
                circuit[py::str(std::string(result.key))] = result.of(plant, i).value_or(NAN);
            }
        }
        circuits.append(circuit);
    }
    return circuits;
}

py::dict resultsOf(const Plant& plant) {
    py::list compressors;
    for (const CompressorFigures& one : plant.compressors) {
        compressors.append(
            py::dict("key"_a = one.key, "name"_a = plainEnglish(one.name), "p_suction"_a = one.suctionPressure,
                     "p_discharge"_a = one.dischargePressure, "mass_flow"_a = one.massFlow,
                     "suction_volume_flow"_a = one.suctionVolumeFlow, "power"_a = one.power,
                     "T_discharge"_a = one.massFlow > 0 ? one.dischargeTemperature : NAN, "eta"_a = one.efficiency));
    }
    py::list exchangers;
    for (const Exchanger& one : plant.exchangers) {
        const TemperatureGap pinch = one.pinch.value_or(TemperatureGap{NAN, NAN});
        exchangers.append(py::dict("key"_a = one.key, "name"_a = plainEnglish(one.name), "heat"_a = one.heat,
                                   "pinch"_a = pinch.kelvin, "pinch_place"_a = pinch.share,
                                   "ua"_a = one.conductance.value_or(NAN)));
    }
    py::list losses;
    for (const ExergyLoss& one : plant.exergyLosses) {
        losses.append(py::dict("key"_a = one.key, "name"_a = plainEnglish(one.name), "loss"_a = one.loss,
                               "exergy_of_heat"_a = one.exergyOfHeat));
    }
    py::dict results("layout"_a = plant.spec.layout, "warnings"_a = inEnglish(plant.warnings),
                     "points"_a = pointsOf(plant), "circuits"_a = circuitsOf(plant), "compressors"_a = compressors,
                     "exchangers"_a = exchangers, "exergy_losses"_a = losses,
                     "T_dead_state"_a = plant.power ? plant.deadState : NAN);
    for (const PlantResult& result : plantResults()) {
        results[py::str(std::string(result.key))] = result.overall(plant).value_or(NAN);
    }
    return results;
}

py::dict pathOf(const Plant& plant, const std::string& kind, std::size_t circuit) {
    Curve points;
    for (const CyclePoint& point : plant.points) {
        points.insert(points.end(), point.circuit == circuit ? 1 : 0, {point.state, false});
    }
    return curvesAsDict(processLines(plant, circuit, defaultFrame(chartKind(kind), *plant.fluids.at(circuit), points)));
}

} // namespace

void addCycles(py::module_& module) {
    py::class_<Plant>(module, "Plant")
        .def(py::init(&solveAsDescribed))
        .def_static("option_keys", [] { return keysOf(plantParameters(), &PlantParameter::key); })
        .def_static("is_rule_word", isRuleWord)
        .def_static("upper_source",
                    [](const Refrigerant& upper, const ModelChoice& model) {
                        return Source{withoutLock([&] { return prepare(upper, upperModelOf(model)); })};
                    })
        .def("results", resultsOf)
        .def("path", pathOf);
}

} // namespace dewline::python
