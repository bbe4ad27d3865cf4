#include "engine/curves/chart.h"
#include "engine/python/binding/binding.h"

namespace dewline::python {
namespace {

using Range = std::optional<std::pair<double, double>>;

Interval rangeFor(Property axis, bool isLog, const Range& given, Interval otherwise) {
    if (given && !(given->first < given->second && std::isfinite(given->second - given->first) &&
                   (!isLog || given->first > 0))) {
        throw Error(Cause::BadInput, Message::literal("The range of " + std::string(about(axis).key) +
                                                      " must rise, and on a logarithmic axis lie above zero."));
    }
    return given ? Interval{given->first, given->second} : otherwise;
}

FamilyChoices familiesOf(const ChartKind& kind, const std::map<std::string, std::vector<double>>& lines) {
    FamilyChoices choices;
    std::vector<std::string> known;
    for (const Property family : kind.families) {
        const auto found = lines.find(known.emplace_back(about(family).key));
        if (found != lines.end()) {
            choices[family] = {!found->second.empty(), found->second};
        }
    }
    for (const auto& [key, values] : lines) {
        if (std::ranges::count(known, key) == 0) {
            refuseKey(key, known);
        }
    }
    return choices;
}

py::list isolinesAsList(const std::vector<Isoline>& lines) {
    py::list result;
    for (const Isoline& line : lines) {
        result.append(py::make_tuple(about(line.constant.property).key, line.constant.value, curvesAsDict(line.curves),
                                     line.hasGap));
    }
    return result;
}

py::dict chartOf(const Source& source, const std::string& key, const Range& x, const Range& y,
                 const std::map<std::string, std::vector<double>>& lines) {
    const ChartKind& kind = chartKind(key);
    const Chart chart = withoutLock([&] {
        const Frame own = defaultFrame(kind, *source.pointer);
        const Frame frame{&kind, rangeFor(kind.x, kind.logX, x, own.x), rangeFor(kind.y, kind.logY, y, own.y)};
        Work work;
        return computeChart({{source.pointer}, frame, Units(), familiesOf(kind, lines)}, work);
    });
    const auto axis = [](Property property, bool isLog, Interval range) {
        return py::make_tuple(about(property).key, isLog ? "log" : "linear", py::make_tuple(range.low, range.high));
    };
    return py::dict(py::arg("x") = axis(kind.x, kind.logX, chart.frame.x),
                    py::arg("y") = axis(kind.y, kind.logY, chart.frame.y),
                    py::arg("dome") = isolinesAsList(chart.layers[0].dome),
                    py::arg("isolines") = isolinesAsList(chart.layers[0].isolines));
}

} // namespace

py::dict curvesAsDict(const std::vector<Curve>& curves) {
    const auto column = [&](auto parting, const auto& valueOf) {
        std::vector<decltype(parting)> values;
        for (const Curve& curve : curves) {
            values.insert(values.end(), values.empty() ? 0 : 1, parting);
            std::ranges::transform(curve, std::back_inserter(values), valueOf);
        }
        return py::array_t<decltype(parting)>(std::ssize(values), values.data());
    };
    py::dict result;
    for (const PropertyInfo& info : allProperties()) {
        if (info.property <= Property::Quality) {
            result[py::str(std::string(info.key))] =
                column(double{NAN}, [&](const CurvePoint& point) { return point[info.property]; });
        }
    }
    result["extrapolated"] = column(char{0}, &CurvePoint::extrapolated).attr("astype")("bool");
    return result;
}

void addCharts(py::module_& module) {
    module.def("chart", chartOf);
}

} // namespace dewline::python
