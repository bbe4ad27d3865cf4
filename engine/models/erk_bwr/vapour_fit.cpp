#include "engine/models/erk_bwr/vapour_fit.h"

#include "engine/helmholtz/ideal_gas.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

using P = Property;

/// In K. On the dew line itself T and p would not fix the state.
constexpr double aboveDew = 1e-3;

std::vector<Measurement> having(const std::vector<Measurement>& points, Property property) {
    std::vector<Measurement> result;
    std::copy_if(points.begin(), points.end(), std::back_inserter(result), [&](const Measurement& point) {
        return point.second.property == P::Pressure && point.known(property).has_value();
    });
    return result;
}

VapourEquation blankEquation(const Substance& substance, VapourEquation::Kind kind, std::size_t terms) {
    const bool isErk = kind == VapourEquation::Kind::Erk;
    const std::size_t most = isErk ? VapourEquation::mostErkTerms : VapourEquation::mostBwrTerms;
    if (terms < 1 || terms > most) {
        throw Error(Cause::BadInput, Message::tr("The number of terms must be from 1 to %1.", most), "terms");
    }
    if (!substance.criticalTemperature || !substance.criticalPressure || !substance.criticalDensity) {
        throw Error(Cause::NotCovered, Message::tr("This fit needs the critical constants of %1.", substance.name));
    }
    const double gasConstant = universalGasConstant / substance.molarMass;
    return isErk ? VapourEquation::erk(gasConstant, *substance.criticalTemperature, *substance.criticalPressure)
                 : VapourEquation::bwr(gasConstant, *substance.criticalDensity * substance.molarMass);
}

/// The pressure is linear in the K_i. Each equation is weighted by 1/p.
Numbers fitCoefficients(const VapourEquation& blank, std::size_t terms, const std::vector<Measurement>& volumes) {
    std::vector<Numbers> rows;
    Numbers rightSide;
    for (const Measurement& point : volumes) {
        const double t = point.first.value;
        const double pressure = point.second.value;
        const double v = point.known(P::Volume).value_or(NAN);
        const double rt = blank.gasConstant * t;
        Numbers row;
        if (blank.kind == VapourEquation::Kind::Erk) {
            for (double term = 1 / (std::sqrt(t) * v * (v + blank.constant)); row.size() < terms; term *= t) {
                row.push_back(term);
            }
        } else {
            const double x = blank.constant / (v * v);
            const double cube = v * v * v;
            row = {rt / (v * v),
                   -1 / (v * v),
                   -1 / (t * t * v * v),
                   rt / cube,
                   -1 / cube,
                   1 / (cube * cube),
                   (1 + x) * std::exp(-x) / (t * t * cube)};
            row.resize(terms);
        }
        for (double& entry : row) {
            entry /= pressure;
        }
        rows.push_back(row);
        rightSide.push_back(1 - blank.pressure(t, 1 / v) / pressure);
    }
    const std::optional<Numbers> coefficients = solveLeastSquares(rows, rightSide);
    if (!coefficients) {
        refuseAsDegenerate();
    }
    return *coefficients;
}

/// A cubic cp0 at most, through ideal-gas enthalpies. Empty if they are too few.
Numbers fitHeatCapacity(const Numbers& temperatures, const Numbers& idealEnthalpies) {
    for (std::size_t count = std::min<std::size_t>(5, temperatures.size()); count >= 2; --count) {
        std::vector<Numbers> rows;
        for (const double temperature : temperatures) {
            Numbers& row = rows.emplace_back(1, 1.0);
            for (std::size_t power = 1; power < count; ++power) {
                row.push_back(std::pow(temperature, power) / static_cast<double>(power));
            }
        }
        if (const std::optional<Numbers> solution = solveLeastSquares(rows, idealEnthalpies)) {
            return {solution->begin() + 1, solution->end()};
        }
    }
    return {};
}

/// In order of temperature.
std::vector<Measurement> onLowestIsobar(std::vector<Measurement> points) {
    double lowest = HUGE_VAL;
    for (const Measurement& point : points) {
        lowest = std::min(lowest, point.second.value);
    }
    std::erase_if(points, [&](const Measurement& point) { return point.second.value > 1.01 * lowest; });
    std::sort(points.begin(), points.end(), [](const auto& a, const auto& b) { return a.first.value < b.first.value; });
    return points;
}

} // namespace

