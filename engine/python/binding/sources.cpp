#include "engine/fluid/state_arrays.h"
#include "engine/python/binding/binding.h"
#include "engine/refrigerants/environment.h"
#include "engine/registry/registry.h"

namespace dewline::python {
namespace {

using Doubles = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// Between two looks for Ctrl+C: a fraction of a second.
constexpr std::size_t statesPerBlock = 1 << 16;

Input inputOf(int property, double value) {
    return {allProperties().at(static_cast<std::size_t>(property)).property, value};
}

py::list componentsOf(const Refrigerant& refrigerant, const Split& split) {
    const PerComponent liquid = refrigerant.toMassFractions(split.liquid);
    const PerComponent vapour = refrigerant.toMassFractions(split.vapour);
    py::list components;
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        components.append(py::dict(
            py::arg("name") = refrigerant.component(i).name, py::arg("liquid_mass_fraction") = liquid.at(i),
            py::arg("vapour_mass_fraction") = vapour.at(i), py::arg("liquid_mole_fraction") = split.liquid.at(i),
            py::arg("vapour_mole_fraction") = split.vapour.at(i)));
    }
    return components;
}

py::dict factsOf(const Source& held) {
    const PropertySource& source = *held.pointer;
    const Refrigerant& fluid = source.refrigerant();
    py::dict facts;
    for (const auto& [basis, key] : basisKeys) {
        py::dict shares;
        for (std::size_t i = 0; i < fluid.size(); ++i) {
            shares[py::str(fluid.component(i).name)] = fluid.fractions(basis).at(i);
        }
        facts[py::str(std::string(key) + "_fractions")] = shares;
    }
    const std::optional<ReferenceState> reference = source.referenceState();
    const std::optional<DomeTop> top = source.domeTop();
    facts["name"] = fluid.name();
    facts["model"] = source.provenance().modelKey;
    facts["reference"] = reference ? std::optional(keyOf(referenceStateKeys, *reference)) : std::nullopt;
    facts["M"] = fluid.molarMass();
    facts["Tc"] = top ? top->critical.temperature : NAN;
    facts["pc"] = top ? top->critical.pressure : NAN;
    facts["rhoc"] = top ? top->critical.density : NAN;
    facts["T_min"] = source.limits().lowestTemperature;
    facts["T_max"] = source.limits().highestTemperature;
    facts["p_max"] = source.limits().highestPressure;
    facts["gwp"] = globalWarmingPotential(fluid, GwpScale::Preferred).exact().value_or(NAN);
    facts["odp"] = ozoneDepletionPotential(fluid).exact().value_or(NAN);
    facts["safety_class"] = fluid.safetyClass();
    facts["warnings"] = inEnglish(source.provenance().warnings);
    return facts;
}

py::dict lookUp(const Source& source, int first, double firstValue, int second, double secondValue) {
    return stateAsDict(source.pointer->refrigerant(),
                       source.pointer->lookUp(inputOf(first, firstValue), inputOf(second, secondValue)));
}

/// The phase, the warnings, and what can be an input. That takes a fraction of the time of all properties.
py::tuple flash(const Source& source, int first, double firstValue, int second, double secondValue) {
    const Fluid* fluid = Fluid::behind(*source.pointer);
    std::array<double, static_cast<std::size_t>(Property::InternalEnergy) + 1> values{};
    if (fluid == nullptr) {
        const Properties all = source.pointer->lookUp(inputOf(first, firstValue), inputOf(second, secondValue));
        std::transform(all.values.begin(), all.values.begin() + values.size(), values.begin(),
                       [](std::optional<double> value) { return value.value_or(NAN); });
        return py::make_tuple(keyOf(phaseKeys, all.phase), inEnglish(all.warnings), values);
    }
    const State state = fluid->flash(inputOf(first, firstValue), inputOf(second, secondValue));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values.at(i) = state[static_cast<Property>(i)];
    }
    return py::make_tuple(keyOf(phaseKeys, state.phase), inEnglish(fluid->warnings(state)), values);
}

/// The first `wanted` properties, a row for each; and the three parts of the marks.
py::tuple solve(const Source& source, int first, const Doubles& firsts, int second, const Doubles& seconds,
                std::size_t wanted) {
    const auto count = static_cast<std::size_t>(firsts.size());
    if (seconds.size() != firsts.size() || wanted > propertyCount) {
        throw py::value_error("The arrays do not match.");
    }
    checkPair(inputOf(first, 0).property, inputOf(second, 0).property);
    Doubles values({wanted, count});
    std::vector<StateMark> marks(count);
    for (std::size_t start = 0; start < count; start += statesPerBlock) {
        const std::size_t size = std::min(statesPerBlock, count - start);
        std::vector<OutputArray> outputs;
        for (std::size_t i = 0; i < wanted; ++i) {
            outputs.push_back({static_cast<Property>(i), values.mutable_data(i, start)});
        }
        const InputArray one{static_cast<Property>(first), {firsts.data() + start, size}};
        const InputArray other{static_cast<Property>(second), {seconds.data() + start, size}};
        withoutLock([&] { solveStates(*source.pointer, one, other, outputs, std::span(marks).subspan(start, size)); });
        if (PyErr_CheckSignals() != 0) {
            throw py::error_already_set();
        }
    }
    const auto bytes = [&](auto member) {
        py::array_t<std::uint8_t> result(firsts.size());
        std::ranges::transform(marks, result.mutable_data(),
                               [=](StateMark mark) { return static_cast<std::uint8_t>(mark.*member); });
        return result;
    };
    return py::make_tuple(values, bytes(&StateMark::outcome), bytes(&StateMark::phase), bytes(&StateMark::estimates));
}

} // namespace

py::dict stateAsDict(const Refrigerant& refrigerant, const Properties& state) {
    py::dict result;
    for (const PropertyInfo& info : allProperties()) {
        const std::string key(info.key);
        result[py::str(key)] = state[info.property].value_or(NAN);
        if (info.hasMethod()) {
            const std::optional<TransportMethod> method = state.methodOf(info.property);
            result[py::str(key + "_method")] =
                method ? std::optional(keyOf(transportMethodKeys, *method)) : std::nullopt;
        }
    }
    result["phase"] = keyOf(phaseKeys, state.phase);
    result["components"] = state.split ? componentsOf(refrigerant, *state.split) : py::list();
    result["warnings"] = inEnglish(state.warnings);
    result["notes"] = inEnglish(state.notes);
    return result;
}

void addSources(py::module_& module) {
    py::class_<Source>(module, "Source")
        .def(py::init([](const Refrigerant& refrigerant, const ModelChoice& model, const std::string& reference) {
            return Source{withoutLock([&] { return prepareAsNamed(refrigerant, model, reference); })};
        }))
        .def("facts", factsOf)
        .def("citations", [](const Source& source) { return source.pointer->citations(); })
        .def("flash", flash)
        .def("look_up", lookUp)
        .def("solve", solve);
}

} // namespace dewline::python
