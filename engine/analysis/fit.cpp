#include "engine/analysis/fit.h"

#include "engine/fitting/cubic_fit.h"
#include "engine/fitting/density_fit.h"
#include "engine/library/preparers.h"
#include "engine/numerics/round_values.h"
#include "engine/partial/ism_source.h"

namespace dewline {
namespace {

using P = Property;
using Points = std::vector<Measurement>;

const Substance& substanceOf(const FitRequest& request) {
    if (!request.refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("This fit is for a pure fluid, and %1 is a blend.", request.refrigerant.name()));
    }
    return request.refrigerant.component(0);
}

Points measuredPoints(const FitRequest& request) {
    Points points;
    for (const DataPointer& set : request.data) {
        if (set->isFor(request.refrigerant)) {
            std::copy_if(set->points.begin(), set->points.end(), std::back_inserter(points),
                         [](const Measurement& point) { return point.first.property == P::Temperature; });
        }
    }
    return points;
}

bool isVolumetric(const Measurement& point) {
    return point.property == P::Density || point.property == P::Volume;
}

/// Saturated points are given the pressure of the reference model, or else of a vapour pressure measured beside them.
Points byTemperatureAndPressure(const FitRequest& request, const Points& points) {
    const FluidPointer reference = referenceFluid(request.refrigerant);
    Points result;
    for (std::size_t i = 0; i < points.size(); ++i) {
        Measurement point = points[i];
        if (point.second.property == P::Quality && point.property != P::Pressure) {
            std::optional<double> pressure = vapourPressureOf(reference, point.first.value);
            for (std::size_t j = i - std::min<std::size_t>(i, 8); !pressure && j < std::min(points.size(), i + 8);
                 ++j) {
                pressure = points[j].first == point.first ? points[j].known(P::Pressure) : std::nullopt;
            }
            point.second =
                pressure ? givenP(*pressure * (point.second.value == 0 ? 1 + 1e-6 : 1 - 1e-6)) : point.second;
        }
        if (point.second.property == P::Pressure) {
            result.push_back(point);
        }
    }
    return result;
}

Points densityPoints(const FitRequest& request, Interval reducedTemperatures, double highestPressure) {
    Points points = request.data.empty()
                        ? liquidPoints(*prepareFluid(request.refrigerant), reducedTemperatures, highestPressure)
                        : byTemperatureAndPressure(request, measuredPoints(request));
    std::erase_if(points, std::not_fn(isVolumetric));
    return points;
}

void addCoefficients(Fit& fit, const std::string& letter, const Numbers& values, int first,
                     const std::function<std::string(int)>& unit) {
    for (int index = first; const double value : values) {
        fit.coefficients.push_back({letter + std::to_string(index), value, unit(index)});
        ++index;
    }
}

std::string perKelvin(const std::string& unit, double power) {
    return power == 0 ? unit : unit + " K^" + shortDigits(-power, 3);
}

std::vector<DeviationSeries> errorsOf(const ModelChoice& model, const Refrigerant& fluid, const Points& points,
                                      Work& work) {
    return computeDeviations({.models = {model}, .along = Along::Data}, {fluid},
                             {std::make_shared<DataSet>(DataSet{{}, fluid, points})}, work);
}

Fit fitGeos(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    Fit fit{{.family = "geos3c", .fluid = substance.name}};
    Points& points = fit.basePoints;
    for (Measurement point :
         request.data.empty() ? saturationPoints(*prepareFluid(request.refrigerant), true) : measuredPoints(request)) {
        if (point.second.property == P::Pressure &&
            isVolumetric(point)) { // a row of T, p and ρ is a saturation point here
            points.push_back({point.first, givenQ(0), P::Pressure, point.second.value});
            point.second = givenQ(0);
        }
        if (point.second.property == P::Quality &&
            (point.property == P::Pressure || (isVolumetric(point) && point.second.value == 0))) {
            points.push_back(point);
        }
    }
    const Landmarks constants = geosConstants(substance);
    for (const Measurement& point : points) {
        const double rough =
            constants.criticalPressure *
            std::exp(5.373 * (1 + constants.acentricFactor) * (1 - constants.criticalTemperature / point.first.value));
        if (point.property == P::Pressure && point.first.value > 0.55 * constants.criticalTemperature &&
            std::abs(std::log(point.value / rough)) > 0.7) {
            throw Error(
                Cause::BadInput,
                Message::tr("%1 at %2 cannot be a vapour pressure of %3; GEOS3C is fitted to saturation points.",
                            pascal(point.value), point.first.quantity(), substance.name));
        }
    }
    const auto c = fitTemperatureFunction(
        substance, [&](const auto& trial) { return geos3c(constants, trial); }, points, geosFirstGuess(substance));
    fit.model.constants["C"] = {c.begin(), c.end()};
    fit.equations = {"p = R T/(v − b) − a_c β²/((v − d)² + c)",
                     "β = 1 + C1 y + C2 y² + C3 y³, y = 1 − √(T/Tc); above Tc, β = 1 + C1 y"};
    addCoefficients(fit, "C", fit.model.constants["C"], 1, [](int) { return ""; });
    const CubicComponent cubic = geos3c(constants, c);
    fit.coefficients.insert(fit.coefficients.end(), {{"a_c", cubic.criticalA, "Pa m⁶/mol²"},
                                                     {"b", cubic.b, "m³/mol"},
                                                     {"c", cubic.c, "m⁶/mol²"},
                                                     {"d", cubic.d, "m³/mol"},
                                                     {"Tc", constants.criticalTemperature, "K"},
                                                     {"R", universalGasConstant, "J/(mol K)"}});
    return fit;
}

void describeVapourEquation(const VapourFit& fitted, Fit& fit) {
    const VapourEquation& equation = fitted.equation;
    if (equation.kind == VapourEquation::Kind::Erk) {
        fit.equations = {"p = R T/(v − b) + Σ K_i T^(i − 1)/(√T v (v + b))"};
        addCoefficients(fit, "K", equation.coefficients, 1, [](int i) { return perKelvin("Pa m⁶/kg²", i - 1.5); });
        fit.coefficients.push_back({"b", equation.constant, "m³/kg"});
    } else {
        static const std::array units{"m³/kg",     "Pa m⁶/kg²",  "Pa m⁶ K²/kg²", "m⁶/kg²",
                                      "Pa m⁹/kg³", "Pa m¹⁸/kg⁶", "Pa m⁹ K²/kg³"};
        fit.equations = {
            "p = R T/v + (K1 R T − K2 − K3/T²)/v² + (K4 R T − K5)/v³ + K6/v⁶ + K7 (1 + γ/v²) exp(−γ/v²)/(T² v³)"};
        addCoefficients(fit, "K", equation.coefficients, 1,
                        [](int i) { return units.at(static_cast<std::size_t>(i - 1)); });
        fit.coefficients.push_back({"γ", equation.constant, "m⁶/kg²"});
    }
    fit.coefficients.push_back({"R", equation.gasConstant, "J/(kg K)"});
    if (!equation.heatCapacity.empty()) {
        fit.equations.emplace_back("cp0 = Σ c_i T^i;  h = h0 and s = s0 at T0, p0");
        addCoefficients(fit, "c", equation.heatCapacity, 0, [](int i) { return perKelvin("J/kg", i + 1); });
        const Tie& tie = fitted.tie;
        fit.coefficients.insert(fit.coefficients.end(), {{"T0", tie.temperature, "K"},
                                                         {"p0", tie.pressure, "Pa"},
                                                         {"h0", tie.enthalpy, "J/kg"},
                                                         {"s0", tie.entropy, "J/(kg K)"}});
    }
}

TermErrors percentErrors(std::size_t terms, const std::vector<DeviationSeries>& errors) {
    TermErrors result{terms, NAN, NAN, NAN};
    for (const DeviationSeries& series : errors) {
        Statistics percent;
        for (const DeviationPoint& point : series.points) {
            if (std::isfinite(point.model / point.base)) {
                percent.add(100 * (point.model / point.base - 1));
            }
        }
        const std::optional<Property> property = series.measure.property;
        (property == P::Enthalpy ? result.enthalpy : (property == P::Entropy ? result.entropy : result.volume)) =
            percent.rms();
    }
    return result;
}

void chooseVapourPoints(const FitRequest& request, Fit& fit) {
    if (request.data.empty()) {
        const FluidPointer reference = prepareFluid(request.refrigerant);
        VapourRegion region = VapourRegion::standard(*reference);
        region.pressures = request.pressures.value_or(region.pressures);
        if (request.temperatures) {
            region.lowestTemperature = request.temperatures->low;
            region.highestTemperature = request.temperatures->high;
        }
        fit.basePoints = vapourPoints(*reference, region, false);
        fit.checkPoints = vapourPoints(*reference, region, true);
        return;
    }
    Points points = byTemperatureAndPressure(request, measuredPoints(request));
    std::erase_if(points, [](const Measurement& point) {
        return !isVolumetric(point) && point.property != P::Enthalpy && point.property != P::Entropy;
    });
    const bool canSpare = std::count_if(points.begin(), points.end(), isVolumetric) >= 40;
    for (std::size_t i = 0, row = 0; i < points.size(); ++i) { // every fifth row of a long table is kept back
        row += i > 0 && (points[i].first != points[i - 1].first || points[i].second != points[i - 1].second) ? 1 : 0;
        (canSpare && row % 5 == 2 ? fit.checkPoints : fit.basePoints).push_back(points[i]);
    }
}

Fit fitVapour(const FitRequest& request, Work& work) {
    const Substance& substance = substanceOf(request);
    const auto kind = request.kind == "erk" ? VapourEquation::Kind::Erk : VapourEquation::Kind::Bwr;
    Fit fit;
    chooseVapourPoints(request, fit);
    const std::size_t wanted = request.terms.value_or(defaultTerms(kind));
    VapourFit fitted = fitVapourEquation(substance, kind, wanted, fit.basePoints);
    if (const FluidPointer reference = referenceFluid(request.refrigerant)) {
        fitted.tie = tiedTo(*reference, fitted.tie);
    }
    const Limits range = rangeOf(fit.basePoints);
    fit.model = asChoice(substance, fitted, range);
    describeVapourEquation(fitted, fit);
    for (std::size_t terms = 1; terms <= std::max(wanted, VapourEquation::mostBwrTerms); ++terms) {
        try {
            const ModelChoice model =
                asChoice(substance, fitVapourEquation(substance, kind, terms, fit.basePoints), range);
            fit.byTerms.push_back(
                percentErrors(terms, errorsOf(model, request.refrigerant,
                                              fit.checkPoints.empty() ? fit.basePoints : fit.checkPoints, work)));
        } catch (const Error&) { // the data do not carry so many terms
            work.check();
        }
    }
    return fit;
}

Fit fitHardSpheres(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    Fit fit{.model = {.family = "hsds", .fluid = substance.name},
            .basePoints = densityPoints(request, {0.55, 0.9}, 20e6)};
    const HsdsEquation equation = fitHsds(substance, fit.basePoints);
    fit.model.constants = {{"a", equation.a}, {"b", equation.b}};
    fit.equations = {"p/(ρ R T) = Σ C_i (b ρ)^(i − 1) − a ρ/(R T (1 + b ρ)), ρ in mol/m³",
                     "a = a0 + a1 T + a2 T², b = b0 + b1 T + b2 T²",
                     "C = 1, 1, 0.625, 0.28695, 0.1103, 0.0386, 0.0137, 0.00421, 0.00131, 0.0004"};
    addCoefficients(fit, "a", equation.a, 0, [](int i) { return perKelvin("Pa m⁶/mol²", i); });
    addCoefficients(fit, "b", equation.b, 0, [](int i) { return perKelvin("m³/mol", i); });
    return fit;
}

Fit fitLambda(const FitRequest& request, Work& /*work*/) {
    const Substance& substance = substanceOf(request);
    Fit fit{.model = {.family = "ism", .fluid = substance.name}, .basePoints = densityPoints(request, {0.6, 0.8}, 5e6)};
    const IsmEquation equation =
        fitIsm(substance, boilingDataOf(substance, referenceFluid(request.refrigerant)), fit.basePoints);
    fit.model.constants = {{"lambda", {equation.lambda}}};
    fit.equations = {"p/(ρ R T) = 1 + (B2 − α) ρ/(1 + 0.22 λ b ρ) + α ρ/(1 − λ b ρ), ρ in mol/m³"};
    fit.coefficients = {{"λ", equation.lambda, ""},
                        {"ρ_nb", equation.boiling.liquidDensity, "mol/m³"},
                        {"ΔH_nb", equation.boiling.latentHeat, "J/mol"}};
    return fit;
}

DataSet bubblePressures(const FitRequest& request) {
    DataSet set{{}, request.refrigerant};
    for (const DataPointer& data : request.data) {
        for (Measurement point : data->isFor(set.fluid) ? data->points : Points()) {
            if (point.property == P::Pressure && point.second == givenQ(0)) {
                const double own = point.composition.empty() ? data->fluid.moleFractions()[0] : point.composition[0];
                const double first = data->fluid.component(0).name == set.fluid.component(0).name ? own : 1 - own;
                point.composition = {first, 1 - first};
                set.points.push_back(point);
            }
        }
    }
    const double critical = std::min(cubicConstants(set.fluid.component(0)).criticalTemperature,
                                     cubicConstants(set.fluid.component(1)).criticalTemperature);
    for (const double fraction : request.data.empty() ? evenSteps({0.1, 0.9}, 5) : Numbers()) {
        for (const double temperature : evenSteps({0.7 * critical, 0.92 * critical}, 4)) {
            Measurement point{givenT(temperature), givenQ(0), P::Pressure, 0, {fraction, 1 - fraction}};
            if (const std::optional<State> bubble =
                    prepareFluid(set.fluidOf(point))->tryFlash(point.first, point.second)) {
                point.value = bubble->pressure;
                set.points.push_back(point);
            }
        }
    }
    std::erase_if(set.points, [](const Measurement& point) {
        return point.composition[0] * point.composition[1] < 1e-6;
    }); // k does not act on a pure fluid
    return set;
}

Fit fitInteraction(const FitRequest& request, Work& work) {
    const Refrigerant& binary = request.refrigerant;
    if (binary.size() != 2 || !modelInfo(request.cubic.family).isCubic) {
        throw Error(Cause::NotCovered,
                    Message::tr("k_ij is fitted for a cubic equation and a blend of exactly two components."));
    }
    prepare(binary, request.cubic);
    const DataSet data = bubblePressures(request);
    requireEnough(data.points, 2, 1, Message::tr("a blend's bubble pressure"));
    Fit fit{.model = request.cubic, .basePoints = data.points};
    Interaction pair = request.cubic.interaction(binary.component(0).name, binary.component(1).name);
    const auto residuals = [&](const Numbers& k) {
        pair.k = std::clamp(k[0], -0.5, 0.5);
        fit.model.setInteraction(pair);
        Numbers errors(data.points.size());
        work.forEach(errors.size(), [&](std::size_t i) {
            const Measurement& point = data.points[i];
            try {
                errors[i] =
                    asFluid(prepareOnce(data.fluidOf(point), fit.model))->flash(point.first, point.second).pressure /
                        point.value -
                    1;
            } catch (const Error&) { // beyond this model's critical line: a constant, which neither attracts nor steers
                errors[i] = 0.1;
            }
        });
        return errors;
    };
    const std::optional<Numbers> k = minimiseSquares(residuals, {0.01});
    if (!k) {
        refuseAsDegenerate();
    }
    residuals(*k);
    fit.equations = {"a = Σ Σ x_i x_j √(a_i a_j) (1 − k_ij)"};
    fit.coefficients = {{"k_ij", pair.k, ""}};
    return fit;
}

} // namespace

const std::vector<FitKind>& fitKinds() {
    static const std::vector<FitKind> kinds{
        {"geos3c", Message::tr("GEOS3C: C1 to C3"), fitGeos},
        {"erk", Message::tr("ERK: K and cp0"), fitVapour},
        {"bwr", Message::tr("BWR: K and cp0"), fitVapour},
        {"hsds", Message::tr("HSDS: a(T) and b(T)"), fitHardSpheres},
        {"ism", Message::literal("ISM: λ"), fitLambda},
        {"kij", Message::tr("Cubic: k_ij of a pair"), fitInteraction},
    };
    return kinds;
}

Fit fit(const FitRequest& request, Work& work) {
    FitRequest checked = request;
    const FitKind& kind = entryByKey(fitKinds(), request.kind);
    checked.kind = kind.key;
    Fit result = kind.run(checked, work);
    result.range = rangeOf(result.basePoints);
    result.model.range = result.range;
    result.errors = errorsOf(result.model, request.refrigerant,
                             result.checkPoints.empty() ? result.basePoints : result.checkPoints, work);
    return result;
}

} // namespace dewline