VapourRegion VapourRegion::standard(const Fluid& reference) {
    const Substance& substance = reference.refrigerant().component(0);
    return {{20e3, 0.5 * substance.criticalPressure.value_or(0)},
            std::min(1.2 * substance.criticalTemperature.value_or(0), substance.limits.highestTemperature),
            substance.limits.lowestTemperature};
}

std::vector<Measurement> vapourPoints(const Fluid& reference, const VapourRegion& region, bool forChecking) {
    constexpr std::size_t lines = 12;
    const std::size_t first = forChecking ? 1 : 0;
    const Numbers pressures = geometricSteps(region.pressures, 2 * lines - 1);
    std::vector<Measurement> points;
    for (std::size_t i = first; i < pressures.size(); i += 2) {
        const std::optional<State> dew = reference.tryFlash(givenP(pressures[i]), givenQ(1));
        const double coldest = std::max(region.lowestTemperature, dew ? dew->temperature + aboveDew : 0);
        const Numbers temperatures = evenSteps({coldest, region.highestTemperature}, 2 * lines - 1);
        for (std::size_t j = first; coldest < region.highestTemperature && j < temperatures.size(); j += 2) {
            const State state = reference.flash(givenT(temperatures[j]), givenP(pressures[i]));
            for (const Property property : {P::Volume, P::Enthalpy, P::Entropy}) {
                points.push_back({givenT(temperatures[j]), givenP(pressures[i]), property, state[property]});
            }
        }
    }
    return points;
}

VapourFit fitVapourEquation(const Substance& substance, VapourEquation::Kind kind, std::size_t terms,
                            const std::vector<Measurement>& points) {
    VapourFit fit{blankEquation(substance, kind, terms), {}};
    VapourEquation& equation = fit.equation;
    const std::vector<Measurement> volumes = having(points, P::Volume);
    requireEnough(volumes, terms + 1, kind == VapourEquation::Kind::Erk ? terms : std::min<std::size_t>(terms, 3),
                  Message::tr("vapour density with T and p"));
    equation.coefficients = fitCoefficients(equation, terms, volumes);

    const std::vector<Measurement> enthalpies = onLowestIsobar(having(points, P::Enthalpy));
    Numbers temperatures;
    Numbers ideal;
    for (const Measurement& point : enthalpies) {
        temperatures.push_back(point.first.value);
        ideal.push_back(point.value -
                        equation.enthalpy(point.first.value,
                                          equation.density(point.first.value, point.second.value).value_or(NAN)));
    }
    if (enthalpies.size() < 3 && substance.heatCapacity) {
        const Limits range = rangeOf(volumes);
        temperatures = evenSteps({range.lowestTemperature - 1, range.highestTemperature + 1}, 12);
        ideal.clear();
        for (const double temperature : temperatures) {
            ideal.push_back(IdealGas(*substance.heatCapacity).at(temperature, std::log(temperature)).enthalpy /
                            substance.molarMass);
        }
    }
    equation.heatCapacity = fitHeatCapacity(temperatures, ideal);

    const std::vector<Measurement> isobar = enthalpies.empty() ? onLowestIsobar(volumes) : enthalpies;
    const Measurement& middle = isobar[isobar.size() / 2];
    fit.tie = {middle.first.value, middle.second.value, middle.known(P::Enthalpy).value_or(0), 0};
    for (const Measurement& point : having(points, P::Entropy)) {
        fit.tie.entropy = point.first == middle.first && point.second == middle.second ? point.value : fit.tie.entropy;
    }
    return fit;
}

ModelChoice asChoice(const Substance& substance, const VapourFit& fit, const Limits& range) {
    const VapourEquation& equation = fit.equation;
    const bool isErk = equation.kind == VapourEquation::Kind::Erk;
    return {.family = isErk ? "erk" : "bwr",
            .fluid = substance.name,
            .constants = {{"R", {equation.gasConstant}},
                          {isErk ? "b" : "gamma", {equation.constant}},
                          {"K", equation.coefficients},
                          {"cp0", equation.heatCapacity},
                          {"tie", {fit.tie.temperature, fit.tie.pressure, fit.tie.enthalpy, fit.tie.entropy}}},
            .range = range};
}

} // namespace dewline
