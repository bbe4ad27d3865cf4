#include "engine/models/one_phase/one_phase_source.h"

#include "engine/numerics/roots.h"
#include "engine/refrigerants/freezing.h"
namespace dewline {
namespace {

using P = Property;

/// Within this part of the vapour pressure, T and p are taken for a saturated state, as with the complete models.
constexpr double onVapourPressure = 1e-7;
/// The same where the pressure follows from a density, which magnifies that density's rounding.
constexpr double saturatedByDensity = 1e-6;
/// In K. It gives the vapour pressure to eleven digits.
constexpr double boilingTolerance = 1e-10;
/// In ln p. A search that ends farther off has met the end of the vapour-pressure curve.
constexpr double boilingReached = 1e-8;
/// In K: two hundred roundings of a temperature.
constexpr double temperatureTolerance = 1e-11;
/// An answer must give back its input to this part. One that does not lies in the step between liquid and vapour.
constexpr double givenReproduced = 1e-7;

/// In Pa. Much lower, the volume is more than a double holds.
constexpr double leastPressure = 1e-300;

constexpr double rounding = 1 + Limits::rounding;

} // namespace

const Substance& onlyComponent(const ModelRequest& request) {
    if (!request.refrigerant.isPure()) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 is for pure fluids, and %2 is a blend.", request.choice.title(),
                                request.refrigerant.name()),
                    "model");
    }
    return request.refrigerant.component(0);
}

Limits fittedRange(const ModelChoice& choice) {
    if (!choice.range) {
        throw Error(Cause::BadInput, Message::tr("A fitted model must state its range."), "model");
    }
    return *choice.range;
}

OnePhaseSource::OnePhaseSource(const Refrigerant& refrigerant, Provenance provenance, Message coverage, Range range)
    : PropertySource(refrigerant, std::move(provenance)), _coverage(std::move(coverage)), _range(range) {}

void OnePhaseSource::refuseAsUncovered() const {
    throw Error(Cause::NotCovered,
                Message::tr("%1 has no answer for these inputs; it covers %2.", provenance().modelTitle, _coverage));
}

Interval OnePhaseSource::temperatures() const {
    return {_range.limits.lowestTemperature,
            _range.limits.highestTemperature * (_range.extrapolates ? Limits::extrapolation : 1)};
}

Messages OnePhaseSource::checkRange(double temperature, double pressure) const {
    const Limits& limits = _range.limits;
    const double excess = std::max(temperature / limits.highestTemperature, pressure / limits.highestPressure);
    const Message range = Message::tr("%1 to %2, up to %3", kelvin(limits.lowestTemperature),
                                      kelvin(limits.highestTemperature), pascal(limits.highestPressure));
    if (temperature * rounding < limits.lowestTemperature ||
        excess > (_range.extrapolates ? Limits::extrapolation : 1) * rounding) {
        const Message refusal = Message::tr("The state is outside the range of %1 for %2: %3.", provenance().modelTitle,
                                            refrigerant().name(), range);
        const Message advice = rangeAdvice();
        throw Error(Cause::OutOfRange,
                    withTriplePoint(advice.empty() ? refusal : Message::list({refusal, advice}, " "), refrigerant(),
                                    temperature),
                    pressure > limits.highestPressure ? "p" : "T");
    }
    return excess > rounding
               ? Messages{Message::tr("%1 is extrapolated beyond its range: %2.", provenance().modelTitle, range)}
               : Messages();
}

Properties OnePhaseSource::volumetric(double temperature, double pressure, double density, bool liquid) const {
    if (pressure < leastPressure) {
        refuseAsUncovered();
    }
    Properties result{.phase = liquid ? Phase::Liquid : Phase::Vapour, .warnings = provenance().warnings};
    result[P::Temperature] = temperature;
    result[P::Pressure] = pressure;
    result[P::Density] = density;
    result[P::Volume] = 1 / density;
    result[P::Compressibility] = pressure * refrigerant().molarMass() / (density * universalGasConstant * temperature);
    return result;
}

Properties OnePhaseSource::inRange(double temperature, double pressure, bool liquid) const {
    const Messages warnings = checkRange(temperature, pressure);
    Properties result = phaseAt(temperature, pressure, liquid);
    addOnce(result.warnings, warnings);
    return result;
}

