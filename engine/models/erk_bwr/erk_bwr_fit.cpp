#include "engine/fitting/fit_points.h"
#include "engine/models/erk_bwr/erk_bwr.h"
#include "engine/models/erk_bwr/vapour_fit.h"

namespace dewline {
namespace {

using P = Property;

void describeVapourEquation(const VapourFit& fitted, FittedModel& fit) {
    const VapourEquation& equation = fitted.equation;
    if (equation.kind == VapourEquation::Kind::Erk) {
        fit.equations = {"p = R T/(v − b) + Σ K_i T^(i − 1)/(√T v (v + b))"};
        fit.addCoefficients("K", equation.coefficients, 1, [](int i) { return perKelvin("Pa m⁶/kg²", i - 1.5); });
        fit.coefficients.push_back({"b", equation.constant, "m³/kg"});
    } else {
        static const std::array units{"m³/kg",     "Pa m⁶/kg²",  "Pa m⁶ K²/kg²", "m⁶/kg²",
                                      "Pa m⁹/kg³", "Pa m¹⁸/kg⁶", "Pa m⁹ K²/kg³"};
        fit.equations = {
            "p = R T/v + (K1 R T − K2 − K3/T²)/v² + (K4 R T − K5)/v³ + K6/v⁶ + K7 (1 + γ/v²) exp(−γ/v²)/(T² v³)"};
        fit.addCoefficients("K", equation.coefficients, 1,
                            [](int i) { return units.at(static_cast<std::size_t>(i - 1)); });
        fit.coefficients.push_back({"γ", equation.constant, "m⁶/kg²"});
    }
    fit.coefficients.push_back({"R", equation.gasConstant, "J/(kg K)"});
    if (!equation.heatCapacity.empty()) {
        fit.equations.emplace_back("cp0 = Σ c_i T^i;  h = h0 and s = s0 at T0, p0");
        fit.addCoefficients("c", equation.heatCapacity, 0, [](int i) { return perKelvin("J/kg", i + 1); });
        const Tie& tie = fitted.tie;
        fit.coefficients.insert(fit.coefficients.end(), {{"T0", tie.temperature, "K"},
                                                         {"p0", tie.pressure, "Pa"},
                                                         {"h0", tie.enthalpy, "J/kg"},
                                                         {"s0", tie.entropy, "J/(kg K)"}});
    }
}

/// An enthalpy or an entropy goes by the density measured with it, or else by the reference model.
void keepVapour(const FitRequest& request, std::vector<Measurement>& points, FittedModel& fit) {
    const Substance& substance = substanceOf(request);
    const FluidPointer reference = referenceFluid(request.refrigerant);
    std::map<std::pair<double, double>, bool> isDenseAt;
    const auto compressibility = [&](const Measurement& point) {
        return point.second.value / (molarDensity(point, substance) * universalGasConstant * point.first.value);
    };
    for (const Measurement& point : points) {
        if (isVolumetric(point)) {
            isDenseAt[{point.first.value, point.second.value}] =
                isLiquid(point, substance) || compressibility(point) < 0.2;
        }
    }
    fit.leaveOut(
        points,
        [&](const Measurement& point) {
            const auto measured = isDenseAt.find({point.first.value, point.second.value});
            const auto state = reference && measured == isDenseAt.end() ? reference->tryFlash(point.first, point.second)
                                                                        : std::nullopt;
            return measured != isDenseAt.end() ? measured->second
                                               : state && state->density > reference->critical().density;
        },
        Message::tr("they are liquid, or as dense, and this equation is for vapour"));
    fit.leaveOut(
        points, [&](const Measurement& point) { return compressibility(point) > 2; },
        Message::tr("no gas is so thin, so a unit may be wrong"));
}

void chooseVapourPoints(const FitRequest& request, FittedModel& fit) {
    if (request.data.empty()) {
        const FluidPointer reference = prepareFluid(request.refrigerant);
        VapourRegion region = VapourRegion::standard(*reference);
        region.pressures = narrowed(region.pressures, request.pressures, Dimension::Pressure);
        checkedInputs(givenP(region.pressures.low), givenQ(1));
        const Interval temperatures = narrowed({region.lowestTemperature, region.highestTemperature},
                                               request.temperatures, Dimension::Temperature);
        region.lowestTemperature = temperatures.low;
        region.highestTemperature = temperatures.high;
        fit.basePoints = vapourPoints(*reference, region, false);
        fit.checkPoints = vapourPoints(*reference, region, true);
        return;
    }
    std::vector<Measurement> points = byTemperatureAndPressure(request, measuredPoints(request, fit), fit);
    keepOnly(
        points,
        [](const Measurement& point) {
            return isVolumetric(point) || point.property == P::Enthalpy || point.property == P::Entropy;
        },
        fit);
    keepVapour(request, points, fit);
    const bool canSpare = std::count_if(points.begin(), points.end(), isVolumetric) >= 40;
    for (std::size_t i = 0, row = 0; i < points.size(); ++i) { // every fifth row of a long table is kept back
        row += i > 0 && (points[i].first != points[i - 1].first || points[i].second != points[i - 1].second) ? 1 : 0;
        (canSpare && row % 5 == 2 ? fit.checkPoints : fit.basePoints).push_back(points[i]);
    }
}

FittedModel fitVapour(const FitRequest& request, Work& work) {
    const Substance& substance = substanceOf(request);
    const auto kind = request.kind == "erk" ? VapourEquation::Kind::Erk : VapourEquation::Kind::Bwr;
    FittedModel fit;
    chooseVapourPoints(request, fit);
    const std::size_t wanted = request.terms.value_or(defaultTerms(kind));
    VapourFit fitted =
        fit.mentioningLeftOut([&] { return fitVapourEquation(substance, kind, wanted, fit.basePoints); });
    if (const FluidPointer reference = referenceFluid(request.refrigerant)) {
        fitted.tie = tiedTo(*reference, fitted.tie);
    }
    const Limits range = rangeOf(fit.basePoints);
    fit.model = asChoice(substance, fitted, range);
    describeVapourEquation(fitted, fit);
    for (std::size_t terms = 1; terms <= std::max(wanted, VapourEquation::mostBwrTerms); ++terms) {
        try {
            fit.withOtherTerms[terms] =
                asChoice(substance, fitVapourEquation(substance, kind, terms, fit.basePoints), range);
        } catch (const Error&) { // the data do not carry so many terms
            work.check();
        }
    }
    return fit;
}

} // namespace

FitKind erkFitKind() {
    return {"erk", Message::tr("ERK: K and cp0"), fitVapour};
}

FitKind bwrFitKind() {
    return {"bwr", Message::tr("BWR: K and cp0"), fitVapour};
}

} // namespace dewline
