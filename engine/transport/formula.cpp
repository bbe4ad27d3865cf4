#include "engine/transport/formula.h"

#include "engine/core/keyed.h"
#include "engine/numerics/least_squares.h"

#include <cmath>

namespace dewline {

PowerSeries::PowerSeries(const JsonReader& rows) {
    for (const JsonReader& item : rows.items()) {
        std::vector<double> r = item.numbers();
        r.resize(6);
        _rows.push_back({r[0], r[1], r[2], r[3], r[4], r[5]});
    }
}

double PowerSeries::operator()(const ReducedVariables& at) const {
    double sum = 0;
    for (const auto& [n, t, d, g, u, l] : _rows) {
        const auto powers = [&](double ofTheta, double ofDelta) {
            return std::exp(ofTheta * at.lnTheta + ofDelta * at.lnDelta) *
                   (at.isNegative ? std::pow(-1.0, ofDelta) : 1);
        };
        sum += n * powers(t, d) * (g == 0 ? 1 : std::exp(g * powers(u, l)));
    }
    return sum;
}

Formula::Factor Formula::readFactor(const JsonReader& json) {
    json.allowOnly({"sum", "exp", "over", "decay", "collision", "power"});
    Factor factor{.power = json.optionalNumber("power").value_or(1)};
    if (json.has("collision")) {
        factor.shape = Shape::Collision;
        factor.collision = json["collision"].numbers();
    } else if (json.has("exp")) {
        factor.shape = Shape::Exponential;
        factor.series = PowerSeries(json["exp"]);
        factor.divisor = json.has("over") ? PowerSeries(json["over"]) : PowerSeries();
    } else if (json.has("decay")) {
        factor.shape = Shape::Decay;
        factor.series = PowerSeries(json["decay"]);
    } else {
        factor.series = PowerSeries(json["sum"]);
    }
    return factor;
}

Formula::Formula(const std::vector<JsonReader>& parts) {
    static constexpr Keys<double DiluteGas::*, 3> multiples{{{&DiluteGas::viscosity, "eta0"},
                                                             {&DiluteGas::conductivity, "lambda0"},
                                                             {&DiluteGas::internalHeatCapacity, "cint"}}};
    for (const JsonReader& json : parts) {
        json.allowOnly({"scale", "T", "D", "times", "factors"});
        Part part{json.optionalNumber("scale").value_or(1), std::log(json.optionalNumber("T").value_or(1)),
                  std::log(json.optionalNumber("D").value_or(1))};
        for (const JsonReader& name : json.optionalItems("times")) {
            part.multiples.push_back(fromKey(multiples, name.text()));
        }
        for (const JsonReader& factor : json["factors"].items()) {
            part.factors.push_back(readFactor(factor));
        }
        _parts.push_back(std::move(part));
    }
}

double Formula::valueOf(const Factor& factor, const ReducedVariables& at) {
    const double sum = factor.series(at);
    switch (factor.shape) {
    case Shape::Exponential:
        return std::exp(factor.divisor.empty() ? sum : sum / factor.divisor(at));
    case Shape::Decay:
        return std::exp(-std::abs(sum));
    case Shape::Collision:
        return std::exp(-polynomial(factor.collision, at.lnTheta));
    case Shape::Sum:
        break;
    }
    return factor.power == 1 ? sum : std::pow(sum, factor.power);
}

double Formula::operator()(const DiluteGas& gas, double massDensity) const {
    const double lnSize = std::log(std::abs(massDensity));
    double sum = 0;
    for (const Part& part : _parts) {
        double product = part.scale;
        for (const auto multiple : part.multiples) {
            product *= gas.*multiple;
        }
        for (const Factor& factor : part.factors) {
            product *=
                valueOf(factor, {gas.lnTemperature - part.lnTemperature, lnSize - part.lnDensity, massDensity < 0});
        }
        sum += product;
    }
    return sum;
}

} // namespace dewline
