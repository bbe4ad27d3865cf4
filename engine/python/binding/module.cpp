#include "engine/core/version.h"
#include "engine/core/work.h"
#include "engine/definitions/definitions.h"
#include "engine/python/binding/binding.h"
#include "engine/registry/registry.h"
#include "engine/units/units.h"

namespace dewline::python {
namespace {

constexpr Keys<Cause, 9> causeKeys{{{Cause::BadInput, "bad-input"},
                                    {Cause::OutOfRange, "out-of-range"},
                                    {Cause::NotCovered, "not-covered"},
                                    {Cause::Ambiguous, "ambiguous"},
                                    {Cause::NotConverged, "not-converged"},
                                    {Cause::File, "file"},
                                    {Cause::Cancelled, "cancelled"},
                                    {Cause::OutOfMemory, "out-of-memory"},
                                    {Cause::Internal, "internal"}}};

void raiseInPython(std::exception_ptr failure) {
    try {
        std::rethrow_exception(std::move(failure));
    } catch (const Error& error) {
        const py::object type = py::module_::import("dewline._problems").attr("Error");
        const std::string_view words = error.what();
        const py::object text = py::bytes(words.data(), words.size()).attr("decode")("utf-8", "replace");
        PyErr_SetObject(type.ptr(), type(text, keyOf(causeKeys, error.cause())).ptr());
    }
}

Refrigerant blendOf(const std::vector<std::pair<std::string, double>>& amounts, const std::string& basis) {
    std::vector<Share> shares;
    for (const auto& [name, amount] : amounts) {
        shares.push_back({Catalogue::builtIn().substance(name), amount});
    }
    return {shares, fromKey(basisKeys, basis)};
}

void addDefinitions(py::module_& module) {
    py::class_<Refrigerant>(module, "Refrigerant")
        .def_static("named",
                    [](const std::string& text, const std::string& basis) {
                        return Catalogue::builtIn().find(text, fromKey(basisKeys, basis));
                    })
        .def_static("blended", blendOf)
        .def_static("from_file",
                    [](const std::string& text) { return Refrigerant(makeSubstance(readFluidFile(text))); });
    py::class_<ModelChoice>(module, "Model")
        .def_static("named", ModelChoice::fromKey)
        .def_static("from_file", readModelFile);
}

} // namespace

std::vector<std::string> inEnglish(const Messages& messages) {
    return keysOf(messages, plainEnglish);
}

} // namespace dewline::python

PYBIND11_MODULE(_engine, module) {
    using namespace dewline;
    using namespace dewline::python;
    py::register_exception_translator(raiseInPython);
    module.def("version", version)
        .def("set_thread_count", setThreadCount)
        .def("fluid_names", [] { return keysOf(Catalogue::builtIn().all(), &Refrigerant::name); })
        .def("model_keys", [] { return keysOf(allModels(), &ModelInfo::key); })
        .def("property_keys", [] { return keysOf(allProperties(), &PropertyInfo::key); })
        .def("phase_keys", [] { return keysOf(phaseKeys, &decltype(phaseKeys)::value_type::second); });
    addDefinitions(module);
    addSources(module);
    addCharts(module);
    addCycles(module);
}