Properties OnePhaseSource::single(double temperature, double pressure) const {
    static_cast<void>(checkRange(temperature, pressure));
    const std::optional<double> saturation = vapourPressure(temperature);
    if (saturation && std::abs(pressure / *saturation - 1) < onVapourPressure) {
        throw Error(Cause::Ambiguous,
                    Message::tr("T and p lie on the saturation line; give one of them with a quality q."), "p");
    }
    return inRange(temperature, pressure, saturation && pressure > *saturation);
}

OnePhaseSource::Boundary OnePhaseSource::endOfLiquid(double pressure) const {
    double error = 1;
    const auto excess = [&](double temperature) {
        const std::optional<double> saturation = vapourPressure(temperature);
        error = saturation ? std::log(*saturation / pressure) : 1;
        return ValueAndSlope{error, saturation ? 10 / temperature : 0};
    };
    const Interval range{temperatures().low / rounding, temperatures().high * rounding};
    const Root root = solveRising(excess, range.low, range, 50, boilingTolerance);
    return {root.x, std::abs(error) < boilingReached};
}

Properties OnePhaseSource::saturated(Input line, double quality) const {
    const bool byTemperature = line.property == P::Temperature;
    if (byTemperature) {
        static_cast<void>(checkRange(line.value, 0));
    }
    std::optional<double> other;
    if (byTemperature) {
        other = vapourPressure(line.value);
    } else if (const Boundary end = endOfLiquid(line.value); end.boils) {
        other = end.temperature;
    }
    if (!other) {
        throw Error(Cause::OutOfRange,
                    Message::tr("%1 has no saturated state of %2 at %3.", provenance().modelTitle, refrigerant().name(),
                                line.quantity()),
                    std::string(about(line.property).key));
    }
    if (quality != 0 && quality != 1) {
        refuseAsUncovered();
    }
    Properties result = inRange(byTemperature ? line.value : *other, byTemperature ? *other : line.value, quality == 0);
    result[P::Quality] = quality;
    return result;
}

Properties OnePhaseSource::searchTemperature(double pressure, Input target) const {
    const Interval all = temperatures();
    const double boiling = std::max(all.low, std::min(endOfLiquid(pressure).temperature, all.high));
    for (const bool liquid : {true, false}) {
        const auto excess = [&](double temperature) {
            try {
                return phaseAt(temperature, pressure, liquid)[target.property].value_or(NAN) - target.value;
            } catch (const Error&) { // no root of this phase: the state lies towards the other phase
                return target.property == P::Density ? (liquid ? -target.value : target.value) : NAN;
            }
        };
        const Interval part = liquid ? Interval{all.low, boiling} : Interval{boiling, all.high};
        if (part.width() <= 0) {
            continue;
        }
        const Root root = solveBetween(excess, {part.low / rounding, part.high * rounding}, temperatureTolerance);
        if (root.outcome == Root::Outcome::NotConverged) {
            throw Error(Cause::NotConverged, Message::tr("No state of %1 was found that reproduces %2.",
                                                         refrigerant().name(), target.quantity()));
        }
        if (root.found() && std::abs(excess(root.x)) < givenReproduced * (1 + std::abs(target.value))) {
            return inRange(root.x, pressure, liquid);
        }
    }
    refuseAsUncovered();
}

Properties OnePhaseSource::lookUp(Input first, Input second) const {
    std::tie(first, second) = checkedInputs(first, second);
    const bool byTemperature = first.property == P::Temperature;
    if (first.property > P::Pressure || first.property == second.property) {
        refuseAsUncovered();
    }
    if (second.property == P::Quality) {
        return saturated(first, second.value);
    }
    if (!byTemperature) {
        return searchTemperature(first.value, second);
    }
    if (second.property == P::Pressure) {
        return single(first.value, second.value);
    }
    if (second.property == P::Density) {
        static_cast<void>(checkRange(first.value, 0));
        const double pressure = pressureAt(first.value, second.value);
        const std::optional<double> saturation = vapourPressure(first.value);
        if (pressure > 0) { // the density may lie inside the dome, on no root that counts
            const bool onLine = saturation && std::abs(pressure / *saturation - 1) < saturatedByDensity;
            const bool liquid =
                onLine ? second.value * universalGasConstant * first.value > 4 * pressure * refrigerant().molarMass()
                       : saturation && pressure > *saturation;
            Properties result = inRange(first.value, pressure, liquid);
            if (std::abs(result[P::Density].value_or(0) / second.value - 1) < givenReproduced) {
                return result;
            }
        }
    }
    refuseAsUncovered();
}

} // namespace dewline
