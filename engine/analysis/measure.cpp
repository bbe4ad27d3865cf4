#include "engine/analysis/measure.h"

namespace dewline {
namespace {

using P = Property;

constexpr Keys<Side, 4> sideKeys{
    {{Side::Liquid, "_liquid"}, {Side::Vapour, "_vapour"}, {Side::Liquid, "_bubble"}, {Side::Vapour, "_dew"}}};

/// A measurement on the saturation line scatters to both sides of any model's line; this far counts as on it.
constexpr double saturationScatter = 0.02;

Properties inPhase(const PropertySource& source, const Measurement& point, std::optional<bool> isDense) {
    const bool isTp = point.first.property == P::Temperature && point.second.property == P::Pressure;
    if (!isDense || !isTp) {
        return source.lookUp(point.first, point.second);
    }
    const std::optional<Properties> state = source.tryLookUp(point.first, point.second);
    if (state && state->phase != Phase::TwoPhase &&
        (state->phase == Phase::Supercritical || (state->phase == Phase::Liquid) == *isDense)) {
        return *state;
    }
    const std::optional<Properties> edge = source.tryLookUp(point.first, givenQ(*isDense ? 0 : 1));
    if (edge && std::abs((*edge)[P::Pressure].value_or(0) / point.second.value - 1) < saturationScatter) {
        return *edge;
    }
    static_cast<void>(source.lookUp(point.first, point.second)); // throws its own reason, if it has one
    throw Error(Cause::OutOfRange, Message::tr("The model has another phase at this temperature and pressure."));
}

/// The density stands for the volume and Z too, and the enthalpy for the internal energy.
bool isTied(const PropertySource& source, const Properties& state, Property property) {
    constexpr double same = 1e-7; // a flash gives its inputs back more closely
    const bool isVolumetric = property == P::Volume || property == P::Compressibility;
    const Property tied = isVolumetric ? P::Density : (property == P::InternalEnergy ? P::Enthalpy : property);
    const auto isNear = [&](Property of, double value) {
        return std::abs(state[of].value_or(NAN) - value) <=
               same * std::max(std::abs(value), about(of).hasArbitraryZero() ? 1e3 : 0);
    };
    const bool isIir = source.referenceState() == ReferenceState::Iir;
    const bool isZeroPoint =
        state[P::Quality] == 0.0 && isNear(P::Enthalpy, isIir ? 2e5 : 0) && isNear(P::Entropy, isIir ? 1e3 : 0);
    return (isZeroPoint && about(property).hasArbitraryZero() && source.provenance().family != "reference") ||
           std::ranges::any_of(source.provenance().ties, [&](const TiedValue& tie) {
               return tie.property == tied && isNear(P::Temperature, tie.temperature) && isNear(tied, tie.value);
           });
}

/// Why the model cannot be judged by this property, wherever the point may lie.
std::optional<Message> whyBorrowed(const PropertySource& source, const Measurement& point) {
    const bool isBoiling = point.second.property == P::Quality && point.property && *point.property <= P::Pressure;
    if (isBoiling && !source.hasOwnVapourPressure()) {
        return Message::tr("%1 has no vapour pressure of its own; it borrows one to tell liquid from vapour.",
                           source.provenance().modelTitle);
    }
    if (point.property == P::SurfaceTension && source.provenance().family != "reference") {
        return Message::tr("%1 has no surface tension of its own.", source.provenance().modelTitle);
    }
    return std::nullopt;
}

/// Whether the point is given by T and p, and is cold enough to be either a liquid or a vapour.
bool hasSide(const Measurement& point, const Refrigerant& refrigerant, const std::optional<State>& critical) {
    const double criticalTemperature =
        critical ? critical->temperature : refrigerant.component(0).criticalTemperature.value_or(0);
    return point.second.property == P::Pressure && point.known(P::Temperature).value_or(0) < criticalTemperature;
}

/// Empty unless the point has a side, and its density was measured.
std::optional<bool> isDenseByItself(const Measurement& point, const Refrigerant& refrigerant,
                                    const std::optional<State>& critical) {
    const std::optional<double> density = point.known(P::Density);
    if (!density || !hasSide(point, refrigerant, critical)) {
        return std::nullopt;
    }
    const Substance& first = refrigerant.component(0);
    return *density > (critical ? critical->density : first.criticalDensity.value_or(0) * first.molarMass);
}

} // namespace

Measure Measure::fromKey(std::string_view key) {
    if (key == "y") {
        return {std::nullopt};
    }
    for (const auto& [side, suffix] : sideKeys) {
        if (key.ends_with(suffix)) {
            return {propertyNamed(key.substr(0, key.size() - suffix.size())), side};
        }
    }
    return {propertyNamed(key)};
}

Measure Measure::of(const Measurement& point, bool isPure) {
    if (point.second.property != P::Quality || !point.property) {
        return {point.property};
    }
    const bool isLiquid = point.second.value == 0;
    if (*point.property == P::LatentHeat || (*point.property <= P::Pressure && (isPure || isLiquid))) {
        return {point.property};
    }
    return {point.property, isLiquid ? Side::Liquid : Side::Vapour};
}

std::string Measure::key() const {
    return property ? std::string(about(*property).key) + keyOf(sideKeys, side) : "y";
}

Message Measure::name() const {
    if (!property) {
        return Message::tr("Vapour composition");
    }
    const Message& plain = about(*property).name;
    if (side == Side::Either) {
        return plain;
    }
    return Message::list({plain, side == Side::Liquid ? Message::tr("liquid") : Message::tr("vapour")});
}

Verdict judge(const PropertySource& source, const Measurement& point, std::optional<bool> isDense) {
    if (const std::optional<Message> reason = whyBorrowed(source, point)) {
        return {NAN, *reason};
    }
    try {
        const Properties state = inPhase(source, point, isDense);
        if (point.property && isTied(source, state, *point.property)) {
            return {NAN, Message::tr("The model was made to have this very value here.")};
        }
        const Limits limits = source.limits();
        if (limits.isExceededBy(state[P::Temperature].value(), state[P::Pressure].value())) {
            return {NAN, Message::tr("The model is only extrapolated here.")};
        }
        const std::optional<double> value = point.property
                                                ? state[*point.property]
                                                : (state.split ? std::optional(state.split->vapour[0]) : std::nullopt);
        return value ? Verdict{*value, {}, state.warnings}
                     : Verdict{NAN, Message::tr("The model does not give this property here.")};
    } catch (const Error& error) {
        return {NAN, error.message()};
    }
}

std::optional<bool> isDense(const Measurement& point, const Refrigerant& refrigerant, const Fluid* reference) {
    const std::optional<State> critical = reference != nullptr ? std::optional(reference->critical()) : std::nullopt;
    if (!hasSide(point, refrigerant, critical) || point.known(P::Density)) {
        return isDenseByItself(point, refrigerant, critical);
    }
    const std::optional<State> state =
        reference != nullptr ? reference->tryFlash(point.first, point.second) : std::nullopt;
    return state && state->phase != Phase::TwoPhase ? std::optional(state->phase == Phase::Liquid) : std::nullopt;
}

std::optional<Properties> stateOf(const PropertySource& source, const Measurement& point) {
    try {
        const std::optional<DomeTop> top = source.domeTop();
        const std::optional<State> critical = top ? std::optional(top->critical) : std::nullopt;
        Properties state = inPhase(source, point, isDenseByItself(point, source.refrigerant(), critical));
        for (const Property property : {P::Temperature, P::Pressure, P::Density, P::Volume, P::Enthalpy, P::Entropy}) {
            if (const std::optional<double> measured = point.known(property)) {
                state[property] = measured;
            }
        }
        return state;
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool missesPhaseNarrowly(double pressure, double saturationPressure, Side phase) {
    constexpr double rounding = 0.05; // of a pressure that is printed with two digits
    constexpr double onLine = 1e-6;   // there T and p fix no state
    const double beyond = (pressure / saturationPressure - 1) * (phase == Side::Vapour ? 1 : -1);
    return beyond > -onLine && beyond < rounding;
}

} // namespace dewline
